// The text editors that hold a number: CAknNumericEdwin and the floating-point and fixed-point editors.
import { declareExports, float64, inherited, int32, readValue, type Ref } from '../../abi/index.js';
import type { InputKind } from '../../ui/editors/text-input.js';
import { GuestResourceReader } from '../bafl/resource-reader.js';
import { setEditorValue, validateL, type ValueEditor, valueEditors } from '../eikcoctl/editor-value.js';
import { Edwin, EdwinFlag } from '../eikcoctl/edwin/edwin.js';
import { RESOURCE_CHANGE, USUAL_OVERRIDES } from '../eikcoctl/shown-widget.js';

/** `CAknNumericEdwin::TValidationStatus`. */
export const Validation = { Valid: 0, TooSmall: 1, TooLarge: 2, NotParsed: 3, Empty: 4 } as const;

export class NumberText implements ValueEditor<number> {
  /** A fixed-point editor's value counts units of this many decimal places. */
  places = 0;
  /** A value that shows as an empty editor. */
  unset: number | undefined;

  private constructor(
    private readonly edwin: Edwin,
    readonly kind: 'integer' | 'real',
    public range: readonly [number, number],
  ) {}

  static constructL(
    edwin: Edwin,
    kind: 'integer' | 'real',
    range: readonly [number, number],
    length: number,
  ): NumberText {
    edwin.constructL(EdwinFlag.NoLineOrParaBreaks, length, length, 1);
    const input: InputKind = kind === 'real' ? 'decimal' : range[0] < 0 ? 'integer' : 'digits';
    edwin.editor.input.kind = input;
    return valueEditors.set(edwin, new NumberText(edwin, kind, range)) as NumberText;
  }

  static of(edwin: Edwin): NumberText {
    return valueEditors.of(edwin) as NumberText;
  }

  get status(): number {
    const { typed, range } = this;
    if (this.edwin.plainText.text === '') return Validation.Empty;
    if (Number.isNaN(typed)) return Validation.NotParsed;
    return typed < range[0] ? Validation.TooSmall : typed > range[1] ? Validation.TooLarge : Validation.Valid;
  }

  get isComplete(): boolean {
    return this.status < Validation.NotParsed;
  }

  /** The nearest value in range to what was typed. */
  get value(): number {
    if (this.unset !== undefined && this.status === Validation.Empty) return this.unset;
    return Math.max(this.range[0], Math.min(this.typed || 0, this.range[1]));
  }

  set value(value: number) {
    const text = this.places > 0 ? Number(`${value}e-${this.places}`).toFixed(this.places) : String(value);
    this.edwin.setText(
      value === this.unset ? '' : text.slice(0, Math.max(this.edwin.textLimit, text.indexOf('.'), 0) || undefined),
    );
  }

  settle(): boolean {
    const { value, status } = this;
    if (status !== Validation.Valid) this.value = value;
    return status === Validation.Valid;
  }

  /** Returns the status, and gives the number, or else the unset value if it has one. */
  report(result: Ref<number>): number {
    if (this.isComplete) result.value = this.typed;
    else if (this.unset !== undefined) result.value = this.unset;
    return this.status;
  }

  private get typed(): number {
    const { text } = this.edwin.plainText;
    return this.places > 0 ? Math.round(Number(`${text}e${this.places}`)) : Number(text);
  }
}

const FIXED_POINT_LENGTH = 12;
const DEFAULT_PLACES = 2;

function constructFixedL(edwin: Edwin, range: readonly [number, number], places: number): void {
  NumberText.constructL(edwin, 'integer', range, FIXED_POINT_LENGTH).places = places;
  edwin.editor.input.kind = 'decimal';
}

const { method, declarations } = declareExports({
  CAknNumericEdwin: Edwin,
  CEikFloatingPointEditor: Edwin,
  CEikFixedPointEditor: Edwin,
  TResourceReader: GuestResourceReader,
});

