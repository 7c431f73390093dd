// Lays out one item of a list in its style, with the application's changes, and paints it.
import { heightOf, type Rect, rectOf, shrunk, type Size, sizeOf, widthOf } from '../../graphics/geometry.js';
import type { Canvas } from '../canvas.js';
import type { Look } from '../look.js';
import { COLORS } from '../skin/colors.js';
import { type Cell, type ListRow, paintCells } from './cells.js';
import type { ColumnKind, ListStyle } from './list-styles.js';

const HEADING_SHARE = 0.37;
const { compulsory: RED } = COLORS;
const COMPULSORY = { text: RED, highlightedText: RED, back: 0, highlightedBack: 0 };

type Contents = Pick<ListRow, 'columns' | 'ticked' | 'settings'>;

/** Takes cells from the two ends of a row; the texts get what is left. */
class RowSpace {
  left: number;
  right: number;
  readonly firstLine: Rect;
  readonly secondLine: Rect;
  readonly iconSize: number;

  constructor(rect: Rect, style: ListStyle, { gap, fontSizes }: Look) {
    this.left = rect.left + gap;
    this.right = rect.right - gap;
    const middle = (rect.top + rect.bottom) >> 1;
    const hasTwoLines = style.height >= 2;
    this.firstLine = hasTwoLines ? { ...rect, top: rect.top + gap, bottom: middle + 1 } : rect;
    this.secondLine = { ...rect, top: middle - 1, bottom: rect.bottom - gap };
    this.iconSize = fontSizes.primary + 1;
  }

  takeLeft(width: number, line: Rect): Rect {
    this.left += width;
    return { ...line, left: this.left - width, right: this.left };
  }

  takeTrailingIcon(): Rect {
    this.right -= this.iconSize;
    return shrunk({ ...this.firstLine, left: this.right, right: this.right + this.iconSize }, 1, 0);
  }
}

function cellsOfStyle(look: Look, size: Size, style: ListStyle, { columns, ticked }: Contents): Cell[] {
  const { gap } = look;
  const item = rectOf(size);
  const space = new RowSpace(item, style, look);
  const { iconSize, firstLine, secondLine } = space;
  const primary = { font: look.font('primary') };
  const secondary = { font: look.font('secondary'), usualColor: COLORS.secondaryText };
  const graphic = (rect: Rect): Cell => ({ ...primary, rect, isGraphic: true });
  const textRect = (line: Rect, right: number): Rect => ({ ...line, left: space.left + gap, right });
  const icon = (): Cell =>
    graphic(shrunk(space.takeLeft(iconSize, firstLine), 0, Math.max(0, heightOf(firstLine) - iconSize) >> 1));
  // Clear of the first line's descenders.
  const valueTop = firstLine.bottom + 1;
  const valueBox = { left: 9 * gap, top: valueTop, right: item.right - gap, bottom: item.bottom - (gap >> 1) - 1 };
  const makers: Record<ColumnKind, (isFilled: boolean) => Cell> = {
    unused: () => graphic(space.takeLeft(space.left === gap ? gap : 0, item)),
    icon,
    optionalIcon: (isFilled) => (isFilled ? icon() : graphic(space.takeLeft(0, item))),
    largeIcon: () => graphic(space.takeLeft(size.height - gap, shrunk(item, 0, gap))),
    number: () => ({ ...secondary, rect: space.takeLeft(iconSize + gap, firstLine), align: 'center' }),
    heading() {
      const rect = space.takeLeft(Math.round(widthOf(item) * HEADING_SHARE) - space.left, firstLine);
      return { ...secondary, rect: { ...rect, left: rect.left + gap } };
    },
    text: () => ({ ...primary, rect: textRect(firstLine, space.right) }),
    longText: () => ({ ...primary, rect: textRect(firstLine, space.right), shape: 'wrapped' }),
    secondLine: () => ({ ...secondary, rect: textRect(secondLine, item.right - gap) }),
    value: () => ({ ...secondary, rect: valueBox, align: 'center', shape: 'boxed' }),
    valueIcon: () => graphic(shrunk(valueBox, gap, gap >> 1)),
    compulsory: () => {
      const rect = { ...secondLine, right: 8 * gap };
      return { ...primary, rect, align: 'right', colors: COMPULSORY, isTransparent: true };
    },
    trailingIcon: (isFilled) =>
      graphic(isFilled ? space.takeTrailingIcon() : { ...firstLine, left: space.right, right: space.right }),
  };
  if (ticked) space.takeTrailingIcon();
  const cells: Cell[] = [];
  // Trailing icons go first, because they narrow the text.
  for (const trailing of [true, false]) {
    style.columns.forEach((kind, index) => {
      if ((kind === 'trailingIcon') === trailing) cells[index] = makers[kind](!!columns[index]);
    });
  }
  return cells;
}

/** By column. With no style there are only the cells that the application has placed. */
export function layOutRow(look: Look, size: Size, style: ListStyle | undefined, row: Contents): (Cell | undefined)[] {
  const cells: (Cell | undefined)[] = style ? cellsOfStyle(look, size, style, row) : [];
  row.settings?.forEach((settings, index) => {
    if (!settings || !(cells[index] || settings.place)) return;
    const usual = cells[index] ?? { rect: rectOf({ ...size, width: 0 }), font: look.font('secondary') };
    const rect = { ...usual.rect, ...settings.place };
    cells[index] = { ...usual, ...settings, font: settings.font ?? usual.font, rect };
  });
  return cells;
}

/** Returns a bit for each column whose text was cut short. */
export function paintListRow(canvas: Canvas, rect: Rect, style: ListStyle | undefined, row: ListRow): number {
  const { look } = canvas;
  if (row.ticked && style) canvas.icon('mark', new RowSpace(rect, style, look).takeTrailingIcon());
  const hasValueIcon = !!style && !!row.iconFor(row.columns[style.columns.indexOf('valueIcon')] ?? '');
  const isHidden = (kind: ColumnKind | undefined, index: number): boolean =>
    kind === 'value' ? hasValueIcon : kind === 'unused' && !row.settings?.[index]?.place;
  const columns = row.columns.map((column, index) => (isHidden(style?.columns[index], index) ? '' : column));
  const clipped = paintCells(canvas, rect, layOutRow(look, sizeOf(rect), style, row), { ...row, columns });
  if (row.ticked && !style) {
    const side = Math.min(look.fontSizes.primary, heightOf(rect));
    canvas.icon('mark', { ...rect, left: rect.right - side, bottom: rect.top + side });
  }
  return clipped;
}
