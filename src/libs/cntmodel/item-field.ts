// CContactItemField: a content type, a label, flags and storage.
import {
  CBase,
  declareExports,
  Des16,
  type Descriptor,
  type Guest,
  int32,
  newHeapDescriptorL,
  pointerTo,
  type ViewClass,
} from '../../abi/index.js';
import {
  type ContactField,
  type ContentType,
  ExtendedAttribute,
  FieldAttribute,
  hasType,
} from '../../services/contacts/contact.js';
import { FieldType } from '../../services/contacts/uids.js';
import { GuestContentType } from './content-type.js';
import { spanOf, type Storage, STORAGE_TYPES, storageTypeOf } from './field-storage.js';
import { constructedL, destroy, pushed } from './ownership.js';
import { contactsPanic } from './panics.js';

const NO_FIELD = -1;
const USER_FLAGS_SHIFT = 4;
const USER_FLAGS_MASK = 0xf;
/** `EContactFieldFlagFilterable` and its four successors are the extended attributes from 0x4, two bits further up. */
const FILTER_FLAGS = [0x10, 0x20, 0x40, 0x80, 0x100];
const FILTER_FLAG_SHIFT = 2;
/** `KTextFieldMinimalLength` */
const SHORT_TEXT_LENGTH = 64;

export class ItemField extends CBase.extend('CContactItemField', {
  contentType: ['iContentType', pointerTo(() => GuestContentType)],
  storageType: ['iStorageType', int32],
  label: ['iLabel', pointerTo(() => Des16)],
  id: ['iId', int32],
  attributes: ['iAttributes', int32],
  extendedAttributes: ['iExtendedAttributes', int32],
  storageObject: ['iStorage', pointerTo(() => CBase)],
  templateFieldId: ['iTemplateFieldId', int32],
}) {
  static newL(guest: Guest, field: ContactField): ItemField {
    return constructedL(guest.createL(ItemField), (self) => {
      const { attributes, extendedAttributes, value, label } = field;
      Object.assign(self, {
        attributes,
        extendedAttributes,
        storageType: storageTypeOf(value),
        templateFieldId: NO_FIELD,
      });
      self.contentType = GuestContentType.newL(guest, field);
      self.storageObject = guest.createL<CBase>(STORAGE_TYPES[self.storageType].view);
      self.storage.storeL(value);
      if (label !== '') self.label = newHeapDescriptorL(guest, Des16, label);
    });
  }

  get content(): GuestContentType {
    return this.contentType!;
  }

  get storage(): Storage {
    return this.storageObject!.as(STORAGE_TYPES[this.storageType].view as ViewClass<Storage>);
  }

  /** Panics if the field holds something else. */
  storageAs(name: (typeof STORAGE_TYPES)[number]['name']): Storage {
    const actual = STORAGE_TYPES[this.storageType].name;
    if (actual !== name) throw contactsPanic('invalidStorageType', `${name} storage was asked of a ${actual} field`);
    return this.storage;
  }

  read(): ContactField {
    const { attributes, extendedAttributes, content } = this;
    const { types, mapping } = content;
    return { types, mapping, attributes, extendedAttributes, value: this.storage.value, label: this.label?.text ?? '' };
  }

  clear(): void {
    this.storage.storeL(STORAGE_TYPES[this.storageType].empty);
  }

  takeLabel(label: Descriptor | null): void {
    destroy(this.label);
    this.label = label;
    this.attributes = (this.attributes & ~FieldAttribute.labelUnspecified) | FieldAttribute.overridesLabel;
  }

  setLabelL(label: string): void {
    this.takeLabel(newHeapDescriptorL(this.guest, Des16, label));
  }

  release(): void {
    [this.contentType, this.label, this.storageObject && this.storage].forEach(destroy);
  }
}

/** The first line of a text field, as a list would show it. */
export function shortText({ value }: ContactField): string {
  return typeof value === 'string' ? value.split(/[\r\n]/, 1)[0].slice(0, SHORT_TEXT_LENGTH) : '';
}

export function withFlag(flags: number, flag: number, isSet: boolean | number): number {
  return isSet ? flags | flag : flags & ~flag;
}

function newEmptyL(guest: Guest, storageType: number, { types, mapping }: ContentType): ItemField {
  const value = STORAGE_TYPES[storageType]?.empty;
  if (value === undefined) throw contactsPanic('invalidStorageType', `there is no storage type ${storageType}`);
  const attributes = FieldAttribute.synchronize | FieldAttribute.overridesLabel | FieldAttribute.labelUnspecified;
  return ItemField.newL(guest, { types, mapping, value, label: '', attributes, extendedAttributes: 0 });
}

const { method, func, declarations } = declareExports({
  CContactItemField: ItemField,
  CContentType: GuestContentType,
  EContactFieldFlags: int32,
});
export const itemFieldExports = declarations;

