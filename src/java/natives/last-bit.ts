// Corrects the last bit of the maths library's exp, ln and pow. A desktop JVM nearly always gives the nearest double,
// and the difference shows in something as plain as `exp(1)` or `pow(10, -5)`.
import * as library from '../../formats/transcendental.js';

/** A double, and what it lacks of a number that has twice the digits. */
type Wide = readonly [high: number, low: number];

/** Multiplying by this parts a double into halves whose products are exact. */
const SPLITTER = 2 ** 27 + 1;
/** Beyond this, and below its inverse, the halves overflow or the low part underflows. */
const LARGEST_WIDE = 1e280;
const LARGEST_WIDE_LOGARITHM = 640;
const MAX_WHOLE_EXPONENT = 2 ** 16;
const STEPS = 64;
/** e to the power of one step. */
const STEP_FACTOR: Wide = [1.0157477085866857, 2.0530467874932267e-17];
/** Nearer to zero, a logarithm is finer than its correction. */
const LEAST_CORRECTED_LOGARITHM = 0.05;

const stepPowers = new Map<number, Wide>();

function upperHalf(value: number): number {
  const scaled = SPLITTER * value;
  return scaled - (scaled - value);
}

function multiply(one: Wide, other: Wide): Wide {
  const product = one[0] * other[0];
  const a = upperHalf(one[0]);
  const b = upperHalf(other[0]);
  const error = a * b - product + a * (other[0] - b) + (one[0] - a) * b + (one[0] - a) * (other[0] - b);
  const low = error + one[0] * other[1] + one[1] * other[0];
  const high = product + low;
  return [high, low - (high - product)];
}

function wholePower(base: Wide, exponent: number): Wide {
  let result = base;
  const size = Math.abs(exponent);
  for (let bit = 30 - Math.clz32(size); bit >= 0; bit--) {
    result = multiply(result, result);
    if ((size >> bit) & 1) result = multiply(result, base);
  }
  if (exponent >= 0) return exponent === 0 ? [1, 0] : result;
  const inverse = 1 / result[0];
  const nearlyOne = multiply(result, [inverse, 0]);
  return [inverse, (1 - nearlyOne[0] - nearlyOne[1]) * inverse];
}

function wideExp(value: number): Wide {
  const steps = Math.round(value * STEPS);
  let power = stepPowers.get(steps);
  if (!power) stepPowers.set(steps, (power = wholePower(STEP_FACTOR, steps)));
  return [power[0], power[1] + power[0] * library.expm1(value - steps / STEPS)];
}

function canBeWide(value: number): boolean {
  return Math.abs(value) < LARGEST_WIDE && Math.abs(value) > 1 / LARGEST_WIDE;
}

export function exp(value: number): number {
  if (!(Math.abs(value) < LARGEST_WIDE_LOGARITHM)) return library.exp(value);
  const wide = wideExp(value);
  return wide[0] + wide[1];
}

export function ln(value: number): number {
  const estimate = library.ln(value);
  if (!canBeWide(value) || !(Math.abs(estimate) > LEAST_CORRECTED_LOGARITHM)) return estimate;
  const back = wideExp(estimate);
  return estimate + (value - back[0] - back[1]) / value;
}

/** The special cases are Java's, which are not all the library's. */
export function pow(base: number, exponent: number): number {
  if (exponent === 0) return 1;
  if (Math.abs(base) === 1 && !Number.isFinite(exponent)) return NaN;
  if (base < 0 || Object.is(base, -0)) {
    if (Number.isFinite(base) && base !== 0 && Number.isFinite(exponent) && !Number.isInteger(exponent)) return NaN;
    return (Math.abs(exponent % 2) === 1 ? -1 : 1) * pow(-base, exponent);
  }
  if (!Number.isInteger(exponent) || Math.abs(exponent) > MAX_WHOLE_EXPONENT) return library.pow(base, exponent);
  const wide = wholePower([base, 0], exponent);
  return canBeWide(wide[0]) ? wide[0] + wide[1] : library.pow(base, exponent);
}
