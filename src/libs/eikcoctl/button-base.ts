// CEikButtonBase: the state of a button that an application draws itself, and its place in a group of such buttons.
import { declareExports, GuestObject, inherited, int32, pointerTo, type Task } from '../../abi/index.js';
import { EventType } from '../../services/display/events.js';
import { Key } from '../../ui/keys.js';
import { ControlEvent } from '../cone/control.js';
import { doNothing } from '../cone/defaults.js';
import { BorderedControl } from './bordered-control.js';
import { COLOR_USE, INTERNAL_STATE, RESOURCE_CHANGE, USUAL_OVERRIDES } from './shown-widget.js';

const State = { Clear: 0, Set: 1, Indeterminate: 2 } as const;
const Flag = { State: 0xf, Pressed: 0x10, DrawState: 0x1f, Tristate: 0x40, AllowsTristate: 0x80, Behavior: 0xf00 };
const Behavior = { StaysClear: 0, StaysSet: 0x100 } as const;

class Coordinator extends GuestObject.extend('TEikButtonCoordinator', {
  chosen: ['iChosenButton', pointerTo(() => Button)],
}) {
  *choose(button: Button | null): Task {
    const { chosen } = this;
    if (chosen?.address === button?.address) return;
    if (chosen) yield* chosen.setState(State.Clear);
    if (chosen) yield* chosen.drawNow();
    this.chosen = button;
  }
}

class Button extends BorderedControl.extend('CEikButtonBase', {
  bits: ['iButFlags', int32],
  coordinatorAddress: ['iButCoord', int32],
}) {
  get buttonState(): number {
    return this.bits & Flag.State;
  }

  setBits(mask: number, bits: number): void {
    this.bits = (this.bits & ~mask) | (bits & mask);
  }

  *setState(state: number): Task {
    this.setBits(Flag.State, state);
    if (state === State.Indeterminate && this.bits & Flag.AllowsTristate) this.bits |= Flag.Tristate;
    if (state === State.Set && this.coordinatorAddress)
      yield* new Coordinator(this.guest, this.coordinatorAddress).choose(this);
    yield* this.callVirtual('StateChanged');
  }

  /** Shows it pressed, then moves it to its next state. Returns whether that is another one. */
  *click(): Task<boolean> {
    const { buttonState: before, next } = this;
    this.setBits(Flag.Pressed, Flag.Pressed);
    yield* this.callVirtual('StateChanged');
    yield* this.drawNow();
    this.setBits(Flag.Pressed, 0);
    yield* this.setState(next);
    yield* this.drawNow();
    return next !== before;
  }

  private get next(): number {
    const { buttonState: state, bits } = this;
    const behavior = bits & Flag.Behavior;
    if (state === State.Indeterminate) return State.Set;
    if (state === State.Set) return this.coordinatorAddress || behavior === Behavior.StaysSet ? state : State.Clear;
    return behavior === Behavior.StaysClear ? state : bits & Flag.Tristate ? State.Indeterminate : State.Set;
  }
}

const { method, declarations } = declareExports({ CEikButtonBase: Button, TEikButtonCoordinator: Coordinator });

method('CEikButtonBase::CEikButtonBase()', (button) => button.construct());
method('CEikButtonBase::State() const', (button) => button.buttonState);
method('CEikButtonBase::SetState(CEikButtonBase::TState)', (button, state) => button.setState(state));
method('CEikButtonBase::DrawState() const', ({ bits }) => bits & Flag.DrawState);
method('CEikButtonBase::IsPressed() const', ({ bits }) => bits & Flag.Pressed);
method('CEikButtonBase::CopyDrawStateTo(CEikButtonBase*) const', ({ bits }, target) =>
  target?.setBits(Flag.DrawState, bits),
);
method('CEikButtonBase::SetBehavior(TButtonBehavior)', (button, behavior) => button.setBits(Flag.Behavior, behavior));
method('CEikButtonBase::SetAllowTristate()', (button) => void (button.bits |= Flag.AllowsTristate));
method(
  'CEikButtonBase::SetCoordinator(TEikButtonCoordinator*)',
  (button, group) => void (button.coordinatorAddress = group?.address ?? 0),
);
method('CEikButtonBase::Animate()', (button) => button.click());
method('TEikButtonCoordinator::TEikButtonCoordinator()', (group) => void (group.chosen = null));
method('TEikButtonCoordinator::SetChosenButton(CEikButtonBase*)', (group, button) => group.choose(button));

method('CEikButtonBase::OfferKeyEventL(TKeyEvent const&, TEventCode)', function* (button, { code }, type) {
  if (type !== EventType.Key) return true;
  const hasChanged = (code === Key.Left || code === Key.Right) && (yield* button.click());
  if (hasChanged) yield* button.reportEventL(ControlEvent.StateChanged);
  return hasChanged;
});

export const buttonBaseExports = [
  ...declarations,
  // On a phone, too, it takes no notice of the pointer.
  ...doNothing(
    'CEikButtonBase',
    '~CEikButtonBase()',
    'StateChanged()',
    'Reserved_2()',
    'Reserved_3()',
    'SetIgnoreNextPointerUp()',
    'SetReportOnPointerDown()',
  ),
  ...inherited(
    'CEikButtonBase',
    ...USUAL_OVERRIDES,
    COLOR_USE,
    INTERNAL_STATE,
    RESOURCE_CHANGE,
    'InputCapabilities() const',
  ),
];
