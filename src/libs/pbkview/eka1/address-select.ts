// The first form of choosing one of a contact's addresses, which gives its text.
import { declareExports, type Span, type Task } from '../../../abi/index.js';
import { lastingSpan } from '../../msgs/entry-values.js';
import { PbkItem } from '../../pbkeng/contact-item.js';
import { DEFAULTS, type DefaultUse, displayText, PbkField } from '../../pbkeng/item-field.js';
import { AddressSelect, execute, SelectParams } from '../address-select.js';

const { method, declarations } = declareExports({
  CPbkPhoneNumberSelect: AddressSelect,
  CPbkSmsAddressSelect: AddressSelect,
  CPbkEmailAddressSelect: AddressSelect,
  CPbkMmsAddressSelect: AddressSelect,
  CPbkContactItem: PbkItem,
  TPbkContactItemField: PbkField,
});
export const addressSelectExports = declarations;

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
