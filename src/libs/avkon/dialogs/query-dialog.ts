// CAknQueryDialog: asks a question, and offers OK only while the answer is one that it can accept.
import {
  declareExports,
  Des16,
  type Descriptor,
  type Guest,
  inherited,
  int32,
  newHeapDescriptorL,
  pointerTo,
  type Task,
} from '../../../abi/index.js';
import { HostState } from '../../../abi/index.js';
import { EventType, type KeyEvent } from '../../../services/display/events.js';
import { doNothing } from '../../cone/defaults.js';
import { QueryLayout } from '../../cone/system-resources/dialogs.js';
import { type SoftkeyLabels, SoftkeyPosition } from '../../eikcoctl/application/softkeys.js';
import { ControlType } from '../../eikcoctl/control-types.js';
import { loadEditor, type Variable } from '../../eikcoctl/editor-value.js';
import { EikImage } from '../../eikcoctl/image.js';
import { Softkey } from '../../eikcore/commands.js';
import { executeLD } from '../../eikdlg/dialog-exports.js';
import { AknDialog, DIALOG_OVERRIDES } from './dialog.js';
import { HeadingPane } from './heading-pane.js';
import { QueryControl, QueryObserver } from './query-control.js';
import { playTone } from './tones.js';

export const QUERY_OVERRIDES = [...DIALOG_OVERRIDES, 'CAknDialog_Reserved()', 'CAknQueryDialog_Reserved()'];
export const TONE_TYPES = { 'CAknQueryDialog::TTone': int32 };

const HASH = '#'.charCodeAt(0);

/** One line of a query: what it edits, and what the application has said about it. */
export interface Question {
  /** Where the answer goes. It is looked up late, because a derived class may point it elsewhere. */
  variable?: () => Variable;
  maxLength?: number;
  prompt?: string;
}

const questions = new HostState<readonly [Question, Question]>('CAknQueryDialog');

export class QueryDialog extends AknDialog.extend('CAknQueryDialog', {
  tone: ['iTone', int32],
  prompt: ['iPrompt', pointerTo(() => Des16)],
}) {
  constructQuery(tone = 0, prompt?: Descriptor | null): this {
    Object.assign(this.construct(), { tone }).dialog.kind = 'query';
    questions.set(this, [{ prompt: prompt?.text }, {}]);
    return this;
  }

  get questions(): readonly [Question, Question] {
    return questions.of(this);
  }

  get queryControls(): QueryControl[] {
    const types = [ControlType.Query, ControlType.ExtQuery, ControlType.MultilineQuery, ControlType.ExtMultilineQuery];
    return types.flatMap((type) => this.controlsOfType(type)).map((control) => control.as(QueryControl));
  }

  get headingPane(): HeadingPane | undefined {
    return this.controlsOfType(ControlType.PopupHeadingPane).at(0)?.as(HeadingPane);
  }

  get canAccept(): boolean {
    return this.softkeys.isVisibleAt(SoftkeyPosition.Left);
  }

  accepts(button: number): boolean {
    return this.canAccept && (button === this.leftCommand || button === Softkey.Ok);
  }

  *setPromptsL(...prompts: string[]): Task {
    const buffer = newHeapDescriptorL(this.guest, Des16, prompts[0]);
    this.guest.heap.free(this.prompt?.address ?? 0);
    this.prompt = buffer;
    prompts.forEach((prompt, index) => (this.questions[index].prompt = prompt));
    yield* this.callVirtual('DoSetPromptL');
  }

  /** An empty prompt leaves the resource's own. */
  showPrompts(): Task {
    this.queryControls.forEach((control, index) =>
      control.setPrompt(this.questions[index]?.prompt || control.body.prompt.text),
    );
    return this.update();
  }

  *prepareEditorsL(): Task {
    this.isEditable = true;
    yield* this.callVirtual('DoSetPromptL');
    this.queryControls.forEach((control, index) => {
      const { variable, maxLength } = this.questions[index] ?? {};
      control.queryObserver = this.as(QueryDialog).asBase(QueryObserver);
      if (variable && control.editorControl) loadEditor(control.editorControl, variable(), maxLength);
    });
    if (this.queryControls.length > 0) yield* this.callVirtual('UpdateLeftSoftKeyL');
  }

  /** If the button accepts the query, the answers go to the application's variables. */
  okToExitQueryL(button: number): boolean {
    if (!this.accepts(button)) return button === this.rightCommand;
    this.queryControls.forEach((control, index) => {
      const variable = this.questions[index]?.variable?.();
      if (variable && control.editorControl) variable.value = control.value.value;
    });
    return true;
  }

  *offerQueryKeyL(key: KeyEvent, type: number): Task<boolean> {
    if (type === EventType.Key && (yield* this.callVirtual('NeedToDismissQueryL', key))) return true;
    return yield* this.offerKeyL(key, type);
  }

  dismissL(): Task {
    return this.tryExitL(this.canAccept ? Softkey.Ok : Softkey.Cancel);
  }
}

/** Runs the query in a resource. Returns whether it was accepted, and only then changes `variable`. */
export function* askL(
  guest: Guest,
  resourceId: number,
  variable?: Variable,
  prompt?: string,
  labels: SoftkeyLabels = [],
): Task<boolean> {
  const query = guest.createL(QueryDialog).constructQuery();
  Object.assign(query.questions[0], { prompt, variable: variable && (() => variable) });
  yield* query.callVirtual('PrepareLC', resourceId);
  query.softkeys.relabel(labels);
  return (yield* query.callVirtual('RunLD')) !== 0;
}

