// A contacts store with a fixed clock, filled and read through tables, for specs.
import { fromCalendar } from '../../formats/symbian-time.js';
import { recordsOf, type Rows, tableOf } from '../tables/table.js';
import { ContactStore } from './contact-store.js';
import { addContacts } from './editing.js';
import { contactCells, contactsFromTable } from './rows.js';
import type { NewContact } from './vcard-import.js';

export const NOW = fromCalendar({ year: 2007, month: 6, day: 15, hour: 9, minute: 30 });

export function storeOf(contacts: readonly NewContact[]): ContactStore {
  const store = new ContactStore(() => NOW);
  store.edit((session) => addContacts(session, contacts));
  return store;
}

export function storeWith(rows: Rows): ContactStore {
  return storeOf(contactsFromTable(tableOf(rows)));
}

export function rowsIn(store: ContactStore, columns: string[]): Record<string, string>[] {
  return recordsOf({ columns, rows: contactCells(store.default, store.default.people(), columns) });
}
