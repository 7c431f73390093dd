// CAknIpFieldEditor: the four numbers of an internet address.
import { declareExports, type Guest, inherited } from '../../abi/index.js';
import { type FieldEditor, NumberField } from '../../ui/editors/field-editor.js';
import { GuestResourceReader } from '../bafl/resource-reader.js';
import { setEditorValue, type ValueEditor, valueEditors } from '../eikcoctl/editor-value.js';
import { USUAL_OVERRIDES } from '../eikcoctl/shown-widget.js';
import { addressFrom, addressParts, InetAddress } from '../insock/address.js';
import { Mfne } from './field-editors.js';
import { FieldValue } from './field-values.js';

const LAST_ADDRESS = 0xffff_ffff;

class AddressValue extends FieldValue<number> implements ValueEditor<number> {
  readonly kind = 'integer';

  constructor(editor: FieldEditor, range: readonly [number, number]) {
    super(editor, range);
    const fields = ['.', '.', '.', ''].map((suffix) => new NumberField(0, 0xff, 0, suffix));
    Object.assign(editor, { fields, variant: 'address' });
  }

  protected read(): number {
    return addressFrom(this.editor.fields.map(({ value }) => value));
  }

  protected write(address: number): void {
    addressParts(address).forEach((part, index) => (this.editor.fields[index].value = part));
  }
}

class IpEditor extends Mfne.extend('CAknIpFieldEditor') {
  editAddress(minimum: number, maximum: number, address: number = minimum): this {
    this.edit(new AddressValue(this.editor, [minimum, maximum]), address);
    return this;
  }
}

const newL = (guest: Guest): IpEditor => guest.createL(IpEditor).construct();

const { method, func, declarations } = declareExports({
  CAknIpFieldEditor: IpEditor,
  TInetAddr: InetAddress,
  TResourceReader: GuestResourceReader,
});

method('CAknIpFieldEditor::CAknIpFieldEditor()', (editor) => editor.construct());
func('CAknIpFieldEditor::NewL()', (guest) => newL(guest).editAddress(0, LAST_ADDRESS));
func('CAknIpFieldEditor::NewL(TInetAddr&, TInetAddr&, TInetAddr&)', (minimum, maximum, initial, guest) =>
  newL(guest).editAddress(minimum.value, maximum.value, initial.value),
);
method('CAknIpFieldEditor::SetAddress(TInetAddr const&)', (editor, { value }) => setEditorValue(editor, value));
method(
  'CAknIpFieldEditor::Address() const -> TInetAddr',
  (editor) => (result: InetAddress) => result.construct(0, Number(valueEditors.of(editor).value)),
);

method('CAknIpFieldEditor::ConstructFromResourceL(TResourceReader&)', (editor, source) => {
  source.read((reader) => {
    const [minimum, maximum] = reader.repeat(2, () => addressFrom(reader.repeat(4, () => reader.u8())));
    reader.skip(1); // Flags that no phone uses.
    editor.editAddress(minimum, maximum);
  });
});

method('CAknIpFieldEditor::SetMinimumAndMaximum(TInetAddr const&, TInetAddr const&)', (editor, minimum, maximum) => {
  Object.assign(valueEditors.of(editor), { range: [minimum.value, maximum.value] }).settle();
});

method('CAknIpFieldEditor::GetMinimumAndMaximum(TInetAddr&, TInetAddr&) const', (editor, minimum, maximum) => {
  [minimum.value, maximum.value] = valueEditors.of(editor).range.map(Number);
});

export const ipEditorExports = [
  ...declarations,
  ...inherited(
    'CAknIpFieldEditor',
    ...USUAL_OVERRIDES,
    'CEikMfne_Reserved()',
    'OfferKeyEventL(TKeyEvent const&, TEventCode)',
  ),
];
