// Points, sizes and rectangles as plain values.

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** As in Symbian's TRect, the right and bottom edges lie just outside. */
export interface Rect {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export const ORIGIN: Point = { x: 0, y: 0 };
export const EMPTY_RECT: Rect = { left: 0, top: 0, right: 0, bottom: 0 };

export function rectAt(left: number, top: number, width: number, height: number): Rect {
  return { left, top, right: left + width, bottom: top + height };
}

export function rectOf(size: Size, topLeft: Point = ORIGIN): Rect {
  return rectAt(topLeft.x, topLeft.y, size.width, size.height);
}

export function widthOf(rect: Rect): number {
  return rect.right - rect.left;
}

export function heightOf(rect: Rect): number {
  return rect.bottom - rect.top;
}

export function sizeOf(rect: Rect): Size {
  return { width: widthOf(rect), height: heightOf(rect) };
}

export function topLeftOf(rect: Rect): Point {
  return { x: rect.left, y: rect.top };
}

export function centerOf(rect: Rect): Point {
  return { x: Math.trunc((rect.left + rect.right) / 2), y: Math.trunc((rect.top + rect.bottom) / 2) };
}

export function isEmpty(rect: Rect): boolean {
  return rect.left >= rect.right || rect.top >= rect.bottom;
}

export function areaOf(rect: Rect): number {
  return isEmpty(rect) ? 0 : widthOf(rect) * heightOf(rect);
}

export function sameRect(a: Rect, b: Rect): boolean {
  return a.left === b.left && a.top === b.top && a.right === b.right && a.bottom === b.bottom;
}

export function moved(rect: Rect, dx: number, dy: number): Rect {
  return { left: rect.left + dx, top: rect.top + dy, right: rect.right + dx, bottom: rect.bottom + dy };
}

/** Moves each edge inwards; a negative amount grows the rectangle. */
export function shrunk(rect: Rect, dx: number, dy: number = dx): Rect {
  return { left: rect.left + dx, top: rect.top + dy, right: rect.right - dx, bottom: rect.bottom - dy };
}

/** Empty, though not necessarily of zero size, when the two do not meet. */
export function intersection(a: Rect, b: Rect): Rect {
  return {
    left: Math.max(a.left, b.left),
    top: Math.max(a.top, b.top),
    right: Math.min(a.right, b.right),
    bottom: Math.min(a.bottom, b.bottom),
  };
}

export function intersects(a: Rect, b: Rect): boolean {
  return Math.max(a.left, b.left) < Math.min(a.right, b.right) && Math.max(a.top, b.top) < Math.min(a.bottom, b.bottom);
}

export function boundingRect(a: Rect, b: Rect): Rect {
  return {
    left: Math.min(a.left, b.left),
    top: Math.min(a.top, b.top),
    right: Math.max(a.right, b.right),
    bottom: Math.max(a.bottom, b.bottom),
  };
}

export function contains(rect: Rect, x: number, y: number): boolean {
  return x >= rect.left && x < rect.right && y >= rect.top && y < rect.bottom;
}

export function encloses(outer: Rect, inner: Rect): boolean {
  return (
    outer.left <= inner.left && outer.top <= inner.top && outer.right >= inner.right && outer.bottom >= inner.bottom
  );
}

/** A rectangle of the given size in the middle of another. */
export function centered(size: Size, within: Rect): Rect {
  const left = within.left + ((widthOf(within) - size.width) >> 1);
  return rectAt(left, within.top + ((heightOf(within) - size.height) >> 1), size.width, size.height);
}

export function sameSize(a: Size, b: Size): boolean {
  return a.width === b.width && a.height === b.height;
}
