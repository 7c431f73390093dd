// Anti-aliased filling of outlines. It uses only +, -, * and /, which give the same bits on every host.
import type { Point } from './geometry.js';

/** How much of each pixel in a box a shape covers, from 0 to 255. */
export interface Coverage {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  readonly alpha: Uint8Array;
}

/** A closed outline. Its coordinates may be fractions: pixel (0, 0) reaches from 0 to 1 each way. */
export type Contour = readonly Point[];

const SAMPLES_PER_ROW = 8;
const CURVE_SEGMENTS = 8;

/** Points along a Bézier curve of any order, without the first. */
export function curvePoints(controls: readonly Point[]): Point[] {
  return Array.from({ length: CURVE_SEGMENTS }, (_, index) => {
    const along = (index + 1) / CURVE_SEGMENTS;
    let points = controls;
    while (points.length > 1) {
      const from = points;
      points = from.slice(1).map((to, at) => ({
        x: from[at].x + (to.x - from[at].x) * along,
        y: from[at].y + (to.y - from[at].y) * along,
      }));
    }
    return points[0];
  });
}

function addSpan(sums: Float64Array, row: number, start: number, end: number): void {
  for (let column = Math.floor(start); column < end; column++) {
    sums[row + column] += Math.min(end, column + 1) - Math.max(start, column);
  }
}

/** Fills by the non-zero winding rule. */
export function coverageOf(contours: readonly Contour[]): Coverage {
  const points = contours.flat();
  if (points.length === 0) return { left: 0, top: 0, width: 0, height: 0, alpha: new Uint8Array() };
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const [left, top] = [Math.floor(Math.min(...xs)), Math.floor(Math.min(...ys))];
  const [width, height] = [Math.ceil(Math.max(...xs)) - left, Math.ceil(Math.max(...ys)) - top];

  const crossings = Array.from({ length: height * SAMPLES_PER_ROW }, (): { x: number; winding: number }[] => []);
  for (const contour of contours) {
    contour.forEach((from, index) => {
      const to = contour[(index + 1) % contour.length];
      const [start, end] = [(from.y - top) * SAMPLES_PER_ROW - 0.5, (to.y - top) * SAMPLES_PER_ROW - 0.5];
      for (let line = Math.max(0, Math.ceil(Math.min(start, end))); line < Math.max(start, end); line++) {
        const x = from.x - left + ((to.x - from.x) * (line - start)) / (end - start);
        crossings[line].push({ x: Math.max(0, Math.min(width, x)), winding: end > start ? 1 : -1 });
      }
    });
  }

  const sums = new Float64Array(width * height);
  crossings.forEach((line, index) => {
    let winding = 0;
    line.sort((a, b) => a.x - b.x);
    line.forEach((crossing, at) => {
      if (winding !== 0) addSpan(sums, Math.floor(index / SAMPLES_PER_ROW) * width, line[at - 1].x, crossing.x);
      winding += crossing.winding;
    });
  });
  const alpha = new Uint8Array(sums.length);
  for (let index = 0; index < sums.length; index++) alpha[index] = Math.round((sums[index] * 0xff) / SAMPLES_PER_ROW);
  return { left, top, width, height, alpha };
}
