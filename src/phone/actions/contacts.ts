// Changing the contacts from outside, as another app would: a running app is notified.
import type { Table } from '../../formats/csv.js';
import { InputError } from '../../formats/input-error.js';
import { KErrInUse, KErrLocked } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import type { Kernel } from '../../kernel/kernel.js';
import { lazyState } from '../../kernel/lazy-state.js';
import { readContactFile } from '../../services/contacts/contact-files.js';
import { DEFAULT_DATABASE } from '../../services/contacts/contact-store.js';
import { ContactDatabase } from '../../services/contacts/database.js';
import { addContacts, changeContact, contactNamed, fieldIndex, groupNamed } from '../../services/contacts/editing.js';
import { fieldsFromTable } from '../../services/contacts/field-rows.js';
import { nameOf } from '../../services/contacts/contact.js';
import { contactStoreOf } from '../../services/contacts/instance.js';
import { madeUpContacts } from '../../services/contacts/made-up.js';
import { contactsFromTable } from '../../services/contacts/rows.js';
import { type ContactSession, isSpeedDialPosition } from '../../services/contacts/session.js';
import type { Driver } from '../driver.js';

export interface ImportedContacts {
  readonly count: number;
  /** The columns of a CSV file for which the phone has no field. */
  readonly skippedColumns: readonly string[];
}

const MOST_MADE_UP = 200_000;

/** The contacts as the last of these actions left them, before any app could react. */
export const contactsAsSetUp = lazyState((_kernel: Kernel) => ({
  database: new ContactDatabase(DEFAULT_DATABASE, 0n),
}));

function edit(driver: Driver, change: (session: ContactSession, database: ContactDatabase) => unknown): Promise<void> {
  const store = contactStoreOf(driver.kernel);
  try {
    store.edit((session) => change(session, session.database));
  } catch (error) {
    if (error instanceof Leave && error.code === KErrInUse)
      throw new InputError('An app has that contact open for editing.');
    if (error instanceof Leave && error.code === KErrLocked)
      throw new InputError('An app is in the middle of a contacts transaction.');
    throw error;
  }
  contactsAsSetUp(driver.kernel).database = store.default.copy();
  return driver.settle();
}

export function checkSpeedDialPosition(position: number): void {
  if (!isSpeedDialPosition(position))
    throw new InputError(`Speed dials are numbered 1 to 9, so there is no ${position}.`);
}

export const contactActions = {
  addContacts(driver: Driver, table: Table): Promise<void> {
    return edit(driver, (session) => addContacts(session, contactsFromTable(table)));
  },

  addContactWithFields(driver: Driver, table: Table): Promise<void> {
    return edit(driver, (session) => session.add({ fields: fieldsFromTable(table) }));
  },

  addMadeUpContacts(driver: Driver, count: number): Promise<void> {
    if (!Number.isInteger(count) || count < 0 || count > MOST_MADE_UP) {
      throw new InputError(`The number of made-up contacts must be from 0 to ${MOST_MADE_UP}.`);
    }
    return edit(driver, (session) => addContacts(session, madeUpContacts(count)));
  },

  async importContacts(
    driver: Driver,
    fileName: string,
    bytes: Uint8Array,
    codePage?: string,
  ): Promise<ImportedContacts> {
    const { contacts, skippedColumns } = readContactFile(bytes, fileName, codePage ?? undefined);
    await edit(driver, (session) => addContacts(session, contacts));
    return { count: contacts.length, skippedColumns };
  },

  changeContact(driver: Driver, name: string, table: Table): Promise<void> {
    return edit(driver, (session, database) => changeContact(session, contactNamed(database, name), table));
  },

  deleteContact(driver: Driver, name: string): Promise<void> {
    return edit(driver, (session, database) => session.delete(contactNamed(database, name).id));
  },

  addToGroup(driver: Driver, group: string, names: readonly string[]): Promise<void> {
    return edit(driver, (session, database) => {
      const { id } = database.groups().find((item) => nameOf(item) === group) ?? session.addGroup(group);
      for (const name of names) session.setMember(contactNamed(database, name).id, id, true);
    });
  },

  removeFromGroup(driver: Driver, group: string, name: string): Promise<void> {
    return edit(driver, (session, database) => {
      const [{ id }, { id: groupId }] = [contactNamed(database, name), groupNamed(database, group)];
      if (!database.isMember(id, groupId)) throw new InputError(`"${name}" is not in the group "${group}".`);
      session.setMember(id, groupId, false);
    });
  },

  deleteGroup(driver: Driver, group: string): Promise<void> {
    return edit(driver, (session, database) => session.delete(groupNamed(database, group).id));
  },

  setSpeedDial(driver: Driver, position: number, name: string, column: string): Promise<void> {
    checkSpeedDialPosition(position);
    return edit(driver, (session, database) => {
      const item = contactNamed(database, name);
      const index = fieldIndex(item, column);
      if (typeof item.fields[index].value !== 'string') throw new InputError(`A ${column} cannot be dialled.`);
      session.setSpeedDial(position, item.id, index);
    });
  },

  setOwnCard(driver: Driver, name: string): Promise<void> {
    return edit(driver, (session, database) => session.setOwnCard(contactNamed(database, name).id));
  },
};
