// The photo album's thumbnails: their sizes, and their files.
import { ByteReader } from '../../formats/byte-reader.js';
import { ByteWriter } from '../../formats/byte-writer.js';
import { readBitmap, writeBitmap } from '../../formats/mbm/bitmap.js';
import type { Bitmap } from '../../graphics/bitmap.js';
import { DisplayMode } from '../../graphics/display-mode.js';
import { centered, type Size } from '../../graphics/geometry.js';
import { cropped, fitted, overWhite, smoothlyScaled } from '../../graphics/images/transform.js';
import { fromStored, toStored } from '../../graphics/stored-bitmap.js';

const LARGEST = { width: 44, height: 48 };
const SHORTEST_SIDE = 30;
/** For pictures that have the shape of VGA or CIF, either way up, or of a communicator's contact picture. */
const SPECIAL_SIZES: readonly Size[] = [
  [40, 30],
  [30, 40],
  [44, 36],
  [36, 44],
  [40, 48],
].map(([width, height]) => ({ width, height }));

export function thumbnailSize(picture: Size): Size {
  return (
    SPECIAL_SIZES.find(({ width, height }) => width * picture.height === height * picture.width) ??
    fitted(picture, LARGEST, (length) => Math.max(SHORTEST_SIDE, Math.round(length)))
  );
}

/** A very wide or very tall picture loses its ends. */
export function thumbnailOf(picture: Bitmap): Bitmap {
  const size = thumbnailSize(picture);
  const part = centered(fitted(size, picture, Math.ceil), picture.bounds);
  return overWhite(smoothlyScaled(cropped(picture, part), size), DisplayMode.Color4K);
}

/** The file is what `CFbsBitmap::ExternalizeL` writes. */
export function encodeThumbnail(thumbnail: Bitmap): Uint8Array {
  const writer = new ByteWriter();
  writeBitmap(writer, toStored(thumbnail));
  return writer.finish();
}

export function decodeThumbnail(bytes: Uint8Array): Bitmap {
  return fromStored(readBitmap(new ByteReader(bytes, 'the thumbnail')));
}
