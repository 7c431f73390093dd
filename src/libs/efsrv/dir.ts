// Directory listings: CDir, which holds one whole, and RDir, which reads one bit by bit.
import {
  CBase,
  declareExports,
  Des8,
  HostState,
  type GuestObject,
  type Descriptor,
  type Guest,
  type Ref,
} from '../../abi/index.js';
import type { RequestStatus, TUidType, ValueOf } from '../../abi/index.js';
import { KErrEof, KErrNone } from '../../kernel/errors.js';
import { Leave, Panic } from '../../kernel/failures.js';
import { KEntryAttHidden, KEntryAttSystem } from '../../services/files/entries.js';
import { EntryArray, GuestEntry } from './entry.js';
import { errorOf } from './failures.js';
import type { FileClient, TypedEntry } from './file-client.js';
import { folderPart } from './file-name.js';
import { foldersOnly, KEntryAttAllowUid, sortEntries, withUidsIfSorting } from './listing.js';
import { Fs, FsSubSession } from './session.js';

const EArrayIndexOutOfRange = 21;

type UidType = ValueOf<typeof TUidType>;
type PlacedEntry = TypedEntry & { readonly address: number };

const contentsOf = new HostState<{ entries: PlacedEntry[]; cells: number[] }>('CDir');

export class Dir extends CBase.extend('CDir') {
  static createL(guest: Guest, entries: readonly TypedEntry[]): Dir {
    const dir = guest.createL(Dir);
    dir.construct();
    const code = errorOf(() => dir.addL(entries));
    if (code === KErrNone) return dir;
    dir.dispose();
    throw new Leave(code);
  }

  get entries(): readonly PlacedEntry[] {
    return contentsOf.of(this).entries;
  }

  set entries(entries: readonly PlacedEntry[]) {
    contentsOf.of(this).entries = [...entries];
  }

  construct(): void {
    contentsOf.set(this, { entries: [], cells: [] });
  }

  addL(entries: readonly TypedEntry[]): void {
    if (entries.length === 0) return;
    const { guest } = this;
    const packedEnd = entries.reduce((place, { name }) => place.after(name.length), new GuestEntry(guest, 0)).address;
    // Programs copy an entry at its full size, so the last one needs that much behind it.
    const cell = guest.allocL(packedEnd + guest.layoutOf(GuestEntry).size);
    const contents = contentsOf.of(this);
    contents.cells.push(cell);
    let place = new GuestEntry(guest, cell);
    for (const entry of entries) {
      place.value = entry;
      contents.entries.push({ ...entry, address: place.address });
      place = place.after();
    }
  }

  freeEntries(): void {
    for (const cell of contentsOf.of(this).cells) this.guest.heap.free(cell);
  }

  /** `delete`, for one that the guest has not been given. */
  dispose(): void {
    this.freeEntries();
    contentsOf.delete(this);
    this.guest.heap.free(this.address);
  }
}

class OpenDirectory {
  position = 0;

  constructor(readonly entries: readonly TypedEntry[]) {}

  close(): void {}
}

const { method, func, inert, declarations } = declareExports({
  CDir: Dir,
  RDir: FsSubSession,
  RFs: Fs,
  TEntry: GuestEntry,
  TEntryArray: EntryArray,
});
export const dirExports = declarations;

/** A UID of zero matches any. */
function listByType(client: FileClient, pattern: string, { uid1, uid2, uid3 }: UidType): TypedEntry[] {
  return client
    .list(pattern, KEntryAttHidden | KEntryAttSystem | KEntryAttAllowUid)
    .filter(({ uids }) => [uid1, uid2, uid3].every((uid, index) => uid === 0 || uid === uids[index]));
}

method('CDir::CDir()', (dir: Dir) => dir.construct());
method('CDir::~CDir()', (dir: Dir) => dir.freeEntries());
func('CDir::NewL()', (guest: Guest) => Dir.createL(guest, []));
method('CDir::Count() const', (dir: Dir) => dir.entries.length);
method('CDir::AddL(TEntry const&)', (dir: Dir, entry: GuestEntry) => dir.addL([entry.value]));
inert('CDir::Compress()');

