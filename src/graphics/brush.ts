// Fills with Symbian's brushes: solid, hatched in the pen's colour, or tiled with a bitmap.
import type { Bitmap } from './bitmap.js';
import { blit } from './blit.js';
import type { Color } from './color.js';
import { moved, widthOf } from './geometry.js';
import type { Point, Rect } from './geometry.js';
import type { Raster } from './raster.js';

/** In the order of CGraphicsContext::TBrushStyle. */
export const BRUSH_STYLES = [
  'none',
  'solid',
  'pattern',
  'verticalHatch',
  'forwardHatch',
  'horizontalHatch',
  'rearwardHatch',
  'squareHatch',
  'diamondHatch',
] as const;
export type BrushStyle = (typeof BRUSH_STYLES)[number];

export interface Brush {
  style: BrushStyle;
  color: Color;
  /** Where patterns and hatching start. */
  origin: Point;
  pattern?: Bitmap;
}

const isThird = (offset: number): boolean => Math.abs(offset % 3) === 2;

const HATCHES: Record<Exclude<BrushStyle, 'none' | 'solid' | 'pattern'>, (x: number, y: number) => boolean> = {
  verticalHatch: (x) => isThird(x),
  horizontalHatch: (_, y) => isThird(y),
  squareHatch: (x, y) => isThird(x) || isThird(y),
  forwardHatch: (x, y) => (x + y) % 3 === 0,
  rearwardHatch: (x, y) => (x - y) % 3 === 0,
  diamondHatch: (x, y) => ((x + y) & 3) === 2 || (((x + y) & 3) === 0 && (x & 1) === 1),
};

/** `rect` and the brush's origin are in the bitmap's coordinates. */
export function fillWithBrush(raster: Raster, rect: Rect, brush: Brush, hatchColor: Color): void {
  const { style, color, origin, pattern } = brush;
  if (style === 'none') return;
  if (style === 'solid') return raster.fill(rect, color);
  if (style === 'pattern') return pattern && blit(raster, pattern, rect, { from: moved(rect, -origin.x, -origin.y) });
  raster.clipped(rect, (part) => {
    const row = new Uint32Array(widthOf(part));
    for (let y = part.top; y < part.bottom; y++) {
      const colors = row.map((_, index) =>
        HATCHES[style](part.left + index - origin.x, y - origin.y) ? hatchColor : color,
      );
      raster.putRow(part.left, y, colors);
    }
    if (raster.paints) raster.target.text.erase(part);
  });
}
