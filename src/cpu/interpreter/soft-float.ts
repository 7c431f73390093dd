// IEEE 754 arithmetic on bit patterns, exactly as the VFP does it: every rounding mode, flag and kind of NaN.
import { C, N, V, Z } from '../conditions.js';
import * as fpscr from '../fpscr.js';
import { FPSCR } from '../state.js';

/** A finite value is `mantissa * 2^exponent`, so zero has a zero mantissa. A NaN keeps its fraction there. */
interface Unpacked {
  readonly kind: 'finite' | 'infinite' | 'quiet' | 'signalling';
  readonly negative: boolean;
  readonly mantissa: bigint;
  readonly exponent: number;
}

/** Extra bits in a quotient or a root, enough to round either precision. */
const GUARD_BITS = 128;

function bitLength(value: bigint): number {
  return value.toString(2).length;
}

function isNan({ kind }: Unpacked): boolean {
  return kind === 'quiet' || kind === 'signalling';
}

function isZero({ kind, mantissa }: Unpacked): boolean {
  return kind === 'finite' && mantissa === 0n;
}

/** The signed mantissa, for an exponent no greater than its own. */
function scaled(value: Unpacked, exponent: number): bigint {
  return (value.negative ? -value.mantissa : value.mantissa) << BigInt(value.exponent - exponent);
}

function integerRoot(value: bigint): bigint {
  let root = 1n << BigInt(Math.ceil(bitLength(value) / 2));
  for (let better = (root + value / root) >> 1n; better < root; better = (root + value / root) >> 1n) root = better;
  return root;
}

/** Drops `count` low bits of a magnitude. */
function roundOff(magnitude: bigint, count: number, negative: boolean, mode: number): { kept: bigint; exact: boolean } {
  const kept = magnitude >> BigInt(count);
  const rest = count > 0 ? magnitude - (kept << BigInt(count)) : 0n;
  if (rest === 0n) return { kept, exact: true };
  const half = 1n << BigInt(count - 1);
  const nearestIsUp = rest > half || (rest === half && (kept & 1n) === 1n);
  const up = mode === fpscr.TO_NEAREST ? nearestIsUp : roundsAway(mode, negative);
  return { kept: up ? kept + 1n : kept, exact: false };
}

function roundsAway(mode: number, negative: boolean): boolean {
  return mode === (negative ? fpscr.TO_MINUS_INFINITY : fpscr.TO_PLUS_INFINITY);
}

/** Arithmetic in one precision, under the modes of `words[FPSCR]`, where it also raises flags. */
export class SoftFloat {
  readonly signBit: bigint;
  private readonly fractionBits: number;
  private readonly hiddenBit: bigint;
  private readonly infinity: bigint;
  /** The exponent of a denormal's lowest bit. */
  private readonly lowestExponent: number;

  constructor(
    private readonly words: Int32Array,
    isDouble: boolean,
  ) {
    this.fractionBits = isDouble ? 52 : 23;
    this.lowestExponent = isDouble ? -1074 : -149;
    this.signBit = isDouble ? 1n << 63n : 1n << 31n;
    this.hiddenBit = 1n << BigInt(this.fractionBits);
    this.infinity = this.signBit - this.hiddenBit;
  }

  add(leftBits: bigint, rightBits: bigint, subtracts = false): bigint {
    const [left, operand] = [this.unpack(leftBits), this.unpack(rightBits)];
    if (isNan(left) || isNan(operand)) return this.propagateNan(left, operand);
    const right = { ...operand, negative: operand.negative !== subtracts };
    const opposite = left.negative !== right.negative;
    if (left.kind === 'infinite' && right.kind === 'infinite' && opposite) return this.invalid();
    if (left.kind === 'infinite') return this.signed(left.negative, this.infinity);
    if (right.kind === 'infinite') return this.signed(right.negative, this.infinity);
    const exponent = Math.min(left.exponent, right.exponent);
    const sum = scaled(left, exponent) + scaled(right, exponent);
    if (sum === 0n) return this.signed(opposite ? this.mode === fpscr.TO_MINUS_INFINITY : left.negative, 0n);
    return this.round(sum < 0n, sum < 0n ? -sum : sum, exponent);
  }

