import { expect, it } from 'vitest';
import { ByteWriter } from '../byte-writer.js';
import { refusedMutations } from '../mutations.test-support.js';
import { binarySvgToText } from './binary-svg.js';
import { FIRST_MIF_ID, readMifEntry, writeMif } from './mif.js';

const fixed = (...values) => values.map((value) => value * 0x10000);
const END = 1000;

function binarySvg(magic = 0x03fa56ce) {
  const writer = new ByteWriter().u32(magic);
  writer
    .u8(0)
    .u16(26)
    .u8(1)
    .words(fixed(100))
    .u16(88)
    .words(fixed(0, 0, 8, 4.5))
    .u16(END);
  writer.u8(31).u16(0).u8(0).u32(0x102030).u16(1).u32(0x1ffffff);
  writer.u16(66).words([...fixed(1, 2, 3, 4, 5, 6), 0]);
  writer
    .u16(78)
    .u16(3)
    .bytes([0, 1, 4])
    .u16(4)
    .words(fixed(0, 0, 2, -1))
    .u16(END);
  writer.u8(34).u16(111).u32(500).u8(0).u16(END).u8(254).u8(254);
  writer.u8(25).u16(0).u8(1).u8(2).utf16('g').u16(49).u8(1).words(fixed(3)).u16(65).u8(6).utf16('a<b').u16(END);
  return writer.u8(254).u8(254).u8(255).finish();
}

it('turns binary SVG into text, without its animations', () => {
  expect(binarySvgToText(binarySvg())).toBe(
    '<svg width="100%" viewBox="0 0 8 4.5">' +
      '<path fill="rgb(16,32,48)" stroke="none" transform="matrix(1 4 2 5 3 6)" d="M0 0L2 -1Z"></path>' +
      '<text fill="url(#g)" x="3">a&#60;b</text></svg>',
  );
});

it('swaps red and blue in the older dialect', () => {
  expect(binarySvgToText(binarySvg(0x03fa56cd))).toContain('rgb(48,32,16)');
});

it('gives an icon and its mask the same drawing', () => {
  const file = writeMif([Buffer.from('first'), Buffer.from('second')]);
  const texts = [0, 1, 2, 3].map((index) => Buffer.from(readMifEntry(file, FIRST_MIF_ID + index).data).toString());
  expect(texts).toEqual(['first', 'first', 'second', 'second']);
  expect([readMifEntry(file, FIRST_MIF_ID + 4), readMifEntry(file, 0)]).toEqual([undefined, undefined]);
});

it('points to the MBM file for a bitmap', () => {
  const file = new ByteWriter().words([0x34232342, 2, 16, 2, 0, 0, -1, 0]).finish();
  expect([0, 1].map((index) => readMifEntry(file, FIRST_MIF_ID + index).mbmIndex)).toEqual([0, 1]);
});

it('refuses damaged files cleanly', () => {
  expect(refusedMutations(binarySvg(), binarySvgToText)).toBeGreaterThan(100);
  expect(refusedMutations(writeMif([binarySvg()]), (bytes) => readMifEntry(bytes, FIRST_MIF_ID))).toBeGreaterThan(100);
});
