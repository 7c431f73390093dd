// TPbkContactItemField: a field of the contact model, paired with what the phonebook knows of its kind.
import { declareExports, GuestObject, pointerTo } from '../../abi/index.js';
import { NULL_TIME, toCalendar } from '../../formats/symbian-time.js';
import { KErrNotSupported, KErrOverflow } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { FieldAttribute, type FieldValue, hasType, isFull, isSpeedDialType } from '../../services/contacts/contact.js';
import { FieldType, Qualifier } from '../../services/contacts/uids.js';
import { spanOf, TextStorage } from '../cntmodel/field-storage.js';
import { ItemField, withFlag } from '../cntmodel/item-field.js';
import { constructedL } from '../cntmodel/ownership.js';
import { WordArray } from '../cntmodel/word-array.js';
import { FieldInfo } from './field-info.js';
import { type FieldTraits, type Purpose, serves } from './field-traits.js';

/** For each use, the type that marks a contact's default field, and the fields that can be it. */
export const DEFAULTS = {
  PhoneNumber: [Qualifier.PREF, 'number'],
  Email: [Qualifier.PREF, 'email'],
  Sms: [0x101f4cf1, 'number'],
  Mms: [0x101f4cf2, 'mms'],
  VideoNumber: [0x101f85a6, 'number'],
  EmailOverSms: [0x101f85a7, 'emailOverSms'],
  Poc: [0x101f8842, 'poc'],
  Voip: [0x101f8863, 'voip'],
} as const satisfies Record<string, readonly [mark: number, purpose: Purpose]>;

export type DefaultUse = keyof typeof DEFAULTS;
export const DEFAULT_USES = Object.keys(DEFAULTS) as DefaultUse[];

export class PbkField extends GuestObject.extend('TPbkContactItemField', {
  itemField: ['iField', pointerTo(() => ItemField)],
  fieldInfo: ['iFieldInfo', pointerTo(() => FieldInfo)],
}) {
  /** An empty one holds null pointers, and using it is the bad access that it would be on a phone. */
  get field(): ItemField {
    return this.itemField ?? new ItemField(this.guest, 0);
  }

  get traits(): FieldTraits {
    return (this.fieldInfo ?? new FieldInfo(this.guest, 0)).traits;
  }

  get value(): FieldValue {
    return this.field.storage.value;
  }

  isMarked(mark: number, purpose: Purpose): boolean {
    return serves(this.traits, purpose) && hasType(this.field.content, mark);
  }
}

/** As the phone shows it. */
export function displayText(value: FieldValue): string {
  if (typeof value !== 'bigint') return typeof value === 'string' ? value : '';
  if (value === NULL_TIME) return '';
  const { day, month, year } = toCalendar(value);
  return [day, month, year].map((part) => String(part).padStart(2, '0')).join('/');
}

function setBoth(self: PbkField, itemField: ItemField | null, fieldInfo: FieldInfo | null): void {
  Object.assign(self, { itemField, fieldInfo });
}

export function isSameValue(one: PbkField, other: PbkField): boolean {
  const [first, second] = [one, other].map(({ field }) => field.read());
  return one.traits === other.traits && first.label === second.label && String(first.value) === String(second.value);
}

const { method, func, declarations } = declareExports({
  TPbkContactItemField: PbkField,
  CContactItemField: ItemField,
  CPbkFieldInfo: FieldInfo,
});
export const pbkFieldExports = declarations;

method('TPbkContactItemField::TPbkContactItemField()', (self) => setBoth(self, null, null));
method('TPbkContactItemField::TPbkContactItemField(CContactItemField*, CPbkFieldInfo*)', setBoth);
method('TPbkContactItemField::Set(CContactItemField*, CPbkFieldInfo*)', setBoth);
func('operator==(TPbkContactItemField const&, TPbkContactItemField const&)', isSameValue);

for (const name of [
  'ItemField() const',
  'ContactItemField()',
  'ContactItemField() const',
  'UniqueFieldIdentity() const',
] as const) {
  method(`TPbkContactItemField::${name}`, (self: PbkField) => self.itemField);
}

for (const [type, text, time] of [
  ['StorageType', 'Text', 'Time'],
  ['PbkFieldType', 'PbkFieldText', 'PbkFieldTime'],
] as const) {
  method(`TPbkContactItemField::${type}() const`, ({ field }) => field.storageType);
  method(`TPbkContactItemField::${text}() const -> TPtrC16`, ({ field }) =>
    spanOf(field.storageAs('text').as(TextStorage).text),
  );
  method(`TPbkContactItemField::${time}() const -> TTime`, ({ field }) => field.storageAs('date').value as bigint);
}

method('TPbkContactItemField::FieldInfo() const', (self) => self.fieldInfo);
method('TPbkContactItemField::PbkFieldId() const', ({ traits }) => traits.id);
method('TPbkContactItemField::IconId() const', ({ traits }) => traits.icon);
method('TPbkContactItemField::TextStorage() const', ({ field }) => field.storageAs('text'));
method('TPbkContactItemField::DateTimeStorage() const', ({ field }) => field.storageAs('date'));
method('TPbkContactItemField::Label() const -> TPtrC16', ({ field }) => spanOf(field.label));
method('TPbkContactItemField::SetLabelL(TDesC16 const&)', ({ field }, label) => field.setLabelL(label.text));
method('TPbkContactItemField::IsHidden() const', ({ field }) => field.attributes & FieldAttribute.hidden);
method(
  'TPbkContactItemField::SetHidden(int)',
  ({ field }, isHidden) => void (field.attributes = withFlag(field.attributes, FieldAttribute.hidden, isHidden)),
);
method('TPbkContactItemField::IsEmpty() const', ({ value }) => !isFull(value));
method(
  'TPbkContactItemField::IsEmptyOrAllSpaces() const',
  ({ value }) => !isFull(typeof value === 'string' ? value.trim() : value),
);
method(
  'TPbkContactItemField::IsSame(TPbkContactItemField const&) const',
  (self, other) => self.field.address === other.field.address,
);
method(
  'TPbkContactItemField::Compare(TPbkContactItemField const&) const',
  (self, other) => self.traits.order - other.traits.order,
);

method('TPbkContactItemField::GetTextL(TDes16&) const', ({ value }, result) => {
  const text = displayText(value);
  result.setText(text.slice(0, result.maxLength));
  if (typeof value !== 'string' && typeof value !== 'bigint') throw new Leave(KErrNotSupported);
  if (text.length > result.maxLength) throw new Leave(KErrOverflow);
});

for (const use of DEFAULT_USES) {
  const [mark, purpose] = DEFAULTS[use];
  method(`TPbkContactItemField::Default${use}Field() const`, (self: PbkField) => self.isMarked(mark, purpose));
}

// With no speed dial, there is no array.
method('TPbkContactItemField::SpeedDialIndexesL() const', ({ field }, guest) => {
  const positions = field.content.types.filter(isSpeedDialType).map((type) => type - FieldType.speedDialOne + 1);
  return positions.length === 0 ? null : constructedL(WordArray.newL(guest), (array) => array.appendWordsL(positions));
});
