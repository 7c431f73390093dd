// What a program needs to construct a file store itself, or to derive its own kind.
import { declareExports, type TUidType, type ValueOf } from '../../abi/index.js';
import { wordAt } from '../../formats/byte-reader.js';
import { ByteWriter } from '../../formats/byte-writer.js';
import { KErrNotReady } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { KPermanentFileStoreLayoutUid } from '../../services/stores/permanent-store.js';
import { File } from '../efsrv/file.js';
import { baseLayoutOf, FileStore, KDirectFileStoreLayoutUid, NO_LAYOUT } from './file-stores.js';
import { FileBuf } from './file-streams.js';
import { ReadStream, WriteStream } from './streams.js';

const { method, declarations } = declareExports({
  CFileStore: FileStore,
  CDirectFileStore: FileStore,
  CPermanentFileStore: FileStore,
  RFile: File,
  RFileBuf: FileBuf,
  RReadStream: ReadStream,
  RWriteStream: WriteStream,
});
export const derivedStoreExports = declarations;

for (const [owner, layout] of [
  ['CFileStore', NO_LAYOUT],
  ['CDirectFileStore', KDirectFileStoreLayoutUid],
  ['CPermanentFileStore', KPermanentFileStoreLayoutUid],
] as const) {
  const construct = (store: FileStore, file: File): void => {
    store.buf.construct().adopt(file);
    baseLayoutOf.set(store, layout);
  };
  method(`${owner}::${owner}(RFile&)`, construct);
  method(
    `${owner}::${owner}(RFileBuf&, TUidType const&)`,
    (store: FileStore, buf: FileBuf, type: ValueOf<typeof TUidType>) => {
      construct(store, buf.file);
      buf.free();
      store.type = type;
    },
  );
}

method('CFileStore::MarshalL()', (store: FileStore) => store.startL(false));
method('CPermanentFileStore::MarshalL()', (store: FileStore) => store.startL(false));
method('CFileStore::Destruct()', ({ exchange }: FileStore) => void (exchange.buf = null));
method('CFileStore::ChangedL()', (store: FileStore) => store.marshalHeader('ExternalizeL'));
method('CFileStore::RefreshL()', (store: FileStore) => {
  if (!store.exchange.buf) throw new Leave(KErrNotReady);
  return store.marshalHeader('InternalizeL');
});

method('CDirectFileStore::ExternalizeL(RWriteStream&) const', ({ root }: FileStore, stream: WriteStream) =>
  stream.writeL(new ByteWriter().u32(root).finish()),
);
method('CDirectFileStore::InternalizeL(RReadStream&)', function* (store: FileStore, stream: ReadStream) {
  store.root = wordAt(yield* stream.readL(4), 0);
});
