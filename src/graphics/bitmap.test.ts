import { expect, it } from 'vitest';
import { SeededRandom } from '../formats/seeded-random.js';
import { Bitmap } from './bitmap.js';
import { rgb } from './color.js';
import { DisplayMode, pixelFormat } from './display-mode.js';
import { rectAt } from './geometry.js';
import { PALETTE_256 } from './palette.js';
import { Region } from './region.js';

const ORANGE = rgb(0xff, 0x99, 0x00);

it.each([
  ['Gray2', 4, [0b10]],
  ['Gray4', 4, [0b1000]],
  ['Gray16', 4, [0x90]],
  ['Gray256', 8, [0, 0x9f]],
  ['Color16', 4, [0x60]],
  ['Color256', 8, [0, 23]],
  ['Color4K', 12, [0, 0, 0x90, 0x0f]],
  ['Color64K', 12, [0, 0, 0xc0, 0xfc]],
  ['Color16M', 24, [0, 0, 0, 0x00, 0x99, 0xff]],
  ['Color16MU', 20, [0, 0, 0, 0, 0x00, 0x99, 0xff, 0xff]],
])('stores the second of five pixels in %s as Symbian does', (name, stride, bytes) => {
  const bitmap = new Bitmap({ width: 5, height: 1 }, DisplayMode[name]);
  bitmap.setColor(1, 0, ORANGE);
  expect([bitmap.stride, [...bitmap.bytes.subarray(0, bytes.length)]]).toEqual([stride, bytes]);
});

it.each(['Gray2', 'Gray4', 'Gray16', 'Gray256', 'Color16', 'Color256', 'Color4K', 'Color64K'])(
  'turns every %s value into a colour and back',
  (name) => {
    const { bits, decode, encode } = pixelFormat(DisplayMode[name]);
    const values = Array.from({ length: name === 'Color4K' ? 4096 : 1 << bits }, (_, value) => value);
    expect(values.filter((value) => encode(decode(value)) !== value)).toEqual([]);
  },
);

it('has the ramps of the 256-colour palette between the halves of its cube', () => {
  const entries = [107, 108, 113, 127, 128, 147, 148].map((index) => PALETTE_256.colors[index] & 0xffffff);
  expect(entries).toEqual([0xffff66, 0x111111, 0x110000, 0x000077, 0x000088, 0xeeeeee, 0x000099]);
});

it('premultiplies alpha in that mode only', () => {
  const bitmap = Bitmap.fromRgba({ width: 1, height: 1, data: Uint8Array.of(255, 0, 100, 51) });
  const premultiplied = bitmap.converted(DisplayMode.Color16MAP);
  expect(premultiplied.valueAt(0, 0)).toBe(rgb(51, 0, 20, 51));
  expect([...premultiplied.toRgba().data]).toEqual([255, 0, 100, 51]);
});

it('lives in the storage that it is given', () => {
  const memory = new Uint8Array(16);
  new Bitmap({ width: 1, height: 1 }, DisplayMode.Color16MU, memory.subarray(8)).fill(ORANGE);
  expect([...memory.subarray(7, 13)]).toEqual([0, 0x00, 0x99, 0xff, 0xff, 0]);
});

it('keeps a region equal to the set of its pixels, in rectangles that never overlap', () => {
  const random = new SeededRandom(1);
  const grid = Array.from({ length: 144 }, (_, index) => [index % 12, Math.floor(index / 12)]);
  let region = Region.EMPTY;
  let expected = grid.map(() => false);
  for (let round = 0; round < 150; round++) {
    const other = Region.of(rectAt(random.below(7), random.below(7), random.below(7), random.below(7)));
    const [name, combine] = random.pick([
      ['union', (a, b) => a || b],
      ['union', (a, b) => a || b],
      ['subtract', (a, b) => a && !b],
      ['intersect', (a, b) => a && b],
    ]);
    region = round % 5 === 0 ? region[name](other).tidied() : region[name](other);
    expected = grid.map(([x, y], index) => combine(expected[index], other.contains(x, y)));
    const counts = grid.map(([x, y]) => region.rects.filter((rect) => Region.of(rect).contains(x, y)).length);
    expect(counts).toEqual(expected.map(Number));
  }
});
