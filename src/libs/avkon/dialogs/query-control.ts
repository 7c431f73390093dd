// CAknQueryControl and CAknMultilineQueryControl: the prompt of a query, with its editor or its picture.
import {
  completeObject,
  declareExports,
  float64,
  GuestObject,
  inherited,
  int32,
  pointerTo,
  type Task,
} from '../../../abi/index.js';
import { Unimplemented } from '../../../kernel/failures.js';
import type { Editor } from '../../../ui/editors/editor.js';
import { QueryBody } from '../../../ui/popups/query-body.js';
import { GuestResourceReader } from '../../bafl/resource-reader.js';
import { Control, ControlEvent, ControlObserver } from '../../cone/control.js';
import { required } from '../../cone/panics.js';
import { QueryLayout } from '../../cone/system-resources/dialogs.js';
import { currentLook } from '../../cone/widget-control.js';
import { newControlL } from '../../eikcoctl/stock-controls.js';
import { type EditorValue, setEditorValue, type ValueEditor, valueEditors } from '../../eikcoctl/editor-value.js';
import { Edwin, EdwinFlag } from '../../eikcoctl/edwin/edwin.js';
import { EikImage } from '../../eikcoctl/image.js';
import { attachWidget, drawWidget, lodgeL, MOP_SUPPLY, redraw, RESOURCE_CHANGE } from '../../eikcoctl/shown-widget.js';
import { USUAL_OVERRIDES, widgetOf } from '../../eikcoctl/shown-widget.js';
import { readCaptionedPicture } from './heading-pane.js';
import { adoptedIcon } from './note-control.js';
import { animationIcon, namedIcon } from './pictures.js';

const MAX_EDITOR_LINES = 5;
const EQueryControlEditorStateChanging = 1;

const EDITOR_CLASSES: Record<number, string> = {
  [QueryLayout.Data]: 'CEikEdwin',
  [QueryLayout.StaticSizeData]: 'CEikEdwin',
  [QueryLayout.DataAllowingEmpty]: 'CEikEdwin',
  [QueryLayout.Phone]: 'CEikEdwin',
  [QueryLayout.Code]: 'CEikSecretEditor',
  [QueryLayout.Pin]: 'CAknNumericSecretEditor',
  [QueryLayout.Time]: 'CEikTimeEditor',
  [QueryLayout.Date]: 'CEikDateEditor',
  [QueryLayout.Duration]: 'CEikDurationEditor',
  [QueryLayout.Number]: 'CAknIntegerEdwin',
  [QueryLayout.FloatingPoint]: 'CEikFloatingPointEditor',
  [QueryLayout.FixedPoint]: 'CEikFixedPointEditor',
  [QueryLayout.Ip]: 'CAknIpFieldEditor',
};

/** `EAknMultilineDataLayout` has a first and a second of each of these, counted from 1. */
const MULTILINE_LAYOUTS = (
  ['Data', 'Code', 'Time', 'Date', 'Duration', 'Phone', 'Number', 'Pin', 'Ip', 'Location', 'DataAllowingEmpty'] as const
).map((name) => QueryLayout[name]);

export class QueryObserver extends GuestObject.extend('MAknQueryControlObserver') {}

