// One bitmap as Symbian stores it, in an MBM file or in a stream: a header, then rows that may be compressed.
import type { ByteReader } from '../byte-reader.js';
import type { ByteWriter } from '../byte-writer.js';
import { InputError } from '../input-error.js';
import { checkSize, LIMITS } from '../limits.js';
import { Compression, expand, pack } from './run-length.js';

/** In the order of SEpocBitmapHeader::TColor. */
export const COLOR_KINDS = ['gray', 'color', 'alpha', 'premultiplied'] as const;
export type ColorKind = (typeof COLOR_KINDS)[number];

export interface StoredBitmap {
  readonly width: number;
  readonly height: number;
  /** Its physical size, in 1/1440 inch; zero if unknown. */
  readonly twips: { readonly width: number; readonly height: number };
  readonly bitsPerPixel: number;
  readonly colorKind: ColorKind;
  /** Uncompressed rows of `rowBytes` each, from the top. The first pixel of a byte is in its low bits. */
  readonly pixels: Uint8Array;
}

export const BITMAP_HEADER_SIZE = 40;

const DEPTHS: Record<ColorKind, readonly number[]> = {
  gray: [1, 2, 4, 8],
  color: [4, 8, 12, 16, 24, 32],
  alpha: [32],
  premultiplied: [32],
};

/** Rows are padded to whole words, and 24-bit rows to whole groups of four pixels. A 12-bit pixel takes 16. */
export function rowBytes(width: number, bitsPerPixel: number): number {
  if (bitsPerPixel === 24) return Math.ceil(width / 4) * 12;
  return Math.ceil((width * (bitsPerPixel === 12 ? 16 : bitsPerPixel)) / 32) * 4;
}

function compressionFor({ bitsPerPixel, colorKind }: StoredBitmap): number {
  if (bitsPerPixel <= 8) return Compression.Byte;
  if (bitsPerPixel === 32) return colorKind === 'color' ? Compression.PaddedRgb : Compression.Argb;
  return { 12: Compression.TwelveBit, 16: Compression.SixteenBit }[bitsPerPixel] ?? Compression.Rgb;
}

export function readBitmap(reader: ByteReader): StoredBitmap {
  const [size, headerSize, width, height, twipsWidth, twipsHeight, bitsPerPixel, color, paletteEntries, compression] =
    reader.repeat(BITMAP_HEADER_SIZE / 4, () => reader.i32());
  const colorKind = COLOR_KINDS[color] as ColorKind | undefined;
  if (headerSize !== BITMAP_HEADER_SIZE || width < 0 || height < 0) throw new InputError('a bitmap header is corrupt');
  if (!colorKind || !DEPTHS[colorKind].includes(bitsPerPixel) || paletteEntries !== 0) {
    throw new InputError(`a bitmap has no known display mode (${bitsPerPixel} bits, colour kind ${color})`);
  }
  const length = rowBytes(width, bitsPerPixel) * height;
  checkSize('a bitmap', length, LIMITS.bitmapBytes);
  const pixels =
    compression === Compression.None
      ? reader.bytes(length)
      : expand(reader.bytes(size - headerSize), compression, length);
  return { width, height, twips: { width: twipsWidth, height: twipsHeight }, bitsPerPixel, colorKind, pixels };
}

/** The words of an SEpocBitmapHeader. */
export function bitmapHeader(bitmap: StoredBitmap, dataLength: number, compression: number): number[] {
  const { width, height, twips, bitsPerPixel, colorKind } = bitmap;
  const sizes = [BITMAP_HEADER_SIZE + dataLength, BITMAP_HEADER_SIZE, width, height, twips.width, twips.height];
  return [...sizes, bitsPerPixel, COLOR_KINDS.indexOf(colorKind), 0, compression];
}

/** As in Symbian, a bitmap is compressed only if that saves a quarter of it. */
export function writeBitmap(writer: ByteWriter, bitmap: StoredBitmap, compress = true): void {
  const compression = compressionFor(bitmap);
  const packed = compress ? pack(bitmap.pixels, compression) : bitmap.pixels;
  const pays = packed.length < bitmap.pixels.length * 0.75;
  const data = pays ? packed : bitmap.pixels;
  writer.words(bitmapHeader(bitmap, data.length, pays ? compression : Compression.None)).bytes(data);
}
