// Host work that must run from an application's active scheduler, one piece on each turn.
import { completed, type Guest, type Task } from '../../abi/index.js';
import { KErrCancel, KErrNone } from '../../kernel/errors.js';
import type { Request } from '../../kernel/request.js';
import { createActiveL, type HostActive } from '../euser/active/host-active.js';

export const ActivePriority = { Idle: -100, Standard: 0, Redraw: 50, WindowEvents: 100, High: 200 } as const;

type Call = () => Task<unknown> | void;

export class DeferredCalls {
  private readonly calls: Call[] = [];
  private readonly active: HostActive;
  private request!: Request;

  /** Leaves if there is no memory. */
  constructor(guest: Guest, priority: number) {
    this.active = createActiveL(guest, priority, {
      run: () => this.runNext(),
      cancel: () => this.request.complete(KErrCancel),
    });
    this.wait();
  }

  get isEmpty(): boolean {
    return this.calls.length === 0;
  }

  /** Any thread may post. */
  post(call: Call): void {
    this.calls.push(call);
    this.request.complete(KErrNone);
  }

  /** Drops the calls that have not run. */
  close(): Task {
    return this.active.guest.delete(this.active);
  }

  private wait(): void {
    this.request = this.active.status.begin();
    this.active.setActive();
    if (!this.isEmpty) this.request.complete(KErrNone);
  }

  /** It is waiting again before the call runs, so that later calls run inside a dialog that this one opens. */
  private *runNext(): Task {
    const call = this.calls.shift();
    this.wait();
    yield* completed(call?.());
  }
}
