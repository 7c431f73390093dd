// `phone.contacts`: the default contacts database, from outside the phone. A contact is named as a list shows it.
import { InputError } from '../formats/input-error.js';
import { baseLetters } from '../formats/unicode.js';
import { columnsOf } from '../services/contacts/columns.js';
import type { ContactStore, Delivery } from '../services/contacts/contact-store.js';
import { type ContactItem, nameOf } from '../services/contacts/contact.js';
import type { ContactDatabase } from '../services/contacts/database.js';
import { contactsSnapshot, describeChanges } from '../services/contacts/describe.js';
import { contactNamed, groupNamed } from '../services/contacts/editing.js';
import { compareFields, fieldCells } from '../services/contacts/field-rows.js';
import { contactStoreOf } from '../services/contacts/instance.js';
import { compareContacts, contactCells } from '../services/contacts/rows.js';
import { speedDialOf } from '../services/contacts/session.js';
import { collationKey } from '../services/contacts/sorting.js';
import { PHONEBOOK_ORDER, SortedView } from '../services/contacts/views.js';
import type { Expectation } from '../services/tables/compare-tables.js';
import { recordsOf, type Row, type Rows, tableOf } from '../services/tables/table.js';
import { checkSpeedDialPosition, contactsAsSetUp, type ImportedContacts } from './actions/contacts.js';
import { atOnce, compareCount, compareNotifications, orMissing, whenChanged } from './database-checks.js';
import type { Phone } from './phone.js';

/** Part of a sorted view. Both ends are included: positions count from 1, and "F" reaches to the last name in F. */
export interface ViewRange {
  /** Columns such as `first name`. The default is last name, first name, company. */
  readonly sortedBy?: readonly string[];
  readonly from?: number | string;
  readonly to?: number | string;
}

export class PhoneContacts {
  constructor(
    private readonly phone: Phone,
    private readonly readFile: (hostPath: string) => Uint8Array,
  ) {}

  /** People only: groups and templates are not counted. */
  get count(): number {
    return this.database.people().length;
  }

  get groups(): string[] {
    return this.database.groups().map(nameOf);
  }

  /** What apps' observers of the database and of its views were told, oldest first. */
  get notifications(): readonly Delivery[] {
    return this.store.deliveries;
  }

  /** Changes whenever any contacts database does. */
  get revision(): number {
    return this.store.revision;
  }

  add(rows: Rows): Promise<void> {
    return this.phone.session.perform('addContacts', tableOf(rows));
  }

  /** One contact, from rows of `field`, `value` and, if wanted, `label`. */
  addWithFields(rows: Rows): Promise<void> {
    return this.phone.session.perform('addContactWithFields', tableOf(rows));
  }

  addMadeUp(count: number): Promise<void> {
    return this.phone.session.perform('addMadeUpContacts', count);
  }

  /** From vCards or CSV. `codePage`, such as `windows-1251`, is needed only for text that is neither Unicode nor Western. */
  async import(hostPath: string, codePage?: string): Promise<ImportedContacts> {
    return this.phone.session.perform('importContacts', hostPath, this.readFile(hostPath), codePage);
  }

  /** An empty value removes its field. */
  change(name: string, values: Row | Rows): Promise<void> {
    return this.phone.session.perform('changeContact', name, tableOf(Array.isArray(values) ? values : [values]));
  }

  delete(name: string): Promise<void> {
    return this.phone.session.perform('deleteContact', name);
  }

  /** Creates the group if need be. */
  addToGroup(group: string, ...names: string[]): Promise<void> {
    return this.phone.session.perform('addToGroup', group, names);
  }

  removeFromGroup(group: string, name: string): Promise<void> {
    return this.phone.session.perform('removeFromGroup', group, name);
  }

  deleteGroup(group: string): Promise<void> {
    return this.phone.session.perform('deleteGroup', group);
  }

  setSpeedDial(position: number, name: string, column = 'mobile'): Promise<void> {
    return this.phone.session.perform('setSpeedDial', position, name, column);
  }

  setOwnCard(name: string): Promise<void> {
    return this.phone.session.perform('setOwnCard', name);
  }

  /** In the order of their creation; or, given a range, as a sorted view has them. */
  rows(columns: readonly string[] = ['name'], range?: ViewRange): Record<string, string>[] {
    return recordsOf({
      columns,
      rows: contactCells(this.database, range ? this.sorted(range) : this.database.people(), columns),
    });
  }

  fieldsOf(name: string): Record<string, string>[] {
    return recordsOf({
      columns: ['field', 'label', 'value'],
      rows: contactNamed(this.database, name).fields.map(fieldCells),
    });
  }

