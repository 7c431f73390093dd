// C++ types that host code sees as plain values: numbers, and small structures such as TPoint.
import type { Memory } from '../cpu/memory.js';
import { alignUp } from '../kernel/address-space.js';

export interface ValueType<T> {
  readonly size: number;
  readonly alignment: number;
  /** A built-in type. Eight bytes of one come back in r0 and r1; eight bytes of a class, through a pointer. */
  readonly isScalar: boolean;
  read(view: DataView, offset: number): T;
  write(view: DataView, offset: number, value: T): void;
}

export type ValueOf<Type> = Type extends ValueType<infer T> ? T : never;

// The bits of a NaN differ from host to host, so the guest always gets these.
const QUIET_NAN_32 = 0x7fc0_0000;
const QUIET_NAN_64 = 0x7ff8_0000_0000_0000n;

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
export const int64 = scalar<bigint>(
  8,
  (view, at) => view.getBigInt64(at, true),
  (view, at, value) => view.setBigInt64(at, value, true),
);
export const uint64 = scalar<bigint>(8, (view, at) => view.getBigUint64(at, true), int64.write);
export const float32 = scalar<number>(
  4,
  (view, at) => view.getFloat32(at, true),
  (view, at, value) =>
    Number.isNaN(value) ? view.setUint32(at, QUIET_NAN_32, true) : view.setFloat32(at, value, true),
);
export const float64 = scalar<number>(
  8,
  (view, at) => view.getFloat64(at, true),
  (view, at, value) =>
    Number.isNaN(value) ? view.setBigUint64(at, QUIET_NAN_64, true) : view.setFloat64(at, value, true),
);
/** A `TBool`. */
export const bool32 = scalar<boolean>(
  4,
  (view, at) => int32.read(view, at) !== 0,
  (view, at, value) => int32.write(view, at, Number(value)),
);

/** A class with one member, such as `TTime`, seen as that member. */
export function wrapped<T>(member: ValueType<T>): ValueType<T> {
  return { ...member, isScalar: false };
}

/** A structure whose members follow one another at their natural alignment. */
export function valueStruct<Members extends Record<string, ValueType<unknown>>>(
  members: Members,
): ValueType<{ readonly [Name in keyof Members]: ValueOf<Members[Name]> }> {
  type Value = { [Name in keyof Members]: ValueOf<Members[Name]> };
  let end = 0;
  const placed = Object.entries(members).map(([name, type]) => {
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
