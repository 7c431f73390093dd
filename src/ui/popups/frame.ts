// The white card that menus, notes and queries sit on, and where it goes on the screen.
import { heightOf, type Rect, widthOf } from '../../graphics/geometry.js';
import type { Look } from '../look.js';
import type { Canvas } from '../canvas.js';

/** From a pop-up's outer edge, past its shadow and border, to its contents. */
export function popupMargin({ gap }: Look): number {
  return 2 * gap;
}

/** The tallest contents that a pop-up can have. It stays within the main pane. */
export function popupRoom(look: Look): number {
  return heightOf(look.mainPane) - 2 * popupMargin(look);
}

/** The screen rectangle of a pop-up with contents of this height: centred, and standing on the softkeys. */
export function popupRect(look: Look, contentHeight: number): Rect {
  const left = (look.screen.width - look.popupWidth) >> 1;
  const { bottom } = look.mainPane;
  return { left, top: bottom - contentHeight - 2 * popupMargin(look), right: left + look.popupWidth, bottom };
}

export function paintPopupFrame(canvas: Canvas, rect: Rect): void {
  canvas.picture(canvas.skin.popupCard(widthOf(rect), heightOf(rect), canvas.look.gap), rect);
}
