// Which heap each RHeap stands for, and who keeps it alive.
import { type Guest, GuestObject, Handle, int32, uint32 } from '../../../abi/index.js';
import { VTABLE_HEADER_SIZE } from '../../../abi/layouts.js';
import { Allocator, SplitHeap } from '../../../abi/own-allocator.js';
import { MemoryFault, PAGE_SIZE } from '../../../cpu/memory.js';
import { READ_WRITE } from '../../../kernel/address-space.js';
import { Panic, Unimplemented } from '../../../kernel/failures.js';
import type { Heap } from '../../../kernel/heap.js';
import type { Kernel } from '../../../kernel/kernel.js';
import { lazyState } from '../../../kernel/lazy-state.js';
import type { Process } from '../../../kernel/process.js';
import type { Thread } from '../../../kernel/thread.js';

const EAllocatorBadHandleCount = 167;
const EMaxHandles = 32;
const SYSTEM_HEAP_SIZE = 0x100_0000;

export class HeapObject extends GuestObject.extend('RHeap', {
  maxLength: ['iMaxLength', int32],
  chunkHandle: ['iChunkHandle', int32],
  base: ['iBase', uint32],
  top: ['iTop', uint32],
  alignment: ['iAlign', int32],
}) {
  get hasHeap(): boolean {
    return heapsOf(this.guest.kernel).has(this.address);
  }

  get heap(): Heap {
    const heap = heapsOf(this.guest.kernel).get(this.address);
    if (!heap) throw new Unimplemented("RHeap's own functions on an allocator that none of its constructors made");
    return heap;
  }

  /** Defined if the program implements it, from nothing or over an `RHeap`. Before Symbian 9 it could override nothing. */
  get own(): Allocator | undefined {
    const { guest, address } = this;
    if (guest.abi === 'eka1') return undefined;
    const vtable = guest.runtime.classes.vtableAddress(HeapObject.className, 'euser');
    return guest.memory.readU32(address) === vtable + VTABLE_HEADER_SIZE ? undefined : this.as(Allocator);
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

/** For the system libraries, in threads that have only ever had the program's own allocator. */
const systemHeapOf = lazyState((process: Process) => {
  const heap = process.createHeap(SYSTEM_HEAP_SIZE);
  if (heap) holdingOf(heap).users++;
  return heap;
});

export function switchToHeap(guest: Guest, heap: Heap | undefined): void {
  guest.thread.heap = heap;
  guest.splitHeap = undefined;
}

export function switchToOwn(guest: Guest, { address }: Allocator): void {
  const heap = (guest.thread.heap ??= systemHeapOf(guest.process));
  if (!heap) throw new Panic('KERN-EXEC', 3, "there is no room for the system libraries' heap");
  guest.splitHeap = new SplitHeap(new Allocator(guest, address), heap);
}

export function currentAllocator(guest: Guest): HeapObject | null {
  const { splitHeap, thread } = guest;
  return splitHeap?.allocator.as(HeapObject) ?? (thread.heap ? objectFor(guest, thread.heap) : null);
}

/** `RAllocator::DoClose`. The allocator may be in a chunk that one of the handles keeps. */
export function closeHandlesOf({ guest, handleCount, handles }: Allocator): void {
  if (handleCount >>> 0 > EMaxHandles)
    throw new Panic('USER', EAllocatorBadHandleCount, `an allocator with ${handleCount} handles`);
  const places = Array.from({ length: handleCount }, (_, index) => new Handle(guest, handles + index * 4));
  const numbers = places.map(({ handle }) => handle);
  for (const place of places) place.handle = 0;
  for (const handle of numbers) guest.thread.closeHandle(handle);
}

/** Gives a new thread one of its creator's allocators, for as long as it lives. */
export function shareAllocator(guest: Guest, shared: HeapObject): void {
  const { own } = shared;
  const { thread, process } = guest;
  const heap = own ? shared.guest.thread.heap : shared.heap;
  if (heap) useHeap(thread, heap);
  if (!own) return;
  switchToOwn(guest, own);
  own.accessCount++;
  thread.exitListeners.add(() => {
    try {
      if (!process.exit) process.withMemory(() => own.accessCount--);
    } catch (thrown) {
      // The allocator's memory may have gone before the thread did.
      if (!(thrown instanceof MemoryFault)) throw thrown;
    }
  });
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
  // Once is enough, and a subclass puts its own vtable there afterwards.
  if (heapsOf(guest.kernel).get(object.address) !== heap)
    guest.runtime.classes.installVtables(HeapObject.className, object.address);
  heapsOf(guest.kernel).set(object.address, heap);
  return Object.assign(object, { maxLength: maxSize, base: start, top: start + top, alignment: heap.alignment });
}
