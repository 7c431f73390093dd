// BaflUtils::GetEquivalentLanguageList: the languages that are nearly the same as one, nearest first.
import { declareExports, type Guest } from '../../abi/index.js';

const ELangNone = 0xffff;

/** By `TLanguage` value, here and below. */
const [BRITISH, AMERICAN, AUSTRALIAN, NEW_ZEALAND, CANADIAN, INTERNATIONAL, SOUTH_AFRICAN] = [
  1, 10, 20, 23, 46, 47, 48,
];
const ASIAN = [129, 157, 158, 159, 160, 161, 230];

/** Each of a family falls back on the others, in this order. */
const FAMILIES = [
  [2, 24, 11, 21, 51], // French
  [3, 12, 22], // German
  [4, 82, 83], // Spanish
  [5, 61], // Italian
  [6, 85], // Swedish
  [13, 76], // Portuguese
  [14, 91], // Turkish
  [18, 19], // Dutch
  [30, 29, 31], // Chinese
  [45, 79], // Croatian and Serbian
  [54, 55], // Greek
  [73, 78], // Moldavian and Romanian
];

const LISTS: readonly (readonly number[])[] = [
  [CANADIAN, AMERICAN, BRITISH, ...ASIAN, AUSTRALIAN, NEW_ZEALAND, INTERNATIONAL, SOUTH_AFRICAN],
  [AMERICAN, BRITISH, CANADIAN, ...ASIAN, AUSTRALIAN, NEW_ZEALAND, INTERNATIONAL, SOUTH_AFRICAN],
  [AUSTRALIAN, BRITISH, AMERICAN, ...ASIAN, NEW_ZEALAND, INTERNATIONAL, SOUTH_AFRICAN, CANADIAN],
  [NEW_ZEALAND, BRITISH, AMERICAN, ...ASIAN, AUSTRALIAN, INTERNATIONAL, SOUTH_AFRICAN, CANADIAN],
  [SOUTH_AFRICAN, BRITISH, AUSTRALIAN, AMERICAN, ...ASIAN, NEW_ZEALAND, INTERNATIONAL, CANADIAN],
  ...[INTERNATIONAL, ...ASIAN].map((own) => [
    own,
    BRITISH,
    AUSTRALIAN,
    AMERICAN,
    ...ASIAN.map((other) => (other === own ? INTERNATIONAL : other)),
    NEW_ZEALAND,
    SOUTH_AFRICAN,
    CANADIAN,
  ]),
  [34, 18], // Afrikaans
  [326, 70], // Malay
  [327, 59], // Indonesian
  ...FAMILIES.flatMap((family) => family.map((own) => [own, ...family.filter((other) => other !== own)])),
];

const { func, declarations } = declareExports();
export const equivalentLanguageExports = declarations;

func(
  'BaflUtils::GetEquivalentLanguageList(TLanguage, TLanguage (&) [17])',
  (language: number, result: unknown, { memory }: Guest) => {
    const list = LISTS.find(([own]) => own === language) ?? [language];
    [...list, ELangNone].forEach((each, index) => memory.write32((result as number) + index * 4, each));
  },
);
