// Swizzles, which hold either a pointer to an object or the id of its stream, and the map from the one to the other.
import { CBase, declareExports, HostState, pointerTo, trap, uint32, valueStruct } from '../../abi/index.js';
import type { Guest, Ref, Task, ValueOf } from '../../abi/index.js';
import { Panic } from '../../kernel/failures.js';
import { KNullStreamId } from '../../services/stores/stream-store.js';
import { readStreamIdL } from './externalize.js';
import { Store } from './stores.js';
import { streamPanic } from './stream-buf.js';
import { ReadStream, WriteStream } from './streams.js';

const EStoreMapSwizzleMissing = 6;
const EStoreMapIdMissing = 7;

/** An object's address is even, so an odd word is an id. Zero is both a null pointer and a null id. */
const isId = (swizzle: number): boolean => swizzle === 0 || (swizzle & 1) === 1;
const swizzleFor = (id: number): number => (id === KNullStreamId ? 0 : ((id << 2) | 1) >>> 0);
const idIn = (swizzle: number): number => swizzle >>> 2;

const TStreamRef = valueStruct({ pointer: uint32, externalize: uint32 });
type StreamRef = ValueOf<typeof TStreamRef>;

class StoreMap extends CBase.extend('CStoreMap', {
  store: ['iStore', pointerTo(() => Store)],
  listing: ['iFree', uint32],
}) {
  get ids(): Map<number, number> {
    return idsOf.of(this);
  }

  construct(store: Store): this {
    this.store = store;
    this.listing = 0;
    idsOf.set(this, new Map());
    return this;
  }

  /** Pairs of a swizzle and an id, in a heap cell, for an iterator to point into. */
  list(): { start: number; end: number } {
    const bytes = new Uint8Array(Uint32Array.from([...this.ids].flat()).buffer);
    const start = this.guest.heap.realloc(this.listing, bytes.length);
    if (start !== 0) this.guest.memory.writeBytes((this.listing = start), bytes);
    return { start, end: start && start + bytes.length };
  }
}

/** From swizzle to stream id. */
const idsOf = new HostState<Map<number, number>>('CStoreMap');

const { method, func, declarations } = declareExports({
  CStoreMap: StoreMap,
  CStreamStore: Store,
  RReadStream: ReadStream,
  RWriteStream: WriteStream,
  TStreamId: uint32,
  TSwizzleCBase: uint32,
  'TSwizzleC<void>': uint32,
  TStreamRef,
});
export const swizzleExports = declarations;

/** Calls the only virtual of the stream's `MExternalizer<TStreamRef>`. */
function* writeRefL(stream: WriteStream, reference: StreamRef, guest: Guest): Task {
  const { externalizer } = stream;
  if (externalizer === 0) throw streamPanic('noExternalizer');
  const { memory } = guest;
  yield* guest.call(
    memory.readU32(memory.readU32(externalizer)),
    externalizer,
    guest.temporary(TStreamRef, reference),
    stream,
  );
}

method('RWriteStream::WriteRefL(TStreamRef)', writeRefL);
func('TSwizzleCBase::IsIdRep(void const*)', isId);
func('TSwizzleCBase::IsPtrRep(void const*)', (swizzle: number) => (swizzle & 1) === 0);
method('TSwizzleCBase::AsId() const', idIn);
method(
  'TSwizzleCBase::TSwizzleCBase(TStreamId)',
  (swizzle: Ref<number>, id: number) => void (swizzle.value = swizzleFor(id)),
);
method('TSwizzleCBase::InternalizeL(RReadStream&)', function* (swizzle: Ref<number>, stream: ReadStream) {
  swizzle.value = swizzleFor(yield* readStreamIdL(stream));
});
method(
  'TSwizzleCBase::DoExternalizeL(RWriteStream&, TExternalizer<void>) const',
  (swizzle: number, stream: WriteStream, externalize: number, guest: Guest) =>
    isId(swizzle) && (swizzle === 0 || stream.externalizer === 0)
      ? stream.writeValueL(uint32, idIn(swizzle))
      : writeRefL(stream, { pointer: swizzle, externalize }, guest),
);

/** The streams that are still in the map were never committed, so they go. */
function* destroyStreams(map: StoreMap, guest: Guest): Task {
  for (const id of map.ids.values()) yield* trap(guest, () => map.store!.callVirtual('DoDeleteL', id));
  map.ids.clear();
}

func('CStoreMap::NewL(CStreamStore&)', (store: Store, guest: Guest) => guest.createL(StoreMap).construct(store));
func('CStoreMap::NewLC(CStreamStore&)', (store: Store, guest: Guest) =>
  guest.cleanup.push(guest.createL(StoreMap).construct(store)),
);
method('CStoreMap::CStoreMap(CStreamStore&)', (map: StoreMap, store: Store) => map.construct(store));
method('CStoreMap::~CStoreMap()', (map: StoreMap, guest: Guest) => {
  guest.heap.free(map.listing);
  return destroyStreams(map, guest);
});
method('CStoreMap::Begin() const', (map: StoreMap) => map.list().start);
method('CStoreMap::End() const', (map: StoreMap) => map.list().end);
method('CStoreMap::ResetAndDestroy()', destroyStreams);
method('CStoreMap::Reset()', ({ ids }: StoreMap) => ids.clear());
method(
  'CStoreMap::BindL(TSwizzleC<void>, TStreamId)',
  ({ ids }: StoreMap, swizzle: number, id: number) => void ids.set(swizzle, id),
);
method(
  'CStoreMap::At(TSwizzleC<void>) const',
  ({ ids }: StoreMap, swizzle: number) => ids.get(swizzle) ?? KNullStreamId,
);
method(
  'CStoreMap::Label(TStreamId) const',
  ({ ids }: StoreMap, id: number) => [...ids].find((entry) => entry[1] === id)?.[0] ?? 0,
);
method('CStoreMap::Unbind(TSwizzleC<void>)', ({ ids }: StoreMap, swizzle: number) => {
  if (!ids.delete(swizzle)) throw new Panic('STORE-Store', EStoreMapSwizzleMissing, 'the swizzle is not in the map');
});
method('CStoreMap::Forget(TStreamId)', ({ ids }: StoreMap, id: number) => {
  const bound = [...ids].find((entry) => entry[1] === id);
  if (!bound) throw new Panic('STORE-Store', EStoreMapIdMissing, 'the stream is not in the map');
  ids.delete(bound[0]);
});
method(
  'CStoreMap::ExternalizeL(TStreamRef const&, RWriteStream&) const',
  ({ ids }: StoreMap, { pointer }: StreamRef, stream: WriteStream) => {
    const id = ids.get(pointer) ?? (isId(pointer) ? idIn(pointer) : undefined);
    if (id === undefined) throw new Panic('STORE-Store', EStoreMapSwizzleMissing, 'the swizzle is not in the map');
    return stream.writeValueL(uint32, id);
  },
);
