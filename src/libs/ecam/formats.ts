// CCamera's picture formats: each is a bitmap or a run of bytes.
import type { AbiName } from '../../formats/ordinal-table.js';
import { formatDateTime, type SymbianTime } from '../../formats/symbian-time.js';
import type { Bitmap } from '../../graphics/bitmap.js';
import { blueOf, type Color, greenOf, redOf } from '../../graphics/color.js';
import { DisplayMode } from '../../graphics/display-mode.js';
import { encodeImage } from '../../graphics/images/encode.js';
import { KErrNotSupported } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';

export interface Shot {
  readonly quality: number;
  readonly model: string;
  /** As the phone's clock shows it. */
  readonly time: SymbianTime;
}

export type Frame = Bitmap | Uint8Array;

export interface Format {
  /** Its `TFormat`. */
  readonly bit: number;
  readonly name: string;
  encode(picture: Bitmap, shot: Shot): Frame;
}

function bitmapFormat(bit: number, name: string, mode: DisplayMode): Format {
  return { bit, name, encode: (picture) => picture.converted(mode) };
}

function pixelFormat(bit: number, name: string, mode: DisplayMode): Format {
  return { bit, name, encode: (picture) => picture.converted(mode).bytes };
}

const jpegOf = (picture: Bitmap, { quality }: Shot): Uint8Array => encodeImage(picture, 'jpeg', { quality });

/** What a viewfinder's bitmaps are in. Symbian 7.0s has no 32-bit mode. */
export const SCREEN_FORMATS: Record<AbiName, Format> = {
  eka1: bitmapFormat(0x80, '64K bitmap', DisplayMode.Color64K),
  eka2: bitmapFormat(0x1_0000, '16MU bitmap', DisplayMode.Color16MU),
};

const UNCOMPRESSED: readonly Format[] = [
  pixelFormat(0x1, 'monochrome', DisplayMode.Gray256),
  pixelFormat(0x2, 'RGB444', DisplayMode.Color4K),
  pixelFormat(0x4, 'RGB565', DisplayMode.Color64K),
  pixelFormat(0x8, 'RGB888', DisplayMode.Color16MU),
  bitmapFormat(0x40, '4K bitmap', DisplayMode.Color4K),
  SCREEN_FORMATS.eka1,
  bitmapFormat(0x100, '16M bitmap', DisplayMode.Color16M),
  SCREEN_FORMATS.eka2,
];

export const STILL_FORMATS: readonly Format[] = [
  ...UNCOMPRESSED,
  { bit: 0x10, name: 'JPEG', encode: jpegOf },
  { bit: 0x20, name: 'Exif', encode: (picture, shot) => withExif(jpegOf(picture, shot), shot) },
];

export const MOVING_FORMATS: readonly Format[] = [
  ...UNCOMPRESSED,
  { bit: 0x800, name: 'YUV 4:2:0', encode: planarYuv },
  { bit: 0x1000, name: 'YUV 4:2:2', encode: interleavedYuv },
];

export function formatL(formats: readonly Format[], bit: number): Format {
  const format = formats.find((each) => each.bit === bit);
  if (!format) throw new Leave(KErrNotSupported);
  return format;
}

/** The weights of ITU-R BT.601, in 256ths. */
function channel(red: number, green: number, blue: number, offset: number): (color: Color) => number {
  return (color) => ((red * redOf(color) + green * greenOf(color) + blue * blueOf(color) + 128) >> 8) + offset;
}
const [luma, blueness, redness] = [channel(66, 129, 25, 16), channel(-38, -74, 112, 128), channel(112, -94, -18, 128)];

function planarYuv(picture: Bitmap): Uint8Array {
  const bytes: number[] = [];
  for (const [level, step] of [
    [luma, 1],
    [blueness, 2],
    [redness, 2],
  ] as const) {
    for (let y = 0; y < picture.height; y += step)
      for (let x = 0; x < picture.width; x += step) bytes.push(level(picture.colorAt(x, y)));
  }
  return Uint8Array.from(bytes);
}

/** U, Y, V, Y for each pair of pixels. */
function interleavedYuv(picture: Bitmap): Uint8Array {
  return Uint8Array.from({ length: picture.width * picture.height * 2 }, (_, index) => {
    const level = [blueness, luma, redness, luma][index % 4];
    const pixel = level === luma ? index >> 1 : (index >> 2) * 2;
    return level(picture.colorAt(pixel % picture.width, Math.floor(pixel / picture.width)));
  });
}

const [MODEL_TAG, TIME_TAG] = [0x110, 0x132];
const ASCII_TYPE = 2;
const TAG_SIZE = 12;
const JFIF_START = 2;

/** An Exif segment with the model and the time takes the place of the JFIF one. */
function withExif(jpeg: Uint8Array, { model, time }: Shot): Uint8Array {
  const tags = [
    [MODEL_TAG, `${model}\0`],
    [TIME_TAG, `${formatDateTime(time).replaceAll('-', ':')}\0`],
  ] as const;
  const header = Buffer.from([...Buffer.from('MM\0*'), 0, 0, 0, 8, 0, tags.length]);
  const directory = Buffer.alloc(tags.length * TAG_SIZE + 4);
  let texts = '';
  tags.forEach(([tag, text], index) => {
    let at = directory.writeUInt16BE(tag, index * TAG_SIZE);
    at = directory.writeUInt16BE(ASCII_TYPE, at);
    at = directory.writeUInt32BE(text.length, at);
    directory.writeUInt32BE(header.length + directory.length + texts.length, at);
    texts += text.length % 2 ? `${text}\0` : text;
  });
  const segment = Buffer.concat([Buffer.from('\xff\xe1..Exif\0\0', 'latin1'), header, directory, Buffer.from(texts)]);
  segment.writeUInt16BE(segment.length - 2, 2);
  const jfifEnd = JFIF_START + 2 + ((jpeg[JFIF_START + 2] << 8) | jpeg[JFIF_START + 3]);
  return Buffer.concat([jpeg.subarray(0, JFIF_START), segment, jpeg.subarray(jfifEnd)]);
}
