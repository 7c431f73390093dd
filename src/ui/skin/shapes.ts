// Shapes for the skin's artwork, each given by the distance to its outline, which makes smooth edges and shadows easy.
import type { Rect } from '../../graphics/geometry.js';

export interface Shape {
  readonly bounds: Rect;
  /** Negative inside the shape. */
  distance(x: number, y: number): number;
}

export type Vertex = readonly [x: number, y: number];

function length(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}

function boundsOf(points: readonly Vertex[], margin: number): Rect {
  const xs = points.map(([x]) => x);
  const ys = points.map(([, y]) => y);
  return {
    left: Math.min(...xs) - margin,
    top: Math.min(...ys) - margin,
    right: Math.max(...xs) + margin,
    bottom: Math.max(...ys) + margin,
  };
}

function distanceToPath(points: readonly Vertex[], x: number, y: number): number {
  let nearest = Infinity;
  for (let index = 1; index < points.length; index++) {
    const from = points[index - 1];
    const runX = points[index][0] - from[0];
    const runY = points[index][1] - from[1];
    const along = ((x - from[0]) * runX + (y - from[1]) * runY) / (runX * runX + runY * runY);
    const clamped = Math.max(0, Math.min(1, along));
    nearest = Math.min(nearest, length(x - from[0] - runX * clamped, y - from[1] - runY * clamped));
  }
  return nearest;
}

export function circle(centerX: number, centerY: number, radius: number): Shape {
  return {
    bounds: boundsOf([[centerX, centerY]], radius),
    distance: (x, y) => length(x - centerX, y - centerY) - radius,
  };
}

export function box(left: number, top: number, right: number, bottom: number, cornerRadius = 0): Shape {
  return {
    bounds: { left, top, right, bottom },
    distance(x, y) {
      const beyondX = Math.max(left - x, x - right) + cornerRadius;
      const beyondY = Math.max(top - y, y - bottom) + cornerRadius;
      return (beyondX > 0 && beyondY > 0 ? length(beyondX, beyondY) : Math.max(beyondX, beyondY)) - cornerRadius;
    },
  };
}

/** A line through the points, with round ends and joins. */
export function stroke(width: number, ...points: Vertex[]): Shape {
  return { bounds: boundsOf(points, width / 2), distance: (x, y) => distanceToPath(points, x, y) - width / 2 };
}

/** A convex polygon, clockwise, grown by `cornerRadius` all round. */
export function polygon(cornerRadius: number, ...points: Vertex[]): Shape {
  const closed = [...points, points[0]];
  const contains = (x: number, y: number): boolean =>
    points.every((from, index) => {
      const to = closed[index + 1];
      return (to[0] - from[0]) * (y - from[1]) >= (to[1] - from[1]) * (x - from[0]);
    });
  return {
    bounds: boundsOf(points, cornerRadius),
    distance: (x, y) => distanceToPath(closed, x, y) * (contains(x, y) ? -1 : 1) - cornerRadius,
  };
}

/** Points along a cubic Bézier curve. */
export function curve(start: Vertex, firstControl: Vertex, secondControl: Vertex, end: Vertex): Vertex[] {
  const steps = 8;
  return Array.from({ length: steps }, (_, step) => {
    const t = (step + 1) / steps;
    const u = 1 - t;
    const at = (axis: 0 | 1): number =>
      u * u * u * start[axis] + 3 * u * t * (u * firstControl[axis] + t * secondControl[axis]) + t * t * t * end[axis];
    return [at(0), at(1)];
  });
}

/** The band of the given width just inside a shape's outline. */
export function rim(shape: Shape, width: number): Shape {
  return { bounds: shape.bounds, distance: (x, y) => Math.abs(shape.distance(x, y) + width / 2) - width / 2 };
}

export function without(shape: Shape, hole: Shape): Shape {
  return { bounds: shape.bounds, distance: (x, y) => Math.max(shape.distance(x, y), -hole.distance(x, y)) };
}

export function overlap(shape: Shape, other: Shape): Shape {
  return { bounds: shape.bounds, distance: (x, y) => Math.max(shape.distance(x, y), other.distance(x, y)) };
}
