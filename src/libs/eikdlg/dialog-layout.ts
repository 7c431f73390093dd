// Where a dialog's lines go, how it is drawn, and how it describes itself.
import type { Task } from '../../abi/index.js';
import { heightOf, type Rect, rectOf, shrunk, widthOf } from '../../graphics/geometry.js';
import type { WidgetDescription } from '../../services/display/widget-description.js';
import { describePopup } from '../../ui/popups/popup.js';
import { paintScrollBar, scrollBarWidth } from '../../ui/scroll-bar.js';
import { currentLook, paintControl } from '../cone/widget-control.js';
import { mainPaneOf } from '../eikcoctl/client-rect.js';
import { drawPopupFrame, layOutPopup } from '../eikcoctl/popup-window.js';
import { findWidget } from '../eikcoctl/shown-widget.js';
import { ListView } from '../../ui/lists/list-view.js';
import { type Dialog, DialogFlag, FormFlag } from './dialog.js';
import type { Line } from './line.js';

/** The lines of the active page, less those that are hidden. */
export function linesOnShow({ page, isEditable }: Dialog): Line[] {
  const hidesEmpty = !isEditable && (page.formFlags ?? 0) & FormFlag.HideEmptyFields;
  return page.lines.filter(
    (line) => line.isShown && !(hidesEmpty && findWidget(line.content) && line.valueText === ''),
  );
}

/** A list takes the room that the other lines leave. */
function* fillWithList(dialog: Dialog, lines: readonly Line[], list: Line): Task {
  const { rect } = dialog;
  const heights = lines.map((line) =>
    line === list || !line.content.isVisible ? 0 : line.field.heightFor(widthOf(rect), 0),
  );
  heights[lines.indexOf(list)] = heightOf(rect) - heights.reduce((sum, height) => sum + height, 0);
  let bottom = rect.top;
  for (const [index, line] of lines.entries())
    yield* line.setRect({ ...rect, top: bottom, bottom: (bottom += heights[index]) });
}

/** Shows as many whole lines as fit, scrolled no further than the current one needs. Returns those. */
function* stackFields(dialog: Dialog, lines: readonly Line[]): Task<Line[]> {
  const look = currentLook(dialog.guest);
  const inner = shrunk(dialog.rect, look.gap >> 1, look.gap);
  const area: Rect = { ...inner, right: inner.right - scrollBarWidth(look) };
  const heights = lines.map(({ field }) => field.heightFor(widthOf(area), heightOf(area)));
  const fits = (from: number, to: number): boolean =>
    heights.slice(from, to + 1).reduce((sum, each) => sum + each, 0) <= heightOf(area);
  const { current, shown } = dialog.page;
  const currentIndex = Math.max(0, current ? lines.indexOf(current) : 0);
  let first = Math.min(currentIndex, Math.max(0, lines.indexOf(shown[0])));
  while (first < currentIndex && !fits(first, currentIndex)) first++;
  while (first > 0 && fits(first - 1, lines.length - 1)) first--;
  const inView = lines.filter((_, index) => index === first || (index > first && fits(first, index)));
  let bottom = area.top;
  for (const line of inView) {
    line.field.state = line !== current || !dialog.isForm ? 'plain' : dialog.isEditable ? 'editing' : 'highlighted';
    yield* line.setRect({ ...area, top: bottom, bottom: (bottom += heights[lines.indexOf(line)]) });
  }
  return inView;
}

export function* layOutDialog(dialog: Dialog): Task {
  const { page, dialogFlags, guest } = dialog;
  const lines = linesOnShow(dialog);
  for (const line of lines) yield* line.measure();
  if (dialog.isPopup) {
    page.shown = lines;
    return yield* layOutPopup(dialog, lines);
  }
  yield* dialog.setRect(
    dialogFlags & DialogFlag.FillScreen ? rectOf(currentLook(guest).screen) : yield* mainPaneOf(dialog),
  );
  const list = dialog.isForm ? undefined : lines.find((line) => findWidget(line.content) instanceof ListView);
  if (list) yield* fillWithList(dialog, lines, list);
  page.shown = list ? lines : yield* stackFields(dialog, lines);
}

export function drawDialog(dialog: Dialog): void {
  if (dialog.isPopup) return drawPopupFrame(dialog);
  const { rect, page } = dialog;
  const lines = linesOnShow(dialog);
  paintControl(dialog, (canvas) => {
    canvas.wallpaper(rect);
    const position = { total: lines.length, shown: page.shown.length, first: lines.indexOf(page.shown[0]) };
    paintScrollBar(canvas, shrunk(rect, 0, canvas.look.gap), position);
  });
}

export function describeDialog(dialog: Dialog, parts: WidgetDescription[]): WidgetDescription[] {
  const { rect, page, isFocused: focused } = dialog;
  if (dialog.isPopup) return [describePopup(dialog.dialog.kind, rect, parts)];
  if (!dialog.isForm) return parts;
  const lines = linesOnShow(dialog).filter((line) => line.takesFocus);
  const items = lines.map((line) => ({
    text: line.field.caption,
    details: [line.valueText],
    rect: page.shown.includes(line) ? line.rect : undefined,
  }));
  const selected = page.current && lines.indexOf(page.current);
  return [
    {
      kind: 'form',
      rect,
      variant: dialog.isEditable ? 'editing' : 'viewing',
      items,
      selected,
      focused,
      children: parts,
    },
  ];
}
