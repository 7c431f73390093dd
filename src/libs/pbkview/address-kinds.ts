// The phonebook's own kinds of CPbkAddressSelect. They differ only in which fields they offer.
import type { Declarer } from '../../abi/declarations.js';
import { type Declaration, declareExports, Des16, newHeapDescriptorL } from '../../abi/index.js';
import { isFull } from '../../services/contacts/contact.js';
import { EKeyYes } from '../../services/display/keys.js';
import { softkeysResource } from '../cone/system-resources/softkeys.js';
import { PbkItem } from '../pbkeng/contact-item.js';
import { serves } from '../pbkeng/field-traits.js';
import { DEFAULTS, type DefaultUse, PbkField } from '../pbkeng/item-field.js';
import { AddressSelect, constructParams, execute, exits, SelectParams, titles } from './address-select.js';
import { inform } from './prompts.js';

const TYPES = {
  Kind: AddressSelect,
  'Kind::TParams': SelectParams,
  CPbkContactItem: PbkItem,
  TPbkContactItemField: PbkField,
};

/** Members are written for a class called `Kind`, and then given each real class's name. */
function declareFor(name: string, declare: (method: Declarer<typeof TYPES>['method']) => void): Declaration[] {
  const { method, declarations } = declareExports(TYPES);
  declare(method);
  return declarations.map(({ signature, types, ...rest }) => ({
    ...rest,
    signature: signature.replaceAll('Kind', name),
    types: { ...types, [name]: AddressSelect, [`${name}::TParams`]: SelectParams },
  }));
}

function offering(name: string, use: DefaultUse, missing: string): Declaration[] {
  return declareFor(name, (method) => {
    method(
      'Kind::AddressField(TPbkContactItemField const&) const',
      (_select, field) => serves(field.traits, DEFAULTS[use][1]) && isFull(field.value),
    );
    method('Kind::NoAddressesL()', (select, guest) => inform(guest, `No ${missing} for ${select.title}`));
  });
}

/** A kind for calls is labelled so, and the Send key accepts too. */
function kind(name: string, use: DefaultUse, calls = false): Declaration[] {
  return declareFor(name, (method) => {
    const [mark, purpose] = DEFAULTS[use];
    method('Kind::Kind()', () => {});
    method('Kind::~Kind()', () => {});
    method('Kind::TParams::TParams(CPbkContactItem const&)', (params, contact) =>
      constructParams(params, contact, contact.marked(mark, purpose)),
    );
    method('Kind::QuerySoftkeysResource() const', () => softkeysResource(calls ? 'CALL_CANCEL' : 'SELECT_CANCEL'));
    method(
      'Kind::QueryTitleL()',
      (select, guest) => titles.find(select) ?? titles.set(select, newHeapDescriptorL(guest, Des16, select.title)),
    );
    // This one's is inline.
    if (use !== 'Sms') method('Kind::ExecuteLD(Kind::TParams&)', execute);
    if (!calls) return;
    method('Kind::PbkControlKeyEventL(TKeyEvent const&, TEventCode)', (select, { code }) => {
      if (code === EKeyYes) exits.set(select, 'accept');
      return code === EKeyYes;
    });
  });
}

function addressKind(name: string, use: DefaultUse, missing: string): Declaration[] {
  return [...kind(name, use), ...offering(name, use, missing)];
}

export const addressKindExports = [
  ...offering('CPbkPhoneNumberSelectBase', 'PhoneNumber', 'number'),
  ...kind('CPbkPhoneNumberSelect', 'PhoneNumber', true),
  ...kind('CPbkVideoNumberSelect', 'VideoNumber', true),
  ...kind('CPbkSmsAddressSelect', 'Sms'),
  ...addressKind('CPbkEmailAddressSelect', 'Email', 'e-mail address'),
  ...addressKind('CPbkMmsAddressSelect', 'Mms', 'number or e-mail address'),
  ...addressKind('CPbkEmailOverSmsAddressSelect', 'EmailOverSms', 'number or e-mail address'),
  ...addressKind('CPbkPocAddressSelect', 'Poc', 'push to talk address'),
  ...addressKind('CPbkVoipAddressSelect', 'Voip', 'internet call address'),
];
