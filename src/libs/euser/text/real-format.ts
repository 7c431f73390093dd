// Writes a real number as a TRealFormat asks.
import { int32, type ValueOf, valueStruct } from '../../../abi/index.js';
import { KErrArgument, KErrGeneral, KErrOverflow, KErrUnderflow } from '../../../kernel/errors.js';

export const TRealFormat = valueStruct({
  type: int32,
  width: int32,
  places: int32,
  point: int32,
  triad: int32,
  triadThreshold: int32,
});
export type RealFormat = ValueOf<typeof TRealFormat>;

export const KRealFormatFixed = 1;
export const KRealFormatExponent = 2;
export const KRealFormatGeneral = 3;
const KRealFormatNoExponent = 4;
const KRealFormatCalculator = 5;
const KRealFormatTypesMask = 7;
const KExtraSpaceForSign = 0x4000_0000;
export const KAllowThreeDigitExp = 0x2000_0000;
const KUseSigFigs = 0x1000_0000;
const KDoNotUseTriads = 0x0800_0000;
const KGeneralLimit = 0x0400_0000;
const KRealInjectiveLimit = 0x0200_0000;
export const KDefaultRealWidth = 20;

/** 0.digits times ten to the `exponent`, with no trailing zeros. Zero has no digits. */
export interface Decimal {
  readonly digits: string;
  readonly exponent: number;
}

const ZERO: Decimal = { digits: '', exponent: 1 };

export function toDecimal(value: number, precision: number): Decimal {
  if (value === 0) return ZERO;
  const [mantissa, exponent] = Math.abs(value)
    .toExponential(precision - 1)
    .split('e');
  return { digits: mantissa.replace('.', '').replace(/0+$/, ''), exponent: Number(exponent) + 1 };
}

/** To `count` significant digits, halves away from zero. It is the decimal that is rounded, so 2.675 gives 2.68. */
export function rounded(decimal: Decimal, count: number): Decimal {
  const { digits, exponent } = decimal;
  if (count >= digits.length) return decimal;
  if (count < 0) return ZERO;
  const kept = String(BigInt(`0${digits.slice(0, count)}`) + (digits[count] >= '5' ? 1n : 0n));
  return kept === '0' ? ZERO : { digits: kept.replace(/0+$/, ''), exponent: exponent + kept.length - count };
}

/** The text, or an error code. */
type Formatted = string | number;

class Writer {
  constructor(
    private readonly format: RealFormat,
    /** The width that is left after the sign. */
    private readonly room: number,
    /** The same, less the column that a positive number may keep for a sign. */
    private readonly plainRoom: number,
  ) {}

  fixed(value: Decimal): Formatted {
    const { places } = this.format;
    const text = this.plain(rounded(value, value.exponent + places), places, true);
    return text.length <= this.plainRoom ? text : value.exponent > 0 && value !== ZERO ? KErrOverflow : KErrGeneral;
  }

  exponent(value: Decimal): Formatted {
    const { places, type } = this.format;
    return type & KUseSigFigs
      ? this.scientific(rounded(value, places))
      : this.scientific(rounded(value, places + 1), places);
  }

  /** As many digits as fit, without an exponent unless the number is very large or small. */
  general(value: Decimal): Formatted {
    let result: Formatted = KErrGeneral;
    for (let count = Math.max(1, value.digits.length); count >= 0 && typeof result !== 'string'; count--) {
      const shown = rounded(value, count);
      const isPlain = this.room < 5 || (shown.exponent >= -2 && shown.exponent <= this.plainRoom);
      const text = isPlain ? this.plain(shown) : this.scientific(shown);
      result =
        typeof text === 'string' && isPlain && text.length > this.plainRoom
          ? value.exponent > 0
            ? KErrOverflow
            : KErrGeneral
          : text;
      if (count === 1 && !(isPlain && value.exponent <= 0)) break;
    }
    return result;
  }

