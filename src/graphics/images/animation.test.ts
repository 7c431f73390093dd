import { expect, it } from 'vitest';
import { DisplayMode } from '../display-mode.js';
import { rectAt } from '../geometry.js';
import { bitmapOf, rowsOf } from '../pictures.test-support.js';
import { composed } from './animation.js';
import { overWhite } from './transform.js';

const frame = (row, left, disposal) => ({
  bitmap: bitmapOf([row]),
  rect: rectAt(left, 0, row.length, 1),
  overallSize: { width: 3, height: 1 },
  delayMicroseconds: 0,
  disposal,
});

it.each([
  ['keep', 'rb#'],
  ['background', 'r.#'],
  ['previous', 'rr#'],
])('disposes of a frame by %s', (disposal, last) => {
  const frames = [frame('rrr', 0, 'keep'), frame('b', 1, disposal), frame('#', 2)];
  const shown = [1, 2].flatMap((index) => rowsOf(overWhite(composed(frames, index), DisplayMode.Color16MU)));
  expect(shown).toEqual(['rbr', last]);
});
