// Finding and ordering files by their UIDs, and keeping a library open for an object that came from it.
import {
  CBase,
  declareExports,
  type Descriptor,
  type Guest,
  GuestObject,
  Handle,
  int32,
  Ref,
  type Task,
  TUidType,
  uint32,
} from '../../abi/index.js';
import { KErrNone } from '../../kernel/errors.js';
import { Dir } from '../efsrv/dir.js';
import { FindFile, findNext, findWildByDir } from '../efsrv/find-file.js';
import { EDirsFirst, ESortByUid, sortEntries } from '../efsrv/listing.js';
import { joinName } from '../efsrv/file-name.js';
import { Parse } from '../efsrv/parse.js';
import { Fs } from '../efsrv/session.js';
import { checkIndex, FixedArray } from '../euser/collections/array-views.js';
import { unloadUnused } from '../euser/kernel/library.js';
import { hasUids, type UidType } from '../euser/kernel/process.js';
import { baflPanic } from './panics.js';
import { GuestResourceReader } from './resource-reader.js';

const SORT_TABLE_GRANULARITY = 4;

class FindByType extends CBase.extend('CFindFileByType', {
  type: ['iType', TUidType],
  listingPlace: ['iDir', GuestObject],
  index: ['iCurrentFile', int32],
  file: ['iFile', Parse],
  search: ['iFind', FindFile],
}) {
  get listing(): Ref<number> {
    return new Ref(this.guest, this.listingPlace.address, uint32);
  }

  get entries(): Dir['entries'] {
    return this.guest.view(Dir, this.listing.value)?.entries ?? [];
  }

  *dropListing(): Task {
    yield* this.guest.delete(this.guest.view(Dir, this.listing.value));
    this.listing.value = 0;
    this.index = -1;
  }

  *next(): Task<number> {
    for (;;) {
      const found = this.entries.findIndex(({ uids }, index) => index > this.index && hasUids(uids, this.type));
      if (found >= 0) {
        this.index = found;
        this.file.set(this.entries[found].name, joinName(this.search.file.parts));
        return KErrNone;
      }
      yield* this.dropListing();
      const code = findNext(this.search, this.listing);
      if (code !== KErrNone) return code;
    }
  }
}

class LibraryAssociation extends GuestObject.extend('TLibAssocBase', {
  library: ['iLibrary', Handle],
  object: ['iPtr', uint32],
}) {
  set({ handle }: Handle, object: number): void {
    this.library.handle = handle;
    this.object = object;
  }
}

const { method, func, declarations } = declareExports({
  CFindFileByType: FindByType,
  CBaflFileSortTable: FixedArray,
  CDir: Dir,
  RFs: Fs,
  RLibrary: Handle,
  TLibAssocBase: LibraryAssociation,
  TResourceReader: GuestResourceReader,
});
export const findingExports = declarations;

method('CFindFileByType::CFindFileByType(RFs&)', (finder: FindByType, fs: Fs) => {
  finder.listing.value = 0;
  finder.file.construct();
  finder.search.construct(fs);
});
method('CFindFileByType::~CFindFileByType()', (finder: FindByType) => finder.dropListing());
method('CFindFileByType::FindNext()', (finder: FindByType) => finder.next());
method(
  'CFindFileByType::Entry() const',
  ({ entries, index }: FindByType) => entries[checkIndex({ count: entries.length }, index)].address,
);

method(
  'CFindFileByType::FindFirst(TDesC16 const&, TDesC16 const&, TUidType const&)',
  function* (finder: FindByType, name: Descriptor, folder: Descriptor, type: UidType) {
    yield* finder.dropListing();
    finder.type = type;
    return findWildByDir(finder.search, name, folder, finder.listing) || (yield* finder.next());
  },
);

method('CBaflFileSortTable::CBaflFileSortTable()', (table: FixedArray) =>
  table.constructFlat(uint32.size, SORT_TABLE_GRANULARITY),
);
method(
  'CBaflFileSortTable::ConstructFromResourceL(TResourceReader&)',
  function* (table: FixedArray, resource: GuestResourceReader) {
    for (const uid of resource.read((reader) => reader.array(() => reader.u32())))
      yield* table.insertWordL(table.count, uid);
  },
);

/** Those whose third UID is in the table come first, in its order. */
func('BaflUtils::SortByTable(CDir&, CBaflFileSortTable*)', (dir: Dir, table: FixedArray | null) => {
  const wanted = (table?.words ?? []).map((uid) => uid >>> 0);
  const rank = ({ uids }: Dir['entries'][number]): number =>
    wanted.includes(uids[2]) ? wanted.indexOf(uids[2]) : wanted.length;
  dir.entries = sortEntries(dir.entries, EDirsFirst | ESortByUid).sort((one, other) => rank(one) - rank(other));
  return KErrNone;
});

method(
  'TLibAssocBase::TLibAssocBase(RLibrary const&, void*)',
  (association: LibraryAssociation, library: Handle, object: number) => association.set(library, object),
);
method(
  'TLibAssocBase::Set(RLibrary const&, void*)',
  (association: LibraryAssociation, library: Handle, object: number) => {
    if (association.library.handle !== 0 || association.object !== 0) throw baflPanic('alreadyAssociated');
    association.set(library, object);
  },
);
func('TLibAssocBase::DoUnload(void*)', (address: number, guest: Guest) => {
  Object.assign(new LibraryAssociation(guest, address), { object: 0 }).library.close();
  return unloadUnused(guest);
});
