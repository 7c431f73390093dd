// The slice of an ellipse that arcs and pies take: anticlockwise from one radius to another.
import type { Point, Rect } from '../geometry.js';
import type { Span } from './ellipse.js';

export class Sector {
  readonly center: Point;

  /** `start` and `end` are any points on the two radii. If they are on the same one, the slice is the whole. */
  constructor(
    rect: Rect,
    private readonly start: Point,
    private readonly end: Point,
  ) {
    this.center = { x: (rect.left + rect.right - 1) >> 1, y: (rect.top + rect.bottom - 1) >> 1 };
  }

  get isWhole(): boolean {
    return this.turn(this.start, this.end) === 0 && this.alignment(this.start, this.end) >= 0;
  }

  contains(point: Point): boolean {
    if (this.isWhole) return true;
    const [isPastStart, isBeforeEnd] = [this.turn(this.start, point) >= 0, this.turn(point, this.end) >= 0];
    return this.turn(this.start, this.end) > 0 ? isPastStart && isBeforeEnd : isPastStart || isBeforeEnd;
  }

  /** The parts of a row that are in the slice. */
  cut({ y, left, right }: Span): Span[] {
    const spans: Span[] = [];
    for (let x = left; x <= right; x++) {
      const first = x;
      while (x <= right && this.contains({ x, y })) x++;
      if (x > first) spans.push({ y, left: first, right: x - 1 });
    }
    return spans;
  }

  /** The points of the outline that are nearest to the two radii. */
  corners(outline: readonly Point[]): Point[] {
    return [this.start, this.end].map((radius) =>
      outline
        .filter((point) => this.alignment(radius, point) >= 0)
        .reduce((a, b) => (Math.abs(this.turn(radius, b)) < Math.abs(this.turn(radius, a)) ? b : a)),
    );
  }

  /** Positive if `to` is anticlockwise of `from`, as seen on the screen. */
  private turn(from: Point, to: Point): number {
    const { x, y } = this.center;
    return (from.y - y) * (to.x - x) - (from.x - x) * (to.y - y);
  }

  private alignment(a: Point, b: Point): number {
    const { x, y } = this.center;
    return (a.x - x) * (b.x - x) + (a.y - y) * (b.y - y);
  }
}
