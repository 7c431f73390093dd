// Which pixels a straight line takes, as closed formulas, so that a line far off the bitmap costs nothing.
import type { Point, Rect } from '../geometry.js';

/** The number of pixels in a line, which leaves out its end point. */
export function lineLength(from: Point, to: Point): number {
  return Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y));
}

function travelled(distance: number, step: number, length: number): number {
  return (Math.sign(distance) * Math.ceil((step * Math.abs(distance) - Math.floor(length / 2)) / length)) | 0;
}

/** The pixel `step` places along. Half-way cases stay on the side where the line started. */
export function pointOnLine(from: Point, to: Point, step: number): Point {
  const length = lineLength(from, to);
  if (length === 0) return from;
  return { x: from.x + travelled(to.x - from.x, step, length), y: from.y + travelled(to.y - from.y, step, length) };
}

/** The first and the last step at which the line can be inside `bounds`, going by its longer axis. */
export function stepsWithin(from: Point, to: Point, bounds: Rect): [number, number] {
  const [start, end, low, high] =
    Math.abs(to.x - from.x) > Math.abs(to.y - from.y)
      ? [from.x, to.x, bounds.left, bounds.right - 1]
      : [from.y, to.y, bounds.top, bounds.bottom - 1];
  const [first, last] = end >= start ? [low - start, high - start] : [start - high, start - low];
  return [Math.max(0, first), Math.min(lineLength(from, to), last)];
}

/** The leftmost and rightmost pixel on row `y` of a line that runs downwards, end point included. */
export function runOnRow(upper: Point, lower: Point, y: number): [number, number] {
  const length = lineLength(upper, lower);
  const rows = lower.y - upper.y;
  const lastStepOn = (row: number): number => Math.floor((row * length + Math.floor(length / 2)) / rows);
  const first = rows === 0 ? 0 : Math.max(0, lastStepOn(y - upper.y - 1) + 1);
  const last = rows === 0 ? length : Math.min(length, lastStepOn(y - upper.y));
  const [a, b] = [pointOnLine(upper, lower, first).x, pointOnLine(upper, lower, last).x];
  return a < b ? [a, b] : [b, a];
}
