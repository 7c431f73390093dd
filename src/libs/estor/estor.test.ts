import { describe, expect, it } from 'vitest';
import { Des16, GuestObject, trap } from '../../abi/index.js';
import { KErrEof, KErrNotFound, KErrNotSupported, KErrOverflow } from '../../kernel/errors.js';
import { EFileWrite } from '../../services/files/open-file.js';
import { KPermanentFileStoreLayoutUid as PERMANENT } from '../../services/stores/permanent-store.js';
import { File } from '../efsrv/file.js';
import { withFiles } from '../efsrv/with-files.test-support.js';
import { BufferBase } from '../euser/collections/buffer-storage.js';
import { FileStore, KDirectFileStoreLayoutUid as DIRECT } from './file-stores.js';
import { ReadStream, WriteStream } from './streams.js';

const WRITE_TEXT = 'ExternalizeL(TDesC16 const&, RWriteStream&)';
const READ_TEXT = 'InternalizeL(TDes16&, RReadStream&)';
const space = (guest, view) => new view(guest, guest.stackAlloc(64));

describe('streams', () => {
  it.each([
    ['RWriteStream::Close()', '\x08Hi\x02\x01\0\0'],
    ['RWriteStream::Release()', ''],
  ])('after %s the file holds %j', (ending, expected) =>
    withFiles({}, function* ({ guest, call, fs, contents, files }) {
      const [file, stream] = [guest.temporaryObject(File), space(guest, WriteStream)];
      file.openL(fs, 'C:\\a', EFileWrite, 'create');
      yield* call('RFileWriteStream::RFileWriteStream(RFile&, int)', stream, file, 0);
      yield* call(WRITE_TEXT, 'Hi', stream);
      yield* call('RWriteStream::WriteInt32L(long)', stream, 0x102);
      yield* call(ending, stream);
      expect([contents('C:/a'), file.handle, files.isOpen('C:/a')]).toEqual([expected, 0, false]);
    }),
  );

  it('reads text, then what follows it, and leaves at the end', () =>
    withFiles({ 'C:/a': '\x08Hi\xfe\xffone\ntwo' }, function* ({ guest, call, fs, buffer8 }) {
      const [stream, line] = [space(guest, ReadStream), buffer8(9)];
      yield* call('RFileBuf::RFileBuf()', stream.address + 4);
      yield* call('RFileReadStream::Open(RFs&, TDesC16 const&, unsigned int)', stream, fs, 'C:\\a', 0);
      expect(new Des16(guest, yield* call('HBufC16::NewLC(RReadStream&, int)', stream, 9)).text).toBe('Hi');
      expect(yield* call('RReadStream::ReadInt16L()', stream)).toBe(-2);
      yield* call('RReadStream::ReadL(TDes8&, TChar)', stream, line, 10);
      expect(line.text).toBe('one\n');
      expect(yield* trap(guest, () => call('RReadStream::ReadInt32L()', stream))).toBe(KErrEof);
      yield* guest.cleanup.popAndDestroy();
      yield* call('RReadStream::Release()', stream);
    }));

  it.each(['', 'Привет, é', '漢字 and 😀', 'x'.repeat(300)])('carries text %# through a descriptor', (text) =>
    withFiles({}, function* ({ guest, call, buffer, buffer8 }) {
      const [output, input, data, result] = [
        space(guest, WriteStream),
        space(guest, ReadStream),
        buffer8(400),
        buffer(300),
      ];
      yield* call('RDesWriteStream::RDesWriteStream(TDes8&)', output, data);
      yield* call(WRITE_TEXT, text, output);
      yield* call('RWriteStream::WriteUint8L(unsigned int)', output, 77);
      yield* call('RDesReadStream::RDesReadStream(TDesC8 const&)', input, data);
      yield* call(READ_TEXT, result, input);
      expect([result.text, yield* call('RReadStream::ReadUint8L()', input)]).toEqual([text, 77]);
      expect(yield* trap(guest, () => output.writeL(new Uint8Array(400)))).toBe(KErrOverflow);
    }),
  );

  it.each([
    ['Open', 'aXcd'],
    ['Insert', 'aXbcd'],
    ['Truncate', 'aX'],
  ])('RBufWriteStream::%s gives %s', (opening, expected) =>
    withFiles({}, function* ({ guest, call }) {
      const [target, stream] = [new BufferBase(guest, yield* call('CBufSeg::NewL(int)', 3)), space(guest, WriteStream)];
      target.insertL(0, new TextEncoder().encode('abcd'));
      yield* call(`RBufWriteStream::${opening}(CBufBase&, int)`, stream, target, 1);
      yield* call('RWriteStream::WriteL(TDesC8 const&)', stream, 'X');
      yield* call('RWriteStream::Close()', stream);
      expect(new TextDecoder().decode(target.read(0, target.size))).toBe(expected);
      yield* guest.delete(target);
    }),
  );
});

