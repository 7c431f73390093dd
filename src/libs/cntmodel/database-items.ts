// CContactDatabase: adding, reading, editing and deleting items, alone or in a transaction.
import { declareExports, type Descriptor, type Guest, type Task } from '../../abi/index.js';
import {
  type ContactField,
  isSameContent,
  ItemAttribute,
  SYSTEM_TEMPLATE_ID,
} from '../../services/contacts/contact.js';
import { hintMatches, hintOf } from '../../services/contacts/searching.js';
import { Database } from './database.js';
import { IdArray } from './id-array.js';
import { Item } from './item.js';
import { constructedL, destroy, pushed } from './ownership.js';
import { definedText, TextDef } from './text-definition.js';
import { ALL_FIELDS, type FieldChoice, ItemViewDef, Mode, Use, ViewDef } from './view-definitions.js';
import { WordArray } from './word-array.js';

export function addL(database: Database, item: Item): number {
  // The app's object may be one that it read, and a copy must not share the original's GUID.
  const draft = item.read();
  const isTaken = database.connection.session.database.idWithGuid(draft.guid ?? '') >= 0;
  return (item.id = database.changeL((session) => session.add(isTaken ? { ...draft, guid: undefined } : draft)).id);
}

export function commitL(database: Database, item: Item): void {
  database.changeL((session) => session.commit(item.id, item.read()));
}

/** Leaves an item on the cleanup stack that unlocks it. */
export function openLX(database: Database, id: number, choice: FieldChoice = ALL_FIELDS): Item {
  const { session } = database.connection;
  database.changeL(() => session.lock(id));
  database.guest.cleanup.pushAction(database.address, () => session.unlock(id));
  return database.readL(id, choice);
}

export function openL(database: Database, id: number, choice?: FieldChoice): Item {
  const item = openLX(database, id, choice);
  database.guest.cleanup.pop();
  return item;
}

/** A `CArrayPtr<CContactItem>` that the caller owns, with the items in it. */
export function itemArrayL(database: Database, ids: readonly number[]): WordArray {
  const { guest } = database;
  const array = WordArray.newL(guest);
  guest.cleanup.pushAction(array.address, function* (): Task {
    for (const item of array.objects(Item)) yield* guest.delete(item);
    destroy(array);
  });
  for (const id of ids) constructedL(database.readL(id), ({ address }) => array.appendWordsL([address]));
  guest.cleanup.pop();
  return array;
}

function replaceText(result: Descriptor, fields: readonly ContactField[], definition: TextDef | null): void {
  result.setText(definedText(fields, definition).slice(0, result.maxLength));
}

const { method, declarations } = declareExports({
  CContactDatabase: Database,
  CContactIdArray: IdArray,
  CContactItem: Item,
  CContactItemViewDef: ItemViewDef,
  CContactTextDef: TextDef,
  CContactViewDef: ViewDef,
});
export const databaseItemExports = declarations;

method('CContactDatabase::CountL()', (database) => database.stored.count);
method('CContactDatabase::TemplateId() const', () => SYSTEM_TEMPLATE_ID);
method('CContactDatabase::AddNewContactL(CContactItem&)', addL);
method('CContactDatabase::doAddNewContactL(CContactItem&, int, int)', addL);

method('CContactDatabase::ReadContactL(long)', (database, id) => database.readL(id));
method('CContactDatabase::ReadContactLC(long)', (database, id) => pushed(database.readL(id)));
method('CContactDatabase::ReadContactL(long, CContactItemViewDef const&)', (database, id, view) =>
  database.readL(id, view.choice),
);
method('CContactDatabase::ReadContactLC(long, CContactItemViewDef const&)', (database, id, view) =>
  pushed(database.readL(id, view.choice)),
);
method('CContactDatabase::ReadMinimalContactL(long)', (database, id) => database.readMinimalL(id));
method('CContactDatabase::ReadMinimalContactLC(long)', (database, id) => pushed(database.readMinimalL(id)));

method('CContactDatabase::ReadContactAndAgentL(long)', (database, id) => {
  const agent = database.stored.item(id).fields.find(({ value }) => typeof value === 'number');
  return itemArrayL(database, agent ? [id, Number(agent.value)] : [id]);
});

method('CContactDatabase::OpenContactL(long)', (database, id) => openL(database, id));
method('CContactDatabase::OpenContactLX(long)', (database, id) => openLX(database, id));
method('CContactDatabase::OpenContactL(long, CContactItemViewDef const&)', (database, id, view) =>
  openL(database, id, view.choice),
);
method('CContactDatabase::OpenContactLX(long, CContactItemViewDef const&)', (database, id, view) =>
  openLX(database, id, view.choice),
);
method('CContactDatabase::CloseContactL(long)', ({ connection }, id) => connection.session.unlock(id));
method('CContactDatabase::CommitContactL(CContactItem const&)', commitL);

