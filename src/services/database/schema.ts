// Tables, columns and indexes as DBMS defines them, and the rules that a definition must keep.
import { KErrArgument, KErrBadName, KErrNotFound, KErrNotSupported, KErrTooBig } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { foldName } from '../files/paths.js';

/** `TDbColType`. The order matters: whole numbers, other fixed sizes, short runs, long runs. */
export const ColumnType = {
  Bit: 0,
  Int8: 1,
  Uint8: 2,
  Int16: 3,
  Uint16: 4,
  Int32: 5,
  Uint32: 6,
  Int64: 7,
  Real32: 8,
  Real64: 9,
  DateTime: 10,
  Text8: 11,
  Text16: 12,
  Binary: 13,
  LongText8: 14,
  LongText16: 15,
  LongBinary: 16,
} as const;

export const ENotNull = 1;
export const EAutoIncrement = 2;
export const KDbUndefinedLength = -1;
export const KDbMaxName = 64;

/** `TDbTextComparison`. */
export const TextComparison = { Normal: 0, Folded: 1, Collated: 2 } as const;

/** 64-bit numbers and times are bigints. Text and binary are strings, a character to a byte if narrow, and never empty. */
export type Value = number | bigint | string | null;

export interface Column {
  readonly name: string;
  readonly type: number;
  readonly maxLength: number;
  readonly attributes: number;
}

export interface KeyColumn {
  readonly name: string;
  /** How many characters of a text count. */
  readonly length: number;
  readonly descending: boolean;
}

export interface Key {
  readonly columns: readonly KeyColumn[];
  readonly unique: boolean;
  readonly comparison: number;
}

export interface IndexDefinition {
  readonly name: string;
  readonly key: Key;
  readonly tokenId: number;
}

export interface TableDefinition {
  readonly name: string;
  readonly columns: readonly Column[];
  readonly indexes: readonly IndexDefinition[];
  readonly tokenId: number;
}

/** In a record, by type. A bit takes no byte of its own. */
export const FIXED_SIZES = [0, 1, 1, 2, 2, 4, 4, 8, 4, 8, 8];
const MAX_SHORT_LENGTH = 255;
const MAX_RECORD_SIZE = 0x200a;
const CLUSTER_SIZE = 0x1000;
export const MAX_ROWS_IN_CLUSTER = 16;
const MIN_INLINE_SIZE = 16;
const MAX_KEY_SIZE = 248;
const SHORT_TO_LONG = ColumnType.LongText8 - ColumnType.Text8;

export const isFixed = (type: number): boolean => type <= ColumnType.DateTime;
export const isLong = (type: number): boolean => type >= ColumnType.LongText8;
export const isWide = (type: number): boolean => type === ColumnType.Text16 || type === ColumnType.LongText16;
export const isBinary = (type: number): boolean => type === ColumnType.Binary || type === ColumnType.LongBinary;
export const isText = (type: number): boolean => !isFixed(type) && !isBinary(type);
export const isSigned = (type: number): boolean => type <= ColumnType.Int64 && type % 2 === 1;

function check(condition: boolean, code: number): void {
  if (!condition) throw new Leave(code);
}

export function indexOfName(items: readonly { name: string }[], name: string): number {
  const folded = foldName(name);
  return items.findIndex((item) => foldName(item.name) === folded);
}

export function positionOf(items: readonly { name: string }[], name: string): number {
  const position = indexOfName(items, name);
  check(position >= 0, KErrNotFound);
  return position;
}

export function checkName(name: string): void {
  check(name.length <= KDbMaxName && /^\p{L}[\p{L}\p{N}_]*$/u.test(name), KErrBadName);
}

