// CEikMfne, the editor of several numeric fields, and its number, time, date, duration and time-offset editors.
import { declareExports, inherited, type Ref, type Task } from '../../abi/index.js';
import type { ResourceReader } from '../../formats/rsc/resource-reader.js';
import { fromCalendar, type SymbianTime } from '../../formats/symbian-time.js';
import { EventType, type KeyEvent } from '../../services/display/events.js';
import { FieldEditor } from '../../ui/editors/field-editor.js';
import { GuestResourceReader } from '../bafl/resource-reader.js';
import { Control, ControlEvent } from '../cone/control.js';
import { Input, NO_INPUT, TCoeInputCapabilities } from '../cone/input-capabilities.js';
import { currentLook } from '../cone/widget-control.js';
import {
  type EditorValue,
  setEditorValue,
  validateL,
  type ValueEditor,
  valueEditors,
} from '../eikcoctl/editor-value.js';
import {
  attachWidget,
  COLOR_USE,
  drawWidget,
  INTERNAL_STATE,
  keyPressOf,
  MOP_SUPPLY,
  redraw,
} from '../eikcoctl/shown-widget.js';
import { LAYOUT_ALIGNMENTS } from '../eikcoctl/label.js';
import { RESOURCE_CHANGE, USUAL_OVERRIDES, widgetOf } from '../eikcoctl/shown-widget.js';
import { guestFontFor } from '../fbscli/font.js';
import { ALIGNMENTS } from '../gdi/context-text.js';
import { GuestFont } from '../gdi/font.js';
import { DurationValue, NumberValue, OffsetValue, type TimeParts, TimeValue } from './field-values.js';

export class Mfne extends Control.extend('CEikMfne') {
  override construct(): this {
    super.construct();
    attachWidget(this, new FieldEditor(currentLook(this.guest)));
    return this;
  }

  get editor(): FieldEditor {
    return widgetOf(this);
  }

  edit(editor: ValueEditor, value: EditorValue): void {
    valueEditors.set(this, editor).value = value;
  }

  editTime(parts: TimeParts, minimum: SymbianTime, maximum: SymbianTime, value: SymbianTime, flags: number): void {
    this.edit(new TimeValue(this.editor, [minimum, maximum], parts, flags), value);
  }

  *offerKeyL(key: KeyEvent, type: number): Task<boolean> {
    const { editor } = this;
    const before = editor.displayText;
    const isUsed = type === EventType.Key && editor.handleKey(keyPressOf(this, key));
    redraw(this);
    if (editor.displayText !== before) yield* this.reportEventL(ControlEvent.StateChanged);
    return isUsed;
  }
}

/** A TIME, a DATE or a TIME_AND_DATE. Days and months count from 0. */
function readTime(reader: ResourceReader, parts: TimeParts): SymbianTime {
  const [second, minute, hour] = parts === 'date' ? [0, 0, 0] : reader.repeat(3, () => reader.u8());
  const [day, month, year] = parts === 'time' ? [0, 0, 0] : [reader.u8(), reader.u8(), reader.i16()];
  return fromCalendar({ year, month: month + 1, day: day + 1, hour, minute, second });
}

const { method, inert, declarations } = declareExports({
  CEikMfne: Mfne,
  CEikNumberEditor: Mfne,
  CEikTimeEditor: Mfne,
  CEikDateEditor: Mfne,
  CEikTimeAndDateEditor: Mfne,
  CEikDurationEditor: Mfne,
  CEikTimeOffsetEditor: Mfne,
  CFont: GuestFont,
  TCoeInputCapabilities,
  TResourceReader: GuestResourceReader,
});

const construct = (mfne: Mfne): Mfne => mfne.construct();
const timeOf = (mfne: Mfne): SymbianTime => BigInt(valueEditors.of(mfne).value);
const numberOf = (mfne: Mfne): number => Number(valueEditors.of(mfne).value);

