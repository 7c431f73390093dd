// CPbkAddressSelect: choosing one of a contact's numbers or addresses. Apps may derive their own.
import {
  bool32,
  CBase,
  declareExports,
  Des16,
  type Descriptor,
  GuestObject,
  HostState,
  pointerTo,
  type Task,
  TKeyEvent,
} from '../../abi/index.js';
import { EventType, type KeyEvent } from '../../services/display/events.js';
import { destroy } from '../cntmodel/ownership.js';
import { PbkItem } from '../pbkeng/contact-item.js';
import { displayText, PbkField } from '../pbkeng/item-field.js';
import { UNNAMED } from '../pbkeng/titles.js';
import { type DialogRun, dismiss, executeLD } from './modal.js';
import { type Choice, chooseL, type KeyAnswer } from './prompts.js';

export class SelectParams extends GuestObject.extend('CPbkAddressSelect::TBaseParams', {
  contact: ['iContact', pointerTo(() => PbkItem)],
  defaultField: ['iDefaultField', pointerTo(() => PbkField)],
  focused: ['iFocusedField', pointerTo(() => PbkField)],
  usesDefault: ['iUseDefaultDirectly', bool32],
  selected: ['iSelectedField', pointerTo(() => PbkField)],
}) {}

export class AddressSelect extends CBase.extend('CPbkAddressSelect', {
  contact: ['iContactItem', pointerTo(() => PbkItem)],
}) {
  get title(): string {
    return this.contact!.title || UNNAMED;
  }

  *accepts(field: PbkField | null): Task<boolean> {
    return field !== null && (yield* this.callVirtual('AddressField', field)) !== 0;
  }
}

export const titles = new HostState<Descriptor>('CPbkAddressSelect title');
/** What `AttemptExitL` asked for while a key was being offered. */
export const exits = new HostState<'accept' | 'cancel'>('CPbkAddressSelect exit');

export function fieldLine({ field, value }: PbkField): string {
  return `${field.read().label}\t${displayText(value)}`;
}

/** It asks only if there are several. */
export function* chooseFieldL(
  run: DialogRun,
  fields: readonly PbkField[],
  choice: Omit<Choice, 'items'>,
): Task<PbkField | undefined> {
  if (fields.length < 2) return fields.at(0);
  const index = yield* chooseL(run, { ...choice, items: fields.map(fieldLine) });
  return index === undefined ? undefined : fields[index];
}

function* offerKey(select: AddressSelect, event: KeyEvent): Task<KeyAnswer> {
  const copy = select.guest.temporary(TKeyEvent, event);
  const isConsumed = yield* select.callVirtual('PbkControlKeyEventL', copy, EventType.Key);
  return exits.find(select) ?? (isConsumed ? 'consumed' : undefined);
}

function* selectL(run: DialogRun, select: AddressSelect, params: SelectParams): Task<PbkField | null> {
  const { guest } = select;
  const { contact, focused, defaultField } = params;
  select.contact = contact;
  if (yield* select.accepts(focused)) return focused;
  if (params.usesDefault && (yield* select.accepts(defaultField))) return defaultField;
  const fields: PbkField[] = [];
  for (const field of contact!.fields) if (yield* select.accepts(field)) fields.push(field);
  if (fields.length === 0) yield* select.callVirtual('NoAddressesL');
  if (fields.length < 2) return fields.at(0) ?? null;
  const chosen = yield* chooseFieldL(run, fields, {
    heading: new Des16(guest, yield* select.callVirtual('QueryTitleL')).text,
    softkeys: yield* select.callVirtual('QuerySoftkeysResource'),
    first: Math.max(
      0,
      fields.findIndex(({ address }) => address === defaultField?.address),
    ),
    filterKey: (event) => guest.scoped(offerKey(select, event)),
  });
  return chosen ?? null;
}

export function execute(select: AddressSelect, params: SelectParams): Task<boolean> {
  return executeLD(select, function* (run) {
    params.selected = yield* selectL(run, select, params);
    return params.selected !== null;
  });
}

export function constructParams(params: SelectParams, contact: PbkItem, defaultField: PbkField | null): void {
  Object.assign(params, { contact, defaultField, focused: null, usesDefault: false, selected: null });
}

const { method, declarations } = declareExports({
  CPbkAddressSelect: AddressSelect,
  'CPbkAddressSelect::TBaseParams': SelectParams,
  CPbkContactItem: PbkItem,
  TPbkContactItemField: PbkField,
});
export const addressSelectExports = declarations;

method(
  'CPbkAddressSelect::TBaseParams::TBaseParams(CPbkContactItem const&, TPbkContactItemField const*)',
  constructParams,
);
method('CPbkAddressSelect::TBaseParams::ContactItem()', ({ contact }) => contact);
method('CPbkAddressSelect::TBaseParams::FocusedField() const', ({ focused }) => focused);
method('CPbkAddressSelect::TBaseParams::SelectedField() const', ({ selected }) => selected);
method('CPbkAddressSelect::TBaseParams::SetFocusedField(TPbkContactItemField const*)', (params, field) => {
  params.focused = field;
});
method('CPbkAddressSelect::TBaseParams::SetUseDefaultDirectly(int)', (params, uses) => {
  params.usesDefault = uses !== 0;
});

method('CPbkAddressSelect::CPbkAddressSelect()', () => {});
method('CPbkAddressSelect::ExecuteLD(CPbkAddressSelect::TBaseParams&)', execute);
method('CPbkAddressSelect::ContactItem() const', ({ contact }) => contact);
method('CPbkAddressSelect::PbkControlKeyEventL(TKeyEvent const&, TEventCode)', () => false);
method(
  'CPbkAddressSelect::AttemptExitL(int)',
  (select, accepts) => void exits.set(select, accepts ? 'accept' : 'cancel'),
);
method('CPbkAddressSelect::~CPbkAddressSelect()', (select) => {
  dismiss(select);
  destroy(titles.find(select));
});
