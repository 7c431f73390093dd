// TRgb, TDisplayModeUtils and CPalette.
import { CBase, declareExports, type Guest, int32, Ref, TRgb, uint32 } from '../../abi/index.js';
import { difference, withAlpha } from '../../graphics/color.js';
import type { Color } from '../../graphics/color.js';
import { bitsPerPixel, DisplayMode, isDisplayMode, pixelFormat } from '../../graphics/display-mode.js';
import { nearestIndex } from '../../graphics/palette.js';
import { KErrArgument, KErrNotSupported } from '../../kernel/errors.js';
import { Leave, Panic } from '../../kernel/failures.js';
import { formatOn } from '../fbscli/pixel-formats.js';

export class Palette extends CBase.extend('CPalette', { array: ['iArray', uint32], count: ['iNumEntries', int32] }) {
  get colors(): Color[] {
    return Array.from({ length: this.count }, (_, index) => this.entry(index).value);
  }

  entry(index: number): Ref<Color> {
    if (index < 0 || index >= this.count) throw new Panic('CPalette', KErrArgument, `it has no entry ${index}`);
    return new Ref(this.guest, this.array + index * TRgb.size, TRgb);
  }
}

const { method, func, declarations } = declareExports({ CPalette: Palette });
export const colorExports = declarations;

const { Rgb: _, Color16MA, Color16MAP, Color16MU, ...INDEXED_BY_INT } = DisplayMode;

for (const [name, mode] of Object.entries(INDEXED_BY_INT) as [keyof typeof INDEXED_BY_INT, DisplayMode][]) {
  func(`TRgb::${name}(int) -> TRgb`, (value, { kernel }) =>
    formatOn(kernel, mode).decode(value & ((1 << bitsPerPixel(mode)) - 1)),
  );
  method(`TRgb::${name}() const`, (color, { kernel }) => formatOn(kernel, mode).encode(color));
}
func('TRgb::Color16MU(int) -> TRgb', (value) => pixelFormat(Color16MU).decode(value));
method('TRgb::Color16MU() const', (color) => color & 0xffffff);
for (const [name, mode] of [
  ['Color16MA', Color16MA],
  ['Color16MAP', Color16MAP],
  ['_Color16MAP', Color16MAP],
] as const) {
  func(`TRgb::${name}(unsigned int)`, (value) => pixelFormat(mode).decode(value));
  method(`TRgb::${name}() const`, (color) => pixelFormat(mode).encode(color));
}
for (const [index, channel] of (['Blue', 'Green', 'Red', 'Alpha'] as const).entries()) {
  method(`TRgb::Set${channel}(int)`, (color, level, { memory }) => memory.write8(color.address + index, level));
}
method('TRgb::Difference(TRgb const&) const', difference);

function depthOf(mode: number): number {
  return isDisplayMode(mode) && mode !== DisplayMode.Rgb ? bitsPerPixel(mode) : 0;
}

export function colorCount(mode: number): number {
  return depthOf(mode) === 0 ? 0 : 1 << Math.min(24, depthOf(mode));
}

func('TDisplayModeUtils::IsDisplayModeColor(TDisplayMode)', (mode) => mode >= DisplayMode.Color16);
func('TDisplayModeUtils::IsDisplayModeValid(TDisplayMode)', (mode) => mode === 0 || isDisplayMode(mode));
func('TDisplayModeUtils::NumDisplayModeBitsPerPixel(TDisplayMode)', depthOf);
func('TDisplayModeUtils::NumDisplayModeColors(TDisplayMode)', colorCount);

function createPaletteL(count: number, colorOf: (index: number) => Color, guest: Guest): Palette {
  if (count <= 0) throw new Leave(KErrArgument);
  const palette = guest.createL(Palette);
  guest.cleanup.push(palette);
  Object.assign(palette, { array: guest.allocL(count * uint32.size), count });
  guest.cleanup.pop();
  for (let index = 0; index < count; index++) palette.entry(index).value = colorOf(index);
  return palette;
}

func('CPalette::NewL(int)', (count, guest) => createPaletteL(count, () => withAlpha(0), guest));
func('CPalette::NewDefaultL(TDisplayMode)', (mode, guest) => {
  if (!isDisplayMode(mode) || bitsPerPixel(mode) > 8) throw new Leave(KErrNotSupported);
  return createPaletteL(colorCount(mode), formatOn(guest.kernel, mode).decode, guest);
});
method('CPalette::CPalette()', (palette) => Object.assign(palette, { array: 0, count: 0 }));
method('CPalette::~CPalette()', (palette, guest) => guest.heap.free(palette.array));
method('CPalette::Clear()', (palette) => {
  for (let index = 0; index < palette.count; index++) palette.entry(index).value = withAlpha(0);
});
method('CPalette::GetEntry(int) const -> TRgb', (palette, index) => palette.entry(index).value);
method('CPalette::SetEntry(int, TRgb const&)', (palette, index, color) => (palette.entry(index).value = color));
method('CPalette::NearestIndex(TRgb const&) const', ({ colors }, color) => nearestIndex(colors, color));
method('CPalette::NearestEntry(TRgb const&) const -> TRgb', ({ colors }, color) => colors[nearestIndex(colors, color)]);
method('CPalette::GetDataPtr(int, int, TPtr8&)', (palette, first, count, pointer) =>
  pointer.pointAtWritable(palette.entry(first).address, count * uint32.size, count * uint32.size),
);
