// A grid of pixels laid out as Symbian lays it out, with a record of the text drawn on it.
import { BLACK, rgb } from './color.js';
import type { Color } from './color.js';
import { colorTable, DisplayMode, encode64K, pixelFormat, strideOf } from './display-mode.js';
import type { PixelFormat } from './display-mode.js';
import { rectOf } from './geometry.js';
import type { Rect, Size } from './geometry.js';
import { TextLayer } from './text-layer.js';

/** Red, green, blue and alpha bytes, row after row: what PNG libraries and canvases take. */
export interface RgbaImage extends Size {
  readonly data: Uint8Array;
}

/** Signed, so that loops stay in integer arithmetic. */
const OPAQUE_BITS = BLACK | 0;

export class Bitmap implements Size {
  readonly width: number;
  readonly height: number;
  readonly bounds: Rect;
  /** Bytes from one row to the next. */
  readonly stride: number;
  readonly bytes: Uint8Array;
  /** The same storage as words. In the 32-bit modes a word is a pixel. */
  readonly words: Uint32Array;
  readonly text = new TextLayer();
  private readonly halves: Uint16Array;

  /** A new bitmap is all zero bytes. `storage`, which may be guest memory, must start on a word boundary. */
  constructor(
    size: Size,
    readonly mode: DisplayMode = DisplayMode.Color16MA,
    storage?: Uint8Array,
    readonly format: PixelFormat = pixelFormat(mode),
  ) {
    this.width = size.width;
    this.height = size.height;
    this.bounds = rectOf(size);
    this.stride = strideOf(size.width, mode);
    const length = this.stride * size.height;
    this.bytes = storage?.subarray(0, length) ?? new Uint8Array(length);
    this.halves = new Uint16Array(this.bytes.buffer, this.bytes.byteOffset, length / 2);
    this.words = new Uint32Array(this.bytes.buffer, this.bytes.byteOffset, length / 4);
  }

  static fromRgba({ width, height, data }: RgbaImage): Bitmap {
    const bitmap = new Bitmap({ width, height });
    for (let index = 0, at = 0; index < bitmap.words.length; index++, at += 4) {
      bitmap.words[index] = rgb(data[at], data[at + 1], data[at + 2], data[at + 3]);
    }
    return bitmap;
  }

  /** Whether a colour can be stored as it is. */
  get isArgb(): boolean {
    return this.mode === DisplayMode.Color16MA || this.mode === DisplayMode.Color16MU;
  }

  /** The stored value of a pixel, which must lie inside the bitmap. */
  valueAt(x: number, y: number): number {
    const { bits } = this.format;
    const row = y * this.stride;
    if (bits === 32) return this.words[(row >> 2) + x];
    if (bits === 16) return this.halves[(row >> 1) + x];
    if (bits === 24) {
      const at = row + 3 * x;
      return this.bytes[at] | (this.bytes[at + 1] << 8) | (this.bytes[at + 2] << 16);
    }
    return (this.bytes[row + ((x * bits) >> 3)] >> ((x * bits) & 7)) & ((1 << bits) - 1);
  }

  setValue(x: number, y: number, value: number): void {
    const { bits } = this.format;
    const row = y * this.stride;
    if (bits === 32) this.words[(row >> 2) + x] = value;
    else if (bits === 16) this.halves[(row >> 1) + x] = value;
    else if (bits === 24) {
      const at = row + 3 * x;
      this.bytes[at] = value;
      this.bytes[at + 1] = value >> 8;
      this.bytes[at + 2] = value >> 16;
    } else {
      const at = row + ((x * bits) >> 3);
      const shift = (x * bits) & 7;
      const mask = ((1 << bits) - 1) << shift;
      this.bytes[at] = (this.bytes[at] & ~mask) | ((value << shift) & mask);
    }
  }

  colorAt(x: number, y: number): Color {
    return this.format.decode(this.valueAt(x, y));
  }

  setColor(x: number, y: number, color: Color): void {
    this.setValue(x, y, this.format.encode(color));
  }

