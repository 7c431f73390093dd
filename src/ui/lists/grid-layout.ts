// Where a grid's cells are, and which way its keys lead. Items fill a line, one to each lane, and then the next line.
import { type Point, type Rect, rectOf, type Size } from '../../graphics/geometry.js';
import type { GridFlow } from '../../services/display/widget-description.js';
import { Key } from '../keys.js';

export interface GridLayout {
  readonly lanes: number;
  /** How many lines are in view. */
  readonly lines: number;
  readonly cell: Size;
  readonly gap: Size;
  /** Its lines are columns, not rows. */
  readonly byColumns?: boolean;
  readonly fromRight?: boolean;
  readonly fromBottom?: boolean;
  /** There are lines between the cells. */
  readonly isRuled?: boolean;
}

/** `offset` counts from the first item in view. */
export function cellRect(grid: GridLayout, origin: Point, offset: number): Rect {
  const { lines, cell, gap } = grid;
  const { x, y } = positionOf(grid, dimensionsOf(grid, lines), offset);
  return rectOf(cell, { x: origin.x + x * (cell.width + gap.width), y: origin.y + y * (cell.height + gap.height) });
}

/** The key that would make the same move in a grid filled by rows from the top left. */
export function uprightKey({ byColumns, fromRight, fromBottom }: GridLayout, code: number): number {
  const [across, down]: number[][] = [
    [Key.Left, Key.Right],
    [Key.Up, Key.Down],
  ];
  const isAcross = across.includes(code);
  const direction = (isAcross ? across : down).indexOf(code);
  if (direction < 0) return code;
  return (isAcross === !byColumns ? across : down)[(isAcross ? fromRight : fromBottom) ? 1 - direction : direction];
}

/** Undefined for a grid that is filled by rows from the top left. */
export function flowOf({ byColumns, fromRight, fromBottom }: GridLayout): GridFlow | undefined {
  if (!byColumns && !fromRight && !fromBottom) return undefined;
  const [across, down] = [fromRight ? 'Left' : 'Right', fromBottom ? 'Up' : 'Down'] as const;
  return byColumns ? { item: down, line: across } : { item: across, line: down };
}

/** How many columns and rows of cells a block of so many lines has. */
export function dimensionsOf({ lanes, byColumns }: GridLayout, lines: number): Size {
  return byColumns ? { width: lines, height: lanes } : { width: lanes, height: lines };
}

/** The column and row of an item, counted from the top left of a block of cells with these dimensions. */
export function positionOf(grid: GridLayout, { width, height }: Size, index: number): Point {
  const [lane, line] = [index % grid.lanes, Math.floor(index / grid.lanes)];
  const [column, row] = grid.byColumns ? [line, lane] : [lane, line];
  return { x: grid.fromRight ? width - 1 - column : column, y: grid.fromBottom ? height - 1 - row : row };
}

/** The inverse of `positionOf`. */
export function indexOf(grid: GridLayout, { width, height }: Size, { x, y }: Point): number {
  const [column, row] = [grid.fromRight ? width - 1 - x : x, grid.fromBottom ? height - 1 - y : y];
  return grid.byColumns ? column * grid.lanes + row : row * grid.lanes + column;
}
