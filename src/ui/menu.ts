// The Options menu and its cascading submenus.
import {
  boundingRect,
  contains,
  heightOf,
  shrunk,
  type Point,
  type Rect,
  rectAt,
  widthOf,
} from '../graphics/geometry.js';
import type { WidgetDescription } from '../services/display/widget-description.js';
import { Key } from './keys.js';
import type { Look } from './look.js';
import type { Canvas } from './canvas.js';
import { paintPopupFrame, popupMargin, popupRect, popupRoom } from './popups/frame.js';
import { paintScrollBar, scrollBarWidth } from './scroll-bar.js';
import { Scroller } from './scroller.js';
import { COLORS } from './skin/colors.js';
import { Widget } from './widget.js';

export interface MenuItem {
  readonly text: string;
  readonly hasSubmenu?: boolean;
  /** Shows a tick: a check box that is on, or the chosen one of a group of options. */
  readonly marked?: boolean;
  /** These three are a communicator's. Its owner must refuse a dimmed item. */
  readonly dimmed?: boolean;
  readonly shortcut?: string;
  readonly endsGroup?: boolean;
}

/** What the owner of a menu must do after a key. It may change a submenu's items first, so it opens them itself. */
export type MenuRequest<Item> =
  { readonly action: 'choose' | 'openSubmenu'; readonly item: Item } | { action: 'close' };

const MAX_ROWS = 6;

/** Its rectangle is in screen coordinates. */
export class Menu<Item extends MenuItem = MenuItem> extends Widget {
  private readonly scroller = new Scroller();
  private submenu: Menu<Item> | undefined;

  constructor(
    look: Look,
    readonly items: readonly Item[],
    parent?: Menu<Item>,
  ) {
    super(look);
    const rows = Math.min(items.length, MAX_ROWS, Math.floor(popupRoom(look) / look.popupRowHeight));
    this.scroller.fit(items.length, rows);
    this.rect = popupRect(look, rows * look.popupRowHeight);
    if (parent && look.commandButtonsWidth) {
      const { right, top } = parent.rowRect(parent.selected);
      this.dropFrom({ x: right, y: top - look.gap });
    } else if (parent) this.rect = this.rectBeside(parent);
  }

  /** The innermost open menu, which has the keys. */
  get active(): Menu<Item> {
    return this.submenu?.active ?? this;
  }

  override get extent(): Rect {
    return this.submenu ? boundingRect(this.rect, this.submenu.extent) : this.rect;
  }

  get selected(): number {
    return this.scroller.current;
  }

  set selected(index: number) {
    this.scroller.moveTo(index);
  }

  /** Makes it as wide as its texts, with its top left corner as near the point as the screen allows. */
  dropFrom({ x, y }: Point): void {
    const { gap, screen, mainPane } = this.look;
    const [width, height] = [Math.min(this.wantedWidth, widthOf(mainPane)), heightOf(this.rect)];
    const left = Math.max(0, Math.min(x - gap, mainPane.right - width));
    this.rect = rectAt(left, Math.max(0, Math.min(y - gap, screen.height - height)), width, height);
  }

  /** Opens a cascade from the highlighted item of the innermost menu. One with no items does not open. */
  openSubmenu(items: readonly Item[]): void {
    const { active } = this;
    if (items.length > 0) active.submenu = new Menu(this.look, items, active);
  }

  handleKey(code: number): MenuRequest<Item> | undefined {
    if (this.submenu) return this.handleSubmenuKey(this.submenu, code);
    const item = this.items.at(this.selected);
    switch (code) {
      case Key.Up:
      case Key.Down:
        this.scroller.step(code === Key.Up ? -1 : 1, true);
        return undefined;
      case Key.Right:
        return item?.hasSubmenu ? { action: 'openSubmenu', item } : undefined;
      case Key.Select:
      case Key.Enter:
      case Key.LeftSoftkey:
        return item && { action: item.hasSubmenu ? 'openSubmenu' : 'choose', item };
      case Key.RightSoftkey:
      case Key.Escape:
        return { action: 'close' };
      default:
        return undefined;
    }
  }