  multiply(leftBits: bigint, rightBits: bigint): bigint {
    const [left, right] = [this.unpack(leftBits), this.unpack(rightBits)];
    if (isNan(left) || isNan(right)) return this.propagateNan(left, right);
    const negative = left.negative !== right.negative;
    if (left.kind === 'infinite' || right.kind === 'infinite') {
      return isZero(left) || isZero(right) ? this.invalid() : this.signed(negative, this.infinity);
    }
    return this.round(negative, left.mantissa * right.mantissa, left.exponent + right.exponent);
  }

  divide(leftBits: bigint, rightBits: bigint): bigint {
    const [left, right] = [this.unpack(leftBits), this.unpack(rightBits)];
    if (isNan(left) || isNan(right)) return this.propagateNan(left, right);
    const negative = left.negative !== right.negative;
    if (left.kind === 'infinite')
      return right.kind === 'infinite' ? this.invalid() : this.signed(negative, this.infinity);
    if (right.kind === 'infinite') return this.signed(negative, 0n);
    if (isZero(right)) {
      if (isZero(left)) return this.invalid();
      this.raise(fpscr.DIVISION_BY_ZERO);
      return this.signed(negative, this.infinity);
    }
    const dividend = left.mantissa << BigInt(GUARD_BITS);
    const sticky = dividend % right.mantissa === 0n ? 0n : 1n;
    return this.round(negative, (dividend / right.mantissa) | sticky, left.exponent - right.exponent - GUARD_BITS);
  }

  squareRoot(bits: bigint): bigint {
    const value = this.unpack(bits);
    if (isNan(value)) return this.propagateNan(value, value);
    if (isZero(value)) return this.signed(value.negative, 0n);
    if (value.negative) return this.invalid();
    if (value.kind === 'infinite') return this.infinity;
    const extra = GUARD_BITS + (value.exponent & 1);
    const square = value.mantissa << BigInt(extra);
    const root = integerRoot(square);
    return this.round(false, root | (root * root === square ? 0n : 1n), (value.exponent - extra) / 2);
  }

  /** The N, Z, C and V flags of the comparison. */
  compare(leftBits: bigint, rightBits: bigint, signalsOnQuietNan: boolean): number {
    const [left, right] = [this.unpack(leftBits), this.unpack(rightBits)];
    if (isNan(left) || isNan(right)) {
      if (signalsOnQuietNan || left.kind === 'signalling' || right.kind === 'signalling') this.raise(fpscr.INVALID);
      return C | V;
    }
    const difference = scaled(left, this.lowestExponent) - scaled(right, this.lowestExponent);
    return difference === 0n ? Z | C : difference < 0n ? N : C;
  }

  convertFrom(source: SoftFloat, bits: bigint): bigint {
    const value = source.unpack(bits);
    if (value.kind === 'finite') return this.round(value.negative, value.mantissa, value.exponent);
    if (value.kind === 'infinite') return this.signed(value.negative, this.infinity);
    const nan = { ...value, mantissa: value.mantissa << BigInt(this.fractionBits - source.fractionBits) };
    return this.propagateNan(nan, nan);
  }

  fromInteger(integer: number): bigint {
    return this.round(integer < 0, BigInt(Math.abs(integer)), 0);
  }

