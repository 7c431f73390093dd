// A finite number that is not negative, as printf writes it: exact, with a tie rounded to the even digit.

const FRACTION_BITS = 52n;
const EXPONENT_BIAS = 1075;

/** `value` times ten to the `power`, rounded to a whole number. */
function scaled(value: number, power: number): bigint {
  const [bits] = new BigUint64Array(Float64Array.of(value).buffer);
  const [biased, fraction] = [Number(bits >> FRACTION_BITS), BigInt.asUintN(Number(FRACTION_BITS), bits)];
  const twos = Math.max(biased, 1) - EXPONENT_BIAS;
  const part = (sign: number): bigint =>
    2n ** BigInt(Math.max(0, sign * twos)) * 10n ** BigInt(Math.max(0, sign * power));
  const [top, bottom] = [(biased === 0 ? fraction : fraction | (1n << FRACTION_BITS)) * part(1), part(-1)];
  const [whole, excess] = [top / bottom, (top % bottom) * 2n - bottom];
  return excess > 0n || (excess === 0n && whole % 2n === 1n) ? whole + 1n : whole;
}

function withPoint(digits: string, places: number, keepsPoint: boolean): string {
  const padded = digits.padStart(places + 1, '0');
  const split = padded.length - places;
  return padded.slice(0, split) + (places > 0 || keepsPoint ? '.' : '') + padded.slice(split);
}

/** The power of ten of the first digit, once the value is rounded to `places` after that digit. */
function exponentOf(value: number, places: number): number {
  if (value === 0) return 0;
  const exponent = Number(value.toExponential(20).split('e')[1]);
  return String(scaled(value, places - exponent)).length > places + 1 ? exponent + 1 : exponent;
}

/** `style` is `e`, `f` or `g`. `isAlternative` is the `#` flag. */
export function realText(value: number, style: string, precision: number, isAlternative: boolean): string {
  if (style === 'f') return withPoint(String(scaled(value, precision)), precision, isAlternative);
  const places = style === 'g' ? Math.max(0, precision - 1) : precision;
  const exponent = exponentOf(value, places);
  const isPlain = style === 'g' && exponent >= -4 && exponent <= places;
  const digits = withPoint(
    String(scaled(value, places - exponent)),
    isPlain ? places - exponent : places,
    isAlternative,
  );
  const trimmed = style === 'g' && !isAlternative && digits.includes('.') ? digits.replace(/\.?0*$/, '') : digits;
  return isPlain ? trimmed : `${trimmed}e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
}
