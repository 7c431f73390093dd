// RReadWriteLock: many readers or one writer, in one process.
import { declareExports, type Guest, GuestObject, HostState, type Task } from '../../../abi/index.js';
import { KErrNone } from '../../../kernel/errors.js';
import { Panic } from '../../../kernel/failures.js';
import type { Thread } from '../../../kernel/thread.js';

const [EWriterPriority, EAlternatePriority, EReaderPriority] = [0, 1, 2];
const EReadWriteLockInvalidPriority = 217;
const EReadWriteLockStillPending = 218;
const EReadWriteLockBadLockState = 220;

class LockState {
  readers = 0;
  hasWriter = false;
  readonly waitingReaders: Thread[] = [];
  readonly waitingWriters: Thread[] = [];

  constructor(readonly priority: number) {}

  get isFree(): boolean {
    return this.readers === 0 && !this.hasWriter;
  }

  get yieldsToWriter(): boolean {
    return this.priority !== EReaderPriority && this.waitingWriters.length > 0;
  }

  tryRead(): boolean {
    if (this.hasWriter || this.yieldsToWriter) return false;
    this.readers++;
    return true;
  }

  tryWrite(): boolean {
    return this.isFree && (this.hasWriter = true);
  }

  admitReaders(count = this.waitingReaders.length): void {
    this.readers += count;
    for (const thread of this.waitingReaders.splice(0, count)) thread.wake();
  }

  unlock(): void {
    if (this.isFree) throw badState('unlocked');
    const wasWriter = this.hasWriter;
    if (wasWriter) this.hasWriter = false;
    else this.readers--;
    if (!this.isFree) return;
    const prefersReader = this.priority === EReaderPriority || (this.priority === EAlternatePriority && wasWriter);
    if (this.waitingWriters.length === 0 || (prefersReader && this.waitingReaders.length > 0)) {
      this.admitReaders(this.yieldsToWriter ? 1 : undefined);
    } else {
      this.hasWriter = true;
      this.waitingWriters.shift()!.wake();
    }
  }
}

function badState(action: string): Panic {
  return new Panic('USER', EReadWriteLockBadLockState, `a read-write lock was ${action} without being held so`);
}

const states = new HostState<LockState>('RReadWriteLock');

class Lock extends GuestObject.extend('RReadWriteLock') {
  get state(): LockState {
    return states.of(this);
  }
}

function* waitIn(queue: Thread[], guest: Guest): Task {
  queue.push(guest.thread);
  yield* guest.block('a read-write lock');
}

const { method, declarations } = declareExports({ RReadWriteLock: Lock });
export const readWriteLockExports = declarations;

method('RReadWriteLock::CreateLocal(RReadWriteLock::TReadWriteLockPriority)', (lock: Lock, priority: number) => {
  if (priority < EWriterPriority || priority > EReaderPriority)
    throw new Panic('USER', EReadWriteLockInvalidPriority, `a read-write lock with a priority of ${priority}`);
  states.set(lock, new LockState(priority));
  return KErrNone;
});

method('RReadWriteLock::Close()', (lock: Lock) => {
  if (states.find(lock)?.isFree === false)
    throw new Panic('USER', EReadWriteLockStillPending, 'a read-write lock was closed while it was held');
  states.delete(lock);
});

method('RReadWriteLock::TryReadLock()', ({ state }: Lock) => state.tryRead());
method('RReadWriteLock::TryWriteLock()', ({ state }: Lock) => state.tryWrite());
method('RReadWriteLock::Unlock()', ({ state }: Lock) => state.unlock());
method('RReadWriteLock::ReadLock()', ({ state }: Lock, guest: Guest) =>
  state.tryRead() ? undefined : waitIn(state.waitingReaders, guest),
);
method('RReadWriteLock::WriteLock()', ({ state }: Lock, guest: Guest) =>
  state.tryWrite() ? undefined : waitIn(state.waitingWriters, guest),
);

method('RReadWriteLock::TryUpgradeReadLock()', ({ state }: Lock) => {
  if (state.readers === 0) throw badState('upgraded');
  if (state.readers > 1 || state.yieldsToWriter) return false;
  state.readers = 0;
  return state.tryWrite();
});

method('RReadWriteLock::DowngradeWriteLock()', ({ state }: Lock) => {
  if (!state.hasWriter) throw badState('downgraded');
  state.hasWriter = false;
  state.readers = 1;
  if (!state.yieldsToWriter) state.admitReaders();
});
