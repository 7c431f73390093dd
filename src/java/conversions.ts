// Turns Java values into those that suit TypeScript, and back, by their declared type.
import type { Jvm } from './jvm.js';
import { arrayOf, type JavaArray, type JavaObject, type JavaValue, type ObjectArray } from './objects.js';
import { nonNull, type PrimitiveElements, textOf } from './objects.js';

interface Conversion {
  /** Never given null. */
  toHost(value: never): unknown;
  /** Never given null. */
  toJava(value: never, vm: Jvm): JavaValue;
}

const same = <T>(value: T): T => value;
const UNCHANGED: Conversion = { toHost: same, toJava: same };
const STRINGS = '[Ljava/lang/String;';

const CONVERSIONS: Readonly<Record<string, Conversion>> = {
  Z: { toHost: (value: number) => value !== 0, toJava: (value: boolean) => (value ? 1 : 0) },
  B: { toHost: same, toJava: (value: number) => (value << 24) >> 24 },
  C: { toHost: same, toJava: (value: number) => value & 0xffff },
  S: { toHost: same, toJava: (value: number) => (value << 16) >> 16 },
  I: { toHost: same, toJava: (value: number) => value | 0 },
  J: { toHost: same, toJava: (value: bigint) => BigInt.asIntN(64, value) },
  F: { toHost: same, toJava: (value: number) => Math.fround(value) },
  'Ljava/lang/String;': { toHost: textOf, toJava: (text: string, vm) => vm.newString(text) },
  [STRINGS]: {
    toHost: ({ data }: ObjectArray) => data.map((each) => each && textOf(each)),
    toJava: (texts: (string | null)[], vm) =>
      arrayOf(
        vm.classes.load(STRINGS),
        texts.map((text) => (text === null ? null : vm.newString(text))),
      ),
  },
};

function primitiveArray(type: string): Conversion {
  return {
    toHost: ({ data }: JavaArray) => data,
    toJava: (data: PrimitiveElements | Uint8Array, vm): JavaObject =>
      arrayOf(
        vm.classes.load(type),
        data instanceof Uint8Array ? new Int8Array(data.buffer, data.byteOffset, data.length) : data,
      ),
  };
}

function conversionFor(type: string): Conversion {
  return CONVERSIONS[type] ?? (type.length === 2 ? primitiveArray(type) : UNCHANGED);
}

export function argumentConverter(type: string, allowsNull: boolean): (value: JavaValue) => unknown {
  const { toHost } = conversionFor(type);
  if (type.length === 1) return toHost as (value: JavaValue) => unknown;
  if (allowsNull) return (value) => (value === null ? null : toHost(value as never));
  return (value) => toHost(nonNull(value) as never);
}

/** Undefined counts as null. */
export function resultConverter(type: string): (value: unknown, vm: Jvm) => JavaValue {
  const { toJava } = conversionFor(type);
  if (type.length === 1) return toJava as (value: unknown, vm: Jvm) => JavaValue;
  return (value, vm) => (value === null || value === undefined ? null : toJava(value as never, vm));
}

export function unsignedBytes(bytes: Int8Array): Uint8Array {
  return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
}
