// Paints an item whose columns the application has placed itself, as it does in a grid.
import type { Color } from '../../graphics/color.js';
import type { Font } from '../../graphics/fonts/font.js';
import { moved, type Rect } from '../../graphics/geometry.js';
import type { TextAlignment } from '../../graphics/painter.js';
import type { Canvas } from '../canvas.js';
import type { ListRow } from './list-row.js';

export interface Cell {
  /** From the item's top left corner. */
  readonly rect: Rect;
  readonly isGraphic: boolean;
  readonly font?: Font;
  readonly color?: Color;
  readonly align?: TextAlignment;
  /** From the item's top. Without one, the text is in the middle of the cell. */
  readonly baseline?: number;
}

/** `cells` is by column, and may have gaps. */
export function paintCells(canvas: Canvas, item: Rect, cells: readonly (Cell | undefined)[], row: ListRow): void {
  cells.forEach((cell, index) => {
    const column = row.columns[index];
    if (!cell || !column) return;
    const { font = canvas.look.font('secondary'), color = row.color, align, baseline } = cell;
    const rect = moved(cell.rect, item.left, item.top);
    const icon = cell.isGraphic ? row.iconFor(column) : undefined;
    const line = baseline ? { ...rect, top: item.top + baseline - font.capHeight, bottom: item.top + baseline } : rect;
    if (icon) canvas.icon(icon, rect);
    else if (!cell.isGraphic) canvas.text(column, line, { font, color, align });
  });
}
