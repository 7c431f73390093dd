// Arithmetic on Symbian's extended reals: a sign, a 64-bit mantissa and a 16-bit exponent, rounded to nearest even.
import { converted, uint16, uint32, uint8, valueStruct } from '../../../abi/index.js';

/** A finite value is `mantissa * 2 ** exponent`. */
export interface ExtendedReal {
  readonly kind: 'finite' | 'infinite' | 'nan';
  readonly isNegative: boolean;
  readonly mantissa: bigint;
  readonly exponent: number;
  /** How the magnitude was rounded, which keeps a later conversion from rounding twice. */
  readonly rounding?: number;
}

const MANTISSA_BITS = 64;
const TOP_BIT = 1n << 63n;
const QUIET_BIT = 1n << 62n;
const [ROUNDED_DOWN, ROUNDED_UP] = [1, 2];
/** The stored exponent of a value whose whole mantissa is an integer. */
const BIAS = 0x7fff + 63;
const SPECIAL_EXPONENT = 0xffff;

export const NOT_A_NUMBER: ExtendedReal = { kind: 'nan', isNegative: true, mantissa: 3n << 62n, exponent: 0 };
export const infinity = (isNegative: boolean): ExtendedReal => ({
  kind: 'infinite',
  isNegative,
  mantissa: TOP_BIT,
  exponent: 0,
});
export const zero = (isNegative: boolean): ExtendedReal => ({ kind: 'finite', isNegative, mantissa: 0n, exponent: 0 });
export const isZero = ({ kind, mantissa }: ExtendedReal): boolean => kind === 'finite' && mantissa === 0n;
const unrounded = (value: ExtendedReal): ExtendedReal => ({ ...value, rounding: 0 });
export const negated = (value: ExtendedReal): ExtendedReal => ({ ...value, isNegative: !value.isNegative });

export const TRealX = converted(
  valueStruct({ low: uint32, high: uint32, sign: uint8, flags: uint8, exponent: uint16 }),
  ({ low, high, sign, flags, exponent }): ExtendedReal => {
    const [isNegative, mantissa] = [(sign & 1) !== 0, (BigInt(high) << 32n) | BigInt(low)];
    if (exponent === SPECIAL_EXPONENT)
      return mantissa === TOP_BIT ? infinity(isNegative) : { ...NOT_A_NUMBER, isNegative, mantissa };
    return exponent === 0
      ? zero(isNegative)
      : { kind: 'finite', isNegative, mantissa, exponent: exponent - BIAS, rounding: flags };
  },
  (value) => ({
    low: Number(BigInt.asUintN(32, value.mantissa)),
    high: Number(value.mantissa >> 32n),
    sign: Number(value.isNegative),
    flags: value.rounding ?? 0,
    exponent: value.kind !== 'finite' ? SPECIAL_EXPONENT : isZero(value) ? 0 : value.exponent + BIAS,
  }),
);

const bitLength = (value: bigint): number => value.toString(2).length;
const signed = ({ isNegative, mantissa }: ExtendedReal): bigint => (isNegative ? -mantissa : mantissa);

function shiftedToNearestEven(value: bigint, places: number): bigint {
  if (places <= 0) return value << BigInt(-places);
  const half = 1n << BigInt(places - 1);
  return (value + half - 1n + ((value >> BigInt(places)) & 1n)) >> BigInt(places);
}

export function fromScaled(value: bigint, exponent = 0): ExtendedReal {
  if (value === 0n) return zero(false);
  const isNegative = value < 0n;
  const magnitude = isNegative ? -value : value;
  const excess = bitLength(magnitude) - MANTISSA_BITS;
  const mantissa = shiftedToNearestEven(magnitude, excess);
  const error = excess > 0 ? (mantissa << BigInt(excess)) - magnitude : 0n;
  const rounding = error === 0n ? 0 : error < 0n ? ROUNDED_DOWN : ROUNDED_UP;
  const carry = bitLength(mantissa) - MANTISSA_BITS;
  const stored = exponent + excess + carry + BIAS;
  if (stored >= SPECIAL_EXPONENT) return infinity(isNegative);
  return stored <= 0
    ? zero(isNegative)
    : { kind: 'finite', isNegative, mantissa: mantissa >> BigInt(carry), exponent: stored - BIAS, rounding };
}

export function fromNumber(value: number): ExtendedReal {
  if (Number.isNaN(value)) return NOT_A_NUMBER;
  if (!Number.isFinite(value)) return infinity(value < 0);
  if (value === 0) return zero(Object.is(value, -0));
  let [scaled, exponent] = [value, 0];
  for (; !Number.isInteger(scaled); exponent--) scaled *= 2;
  return fromScaled(BigInt(scaled), exponent);
}

const FORMATS = {
  double: { bits: 53, leastExponent: -1074, width: 64 },
  float: { bits: 24, leastExponent: -149, width: 32 },
} as const;

export function toNumber(value: ExtendedReal, type: keyof typeof FORMATS = 'double'): number {
  if (value.kind === 'nan') return NaN;
  const { bits, leastExponent } = FORMATS[type];
  const exponent = Math.max(leastExponent, value.exponent + MANTISSA_BITS - bits);
  // One more bit leans towards the value as it was before rounding, and so settles a tie.
  const lean = value.rounding === ROUNDED_DOWN ? 1n : value.rounding === ROUNDED_UP ? -1n : 0n;
  const mantissa = shiftedToNearestEven(value.mantissa * 2n + lean, exponent - value.exponent + 1);
  let result = value.kind === 'infinite' ? Infinity : Number(mantissa);
  // Doubling and halving are exact, which a power function need not be.
  for (let step = Math.min(Math.abs(exponent), 1100); step > 0; step--) result *= exponent > 0 ? 2 : 0.5;
  return (value.isNegative ? -1 : 1) * (type === 'float' ? Math.fround(result) : result);
}

