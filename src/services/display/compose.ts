// Paints windows onto the screen, and reads back what the screen says.
import { Bitmap } from '../../graphics/bitmap.js';
import { BLACK } from '../../graphics/color.js';
import { DisplayMode } from '../../graphics/display-mode.js';
import { intersection, moved, shrunk } from '../../graphics/geometry.js';
import type { Rect } from '../../graphics/geometry.js';
import { Painter } from '../../graphics/painter.js';
import { DrawMode } from '../../graphics/raster.js';
import { readText } from '../../graphics/reading.js';
import type { VisibleText } from '../../graphics/reading.js';
import { rectWithout } from '../../graphics/region.js';
import type { Region } from '../../graphics/region.js';
import type { Layout } from './layout.js';
import type { WidgetDescription } from './widget-description.js';
import type { TextCursor } from './window-group.js';

function evenAlpha(alpha: number): Bitmap {
  return new Bitmap({ width: 1, height: 1 }, DisplayMode.Gray256, Uint8Array.of(alpha, 0, 0, 0));
}

export function compose(screen: Bitmap, layout: Layout, damaged: Region, cursor: TextCursor | undefined): void {
  const painter = new Painter(screen);
  const { raster } = painter;
  const opaque = [...layout].filter(([window]) => !window.layout.isTranslucent);
  raster.clip = opaque.reduce((bare, [, { visible }]) => bare.subtract(visible), damaged);
  painter.fillRect(screen.bounds, BLACK);
  for (const [window, { rect, visible, fade }] of [...layout].reverse()) {
    raster.clip = visible.intersect(damaged);
    if (raster.clip.isEmpty) continue;
    const { bitmap, area } = window.contents();
    raster.fade = fade;
    raster.mode = window.layout.isTranslucent ? DrawMode.Pen : DrawMode.WriteAlpha;
    const { opacity } = window.layout;
    const mask = opacity === undefined ? undefined : { bitmap: evenAlpha(opacity) };
    painter.blit(bitmap, { x: rect.left + area.left, y: rect.top + area.top }, { mask });
    if (cursor?.window !== window) continue;
    const caret = moved(cursor.rect, rect.left, rect.top);
    raster.mode = DrawMode.Xor;
    for (const part of cursor.isHollow ? rectWithout(caret, shrunk(caret, 1)) : [caret]) {
      painter.fillRect(part, cursor.color);
    }
  }
}

function isPlain(screen: Bitmap, box: Rect): boolean {
  const { left, top, right, bottom } = intersection(box, screen.bounds);
  for (let y = top; y < bottom; y++) {
    for (let x = left; x < right; x++) if (screen.colorAt(x, y) !== screen.colorAt(left, top)) return false;
  }
  return true;
}

/** Leaves out text that has no pixels to show for it: white on white, or wiped by a write straight to memory. */
export function textOn(screen: Bitmap): VisibleText[] {
  // The margin takes in characters that lie outside their cells, such as the underscore.
  return readText(screen.text.runs).filter(({ box }) => !isPlain(screen, shrunk(box, 0, -2)));
}

export function movedWidget(widget: WidgetDescription, dx: number, dy: number): WidgetDescription {
  const { items, children } = widget;
  return {
    ...widget,
    rect: moved(widget.rect, dx, dy),
    ...(items && { items: items.map((item) => (item.rect ? { ...item, rect: moved(item.rect, dx, dy) } : item)) }),
    ...(children && { children: children.map((child) => movedWidget(child, dx, dy)) }),
  };
}

export function widgetsIn(layout: Layout): WidgetDescription[] {
  return [...layout].flatMap(([window, { rect }]) =>
    !window.isDescribed
      ? []
      : [...window.describers]
          .flatMap((describe) => describe() ?? [])
          .map((widget) => movedWidget(widget, rect.left, rect.top)),
  );
}
