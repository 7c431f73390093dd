// One contacts database: its items and group memberships, who has what locked, and the undo log of a transaction.
import type { SymbianTime } from '../../formats/symbian-time.js';
import { KErrInUse, KErrLocked, KErrNotFound } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { type ContactItem, isPerson, ItemAttribute, NO_CONTACT, SYSTEM_TEMPLATE_ID } from './contact.js';
import type { ContactEvent } from './events.js';
import { SYSTEM_TEMPLATE_FIELDS } from './field-kinds.js';
import { NumberIndex } from './phone-numbers.js';
import type { SortKey } from './sorting.js';
import { ItemType } from './uids.js';

export interface Preferences {
  readonly ownCardId: number;
  readonly preferredTemplateId: number;
  readonly currentItemId: number;
  readonly sortOrder: readonly SortKey[];
  /** The contact for each position from 1 to 9. Its field carries the position among its types. */
  readonly speedDials: Readonly<Record<number, number>>;
}

interface Transaction {
  readonly connectionId: number;
  readonly undo: (() => void)[];
  readonly events: ContactEvent[];
}

/** Anyone may read. Changes go through a `ContactSession`, which holds the rules. */
export class ContactDatabase {
  /** Grows with every change. */
  revision = 0;
  /** The length of `items()`. */
  count = 0;
  /** The sessions that have it open. */
  readonly connections = new Set<number>();
  /** The connection that has each item open for editing. */
  readonly locks = new Map<number, number>();
  preferences: Preferences = {
    ownCardId: NO_CONTACT,
    preferredTemplateId: NO_CONTACT,
    currentItemId: NO_CONTACT,
    sortOrder: [],
    speedDials: {},
  };

  /** The id of each item that was stored or removed, in order, for those who keep a list up to date. */
  readonly journal: number[] = [];

  /** Indexed by id, and ids are never used twice. */
  private slots: (ContactItem | undefined)[] = [];
  private readonly members = new Map<number, Set<number>>();
  private readonly cardTemplates = new Set<number>();
  private readonly idsByGuid = new Map<string, number>();
  private readonly listeners = new Set<(event: ContactEvent) => void>();
  private numberIndex?: NumberIndex;
  private transaction?: Transaction;

  constructor(
    readonly name: string,
    readonly created: SymbianTime,
  ) {
    this.slots[SYSTEM_TEMPLATE_ID] = {
      id: SYSTEM_TEMPLATE_ID,
      type: ItemType.systemTemplate,
      fields: SYSTEM_TEMPLATE_FIELDS,
      templateId: NO_CONTACT,
      attributes: ItemAttribute.system,
      accessCount: 0,
      guid: '',
      created,
      modified: created,
    };
  }

  get nextId(): number {
    return this.slots.length;
  }

  find(id: number): ContactItem | undefined {
    return this.slots[id];
  }

  item(id: number): ContactItem {
    const item = this.find(id);
    if (item === undefined) throw new Leave(KErrNotFound);
    return item;
  }

  /** In order of id, without the system template. */
  items(): ContactItem[] {
    return this.slots.filter(isCounted);
  }

  /** With those that were deleted while a synchronisation partner still counted on them. */
  itemsAndDeleted(): ContactItem[] {
    return this.slots.filter((item): item is ContactItem => item !== undefined && item.id !== SYSTEM_TEMPLATE_ID);
  }

  people(): ContactItem[] {
    return this.items().filter(isPerson);
  }

  groups(): ContactItem[] {
    return [...this.members.keys()].sort((a, b) => a - b).map((id) => this.item(id));
  }

  templateIds(): number[] {
    return [...this.cardTemplates].sort((a, b) => a - b);
  }

  membersOf(groupId: number): number[] {
    return [...(this.members.get(groupId) ?? [])];
  }

  isMember(id: number, groupId: number): boolean {
    return this.members.get(groupId)?.has(id) ?? false;
  }

  groupsOf(id: number): number[] {
    return [...this.members.keys()].filter((groupId) => this.isMember(id, groupId)).sort((a, b) => a - b);
  }

  idWithGuid(guid: string): number {
    return this.idsByGuid.get(guid) ?? NO_CONTACT;
  }

  matchNumber(number: string, digitsFromRight: number): number[] {
    if (this.numberIndex === undefined) {
      this.numberIndex = new NumberIndex();
      for (const item of this.itemsAndDeleted()) this.numberIndex.add(item);
    }
    return this.numberIndex.match(number, digitsFromRight);
  }

  /** Its contents as they are now, to read later. */
  copy(): ContactDatabase {
    const copy = new ContactDatabase(this.name, this.created);
    copy.slots = [...this.slots];
    copy.preferences = this.preferences;
    for (const [groupId, members] of this.members) copy.members.set(groupId, new Set(members));
    return copy;
  }

  /** Gives the function that stops listening. */
  listen(listener: (event: ContactEvent) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Inside a transaction, events wait for the commit. */
  announce(event: ContactEvent): void {
    if (this.transaction) this.transaction.events.push(event);
    else for (const listener of this.listeners) listener(event);
  }

  put(id: number, item: ContactItem | undefined): void {
    const before = this.slots[id];
    this.changed(() => this.put(id, before));
    this.slots[id] = item;
    this.journal.push(id);
    if (before) {
      this.numberIndex?.remove(before);
      this.idsByGuid.delete(before.guid);
    }
    if (item) {
      this.numberIndex?.add(item);
      this.idsByGuid.set(item.guid, id);
    }
    this.count += Number(isCounted(item)) - Number(isCounted(before));
    this.cardTemplates[item?.type === ItemType.cardTemplate ? 'add' : 'delete'](id);
    if (item?.type !== ItemType.group) this.members.delete(id);
    else if (!this.members.has(id)) this.members.set(id, new Set());
  }

  setMember(id: number, groupId: number, isMember: boolean): void {
    if (this.isMember(id, groupId) === isMember) return;
    this.changed(() => this.setMember(id, groupId, !isMember));
    this.members.get(groupId)?.[isMember ? 'add' : 'delete'](id);
  }

  prefer(change: Partial<Preferences>): void {
    const before = this.preferences;
    this.changed(() => this.prefer(before));
    this.preferences = { ...before, ...change };
  }

  /** Refuses a change while another connection has a transaction open, or has the item locked. */
  checkWritable(connectionId: number, id = NO_CONTACT): void {
    if (this.transaction && this.transaction.connectionId !== connectionId) throw new Leave(KErrLocked);
    if ((this.locks.get(id) ?? connectionId) !== connectionId) throw new Leave(KErrInUse);
  }

  isInTransaction(connectionId: number): boolean {
    return this.transaction?.connectionId === connectionId;
  }

  beginTransaction(connectionId: number): void {
    this.checkWritable(connectionId);
    this.transaction ??= { connectionId, undo: [], events: [] };
  }

  endTransaction(connectionId: number, outcome: 'commit' | 'roll back'): void {
    const { transaction } = this;
    if (transaction?.connectionId !== connectionId) return;
    this.transaction = undefined;
    if (outcome === 'commit') return transaction.events.forEach((event) => this.announce(event));
    for (const undo of transaction.undo.reverse()) undo();
    this.announce({ type: 'rollback', contactId: NO_CONTACT, name: '', connectionId });
  }

  private changed(undo: () => void): void {
    this.revision++;
    this.transaction?.undo.push(undo);
  }
}

/** Neither the system template, nor the remains of a deleted item. */
export function isCounted(item: ContactItem | undefined): item is ContactItem {
  return item !== undefined && item.id !== SYSTEM_TEMPLATE_ID && !(item.attributes & ItemAttribute.deleted);
}
