// Where a grid's cells are, and which way its keys lead. Items fill a line, one to each lane, and then the next line.
import { type Point, type Rect, rectOf, type Size } from '../../graphics/geometry.js';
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
  /** The highlight does not go round at the ends. */
  readonly stops?: boolean;
}

/** `offset` counts from the first item in view. */
export function cellRect(grid: GridLayout, origin: Point, offset: number): Rect {
  const { lanes, lines, cell, gap, byColumns } = grid;
  const [lane, line] = [offset % lanes, Math.floor(offset / lanes)];
  const [column, row, columns, rows] = byColumns ? [line, lane, lines, lanes] : [lane, line, lanes, lines];
  return rectOf(cell, {
    x: origin.x + (grid.fromRight ? columns - 1 - column : column) * (cell.width + gap.width),
    y: origin.y + (grid.fromBottom ? rows - 1 - row : row) * (cell.height + gap.height),
  });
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
