// A communicator's menu bar: titles along the top of the screen, with the menu of one of them open below.
import { boundingRect, contains, type Point, type Rect, rectAt } from '../graphics/geometry.js';
import type { WidgetDescription } from '../services/display/widget-description.js';
import type { Canvas } from './canvas.js';
import { Key } from './keys.js';
import type { Look } from './look.js';
import { Menu, type MenuItem, type MenuRequest } from './menu.js';
import { COLORS } from './skin/colors.js';
import { Widget } from './widget.js';

const BAND = 0xffddeeff;

export interface NestedMenuItem<Item> extends MenuItem {
  readonly items: readonly Item[];
}

export class MenuBar<Item extends NestedMenuItem<Item>> extends Widget {
  private current = 0;
  private menu: Menu<Item>;

  constructor(
    look: Look,
    private readonly titles: readonly Item[],
  ) {
    super(look);
    this.rect = look.statusPane;
    this.menu = this.open(0);
  }

  override get extent(): Rect {
    return boundingRect(this.rect, this.menu.extent);
  }

  openSubmenu(items: readonly Item[]): void {
    this.menu.openSubmenu(items);
  }

  /** Tab goes on to the next title, and so do Left and Right where they lead into or out of no submenu. */
  handleKey(code: number): MenuRequest<Item> | undefined {
    const { menu } = this;
    const isOutermost = menu.active === menu;
    const request = menu.handleKey(code);
    if (code === Key.Tab || (code === Key.Right && !request)) this.menu = this.open(this.current + 1);
    if (code === Key.Left && isOutermost) this.menu = this.open(this.current - 1);
    return request;
  }

  handleTap(point: Point): MenuRequest<Item> | undefined {
    const title = this.titles.findIndex((_, index) => contains(this.titleRect(index), point.x, point.y));
    if (title < 0) return this.menu.handleTap(point);
    this.menu = this.open(title);
    return undefined;
  }

  paint(canvas: Canvas): void {
    canvas.fill(this.rect, BAND);
    for (const [index, { text, dimmed }] of this.titles.entries()) {
      if (index === this.current) canvas.highlight(this.titleRect(index));
      canvas.text(text, this.titleRect(index), { align: 'center', color: dimmed ? COLORS.dimmedText : COLORS.text });
    }
    this.menu.paint(canvas);
  }

  describe(): WidgetDescription[] {
    const items = this.titles.map(({ text, dimmed }, index) => ({ text, dimmed, rect: this.titleRect(index) }));
    return [{ kind: 'menubar', rect: this.rect, items, selected: this.current, children: this.menu.describe() }];
  }

  private open(index: number): Menu<Item> {
    this.current = (index + this.titles.length) % this.titles.length;
    const menu = new Menu(this.look, this.titles[this.current].items);
    menu.dropFrom({ x: this.titleRect(this.current).left, y: this.rect.bottom });
    return menu;
  }

  private titleRect(index: number): Rect {
    const { look, rect } = this;
    const widths = this.titles.map(({ text }) => look.font('primary').width(text) + 6 * look.gap);
    const left = widths.slice(0, index).reduce((sum, width) => sum + width, rect.left + look.gap);
    return rectAt(left, rect.top, widths[index], rect.bottom - rect.top);
  }
}
