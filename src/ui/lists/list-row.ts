// Paints one item of a list in its style.
import { heightOf, shrunk, type Rect, widthOf } from '../../graphics/geometry.js';
import type { Icon, Canvas, TextStyle } from '../canvas.js';
import { inputFrame } from '../skin/backgrounds.js';
import { COLORS } from '../skin/colors.js';
import { wrapText } from '../../graphics/fonts/wrap.js';
import type { ColumnKind, ListStyle } from './list-styles.js';

export interface ListRow {
  readonly columns: readonly string[];
  /** The icon that a column's text stands for. */
  iconFor(column: string): Icon | undefined;
  /** Shows a tick at the end of the row. */
  readonly ticked?: boolean;
  readonly color?: number;
}

const HEADING_SHARE = 0.37;

/** Takes cells from the two ends of a row; the texts get what is left. */
class RowSpace {
  left: number;
  right: number;
  readonly firstLine: Rect;
  readonly secondLine: Rect;

  constructor(rect: Rect, style: ListStyle, gap: number) {
    this.left = rect.left + gap;
    this.right = rect.right - gap;
    const middle = (rect.top + rect.bottom) >> 1;
    const hasTwoLines = style.height >= 2;
    this.firstLine = hasTwoLines ? { ...rect, top: rect.top + gap, bottom: middle + 1 } : rect;
    this.secondLine = { ...rect, top: middle - 1, bottom: rect.bottom - gap };
  }

  takeLeft(width: number, line: Rect): Rect {
    this.left += width;
    return { ...line, left: this.left - width, right: this.left };
  }

  takeRight(width: number): Rect {
    this.right -= width;
    return { ...this.firstLine, left: this.right, right: this.right + width };
  }
}

export function paintListRow(canvas: Canvas, rect: Rect, style: ListStyle, row: ListRow): void {
  const { look } = canvas;
  const { gap } = look;
  const space = new RowSpace(rect, style, gap);
  const iconSize = look.fontSizes.primary + 1;
  const primary: TextStyle = { color: row.color };
  const secondary: TextStyle = { font: 'secondary', color: row.color ?? COLORS.secondaryText };
  const icon = (column: string, cell: Rect): void => {
    const found = row.iconFor(column);
    if (found) canvas.icon(found, cell);
  };
  const textCell = (line: Rect, right: number): Rect => ({ ...line, left: space.left + gap, right });
  const cells: Record<ColumnKind, (column: string) => void> = {
    unused: () => void space.takeLeft(space.left === rect.left + gap ? gap : 0, rect),
    icon(column) {
      const cell = space.takeLeft(iconSize, space.firstLine);
      icon(column, shrunk(cell, 0, Math.max(0, heightOf(cell) - iconSize) >> 1));
    },
    largeIcon: (column) => icon(column, space.takeLeft(heightOf(rect) - gap, shrunk(rect, 0, gap))),
    number: (column) =>
      canvas.text(column, space.takeLeft(iconSize + gap, space.firstLine), { ...secondary, align: 'center' }),
    heading(column) {
      const cell = space.takeLeft(rect.left + Math.round(widthOf(rect) * HEADING_SHARE) - space.left, space.firstLine);
      canvas.text(column, { ...cell, left: cell.left + gap }, secondary);
    },
    text: (column) => canvas.text(column, textCell(space.firstLine, space.right), primary),
    longText(column) {
      const cell = textCell(space.firstLine, space.right);
      canvas.lines(wrapText(column, look.font('primary'), widthOf(cell), 2), cell, heightOf(cell) - 1, {
        ...primary,
        whole: column,
      });
    },
    secondLine: (column) => canvas.text(column, textCell(space.secondLine, rect.right - gap), secondary),
    value(column) {
      const cell = {
        left: rect.left + 9 * gap,
        // Clear of the first line's descenders.
        top: space.firstLine.bottom + 1,
        right: rect.right - gap,
        bottom: rect.bottom - (gap >> 1) - 1,
      };
      canvas.picture(inputFrame(widthOf(cell), heightOf(cell), false), cell);
      const picture = row.iconFor(row.columns[style.columns.indexOf('valueIcon')] ?? '');
      if (picture) canvas.icon(picture, shrunk(cell, gap, gap >> 1));
      else canvas.text(column, shrunk(cell, gap, 0), { ...secondary, align: 'center' });
    },
    valueIcon() {},
    compulsory(column) {
      const cell = { ...space.secondLine, right: rect.left + 8 * gap };
      canvas.text(column, cell, { color: COLORS.compulsory, align: 'right' });
    },
    trailingIcon: (column) => void (column && icon(column, shrunk(space.takeRight(iconSize), 1, 0))),
  };
  if (row.ticked) canvas.icon('mark', shrunk(space.takeRight(iconSize), 1, 0));
  // Trailing icons go first, because they narrow the text.
  for (const trailing of [true, false]) {
    style.columns.forEach((kind, index) => {
      if ((kind === 'trailingIcon') === trailing) cells[kind](row.columns[index] ?? '');
    });
  }
}
