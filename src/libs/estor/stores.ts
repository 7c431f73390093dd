// CStreamStore and its streams. Every store of ours is a host store behind the same virtuals.
import { CBase, declareExports, HostState, pointerTo, trap, uint32 } from '../../abi/index.js';
import type { Guest, Ref, Task } from '../../abi/index.js';
import { KErrNotReady, KErrNotSupported } from '../../kernel/errors.js';
import { Leave, Unimplemented } from '../../kernel/failures.js';
import { DirectStore, KNullStreamId, MemoryStore, type StreamStore } from '../../services/stores/stream-store.js';
import { createStreamBufL, StreamBuf } from './stream-buf.js';
import { pushing, ReadStream, WriteStream } from './streams.js';

const hostStoreOf = new HostState<StreamStore>('stream store');

export class Store extends CBase.extend('CStreamStore') {
  /** A file store has none until its type is set. */
  get host(): StreamStore {
    const store = hostStoreOf.find(this);
    if (!store) throw new Leave(KErrNotReady);
    return store;
  }

  get hasHost(): boolean {
    return hostStoreOf.find(this) !== undefined;
  }

  attach(store: StreamStore): this {
    hostStoreOf.set(this, store);
    return this;
  }

  *open(stream: ReadStream | WriteStream, member: 'DoReadL' | 'DoWriteL' | 'DoReplaceL', id: number): Task {
    stream.buf = new StreamBuf(this.guest, (yield* this.callVirtual(member, id)) >>> 0);
  }

  /** Returns the new stream's id. */
  *create(stream: WriteStream): Task<number> {
    const id = this.guest.temporary(uint32, KNullStreamId);
    stream.buf = new StreamBuf(this.guest, (yield* this.callVirtual('DoCreateL', id)) >>> 0);
    return id.value;
  }

  /** A program's own store cannot be compacted. */
  reclaimL(compacts: boolean): number {
    if (!this.hasHost) throw new Leave(KErrNotSupported);
    if (compacts) this.host.compact();
    return this.host.reclaimable();
  }
}

export class PersistentStore extends Store.extend('CPersistentStore', { root: ['iRoot', uint32] }) {
  override attach(store: StreamStore): this {
    this.root = store.root;
    return super.attach(store);
  }

  setRootL(id: number): void {
    this.host.setRoot(id);
    this.root = id;
  }
}

class BufferStore extends Store.extend('CBufStore') {}

class EmbeddedStore extends PersistentStore.extend('CEmbeddedStore', {
  outer: ['iHost.iHost', pointerTo(() => StreamBuf)],
  start: ['iStart', uint32],
}) {}

const { method, func, declarations } = declareExports({
  CStreamStore: Store,
  CPersistentStore: PersistentStore,
  CBufStore: BufferStore,
  CEmbeddedStore: EmbeddedStore,
  CDirectFileStore: PersistentStore,
  CPermanentFileStore: PersistentStore,
  MStreamBuf: StreamBuf,
  RReadStream: ReadStream,
  RWriteStream: WriteStream,
  RStoreReadStream: ReadStream,
  RStoreWriteStream: WriteStream,
  TStreamId: uint32,
});
export const storeExports = declarations;

function notSupported(): never {
  throw new Leave(KErrNotSupported);
}

for (const member of [
  'DoExtendL()',
  'DoDeleteL(TStreamId)',
  'DoWriteL(TStreamId)',
  'DoReplaceL(TStreamId)',
  'DoRevertL()',
] as const) {
  method(`CStreamStore::${member}`, notSupported);
}
method('CStreamStore::DoCommitL()', () => {});
method('CPersistentStore::DoSetRootL(TStreamId)', (store: PersistentStore, id: number) => void (store.root = id));

function* deleteL(store: Store, id: number): Task {
  if (id !== KNullStreamId) yield* store.callVirtual('DoDeleteL', id);
}

method('CStreamStore::DeleteL(TStreamId)', deleteL);
method('CStreamStore::Delete(TStreamId)', (store: Store, id: number, guest: Guest) =>
  trap(guest, () => deleteL(store, id)),
);
method('CStreamStore::Commit()', (store: Store, guest: Guest) => trap(guest, () => store.callVirtual('DoCommitL')));
method('CStreamStore::Revert()', (store: Store, guest: Guest) => trap(guest, () => store.callVirtual('DoRevertL')));
method('CStreamStore::ReclaimL()', (store: Store) => store.reclaimL(false));
method('CStreamStore::CompactL()', (store: Store) => store.reclaimL(true));

for (const owner of ['CBufStore', 'CEmbeddedStore', 'CDirectFileStore', 'CPermanentFileStore'] as const) {
  method(`${owner}::DoReadL(TStreamId) const`, (store: Store, id: number, guest: Guest) =>
    createStreamBufL(guest, () => store.host.read(id)),
  );
  method(`${owner}::DoCreateL(TStreamId&)`, (store: Store, id: Ref<number>, guest: Guest) =>
    createStreamBufL(guest, () => {
      const created = store.host.create();
      id.value = created.id;
      return created.buffer;
    }),
  );
}

