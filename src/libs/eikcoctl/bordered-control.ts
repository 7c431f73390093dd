// CEikBorderedControl: a control that can be given a frame.
import { declareExports, inherited, int32 } from '../../abi/index.js';
import { AknControl } from '../avkon/akn-control.js';
import { borderOfType, marginsOf, paintBorder } from '../egul/border.js';

export class BorderedControl extends AknControl.extend('CEikBorderedControl', { border: ['iBorder', int32] }) {}

function setBorder(control: BorderedControl, type: number): void {
  control.border = borderOfType(type);
}

const { method, declarations } = declareExports({ CEikBorderedControl: BorderedControl, TGulBorder: int32 });

method('CEikBorderedControl::CEikBorderedControl()', (control) => control.construct());
method('CEikBorderedControl::CEikBorderedControl(TGulBorder const&)', (control, border) => {
  control.construct().border = border;
});
method('CEikBorderedControl::Border() const', (control) => control.border);
method('CEikBorderedControl::SetBorder(int)', setBorder);
method('CEikBorderedControl::SetBorder(TGulBorder::TBorderType)', setBorder);
method('CEikBorderedControl::HasBorder() const', ({ border }) => Object.values(marginsOf(border)).some(Boolean));
method('CEikBorderedControl::SetAdjacent(int)', (control, adjacent) => {
  control.border = borderOfType(control.border, adjacent);
});
method('CEikBorderedControl::Draw(TRect const&) const', ({ systemGc, border, rect }) =>
  systemGc.draw((painter) => paintBorder(painter, border, rect)),
);

export const borderedControlExports = [
  ...declarations,
  ...inherited(
    'CEikBorderedControl',
    'ExtensionInterface(TUid)',
    'HandlePointerEventL(TPointerEvent const&)',
    'HandleResourceChange(int)',
    'GetColorUseListL(CArrayFix<TCoeColorUse>&) const',
    'WriteInternalStateL(RWriteStream&) const',
  ),
];
