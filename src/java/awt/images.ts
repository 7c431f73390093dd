// epocuke.awt.PhoneImage: the pixels of an image.
import { InputError } from '../../formats/input-error.js';
import { LIMITS } from '../../formats/limits.js';
import { Bitmap } from '../../graphics/bitmap.js';
import type { Color } from '../../graphics/color.js';
import { DisplayMode } from '../../graphics/display-mode.js';
import { heightOf, intersection, isEmpty, type Rect, rectAt, topLeftOf, widthOf } from '../../graphics/geometry.js';
import { reoriented } from '../../graphics/images/transform.js';
import { Painter } from '../../graphics/painter.js';
import { DrawMode } from '../../graphics/raster.js';
import { awaitHost, JavaError, type JavaObject, type JavaTask, type JavaThread, natives } from '../api.js';
import { unsignedBytes } from '../conversions.js';
import type { Surface } from './surface.js';

export interface Image extends JavaObject {
  host: Picture | undefined;
  width: number;
  height: number;
}

const CYCLES_PER_PIXEL = 4;
const CYCLES_PER_DECODED_PIXEL = 40;

function upright({ left, top, right, bottom }: Rect): Rect {
  return rectAt(Math.min(left, right), Math.min(top, bottom), Math.abs(right - left), Math.abs(bottom - top));
}

/** Where `part` of the area `from` lands when that is stretched over `to`. Either may have its sides swapped. */
function stretched(part: Rect, from: Rect, to: Rect): Rect {
  const x = (at: number): number => to.left + Math.round(((at - from.left) * widthOf(to)) / widthOf(from));
  const y = (at: number): number => to.top + Math.round(((at - from.top) * heightOf(to)) / heightOf(from));
  return { left: x(part.left), top: y(part.top), right: x(part.right), bottom: y(part.bottom) };
}

export class Picture implements Surface {
  constructor(readonly bitmap: Bitmap) {}

  get heapBytes(): number {
    return this.bitmap.bytes.length;
  }

  draw(draw: (painter: Painter) => void): void {
    draw(new Painter(this.bitmap));
  }

  /** What `from` takes in beyond the picture is not drawn. */
  drawOn(painter: Painter, to: Rect, from: Rect, behind: Color | undefined): void {
    let { bitmap } = this;
    let part = intersection(upright(from), bitmap.bounds);
    if (isEmpty(part)) return;
    const target = stretched(part, from, to);
    if (target.right < target.left) {
      bitmap = reoriented(bitmap, 'mirrored');
      part = { ...part, left: bitmap.width - part.right, right: bitmap.width - part.left };
    }
    if (target.bottom < target.top) {
      bitmap = reoriented(bitmap, 'upsideDown');
      part = { ...part, top: bitmap.height - part.bottom, bottom: bitmap.height - part.top };
    }
    if (behind !== undefined) painter.fillRect(upright(target), behind);
    painter.stretch(bitmap, upright(target), { from: part });
  }
}

function give(self: Image, bitmap: Bitmap, thread: JavaThread): void {
  thread.heap.claim(thread, bitmap.bytes.length);
  Object.assign(self, { host: new Picture(bitmap), width: bitmap.width, height: bitmap.height });
}

type Area = [x: number, y: number, width: number, height: number];

/** Without a table, the values are the colours. */
function put(
  { host }: Image,
  area: Area,
  values: Int8Array | Int32Array,
  offset: number,
  scan: number,
  table?: Int32Array,
): void {
  const [x, y] = area;
  const part = host && intersection(rectAt(...area), host.bitmap.bounds);
  if (!part || isEmpty(part)) return;
  for (let row = part.top; row < part.bottom; row++) {
    const start = offset + (row - y) * scan + part.left - x;
    if (start < 0 || start + widthOf(part) > values.length)
      throw new JavaError('java/lang/ArrayIndexOutOfBoundsException');
    const line = values.subarray(start, start + widthOf(part));
    host.bitmap.words.set(
      table ? Int32Array.from(line, (index) => table[index & 0xff]) : line,
      row * host.bitmap.width + part.left,
    );
  }
}

export const image = natives('epocuke/awt/PhoneImage', {
  'allocate(int, int, boolean)'(self: Image, width: number, height: number, isOpaque: boolean, thread: JavaThread) {
    if (width * height * 4 > LIMITS.bitmapBytes)
      throw new JavaError('java/lang/OutOfMemoryError', 'The image is too large');
    const size = { width: Math.max(0, width), height: Math.max(0, height) };
    give(self, new Bitmap(size, isOpaque ? DisplayMode.Color16MU : DisplayMode.Color16MA), thread);
  },

  /** An animation gives its first frame. */
  *'decode(byte[])'(self: Image, bytes: Int8Array, thread: JavaThread): JavaTask<boolean> {
    const { decodeImage } = yield* awaitHost(import('../../graphics/images/decode.js'));
    try {
      const [{ bitmap, rect, overallSize }] = decodeImage(unsignedBytes(bytes));
      const painter = new Painter(new Bitmap(overallSize));
      painter.raster.mode = DrawMode.WriteAlpha;
      painter.blit(bitmap, topLeftOf(rect));
      give(self, painter.raster.target, thread);
      thread.charge(painter.raster.work * CYCLES_PER_DECODED_PIXEL);
      return true;
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  },

  'putColors(int, int, int, int, int[], int, int)'(
    self: Image,
    ...[x, y, width, height, colors, offset, scan, thread]: [...Area, Int32Array, number, number, JavaThread]
  ) {
    put(self, [x, y, width, height], colors, offset, scan);
    thread.charge(Math.abs(width * height) * CYCLES_PER_PIXEL);
  },

  'putIndexes(int, int, int, int, byte[], int, int, int[])'(
    self: Image,
    ...[x, y, width, height, indexes, offset, scan, table, thread]: [
      ...Area,
      Int8Array,
      number,
      number,
      Int32Array,
      JavaThread,
    ]
  ) {
    put(self, [x, y, width, height], indexes, offset, scan, table);
    thread.charge(Math.abs(width * height) * CYCLES_PER_PIXEL);
  },

  'colors()': ({ host }: Image) => Int32Array.from(host!.bitmap.converted(DisplayMode.Color16MA).words),
});
