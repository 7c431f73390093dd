// RAllocator, RHeap and UserHeap: heaps as objects that a program can make, share and switch between.
import {
  declareExports,
  type Descriptor,
  type Guest,
  GuestObject,
  HostState,
  int32,
  leaveIfNull,
  type Ref,
  uint32,
} from '../../../abi/index.js';
import { PAGE_SIZE } from '../../../cpu/memory.js';
import { READ_WRITE, type Region } from '../../../kernel/address-space.js';
import { KErrNone } from '../../../kernel/errors.js';
import { Panic, Unimplemented } from '../../../kernel/failures.js';
import type { Heap } from '../../../kernel/heap.js';
import { lazyState } from '../../../kernel/lazy-state.js';
import type { Process } from '../../../kernel/process.js';
import type { Thread } from '../../../kernel/thread.js';
import { freeAndClear, measureCells, measureGaps, reallocate } from '../allocation.js';
import { noExtension } from '../base.js';

const ETHeapCreateMaxLessThanMin = 41;
const ETHeapMinLengthNegative = 55;
const ALIGNMENT = 8;

class HeapObject extends GuestObject.extend('RHeap', {
  maxLength: ['iMaxLength', int32],
  base: ['iBase', uint32],
  top: ['iTop', uint32],
  alignment: ['iAlign', int32],
}) {
  get heap(): Heap {
    return heapBehind(this);
  }
}

const heaps = new HostState<Heap>('RHeap');

/** How many threads and `Open` calls hold a heap, and the page that its `RHeap` is in once it has been asked for. */
const holdingOf = lazyState((_heap: Heap): { users: number; page?: Region } => ({ users: 0 }));

export function heapBehind(allocator: GuestObject): Heap {
  const heap = heaps.find(allocator);
  if (!heap) throw new Unimplemented('an RAllocator that the program implements itself');
  return heap;
}

function release(process: Process, heap: Heap): void {
  const holding = holdingOf(heap);
  // What is left in a heap when the process ends is for the leak check to see.
  if (--holding.users > 0 || process.exit || process.mainThread?.exit) return;
  process.heaps.splice(process.heaps.indexOf(heap), 1);
  process.unreserve(heap.region);
  if (holding.page) process.unreserve(holding.page);
}

/** Makes it the thread's heap, and keeps it for as long as the thread lives. */
export function useHeap(thread: Thread, heap: Heap): void {
  thread.heap = heap;
  holdingOf(heap).users++;
  thread.exitListeners.add(() => release(thread.process, heap));
}

/** The `RHeap` is kept outside the heap, so that it is not counted as a cell. */
function objectFor(guest: Guest, heap: Heap): HeapObject {
  const holding = holdingOf(heap);
  holding.page ??= guest.process.reserve('data', PAGE_SIZE, READ_WRITE)!;
  holding.page.commit(PAGE_SIZE);
  const object = new HeapObject(guest, holding.page.start);
  const { start, top, maxSize } = heap.region;
  guest.runtime.classes.installVtables(HeapObject.className, object.address);
  heaps.set(object, heap);
  return Object.assign(object, { maxLength: maxSize, base: start, top: start + top, alignment: ALIGNMENT });
}

const { method, func, inert, declarations } = declareExports({ RAllocator: HeapObject, RHeap: HeapObject });
export const allocatorExports = declarations;

func('User::Allocator()', (guest: Guest) => objectFor(guest, guest.heap));

func('User::SwitchAllocator(RAllocator*)', (allocator: HeapObject | null, guest: Guest) => {
  const previous = guest.thread.heap && objectFor(guest, guest.thread.heap);
  guest.thread.heap = allocator?.heap;
  return previous ?? null;
});