for (const [name, finish] of [
  ['NewL', (field: ItemField): ItemField => field],
  ['NewLC', pushed<ItemField>],
] as const) {
  func(`CContactItemField::${name}(unsigned int)`, (storage, guest) =>
    finish(newEmptyL(guest, storage, { types: [], mapping: 0 })),
  );
  func(`CContactItemField::${name}(unsigned int, TUid)`, (storage, type, guest) =>
    finish(newEmptyL(guest, storage, { types: [type], mapping: 0 })),
  );
  func(`CContactItemField::${name}(unsigned int, CContentType const&)`, (storage, content, guest) =>
    finish(newEmptyL(guest, storage, content)),
  );
  func(`CContactItemField::${name}(CContactItemField const&)`, (other, guest) =>
    finish(ItemField.newL(guest, other.read())),
  );
}

method('CContactItemField::~CContactItemField()', (field) => field.release());
method('CContactItemField::ContentType() const', (field) => field.content);
method('CContactItemField::AddFieldTypeL(TUid)', (field, type) => field.content.addL(type));
method('CContactItemField::RemoveFieldType(TUid)', (field, type) => field.content.remove(type));
method('CContactItemField::SetMapping(TUid)', (field, mapping) => void (field.content.mapping = mapping));
method('CContactItemField::IsTemplateLabelField() const', (field) => hasType(field.content, FieldType.templateLabel));

method('CContactItemField::StorageType() const', (field) => field.storageType);
method('CContactItemField::Storage() const', (field) => field.storage);
method('CContactItemField::TextStorage() const', (field) => field.storageAs('text'));
method('CContactItemField::StoreStorage() const', (field) => field.storageAs('binary'));
method('CContactItemField::AgentStorage() const', (field) => field.storageAs('agent'));
method('CContactItemField::DateTimeStorage() const', (field) => field.storageAs('date'));
method('CContactItemField::ResetStore()', (field) => field.clear());

method('CContactItemField::GetFieldText(TDes16&) const', (field, text) => {
  if (typeof field.storage.value === 'string') text.setText(shortText(field.read()));
});

method('CContactItemField::Id() const', (field) => field.id);
method('CContactItemField::SetId(int)', (field, id) => void (field.id = id));
method('CContactItemField::Label() const -> TPtrC16', (field) => spanOf(field.label));
method('CContactItemField::SetLabel(HBufC16*)', (field, label) => field.takeLabel(label));
method('CContactItemField::SetLabelL(TDesC16 const&)', (field, label) => field.setLabelL(label.text));

func('CContactItemField::IsValidLabel(TDesC16 const&, int&)', ({ text }, position) => {
  position.value = Array.from('[]=:.,', (character) => text.indexOf(character)).find((index) => index >= 0) ?? -1;
  return position.value < 0;
});

for (const [setter, flag] of [
  ['SetHidden', FieldAttribute.hidden],
  ['SetReadOnly', FieldAttribute.readOnly],
  ['SetSynchronize', FieldAttribute.synchronize],
  ['SetDisabled', FieldAttribute.disabled],
  ['SetUserAddedField', FieldAttribute.userAdded],
  ['SetTemplateField', FieldAttribute.template],
] as const) {
  method(
    `CContactItemField::${setter}(int)`,
    (field, isSet) => void (field.attributes = withFlag(field.attributes, flag, isSet)),
  );
}

for (const [setter, flag] of [
  ['SetPrivate', ExtendedAttribute.private],
  ['SetSpeedDial', ExtendedAttribute.speedDial],
] as const) {
  method(`CContactItemField::${setter}(int)`, (field, isSet) => {
    field.extendedAttributes = withFlag(field.extendedAttributes, flag, isSet);
  });
}

method('CContactItemField::UserFlags() const', (field) => (field.attributes >> USER_FLAGS_SHIFT) & USER_FLAGS_MASK);

method('CContactItemField::SetUserFlags(unsigned int)', (field, flags) => {
  field.attributes =
    (field.attributes & ~(USER_FLAGS_MASK << USER_FLAGS_SHIFT)) | ((flags & USER_FLAGS_MASK) << USER_FLAGS_SHIFT);
});

method('CContactItemField::SetCustomFilterable(EContactFieldFlags)', (field, flag) => {
  if (FILTER_FLAGS.includes(flag)) field.extendedAttributes |= flag >> FILTER_FLAG_SHIFT;
});

method('CContactItemField::HasCustomFilter(EContactFieldFlags&) const', (field, result) => {
  const flag = FILTER_FLAGS.find((each) => field.extendedAttributes & (each >> FILTER_FLAG_SHIFT));
  if (flag !== undefined) result.value = flag;
  return flag !== undefined;
});
