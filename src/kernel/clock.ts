// Virtual time: the CPU's cycle count divided by the phone's clock rate, and the timers that wait for it.
import { fromCalendar, type SymbianTime } from '../formats/symbian-time.js';

const MICROSECONDS = 1_000_000;
const DEFAULT_BOOT_TIME = fromCalendar({ year: 2007, month: 1, day: 1, hour: 12 });

export interface Timer {
  cancel(): void;
}

interface PendingTimer {
  readonly dueCycle: number;
  readonly fire: () => void;
}

export class Clock {
  /** Latest first, so that the next one is popped from the end. */
  private readonly timers: PendingTimer[] = [];
  private readonly changeListeners = new Set<() => void>();
  private bootTime: SymbianTime = DEFAULT_BOOT_TIME;

  constructor(
    private readonly counter: { readonly cycles: number },
    readonly hertz: number,
    private readonly onNewTimer: () => void,
  ) {}

  get cycles(): number {
    return this.counter.cycles;
  }

  get microsecondsSinceBoot(): number {
    // Whole seconds are taken out first, because cycles times a million would pass 2^53 within a minute.
    const rest = this.cycles % this.hertz;
    return ((this.cycles - rest) / this.hertz) * MICROSECONDS + Math.floor((rest * MICROSECONDS) / this.hertz);
  }

  /** Universal time. */
  get now(): SymbianTime {
    return this.bootTime + BigInt(this.microsecondsSinceBoot);
  }

  /** Infinity when no timer is pending. */
  get nextDueCycle(): number {
    return this.timers.length > 0 ? this.timers[this.timers.length - 1].dueCycle : Infinity;
  }

  setTime(time: SymbianTime): void {
    this.bootTime += time - this.now;
    // A listener may add listeners, which belong to the next change.
    for (const listener of Array.from(this.changeListeners)) listener();
  }

  /** Returns the function that stops listening. */
  onTimeChange(listener: () => void): () => void {
    this.changeListeners.add(listener);
    return () => this.changeListeners.delete(listener);
  }

  cyclesIn(microseconds: number): number {
    const rest = microseconds % MICROSECONDS;
    return ((microseconds - rest) / MICROSECONDS) * this.hertz + Math.ceil((rest * this.hertz) / MICROSECONDS);
  }

  /** Timers that are due on the same cycle fire in the order in which they were set. */
  after(microseconds: number, fire: () => void): Timer {
    const timer = { dueCycle: this.cycles + this.cyclesIn(Math.max(0, microseconds)), fire };
    this.timers.splice(this.timers.findLastIndex((other) => other.dueCycle > timer.dueCycle) + 1, 0, timer);
    this.onNewTimer();
    return {
      cancel: () => {
        const index = this.timers.lastIndexOf(timer);
        if (index >= 0) this.timers.splice(index, 1);
      },
    };
  }

  fireDueTimers(): void {
    while (this.nextDueCycle <= this.cycles) this.timers.pop()!.fire();
  }
}
