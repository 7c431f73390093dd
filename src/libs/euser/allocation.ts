// User's functions on the current thread's heap.
import { declareExports, type Guest, leaveIfNull, type Ref } from '../../abi/index.js';
import type { Heap } from '../../kernel/heap.js';

const { func, inert, declarations } = declareExports();
export const allocationExports = declarations;

const ENeverMove = 1;

export function reallocate(heap: Heap, cell: number, size: number, mode: number): number {
  return heap.realloc(cell, size, (mode & ENeverMove) === 0);
}

/** Returns the number of cells. */
export function measureCells(heap: Heap, totalSize: Ref<number>): number {
  totalSize.value = [...heap.cells.values()].reduce((sum, { size }) => sum + size, 0);
  return heap.cells.size;
}

/** Returns the free bytes in all. */
export function measureGaps({ gaps }: Heap, biggest: Ref<number>): number {
  biggest.value = gaps.reduce((most, size) => Math.max(most, size), 0);
  return gaps.reduce((sum, size) => sum + size, 0);
}

export function freeAndClear(heap: Heap, cell: Ref<number>): void {
  heap.free(cell.value);
  cell.value = 0;
}

func('User::Alloc(int)', (size: number, guest: Guest) => guest.heap.alloc(size));
func('User::AllocL(int)', (size: number, guest: Guest) => guest.allocL(size));
func('User::AllocLC(int)', (size: number, guest: Guest) => guest.cleanup.pushCell(guest.allocL(size)));
func('User::AllocZ(int)', (size: number, guest: Guest) => guest.heap.allocZeroed(size));
func('User::AllocZL(int)', (size: number, guest: Guest) => leaveIfNull(guest.heap.allocZeroed(size)));
func('User::ReAlloc(void*, int, int)', (cell: number, size: number, mode: number, { heap }: Guest) =>
  reallocate(heap, cell, size, mode),
);
func('User::ReAllocL(void*, int, int)', (cell: number, size: number, mode: number, { heap }: Guest) =>
  leaveIfNull(reallocate(heap, cell, size, mode)),
);
func('User::Free(void*)', (cell: number, guest: Guest) => guest.heap.free(cell));
func('User::FreeZ(void*&)', (cell: Ref<number>, { heap }: Guest) => freeAndClear(heap, cell));
func('User::AllocLen(void const*)', (cell: number, guest: Guest) => guest.heap.sizeOf(cell));
func('User::AllocSize(int&)', (totalSize: Ref<number>, { heap }: Guest) => measureCells(heap, totalSize));
func('User::Available(int&)', (biggest: Ref<number>, { heap }: Guest) => measureGaps(heap, biggest));
func('User::CountAllocCells()', (guest: Guest) => guest.heap.cells.size);

func('User::CountAllocCells(int&)', (freeCount: Ref<number>, { heap }: Guest) => {
  freeCount.value = heap.gaps.length;
  return heap.cells.size;
});

// The bookkeeping is on the host, so it cannot be corrupt and holds no spare pages.
inert('User::Check()');
inert('User::CompressAllHeaps()', 0);

// A phone's ROM has the release build of this library, in which heap marks and simulated failures do nothing.
inert('User::__DbgMarkStart(int)');
inert('User::__DbgMarkCheck(int, int, int, unsigned char const*, int)');
inert('User::__DbgMarkEnd(int, int)', 0);
inert('User::__DbgSetAllocFail(int, RAllocator::TAllocFail, int)');
inert('User::__DbgSetBurstAllocFail(int, RAllocator::TAllocFail, unsigned int, unsigned int)');
inert('User::__DbgCheckFailure(int)', 0);
