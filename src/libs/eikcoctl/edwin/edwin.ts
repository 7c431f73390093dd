// CEikEdwin: the control that edits text.
import { GuestObject, HostState, int32, pointerTo, type Task, type ViewClass } from '../../../abi/index.js';
import { type Color, WHITE } from '../../../graphics/color.js';
import { widthOf } from '../../../graphics/geometry.js';
import type { ResourceReader } from '../../../formats/rsc/resource-reader.js';
import { EventType, type KeyEvent } from '../../../services/display/events.js';
import { TextEditor } from '../../../ui/editors/text-editor.js';
import { DIALLING_KEYMAP, INPUT_MODES, type InputMode, type NumericKeymap } from '../../../ui/editors/text-input.js';
import { Control, ControlEvent } from '../../cone/control.js';
import { Observers } from '../../cone/observers.js';
import { required } from '../../cone/panics.js';
import { currentLook, paintControl } from '../../cone/widget-control.js';
import { logicalColorNamed } from '../../egul/color-list.js';
import { createTextL, formatOf, GlobalText } from '../../etext/formatted-text.js';
import type { LayerFormat } from '../../etext/layers.js';
import { PlainText } from '../../etext/plain-text.js';
import { applyFormat } from '../../form/shown-text.js';
import { shownTexts, TextLayout, TextView } from '../../form/views.js';
import { type ValueEditor, valueEditors } from '../editor-value.js';
import { ScrollBarFrame } from '../scroll-bar-frame.js';
import { attachWidget, findWidget, keyPressOf, redraw, widgetOf } from '../shown-widget.js';

export const EdwinFlag = {
  KeepDocument: 0x1,
  WidthInPixels: 0x4,
  NoAutoSelection: 0x8,
  JustAutoCursorEnd: 0x10,
  NoWrap: 0x20,
  UserSuppliedText: 0x200,
  OwnsWindow: 0x400,
  DisplayOnly: 0x800,
  ReadOnly: 0x2000,
  AllowPictures: 0x4000,
  AllowUndo: 0x8000,
  NoLineOrParaBreaks: 0x1_0000,
  OnlyAscii: 0x2_0000,
  Resizable: 0x4_0000,
  DisableCursor: 0x400_0000,
  NotEditable: 0x800_0000,
} as const;

export const EdwinEvent = { FormatChanged: 0, Navigation: 1, TextUpdate: 2 } as const;

/** The bits of Avkon's case modes, and its numeric input mode. */
const CASE_BITS: Partial<Record<InputMode, number>> = { ABC: 0x1, abc: 0x2, Abc: 0x4 };
export const NUMERIC_INPUT = 0x2;
export const TEXT_INPUT = 0x1;
export const AknEditorFlag = { FixedCase: 0x1, EnableScrollBars: 0x20 } as const;

/** By TAknEditorNumericKeymap: standard, plain, calculator, converter, recipients, fixed dialling and two of the SIM's. */
const KEYMAPS: readonly NumericKeymap[] = [
  DIALLING_KEYMAP,
  ['', ''],
  ['+-*/', '.'],
  ['+-E', '.'],
  ['+', ';'],
  ['*+pw?', '#'],
  ['*+', '#'],
  ['*', '#'],
];

export class EdwinObserver extends GuestObject.extend('MEikEdwinObserver') {}
export class SizeObserver extends GuestObject.extend('MEikEdwinSizeObserver') {}

const EEventSizeChanging = 0;

export interface EdwinState {
  readonly observers: Observers;
  /** Avkon's settings for the front-end processor. */
  readonly input: {
    defaultCase: number;
    cases: number;
    defaultMode: number;
    modes: number;
    flags: number;
    keymap?: number;
  };
  /** The height of the text when the size observer was last told of it. */
  reportedHeight?: number;
  undo?: { text: string; cursor: number };
  /** A colour, the skin's wallpaper, or whatever is drawn under it. */
  background: Color | 'skin' | undefined;
}

const states = new HostState<EdwinState>('CEikEdwin');

