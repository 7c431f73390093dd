// A parsed resource script.
import type { Place } from '../source-text.js';
import type { Token } from '../token-stream.js';

export const NUMBER_BYTES = { BYTE: 1, WORD: 2, LONG: 4, LINK: 2, LLINK: 4, SRLINK: 4, DOUBLE: 8 } as const;
export const TEXT_TYPES = ['BUF', 'TEXT', 'LTEXT'].flatMap((type) => [type, `${type}8`, `${type}16`]);

export type LengthType = 'BYTE' | 'WORD';

export type Value =
  | { kind: 'number'; place: Place; number: number }
  | { kind: 'text'; place: Place; text: string }
  /** A name that was not known where it was used: it may be a resource that comes later. */
  | { kind: 'name'; place: Place; name: string }
  | { kind: 'list'; place: Place; elements: Value[] }
  | StructValue;

export interface StructValue {
  kind: 'struct';
  place: Place;
  type: StructType;
  members: Map<string, Value>;
}

export interface Member {
  name: string;
  /** A key of NUMBER_BYTES, one of TEXT_TYPES, or STRUCT. */
  type: string;
  maxLength?: number;
  /** An array has either a fixed size or a count in front. */
  array?: { size: number } | { countType: LengthType };
  initial?: Value;
}

export interface StructType {
  name: string;
  /** Set if the struct's size goes in front of it when it is inside another. */
  lengthType?: LengthType;
  members: Member[];
}

export interface Resource {
  name?: Token;
  id: number;
  /** A local resource is left out of the header. */
  isLocal: boolean;
  value: StructValue;
}

export interface Script {
  /** What `NAME` adds to each id, above the resource's index. */
  offset: number;
  uid2: number;
  uid3?: number;
  resources: Resource[];
  /** Enumerators and rls_ items. */
  constants: ReadonlyMap<string, Value>;
}
