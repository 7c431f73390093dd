// CAknNoteDialog, which goes at any key or after a time, and the ready-made notes that wrap it.
import { declareExports, type Descriptor, HostState, inherited, int32, type Task, uint32 } from '../../../abi/index.js';
import type { Timer } from '../../../kernel/clock.js';
import { EventType, type KeyEvent, PointerAction } from '../../../services/display/events.js';
import { Key } from '../../../ui/keys.js';
import { doNothing } from '../../cone/defaults.js';
import { required } from '../../cone/panics.js';
import { noteResource } from '../../cone/system-resources/dialogs.js';
import { ControlType } from '../../eikcoctl/control-types.js';
import { EikImage } from '../../eikcoctl/image.js';
import { later, RESOURCE_CHANGE } from '../../eikcoctl/shown-widget.js';
import { executeLD } from '../../eikdlg/dialog-exports.js';
import { offerKeyL } from '../../eikdlg/dialog-input.js';
import { Dialog } from '../../eikdlg/dialog.js';
import { TPointerEvent } from '../../ws32/event.js';
import { DIALOG_OVERRIDES } from './dialog.js';
import { adoptedIcon, type NoteContents, NoteControl } from './note-control.js';
import { playTone } from './tones.js';

/** A wrapper's timeout and tone until the application or the resource gives them. */
const UNSET = -1;
const EDialogPageTapped = 0;

const states = new HostState<{ readonly contents: NoteContents; timer?: Timer }>('CAknNoteDialog');

export class NoteDialog extends Dialog.extend('CAknNoteDialog', {
  timeout: ['iTimeoutInMicroseconds', int32],
  selfPointer: ['iSelfPtr', uint32],
  tone: ['iTone', int32],
}) {
  constructNote(selfPointer = 0, tone = 0, timeout = 0): this {
    Object.assign(this.construct(), { selfPointer, tone, timeout }).dialog.kind = 'note';
    states.set(this, { contents: {} });
    return this;
  }

  get findControl(): NoteControl | undefined {
    return this.controlsOfType(ControlType.Note).at(0)?.as(NoteControl);
  }

  get noteControl(): NoteControl {
    return required(this.findControl, 'the note has no control yet: call PrepareLC first');
  }

  *show(changes: NoteContents = {}): Task {
    const contents = Object.assign(states.of(this).contents, changes);
    if (this.findControl) yield* this.findControl.show(contents);
  }

  /** It takes the place of any timer that is running. */
  startTimer(microseconds: number, call: () => Task<unknown> | void): void {
    states.of(this).timer?.cancel();
    states.of(this).timer = later(this, microseconds, call);
  }

  runNoteL(): Task<number> {
    playTone(this.guest, this.tone);
    return this.runL();
  }

  *offerNoteKeyL(key: KeyEvent, type: number): Task<boolean> {
    if (type !== EventType.Key || key.code === Key.Escape) return yield* offerKeyL(this, key, type);
    if (key.repeats === 0) yield* this.guest.delete(this);
    return true;
  }
}

class ResourceNote extends NoteDialog.extend('CAknResourceNoteDialog', { resourceId: ['iResId', int32] }) {}

/** The resource is an AKN_NOTE_WRAPPER. */
function* executeWrapperLD(note: NoteDialog, resourceId: number, prompt?: Descriptor): Task<number> {
  const [dialogId, timeout, tone, text] = note.coeEnv.resources.parse(
    resourceId,
    (reader) => [reader.i32(), reader.i32(), reader.i16(), reader.ltext()] as const,
  );
  yield* note.callVirtual('PrepareLC', dialogId);
  if (prompt || text) yield* note.show({ text: prompt?.text ?? text });
  if (note.timeout === UNSET) note.timeout = timeout;
  if (note.tone === UNSET) note.tone = tone;
  return yield* note.callVirtual('RunLD');
}

const { method, func, inert, declarations } = declareExports({
  CAknNoteDialog: NoteDialog,
  CAknNoteWrapper: NoteDialog,
  CAknResourceNoteDialog: ResourceNote,
  CAknStaticNoteDialog: NoteDialog,
  'CAknNoteDialog::TTone': int32,
  'CAknNoteDialog::TTimeout': int32,
  CEikImage: EikImage,
  TPointerEvent,
});