  /** A tap on an item chooses it, and one outside closes the innermost menu. */
  handleTap(point: Point): MenuRequest<Item> | undefined {
    const { active } = this;
    if (!contains(active.rect, point.x, point.y)) return this.handleKey(Key.RightSoftkey);
    const index = active.items.findIndex(
      (_, row) => active.scroller.shows(row) && contains(active.rowRect(row), point.x, point.y),
    );
    if (index < 0) return undefined;
    active.selected = index;
    return this.handleKey(Key.Select);
  }

  paint(canvas: Canvas): void {
    const { scroller, look } = this;
    paintPopupFrame(canvas, this.rect);
    for (let index = scroller.top; index < scroller.end; index++) {
      const { text, hasSubmenu, marked, dimmed, shortcut = '', endsGroup } = this.items[index];
      const row = this.rowRect(index);
      if (index === scroller.current) canvas.highlight(row);
      const inside = shrunk(row, 2 * look.gap, 0);
      const symbol = { ...row, left: row.right - this.symbolWidth, right: row.right - look.gap };
      if (hasSubmenu || marked) canvas.icon(hasSubmenu ? 'submenu' : 'mark', symbol);
      const room = hasSubmenu || marked ? { ...inside, right: symbol.left } : inside;
      const color = dimmed ? COLORS.dimmedText : COLORS.text;
      canvas.text(text, room, { color });
      canvas.text(shortcut, room, { color, font: 'small', align: 'right' });
      if (endsGroup) canvas.fill({ ...row, top: row.bottom - 1 }, COLORS.separator);
    }
    paintScrollBar(canvas, this.content, { total: scroller.count, shown: scroller.rows, first: scroller.top });
    this.submenu?.paint(canvas);
  }

  describe(): WidgetDescription[] {
    const items = this.items.map(({ text, hasSubmenu, marked, dimmed }, index) => {
      return { text, hasSubmenu, marked, dimmed, rect: this.scroller.shows(index) ? this.rowRect(index) : undefined };
    });
    const children = this.submenu?.describe();
    return [{ kind: 'menu', rect: this.rect, items, selected: this.selected, focused: true, children }];
  }

  private handleSubmenuKey(submenu: Menu<Item>, code: number): MenuRequest<Item> | undefined {
    if (submenu.submenu || (code !== Key.Left && code !== Key.RightSoftkey)) return submenu.handleKey(code);
    this.submenu = undefined;
    return undefined;
  }

  private get content(): Rect {
    return shrunk(this.rect, popupMargin(this.look), popupMargin(this.look));
  }

  private get symbolWidth(): number {
    return 5 * this.look.gap;
  }

  private get barWidth(): number {
    return this.scroller.count > this.scroller.rows ? scrollBarWidth(this.look) + 1 : 0;
  }

  private get wantedWidth(): number {
    const { look, symbolWidth } = this;
    const widths = this.items.map(
      ({ text, shortcut, hasSubmenu, marked }) =>
        look.font('primary').width(text) +
        (shortcut ? look.font('small').width(shortcut) + symbolWidth : 0) +
        (hasSubmenu || marked ? symbolWidth : 0),
    );
    return Math.max(0, ...widths) + 4 * look.gap + this.barWidth + 2 * popupMargin(look);
  }

  private rowRect(index: number): Rect {
    const { content, look } = this;
    const top = content.top + (index - this.scroller.top) * look.popupRowHeight;
    return { ...content, top, right: content.right - this.barWidth, bottom: top + look.popupRowHeight };
  }

  /** As wide as its texts, against the parent's right edge, and level with the parent's item if there is room. */
  private rectBeside(parent: Menu<Item>): Rect {
    const { look } = this;
    const width = Math.max(look.popupWidth >> 1, Math.min(this.wantedWidth, widthOf(this.rect) - 5 * look.gap));
    const top = Math.min(parent.rowRect(parent.selected).top - popupMargin(look), this.rect.top);
    return { left: parent.rect.right - width, top, right: parent.rect.right, bottom: top + heightOf(this.rect) };
  }
}
