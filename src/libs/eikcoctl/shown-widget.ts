// What the controls that wrap one widget share: keeping it in step, drawing it, and turning key events into presses.
import { HostState, type Task, TSize } from '../../abi/index.js';
import { sameRect } from '../../graphics/geometry.js';
import type { Timer } from '../../kernel/clock.js';
import type { KeyEvent } from '../../services/display/events.js';
import { EStdKeyHash, EStdKeyNkpAsterisk } from '../../services/display/keys.js';
import type { KeyPress } from '../../ui/keys.js';
import type { PopupPart } from '../../ui/widget.js';
import type { Control } from '../cone/control.js';
import { paintControl } from '../cone/widget-control.js';

/** The overrides that nearly every Avkon control exports and few add anything to. */
export const USUAL_OVERRIDES = ['ExtensionInterface(TUid)', 'HandlePointerEventL(TPointerEvent const&)'] as const;
export const COLOR_USE = 'GetColorUseListL(CArrayFix<TCoeColorUse>&) const';
export const INTERNAL_STATE = 'WriteInternalStateL(RWriteStream&) const';
export const RESOURCE_CHANGE = 'HandleResourceChange(int)';
export const MOP_SUPPLY = 'MopSupplyObject(TTypeUid)';

/** Left, right and either shift. */
const SHIFT_MODIFIERS = 0x700;

const widgets = new HostState<PopupPart>('control');

export function attachWidget<Shown extends PopupPart>(control: Control, widget: Shown): Shown {
  widgets.set(control, widget);
  control.state.describe = () => widgetOf(control).describe();
  return widget;
}

/** The control's widget, in the control's place. `Shown` is the type that its class attaches. */
export function widgetOf<Shown extends PopupPart>(control: Control): Shown {
  const widget = widgets.of(control);
  const { rect } = control;
  if (!sameRect(widget.rect, rect)) widget.place(rect);
  widget.focused = control.isFocused;
  return widget as Shown;
}

/** An application's own controls have none. */
export function findWidget(control: Control): PopupPart | undefined {
  return widgets.find(control) && widgetOf(control);
}

export function drawWidget(control: Control): void {
  paintControl(control, (canvas) => widgetOf(control).paint(canvas));
}

/** Changes that come together are drawn once, when the application next waits. */
export function redraw(control: Control): void {
  if (control.isReadyToDraw && control.win) control.window.invalidate(control.rect);
}

/** How high a control wants to be: its widget knows, and any other says through `MinimumSize`. */
export function* measureOf(control: Control): Task<Pick<PopupPart, 'heightFor'>> {
  const widget = findWidget(control);
  if (widget) return widget;
  const { height } = yield* control.callVirtualFor(TSize, 'MinimumSize');
  return { heightFor: () => height };
}

/** Puts a control inside another, as its owner does before constructing it. */
export function* lodgeL<Lodger extends Control>(control: Lodger, container: Control): Task<Lodger> {
  yield* control.callVirtual('SetContainerWindowL', container);
  return control;
}

export function keyPressOf({ guest: { kernel } }: Control, { code, scanCode, modifiers }: KeyEvent): KeyPress {
  const isKeypadKey =
    /\d/.test(String.fromCharCode(scanCode)) || scanCode === EStdKeyHash || scanCode === EStdKeyNkpAsterisk;
  return {
    code,
    fromKeypad: isKeypadKey && kernel.hardware.keyboard === 'keypad',
    shift: hasShift(modifiers),
    time: kernel.clock.microsecondsSinceBoot,
  };
}

export function hasShift(modifiers: number): boolean {
  return (modifiers & SHIFT_MODIFIERS) !== 0;
}

/** Runs `call` from the application's scheduler after a time, unless the timer is cancelled or the control deleted. */
export function later(control: Control, microseconds: number, call: () => Task<unknown> | void): Timer {
  const { state, coeEnv, guest } = control;
  const { notifications } = coeEnv.state;
  let isCancelled = false;
  const isWanted = (): boolean => !isCancelled && control.isAlive && control.state === state;
  const timer = guest.kernel.clock.after(microseconds, () => {
    if (isWanted()) notifications?.post(() => (isWanted() ? call() : undefined));
  });
  return {
    cancel() {
      isCancelled = true;
      timer.cancel();
    },
  };
}