  /** Fills `colors` with the pixels from (x, y) rightwards. Each depth has its own loop, since games live here. */
  readRow(x: number, y: number, colors: Uint32Array): void {
    const { bytes, halves, words, mode } = this;
    const { bits } = this.format;
    const count = colors.length;
    const row = y * this.stride;
    if (mode === DisplayMode.Color16MA) colors.set(words.subarray((row >> 2) + x, (row >> 2) + x + count));
    else if (mode === DisplayMode.Color16MU) {
      for (let index = 0, at = (row >> 2) + x; index < count; index++) colors[index] = words[at++] | OPAQUE_BITS;
    } else if (bits === 24) {
      for (let index = 0, at = row + 3 * x; index < count; index++, at += 3) {
        colors[index] = OPAQUE_BITS | bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16);
      }
    } else if (bits === 16) {
      const table = colorTable(this.format);
      for (let index = 0, at = (row >> 1) + x; index < count; index++) colors[index] = table[halves[at++]];
    } else if (bits <= 8) {
      const [table, mask] = [colorTable(this.format), (1 << bits) - 1];
      for (let index = 0, bit = x * bits; index < count; index++, bit += bits) {
        colors[index] = table[(bytes[row + (bit >> 3)] >> (bit & 7)) & mask];
      }
    } else for (let index = 0; index < count; index++) colors[index] = this.colorAt(x + index, y);
  }

  writeRow(x: number, y: number, colors: Uint32Array): void {
    if (this.isArgb) this.words.set(colors, y * this.width + x);
    else if (this.mode === DisplayMode.Color64K) {
      const start = ((y * this.stride) >> 1) + x;
      for (let index = 0; index < colors.length; index++) this.halves[start + index] = encode64K(colors[index]);
    } else for (let index = 0; index < colors.length; index++) this.setColor(x + index, y, colors[index]);
  }

  /** Replaces the pixels of `rect`, which must lie inside the bitmap, with no blending. */
  fill(color: Color, rect: Rect = this.bounds): void {
    const value = this.format.encode(color);
    const { bits } = this.format;
    const units = bits === 32 ? this.words : bits === 16 ? this.halves : bits === 8 ? this.bytes : undefined;
    for (let y = rect.top; y < rect.bottom; y++) {
      const row = (y * this.stride * 8) / bits;
      if (units) units.fill(value, row + rect.left, row + rect.right);
      else for (let x = rect.left; x < rect.right; x++) this.setValue(x, y, value);
    }
    this.text.erase(rect);
  }

  /** A copy with storage of its own, in another mode if one is given. */
  converted(mode: DisplayMode = this.mode, format = mode === this.mode ? this.format : pixelFormat(mode)): Bitmap {
    if (format === this.format) return this.movedTo(new Uint8Array(this.bytes.length));
    const copy = new Bitmap(this, mode, undefined, format);
    const row = new Uint32Array(this.width);
    for (let y = 0; y < this.height; y++) {
      this.readRow(0, y, row);
      copy.writeRow(0, y, row);
    }
    for (const run of this.text.runs) copy.text.add(run);
    return copy;
  }

  /** A copy whose pixels are in `storage`. */
  movedTo(storage: Uint8Array): Bitmap {
    const copy = new Bitmap(this, this.mode, storage, this.format);
    copy.bytes.set(this.bytes);
    for (const run of this.text.runs) copy.text.add(run);
    return copy;
  }

  toRgba(): RgbaImage {
    const { width, height } = this;
    const pixels = new Uint32Array(width * height);
    if (this.isArgb) pixels.set(this.words);
    else for (let y = 0; y < height; y++) this.readRow(0, y, pixels.subarray(y * width, (y + 1) * width));
    const assumedAlpha = this.mode === DisplayMode.Color16MU ? BLACK : 0;
    for (let index = 0; index < pixels.length; index++) {
      const color = pixels[index] | assumedAlpha;
      // Red and blue change places.
      pixels[index] = (color & 0xff00ff00) | ((color & 0xff) << 16) | ((color >> 16) & 0xff);
    }
    return { width, height, data: new Uint8Array(pixels.buffer) };
  }
}
