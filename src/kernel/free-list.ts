// The free blocks of a heap: binned by size for a quick fit, and indexed by both ends so that neighbours merge.

const EXACT_BINS = 64;
const EXACT_LIMIT_SHIFT = 9;
export const BLOCK_ALIGNMENT = 8;

/** Small sizes have a bin each; larger ones share a bin per power of two. */
function binOf(size: number): number {
  return size < 1 << EXACT_LIMIT_SHIFT
    ? size / BLOCK_ALIGNMENT
    : EXACT_BINS + 31 - Math.clz32(size) - EXACT_LIMIT_SHIFT;
}

export class FreeList {
  private readonly sizeByStart = new Map<number, number>();
  private readonly startByEnd = new Map<number, number>();
  private readonly bins: (Set<number> | undefined)[] = [];

  sizes(): number[] {
    return [...this.sizeByStart.values()];
  }

  sizeAt(start: number): number {
    return this.sizeByStart.get(start) ?? 0;
  }

  /** The start of a free block of at least this size. */
  find(size: number): number | undefined {
    for (let bin = binOf(size); bin < this.bins.length; bin++) {
      const starts = this.bins[bin];
      if (starts === undefined || starts.size === 0) continue;
      for (const start of starts) if (this.sizeAt(start) >= size) return start;
    }
    return undefined;
  }

  /** Takes `size` bytes from the front of the free block at `start`. */
  take(start: number, size: number): void {
    const rest = this.remove(start) - size;
    if (rest > 0) this.add(start + size, rest);
  }

  /** Removes the free block that ends here, if there is one, and returns where the gap then starts. */
  takeEndingAt(end: number): number {
    const start = this.startByEnd.get(end);
    if (start !== undefined) this.remove(start);
    return start ?? end;
  }

  give(start: number, size: number): void {
    const end = start + size + this.remove(start + size);
    const mergedStart = this.takeEndingAt(start);
    this.add(mergedStart, end - mergedStart);
  }

  private add(start: number, size: number): void {
    this.sizeByStart.set(start, size);
    this.startByEnd.set(start + size, start);
    (this.bins[binOf(size)] ??= new Set()).add(start);
  }

  private remove(start: number): number {
    const size = this.sizeAt(start);
    if (size > 0) {
      this.sizeByStart.delete(start);
      this.startByEnd.delete(start + size);
      this.bins[binOf(size)]!.delete(start);
    }
    return size;
  }
}
