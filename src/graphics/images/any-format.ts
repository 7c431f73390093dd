// Pictures in any format: those that have a signature, and the wireless ones that the older phones also know.
import type { Bitmap } from '../bitmap.js';
import { DisplayMode } from '../display-mode.js';
import { decodeImage, type Frame, still } from './decode.js';
import { encodeImage, type EncodeOptions } from './encode.js';
import { type ImageFormat, imageFormatOf } from './formats.js';
import { decodeWireless, encodeWireless, type WirelessFormat, wirelessFormatOf } from './wireless.js';

export type AnyFormat = ImageFormat | WirelessFormat;

/** Files that have not changed are the same array, so scenarios share the work. */
const decoded = new WeakMap<Uint8Array, readonly Frame[]>();

export function anyFormatOf(bytes: Uint8Array): AnyFormat | undefined {
  return imageFormatOf(bytes) ?? wirelessFormatOf(bytes);
}

/** The frames may be given again, so they must not be changed. */
export function decodeAny(bytes: Uint8Array): readonly Frame[] {
  if (!decoded.has(bytes)) {
    const wireless = wirelessFormatOf(bytes);
    decoded.set(bytes, wireless ? [still(decodeWireless(bytes, wireless), 1, DisplayMode.Gray2)] : decodeImage(bytes));
  }
  return decoded.get(bytes)!;
}

export function encodeAny(bitmap: Bitmap, format: AnyFormat, options?: EncodeOptions): Uint8Array {
  return format === 'ota' || format === 'wbmp' ? encodeWireless(bitmap, format) : encodeImage(bitmap, format, options);
}
