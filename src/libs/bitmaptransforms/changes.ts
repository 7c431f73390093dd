// Scaling and turning one bitmap of the font and bitmap server into another, or into itself.
import type { Guest } from '../../abi/index.js';
import type { Bitmap } from '../../graphics/bitmap.js';
import type { Size } from '../../graphics/geometry.js';
import { fitted, type Reorientation, reoriented, smoothlyScaled } from '../../graphics/images/transform.js';
import { KErrArgument } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import type { FbsBitmap } from '../fbscli/bitmap.js';
import { blankBitmapL } from '../fbscli/shared-bitmap.js';

/** For each pixel read and each written. See docs/timing.md. */
const CYCLES_PER_PIXEL = 20;
/** In the order of `TRotationAngle`. */
const ROTATIONS: readonly Reorientation[] = ['quarterTurn', 'halfTurn', 'threeQuarterTurn', 'upsideDown', 'mirrored'];

export function chargeForChange(guest: Guest, from: Size, to: Size): void {
  guest.charge((from.width * from.height + to.width * to.height) * CYCLES_PER_PIXEL);
}

/** The target keeps its display mode. */
export function changeL(source: FbsBitmap, target: FbsBitmap, change: (bitmap: Bitmap) => Bitmap): void {
  const [from, { shared }] = [source.bitmap, target];
  if (!from || !shared || from.bytes.length === 0) throw new Leave(KErrArgument);
  const result = change(from);
  shared.replace(result.converted(shared.bitmap.mode));
  chargeForChange(source.guest, from, result);
}

/** To the size of `box`, or to the largest of its own shape that fits there. */
export function scaledL(guest: Guest, bitmap: Bitmap, box: Size | undefined, keepsShape: boolean | number): Bitmap {
  if (!box || box.width <= 0 || box.height <= 0) throw new Leave(KErrArgument);
  const size = keepsShape ? fitted(bitmap, box, (length) => Math.max(1, Math.round(length))) : box;
  return smoothlyScaled(bitmap, blankBitmapL(guest.kernel, size, bitmap.mode));
}

export function scaleL(source: FbsBitmap, target: FbsBitmap, box: Size | undefined, keepsShape: number): void {
  changeL(source, target, (bitmap) => scaledL(source.guest, bitmap, box, keepsShape));
}

export function rotateL(source: FbsBitmap, target: FbsBitmap, angle: number): void {
  if (!(angle in ROTATIONS)) throw new Leave(KErrArgument);
  changeL(source, target, (bitmap) => reoriented(bitmap, ROTATIONS[angle]));
}
