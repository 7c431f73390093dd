// The three ways in which Symbian compares text: exactly, folded and collated.
import { baseLetters, compareCollated, compareUnits, foldCase, foldUnits } from '../../../formats/unicode.js';

export interface Comparison {
  /** The form in which two texts are equal if they match. Exact comparison has none. */
  readonly transform?: (text: string) => string;
  compare(left: string, right: string): number;
}

function by(transform: (text: string) => string): Comparison {
  return { transform, compare: (left, right) => compareUnits(transform(left), transform(right)) };
}

const EXACT: Comparison = { compare: compareUnits };
const WIDE = { '': EXACT, F: by(foldCase), C: { transform: baseLetters, compare: compareCollated } };
/** Eight-bit text has one table for both, which drops accents as well as case. */
const NARROW = { '': EXACT, F: by(foldUnits), C: by(foldUnits) };

/** `suffix` is the end of the function's name, as in `CompareF`. */
export function comparison(suffix: '' | 'F' | 'C', unitSize: number): Comparison {
  return (unitSize === 1 ? NARROW : WIDE)[suffix];
}

/** The form that searching compares at a collation level. */
export function searchForm(level: number): (text: string) => string {
  return level <= 0 ? baseLetters : level === 1 ? foldCase : (text) => text.normalize('NFD');
}
