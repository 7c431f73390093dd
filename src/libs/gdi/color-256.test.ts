import { expect, it } from 'vitest';
import { uint32 } from '../../abi/index.js';
import { ON_EKA1, runGuest } from '../test-guest.js';

const MANY = 'TColor256Util::Color256(unsigned char*, TRgb const*, int) const';

it.each([
  ['Symbian 9', undefined, [0xffff0000, 0xff0000ff], [5, 220]],
  ['Symbian 7.0s', ON_EKA1, [0x0000ff, 0xff0000], [35, 210]],
])('numbers red and blue by the palette of %s', (_name, options, colors, expected) =>
  runGuest(function* (guest, call) {
    const tables = (yield* call('TColor256Util::Default()')) >>> 0;
    const [source, indices] = [guest.allocL(8), guest.allocL(2)];
    colors.forEach((color, index) => guest.write(uint32, source + 4 * index, color));
    yield* call(MANY, tables, indices, source, 2);
    expect([...guest.memory.readable(indices, 2)]).toEqual(expected);
    expect(expected.map((index) => guest.memory.readU32(tables + 4 * index))).toEqual([0x0000ff, 0xff0000]);
  }, options),
);

it("numbers colours by a program's own palette", () =>
  runGuest(function* (guest, call) {
    const [palette, tables] = [yield* call('CPalette::NewL(int)', 3), guest.allocL(5120)];
    yield* call('CPalette::SetEntry(int, TRgb const&)', palette, 2, guest.temporary(uint32, 0xff2040e0));
    yield* call('TColor256Util::Construct(CPalette const&)', tables, palette);
    expect(yield* call('TColor256Util::Color256(TRgb) const', tables, 0xff0000ff)).toBe(2);
    expect(yield* call('TColor256Util::Color256(TRgb) const', tables, 0xff800000)).toBe(0);
  }));