export class QueryControl extends Control.extend('CAknQueryControl', {
  editorControl: ['iControl', pointerTo(() => Control)],
  queryObserver: ['iQueryControlObserver', pointerTo(() => QueryObserver)],
  queryType: ['iQueryType', int32],
  /** The same as `queryType`, except in a query of two lines. */
  layout: ['iSpare_1', int32],
}) {
  override construct(): this {
    super.construct();
    attachWidget(this, new QueryBody(currentLook(this.guest)));
    return this;
  }

  get body(): QueryBody {
    return widgetOf(this);
  }

  get editor(): Control {
    return required(this.editorControl, 'the query has no editor: check the layout in its resource');
  }

  get value(): ValueEditor {
    return valueEditors.of(this.editor);
  }

  get isComplete(): boolean {
    return !this.editorControl || this.layout === QueryLayout.DataAllowingEmpty || this.value.isComplete;
  }

  setPrompt(text: string): void {
    this.body.prompt.text = text;
    redraw(this);
  }

  *readL(source: GuestResourceReader, layoutOf: (type: number) => number): Task {
    this.queryType = source.read((reader) => reader.i16());
    this.layout = layoutOf(this.queryType);
    if (this.layout !== QueryLayout.Confirmation) {
      this.setPrompt(source.read((reader) => reader.ltext()));
      return yield* this.createEditorL(source);
    }
    const { text, picture, animation } = source.read(readCaptionedPicture);
    const icon = animationIcon(animation) ?? (yield* namedIcon(this.guest, picture)) ?? 'question';
    Object.assign(this.body.prompt, { text, icon });
  }

  private *createEditorL(source: GuestResourceReader): Task {
    const className = EDITOR_CLASSES[this.layout];
    if (this.layout === QueryLayout.Location) throw new Unimplemented('a query for a location');
    // A phone, too, makes no editor for a layout that it does not know.
    if (!className) return;
    const editor = (this.editorControl = yield* newControlL(this.guest, className));
    yield* lodgeL(editor, this);
    yield* editor.callVirtual('ConstructFromResourceL', source);
    editor.state.observer = this.as(QueryControl).asBase(ControlObserver);
    this.body.editor = Object.assign(widgetOf<Editor>(editor), { framed: true });
    if (className !== 'CEikEdwin') return;
    const edwin = editor.as(Edwin);
    edwin.maxLinesInView = Math.min(edwin.maxLinesInView || MAX_EDITOR_LINES, MAX_EDITOR_LINES);
    edwin.setUserFlag(EdwinFlag.NoWrap, edwin.maxLinesInView === 1);
    edwin.setUserFlag(EdwinFlag.NoLineOrParaBreaks, true);
    const { input } = edwin.editor;
    if (this.layout === QueryLayout.Phone) input.kind = 'phone';
  }
}

const { method, inert, declarations } = declareExports({
  CAknQueryControl: QueryControl,
  CAknMultilineQueryControl: QueryControl,
  CEikImage: EikImage,
  MAknQueryControlObserver: QueryObserver,
  TResourceReader: GuestResourceReader,
});

const isMultiline = (control: QueryControl): boolean =>
  /^CAkn(Ext)?MultilineQueryControl$/.test(completeObject(control).type?.name ?? '');
const setValue = ({ editor }: QueryControl, value: EditorValue): void => setEditorValue(editor, value);
const numberOf = (control: QueryControl): number => Number(control.value.value);

export function setQueryRange(control: QueryControl, minimum: number | bigint, maximum: number | bigint): void {
  control.value.range = [minimum, maximum];
}

method('CAknQueryControl::CAknQueryControl()', (control) => control.construct());
method('CAknQueryControl::~CAknQueryControl()', (control, guest) => guest.delete(control.editorControl));
method('CAknQueryControl::ConstructFromResourceL(TResourceReader&)', (control, source) =>
  control.readL(source, (type) => (isMultiline(control) ? MULTILINE_LAYOUTS[(type - 1) >> 1] : type)),
);

method('CAknQueryControl::SetPromptL(TDesC16 const&)', (control, text) => control.setPrompt(text.text));
method(
  'CAknQueryControl::SetQueryControlObserver(MAknQueryControlObserver*)',
  (control, observer) => void (control.queryObserver = observer),
);
method('CAknQueryControl::ControlByLayoutOrNull(int)', (control, layout) =>
  layout === control.queryType ? control.editorControl : null,
);
method(
  'CAknQueryControl::SetAnimationL(int)',
  ({ body }, id) => void (body.prompt.icon = animationIcon(id) ?? body.prompt.icon),
);
method('CAknQueryControl::SetImageL(CEikImage*)', function* ({ body }, image) {
  body.prompt.icon = yield* adoptedIcon(image);
});
method('CAknQueryControl::SetImageL(TDesC16 const&, int, int)', function* ({ body }, file, bitmap, mask, guest) {
  body.prompt.icon = yield* namedIcon(guest, { file: file.text, bitmap, mask });
});

