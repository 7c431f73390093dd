// The ways of choosing one of a contact's fields that went out of use with Symbian 9.
import { CBase, declareExports, type Span, type Task } from '../../../abi/index.js';
import { softkeysResource } from '../../cone/system-resources/softkeys.js';
import { FixedArray } from '../../euser/collections/array-views.js';
import { lastingSpan } from '../../msgs/entry-values.js';
import { PbkItem } from '../../pbkeng/contact-item.js';
import { DEFAULTS, type DefaultUse, displayText, PbkField } from '../../pbkeng/item-field.js';
import { AddressSelect, execute, fieldLine, SelectParams } from '../address-select.js';
import { dismiss, executeLD, resetWhenDestroyed } from '../modal.js';
import { chooseL } from '../prompts.js';

class FieldDialog extends CBase.extend('CPbkSelectFieldDlg') {}

const { method, declarations } = declareExports({
  CPbkPhoneNumberSelect: AddressSelect,
  CPbkSmsAddressSelect: AddressSelect,
  CPbkEmailAddressSelect: AddressSelect,
  CPbkMmsAddressSelect: AddressSelect,
  CPbkSelectFieldDlg: FieldDialog,
  CPbkContactItem: PbkItem,
  CPbkFieldArray: FixedArray,
  TPbkContactItemField: PbkField,
});
export const fieldDialogExports = declarations;

for (const [owner, use] of [
  ['CPbkPhoneNumberSelect', 'PhoneNumber'],
  ['CPbkSmsAddressSelect', 'Sms'],
  ['CPbkEmailAddressSelect', 'Email'],
  ['CPbkMmsAddressSelect', 'Mms'],
] as const satisfies readonly (readonly [string, DefaultUse])[]) {
  method(
    `${owner}::ExecuteLD(CPbkContactItem const&, TPbkContactItemField const*, int) -> TPtrC16`,
    function* (select, contact, focused, usesDefault, guest): Task<Span> {
      const [mark, purpose] = DEFAULTS[use];
      const given = { contact, focused, defaultField: contact.marked(mark, purpose), usesDefault: usesDefault !== 0 };
      const params = Object.assign(guest.temporaryObject(SelectParams), given);
      return lastingSpan(guest, (yield* execute(select, params)) ? displayText(params.selected!.value) : '');
    },
  );
}

method('CPbkSelectFieldDlg::CPbkSelectFieldDlg()', () => {});
method('CPbkSelectFieldDlg::~CPbkSelectFieldDlg()', dismiss);
method('CPbkSelectFieldDlg::ResetWhenDestroyed(CPbkSelectFieldDlg**)', resetWhenDestroyed);
method('CPbkSelectFieldDlg::ExecuteLD(CPbkFieldArray&, int, TDesC16 const&, int)', (dialog, array, keys, title, at) => {
  const fields = Array.from({ length: array.count }, (_, index) => new PbkField(dialog.guest, array.at(index)));
  const softkeys = keys || softkeysResource('SELECT_CANCEL');
  const choice = { heading: title.text, items: fields.map(fieldLine), softkeys, first: Math.max(at, 0) };
  return executeLD(dialog, function* (run) {
    return fields[(yield* chooseL(run, choice)) ?? -1] ?? null;
  });
});
