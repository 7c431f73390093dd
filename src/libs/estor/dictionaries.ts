// CStreamDictionary, and CDictionaryFileStore with its streams.
import { CBase, declareExports, HostState, uint32, type Descriptor, type Guest } from '../../abi/index.js';
import { EFileWrite } from '../../services/files/open-file.js';
import { DictionaryStore, encodeDictionary, type StreamDictionary } from '../../services/stores/stream-dictionary.js';
import { KNullStreamId } from '../../services/stores/stream-store.js';
import { errorOf } from '../efsrv/failures.js';
import { Fs } from '../efsrv/session.js';
import { readStreamIdL } from './externalize.js';
import { pushing, ReadStream, WriteStream } from './streams.js';

const SYSTEM_INI = { path: 'C:\\System\\System.ini', uid: 0x1000010c };

const entriesOf = new HostState<StreamDictionary>('CStreamDictionary');
const openOf = new HostState<{ store: DictionaryStore; close(): void }>('CDictionaryStore');

export class Dictionary extends CBase.extend('CStreamDictionary') {
  static createL(guest: Guest): Dictionary {
    return guest.createL(Dictionary).reset();
  }

  get entries(): StreamDictionary {
    return entriesOf.of(this);
  }

  reset(entries: StreamDictionary = new Map()): this {
    entriesOf.set(this, entries);
    return this;
  }
}

export class DictionaryFile extends CBase.extend('CDictionaryFileStore') {
  /** Creates the file if it is missing. */
  static openLC({ client, guest }: Fs, name: string, ownerUid: number): DictionaryFile {
    const opened = guest.cleanup.push(guest.createL(DictionaryFile));
    const file = client.open(name, EFileWrite, client.exists(name) ? 'open' : 'create');
    const close = client.keep(file);
    guest.cleanup.pushAction(0, close);
    openOf.set(opened, { store: new DictionaryStore(file, ownerUid), close });
    guest.cleanup.pop();
    return opened;
  }

  get store(): DictionaryStore {
    return openOf.of(this).store;
  }
}

const { method, func, declarations } = declareExports({
  CStreamDictionary: Dictionary,
  CDictionaryStore: DictionaryFile,
  RReadStream: ReadStream,
  RWriteStream: WriteStream,
  RDictionaryReadStream: ReadStream,
  RDictionaryWriteStream: WriteStream,
  RFs: Fs,
  TStreamId: uint32,
});
export const dictionaryExports = declarations;

func('CStreamDictionary::NewL()', (guest: Guest) => Dictionary.createL(guest));
func('CStreamDictionary::NewLC()', (guest: Guest) => guest.cleanup.push(Dictionary.createL(guest)));
method('CStreamDictionary::CStreamDictionary()', (dictionary: Dictionary) => dictionary.reset());
method('CStreamDictionary::~CStreamDictionary()', () => {});
method(
  'CStreamDictionary::At(TUid) const',
  ({ entries }: Dictionary, uid: number) => entries.get(uid) ?? KNullStreamId,
);
method('CStreamDictionary::IsNull() const', ({ entries }: Dictionary) => entries.size === 0);
method('CStreamDictionary::Remove(TUid)', ({ entries }: Dictionary, uid: number) => void entries.delete(uid));
method('CStreamDictionary::AssignL(TUid, TStreamId)', ({ entries }: Dictionary, uid: number, id: number) => {
  if (id === KNullStreamId) entries.delete(uid);
  else entries.set(uid, id);
});
method('CStreamDictionary::ExternalizeL(RWriteStream&) const', ({ entries }: Dictionary, stream: WriteStream) =>
  stream.writeL(encodeDictionary(entries)),
);
method('CStreamDictionary::InternalizeL(RReadStream&)', function* (dictionary: Dictionary, stream: ReadStream) {
  const { entries } = dictionary.reset();
  for (let left = yield* stream.readCardinalityL(); left > 0; left--) {
    entries.set(yield* stream.readValueL(uint32), yield* readStreamIdL(stream));
  }
});

function openSystemLC(fs: Fs): DictionaryFile {
  fs.client.ensureDirectory(SYSTEM_INI.path);
  return DictionaryFile.openLC(fs, SYSTEM_INI.path, SYSTEM_INI.uid);
}

func('CDictionaryFileStore::OpenLC(RFs&, TDesC16 const&, TUid)', (fs: Fs, name: Descriptor, uid: number) =>
  DictionaryFile.openLC(fs, name.text, uid),
);
func('CDictionaryFileStore::OpenL(RFs&, TDesC16 const&, TUid)', (fs: Fs, name: Descriptor, uid: number) =>
  fs.guest.cleanup.popped(DictionaryFile.openLC(fs, name.text, uid)),
);
func('CDictionaryFileStore::SystemLC(RFs&)', openSystemLC);
func('CDictionaryFileStore::SystemL(RFs&)', (fs: Fs) => fs.guest.cleanup.popped(openSystemLC(fs)));

method('CDictionaryStore::~CDictionaryStore()', (file: DictionaryFile) => openOf.find(file)?.close());
method('CDictionaryStore::IsNullL() const', ({ store }: DictionaryFile) => store.isEmpty);
method('CDictionaryStore::IsPresentL(TUid) const', ({ store }: DictionaryFile, uid: number) => store.has(uid));
method('CDictionaryStore::RemoveL(TUid)', ({ store }: DictionaryFile, uid: number) => store.remove(uid));
method('CDictionaryStore::Remove(TUid)', ({ store }: DictionaryFile, uid: number) => errorOf(() => store.remove(uid)));
method('CDictionaryStore::CommitL()', ({ store }: DictionaryFile) => store.commit());
method('CDictionaryStore::Commit()', ({ store }: DictionaryFile) => errorOf(() => store.commit()));
method('CDictionaryStore::RevertL()', ({ store }: DictionaryFile) => store.revert());
method('CDictionaryStore::Revert()', ({ store }: DictionaryFile) => errorOf(() => store.revert()));

const read = (stream: ReadStream, { store }: DictionaryFile, uid: number): void => stream.openL(() => store.read(uid));
const assign = (stream: WriteStream, { store }: DictionaryFile, uid: number): void =>
  stream.openL(() => store.assign(uid));

method('RDictionaryReadStream::OpenL(CDictionaryStore const&, TUid)', read);
method('RDictionaryReadStream::OpenLC(CDictionaryStore const&, TUid)', pushing(read));
method('RDictionaryWriteStream::AssignL(CDictionaryStore&, TUid)', assign);
method('RDictionaryWriteStream::AssignLC(CDictionaryStore&, TUid)', pushing(assign));
