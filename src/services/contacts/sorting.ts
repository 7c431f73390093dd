// The order of names in a phone's lists: by letter first, then by accent, then by case. Spaces and signs count.
import { type ContactItem, textOfType } from './contact.js';

export interface SortKey {
  readonly fieldType: number;
  readonly descending: boolean;
}

const PLAIN_LETTERS: Readonly<Record<string, string>> = {
  æ: 'ae',
  œ: 'oe',
  ß: 'ss',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  ł: 'l',
  ı: 'i',
};
/** Sorts before any text, so that a shorter name comes before a longer one that it begins. */
const FIELD_END = '\u0001';
const LEVEL_END = '\u0000';

/** Without case or accents, as searches compare. */
export function folded(text: string): string {
  const lower = text.toLowerCase();
  if (/^[ -~]*$/.test(lower)) return lower;
  return lower
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[æœßøđðłı]/g, (letter) => PLAIN_LETTERS[letter]);
}

/** A string that compares with `<` as the texts do on a phone. Empty texts are passed over. */
export function collationKey(texts: readonly string[]): string {
  const text = texts.filter((part) => part !== '').join(FIELD_END);
  const lowerCaseFirst = text.replace(/\p{Ll}/gu, ' ');
  return [folded(text), text.toLowerCase().normalize('NFD'), lowerCaseFirst].join(LEVEL_END);
}

export function compareKeys(one: string, other: string): number {
  return one < other ? -1 : one > other ? 1 : 0;
}

/** As `CContactDatabase::SortL`: each key settles the ties of the one before. */
export function sortedItems(items: readonly ContactItem[], order: readonly SortKey[]): ContactItem[] {
  const keyed = items.map((item) => ({
    item,
    keys: order.map(({ fieldType }) => collationKey([textOfType(item, fieldType)])),
  }));
  keyed.sort((one, other) => {
    const index = one.keys.findIndex((key, position) => key !== other.keys[position]);
    return index < 0 ? 0 : compareKeys(one.keys[index], other.keys[index]) * (order[index].descending ? -1 : 1);
  });
  return keyed.map(({ item }) => item);
}
