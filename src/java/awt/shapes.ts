// Where AWT's rules for shapes differ from Symbian's: a line takes in its last point, and a fill has no outline.
import type { Point } from '../../graphics/geometry.js';
import type { Painter } from '../../graphics/painter.js';
import type { Span } from '../../graphics/shapes/ellipse.js';

/** No pixel where two lines meet is drawn twice, which matters in XOR mode. */
export function drawPolyline(painter: Painter, points: readonly Point[]): void {
  if (points.length === 0) return;
  for (let index = 1; index < points.length; index++) painter.drawLine(points[index - 1], points[index]);
  const [first, last] = [points[0], points[points.length - 1]];
  const isClosed = first.x === last.x && first.y === last.y && points.some(({ x, y }) => x !== last.x || y !== last.y);
  if (!isClosed) painter.plot(last);
}

/** By the even-odd rule. A pixel on the edge is inside if the interior lies to its right or below it. */
export function polygonSpans(points: readonly Point[], top: number, bottom: number): Span[] {
  const spans: Span[] = [];
  const first = points.reduce((least, { y }) => Math.min(least, y), bottom);
  const last = points.reduce((most, { y }) => Math.max(most, y), top);
  for (let y = Math.max(top, first); y < Math.min(bottom, last); y++) {
    const crossings: number[] = [];
    for (const [index, to] of points.entries()) {
      const from = points.at(index - 1)!;
      if (from.y > y !== to.y > y)
        crossings.push(Math.ceil(from.x + ((y - from.y) * (to.x - from.x)) / (to.y - from.y)));
    }
    crossings.sort((one, other) => one - other);
    for (let at = 0; at < crossings.length; at += 2)
      spans.push({ y, left: crossings[at], right: crossings[at + 1] - 1 });
  }
  return spans;
}
