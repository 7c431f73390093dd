// A CCommsDatabase's hold on the tables: its transaction, and the cursors that it opens.
import { CBase, type Guest, HostState } from '../../abi/index.js';
import { KErrAccessDenied, KErrCancel, KErrLocked, KErrNone, KErrNotFound } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import type { Request } from '../../kernel/request.js';
import { type CommsDatabase, commsDatabaseOf, type CommsRecord } from '../../services/comms/comms-database.js';
import { whileAlive } from '../cntmodel/event-queue.js';

const ECommit = 2;

export class Connection {
  readonly database: CommsDatabase;
  showsHidden = false;
  notification?: Request;
  readonly close: () => void;
  private beforeTransaction: readonly CommsRecord[] = [];

  constructor(guest: Guest) {
    this.database = commsDatabaseOf(guest.kernel);
    const notify = (): void => this.notification?.complete(ECommit);
    this.database.listeners.add(notify);
    this.close = whileAlive(guest, () => {
      this.database.listeners.delete(notify);
      this.notification?.complete(KErrCancel);
      this.rollBack();
    });
  }

  get isInTransaction(): boolean {
    return this.database.writer === this;
  }

  get isLockedOut(): boolean {
    return this.database.writer !== undefined && !this.isInTransaction;
  }

  begin(): number {
    if (this.database.writer) return KErrLocked;
    this.database.writer = this;
    this.beforeTransaction = this.database.records;
    return KErrNone;
  }

  commit(): number {
    if (!this.isInTransaction) return KErrNone;
    this.database.writer = undefined;
    if (this.database.records !== this.beforeTransaction) this.database.announce();
    return KErrNone;
  }

  rollBack(): void {
    if (this.isInTransaction) Object.assign(this.database, { records: this.beforeTransaction, writer: undefined });
  }

  checkWriteL(record?: CommsRecord): void {
    if (this.isLockedOut) throw new Leave(KErrLocked);
    if (record?.isReadOnly) throw new Leave(KErrAccessDenied);
  }
}

/** Some records of one table. It starts before the first. */
export class Cursor {
  private position = -1;
  private readonly ids: number[];

  constructor(
    readonly connection: Connection,
    readonly table: string,
    records: readonly CommsRecord[],
  ) {
    const shown = records.filter((record) => record.table === table && (connection.showsHidden || !record.isHidden));
    this.ids = shown.map(({ id }) => id);
  }

  /** Leaves unless it is on one. */
  get recordL(): CommsRecord {
    const record = this.connection.database.find(this.table, this.ids[this.position]);
    if (!record) throw new Leave(KErrNotFound);
    return record;
  }

  /** Records that have been deleted meanwhile are passed over. */
  move(to: 'First' | 'Next' | 'Previous'): number {
    const step = to === 'Previous' ? -1 : 1;
    this.position = to === 'First' ? 0 : Math.max(-1, Math.min(this.position + step, this.ids.length));
    for (; this.position in this.ids; this.position += step) {
      if (this.connection.database.find(this.table, this.ids[this.position])) return KErrNone;
    }
    return KErrNotFound;
  }

  /** It moves to the record, which it takes in if it is new. */
  put(record: CommsRecord): void {
    this.connection.database.put(record);
    if (!this.ids.includes(record.id)) this.ids.push(record.id);
    this.position = this.ids.indexOf(record.id);
  }

  deleteL(): void {
    this.connection.checkWriteL(this.recordL);
    this.connection.database.delete(this.recordL);
  }
}

export const connections = new HostState<Connection>('CCommsDatabase');

export class Database extends CBase.extend('CCommsDatabase') {
  get connection(): Connection {
    return connections.of(this);
  }
}
