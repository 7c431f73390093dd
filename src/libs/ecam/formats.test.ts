import { expect, it } from 'vitest';
import { fromCalendar } from '../../formats/symbian-time.js';
import { Bitmap } from '../../graphics/bitmap.js';
import { difference, rgb } from '../../graphics/color.js';
import { decodeImage } from '../../graphics/images/decode.js';
import { formatL, MOVING_FORMATS, STILL_FORMATS } from './formats.js';

const RED = rgb(255, 0, 0);
const SHOT = { quality: 90, model: 'Nokia N73', time: fromCalendar({ year: 2007, month: 6, day: 15 }) };
const picture = new Bitmap({ width: 2, height: 2 });
picture.fill(RED);

it.each([
  [0x4, [0, 0xf8, 0, 0xf8, 0, 0xf8, 0, 0xf8]],
  [0x800, [82, 82, 82, 82, 90, 240]],
  [0x1000, [90, 82, 240, 82, 90, 82, 240, 82]],
])('lays out red in format %i', (bit, bytes) => {
  expect([...formatL(MOVING_FORMATS, bit).encode(picture, SHOT)]).toEqual(bytes);
});

it('gives an Exif picture that decodes and says when it was taken', () => {
  const bytes = formatL(STILL_FORMATS, 0x20).encode(picture, SHOT);
  expect(difference(decodeImage(bytes)[0].bitmap.colorAt(0, 0), RED)).toBeLessThan(8);
  expect(bytes.toString('latin1')).toContain('Nokia N73\u00002007:06:15 00:00:00');
});