method('CDir::operator[](int) const', (dir: Dir, index: number) => {
  const entry: PlacedEntry | undefined = dir.entries[index];
  if (entry) return entry.address;
  throw new Panic('E32USER-CBase', EArrayIndexOutOfRange, `entry ${index} of a CDir of ${dir.entries.length}`);
});

method('CDir::Sort(unsigned int)', (dir: Dir, key: number) => {
  dir.entries = sortEntries(dir.entries, key);
  return KErrNone;
});

method('CDir::ExtractL(int, CDir*&)', (dir: Dir, removes: number, folders: Ref<number>) => {
  folders.value = Dir.createL(
    dir.guest,
    dir.entries.filter(({ isFolder }) => isFolder),
  ).address;
  if (removes) dir.entries = dir.entries.filter(({ isFolder }) => !isFolder);
});

function getDir(fs: Fs, result: Ref<number>, key: number, list: (client: FileClient) => TypedEntry[]): number {
  result.value = 0;
  return errorOf(() => (result.value = Dir.createL(fs.guest, sortEntries(list(fs.client), key)).address));
}

method(
  'RFs::GetDir(TDesC16 const&, unsigned int, unsigned int, CDir*&) const',
  (fs: Fs, pattern: Descriptor, mask: number, key: number, result: Ref<number>) =>
    getDir(fs, result, key, (client) => client.list(pattern.text, withUidsIfSorting(mask, key))),
);

method(
  'RFs::GetDir(TDesC16 const&, TUidType const&, unsigned int, CDir*&) const',
  (fs: Fs, pattern: Descriptor, type: UidType, key: number, result: Ref<number>) =>
    getDir(fs, result, key, (client) => listByType(client, pattern.text, type)),
);

method(
  'RFs::GetDir(TDesC16 const&, unsigned int, unsigned int, CDir*&, CDir*&) const',
  (fs: Fs, pattern: Descriptor, mask: number, key: number, matches: Ref<number>, folders: Ref<number>) => {
    folders.value = 0;
    const code =
      getDir(fs, matches, key, (client) => client.list(pattern.text, withUidsIfSorting(mask, key))) ||
      getDir(fs, folders, key, (client) => client.list(folderPart(client.parse(pattern.text)), foldersOnly(mask)));
    if (code === KErrNone) return code;
    fs.guest.view(Dir, matches.value)?.dispose();
    matches.value = 0;
    return code;
  },
);

method(
  'RDir::Open(RFs&, TDesC16 const&, unsigned int)',
  (dir: FsSubSession, fs: Fs, pattern: Descriptor, mask: number) =>
    errorOf(() => dir.create(fs, (client) => new OpenDirectory(client.list(pattern.text, mask)))),
);
method(
  'RDir::Open(RFs&, TDesC16 const&, TUidType const&)',
  (dir: FsSubSession, fs: Fs, pattern: Descriptor, type: UidType) =>
    errorOf(() => dir.create(fs, (client) => new OpenDirectory(listByType(client, pattern.text, type)))),
);
method('RDir::Close()', (dir: FsSubSession) => dir.close());

function readOne(dir: FsSubSession, entry: GuestEntry): number {
  return errorOf(() => {
    const open = dir.subSession(OpenDirectory);
    if (open.position >= open.entries.length) throw new Leave(KErrEof);
    entry.value = open.entries[open.position++];
  });
}

/** `KErrEof` comes with the last entries, not after them. */
function readMany(dir: FsSubSession, array: EntryArray): number {
  return errorOf(() => {
    const open = dir.subSession(OpenDirectory);
    open.position += array.fill(open.entries, open.position);
    if (open.position >= open.entries.length) throw new Leave(KErrEof);
  });
}

method('RDir::Read(TEntry&) const', readOne);
method('RDir::Read(TEntryArray&) const', readMany);
method(
  'RDir::Read(TEntryArray&, TRequestStatus&) const',
  (dir: FsSubSession, array: EntryArray, status: RequestStatus) => status.begin().complete(readMany(dir, array)),
);
method(
  'RDir::Read(TPckg<TEntry>&, TRequestStatus&) const',
  (dir: FsSubSession, packed: GuestObject, status: RequestStatus) =>
    status.begin().complete(readOne(dir, new GuestEntry(dir.guest, packed.as(Des8).pointer))),
);
