// TChar, and User's functions on single characters.
import {
  bool32,
  constantSpan,
  declareExports,
  Des16,
  type Descriptor,
  type Guest,
  int32,
  type Ref,
  type Task,
  uint32,
  type ValueOf,
  valueStruct,
  waitForHost,
  writeValue,
} from '../../../abi/index.js';
import { foldUnits, lowerCase, upperCase } from '../../../formats/unicode.js';
import type * as CharacterData from './character-data.js';

const TCharInfo = valueStruct({
  category: int32,
  direction: int32,
  combiningClass: int32,
  lowerCase: uint32,
  upperCase: uint32,
  titleCase: uint32,
  isMirrored: bool32,
  numericValue: int32,
});

const { method, func, declarations } = declareExports({ 'TChar::TCharInfo': TCharInfo, TUnicode: uint32 });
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
const NO_CHARACTER = 0xffff;
/** Dž, Lj, Nj and Dz, each between its upper and its lower case. */
const TITLE_DIGRAPHS = [0x1c5, 0x1c8, 0x1cb, 0x1f2];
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

const categoryOf = (code: number): number => CATEGORIES.find(({ includes }) => includes(code))?.category ?? ECnCategory;

const isSeparator = characterClass('\\p{Z}');

export function isSpace(code: number): boolean {
  return code <= 0x20 ? code === 0x20 || (code >= 0x09 && code <= 0x0d) : code >= 0xa0 && isSeparator(code);
}

const isAlpha = characterClass('[\\p{Lu}\\p{Ll}\\p{Lt}\\p{Lo}\\p{Lm}]');
const isDigit = characterClass('\\p{Nd}');

const isMirrored = characterClass('\\p{Bidi_Mirrored}');
const isHangul = characterClass('[\\uac00-\\ud7a3]');
/** Private use characters can be seen, but for those that Symbian keeps for key codes and markers. */
const VISIBLE = '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\ue000-\\uf6d9\\uf6db\\uf6de-\\uf6ff';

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
  ['IsGraph', characterClass(`[${VISIBLE}]`)],
  ['IsPrint', characterClass(`[${VISIBLE}\\p{Zs}]`)],
  ['IsControl', characterClass('\\p{Cc}')],
  ['IsMirrored', isMirrored],
  ['IsAssigned', characterClass('[^\\p{Cn}\\p{Cs}\\p{Co}]')],
] as const;

export const changed =
  (change: (text: string) => string) =>
  (code: number): number =>
    change(asText(code)).codePointAt(0) ?? code;

const titleDigraph = (code: number): number | undefined => TITLE_DIGRAPHS.find((title) => Math.abs(title - code) <= 1);
const titleCase = (code: number): number => titleDigraph(code) ?? changed(upperCase)(code);

for (const [name, test] of CHARACTER_TESTS) method(`TChar::${name}() const`, test);

method('TChar::GetUpperCase() const', changed(upperCase));
method('TChar::GetTitleCase() const', titleCase);
method('TChar::GetLowerCase() const', changed(lowerCase));
method('TChar::GetCategory() const', categoryOf);

function* fromData<T>(code: number, read: (data: typeof CharacterData, code: number) => T): Task<T> {
  return read(yield* waitForHost(import('./character-data.js')), Math.min(code >>> 0, LAST_CODE_POINT));
}

for (const [name, property] of [
  ['BdCategory', 'direction'],
  ['CombiningClass', 'combiningClass'],
  ['CjkWidth', 'cjkWidth'],
  ['NumericValue', 'numericValue'],
] as const) {
  method(`TChar::Get${name}() const`, (code: number) => fromData(code, (data, valid) => data[property](valid)));
}

method('TChar::GetInfo(TChar::TCharInfo&) const', (code: number, info: Ref<ValueOf<typeof TCharInfo>>) =>
  fromData(code, (data, valid) => {
    info.value = {
      category: categoryOf(code),
      direction: data.direction(valid),
      combiningClass: data.combiningClass(valid),
      lowerCase: changed(lowerCase)(code),
      upperCase: changed(upperCase)(code),
      titleCase: titleDigraph(code) ?? code,
      isMirrored: isMirrored(code),
      numericValue: data.numericValue(valid),
    };
  }),
);

/** Hangul syllables are not taken apart. */
method('TChar::Decompose(TPtrC16&) const', (code: number, result: Descriptor, guest: Guest) => {
  const parts = asText(code).normalize('NFD');
  const decomposes = parts !== asText(code) && !isHangul(code);
  const { pointer, length } = new Des16(guest, guest.runtime.area.literal(decomposes ? parts : ''));
  writeValue(guest.memory, constantSpan, result.address, { pointer, length });
  return decomposes;
});

func('TChar::Compose(unsigned int&, TDesC16 const&)', (result: Ref<number>, { text }: Descriptor) => {
  const [first, ...rest] = text.normalize('NFC');
  const composes = first !== undefined && rest.length === 0;
  result.value = composes ? first.codePointAt(0)! : NO_CHARACTER;
  return composes;
});

func('User::UpperCase(unsigned int)', changed(upperCase));
func('User::TitleCase(unsigned int)', titleCase);
func('User::LowerCase(unsigned int)', changed(lowerCase));
func('User::Fold(unsigned int)', changed(foldUnits));
func('User::Collate(unsigned int)', changed(foldUnits));

function fold(code: number, flags: number): number {
  if (flags & EFoldSpaces && isSpace(code)) return 0x20;
  const plain = flags & EFoldAccents && isAlpha(code) ? changed((text) => text.normalize('NFD'))(code) : code;
  return flags & EFoldCase ? changed(lowerCase)(plain) : plain;
}

func('User::Fold(unsigned int, int)', fold);

// A `TUnicode` is one word, and no locale here overrides the standard data.
method('TUnicode::Fold(int, TUnicodeDataSet const*) const', fold);
method('TUnicode::GetCategory(TUnicodeDataSet const*) const', categoryOf);
method('TUnicode::GetLowerCase(TUnicodeDataSet const*) const', changed(lowerCase));
method('TUnicode::GetUpperCase(TUnicodeDataSet const*) const', changed(upperCase));
