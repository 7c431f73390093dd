// User's functions on the current thread's allocator.
import {
  allocate,
  allocateZeroed,
  andThen,
  declareExports,
  type Guest,
  int32,
  leaveIfNull,
  reallocate,
  type Ref,
  release,
} from '../../abi/index.js';
import { ownerOf } from '../../abi/own-allocator.js';
import type { CellSource } from '../../kernel/heap.js';

const { func, inert, declarations } = declareExports();
export const allocationExports = declarations;

/** Of `RAllocator::DebugFunction`. */
export const [ECount, ECheck] = [0, 3];

/** Returns the number of cells. */
export function measureCells(heap: CellSource, totalSize: Ref<number>): number {
  totalSize.value = [...heap.cells.values()].reduce((sum, { size }) => sum + size, 0);
  return heap.cells.size;
}

/** Returns the free bytes in all. */
export function measureGaps({ gaps }: CellSource, biggest: Ref<number>): number {
  biggest.value = gaps.reduce((most, size) => Math.max(most, size), 0);
  return gaps.reduce((sum, size) => sum + size, 0);
}

export function countCells(heap: CellSource, freeCount: Ref<number>): number {
  freeCount.value = heap.gaps.length;
  return heap.cells.size;
}

func('User::Alloc(int)', (size: number, guest: Guest) => allocate(guest, size));
func('User::AllocL(int)', (size: number, guest: Guest) => andThen(allocate(guest, size), leaveIfNull));
func('User::AllocLC(int)', (size: number, guest: Guest) =>
  andThen(allocate(guest, size), (cell) => guest.cleanup.pushCell(leaveIfNull(cell))),
);
func('User::AllocZ(int)', (size: number, guest: Guest) => allocateZeroed(guest, size));
func('User::AllocZL(int)', (size: number, guest: Guest) => andThen(allocateZeroed(guest, size), leaveIfNull));
func('User::ReAlloc(void*, int, int)', (cell: number, size: number, mode: number, guest: Guest) =>
  reallocate(guest, cell, size, mode),
);
func('User::ReAllocL(void*, int, int)', (cell: number, size: number, mode: number, guest: Guest) =>
  andThen(reallocate(guest, cell, size, mode), leaveIfNull),
);
func('User::Free(void*)', (cell: number, guest: Guest) => release(guest, cell));
func('User::FreeZ(void*&)', (cell: Ref<number>, guest: Guest) =>
  andThen(release(guest, cell.value), () => void (cell.value = 0)),
);
func(
  'User::AllocLen(void const*)',
  (cell: number, guest: Guest) => ownerOf(guest, cell)?.callVirtual('AllocLen', cell) ?? guest.heap.sizeOf(cell),
);
func(
  'User::AllocSize(int&)',
  (totalSize: Ref<number>, { splitHeap, heap }: Guest) =>
    splitHeap?.allocator.callVirtual('AllocSize', totalSize) ?? measureCells(heap, totalSize),
);
func(
  'User::Available(int&)',
  (biggest: Ref<number>, { splitHeap, heap }: Guest) =>
    splitHeap?.allocator.callVirtual('Available', biggest) ?? measureGaps(heap, biggest),
);
func(
  'User::CountAllocCells()',
  (guest: Guest) =>
    guest.splitHeap?.allocator.callVirtual('AllocSize', guest.temporary(int32, 0)) ?? guest.heap.cells.size,
);
func(
  'User::CountAllocCells(int&)',
  (freeCount: Ref<number>, { splitHeap, heap }: Guest) =>
    splitHeap?.allocator.callVirtual('DebugFunction', ECount, freeCount, 0) ?? countCells(heap, freeCount),
);

// A host heap's bookkeeping is out of the guest's reach, so it cannot be corrupt and holds no spare pages.
func('User::Check()', ({ splitHeap }: Guest) => splitHeap?.allocator.callVirtual('DebugFunction', ECheck, 0, 0));
inert('User::CompressAllHeaps()', 0);

// A phone's ROM has the release build of this library, in which heap marks and simulated failures do nothing.
inert('User::__DbgMarkStart(int)');
inert('User::__DbgMarkCheck(int, int, int, unsigned char const*, int)');
inert('User::__DbgMarkEnd(int, int)', 0);
inert('User::__DbgSetAllocFail(int, RAllocator::TAllocFail, int)');
inert('User::__DbgSetBurstAllocFail(int, RAllocator::TAllocFail, unsigned int, unsigned int)');
inert('User::__DbgCheckFailure(int)', 0);