export class Edwin extends Control.extend('CEikEdwin', {
  userFlags: ['iEdwinUserFlags', int32],
  text: ['iText', pointerTo(() => PlainText)],
  textLimit: ['iTextLimit', int32],
  lineCount: ['iNumberOfLines', int32],
  scrollBarFrame: ['iSBFrame', pointerTo(() => ScrollBarFrame)],
  observer: ['iEdwinObserver', pointerTo(() => EdwinObserver)],
  sizeObserver: ['iEdwinSizeObserver', pointerTo(() => SizeObserver)],
  textView: ['iTextView', pointerTo(() => TextView)],
  textLayout: ['iLayout', pointerTo(() => TextLayout)],
  minimumHeight: ['iMinimumHeight', int32],
  maximumHeight: ['iMaximumHeight', int32],
  maxLinesInView: ['iMaximumHeightInLines', int32],
}) {
  override construct(): this {
    super.construct();
    attachWidget(this, new TextEditor(currentLook(this.guest)));
    const input = {
      defaultCase: 0x4,
      cases: 0x7,
      defaultMode: TEXT_INPUT,
      modes: TEXT_INPUT | NUMERIC_INPUT,
      flags: 0,
    };
    states.set(this, { observers: new Observers(), input, background: undefined });
    valueEditors.set(this, textValueOf(this));
    return this;
  }

  get edwinState(): EdwinState {
    return states.of(this);
  }

  /** The widget, brought up to date with the fields that derived classes change. */
  get editor(): TextEditor {
    const editor = widgetOf<TextEditor>(this);
    const { userFlags, lineCount, maxLinesInView } = this;
    const wraps = !(userFlags & EdwinFlag.NoWrap);
    editor.buffer.maxLength = this.textLimit;
    return Object.assign(editor, {
      wraps,
      maxLines: maxLinesInView || lineCount || Infinity,
      allowsParagraphs: wraps && !(userFlags & EdwinFlag.NoLineOrParaBreaks),
      readOnly: (userFlags & (EdwinFlag.ReadOnly | EdwinFlag.DisplayOnly | EdwinFlag.NotEditable)) !== 0,
      hasCursor: !(userFlags & (EdwinFlag.DisplayOnly | EdwinFlag.DisableCursor)),
      hasScrollBar:
        wraps &&
        (this.scrollBarFrame?.showsVertical ?? !!(this.edwinState.input.flags & AknEditorFlag.EnableScrollBars)),
    });
  }

  get plainText(): PlainText {
    return required(this.text, 'the editor has no text: call ConstructL first');
  }

  setUserFlag(flag: number, isOn: boolean | number): void {
    this.userFlags = isOn ? this.userFlags | flag : this.userFlags & ~flag;
  }

  /** `width` is in characters unless the flags say pixels. A plain editor keeps a global text too, as on a phone. */
  constructL(
    flags: number,
    width: number,
    limit: number,
    lines: number,
    kind: ViewClass<GlobalText> = GlobalText,
  ): void {
    const isOneLine = lines === 1 && !(flags & EdwinFlag.Resizable);
    Object.assign(this, { textLimit: limit, lineCount: lines });
    this.userFlags |= flags | (isOneLine ? EdwinFlag.NoWrap : 0);
    if (!this.text && !(this.userFlags & EdwinFlag.UserSuppliedText)) this.useText(createTextL(this.guest, kind));
    shownTexts.set((this.textLayout ??= this.guest.createL(TextLayout)), this);
    const { font, lineHeight } = this.editor;
    this.size = {
      width: flags & EdwinFlag.WidthInPixels ? width : width * font.width('M'),
      height: Math.max(1, lines) * lineHeight,
    };
  }

  useText(text: PlainText): void {
    this.text = text;
    this.editor.buffer.document = text.document;
    this.editor.buffer.select(0);
  }

  /** The members that Avkon adds to the end of every text editor's resource. */
  readAvkonSettings(reader: ResourceReader): void {
    const [defaultCase, cases, keymap, modes, defaultMode] = reader.repeat(5, () => reader.i16());
    reader.skip(4); // The table of special characters.
    const [flags, maxLinesInView] = reader.repeat(4, () => reader.i16());
    this.maxLinesInView = maxLinesInView;
    this.configureInput({ defaultCase, cases, defaultMode, modes, flags, keymap });
  }

  configureInput(changes: Partial<EdwinState['input']>): void {
    const { defaultCase, cases, defaultMode, modes, flags, keymap = 0 } = Object.assign(this.edwinState.input, changes);
    const permitted = flags & AknEditorFlag.FixedCase ? defaultCase : cases || defaultCase;
    const allows = (mode: InputMode): boolean =>
      (mode === '123' ? modes & NUMERIC_INPUT : permitted & CASE_BITS[mode]!) !== 0;
    const { input } = this.editor;
    input.allowedModes = INPUT_MODES.some(allows) ? INPUT_MODES.filter(allows) : INPUT_MODES;
    const wanted = defaultMode === NUMERIC_INPUT ? '123' : INPUT_MODES.find((mode) => CASE_BITS[mode] === defaultCase);
    input.mode = input.allowedModes.find((mode) => mode === wanted) ?? input.allowedModes[0];
    input.keymap = KEYMAPS[keymap] ?? DIALLING_KEYMAP;
    if (input.kind === 'text' && modes === NUMERIC_INPUT) input.kind = 'phone';
  }

  applyFormat(format: LayerFormat): void {
    applyFormat(this.editor, format);
  }

  redraw(): void {
    redraw(this);
  }

  setText(text: string): void {
    this.plainText.document.text = text;
    this.edwinState.undo = undefined;
    this.editor.buffer.select(0);
    this.editor.topLine = 0;
    if (this.isReadyToDraw) this.selectAutomatically();
    redraw(this);
  }

  /** Text that is offered for editing starts out selected, so that typing replaces it. */
  selectAutomatically(): void {
    const { buffer, readOnly } = this.editor;
    if (readOnly) return;
    if (!(this.userFlags & EdwinFlag.NoAutoSelection)) buffer.select(buffer.text.length, 0);
    else if (this.userFlags & EdwinFlag.JustAutoCursorEnd) buffer.select(buffer.text.length);
  }

  createTextViewL(): void {
    shownTexts.set((this.textView ??= this.guest.createL(TextView)), this);
    this.textView.textLayout = this.textLayout;
  }

  get textHeight(): number {
    const { lines, lineHeight } = this.editor;
    return lines.length * lineHeight;
  }

  /** A resizable editor asks its size observer for the height that its text now needs. */
  *reportSizeL(): Task {
    const { sizeObserver, edwinState } = this;
    if (!sizeObserver || !this.textView || !(this.userFlags & EdwinFlag.Resizable)) return;
    const height = Math.min(Math.max(this.textHeight, this.minimumHeight), this.maximumHeight || Infinity);
    if (height === edwinState.reportedHeight) return;
    edwinState.reportedHeight = height;
    yield* sizeObserver.callVirtual('HandleEdwinSizeEventL', this, EEventSizeChanging, { ...this.size, height });
  }

  *reportEdwinEventL(event: number): Task {
    if (this.observer) yield* this.observer.callVirtual('HandleEdwinEventL', this, event);
    if (this.isAlive) yield* this.edwinState.observers.notify('HandleEdwinEventL', this, event);
  }

  /** Runs something that the user does to the text or the cursor, then tells the observers what came of it. */
  *edit<Result>(change: (editor: TextEditor) => Result): Task<Result> {
    const { editor } = this;
    const { text, cursor, anchor, document } = editor.buffer;
    const { revision } = document;
    const result = change(editor);
    redraw(this);
    if (document.revision !== revision) {
      if (this.userFlags & EdwinFlag.AllowUndo) this.edwinState.undo = { text, cursor };
      this.plainText.hasChanged = true;
      yield* this.reportSizeL();
      yield* this.reportEdwinEventL(EdwinEvent.TextUpdate);
      if (this.isAlive) yield* this.reportEventL(ControlEvent.StateChanged);
    } else if (editor.buffer.cursor !== cursor || editor.buffer.anchor !== anchor) {
      yield* this.reportEdwinEventL(EdwinEvent.Navigation);
    }
    return result;
  }

  *offerKeyL(key: KeyEvent, type: number): Task<boolean> {
    if (type !== EventType.Key || !this.text) return false;
    return yield* this.edit((editor) => editor.handleKey(keyPressOf(this, key)));
  }

  get layoutWidth(): number {
    return widthOf(this.rect);
  }

  /** Before themes, an editor hid whatever the application had drawn under it. */
  private get plainBackground(): Color | undefined {
    const { parent, colors } = this.state;
    if (this.guest.abi !== 'eka1' || this.editor.framed || (parent && findWidget(parent))) return undefined;
    return colors?.get(logicalColorNamed('ControlBackground')) ?? WHITE;
  }

  draw(): void {
    const { rect, text } = this;
    const background = this.edwinState.background ?? this.plainBackground;
    if (text) this.applyFormat(formatOf(text));
    paintControl(this, (canvas) => {
      if (background === 'skin') canvas.wallpaper(rect);
      else if (background !== undefined) canvas.fill(rect, background);
      this.editor.paint(canvas);
    });
  }
}

function textValueOf(edwin: Edwin): ValueEditor {
  return {
    kind: 'text',
    get value() {
      return edwin.editor.buffer.text;
    },
    set value(text) {
      edwin.setText(String(text));
    },
    get isComplete() {
      return edwin.editor.buffer.text.trim() !== '';
    },
    get range() {
      return [0, edwin.textLimit] as const;
    },
    set range([, limit]) {
      edwin.textLimit = Number(limit);
    },
    settle: () => true,
  };
}
