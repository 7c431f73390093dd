// CContactItem and its kinds: cards, the own card, groups and templates.
import {
  CBase,
  declareExports,
  Des16,
  type Guest,
  HostState,
  int32,
  newHeapDescriptorL,
  pointerTo,
  type Span,
  TTime,
  uint32,
  type ViewClass,
} from '../../abi/index.js';
import { KErrNotFound, KErrNotSupported } from '../../kernel/errors.js';
import { Leave, leaveIfError } from '../../kernel/failures.js';
import {
  type ContactDraft,
  type ContactField,
  type ContactItem,
  hasType,
  ItemAttribute,
  NO_CONTACT,
} from '../../services/contacts/contact.js';
import { FieldType, ItemType } from '../../services/contacts/uids.js';
import { FieldSet } from './field-set.js';
import { spanOf, TextStorage } from './field-storage.js';
import { IdArray } from './id-array.js';
import { ItemField, withFlag } from './item-field.js';
import { constructedL, destroy, pushed } from './ownership.js';

const typeOf = new HostState<number>('CContactItem');

export class Item extends CBase.extend('CContactItem', {
  fieldSet: ['iFieldSet', pointerTo(() => FieldSet)],
  attributes: ['iAttributes', uint32],
  id: ['iId', int32],
  templateId: ['iTemplateRefId', int32],
  modified: ['iLastModified', TTime],
  created: ['iCreationDate', TTime],
  accessCount: ['iAccessCount', uint32],
  guid: ['iGuid', pointerTo(() => Des16)],
}) {
  /** One that is in no database yet. */
  static newL(guest: Guest, type: number, fields: readonly ContactField[] = []): Item {
    const view = VIEWS_BY_TYPE.get(type);
    if (view === undefined) throw new Leave(KErrNotSupported);
    return constructedL(guest.createL(view), (item) => {
      typeOf.set(item, type);
      item.templateId = NO_CONTACT;
      item.fieldSet = FieldSet.newL(guest, fields);
    });
  }

  get type(): number {
    return typeOf.of(this);
  }

  get fields(): FieldSet {
    return this.fieldSet!;
  }

  read(): ContactDraft {
    const { type, templateId, attributes, accessCount } = this;
    return { type, templateId, attributes, accessCount, guid: this.guid?.text, fields: this.fields.read() };
  }

  /** Takes on everything of a stored item but its fields. */
  identifyL({ id, templateId, attributes, accessCount, created, modified, guid }: ContactItem): void {
    Object.assign(this, { id, templateId, attributes, accessCount, created, modified });
    this.setGuidL(guid);
  }

  setGuidL(text: string): void {
    const guid = newHeapDescriptorL(this.guest, Des16, text);
    destroy(this.guid);
    this.guid = guid;
  }

  /** The storage of a group's or a template's name. */
  labelL(): TextStorage {
    return this.fields.at(leaveIfError(this.fields.find(FieldType.templateLabel))).storage.as(TextStorage);
  }
}

export class GroupMember extends Item.extend('CContactItemPlusGroup', {
  groups: ['iGroups', pointerTo(() => IdArray)],
}) {}
export class Group extends GroupMember.extend('CContactGroup', { members: ['iItems', pointerTo(() => IdArray)] }) {}

const CLASSES = {
  CContactCard: [ItemType.card, GroupMember.extend('CContactCard')],
  CContactOwnCard: [ItemType.ownCard, GroupMember.extend('CContactOwnCard')],
  CContactTemplate: [ItemType.systemTemplate, Item.extend('CContactTemplate')],
  CContactCardTemplate: [ItemType.cardTemplate, Item.extend('CContactCardTemplate')],
  CContactGroup: [ItemType.group, Group],
} as const;
const VIEWS_BY_TYPE = new Map<number, ViewClass<Item>>(Object.values(CLASSES));

export function fieldsOfTemplate(fields: readonly ContactField[]): ContactField[] {
  return fields.filter((field) => !hasType(field, FieldType.templateLabel));
}

/** A card remembers the template that it was made from, and is filled out with its fields whenever it is read. */
function newFromL(guest: Guest, type: number, template: Item | null): Item {
  const item = Item.newL(guest, type, fieldsOfTemplate(template?.fields.read() ?? []));
  const remembers = type === ItemType.card || type === ItemType.systemTemplate;
  if (remembers && template?.templateId === NO_CONTACT) item.templateId = template.id;
  return item;
}

const { method, func, declarations } = declareExports({
  CContactItem: Item,
  CContactItemPlusGroup: GroupMember,
  CContactCard: GroupMember,
  CContactOwnCard: GroupMember,
  CContactGroup: Group,
  CContactTemplate: Item,
  CContactCardTemplate: Item,
  CContactItemField: ItemField,
  CContactItemFieldSet: FieldSet,
});
export const itemExports = declarations;

