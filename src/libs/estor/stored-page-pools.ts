// RStorePagePool and RFilePagePool: pages in the streams of a store, or one after another in a file.
import {
  bool32,
  declareExports,
  type Guest,
  type GuestObject,
  pointerTo,
  type Ref,
  type Task,
  trap,
  uint32,
  type ValueOf,
  valueStruct,
} from '../../abi/index.js';
import { wordAt } from '../../formats/byte-reader.js';
import { KErrCorrupt, KErrEof } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { KPoolPageSize } from '../../services/stores/b-tree.js';
import { ERead, EStreamBeginning, EWrite } from '../../services/stores/stream-buffer.js';
import { File } from '../efsrv/file.js';
import { CachedPool, EPageDeleteOnly, EPageUpdate, pagePanic } from './page-pools.js';
import { readStreamL, writeStreamL } from './store-access.js';
import { Store } from './stores.js';
import { ReadStream, WriteStream } from './streams.js';

/**
 * A page's reference is its stream's id above four bits of index. Index 0 is a stream to itself. The others share a
 * stream, which starts with the id of the previous such; a free one starts with the reference of the next.
 */
const INDEX_BITS = 4;
const SHARED_PAGES = 15;

const streamOf = (page: number): number => page >>> INDEX_BITS;
const indexOf = (page: number): number => page & SHARED_PAGES;
const offsetOf = (index: number): number => (index === 0 ? 0 : 4 + (index - 1) * KPoolPageSize);
const wordBytes = (word: number): Uint8Array => new Uint8Array(Uint32Array.of(word).buffer);

const TStorePagePoolToken = valueStruct({ head: uint32, available: uint32 });
type Token = ValueOf<typeof TStorePagePoolToken>;

class StorePool extends CachedPool.extend('RStorePagePool', {
  store: ['iStore', pointerTo(() => Store)],
  head: ['iHead', uint32],
  available: ['iAvail', uint32],
  isDirty: ['iDirty', bool32],
}) {
  get openStore(): Store {
    if (!this.store) throw pagePanic('notOpen');
    return this.store;
  }

  open(store: Store | null, token: Token = { head: 0, available: 0 }): void {
    Object.assign(this, { store, ...token, isDirty: false });
  }

  readL(page: number, length: number): Task<Uint8Array> {
    return readStreamL(this.openStore, streamOf(page), function* (stream) {
      if (indexOf(page) > 0)
        yield* stream.openBuf.callVirtual('DoSeekL', ERead, EStreamBeginning, offsetOf(indexOf(page)));
      return yield* stream.readL(length);
    });
  }

  *writeL(page: number, bytes: Uint8Array, replaces = false): Task {
    const stream = this.guest.temporaryObject(WriteStream);
    yield* this.openStore.open(stream, replaces ? 'DoReplaceL' : 'DoWriteL', streamOf(page));
    stream.pushL();
    if (indexOf(page) > 0)
      yield* stream.openBuf.callVirtual('DoSeekL', EWrite, EStreamBeginning, offsetOf(indexOf(page)));
    yield* stream.writeL(bytes);
    yield* stream.commitL();
    yield* this.guest.cleanup.popAndDestroy();
  }

  /** Adds a stream of free pages. */
  *growL(): Task {
    const bytes = Buffer.alloc(offsetOf(SHARED_PAGES + 1));
    const id = yield* writeStreamL(this.openStore, (stream) => stream.writeL(bytes));
    bytes.writeUInt32LE(this.head);
    for (let index = 2; index <= SHARED_PAGES; index++)
      bytes.writeUInt32LE((id << INDEX_BITS) + index - 1, offsetOf(index));
    yield* this.writeL(id << INDEX_BITS, bytes);
    Object.assign(this, { head: id, available: (id << INDEX_BITS) + SHARED_PAGES });
  }

  /** Deletes one shared stream. Returns whether there are more. */
  *reclaimL(): Task<boolean> {
    if (this.available !== 0) throw pagePanic('stillAvailable');
    if (this.head === 0) return false;
    const next = wordAt(yield* this.readL(this.head << INDEX_BITS, 4), 0);
    yield* this.openStore.callVirtual('DoDeleteL', this.head);
    Object.assign(this, { head: next, isDirty: true });
    return next !== 0;
  }
}

class FilePool extends CachedPool.extend('RFilePagePool', { file: ['iFile', File] }) {
  release(): void {
    this.purge();
    this.file.close();
  }
}

const { method, declarations } = declareExports({
  RStorePagePool: StorePool,
  RFilePagePool: FilePool,
  CStreamStore: Store,
  TStorePagePoolToken,
  TPageRef: uint32,
  RReadStream: ReadStream,
  RWriteStream: WriteStream,
});
export const storedPagePoolExports = declarations;

const pageAt = ({ memory }: Guest, address: number): Uint8Array => memory.readable(address, KPoolPageSize).slice();

