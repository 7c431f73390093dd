// The components that hold many texts: Choice and List.
import { contains, heightOf, type Rect, shrunk } from '../../../graphics/geometry.js';
import type { WidgetDescription } from '../../../services/display/widget-description.js';
import type { Canvas } from '../../../ui/canvas.js';
import { paintScrollBar, scrollBarWidth } from '../../../ui/scroll-bar.js';
import { COLORS } from '../../../ui/skin/colors.js';
import { Control, FRAME } from './control.js';
import { paintArrow } from './scrollbar.js';

const SYMBOL_WIDTH = 16;
const MARGIN = 4;
const NOWHERE = -1;

export abstract class ItemsControl extends Control {
  readonly items: { readonly text: string; isSelected: boolean }[] = [];
  highlighted = NOWHERE;

  insert(index: number, text: string): void {
    this.items.splice(index, 0, { text, isSelected: false });
    if (this.highlighted >= index) this.highlighted++;
  }

  delete(index: number, count: number): void {
    this.items.splice(index, count);
    if (this.highlighted >= index)
      this.highlighted = this.highlighted < index + count ? NOWHERE : this.highlighted - count;
  }

  moveTo(index: number): void {
    this.highlighted = index;
  }

  protected get selected(): number | undefined {
    return this.highlighted === NOWHERE ? undefined : this.highlighted;
  }
}

export class ChoiceControl extends ItemsControl {
  private get text(): string {
    return this.items[this.highlighted]?.text ?? '';
  }

  paint(canvas: Canvas): void {
    const inside = shrunk(this.rect, FRAME);
    const arrow = { ...inside, left: inside.right - SYMBOL_WIDTH };
    this.paintWell(canvas);
    if (this.focused) canvas.fill({ ...inside, right: arrow.left }, COLORS.selection);
    paintArrow(canvas, arrow, 'down');
    this.paintText(canvas, this.text, { ...inside, left: inside.left + MARGIN, right: arrow.left });
  }

  describe(): WidgetDescription[] {
    const { rect, text, selected, focused } = this;
    return [{ kind: 'choice', rect, text, items: this.items.map((item) => ({ text: item.text })), selected, focused }];
  }
}

export class ListControl extends ItemsControl {
  isMultiple = false;
  /** The item that was last asked to be in view. The list may not have had its size by then. */
  private wanted = 0;
  private scrolledTo = 0;

  override moveTo(index: number): void {
    super.moveTo(index);
    this.reveal(index);
  }

  reveal(index: number): void {
    this.scrolledTo = this.top;
    this.wanted = index;
  }

  setSelected(index: number, isSelected: boolean): void {
    const { items, isMultiple } = this;
    if (index < 0 || index >= items.length) return;
    if (isSelected && !isMultiple) for (const item of items) item.isSelected = false;
    items[index].isSelected = isSelected;
    if (isSelected) this.moveTo(index);
    else if (!isMultiple && index === this.highlighted) this.highlighted = NOWHERE;
  }

  itemAt(y: number): number {
    return this.items.findIndex((_, index) => {
      const row = this.rowRect(index);
      return row && contains(row, row.left, y);
    });
  }

  paint(canvas: Canvas): void {
    const { items, top, rows, isMultiple } = this;
    this.paintWell(canvas);
    for (let index = top; index < Math.min(items.length, top + rows); index++) {
      const row = this.rowRect(index)!;
      const textLeft = row.left + (isMultiple ? SYMBOL_WIDTH : 0);
      if (items[index].isSelected) canvas.fill(row, COLORS.selection);
      if (items[index].isSelected && isMultiple) canvas.icon('mark', { ...row, right: textLeft });
      this.paintText(canvas, items[index].text, { ...row, left: textLeft + MARGIN });
      if (index === this.highlighted) this.paintFocus(canvas, row);
    }
    paintScrollBar(canvas, shrunk(this.rect, FRAME), { total: items.length, shown: rows, first: top });
  }

  describe(): WidgetDescription[] {
    const items = this.items.map(({ text, isSelected }, index) => {
      return { text, marked: isSelected && this.isMultiple, rect: this.rowRect(index) };
    });
    return [{ kind: 'list', rect: this.rect, items, selected: this.selected, focused: this.focused }];
  }

  private get rowHeight(): number {
    return this.style.font.height + 2;
  }

  private get rows(): number {
    return Math.max(1, Math.floor((heightOf(this.rect) - 2 * FRAME) / this.rowHeight));
  }

  /** The first item in view. */
  private get top(): number {
    const { rows, wanted } = this;
    return Math.max(0, Math.min(Math.max(this.scrolledTo, wanted - rows + 1), wanted, this.items.length - rows));
  }

  /** Undefined for an item that is out of view. */
  private rowRect(index: number): Rect | undefined {
    const { rows, rowHeight } = this;
    const row = index - this.top;
    if (row < 0 || row >= rows) return undefined;
    const inside = shrunk(this.rect, FRAME);
    const right = inside.right - (this.items.length > rows ? scrollBarWidth(this.look) + 1 : 0);
    return { ...inside, right, top: inside.top + row * rowHeight, bottom: inside.top + (row + 1) * rowHeight };
  }
}
