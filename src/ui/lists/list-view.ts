// A scrolling list or grid: its geometry, highlight, keys and description. Its owner supplies the items.
import type { Color } from '../../graphics/color.js';
import {
  contains,
  moved,
  ORIGIN,
  heightOf,
  shrunk,
  type Point,
  type Rect,
  type Size,
  topLeftOf,
  widthOf,
} from '../../graphics/geometry.js';
import type { ScrollPosition, WidgetDescription, WidgetItem } from '../../services/display/widget-description.js';
import { Key } from '../keys.js';
import type { Look } from '../look.js';
import type { Canvas } from '../canvas.js';
import { layOutScrollBar, paintScrollBar, type ScrollBar, scrollBarWidth } from '../scroll-bar.js';
import { Scroller } from '../scroller.js';
import { COLORS } from '../skin/colors.js';
import { PopupPart } from '../widget.js';
import type { ListRow } from './cells.js';
import { paintEmptyList } from './empty-list.js';
import { cellRect, flowOf, type GridLayout, uprightKey } from './grid-layout.js';
import { type EdgeRule, stepAcrossLines, stepAlongLine } from './grid-moves.js';
import { layOutRow, paintListRow } from './list-row.js';
import { type ListStyle, textsOf } from './list-styles.js';

export interface ListItems {
  readonly count: number;
  rowAt(index: number): ListRow;
  isMarked(index: number): boolean;
}

const MAX_POPUP_LINES = 6;

/** Items whose columns are separated by tabs, with no icons and no marks. */
export function textItems(texts: readonly string[]): ListItems {
  return {
    count: texts.length,
    rowAt: (index) => ({ columns: texts[index].split('\t'), iconFor: () => undefined }),
    isMarked: () => false,
  };
}

export class ListView extends PopupPart {
  readonly scroller = new Scroller();
  /** A second line, after a line feed, is shown as smaller advice. */
  emptyText = 'No data';
  loops = true;
  hasScrollBar = true;
  /** A list that is only for reading has no highlight, and scrolls by pages. */
  highlights = true;
  /** Takes the place of the style's row height. */
  fixedRowHeight: number | undefined;
  maxPopupRows: number | undefined;
  grid: GridLayout | undefined;
  /** What a grid's highlight does at the end of a line, and at the last line. */
  readonly edges: Record<'primary' | 'secondary', EdgeRule> = {
    primary: 'followsItemsAndLoops',
    secondary: 'followsItemsAndLoops',
  };
  /** Left of and above the items, in place of the skin's. */
  margins: Point | undefined;
  /** Where the items go until it is next moved, whatever the margins. */
  area: Rect | undefined;
  /** How far the rows are drawn from their usual places. */
  shift: Point = ORIGIN;
  /** Takes the place of the wallpaper. */
  backColor: Color | undefined;
  /** Without one, what has been drawn under it shows. */
  hasBackground = true;

  constructor(
    look: Look,
    public style: ListStyle,
    public items: ListItems,
  ) {
    super(look);
  }

  override place(rect: Rect): void {
    super.place(rect);
    this.area = undefined;
  }

  get rowHeight(): number {
    return this.grid?.cell.height || this.listRowHeight;
  }

  /** A row's height when it is no grid. */
  get listRowHeight(): number {
    const { style, look } = this;
    return this.fixedRowHeight ?? Math.round(style.height * (style.inPopup ? look.popupRowHeight : look.rowHeight));
  }

  /** The room for the items and the scroll bar. */
  get contentRect(): Rect {
    const { rect, margins = ORIGIN } = this;
    return this.area ?? { ...rect, left: rect.left + margins.x, top: rect.top + margins.y };
  }

  /** Where the rows go. */
  get viewRect(): Rect {
    const { rect, scroller, contentRect } = this;
    const isExact = this.style.inPopup || this.grid || this.area || this.margins;
    const area = isExact ? contentRect : shrunk(rect, this.look.gap >> 1, this.topMargin);
    const scrolls = this.hasScrollBar && scroller.rowCount > scroller.rows;
    return scrolls ? { ...area, right: Math.min(area.right, rect.right - scrollBarWidth(this.look) - 1) } : area;
  }

  get itemSize(): Size {
    return this.grid?.cell ?? { width: widthOf(this.viewRect), height: this.rowHeight };
  }

  heightFor(_width: number, room: number): number {
    const most = this.maxPopupRows ?? Math.floor(MAX_POPUP_LINES / this.style.height);
    const wanted = this.items.count === 0 ? 2 : Math.ceil(this.items.count / this.scroller.columns);
    return Math.max(1, Math.min(wanted, most, Math.floor(room / this.rowHeight))) * this.rowHeight;
  }

  /** Brings the highlight and the scroll position into line with the items and the rectangle. */
  refresh(): void {
    const { grid, scroller } = this;
    scroller.columns = Math.max(1, grid?.lanes ?? 1);
    scroller.fit(this.items.count, grid?.lines ?? Math.floor(heightOf(this.contentRect) / this.rowHeight));
  }

