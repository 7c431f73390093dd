// CContactDatabase: groups, card templates, the own card, speed dials and the current item.
import { declareExports, type Descriptor, trap } from '../../abi/index.js';
import { KErrArgument, KErrNotSupported } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import {
  type ContactField,
  ExtendedAttribute,
  FieldAttribute,
  isFull,
  isPerson,
  labelField,
  NO_CONTACT,
  SYSTEM_TEMPLATE_ID,
} from '../../services/contacts/contact.js';
import { isSpeedDialPosition, speedDialOf, speedDialType } from '../../services/contacts/session.js';
import { ItemType } from '../../services/contacts/uids.js';
import { Database } from './database.js';
import { STORAGE_TYPES, storageTypeOf } from './field-storage.js';
import { IdArray } from './id-array.js';
import { fieldsOfTemplate, Group, GroupMember, Item } from './item.js';
import { pushed } from './ownership.js';
import { contactsPanic } from './panics.js';

const LONGEST_SPEED_DIAL = 64;

export function createGroupL(database: Database, name: string): Item {
  return database.readL(database.changeL((session) => session.addGroup(name)).id);
}

export function setMemberL(database: Database, id: number, groupId: number, isMember: boolean): void {
  database.changeL((session) => session.setMember(id, groupId, isMember));
}

/** The app's two objects are brought up to date as well. */
function setMemberObjectL(database: Database, item: Item, group: Item, isMember: boolean): void {
  setMemberL(database, item.id, group.id, isMember);
  const { stored, guest } = database;
  (group.as(Group).members ??= IdArray.newL(guest)).replaceL(stored.membersOf(group.id));
  if (item.type !== ItemType.cardTemplate)
    (item.as(GroupMember).groups ??= IdArray.newL(guest)).replaceL(stored.groupsOf(item.id));
}

function createTemplateL(database: Database, name: string, source?: Item | null): Item {
  const model = source?.fields.read() ?? database.stored.item(SYSTEM_TEMPLATE_ID).fields;
  const blank = (field: ContactField): ContactField => ({
    ...field,
    value: STORAGE_TYPES[storageTypeOf(field.value)].empty,
  });
  const fields = [labelField(name, 'Template Label'), ...fieldsOfTemplate(model).map(blank)];
  return database.readL(database.changeL((session) => session.add({ type: ItemType.cardTemplate, fields })).id);
}

function createOwnCardL(database: Database): Item {
  return database.readL(
    database.changeL((session) => {
      const { id } = session.add({ fields: [], templateId: SYSTEM_TEMPLATE_ID });
      session.setOwnCard(id);
      return id;
    }),
  );
}

function checkedPosition(position: number): number {
  if (!isSpeedDialPosition(position))
    throw contactsPanic('invalidSpeedDialIndex', `there is no speed dial ${position}`);
  return position;
}

/** The item must be open. It is stored as it stands, and stays open. */
export function setSpeedDialL(database: Database, item: Item, index: number, position: number): void {
  const type = speedDialType(checkedPosition(position));
  const { fields } = item;
  if (fields.list.count === 0) throw new Leave(KErrArgument);
  const field = fields.at(index);
  if (typeof field.storage.value !== 'string' || !isFull(field.storage.value)) throw new Leave(KErrArgument);
  // The database holds no empty fields, so its indexes differ from the app's.
  const storedIndex = fields
    .read()
    .slice(0, index)
    .filter(({ value }) => isFull(value)).length;
  database.changeL((session) => session.setSpeedDial(position, item.id, storedIndex));
  for (const other of fields.fields) other.content.remove(type);
  field.content.addL(type);
  field.attributes |= FieldAttribute.userAdded;
  field.extendedAttributes |= ExtendedAttribute.speedDial;
}

export function getSpeedDialL({ stored }: Database, position: number, number: Descriptor): number {
  const speedDial = speedDialOf(stored, checkedPosition(position));
  number.setText(speedDial?.number.slice(0, LONGEST_SPEED_DIAL) ?? '');
  return speedDial?.item.id ?? NO_CONTACT;
}

export function removeSpeedDialL(database: Database, id: number, position: number): void {
  database.changeL((session) => {
    if (session.database.preferences.speedDials[checkedPosition(position)] === id) session.removeSpeedDial(position);
  });
}

