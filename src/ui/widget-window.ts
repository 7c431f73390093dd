// A window of the host's own that shows one widget.
import type { Point } from '../graphics/geometry.js';
import { movedWidget } from '../services/display/compose.js';
import { PointerAction } from '../services/display/events.js';
import type { WindowGroup } from '../services/display/window-group.js';
import { Window } from '../services/display/window.js';
import { Canvas } from './canvas.js';
import type { Widget } from './widget.js';

export interface WidgetWindowOptions {
  /** A pop-up lets the screen show round its corners, and fades all that is behind it. */
  readonly isPopup?: boolean;
  /** Gets the point, on the screen, where the stylus is lifted. */
  readonly onTap?: (point: Point) => void;
}

/** The widget's rectangle is in screen coordinates. It is painted only when someone looks at the screen. */
export class WidgetWindow<Shown extends Widget = Widget> {
  readonly window: Window;

  constructor(
    group: WindowGroup,
    public widget: Shown,
    { isPopup = false, onTap }: WidgetWindowOptions = {},
  ) {
    const window = new Window(group, {
      rect: widget.extent,
      translucent: isPopup,
      fadesBehind: isPopup,
      paint: (painter, { rect }) => {
        painter.origin = painter.place({ x: -rect.left, y: -rect.top });
        this.widget.paint(new Canvas(painter, this.widget.look));
      },
    });
    window.describers.add(() =>
      this.widget.describe().map((each) => movedWidget(each, -window.rect.left, -window.rect.top)),
    );
    window.onPointer = ({ action, position }) => {
      if (action === PointerAction.Up) onTap?.({ x: position.x + window.rect.left, y: position.y + window.rect.top });
    };
    if (isPopup) window.capturesPointer = 'group';
    window.activate();
    this.window = window;
  }

  /** To be called after any change to the widget. */
  refresh(): void {
    this.window.setRect(this.widget.extent);
    this.window.invalidate();
  }

  close(): void {
    this.window.close();
  }
}
