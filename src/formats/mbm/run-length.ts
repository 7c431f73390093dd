// The run-length codings of Symbian's bitmaps. They run over all rows at once, padding included.
import { ByteReader } from '../byte-reader.js';
import { ByteWriter } from '../byte-writer.js';
import { InputError } from '../input-error.js';

/** The values are those of TBitmapfileCompression. */
export const Compression = { None: 0, Byte: 1, TwelveBit: 2, SixteenBit: 3, Rgb: 4, PaddedRgb: 5, Argb: 6 } as const;

/** The bytes of one unit in the file, and in memory. */
const UNITS: Record<number, readonly [stored: number, expanded: number]> = {
  [Compression.Byte]: [1, 1],
  [Compression.SixteenBit]: [2, 2],
  [Compression.Rgb]: [3, 3],
  [Compression.PaddedRgb]: [3, 4],
  [Compression.Argb]: [4, 4],
};
const LONGEST_RUN = 128;
const LONGEST_TWELVE_BIT_RUN = 16;

/** A run that overshoots the bitmap is cut short, as on a phone. */
export function expand(packed: Uint8Array, compression: number, length: number): Uint8Array {
  const reader = new ByteReader(packed, 'the compressed bitmap');
  if (compression !== Compression.TwelveBit && !(compression in UNITS)) {
    throw new InputError(`bitmap compression ${compression} is not supported`);
  }
  // No coding packs more than a run into a byte, so a short file cannot ask for a huge buffer.
  if (length > packed.length * LONGEST_RUN) throw new InputError('the compressed bitmap is truncated');
  const pixels = new Uint8Array(length).fill(0xff);
  if (compression === Compression.TwelveBit) {
    const halves = new Uint16Array(pixels.buffer);
    for (let at = 0; at < halves.length;) {
      const value = reader.u16();
      halves.fill(value & 0xfff, at, (at += (value >> 12) + 1));
    }
    return pixels;
  }
  const [stored, expanded] = UNITS[compression];
  for (let at = 0; at < length;) {
    const code = reader.i8();
    const count = Math.min(code >= 0 ? code + 1 : -code, Math.ceil((length - at) / expanded));
    const step = code >= 0 ? 0 : stored;
    let from = reader.skip(code >= 0 ? stored : count * stored);
    for (let unit = 0; unit < count; unit++, from += step, at += expanded) {
      for (let byte = 0; byte < stored; byte++) pixels[at + byte] = packed[from + byte];
    }
  }
  return pixels;
}

export function pack(pixels: Uint8Array, compression: number): Uint8Array {
  const isTwelveBit = compression === Compression.TwelveBit;
  const [stored, expanded] = UNITS[isTwelveBit ? Compression.SixteenBit : compression];
  const count = pixels.length / expanded;
  const unit = (index: number): Uint8Array => pixels.subarray(index * expanded, index * expanded + stored);
  const runAt = (start: number, longest: number): number => {
    let end = start + 1;
    const repeats = (): boolean => {
      for (let byte = 0; byte < stored; byte++) {
        if (pixels[start * expanded + byte] !== pixels[end * expanded + byte]) return false;
      }
      return true;
    };
    while (end < count && end - start < longest && repeats()) end++;
    return end - start;
  };
  // Two equal bytes cost no more inside a literal than as a run.
  const shortestRun = stored === 1 ? 3 : 2;

  const writer = new ByteWriter();
  for (let at = 0; at < count;) {
    let length = runAt(at, isTwelveBit ? LONGEST_TWELVE_BIT_RUN : LONGEST_RUN);
    if (isTwelveBit) writer.u8(unit(at)[0]).u8((unit(at)[1] & 0xf) | ((length - 1) << 4));
    else if (length >= shortestRun) writer.u8(length - 1).bytes(unit(at));
    else {
      while (at + length < count && length < LONGEST_RUN && runAt(at + length, shortestRun) < shortestRun) length++;
      writer.u8(-length);
      for (let index = at; index < at + length; index++) writer.bytes(unit(index));
    }
    at += length;
  }
  return writer.finish();
}
