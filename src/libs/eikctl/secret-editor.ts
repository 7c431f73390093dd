// CEikSecretEditor: the editor of passwords, which shows a star for each character.
import { declareExports, Des16, inherited, int32, type Task } from '../../abi/index.js';
import { EventType, type KeyEvent } from '../../services/display/events.js';
import { TextEditor } from '../../ui/editors/text-editor.js';
import { Key } from '../../ui/keys.js';
import { GuestResourceReader } from '../bafl/resource-reader.js';
import { Control, ControlEvent } from '../cone/control.js';
import { Input, NO_INPUT, TCoeInputCapabilities } from '../cone/input-capabilities.js';
import { currentLook } from '../cone/widget-control.js';
import { valueEditors } from '../eikcoctl/editor-value.js';
import { NUMERIC_INPUT } from '../eikcoctl/edwin/edwin.js';
import { attachWidget, COLOR_USE, drawWidget, keyPressOf, redraw, RESOURCE_CHANGE } from '../eikcoctl/shown-widget.js';
import { USUAL_OVERRIDES, widgetOf } from '../eikcoctl/shown-widget.js';
import { ALIGNMENTS } from '../gdi/context-text.js';
import { GuestFont } from '../gdi/font.js';

const EMaxSecEdBufLength = 32;

export class SecretEditor extends Control.extend('CEikSecretEditor', {
  buffer: ['iBuf', Des16],
  maxLength: ['iMaxLen', int32],
}) {
  override construct(): this {
    super.construct();
    const { buffer, input } = Object.assign(attachWidget(this, new TextEditor(currentLook(this.guest))), {
      secret: true,
    });
    Object.assign(input, { mode: 'abc', allowedModes: ['abc', 'ABC', '123'] });
    buffer.maxLength = EMaxSecEdBufLength;
    this.buffer.constructBuffer(EMaxSecEdBufLength);
    valueEditors.set(this, {
      kind: 'text',
      get value() {
        return buffer.text;
      },
      set value(text) {
        buffer.select(0, Infinity);
        buffer.insert(String(text));
      },
      get isComplete() {
        return buffer.text !== '';
      },
      get range() {
        return [0, buffer.maxLength] as const;
      },
      set range([, limit]) {
        buffer.maxLength = Math.min(Number(limit), EMaxSecEdBufLength);
      },
      settle: () => true,
    });
    return this;
  }

  get editor(): TextEditor {
    return widgetOf(this);
  }

  setText(text: string): void {
    valueEditors.of(this).value = text;
    redraw(this);
  }

  /** The cursor stays at the end. */
  *offerKeyL(key: KeyEvent, type: number): Task<boolean> {
    const { editor } = this;
    const { revision } = editor.buffer.document;
    const isUsed = type === EventType.Key && key.code !== Key.Left && editor.handleKey(keyPressOf(this, key));
    redraw(this);
    if (editor.buffer.document.revision !== revision) yield* this.reportEventL(ControlEvent.StateChanged);
    return isUsed;
  }
}

const { method, inert, declarations } = declareExports({
  CEikSecretEditor: SecretEditor,
  CFont: GuestFont,
  'CGraphicsContext::TTextAlign': int32,
  TCoeInputCapabilities,
  TResourceReader: GuestResourceReader,
});

const setMaxLength = (control: SecretEditor, length: number): void =>
  void (valueEditors.of(control).range = [0, length]);

method('CEikSecretEditor::CEikSecretEditor()', (control) => control.construct());
method('CEikSecretEditor::~CEikSecretEditor()', () => {});
method('CEikSecretEditor::ConstructFromResourceL(TResourceReader&)', (control, source) => {
  setMaxLength(
    control,
    source.read((reader) => reader.i16()),
  );
});
method('CEikSecretEditor::SetMaxLength(int)', setMaxLength);
method('CEikSecretEditor::MaxLength() const', ({ editor }) => editor.buffer.maxLength);
method('CEikSecretEditor::SetText(TDesC16 const&)', (control, text) => control.setText(text.text));
method('CEikSecretEditor::Reset()', (control) => control.setText(''));
method('CEikSecretEditor::GetText(TDes16&) const', ({ editor }, result) => result.setText(editor.buffer.text));
method('CEikSecretEditor::Buffer() const', ({ editor, buffer }) => {
  buffer.setText(editor.buffer.text);
  return buffer;
});
method(
  'CEikSecretEditor::AppendCharacterL(int)',
  ({ editor }, code) => void editor.buffer.insert(String.fromCharCode(code)),
);
method('CEikSecretEditor::RevealSecretText(int)', ({ editor }, reveals) => void (editor.secret = !reveals));
method(
  'CEikSecretEditor::SetDefaultInputMode(int)',
  ({ editor }, mode) => void (editor.input.mode = mode === NUMERIC_INPUT ? '123' : 'abc'),
);
method('CEikSecretEditor::AknSetFont(CFont const&)', ({ editor }, { font }) => void (editor.font = font));
method('CEikSecretEditor::AknSetAlignment(CGraphicsContext::TTextAlign const&)', ({ editor }, align) => {
  editor.align = ALIGNMENTS[align];
});
method('CEikSecretEditor::OfferKeyEventL(TKeyEvent const&, TEventCode)', (control, key, type) =>
  control.offerKeyL(key, type),
);
method('CEikSecretEditor::Draw(TRect const&) const', drawWidget);
method('CEikSecretEditor::FocusChanged(TDrawNow)', redraw);
method('CEikSecretEditor::Update()', redraw);
method('CEikSecretEditor::MinimumSize() -> TSize', ({ editor }) => ({
  width: editor.buffer.maxLength * editor.font.width('*'),
  height: editor.lineHeight,
}));
method('CEikSecretEditor::InputCapabilities() const -> TCoeInputCapabilities', () => ({
  ...NO_INPUT,
  capabilities: Input.SecretText,
}));

for (const member of [
  'SetSkinBackgroundControlContextL(MAknsControlContext*)',
  'SetSkinTextColorL(int, int)',
  'EnableSCT(int)',
  'Reserved_1()',
]) {
  inert(`CEikSecretEditor::${member}`);
}

export const secretEditorExports = [
  declarations,
  inherited('CEikSecretEditor', ...USUAL_OVERRIDES, COLOR_USE, RESOURCE_CHANGE, 'SizeChanged()', 'Reserved_2()'),
].flat();
