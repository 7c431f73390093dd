// Avkon's own editors: CAknIntegerEdwin and CAknNumericSecretEditor.
import { declareExports, inherited } from '../../abi/index.js';
import { GuestResourceReader } from '../bafl/resource-reader.js';
import { setEditorValue, validateL } from '../eikcoctl/editor-value.js';
import { Edwin } from '../eikcoctl/edwin/edwin.js';
import { USUAL_OVERRIDES } from '../eikcoctl/shown-widget.js';
import { NumberText, NUMERIC_OVERRIDES, Validation } from '../eikctl/numeric-edwins.js';
import { SecretEditor } from '../eikctl/secret-editor.js';

class IntegerEdwin extends Edwin.extend('CAknIntegerEdwin') {}

/** With no length given, it takes as many characters as its range needs. */
function constructL(edwin: Edwin, minimum: number, maximum: number, length: number): NumberText {
  const needed = Math.max(String(minimum).length, String(maximum).length);
  return NumberText.constructL(edwin, 'integer', [minimum, maximum], length > 0 ? length : needed);
}

const { method, func, declarations } = declareExports({
  CAknIntegerEdwin: IntegerEdwin,
  CAknNumericSecretEditor: SecretEditor,
  TResourceReader: GuestResourceReader,
});

func('CAknIntegerEdwin::NewL(int, int, int)', (minimum, maximum, length, guest) => {
  const edwin = guest.cleanup.push(guest.createL(IntegerEdwin).construct());
  constructL(edwin, minimum, maximum, length);
  return guest.cleanup.popped(edwin);
});
method(
  'CAknIntegerEdwin::ConstructL(int, int, int)',
  (edwin, minimum, maximum, length) => void constructL(edwin, minimum, maximum, length),
);
method('CAknIntegerEdwin::ConstructFromResourceL(TResourceReader&)', (edwin, source) => {
  const [length, minimum, maximum, unset] = source.read((reader) => [
    reader.i16(),
    ...reader.repeat(5, () => reader.i32()),
  ]);
  constructL(edwin, minimum, maximum, length).unset = unset;
});
method('CAknIntegerEdwin::SetValueL(int)', setEditorValue);
method('CAknIntegerEdwin::GetTextAsInteger(int&)', (edwin, result) => NumberText.of(edwin).report(result));
method('CAknIntegerEdwin::CheckNumber()', (edwin) => NumberText.of(edwin).status === Validation.Valid);
method('CAknIntegerEdwin::SetUnsetValue(int)', (edwin, value) => void (NumberText.of(edwin).unset = value));
// It may be left empty.
method('CAknIntegerEdwin::PrepareForFocusLossL()', (edwin) => {
  if (NumberText.of(edwin).status !== Validation.Empty) validateL(edwin);
});
method('CAknIntegerEdwin::SetMinimumIntegerValue(int)', (edwin, minimum) => {
  NumberText.of(edwin).range = [minimum, NumberText.of(edwin).range[1]];
});
method('CAknIntegerEdwin::SetMaximumIntegerValue(int)', (edwin, maximum) => {
  NumberText.of(edwin).range = [NumberText.of(edwin).range[0], maximum];
});

method('CAknNumericSecretEditor::CAknNumericSecretEditor()', (control) => {
  control.construct().editor.input.kind = 'digits';
});

export const editorExports = [
  declarations,
  inherited('CAknIntegerEdwin', ...NUMERIC_OVERRIDES),
  inherited(
    'CAknNumericSecretEditor',
    ...USUAL_OVERRIDES,
    'Reserved_2()',
    'AppendCharacterL(int)',
    'InputCapabilities() const',
  ),
].flat();