method(
  'CContactDatabase::doCommitContactL(CContactItem const&, int, int)',
  (database, item, _inTransaction, notifies) =>
    notifies ? commitL(database, item) : database.connection.session.quietly(() => commitL(database, item)),
);

// Each field of the update replaces its counterpart. An update with no fields deletes the contact.
method('CContactDatabase::UpdateContactLC(long, CContactItem*)', (database, id, update, guest: Guest) => {
  const fields = update?.fields.read() ?? [];
  if (fields.length === 0) return database.changeL((session) => session.delete(id)) ?? null;
  const item = pushed(openLX(database, id));
  fields.forEach((field, index) =>
    item.fields.updateL(field, fields.slice(0, index + 1).filter((other) => isSameContent(field, other)).length),
  );
  commitL(database, item);
  guest.cleanup.pop(2);
  return pushed(item);
});

method('CContactDatabase::DeleteContactL(long)', (database, id) => database.changeL((session) => session.delete(id)));
method('CContactDatabase::DeleteContactsL(CContactIdArray const&)', (database, { ids }) =>
  database.changeL((session) => session.deleteAll(ids)),
);

method(
  'CContactDatabase::doDeleteContactL(long, int, int, int)',
  (database, id, _inTransaction, notifies, decrements) =>
    database.changeL((session) => {
      if (decrements) session.changeAccessCount(id, -1);
      if (notifies) session.delete(id);
      else session.quietly(() => session.delete(id));
    }),
);

method(
  'CContactDatabase::DatabaseBeginL(int)',
  (database, isNested) => void (isNested || database.changeL((session) => session.begin())),
);
method(
  'CContactDatabase::DatabaseCommitL(int)',
  (database, isNested) => void (isNested || database.changeL((session) => session.commitTransaction())),
);
method('CContactDatabase::DatabaseRollback()', ({ connection }) => connection.session.rollBack());

method('CContactDatabase::DatabaseBeginLC(int)', (database, isNested, guest) => {
  if (isNested) return;
  const { session } = database.connection;
  database.changeL(() => session.begin());
  guest.cleanup.pushAction(database.address, () => session.rollBack());
});

method('CContactDatabase::DatabaseCommitLP(int)', (database, isNested, guest) => {
  if (isNested) return;
  database.changeL((session) => session.commitTransaction());
  guest.cleanup.pop();
});

method(
  'CContactDatabase::AllFieldsView()',
  (database, guest) => (database.allFieldsView ??= ItemViewDef.newL(guest, Use.maskFields, Mode.includeHidden)),
);
method('CContactDatabase::TextDefinition() const', (database) => database.textDef);

method('CContactDatabase::SetViewDefinitionL(CContactViewDef*)', (database, definition) => {
  if (definition?.address !== database.viewDef?.address) destroy(database.viewDef);
  database.viewDef = definition;
});

method('CContactDatabase::SetTextDefinitionL(CContactTextDef*)', (database, definition) => {
  if (definition?.address !== database.textDef?.address) destroy(database.textDef);
  database.textDef = definition;
});

method('CContactDatabase::ReadContactTextDefL(long, TDes16&)', ({ stored, textDef }, id, result) =>
  replaceText(result, stored.item(id).fields, textDef),
);
method('CContactDatabase::ReadContactTextDefL(long, TDes16&, CContactTextDef*)', ({ stored }, id, result, definition) =>
  replaceText(result, stored.item(id).fields, definition),
);
method('CContactDatabase::ReadContactTextDefL(CContactItem const&, TDes16&)', ({ textDef }, item, result) =>
  replaceText(result, item.fields.read(), textDef),
);
method(
  'CContactDatabase::ReadContactTextDefL(CContactItem const&, TDes16&, CContactTextDef*)',
  (_database, item, result, definition) => replaceText(result, item.fields.read(), definition),
);

method('CContactDatabase::ContactIdByGuidL(TDesC16 const&)', ({ stored }, guid) => stored.idWithGuid(guid.text));
method('CContactDatabase::ContactMatchesHintFieldL(int, long)', ({ stored }, filter, id) =>
  hintMatches(hintOf(stored.item(id)), filter),
);

method('CContactDatabase::ContactsChangedSinceL(TTime const&)', (database, time, guest) =>
  IdArray.newL(
    guest,
    database.scan(database.stored.items(), ({ modified }) => modified >= time),
  ),
);

method('CContactDatabase::DeletedContactsLC()', (database, guest) =>
  pushed(
    IdArray.newL(
      guest,
      database.scan(database.stored.itemsAndDeleted(), ({ attributes }) => (attributes & ItemAttribute.deleted) !== 0),
    ),
  ),
);
