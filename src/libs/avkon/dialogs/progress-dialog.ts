// CAknProgressDialog and CAknWaitDialog, which stay while some work goes on, and CAknWaitNoteWrapper, which runs it.
import {
  bool32,
  declareExports,
  type Descriptor,
  GuestObject,
  inherited,
  int32,
  pointerTo,
  type Task,
} from '../../../abi/index.js';
import { KErrNone } from '../../../kernel/errors.js';
import { leaveIfError } from '../../../kernel/failures.js';
import { EventType } from '../../../services/display/events.js';
import { Key } from '../../../ui/keys.js';
import { ActivePriority } from '../../cone/deferred-calls.js';
import { Softkey } from '../../eikcore/commands.js';
import { offerKeyL } from '../../eikdlg/dialog-input.js';
import { Active } from '../../euser/active/active.js';
import { SchedulerWait } from '../../euser/active/scheduler-wait.js';
import { NOTE_OVERRIDES, NoteDialog } from './note-dialog.js';
import { playTone } from './tones.js';

/** So that it does not just flash, in microseconds. */
const LEAST_TIME_SHOWN = 1_500_000;
const DELAY_BEFORE_SHOWING = 2_000;
const MICROSECONDS_PER_HUNDREDTH = 10_000;

const State = { Hidden: 0, MustStay: 1, MayGo: 2, FinishedButShown: 3, Finished: 4 } as const;

class ProgressCallback extends GuestObject.extend('MProgressDialogCallback') {}

class ProgressDialog extends NoteDialog.extend('CAknProgressDialog', {
  stage: ['iState', int32],
  callback: ['iCallback', pointerTo(() => ProgressCallback)],
  showsAtOnce: ['iVisibilityDelayOff', bool32],
  runsItself: ['iInternalTimerControl', bool32],
  finalValue: ['iModel.iFinalValue', int32],
  increment: ['iModel.iIncrement', int32],
  hundredths: ['iModel.iHundreths', int32],
}) {
  *runProgressL(): Task<number> {
    const progress = yield* this.noteControl.progressL();
    if (this.runsItself) {
      progress.setFinalValue(this.finalValue);
      this.stage = State.MayGo;
      this.tick();
    } else if (this.showsAtOnce) this.startShowing();
    else {
      yield* this.setShown(false);
      this.startTimer(DELAY_BEFORE_SHOWING, () => {
        this.startShowing();
        return this.setShown(true);
      });
    }
    return yield* this.runL();
  }

  *finishL(): Task {
    if (this.stage === State.MustStay) this.stage = State.FinishedButShown;
    else if (this.stage === State.Hidden || this.stage === State.MayGo) yield* this.dismissL();
  }

  private dismissL(): Task {
    this.stage = State.Finished;
    playTone(this.guest, this.tone);
    return this.tryExitL(Softkey.Done);
  }

  private startShowing(): void {
    this.stage = State.MustStay;
    this.startTimer(LEAST_TIME_SHOWN, () => {
      if (this.stage === State.FinishedButShown) return this.dismissL();
      this.stage = State.MayGo;
      return undefined;
    });
  }

  private tick(): void {
    this.startTimer(this.hundredths * MICROSECONDS_PER_HUNDREDTH, () => this.advance());
  }

  private *advance(): Task {
    const progress = yield* this.noteControl.progressL();
    if (progress.value >= this.finalValue) return yield* this.guest.delete(this);
    this.tick();
    yield* progress.setAndDraw(progress.value + this.increment);
  }
}

class WaitDialog extends ProgressDialog.extend('CAknWaitDialog') {}
class BackgroundProcess extends GuestObject.extend('MAknBackgroundProcess') {}

class WaitNoteWrapper extends Active.extend('CAknWaitNoteWrapper', {
  process: ['iBackgroundProcess', pointerTo(() => BackgroundProcess)],
  error: ['iRunError', int32],
  note: ['iWaitDialog', pointerTo(() => WaitDialog)],
  wasCancelled: ['iIsDialogCanceled', bool32],
  wait: ['iWait', SchedulerWait],
}) {
  /** Returns whether the work ran to its end. */
  *executeL(
    id: number,
    process: BackgroundProcess,
    prompt: Descriptor | undefined,
    showsAtOnce: number,
    tone: number,
  ): Task<boolean> {
    const { guest } = this;
    yield* guest.delete(this.note);
    const self = this.address + guest.layouts.offsetOf('CAknWaitNoteWrapper', 'iWaitDialog');
    const note = (this.note = guest.createL(WaitDialog).constructNote(self, tone));
    Object.assign(note, { showsAtOnce: showsAtOnce !== 0, callback: this.asBase(ProgressCallback) });
    Object.assign(this, { process, wasCancelled: true, error: KErrNone });
    yield* note.callVirtual('PrepareLC', id);
    if (prompt) yield* note.show({ text: prompt.text });
    yield* note.callVirtual('RunLD');
    this.completeSelf();
    yield* this.wait.start();
    leaveIfError(this.error);
    return !this.wasCancelled;
  }

  stopWaiting(): void {
    if (this.wait.isStarted) this.wait.stop();
  }
}

