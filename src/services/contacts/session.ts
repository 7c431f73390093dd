// One client's connection to a contacts database, and the rules for changing it. Steps and apps use the same ones.
import type { SymbianTime } from '../../formats/symbian-time.js';
import { KErrAccessDenied, KErrArgument, KErrInUse, KErrNotSupported } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import {
  type ContactDraft,
  type ContactField,
  type ContactItem,
  ExtendedAttribute,
  FieldAttribute,
  isFull,
  isSpeedDialType,
  ItemAttribute,
  labelField,
  nameOf,
  NO_CONTACT,
  SYSTEM_TEMPLATE_ID,
} from './contact.js';
import type { ContactDatabase, Preferences } from './database.js';
import { type ContactEventType, eventTypeFor } from './events.js';
import { kindOf } from './field-kinds.js';
import { FieldType, ItemType } from './uids.js';

/** The first part of every GUID that this phone gives out. */
export const MACHINE_ID = 0x0e90c0cen;

export class ContactSession {
  private isQuiet = false;

  constructor(
    readonly database: ContactDatabase,
    readonly connectionId: number,
    private readonly now: () => SymbianTime,
  ) {
    database.connections.add(connectionId);
  }

  /** Gives up its locks, and rolls back a transaction that is still open. */
  close(): void {
    this.rollBack();
    for (const id of this.database.locks.keys()) this.unlock(id);
    this.database.connections.delete(this.connectionId);
  }

  add(draft: ContactDraft): ContactItem {
    this.database.checkWritable(this.connectionId);
    const { type = ItemType.card, templateId = NO_CONTACT, attributes = 0, accessCount = 0 } = draft;
    const [id, created] = [this.database.nextId, this.now()];
    const guid = draft.guid || `${hex(MACHINE_ID)}-${hex(created)}-${id}`;
    const fields = storedFields(draft.fields, type);
    const item = { id, type, fields, templateId, attributes, accessCount, guid, created, modified: created };
    this.database.put(id, item);
    this.announce(eventTypeFor(type, 'added'), id);
    return item;
  }

  addGroup(name: string): ContactItem {
    return this.add({ type: ItemType.group, fields: [labelField(name, 'Group Label')] });
  }

  /** An item can be open only once, even by the same connection. */
  lock(id: number): ContactItem {
    const item = this.database.item(id);
    if (this.database.locks.has(id)) throw new Leave(KErrInUse);
    this.database.locks.set(id, this.connectionId);
    return item;
  }

  unlock(id: number): void {
    if (this.database.locks.get(id) === this.connectionId) this.database.locks.delete(id);
  }

  /** Stores an item that was opened with `lock`, and unlocks it. */
  commit(id: number, draft: ContactDraft): void {
    this.database.item(id);
    if (!this.database.locks.has(id)) throw new Leave(KErrAccessDenied);
    this.update(id, draft);
    this.unlock(id);
  }

  update(id: number, draft: ContactDraft): void {
    const before = this.writable(id);
    const fields = storedFields(draft.fields, before.type);
    const { type } = before;
    this.database.put(id, {
      ...before,
      ...draft,
      id,
      type,
      fields,
      guid: draft.guid || before.guid,
      modified: this.now(),
    });
    this.announce(eventTypeFor(type, 'changed'), id);
    this.forgetSpeedDials(id);
  }

  /** Each synchronisation partner that knows an item counts as one access. */
  changeAccessCount(id: number, change: number): void {
    const item = this.writable(id);
    if (change !== 0) this.database.put(id, { ...item, accessCount: Math.max(0, item.accessCount + change) });
  }

  /** An item whose access count is above zero is only emptied and marked as deleted. */
  delete(id: number): void {
    const item = this.writable(id);
    if (id === SYSTEM_TEMPLATE_ID) throw new Leave(KErrNotSupported);
    if (this.database.locks.has(id)) throw new Leave(KErrInUse);
    const { database } = this;
    for (const groupId of database.groupsOf(id)) database.setMember(id, groupId, false);
    for (const memberId of database.membersOf(id)) database.setMember(memberId, id, false);
    const remains = { ...item, fields: [], attributes: item.attributes | ItemAttribute.deleted, modified: this.now() };
    database.put(id, item.accessCount > 0 ? remains : undefined);
    this.announce(eventTypeFor(item.type, 'deleted'), id, item);
    this.forgetSpeedDials(id);
    const { ownCardId, preferredTemplateId, currentItemId } = database.preferences;
    if (id === ownCardId) database.prefer({ ownCardId: NO_CONTACT });
    if (id === preferredTemplateId) this.prefer({ preferredTemplateId: NO_CONTACT }, 'preferred template changed');
    if (id === currentItemId) this.prefer({ currentItemId: NO_CONTACT }, 'current item deleted', id);
  }

  /** Observers hear of one change that they must look into, not of each item. */
  deleteAll(ids: readonly number[]): void {
    if (ids.length === 0) return;
    this.atomically(() => {
      this.quietly(() => ids.forEach((id) => this.delete(id)));
      this.announce('unknown changes');
    });
  }

