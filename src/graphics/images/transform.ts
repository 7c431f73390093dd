// Whole-picture changes: smooth scaling, quarter turns, mirrors, free rotation, and splitting off the alpha channel.
import { Bitmap } from '../bitmap.js';
import { alphaOf, grayOf, WHITE, withAlpha } from '../color.js';
import { DisplayMode } from '../display-mode.js';
import { contains, ORIGIN, type Point, type Rect, sameRect, type Size, sizeOf } from '../geometry.js';
import { Painter } from '../painter.js';

const HALF_TURN = 180;
const SINE_TERMS = 12;

/** The largest size of the same shape as `content` that fits in `box`, or with `cover` the least that fills it. */
export function fitted(content: Size, box: Size, round: (length: number) => number = Math.floor, cover = false): Size {
  if (content.width <= 0 || content.height <= 0) return { width: 0, height: 0 };
  const isLimitedByHeight = box.width * content.height > box.height * content.width !== cover;
  return isLimitedByHeight
    ? { width: round((content.width * box.height) / content.height), height: box.height }
    : { width: box.width, height: round((content.height * box.width) / content.width) };
}

/** For each target pixel along one axis, the source pixels that make it up and their shares. */
function weightsFor(sourceLength: number, targetLength: number): { first: number; shares: number[] }[] {
  const scale = sourceLength / targetLength;
  // Shrinking averages what a pixel covers; enlarging does the same with a window of one source pixel.
  const reach = Math.max(scale, 1) / 2;
  return Array.from({ length: targetLength }, (_, index) => {
    const middle = (index + 0.5) * scale;
    const [start, end] = [Math.max(0, middle - reach), Math.min(sourceLength, middle + reach)];
    const first = Math.floor(start);
    const shares = Array.from(
      { length: Math.ceil(end) - first },
      (_share, at) => (Math.min(end, first + at + 1) - Math.max(start, first + at)) / (end - start),
    );
    return { first, shares };
  });
}

/** Scales the rows of a picture and writes them as columns, so that doing it twice scales both ways. */
function scaleAndTranspose(source: Bitmap, width: number): Bitmap {
  const target = new Bitmap({ width: source.height, height: width }, source.mode);
  const [from, to] = [source.bytes, target.bytes];
  for (const [x, { first, shares }] of weightsFor(source.width, width).entries()) {
    for (let y = 0; y < source.height; y++) {
      for (let channel = 0; channel < 4; channel++) {
        const start = y * source.stride + first * 4 + channel;
        let sum = 0.5;
        for (let at = 0; at < shares.length; at++) sum += from[start + at * 4] * shares[at];
        to[x * target.stride + y * 4 + channel] = sum;
      }
    }
  }
  return target;
}

/** In the source's display mode. */
export function smoothlyScaled(source: Bitmap, size: Size): Bitmap {
  if (source.bytes.length === 0 || size.width <= 0 || size.height <= 0) return new Bitmap(size, source.mode);
  const premultiplied = source.converted(DisplayMode.Color16MAP);
  return scaleAndTranspose(scaleAndTranspose(premultiplied, size.width), size.height).converted(source.mode);
}

/** Each pixel is the stored value at the source point that `origin` gives for it, or 0 if that is outside. */
function remapped(source: Bitmap, size: Size, origin: (x: number, y: number) => Point): Bitmap {
  const target = new Bitmap(size, source.mode);
  for (let y = 0; y < size.height; y++) {
    for (let x = 0; x < size.width; x++) {
      const from = origin(x, y);
      if (contains(source.bounds, from.x, from.y)) target.setValue(x, y, source.valueAt(from.x, from.y));
    }
  }
  return target;
}

export function cropped(source: Bitmap, part: Rect): Bitmap {
  if (sameRect(part, source.bounds)) return source.converted();
  return remapped(source, sizeOf(part), (x, y) => ({ x: part.left + x, y: part.top + y }));
}

/** A copy in `mode`, white where the source is transparent. */
export function overWhite(source: Bitmap, mode: DisplayMode): Bitmap {
  const target = new Bitmap(source, DisplayMode.Color16MU);
  target.fill(WHITE);
  new Painter(target).blit(source, ORIGIN);
  return target.converted(mode);
}

export type Reorientation = 'quarterTurn' | 'halfTurn' | 'threeQuarterTurn' | 'upsideDown' | 'mirrored';

/** Turns are clockwise. */
export function reoriented(source: Bitmap, change: Reorientation): Bitmap {
  const [lastX, lastY] = [source.width - 1, source.height - 1];
  const sideways = { width: source.height, height: source.width };
  if (change === 'quarterTurn') return remapped(source, sideways, (x, y) => ({ x: y, y: lastY - x }));
  if (change === 'threeQuarterTurn') return remapped(source, sideways, (x, y) => ({ x: lastX - y, y: x }));
  return remapped(source, source, (x, y) => ({
    x: change === 'upsideDown' ? x : lastX - x,
    y: change === 'mirrored' ? y : lastY - y,
  }));
}

/** By its series, since the last bit of Math.sin may differ between hosts. */
function sine(degrees: number): number {
  const angle = ((degrees % (2 * HALF_TURN)) * Math.PI) / HALF_TURN;
  let [term, sum] = [angle, 0];
  for (let index = 1; index <= SINE_TERMS; index++) {
    sum += term;
    term *= (-angle * angle) / (2 * index * (2 * index + 1));
  }
  return sum;
}

/** Clockwise about its centre, within its own size. */
export function rotated(source: Bitmap, degrees: number): Bitmap {
  const [sin, cos] = [sine(degrees), sine(degrees + HALF_TURN / 2)];
  const [middleX, middleY] = [source.width / 2, source.height / 2];
  return remapped(source, source, (x, y) => {
    const [dx, dy] = [x + 0.5 - middleX, y + 0.5 - middleY];
    return { x: Math.floor(middleX + dx * cos + dy * sin), y: Math.floor(middleY + dy * cos - dx * sin) };
  });
}

/** The alpha channel of an ARGB bitmap, as a mask. */
export function alphaMask(source: Bitmap): Bitmap {
  const mask = new Bitmap(source, DisplayMode.Gray256);
  for (let y = 0; y < source.height; y++) {
    for (let x = 0; x < source.width; x++) mask.setValue(x, y, alphaOf(source.valueAt(x, y)));
  }
  return mask;
}

/** An ARGB copy that shows where the mask, which is of the same size, is white. */
export function withMask(source: Bitmap, mask: Bitmap): Bitmap {
  const result = source.converted(DisplayMode.Color16MA);
  for (let y = 0; y < Math.min(source.height, mask.height); y++) {
    for (let x = 0; x < Math.min(source.width, mask.width); x++) {
      result.setValue(x, y, withAlpha(result.valueAt(x, y), grayOf(mask.colorAt(x, y))));
    }
  }
  return result;
}
