// CEikEdwin's life, settings, size and events.
import { declareExports, inherited, int32, type Task } from '../../../abi/index.js';
import { PointerAction } from '../../../services/display/events.js';
import { GuestResourceReader } from '../../bafl/resource-reader.js';
import { Control } from '../../cone/control.js';
import { doNothing } from '../../cone/defaults.js';
import { Input, NO_INPUT, TCoeInputCapabilities } from '../../cone/input-capabilities.js';
import { LAYER_TYPES } from '../../etext/layers.js';
import { ALIGNMENTS } from '../../gdi/context-text.js';
import { TPointerEvent } from '../../ws32/event.js';
import { LAYOUT_ALIGNMENTS, TMargins8 } from '../label.js';
import { ScrollBarFrame } from '../scroll-bar-frame.js';
import { COLOR_USE, INTERNAL_STATE, MOP_SUPPLY, redraw, RESOURCE_CHANGE } from '../shown-widget.js';
import { AknEditorFlag, Edwin, EdwinFlag, EdwinObserver, NUMERIC_INPUT, SizeObserver, TEXT_INPUT } from './edwin.js';

const { method, inert, declarations } = declareExports({
  ...LAYER_TYPES,
  CCoeControl: Control,
  CEikEdwin: Edwin,
  TAknEditorNumericKeymap: int32,
  MEikEdwinObserver: EdwinObserver,
  MEikEdwinSizeObserver: SizeObserver,
  TCoeInputCapabilities,
  TMargins8,
  TPointerEvent,
  TResourceReader: GuestResourceReader,
});

method('CEikEdwin::CEikEdwin()', (edwin) => edwin.construct());
method('CEikEdwin::CEikEdwin(TGulBorder const&)', (edwin) => edwin.construct());
method('CEikEdwin::ConstructL(int, int, int, int)', (edwin, flags, width, limit, lines) =>
  edwin.constructL(flags, width, limit, lines),
);
method('CEikEdwin::BaseConstructL()', (edwin) => edwin.constructL(0, 0, edwin.textLimit, edwin.lineCount));
method('CEikEdwin::ReadAknResourceL(TResourceReader&)', (edwin, source) =>
  source.read((reader) => edwin.readAvkonSettings(reader)),
);

method('CEikEdwin::ConstructFromResourceL(TResourceReader&)', (edwin, source) => {
  source.read((reader) => {
    const [flags, width, lines, limit] = [reader.i32(), reader.i16(), reader.i16(), reader.i16()];
    edwin.readAvkonSettings(reader);
    edwin.constructL(flags, width, limit, lines);
  });
});

method('CEikEdwin::~CEikEdwin()', function* (edwin, guest) {
  if (!(edwin.userFlags & EdwinFlag.KeepDocument)) yield* guest.delete(edwin.text);
  for (const part of [edwin.scrollBarFrame, edwin.textView, edwin.textLayout]) yield* guest.delete(part);
});

method('CEikEdwin::SetContainerWindowL()', (edwin) => edwin.createWindowL());
method('CEikEdwin::SetContainerWindowL(CCoeControl const&)', function* (edwin, container) {
  if (!(edwin.userFlags & EdwinFlag.OwnsWindow)) return yield* edwin.setContainerWindowL(container);
  edwin.createWindowL(container.win ?? undefined);
  edwin.setParent(container);
});

method('CEikEdwin::ActivateL()', function* (edwin) {
  if (!edwin.has('isActivated')) edwin.selectAutomatically();
  edwin.createTextViewL();
  yield* edwin.reportSizeL();
  yield* edwin.activateL();
});

method('CEikEdwin::Draw(TRect const&) const', (edwin) => edwin.draw());
method('CEikEdwin::OfferKeyEventL(TKeyEvent const&, TEventCode)', (edwin, key, type) => edwin.offerKeyL(key, type));
method('CEikEdwin::HandlePointerEventL(TPointerEvent const&)', (edwin, { action, position }) =>
  edwin.edit((editor) => {
    if (action === PointerAction.Down) editor.buffer.select(editor.positionAt(position));
    if (action === PointerAction.Drag) editor.buffer.select(editor.positionAt(position), editor.buffer.anchor);
  }),
);

/** Text is laid out when it is drawn, so every request to lay it out again comes to the same. */
function refresh(edwin: Edwin): void {
  if (edwin.editor.hasCursor) edwin.editor.scrollTo(edwin.editor.topLine);
  redraw(edwin);
}

for (const member of [
  'FocusChanged(TDrawNow)',
  'SizeChanged()',
  'HandleSizeChangedL()',
  'HandleTextChangedL()',
  'NotifyNewDocumentL()',
  'NotifyNewFormatL()',
  'FormatTextL()',
  'DrawContents()',
  'UpdateScrollBarsL()',
  'ForceScrollBarUpdateL()',
] as const) {
  method(`CEikEdwin::${member}`, refresh);
}

