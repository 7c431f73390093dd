import { expect, it } from 'vitest';
import { formatDuration, millisecondsOf } from './duration.js';

it.each([
  ['5s', 5000],
  [' 1.5 Hours ', 5_400_000],
  ['250ms', 250],
  ['2m', 120_000],
  ['1 day', 86_400_000],
  [40, 40],
])('reads %s', (duration, milliseconds) => {
  expect(millisecondsOf(duration)).toBe(milliseconds);
});

it.each(['5', 'soon', '-1s', '5 fortnights', '', -1, NaN])('refuses "%s"', (duration) => {
  expect(() => millisecondsOf(duration)).toThrow('is not a length of time');
});

it('writes the largest unit that fits', () => {
  expect([0, 0.256, 5000, 90_000].map(formatDuration)).toEqual(['0 ms', '0.26 ms', '5 s', '1.5 min']);
});