  toInteger(bits: bigint, isSigned: boolean, truncates: boolean): number {
    const value = this.unpack(bits);
    const { kept, exact } = roundOff(
      value.mantissa,
      -value.exponent,
      value.negative,
      truncates ? fpscr.TO_ZERO : this.mode,
    );
    const integer = Number(value.negative ? -kept : kept);
    const clamped = isSigned
      ? Math.min(Math.max(integer, -0x8000_0000), 0x7fff_ffff)
      : Math.min(Math.max(integer, 0), 0xffff_ffff);
    if (isNan(value) || clamped !== integer) this.raise(fpscr.INVALID);
    else if (!exact) this.raise(fpscr.INEXACT);
    return isNan(value) ? 0 : clamped;
  }

  private get mode(): number {
    return (this.words[FPSCR] >> fpscr.ROUNDING_SHIFT) & 3;
  }

  private raise(flags: number): void {
    this.words[FPSCR] |= flags;
  }

  private signed(negative: boolean, magnitude: bigint): bigint {
    return negative ? this.signBit | magnitude : magnitude;
  }

  private get defaultNan(): bigint {
    return this.infinity | (this.hiddenBit >> 1n);
  }

  private invalid(): bigint {
    this.raise(fpscr.INVALID);
    return this.defaultNan;
  }

  private propagateNan(left: Unpacked, right: Unpacked): bigint {
    const signalling = [left, right].find((value) => value.kind === 'signalling');
    if (signalling) this.raise(fpscr.INVALID);
    if (this.words[FPSCR] & fpscr.DEFAULT_NAN) return this.defaultNan;
    const { negative, mantissa } = signalling ?? (isNan(left) ? left : right);
    return this.signed(negative, this.defaultNan | mantissa);
  }

  private unpack(bits: bigint): Unpacked {
    const negative = (bits & this.signBit) !== 0n;
    const fraction = bits & (this.hiddenBit - 1n);
    const field = bits & this.infinity;
    if (field === 0n) {
      const flushes = fraction !== 0n && (this.words[FPSCR] & fpscr.FLUSH_TO_ZERO) !== 0;
      if (flushes) this.raise(fpscr.INPUT_DENORMAL);
      return { kind: 'finite', negative, mantissa: flushes ? 0n : fraction, exponent: this.lowestExponent };
    }
    const exponent = this.lowestExponent + Number(field / this.hiddenBit) - 1;
    if (field !== this.infinity) return { kind: 'finite', negative, mantissa: fraction | this.hiddenBit, exponent };
    // An infinity reads as a number beyond every finite one, which comparison and conversion rely on.
    if (fraction === 0n) return { kind: 'infinite', negative, mantissa: this.hiddenBit, exponent };
    return { kind: fraction & (this.hiddenBit >> 1n) ? 'quiet' : 'signalling', negative, mantissa: fraction, exponent };
  }

  private round(negative: boolean, mantissa: bigint, exponent: number): bigint {
    if (mantissa === 0n) return this.signed(negative, 0n);
    const normalExponent = exponent + bitLength(mantissa) - 1 - this.fractionBits;
    const isTiny = normalExponent < this.lowestExponent;
    if (isTiny && this.words[FPSCR] & fpscr.FLUSH_TO_ZERO) {
      this.raise(fpscr.UNDERFLOW);
      return this.signed(negative, 0n);
    }
    const target = Math.max(normalExponent, this.lowestExponent);
    const { kept, exact } = roundOff(mantissa, target - exponent, negative, this.mode);
    if (!exact) this.raise(isTiny ? fpscr.INEXACT | fpscr.UNDERFLOW : fpscr.INEXACT);
    // The hidden bit, and a carry out of the mantissa, add themselves to the exponent field.
    const magnitude = BigInt(target - this.lowestExponent) * this.hiddenBit + kept;
    if (magnitude < this.infinity) return this.signed(negative, magnitude);
    this.raise(fpscr.OVERFLOW | fpscr.INEXACT);
    const becomesInfinite = this.mode === fpscr.TO_NEAREST || roundsAway(this.mode, negative);
    return this.signed(negative, becomesInfinite ? this.infinity : this.infinity - 1n);
  }
}
