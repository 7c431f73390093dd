// An asynchronous request: a status word in a thread's memory that is filled in later, with a signal to that thread.
import { WRITE } from '../cpu/memory.js';
import type { Thread } from './thread.js';

export const KRequestPending = -0x7fff_ffff;

export class Request {
  private completed = false;

  constructor(
    readonly thread: Thread,
    private readonly statusAddress: number,
  ) {}

  get isPending(): boolean {
    return !this.completed && !this.thread.exit;
  }

  /** Works from any context. Only the first completion counts, and none once the thread has died. */
  complete(code: number): void {
    if (!this.isPending) return;
    this.completed = true;
    const { process, kernel } = this.thread;
    process.withMemory(() => {
      // The kernel ignores a status that has gone, rather than punish whoever completes it.
      if (!kernel.memory.allows(this.statusAddress, 4, WRITE)) return;
      kernel.memory.write32(this.statusAddress, code);
      this.thread.signalRequest();
    });
  }
}
