// The pixels behind the photo album's classes: loading an image, resizing part of it, and keeping its thumbnail.
import type { Guest } from '../../abi/index.js';
import type { Bitmap } from '../../graphics/bitmap.js';
import { DisplayMode, isDisplayMode } from '../../graphics/display-mode.js';
import { intersection, isEmpty, type Rect, type Size, sizeOf } from '../../graphics/geometry.js';
import type { Frame } from '../../graphics/images/decode.js';
import { cropped, fitted, reoriented, smoothlyScaled } from '../../graphics/images/transform.js';
import { Painter } from '../../graphics/painter.js';
import { DrawMode } from '../../graphics/raster.js';
import { KErrArgument } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { albumOf, thumbnailPathOf } from '../../services/album/album.js';
import { decodeThumbnail, encodeThumbnail, thumbnailOf } from '../../services/album/thumbnails.js';
import { chargeForChange } from '../bitmaptransforms/changes.js';
import { decodingL, filesFor } from '../fbscli/files.js';
import { blankBitmapL } from '../fbscli/shared-bitmap.js';
import { chargeForCoding } from '../imageconversion/frames.js';
import { framesL } from '../mediaclientimage/frames.js';

export const QUARTERS = 4;
const TURNS = ['quarterTurn', 'halfTurn', 'threeQuarterTurn'] as const;

export function displayModeL(mode: number): DisplayMode {
  if (!isDisplayMode(mode) || mode === DisplayMode.Rgb) throw new Leave(KErrArgument);
  return mode;
}

export function loadFramesL(guest: Guest, fileName: string): readonly Frame[] {
  const frames = framesL(filesFor(guest).read(fileName));
  chargeForCoding(guest, frames[0].bitmap);
  return frames;
}

export function isAnimation(frames: readonly Frame[]): boolean {
  return frames.length > 1 && frames[0].delayMicroseconds !== undefined;
}

/** Clockwise. */
export function turned(picture: Bitmap, quarters: number): Bitmap {
  return quarters % QUARTERS === 0 ? picture : reoriented(picture, TURNS[(quarters % QUARTERS) - 1]);
}

export function fit(content: Size, box: Size): Size {
  return fitted(content, box, (length) => Math.max(1, Math.round(length)));
}

/** Shrinking averages pixels, as loading at a fraction of the size does. Enlarging repeats them. */
export function resizedL(guest: Guest, picture: Bitmap, area: Rect, box: Size, keepsShape: boolean | number): Bitmap {
  const part = intersection(area, picture.bounds);
  if (isEmpty(part) || box.width <= 0 || box.height <= 0) throw new Leave(KErrArgument);
  const source = cropped(picture, part);
  const target = blankBitmapL(guest.kernel, keepsShape ? fit(sizeOf(part), box) : box, DisplayMode.Color16MA);
  chargeForChange(guest, source, target);
  if (target.width < source.width || target.height < source.height)
    return smoothlyScaled(source.converted(target.mode), target);
  const painter = new Painter(target);
  painter.raster.mode = DrawMode.WriteAlpha;
  painter.stretch(source, target.bounds);
  return target;
}

export function makeThumbnail(guest: Guest, picture: Bitmap): Bitmap {
  const thumbnail = thumbnailOf(picture);
  chargeForChange(guest, picture, thumbnail);
  return thumbnail;
}

export function saveThumbnailL({ kernel }: Guest, path: string, thumbnail: Bitmap): Bitmap {
  albumOf(kernel).write(thumbnailPathOf(path), encodeThumbnail(thumbnail));
  return thumbnail;
}

export function createThumbnailL(guest: Guest, path: string): Bitmap {
  return saveThumbnailL(guest, path, makeThumbnail(guest, loadFramesL(guest, path)[0].bitmap));
}

export function loadThumbnailL({ kernel }: Guest, path: string): Bitmap {
  return decodingL(() => decodeThumbnail(albumOf(kernel).read(thumbnailPathOf(path))));
}

/** The one that is stored, unless the image has changed since. */
export function thumbnailL(guest: Guest, path: string): Bitmap {
  return albumOf(guest.kernel).needsThumbnail(path) ? createThumbnailL(guest, path) : loadThumbnailL(guest, path);
}
