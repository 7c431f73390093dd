// Converts between Windows bitmaps and Symbian's, as bmconv does.
import { decode, encode } from 'bmp-ts';
import { InputError, readingFile } from '../../formats/input-error.js';
import type { StoredBitmap } from '../../formats/mbm/bitmap.js';
import { Bitmap } from '../../graphics/bitmap.js';
import { blueOf, greenOf, redOf, rgb } from '../../graphics/color.js';
import { DisplayMode } from '../../graphics/display-mode.js';
import { fromStored, toStored } from '../../graphics/stored-bitmap.js';
import { displayPath, readInput, stemOf } from '../project-files.js';

/** By bmconv's flags: the bits of a pixel, after a `c` for colour. */
export const DEPTHS = new Map<string, DisplayMode>([
  ['1', DisplayMode.Gray2],
  ['2', DisplayMode.Gray4],
  ['4', DisplayMode.Gray16],
  ['8', DisplayMode.Gray256],
  ['c4', DisplayMode.Color16],
  ['c8', DisplayMode.Color256],
  ['c12', DisplayMode.Color4K],
  ['c16', DisplayMode.Color64K],
  ['c24', DisplayMode.Color16M],
  ['c32', DisplayMode.Color16MU],
]);

/** A tenth of the true figure, as in Symbian's bmconv: programs have been laid out with the sizes that it gave. */
const TWIPS_PER_METRE = 1440 / 0.254;
const LARGEST_MEGAPIXELS = 16;

export function modeOfDepth(depth: string): DisplayMode {
  const mode = DEPTHS.get(depth.toLowerCase());
  if (!mode) throw new InputError(`${depth} is not a depth; they are ${[...DEPTHS.keys()].join(', ')}`);
  return mode;
}

/** A length in pixels and its size in twips give its pixels per metre, and the other way round. */
function convertScale(pixels: number, known: number): number {
  return known > 0 ? Math.floor((pixels * TWIPS_PER_METRE) / known) : 0;
}

function decodeBmp(bytes: Uint8Array): ReturnType<typeof decode> {
  if (bytes.length === 0) throw new InputError('the file is empty');
  try {
    return decode(Buffer.from(bytes), { toRGBA: true, maxResolutionInMP: LARGEST_MEGAPIXELS });
  } catch (error) {
    const cause = error instanceof RangeError ? 'it is truncated' : (error as Error).message;
    throw new InputError(`this is not a Windows bitmap that can be read: ${cause}`);
  }
}

export function importBitmap(path: string, depth: string): StoredBitmap {
  const mode = modeOfDepth(depth);
  const bytes = readInput(path);
  const { width, height, data, hr, vr } = readingFile(displayPath(path), () => decodeBmp(bytes));
  const bitmap = new Bitmap({ width, height }, mode);
  // The padding of each row is white, as everywhere in Symbian.
  bitmap.bytes.fill(0xff);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at += 4) bitmap.setColor(x, y, rgb(data[at], data[at + 1], data[at + 2]));
  }
  return toStored(bitmap, { width: convertScale(width, hr), height: convertScale(height, vr) });
}

/** As a 24-bit Windows bitmap. */
export function exportBitmap(stored: StoredBitmap): Uint8Array {
  const { width, height, twips } = stored;
  const bitmap = fromStored(stored);
  const data = Buffer.alloc(width * height * 4);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at += 4) {
      const color = bitmap.colorAt(x, y);
      data.set([0, blueOf(color), greenOf(color), redOf(color)], at);
    }
  }
  return encode({
    data,
    width,
    height,
    bitPP: 24,
    hr: convertScale(width, twips.width),
    vr: convertScale(height, twips.height),
  }).data;
}

/** The .mbg header that names a file's pictures. An empty name holds a place. */
export function bitmapHeaderOf(fileName: string, pictureNames: readonly string[], firstId: number = 0): string {
  const identifier = (name: string): string =>
    (name[0].toUpperCase() + name.slice(1).toLowerCase()).replace(/\W/g, '_');
  const file = identifier(stemOf(fileName) || '_');
  const entries = pictureNames.flatMap((name, index) =>
    name ? [`    EMbm${file}${identifier(name)} = ${firstId + index},\n`] : [],
  );
  const last = firstId > 0 ? `    EMbm${file}LastElement\n` : '';
  return `#pragma once\n\nenum T${firstId > 0 ? 'Mif' : 'Mbm'}${file} {\n${entries.join('')}${last}};\n`;
}
