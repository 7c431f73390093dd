// CEikBorderedControl: a control with a frame.
import { declareExports, inherited, int32 } from '../../abi/index.js';
import { AknControl } from '../avkon/akn-control.js';

export class BorderedControl extends AknControl.extend('CEikBorderedControl', { border: ['iBorder', int32] }) {}

const { method, declarations } = declareExports({ CEikBorderedControl: BorderedControl, TGulBorder: int32 });

method('CEikBorderedControl::Border() const', (control) => control.border);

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
