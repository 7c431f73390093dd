// Hands out ranges of the one flat address space, and shows each process only the ranges that are its own.
import type { Cpu } from '../cpu/cpu.js';
import { EXECUTE, GUEST_END, GUEST_START, NO_ACCESS, PAGE_SIZE, READ, WRITE } from '../cpu/memory.js';

export const READ_WRITE = READ | WRITE;
export const READ_EXECUTE = READ | EXECUTE;

const CODE_START = 0x3000_0000;
const SYSTEM_START = 0x3f00_0000;

/** Code has an area of its own so that it lands at the same addresses in every scenario, which keeps it cached. */
const AREAS = {
  data: { start: GUEST_START, end: CODE_START },
  code: { start: CODE_START, end: SYSTEM_START },
  system: { start: SYSTEM_START, end: GUEST_END },
};

export type Area = keyof typeof AREAS;

/** Whether it is where a phone would have its ROM. */
export function isSystemAddress(address: number): boolean {
  return address >= AREAS.system.start && address < AREAS.system.end;
}

/** The regions that one process can see. */
export type Mapping = Set<Region>;

export function alignUp(value: number, alignment: number): number {
  return Math.ceil(value / alignment) * alignment;
}

/** Offsets into a region, on page boundaries. */
export type Extent = readonly [from: number, to: number];

/** Visits the parts of `extents` that `others` do not cover. */
function forEachOutside(
  extents: readonly Extent[],
  others: readonly Extent[],
  visit: (from: number, to: number) => void,
): void {
  let next = 0;
  for (const [from, to] of extents) {
    for (let at = from; at < to;) {
      while (next < others.length && others[next][1] <= at) next++;
      const [keptFrom, keptTo] = others[next] ?? [to, to];
      if (at < keptFrom) visit(at, Math.min(keptFrom, to));
      at = keptTo;
    }
  }
}

/** Reserved addresses, of which a part is committed. Newly committed memory is zero, unless it has a `clearByte`. */
export class Region {
  bottom = 0;
  top = 0;
  clearByte = 0;
  /** If there is one, no other process may write. */
  writer?: Mapping;
  /** What is committed, in order. Only a disconnected chunk has more than one. */
  extents: readonly Extent[] = [];

  constructor(
    private readonly space: AddressSpace,
    readonly start: number,
    readonly maxSize: number,
    readonly permission: number,
  ) {}

  get size(): number {
    return this.extents.reduce((sum, [from, to]) => sum + to - from, 0);
  }

  /** Commits exactly the pages that hold the offsets from `bottom` to `top`. */
  commit(top: number, bottom = 0): void {
    this.commitExtents([[bottom - (bottom % PAGE_SIZE), alignUp(top, PAGE_SIZE)]]);
  }

  commitExtents(extents: readonly Extent[]): void {
    this.space.recommit(this, extents);
  }

  contains(address: number): boolean {
    return address >= this.start + this.bottom && address < this.start + this.top;
  }
}

export class AddressSpace {
  /** In address order. */
  private readonly regions: Region[] = [];
  /** Visible to every process. */
  readonly shared: Mapping = new Set();
  private current: Mapping = new Set();

  constructor(private readonly cpu: Cpu) {}

  get committedBytes(): number {
    return this.regions.reduce((sum, region) => sum + region.size, 0);
  }

  /** An unmapped page follows every region, so that running off its end faults. Undefined if there is no room. */
  reserve(area: Area, maxSize: number, permission: number): Region | undefined {
    const size = alignUp(maxSize, PAGE_SIZE);
    let start = AREAS[area].start;
    let index = 0;
    for (; index < this.regions.length; index++) {
      const next = this.regions[index];
      if (start + size + PAGE_SIZE <= next.start) break;
      start = Math.max(start, next.start + next.maxSize + PAGE_SIZE);
    }
    if (start + size + PAGE_SIZE > AREAS[area].end) return undefined;
    const region = new Region(this, start, size, permission);
    this.regions.splice(index, 0, region);
    return region;
  }

  /** Reserves, commits and maps in one step. */
  allocate(mapping: Mapping, area: Area, size: number, permission: number): Region | undefined {
    const region = this.reserve(area, size, permission);
    if (region) {
      this.map(mapping, region);
      region.commit(size);
    }
    return region;
  }

  map(mapping: Mapping, region: Region): void {
    mapping.add(region);
    this.refresh(region);
  }

  unmap(mapping: Mapping, region: Region): void {
    mapping.delete(region);
    this.refresh(region);
  }

  /** Gives the addresses back. `mapping` is the last one that showed the region. */
  release(mapping: Mapping, region: Region): void {
    mapping.delete(region);
    region.commit(0);
    const index = this.regions.indexOf(region);
    if (index >= 0) this.regions.splice(index, 1);
  }

  /** Leaves the memory as new, having touched only the pages that were used. */
  releaseAll(): void {
    for (const region of this.regions.splice(0)) region.commit(0);
  }

  activate(mapping: Mapping): void {
    const previous = this.current;
    if (mapping === previous) return;
    this.current = mapping;
    for (const region of previous) this.refresh(region);
    for (const region of mapping) this.refresh(region);
  }

  /** Runs host code that reads or writes another process's memory. */
  within<T>(mapping: Mapping, action: () => T): T {
    const previous = this.current;
    this.activate(mapping);
    try {
      return action();
    } finally {
      this.activate(previous);
    }
  }

  recommit(region: Region, extents: readonly Extent[]): void {
    forEachOutside(region.extents, extents, (from, to) => this.discard(region, from, to));
    if (region.clearByte !== 0) {
      const { rawBytes } = this.cpu.memory;
      forEachOutside(extents, region.extents, (from, to) =>
        rawBytes.fill(region.clearByte, region.start + from, region.start + to),
      );
    }
    region.extents = extents;
    region.bottom = extents[0]?.[0] ?? 0;
    region.top = extents.at(-1)?.[1] ?? 0;
    this.refresh(region);
  }

  private discard(region: Region, from: number, to: number): void {
    const { memory } = this.cpu;
    memory.protect(region.start + from, to - from, NO_ACCESS);
    memory.rawBytes.fill(0, region.start + from, region.start + to);
    if (region.permission & EXECUTE) this.cpu.invalidate(region.start + from, to - from);
  }

  private refresh(region: Region): void {
    const visible = this.current.has(region) || this.shared.has(region);
    const permission = region.writer && region.writer !== this.current ? region.permission & ~WRITE : region.permission;
    for (const [from, to] of region.extents)
      this.cpu.memory.protect(region.start + from, to - from, visible ? permission : NO_ACCESS);
  }
}
