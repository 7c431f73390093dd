// A still picture of the screen, and its PNG form.
import { createHash } from 'node:crypto';
import { createRequire } from 'node:module';
import type * as Pngjs from 'pngjs';
import { InputError } from '../formats/input-error.js';
import type { Rect, Size } from '../graphics/geometry.js';

const BYTES_PER_PIXEL = 4;
const PNG_SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');
const PNG_WIDTH_OFFSET = 16;
const PNG_HEIGHT_OFFSET = 20;
const PNG_HEADER_SIZE = 33;
const PNG_COLOUR_WITHOUT_ALPHA = 2;
const PNG_FILTER_UP = 2;
const LONGEST_SIDE = 8192;

/** Loaded on first use: most runs of a console program make no picture. */
const pngjs = (): typeof Pngjs => createRequire(import.meta.url)('pngjs');

export type Rgb = readonly [red: number, green: number, blue: number];

export class Screenshot {
  private knownHash?: string;

  constructor(
    readonly width: number,
    readonly height: number,
    /** Red, green, blue and alpha bytes, row by row. */
    readonly data: Uint8Array,
  ) {}

  static sizeOfPng(file: Buffer): Size {
    if (file.length < PNG_HEADER_SIZE || !file.subarray(0, PNG_SIGNATURE.length).equals(PNG_SIGNATURE)) {
      throw new InputError(file.length === 0 ? 'the file is empty' : 'not a PNG image');
    }
    return { width: file.readUInt32BE(PNG_WIDTH_OFFSET), height: file.readUInt32BE(PNG_HEIGHT_OFFSET) };
  }

  /** Reads a PNG of any colour type, depth or interlacing. */
  static fromPng(file: Buffer): Screenshot {
    const { width, height } = Screenshot.sizeOfPng(file);
    if (Math.max(width, height) > LONGEST_SIDE) {
      throw new InputError(`the image is ${width}x${height}, over the limit of ${LONGEST_SIDE} pixels a side`);
    }
    try {
      return new Screenshot(width, height, pngjs().PNG.sync.read(file).data);
    } catch (error) {
      throw new InputError(`the PNG image is damaged (${(error as Error).message})`);
    }
  }

  /** The same for equal pixels, however they were stored. */
  get hash(): string {
    return (this.knownHash ??= createHash('sha1')
      .update(`${this.width}x${this.height}`)
      .update(this.data)
      .digest('hex'));
  }

  colourAt(x: number, y: number): Rgb {
    const offset = this.offsetOf(x, y);
    return [this.data[offset], this.data[offset + 1], this.data[offset + 2]];
  }

  /** The part of `area` that lies on the picture. */
  cropped(area: Rect): Screenshot {
    const { left, top, right, bottom } = this.clip(area);
    const rowSize = (right - left) * BYTES_PER_PIXEL;
    const data = new Uint8Array(rowSize * (bottom - top));
    for (let y = top; y < bottom; y++) {
      data.set(this.data.subarray(this.offsetOf(left, y), this.offsetOf(right, y)), (y - top) * rowSize);
    }
    return new Screenshot(right - left, bottom - top, data);
  }

  /** A copy with each area filled. */
  painted(areas: readonly Rect[], colour: Rgb): Screenshot {
    if (areas.length === 0) return this;
    const data = Uint8Array.from(this.data);
    const pixel = [...colour, 0xff];
    for (const { left, top, right, bottom } of areas.map((area) => this.clip(area))) {
      for (let y = top; y < bottom; y++) for (let x = left; x < right; x++) data.set(pixel, this.offsetOf(x, y));
    }
    return new Screenshot(this.width, this.height, data);
  }

  toPng(): Buffer {
    const { PNG } = pngjs();
    const png = new PNG({ width: this.width, height: this.height });
    png.data.set(this.data);
    // One fixed filter is several times quicker than trying all five on each row.
    return PNG.sync.write(png, {
      colorType: PNG_COLOUR_WITHOUT_ALPHA,
      filterType: PNG_FILTER_UP,
      deflateLevel: 6,
      deflateStrategy: 0,
    });
  }

  private offsetOf(x: number, y: number): number {
    return (y * this.width + x) * BYTES_PER_PIXEL;
  }

  private clip(area: Rect): Rect {
    const left = Math.min(Math.max(area.left, 0), this.width);
    const top = Math.min(Math.max(area.top, 0), this.height);
    const right = Math.max(Math.min(area.right, this.width), left);
    return { left, top, right, bottom: Math.max(Math.min(area.bottom, this.height), top) };
  }
}