function setRange(mfne: Mfne, minimum: number | bigint, maximum: number | bigint): void {
  const editor = valueEditors.of(mfne);
  editor.range = [minimum, maximum];
  editor.settle();
}

function getRange<T extends number | bigint>(mfne: Mfne, minimum: Ref<T>, maximum: Ref<T>): void {
  [minimum.value, maximum.value] = valueEditors.of(mfne).range as readonly [T, T];
}

method('CEikMfne::CEikMfne()', construct);
method('CEikMfne::~CEikMfne()', () => {});
method('CEikMfne::OfferKeyEventL(TKeyEvent const&, TEventCode)', (mfne, key, type) => mfne.offerKeyL(key, type));
method('CEikMfne::Draw(TRect const&) const', drawWidget);
method('CEikMfne::FocusChanged(TDrawNow)', redraw);
method('CEikMfne::PrepareForFocusLossL()', validateL);
method('CEikMfne::SetFont(CFont const*)', ({ editor }, font) => void (editor.font = font?.font ?? editor.font));
method('CEikMfne::Font() const', ({ editor }, guest) => guestFontFor(guest, editor.font));
method('CEikMfne::MinimumSize() -> TSize', ({ editor }) => {
  const widest = editor.fields.map(({ maxLength, suffix }) => '0'.repeat(maxLength) + suffix).join('');
  return { width: editor.font.width(widest), height: editor.heightFor() };
});
method('CEikMfne::InputCapabilities() const -> TCoeInputCapabilities', () => ({
  ...NO_INPUT,
  capabilities: Input.Navigation | Input.WesternNumericIntegerPositive,
}));

method('CEikMfne::SetMfneAlignment(int)', ({ editor }, alignment) => {
  editor.align = ALIGNMENTS[LAYOUT_ALIGNMENTS[alignment]] ?? 'left';
});
method('CEikMfne::SetUpAndDownKeysConsumed(int)', ({ editor }, isOn) => void (editor.stepsFields = isOn !== 0));

// Its fields are coloured by the skin.
for (const member of [
  'SetSkinBackgroundControlContextL(MAknsControlContext*)',
  'SetSkinTextColorL(int, int)',
  'SetSuppressBackgroundDrawing(int)',
  'SetUseOverrideColors(int)',
  'CEikMfne_Reserved()',
]) {
  inert(`CEikMfne::${member}`);
}

method('CEikNumberEditor::CEikNumberEditor()', construct);
method('CEikNumberEditor::ConstructL(int, int, int)', (mfne, minimum, maximum, value) => {
  mfne.edit(new NumberValue(mfne.editor, [minimum, maximum]), value);
});
method('CEikNumberEditor::ConstructFromResourceL(TResourceReader&)', (mfne, source) => {
  const [minimum, maximum] = source.read((reader) => [reader.i32(), reader.i32()]);
  mfne.edit(new NumberValue(mfne.editor, [minimum, maximum]), maximum);
});
method('CEikNumberEditor::SetNumber(int)', setEditorValue);
method('CEikNumberEditor::Number() const', numberOf);
method('CEikNumberEditor::SetMinimumAndMaximum(int, int)', setRange);
method('CEikNumberEditor::GetMinimumAndMaximum(int&, int&) const', getRange);

const SECONDS = 'TTimeIntervalSeconds';
const INTERVAL_EDITORS = { Duration: DurationValue, TimeOffset: OffsetValue };

for (const [what, Value] of Object.entries(INTERVAL_EDITORS) as ['Duration', typeof DurationValue][]) {
  const name = `CEik${what}Editor` as const;
  method(`${name}::${name}()`, construct);
  method(`${name}::~${name}()`, () => {});
  method(
    `${name}::ConstructL(${SECONDS} const&, ${SECONDS} const&, ${SECONDS} const&, unsigned long)`,
    (mfne, minimum, maximum, value, flags) => mfne.edit(new Value(mfne.editor, [minimum, maximum], flags), value),
  );
  method(`${name}::ConstructFromResourceL(TResourceReader&)`, (mfne, source) => {
    const [minimum, maximum, flags] = source.read((reader) => [reader.i32(), reader.i32(), reader.u8()]);
    mfne.edit(new Value(mfne.editor, [minimum, maximum], flags), maximum);
  });
  method(`${name}::Set${what}(${SECONDS} const&)`, setEditorValue);
  method(`${name}::${what}() const -> ${SECONDS}`, numberOf);
  method(`${name}::SetMinimumAndMaximum(${SECONDS} const&, ${SECONDS} const&)`, setRange);
  method(`${name}::GetMinimumAndMaximum(${SECONDS}&, ${SECONDS}&) const`, getRange);
}

