// What the navigation pane can hold: a text or a row of tabs.
import { heightOf, shrunk, type Rect, widthOf } from '../graphics/geometry.js';
import type { WidgetDescription } from '../services/display/widget-description.js';
import type { Icon, Canvas } from './canvas.js';
import { COLORS } from './skin/colors.js';

export interface NavigationContent {
  paint(canvas: Canvas, rect: Rect): void;
  describe(rect: Rect): WidgetDescription[];
}

function arrowWidth(rect: Rect): number {
  return Math.round(heightOf(rect) * 0.6);
}

function paintArrows(canvas: Canvas, rect: Rect, left: boolean, right: boolean): void {
  if (left) canvas.icon('scrollLeft', { ...rect, right: rect.left + arrowWidth(rect) });
  if (right) canvas.icon('scrollRight', { ...rect, left: rect.right - arrowWidth(rect) });
}

/** The part of the pane that tabs share. */
function tabRow(pane: Rect): Rect {
  return { ...shrunk(pane, arrowWidth(pane), 0), top: pane.top + 2 };
}

function paintTab(canvas: Canvas, rect: Rect, { text, icon }: Tab, isActive: boolean): void {
  canvas.picture(canvas.skin.tabShape(widthOf(rect), heightOf(rect), isActive), rect);
  const inside = shrunk(rect, canvas.look.gap >> 1, 0);
  const iconRight = !icon ? inside.left : text ? inside.left + heightOf(rect) : inside.right;
  if (icon) canvas.icon(icon, { ...inside, right: iconRight });
  const color = isActive ? COLORS.text : COLORS.navigationText;
  canvas.text(text, { ...inside, left: iconRight }, { font: 'small', color, align: 'center' });
}

export class NavigationLabel implements NavigationContent {
  /** Arrows at the ends, which show that Left and Right lead somewhere. */
  arrows = { left: false, right: false };
  /** The first editions put any other text on a tab. */
  isHint = true;

  constructor(public text = '') {}

  paint(canvas: Canvas, rect: Rect): void {
    const { left, right } = this.arrows;
    paintArrows(canvas, rect, left, right);
    if (canvas.look.isClassic && !this.isHint) return paintTab(canvas, tabRow(rect), { text: this.text }, true);
    const textRect = left || right ? shrunk(rect, arrowWidth(rect), 0) : rect;
    canvas.text(this.text, textRect, { font: 'small', color: COLORS.navigationText });
  }

  describe(rect: Rect): WidgetDescription[] {
    return this.text ? [{ kind: 'navigation', rect, text: this.text }] : [];
  }
}

export interface Tab {
  text: string;
  icon?: Icon;
}

export class Tabs<T extends Tab = Tab> implements NavigationContent {
  readonly tabs: T[] = [];
  active = 0;
  /** How many tabs share the pane. */
  slots = 2;

  paint(canvas: Canvas, rect: Rect): void {
    paintArrows(canvas, rect, this.active > 0, this.active < this.tabs.length - 1);
    this.tabs.forEach((tab, index) => {
      const place = this.rectOf(index, rect);
      if (place) paintTab(canvas, place, tab, index === this.active);
    });
  }

  describe(rect: Rect): WidgetDescription[] {
    const items = this.tabs.map(({ text }, index) => ({ text, rect: this.rectOf(index, rect) }));
    return [{ kind: 'tabs', rect, items, selected: this.active }];
  }

  private rectOf(index: number, pane: Rect): Rect | undefined {
    const slot = index - Math.max(0, this.active - this.slots + 1);
    if (slot < 0 || slot >= this.slots) return undefined;
    const row = tabRow(pane);
    const width = Math.floor(widthOf(row) / this.slots);
    const left = row.left + slot * width;
    return { ...row, left, right: left + width - 1 };
  }
}
