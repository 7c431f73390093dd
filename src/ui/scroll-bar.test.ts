import { expect, it } from 'vitest';
import { rectAt } from '../graphics/geometry.js';
import { testLook } from './look.test-support.js';
import { layOutScrollBar, scrolledByStylus } from './scroll-bar.js';

// Its thumb is from 40 to 60, and each row is 2 pixels of the track.
const bar = () => layOutScrollBar(testLook(), rectAt(0, 0, 100, 100), { total: 50, shown: 10, first: 20 });

it.each([
  ['stays while the thumb is held', 45, 45, 20],
  ['follows the thumb', 45, 55, 25],
  ['stops at the end', 45, 300, 40],
  ['stops at the start', 45, -50, 0],
  ['turns a page forward for a tap below the thumb', 60, 90, 30],
  ['turns a page back for a tap above it', 39, 39, 10],
])('%s', (_name, from, y, first) => {
  expect(scrolledByStylus(bar(), from, y)).toBe(first);
});
