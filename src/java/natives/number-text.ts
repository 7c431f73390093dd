// Floating-point numbers as Java writes and reads them.
import { JavaError } from '../api.js';

const MAX_FLOAT_DIGITS = 9;
const PRECISION_BITS = { float: 24, double: 53 };
const LONG_LIMIT = 2 ** 63;
/** Outside these powers of ten, a number is written with an exponent. */
const PLAIN_EXPONENTS = { least: -3, greatest: 6 };
const DECIMAL = /^[+-]?(?:NaN|Infinity|((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)[fd]?)$/i;

/** `toExponential` alone rounds every half up. */
function roundHalfEven(value: number, digits: number): string {
  const longer = value.toExponential(digits);
  const isHalfAboveEven = /[02468]5e/.test(longer) && Number(longer) === value;
  return isHalfAboveEven ? longer.replace('5e', 'e') : value.toExponential(digits - 1);
}

/** The fewest digits that read back as this float. Like those of a double, they are at least two. */
function floatDigits(value: number): string {
  for (let digits = 2; digits < MAX_FLOAT_DIGITS; digits++) {
    const text = roundHalfEven(value, digits);
    if (Math.fround(Number(text)) === value) return text;
  }
  return roundHalfEven(value, MAX_FLOAT_DIGITS);
}

function doubleDigits(value: number): string {
  const shortest = value.toExponential();
  return shortest.includes('.') ? shortest : value.toExponential(1);
}

/**
 * Java up to 18 writes a whole number that fits a long with more digits than it needs: it rounds away only those that
 * are below a quarter of the gap to its neighbour.
 */
function wholeDigits(value: number, precision: number): string {
  const exact = BigInt(value);
  const spareBits = exact.toString(2).length - precision - 2;
  const dropped = spareBits > 0 ? String(2 ** spareBits).length - 1 : 0;
  const unit = 10n ** BigInt(dropped);
  const digits = String((exact + unit / 2n) / unit);
  return `${digits}e${digits.length + dropped - 1}`;
}

function digitsOf(value: number, type: 'float' | 'double'): string {
  if (Number.isInteger(value) && value < LONG_LIMIT) return wholeDigits(value, PRECISION_BITS[type]);
  return type === 'float' ? floatDigits(value) : doubleDigits(value);
}

export function formatReal(value: number, type: 'float' | 'double'): string {
  if (!Number.isFinite(value)) return String(value);
  if (value < 0 || Object.is(value, -0)) return `-${formatReal(-value, type)}`;
  const [mantissa, power] = digitsOf(value, type).split('e');
  const exponent = Number(power);
  const digits = mantissa.replace('.', '').replace(/0+$/, '');
  if (exponent < PLAIN_EXPONENTS.least || exponent > PLAIN_EXPONENTS.greatest) {
    return `${digits[0]}.${digits.slice(1) || 0}E${exponent}`;
  }
  if (exponent < 0) return `0.${'0'.repeat(-exponent - 1)}${digits}`;
  return `${digits.slice(0, exponent + 1).padEnd(exponent + 1, '0')}.${digits.slice(exponent + 1) || 0}`;
}

export function parseReal(text: string): number {
  const trimmed = text.replace(/^[^!-\uffff]+/, '').replace(/(?<=[!-\uffff])[^!-\uffff]+$/, '');
  const match = DECIMAL.exec(trimmed);
  if (match?.[1] !== undefined) return trimmed.startsWith('-') ? -Number(match[1]) : Number(match[1]);
  if (match && /(?:NaN|Infinity)$/.test(trimmed)) return Number(trimmed);
  throw new JavaError('java/lang/NumberFormatException', trimmed ? `For input string: "${trimmed}"` : 'empty String');
}
