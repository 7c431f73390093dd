// Avkon's way of placing a rectangle: two of margin, length and far margin on each axis, within a parent.
import { heightOf, type Rect, rectAt, widthOf } from '../../../graphics/geometry.js';

/** A value that is left to follow from the other two. */
export const ELayoutEmpty = -16380;
/** A value just under this one is that much less than the parent's length. */
export const ELayoutP = 16383;
const PARENT_RELATIVE_RANGE = 1000;

export interface Coordinates {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly width: number;
  readonly height: number;
}

/** The start and length on one axis. */
export function placeOnAxis(room: number, ...values: [near: number, far: number, length: number]): [number, number] {
  const [near, far, length] = values.map((value) =>
    value > ELayoutP - PARENT_RELATIVE_RANGE && value <= ELayoutP ? room - ELayoutP + value : value,
  );
  if (near === ELayoutEmpty) return [room - length - far, length];
  // Programs that give both margins often pass 0 for the length.
  const followsMargins = length === ELayoutEmpty || (length === 0 && far !== ELayoutEmpty);
  return [near, followsMargins ? room - near - far : length];
}

/** All zeros fill the parent. */
export function rectFromCoordinates(parent: Rect, { left, top, right, bottom, width, height }: Coordinates): Rect {
  if ([left, top, right, bottom, width, height].every((value) => value === 0)) return parent;
  const [x, across] = placeOnAxis(widthOf(parent), left, right, width);
  const [y, down] = placeOnAxis(heightOf(parent), top, bottom, height);
  return rectAt(parent.left + x, parent.top + y, across, down);
}