method('CEikEdwin::MinimumSize() -> TSize', (edwin) => {
  const { editor, size, minimumHeight, maximumHeight } = edwin;
  if (!(edwin.userFlags & EdwinFlag.Resizable)) return size;
  return { ...size, height: Math.max(minimumHeight, editor.heightFor(size.width, maximumHeight || Infinity)) };
});
method('CEikEdwin::SetBorderViewMargins(TMargins8)', (edwin, margins) => {
  edwin.editor.margins = margins;
  redraw(edwin);
});
method('CEikEdwin::LayoutWidth() const', (edwin) => edwin.layoutWidth);
method('CEikEdwin::LineCursorWidth() const', () => 0);
method('CEikEdwin::MinimumHeight() const', (edwin) => edwin.minimumHeight);
method('CEikEdwin::MaximumHeight() const', (edwin) => edwin.maximumHeight);
method('CEikEdwin::MaximumHeightInLines() const', (edwin) => edwin.maxLinesInView);
method('CEikEdwin::SetMinimumHeight(int)', (edwin, height) => void (edwin.minimumHeight = height));
method('CEikEdwin::SetMaximumHeight(int)', (edwin, height) => void (edwin.maximumHeight = height));
method('CEikEdwin::SetMaximumHeightInLines(int)', (edwin, lines) => void (edwin.maxLinesInView = lines));
method('CEikEdwin::SetTextLimit(int)', (edwin, limit) => void (edwin.textLimit = limit));

method('CEikEdwin::UserFlags() const', (edwin) => edwin.userFlags);
method('CEikEdwin::AddFlagToUserFlags(unsigned long)', (edwin, flag) => edwin.setUserFlag(flag, true));
method('CEikEdwin::RemoveFlagFromUserFlags(unsigned long)', (edwin, flag) => edwin.setUserFlag(flag, false));
method('CEikEdwin::SetReadOnly(int)', (edwin, is) => edwin.setUserFlag(EdwinFlag.ReadOnly, is));
method('CEikEdwin::IsReadOnly() const', (edwin) => (edwin.userFlags & EdwinFlag.ReadOnly) !== 0);
method('CEikEdwin::SetWordWrapL(int)', (edwin, wraps) => edwin.setUserFlag(EdwinFlag.NoWrap, !wraps));
method('CEikEdwin::SetAllowUndo(int)', (edwin, is) => edwin.setUserFlag(EdwinFlag.AllowUndo, is));
method('CEikEdwin::SupportsUndo() const', (edwin) => (edwin.userFlags & EdwinFlag.AllowUndo) !== 0);
method('CEikEdwin::SetAllowPictures(int)', (edwin, is) => edwin.setUserFlag(EdwinFlag.AllowPictures, is));
method('CEikEdwin::SetOnlyASCIIChars(int)', (edwin, is) => edwin.setUserFlag(EdwinFlag.OnlyAscii, is));
method('CEikEdwin::OnlyASCIIChars() const', (edwin) => (edwin.userFlags & EdwinFlag.OnlyAscii) !== 0);
method('CEikEdwin::SetDocumentOwnership(CEikEdwin::TOwnershipType)', (edwin, doesNotOwn) => {
  edwin.setUserFlag(EdwinFlag.KeepDocument, doesNotOwn);
});

method('CEikEdwin::SetAknEditorCase(int)', (edwin, defaultCase) => edwin.configureInput({ defaultCase }));
method('CEikEdwin::SetAknEditorCurrentCase(int)', (edwin, defaultCase) => edwin.configureInput({ defaultCase }));
method('CEikEdwin::SetAknEditorPermittedCaseModes(int)', (edwin, cases) => edwin.configureInput({ cases }));
method('CEikEdwin::SetAknEditorInputMode(int)', (edwin, defaultMode) => edwin.configureInput({ defaultMode }));
method('CEikEdwin::SetAknEditorCurrentInputMode(int)', (edwin, defaultMode) => edwin.configureInput({ defaultMode }));
method('CEikEdwin::SetAknEditorAllowedInputModes(int)', (edwin, modes) => edwin.configureInput({ modes }));
method('CEikEdwin::SetAknEditorNumericKeymap(TAknEditorNumericKeymap)', (edwin, keymap) =>
  edwin.configureInput({ keymap }),
);
method('CEikEdwin::SetAknEditorFlags(int)', (edwin, flags) => {
  edwin.configureInput({ flags });
  if (flags & AknEditorFlag.EnableScrollBars) scrollBarFrameL(edwin).showsVertical = true;
});
method('CEikEdwin::AknEditorFlags()', (edwin) => edwin.edwinState.input.flags);
method('CEikEdwin::AknEdwinFlags() const', (edwin) => edwin.edwinState.input.flags);
method('CEikEdwin::AknEditorCurrentInputMode()', (edwin) =>
  edwin.editor.indicator === '123' ? NUMERIC_INPUT : TEXT_INPUT,
);

