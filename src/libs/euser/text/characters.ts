// TChar, and User's functions on single characters.
import { declareExports } from '../../../abi/index.js';
import { foldUnits, lowerCase, upperCase } from '../../../formats/unicode.js';

const { method, func, declarations } = declareExports();
export const characterExports = declarations;

/** Unicode's general categories in the order of `TChar::TCategory`, by the group's number. */
const CATEGORY_GROUPS: Readonly<Record<number, string>> = {
  0x00: 'Lu Ll Lt',
  0x10: 'Lo',
  0x20: 'Lm',
  0x30: 'Mn Mc Me',
  0x40: 'Nd Nl No',
  0x50: 'Pc Pd Ps Pe Pi Pf Po',
  0x60: 'Sm Sc Sk So',
  0x70: 'Zs Zl Zp',
  0x80: 'Cc Cf',
  0xf0: 'Cs Co',
};
const ECnCategory = 0xf2;
const LAST_CODE_POINT = 0x10_ffff;

const EFoldCase = 1;
const EFoldAccents = 2;
const EFoldSpaces = 8;

const asText = (code: number): string => (code <= LAST_CODE_POINT ? String.fromCodePoint(code) : '');

/** The pattern is compiled when it is first needed, since Unicode properties are slow to compile. */
function characterClass(source: string): (code: number) => boolean {
  let pattern: RegExp | undefined;
  return (code) => (pattern ??= new RegExp(source, 'u')).test(asText(code));
}

const CATEGORIES = Object.entries(CATEGORY_GROUPS).flatMap(([group, names]) =>
  names
    .split(' ')
    .map((name, index) => ({ category: Number(group) + index, includes: characterClass(`\\p{${name}}`) })),
);

const isSeparator = characterClass('\\p{Z}');

export function isSpace(code: number): boolean {
  return code <= 0x20 ? code === 0x20 || (code >= 0x09 && code <= 0x0d) : code >= 0xa0 && isSeparator(code);
}

const isAlpha = characterClass('[\\p{Lu}\\p{Ll}\\p{Lt}\\p{Lo}\\p{Lm}]');
const isDigit = characterClass('\\p{Nd}');

export const CHARACTER_TESTS = [
  ['IsSpace', isSpace],
  ['IsAlpha', isAlpha],
  ['IsDigit', isDigit],
  ['IsAlphaDigit', (code: number): boolean => isAlpha(code) || isDigit(code)],
  ['IsUpper', characterClass('\\p{Lu}')],
  ['IsLower', characterClass('\\p{Ll}')],
  ['IsTitle', characterClass('\\p{Lt}')],
  ['IsHexDigit', characterClass('\\p{Hex_Digit}')],
  ['IsPunctuation', characterClass('\\p{P}')],
  ['IsGraph', characterClass('[\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}]')],
  ['IsPrint', characterClass('[\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Zs}]')],
  ['IsControl', characterClass('\\p{Cc}')],
  ['IsMirrored', characterClass('\\p{Bidi_Mirrored}')],
  ['IsAssigned', characterClass('[^\\p{Cn}\\p{Cs}\\p{Co}]')],
] as const;

export const changed =
  (change: (text: string) => string) =>
  (code: number): number =>
    change(asText(code)).codePointAt(0) ?? code;

for (const [name, test] of CHARACTER_TESTS) method(`TChar::${name}() const`, test);

method('TChar::GetUpperCase() const', changed(upperCase));
method('TChar::GetTitleCase() const', changed(upperCase));
method('TChar::GetLowerCase() const', changed(lowerCase));
method(
  'TChar::GetCategory() const',
  (code: number) => CATEGORIES.find(({ includes }) => includes(code))?.category ?? ECnCategory,
);

/** Decimal digits come in runs of ten. A fraction gives -2, and anything else that is no number -1. */
method('TChar::GetNumericValue() const', (code: number) => {
  if (isDigit(code)) {
    let zero = code;
    while (isDigit(zero - 1)) zero--;
    return (code - zero) % 10;
  }
  const plain = asText(code).normalize('NFKD');
  return /^\d+$/.test(plain) ? Number(plain) : /^\d\u2044/.test(plain) ? -2 : -1;
});

func('User::UpperCase(unsigned int)', changed(upperCase));
func('User::TitleCase(unsigned int)', changed(upperCase));
func('User::LowerCase(unsigned int)', changed(lowerCase));
func('User::Fold(unsigned int)', changed(foldUnits));
func('User::Collate(unsigned int)', changed(foldUnits));

func('User::Fold(unsigned int, int)', (code: number, flags: number) => {
  if (flags & EFoldSpaces && isSpace(code)) return 0x20;
  const plain = flags & EFoldAccents && isAlpha(code) ? changed((text) => text.normalize('NFD'))(code) : code;
  return flags & EFoldCase ? changed(lowerCase)(plain) : plain;
});
