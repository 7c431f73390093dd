// Reads PNG, JPEG, GIF, BMP and MBM files as frames of pixels.
import { decode as decodeBmp } from 'bmp-ts';
import jpeg from 'jpeg-js';
import { GifReader } from 'omggif';
import { PNG } from 'pngjs';
import { InputError } from '../../formats/input-error.js';
import { checkSize, LIMITS } from '../../formats/limits.js';
import { readMbm } from '../../formats/mbm/mbm.js';
import { Bitmap } from '../bitmap.js';
import { bitsPerPixel, DisplayMode, hasAlpha } from '../display-mode.js';
import { rectAt } from '../geometry.js';
import type { Rect, Size } from '../geometry.js';
import { Painter } from '../painter.js';
import { fromStored } from '../stored-bitmap.js';
import { type ImageFormat, imageFormatOf } from './formats.js';

export interface Frame {
  /** The size of `rect`. It is ARGB if `transparency` is not none. */
  readonly bitmap: Bitmap;
  /** Where it goes in the whole picture, and the size of that. */
  readonly rect: Rect;
  readonly overallSize: Size;
  readonly bitsPerPixel: number;
  /** The least display mode that loses nothing. */
  readonly mode: DisplayMode;
  readonly transparency: 'none' | 'mask' | 'alpha';
  /** For an animation: how long it shows, and what then becomes of its area. */
  readonly delayMicroseconds?: number;
  readonly disposal?: 'keep' | 'background' | 'previous';
}

const MOST_MEGAPIXELS = LIMITS.bitmapBytes / 4 / 1_000_000;
const CENTISECOND = 10_000;
const GIF_DISPOSALS = [undefined, 'keep', 'background', 'previous'] as const;
const PNG_SIZE_OFFSET = 16;

export function still(
  bitmap: Bitmap,
  bits: number,
  mode: DisplayMode,
  transparency: Frame['transparency'] = 'none',
): Frame {
  const overallSize = { width: bitmap.width, height: bitmap.height };
  const opaque = transparency === 'none' && bitmap.isArgb;
  const shown = opaque ? new Bitmap(bitmap, DisplayMode.Color16MU, bitmap.bytes) : bitmap;
  return { bitmap: shown, rect: bitmap.bounds, overallSize, bitsPerPixel: bits, mode, transparency };
}

function checkPixels(count: number): void {
  checkSize('the picture', count * 4, LIMITS.bitmapBytes);
}

/** omggif prints a warning about a short frame, which would end up in a command's output. */
function silently(decode: () => void): void {
  const { log } = console;
  console.log = () => {};
  try {
    decode();
  } finally {
    console.log = log;
  }
}

function gifFrames(bytes: Buffer): Frame[] {
  const reader = new GifReader(bytes);
  const { width, height } = reader;
  checkPixels(width * height * reader.numFrames());
  return Array.from({ length: reader.numFrames() }, (_, index) => {
    const info = reader.frameInfo(index);
    const data = new Uint8Array(width * height * 4);
    silently(() => reader.decodeAndBlitFrameRGBA(index, data));
    checkPixels(info.width * info.height);
    const painter = new Painter(new Bitmap(info));
    painter.blit(Bitmap.fromRgba({ width, height, data }), { x: -info.x, y: -info.y });
    return {
      ...still(painter.raster.target, 8, DisplayMode.Color16M, info.transparent_index === null ? 'none' : 'mask'),
      rect: rectAt(info.x, info.y, info.width, info.height),
      overallSize: { width, height },
      delayMicroseconds: info.delay * CENTISECOND,
      disposal: GIF_DISPOSALS[info.disposal],
    };
  });
}

const DECODERS: Record<ImageFormat, (bytes: Buffer) => Frame[]> = {
  png(bytes) {
    checkPixels(bytes.readUInt32BE(PNG_SIZE_OFFSET) * bytes.readUInt32BE(PNG_SIZE_OFFSET + 4));
    const png = PNG.sync.read(bytes);
    const channels = png.palette ? 1 : (png.color ? 3 : 1) + Number(png.alpha);
    const mode = png.color ? DisplayMode.Color16M : DisplayMode.Gray256;
    return [still(Bitmap.fromRgba(png), png.depth * channels, mode, png.alpha ? 'alpha' : 'none')];
  },
  jpeg(bytes) {
    const image = jpeg.decode(bytes, { useTArray: true, maxResolutionInMP: MOST_MEGAPIXELS });
    return [still(Bitmap.fromRgba(image), 24, DisplayMode.Color16M)];
  },
  bmp(bytes) {
    const image = decodeBmp(bytes, { toRGBA: true, maxResolutionInMP: MOST_MEGAPIXELS });
    return [still(Bitmap.fromRgba(image), image.bitPP, DisplayMode.Color16M)];
  },
  gif: gifFrames,
  mbm(bytes) {
    const file = readMbm(bytes);
    return Array.from({ length: file.count }, (_, index) => {
      const bitmap = fromStored(file.bitmap(index)!);
      const [bits, mode] = [bitsPerPixel(bitmap.mode), bitmap.mode];
      return hasAlpha(mode)
        ? still(bitmap.converted(DisplayMode.Color16MA), bits, mode, 'alpha')
        : still(bitmap, bits, mode);
    });
  },
};

export function decodeImage(bytes: Uint8Array): Frame[] {
  const format = imageFormatOf(bytes);
  if (!format) throw new InputError('not a PNG, JPEG, GIF, BMP or MBM picture');
  try {
    const frames = DECODERS[format](Buffer.from(bytes));
    if (frames.length > 0) return frames;
  } catch (error) {
    if (error instanceof InputError) throw error;
  }
  throw new InputError(`the ${format.toUpperCase()} picture is corrupt`);
}
