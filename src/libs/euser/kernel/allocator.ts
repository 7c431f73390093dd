// RAllocator and RHeap: heaps as objects that a program can share and switch between.
import { andThen, declareExports, type Guest, int32, leaveIfNull, type Ref, type Task } from '../../../abi/index.js';
import { Allocator, reallocateIn } from '../../../abi/own-allocator.js';
import { alignUp } from '../../../kernel/address-space.js';
import { KErrGeneral, KErrNone, KErrNotSupported } from '../../../kernel/errors.js';
import { Panic } from '../../../kernel/failures.js';
import { HEADER_SIZE } from '../../../kernel/heap.js';
import { countCells, ECheck, ECount, measureCells, measureGaps } from '../allocation.js';
import { noExtension } from '../base.js';
import {
  closeHandlesOf,
  currentAllocator,
  HeapObject,
  holdingOf,
  releaseHeap,
  switchToHeap,
  switchToOwn,
} from './heap-holding.js';

const ENone = 3;
const EAllocatorClosedTooManyTimes = 57;

const { method, func, inert, declarations } = declareExports({ RAllocator: HeapObject, RHeap: HeapObject });
export const allocatorExports = declarations;

func('User::Allocator()', currentAllocator);

func('User::SwitchAllocator(RAllocator*)', (allocator: HeapObject | null, guest: Guest) => {
  const previous = currentAllocator(guest);
  const own = allocator?.own;
  if (own) switchToOwn(guest, own);
  else switchToHeap(guest, allocator?.heap);
  return previous;
});

method('RAllocator::Open()', (allocator: HeapObject) => {
  const { own } = allocator;
  if (!own) holdingOf(allocator.heap).users++;
  else if (own.accessCount > 0) own.accessCount++;
  else return KErrGeneral;
  return KErrNone;
});

method('RAllocator::Close()', function* (allocator: HeapObject, { process }: Guest) {
  const { own } = allocator;
  if (!own) return releaseHeap(process, allocator.heap);
  if (own.accessCount <= 0)
    throw new Panic('USER', EAllocatorClosedTooManyTimes, 'an allocator was closed once too often');
  if (--own.accessCount === 0) yield* own.callVirtual('DoClose');
});

method('RAllocator::DoClose()', (allocator: HeapObject, { process }: Guest) =>
  allocator.hasHeap ? releaseHeap(process, allocator.heap) : closeHandlesOf(allocator.as(Allocator)),
);

function alloc(allocator: HeapObject, size: number): number | Task<number> {
  return (allocator.own ?? allocator.heap).alloc(size);
}

function allocZeroed(allocator: HeapObject, size: number): number | Task<number> {
  return (allocator.own ?? allocator.heap).allocZeroed(size);
}

method('RAllocator::AllocL(int)', (allocator: HeapObject, size: number) =>
  andThen(alloc(allocator, size), leaveIfNull),
);
method('RAllocator::AllocLC(int)', (allocator: HeapObject, size: number, guest: Guest) =>
  andThen(alloc(allocator, size), (cell) => guest.cleanup.pushCell(leaveIfNull(cell))),
);
method('RAllocator::AllocZ(int)', allocZeroed);
method('RAllocator::AllocZL(int)', (allocator: HeapObject, size: number) =>
  andThen(allocZeroed(allocator, size), leaveIfNull),
);
method('RAllocator::ReAllocL(void*, int, int)', (allocator: HeapObject, cell: number, size: number, mode: number) =>
  andThen(allocator.own?.realloc(cell, size, mode) ?? reallocateIn(allocator.heap, cell, size, mode), leaveIfNull),
);
method('RAllocator::FreeZ(void*&)', (allocator: HeapObject, cell: Ref<number>) =>
  andThen((allocator.own ?? allocator.heap).free(cell.value), () => void (cell.value = 0)),
);
method(
  'RAllocator::Count() const',
  (allocator: HeapObject, guest: Guest) =>
    allocator.own?.callVirtual('AllocSize', guest.temporary(int32, 0)) ?? allocator.heap.cells.size,
);
method(
  'RAllocator::Count(int&) const',
  (allocator: HeapObject, freeCount: Ref<number>) =>
    allocator.own?.callVirtual('DebugFunction', ECount, freeCount, 0) ?? countCells(allocator.heap, freeCount),
);
method('RAllocator::Check() const', ({ own }: HeapObject) => own?.callVirtual('DebugFunction', ECheck, 0, 0));
method('RAllocator::Size() const', ({ heap }: HeapObject) => heap.region.top);
method('RAllocator::MaxLength() const', ({ heap }: HeapObject) => heap.region.maxSize);
method('RAllocator::Base() const', ({ heap }: HeapObject) => heap.region.start);

method('RHeap::Alloc(int)', ({ heap }: HeapObject, size: number) => heap.alloc(size));
method('RHeap::Free(void*)', ({ heap }: HeapObject, cell: number) => heap.free(cell));
method('RHeap::ReAlloc(void*, int, int)', ({ heap }: HeapObject, cell: number, size: number, mode: number) =>
  reallocateIn(heap, cell, size, mode),
);
method('RHeap::AllocLen(void const*) const', ({ heap }: HeapObject, cell: number) => heap.sizeOf(cell));
/** The address of the cell's header. */
method('RHeap::GetAddress(void const*) const', ({ heap }: HeapObject, cell: number) => {
  heap.sizeOf(cell);
  return cell - HEADER_SIZE;
});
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

// As in allocation.ts: there is nothing to compress, and heap marks belong to debug builds of the library.
inert('RHeap::Compress()', 0);
inert('RAllocator::__DbgMarkStart()');
inert('RAllocator::__DbgMarkEnd(int)', 0);
inert('RAllocator::__DbgMarkCheck(int, int, TDesC8 const&, int)', KErrNone);
inert('RAllocator::__DbgSetAllocFail(RAllocator::TAllocFail, int)');
inert('RAllocator::__DbgSetBurstAllocFail(RAllocator::TAllocFail, unsigned int, unsigned int)');
inert('RAllocator::__DbgCheckFailure()', 0);
inert('RAllocator::__DbgGetAllocFail()', ENone);
inert('User::__DbgGetAllocFail(int)', ENone);
