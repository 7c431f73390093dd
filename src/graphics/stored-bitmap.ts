// Between bitmaps and the plain data of MBM files.
import type { ColorKind, StoredBitmap } from '../formats/mbm/bitmap.js';
import { Bitmap } from './bitmap.js';
import { bitsPerPixel, DisplayMode, type PixelFormat, pixelFormat } from './display-mode.js';
import type { Size } from './geometry.js';

const STORABLE_MODES = Object.values(DisplayMode).filter((mode) => mode !== DisplayMode.Rgb);

function colorKindOf(mode: DisplayMode): ColorKind {
  if (mode === DisplayMode.Color16MA) return 'alpha';
  if (mode === DisplayMode.Color16MAP) return 'premultiplied';
  return mode <= DisplayMode.Gray256 ? 'gray' : 'color';
}

/** `formatOf` is for a phone that has a palette of its own. */
export function fromStored(stored: StoredBitmap, formatOf: (mode: DisplayMode) => PixelFormat = pixelFormat): Bitmap {
  const mode = STORABLE_MODES.find(
    (each) => colorKindOf(each) === stored.colorKind && bitsPerPixel(each) === stored.bitsPerPixel,
  );
  const bitmap = new Bitmap(stored, mode, undefined, mode && formatOf(mode));
  bitmap.bytes.set(stored.pixels);
  return bitmap;
}

/** The result shares the bitmap's pixels. */
export function toStored({ width, height, mode, bytes }: Bitmap, twips: Size = { width: 0, height: 0 }): StoredBitmap {
  return { width, height, twips, bitsPerPixel: bitsPerPixel(mode), colorKind: colorKindOf(mode), pixels: bytes };
}