method('CAknNoteDialog::CAknNoteDialog()', (note) => note.constructNote());
method(
  'CAknNoteDialog::CAknNoteDialog(CAknNoteDialog::TTone const&, CAknNoteDialog::TTimeout const&)',
  (note, tone, timeout) => note.constructNote(0, tone, timeout),
);
method(
  'CAknNoteDialog::CAknNoteDialog(CEikDialog**, CAknNoteDialog::TTone const&, CAknNoteDialog::TTimeout const&)',
  (note, self, tone, timeout) => note.constructNote(self, tone, timeout),
);
method('CAknNoteDialog::~CAknNoteDialog()', (note, guest) => {
  states.of(note).timer?.cancel();
  if (note.selfPointer !== 0) guest.memory.write32(note.selfPointer, 0);
});

method('CAknNoteDialog::SetTimeout(CAknNoteDialog::TTimeout const&)', (note, timeout) => void (note.timeout = timeout));
method('CAknNoteDialog::SetTone(CAknNoteDialog::TTone const&)', (note, tone) => void (note.tone = tone));
method('CAknNoteDialog::PlayTone()', (note, guest) => playTone(guest, note.tone));
method('CAknNoteDialog::SetTextL(TDesC16 const&)', (note, text) => note.show({ text: text.text }));
method('CAknNoteDialog::SetCurrentLabelL(int, TDesC16 const&)', (note, _id, text) => note.show({ text: text.text }));
method('CAknNoteDialog::SetTextNumberL(int)', (note, number) => note.show({ number }));
method('CAknNoteDialog::SetTextPluralityL(int)', (note, isPlural) => note.show({ isPlural: isPlural !== 0 }));
method('CAknNoteDialog::SetTextWrapping(int)', (note, wraps) => note.show({ wraps: wraps !== 0 }));
method('CAknNoteDialog::SetImageL(CEikImage*)', function* (note, image) {
  yield* note.show({ icon: yield* adoptedIcon(image) });
});
method('CAknNoteDialog::SetIconL(CEikImage*)', (_note, image, guest) => guest.delete(image));
method('CAknNoteDialog::NoteControl()', (note) => note.findControl ?? null);
method('CAknNoteDialog::LayoutAndDraw()', (note) => note.update());
method('CAknNoteDialog::TransferControlAttributes()', (note) => note.show());
method('CAknNoteDialog::PreLayoutDynInitL()', (note) => note.show());
method('CAknNoteDialog::PostLayoutDynInitL()', (note, guest) => {
  if (note.timeout > 0) note.startTimer(note.timeout, () => guest.delete(note));
});
method('CAknNoteDialog::ExitSleepingDialog()', (note) => note.putToSleep());
func('CAknNoteDialog::StaticDeleteL(void*)', (note, guest) => guest.delete(guest.view(NoteDialog, note)));

method('CAknNoteDialog::OfferKeyEventL(TKeyEvent const&, TEventCode)', (note, key, type) =>
  note.offerNoteKeyL(key, type),
);
method('CAknNoteDialog::HandlePointerEventL(TPointerEvent const&)', (note, { action }, guest) =>
  action === PointerAction.Up && note.timeout > 0 ? guest.delete(note) : undefined,
);

const run = (note: NoteDialog, settings: { timeout?: number; tone?: number } = {}): Task<number> =>
  Object.assign(note, settings).callVirtual('RunLD');

method('CAknNoteDialog::RunLD()', (note) => note.runNoteL());
method('CAknNoteDialog::RunDlgLD()', (note) => run(note));
method('CAknNoteDialog::RunDlgLD(int)', (note) => run(note));
method('CAknNoteDialog::RunDlgLD(CAknNoteDialog::TTone)', (note, tone) => run(note, { tone }));
method('CAknNoteDialog::RunDlgLD(CAknNoteDialog::TTimeout, CAknNoteDialog::TTone)', (note, timeout, tone) =>
  run(note, { timeout, tone }),
);
method('CAknNoteDialog::ExecuteDlgLD(int, int)', (note, id) => executeLD(note, id));
method('CAknNoteDialog::ExecuteDlgLD(CAknNoteDialog::TTone, int)', (note, tone, id) =>
  executeLD(Object.assign(note, { tone }), id),
);
method(
  'CAknNoteDialog::ExecuteDlgLD(CAknNoteDialog::TTimeout, CAknNoteDialog::TTone, int)',
  (note, timeout, tone, id) => executeLD(Object.assign(note, { timeout, tone }), id),
);

