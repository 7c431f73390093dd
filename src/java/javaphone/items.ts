// The items of javax.pim.database as plain data, and their coding as words, which epocuke.phone.pim.ItemCoding shares.
import { type SymbianTime, UNIX_EPOCH } from '../../formats/symbian-time.js';
import { JavaError } from '../api.js';

/** In the order of the constants in `ItemField`. */
const FIELD_TYPES = ['string', 'int', 'date', 'binary', 'aggregate'] as const;
const MICROSECONDS_PER_MILLISECOND = 1000n;

export interface Field {
  readonly name: string;
  readonly type: (typeof FIELD_TYPES)[number];
  readonly parameters: readonly (readonly [name: string, value: string])[];
  /** Only an aggregate has more than one. A date is Java's milliseconds, and binary data has a character for each byte. */
  readonly values: readonly string[];
}

export interface Item {
  /** `VCARD`, `VEVENT` or `VTODO`. */
  readonly kind: string;
  readonly fields: readonly Field[];
}

/** What holds items. It is only asked about ids that it has. */
export interface ItemStore {
  readonly kinds: readonly string[];
  ids(): number[];
  has(id: number): boolean;
  read(id: number): Item;
  add(item: Item): number;
  update(id: number, item: Item): void;
  delete(id: number): void;
}

export function databaseError(message: string): JavaError {
  return new JavaError('javax/pim/database/DatabaseException', message);
}

export function simpleField(name: string, type: Field['type'], value: string): Field {
  return { name, type, parameters: [], values: [value] };
}

export function dateField(name: string, universal: SymbianTime): Field {
  return simpleField(name, 'date', String((universal - UNIX_EPOCH) / MICROSECONDS_PER_MILLISECOND));
}

export function timeOfMilliseconds(milliseconds: bigint | string): SymbianTime {
  return BigInt(milliseconds) * MICROSECONDS_PER_MILLISECOND + UNIX_EPOCH;
}

export function encodeItem({ kind, fields }: Item): string[] {
  const words = fields.flatMap(({ name, type, parameters, values }) => [
    name,
    FIELD_TYPES.indexOf(type),
    parameters.length,
    ...parameters.flat(),
    values.length,
    ...values,
  ]);
  return [kind, ...words.map(String)];
}

export function decodeItem([kind, ...words]: readonly string[]): Item {
  const word = (): string => words.shift()!;
  const counted = <T>(read: () => T): T[] => Array.from({ length: Number(word()) }, read);
  const fields: Field[] = [];
  while (words.length > 0) {
    const [name, type] = [word(), FIELD_TYPES[Number(word())]];
    fields.push({ name, type, parameters: counted(() => [word(), word()] as const), values: counted(word) });
  }
  return { kind, fields };
}
