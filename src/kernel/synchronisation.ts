// Semaphores, mutexes and condition variables. An operation that must wait blocks its thread and returns.
import type { Timer } from './clock.js';
import { KErrGeneral, KErrNone, KErrTimedOut } from './errors.js';
import { Panic } from './failures.js';
import { KernelObject } from './handles.js';
import type { Thread } from './thread.js';

const EAccessDenied = 1;

/** Holds its result by the time that the thread runs again. */
export interface Wait {
  readonly thread: Thread;
  code: number;
  timer?: Timer;
}

abstract class Waitable extends KernelObject {
  private waits: Wait[] = [];

  get hasWaiters(): boolean {
    return this.waiters.length > 0;
  }

  get waiters(): Thread[] {
    return this.waits.map(({ thread }) => thread).filter((thread) => !thread.exit);
  }

  /** A timeout of 0 is for ever. */
  protected enqueue(thread: Thread, timeout = 0): Wait {
    const wait: Wait = { thread, code: KErrNone };
    if (timeout > 0) wait.timer = thread.kernel.clock.after(timeout, () => this.finish(wait, KErrTimedOut));
    this.waits.push(wait);
    thread.block(this.describe());
    return wait;
  }

  protected describe(): string {
    return this.name === '' ? `a ${this.kind}` : `the ${this.kind} "${this.name}"`;
  }

  /** Wakes the waiter with the highest priority that has waited longest. */
  protected wakeNext(code = KErrNone): Thread | undefined {
    const live = this.waits.filter(({ thread }) => !thread.exit);
    const [next] = live.sort((a, b) => b.thread.schedulingPriority - a.thread.schedulingPriority);
    if (next) this.finish(next, code);
    return next?.thread;
  }

  protected override destroy(): void {
    while (this.wakeNext(KErrGeneral));
  }

  private finish(wait: Wait, code: number): void {
    this.waits = this.waits.filter((other) => other !== wait && !other.thread.exit);
    wait.timer?.cancel();
    wait.code = code;
    wait.thread.wake();
  }
}

export class Semaphore extends Waitable {
  readonly kind = 'semaphore';

  constructor(public count: number) {
    super();
  }

  /** Undefined if there was no need to wait. */
  wait(thread: Thread, timeout = 0): Wait | undefined {
    if (this.count === 0) return this.enqueue(thread, timeout);
    this.count--;
    return undefined;
  }

  signal(count = 1): void {
    let left = count;
    while (left > 0 && this.wakeNext()) left--;
    this.count += left;
  }
}

export class Mutex extends Waitable {
  readonly kind = 'mutex';
  holder?: Thread;
  /** How many times the holder has taken it. */
  depth = 0;
  /** A thread that dies lets go. */
  private readonly handOver = (): void => {
    this.holder?.exitListeners.delete(this.handOver);
    this.holder?.locks.delete(this);
    this.take(this.wakeNext());
  };

  /** Undefined if there was no need to wait. */
  wait(thread: Thread): Wait | undefined {
    if (this.holder === thread) this.depth++;
    else if (this.holder) return this.enqueue(thread);
    else this.take(thread);
    return undefined;
  }

  signal(thread: Thread): void {
    if (this.holder !== thread)
      throw new Panic('KERN-EXEC', EAccessDenied, 'a mutex was signalled by a thread that does not hold it');
    if (--this.depth === 0) this.handOver();
  }

  protected override describe(): string {
    return `${super.describe()} that ${this.holder?.fullName} holds`;
  }

  private take(thread: Thread | undefined): void {
    this.holder = thread;
    this.depth = 1;
    thread?.exitListeners.add(this.handOver);
    thread?.locks.add(this);
  }
}

export class ConditionVariable extends Waitable {
  readonly kind = 'condition variable';

  wait(thread: Thread, timeout: number): Wait {
    return this.enqueue(thread, timeout);
  }

  signal(): void {
    this.wakeNext();
  }

  broadcast(): void {
    while (this.wakeNext());
  }
}
