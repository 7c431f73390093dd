// CEikDialog's shortcuts to the values of its controls, by the id of their line.
import { declareExports, type Descriptor, float64, type GuestObject, type Task } from '../../abi/index.js';
import { type EditorValue, loadEditor, setEditorValue, valueEditors, variableAt } from '../eikcoctl/editor-value.js';
import { EikLabel } from '../eikcoctl/label.js';
import { ListBox } from '../eikcoctl/list/list-box.js';
import { Dialog } from './dialog.js';

const valueOf = (dialog: Dialog, id: number): EditorValue => valueEditors.of(dialog.line(id).content).value;
const numberOf = (dialog: Dialog, id: number): number => Number(valueOf(dialog, id));
const getText = (dialog: Dialog, result: Descriptor, id: number): void => result.setText(String(valueOf(dialog, id)));
const labelOf = (dialog: Dialog, id: number): EikLabel => dialog.line(id).content.as(EikLabel);

function setValue(dialog: Dialog, id: number, value: EditorValue): Task {
  setEditorValue(dialog.line(id).content, value);
  return dialog.update();
}

function setRange(dialog: Dialog, id: number, minimum: number | bigint, maximum: number | bigint): void {
  valueEditors.of(dialog.line(id).content).range = [minimum, maximum];
}

function setLabelL(dialog: Dialog, id: number, text: string): Task {
  labelOf(dialog, id).setTextL(text);
  return dialog.update();
}

/** The editor starts with the variable's value, and gives it its own when the dialog is accepted. */
function declareVariable(dialog: Dialog, id: number, variable: GuestObject | number | null): void {
  const line = dialog.line(id);
  line.returnValue = typeof variable === 'number' ? variable : (variable?.address ?? 0);
  loadEditor(line.content, variableAt(dialog.guest, line.returnValue, valueEditors.of(line.content).kind));
}

const { method, declarations } = declareExports({ CEikDialog: Dialog });
export const dialogValueExports = declarations;

method('CEikDialog::SetLabelL(int, TDesC16 const&)', (dialog, id, text) => setLabelL(dialog, id, text.text));
method('CEikDialog::SetLabelL(int, int)', (dialog, id, text) =>
  setLabelL(dialog, id, dialog.coeEnv.resources.text(text)),
);
method('CEikDialog::GetLabelText(TDes16&, int) const', (dialog, result, id) =>
  result.setText(labelOf(dialog, id).text),
);
method(
  'CEikDialog::SetLabelReserveLengthL(int, int)',
  (dialog, id, length) => void (labelOf(dialog, id).reserveLength = length),
);

method('CEikDialog::SetEdwinTextL(int, TDesC16 const*)', (dialog, id, text) => setValue(dialog, id, text?.text ?? ''));
method('CEikDialog::GetEdwinText(TDes16&, int) const', getText);
method('CEikDialog::ResetSecretEditor(int)', (dialog, id) => setValue(dialog, id, ''));
method('CEikDialog::GetSecretEditorText(TDes16&, int) const', getText);

method('CEikDialog::SetNumberEditorValue(int, int)', setValue);
method('CEikDialog::NumberEditorValue(int) const', numberOf);
method('CEikDialog::SetNumberEditorMinAndMax(int, int, int)', setRange);
method('CEikDialog::SetFixedPointEditorValueL(int, int)', setValue);
method('CEikDialog::FixedPointEditorValue(int) const', numberOf);

method('CEikDialog::SetFloatEditorValueL(int, double)', setValue);
method('CEikDialog::SetFloatingPointEditorValueL(int, double const*)', (dialog, id, value, guest) =>
  setValue(dialog, id, guest.read(float64, value)),
);
method('CEikDialog::FloatEditorValue(int) const -> double', numberOf);
method('CEikDialog::FloatingPointEditorValue(int) const -> double', numberOf);
method('CEikDialog::SetFloatEditorMinAndMax(int, int, int)', setRange);

method('CEikDialog::SetTTimeEditorValue(int, TTime const&)', setValue);
method('CEikDialog::TTimeEditorValue(int) const -> TTime', (dialog, id) => BigInt(valueOf(dialog, id)));
method('CEikDialog::SetTTimeEditorMinAndMax(int, TTime const&, TTime const&)', setRange);
for (const name of ['Duration', 'TimeOffset'] as const) {
  method(`CEikDialog::Set${name}EditorValue(int, TTimeIntervalSeconds const&)`, setValue);
  method(`CEikDialog::${name}EditorValue(int) const -> TTimeIntervalSeconds`, numberOf);
  method(
    `CEikDialog::Set${name}EditorMinAndMax(int, TTimeIntervalSeconds const&, TTimeIntervalSeconds const&)`,
    setRange,
  );
  method(`CEikDialog::DeclareAuto${name}Editor(int, TTimeIntervalSeconds*)`, declareVariable);
}

method('CEikDialog::ListBoxCurrentItem(int) const', (dialog, id) => dialog.line(id).content.as(ListBox).currentIndex());
method('CEikDialog::SetListBoxCurrentItem(int, int)', (dialog, id, index) =>
  dialog.line(id).content.as(ListBox).setCurrentIndex(index),
);

method(
  'CEikDialog::DeclareItemAuto(int, int, void*)',
  (dialog, id, _type, variable) => void (dialog.line(id).returnValue = variable),
);
method('CEikDialog::DeclareAutoTextEditorL(int, TDes16*)', declareVariable);
method('CEikDialog::DeclareAutoSecretEditor(int, TDes16*)', declareVariable);
method('CEikDialog::DeclareAutoNumberEditor(int, int*)', declareVariable);
method('CEikDialog::DeclareAutoFixedPointEditor(int, int*)', declareVariable);
method('CEikDialog::DeclareAutoTimeEditor(int, TTime*)', declareVariable);
method('CEikDialog::DeclareAutoDateEditor(int, TTime*)', declareVariable);
method('CEikDialog::DeclareAutoTimeAndDateEditor(int, TTime*)', declareVariable);
