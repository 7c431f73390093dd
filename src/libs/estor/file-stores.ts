// CFileStore in its two layouts: direct, which is written once, and permanent, which can be changed.
import {
  declareExports,
  HostState,
  TUidType,
  uint32,
  type Descriptor,
  type Guest,
  type Task,
  type ValueOf,
} from '../../abi/index.js';
import { checkedUids, type Uids } from '../../formats/checksums.js';
import { KErrEof, KErrNotSupported } from '../../kernel/errors.js';
import { Leave, Panic } from '../../kernel/failures.js';
import type { Disposition } from '../../services/files/file-system.js';
import { CHECKED_UIDS_SIZE, uidsOf } from '../../services/files/uids.js';
import { KPermanentFileStoreLayoutUid, PermanentStore } from '../../services/stores/permanent-store.js';
import { ERead, EStreamBeginning, EWrite } from '../../services/stores/stream-buffer.js';
import { DirectStore, KNullStreamId } from '../../services/stores/stream-store.js';
import { File } from '../efsrv/file.js';
import { Fs } from '../efsrv/session.js';
import { FileBuf } from './file-streams.js';
import { ReadStream, WriteStream } from './streams.js';
import { Exchange } from './shared-streams.js';
import { PersistentStore } from './stores.js';

export const KDirectFileStoreLayoutUid = 0x10000037;
const EFileStoreBadType = 9;

type UidType = ValueOf<typeof TUidType>;

/** Of a store that the program constructed itself: the UID of the layout that it derives from, if it derives from one. */
export const baseLayoutOf = new HostState<number>('file store');
export const NO_LAYOUT = 0;

export class FileStore extends PersistentStore.extend('CFileStore', {
  buf: ['iBuf', FileBuf],
  type: ['iType', TUidType],
  exchange: ['iHost', Exchange],
}) {
  /** An empty store that takes the file over. It has no streams until its type is set. */
  static newL(layout: number, file: File): FileStore {
    const store = file.guest.createL(layout === KDirectFileStoreLayoutUid ? DirectFileStore : PermanentFileStore);
    store.buf.construct().adopt(file);
    return store;
  }

  /** The store that the file holds, on the cleanup stack. */
  static loadLC(file: File, type: UidType): FileStore {
    const store = file.guest.cleanup.push(FileStore.newL(type.uid1, file));
    store.type = type;
    return store.attach(store.hostFor(type.uid1).load());
  }

  writeTypeL(uids: Uids): void {
    this.buf.file.writeL(checkedUids(uids), 0);
    this.type = { uid1: uids[0], uid2: uids[1], uid3: uids[2] };
  }

  setTypeL(uids: Uids): void {
    this.writeTypeL(uids);
    if (this.hasHost) return;
    const host = this.hostFor(uids[0]);
    if (host instanceof PermanentStore) host.initialise();
    else host.setRoot(KNullStreamId);
    this.attach(host);
  }

  /** Has the store's own class write or read what follows the UIDs. */
  *marshalHeader(member: 'ExternalizeL' | 'InternalizeL'): Task {
    const writes = member === 'ExternalizeL';
    const stream = this.guest.temporaryObject<ReadStream | WriteStream>(writes ? WriteStream : ReadStream);
    stream.buf = this.buf;
    yield* this.buf.callVirtual('DoSeekL', writes ? EWrite : ERead, EStreamBeginning, CHECKED_UIDS_SIZE);
    yield* this.callVirtual(member, stream);
    yield* this.buf.synchL();
  }

  /** Makes a store that the program constructed ready for streams. Its header may be of the program's own making. */
  *startL(isNew: boolean): Task {
    const layout = baseLayoutOf.of(this);
    const host = layout === NO_LAYOUT ? undefined : this.hostFor(layout);
    if (host instanceof PermanentStore) this.attach(isNew ? host.initialise() : host.load());
    else {
      yield* this.marshalHeader(isNew ? 'ExternalizeL' : 'InternalizeL');
      if (host) this.attach(Object.assign(host, { root: this.root }));
    }
    this.exchange.buf = this.buf;
  }

  hostFor(layout: number): DirectStore | PermanentStore {
    const { file } = this.buf.file;
    return layout === KDirectFileStoreLayoutUid ? new DirectStore(file, CHECKED_UIDS_SIZE) : new PermanentStore(file);
  }
}

