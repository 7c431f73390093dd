// Floating-point numbers as Java writes and reads them.
import { JavaError } from '../api.js';

const MAX_FLOAT_DIGITS = 9;
/** Outside these powers of ten, a number is written with an exponent. */
const PLAIN_EXPONENTS = { least: -3, greatest: 6 };
const DECIMAL = /^[+-]?(?:NaN|Infinity|((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)[fd]?)$/i;

/** The fewest digits that read back as this float. Like those of a double, they are at least two. */
function floatDigits(value: number): string {
  for (let digits = 2; digits < MAX_FLOAT_DIGITS; digits++) {
    const text = value.toExponential(digits - 1);
    if (Math.fround(Number(text)) === value) return text;
  }
  return value.toExponential(MAX_FLOAT_DIGITS - 1);
}

function doubleDigits(value: number): string {
  const shortest = value.toExponential();
  return shortest.includes('.') ? shortest : value.toExponential(1);
}

export function formatReal(value: number, type: 'float' | 'double'): string {
  if (!Number.isFinite(value)) return String(value);
  if (value < 0 || Object.is(value, -0)) return `-${formatReal(-value, type)}`;
  const [mantissa, power] = (type === 'float' ? floatDigits(value) : doubleDigits(value)).split('e');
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
