// CContactDatabase: an app's connection to a database, and how stored items become objects in its heap.
import { CBase, type Guest, HostState, pointerTo, type Task, uint32 } from '../../abi/index.js';
import { KErrNotReady, KErrPermissionDenied } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { permits } from '../../kernel/security.js';
import { type ContactField, type ContactItem, FieldAttribute, isSameContent } from '../../services/contacts/contact.js';
import type { ContactDatabase } from '../../services/contacts/database.js';
import { contactStoreOf } from '../../services/contacts/instance.js';
import type { ContactSession } from '../../services/contacts/session.js';
import { ItemType } from '../../services/contacts/uids.js';
import { installedSchedulerOf } from '../euser/active/scheduler-state.js';
import { EventQueue, whileAlive } from './event-queue.js';
import { IdArray } from './id-array.js';
import { fieldsOfTemplate, Group, GroupMember, Item } from './item.js';
import { constructedL } from './ownership.js';
import { TextDef } from './text-definition.js';
import { type FieldChoice, ItemViewDef, ViewDef, VISIBLE_FIELDS } from './view-definitions.js';
import { WordArray } from './word-array.js';

/** `KUidContactItem`: every type of item. */
export const ANY_ITEM = 0x10005673;

const CYCLES_PER_REQUEST = 5000;
const CYCLES_PER_ITEM_SCANNED = 200;

export interface Connection {
  readonly session: ContactSession;
  readonly close: () => void;
  areTablesClosed?: boolean;
  /** Brings the sorted list, which the app may hold a pointer to, up to date. */
  refreshList?: () => void;
  follower?: EventQueue<void>;
}

const connectionOf = new HostState<Connection>('CContactDatabase');

export function checkAccess({ process }: Guest, access: 'read' | 'change'): void {
  if (!permits(process, access === 'read' ? 'ReadUserData' : 'WriteUserData', `${access} contacts`)) {
    throw new Leave(KErrPermissionDenied);
  }
}

export class Database extends CBase.extend('CContactDatabase', {
  allFieldsView: ['iAllFieldsView', pointerTo(() => ItemViewDef)],
  listedType: ['iDbViewContactType', uint32],
  templateIds: ['iCardTemplateIds', pointerTo(() => IdArray)],
  groupIds: ['iGroupIds', pointerTo(() => IdArray)],
  textDef: ['iTextDef', pointerTo(() => TextDef)],
  sortedIds: ['iSortedItems', pointerTo(() => IdArray)],
  viewDef: ['iView', pointerTo(() => ViewDef)],
  sortOrder: ['iSortOrder', pointerTo(() => WordArray)],
}) {
  /** An empty name means the default database. */
  static openL(guest: Guest, name: string): Database {
    return constructedL(guest.createL(Database), (database) => {
      const session = contactStoreOf(guest.kernel).open(name);
      const connection: Connection = connectionOf.set(database, {
        session,
        close: whileAlive(guest, () => session.close()),
      });
      database.listedType = ANY_ITEM;
      database.groupIds = IdArray.newL(guest);
      database.templateIds = IdArray.newL(guest);
      database.refreshL();
      if (installedSchedulerOf(guest).state) connection.follower = followL(database);
    });
  }

  get connection(): Connection {
    return connectionOf.of(this);
  }

  /** For reading. Each use stands for a request to the contacts server. */
  get stored(): ContactDatabase {
    const { session, areTablesClosed } = this.connection;
    if (areTablesClosed) throw new Leave(KErrNotReady);
    checkAccess(this.guest, 'read');
    this.guest.charge(CYCLES_PER_REQUEST);
    return session.database;
  }

  /** The fields that a read brings back unless it is told otherwise. */
  get usualFields(): FieldChoice {
    return this.viewDef?.itemDef?.choice ?? VISIBLE_FIELDS;
  }

  changeL<Result>(change: (session: ContactSession) => Result): Result {
    const { session, areTablesClosed } = this.connection;
    if (areTablesClosed) throw new Leave(KErrNotReady);
    checkAccess(this.guest, 'change');
    this.guest.charge(CYCLES_PER_REQUEST);
    const result = change(session);
    this.refreshL();
    return result;
  }

  /** The ids of the items that pass a test. */
  scan(items: readonly ContactItem[], test: (item: ContactItem) => boolean): number[] {
    this.guest.charge(items.length * CYCLES_PER_ITEM_SCANNED);
    return items.filter(test).map(({ id }) => id);
  }

  readL(id: number, choice = this.usualFields): Item {
    const { stored } = this;
    const item = stored.item(id);
    const template = item.type === ItemType.cardTemplate ? undefined : stored.find(item.templateId);
    const fields = template ? withTemplateFields(item.fields, template) : item.fields;
    return constructedL(this.objectL(item, fields.filter(choice)), (object) => {
      if (item.type === ItemType.group) object.as(Group).members = IdArray.newL(this.guest, stored.membersOf(id));
      if (object instanceof GroupMember) object.groups = IdArray.newL(this.guest, stored.groupsOf(id));
    });
  }

  /** Without its template's empty fields, and without its groups. */
  readMinimalL(id: number): Item {
    const item = this.stored.item(id);
    return this.objectL(item, item.fields.filter(VISIBLE_FIELDS));
  }

  /** The lists that apps read without asking: the inline `GroupCount` and `TemplateCount`, and the sorted ids. */
  refreshL(): void {
    const { database } = this.connection.session;
    this.groupIds?.replaceL(database.groups().map(({ id }) => id));
    this.templateIds?.replaceL(database.templateIds());
    this.connection.refreshList?.();
  }

  *close(): Task {
    const connection = connectionOf.find(this);
    if (connection?.follower) yield* connection.follower.close();
    connection?.close();
  }

  private objectL(item: ContactItem, fields: readonly ContactField[]): Item {
    return constructedL(Item.newL(this.guest, item.type, fields), (object) => object.identifyL(item));
  }
}

/** Others' changes reach those lists when the app's scheduler next runs. */
function followL(database: Database): EventQueue<void> {
  const { session } = database.connection;
  const queue = new EventQueue<void>(database.guest, function* () {
    database.refreshL();
  });
  const stop = session.database.listen(({ connectionId }) => {
    if (connectionId !== session.connectionId && queue.isEmpty) queue.post();
  });
  return queue.fedUntilClosed(stop);
}

/** In the template's order, with its empty field wherever the item has none of that content. */
function withTemplateFields(fields: readonly ContactField[], template: ContactItem): ContactField[] {
  let rest = fields;
  const merged = fieldsOfTemplate(template.fields).flatMap((blank) => {
    const own = rest.filter((field) => isSameContent(field, blank));
    rest = rest.filter((field) => !own.includes(field));
    return own.length > 0
      ? own
      : { ...blank, attributes: blank.attributes & ~(FieldAttribute.template | FieldAttribute.overridesLabel) };
  });
  return [...merged, ...rest];
}
