// The inside of a polygon, row by row. As in Symbian, the pixels of the edges belong to the pen, not to the brush.
import type { Point } from '../geometry.js';
import type { Span } from './ellipse.js';
import { runOnRow } from './line.js';

export type FillRule = 'alternate' | 'winding';

/** Only rows from `top` up to but not including `bottom` are worked out. */
export function polygonInside(points: readonly Point[], rule: FillRule, top: number, bottom: number): Span[] {
  const edges = points.map((from, index) => {
    const to = points[(index + 1) % points.length];
    return from.y < to.y ? { upper: from, lower: to, winding: 1 } : { upper: to, lower: from, winding: -1 };
  });
  const spans: Span[] = [];
  const first = edges.reduce((least, { upper }) => Math.min(least, upper.y), bottom);
  const last = edges.reduce((most, { lower }) => Math.max(most, lower.y), top);
  for (let y = Math.max(top, first); y < Math.min(bottom, last); y++) {
    const crossings = edges
      .filter(({ upper, lower }) => upper.y <= y && y <= lower.y)
      .map(({ upper, lower, winding }) => ({ run: runOnRow(upper, lower, y), winding: y < lower.y ? winding : 0 }))
      .sort((a, b) => a.run[0] - b.run[0]);
    let depth = 0;
    let reached = -Infinity;
    for (const { run, winding } of crossings) {
      const isInside = rule === 'winding' ? depth !== 0 : depth % 2 !== 0;
      if (isInside && run[0] > reached + 1) spans.push({ y, left: reached + 1, right: run[0] - 1 });
      reached = Math.max(reached, run[1]);
      depth += winding;
    }
  }
  return spans;
}
