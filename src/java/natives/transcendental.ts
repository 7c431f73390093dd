// The functions of java.lang.Math whose last bit would otherwise depend on the host.
import * as functions from '../../formats/transcendental.js';
import { type JavaThread, natives } from '../api.js';

/** The phone has no floating-point unit. */
const CYCLES = 2000;
const PRECISION = 53;
const SMALLEST_NORMAL = 2.2250738585072014e-308;
const MAX_WHOLE_EXPONENT = 128;

function unary(compute: (value: number) => number): (value: number, thread: JavaThread) => number {
  return (value, thread) => {
    thread.charge(CYCLES);
    return compute(value);
  };
}

type Binary = (one: number, other: number, thread: JavaThread) => number;

function binary(compute: (one: number, other: number) => number): Binary {
  return (one, other, thread) => {
    thread.charge(CYCLES);
    return compute(one, other);
  };
}

/** Exactly, and then rounded once. The library can be a bit off, which shows in something like `pow(10, -5)`. */
function wholePower(base: number, exponent: number): number {
  const [fraction, twos] = functions.frexp(base);
  const product = BigInt(fraction * 2 ** PRECISION) ** BigInt(Math.abs(exponent));
  // Either way, the quotient has from 64 to some 200 bits.
  const scale = (PRECISION - 1) * Math.abs(exponent) * -Math.sign(exponent) + (exponent > 0 ? 64 : 64 + MAX_WHOLE_EXPONENT);
  const [top, bottom] = exponent > 0 ? [product, 1n] : [1n, product];
  const [dividend, divisor] = scale > 0 ? [top << BigInt(scale), bottom] : [top, bottom << BigInt(-scale)];
  const rounded = Number((dividend / divisor) | (dividend % divisor === 0n ? 0n : 1n));
  return functions.ldexp(rounded, (twos - PRECISION) * exponent - scale);
}

function power(base: number, exponent: number): number {
  // Java's rules for these two cases are not the library's.
  if (exponent === 0) return 1;
  if (Math.abs(base) === 1 && !Number.isFinite(exponent)) return NaN;
  const estimate = functions.pow(base, exponent);
  const isOrdinary = Number.isFinite(estimate) && Math.abs(estimate) > SMALLEST_NORMAL;
  const isWhole = Number.isInteger(exponent) && exponent !== 2 && Math.abs(exponent) <= MAX_WHOLE_EXPONENT;
  return isOrdinary && isWhole ? Math.sign(estimate) * wholePower(Math.abs(base), exponent) : estimate;
}

export default [
  natives('java/lang/Transcendental', {
    'sin(double)': unary(functions.sin),
    'cos(double)': unary(functions.cos),
    'tan(double)': unary(functions.tan),
    'asin(double)': unary(functions.asin),
    'acos(double)': unary(functions.acos),
    'atan(double)': unary(functions.atan),
    'exp(double)': unary(functions.exp),
    'log(double)': unary(functions.ln),
    'log10(double)': unary(functions.log10),
    'atan2(double, double)': binary(functions.atan2),
    'pow(double, double)': binary(power),
  }),
];