class DirectFileStore extends FileStore.extend('CDirectFileStore') {}
class PermanentFileStore extends FileStore.extend('CPermanentFileStore') {}

const { method, func, declarations } = declareExports({
  CFileStore: FileStore,
  CDirectFileStore: DirectFileStore,
  CPermanentFileStore: PermanentFileStore,
  RFileBuf: FileBuf,
  RFile: File,
  RFs: Fs,
  TStreamId: uint32,
});
export const fileStoreExports = declarations;

/** Gives a store, on the cleanup stack, if the file's type is one that it knows. */
type Factory = (buf: FileBuf, type: UidType) => Task<FileStore | null>;

function ofLayout(layout: number): (buf: FileBuf, type: UidType) => FileStore | null {
  return (buf, type) => (type.uid1 === layout ? FileStore.loadLC(buf.file, type) : null);
}

const OWN_FACTORIES = [KDirectFileStoreLayoutUid, KPermanentFileStoreLayoutUid].map(
  (layout): Factory =>
    function* (buf, type) {
      return ofLayout(layout)(buf, type);
    },
);

function guestFactory(address: number): Factory {
  return function* (buf, type) {
    const { guest } = buf;
    return guest.view(FileStore, yield* guest.call(address, buf, guest.temporary(TUidType, type)));
  };
}

function guestFactories(guest: Guest, list: number): Factory[] {
  const address = guest.memory.readU32(list);
  return address === 0 ? [] : [guestFactory(address), ...guestFactories(guest, list + 4)];
}

/** It takes the file over, and closes it if it leaves. */
export function* fileStoreFromL(file: File, factories: readonly Factory[] = OWN_FACTORIES): Task<FileStore> {
  const { guest } = file;
  const buf = guest.temporaryObject(FileBuf).construct().adopt(file);
  guest.cleanup.pushAction(buf.address, () => buf.closeFile());
  const start = buf.file.readL(CHECKED_UIDS_SIZE, 0);
  if (start.length < CHECKED_UIDS_SIZE) throw new Leave(KErrEof);
  const [uid1, uid2, uid3] = uidsOf(start);
  for (const factory of factories) {
    const store = yield* factory(buf, { uid1, uid2, uid3 });
    if (!store) continue;
    guest.cleanup.pop(2);
    return store;
  }
  throw new Leave(KErrNotSupported);
}

function openedFile(fs: Fs, name: Descriptor, mode: number, disposition?: Disposition): File {
  const file = fs.guest.temporaryObject(File);
  file.openL(fs, name.text, mode, disposition);
  return file;
}

function* newFrom(file: File, construct: number, isEmpty: boolean = true): Task<FileStore> {
  const { guest } = file;
  guest.cleanup.pushAction(file.address, () => file.close());
  if (!isEmpty) file.file.setSize(0);
  const store = new FileStore(guest, (yield* guest.call(construct, file)) >>> 0);
  guest.cleanup.pop();
  return store;
}

