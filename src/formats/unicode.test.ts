import { expect, it } from 'vitest';
import { SeededRandom } from './seeded-random.js';
import {
  baseLetters,
  compareCollated,
  findTransformed,
  foldCase,
  foldUnits,
  matchWildcards,
  upperCase,
} from './unicode.js';

it('keeps the length when it changes case or folds', () => {
  expect([upperCase('straße é'), foldUnits('Éa\u00a0Ж')]).toEqual(['STRAßE É', 'ea ж']);
});

it('collates by letter, then accent, then case, ignoring punctuation', () => {
  const sorted = ['a c', 'Ab', 'áb', 'ab', 'b', 'Æb'].sort(compareCollated);
  expect(sorted).toEqual(['ab', 'Ab', 'áb', 'a c', 'Æb', 'b']);
  expect(compareCollated('résumé', 'RESUME', { level: 0 })).toBe(0);
});

it('finds folded text at its original position, and not half a character', () => {
  expect(findTransformed('éé Café', 'CAFÉ', foldCase)).toEqual({ position: 3, length: 4 });
  expect(findTransformed('Café', 'cafe', foldCase)).toBeUndefined();
  expect(findTransformed('Café', 'cafe', baseLetters)).toEqual({ position: 0, length: 4 });
});

it.each([
  ['*ijk*', 8],
  ['*i?k*', 8],
  ['ijk*', -1],
  ['abcd', -1],
  ['*i*mn*', 8],
  ['abcdef*', 0],
  ['*', 0],
  ['*y*', 24],
  ['*i??k*', -1],
  ['*yz', 24],
  ['', -1],
])('matches %j against the alphabet at %i', (pattern, position) => {
  expect(matchWildcards('abcdefghijklmnopqrstuvwxyz', pattern)).toBe(position);
});

it('matches whatever the equivalent regular expression does', () => {
  const random = new SeededRandom(1);
  const word = (letters) => Array.from({ length: random.below(7) }, () => random.pick(letters)).join('');
  for (let round = 0; round < 3000; round++) {
    const [text, pattern] = [word('ab'), word('ab*?')];
    const expected = new RegExp(`^${pattern.replaceAll('?', '.').replaceAll('*', '.*')}$`).test(text);
    expect(matchWildcards(text, pattern) >= 0, `${text} ${pattern}`).toBe(expected);
  }
});