for (const owner of ['CBufStore', 'CPermanentFileStore'] as const) {
  method(`${owner}::DoExtendL()`, (store: Store) => store.host.extend());
  method(`${owner}::DoDeleteL(TStreamId)`, (store: Store, id: number) => store.host.delete(id));
  method(`${owner}::DoWriteL(TStreamId)`, (store: Store, id: number, guest: Guest) =>
    createStreamBufL(guest, () => store.host.overwrite(id)),
  );
  method(`${owner}::DoReplaceL(TStreamId)`, (store: Store, id: number, guest: Guest) =>
    createStreamBufL(guest, () => store.host.replace(id)),
  );
}

for (const owner of ['CEmbeddedStore', 'CPermanentFileStore'] as const) {
  method(`${owner}::DoSetRootL(TStreamId)`, (store: PersistentStore, id: number) => store.setRootL(id));
}

const read = (stream: ReadStream, store: Store, id: number): Task => store.open(stream, 'DoReadL', id);
const overwrite = (stream: WriteStream, store: Store, id: number): Task => store.open(stream, 'DoWriteL', id);
const replace = (stream: WriteStream, store: Store, id: number): Task => store.open(stream, 'DoReplaceL', id);
const create = (stream: WriteStream, store: Store): Task<number> => store.create(stream);

function* append(stream: WriteStream, store: Store, id: number, guest: Guest): Task {
  const old = guest.temporaryObject(ReadStream);
  yield* pushing(read)(old, store, id);
  const bytes = yield* old.readAllL();
  yield* guest.cleanup.popAndDestroy();
  yield* pushing(replace)(stream, store, id);
  yield* stream.writeL(bytes);
  guest.cleanup.pop();
}

method('RStoreReadStream::OpenL(CStreamStore const&, TStreamId)', read);
method('RStoreReadStream::OpenLC(CStreamStore const&, TStreamId)', pushing(read));
method('RStoreWriteStream::OpenL(CStreamStore&, TStreamId)', overwrite);
method('RStoreWriteStream::OpenLC(CStreamStore&, TStreamId)', pushing(overwrite));
method('RStoreWriteStream::ReplaceL(CStreamStore&, TStreamId)', replace);
method('RStoreWriteStream::ReplaceLC(CStreamStore&, TStreamId)', pushing(replace));
method('RStoreWriteStream::AppendL(CStreamStore&, TStreamId)', append);
method('RStoreWriteStream::AppendLC(CStreamStore&, TStreamId)', pushing(append));
method('RStoreWriteStream::CreateL(CStreamStore&)', create);
method('RStoreWriteStream::CreateLC(CStreamStore&)', pushing(create));

const newBufferStore = (_granularity: number, guest: Guest): Store =>
  guest.createL(BufferStore).attach(new MemoryStore());

method('CBufStore::CBufStore(int)', (store: Store) => store.attach(new MemoryStore()));
method('CBufStore::~CBufStore()', () => {});
func('CBufStore::NewL(int)', newBufferStore);
func('CBufStore::NewLC(int)', (granularity: number, guest: Guest) =>
  guest.cleanup.push(newBufferStore(granularity, guest)),
);

/** The store takes the stream's buffer over, and starts with the id of its root. */
function embedIn(store: EmbeddedStore, stream: ReadStream | WriteStream): EmbeddedStore {
  const outer = stream.openBuf;
  const { host } = outer;
  if (!host) throw new Unimplemented("a CEmbeddedStore in a program's own kind of stream buffer");
  const isNew = stream instanceof WriteStream;
  [store.outer, store.start, stream.buf] = [outer, isNew ? host.writeMark : host.readMark, null];
  const inner = new DirectStore(host.medium, store.start);
  if (isNew) inner.setRoot(KNullStreamId);
  return store.attach(isNew ? inner : inner.load());
}

function embedLC(stream: ReadStream | WriteStream, guest: Guest): EmbeddedStore {
  return embedIn(guest.cleanup.push(guest.createL(EmbeddedStore)), stream);
}

function embedL(stream: ReadStream | WriteStream, guest: Guest): EmbeddedStore {
  return guest.cleanup.popped(embedLC(stream, guest));
}

func('CEmbeddedStore::FromL(RReadStream&)', embedL);
func('CEmbeddedStore::FromLC(RReadStream&)', embedLC);
func('CEmbeddedStore::NewL(RWriteStream&)', embedL);
func('CEmbeddedStore::NewLC(RWriteStream&)', embedLC);
method(
  'CEmbeddedStore::CEmbeddedStore(MStreamBuf*)',
  (store: EmbeddedStore, outer: StreamBuf | null) => void (store.outer = outer),
);
method('CEmbeddedStore::MarshalL(RReadStream&)', embedIn);
method('CEmbeddedStore::ConstructL(RWriteStream&)', embedIn);
method('CEmbeddedStore::Detach()', (store: EmbeddedStore) => void (store.outer = null));
method('CEmbeddedStore::DoCommitL()', (store: EmbeddedStore) => store.outer?.synchL());
method('CEmbeddedStore::~CEmbeddedStore()', (store: EmbeddedStore) => store.outer?.release());
