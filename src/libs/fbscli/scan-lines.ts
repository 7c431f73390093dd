// Rows and columns of pixels, copied out to a program's buffer in the display mode that it asks for.
import type { Descriptor } from '../../abi/index.js';
import { Bitmap } from '../../graphics/bitmap.js';
import { WHITE } from '../../graphics/color.js';
import { isDisplayMode } from '../../graphics/display-mode.js';
import { contains } from '../../graphics/geometry.js';
import type { Point } from '../../graphics/geometry.js';
import { formatOn } from './pixel-formats.js';

/** As many of the `length` pixels as the bitmap has and the buffer holds. */
export function copyScanLine(
  buffer: Descriptor,
  bitmap: Bitmap,
  start: Point,
  length: number,
  mode: number,
  direction: 'row' | 'column' = 'row',
): void {
  if (!isDisplayMode(mode)) return;
  const format = formatOn(buffer.guest.kernel, mode);
  const { bits } = format;
  const available = direction === 'row' ? bitmap.width - start.x : bitmap.height - start.y;
  const count = Math.max(0, Math.min(length, available, Math.floor((buffer.maxLength * 8) / bits)));
  const line = new Bitmap({ width: count, height: 1 }, mode, undefined, format);
  for (let index = 0; index < count; index++) {
    const [x, y] = direction === 'row' ? [start.x + index, start.y] : [start.x, start.y + index];
    if (!contains(bitmap.bounds, x, y)) line.setColor(index, 0, WHITE);
    else if (mode === bitmap.mode) line.setValue(index, 0, bitmap.valueAt(x, y));
    else line.setColor(index, 0, bitmap.colorAt(x, y));
  }
  buffer.setBytes(line.bytes.subarray(0, Math.ceil((count * bits) / 8)));
}
