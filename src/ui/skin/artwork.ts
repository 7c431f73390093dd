// Paints the skin's shapes into bitmaps with smooth edges, and keeps the results.
import { Bitmap } from '../../graphics/bitmap.js';
import { alphaOf, blend, type Color, mix, OPAQUE } from '../../graphics/color.js';
import { intersection, moved, type Point, shrunk, type Size } from '../../graphics/geometry.js';
import type { Shape } from './shapes.js';

export type Gradient = (x: number, y: number) => Color;
export type Paint = Color | Gradient;

function gradient(start: number, end: number, colors: readonly Color[]): (position: number) => Color {
  const last = colors.length - 1;
  return (position) => {
    const along = Math.max(0, Math.min(1, (position - start) / (end - start))) * last;
    const index = Math.min(Math.floor(along), last - 1);
    return mix(colors[index], colors[index + 1], Math.round((along - index) * OPAQUE));
  };
}

/** Evenly spaced colours from `top` to `bottom`. */
export function downwards(top: number, bottom: number, ...colors: Color[]): Gradient {
  const colorAt = gradient(top, bottom, colors);
  return (_x, y) => colorAt(y);
}

export function rightwards(left: number, right: number, ...colors: Color[]): Gradient {
  return gradient(left, right, colors);
}

export class Artwork {
  readonly bitmap: Bitmap;

  /** `scale` is the number of pixels to one unit of the shapes. */
  constructor(
    size: Size,
    private readonly scale = 1,
  ) {
    this.bitmap = new Bitmap({ width: Math.max(0, size.width), height: Math.max(0, size.height) });
  }

  /** `softness` is the width of the edge, in pixels. */
  fill(shape: Shape, paint: Paint, softness = 1): void {
    const { bitmap, scale } = this;
    const { words, width } = bitmap;
    const { left, top, right, bottom } = shape.bounds;
    const scaled = { left: left * scale, top: top * scale, right: right * scale, bottom: bottom * scale };
    const area = intersection(shrunk(scaled, -softness), bitmap.bounds);
    for (let row = Math.floor(area.top); row < area.bottom; row++) {
      const y = (row + 0.5) / scale;
      for (let column = Math.floor(area.left); column < area.right; column++) {
        const x = (column + 0.5) / scale;
        const beyondEdge = shape.distance(x, y) * scale - softness / 2;
        if (beyondEdge >= 0) {
          // No pixel nearer than this can be inside.
          column += Math.floor(beyondEdge);
          continue;
        }
        const color = typeof paint === 'number' ? paint : paint(x, y);
        const alpha = Math.round(alphaOf(color) * Math.min(1, -beyondEdge / softness));
        words[row * width + column] = blend(words[row * width + column], color, alpha);
      }
    }
  }

  shadow(shape: Shape, color: Color, offset: Point, blur: number): void {
    const distance = (x: number, y: number): number => shape.distance(x - offset.x, y - offset.y);
    this.fill({ bounds: moved(shape.bounds, offset.x, offset.y), distance }, color, Math.max(1, blur * this.scale));
  }
}

/** Applications choose some of the sizes, so the cache needs a bound. */
const MOST_CACHED = 256;
const cache = new Map<string, Bitmap>();

/** `key` must say all that decides the picture, since every phone shares it. */
export function cachedArtwork(key: string, draw: () => Bitmap): Bitmap {
  const bitmap = cache.get(key) ?? draw();
  cache.delete(key);
  cache.set(key, bitmap);
  if (cache.size > MOST_CACHED) cache.delete(cache.keys().next().value!);
  return bitmap;
}
