// The order in which a control, its background and its components are drawn.
import type { Task } from '../../abi/index.js';
import { intersection, isEmpty, moved, type Rect } from '../../graphics/geometry.js';
import type { WindowGc } from '../ws32/window-gc.js';
import type { Control, ControlBackground } from './control.js';

export function findBackground(control: Control): ControlBackground | null {
  return control.lineage.find(({ state }) => state.background)?.state.background ?? null;
}

export function* activateGc(control: Control): Task {
  const { context, systemGc, win, window } = control;
  if (context) yield* context.callVirtual('ActivateContext', systemGc, win);
  else systemGc.activate(window);
}

export function* resetGc({ context }: Control, gc: WindowGc): Task {
  if (context) yield* context.callVirtual('ResetContext', gc);
  else gc.reset();
}

function* drawComponents(control: Control, area: Rect): Task {
  for (const component of yield* control.components()) {
    if (component.ownsWindow || !component.isVisible) continue;
    const rect = component.has('drawsOutsideRect') ? area : intersection(component.rect, area);
    if (isEmpty(rect)) continue;
    const { systemGc } = control;
    const { background } = component.state;
    if (background) yield* background.callVirtual('Draw', systemGc, component, rect);
    yield* resetGc(control, systemGc);
    yield* component.callVirtual('Draw', rect);
    yield* drawComponents(component, rect);
  }
}

function* drawWithComponents(control: Control, rect: Rect): Task {
  yield* activateGc(control);
  const background = control.has('isSemiTransparent') ? control.state.background : findBackground(control);
  if (background) yield* background.callVirtual('Draw', control.systemGc, control, rect);
  yield* control.callVirtual('Draw', rect);
  yield* drawComponents(control, rect);
  control.systemGc.deactivate();
}

export function* handleRedraw(control: Control, rect: Rect): Task {
  const { window } = control;
  window.beginRedraw(rect);
  if (control.isReadyToDraw) yield* drawWithComponents(control, rect);
  window.endRedraw();
}

function* drawChildWindows(control: Control, rect: Rect): Task {
  const origin = control.window.screenRect;
  for (const component of yield* control.components()) {
    if (!component.ownsWindow) {
      if (component.win) yield* drawChildWindows(component, rect);
      continue;
    }
    const { left, top } = component.screenRect;
    const part = intersection(moved(rect, origin.left - left, origin.top - top), component.rect);
    if (!isEmpty(part)) yield* drawNow(component, part);
  }
}

/** Drawing starts from the control that owns the window, so that what lies under this one is drawn too. */
export function* drawNow(control: Control, rect: Rect): Task {
  if (!control.isReadyToDraw) return;
  const { window } = control;
  const redraws = !control.has('isBackedUp');
  if (redraws) window.invalidate(rect);
  if (window.paint) return;
  const owner = control.lineage.find(({ ownsWindow }) => ownsWindow);
  const first = owner?.isReadyToDraw && owner.window === window ? owner : control;
  if (redraws) window.beginRedraw(rect);
  yield* drawWithComponents(first, rect);
  if (redraws) window.endRedraw();
  yield* drawChildWindows(first, rect);
}

export function* drawDeferred(control: Control): Task {
  if (!control.isReadyToDraw) return;
  if (control.has('isBackedUp')) yield* drawNow(control, control.rect);
  else control.window.invalidate(control.rect);
  for (const component of yield* control.components()) if (component.ownsWindow) yield* drawDeferred(component);
}
