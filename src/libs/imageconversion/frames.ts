// Putting a decoded frame into a program's bitmap, at its full size or a fraction of it.
import type { Guest } from '../../abi/index.js';
import type { Bitmap } from '../../graphics/bitmap.js';
import { DisplayMode, hasAlpha } from '../../graphics/display-mode.js';
import { ORIGIN, type Size } from '../../graphics/geometry.js';
import { alphaMask, smoothlyScaled } from '../../graphics/images/transform.js';
import { Painter } from '../../graphics/painter.js';
import { DrawMode } from '../../graphics/raster.js';

/** For each pixel decoded or encoded. See docs/timing.md. */
const CODEC_CYCLES_PER_PIXEL = 100;
/** A picture can be decoded at a half, a quarter or an eighth of its size. */
export const MOST_REDUCTION = 3;

export function chargeForCoding(guest: Guest, { width, height }: Size): void {
  guest.charge(width * height * CODEC_CYCLES_PER_PIXEL);
}

export function reducedSize({ width, height }: Size, reduction: number): Size {
  return { width: Math.ceil(width / (1 << reduction)), height: Math.ceil(height / (1 << reduction)) };
}

export function reductionFor(original: Size, wanted: Size): number {
  const fits = ({ width, height }: Size): boolean => width <= wanted.width && height <= wanted.height;
  let reduction = 0;
  while (reduction < MOST_REDUCTION && !fits(reducedSize(original, reduction))) reduction++;
  return reduction;
}

function copyInto(target: Bitmap, source: Bitmap, mode: number): void {
  const painter = new Painter(target);
  painter.raster.mode = mode;
  painter.blit(source, ORIGIN);
}

/** With no mask and no alpha in the target, a transparent picture is laid over what the target holds. */
export function paintFrame(guest: Guest, frame: Bitmap, target: Bitmap, mask?: Bitmap): void {
  const reduction = reductionFor(frame, target);
  const pixels = reduction === 0 ? frame : smoothlyScaled(frame, reducedSize(frame, reduction));
  copyInto(target, pixels, mask || hasAlpha(target.mode) ? DrawMode.WriteAlpha : DrawMode.Pen);
  if (mask) copyInto(mask, alphaMask(pixels.converted(DisplayMode.Color16MA)), DrawMode.Pen);
  chargeForCoding(guest, frame);
}