describe('stores', () => {
  function* newStore({ guest, call, fs }, name, layout) {
    const make = guest.runtime.functionAddress('estor', `${name}::DoNewL(RFile&)`);
    const replace = 'CFileStore::ReplaceLC(RFs&, TDesC16 const&, unsigned int, CFileStore* (*)(RFile&))';
    const store = new FileStore(guest, yield* call(replace, fs, 'C:\\a', EFileWrite, make));
    yield* call('CFileStore::SetTypeL(TUidType const&)', store, { uid1: layout, uid2: 2, uid3: 3 });
    return store;
  }

  function* add({ guest, call }, store, text) {
    const stream = space(guest, WriteStream);
    const id = yield* call('RStoreWriteStream::CreateLC(CStreamStore&)', stream, store);
    yield* call(WRITE_TEXT, text, stream);
    yield* stream.commitL();
    yield* guest.cleanup.popAndDestroy();
    return id;
  }

  function* read({ guest, call, buffer }, store, id) {
    const [stream, text] = [space(guest, ReadStream), buffer(20)];
    yield* call('RStoreReadStream::OpenLC(CStreamStore const&, TStreamId)', stream, store, id);
    yield* call(READ_TEXT, text, stream);
    yield* guest.cleanup.popAndDestroy();
    return text.text;
  }

  it.each([
    ['CDirectFileStore', DIRECT],
    ['CPermanentFileStore', PERMANENT],
  ])('reopens a %s at its root', (name, layout) =>
    withFiles({}, function* (test) {
      const { guest, call, fs } = test;
      const store = yield* newStore(test, name, layout);
      yield* add(test, store, 'first');
      yield* store.callVirtual('DoSetRootL', yield* add(test, store, 'root'));
      expect(yield* call('CStreamStore::Commit()', store)).toBe(0);
      yield* guest.cleanup.popAndDestroy();
      const again = new FileStore(
        guest,
        yield* call('CFileStore::OpenLC(RFs&, TDesC16 const&, unsigned int)', fs, 'C:\\a', 0),
      );
      expect([again.type.uid3, yield* read(test, again, again.root)]).toEqual([3, 'root']);
      yield* guest.cleanup.popAndDestroy();
    }),
  );

  it('forgets what a permanent store reverts', () =>
    withFiles({}, function* (test) {
      const store = yield* newStore(test, 'CPermanentFileStore', PERMANENT);
      const id = yield* add(test, store, 'lost');
      yield* test.call('CStreamStore::Revert()', store);
      expect(yield* trap(test.guest, () => read(test, store, id))).toBe(KErrNotFound);
      yield* test.guest.cleanup.popAndDestroy();
    }));

  it.each([
    ['', KErrEof],
    ['not a store, but long enough', KErrNotSupported],
  ])('refuses the file %j and closes it', (contents, code) =>
    withFiles({ 'C:/a': contents }, function* ({ guest, call, fs, files }) {
      const factory = guest.runtime.functionAddress('estor', 'FileStoreFactory::DirectLC(RFileBuf&, TUidType const&)');
      const open = 'CFileStore::OpenL(RFs&, TDesC16 const&, unsigned int, CFileStore* (*)(RFileBuf&, TUidType const&))';
      expect([yield* trap(guest, () => call(open, fs, 'C:\\a', 0, factory)), files.isOpen('C:/a')]).toEqual([
        code,
        false,
      ]);
    }),
  );

  it('embeds one store in a stream of another', () =>
    withFiles({}, function* (test) {
      const { guest, call } = test;
      const [outer, output, input] = [
        yield* call('CBufStore::NewLC(int)', 8),
        space(guest, WriteStream),
        space(guest, ReadStream),
      ];
      const id = yield* call('RStoreWriteStream::CreateL(CStreamStore&)', output, outer);
      const inner = new FileStore(guest, yield* call('CEmbeddedStore::NewLC(RWriteStream&)', output));
      yield* inner.callVirtual('DoSetRootL', yield* add(test, inner, 'inside'));
      yield* inner.callVirtual('DoCommitL');
      yield* call('RStoreReadStream::OpenL(CStreamStore const&, TStreamId)', input, outer, id);
      const again = new FileStore(guest, yield* call('CEmbeddedStore::FromLC(RReadStream&)', input));
      expect(yield* read(test, again, again.root)).toBe('inside');
      yield* guest.cleanup.popAndDestroy(3);
    }));

  it('keeps settings in a dictionary store', () =>
    withFiles({}, function* ({ guest, call, fs }) {
      const open = () => call('CDictionaryFileStore::OpenLC(RFs&, TDesC16 const&, TUid)', fs, 'C:\\a.ini', 7);
      const [output, input, first] = [space(guest, WriteStream), space(guest, ReadStream), yield* open()];
      yield* call('RDictionaryWriteStream::AssignLC(CDictionaryStore&, TUid)', output, first, 1);
      yield* call('RWriteStream::WriteInt32L(long)', output, 42);
      yield* output.commitL();
      yield* call('CDictionaryStore::CommitL()', first);
      yield* guest.cleanup.popAndDestroy(2);
      yield* call('RDictionaryReadStream::OpenLC(CDictionaryStore const&, TUid)', input, yield* open(), 1);
      expect(yield* call('RReadStream::ReadInt32L()', input)).toBe(42);
      yield* guest.cleanup.popAndDestroy(2);
    }));

  it('writes a swizzle as the id that a store map gives it', () =>
    withFiles({}, function* ({ guest, call, buffer8 }) {
      const [store, stream, data] = [yield* call('CBufStore::NewLC(int)', 8), space(guest, WriteStream), buffer8(4)];
      const [map, swizzle] = [yield* call('CStoreMap::NewLC(CStreamStore&)', store), space(guest, GuestObject)];
      guest.memory.write32(swizzle.address, 0x8000);
      yield* call('CStoreMap::BindL(TSwizzleC<void>, TStreamId)', map, 0x8000, 9);
      yield* call('RDesWriteStream::Open(TDes8&)', stream, data);
      stream.externalizer = map + 4;
      yield* call('TSwizzleCBase::DoExternalizeL(RWriteStream&, TExternalizer<void>) const', swizzle, stream, 0);
      expect([...data.bytes]).toEqual([9, 0, 0, 0]);
      yield* guest.cleanup.popAndDestroy(2);
    }));
});