// A note always formats its text, and showing one does not wake the screen.
for (const member of [
  'SetTextProcessing(int)',
  'SetNoMemoryAllocation()',
  'ReportUserActivity() const',
  'CAknNoteDialog_Reserved()',
]) {
  inert(`CAknNoteDialog::${member}`);
}

method('CAknStaticNoteDialog::CAknStaticNoteDialog()', (note) => note.constructNote());
method('CAknStaticNoteDialog::CAknStaticNoteDialog(CEikDialog**)', (note, self) => note.constructNote(self));
method('CAknStaticNoteDialog::~CAknStaticNoteDialog()', () => {});
method('CAknStaticNoteDialog::OfferKeyEventL(TKeyEvent const&, TEventCode)', offerKeyL);
inert('CAknStaticNoteDialog::SetNumberOfBorders(int)');
inert('CAknStaticNoteDialog::CAknStaticNoteDialog_Reserved()');

method('CAknNoteWrapper::CAknNoteWrapper()', (note) => note.constructNote(0, UNSET, UNSET));
method('CAknNoteWrapper::CAknNoteWrapper(CAknNoteWrapper**)', (note, self) => note.constructNote(self, UNSET, UNSET));
method('CAknNoteWrapper::ExecuteLD(int)', (note, id) => executeWrapperLD(note, id));
method('CAknNoteWrapper::ExecuteLD(int, TDesC16 const&)', executeWrapperLD);
method('CAknNoteWrapper::HandleDialogPageEventL(int)', (note, event, guest) =>
  event === EDialogPageTapped && guest.kernel.hardware.touch ? guest.delete(note) : undefined,
);
method('CAknResourceNoteDialog::ExecuteLD()', (note) => executeWrapperLD(note, note.resourceId));
method('CAknResourceNoteDialog::ExecuteLD(TDesC16 const&)', (note, text) =>
  executeWrapperLD(note, note.resourceId, text),
);
inert('CAknNoteWrapper::Reserved1()');
inert('CAknResourceNoteDialog::CAknResourceNoteDialog_Reserved()');

export const NOTE_OVERRIDES = [...DIALOG_OVERRIDES, 'CAknNoteDialog_Reserved()'];

const READY_MADE = {
  Information: 'information',
  Confirmation: 'confirmation',
  Warning: 'warning',
  Error: 'error',
} as const;

const readyMadeExports = Object.entries(READY_MADE).flatMap(([prefix, kind]) => {
  const name = `CAkn${prefix}Note` as 'CAknInformationNote';
  const own = declareExports({ [name]: ResourceNote } as { CAknInformationNote: typeof ResourceNote });
  const construct = (note: ResourceNote, waits: number, self: number): void => {
    note.constructNote(self, UNSET, UNSET).resourceId = noteResource(kind, waits !== 0);
  };
  own.method(`${name}::${name}()`, (note) => construct(note, 0, 0));
  own.method(`${name}::${name}(int)`, (note, waits) => construct(note, waits, 0));
  own.method(`${name}::${name}(${name}**)`, (note, self) => construct(note, 0, self));
  return [...own.declarations, ...inherited(name, ...NOTE_OVERRIDES, 'CAknResourceNoteDialog_Reserved()')];
});

export const noteDialogExports = [
  declarations,
  readyMadeExports,
  doNothing('CAknStaticNoteDialog', 'PostLayoutDynInitL()'),
  inherited(
    'CAknNoteDialog',
    'ExtensionInterface(TUid)',
    'CEikDialog_Reserved_1()',
    'CEikDialog_Reserved_2()',
    RESOURCE_CHANGE,
  ),
  inherited('CAknNoteDialog', 'SizeChanged()', 'SetSizeAndPosition(TSize const&)'),
  inherited('CAknNoteWrapper', ...NOTE_OVERRIDES),
  inherited('CAknResourceNoteDialog', ...NOTE_OVERRIDES),
  inherited('CAknStaticNoteDialog', ...NOTE_OVERRIDES),
].flat();
