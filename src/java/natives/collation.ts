// java.text.Collator's keys, from the rules by which the phone sorts.
import { baseLetters, foldCase } from '../../formats/unicode.js';
import { natives } from '../api.js';

function caseMarks(text: string): string {
  return Array.from(text.normalize('NFD'), (letter) => (letter === letter.toLowerCase() ? 'a' : 'b')).join('');
}

/** What counts at each strength: letters, accents, case, and the very characters. */
const LEVELS = [baseLetters, foldCase, caseMarks, (text: string): string => text];

export const collationNatives = natives('java/text/Collator', {
  'keyOf(String, int)': (text: string, strength: number) =>
    LEVELS.slice(0, strength + 1)
      .map((level) => level(text))
      .join('\0'),
});
