// Fields that Symbian 9 added. An old program cannot see them, so they are kept outside its objects.
import { KErrNoMemory } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { Heap } from '../../kernel/heap.js';
import { READ_WRITE } from '../../kernel/address-space.js';
import { lazyState } from '../../kernel/lazy-state.js';
import type { Process } from '../../kernel/process.js';
import type { GuestObject } from '../guest-object.js';

const ANNEX_SPACE = 0x100_0000;

/** Each object's annexes, by the class that has the fields. They are on a heap that no test counts. */
const annexesOf = lazyState((process: Process) => ({
  heap: new Heap(process.kernel.memory, process.reserve('data', ANNEX_SPACE, READ_WRITE)!, {
    refuses: () => false,
    origin: () => undefined,
  }),
  byObject: new Map<number, Map<string, number>>(),
}));

/** Zeroed memory with the layout that `className` has on Symbian 9. */
export function annexOf({ guest, address }: GuestObject, className: string): number {
  const { heap, byObject } = annexesOf(guest.process);
  if (!byObject.has(address)) byObject.set(address, new Map());
  const annexes = byObject.get(address)!;
  if (!annexes.has(className)) {
    const annex = heap.allocZeroed(guest.layouts.newer!.of(className).size);
    if (annex === 0) throw new Leave(KErrNoMemory);
    annexes.set(className, annex);
  }
  return annexes.get(className)!;
}

export function dropAnnexes(process: Process, address: number): void {
  const { heap, byObject } = annexesOf(process);
  for (const annex of byObject.get(address)?.values() ?? []) heap.free(annex);
  byObject.delete(address);
}
