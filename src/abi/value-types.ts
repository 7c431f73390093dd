// C++ types that host code sees as plain values: numbers, and small structures such as TPoint.
import type { Memory } from '../cpu/memory.js';
import type { AbiName } from '../formats/ordinal-table.js';
import { alignUp } from '../kernel/address-space.js';

export interface ValueType<T> {
  readonly size: number;
  readonly alignment: number;
  /** A built-in type. Eight bytes of one come back in r0 and r1; eight bytes of a class, through a pointer. */
  readonly isScalar: boolean;
  /** The same type as GCC 2.9 has it, where that differs. */
  readonly eka1?: ValueType<T>;
  /** GCC 2.9 returns a class in registers if it adds at most one plain member to its base and has up to eight bytes. */
  readonly isReturnedInRegisters?: boolean;
  read(view: DataView, offset: number): T;
  write(view: DataView, offset: number, value: T): void;
}

export type ValueOf<Type> = Type extends ValueType<infer T> ? T : never;

// The bits of a NaN differ from host to host, so the guest always gets these.
const QUIET_NAN_32 = 0x7fc0_0000;
const QUIET_NAN_64 = 0x7ff8_0000_0000_0000n;

export function inAbi<T>(abi: AbiName, type: ValueType<T>): ValueType<T> {
  return abi === 'eka1' ? (type.eka1 ?? type) : type;
}

/** A type whose bytes changed with Symbian 9. */
export function perAbi<T>(types: Record<AbiName, ValueType<T>>): ValueType<T> {
  return { ...types.eka2, eka1: inAbi('eka1', types.eka1) };
}

function scalar<T>(size: number, read: ValueType<T>['read'], write: ValueType<T>['write']): ValueType<T> {
  return { size, alignment: size, isScalar: true, read, write };
}

export const int8 = scalar<number>(
  1,
  (view, at) => view.getInt8(at),
  (view, at, value) => view.setInt8(at, value),
);
export const uint8 = scalar<number>(1, (view, at) => view.getUint8(at), int8.write);
export const int16 = scalar<number>(
  2,
  (view, at) => view.getInt16(at, true),
  (view, at, value) => view.setInt16(at, value, true),
);
export const uint16 = scalar<number>(2, (view, at) => view.getUint16(at, true), int16.write);
export const int32 = scalar<number>(
  4,
  (view, at) => view.getInt32(at, true),
  (view, at, value) => view.setInt32(at, value, true),
);
/** Also the type of an address. */
export const uint32 = scalar<number>(4, (view, at) => view.getUint32(at, true), int32.write);

/** Before Symbian 9 this was the class `TInt64`, of two words. */
function longLong(read: ValueType<bigint>['read']): ValueType<bigint> {
  const type = scalar<bigint>(8, read, (view, at, value) => view.setBigInt64(at, value, true));
  return perAbi({ eka2: type, eka1: { ...type, alignment: 4, isScalar: false } });
}

export const int64 = longLong((view, at) => view.getBigInt64(at, true));
export const uint64 = longLong((view, at) => view.getBigUint64(at, true));
export const float32 = scalar<number>(
  4,
  (view, at) => view.getFloat32(at, true),
  (view, at, value) =>
    Number.isNaN(value) ? view.setUint32(at, QUIET_NAN_32, true) : view.setFloat32(at, value, true),
);
const nativeDouble = scalar<number>(
  8,
  (view, at) => view.getFloat64(at, true),
  (view, at, value) =>
    Number.isNaN(value) ? view.setBigUint64(at, QUIET_NAN_64, true) : view.setFloat64(at, value, true),
);

/** GCC 2.9 keeps the more significant word of a double first. */
export function doubleOf<T>(type: ValueType<T>): ValueType<T> {
  const swapped = new DataView(new ArrayBuffer(8));
  const copy = (from: DataView, source: number, to: DataView, target: number): void => {
    to.setUint32(target, from.getUint32(source + 4));
    to.setUint32(target + 4, from.getUint32(source));
  };
  const eka1 = scalar<T>(
    8,
    (view, at) => {
      copy(view, at, swapped, 0);
      return type.read(swapped, 0);
    },
    (view, at, value) => {
      type.write(swapped, 0, value);
      copy(swapped, 0, view, at);
    },
  );
  return perAbi({ eka2: type, eka1: { ...eka1, alignment: 4 } });
}

export const float64 = doubleOf(nativeDouble);
/** A `TBool`. */
export const bool32 = scalar<boolean>(
  4,
  (view, at) => int32.read(view, at) !== 0,
  (view, at, value) => int32.write(view, at, Number(value)),
);

/** A class with one member, such as `TTime`, seen as that member. */
export function wrapped<T>(member: ValueType<T>): ValueType<T> {
  return { ...member, isScalar: false, eka1: member.eka1 && wrapped(member.eka1) };
}

/** A structure of which only the first members matter. */
export function padded<T>(type: ValueType<T>, size: number): ValueType<T> {
  return { ...type, size, eka1: type.eka1 && padded(type.eka1, size) };
}

type Struct<Members> = ValueType<{ readonly [Name in keyof Members]: ValueOf<Members[Name]> }>;

/** A structure whose members follow one another at their natural alignment. */
export function valueStruct<Members extends Record<string, ValueType<unknown>>>(members: Members): Struct<Members> {
  const eka1 = layOut(members, 'eka1');
  const isReturnedInRegisters = Object.keys(members).length === 1 && eka1.size <= 4;
  return perAbi({
    eka2: layOut(members, 'eka2'),
    eka1: { ...eka1, size: alignUp(eka1.size, 4), isReturnedInRegisters },
  });
}

function layOut<Members extends Record<string, ValueType<unknown>>>(members: Members, abi: AbiName): Struct<Members> {
  type Value = { [Name in keyof Members]: ValueOf<Members[Name]> };
  let end = 0;
  const placed = Object.entries(members).map(([name, member]) => {
    const type = inAbi(abi, member);
    const offset = alignUp(end, type.alignment);
    end = offset + type.size;
    return { name, type, offset };
  });
  const alignment = Math.max(...placed.map(({ type }) => type.alignment));
  return {
    size: alignUp(end, alignment),
    alignment,
    isScalar: false,
    read(view, start) {
      const value: Record<string, unknown> = {};
      for (const { name, type, offset } of placed) value[name] = type.read(view, start + offset);
      return value as Value;
    },
    write(view, start, value) {
      for (const { name, type, offset } of placed) type.write(view, start + offset, value[name]);
    },
  };
}

/** The same bytes as `type`, seen as another host type. */
export function converted<Stored, T>(
  type: ValueType<Stored>,
  fromGuest: (stored: Stored) => T,
  toGuest: (value: T) => Stored,
): ValueType<T> {
  return {
    ...type,
    eka1: type.eka1 && converted(type.eka1, fromGuest, toGuest),
    read: (view, offset) => fromGuest(type.read(view, offset)),
    write: (view, offset, value) => type.write(view, offset, toGuest(value)),
  };
}

export function readValue<T>(memory: Memory, type: ValueType<T>, address: number): T {
  return type.read(memory.rawView, memory.checkRead(address, type.size));
}

export function writeValue<T>(memory: Memory, type: ValueType<T>, address: number, value: T): void {
  type.write(memory.rawView, memory.checkWrite(address, type.size), value);
}