  /** The number that a position dials. */
  speedDial(position: number): string | undefined {
    checkSpeedDialPosition(position);
    return speedDialOf(this.database, position)?.number;
  }

  /** Everything in the database as text, for a golden file. */
  snapshot(): string {
    return contactsSnapshot(this.database);
  }

  expectCount(count: number): Promise<void> {
    return this.expect(() => compareCount(count, this.database.people().map(nameOf), 'contact'));
  }

  /** These rows in any order and no others, in the columns that they have. */
  expectExactly(rows: Rows): Promise<void> {
    return this.expect(() => this.compare('The contacts', this.database.people(), rows, 'in any order'));
  }

  expectToInclude(rows: Rows): Promise<void> {
    return this.expect(() => this.compare('The contacts', this.database.people(), rows, 'include'));
  }

  expectNoContact(name: string): Promise<void> {
    const isThere = (): boolean => this.database.people().some((item) => nameOf(item) === name);
    return this.expect(() => (isThere() ? `There is a contact named "${name}".` : undefined));
  }

  expectSorted(rows: Rows, range: ViewRange = {}): Promise<void> {
    return this.expect(() => this.compare('The sorted contacts', this.sorted(range), rows, 'in order'));
  }

  /** These rows of `field`, `value` and, if wanted, `label`, in any order, and no others. */
  expectFields(name: string, rows: Rows): Promise<void> {
    const compare = (item: ContactItem): string | undefined =>
      compareFields(`The fields of "${name}"`, item, tableOf(rows));
    return this.expect(() => orMissing(() => contactNamed(this.database, name), compare));
  }

  expectGroup(group: string, rows: Rows): Promise<void> {
    const members = (): ContactItem[] =>
      this.database.membersOf(groupNamed(this.database, group).id).map((id) => this.database.item(id));
    return this.expect(() =>
      orMissing(members, (items) => this.compare(`The group "${group}"`, items, rows, 'in any order')),
    );
  }

  expectNoGroup(group: string): Promise<void> {
    return this.expect(() => (this.groups.includes(group) ? `There is a group named "${group}".` : undefined));
  }

  /** With no number, expects the position to be free. */
  expectSpeedDial(position: number, number?: string): Promise<void> {
    const dials = (text?: string): string => (text === undefined ? 'is not assigned' : `calls "${text}"`);
    return this.expect(() => {
      const actual = this.speedDial(position);
      return actual === number
        ? undefined
        : `Speed dial ${position} ${dials(actual)}; expected that it ${dials(number)}.`;
    });
  }

  /** Since the last change that was made through this class. With a name, only that contact counts. It does not wait. */
  expectUnchanged(name?: string): void {
    const before = contactsAsSetUp(this.phone.session.driver.kernel).database;
    if (name !== undefined) contactNamed(before, name);
    atOnce(this.phone, describeChanges(before, this.database, name));
  }

  /** Exactly these rows of `event`, `contact` and, for views, `index`, in order. */
  expectNotifications(rows: Rows, source: Delivery['source'] = 'database'): Promise<void> {
    const delivered = (): Row[] =>
      this.notifications.filter((each) => each.source === source).map((each) => ({ ...each }));
    const known = source === 'view' ? ['event', 'contact', 'index'] : ['event', 'contact'];
    return whenChanged(
      this.phone,
      () => this.notifications.length,
      () => compareNotifications(rows, delivered(), known),
    );
  }

  private get store(): ContactStore {
    return contactStoreOf(this.phone.session.driver.kernel);
  }

  private get database(): ContactDatabase {
    return this.store.default;
  }

  private expect(mismatch: () => string | undefined): Promise<void> {
    return whenChanged(this.phone, () => this.revision, mismatch);
  }

  private compare(
    subject: string,
    items: readonly ContactItem[],
    rows: Rows,
    expectation: Expectation,
  ): string | undefined {
    return compareContacts(subject, this.database, items, tableOf(rows), expectation);
  }

  private sorted({ sortedBy, from, to }: ViewRange): ContactItem[] {
    if ([from, to].some((end) => typeof end === 'number' && end < 1)) throw new InputError('Positions count from 1.');
    const order = sortedBy && columnsOf(sortedBy).map(({ kind }) => kind.types[0]);
    const view = new SortedView(this.database, order ?? PHONEBOOK_ORDER, 0);
    view.rebuild();
    const isWithin = (text: string, position: number): boolean =>
      (typeof from === 'string' ? text >= baseLetters(from) : position >= (from ?? 1)) &&
      (typeof to === 'string'
        ? text.slice(0, baseLetters(to).length) <= baseLetters(to)
        : position <= (to ?? position));
    return view.entries
      .filter(({ fields }, index) => isWithin(collationKey(fields), index + 1))
      .map(({ item }) => item);
  }
}