/** From the bits of a float or double, since a JavaScript number does not keep a NaN's payload. */
export function fromBits(word: bigint, type: keyof typeof FORMATS): ExtendedReal {
  const { bits, width } = FORMATS[type];
  const { buffer } = BigUint64Array.of(word);
  const [value] = type === 'float' ? new Float32Array(buffer) : new Float64Array(buffer);
  if (!Number.isNaN(value)) return fromNumber(value);
  const mantissa = TOP_BIT | (BigInt.asUintN(bits - 1, word) << BigInt(MANTISSA_BITS - bits));
  return { ...NOT_A_NUMBER, isNegative: BigInt.asIntN(width, word) < 0n, mantissa };
}

export function toBits(value: ExtendedReal, type: keyof typeof FORMATS): bigint {
  const { bits, width } = FORMATS[type];
  const isNaN = value.kind === 'nan';
  const words = new BigUint64Array(1);
  const numbers = type === 'float' ? new Float32Array(words.buffer) : new Float64Array(words.buffer);
  numbers[0] = toNumber(isNaN ? infinity(value.isNegative) : value, type);
  const payload = isNaN ? (value.mantissa & ~TOP_BIT) >> BigInt(MANTISSA_BITS - bits) : 0n;
  return BigInt.asUintN(width, words[0] | payload);
}

/** Towards zero, and no further than the limits. */
export function toInteger(value: ExtendedReal, least: bigint, most: bigint): bigint {
  if (value.kind === 'nan') return 0n;
  const magnitude = value.kind === 'infinite' ? 1n << 64n : value.mantissa << BigInt(Math.min(value.exponent, 1));
  const whole = value.isNegative ? -magnitude : magnitude;
  return whole < least ? least : whole > most ? most : whole;
}

function aligned(left: ExtendedReal, right: ExtendedReal): [bigint, bigint, number] {
  const exponent = Math.min(left.exponent, right.exponent);
  const [one, other] = [left, right].map((value) => signed(value) << BigInt(value.exponent - exponent));
  return [one, other, exponent];
}

/** With an operand that is not finite, doubles give the same answer, so long as the others keep their sign. */
const standIn = (value: ExtendedReal): number =>
  value.kind === 'finite' && !isZero(value) ? (value.isNegative ? -1 : 1) : toNumber(value);
const areOrdinary = (...values: ExtendedReal[]): boolean =>
  values.every((value) => value.kind === 'finite' && !isZero(value));

/** Of operands that are NaNs, the one with the larger payload is the result, made quiet. */
function propagated(left: ExtendedReal, right: ExtendedReal): ExtendedReal | undefined {
  const chosen = left.kind !== 'nan' || (right.kind === 'nan' && right.mantissa > left.mantissa) ? right : left;
  return chosen.kind === 'nan' ? { ...chosen, mantissa: chosen.mantissa | QUIET_BIT } : undefined;
}

export function add(left: ExtendedReal, right: ExtendedReal): ExtendedReal {
  if (areOrdinary(left, right)) {
    // Symbian drops an operand that lies wholly below the other's last bit.
    if (Math.abs(left.exponent - right.exponent) > MANTISSA_BITS) {
      const rounding = left.isNegative === right.isNegative ? ROUNDED_DOWN : ROUNDED_UP;
      return { ...(left.exponent > right.exponent ? left : right), rounding };
    }
    const [one, other, exponent] = aligned(left, right);
    return fromScaled(one + other, exponent);
  }
  const sum = isZero(left) === isZero(right) ? fromNumber(standIn(left) + standIn(right)) : isZero(left) ? right : left;
  return propagated(left, right) ?? unrounded(sum);
}

export function multiply(left: ExtendedReal, right: ExtendedReal): ExtendedReal {
  if (!areOrdinary(left, right)) return propagated(left, right) ?? fromNumber(standIn(left) * standIn(right));
  return fromScaled(signed(left) * signed(right), left.exponent + right.exponent);
}

export function divide(left: ExtendedReal, right: ExtendedReal): ExtendedReal {
  if (!areOrdinary(left, right)) return propagated(left, right) ?? fromNumber(standIn(left) / standIn(right));
  const EXTRA_BITS = 2 * MANTISSA_BITS;
  const dividend = left.mantissa << BigInt(EXTRA_BITS);
  // A remainder sets the lowest bit, so that the quotient is not mistaken for an exact tie.
  const quotient = (dividend / right.mantissa) | (dividend % right.mantissa === 0n ? 0n : 1n);
  return fromScaled(
    left.isNegative === right.isNegative ? quotient : -quotient,
    left.exponent - right.exponent - EXTRA_BITS,
  );
}

export function losesAllPrecision(left: ExtendedReal, right: ExtendedReal): boolean {
  return areOrdinary(left, right) && left.exponent - right.exponent >= MANTISSA_BITS;
}

export function remainder(left: ExtendedReal, right: ExtendedReal): ExtendedReal {
  if (left.kind !== 'finite' || right.kind === 'nan' || isZero(right)) return propagated(left, right) ?? NOT_A_NUMBER;
  if (!areOrdinary(left, right)) return left;
  const [one, other, exponent] = aligned(left, right);
  return losesAllPrecision(left, right) || one % other === 0n
    ? zero(left.isNegative)
    : fromScaled(one % other, exponent);
}

/** Negative, zero or positive; NaN if they have no order. */
export function compare(left: ExtendedReal, right: ExtendedReal): number {
  if (!areOrdinary(left, right)) return standIn(left) === standIn(right) ? 0 : standIn(left) - standIn(right);
  const [one, other] = aligned(left, right);
  return one < other ? -1 : Number(one > other);
}