for (const name of [
  'CContactCard',
  'CContactOwnCard',
  'CContactTemplate',
  'CContactCardTemplate',
  'CContactGroup',
] as const) {
  const [type] = CLASSES[name];
  func(`${name}::NewL()`, (guest: Guest) => Item.newL(guest, type));
  func(`${name}::NewLC()`, (guest: Guest) => pushed(Item.newL(guest, type)));
  method(`${name}::Type() const`, () => type);
  if (name === 'CContactGroup') continue;
  func(`${name}::NewL(CContactItem const*)`, (template: Item | null, guest: Guest) => newFromL(guest, type, template));
  func(`${name}::NewLC(CContactItem const*)`, (template: Item | null, guest: Guest) =>
    pushed(newFromL(guest, type, template)),
  );
}

func('CContactItem::NewLC(TUid)', (type, guest) => pushed(Item.newL(guest, type)));
method('CContactItem::~CContactItem()', (item) => [item.fieldSet, item.guid].forEach(destroy));
method('CContactItemPlusGroup::~CContactItemPlusGroup()', (item) => destroy(item.groups));
method('CContactGroup::~CContactGroup()', (group) => destroy(group.members));
// These are exported, so they must be declared, but their bases do all the work.
method('CContactCard::~CContactCard()', () => {});
method('CContactOwnCard::~CContactOwnCard()', () => {});

method('CContactItem::Id() const', (item) => item.id);
method('CContactItem::SetId(long)', (item, id) => void (item.id = id));
method('CContactItem::TemplateRefId() const', (item) => item.templateId);
method('CContactItem::SetTemplateRefId(long)', (item, id) => void (item.templateId = id));
method('CContactItem::LastModified() const -> TTime', (item) => item.modified);
method('CContactItem::SetLastModified(TTime const&)', (item, time) => void (item.modified = time));
method('CContactItem::SetCreationDate(TTime const&)', (item, time) => void (item.created = time));
method('CContactItem::SetAccessCount(unsigned long)', (item, count) => void (item.accessCount = count));
method('CContactItem::Attributes() const', (item) => item.attributes);
method('CContactItem::SetAttributes(unsigned long)', (item, attributes) => void (item.attributes = attributes));
method('CContactItem::UidStringL(long long) const -> TPtrC16', (item) => spanOf(item.guid));
method('CContactItem::SetUidStringL(TDesC16&)', (item, guid) => item.setGuidL(guid.text));

for (const [getter, setter, flag] of [
  ['CContactItem::IsHidden()', 'CContactItem::SetHidden(int)', ItemAttribute.hidden],
  ['CContactItem::IsSystem()', 'CContactItem::SetSystem(int)', ItemAttribute.system],
  ['CContactItem::IsDeleted() const', 'CContactItem::SetDeleted(int)', ItemAttribute.deleted],
  ['CContactGroup::IsSystem() const', 'CContactGroup::SetSystem(int)', ItemAttribute.system],
] as const) {
  method(getter, (item: Item) => (item.attributes & flag) !== 0);
  method(setter, (item: Item, isSet: number) => void (item.attributes = withFlag(item.attributes, flag, isSet)));
}

method('CContactItem::CardFields() const', (item) => item.fields);
method('CContactItem::AddFieldL(CContactItemField&)', ({ fields }, field) => fields.insertL(fields.list.count, field));
method('CContactItem::InsertFieldL(CContactItemField&, int)', ({ fields }, field, index) =>
  fields.insertL(index, field),
);
method('CContactItem::RemoveField(int)', ({ fields }, index) => fields.remove(index));

method('CContactItem::UpdateFieldSet(CContactItemFieldSet*)', (item, fields) => {
  destroy(item.fieldSet);
  item.fieldSet = fields;
});

method('CContactItemPlusGroup::GroupsJoined() const', (item) => item.groups);

for (const name of ['CContactItemPlusGroup', 'CContactCard', 'CContactOwnCard', 'CContactGroup'] as const) {
  method(`${name}::GroupsJoinedLC() const`, (item: GroupMember) => pushed(IdArray.newL(item.guest, item.groups?.ids)));
}

method('CContactGroup::ItemsContained() const', (group) => group.members);
method('CContactGroup::ItemsContainedLC() const', (group, guest) => pushed(IdArray.newL(guest, group.members?.ids)));
method('CContactGroup::ContainsItem(long)', (group, id) => group.members?.ids.includes(id) ?? false);

for (const [name, what] of [
  ['CContactGroup', 'Group'],
  ['CContactCardTemplate', 'Template'],
] as const) {
  method(`${name}::HasItemLabelField()`, (item: Item) => item.fields.find(FieldType.templateLabel) !== KErrNotFound);
  method(`${name}::Get${what}LabelL() -> TPtrC16`, (item: Item): Span => spanOf(item.labelL().text));
  method(`${name}::Set${what}LabelL(TDesC16 const&)`, (item: Item, label: Des16) => item.labelL().storeL(label.text));
}
