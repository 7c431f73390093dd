// RAllocator and RHeap: heaps as objects that a program can share and switch between.
import { declareExports, type Guest, leaveIfNull, type Ref } from '../../../abi/index.js';
import { alignUp } from '../../../kernel/address-space.js';
import { KErrNone, KErrNotSupported } from '../../../kernel/errors.js';
import { freeAndClear, measureCells, measureGaps, reallocate } from '../allocation.js';
import { noExtension } from '../base.js';
import { HeapObject, holdingOf, objectFor, releaseHeap } from './heap-holding.js';

const ECount = 0;
const ENone = 3;

const { method, func, inert, declarations } = declareExports({ RAllocator: HeapObject, RHeap: HeapObject });
export const allocatorExports = declarations;

func('User::Allocator()', (guest: Guest) => objectFor(guest, guest.heap));

func('User::SwitchAllocator(RAllocator*)', (allocator: HeapObject | null, guest: Guest) => {
  const previous = guest.thread.heap && objectFor(guest, guest.thread.heap);
  guest.thread.heap = allocator?.heap;
  return previous ?? null;
});

method('RAllocator::Open()', ({ heap }: HeapObject) => {
  holdingOf(heap).users++;
  return KErrNone;
});

method('RAllocator::Close()', ({ heap }: HeapObject, { process }: Guest) => releaseHeap(process, heap));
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
method('RAllocator::Size() const', ({ heap }: HeapObject) => heap.region.top);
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
method('RAllocator::Align(int) const', ({ heap }: HeapObject, size: number) => alignUp(size, heap.alignment));
method('RAllocator::Align(void*) const', ({ heap }: HeapObject, address: number) => alignUp(address, heap.alignment));

/** A release build only counts cells. */
method(
  'RHeap::DebugFunction(int, void*, void*)',
  ({ heap }: HeapObject, operation: number, freeCount: number, _unused: number, { memory }: Guest) => {
    if (operation !== ECount) return KErrNotSupported;
    memory.write32(freeCount, heap.gaps.length);
    return heap.cells.size;
  },
);

method('RHeap::Extension_(unsigned int, void*&, void*)', noExtension);
method('RAllocator::Extension_(unsigned int, void*&, void*)', noExtension);

// As in allocation.ts: there is nothing to check or compress, and heap marks belong to debug builds of the library.
inert('RHeap::Compress()', 0);
inert('RAllocator::Check() const');
inert('RAllocator::__DbgMarkStart()');
inert('RAllocator::__DbgMarkEnd(int)', 0);
inert('RAllocator::__DbgMarkCheck(int, int, TDesC8 const&, int)', KErrNone);
inert('RAllocator::__DbgSetAllocFail(RAllocator::TAllocFail, int)');
inert('RAllocator::__DbgSetBurstAllocFail(RAllocator::TAllocFail, unsigned int, unsigned int)');
inert('RAllocator::__DbgCheckFailure()', 0);
inert('RAllocator::__DbgGetAllocFail()', ENone);
inert('User::__DbgGetAllocFail(int)', ENone);
