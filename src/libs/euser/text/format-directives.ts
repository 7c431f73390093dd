// Symbian's own printf: the directives of TDes::Format.
import {
  Des16,
  Des8,
  float64,
  type Guest,
  int32,
  int64,
  readZeroTerminated,
  uint32,
  uint64,
  type ValueType,
  type VarArgs,
} from '../../../abi/index.js';
import { Panic } from '../../../kernel/failures.js';
import { toNumber, TRealX } from '../math/extended-real.js';
import { localeOf } from '../time/locale.js';
import { ECenter, ELeft, ERight, justify, KDefaultJustifyWidth } from './justify.js';
import {
  formatReal,
  KAllowThreeDigitExp,
  KRealFormatExponent,
  KRealFormatFixed,
  KRealFormatGeneral,
  realFormat,
} from './real-format.js';
import { readUnits } from './widths.js';

/** Position, then alignment with its fill, a zero for fill, width, precision, `L` for 64 bits, and the conversion. */
const DIRECTIVE = /%(?:\$(\d+)\$)?(?: |([-=+])(\D)?)?(0)?(\d+|\*)?(?:\.(\d+|\*))?([lL])?([^]?)/g;

const ALIGNMENTS: Readonly<Record<string, number>> = { '-': ELeft, '=': ECenter };
const RADIXES: Readonly<Record<string, number>> = { b: 2, o: 8, u: 10, x: 16 };
const REAL_STYLES: Readonly<Record<string, number>> = {
  f: KRealFormatFixed,
  e: KRealFormatExponent | KAllowThreeDigitExp,
  g: KRealFormatGeneral | KAllowThreeDigitExp,
};
const KMaxRealWidth = 0x20;
const DEFAULT_PRECISION = 6;

function realText(value: number, conversion: string, { kernel }: Guest, precision = DEFAULT_PRECISION): string {
  return formatReal(value, realFormat(REAL_STYLES[conversion], KMaxRealWidth, precision, localeOf(kernel))).text;
}

function binaryText(value: number, conversion: string, unitSize: number): string {
  const bytes = Buffer.from(Uint32Array.of(value).buffer).subarray(0, /[WM]/.test(conversion) ? 4 : 2);
  return (/m/i.test(conversion) ? bytes.reverse() : bytes).toString(unitSize === 1 ? 'latin1' : 'utf16le');
}

function convert(
  conversion: string,
  isLong: boolean,
  precision: number | undefined,
  values: VarArgs,
  unitSize: number,
): string | undefined {
  const { guest } = values;
  const lower = conversion.toLowerCase();
  const integer = (short: ValueType<number>, long: ValueType<bigint>): number | bigint =>
    isLong ? values.next(long) : values.next(short);
  if (conversion === 'S')
    return new (unitSize === 1 ? Des8 : Des16)(guest, values.next(uint32)).text.slice(0, precision);
  if (conversion === 's') {
    const pointer = values.next(uint32);
    return precision === undefined
      ? readZeroTerminated(guest, pointer, unitSize)
      : readUnits(guest, unitSize, pointer, precision);
  }
  if (lower === 'd' || lower === 'i') return integer(int32, int64).toString();
  if (lower in RADIXES) {
    const digits = integer(uint32, uint64).toString(RADIXES[lower]);
    return conversion === 'X' ? digits.toUpperCase() : digits;
  }
  if (lower === 'c') return String.fromCharCode(values.next(uint32));
  if (lower === 'p') return '';
  if (lower === 'w' || lower === 'm') return binaryText(values.next(uint32), conversion, unitSize);
  if (lower in REAL_STYLES)
    return realText(conversion === 'F' ? toNumber(values.next(TRealX)) : values.next(float64), lower, guest, precision);
  return undefined;
}

function expand(directive: RegExpMatchArray, values: VarArgs, unitSize: number): string {
  const [whole, , alignment, alignedFill, zero, widthText, precisionText, long, conversion] = directive;
  if (conversion === '') throw new Panic('USER', unitSize === 1 ? 24 : 12, `the format string ends in "${whole}"`);
  const count = (text: string | undefined): number | undefined =>
    text === '*' ? values.next(int32) : text === undefined ? text : Number(text);
  const fill = alignedFill === '*' ? values.next(uint32) : (alignedFill ?? zero ?? ' ').charCodeAt(0);
  let width = count(widthText) ?? KDefaultJustifyWidth;
  const text = convert(conversion, long !== undefined, count(precisionText), values, unitSize) ?? conversion;
  // A real number is never cut to its width. Everything else is.
  if (conversion.toLowerCase() in REAL_STYLES && width !== KDefaultJustifyWidth) width = Math.max(width, text.length);
  return justify(text, width, ALIGNMENTS[alignment] ?? ERight, fill);
}

/** `unitSize` is that of the format string, and so of the descriptors and strings that it takes. */
export function formatText(format: string, values: VarArgs, unitSize: number): string {
  return formatPieces(format, values, unitSize)
    .map(({ text }) => text)
    .join('');
}

/** The literal runs and the converted arguments, by turns. */
export function formatPieces(
  format: string,
  values: VarArgs,
  unitSize: number,
): { text: string; isLiteral: boolean }[] {
  const directives = [...format.matchAll(DIRECTIVE)].map((match, index) => ({
    match,
    order: Number(match[1] ?? index + 1),
    text: '',
  }));
  // `%$2$d` lets a translation reorder the text; the arguments still come in the order of those numbers.
  for (const directive of directives.toSorted((a, b) => a.order - b.order))
    directive.text = expand(directive.match, values, unitSize);
  let from = 0;
  const pieces = directives.flatMap(({ match, text }) => {
    const literal = format.slice(from, match.index);
    from = match.index + match[0].length;
    return [
      { text: literal, isLiteral: true },
      { text, isLiteral: false },
    ];
  });
  pieces.push({ text: format.slice(from), isLiteral: true });
  values.guest.charge(pieces.reduce((length, { text }) => length + text.length, 0) * 4);
  return pieces;
}