func(
  'UserHeap::ChunkHeap(TDesC16 const*, int, int, int, int, int)',
  (
    _name: Descriptor | null,
    least: number,
    most: number,
    _step: number,
    _alignment: number,
    _isSingleThreaded: number,
    guest: Guest,
  ) => {
    if (least < 0) throw new Panic('USER', ETHeapMinLengthNegative, `a heap of ${least} bytes`);
    if (most < least)
      throw new Panic('USER', ETHeapCreateMaxLessThanMin, `a heap of at least ${least} and at most ${most} bytes`);
    const heap = guest.process.createHeap(most);
    if (heap) holdingOf(heap).users++;
    return heap ? objectFor(guest, heap) : null;
  },
);

method('RAllocator::Open()', ({ heap }: HeapObject) => {
  holdingOf(heap).users++;
  return KErrNone;
});

method('RAllocator::Close()', ({ heap }: HeapObject, { process }: Guest) => release(process, heap));
method('RAllocator::AllocL(int)', ({ heap }: HeapObject, size: number) => leaveIfNull(heap.alloc(size)));
method('RAllocator::AllocLC(int)', ({ heap }: HeapObject, size: number, guest: Guest) =>
  guest.cleanup.pushCell(leaveIfNull(heap.alloc(size))),
);
method('RAllocator::AllocZ(int)', ({ heap }: HeapObject, size: number) => heap.allocZeroed(size));
method('RAllocator::AllocZL(int)', ({ heap }: HeapObject, size: number) => leaveIfNull(heap.allocZeroed(size)));
method('RAllocator::ReAllocL(void*, int, int)', ({ heap }: HeapObject, cell: number, size: number, mode: number) =>
  leaveIfNull(reallocate(heap, cell, size, mode)),
);
method('RAllocator::FreeZ(void*&)', ({ heap }: HeapObject, cell: Ref<number>) => freeAndClear(heap, cell));
method('RAllocator::Count() const', ({ heap }: HeapObject) => heap.cells.size);
method('RAllocator::Size() const', ({ heap }: HeapObject) => heap.region.size);
method('RAllocator::MaxLength() const', ({ heap }: HeapObject) => heap.region.maxSize);
method('RAllocator::Base() const', ({ heap }: HeapObject) => heap.region.start);

method('RAllocator::Count(int&) const', ({ heap }: HeapObject, freeCount: Ref<number>) => {
  freeCount.value = heap.gaps.length;
  return heap.cells.size;
});

method('RHeap::Alloc(int)', ({ heap }: HeapObject, size: number) => heap.alloc(size));
method('RHeap::Free(void*)', ({ heap }: HeapObject, cell: number) => heap.free(cell));
method('RHeap::ReAlloc(void*, int, int)', ({ heap }: HeapObject, cell: number, size: number, mode: number) =>
  reallocate(heap, cell, size, mode),
);
method('RHeap::AllocLen(void const*) const', ({ heap }: HeapObject, cell: number) => heap.sizeOf(cell));
method('RHeap::AllocSize(int&) const', ({ heap }: HeapObject, totalSize: Ref<number>) => measureCells(heap, totalSize));
method('RHeap::Available(int&) const', ({ heap }: HeapObject, biggest: Ref<number>) => measureGaps(heap, biggest));
method('RHeap::Reset()', ({ heap }: HeapObject) => heap.cells.forEach((_, cell) => heap.free(cell)));
method('RHeap::Extension_(unsigned int, void*&, void*)', noExtension);
method('RAllocator::Extension_(unsigned int, void*&, void*)', noExtension);

// As in allocation.ts: there is nothing to check or compress, and heap marks belong to debug builds of the library.
inert('RHeap::Compress()', 0);
inert('RAllocator::Check() const');
inert('RAllocator::__DbgMarkStart()');
inert('RAllocator::__DbgMarkEnd(int)', 0);
inert('RAllocator::__DbgMarkCheck(int, int, TDesC8 const&, int)', KErrNone);
inert('RAllocator::__DbgSetAllocFail(RAllocator::TAllocFail, int)');
