import { expect, it } from 'vitest';
import { ELayoutEmpty as _, ELayoutP, rectFromCoordinates } from './coordinates.js';

const parent = { left: 10, top: 20, right: 110, bottom: 220 };
const place = ([left, top, right, bottom, width, height]) =>
  Object.values(rectFromCoordinates(parent, { left, top, right, bottom, width, height }));

it.each([
  ['a corner and a size', [1, 2, _, _, 30, 40], [11, 22, 41, 62]],
  ['far margins and a size', [_, _, 5, 6, 30, 40], [75, 174, 105, 214]],
  ['four margins', [1, 2, 3, 4, _, _], [11, 22, 107, 216]],
  ["a size measured from the parent's", [0, 0, _, _, ELayoutP - 10, ELayoutP], [10, 20, 100, 220]],
  ['nothing', [0, 0, 0, 0, 0, 0], [10, 20, 110, 220]],
])('places a rectangle by %s', (_name, coordinates, edges) => {
  expect(place(coordinates)).toEqual(edges);
});