const { method, func, inert, declarations } = declareExports({
  ...TONE_TYPES,
  CAknQueryDialog: QueryDialog,
  CEikImage: EikImage,
});

func('CAknQueryDialog::NewL(CAknQueryDialog::TTone const&)', (tone, guest) =>
  guest.createL(QueryDialog).constructQuery(tone),
);
method('CAknQueryDialog::CAknQueryDialog()', (query) => query.constructQuery());
method('CAknQueryDialog::CAknQueryDialog(CAknQueryDialog::TTone const&)', (query, tone) => query.constructQuery(tone));
method('CAknQueryDialog::CAknQueryDialog(TDesC16&, CAknQueryDialog::TTone const&)', (query, prompt, tone) =>
  query.constructQuery(tone, prompt),
);
method('CAknQueryDialog::~CAknQueryDialog()', (query, guest) => guest.heap.free(query.prompt?.address ?? 0));

method('CAknQueryDialog::RunDlgLD(int)', executeLD);
method('CAknQueryDialog::ExecuteLD(int, TDesC16 const&)', function* (query, id, prompt) {
  yield* query.callVirtual('PrepareLC', id);
  yield* query.setPromptsL(prompt.text);
  return yield* query.callVirtual('RunLD');
});
method('CAknQueryDialog::RunLD()', (query, guest) => {
  playTone(guest, query.tone);
  return query.runL();
});

method('CAknQueryDialog::SetPromptL(TDesC16 const&)', (query, prompt) => query.setPromptsL(prompt.text));
method('CAknQueryDialog::DoSetPromptL()', (query) => query.showPrompts());
method('CAknQueryDialog::Prompt() const -> TPtrC16', ({ prompt }) => prompt ?? { pointer: 0, length: 0 });
method(
  'CAknQueryDialog::QueryControl() const',
  (query) => query.controlsOfType(ControlType.Query)[0] ?? query.controlsOfType(ControlType.ExtQuery)[0],
);
method('CAknQueryDialog::QueryHeading() const', (query) => query.headingPane);
method('CAknQueryDialog::Heading() const', (query) => query.callVirtual('QueryHeading'));
method('CAknQueryDialog::SetHeaderTextL(TDesC16 const&)', function* (query, text, guest) {
  const pane = guest.view(HeadingPane, yield* query.callVirtual('QueryHeading'));
  if (pane) yield* pane.setTextL(text.text);
});
method('CAknQueryDialog::SetHeaderImageL(CEikImage*)', (query, image) => query.headingPane?.setImage(image));

method('CAknQueryDialog::PreLayoutDynInitL()', (query) => query.prepareEditorsL());
method('CAknQueryDialog::OkToExitL(int)', (query, button) => query.okToExitQueryL(button));
method('CAknQueryDialog::OfferKeyEventL(TKeyEvent const&, TEventCode)', (query, key, type) =>
  query.offerQueryKeyL(key, type),
);
method('CAknQueryDialog::DismissQueryL()', (query) => query.dismissL());
method('CAknQueryDialog::NeedToDismissQueryL(TKeyEvent const&)', function* (query, { code }) {
  const endsPin =
    code === HASH && query.queryControls.some(({ layout, isFocused }) => isFocused && layout === QueryLayout.Pin);
  if (endsPin) yield* query.callVirtual('DismissQueryL');
  return endsPin;
});

method('CAknQueryDialog::MakeLeftSoftkeyVisible(int)', ({ softkeys }, is) =>
  softkeys.setVisibleAt(SoftkeyPosition.Left, is !== 0),
);
method('CAknQueryDialog::UpdateLeftSoftKeyL()', ({ softkeys, queryControls }) => {
  if (queryControls.length > 0)
    softkeys.setVisibleAt(
      SoftkeyPosition.Left,
      queryControls.every((control) => control.isComplete),
    );
});
method(
  'CAknQueryDialog::HandleQueryEditorStateEventL(CAknQueryControl*, MAknQueryControlObserver::TQueryControlEvent, MAknQueryControlObserver::TQueryValidationStatus)',
  function* (query) {
    yield* query.callVirtual('UpdateLeftSoftKeyL');
    return false;
  },
);
method(
  'CAknQueryDialog::HandleQueryEditorSizeEventL(CAknQueryControl*, MAknQueryControlObserver::TQueryControlEvent)',
  () => false,
);

// There is no predictive text, and no emergency call from a query.
for (const member of [
  'SetPredictiveTextInputPermitted(int)',
  'RemoveEditorIndicator()',
  'SetEmergencyCallSupport(int)',
  'SetEmergencyCallSupportForCBA(int)',
  'CAknQueryDialog_Reserved()',
]) {
  inert(`CAknQueryDialog::${member}`);
}

export const queryDialogExports = [
  declarations,
  doNothing('CAknQueryDialog', 'PostLayoutDynInitL()'),
  inherited(
    'CAknQueryDialog',
    ...DIALOG_OVERRIDES,
    'CAknDialog_Reserved()',
    'ExecuteLD(int)',
    'InputCapabilities() const',
  ),
  inherited('CAknQueryDialog', 'SetSizeAndPosition(TSize const&)'),
].flat();