  /** Makes changes that observers are not told of. */
  quietly(change: () => void): void {
    this.isQuiet = true;
    try {
      change();
    } finally {
      this.isQuiet = false;
    }
  }

  setMember(id: number, groupId: number, isMember: boolean): void {
    this.database.item(id);
    if (this.writable(groupId).type !== ItemType.group) throw new Leave(KErrNotSupported);
    if (this.database.isMember(id, groupId) === isMember) return;
    this.database.setMember(id, groupId, isMember);
    this.announce('group changed', groupId);
  }

  /** The card that was the own card becomes an ordinary one. */
  setOwnCard(id: number): void {
    const item = this.writable(id);
    if (item.type === ItemType.ownCard) return;
    if (item.type !== ItemType.card) throw new Leave(KErrNotSupported);
    const before = this.database.find(this.database.preferences.ownCardId);
    if (before) this.database.put(before.id, { ...before, type: ItemType.card });
    this.database.put(id, { ...item, type: ItemType.ownCard });
    this.prefer({ ownCardId: id }, 'own card changed', id);
  }

  setSpeedDial(position: number, id: number, fieldIndex: number): void {
    if (typeof this.writable(id).fields[fieldIndex]?.value !== 'string') throw new Leave(KErrArgument);
    this.removeSpeedDial(position);
    const { fields } = this.database.item(id);
    this.update(id, { fields: fields.with(fieldIndex, withSpeedDial(fields[fieldIndex], position, true)) });
    this.prefer({ speedDials: { ...this.database.preferences.speedDials, [position]: id } }, 'speed dials changed', id);
  }

  removeSpeedDial(position: number): void {
    const item = this.database.find(this.database.preferences.speedDials[position]);
    if (item) this.update(item.id, { fields: item.fields.map((field) => withSpeedDial(field, position, false)) });
  }

  prefer(change: Partial<Preferences>, event: ContactEventType, id = NO_CONTACT): void {
    this.database.checkWritable(this.connectionId);
    this.database.prefer(change);
    this.announce(event, id);
  }

  begin(): void {
    this.database.beginTransaction(this.connectionId);
  }

  commitTransaction(): void {
    this.database.endTransaction(this.connectionId, 'commit');
  }

  rollBack(): void {
    this.database.endTransaction(this.connectionId, 'roll back');
  }

  /** Makes all of the changes or none. Inside a transaction, that is left to its owner. */
  atomically<T>(change: () => T): T {
    if (this.database.isInTransaction(this.connectionId)) return change();
    this.begin();
    try {
      const result = change();
      this.commitTransaction();
      return result;
    } finally {
      this.rollBack();
    }
  }

  announce(type: ContactEventType, contactId = NO_CONTACT, item = this.database.find(contactId)): void {
    if (this.isQuiet) return;
    this.database.announce({ type, contactId, name: item ? nameOf(item) : '', connectionId: this.connectionId });
  }

  private writable(id: number): ContactItem {
    this.database.checkWritable(this.connectionId, id);
    return this.database.item(id);
  }

  /** A speed dial goes when its field does. */
  private forgetSpeedDials(id: number): void {
    const entries = Object.entries(this.database.preferences.speedDials);
    const kept = entries.filter(([position, owner]) => owner !== id || speedDialOf(this.database, Number(position)));
    if (kept.length < entries.length) this.prefer({ speedDials: Object.fromEntries(kept) }, 'speed dials changed', id);
  }
}

export function speedDialOf(
  database: ContactDatabase,
  position: number,
): { item: ContactItem; number: string } | undefined {
  const item = database.find(database.preferences.speedDials[position]);
  const field = item?.fields.find(({ types }) => types.includes(speedDialType(position)));
  return item && field && { item, number: String(field.value) };
}

export function isSpeedDialPosition(position: number): boolean {
  return Number.isInteger(position) && position >= 1 && position <= 9;
}

export function speedDialType(position: number): number {
  return FieldType.speedDialOne + position - 1;
}

function withSpeedDial(field: ContactField, position: number, assigned: boolean): ContactField {
  const type = speedDialType(position);
  const types = [...field.types.filter((other) => other !== type), ...(assigned ? [type] : [])];
  const others = field.extendedAttributes & ~ExtendedAttribute.speedDial;
  const extendedAttributes = others | (types.some(isSpeedDialType) ? ExtendedAttribute.speedDial : 0);
  return { ...field, types, extendedAttributes };
}

/** Only templates and labels keep empty fields. A field that was given no label takes that of its kind. */
function storedFields(fields: readonly ContactField[], itemType: number): ContactField[] {
  const isTemplate = itemType === ItemType.cardTemplate || itemType === ItemType.systemTemplate;
  const kept = fields.filter(
    (field) => isTemplate || isFull(field.value) || field.types[0] === FieldType.templateLabel,
  );
  return kept.map((field) => {
    if (!(field.attributes & FieldAttribute.labelUnspecified)) return field;
    const attributes = field.attributes & ~(FieldAttribute.labelUnspecified | FieldAttribute.overridesLabel);
    return { ...field, attributes, label: kindOf(field)?.label ?? '' };
  });
}

function hex(value: bigint): string {
  return value.toString(16).padStart(16, '0');
}
