// The number classes of java.lang, and the exact parts of Math.
import { natives } from '../api.js';
import { formatReal, parseReal } from './number-text.js';

const CANONICAL_FLOAT_NAN = 0x7fc0_0000;
const CANONICAL_DOUBLE_NAN = 0x7ff8_0000_0000_0000n;
/** The most that `toExponential` gives. */
const EXACT_DIGITS = 100;

const bits = new DataView(new ArrayBuffer(8));

function roundHalfEven(value: number): number {
  const rounded = Math.round(value);
  return rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

function ieeeRemainder(dividend: number, divisor: number): number {
  const size = Math.abs(divisor);
  // Taking off an even number of divisors is exact, and leaves a quotient of 0, 1 or 2.
  let rest = Math.abs(dividend) % (2 * size);
  if (2 * rest > size) {
    rest -= size;
    if (2 * rest >= size) rest -= size;
  }
  return dividend < 0 || Object.is(dividend, -0) ? -rest : rest;
}

export const numberNatives = [
  natives('java/lang/Numerals', {
    'signed(long, int)': (value: bigint, radix: number) => value.toString(radix >= 2 && radix <= 36 ? radix : 10),
    'unsigned(long, int)': (value: bigint, radix: number) => BigInt.asUintN(64, value).toString(radix),
  }),
  natives('java/lang/Float', {
    'toString(float)': (value: number) => formatReal(value, 'float'),
    'parseFloat(String)': parseReal,
    'floatToIntBits(float)': (value: number) => {
      bits.setFloat32(0, value);
      return Number.isNaN(value) ? CANONICAL_FLOAT_NAN : bits.getInt32(0);
    },
    'intBitsToFloat(int)': (value: number) => {
      bits.setInt32(0, value);
      return bits.getFloat32(0);
    },
  }),
  natives('java/lang/Double', {
    'toString(double)': (value: number) => formatReal(value, 'double'),
    'parseDouble(String)': parseReal,
    'doubleToLongBits(double)': (value: number) => {
      bits.setFloat64(0, value);
      return Number.isNaN(value) ? CANONICAL_DOUBLE_NAN : bits.getBigInt64(0);
    },
    'longBitsToDouble(long)': (value: bigint) => {
      bits.setBigInt64(0, value);
      return bits.getFloat64(0);
    },
  }),
  natives('java/lang/Math', {
    'sqrt(double)': (value: number) => Math.sqrt(value),
    'ceil(double)': (value: number) => Math.ceil(value),
    'floor(double)': (value: number) => Math.floor(value),
    'nearest(double)': (value: number) => Math.round(value),
    'rint(double)': roundHalfEven,
    'IEEEremainder(double, double)': ieeeRemainder,
    'max(float, float)': (one: number, other: number) => Math.max(one, other),
    'max(double, double)': (one: number, other: number) => Math.max(one, other),
    'min(float, float)': (one: number, other: number) => Math.min(one, other),
    'min(double, double)': (one: number, other: number) => Math.min(one, other),
  }),
  natives('java/text/Digits', {
    'scientific(double, boolean)': (value: number, isExact: boolean) =>
      value.toExponential(isExact ? EXACT_DIGITS : undefined),
  }),
];