/** How many rows share a stream, and up to what size a long value stays inside its row. */
export function layoutOf(columns: readonly Column[]): { rowsInCluster: number; inlineLimit: number } {
  const bits = { always: 0, ifPresent: 0, variable: 0 };
  for (const { type, maxLength, attributes } of columns) {
    bits.always += (attributes & ENotNull ? 0 : 1) + (type === ColumnType.Bit ? 1 : 0);
    if (isFixed(type)) bits[attributes & ENotNull ? 'always' : 'ifPresent'] += FIXED_SIZES[type] * 8;
    else if (!isLong(type)) bits.variable += 8 + maxLength * (isWide(type) ? 16 : 8);
  }
  const longColumns = columns.filter(({ type }) => isLong(type)).length;
  const base = bits.always + longColumns * (1 + MIN_INLINE_SIZE * 8);
  const spare = MAX_RECORD_SIZE - Math.ceil((base + bits.ifPresent + bits.variable) / 8);
  check(spare >= 0, KErrTooBig);
  const typicalSize = Math.ceil((base + (bits.ifPresent >> 1) + (bits.variable >> 4)) / 8);
  return {
    rowsInCluster: Math.max(1, Math.min(MAX_ROWS_IN_CLUSTER, Math.floor(CLUSTER_SIZE / typicalSize))),
    inlineLimit: Math.min(MAX_SHORT_LENGTH, Math.floor(spare / Math.max(1, longColumns)) + MIN_INLINE_SIZE - 1),
  };
}

function storedColumn({ name, type, maxLength, attributes }: Column): Column {
  checkName(name);
  check(type >= 0 && type <= ColumnType.LongBinary, KErrNotSupported);
  check(maxLength >= 1 || maxLength === KDbUndefinedLength, KErrArgument);
  check((attributes & ~(ENotNull | EAutoIncrement)) === 0, KErrNotSupported);
  check(type <= ColumnType.Uint32 || !(attributes & EAutoIncrement), KErrArgument);
  const isShort = !isFixed(type) && !isLong(type);
  check(!isShort || maxLength <= MAX_SHORT_LENGTH, KErrNotSupported);
  const shortLength = maxLength === KDbUndefinedLength ? MAX_SHORT_LENGTH : maxLength;
  return {
    name,
    type,
    maxLength: isShort ? shortLength : KDbUndefinedLength,
    attributes: attributes & EAutoIncrement ? attributes | ENotNull : attributes,
  };
}

/** The columns as a table keeps them: those that may not be null come first. */
export function storedColumns(columns: readonly Column[]): Column[] {
  const stored = columns.map(storedColumn);
  check(stored.length > 0, KErrArgument);
  check(new Set(stored.map(({ name }) => foldName(name))).size === stored.length, KErrArgument);
  layoutOf(stored);
  return stored.sort((one, other) => (other.attributes & ENotNull) - (one.attributes & ENotNull));
}

/** The columns after `AlterTable`, which may add and drop columns, lengthen them, and make short ones long. */
export function alteredColumns(table: TableDefinition, wanted: readonly Column[], isEmpty: boolean): Column[] {
  const stored = storedColumns(wanted);
  const added = stored.filter(({ name }) => indexOfName(table.columns, name) < 0);
  const required = added.filter(({ attributes }) => attributes & ENotNull);
  check(isEmpty || required.length === 0, KErrArgument);
  const kept = table.columns.flatMap((old) => {
    const column: Column | undefined = stored[indexOfName(stored, old.name)];
    const isSame = column?.type === old.type && column.maxLength === old.maxLength;
    check(isSame || table.indexes.every(({ key }) => indexOfName(key.columns, old.name) < 0), KErrArgument);
    if (!column) return [];
    check(column.attributes === old.attributes, KErrArgument);
    const becomesLong = !isFixed(old.type) && column.type === old.type + SHORT_TO_LONG;
    check(becomesLong || (column.type === old.type && column.maxLength >= old.maxLength), KErrNotSupported);
    return [column];
  });
  return [...required, ...kept, ...added.filter((column) => !required.includes(column))];
}

/** The key with the length of each text filled in. Only its last column may be cut short. */
export function storedKey(key: Key, columns: readonly Column[]): Key {
  check(key.columns.length > 0, KErrArgument);
  let size = key.unique ? 0 : 4;
  const parts = key.columns.map((part, index) => {
    const { type, maxLength } = columns[positionOf(columns, part.name)];
    const length = part.length === KDbUndefinedLength ? maxLength : part.length;
    check(!isBinary(type) && (isFixed(type) ? length === KDbUndefinedLength : length > 0), KErrArgument);
    check(length === maxLength || index === key.columns.length - 1, KErrNotSupported);
    check(isLong(type) || length <= maxLength, KErrArgument);
    size += Math.ceil((isFixed(type) ? FIXED_SIZES[type] || 1 : length * (isWide(type) ? 2 : 1)) / 4) * 4;
    return { ...part, length };
  });
  check(size <= MAX_KEY_SIZE, KErrTooBig);
  return { ...key, columns: parts };
}
