// CPbkContactItem: a contact with its fields in the phonebook's order.
import {
  CBase,
  declareExports,
  Des16,
  type Descriptor,
  type Guest,
  newHeapDescriptorL,
  pointerTo,
  type Ref,
} from '../../abi/index.js';
import { baseLetters } from '../../formats/unicode.js';
import { KErrNotFound, KErrNotSupported } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { isFull } from '../../services/contacts/contact.js';
import { dialledDigits } from '../../services/contacts/phone-numbers.js';
import { FieldType } from '../../services/contacts/uids.js';
import { IdArray } from '../cntmodel/id-array.js';
import { ItemField } from '../cntmodel/item-field.js';
import { GroupMember, Item } from '../cntmodel/item.js';
import { constructedL, pushed } from '../cntmodel/ownership.js';
import { WordArray } from '../cntmodel/word-array.js';
import { FieldInfo, FieldsInfo } from './field-info.js';
import { type Purpose, serves } from './field-traits.js';
import { DEFAULT_USES, DEFAULTS, displayText, isSameValue, PbkField } from './item-field.js';
import { titleOf, UNNAMED } from './titles.js';

const NO_ICON = -1;

export class PbkItem extends CBase.extend('CPbkContactItem', {
  ownedItem: ['iItem', pointerTo(() => Item)],
  array: ['iFields', WordArray],
}) {
  /** Takes ownership of the item unless it leaves. */
  static newL(guest: Guest, item: Item, infos: FieldsInfo): PbkItem {
    const self = guest.createL(PbkItem);
    self.array.constructEmbedded(guest.layoutOf(PbkField).size);
    return constructedL(self, () => {
      self.listFieldsL(item, infos);
      self.ownedItem = item;
    });
  }

  get item(): Item {
    return this.ownedItem!;
  }

  get fields(): PbkField[] {
    return Array.from({ length: this.array.count }, (_, index) => this.fieldAt(index));
  }

  get title(): string {
    return titleOf(this.guest.kernel, this.item.read());
  }

  fieldAt(index: number): PbkField {
    return new PbkField(this.guest, this.array.at(index));
  }

  /** Fields of kinds that the phonebook does not know stay in the item, unlisted. */
  listFieldsL(item: Item, infos: FieldsInfo): void {
    this.array.reset();
    for (const field of item.fields.fields) {
      const info = infos.matching(field.content);
      if (info) this.listL(field, info);
    }
  }

  addFieldL(info: FieldInfo): PbkField {
    const { fields } = this.item;
    const field = constructedL(info.createFieldL(), (made) => fields.insertL(fields.list.count, made));
    return this.listL(field, info);
  }

  canAccept({ traits }: FieldInfo): boolean {
    const same = this.fields.filter((field) => field.traits === traits);
    return traits.repeats || same.length === 0 || same.some(({ value }) => !isFull(value));
  }

  /** An empty field of that kind, new if need be; or null if the contact may have no more of them. */
  unusedFieldL(info: FieldInfo): PbkField | null {
    const empty = this.fields.find(({ traits, value }) => traits === info.traits && !isFull(value));
    return empty ?? (this.canAccept(info) ? this.addFieldL(info) : null);
  }

  removeField(index: number): void {
    const { fields } = this.item;
    fields.remove(fields.list.words.indexOf(this.fieldAt(index).field.address));
    this.array.delete(index);
  }

  indexOf(field: ItemField): number {
    return this.fields.findIndex((each) => each.field.address === field.address);
  }

  marked(mark: number, purpose: Purpose): PbkField | null {
    return this.fields.find((field) => field.isMarked(mark, purpose)) ?? null;
  }

  /** Null only takes the mark away. */
  moveMarkL(mark: number, purpose: Purpose, target: PbkField | null): void {
    if (target && this.indexOf(target.field) < 0) throw new Leave(KErrNotFound);
    if (target && !serves(target.traits, purpose)) throw new Leave(KErrNotSupported);
    this.marked(mark, purpose)?.field.content.remove(mark);
    target?.field.content.addL(mark);
  }

  /** Searches from `index` if there is one, and leaves the result there. */
  find(index: Ref<number> | null, matches: (field: PbkField) => boolean): PbkField | null {
    const start = index?.value ?? 0;
    const found = this.fields.findIndex((field, position) => position >= start && matches(field));
    if (index) index.value = found;
    return found < 0 ? null : this.fieldAt(found);
  }

  private listL(field: ItemField, info: FieldInfo): PbkField {
    const index = this.fields.findLastIndex(({ traits }) => traits.order <= info.traits.order) + 1;
    this.array.insertWordsL(index, [0, field.address, info.address]);
    const listed = this.fieldAt(index);
    this.guest.runtime.classes.installVtables(PbkField.className, listed.address);
    return listed;
  }
}

/** An `HBufC` for the caller, or null for no text. */
export function titleBufferL(guest: Guest, title: string): Descriptor | null {
  return title === '' ? null : newHeapDescriptorL(guest, Des16, title);
}

const { method, func, declarations } = declareExports({
  CPbkContactItem: PbkItem,
  CPbkFieldInfo: FieldInfo,
  CPbkFieldsInfo: FieldsInfo,
  CContactItem: Item,
  CContactItemField: ItemField,
  TPbkContactItemField: PbkField,
});
export const pbkItemExports = declarations;

