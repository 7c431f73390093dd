import { expect, it } from 'vitest';
import { clipped, splitLines } from './text-lines.js';

const monospace = { fit: (text, width) => Math.max(0, Math.min(text.length, width)), width: (text) => text.length };

function split(text, widths, wraps) {
  const { lines, rest } = splitLines(text, monospace, (line) => widths[line], wraps);
  return [...lines.map(({ start, length }) => text.slice(start, start + length)), text.slice(rest)];
}

it('wraps at spaces, to the width of each line', () => {
  expect(split('one two three four', [7, 5, 9])).toEqual(['one two', 'three', 'four', '']);
});

it('keeps empty lines, and says what found no room', () => {
  expect(split('a\n\nb\nc', [5, 5, 5])).toEqual(['a', '', 'b', 'c']);
});

it('gets on by a character at a time where not even one fits', () => {
  expect(split('ab', [0, 0, 0])).toEqual(['a', 'b', '']);
});

it('ends lines only at line breaks when it does not wrap', () => {
  expect(split('one two\nthree', [3, 3], false)).toEqual(['one two', 'three', '']);
});

it('clips in place, so the ellipsis always replaces something', () => {
  expect([clipped('abcdef', monospace, 4), clipped('abc', monospace, 9)]).toEqual(['abc…', 'ab…']);
});
