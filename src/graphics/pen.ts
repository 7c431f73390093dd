// Strokes lines and points with Symbian's pens: their dot patterns and their round nibs.
import type { Color } from './color.js';
import { rectAt, shrunk } from './geometry.js';
import type { Point, Size } from './geometry.js';
import { DrawMode } from './raster.js';
import type { Raster } from './raster.js';
import { oval } from './shapes/ellipse.js';
import type { Span } from './shapes/ellipse.js';
import { lineLength, pointOnLine, stepsWithin } from './shapes/line.js';

/** In the order of CGraphicsContext::TPenStyle. */
export const PEN_STYLES = ['none', 'solid', 'dotted', 'dashed', 'dotDash', 'dotDotDash'] as const;
export type PenStyle = (typeof PEN_STYLES)[number];

export interface Pen {
  style: PenStyle;
  color: Color;
  size: Size;
  /** How far into its dot pattern the pen is: a pattern carries on from one line to the next. */
  phase: number;
}

const PATTERNS: Record<PenStyle, string> = {
  none: ' ',
  solid: '#',
  dotted: '#   ',
  dashed: '###   ',
  dotDash: '#   ###   ',
  dotDotDash: '#   #   ###   ',
};

export function isVisible({ style, size }: Pen): boolean {
  return style !== 'none' && size.width > 0 && size.height > 0;
}

export function isWide({ size }: Pen): boolean {
  return size.width > 1 || size.height > 1;
}

/** Dots and gaps grow with the nib. */
export function isDown({ style, size }: Pen, step: number): boolean {
  if (style === 'solid') return true;
  const pattern = PATTERNS[style];
  return pattern[Math.floor(step / Math.max(size.width, size.height)) % pattern.length] === '#';
}

/** Joins the spans of each row that touch, so that no pixel is drawn twice. */
function merged(spans: Span[]): Span[] {
  const result: Span[] = [];
  for (const span of spans.sort((a, b) => a.y - b.y || a.left - b.left)) {
    const last = result.at(-1);
    if (last?.y !== span.y || span.left > last.right + 1) result.push(span);
    else if (span.right > last.right) result[result.length - 1] = { ...last, right: span.right };
  }
  return result;
}

/** The rows of the nib around its centre: square up to two pixels across, round beyond. */
function nib({ width, height }: Size): Span[] {
  const box = rectAt(-((width - 1) >> 1), -((height - 1) >> 1), width, height);
  const { outline, inside } = oval(box, width > 2 && height > 2 ? { width, height } : { width: 1, height: 1 });
  return merged([...outline.map(({ x, y }) => ({ y, left: x, right: x })), ...inside]);
}

/** Puts the nib down at each point. A wide pen ignores the logical draw modes. */
export function stamp(raster: Raster, pen: Pen, points: readonly Point[]): void {
  if (!isVisible(pen)) return;
  if (!isWide(pen)) return raster.plot(points, pen.color);
  const rows = nib(pen.size);
  const { top, bottom } = raster.clip.bounds;
  const spans = points.flatMap(({ x, y }) =>
    rows
      .filter((row) => y + row.y >= top && y + row.y < bottom)
      .map((row) => ({ y: y + row.y, left: x + row.left, right: x + row.right })),
  );
  const { mode } = raster;
  if (mode !== DrawMode.WriteAlpha) raster.mode = DrawMode.Pen;
  for (const { y, left, right } of merged(spans))
    raster.fill({ left, top: y, right: right + 1, bottom: y + 1 }, pen.color);
  raster.mode = mode;
}

/** Draws `from` but not `to`. A line traced `backwards` takes the pixels that the line from `to` would. */
export function strokeLine(raster: Raster, pen: Pen, from: Point, to: Point, backwards = false): void {
  const length = lineLength(from, to);
  if (!isVisible(pen) || length === 0) return;
  if (pen.style === 'solid' && !isWide(pen) && (from.x === to.x || from.y === to.y)) {
    const last = pointOnLine(from, to, length - 1);
    const [left, top] = [Math.min(from.x, last.x), Math.min(from.y, last.y)];
    return raster.fill(rectAt(left, top, Math.abs(last.x - from.x) + 1, Math.abs(last.y - from.y) + 1), pen.color);
  }
  const [first, last] = stepsWithin(from, to, shrunk(raster.clip.bounds, -pen.size.width, -pen.size.height));
  const points: Point[] = [];
  for (let step = first; step <= last && step < length; step++) {
    if (!isDown(pen, pen.phase + step)) continue;
    points.push(backwards ? pointOnLine(to, from, length - step) : pointOnLine(from, to, step));
  }
  stamp(raster, pen, points);
  pen.phase += length;
}
