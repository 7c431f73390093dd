// Writes a bitmap as a PNG, JPEG, GIF, BMP or MBM file. The bytes are the same on every host.
import { encode as encodeBmp } from 'bmp-ts';
import { zlibSync } from 'fflate';
import jpeg from 'jpeg-js';
import { GifWriter } from 'omggif';
import { ByteWriter } from '../../formats/byte-writer.js';
import { crc32 } from '../../formats/checksums.js';
import { writeMbm } from '../../formats/mbm/mbm.js';
import type { Bitmap } from '../bitmap.js';
import { DisplayMode, hasAlpha } from '../display-mode.js';
import { PALETTE_256 } from '../palette.js';
import { toStored } from '../stored-bitmap.js';
import { IMAGE_FORMATS, type ImageFormat } from './formats.js';

export interface EncodeOptions {
  /** For JPEG: from 0 to 100. */
  readonly quality?: number;
  /** The picture is first reduced to this mode, such as to grey. An MBM file keeps it. */
  readonly mode?: DisplayMode;
}

const USUAL_QUALITY = 75;
const [PNG_RGB, PNG_RGBA] = [2, 6];
const GIF_OVERHEAD = 1024;

function bigEndian(value: number): number[] {
  return [value >>> 24, (value >> 16) & 0xff, (value >> 8) & 0xff, value & 0xff];
}

/** pngjs compresses with Node's zlib, whose output depends on the processor, so this uses fflate. */
function encodePng(bitmap: Bitmap): Uint8Array {
  const { width, height, data } = bitmap.toRgba();
  const channels = hasAlpha(bitmap.mode) ? 4 : 3;
  const rows = new Uint8Array((1 + width * channels) * height);
  for (let pixel = 0, at = 0; pixel < width * height; pixel++) {
    if (pixel % width === 0) at++;
    for (let channel = 0; channel < channels; channel++) rows[at++] = data[pixel * 4 + channel];
  }
  const header = [...bigEndian(width), ...bigEndian(height), 8, channels === 4 ? PNG_RGBA : PNG_RGB, 0, 0, 0];
  const writer = new ByteWriter().latin1(IMAGE_FORMATS.png.signature);
  for (const [type, body] of Object.entries({ IHDR: header, IDAT: zlibSync(rows), IEND: [] })) {
    const chunk = new ByteWriter().latin1(type).bytes(body).finish();
    writer
      .bytes(bigEndian(body.length))
      .bytes(chunk)
      .bytes(bigEndian(~crc32(chunk, ~0)));
  }
  return writer.finish();
}

function encodeGif(bitmap: Bitmap): Uint8Array {
  const { width, height } = bitmap;
  const indexed = bitmap.converted(DisplayMode.Color256);
  const pixels = Array.from({ length: width * height }, (_, at) => indexed.valueAt(at % width, Math.floor(at / width)));
  const output = new Uint8Array(2 * pixels.length + GIF_OVERHEAD);
  const writer = new GifWriter(output, width, height, { palette: PALETTE_256.colors.map((color) => color & 0xffffff) });
  writer.addFrame(0, 0, width, height, pixels);
  return output.slice(0, writer.end());
}

export function encodeImage(original: Bitmap, format: ImageFormat, options: EncodeOptions = {}): Uint8Array {
  const bitmap = options.mode ? original.converted(options.mode) : original;
  if (format === 'png') return encodePng(bitmap);
  if (format === 'gif') return encodeGif(bitmap);
  if (format === 'mbm') return writeMbm([toStored(bitmap)]);
  const { width, height, data } = bitmap.toRgba();
  if (format === 'jpeg')
    return jpeg.encode({ width, height, data }, Math.max(1, options.quality ?? USUAL_QUALITY)).data;
  // The BMP library takes alpha, blue, green, red.
  return encodeBmp({ width, height, bitPP: 24, data: Buffer.from(data).swap32() }).data;
}
