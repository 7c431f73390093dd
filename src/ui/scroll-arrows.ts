// The arrows between the softkeys, which the first editions have in place of scroll bars.
import type { Bitmap } from '../graphics/bitmap.js';
import { centered, rectAt } from '../graphics/geometry.js';
import { Painter } from '../graphics/painter.js';
import type { Display } from '../services/display/display.js';
import type { ScrollPosition, WidgetDescription } from '../services/display/widget-description.js';
import { lookOf } from './look.js';
import { SCHEME } from './skin/classic.js';

const ARROW_HEIGHT = 5;
const SIZE = { width: 2 * ARROW_HEIGHT - 1, height: 2 * ARROW_HEIGHT + 2 };

/** Of the innermost part that has more than it shows. */
function scrollOf({ children = [], items = [], kind, scroll }: WidgetDescription): ScrollPosition | undefined {
  const inner = children.map(scrollOf).findLast(Boolean);
  const shown = items.filter(({ rect }) => rect).length;
  if (inner || kind === 'tabs' || shown === items.length) return inner ?? scroll;
  return { total: items.length, shown, first: items.findIndex(({ rect }) => rect) };
}

/** That of the menu or pop-up in front, or else of anything in the main pane. */
function frontScroll(widgets: readonly WidgetDescription[]): ScrollPosition | undefined {
  const popup = widgets.find(({ kind }) => ['menu', 'note', 'query', 'dialog'].includes(kind));
  return popup ? scrollOf(popup) : widgets.map(scrollOf).find(Boolean);
}

/**
 * The screen as the user sees it. The arrows depend on every other widget, so they are added only here, to a copy:
 * a program that reads the screen back does not see them.
 */
export function screenWithArrows(display: Display): Bitmap {
  const screen = display.screen();
  if (!lookOf(display).isClassic) return screen;
  const widgets = display.widgets();
  const softkeys = widgets.find(({ kind }) => kind === 'softkeys');
  const scroll = frontScroll(widgets);
  if (!softkeys || !scroll) return screen;
  const copy = screen.converted();
  const painter = new Painter(copy);
  const { left, top, bottom } = centered(SIZE, softkeys.rect);
  for (let row = 0; row < ARROW_HEIGHT; row++) {
    const paintRow = (y: number, leadsOn: boolean): void =>
      painter.fillRect(rectAt(left + ARROW_HEIGHT - 1 - row, y, 2 * row + 1, 1), leadsOn ? SCHEME.dark : SCHEME.light);
    paintRow(top + row, scroll.first > 0);
    paintRow(bottom - 1 - row, scroll.first + scroll.shown < scroll.total);
  }
  return copy;
}
