// The thin bar at the right of anything that scrolls.
import { heightOf, type Rect, widthOf } from '../graphics/geometry.js';
import type { ScrollPosition } from '../services/display/widget-description.js';
import type { Look } from './look.js';
import type { Canvas } from './canvas.js';
import { scrollThumb, scrollTrack } from './skin/backgrounds.js';

export function scrollBarWidth({ gap, isClassic }: Look): number {
  return isClassic ? 0 : 2 * gap;
}

export interface ScrollBar {
  readonly track: Rect;
  readonly thumb: Rect;
  readonly position: ScrollPosition;
}

/** It lies along the right edge of `area`, and is there only if something is out of view. */
export function layOutScrollBar(look: Look, area: Rect, position: ScrollPosition): ScrollBar | undefined {
  const { total, shown, first } = position;
  if (total <= shown || look.isClassic) return undefined;
  const track = { ...area, left: area.right - scrollBarWidth(look) + 1, right: area.right - 1 };
  const height = heightOf(track);
  const thumbHeight = Math.min(height, Math.max(3 * widthOf(track), Math.round((height * shown) / total)));
  const top = track.top + Math.round((height - thumbHeight) * Math.min(1, first / (total - shown)));
  return { track, thumb: { ...track, top, bottom: top + thumbHeight }, position };
}

export function paintScrollBar(canvas: Canvas, area: Rect, position: ScrollPosition): void {
  const bar = layOutScrollBar(canvas.look, area, position);
  if (!bar) return;
  canvas.picture(scrollTrack(widthOf(bar.track), heightOf(bar.track)), bar.track);
  canvas.picture(scrollThumb(widthOf(bar.thumb), heightOf(bar.thumb)), bar.thumb);
}

/** What comes first in view while the stylus, which went down on `bar` at `from`, is at `y`. */
export function scrolledByStylus({ track, thumb, position }: ScrollBar, from: number, y: number): number {
  const { total, shown, first } = position;
  const pages = Number(from >= thumb.bottom) - Number(from < thumb.top);
  const travel = Math.max(1, heightOf(track) - heightOf(thumb));
  const distance = pages === 0 ? Math.round(((y - from) * (total - shown)) / travel) : pages * shown;
  return Math.max(0, Math.min(first + distance, total - shown));
}

/** For the description of a text, where arrows beside the softkeys take the place of its bar. */
export function describeScroll({ isClassic }: Look, scroll: ScrollPosition): { scroll?: ScrollPosition } {
  return isClassic && scroll.total > scroll.shown ? { scroll } : {};
}
