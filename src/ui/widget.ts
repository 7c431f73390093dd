// What every widget has: a place, a way to paint itself, and a description for steps.
import { EMPTY_RECT, type Rect } from '../graphics/geometry.js';
import type { WidgetDescription } from '../services/display/widget-description.js';
import type { Look } from './look.js';
import type { Canvas } from './canvas.js';

export abstract class Widget {
  /** In the coordinates of the window that shows it. */
  rect: Rect = EMPTY_RECT;
  focused = false;

  constructor(readonly look: Look) {}

  /** All that it paints on, which for a menu includes its submenus. */
  get extent(): Rect {
    return this.rect;
  }

  /** Moves it, and whatever it holds. */
  place(rect: Rect): void {
    this.rect = rect;
  }

  abstract paint(canvas: Canvas): void;

  abstract describe(): WidgetDescription[];
}

/** A widget that a pop-up can stack above and below others. */
export abstract class PopupPart extends Widget {
  /** The height that it wants at this width. One that can scroll stays within `room`. */
  abstract heightFor(width: number, room: number): number;
}
