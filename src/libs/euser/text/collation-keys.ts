// Collation by keys, for a `TCollationMethod` that has tables of its own or reorders case, kana or accents.
import { type Guest, GuestObject, readValue, uint32, valueStruct } from '../../../abi/index.js';
import {
  baseLetters,
  type Collation,
  collationForms,
  compareCollated,
  compareUnits,
  foldCase,
} from '../../../formats/unicode.js';

const Flag = { IgnoreNone: 1, SwapCase: 2, AccentsBackwards: 4, SwapKana: 8, FoldCase: 16 } as const;

export class CollationMethod extends GuestObject.extend('TCollationMethod', {
  mainTable: ['iMainTable', uint32],
  overrideTable: ['iOverrideTable', uint32],
  flags: ['iFlags', uint32],
}) {}

const TCollationKeyTable = valueStruct({
  keys: uint32,
  characters: uint32,
  characterCount: uint32,
  stringUnits: uint32,
  strings: uint32,
  stringCount: uint32,
});

interface Key {
  /** For the letter, the accent and the case. A zero does not count. */
  readonly weights: readonly number[];
  readonly isIgnorable: boolean;
}

/** The keys for the start of a text and how many of its units they stand for, if the table has any. */
type Table = (text: string) => { keys: Key[]; length: number } | undefined;

const [LAST_KEY, IGNORABLE] = [1, 2];
const PLAIN = 1;
const [LOWER, UPPER] = [2, 8];
/** A program's tables place their letters among these, the standard weights of a to z. */
const LETTERS = [
  0x6cf, 0x6e3, 0x6f7, 0x703, 0x71f, 0x74b, 0x753, 0x773, 0x78d, 0x7a1, 0x7b1, 0x7bd, 0x7e5, 0x7ed, 0x805, 0x81d, 0x829,
  0x835, 0x85d, 0x875, 0x88d, 0x8a5, 0x8b1, 0x8b9, 0x8bd, 0x8c9,
];
const DIGIT_ZERO = 0x6c5;
const SYMBOLS = 0x200;
const AFTER_ALL_TABLES = 0x1_0000;
/** The acute sorts before the grave, although its code is higher. */
const ACCENTS = '\u0301\u0300';
const FIRST_ACCENT = 0x13;
/** The third weights of each case and kind of kana, as [first, last, distance to the other kind]. */
const SWAPS = [
  {
    flag: Flag.SwapCase,
    ranges: [
      [2, 6, 6],
      [8, 12, -6],
    ],
  },
  {
    flag: Flag.SwapKana,
    ranges: [
      [13, 14, 6],
      [15, 20, -2],
    ],
  },
] as const;

/** Each entry of an index has what is looked for in its high half, and the place of its first key in the low. */
function tableAt({ memory }: Guest, address: number): Table {
  const table = readValue(memory, TCollationKeyTable, address);
  const keysOf = (entry: number): Key[] => {
    const keys: Key[] = [];
    for (let at = table.keys + (entry & 0xffff) * 4, word = 0; !(word & LAST_KEY); at += 4) {
      word = memory.readU32(at);
      keys.push({
        weights: [word >>> 16, (word >> 8) & 0xff, (word >> 2) & 0x3f],
        isIgnorable: (word & IGNORABLE) !== 0,
      });
    }
    return keys;
  };
  return (text) => {
    let longest: { entry: number; length: number } | undefined;
    for (let index = 0; index < table.stringCount; index++) {
      const entry = memory.readU32(table.strings + index * 4);
      const start = table.stringUnits + (entry >>> 16) * 2;
      const length = memory.readU16(start);
      let same = 0;
      while (same < length && memory.readU16(start + 2 + same * 2) === text.charCodeAt(same)) same++;
      if (same === length && length > (longest?.length ?? 0)) longest = { entry, length };
    }
    for (let index = 0; !longest && index < table.characterCount; index++) {
      const entry = memory.readU32(table.characters + index * 4);
      if (entry >>> 16 === text.charCodeAt(0)) longest = { entry, length: 1 };
    }
    return longest && { keys: keysOf(longest.entry), length: longest.length };
  };
}

function letterWeight(letter: string): number {
  const code = letter.charCodeAt(0);
  if (/[a-z]/.test(letter)) return LETTERS[code - 'a'.charCodeAt(0)];
  if (/\d/.test(letter)) return DIGIT_ZERO + Number(letter);
  return code < 0x80 ? SYMBOLS + code : AFTER_ALL_TABLES + code;
}