  noExponent(value: Decimal): Formatted {
    for (let count = this.format.places; count > 0; count--) {
      const shown = rounded(value, count);
      const text = this.plain(shown, undefined, true);
      if (shown.exponent > this.format.places) return KErrOverflow;
      if (text.length <= this.plainRoom) return text;
    }
    return value.exponent > 0 ? KErrOverflow : KErrUnderflow;
  }

  /** Like a display with `places` digits. */
  calculator(value: Decimal): Formatted {
    const { places, width, type } = this.format;
    if (width < places + (type & KAllowThreeDigitExp ? 7 : 6)) return KErrGeneral;
    const shown = rounded(value, places);
    const plain = this.plain(shown);
    return plain.replace(/\D/g, '').length <= places ? plain : this.scientific(shown);
  }

  private plain(
    { digits, exponent }: Decimal,
    places = Math.max(0, digits.length - exponent),
    mayGroup = false,
  ): string {
    const { type, point, triad, triadThreshold } = this.format;
    const whole = exponent > 0 ? digits.slice(0, exponent).padEnd(exponent, '0') : '0';
    const fraction = ('0'.repeat(Math.max(0, -exponent)) + digits.slice(Math.max(0, exponent))).padEnd(places, '0');
    const isGrouped = mayGroup && !(type & KDoNotUseTriads) && triadThreshold !== 0 && exponent > triadThreshold;
    const grouped = isGrouped ? whole.replace(/\B(?=(\d{3})+$)/g, () => String.fromCharCode(triad)) : whole;
    return places > 0 ? grouped + String.fromCharCode(point) + fraction : grouped;
  }

  private scientific({ digits, exponent }: Decimal, places?: number): Formatted {
    const power = exponent - 1;
    if (Math.abs(power) >= 100 && !(this.format.type & KAllowThreeDigitExp))
      return power > 0 ? KErrOverflow : KErrUnderflow;
    const text = `${this.plain({ digits, exponent: 1 }, places)}E${power < 0 ? '-' : '+'}${String(Math.abs(power)).padStart(2, '0')}`;
    return text.length <= this.room ? text : KErrGeneral;
  }
}

const WRITERS: Readonly<Record<number, keyof Writer>> = {
  [KRealFormatFixed]: 'fixed',
  [KRealFormatExponent]: 'exponent',
  [KRealFormatGeneral]: 'general',
  [KRealFormatNoExponent]: 'noExponent',
  [KRealFormatCalculator]: 'calculator',
};

/** Even a failure has a text, such as `Inf`. */
export function formatReal(value: number, format: RealFormat): { text: string; error?: number } {
  if (Number.isNaN(value)) return { text: 'NaN', error: KErrArgument };
  const { type, width } = format;
  const sign = value < 0 ? '-' : '';
  const writer = new Writer(format, width - sign.length, width - (sign !== '' || type & KExtraSpaceForSign ? 1 : 0));
  const style = WRITERS[type & KRealFormatTypesMask];
  const precision = type & KRealInjectiveLimit ? 17 : type & KGeneralLimit ? 12 : 15;
  const isValid = style !== undefined && width > sign.length && format.places >= 0 && format.places < 0x1000;
  const result = !Number.isFinite(value)
    ? KErrOverflow
    : isValid
      ? writer[style](toDecimal(value, precision))
      : KErrGeneral;
  if (typeof result === 'string') return { text: result === '0' ? result : sign + result };
  return { text: result === KErrOverflow ? `${sign}Inf` : result === KErrUnderflow ? `${sign}0` : '', error: result };
}

/** As the constructors of `TRealFormat` fill it in. */
export function realFormat(
  type: number,
  width: number,
  places: number,
  separators = { decimalSeparator: '.', thousandsSeparator: ',' },
): RealFormat {
  const [point, triad] = [separators.decimalSeparator, separators.thousandsSeparator].map(
    (text) => text.charCodeAt(0) || 0,
  );
  return { type, width, places, point, triad, triadThreshold: 1 };
}
