// A chunk: memory that a program reserves, commits in pages, and may share with other processes.
import { PAGE_SIZE } from '../cpu/memory.js';
import { alignUp, type Region } from './address-space.js';
import { KErrAlreadyExists, KErrArgument, KErrNoMemory, KErrNone } from './errors.js';
import { KernelObject } from './handles.js';
import type { Kernel } from './kernel.js';
import type { Process } from './process.js';

export type ChunkShape = 'normal' | 'double-ended' | 'disconnected';

export class Chunk extends KernelObject {
  readonly kind = 'chunk';
  /** The committed pages of a disconnected chunk. The gaps between them read as zero instead of faulting. */
  private readonly pages = new Set<number>();
  private readonly users = new Set<Process>();

  constructor(
    private readonly kernel: Kernel,
    readonly region: Region,
    readonly shape: ChunkShape,
  ) {
    super();
  }

  get size(): number {
    return this.shape === 'disconnected' ? this.pages.size * PAGE_SIZE : this.region.size;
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
    const end = alignUp(offset + size, PAGE_SIZE);
    if (end > this.region.maxSize) return KErrArgument;
    const pages = pagesIn(offset, end);
    if (pages.some((page) => this.pages.has(page))) return KErrAlreadyExists;
    for (const page of pages) this.pages.add(page);
    this.region.commit(Math.max(end, this.region.top));
    return KErrNone;
  }

  decommit(offset: number, size: number): number {
    if (offset + size > this.region.maxSize) return KErrArgument;
    for (const page of pagesIn(offset, offset + size)) {
      const start = this.region.start + page * PAGE_SIZE;
      if (this.pages.delete(page)) this.kernel.memory.rawBytes.fill(0, start, start + PAGE_SIZE);
    }
    return KErrNone;
  }

  /** Commits wherever there is room, and returns that offset. */
  allocate(size: number): number {
    for (let offset = 0; offset + size <= this.region.maxSize; offset += PAGE_SIZE) {
      if (!this.pages.has(offset / PAGE_SIZE) && this.commit(offset, size) === KErrNone) return offset;
    }
    return KErrNoMemory;
  }

  protected override destroy(): void {
    for (const { mapping } of this.users) this.kernel.addressSpace.release(mapping, this.region);
  }
}

function pagesIn(start: number, end: number): number[] {
  const first = Math.floor(start / PAGE_SIZE);
  return Array.from({ length: Math.ceil(end / PAGE_SIZE) - first }, (_, index) => first + index);
}
