import { GuestObject } from './guest-object.js';
import { int32, uint32 } from './value-types.js';

export interface ThreadStart {
  /** The main thread has neither: it runs `E32Main`. */
  readonly function?: number;
  argument?: number;
  /** Both 0 for a thread whose creator gives it an existing heap. */
  readonly heapSizeMin: number;
  readonly heapSizeMax: number;
}

/** What the kernel leaves on a new thread's stack for its start-up code. */
export class ThreadCreateInfo extends GuestObject.extend('SStdEpocThreadCreateInfo', {
  function: ['iFunction', uint32],
  argument: ['iPtr', uint32],
  stackStart: ['iUserStack', uint32],
  stackSize: ['iUserStackSize', int32],
  heapSizeMin: ['iHeapInitialSize', int32],
  heapSizeMax: ['iHeapMaxSize', int32],
}) {
  describe(start: ThreadStart): void {
    const { stack } = this.guest.thread;
    this.function = start.function ?? 0;
    this.argument = start.argument ?? 0;
    this.stackStart = stack.start;
    this.stackSize = stack.size;
    this.heapSizeMin = start.heapSizeMin;
    this.heapSizeMax = start.heapSizeMax;
  }
}
