// An RAllocator that the program implements itself. What the program allocates comes from it. What the system libraries
// allocate stays on the thread's host heap, because they cannot wait for guest code, and each cell goes back to its owner.
import { Unimplemented } from '../kernel/failures.js';
import type { CellSource, Heap } from '../kernel/heap.js';
import { lazyState } from '../kernel/lazy-state.js';
import type { Process } from '../kernel/process.js';
import { GuestObject } from './guest-object.js';
import type { Guest } from './guest.js';
import type { Task } from './task.js';
import { int32, uint32 } from './value-types.js';

const ENeverMove = 1;

/** The sizes of the cells that such allocators have given. One that wraps a host heap gives that heap's addresses. */
const givenOf = lazyState((_process: Process) => new Map<number, number>());

export class Allocator extends GuestObject.extend('RAllocator', {
  accessCount: ['iAccessCount', int32],
  handleCount: ['iHandleCount', int32],
  handles: ['iHandles', uint32],
}) {
  *alloc(size: number): Task<number> {
    return this.noted(yield* this.callVirtual('Alloc', size), size);
  }

  *allocZeroed(size: number): Task<number> {
    const cell = yield* this.alloc(size);
    if (cell !== 0) this.guest.memory.fill(cell, size, 0);
    return cell;
  }

  *realloc(cell: number, size: number, mode: number): Task<number> {
    const moved = yield* this.callVirtual('ReAlloc', cell, size, mode);
    if (moved !== 0) givenOf(this.guest.process).delete(cell);
    return this.noted(moved, size);
  }

  *free(cell: number): Task {
    givenOf(this.guest.process).delete(cell);
    yield* this.callVirtual('Free', cell);
  }

  private noted(cell: number, size: number): number {
    if (cell !== 0) givenOf(this.guest.process).set(cell >>> 0, size);
    return cell >>> 0;
  }
}

/** The thread's heap as the system libraries see it while the program's allocator is the current one. */
export class SplitHeap implements CellSource {
  private readonly given: Map<number, number>;

  constructor(
    readonly allocator: Allocator,
    private readonly host: Heap,
  ) {
    this.given = givenOf(allocator.guest.process);
  }

  get cells(): Heap['cells'] {
    return this.host.cells;
  }

  get gaps(): number[] {
    return this.host.gaps;
  }

  isOnHost(cell: number): boolean {
    return this.host.cells.has(cell) && !this.given.has(cell);
  }

  alloc(size: number): number {
    return this.claimed(this.host.alloc(size));
  }

  allocZeroed(size: number): number {
    return this.claimed(this.host.allocZeroed(size));
  }

  /** The program's allocator gets its cell back before the thread runs any other guest code. */
  free(cell: number): void {
    const { allocator } = this;
    if (cell === 0 || this.isOnHost(cell)) this.host.free(cell);
    else allocator.guest.owedCalls.push(allocator.free(cell));
  }

  /** A cell of the program's moves to the host heap if it has to grow. */
  realloc(cell: number, size: number, mayMove = true): number {
    if (cell === 0 || this.isOnHost(cell)) return this.claimed(this.host.realloc(cell, size, mayMove));
    const oldSize = this.sizeOf(cell);
    if (size <= oldSize) return cell;
    const moved = mayMove ? this.alloc(size) : 0;
    if (moved !== 0) {
      this.allocator.guest.memory.copy(moved, cell, oldSize);
      this.free(cell);
    }
    return moved;
  }

  sizeOf(cell: number): number {
    const size = this.given.get(cell) ?? this.host.cells.get(cell)?.size;
    if (size !== undefined) return size;
    throw new Unimplemented("a system library's resizing of a cell that came straight from a program's own Alloc");
  }

  /** The program may have freed an earlier cell at this address by calling its allocator directly. */
  private claimed(cell: number): number {
    this.given.delete(cell);
    return cell;
  }
}

/** The program's allocator, unless the cell is not its own. */
export function ownerOf({ splitHeap }: Guest, cell: number): Allocator | undefined {
  return splitHeap?.isOnHost(cell) === false ? splitHeap.allocator : undefined;
}

export function reallocateIn(heap: CellSource, cell: number, size: number, mode: number): number {
  return heap.realloc(cell, size, (mode & ENeverMove) === 0);
}

// What the program asks for itself. Each is a task only when the program's allocator has to run.

export function allocate(guest: Guest, size: number): number | Task<number> {
  return guest.splitHeap ? guest.splitHeap.allocator.alloc(size) : guest.heap.alloc(size);
}

export function allocateZeroed(guest: Guest, size: number): number | Task<number> {
  return guest.splitHeap ? guest.splitHeap.allocator.allocZeroed(size) : guest.heap.allocZeroed(size);
}

export function reallocate(guest: Guest, cell: number, size: number, mode = 0): number | Task<number> {
  return ownerOf(guest, cell)?.realloc(cell, size, mode) ?? reallocateIn(guest.heap, cell, size, mode);
}

export function release(guest: Guest, cell: number): void | Task {
  return cell === 0 ? undefined : (ownerOf(guest, cell)?.free(cell) ?? guest.heap.free(cell));
}

/** Afterwards every register is as it was. */
export function* makeOwedCalls({ owedCalls, kernel: { cpu } }: Guest): Task {
  const context = cpu.saveContext();
  for (const call of owedCalls.splice(0)) yield* call;
  cpu.restoreContext(context);
}