const TIME_EDITORS = {
  CEikTimeEditor: 'time',
  CEikDateEditor: 'date',
  CEikTimeAndDateEditor: 'time and date',
} as const;

for (const [name, parts] of Object.entries(TIME_EDITORS) as ['CEikTimeEditor', TimeParts][]) {
  method(`${name}::${name}()`, construct);
  method(`${name}::~${name}()`, () => {});
  method(`${name}::SetTTime(TTime const&)`, setEditorValue);
  method(`${name}::GetTTime() const -> TTime`, timeOf);
  method(`${name}::SetMinimumAndMaximum(TTime const&, TTime const&)`, setRange);
  method(`${name}::GetMinimumAndMaximum(TTime&, TTime&) const`, getRange);
  method(`${name}::ConstructFromResourceL(TResourceReader&)`, (mfne, source) => {
    source.read((reader) => {
      const [minimum, maximum] = [readTime(reader, parts), readTime(reader, parts)];
      mfne.editTime(parts, minimum, maximum, maximum, reader.u8());
      if (parts === 'time and date') reader.ltext(); // What stands between the two.
    });
  });
}

method(
  'CEikTimeEditor::ConstructL(TTime const&, TTime const&, TTime const&, unsigned long)',
  (mfne, minimum, maximum, time, flags) => {
    mfne.editTime('time', minimum, maximum, time, flags);
  },
);
method('CEikDateEditor::ConstructL(TTime const&, TTime const&, TTime const&, int)', (mfne, minimum, maximum, time) => {
  mfne.editTime('date', minimum, maximum, time, 0);
});
method(
  'CEikTimeAndDateEditor::ConstructL(TTime const&, TTime const&, TTime const&, unsigned long, HBufC16*)',
  (mfne, minimum, maximum, time, flags, between, guest) => {
    mfne.editTime('time and date', minimum, maximum, time, flags);
    guest.heap.free(between?.address ?? 0);
  },
);
method('CEikTimeEditor::SetTime(TTime const&)', setEditorValue);
method('CEikDateEditor::SetDate(TTime const&)', setEditorValue);
method('CEikTimeAndDateEditor::SetTimeAndDate(TTime const&)', setEditorValue);
method('CEikTimeEditor::Time() const -> TTime', timeOf);
method('CEikDateEditor::Date() const -> TTime', timeOf);
method('CEikTimeAndDateEditor::TimeAndDate() const -> TTime', timeOf);

const SHARED = [...USUAL_OVERRIDES, 'CEikMfne_Reserved()'];

export const fieldEditorExports = [
  declarations,
  inherited('CEikMfne', ...USUAL_OVERRIDES, COLOR_USE, INTERNAL_STATE, MOP_SUPPLY, RESOURCE_CHANGE),
  inherited('CEikMfne', 'Reserved_2()', 'MakeVisible(int)', 'SizeChanged()'),
  inherited('CEikNumberEditor', ...SHARED),
  ...[...Object.keys(TIME_EDITORS), 'CEikDurationEditor', 'CEikTimeOffsetEditor'].map((name) =>
    inherited(name, ...SHARED, 'PrepareForFocusLossL()'),
  ),
  ...['CEikDateEditor', 'CEikTimeAndDateEditor'].map((name) =>
    inherited(name, 'OfferKeyEventL(TKeyEvent const&, TEventCode)'),
  ),
].flat();
