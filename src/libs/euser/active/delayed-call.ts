// Calls a library's client back from its active scheduler, after some phone time.
import { completed, type Guest, type Task } from '../../../abi/index.js';
import type { Timer } from '../../../kernel/clock.js';
import { KErrCancel, KErrNone } from '../../../kernel/errors.js';
import type { Request } from '../../../kernel/request.js';
import { createActiveL, type HostActive } from './host-active.js';

type Call = () => Task<unknown> | void;

/** It holds one call at a time. */
export class DelayedCall {
  private readonly active: HostActive;
  private request: Request | undefined;
  private next: { readonly call: Call; isDue: boolean; timer?: Timer } | undefined;

  constructor(private readonly guest: Guest) {
    this.active = createActiveL(guest, 0, { run: () => this.run(), cancel: () => this.request?.complete(KErrCancel) });
  }

  /** Replaces any call that has not yet been made. After `Infinity` it is never made. */
  after(microseconds: number, call: Call): void {
    this.clear();
    const next: DelayedCall['next'] = (this.next = { call, isDue: microseconds <= 0 });
    if (!next.isDue && Number.isFinite(microseconds)) {
      next.timer = this.guest.kernel.clock.after(microseconds, () => {
        next.isDue = true;
        this.request?.complete(KErrNone);
      });
    }
    this.wait();
  }

  clear(): void {
    this.next?.timer?.cancel();
    this.next = undefined;
  }

  destroy(): Task {
    this.clear();
    return this.guest.delete(this.active);
  }

  private wait(): void {
    if (!this.active.isActive) {
      this.request = this.active.status.begin();
      this.active.setActive();
    }
    if (this.next?.isDue) this.request?.complete(KErrNone);
  }

  private *run(): Task {
    const { next } = this;
    // The call that woke it may since have been replaced by a later one.
    if (!next?.isDue) return next && this.wait();
    this.next = undefined;
    yield* completed(next.call());
  }
}
