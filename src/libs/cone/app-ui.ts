// CCoeAppUi: owns the control stack, and through it the keys and the focus.
import { CBase, GuestObject, HostState, pointerTo, type Task } from '../../abi/index.js';
import type { KeyEvent } from '../../services/display/events.js';
import { ControlStack, NO_VIEW, StackFlag, StackPriority } from './control-stack.js';
import type { Control } from './control.js';
import { CoeEnv } from './env.js';
import { conePanic, required } from './panics.js';
import type { ViewManager } from './view-manager.js';

interface AppUiState {
  /** It holds addresses, because two views of one control are different objects. */
  readonly stack: ControlStack<number>;
  views?: ViewManager;
}

const states = new HostState<AppUiState>('CCoeAppUi');

export class AppUi extends CBase.extend('CCoeAppUi', { env: ['iCoeEnv', pointerTo(() => GuestObject)] }) {
  get state(): AppUiState {
    return states.find(this) ?? states.set(this, { stack: new ControlStack() });
  }

  get coeEnv(): CoeEnv {
    return required(this.env, 'the application UI has no environment').as(CoeEnv);
  }

  get views(): ViewManager {
    return required(this.state.views, 'the application UI has not been constructed: call BaseConstructL first');
  }

  /** Those that count under the active view, from the top down. */
  get stackedControls(): Control[] {
    return this.state.stack.current.flatMap(({ control }) => this.controlAt(control) ?? []);
  }

  get topFocusedControl(): Control | undefined {
    return this.stackedControls.find(({ isFocused }) => isFocused);
  }

  get topFocusableControl(): Control | undefined {
    return this.controlAt(this.state.stack.topFocusable);
  }

  get isDisplayingDialog(): boolean {
    return (
      this.isDisplayingBetween(StackPriority.Dialog - 1, StackPriority.Cba) ||
      this.isDisplayingBetween(StackPriority.Cba, StackPriority.Alert + 1)
    );
  }

  get isDisplayingMenuOrDialog(): boolean {
    return this.isDisplayingDialog || this.isDisplayingBetween(StackPriority.Menu - 1, StackPriority.Cba);
  }

  isDisplayingBetween(lower: number, higher: number): boolean {
    return this.state.stack.current.some(
      ({ control, priority }) => priority > lower && priority < higher && this.controlAt(control)?.isVisible,
    );
  }

  isOnStack(control: Control): boolean {
    return this.state.stack.find(control.address) !== undefined;
  }

  *addToStackL(
    control: Control,
    priority: number = StackPriority.Default,
    flags: number = StackFlag.Standard,
    view: number = NO_VIEW,
  ): Task {
    if (view === NO_VIEW && this.isOnStack(control)) return;
    this.state.stack.add({ control: control.address, priority, flags, view });
    yield* this.handleStackChanged();
  }

  /** A control that is not on the stack is no error. */
  *removeFromStack(control: Control | null): Task {
    const { stack } = this.state;
    const entry = control && stack.find(control.address);
    if (!entry) return;
    stack.remove(entry);
    if (entry.flags & StackFlag.OwnershipTransferred) yield* this.guest.delete(control);
    yield* this.handleStackChanged();
  }

  /** Call `handleStackChanged` afterwards. */
  updateStackedFlags(control: Control | null, flags: number, mask: number): void {
    const { stack } = this.state;
    const entry = control && stack.find(control.address);
    if (!entry) throw conePanic('NoSuchControlInStack', 'that control is not on the control stack');
    stack.updateFlags(entry, flags, mask);
  }

  /** Gives the focus to the topmost control that takes it. */
  *handleStackChanged(focused: Control | undefined = this.topFocusedControl): Task {
    const next = this.topFocusableControl;
    if (next && next.address === focused?.address) return;
    if (next || focused) yield* this.giveFocus(focused, false);
    yield* this.giveFocus(next, true);
  }

  /** Makes one view's controls count in place of another's. */
  *showControlsOfView(view: number): Task {
    const focused = this.topFocusedControl;
    this.state.stack.activeView = view;
    yield* this.handleStackChanged(focused);
  }

  /** With no control, the application UI itself has the focus. */
  *giveFocus(control: Control | undefined, isFocused: boolean): Task {
    if (control) yield* control.setFocus(isFocused, true);
    else yield* this.callVirtual('SetAndDrawFocus', isFocused);
  }

  /** Down the stack until a control consumes it, and failing that to `HandleKeyEventL`. */
  *offerKeyL(key: KeyEvent, type: number): Task {
    for (const address of this.state.stack.takersOfKeys()) {
      const control = this.controlAt(address);
      if (control && (yield* control.callVirtual('OfferKeyEventL', key, type)) !== 0) return;
    }
    yield* this.callVirtual('HandleKeyEventL', key, type);
  }

  /** The controls of views that are not active hear of it too. */
  *reportResourceChangeToControls(type: number): Task {
    for (const { control: address } of this.state.stack.all.slice()) {
      const control = this.controlAt(address);
      if (control) yield* control.callVirtual('HandleResourceChange', type);
    }
  }

  controlAt(address: number | undefined): Control | undefined {
    return address === undefined ? undefined : this.coeEnv.state.controls.get(address);
  }
}
