import { expect, it } from 'vitest';
import { fillNumbered, fillPosition, fillUnnumbered } from './placeholders.js';

it('fills a string and a number by kind', () => {
  expect(fillUnnumbered('%N copies of %U', 'Ada', 3)).toBe('3 copies of Ada');
});

it('leaves the placeholders that it was given nothing for', () => {
  expect(fillUnnumbered('%U has %N, %0N', -2)).toBe('%U has -2, %0N');
  expect(fillPosition('%1U before %0U', 1, 'B')).toBe('B before %0U');
});

it('takes a substitute literally', () => {
  expect(fillNumbered('%0U %1U', ['%1U $&', 'b'], [])).toBe('%1U $& b');
});

it('shares positions between strings and numbers, in any order of appearance', () => {
  expect(fillNumbered('%2U: %1N of %3N for %0U', ['a', 'b'], [1, 2])).toBe('b: 1 of 2 for a');
});

it('cuts a string to its limit', () => {
  expect(fillUnnumbered('Delete %U[5]?', 'Lovelace')).toBe('Delete Love…?');
  expect(fillUnnumbered('Delete %U[5]?', 'Ada')).toBe('Delete Ada?');
});