function standardKeys(unit: string): Key[] {
  if (/\p{M}/u.test(unit)) {
    const accent = ACCENTS.includes(unit) ? FIRST_ACCENT + ACCENTS.indexOf(unit) : unit.charCodeAt(0);
    return [{ weights: [0, accent, LOWER], isIgnorable: false }];
  }
  return [...baseLetters(unit)].map((letter) => ({
    weights: [letterWeight(letter), PLAIN, unit === unit.toLowerCase() ? LOWER : UPPER],
    isIgnorable: /[\p{P}\p{Z}\p{Cc}]/u.test(unit),
  }));
}

function keysOfText(text: string, { guest, mainTable, overrideTable }: CollationMethod, flags: number): Key[] {
  const tables = [overrideTable, mainTable].filter(Boolean).map((address) => tableAt(guest, address));
  const keys: Key[] = [];
  for (let rest = text; rest !== '';) {
    const found = tables.reduce<ReturnType<Table>>((earlier, table) => earlier ?? table(rest), undefined);
    keys.push(...(found?.keys ?? standardKeys(rest[0])));
    rest = rest.slice(found?.length ?? 1);
  }
  return keys.filter(({ isIgnorable }) => !isIgnorable || flags & Flag.IgnoreNone);
}

function swapped(weight: number, flags: number): number {
  const ranges = SWAPS.filter(({ flag }) => flags & flag).flatMap((swap): (readonly number[])[] => [...swap.ranges]);
  return weight + (ranges.find(([first, last]) => weight >= first && weight <= last)?.[2] ?? 0);
}

function weightsAt(keys: readonly Key[], level: number, flags: number): number[] {
  const weights = keys.map((key) => key.weights[level]).filter(Boolean);
  if (level === 1 && flags & Flag.AccentsBackwards) return weights.toReversed();
  return level === 2 ? weights.map((weight) => swapped(weight, flags)) : weights;
}

const unitsOf = (text: string): number[] => Array.from({ length: text.length }, (_, index) => text.charCodeAt(index));

/** For a method that neither has tables nor reorders anything, how the standard one is to be applied. */
function standardCollation(level: number, method: CollationMethod | null): Collation | undefined {
  const flags = method?.flags ?? 0;
  const reorders = flags & (Flag.SwapCase | Flag.AccentsBackwards | Flag.SwapKana);
  if (reorders || method?.mainTable || method?.overrideTable) return undefined;
  return { level, keepsPunctuation: (flags & Flag.IgnoreNone) !== 0, foldsCase: (flags & Flag.FoldCase) !== 0 };
}

function weightsByLevel(original: string, level: number, method: CollationMethod): number[][] {
  const { flags } = method;
  const text = flags & Flag.FoldCase ? foldCase(original) : original.normalize('NFD');
  const keys = keysOfText(text, method, flags);
  return [...[0, 1, 2].map((depth) => weightsAt(keys, depth, flags)), unitsOf(text)].slice(0, Math.max(level, 0) + 1);
}

/** Bytes, as Latin-1, that sort as the text does: three for each weight, and three zeros between levels. */
export function sortKey(text: string, level: number, method: CollationMethod | null): string {
  const standard = standardCollation(level, method);
  const levels = standard
    ? collationForms(standard).map((form) => unitsOf(form(text)))
    : weightsByLevel(text, level, method!);
  const spell = (weight: number): string => String.fromCharCode(weight >> 16, (weight >> 8) & 0xff, weight & 0xff);
  return levels.map((weights) => weights.map((weight) => spell(weight + 1)).join('')).join(spell(0));
}

/** `CompareC` with a level and a method, which is the standard one if null. */
export function compareByMethod(left: string, right: string, level: number, method: CollationMethod | null): number {
  const standard = standardCollation(level, method);
  if (standard) return compareCollated(left, right, standard);
  return Math.sign(compareUnits(sortKey(left, level, method), sortKey(right, level, method)));
}

/** What one character, with its accents, is matched by under a method that has tables. */
export function matchingForm(level: number, method: CollationMethod): (character: string) => string {
  return (character) => {
    const keys = keysOfText(character.normalize('NFD'), method, method.flags | Flag.IgnoreNone);
    return [0, 1, 2]
      .slice(0, level + 1)
      .map((depth) => weightsAt(keys, depth, 0))
      .join(';');
  };
}
