// RStringPool: each distinct string is held once, so that two are compared as one word, the address of its descriptor.
import {
  declareExports,
  Des8,
  type Descriptor,
  type Guest,
  GuestObject,
  HostState,
  newHeapDescriptorL,
  type Ref,
  type Task,
  uint32,
  type ValueOf,
  valueStruct,
  bool32,
  readValue,
} from '../../abi/index.js';
import { KErrNotFound } from '../../kernel/errors.js';

const TStringTable = valueStruct({ count: uint32, entries: uint32, isCaseSensitive: bool32 });
export const PooledString = valueStruct({ pool: uint32, value: uint32 });
export type Pooled = ValueOf<typeof PooledString>;

class CloseObserver extends GuestObject.extend('MStringPoolCloseCallBack') {}

interface Entry {
  readonly key: string;
  /** The table that it came from. Without one, it is a heap cell that goes with its last user. */
  readonly table?: number;
  users: number;
}

class Pool {
  readonly entries = new Map<number, Entry>();
  readonly observers: CloseObserver[] = [];
  /** The value of each string of each table, by the table's address. */
  readonly tables = new Map<number, number[]>();
  private readonly values = new Map<string, number>();

  /** `place` gives the descriptor for a string that is new to the pool. */
  intern(text: string, isCaseSensitive: boolean, place: () => number, table?: number): number {
    const key = isCaseSensitive ? `=${text}` : `~${text.toLowerCase()}`;
    if (!this.values.has(key)) {
      const value = place();
      this.values.set(key, value);
      this.entries.set(value, { key, table, users: 0 });
    }
    const value = this.values.get(key)!;
    this.entries.get(value)!.users++;
    return value;
  }

  addTable(guest: Guest, table: number): void {
    const { count, entries, isCaseSensitive } = readValue(guest.memory, TStringTable, table);
    const strings = Array.from(
      { length: count },
      (_, index) => new Des8(guest, guest.memory.readU32(entries + index * 4)),
    );
    this.tables.set(
      table,
      strings.map(({ text, address }) => this.intern(text, isCaseSensitive, () => address, table)),
    );
  }

  release({ heap }: Guest, value: number): void {
    const entry = this.entries.get(value);
    if (!entry || entry.table !== undefined || --entry.users > 0) return;
    this.entries.delete(value);
    this.values.delete(entry.key);
    heap.free(value);
  }
}

/** By a heap cell, whose address is what an `RStringPool` holds. */
const pools = new HostState<Pool>('string pool');
const poolAt = (guest: Guest, cell: number): Pool => pools.of(new GuestObject(guest, cell));

const { method, declarations } = declareExports({
  RStringPool: uint32,
  RStringBase: PooledString,
  RStringToken: uint32,
  RStringTokenF: uint32,
  MStringPoolCloseCallBack: CloseObserver,
});
export const stringPoolExports = declarations;

/** Returns what an `RStringPool` holds. */
export function createPoolL(guest: Guest, table?: number): number {
  const cell = guest.allocL(4);
  const pool = pools.set(new GuestObject(guest, cell), new Pool());
  if (table) pool.addTable(guest, table);
  return cell;
}

export function* closePool(guest: Guest, cell: number): Task {
  const { observers, entries } = poolAt(guest, cell);
  for (const observer of observers.toReversed()) yield* observer.callVirtual('StringPoolClosing');
  for (const [value, { table }] of entries) if (table === undefined) guest.heap.free(value);
  pools.delete(new GuestObject(guest, cell));
  guest.heap.free(cell);
}

export function tableString(guest: Guest, pool: number, table: number, index: number): Pooled {
  return { pool, value: poolAt(guest, pool).tables.get(table)?.[index] ?? 0 };
}

export function openStringL(guest: Guest, pool: number, text: string, isCaseSensitive = true): Pooled {
  const place = (): number => newHeapDescriptorL(guest, Des8, text).address;
  return { pool, value: poolAt(guest, pool).intern(text, isCaseSensitive, place) };
}

export function releaseString(guest: Guest, { pool, value }: Pooled): void {
  if (value !== 0) poolAt(guest, pool).release(guest, value);
}

/** Counts one more user of it. */
export function keepString(guest: Guest, string: Pooled): Pooled {
  const entry = entryOf(string, guest);
  if (entry) entry.users++;
  return string;
}

function openL(handle: Ref<number>, table?: GuestObject): Pool {
  const { guest } = handle;
  if (!table || handle.value === 0) handle.value = createPoolL(guest);
  const pool = poolAt(guest, handle.value);
  if (table && !pool.tables.has(table.address)) pool.addTable(guest, table.address);
  return pool;
}

method('RStringPool::OpenL()', (handle: Ref<number>) => void openL(handle));
method(
  'RStringPool::OpenL(TStringTable const&)',
  (handle: Ref<number>, table: GuestObject) => void openL(handle, table),
);
method(
  'RStringPool::OpenL(TStringTable const&, MStringPoolCloseCallBack&)',
  (handle: Ref<number>, table: GuestObject, observer: CloseObserver) =>
    void openL(handle, table).observers.push(observer),
);

method('RStringPool::Close()', function* (handle: Ref<number>, guest: Guest) {
  if (handle.value === 0) return;
  yield* closePool(guest, handle.value);
  handle.value = 0;
});

for (const folded of ['', 'F'] as const) {
  method(
    `RStringPool::Open${folded}StringL(TDesC8 const&) const -> RStringBase`,
    (pool: number, { text }: Descriptor, guest: Guest) => openStringL(guest, pool, text, folded === ''),
  );
  method(`RStringPool::String${folded}(RStringToken${folded}) const -> RStringBase`, (pool: number, value: number) => ({
    pool,
    value,
  }));
  method(
    `RStringPool::String${folded}(int, TStringTable const&) const -> RStringBase`,
    (pool: number, index: number, table: GuestObject, guest: Guest) => tableString(guest, pool, table.address, index),
  );
}

const entryOf = ({ pool, value }: Pooled, guest: Guest): Entry | undefined =>
  value === 0 ? undefined : poolAt(guest, pool).entries.get(value);

method(
  'RStringBase::DesC() const',
  ({ value }: Pooled, { runtime }: Guest) => value || runtime.area.literal('', 'latin1'),
);
method('RStringBase::OriginalTableRef() const', (string: Pooled, guest: Guest) => entryOf(string, guest)?.table ?? 0);

method('RStringBase::Index(TStringTable const&) const', ({ pool, value }: Pooled, table: GuestObject, guest: Guest) =>
  value === 0 ? KErrNotFound : (poolAt(guest, pool).tables.get(table.address)?.indexOf(value) ?? KErrNotFound),
);

method('RStringBase::Copy() -> RStringBase', ({ value }: Ref<Pooled>, guest: Guest) => keepString(guest, value));

method('RStringBase::Close()', (string: Ref<Pooled>, guest: Guest) => {
  releaseString(guest, string.value);
  string.value = { ...string.value, value: 0 };
});
