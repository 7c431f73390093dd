// One screen of a phonebook dialog. It shows a widget and softkeys, and its caller asks it for each input in turn.
import { declareExports, type Guest, type GuestObject, HostState, type Task } from '../../abi/index.js';
import type { Point } from '../../graphics/geometry.js';
import { EventType, type KeyEvent, PointerAction } from '../../services/display/events.js';
import { Key, type KeyPress } from '../../ui/keys.js';
import type { Widget } from '../../ui/widget.js';
import { StackPriority } from '../cone/control-stack.js';
import { Control } from '../cone/control.js';
import { coeEnvOf } from '../cone/env.js';
import { PaintedWindow } from '../cone/widget-control.js';
import { createSoftkeysL } from '../eikcoctl/application/softkeys.js';
import { keyPressOf } from '../eikcoctl/shown-widget.js';
import { CommandObserver } from '../eikcore/observers.js';
import { SchedulerWait } from '../euser/active/scheduler-wait.js';
import { TPointerEvent } from '../ws32/event.js';

export type Input =
  | { readonly kind: 'key'; readonly key: KeyPress; readonly event: KeyEvent }
  | { readonly kind: 'command'; readonly command: number }
  | { readonly kind: 'tap'; readonly point: Point }
  /** The application is closing, or has deleted the dialog. */
  | { readonly kind: 'escape' };

const modals = new HostState<Modal>('phonebook dialog screen');
const runs = new HostState<DialogRun>('phonebook dialog');

class ModalControl extends Control.extendPrivately('pbkview', 'CPbkModalControl') {}
class ModalObserver extends CommandObserver.extendPrivately('pbkview', 'TPbkModalObserver') {}

/** From `ExecuteLD` to its return, during which the application may delete the dialog. */
export class DialogRun {
  isAbandoned = false;
  private readonly open = new Set<Modal>();

  constructor(readonly guest: Guest) {}

  /** Shows the widget for as long as `use` runs. */
  *showL<Result>(widget: Widget, softkeys: number, use: (modal: Modal) => Task<Result>, isPopup = true): Task<Result> {
    const { guest } = this;
    const env = coeEnvOf(guest);
    const control = guest.cleanup.push(guest.createL(ModalControl).construct());
    const window = new PaintedWindow(control, widget, isPopup);
    const modal = modals.set(control, new Modal(this, window, guest.cleanup.push(guest.createL(SchedulerWait))));
    const observer = guest.createL(ModalObserver);
    modals.set(observer, modal);
    this.open.add(modal);
    guest.cleanup.pushAction(observer.address, () => {
      this.open.delete(modal);
      modals.delete(observer);
      guest.heap.free(observer.address);
    });
    guest.cleanup.push(yield* createSoftkeysL(env, observer, softkeys));
    yield* env.ui.addToStackL(control, StackPriority.Dialog);
    const result = yield* use(modal);
    yield* guest.cleanup.popAndDestroy(4);
    return result;
  }

  /** Every screen, now and later, reports `escape`. */
  abandon(): void {
    this.isAbandoned = true;
    for (const modal of this.open) modal.post({ kind: 'escape' });
  }
}

export class Modal {
  private readonly inputs: Input[] = [];

  constructor(
    readonly run: DialogRun,
    private readonly window: PaintedWindow<Widget>,
    private readonly wait: SchedulerWait,
  ) {}

  /** Repaints, and runs the application's scheduler until the user acts. */
  *next(): Task<Input> {
    if (this.run.isAbandoned) return { kind: 'escape' };
    this.repaint();
    if (this.inputs.length === 0) yield* this.wait.start();
    return this.inputs.shift() ?? { kind: 'escape' };
  }

  repaint(): void {
    this.window.refresh();
  }

  post(input: Input): void {
    this.inputs.push(input);
    if (this.wait.isStarted) this.wait.stop();
  }
}

/** For a dialog that stays alive afterwards. */
export function* runDialogL<Result>(dialog: GuestObject, body: (run: DialogRun) => Task<Result>): Task<Result> {
  return yield* body(runs.set(dialog, new DialogRun(dialog.guest)));
}

/** Deletes the dialog afterwards, or on a leave, unless the application has done so. */
export function* executeLD<Result>(dialog: GuestObject, body: (run: DialogRun) => Task<Result>): Task<Result> {
  const { guest } = dialog;
  return yield* runDialogL(dialog, function* (run) {
    guest.cleanup.pushAction(dialog.address, () => (runs.find(dialog) === run ? guest.delete(dialog) : undefined));
    const result = yield* body(run);
    yield* guest.cleanup.popAndDestroy();
    return result;
  });
}

const selfPointers = new HostState<number>('ResetWhenDestroyed');

/** The application's pointer at `address` is set to null when the dialog is deleted. */
export function resetWhenDestroyed(dialog: GuestObject, address: number): void {
  selfPointers.set(dialog, address);
}

/** The work of every dialog's destructor. */
export function dismiss(dialog: GuestObject): void {
  runs.find(dialog)?.abandon();
  const address = selfPointers.find(dialog);
  if (address) dialog.guest.memory.write32(address, 0);
}

const { method, declarations } = declareExports({
  CPbkModalControl: ModalControl,
  TPbkModalObserver: ModalObserver,
  TPointerEvent,
});
export const modalExports = declarations;

method('CPbkModalControl::~CPbkModalControl()', (control) => control.coeEnv.appUi?.removeFromStack(control));
method('TPbkModalObserver::ProcessCommandL(int)', (observer, command) =>
  modals.of(observer).post({ kind: 'command', command }),
);

method('CPbkModalControl::OfferKeyEventL(TKeyEvent const&, TEventCode)', (control, event, type) => {
  const modal = modals.of(control);
  if (type !== EventType.Key) return true;
  if (event.code === Key.Escape) modal.run.abandon();
  else modal.post({ kind: 'key', key: keyPressOf(control, event), event });
  return true;
});

method('CPbkModalControl::HandlePointerEventL(TPointerEvent const&)', (control, { action, position }) => {
  const point = { x: position.x + control.position.x, y: position.y + control.position.y };
  if (action === PointerAction.Up) modals.of(control).post({ kind: 'tap', point });
});