method('CEikEdwin::InputCapabilities() const -> TCoeInputCapabilities', ({ editor }) => {
  const typing = editor.input.kind === 'text' ? Input.AllText : Input.WesternNumericIntegerPositive;
  return { ...NO_INPUT, capabilities: Input.Navigation | (editor.readOnly ? 0 : typing) };
});
method('CEikEdwin::SetInputCapabilitiesL(TCoeInputCapabilities const&)', ({ editor }, { capabilities }) => {
  if (capabilities & (Input.AllText | Input.WesternAlphabetic)) editor.input.kind = 'text';
  else if (capabilities & Input.DialableCharacters) editor.input.kind = 'phone';
  else if (capabilities & Input.WesternNumericReal) editor.input.kind = 'decimal';
  else if (capabilities & Input.WesternNumericIntegerNegative) editor.input.kind = 'integer';
  else if (capabilities & Input.WesternNumericIntegerPositive) editor.input.kind = 'digits';
});

method(
  'CEikEdwin::SetAlignment(int)',
  ({ editor }, alignment) => void (editor.align = ALIGNMENTS[LAYOUT_ALIGNMENTS[alignment]]),
);
method('CEikEdwin::SetBackgroundColorL(TRgb)', (edwin, color) => void (edwin.edwinState.background = color));
method('CEikEdwin::SetSkinBackgroundControlContextL(MAknsControlContext*)', (edwin, context) => {
  edwin.edwinState.background = context ? 'skin' : undefined;
});

/** The editor takes the layer over. Its format is all that it needs of it. */
function* adoptLayer(edwin: Edwin, layer: InstanceType<typeof LAYER_TYPES.CFormatLayer> | null): Task {
  if (layer) edwin.applyFormat(layer.effective);
  yield* edwin.guest.delete(layer);
}

method('CEikEdwin::SetCharFormatLayer(CCharFormatLayer*)', adoptLayer);
method('CEikEdwin::SetParaFormatLayer(CParaFormatLayer*)', adoptLayer);

function scrollBarFrameL(edwin: Edwin): ScrollBarFrame {
  return (edwin.scrollBarFrame ??= ScrollBarFrame.createL(edwin));
}

method('CEikEdwin::CreateScrollBarFrameL()', scrollBarFrameL);
method('CEikEdwin::CreateScrollBarFrameL(int)', scrollBarFrameL);

method('CEikEdwin::SetEdwinObserver(MEikEdwinObserver*)', (edwin, observer) => void (edwin.observer = observer));
method('CEikEdwin::AddEdwinObserverL(MEikEdwinObserver*)', (edwin, observer) =>
  edwin.edwinState.observers.add(observer),
);
method('CEikEdwin::RemoveEdwinObserver(MEikEdwinObserver*)', (edwin, observer) =>
  edwin.edwinState.observers.remove(observer),
);
method('CEikEdwin::ReportEdwinEventL(MEikEdwinObserver::TEdwinEvent)', (edwin, event) =>
  edwin.reportEdwinEventL(event),
);

method('CEikEdwin::CreateTextViewL()', (edwin) => edwin.createTextViewL());
method('CEikEdwin::SetEdwinSizeObserver(MEikEdwinSizeObserver*)', (edwin, observer) => {
  edwin.sizeObserver = observer;
});

// These tune prediction, the table of symbols, the touch keyboard, the skin or how much is laid out at once.
for (const member of [
  'SetAknEditorSpecialCharacterTable(int)',
  'SetAknEditorLocalLanguage(TLanguage)',
  'NotifyEditorStateObserverOfStateChangeL()',
  'CancelFepTransaction()',
  'EnableCcpuSupportL(int)',
  'EnableKineticScrollingL(int)',
  'SetAvkonWrap(int)',
  'SetRightWrapGutter(int)',
  'SetTextSkinColorIdL(int)',
  'SetHighlightStyleL(TAknsHighlightStyle)',
  'SetSuppressBackgroundDrawing(int)',
  'SetSuppressNotifyDraw(int)',
  'SetSuppressFormatting(int)',
  'SetUpperFullFormattingLength(int)',
  'SetAmountToFormatL(int)',
  'SetAmountToFormatL(int, int)',
  'NotifyInvalidOperationOnReadOnlyL()',
  'Reserved_3()',
]) {
  inert(`CEikEdwin::${member}`);
}

export const edwinExports = [
  declarations,
  doNothing('CEikEdwin', 'HandleTextPastedL(int, int&)', 'EditObserver(int, int)', 'OnReformatL(CTextView const*)'),
  inherited(
    'CEikEdwin',
    'ExtensionInterface(TUid)',
    COLOR_USE,
    INTERNAL_STATE,
    MOP_SUPPLY,
    RESOURCE_CHANGE,
    'Reserved_2()',
  ),
  inherited('CEikEdwin', 'SetDimmed(int)', 'CountComponentControls() const', 'ComponentControl(int) const'),
].flat();
