// What steps and imports do to a database: add whole contacts, change rows, and find a contact or group by name.
import type { Table } from '../../formats/csv.js';
import { InputError } from '../../formats/input-error.js';
import { closestHint } from '../../formats/wording.js';
import { readingCell } from '../tables/table.js';
import { columnsOf } from './columns.js';
import { type ContactField, type ContactItem, FieldAttribute, nameOf } from './contact.js';
import type { ContactDatabase } from './database.js';
import { kindOf, newField } from './field-kinds.js';
import { fieldSelector, valueFromCell } from './rows.js';
import type { ContactSession } from './session.js';
import { Mapping } from './uids.js';
import type { NewContact } from './vcard-import.js';

/** Groups are created as they are named, after the contacts. */
export function addContacts(session: ContactSession, contacts: readonly NewContact[]): ContactItem[] {
  const items = contacts.map((contact) => session.add({ fields: fieldsWithAgent(session, contact) }));
  const groups = new Map(session.database.groups().map((group) => [nameOf(group), group]));
  contacts.forEach((contact, index) => {
    for (const name of contact.groups) {
      const group = groups.get(name) ?? session.addGroup(name);
      groups.set(name, group);
      session.setMember(items[index].id, group.id, true);
    }
  });
  return items;
}

/** An agent gets a card of its own, to which a field refers. */
export function fieldsWithAgent(session: ContactSession, { fields, agent }: NewContact): readonly ContactField[] {
  if (agent === undefined) return fields;
  const { id } = session.add({ fields: fieldsWithAgent(session, agent) });
  const attributes = FieldAttribute.synchronize;
  return [...fields, { types: [], mapping: Mapping.agent, value: id, label: '', attributes, extendedAttributes: 0 }];
}

/** Sets the fields that the table's one row names. An empty cell removes its field. */
export function changeContact(session: ContactSession, item: ContactItem, table: Table): void {
  if (table.rows.length !== 1) throw new InputError('Give one row of new values under the column names.');
  const columns = columnsOf(table.columns);
  let fields = item.fields;
  columns.forEach((column, index) => {
    if (column.shows === 'name' || column.shows === 'groups') {
      throw new InputError(`"${table.columns[index]}" is not one field, so it cannot be changed in a table.`);
    }
    const fresh = newField(
      column.kind,
      readingCell(table, 0, index, (cell) => valueFromCell(column.kind, cell)),
    );
    const old = fieldSelector(column, columns)(item.fields);
    const kept = old.find((field) => kindOf(field)?.base === column.kind.base);
    fields = fields.flatMap((field) =>
      field === kept ? { ...field, value: fresh.value } : old.includes(field) ? [] : field,
    );
    if (kept === undefined) fields = [...fields, fresh];
  });
  session.update(item.id, { fields });
}

/** The index of the field that a column shows. */
export function fieldIndex(item: ContactItem, heading: string): number {
  const columns = columnsOf([heading]);
  const index = item.fields.indexOf(fieldSelector(columns[0], columns)(item.fields)[0]);
  if (index < 0) throw new InputError(`"${nameOf(item)}" has no ${heading}.`);
  return index;
}

export function contactNamed(database: ContactDatabase, name: string): ContactItem {
  return itemNamed(database.people(), name, 'contact');
}

export function groupNamed(database: ContactDatabase, name: string): ContactItem {
  return itemNamed(database.groups(), name, 'group');
}

function itemNamed(items: readonly ContactItem[], name: string, what: string): ContactItem {
  const found = items.filter((item) => nameOf(item).normalize('NFC') === name.normalize('NFC'));
  if (found.length === 1) return found[0];
  if (found.length > 1) throw new InputError(`There are ${found.length} ${what}s named "${name}".`);
  throw new InputError(`There is no ${what} named "${name}".${closestHint(name, items.map(nameOf))}`);
}
