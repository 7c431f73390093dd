// A guest heap. The cells are in guest memory; the bookkeeping is on the host, where a stray write cannot spoil it.
import type { Memory } from '../cpu/memory.js';
import { alignUp, type Region } from './address-space.js';
import { type Backtrace, hex } from './backtrace.js';
import { Panic } from './failures.js';
import { BLOCK_ALIGNMENT, FreeList } from './free-list.js';

/** A phone keeps each cell's length in front of it. The gap is kept so that heaps fill at the same rate. */
export const HEADER_SIZE = 4;
const GROWTH_STEP = 0x4000;
const ETHeapBadCellAddress = 42;
const ETHeapBadAllocatedCellSize = 47;
const MAX_CELL_SIZE = 0x3fff_ffff;

export interface Cell {
  /** Usable bytes: what was asked for, rounded up. */
  readonly size: number;
  readonly origin?: Backtrace;
}

/** What tests may do to allocations. */
export interface AllocationProbe {
  /** Asked before each allocation; true makes it fail. */
  refuses(): boolean;
  origin(): Backtrace | undefined;
}

/** Where a heap's cells go: a region of its own, or a part of a program's chunk or buffer. */
export interface HeapSpace extends Pick<Region, 'start' | 'top' | 'maxSize' | 'commit'> {
  /** The program can take the memory away, so each new cell is checked. */
  readonly isBorrowed?: boolean;
}

/** What the system libraries use of a heap. */
export type CellSource = Pick<Heap, 'alloc' | 'allocZeroed' | 'free' | 'realloc' | 'sizeOf' | 'cells' | 'gaps'>;

function blockSizeFor(size: number, alignment: number): number {
  if (size < 0 || size >= MAX_CELL_SIZE) {
    throw new Panic('USER', ETHeapBadAllocatedCellSize, `an allocation of ${size} bytes`);
  }
  return alignUp(size + HEADER_SIZE, alignment);
}

export class Heap {
  /** The live cells by address, oldest first. Still readable after the process has ended. */
  readonly cells = new Map<number, Cell>();
  private readonly freeBlocks = new FreeList();
  /** Everything from here up is unused. Blocks start so that the cells in them are aligned. */
  private top: number;

  constructor(
    private readonly memory: Memory,
    readonly region: HeapSpace,
    private readonly probe?: AllocationProbe,
    readonly alignment = BLOCK_ALIGNMENT,
  ) {
    this.top = region.start + alignment - HEADER_SIZE;
  }

  /** The sizes of the gaps in the committed part. */
  get gaps(): number[] {
    return [...this.freeBlocks.sizes(), Math.max(0, this.region.start + this.region.top - this.top)];
  }

  /** Returns 0 when there is no room. */
  alloc(size: number): number {
    const blockSize = blockSizeFor(size, this.alignment);
    return this.probe?.refuses() ? 0 : this.allocBlock(blockSize);
  }

  allocZeroed(size: number): number {
    const address = this.alloc(size);
    if (address !== 0) this.memory.rawBytes.fill(0, address, address + this.sizeOf(address));
    return address;
  }

  free(address: number): void {
    if (address === 0) return;
    this.releaseBlock(address - HEADER_SIZE, this.sizeOf(address) + HEADER_SIZE);
    this.cells.delete(address);
  }

  /** Returns 0, and keeps the cell as it was, when there is no room. Shrinking never fails and never moves. */
  realloc(address: number, size: number, mayMove = true): number {
    if (address === 0) return mayMove ? this.alloc(size) : 0;
    const oldSize = this.sizeOf(address);
    const blockSize = blockSizeFor(size, this.alignment);
    const growth = blockSize - HEADER_SIZE - oldSize;
    if (growth > 0 && this.probe?.refuses()) return 0;
    if (growth < 0) this.releaseBlock(address + oldSize + growth, -growth);
    if (growth <= 0 || this.claim(address + oldSize, growth)) {
      this.cells.set(address, { size: oldSize + growth, origin: this.cells.get(address)!.origin });
      return address;
    }
    const moved = mayMove ? this.allocBlock(blockSize) : 0;
    if (moved !== 0) {
      this.memory.rawBytes.copyWithin(moved, address, address + oldSize);
      this.free(address);
    }
    return moved;
  }

  sizeOf(address: number): number {
    const cell = this.cells.get(address);
    if (!cell) throw new Panic('USER', ETHeapBadCellAddress, `${hex(address)} is not a live cell of this heap`);
    return cell.size;
  }

  private allocBlock(blockSize: number): number {
    const start = this.freeBlocks.find(blockSize) ?? this.top;
    if (!this.claim(start, blockSize)) return 0;
    if (this.region.isBorrowed) this.memory.checkWrite(start, blockSize);
    this.cells.set(start + HEADER_SIZE, { size: blockSize - HEADER_SIZE, origin: this.probe?.origin() });
    return start + HEADER_SIZE;
  }

  /** Takes exactly these bytes, if they are free. */
  private claim(start: number, size: number): boolean {
    if (start !== this.top) {
      if (this.freeBlocks.sizeAt(start) < size) return false;
      this.freeBlocks.take(start, size);
      return true;
    }
    const { region } = this;
    const needed = start + size - region.start;
    if (needed > region.maxSize) return false;
    if (needed > region.top) region.commit(Math.min(alignUp(needed, GROWTH_STEP), region.maxSize));
    this.top += size;
    return true;
  }

  private releaseBlock(start: number, size: number): void {
    if (start + size === this.top) this.top = this.freeBlocks.takeEndingAt(start);
    else this.freeBlocks.give(start, size);
  }
}
