// MPagePool, the pool in memory, and the cache that stands before a pool in a store or a file.
import {
  CBase,
  declareExports,
  type Guest,
  GuestObject,
  HostState,
  pointerTo,
  type Task,
  trap,
  uint32,
} from '../../abi/index.js';
import { KErrNoMemory, KErrNotFound } from '../../kernel/errors.js';
import { Leave, Panic } from '../../kernel/failures.js';
import { KPoolPageSize } from '../../services/stores/b-tree.js';

export const [EPageDeleteOnly, EPageReclaimable] = [0, 1];
export const [EPageAbandon, EPageNoChange, EPageDirty, EPageUpdate] = [-1, 0, 1, 2];

const PAGE_PANICS = {
  notOpen: [0, 'the page pool is not open'],
  notLocked: [3, 'the page is not locked'],
  stillAvailable: [6, 'pages were reclaimed while some were still available'],
} as const;

export function pagePanic(fault: keyof typeof PAGE_PANICS): Panic {
  const [reason, detail] = PAGE_PANICS[fault];
  return new Panic('STORE-Page', reason, detail);
}

export class PagePool extends GuestObject.extend('MPagePool') {}

/** What to do about a pool's locked pages if a leave passes. */
const abandonerOf = new HostState<() => void>('page pool');

function acquire(pool: PagePool, abandon: () => void): number {
  abandonerOf.set(pool, abandon);
  return pool.guest.runtime.functionAddress('estor', 'TPageCleanup::Abandon()');
}

/** The heap cell of each page, by its reference less one, and those that have no reference yet. */
const memoryPagesOf = new HostState<{ cells: number[]; unassigned: Set<number> }>('CMemPagePool');

class MemoryPool extends CBase.extend('CMemPagePool') {
  construct(): this {
    memoryPagesOf.set(this, { cells: [], unassigned: new Set() });
    return this;
  }

  cellL(page: number): number {
    const cell = memoryPagesOf.of(this).cells[page - 1];
    if (!cell) throw new Leave(KErrNotFound);
    return cell;
  }

  discard(cells: Iterable<number>): void {
    for (const cell of cells) if (memoryPagesOf.of(this).unassigned.delete(cell)) this.guest.heap.free(cell);
  }
}

interface Slot {
  readonly address: number;
  pool?: CachedPool;
  page: number;
  /** What must be written before the slot is used for another page. */
  change: number;
  isLocked: boolean;
}

/** The least recently used first. */
const slotsOf = new HostState<Set<Slot>>('CPageCache');

class PageCache extends CBase.extend('CPageCache', { pages: ['iPages', uint32] }) {
  constructL(count: number): this {
    this.pages = this.guest.allocL(count * KPoolPageSize);
    const slot = (_: unknown, index: number): Slot => ({
      address: this.pages + index * KPoolPageSize,
      page: 0,
      change: EPageNoChange,
      isLocked: false,
    });
    slotsOf.set(this, new Set(Array.from({ length: count }, slot)));
    return this;
  }
}

function empty(slot: Slot): void {
  Object.assign(slot, { pool: undefined, page: 0, change: EPageNoChange, isLocked: false });
}

function* clean(slot: Slot): Task {
  if (slot.change !== EPageNoChange) yield* slot.pool!.callVirtual('WriteL', slot.page, slot.address, slot.change);
  slot.change = EPageNoChange;
}

export class CachedPool extends PagePool.extend('TCachePagePool', { cache: ['iCache', pointerTo(() => PageCache)] }) {
  get slots(): Slot[] {
    return this.cache ? [...(slotsOf.find(this.cache) ?? [])].filter(({ pool }) => pool?.address === this.address) : [];
  }

  *claimL(): Task<Slot> {
    if (!this.cache) throw pagePanic('notOpen');
    const slot = [...slotsOf.of(this.cache)].find(({ isLocked }) => !isLocked);
    if (!slot) throw new Leave(KErrNoMemory);
    yield* clean(slot);
    return Object.assign(slot, { pool: this, page: 0 });
  }

  locked(address: number): Slot {
    const slot = this.slots.find((each) => each.address === address && each.isLocked);
    if (!slot) throw pagePanic('notLocked');
    return slot;
  }

  unlock(slot: Slot, change: number): void {
    if (change === EPageAbandon || slot.page === 0) return empty(slot);
    Object.assign(slot, { isLocked: false, change: Math.max(slot.change, change) });
    slotsOf.of(this.cache!).delete(slot);
    slotsOf.of(this.cache!).add(slot);
  }

  forget(page: number): void {
    this.slots.filter((slot) => slot.page === page).forEach(empty);
  }

  *flushL(): Task {
    for (const slot of this.slots) yield* clean(slot);
  }

  purge(): void {
    this.slots.forEach(empty);
  }
}

const { method, func, declarations } = declareExports({
  MPagePool: PagePool,
  TPageCleanup: PagePool,
  CMemPagePool: MemoryPool,
  CPageCache: PageCache,
  TCachePagePool: CachedPool,
  TPageRef: uint32,
});
export const pagePoolExports = declarations;

function* deleteL(pool: PagePool, page: number): Task {
  if (page !== 0) yield* pool.callVirtual('DoDeleteL', page);
}

