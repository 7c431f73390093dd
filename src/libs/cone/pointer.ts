// How a tap or a drag finds its way from a window down to one of its controls.
import { declareExports, type Task, type ValueOf } from '../../abi/index.js';
import { contains } from '../../graphics/geometry.js';
import { PointerAction } from '../../services/display/events.js';
import { PointerFilter } from '../../services/display/window.js';
import { TPointerEvent } from '../ws32/event.js';
import { Control, ControlEvent, HitTest } from './control.js';

type PointerEvent = ValueOf<typeof TPointerEvent>;

function* isHit(control: Control, { position }: PointerEvent): Task<boolean> {
  const { hitTest } = control.state;
  return !hitTest || (yield* hitTest.callVirtual('HitRegionContains', position, control)) !== 0;
}

/** Whether a control that was not pressed, or cannot be, still gets the event. */
function* admits(control: Control, { action }: PointerEvent): Task<boolean> {
  const { state } = control;
  if (action !== PointerAction.Down) {
    const admitted = state.isGrabbed || control.has('allowsStrayPointers');
    if (action === PointerAction.Up) state.isGrabbed = false;
    return admitted;
  }
  state.isGrabbed = control.isVisible && !control.isDimmed;
  if (control.isVisible && control.isDimmed) yield* control.reportEventL(ControlEvent.InteractionRefused);
  return state.isGrabbed;
}

export function* processPointerEventL(control: Control, event: PointerEvent): Task {
  if (!(yield* admits(control, event))) return;
  const wantsFocus = event.action === PointerAction.Down && !control.isFocused && !control.has('isNonFocusing');
  if (wantsFocus) yield* control.reportEventL(ControlEvent.PrepareFocusTransition);
  if (control.has('ignoresUntilPointerUp')) {
    control.setFlag('ignoresUntilPointerUp', event.action !== PointerAction.Up);
    return;
  }
  yield* control.callVirtual('HandlePointerEventL', control.guest.temporary(TPointerEvent, event));
  if (wantsFocus && control.isAlive) yield* control.reportEventL(ControlEvent.RequestFocus);
}

function* grabbingComponent(control: Control): Task<Control | null> {
  return (yield* control.components()).find(({ state }) => state.isGrabbed) ?? null;
}

function* componentUnder(control: Control, event: PointerEvent): Task<Control | null> {
  const { x, y } = event.position;
  for (const component of (yield* control.components()).toReversed()) {
    const covers = !component.ownsWindow && component.isVisible && contains(component.rect, x, y);
    if (covers && (yield* isHit(component, event))) return component;
  }
  return null;
}

/** `CCoeControl::HandlePointerEventL`. */
export function* passPointerToComponentsL(control: Control, event: PointerEvent): Task {
  const searches = event.action === PointerAction.Down || event.action === PointerAction.Move;
  const component = yield* searches ? componentUnder(control, event) : grabbingComponent(control);
  if (component) yield* processPointerEventL(component, event);
}

function* claimPointerGrab(control: Control): Task<number> {
  const owner = control.lineage.find(({ ownsWindow }) => ownsWindow);
  const previous = owner && (yield* grabbingComponent(owner));
  if (previous) previous.state.isGrabbed = false;
  control.setFlag('allowsStrayPointers', true);
  control.state.isGrabbed = control.window.grabsPointer = true;
  return 0;
}

const { method, declarations } = declareExports({ CCoeControl: Control, TPointerEvent, MCoeControlHitTest: HitTest });
export const pointerExports = declarations;

method('CCoeControl::HandlePointerEventL(TPointerEvent const&)', passPointerToComponentsL);
method('CCoeControl::GrabbingComponent() const', grabbingComponent);
method('CCoeControl::GrabbingComponent(int) const', grabbingComponent);
method('CCoeControl::ClaimPointerGrab(int)', claimPointerGrab);
method('CCoeControl::ClaimPointerGrab(int, int)', claimPointerGrab);
method('CCoeControl::IgnoreEventsUntilNextPointerUp()', (control) => control.setFlag('ignoresUntilPointerUp', true));
method('CCoeControl::SetAllowStrayPointers()', (control) => control.setFlag('allowsStrayPointers', true));
method('CCoeControl::SetGloballyCapturing(int)', (control, on) => control.setFlag('capturesGlobally', on));
method('CCoeControl::CapturesPointer() const', (control) => control.has('capturesPointer'));
method('CCoeControl::HitTest() const', (control) => control.state.hitTest ?? null);

method('CCoeControl::SetHitTest(MCoeControlHitTest const*)', (control, hitTest) => {
  control.state.hitTest = hitTest;
  return 0;
});

method('CCoeControl::EnableDragEvents()', ({ window }) => {
  window.pointerFilter &= ~PointerFilter.Drag;
});

method('CCoeControl::SetPointerCapture(int)', (control, on) => {
  control.setFlag('capturesPointer', on);
  control.window.capturesPointer = !on ? 'none' : control.has('capturesGlobally') ? 'all' : 'group';
});
