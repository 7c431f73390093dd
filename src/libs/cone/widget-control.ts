// Joins a control of ours to the widget that gives it its looks.
import type { Guest } from '../../abi/index.js';
import { sizeOf, topLeftOf } from '../../graphics/geometry.js';
import { displayOf } from '../../services/display/instance.js';
import { Canvas } from '../../ui/canvas.js';
import { type Look, lookOf } from '../../ui/look.js';
import { WidgetWindow } from '../../ui/widget-window.js';
import type { Widget } from '../../ui/widget.js';
import type { Control } from './control.js';

export function currentLook({ kernel }: Guest): Look {
  return lookOf(displayOf(kernel));
}

/** For a control's `Draw`: lends a canvas in the coordinates of its window. */
export function paintControl(control: Control, paint: (canvas: Canvas) => void): void {
  // A parent may draw a control that was never given a window.
  const origin = topLeftOf((control.systemGc.window ?? control.window).screenRect);
  control.systemGc.draw((painter) => paint(new Canvas(painter, currentLook(control.guest), origin)));
}

/**
 * The window of a control whose picture never depends on the guest. It is painted only when someone looks at the
 * screen, and `Draw` is not called. The control gets its pointer events as any other does.
 */
export class PaintedWindow<Shown extends Widget> {
  private readonly shown: WidgetWindow<Shown>;

  /** The widget's rectangle is in screen coordinates. */
  constructor(
    private readonly control: Control,
    widget: Shown,
    isPopup: boolean = false,
  ) {
    const win = control.allocateWindowL();
    this.shown = new WidgetWindow(control.coeEnv.rootWindow.group, widget, { isPopup });
    const { window } = this.shown;
    Object.assign(window, { handle: control.address, onPointer: undefined });
    win.wsHandle = win.connection.add(window);
    window.setVisible(control.isVisible);
    control.setFlag('isActivated', true);
    this.refresh();
  }

  get widget(): Shown {
    return this.shown.widget;
  }

  /** To be called after any change to the widget, or with one to take its place. */
  refresh(widget: Shown = this.widget): void {
    this.shown.widget = widget;
    this.shown.refresh();
    this.control.position = topLeftOf(widget.extent);
    this.control.size = sizeOf(widget.extent);
  }
}
