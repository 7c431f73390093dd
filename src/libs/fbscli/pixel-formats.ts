// What the values of a bitmap's pixels mean on a given phone.
import type { StoredBitmap } from '../../formats/mbm/bitmap.js';
import type { Bitmap } from '../../graphics/bitmap.js';
import { DisplayMode, type PixelFormat, pixelFormat, SERIES_60_COLOR_256 } from '../../graphics/display-mode.js';
import { fromStored } from '../../graphics/stored-bitmap.js';
import { isEarlySeries60 } from '../../kernel/hardware.js';
import type { Kernel } from '../../kernel/kernel.js';

export function formatOn({ hardware }: Kernel, mode: DisplayMode): PixelFormat {
  return mode === DisplayMode.Color256 && isEarlySeries60(hardware) ? SERIES_60_COLOR_256 : pixelFormat(mode);
}

export function fromStoredOn(kernel: Kernel, stored: StoredBitmap): Bitmap {
  return fromStored(stored, (mode) => formatOn(kernel, mode));
}

/** The same colours, for a picture that was made without regard to the phone's palette. */
export function inFormatOf(kernel: Kernel, bitmap: Bitmap): Bitmap {
  const format = formatOn(kernel, bitmap.mode);
  return bitmap.format === format ? bitmap : bitmap.converted(bitmap.mode, format);
}