const { method, declarations } = declareExports({ CContactDatabase: Database, CContactItem: Item });
export const databaseGroupExports = declarations;

for (const [suffix, finish] of [
  ['L', (item: Item): Item => item],
  ['LC', pushed<Item>],
] as const) {
  method(`CContactDatabase::CreateContactGroup${suffix}(int)`, (database) => finish(createGroupL(database, '')));
  method(`CContactDatabase::CreateContactGroup${suffix}(TDesC16 const&, int)`, (database, name) =>
    finish(createGroupL(database, name.text)),
  );
  method(`CContactDatabase::CreateContactCardTemplate${suffix}(TDesC16 const&, int)`, (database, name) =>
    finish(createTemplateL(database, name.text)),
  );
  method(
    `CContactDatabase::CreateContactCardTemplate${suffix}(CContactItem const*, TDesC16 const&, int)`,
    (database, source, name) => finish(createTemplateL(database, name.text, source)),
  );
  method(`CContactDatabase::CreateOwnCard${suffix}()`, (database) => finish(createOwnCardL(database)));
}

method('CContactDatabase::AddContactToGroupL(long, long)', (database, id, groupId) =>
  setMemberL(database, id, groupId, true),
);
method('CContactDatabase::AddContactToGroupL(long, long, int)', (database, id, groupId) =>
  setMemberL(database, id, groupId, true),
);
method('CContactDatabase::AddContactToGroupL(CContactItem&, CContactItem&)', (database, item, group) =>
  setMemberObjectL(database, item, group, true),
);
method('CContactDatabase::RemoveContactFromGroupL(long, long)', (database, id, groupId) =>
  setMemberL(database, id, groupId, false),
);
method('CContactDatabase::RemoveContactFromGroupL(CContactItem&, CContactItem&)', (database, item, group) =>
  setMemberObjectL(database, item, group, false),
);

for (const [signature, list] of [
  ['CContactDatabase::GetGroupIdListL() const', 'groupIds'],
  ['CContactDatabase::GetCardTemplateIdListL() const', 'templateIds'],
] as const) {
  method(signature, (database, guest) => {
    database.refreshL();
    return IdArray.newL(guest, database[list]?.ids);
  });
}

method('CContactDatabase::UnfiledContactsL()', (database, guest) => {
  const { stored } = database;
  return IdArray.newL(
    guest,
    database.scan(stored.items(), (item) => isPerson(item) && stored.groupsOf(item.id).length === 0),
  );
});

method('CContactDatabase::OwnCardId() const', ({ connection }) => connection.session.database.preferences.ownCardId);
method('CContactDatabase::SetOwnCardL(CContactItem const&)', (database, { id }) =>
  database.changeL((session) => session.setOwnCard(id)),
);
method(
  'CContactDatabase::PrefTemplateId() const',
  ({ connection }) => connection.session.database.preferences.preferredTemplateId,
);

method('CContactDatabase::SetPrefTemplateL(CContactItem const&)', (database, { id, type }) => {
  if (type !== ItemType.cardTemplate) throw new Leave(KErrNotSupported);
  database.changeL((session) => session.prefer({ preferredTemplateId: id }, 'preferred template changed', id));
});

method(
  'CContactDatabase::GetCurrentItem() const',
  ({ connection }) => connection.session.database.preferences.currentItemId,
);

method('CContactDatabase::SetCurrentItem(long)', function* (database, id, guest) {
  yield* trap(guest, () =>
    database.changeL((session) => session.prefer({ currentItemId: id }, 'current item changed', id)),
  );
});

method('CContactDatabase::SetFieldAsSpeedDialL(CContactItem&, int, int)', setSpeedDialL);
method('CContactDatabase::GetSpeedDialFieldL(int, TDes16&)', getSpeedDialL);
method('CContactDatabase::RemoveSpeedDialFieldL(long, int)', removeSpeedDialL);

// The phone has no SIM phonebook.
for (const name of ['ICCTemplateIdL()', 'ICCTemplateIdL(TUid)', 'PhonebookGroupIdL()'] as const) {
  method(`CContactDatabase::${name}`, () => {
    throw new Leave(KErrNotSupported);
  });
}