const { method, func, declarations } = declareExports({
  CAknProgressDialog: ProgressDialog,
  CAknWaitDialog: ProgressDialog,
  CAknWaitNoteWrapper: WaitNoteWrapper,
  MAknBackgroundProcess: BackgroundProcess,
  MProgressDialogCallback: ProgressCallback,
  'CAknNoteDialog::TTone': int32,
});

const construct = (note: ProgressDialog, self: number, showsAtOnce: number): void => {
  note.constructNote(self).showsAtOnce = showsAtOnce !== 0;
};

method('CAknProgressDialog::CAknProgressDialog(CEikDialog**)', (note, self) => construct(note, self, 0));
method('CAknProgressDialog::CAknProgressDialog(CEikDialog**, int)', construct);
method('CAknWaitDialog::CAknWaitDialog(CEikDialog**)', (note, self) => construct(note, self, 0));
method('CAknWaitDialog::CAknWaitDialog(CEikDialog**, int)', construct);
method(
  'CAknProgressDialog::CAknProgressDialog(int, int, int, CEikDialog**)',
  (note, finalValue, increment, hundredths, self) => {
    Object.assign(note.constructNote(self), { finalValue, increment, hundredths, runsItself: true });
  },
);
method('CAknProgressDialog::~CAknProgressDialog()', (note, guest) =>
  note.runsItself ? playTone(guest, note.tone) : undefined,
);

method('CAknProgressDialog::RunLD()', (note) => note.runProgressL());
method('CAknProgressDialog::ProcessFinishedL()', (note) => note.finishL());
method(
  'CAknProgressDialog::SetCallback(MProgressDialogCallback*)',
  (note, callback) => void (note.callback = callback),
);
method('CAknProgressDialog::GetProgressInfoL()', (note) => note.noteControl.progressL());
method('CAknWaitDialog::GetProgressInfo()', () => null);

method('CAknProgressDialog::OkToExitL(int)', function* ({ callback }, button) {
  if (button !== Softkey.Empty && callback) yield* callback.callVirtual('DialogDismissedL', button);
  return button !== Softkey.Empty;
});

method('CAknProgressDialog::OfferKeyEventL(TKeyEvent const&, TEventCode)', (note, key, type) =>
  note.stage === State.Hidden && !(type === EventType.Key && key.code === Key.Escape)
    ? true
    : offerKeyL(note, key, type),
);

func('CAknWaitNoteWrapper::NewL()', (guest) => {
  const wrapper = guest.createL(WaitNoteWrapper);
  wrapper.priority = ActivePriority.Idle;
  wrapper.add();
  return wrapper;
});
method('CAknWaitNoteWrapper::~CAknWaitNoteWrapper()', function* (wrapper, guest) {
  yield* wrapper.cancel();
  yield* guest.delete(wrapper.note);
});
method(
  'CAknWaitNoteWrapper::ExecuteL(int, MAknBackgroundProcess&, int, CAknNoteDialog::TTone const&)',
  (wrapper, id, process, showsAtOnce, tone) => wrapper.executeL(id, process, undefined, showsAtOnce, tone),
);
method(
  'CAknWaitNoteWrapper::ExecuteL(int, MAknBackgroundProcess&, TDesC16 const&, int, CAknNoteDialog::TTone const&)',
  (wrapper, id, process, prompt, showsAtOnce, tone) => wrapper.executeL(id, process, prompt, showsAtOnce, tone),
);
method('CAknWaitNoteWrapper::DoCancel()', (wrapper) => wrapper.stopWaiting());

method('CAknWaitNoteWrapper::RunL()', function* (wrapper) {
  const process = wrapper.process!;
  if (wrapper.note && !(yield* process.callVirtual('IsProcessDone'))) {
    yield* process.callVirtual('StepL');
    return wrapper.completeSelf();
  }
  yield* process.callVirtual('ProcessFinished');
  wrapper.wasCancelled = !wrapper.note;
  if (wrapper.note) yield* wrapper.note.finishL();
  wrapper.stopWaiting();
});

method('CAknWaitNoteWrapper::RunError(int)', function* (wrapper, error) {
  wrapper.error = yield* wrapper.process!.callVirtual('CycleError', error);
  if (wrapper.error === KErrNone) wrapper.completeSelf();
  else wrapper.stopWaiting();
  return KErrNone;
});

method('CAknWaitNoteWrapper::DialogDismissedL(int)', ({ process }, button) =>
  process?.callVirtual('DialogDismissedL', button),
);

export const progressDialogExports = [
  declarations,
  inherited('CAknProgressDialog', ...NOTE_OVERRIDES, 'PreLayoutDynInitL()'),
  inherited('CAknWaitDialog', ...NOTE_OVERRIDES),
].flat();
