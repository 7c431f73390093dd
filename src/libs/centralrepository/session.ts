// One client's use of a repository: its permissions, its transaction and its requests for notice.
import { hex } from '../../kernel/backtrace.js';
import {
  KErrAbort,
  KErrAlreadyExists,
  KErrArgument,
  KErrLocked,
  KErrNone,
  KErrNotFound,
  KErrPermissionDenied,
} from '../../kernel/errors.js';
import { KernelObject } from '../../kernel/handles.js';
import type { Process } from '../../kernel/process.js';
import type { Request } from '../../kernel/request.js';
import { passes } from '../../kernel/security-policy.js';
import type { Setting } from '../../services/repository/keyspace-file.js';
import type { Repository } from '../../services/repository/repositories.js';

/** What a cancelled request completes with. */
export const KUnspecifiedKey = -1;
export const WHOLE_KEY = 0xffff_ffff;

interface Transaction {
  readonly changes: Map<number, Setting | undefined>;
  /** The first error fails all that follows. */
  error: number;
}

interface Watch {
  readonly key: number;
  readonly mask: number;
  readonly request: Request;
}

const matches = (key: number, wanted: number, mask: number): boolean => ((key ^ wanted) & mask) === 0;

export class RepositorySession extends KernelObject {
  readonly kind = 'repository';
  transaction?: Transaction;
  private watches: Watch[] = [];

  constructor(
    readonly repository: Repository,
    private readonly process: Process,
  ) {
    super();
    repository.listeners.add(this.changed);
  }

  /** The setting, or an error code. */
  read(key: number): Setting | number {
    return this.check(key, 'read') || (this.current(key) ?? KErrNotFound);
  }

  /** Like the rest, it returns an error code. A setting keeps its type for life. */
  write(key: number, setting: Setting | undefined, mustBeNew = false): number {
    const old = this.current(key);
    const conflict = !old
      ? setting
        ? KErrNone
        : KErrNotFound
      : mustBeNew
        ? KErrAlreadyExists
        : setting && setting.type !== old.type
          ? KErrArgument
          : KErrNone;
    const code = this.check(key, 'write') || conflict;
    if (this.transaction) this.transaction.error ||= code;
    if (code !== KErrNone) return code;
    if (this.transaction) this.transaction.changes.set(key, setting);
    else this.repository.put(key, setting);
    return KErrNone;
  }

  /** In ascending order. */
  keys(wanted: number, mask: number): number[] {
    const all = new Set([...this.repository.settings.keys(), ...(this.transaction?.changes.keys() ?? [])]);
    return [...all].filter((key) => matches(key, wanted, mask) && this.current(key)).sort((a, b) => a - b);
  }

  /** Returns how many settings changed, or an error code. */
  commit(): number {
    const { changes, error } = this.transaction!;
    this.transaction = undefined;
    if (error === KErrNone) for (const [key, setting] of changes) this.repository.put(key, setting);
    return error || changes.size;
  }

  watch(key: number, mask: number, begin: () => Request): number {
    const setting = mask === WHOLE_KEY ? this.read(key) : undefined;
    if (typeof setting === 'number') return setting;
    this.watches.push({ key, mask, request: begin() });
    return KErrNone;
  }

  /** Completes the requests that `chosen` picks. `KErrNotFound` if there are none. */
  finishWatches(chosen: (watch: Watch) => boolean, code = KUnspecifiedKey): number {
    const finished = this.watches.filter(chosen);
    this.watches = this.watches.filter((watch) => !finished.includes(watch));
    for (const { request } of finished) request.complete(code);
    return finished.length > 0 ? KErrNone : KErrNotFound;
  }

  protected override destroy(): void {
    this.repository.listeners.delete(this.changed);
    this.finishWatches(() => true);
  }

  /** Someone else's change fails a transaction that is under way. */
  private readonly changed = (key: number): void => {
    if (this.transaction) this.transaction.error ||= KErrLocked;
    this.finishWatches((watch) => matches(key, watch.key, watch.mask), key | 0);
  };

  private current(key: number): Setting | undefined {
    return this.transaction?.changes.has(key) ? this.transaction.changes.get(key) : this.repository.settings.get(key);
  }

  private check(key: number, access: 'read' | 'write'): number {
    if (this.transaction?.error) return KErrAbort;
    return passes(this.process, this.repository.policyFor(key, access), `${access} the repository key ${hex(key)}`)
      ? KErrNone
      : KErrPermissionDenied;
  }
}
