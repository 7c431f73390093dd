// A document's file: a store whose root is a dictionary of streams, one of which names the application.
import { declareExports, type Guest, GuestObject, type Task, uint32 } from '../../abi/index.js';
import { KErrCorrupt } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import type { Disposition } from '../../services/files/file-system.js';
import { fileNameOf } from '../../services/files/paths.js';
import { decodeDictionary, encodeDictionary } from '../../services/stores/stream-dictionary.js';
import { File } from '../efsrv/file.js';
import { Fs } from '../efsrv/session.js';
import { Dictionary } from '../estor/dictionaries.js';
import { readDescriptorL, writeDescriptorL } from '../estor/externalize.js';
import { FileStore, fileStoreFromL } from '../estor/file-stores.js';
import { readStreamL, writeStreamL } from '../estor/store-access.js';
import { PersistentStore, Store } from '../estor/stores.js';
import { InputError } from '../../formats/input-error.js';
import { ApaApplication, TFileName } from './application.js';

export const KUidAppDllDoc = 0x10003a12;
const KUidAppIdentifierStream = 0x10003a34;

export interface AppIdentifier {
  readonly uid: number;
  readonly name: string;
}

class GuestIdentifier extends GuestObject.extend('TApaAppIdentifier', {
  uid: ['iAppUid', uint32],
  name: ['iFullName', TFileName],
}) {}

export function openFileL(fs: Fs, name: string, mode: number, disposition?: Disposition): File {
  const file = fs.guest.temporaryObject(File);
  file.openL(fs, name, mode, disposition);
  return file;
}

/** The store takes the file over. The dictionary and then the store are left on the cleanup stack. */
export function* readRootLC(guest: Guest, openFile: () => File): Task<{ store: FileStore; dictionary: Dictionary }> {
  const dictionary = guest.cleanup.push(Dictionary.createL(guest));
  const store = guest.cleanup.push(yield* fileStoreFromL(openFile()));
  if (store.type.uid2 !== KUidAppDllDoc || store.root === 0) throw new Leave(KErrCorrupt);
  const bytes = yield* readStreamL(store, store.root, (stream) => stream.readAllL());
  try {
    dictionary.reset(decodeDictionary(bytes));
  } catch (error) {
    throw error instanceof InputError ? new Leave(KErrCorrupt) : error;
  }
  return { store, dictionary };
}

export function readIdentifierL(store: Store, { entries }: Dictionary): Task<AppIdentifier> {
  return readStreamL(store, entries.get(KUidAppIdentifierStream) ?? 0, function* (stream) {
    return { uid: yield* stream.readValueL(uint32), name: yield* readDescriptorL(stream) };
  });
}

function* writeIdentifierL(store: Store, { entries }: Dictionary, { uid, name }: AppIdentifier): Task {
  const id = yield* writeStreamL(store, function* (stream) {
    yield* stream.writeValueL(uint32, uid);
    yield* writeDescriptorL(stream, name);
  });
  entries.set(KUidAppIdentifierStream, id);
}

function* writeRootL(store: PersistentStore, dictionary: Dictionary, identifier: AppIdentifier): Task {
  yield* writeIdentifierL(store, dictionary, identifier);
  store.setRootL(yield* writeStreamL(store, (stream) => stream.writeL(encodeDictionary(dictionary.entries))));
}

export function* writeRootForL(store: PersistentStore, dictionary: Dictionary, application: ApaApplication): Task {
  yield* writeRootL(store, dictionary, {
    uid: yield* application.uid(),
    name: fileNameOf(yield* application.fullName()),
  });
}

const { method, func, declarations } = declareExports({
  CApaApplication: ApaApplication,
  CPersistentStore: PersistentStore,
  CStreamDictionary: Dictionary,
  CStreamStore: Store,
  RFs: Fs,
  TApaAppIdentifier: GuestIdentifier,
});
export const documentStoreExports = declarations;

method('TApaAppIdentifier::TApaAppIdentifier()', (identifier) => Object.assign(identifier, { uid: 0, name: '' }));
method('TApaAppIdentifier::TApaAppIdentifier(TUid, TBuf<256> const&)', (identifier, uid, { text }) =>
  Object.assign(identifier, { uid, name: text }),
);

func(
  'CApaProcess::ReadRootStreamLC(RFs&, CFileStore*&, TDesC16 const&, unsigned int)',
  function* (fs, result, name, mode, guest) {
    const { store, dictionary } = yield* readRootLC(guest, () => openFileL(fs, name.text, mode));
    result.value = guest.cleanup.popped(store).address;
    return dictionary;
  },
);

func(
  'CApaProcess::ReadAppIdentifierL(CStreamStore const&, CStreamDictionary const&) -> TApaAppIdentifier',
  function* (store, dictionary) {
    const identifier = yield* readIdentifierL(store, dictionary);
    return (result) => void Object.assign(result, identifier);
  },
);

func('CApaProcess::WriteAppIdentifierL(CStreamStore&, CStreamDictionary&, TApaAppIdentifier const&)', writeIdentifierL);
func('CApaProcess::WriteRootStreamL(CPersistentStore&, CStreamDictionary&, TApaAppIdentifier const&)', writeRootL);
func('CApaProcess::WriteRootStreamL(CPersistentStore&, CStreamDictionary&, CApaApplication const&)', writeRootForL);
