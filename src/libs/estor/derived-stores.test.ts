import { expect, it } from 'vitest';
import { GuestObject, TUidType } from '../../abi/index.js';
import { EFileWrite } from '../../services/files/open-file.js';
import { File } from '../efsrv/file.js';
import { withFiles } from '../efsrv/with-files.test-support.js';
import { derive, hostFunction } from '../host-virtuals.test-support.js';
import { FileStore } from './file-stores.js';
import { PersistentStore } from './stores.js';
import { ReadStream, WriteStream } from './streams.js';

const LAYOUT = 0xe000_1234;
const TYPE = { uid1: LAYOUT, uid2: 0, uid3: 0 };
const space = (guest, view) => new view(guest, guest.stackAlloc(64));
const place = (guest) => new FileStore(guest, guest.heap.allocZeroed(100));

function* writeRoot({ guest, call }, store) {
  const stream = space(guest, WriteStream);
  const id = yield* call('RStoreWriteStream::CreateL(CStreamStore&)', stream, store);
  yield* call('RWriteStream::WriteInt32L(long)', stream, 77);
  yield* call('RWriteStream::Close()', stream);
  yield* store.callVirtual('DoSetRootL', id);
  yield* call('CStreamStore::Commit()', store);
}

function* readRoot({ guest, call }, store) {
  const stream = space(guest, ReadStream);
  yield* call('RStoreReadStream::OpenL(CStreamStore const&, TStreamId)', stream, store, store.root);
  const value = yield* call('RReadStream::ReadInt32L()', stream);
  yield* call('RReadStream::Release()', stream);
  return value;
}

function* create({ guest, call, fs }, base, overrides) {
  const [file, store] = [guest.temporaryObject(File), place(guest)];
  file.openL(fs, 'C:\\a', EFileWrite, 'create');
  yield* call(`${base}::${base}(RFile&)`, store, file);
  derive(guest, store.address, base, { Layout: () => LAYOUT, ...overrides });
  yield* call('CFileStore::SetTypeL(TUidType const&)', store, guest.temporary(TUidType, TYPE));
  return store;
}

it.each(['CDirectFileStore', 'CPermanentFileStore'])(
  'writes and opens a subclass of %s with its own layout UID',
  (base) =>
    withFiles({}, function* (test) {
      const { guest, call, fs } = test;
      const written = yield* create(test, base);
      yield* writeRoot(test, written);
      yield* guest.delete(written);
      const factory = hostFunction(guest, function* (_guest, buf, type) {
        const store = guest.cleanup.push(place(guest));
        yield* call(`${base}::${base}(RFileBuf&, TUidType const&)`, store, buf, new GuestObject(guest, type));
        yield* call('CFileStore::MarshalL()', store);
        return store.address;
      });
      const open = 'CFileStore::OpenL(RFs&, TDesC16 const&, unsigned int, CFileStore* (*)(RFileBuf&, TUidType const&))';
      const store = new FileStore(guest, yield* call(open, fs, 'C:\\a', 0, factory));
      expect([store.type.uid1 >>> 0, yield* readRoot(test, store)]).toEqual([LAYOUT, 77]);
      yield* guest.delete(store);
    }),
);

it('lets a subclass of CFileStore keep a header of its own', () =>
  withFiles({}, function* (test) {
    const { guest, call, contents } = test;
    let version = 0x41;
    const store = yield* create(test, 'CFileStore', {
      ExternalizeL: (_guest, _self, stream) => call('RWriteStream::WriteInt8L(int)', stream, version),
      *InternalizeL(_guest, _self, stream) {
        version = yield* call('RReadStream::ReadInt8L()', stream);
      },
    });
    expect([contents('C:/a').slice(16), store.exchange.buf.address]).toEqual(['A', store.buf.address]);
    version = 0x42;
    yield* call('CFileStore::ChangedL()', store);
    version = 0;
    yield* call('CFileStore::RefreshL()', store);
    expect([contents('C:/a').slice(16), version]).toEqual(['B', 0x42]);
    yield* guest.delete(store);
  }));

it('constructs an embedded store in two steps', () =>
  withFiles({}, function* (test) {
    const { guest, call } = test;
    const [outer, sink, source] = [
      yield* call('CBufStore::NewL(int)', 64),
      space(guest, WriteStream),
      space(guest, ReadStream),
    ];
    const id = yield* call('RStoreWriteStream::CreateL(CStreamStore&)', sink, outer);
    const written = place(guest).as(PersistentStore);
    yield* call('CEmbeddedStore::CEmbeddedStore(MStreamBuf*)', written, sink.buf);
    yield* call('CEmbeddedStore::ConstructL(RWriteStream&)', written, sink);
    yield* writeRoot(test, written);
    yield* guest.delete(written);
    yield* call('RStoreReadStream::OpenL(CStreamStore const&, TStreamId)', source, outer, id);
    const store = place(guest).as(PersistentStore);
    yield* call('CEmbeddedStore::CEmbeddedStore(MStreamBuf*)', store, source.buf);
    yield* call('CEmbeddedStore::MarshalL(RReadStream&)', store, source);
    expect([source.buf, yield* readRoot(test, store)]).toEqual([null, 77]);
    yield* guest.delete(store);
    yield* call('CBase::Delete(CBase*)', outer);
  }));
