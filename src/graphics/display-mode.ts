// Symbian's display modes: how many bits a pixel takes, and which colour each value stands for.
import { rowBytes } from '../formats/mbm/bitmap.js';
import { alphaOf, blueOf, gray, grayOf, greenOf, OPAQUE, redOf, rgb, scaled, withAlpha } from './color.js';
import type { Color } from './color.js';
import { type Palette, PALETTE_16, PALETTE_256, SERIES_60_PALETTE } from './palette.js';

/** The values are those of TDisplayMode. */
export const DisplayMode = {
  Gray2: 1,
  Gray4: 2,
  Gray16: 3,
  Gray256: 4,
  Color16: 5,
  Color256: 6,
  Color64K: 7,
  Color16M: 8,
  Rgb: 9,
  Color4K: 10,
  Color16MU: 11,
  Color16MA: 12,
  Color16MAP: 13,
} as const;
export type DisplayMode = (typeof DisplayMode)[keyof typeof DisplayMode];

export interface PixelFormat {
  /** Bits of storage: 16 for the 12-bit mode. */
  readonly bits: number;
  decode(value: number): Color;
  encode(color: Color): number;
}

function grayFormat(bits: number): PixelFormat {
  const step = 0xff / ((1 << bits) - 1);
  return { bits, decode: (value) => gray(value * step), encode: (color) => grayOf(color) >> (8 - bits) };
}

function indexedFormat(bits: number, palette: Palette): PixelFormat {
  return { bits, decode: (value) => palette.colors[value], encode: (color) => palette.indexOf(color) };
}

/** The 256-colour mode of the first Series 60 phones. */
export const SERIES_60_COLOR_256 = indexedFormat(8, SERIES_60_PALETTE);

function decode64K(value: number): Color {
  const [red, green, blue] = [(value >> 8) & 0xf8, (value >> 3) & 0xfc, (value << 3) & 0xf8];
  return rgb(red + (red >> 5), green + (green >> 6), blue + (blue >> 5));
}

export function encode64K(color: Color): number {
  return ((color >> 8) & 0xf800) | ((color >> 5) & 0x7e0) | ((color >> 3) & 0x1f);
}

function premultiplied(color: Color): number {
  const alpha = alphaOf(color);
  return rgb(scaled(redOf(color), alpha), scaled(greenOf(color), alpha), scaled(blueOf(color), alpha), alpha);
}

function unpremultiplied(value: number): Color {
  const alpha = alphaOf(value);
  if (alpha === OPAQUE || alpha === 0) return alpha === 0 ? 0 : value >>> 0;
  const restore = (channel: number): number => Math.min(0xff, Math.round((channel * OPAQUE) / alpha));
  return rgb(restore(redOf(value)), restore(greenOf(value)), restore(blueOf(value)), alpha);
}

const unchanged = (value: number): number => value >>> 0;

const FORMATS: Record<DisplayMode, PixelFormat> = {
  [DisplayMode.Gray2]: grayFormat(1),
  [DisplayMode.Gray4]: grayFormat(2),
  [DisplayMode.Gray16]: grayFormat(4),
  [DisplayMode.Gray256]: grayFormat(8),
  [DisplayMode.Color16]: indexedFormat(4, PALETTE_16),
  [DisplayMode.Color256]: indexedFormat(8, PALETTE_256),
  [DisplayMode.Color4K]: {
    bits: 16,
    decode: (value) => withAlpha((((value & 0xf00) << 8) | ((value & 0xf0) << 4) | (value & 0xf)) * 0x11),
    encode: (color) => ((color >> 12) & 0xf00) | ((color >> 8) & 0xf0) | ((color >> 4) & 0xf),
  },
  [DisplayMode.Color64K]: {
    bits: 16,
    decode: decode64K,
    encode: encode64K,
  },
  [DisplayMode.Color16M]: { bits: 24, decode: (value) => withAlpha(value), encode: (color) => color & 0xffffff },
  [DisplayMode.Rgb]: { bits: 32, decode: unchanged, encode: unchanged },
  [DisplayMode.Color16MU]: { bits: 32, decode: (value) => withAlpha(value), encode: (color) => withAlpha(color) },
  [DisplayMode.Color16MA]: { bits: 32, decode: unchanged, encode: unchanged },
  [DisplayMode.Color16MAP]: { bits: 32, decode: unpremultiplied, encode: premultiplied },
};

export function isDisplayMode(value: number): value is DisplayMode {
  return value in FORMATS;
}

export function pixelFormat(mode: DisplayMode): PixelFormat {
  return FORMATS[mode];
}

const colorTables = new Map<PixelFormat, Uint32Array>();

/** The colour of every value of a mode of up to 16 bits. */
export function colorTable(format: PixelFormat): Uint32Array {
  const { bits, decode } = format;
  if (!colorTables.has(format))
    colorTables.set(
      format,
      new Uint32Array(1 << bits).map((_, value) => decode(value)),
    );
  return colorTables.get(format)!;
}

export function hasAlpha(mode: DisplayMode): boolean {
  return mode === DisplayMode.Color16MA || mode === DisplayMode.Color16MAP;
}

export function bitsPerPixel(mode: DisplayMode): number {
  return mode === DisplayMode.Color4K ? 12 : FORMATS[mode].bits;
}

/** Bytes in one row, padding included. */
export function strideOf(width: number, mode: DisplayMode): number {
  return rowBytes(width, bitsPerPixel(mode));
}
