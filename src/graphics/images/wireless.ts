// The black-and-white pictures of WAP pages (WBMP) and of picture messages (OTA).
import { Bitmap } from '../bitmap.js';
import { DisplayMode } from '../display-mode.js';
import type { Size } from '../geometry.js';

export type WirelessFormat = 'ota' | 'wbmp';

interface Layout extends Size {
  /** The length of the header. */
  readonly start: number;
}

interface Codec {
  /** The bit that stands for white. */
  readonly white: number;
  rowBits(width: number): number;
  readHeader(bytes: Uint8Array): Layout | undefined;
  writeHeader(size: Size): number[];
}

const WIDE_DIMENSIONS = 0x10;
const ONE_PLANE = 1;
const [MORE_DIGITS, DIGIT_BITS, MOST_DIGITS] = [0x80, 7, 3];

/** Seven bits to a byte, the highest first. */
function digitsOf(value: number, flag = 0): number[] {
  const higher = value >> DIGIT_BITS;
  return [...(higher > 0 ? digitsOf(higher, MORE_DIGITS) : []), (value % MORE_DIGITS) | flag];
}

const CODECS: Record<WirelessFormat, Codec> = {
  ota: {
    white: 0,
    rowBits: (width) => width,
    readHeader([info, ...rest]) {
      if (info === 0 && rest[2] === ONE_PLANE) return { width: rest[0], height: rest[1], start: 4 };
      if (info !== WIDE_DIMENSIONS || rest[4] !== ONE_PLANE) return undefined;
      return { width: (rest[0] << 8) | rest[1], height: (rest[2] << 8) | rest[3], start: 6 };
    },
    writeHeader: ({ width, height }) =>
      Math.max(width, height) > 0xff
        ? [WIDE_DIMENSIONS, width >> 8, width & 0xff, height >> 8, height & 0xff, ONE_PLANE]
        : [0, width, height, ONE_PLANE],
  },
  wbmp: {
    white: 1,
    rowBits: (width) => Math.ceil(width / 8) * 8,
    readHeader(bytes) {
      if (bytes[0] !== 0 || bytes[1] !== 0) return undefined;
      let start = 2;
      const readNumber = (higher = 0): number => {
        const digit = bytes[start++] ?? 0;
        const value = higher * MORE_DIGITS + (digit % MORE_DIGITS);
        return digit < MORE_DIGITS ? value : readNumber(value);
      };
      return { width: readNumber(), height: readNumber(), start };
    },
    writeHeader: ({ width, height }) => [0, 0, ...digitsOf(width), ...digitsOf(height)],
  },
};
const LONGEST_HEADER = 2 + 2 * MOST_DIGITS;

function lengthOf(codec: Codec, { width, height, start }: Layout): number {
  return start + Math.ceil((codec.rowBits(width) * height) / 8);
}

/** They have no signature, so a file is one only if its header accounts for its length. */
export function wirelessFormatOf(bytes: Uint8Array): WirelessFormat | undefined {
  return (['ota', 'wbmp'] as const).find((format) => {
    const layout = CODECS[format].readHeader(bytes.subarray(0, LONGEST_HEADER));
    return layout && layout.width * layout.height > 0 && lengthOf(CODECS[format], layout) === bytes.length;
  });
}

/** `format` is what `wirelessFormatOf` said. */
export function decodeWireless(bytes: Uint8Array, format: WirelessFormat): Bitmap {
  const codec = CODECS[format];
  const layout = codec.readHeader(bytes.subarray(0, LONGEST_HEADER))!;
  const bitmap = new Bitmap(layout, DisplayMode.Gray2);
  for (let y = 0; y < layout.height; y++) {
    for (let x = 0, at = y * codec.rowBits(layout.width); x < layout.width; x++, at++) {
      const bit = (bytes[layout.start + (at >> 3)] >> (7 - (at & 7))) & 1;
      bitmap.setValue(x, y, Number(bit === codec.white));
    }
  }
  return bitmap;
}

export function encodeWireless(original: Bitmap, format: WirelessFormat): Uint8Array {
  const [codec, bitmap] = [CODECS[format], original.converted(DisplayMode.Gray2)];
  const { width, height } = bitmap;
  const header = codec.writeHeader(bitmap);
  const bytes = new Uint8Array(lengthOf(codec, { width, height, start: header.length }));
  bytes.set(header);
  for (let y = 0; y < height; y++) {
    for (let x = 0, at = y * codec.rowBits(width); x < width; x++, at++) {
      if (bitmap.valueAt(x, y) === codec.white) bytes[header.length + (at >> 3)] |= 0x80 >> (at & 7);
    }
  }
  return bytes;
}
