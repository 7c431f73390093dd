import { expect, it } from 'vitest';
import { SeededRandom } from '../../formats/seeded-random.js';
import { Bitmap } from '../bitmap.js';
import { DisplayMode } from '../display-mode.js';
import { bitmapOf, rowsOf } from '../pictures.test-support.js';
import { decodeWireless, encodeWireless, wirelessFormatOf } from './wireless.js';

it.each([
  ['ota', [0, 3, 2, 1, 0b100_011_00]],
  ['wbmp', [0, 0, 3, 2, 0b011_00000, 0b100_00000]],
])('reads and writes %s', (format, bytes) => {
  expect([...encodeWireless(bitmapOf(['#..', '.##']), format)]).toEqual(bytes);
  expect(rowsOf(decodeWireless(Uint8Array.from(bytes), format))).toEqual(['#..', '.##']);
});

it.each(['ota', 'wbmp'])('gets back any %s that it wrote, and knows one that is cut short for none', (format) => {
  const random = new SeededRandom(9);
  for (let round = 0; round < 40; round++) {
    const bitmap = new Bitmap({ width: 1 + random.below(300), height: 1 + random.below(9) }, DisplayMode.Gray2);
    bitmap.bytes.set(random.bytes(bitmap.bytes.length));
    const bytes = encodeWireless(bitmap, format);
    expect([wirelessFormatOf(bytes), wirelessFormatOf(bytes.subarray(0, -1))]).toEqual([format, undefined]);
    expect(rowsOf(decodeWireless(bytes, format))).toEqual(rowsOf(bitmap));
  }
});
