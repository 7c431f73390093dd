// RDbNotifier: tells a program when a database is unlocked, changed or closed.
import { declareExports, type RequestStatus } from '../../abi/index.js';
import { KErrCancel } from '../../kernel/errors.js';
import type { Request } from '../../kernel/request.js';
import { DatabaseEvent, type SharedDatabase } from '../../services/database/connection.js';
import { errorOf } from '../efsrv/failures.js';
import { DatabaseHandle, DbHandle, DbObject, type Owner } from './objects.js';

class Notifier extends DbObject {
  private waiting: { request: Request; wantsUnlock: boolean } | undefined;
  /** The most serious change that happened while nobody was waiting. */
  private missed: number = DatabaseEvent.Unlock;
  private databaseIsClosed = false;

  constructor(
    private readonly shared: SharedDatabase,
    owner: Owner | undefined,
  ) {
    super(owner);
    shared.listeners.add(this.hear);
  }

  notify(request: Request, wantsUnlock: boolean): void {
    this.waiting = { request, wantsUnlock };
    if (this.missed > DatabaseEvent.Unlock) this.complete(this.missed);
    else if (this.databaseIsClosed) this.complete(DatabaseEvent.Close);
    this.missed = DatabaseEvent.Unlock;
  }

  complete(code: number): void {
    this.waiting?.request.complete(code);
    this.waiting = undefined;
  }

  protected release(): void {
    this.complete(KErrCancel);
    this.shared.listeners.delete(this.hear);
  }

  private readonly hear = (event: number): void => {
    this.databaseIsClosed = event === DatabaseEvent.Close;
    if (!this.waiting) this.missed = Math.max(this.missed, event);
    else if (event !== DatabaseEvent.Unlock || this.waiting.wantsUnlock) this.complete(event);
  };
}

const { method, declarations } = declareExports({ RDbNotifier: DbHandle, RDbDatabase: DatabaseHandle });
export const notifierExports = declarations;

method('RDbNotifier::Open(RDbDatabase&)', (handle: DbHandle, { client }: DatabaseHandle) =>
  errorOf(() => handle.openL(() => new Notifier(client.connection.shared, client.owner))),
);
method('RDbNotifier::NotifyUnlock(TRequestStatus&)', (handle: DbHandle, status: RequestStatus) =>
  handle.object(Notifier).notify(status.begin(), true),
);
method('RDbNotifier::NotifyChange(TRequestStatus&)', (handle: DbHandle, status: RequestStatus) =>
  handle.object(Notifier).notify(status.begin(), false),
);
method('RDbNotifier::Cancel()', (handle: DbHandle) => handle.object(Notifier).complete(KErrCancel));
