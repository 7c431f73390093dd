// One client's use of a database: its transaction, and its locks against other clients.
import { KErrLocked, KErrNotReady } from '../../kernel/errors.js';
import { Leave, Panic } from '../../kernel/failures.js';
import type { Database } from './database.js';

/** `RDbNotifier::TEvent`. */
export const DatabaseEvent = { Close: 0, Unlock: 1, Commit: 2, Rollback: 3, Recover: 4 } as const;

const TABLE_PANICS = {
  invalidColumn: [0, 'there is no column with that number'],
  wrongType: [1, 'the column has another type'],
  inUpdate: [2, 'a row is being inserted or updated: call PutL or Cancel first'],
  notInUpdate: [3, 'no row is being inserted or updated: call InsertL or UpdateL first'],
  invalidRow: [4, 'the cursor is not on a row'],
  rowNotRead: [5, 'the row has not been read: call GetL first'],
  streamOpen: [9, 'a stream is still open on a column of the row'],
  constraintMismatch: [10, 'the constraint was opened on another row set'],
  nestedTransaction: [11, 'a transaction has already begun'],
  updatesPendingOnCommit: [12, 'a row is still being inserted or updated'],
  updatesPendingOnRollback: [13, 'a row is still being inserted or updated'],
  noTransaction: [14, 'no transaction has begun'],
  invalidBookmark: [17, 'the bookmark is not valid'],
} as const;

export function tablePanic(fault: keyof typeof TABLE_PANICS): Panic {
  const [reason, detail] = TABLE_PANICS[fault];
  return new Panic('DBMS-Table', reason, detail);
}

/** A database as all of its clients share it. */
export class SharedDatabase {
  readonly listeners = new Set<(event: number) => void>();
  /** Any number may read, or one may write. */
  readonly lockHolders = new Set<Connection>();
  isBeingWritten = false;
  private users = 0;

  /** `onClose` is called when the last connection and row set have gone. */
  constructor(
    readonly database: Database,
    private readonly onClose: () => void,
  ) {}

  retain(): void {
    this.users++;
  }

  release(): void {
    if (--this.users > 0) return;
    this.onClose();
    this.announce(DatabaseEvent.Close);
  }

  announce(event: number): void {
    for (const listener of this.listeners) listener(event);
  }
}

export class Connection {
  readonly database: Database;
  inTransaction = false;
  private updaters = 0;
  private hasChanges = false;
  private hasFailed = false;

  constructor(readonly shared: SharedDatabase) {
    this.database = shared.database;
    shared.retain();
  }

  begin(): void {
    if (this.shared.lockHolders.has(this)) throw tablePanic('nestedTransaction');
    if (this.shared.isBeingWritten) throw new Leave(KErrLocked);
    this.shared.lockHolders.add(this);
    this.inTransaction = true;
  }

  /** If this leaves, the transaction goes on, and can only be rolled back. */
  commit(): void {
    if (!this.inTransaction) throw tablePanic('noTransaction');
    if (this.updaters > 0) throw tablePanic('updatesPendingOnCommit');
    if (this.hasFailed) throw new Leave(KErrNotReady);
    this.failingOnLeave(() => this.save());
    this.unlock(DatabaseEvent.Commit);
  }

  rollBack(): void {
    if (!this.inTransaction) throw tablePanic('noTransaction');
    if (this.updaters > 0) throw tablePanic('updatesPendingOnRollback');
    this.abandon();
  }

  /** Takes the write lock until `endUpdate`. */
  beginUpdate(): void {
    if (this.hasFailed) throw new Leave(KErrNotReady);
    if ([...this.shared.lockHolders].some((holder) => holder !== this)) throw new Leave(KErrLocked);
    this.shared.lockHolders.add(this);
    this.shared.isBeingWritten = true;
    this.updaters++;
  }

  /** Makes a change between `beginUpdate` and `endUpdate`. If it leaves, so much is lost as must be rolled back. */
  change<T>(work: () => T): T {
    this.hasChanges = true;
    return this.failingOnLeave(work);
  }

  /** Outside a transaction, the last update to end commits. */
  endUpdate(): void {
    if (--this.updaters > 0 || this.inTransaction) return;
    try {
      if (!this.hasFailed) this.failingOnLeave(() => this.save());
    } finally {
      if (this.hasFailed) this.abandon();
      else this.unlock(DatabaseEvent.Commit);
    }
  }

  /** `prepare` checks a change under the write lock, and returns the function that makes it. */
  perform<T>(prepare: () => () => T): T {
    this.beginUpdate();
    try {
      return this.change(prepare());
    } finally {
      this.endUpdate();
    }
  }

  close(): void {
    if (this.inTransaction) this.abandon();
    this.shared.release();
  }

  private failingOnLeave<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      this.hasFailed = true;
      throw error;
    }
  }

  private save(): void {
    if (this.hasChanges) this.database.commit();
  }

  private abandon(): void {
    try {
      if (this.hasChanges) this.database.rollBack();
    } catch (error) {
      // A store in memory cannot revert, and a phone carries on regardless.
      if (!(error instanceof Leave)) throw error;
    }
    this.unlock(DatabaseEvent.Rollback);
  }

  private unlock(outcome: number): void {
    const event = this.hasChanges ? outcome : DatabaseEvent.Unlock;
    this.inTransaction = this.hasChanges = this.hasFailed = false;
    this.shared.lockHolders.delete(this);
    if (this.shared.lockHolders.size > 0) return;
    this.shared.isBeingWritten = false;
    this.shared.announce(event);
  }
}
