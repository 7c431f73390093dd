// An immutable set of pixels, held as rectangles that do not overlap.
import { areaOf, boundingRect, contains, EMPTY_RECT, intersection, intersects, isEmpty, moved } from './geometry.js';
import type { Rect } from './geometry.js';

/** What is left of `rect` without `hole`: up to four bands, which do not overlap. */
export function rectWithout(rect: Rect, hole: Rect): Rect[] {
  if (!intersects(rect, hole)) return [rect];
  const cut = intersection(rect, hole);
  return [
    { ...rect, bottom: cut.top },
    { ...cut, left: rect.left, right: cut.left },
    { ...cut, left: cut.right, right: rect.right },
    { ...rect, top: cut.bottom },
  ].filter((band) => !isEmpty(band));
}

function rectsOf(shape: Rect | Region): readonly Rect[] {
  return shape instanceof Region ? shape.rects : [shape];
}

export class Region {
  static readonly EMPTY = new Region([]);

  private constructor(readonly rects: readonly Rect[]) {}

  /** The rectangles may overlap. */
  static of(...rects: Rect[]): Region {
    return rects.reduce((region, rect) => region.union(rect), Region.EMPTY);
  }

  /** The caller promises that no two of the rectangles overlap. */
  static ofDisjoint(rects: readonly Rect[]): Region {
    return new Region(rects.filter((rect) => !isEmpty(rect)));
  }

  get isEmpty(): boolean {
    return this.rects.length === 0;
  }

  get bounds(): Rect {
    return this.isEmpty ? EMPTY_RECT : this.rects.reduce(boundingRect);
  }

  contains(x: number, y: number): boolean {
    for (const rect of this.rects) if (contains(rect, x, y)) return true;
    return false;
  }

  intersects(shape: Rect | Region): boolean {
    return rectsOf(shape).some((other) => this.rects.some((rect) => intersects(rect, other)));
  }

  union(shape: Rect | Region): Region {
    return Region.ofDisjoint([...this.subtract(shape).rects, ...rectsOf(shape)]);
  }

  subtract(shape: Rect | Region): Region {
    let rects = this.rects;
    // Plain loops, since a screen of many windows spends its time here.
    for (const hole of rectsOf(shape)) {
      const rest: Rect[] = [];
      for (const rect of rects) {
        if (intersects(rect, hole)) rest.push(...rectWithout(rect, hole));
        else rest.push(rect);
      }
      rects = rest;
    }
    return new Region(rects);
  }

  intersect(shape: Rect | Region): Region {
    const parts: Rect[] = [];
    for (const other of rectsOf(shape)) {
      for (const rect of this.rects) if (intersects(rect, other)) parts.push(intersection(rect, other));
    }
    return Region.ofDisjoint(parts);
  }

  /** The same pixels, with rectangles that share a whole edge joined. */
  tidied(): Region {
    const rects: Rect[] = [];
    for (let rect of this.rects) {
      for (let index = 0; index < rects.length; index++) {
        const both = boundingRect(rect, rects[index]);
        if (areaOf(both) !== areaOf(rect) + areaOf(rects[index])) continue;
        rect = both;
        rects.splice(index, 1);
        index = -1;
      }
      rects.push(rect);
    }
    return new Region(rects);
  }

  moved(dx: number, dy: number): Region {
    return new Region(this.rects.map((rect) => moved(rect, dx, dy)));
  }
}