function construct(pool: StorePool | FilePool, cache: GuestObject | null): void {
  Object.assign(pool, { cache });
  if (pool instanceof StorePool) pool.open(null);
  else pool.file.clear();
}

for (const self of ['RStorePagePool', 'RFilePagePool'] as const) {
  method(`${self}::${self}()`, (pool: StorePool | FilePool) => construct(pool, null));
  method(`${self}::${self}(CPageCache&)`, construct);
}

method('TStorePagePoolToken::ExternalizeL(RWriteStream&) const', (token: Token, stream: WriteStream) =>
  stream.writeValueL(TStorePagePoolToken, token),
);
method('TStorePagePoolToken::InternalizeL(RReadStream&)', function* (token: Ref<Token>, stream: ReadStream) {
  token.value = yield* stream.readValueL(TStorePagePoolToken);
});

method('RStorePagePool::RStorePagePool(CStreamStore&)', (pool: StorePool, store: Store) =>
  Object.assign(pool, { cache: null }).open(store),
);
method(
  'RStorePagePool::RStorePagePool(CStreamStore&, TStorePagePoolToken const&)',
  (pool: StorePool, store: Store, token: Token) => Object.assign(pool, { cache: null }).open(store, token),
);
method('RStorePagePool::Create(CStreamStore&)', (pool: StorePool, store: Store) => pool.open(store));
method(
  'RStorePagePool::Open(CStreamStore&, TStorePagePoolToken const&)',
  (pool: StorePool, store: Store, token: Token) => pool.open(store, token),
);
method('RStorePagePool::Token() const -> TStorePagePoolToken', (pool: StorePool) => pool);
method('RStorePagePool::ReclaimL()', (pool: StorePool) => pool.reclaimL());

method('RStorePagePool::ReclaimAllL()', function* (pool: StorePool, guest: Guest) {
  while (yield* guest.scoped(pool.reclaimL()));
});

method('RStorePagePool::Close()', function* (pool: StorePool, guest: Guest) {
  yield* trap(guest, () => pool.flushL());
  pool.purge();
});

method(
  'RStorePagePool::ExtendL(void const*, TPageReclamation)',
  function* (pool: StorePool, address: number, reclamation: number, guest: Guest) {
    const bytes = pageAt(guest, address);
    if (reclamation === EPageDeleteOnly)
      return (yield* writeStreamL(pool.openStore, (stream) => stream.writeL(bytes))) << INDEX_BITS;
    if (pool.available === 0) yield* pool.growL();
    const page = pool.available;
    Object.assign(pool, { available: wordAt(yield* pool.readL(page, 4), 0), isDirty: true });
    yield* pool.writeL(page, bytes);
    return page;
  },
);

method(
  'RStorePagePool::ReadL(TPageRef, void*)',
  function* (pool: StorePool, page: number, address: number, { memory }: Guest) {
    memory.writeBytes(address, yield* pool.readL(page, KPoolPageSize));
  },
);

method(
  'RStorePagePool::WriteL(TPageRef, void const*, TPageChange)',
  (pool: StorePool, page: number, address: number, change: number, guest: Guest) =>
    pool.writeL(page, pageAt(guest, address), change === EPageUpdate && indexOf(page) === 0),
);

method('RStorePagePool::DoDeleteL(TPageRef)', function* (pool: StorePool, page: number) {
  pool.forget(page);
  if (indexOf(page) === 0) return void (yield* pool.openStore.callVirtual('DoDeleteL', streamOf(page)));
  yield* pool.writeL(page, wordBytes(pool.available));
  Object.assign(pool, { available: page, isDirty: true });
});

method('RFilePagePool::Release()', (pool: FilePool) => pool.release());
method('RFilePagePool::FlushL()', (pool: FilePool) => pool.flushL());
method('RFilePagePool::Flush()', (pool: FilePool, guest: Guest) => trap(guest, () => pool.flushL()));

method('RFilePagePool::Close()', function* (pool: FilePool, guest: Guest) {
  yield* trap(guest, () => pool.flushL());
  pool.release();
});

method('RFilePagePool::ExtendL(void const*, TPageReclamation)', ({ file, guest }: FilePool, address: number) => {
  const { size } = file.file;
  if (size % KPoolPageSize !== 0) throw new Leave(KErrCorrupt);
  file.writeL(pageAt(guest, address), size);
  return size / KPoolPageSize + 1;
});

method(
  'RFilePagePool::WriteL(TPageRef, void const*, TPageChange)',
  ({ file, guest }: FilePool, page: number, address: number) =>
    file.writeL(pageAt(guest, address), (page - 1) * KPoolPageSize),
);

method(
  'RFilePagePool::ReadL(TPageRef, void*)',
  ({ file }: FilePool, page: number, address: number, { memory }: Guest) => {
    const bytes = file.readL(KPoolPageSize, (page - 1) * KPoolPageSize);
    if (bytes.length < KPoolPageSize) throw new Leave(KErrEof);
    memory.writeBytes(address, bytes);
  },
);
