import { expect, it } from 'vitest';
import { wordAt } from '../byte-reader.js';
import { refusedMutations } from '../mutations.test-support.js';
import { SeededRandom } from '../seeded-random.js';
import { rowBytes } from './bitmap.js';
import { readMbm, writeMbm } from './mbm.js';
import { Compression, expand } from './run-length.js';

const COMPRESSION_OFFSET = 56;

/** Runs of random length, with the bits that a depth does not store set as a reader sets them. */
function streaky(bitsPerPixel, colorKind) {
  const random = new SeededRandom(bitsPerPixel);
  const unit = Math.max(1, Math.ceil(bitsPerPixel / 8));
  const pixels = new Uint8Array(rowBytes(101, bitsPerPixel) * 40);
  let value = random.bytes(unit);
  for (let at = 0; at < pixels.length; at += unit) {
    if (random.below(at < 200 * unit ? 1 : 60) === 0 && at < pixels.length / 2) value = random.bytes(unit);
    if (bitsPerPixel === 12) value[1] &= 0xf;
    if (bitsPerPixel === 32 && colorKind === 'color') value[3] = 0xff;
    pixels.set(value, at);
  }
  return { width: 101, height: 40, twips: { width: 1515, height: 600 }, bitsPerPixel, colorKind, pixels };
}

it.each([
  [1, 'gray', Compression.Byte],
  [2, 'gray', Compression.Byte],
  [4, 'color', Compression.Byte],
  [8, 'color', Compression.Byte],
  [12, 'color', Compression.TwelveBit],
  [16, 'color', Compression.SixteenBit],
  [24, 'color', Compression.Rgb],
  [32, 'color', Compression.PaddedRgb],
  [32, 'alpha', Compression.Argb],
])('writes and reads %i-bit %s, packed or not', (bitsPerPixel, colorKind, compression) => {
  const bitmap = streaky(bitsPerPixel, colorKind);
  const [packed, plain] = [writeMbm([bitmap]), writeMbm([bitmap], { compress: false })];
  expect([wordAt(packed, COMPRESSION_OFFSET), wordAt(plain, COMPRESSION_OFFSET)]).toEqual([
    compression,
    Compression.None,
  ]);
  expect(readMbm(packed).bitmap(0)).toEqual(bitmap);
  expect(readMbm(plain).bitmap(0)).toEqual(bitmap);
});

it.each([
  [Compression.Byte, [2, 7, 0xfe, 1, 2], [7, 7, 7, 1, 2]],
  [Compression.TwelveBit, [0x34, 0x12], [0x34, 0x02, 0x34, 0x02]],
  [Compression.SixteenBit, [1, 5, 6, 0xff, 7, 8], [5, 6, 5, 6, 7, 8]],
  [Compression.PaddedRgb, [0x7f, 1, 2, 3], [1, 2, 3, 0xff, 1, 2, 3, 0xff]],
])('expands coding %i', (compression, packed, pixels) => {
  expect([...expand(Uint8Array.from(packed), compression, pixels.length)]).toEqual(pixels);
});

it('starts with the UIDs and checksum of an MBM file, and numbers its bitmaps', () => {
  const file = writeMbm([streaky(1, 'gray'), streaky(8, 'gray')]);
  expect([0, 4, 8, 12].map((offset) => wordAt(file, offset))).toEqual([0x10000037, 0x10000042, 0, 0x47396439]);
  const mbm = readMbm(file);
  expect([mbm.count, mbm.bitmap(1).bitsPerPixel, mbm.bitmap(2), mbm.bitmap(-1)]).toEqual([2, 8, undefined, undefined]);
});

it('refuses other files, and damaged ones cleanly', () => {
  expect(() => readMbm(Buffer.from('BM and so on'))).toThrow('not an MBM bitmap file');
  expect(refusedMutations(writeMbm([streaky(1, 'gray')]), (bytes) => readMbm(bytes).bitmap(0))).toBeGreaterThan(100);
});
