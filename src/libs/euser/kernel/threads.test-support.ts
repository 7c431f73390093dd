// For specs: further threads and processes that run host code.
import type { Guest, Task } from '../../../abi/index.js';
import { trap } from '../../../abi/index.js';
import { Process } from '../../../kernel/process.js';
import type { Thread } from '../../../kernel/thread.js';
import { type CallExport, exportCaller } from '../../test-guest.js';
import { createTrapCleanup } from '../cleanup.js';

/** Starts a thread in the caller's process or, given capabilities, in a new one. */
export function spawn(
  parent: Guest,
  body: (guest: Guest, call: CallExport) => Task<unknown>,
  capabilities?: number,
): Thread {
  const identity = { ...parent.process.identity, path: 'C:\\sys\\bin\\other.exe', secureId: 0xe000_0002 };
  const process =
    capabilities === undefined ? parent.process : new Process(parent.kernel, { ...identity, capabilities }, '');
  const thread = parent.runtime.createHostThread(
    process,
    `Worker${parent.kernel.threads.length}`,
    0x4000,
    function* (guest) {
      guest.thread.heap = process.createHeap(0x10_0000);
      createTrapCleanup(guest);
      return yield* trap(guest, () => body(guest, exportCaller(guest)));
    },
  )!;
  thread.resume();
  return thread;
}
