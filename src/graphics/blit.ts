// Copies pixels from one bitmap to another, stretched, tiled or masked, and takes their text along.
import type { Bitmap } from './bitmap.js';
import { alphaOf, grayOf, OPAQUE, scaled, withAlpha } from './color.js';
import { DisplayMode, hasAlpha } from './display-mode.js';
import { heightOf, isEmpty, intersection, widthOf } from './geometry.js';
import type { Point, Rect } from './geometry.js';
import { DrawMode, HIDING_ALPHA } from './raster.js';
import type { Raster } from './raster.js';
import { keepProbes, transformRun } from './text-layer.js';

export interface Mask {
  /** An 8-bit grey mask is an alpha channel; any other shows the source where it is white. A small one is tiled. */
  readonly bitmap: Bitmap;
  readonly inverted?: boolean;
  /** The mask's pixel for the first pixel of the source area, if it is not at the same place. */
  readonly origin?: Point;
}

export interface BlitOptions {
  /** The area of the source, by default all of it. The source is tiled where this reaches outside. */
  readonly from?: Rect;
  readonly mask?: Mask;
}

function wrap(value: number, length: number): number {
  return ((value % length) + length) % length;
}

/** The source offset for a target offset: the first that a line from (0, 0) to the two lengths meets on that row. */
export function stretchedOffset(offset: number, sourceLength: number, targetLength: number): number {
  if (sourceLength === targetLength) return offset;
  const exact = (offset * sourceLength) / targetLength;
  return sourceLength > targetLength ? Math.ceil(exact) : Math.floor(exact);
}

function maskAlpha({ bitmap, inverted }: Mask, x: number, y: number): number {
  const value = bitmap.valueAt(wrap(x, bitmap.width), wrap(y, bitmap.height));
  if (bitmap.mode === DisplayMode.Gray256) return value;
  return grayOf(bitmap.format.decode(value)) > OPAQUE / 2 === Boolean(inverted) ? 0 : OPAQUE;
}

/** Stretches the source area over `to`, which is in the target's coordinates. */
export function blit(raster: Raster, original: Bitmap, to: Rect, options: BlitOptions = {}): void {
  const { from = original.bounds, mask } = options;
  if (isEmpty(from) || isEmpty(original.bounds) || (mask && isEmpty(mask.bitmap.bounds))) return;
  const { target } = raster;
  const source = original === target ? original.converted() : original;
  const sourceX = (x: number): number => from.left + stretchedOffset(x - to.left, widthOf(from), widthOf(to));
  const sourceY = (y: number): number => from.top + stretchedOffset(y - to.top, heightOf(from), heightOf(to));
  const maskShiftX = mask?.origin ? mask.origin.x - from.left : 0;
  const maskShiftY = mask?.origin ? mask.origin.y - from.top : 0;
  const isStraight = widthOf(from) === widthOf(to) && from.left >= 0 && from.right <= source.width;

  const colorAt = (x: number, y: number): number => source.colorAt(wrap(x, source.width), wrap(y, source.height));
  const masked = (color: number, x: number, y: number): number =>
    mask ? withAlpha(color, scaled(alphaOf(color), maskAlpha(mask, x + maskShiftX, y + maskShiftY))) : color;
  const hides = (x: number, y: number): boolean =>
    alphaOf(masked(colorAt(sourceX(x), sourceY(y)), sourceX(x), sourceY(y))) >= HIDING_ALPHA;
  const replaces = raster.mode === DrawMode.WriteAlpha || !(mask || hasAlpha(source.mode));

  raster.clipped(to, (part) => {
    const row = new Uint32Array(widthOf(part));
    const columns = isStraight && !mask ? undefined : Int32Array.from(row, (_, index) => sourceX(part.left + index));
    for (let y = part.top; y < part.bottom; y++) {
      const line = sourceY(y);
      if (isStraight) source.readRow(sourceX(part.left), wrap(line, source.height), row);
      for (let index = 0; columns && index < row.length; index++) {
        row[index] = masked(isStraight ? row[index] : colorAt(columns[index], line), columns[index], line);
      }
      raster.putRow(part.left, y, row);
    }
    if (raster.paints) target.text.erase(part, replaces ? undefined : hides);
  });
  carryText(raster, source, from, to);
  if (mask && !mask.origin) carryText(raster, mask.bitmap, from, to);
}

function carryText(raster: Raster, source: Bitmap, from: Rect, to: Rect): void {
  const targetX = (x: number): number => to.left + Math.round(((x - from.left) * widthOf(to)) / widthOf(from));
  const targetY = (y: number): number => to.top + Math.round(((y - from.top) * heightOf(to)) / heightOf(from));
  const place = ({ left, top, right, bottom }: Rect): Rect => ({
    left: targetX(left),
    top: targetY(top),
    right: targetX(right),
    bottom: targetY(bottom),
  });
  for (const run of source.text.within(intersection(from, source.bounds))) {
    const shown = keepProbes(transformRun(run, place), (x, y) => raster.clip.contains(x, y));
    if (shown) raster.target.text.add(shown);
  }
}
