// Which heap each RHeap stands for, and who keeps it alive.
import { type Guest, GuestObject, int32, uint32 } from '../../../abi/index.js';
import { PAGE_SIZE } from '../../../cpu/memory.js';
import { READ_WRITE } from '../../../kernel/address-space.js';
import { Unimplemented } from '../../../kernel/failures.js';
import type { Heap } from '../../../kernel/heap.js';
import type { Kernel } from '../../../kernel/kernel.js';
import { lazyState } from '../../../kernel/lazy-state.js';
import type { Process } from '../../../kernel/process.js';
import type { Thread } from '../../../kernel/thread.js';

export class HeapObject extends GuestObject.extend('RHeap', {
  maxLength: ['iMaxLength', int32],
  chunkHandle: ['iChunkHandle', int32],
  base: ['iBase', uint32],
  top: ['iTop', uint32],
  alignment: ['iAlign', int32],
}) {
  get heap(): Heap {
    return heapBehind(this);
  }
}

/** By the address of the `RHeap`. A heap in a global chunk is used by several processes. */
const heapsOf = lazyState((_kernel: Kernel) => new Map<number, Heap>());

interface Holding {
  /** Threads and `Open` calls. */
  users: number;
  /** Of its `RHeap`, once that has been asked for. */
  address?: number;
  /** Gives back what the `RHeap` is in. */
  dispose?: () => void;
}

export const holdingOf = lazyState((_heap: Heap): Holding => ({ users: 0 }));

export function heapBehind({ guest, address }: GuestObject): Heap {
  const heap = heapsOf(guest.kernel).get(address);
  if (!heap) throw new Unimplemented('an RAllocator that the program implements itself');
  return heap;
}

export function releaseHeap(process: Process, heap: Heap): void {
  const holding = holdingOf(heap);
  // What is left in a heap when the process ends is for the leak check to see.
  if (--holding.users > 0 || process.exit || process.mainThread?.exit) return;
  heapsOf(process.kernel).delete(holding.address ?? 0);
  process.destroyHeap(heap);
  holding.dispose?.();
}

/** Makes it the thread's heap, and keeps it for as long as the thread lives. */
export function useHeap(thread: Thread, heap: Heap): void {
  thread.heap = heap;
  holdingOf(heap).users++;
  thread.exitListeners.add(() => releaseHeap(thread.process, heap));
}

/** Unless the program chose its place, the `RHeap` has a page of its own, so that it is not counted as a cell. */
export function objectFor(guest: Guest, heap: Heap): HeapObject {
  const holding = holdingOf(heap);
  if (holding.address === undefined) {
    const page = guest.process.reserve('data', PAGE_SIZE, READ_WRITE)!;
    page.commit(PAGE_SIZE);
    Object.assign(holding, { address: page.start, dispose: () => guest.process.unreserve(page) });
  }
  const object = new HeapObject(guest, holding.address!);
  const { start, top, maxSize } = heap.region;
  guest.runtime.classes.installVtables(HeapObject.className, object.address);
  heapsOf(guest.kernel).set(object.address, heap);
  return Object.assign(object, { maxLength: maxSize, base: start, top: start + top, alignment: heap.alignment });
}
