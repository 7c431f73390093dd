// The cells of a list's item: where each column goes, how it looks, and the painting of it.
import { foldCase } from '../../formats/unicode.js';
import type { Color } from '../../graphics/color.js';
import type { Font } from '../../graphics/fonts/font.js';
import { wrapText } from '../../graphics/fonts/wrap.js';
import { centered, heightOf, moved, type Rect, shrunk, type Size, widthOf } from '../../graphics/geometry.js';
import { alignedLeft, type TextAlignment } from '../../graphics/painter.js';
import type { Canvas, Icon } from '../canvas.js';
import { COLORS } from '../skin/colors.js';

export interface CellColors {
  readonly text: Color;
  readonly back: Color;
  readonly highlightedText: Color;
  readonly highlightedBack: Color;
}

/** What an application may say about a cell. */
export interface CellSettings {
  /** From the item's top left corner. An edge that is left out stays where the style has it. */
  readonly place?: Partial<Rect>;
  readonly isGraphic?: boolean;
  readonly font?: Font;
  /** These win over the item's colours. */
  readonly colors?: CellColors;
  /** This does not. */
  readonly usualColor?: Color;
  readonly align?: TextAlignment;
  /** From the item's top. Without one, the text is in the middle of the cell. */
  readonly baseline?: number;
  readonly margins?: Readonly<Record<keyof Rect, number>>;
  /** Left clear before the next column. */
  readonly gap?: number;
  /** How much further a text may run if it would be cut short. */
  readonly clipGap?: number;
  readonly iconSize?: Size;
  /** While it is empty, the text before it has its room. */
  readonly isOptional?: boolean;
  /** It has no background of its own. */
  readonly isTransparent?: boolean;
  /** It has no background while it is empty. */
  readonly isNotAlwaysDrawn?: boolean;
  /** The colour of a line down its right edge. */
  readonly rule?: Color;
}

export interface Cell extends CellSettings {
  /** From the item's top left corner. */
  readonly rect: Rect;
  readonly font: Font;
  /** The text runs on to a second line, or is in a box. */
  readonly shape?: 'wrapped' | 'boxed';
}

export interface ListRow {
  readonly columns: readonly string[];
  /** The icon that a column's text stands for. */
  iconFor(column: string): Icon | undefined;
  /** Shows a tick at the end of the row. */
  readonly ticked?: boolean;
  readonly color?: Color;
  readonly isHighlighted?: boolean;
  /** Without the skin, cells that have colours paint their backgrounds. */
  readonly isUnskinned?: boolean;
  /** A bit for each column. */
  readonly underlined?: number;
  /** Underlined where it first occurs in a text. */
  readonly search?: string;
  /** By column, with gaps. */
  readonly settings?: readonly (CellSettings | undefined)[];
}

/** The line under the first occurrence of `search` in a text that is drawn in `box`. */
export function searchLine(
  { text, search, font, align }: { text: string; search: string; font: Font; align: TextAlignment },
  box: Rect,
  baseline: number,
): Rect | undefined {
  const start = search === '' ? -1 : foldCase(text).indexOf(foldCase(search));
  if (start < 0) return undefined;
  const origin = alignedLeft(box, font.width(text), align);
  const edge = (length: number): number => Math.min(box.right, origin + font.width(text.slice(0, length)));
  return { left: edge(start), top: baseline + 1, right: edge(start + search.length), bottom: baseline + 2 };
}

function contentRect(cells: readonly (Cell | undefined)[], index: number, { columns }: ListRow): Rect {
  const { rect, isGraphic, margins = { left: 0, top: 0, right: 0, bottom: 0 }, gap = 0 } = cells[index]!;
  let { right } = rect;
  for (let next = index + 1; !isGraphic && cells[next]?.isOptional && !columns[next]; next++)
    right = Math.max(right, cells[next]!.rect.right);
  return {
    left: rect.left + margins.left,
    top: rect.top + margins.top,
    right: right - margins.right - gap,
    bottom: rect.bottom - margins.bottom,
  };
}

function paintDecoration(canvas: Canvas, rect: Rect, cell: Cell, isFilled: boolean, row: ListRow): void {
  const { colors, rule } = cell;
  if (colors && row.isUnskinned && !cell.isTransparent && (isFilled || !cell.isNotAlwaysDrawn))
    canvas.fill(rect, row.isHighlighted ? colors.highlightedBack : colors.back);
  if (cell.shape === 'boxed') canvas.picture(canvas.skin.inputFrame(widthOf(rect), heightOf(rect), false), rect);
  if (rule !== undefined) canvas.fill({ ...rect, left: rect.right - 1 }, rule);
}

/** Returns whether it was cut short. */
function paintText(canvas: Canvas, room: Rect, itemTop: number, cell: Cell, index: number, row: ListRow): boolean {
  const { font, colors, align = 'left', baseline, shape, clipGap = 0 } = cell;
  const text = row.columns[index];
  const own = row.isHighlighted ? colors?.highlightedText : colors?.text;
  const color = own ?? row.color ?? cell.usualColor ?? COLORS.text;
  const style = { font, color, align, underline: ((row.underlined ?? 0) & (1 << index)) !== 0 };
  if (shape === 'wrapped') {
    canvas.lines(wrapText(text, font, widthOf(room), 2), room, heightOf(room) - 1, { ...style, whole: text });
    return false;
  }
  let line = shape === 'boxed' ? shrunk(room, canvas.look.gap, 0) : room;
  if (baseline) line = { ...line, top: itemTop + baseline - font.capHeight, bottom: itemTop + baseline };
  const excess = font.width(text) - widthOf(line);
  if (excess > 0) line = { ...line, right: line.right + clipGap };
  canvas.text(text, line, style);
  const foot = line.top + ((heightOf(line) + font.capHeight) >> 1);
  const found = searchLine({ text, search: row.search ?? '', font, align }, line, foot);
  if (found) canvas.fill(found, color);
  return excess > clipGap;
}

/** `cells` is by column, and may have gaps. Returns a bit for each column whose text was cut short. */
export function paintCells(canvas: Canvas, item: Rect, cells: readonly (Cell | undefined)[], row: ListRow): number {
  let clipped = 0;
  // All the backgrounds go first, because one column may be drawn on another's.
  cells.forEach((cell, index) => {
    if (cell) paintDecoration(canvas, moved(cell.rect, item.left, item.top), cell, !!row.columns[index], row);
  });
  cells.forEach((cell, index) => {
    const column = row.columns[index];
    if (!cell || !column) return;
    const room = moved(contentRect(cells, index, row), item.left, item.top);
    const icon = cell.isGraphic ? row.iconFor(column) : undefined;
    if (icon) canvas.icon(icon, cell.iconSize ? centered(cell.iconSize, room) : room);
    const hasText = !cell.isGraphic && widthOf(room) > 0;
    if (hasText && paintText(canvas, room, item.top, cell, index, row)) clipped |= 1 << index;
  });
  return clipped;
}