for (const suffix of ['L', 'LC'] as const) {
  const finish = function* (making: Task<FileStore>): Task<FileStore> {
    const store = yield* making;
    return suffix === 'LC' ? store.guest.cleanup.push(store) : store;
  };
  const open = `CFileStore::Open${suffix}(RFs&, TDesC16 const&, unsigned int` as const;
  const from = `CFileStore::From${suffix}(RFile&` as const;
  const factory = 'CFileStore* (*)(RFileBuf&, TUidType const&)';
  const factories = 'CFileStore* (* const*)(RFileBuf&, TUidType const&)';
  const construct = 'CFileStore* (*)(RFile&)';

  func(`${from})`, (file: File) => finish(fileStoreFromL(file)));
  func(`${from}, ${factory})`, (file: File, one: number) => finish(fileStoreFromL(file, [guestFactory(one)])));
  func(`${from}, ${factories})`, (file: File, list: number) =>
    finish(fileStoreFromL(file, guestFactories(file.guest, list))),
  );
  func(`${open})`, (fs: Fs, name: Descriptor, mode: number) => finish(fileStoreFromL(openedFile(fs, name, mode))));
  func(`${open}, ${factory})`, (fs: Fs, name: Descriptor, mode: number, one: number) =>
    finish(fileStoreFromL(openedFile(fs, name, mode), [guestFactory(one)])),
  );
  func(`${open}, ${factories})`, (fs: Fs, name: Descriptor, mode: number, list: number) =>
    finish(fileStoreFromL(openedFile(fs, name, mode), guestFactories(fs.guest, list))),
  );
  func(`CFileStore::New${suffix}(RFile&, ${construct})`, (file: File, make: number) =>
    finish(newFrom(file, make, false)),
  );
  func(
    `CFileStore::Create${suffix}(RFs&, TDesC16 const&, unsigned int, ${construct})`,
    (fs: Fs, name: Descriptor, mode: number, make: number) =>
      finish(newFrom(openedFile(fs, name, mode, 'create'), make)),
  );
  func(
    `CFileStore::Replace${suffix}(RFs&, TDesC16 const&, unsigned int, ${construct})`,
    (fs: Fs, name: Descriptor, mode: number, make: number) =>
      finish(newFrom(openedFile(fs, name, mode, 'replace'), make)),
  );
  func(
    `CFileStore::Temp${suffix}(RFs&, TDesC16 const&, TBuf<256>&, unsigned int, ${construct})`,
    (fs: Fs, folder: Descriptor, name: Descriptor, mode: number, make: number) => {
      const file = fs.guest.temporaryObject(File);
      name.setText(file.openTemporaryL(fs, folder.text, mode));
      return finish(newFrom(file, make));
    },
  );
}

func('FileStoreFactory::DirectLC(RFileBuf&, TUidType const&)', ofLayout(KDirectFileStoreLayoutUid));
func('FileStoreFactory::PermanentLC(RFileBuf&, TUidType const&)', ofLayout(KPermanentFileStoreLayoutUid));
func('CDirectFileStore::DoNewL(RFile&)', (file: File) => FileStore.newL(KDirectFileStoreLayoutUid, file));
func('CPermanentFileStore::DoNewL(RFile&)', (file: File) => FileStore.newL(KPermanentFileStoreLayoutUid, file));
method('CDirectFileStore::Layout() const', () => KDirectFileStoreLayoutUid);
method('CPermanentFileStore::Layout() const', () => KPermanentFileStoreLayoutUid);

method('CFileStore::SetTypeL(TUidType const&)', function* (store: FileStore, { uid1, uid2, uid3 }: UidType) {
  if (uid1 >>> 0 !== (yield* store.callVirtual('Layout')) >>> 0) {
    throw new Panic('STORE-File', EFileStoreBadType, "the first UID is not that of the store's layout");
  }
  if (baseLayoutOf.find(store) === undefined) return store.setTypeL([uid1, uid2, uid3]);
  const isEmpty = store.buf.file.file.size === 0;
  store.writeTypeL([uid1, uid2, uid3]);
  if (isEmpty) yield* store.startL(true);
});
method('CFileStore::~CFileStore()', (store: FileStore) => store.buf.closeFile());
method('CPermanentFileStore::~CPermanentFileStore()', () => {});

// Only a class of the program's own writes through the buffer; ours write straight to the file.
method('CFileStore::SynchL()', (store: FileStore) => store.buf.openHost.hooks.synch?.());
method('CFileStore::DoCommitL()', (store: FileStore) => store.buf.openHost.hooks.synch?.());
method('CFileStore::DoRevertL()', () => {
  throw new Leave(KErrNotSupported);
});
method('CDirectFileStore::DoSetRootL(TStreamId)', function* (store: FileStore, id: number) {
  if (baseLayoutOf.find(store) === undefined) return store.setRootL(id);
  store.root = id;
  yield* store.marshalHeader('ExternalizeL');
});
method('CPermanentFileStore::DoCommitL()', (store: FileStore) => (store.hasHost ? store.host.commit() : undefined));
method('CPermanentFileStore::DoRevertL()', (store: FileStore) => {
  if (!store.hasHost) return;
  store.host.revert();
  store.root = store.host.root;
});
