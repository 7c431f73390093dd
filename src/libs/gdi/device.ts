// What the screen device and bitmap devices have in common: a grid of pixels of some physical size.
import { declareExports, HostState } from '../../abi/index.js';
import type { Bitmap } from '../../graphics/bitmap.js';
import type { DisplayMode } from '../../graphics/display-mode.js';
import { contains, encloses, heightOf, sameSize, sizeOf, widthOf } from '../../graphics/geometry.js';
import type { Rect, Size } from '../../graphics/geometry.js';
import { rescaled } from '../../graphics/twips.js';
import { KErrNotSupported } from '../../kernel/errors.js';
import { copyScanLine } from '../fbscli/scan-lines.js';
import { FontSource } from '../fbscli/typeface-store.js';
import type { DrawTarget } from './context.js';

export interface Surface extends DrawTarget {
  readonly size: Size;
  readonly twips: Size;
  readonly mode: DisplayMode;
  /** What it shows now. */
  pixels(): Bitmap;
}

export const surfaces = new HostState<Surface>('graphics device');

export class Device extends FontSource.extend('CBitmapDevice') {
  get surface(): Surface {
    return surfaces.of(this);
  }
}

/** False if the rectangles differ in size, or if either reaches outside its bitmap. */
export function samePixels(a: Bitmap, inA: Rect, b: Bitmap, inB: Rect): boolean {
  if (!sameSize(sizeOf(inA), sizeOf(inB)) || !encloses(a.bounds, inA) || !encloses(b.bounds, inB)) return false;
  for (let y = 0; y < heightOf(inA); y++) {
    for (let x = 0; x < widthOf(inA); x++) {
      if (a.colorAt(inA.left + x, inA.top + y) !== b.colorAt(inB.left + x, inB.top + y)) return false;
    }
  }
  return true;
}

const sizes = declareExports({ CBitmapDevice: Device });
/** For `implementedBy`. */
export const deviceSizeExports = sizes.declarations;

sizes.method('CBitmapDevice::DisplayMode() const', ({ surface }) => surface.mode);
sizes.method('CBitmapDevice::SizeInPixels() const -> TSize', ({ surface }) => surface.size);

const { method, declarations } = declareExports({ CBitmapDevice: Device });
/** For `implementedBy`. */
export const devicePixelExports = declarations;

method('CBitmapDevice::SizeInTwips() const -> TSize', ({ surface }) => surface.twips);
for (const [axis, side] of [
  ['Horizontal', 'width'],
  ['Vertical', 'height'],
] as const) {
  method(`CBitmapDevice::${axis}PixelsToTwips(int) const`, ({ surface }, pixels) =>
    rescaled(pixels, surface.size[side], surface.twips[side]),
  );
  method(`CBitmapDevice::${axis}TwipsToPixels(int) const`, ({ surface }, twips) =>
    rescaled(twips, surface.twips[side], surface.size[side]),
  );
}
method('CBitmapDevice::GetPixel(TRgb&, TPoint const&) const', ({ surface }, color, { x, y }) => {
  const bitmap = surface.pixels();
  if (contains(bitmap.bounds, x, y)) color.value = bitmap.colorAt(x, y);
});
method(
  'CBitmapDevice::GetScanLine(TDes8&, TPoint const&, int, TDisplayMode) const',
  (device, buffer, start, length, mode) => copyScanLine(buffer, device.surface.pixels(), start, length, mode),
);
// No device has a palette that can be changed, and Symbian then ignores SetPalette.
method('CBitmapDevice::PaletteAttributes(int&, int&) const', (_device, isModifiable, count) => {
  isModifiable.value = count.value = 0;
});
method('CBitmapDevice::GetPalette(CPalette*&) const', () => KErrNotSupported);
method('CBitmapDevice::SetPalette(CPalette*)', () => {});
