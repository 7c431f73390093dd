// The thin bar at the right of anything that scrolls.
import { heightOf, type Rect, widthOf } from '../graphics/geometry.js';
import type { ScrollPosition } from '../services/display/widget-description.js';
import type { Look } from './look.js';
import type { Canvas } from './canvas.js';
import { scrollThumb, scrollTrack } from './skin/backgrounds.js';

export function scrollBarWidth({ gap, isClassic }: Look): number {
  return isClassic ? 0 : 2 * gap;
}

/** Paints along the right edge of `area`, and only if something is out of view. */
export function paintScrollBar(canvas: Canvas, area: Rect, { total, shown, first }: ScrollPosition): void {
  if (total <= shown || canvas.look.isClassic) return;
  const track = { ...area, left: area.right - scrollBarWidth(canvas.look) + 1, right: area.right - 1 };
  const [width, height] = [widthOf(track), heightOf(track)];
  const thumbHeight = Math.min(height, Math.max(3 * width, Math.round((height * shown) / total)));
  const top = track.top + Math.round((height - thumbHeight) * Math.min(1, first / (total - shown)));
  canvas.picture(scrollTrack(width, height), track);
  canvas.picture(scrollThumb(width, thumbHeight), { ...track, top });
}

/** For the description of a text, where arrows beside the softkeys take the place of its bar. */
export function describeScroll({ isClassic }: Look, scroll: ScrollPosition): { scroll?: ScrollPosition } {
  return isClassic && scroll.total > scroll.shown ? { scroll } : {};
}