  /** Returns whether it is a key that moves about the list. */
  handleKey(key: number): boolean {
    const { scroller, grid } = this;
    const code = grid ? uprightKey(grid, key) : key;
    this.refresh();
    const vertical = code === Key.Up || code === Key.Down;
    const horizontal = grid !== undefined && (code === Key.Left || code === Key.Right);
    const direction = code === Key.Up || code === Key.Left ? -1 : 1;
    if (horizontal) scroller.moveTo(stepAlongLine(scroller, direction, this.edges.primary));
    else if (!vertical) return false;
    else if (!this.highlights) this.turnPage(direction);
    else if (grid) scroller.moveTo(stepAcrossLines(scroller, direction, this.edges.secondary));
    else scroller.step(direction, this.loops);
    return true;
  }

  itemRect(index: number): Rect {
    const { viewRect, rowHeight, grid, shift } = this;
    const offset = index - this.scroller.top;
    if (grid) return cellRect(grid, topLeftOf(viewRect), offset);
    const top = viewRect.top + offset * rowHeight;
    return moved({ ...viewRect, top, bottom: top + rowHeight }, shift.x, shift.y);
  }

  /** The indexes of the items in view. */
  get shown(): number[] {
    const { top, first, end } = this.scroller;
    const start = Math.max(top, first);
    return Array.from({ length: Math.max(0, end - start) }, (_, offset) => start + offset);
  }

  indexAt(point: Point): number | undefined {
    return this.shown.find((index) => contains(this.itemRect(index), point.x, point.y));
  }

  scrollBarAt({ x, y }: Point): ScrollBar | undefined {
    const bar = this.hasScrollBar ? layOutScrollBar(this.look, ...this.scrollBarPlace) : undefined;
    return bar && contains(shrunk(bar.track, -1, 0), x, y) ? bar : undefined;
  }

  private get scrollBarPlace(): [area: Rect, position: ScrollPosition] {
    const { rowCount: total, rows: shown, top, columns } = this.scroller;
    return [shrunk(this.rect, 0, this.topMargin), { total, shown, first: top / columns }];
  }

  paint(canvas: Canvas): void {
    this.refresh();
    this.paintSurround(canvas);
    if (this.items.count === 0) this.paintEmptyText(canvas);
    for (const index of this.shown)
      this.paintItem(canvas, index, this.itemRect(index), index === this.scroller.current);
  }

  /** The background and the scroll bar. In a pop-up, the card is the background. */
  paintSurround(canvas: Canvas): void {
    this.paintBackground(canvas, this.rect);
    if (this.grid?.isRuled) for (const index of this.shown) this.paintRules(canvas, this.itemRect(index));
    if (this.look.isClassic) this.paintColumnRule(canvas);
    if (this.hasScrollBar) paintScrollBar(canvas, ...this.scrollBarPlace);
  }

  paintBackground(canvas: Canvas, rect: Rect): void {
    if (!this.hasBackground) return;
    if (this.backColor !== undefined) canvas.fill(rect, this.backColor);
    else if (!this.style.inPopup) canvas.wallpaper(rect);
  }

  paintItem(canvas: Canvas, index: number, rect: Rect, isCurrent: boolean): void {
    if (isCurrent && this.highlights) canvas.highlight(rect);
    paintListRow(canvas, rect, this.style, this.items.rowAt(index));
  }

  paintEmptyText(canvas: Canvas): void {
    paintEmptyList(canvas, this.rect, this.emptyText, this.style.inPopup);
  }

  describe(): WidgetDescription[] {
    this.refresh();
    const { rect, focused } = this;
    const { count, columns, current } = this.scroller;
    const kind = columns > 1 ? 'grid' : 'list';
    if (count === 0) return [{ kind, rect, text: this.emptyText, items: [], focused }];
    const items = Array.from({ length: count }, (_, index) => this.describeItem(index));
    const flow = this.grid && flowOf(this.grid);
    return [{ kind, rect, items, selected: current, focused, ...(columns > 1 && { columns }), ...(flow && { flow }) }];
  }

  private turnPage(direction: -1 | 1): void {
    const { scroller } = this;
    const page = scroller.rows * scroller.columns;
    scroller.moveTo(direction < 0 ? scroller.top - page : scroller.end + page - 1);
  }

  /** Down the left of the main texts, and along the bottom from there. */
  private paintColumnRule(canvas: Canvas): void {
    const { look, rect, style } = this;
    if (this.grid || style.inPopup || style.isGuess || !this.hasBackground || this.items.count === 0) return;
    const cells = layOutRow(look, this.itemSize, style, { columns: [] });
    const text = cells[style.columns.findIndex((kind) => kind === 'text' || kind === 'longText')];
    const left = this.viewRect.left + (text?.rect.left ?? 0) - look.gap;
    canvas.fill({ ...rect, left, right: left + 1 }, COLORS.text);
    canvas.fill({ ...rect, left, top: rect.bottom - 1 }, COLORS.text);
  }

  /** In the gaps to the right of a cell and below it. */
  private paintRules(canvas: Canvas, cell: Rect): void {
    canvas.fill({ ...cell, left: cell.right, right: cell.right + 1 }, COLORS.separator);
    canvas.fill({ ...cell, top: cell.bottom, right: cell.right + 1, bottom: cell.bottom + 1 }, COLORS.separator);
  }

  private describeItem(index: number): WidgetItem {
    const rect = this.scroller.shows(index) ? this.itemRect(index) : undefined;
    return { ...textsOf(this.style, this.items.rowAt(index).columns), rect, marked: this.items.isMarked(index) };
  }

  private get topMargin(): number {
    const spare = heightOf(this.rect) % this.rowHeight;
    return this.style.inPopup ? 0 : Math.min(spare >> 1, 2 * this.look.gap);
  }
}
