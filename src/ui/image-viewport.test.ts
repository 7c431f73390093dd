import { expect, it } from 'vitest';
import { rectAt } from '../graphics/geometry.js';
import { ImageViewport } from './image-viewport.js';

const viewportOf = (width, height) => new ImageViewport({ width, height }, { width: 100, height: 100 });

it.each([
  [20, 10, 1, 20],
  [110, 110, 1, 100],
  [112, 112, -2, 56],
  [1600, 800, -8, 100],
])('fits %ix%i at ratio %i', (width, height, ratio, shownWidth) => {
  expect(viewportOf(width, height)).toMatchObject({ ratio, size: { width: shownWidth }, isFitted: true });
});

it('zooms from 1:8 to 8:1 and no further', () => {
  const viewport = viewportOf(1600, 800);
  const ratios = [1, 1, 1, 1, 1, 1, 1, 1, -1].map((direction) => (viewport.zoom(direction), viewport.ratio));
  expect(ratios).toEqual([-8, -4, -2, 1, 2, 4, 8, 8, 4]);
});

it('pans by halves as far as an edge, and keeps its place through a turn', () => {
  const viewport = viewportOf(400, 200);
  for (const direction of [1, 1]) viewport.zoom(direction);
  viewport.pan(1, 0);
  expect(viewport.part).toEqual(rectAt(200, 50, 100, 100));
  viewport.pan(9, -9);
  expect(viewport.part).toEqual(rectAt(300, 0, 100, 100));
  viewport.turn(true);
  expect(viewport.part).toEqual(rectAt(100, 300, 100, 100));
  viewport.turn(false);
  expect(viewport.part).toEqual(rectAt(300, 0, 100, 100));
});