method('CAknNumericEdwin::~CAknNumericEdwin()', () => {});

method('CEikFloatingPointEditor::ConstructL(double const&, double const&, int)', (edwin, minimum, maximum, length) => {
  NumberText.constructL(edwin, 'real', [minimum, maximum], length);
});
method('CEikFloatingPointEditor::ConstructFromResourceL(TResourceReader&)', (edwin, source) => {
  const [length, minimum, maximum, value] = source.read((reader) => [
    reader.i16(),
    ...reader.repeat(3, () => reader.f64()),
  ]);
  NumberText.constructL(edwin, 'real', [minimum, maximum], length).value = Math.max(minimum, Math.min(value, maximum));
});
method('CEikFloatingPointEditor::SetValueL(double const*)', (edwin, value, guest) => {
  if (value) setEditorValue(edwin, guest.read(float64, value));
  else edwin.setText('');
});
method('CEikFloatingPointEditor::Value() const -> double', (edwin) => NumberText.of(edwin).value);
method('CEikFloatingPointEditor::GetValueAsReal(double&)', (edwin, result) => NumberText.of(edwin).report(result));

method('CEikFixedPointEditor::ConstructL(int, int)', (edwin, minimum, maximum) =>
  constructFixedL(edwin, [minimum, maximum], DEFAULT_PLACES),
);
method('CEikFixedPointEditor::ConstructFromResourceL(TResourceReader&)', (edwin, source) => {
  const [places, minimum, maximum, value] = source.read((reader) => [
    reader.i16(),
    ...reader.repeat(3, () => reader.i32()),
  ]);
  constructFixedL(edwin, [minimum, maximum], places);
  setEditorValue(edwin, Math.max(minimum, Math.min(value, maximum)));
});
method('CEikFixedPointEditor::SetValueL(int const*)', (edwin, value, guest) => {
  if (value) setEditorValue(edwin, readValue(guest.memory, int32, value));
  else edwin.setText('');
});
method('CEikFixedPointEditor::Value() const', (edwin) => NumberText.of(edwin).value);
method('CEikFixedPointEditor::GetValueAsInteger(int&)', (edwin, result) => NumberText.of(edwin).report(result));
method('CEikFixedPointEditor::DecimalPlaces() const', (edwin) => NumberText.of(edwin).places);
method('CEikFixedPointEditor::SetDecimalPlaces(int)', (edwin, places) => void (NumberText.of(edwin).places = places));

function setRange(edwin: Edwin, minimum: number, maximum: number): void {
  NumberText.of(edwin).range = [minimum, maximum];
}

function getRange(edwin: Edwin, minimum: Ref<number>, maximum: Ref<number>): void {
  [minimum.value, maximum.value] = NumberText.of(edwin).range;
}

method('CEikFloatingPointEditor::SetMinMax(double, double)', setRange);
method('CEikFixedPointEditor::SetMinMax(int, int)', setRange);
method('CEikFloatingPointEditor::GetMinMax(double&, double&) const', getRange);
method('CEikFixedPointEditor::GetMinMax(int&, int&) const', getRange);

const EDITORS = ['CEikFloatingPointEditor', 'CEikFixedPointEditor'] as const;

for (const name of EDITORS) {
  method(`${name}::${name}()` as `CEikFixedPointEditor::CEikFixedPointEditor()`, (edwin) => edwin.construct());
  method(`${name}::PrepareForFocusLossL()`, validateL);
}

export const NUMERIC_OVERRIDES = [
  ...USUAL_OVERRIDES,
  RESOURCE_CHANGE,
  'Reserved_3()',
  'OfferKeyEventL(TKeyEvent const&, TEventCode)',
];

export const numericEdwinExports = [
  declarations,
  inherited('CAknNumericEdwin', ...USUAL_OVERRIDES, 'Reserved_3()'),
  ...EDITORS.map((name) => inherited(name, ...NUMERIC_OVERRIDES, 'InputCapabilities() const')),
].flat();
