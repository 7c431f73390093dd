// The Unicode properties that JavaScript does not give, numbered as Symbian does. Loaded when first asked for.
import bidiModule from 'bidi-js';
import { getCombiningClass, getEastAsianWidth, getNumericValue } from 'unicode-properties';

// The package's types describe an ES module, but what Node loads is the bare factory.
const bidi = (bidiModule as unknown as typeof bidiModule.default)();

/** In the order of `TChar::TBdCategory`. */
const DIRECTIONS = 'L LRE LRO R AL RLE RLO PDF EN ES ET AN CS NSM BN B S WS ON'.split(' ');
/** In the order of `TChar::TCjkWidth`. */
const WIDTHS = ['N', 'H', 'F', 'Na', 'W'];
/** Symbian counts everything from the CJK radicals to the end of Hangul as wide. */
const [FIRST_WIDE, LAST_WIDE] = [0x2e80, 0xd7a3];
const [NOT_A_NUMBER, FRACTION] = [-1, -2];

/** The other classes have their number in their name. */
const COMBINING_CLASSES: Readonly<Record<string, number>> = {
  Not_Reordered: 0,
  Overlay: 1,
  Nukta: 7,
  Kana_Voicing: 8,
  Virama: 9,
  Attached_Below: 202,
  Attached_Above: 214,
  Attached_Above_Right: 216,
  Below_Left: 218,
  Below: 220,
  Below_Right: 222,
  Left: 224,
  Right: 226,
  Above_Left: 228,
  Above: 230,
  Above_Right: 232,
  Double_Below: 233,
  Double_Above: 234,
  Iota_Subscript: 240,
};

/** The isolates are newer than Symbian, and count as neutral. */
export function direction(code: number): number {
  const index = DIRECTIONS.indexOf(bidi.getBidiCharTypeName(String.fromCodePoint(code)));
  return index < 0 ? DIRECTIONS.indexOf('ON') : index;
}

export function combiningClass(code: number): number {
  const name = getCombiningClass(code);
  return COMBINING_CLASSES[name] ?? Number(name.replace('CCC', ''));
}

/** An ambiguous width counts as neutral. */
export function cjkWidth(code: number): number {
  return Math.max(0, WIDTHS.indexOf(code >= FIRST_WIDE && code <= LAST_WIDE ? 'W' : getEastAsianWidth(code)));
}

export function numericValue(code: number): number {
  const value = getNumericValue(code) ?? NOT_A_NUMBER;
  return Number.isInteger(value) ? value : FRACTION;
}
