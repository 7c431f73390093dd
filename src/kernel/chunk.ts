// A chunk: memory that a program reserves, commits in pages, and may share with other processes.
import { PAGE_SIZE } from '../cpu/memory.js';
import { alignUp, type Extent, type Region } from './address-space.js';
import { KErrAlreadyExists, KErrArgument, KErrNoMemory, KErrNone } from './errors.js';
import { KernelObject } from './handles.js';
import type { Kernel } from './kernel.js';
import type { Process } from './process.js';

export type ChunkShape = 'normal' | 'double-ended' | 'disconnected';

export class Chunk extends KernelObject {
  readonly kind = 'chunk';
  private readonly users = new Set<Process>();

  constructor(
    private readonly kernel: Kernel,
    readonly region: Region,
    readonly shape: ChunkShape,
  ) {
    super();
  }

  get size(): number {
    return this.region.size;
  }

  get bottom(): number {
    return this.shape === 'disconnected' ? 0 : this.region.bottom;
  }

  override openedIn(process: Process): void {
    this.users.add(process);
    this.kernel.addressSpace.map(process.mapping, this.region);
  }

  /** Like the next three, it returns an error code. */
  adjust(bottom: number, top: number): number {
    if (top > this.region.maxSize) return KErrArgument;
    this.region.commit(top, bottom);
    return KErrNone;
  }

  commit(offset: number, size: number): number {
    const [from, to] = pagesHolding(offset, size);
    if (to > this.region.maxSize) return KErrArgument;
    if (this.region.extents.some((other) => other[0] < to && from < other[1])) return KErrAlreadyExists;
    this.replace([from, to], true);
    return KErrNone;
  }

  decommit(offset: number, size: number): number {
    if (offset + size > this.region.maxSize) return KErrArgument;
    this.replace(pagesHolding(offset, size), false);
    return KErrNone;
  }

  /** Commits wherever there is room, and returns that offset. */
  allocate(size: number): number {
    const { extents, maxSize } = this.region;
    const starts = [0, ...extents.map(([, to]) => to)];
    const offset = starts.find((start, index) => start + size <= (extents[index]?.[0] ?? maxSize));
    if (offset === undefined) return KErrNoMemory;
    this.commit(offset, size);
    return offset;
  }

  /** Commits whatever is missing between two offsets, and returns where the last of those pages ends. */
  cover(from: number, to: number): number {
    const pages = pagesHolding(from, to - from);
    if (this.shape === 'disconnected') this.replace(pages, true);
    else this.adjust(Math.min(pages[0], this.region.bottom), Math.max(pages[1], this.region.top));
    return pages[1];
  }

  protected override destroy(): void {
    for (const { mapping } of this.users) this.kernel.addressSpace.release(mapping, this.region);
  }

  private replace([from, to]: Extent, isCommitted: boolean): void {
    const { extents } = this.region;
    const pieces: Extent[] = [
      ...extents.map(([start, end]): Extent => [start, Math.min(end, from)]),
      [from, isCommitted ? to : from],
      ...extents.map(([start, end]): Extent => [Math.max(start, to), end]),
    ];
    const joined: Extent[] = [];
    for (const [start, end] of pieces) {
      if (start < end) joined.push([joined.at(-1)?.[1] === start ? joined.pop()![0] : start, end]);
    }
    this.region.commitExtents(joined);
  }
}

function pagesHolding(offset: number, size: number): Extent {
  return [offset - (offset % PAGE_SIZE), alignUp(offset + size, PAGE_SIZE)];
}
