// When the user last touched the phone, for inactivity timers.
import type { Kernel } from '../kernel/kernel.js';
import { lazyState } from '../kernel/lazy-state.js';

export class UserActivity {
  readonly listeners = new Set<() => void>();
  private lastMicroseconds = 0;

  constructor(private readonly kernel: Kernel) {}

  get idleMicroseconds(): number {
    return this.kernel.clock.microsecondsSinceBoot - this.lastMicroseconds;
  }

  /** A key, a tap, or `User::ResetInactivityTime`. */
  reset(): void {
    this.lastMicroseconds = this.kernel.clock.microsecondsSinceBoot;
    for (const listener of this.listeners) listener();
  }
}

export const userActivityOf = lazyState((kernel: Kernel) => new UserActivity(kernel));
