// Ellipses and rounded rectangles as Symbian's midpoint rule draws them.
import { heightOf, isEmpty, widthOf } from '../geometry.js';
import type { Point, Rect, Size } from '../geometry.js';

/** Pixels `left` to `right` of row `y`, both included. */
export interface Span {
  readonly y: number;
  readonly left: number;
  readonly right: number;
}

export interface Oval {
  /** Each pixel once, with how far along its quarter it lies, which a dotted pen goes by. */
  readonly outline: (Point & { readonly step: number })[];
  /** The rows strictly inside the outline. */
  readonly inside: Span[];
}

/** One quarter of an ellipse with half-axes `a` and `b`, from (0, b) to the x axis. */
function quarter(a: number, b: number): Point[] {
  if (a === 0 || b === 0) {
    return Array.from({ length: a + b + 1 }, (_, step) => (a === 0 ? { x: 0, y: b - step } : { x: step, y: 0 }));
  }
  const [aa, bb] = [a * a, b * b];
  const points = [{ x: 0, y: b }];
  let { x, y } = points[0];
  // While the curve is flat, step sideways, and drop a row when the midpoint falls outside.
  do {
    if (y > 0 && bb * (x + 1) * (x + 1) + aa * (y * y - y) + Math.floor(aa / 2) >= aa * bb) y--;
    points.push({ x: ++x, y });
  } while (y > 0 ? aa * y > bb * (x + 1) : x < a);
  // Once it is steep, step down.
  const bias = bb * x;
  while (y > 0) {
    if (bb * (x * x + x) - bias + aa * (y - 1) * (y - 1) < aa * bb) x++;
    points.push({ x, y: --y });
  }
  return points;
}

/** The four quarters of an ellipse of size `corners`, pushed out to the corners of `rect` and joined by lines. */
export function oval(rect: Rect, corners: Size = { width: widthOf(rect), height: heightOf(rect) }): Oval {
  const { outline, inside }: Oval = { outline: [], inside: [] };
  if (isEmpty(rect)) return { outline, inside };
  const [a, b] = [(corners.width - 1) >> 1, (corners.height - 1) >> 1];
  const hub = { left: rect.left + a, right: rect.right - 1 - a, top: rect.top + b, bottom: rect.bottom - 1 - b };
  const distinct = (first: number, second: number): number[] => (first === second ? [first] : [first, second]);

  let step = 0;
  for (let x = hub.left + 1; x < hub.right; x++, step++) {
    for (const y of distinct(rect.top, rect.bottom - 1)) outline.push({ x, y, step });
  }
  let previousRow = b;
  const points = quarter(a, b);
  for (const { x, y } of points) {
    const rows = distinct(hub.top - y, hub.bottom + y);
    // A single middle row is filled out to the tips, under the flat ends of a thin outline.
    const reach = rows.length === 1 ? points[points.length - 1].x : x;
    for (const row of rows) {
      for (const column of distinct(hub.left - x, hub.right + x)) outline.push({ x: column, y: row, step });
      if (y !== previousRow) inside.push({ y: row, left: hub.left - reach + 1, right: hub.right + reach - 1 });
    }
    previousRow = y;
    step++;
  }
  for (let y = hub.top + 1; y < hub.bottom; y++, step++) {
    for (const x of distinct(rect.left, rect.right - 1)) outline.push({ x, y, step });
    inside.push({ y, left: rect.left + 1, right: rect.right - 2 });
  }
  return { outline, inside };
}
