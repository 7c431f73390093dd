// Copies pixels from one bitmap to another, stretched, tiled or masked, and takes their text along.
import type { Bitmap } from './bitmap.js';
import { alphaOf, grayOf, OPAQUE, scaled } from './color.js';
import { DisplayMode, hasAlpha } from './display-mode.js';
import { heightOf, isEmpty, intersection, topLeftOf, widthOf } from './geometry.js';
import type { Point, Rect } from './geometry.js';
import { DrawMode, HIDING_ALPHA } from './raster.js';
import type { Raster } from './raster.js';
import { clipRun, transformRun } from './text-layer.js';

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

/** Reads, for a stretch of target pixels, the pixels of a bitmap that they come from. */
class RowReader {
  readonly colors: Uint32Array;
  private readonly first: number;
  /** Unless the pixels are simply consecutive: all that they span, and the place of each in that. */
  private readonly gathered?: { readonly span: Uint32Array; readonly places: Int32Array };

  constructor(
    private readonly bitmap: Bitmap,
    count: number,
    columnOf: (index: number) => number,
    isStretched: boolean,
  ) {
    this.colors = new Uint32Array(count);
    const [first, last] = [columnOf(0), columnOf(count - 1)];
    const isTiled = first < 0 || last >= bitmap.width;
    this.first = isTiled ? 0 : first;
    if (!isTiled && !isStretched) return;
    const places = new Int32Array(count).map((_, index) => wrap(columnOf(index), bitmap.width) - this.first);
    this.gathered = { span: new Uint32Array(isTiled ? bitmap.width : last - first + 1), places };
  }

  read(y: number): Uint32Array {
    const { bitmap, colors, gathered } = this;
    bitmap.readRow(this.first, wrap(y, bitmap.height), gathered?.span ?? colors);
    if (gathered)
      for (let index = 0; index < colors.length; index++) colors[index] = gathered.span[gathered.places[index]];
    return colors;
  }
}

function applyMask(colors: Uint32Array, levels: Uint32Array, { bitmap, inverted = false }: Mask): void {
  const isAlpha = bitmap.mode === DisplayMode.Gray256;
  for (let index = 0; index < colors.length; index++) {
    const level = isAlpha ? levels[index] & 0xff : grayOf(levels[index]) > OPAQUE >> 1 === inverted ? 0 : OPAQUE;
    if (level !== OPAQUE) colors[index] = (colors[index] & 0xffffff) | (scaled(colors[index] >>> 24, level) << 24);
  }
}

/** Stretches the source area over `to`, which is in the target's coordinates. */
export function blit(raster: Raster, original: Bitmap, to: Rect, options: BlitOptions = {}): void {
  const { from = original.bounds, mask } = options;
  if (isEmpty(from) || isEmpty(original.bounds) || (mask && isEmpty(mask.bitmap.bounds))) return;
  const { target } = raster;
  const source = original === target ? original.converted() : original;
  const isStretched = widthOf(from) !== widthOf(to);
  const isOpaque = !mask && !hasAlpha(source.mode);
  const maskOrigin = mask?.origin ?? topLeftOf(from);

  /** Gives the rows to draw on `count` pixels from column `left`. */
  const rowsAt = (left: number, count: number): ((y: number) => Uint32Array) => {
    const across = (index: number): number => stretchedOffset(left + index - to.left, widthOf(from), widthOf(to));
    const pixels = new RowReader(source, count, (index) => from.left + across(index), isStretched);
    const levels = mask && new RowReader(mask.bitmap, count, (index) => maskOrigin.x + across(index), isStretched);
    return (y) => {
      const down = stretchedOffset(y - to.top, heightOf(from), heightOf(to));
      const colors = pixels.read(from.top + down);
      if (levels) applyMask(colors, levels.read(maskOrigin.y + down), mask);
      return colors;
    };
  };
  const hides = (x: number, y: number): boolean => alphaOf(rowsAt(x, 1)(y)[0]) >= HIDING_ALPHA;

  raster.clipped(to, (part) => {
    const rowAt = rowsAt(part.left, widthOf(part));
    for (let y = part.top; y < part.bottom; y++) raster.putRow(part.left, y, rowAt(y), isOpaque);
    if (raster.paints) target.text.erase(part, isOpaque || raster.mode === DrawMode.WriteAlpha ? undefined : hides);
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
    const shown = clipRun(transformRun(run, place), raster.clip);
    if (shown) raster.target.text.add(shown);
  }
}