func(
  'CPbkContactItem::NewL(CContactItem*, CPbkFieldsInfo const&, MPbkContactNameFormat&)',
  (item, infos, _format, guest) => PbkItem.newL(guest, item ?? new Item(guest, 0), infos),
);

method('CPbkContactItem::~CPbkContactItem()', (self, guest) => {
  self.array.release();
  return guest.delete(self.ownedItem);
});

method('CPbkContactItem::Id() const', ({ item }) => item.id);
method('CPbkContactItem::Type() const', ({ item }) => item.type);
method('CPbkContactItem::ContactItem()', ({ item }) => item);
method('CPbkContactItem::ContactItem() const', ({ item }) => item);
method('CPbkContactItem::GroupsJoinedLC() const', ({ item }, guest) =>
  pushed(IdArray.newL(guest, item.as(GroupMember).groups?.ids)),
);
method('CPbkContactItem::GetContactTitleL() const', ({ title }, guest) => titleBufferL(guest, title || UNNAMED));
method('CPbkContactItem::GetContactTitleOrNullL() const', ({ title }, guest) => titleBufferL(guest, title));
method(
  'CPbkContactItem::ContactIconIdL() const',
  (self) => self.marked(...DEFAULTS.PhoneNumber)?.traits.icon ?? NO_ICON,
);

method('CPbkContactItem::CardFields() const', (self) => self.array);
method('CPbkContactItem::PbkFieldCount() const', (self) => self.array.count);
method('CPbkContactItem::PbkFieldAt(int)', (self, index) => self.fieldAt(index));
method('CPbkContactItem::PbkFieldAt(int) const', (self, index) => self.fieldAt(index));
method('CPbkContactItem::AddFieldL(CPbkFieldInfo&)', (self, info) => self.addFieldL(info));
method('CPbkContactItem::AddOrReturnUnusedFieldL(CPbkFieldInfo&)', (self, info) => self.unusedFieldL(info));
method('CPbkContactItem::CanAcceptDataOfType(CPbkFieldInfo&) const', (self, info) => self.canAccept(info));
method('CPbkContactItem::RemoveField(int)', (self, index) => self.removeField(index));
method('CPbkContactItem::UpdateFieldSetL(CPbkFieldsInfo const&)', (self, infos) => self.listFieldsL(self.item, infos));

method('CPbkContactItem::FindField(int) const', (self, id) => self.find(null, ({ traits }) => traits.id === id));
method('CPbkContactItem::FindField(int, int&) const', (self, id, index) =>
  self.find(index, ({ traits }) => traits.id === id),
);
method('CPbkContactItem::FindField(CPbkFieldInfo const&) const', (self, info) =>
  self.find(null, ({ traits }) => traits === info.traits),
);
method('CPbkContactItem::FindField(CPbkFieldInfo const&, int&) const', (self, info, index) =>
  self.find(index, ({ traits }) => traits === info.traits),
);
method('CPbkContactItem::FindFieldIndex(TPbkContactItemField const&) const', (self, { field }) => self.indexOf(field));
method('CPbkContactItem::FindContactItemFieldIndex(CContactItemField const&) const', (self, field) =>
  self.indexOf(field),
);
method(
  'CPbkContactItem::FindSameField(TPbkContactItemField const&) const',
  (self, { field }) => self.fields[self.indexOf(field)] ?? null,
);

method('CPbkContactItem::FindNextFieldWithText(TDesC16 const&, int&) const', (self, { text }, index) =>
  self.find(index, ({ value }) => typeof value === 'string' && baseLetters(value).includes(baseLetters(text))),
);

// With no count of digits, all of the shorter number must match.
method(
  'CPbkContactItem::FindNextFieldWithPhoneNumber(TDesC16 const&, int, int&) const',
  (self, { text }, digits, index) =>
    self.find(index, ({ traits, value }) => {
      const [own, wanted] = [displayText(value), text].map(dialledDigits);
      const compared = digits > 0 ? digits : Math.min(own.length, wanted.length);
      return serves(traits, 'number') && own !== '' && own.slice(-compared) === wanted.slice(-compared);
    }),
);

for (const [name, mark, purpose] of [
  ...DEFAULT_USES.map((use) => [`Default${use}`, ...DEFAULTS[use]] as const),
  ['VoiceTag', FieldType.voiceDial, 'number'] as const,
]) {
  method(`CPbkContactItem::${name}Field() const`, (self: PbkItem) => self.marked(mark, purpose));
  method(`CPbkContactItem::Set${name}FieldL(TPbkContactItemField*)`, (self: PbkItem, field: PbkField | null) =>
    self.moveMarkL(mark, purpose, field),
  );
  method(`CPbkContactItem::Remove${name}Field()`, (self: PbkItem) => self.moveMarkL(mark, purpose, null));
}

func('operator==(CPbkContactItem const&, CPbkContactItem const&)', (one, other) => {
  const [first, second] = [one, other].map(({ fields }) => fields.filter(({ value }) => isFull(value)));
  return first.length === second.length && first.every((field, index) => isSameValue(field, second[index]));
});
