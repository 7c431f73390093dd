// The order of names in a phone's lists: by letter first, then by accent, then by case. Spaces and signs count.
import { baseLetters } from '../../formats/unicode.js';

export interface SortKey {
  readonly fieldType: number;
  readonly descending: boolean;
}

/** Sorts before any text, so that a shorter name comes before a longer one that it begins. */
const FIELD_END = '\u0001';
const LEVEL_END = '\u0000';

/** A string that compares with `<` as the texts do on a phone. Empty texts are passed over. */
export function collationKey(texts: readonly string[]): string {
  const text = texts.filter((part) => part !== '').join(FIELD_END);
  const lowerCaseFirst = text.replace(/\p{Ll}/gu, ' ');
  return [baseLetters(text), text.toLowerCase().normalize('NFD'), lowerCaseFirst].join(LEVEL_END);
}
