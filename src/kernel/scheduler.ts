// Picks the thread that runs: the highest priority first, and equals in turn.
import type { Clock } from './clock.js';
import type { Thread } from './thread.js';

const TIME_SLICE_MICROSECONDS = 20_000;

export class Scheduler {
  /** Set when the choice of thread may have changed. The running program returns at its next chance. */
  interrupted = false;
  /** The cycle on which the chosen thread's turn ends. */
  sliceEnd = 0;
  /** In the order of their turns. */
  private readonly runnable = new Set<Thread>();
  private chosen?: Thread;

  constructor(private readonly clock: Clock) {}

  get isIdle(): boolean {
    return this.runnable.size === 0;
  }

  interrupt(): void {
    this.interrupted = true;
  }

  update(thread: Thread): void {
    if (thread.isRunnable) this.runnable.add(thread);
    else {
      this.runnable.delete(thread);
      if (thread === this.chosen) this.chosen = undefined;
    }
    this.interrupt();
  }

  /** Sends the chosen thread to the back of its priority's queue. */
  endTurn(): void {
    if (this.chosen && this.runnable.delete(this.chosen)) this.runnable.add(this.chosen);
    this.chosen = undefined;
    this.interrupt();
  }

  choose(): Thread | undefined {
    if (this.clock.cycles >= this.sliceEnd) this.endTurn();
    let best: Thread | undefined;
    for (const thread of this.runnable) {
      if (!best || thread.schedulingPriority > best.schedulingPriority) best = thread;
    }
    if (best !== this.chosen) this.sliceEnd = this.clock.cycles + this.clock.cyclesIn(TIME_SLICE_MICROSECONDS);
    this.chosen = best;
    this.interrupted = false;
    return best;
  }
}