method('TPageCleanup::Abandon()', (pool: PagePool) => abandonerOf.of(pool)());
method('MPagePool::DeleteL(TPageRef)', deleteL);
method('MPagePool::Delete(TPageRef)', (pool: PagePool, page: number, guest: Guest) =>
  trap(guest, () => deleteL(pool, page)),
);
method('MPagePool::PushL()', function* (pool: PagePool, guest: Guest) {
  const abandon = (yield* pool.callVirtual('AcquireL')) >>> 0;
  guest.cleanup.pushAction(pool.address, function* () {
    yield* guest.call(abandon, pool);
  });
});

func('CMemPagePool::NewL()', (guest: Guest) => guest.createL(MemoryPool).construct());
func('CMemPagePool::NewLC()', (guest: Guest) => guest.cleanup.push(guest.createL(MemoryPool).construct()));
method('CMemPagePool::CMemPagePool()', (pool: MemoryPool) => pool.construct());
method('CMemPagePool::AcquireL()', (pool: MemoryPool) =>
  acquire(pool.asBase(PagePool), () => pool.discard(memoryPagesOf.of(pool).unassigned)),
);
method('CMemPagePool::LockL(TPageRef)', (pool: MemoryPool, page: number) => pool.cellL(page));
method('CMemPagePool::Unlock(void const*, TPageChange)', (pool: MemoryPool, cell: number) => pool.discard([cell]));
method('CMemPagePool::UpdateL(void const*)', (pool: MemoryPool, cell: number) => pool.discard([cell]));

method('CMemPagePool::AllocL()', (pool: MemoryPool, guest: Guest) => {
  const cell = guest.allocL(KPoolPageSize);
  memoryPagesOf.of(pool).unassigned.add(cell);
  return cell;
});

method('CMemPagePool::AssignL(void const*, TPageReclamation)', (pool: MemoryPool, cell: number) => {
  const { cells, unassigned } = memoryPagesOf.of(pool);
  if (!unassigned.delete(cell)) throw pagePanic('notLocked');
  return cells.push(cell);
});

method('CMemPagePool::DoDeleteL(TPageRef)', (pool: MemoryPool, page: number, { heap }: Guest) => {
  heap.free(pool.cellL(page));
  memoryPagesOf.of(pool).cells[page - 1] = 0;
});

method('CMemPagePool::~CMemPagePool()', (pool: MemoryPool, { heap }: Guest) => {
  const { cells, unassigned } = memoryPagesOf.of(pool);
  for (const cell of [...cells, ...unassigned]) heap.free(cell);
});

const newCacheLC = (count: number, guest: Guest): PageCache =>
  guest.cleanup.push(guest.createL(PageCache)).constructL(count);

func('CPageCache::NewLC(int)', newCacheLC);
func('CPageCache::NewL(int)', (count: number, guest: Guest) => guest.cleanup.popped(newCacheLC(count, guest)));
method('CPageCache::CPageCache()', (cache: PageCache) => void (cache.pages = 0));
method('CPageCache::ConstructL(int)', (cache: PageCache, count: number) => cache.constructL(count));
method('CPageCache::~CPageCache()', ({ pages }: PageCache, { heap }: Guest) => heap.free(pages));

method('TCachePagePool::AcquireL()', (pool: CachedPool) =>
  acquire(pool, () => pool.slots.filter(({ isLocked }) => isLocked).forEach(empty)),
);
method('TCachePagePool::DoDeleteL(TPageRef)', (pool: CachedPool, page: number) => pool.forget(page));
method('TCachePagePool::FlushL()', (pool: CachedPool) => pool.flushL());
method('TCachePagePool::Flush()', (pool: CachedPool, guest: Guest) => trap(guest, () => pool.flushL()));
method('TCachePagePool::Purge()', (pool: CachedPool) => pool.purge());
method('TCachePagePool::Unlock(void const*, TPageChange)', (pool: CachedPool, address: number, change: number) =>
  pool.unlock(pool.locked(address), change),
);

method('TCachePagePool::AllocL()', function* (pool: CachedPool) {
  return Object.assign(yield* pool.claimL(), { isLocked: true }).address;
});

method('TCachePagePool::LockL(TPageRef)', function* (pool: CachedPool, page: number) {
  const slot = pool.slots.find((each) => each.page === page && page !== 0) ?? (yield* pool.claimL());
  if (slot.page === 0) yield* pool.callVirtual('ReadL', page, slot.address);
  return Object.assign(slot, { page, isLocked: true }).address;
});

method(
  'TCachePagePool::AssignL(void const*, TPageReclamation)',
  function* (pool: CachedPool, address: number, reclamation: number) {
    const slot = pool.locked(address);
    slot.page = (yield* pool.callVirtual('ExtendL', address, reclamation)) >>> 0;
    pool.unlock(slot, EPageNoChange);
    return slot.page;
  },
);

method('TCachePagePool::UpdateL(void const*)', function* (pool: CachedPool, address: number) {
  const slot = Object.assign(pool.locked(address), { change: EPageUpdate });
  yield* clean(slot);
  pool.unlock(slot, EPageNoChange);
});