method('CAknQueryControl::SetTextL(TDesC16 const&)', (control, text) => setValue(control, text.text));
method('CAknQueryControl::GetText(TDes16&) const', (control, result) => result.setText(String(control.value.value)));
method('CAknQueryControl::GetTextLength() const', (control) =>
  control.editorControl && control.value.kind === 'text' ? String(control.value.value).length : -1,
);
method('CAknQueryControl::SetTextEntryLength(int)', (control, length) => setQueryRange(control, 0, length));
method('CAknQueryControl::GetTextEntryLength() const', (control) => Number(control.value.range[1]));
method('CAknQueryControl::SetNumberL(int)', setValue);
method('CAknQueryControl::GetNumber() const', numberOf);
method('CAknQueryControl::CheckNumber()', (control) => control.value.settle());
method('CAknQueryControl::SetFloatingPointNumberL(double const*)', (control, at, guest) =>
  setValue(control, guest.read(float64, at)),
);
method('CAknQueryControl::GetFloatingPointNumberL() const -> double', numberOf);
method('CAknQueryControl::SetTime(TTime&)', (control, time) => setValue(control, time.value));
method('CAknQueryControl::GetTime() const -> TTime', (control) => BigInt(control.value.value));
method('CAknQueryControl::SetDuration(TTimeIntervalSeconds&)', (control, duration) =>
  setValue(control, duration.value),
);
method('CAknQueryControl::GetDuration() const -> TTimeIntervalSeconds', numberOf);
method('CAknQueryControl::SetMinimumAndMaximum(int, int)', setQueryRange);
method('CAknQueryControl::SetMinimumAndMaximum(double const&, double const&)', setQueryRange);
method('CAknQueryControl::SetMinimumAndMaximum(TTime const&, TTime const&)', setQueryRange);
method(
  'CAknQueryControl::SetMinimumAndMaximum(TTimeIntervalSeconds const&, TTimeIntervalSeconds const&)',
  setQueryRange,
);

method('CAknQueryControl::CountComponentControls() const', (control) => (control.editorControl ? 1 : 0));
method('CAknQueryControl::ComponentControl(int) const', (control) => control.editorControl);
method('CAknQueryControl::Draw(TRect const&) const', drawWidget);
method('CAknQueryControl::PrepareForFocusLossL()', (control) =>
  control.editorControl?.callVirtual('PrepareForFocusLossL'),
);
method('CAknQueryControl::SizeChanged()', ({ body, rect, editorControl }) => {
  body.place(rect);
  return body.editor && editorControl?.setRect(body.editor.rect);
});
method('CAknQueryControl::FocusChanged(TDrawNow)', function* (control) {
  const { editorControl, isFocused, body } = control;
  if (editorControl) yield* editorControl.setFocus(isFocused);
  if (body.editor) body.editor.focused = isFocused;
  redraw(control);
});
method('CAknQueryControl::OfferKeyEventL(TKeyEvent const&, TEventCode)', (control, key, type) => {
  redraw(control); // The key may change the input mode that it shows.
  return control.editorControl?.callVirtual('OfferKeyEventL', key, type) ?? false;
});

method('CAknQueryControl::HandleEdwinEventL(CEikEdwin*, MEikEdwinObserver::TEdwinEvent)', (control) => redraw(control));

method(
  'CAknQueryControl::HandleControlEventL(CCoeControl*, MCoeControlObserver::TCoeEvent)',
  function* (control, _editor, event) {
    const { queryObserver } = control;
    if (event === ControlEvent.StateChanged && queryObserver) {
      yield* queryObserver.callVirtual('HandleQueryEditorStateEventL', control, EQueryControlEditorStateChanging, 0);
    }
    if (control.isAlive) yield* control.reportEventL(event);
  },
);

inert('CAknQueryControl::StartAnimationL()');
inert('CAknQueryControl::CancelAnimation()');
method('CAknQueryControl::SetNumberOfEditorLines(int)', ({ editor, layout }, lines) => {
  if (EDITOR_CLASSES[layout] === 'CEikEdwin') editor.as(Edwin).maxLinesInView = lines;
});

method('CAknMultilineQueryControl::CAknMultilineQueryControl()', (control) => control.construct());
method('CAknMultilineQueryControl::~CAknMultilineQueryControl()', () => {});
method('CAknMultilineQueryControl::IsFirst() const', (control) => control.queryType % 2 === 1);
method('CAknMultilineQueryControl::IsSecond() const', (control) => control.queryType % 2 === 0);

const SHARED = [...USUAL_OVERRIDES, RESOURCE_CHANGE, 'MinimumSize()'];

export const queryControlExports = [
  declarations,
  inherited('CAknQueryControl', ...SHARED, MOP_SUPPLY),
  inherited(
    'CAknMultilineQueryControl',
    ...SHARED,
    'SizeChanged()',
    'Draw(TRect const&) const',
    'ControlByLayoutOrNull(int)',
  ),
].flat();
