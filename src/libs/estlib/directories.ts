// opendir and its kin. A DIR is a cell on the heap that holds the entry last read.
import { declareExports, GuestObject, HostState, uint16, uint32, valueStruct, writeValue } from '../../abi/index.js';
import type { Guest } from '../../abi/index.js';
import { MAX_PATH_LENGTH } from '../../services/files/paths.js';
import { KEntryAttDir, KEntryAttHidden, KEntryAttSystem } from '../../services/files/entries.js';
import { sortEntries } from '../efsrv/listing.js';
import { Errno } from './errno.js';
import { folderAt } from './files.js';
import { failingWith, libcOf } from './state.js';
import { putBytes, WIDTHS } from './text.js';

const ESortByName = 1;
const MAX_BYTES_PER_CHARACTER = 3;

const dirent = valueStruct({ inode: uint32, nameLength: uint16, name: uint32 });

interface Listing {
  readonly path: string;
  names: readonly string[];
  next: number;
}

const listingOf = new HostState<Listing>('DIR');

const { func, declarations } = declareExports();
export const directoryExports = declarations;

function list(guest: Guest, name: string): Listing {
  return libcOf(guest).system.withPath(guest, name, (client, path) => {
    const entries = client.list(folderAt(client, path), KEntryAttDir | KEntryAttHidden | KEntryAttSystem);
    return { path, names: sortEntries(entries, ESortByName).map((entry) => entry.name), next: 0 };
  });
}

for (const [w, width] of WIDTHS) {
  func(
    `${w}opendir(void const*)`,
    failingWith(0, (path: number, guest: Guest) => {
      const listing = list(guest, width.read(guest, path));
      const cell = guest.heap.alloc(dirent.size + MAX_PATH_LENGTH * MAX_BYTES_PER_CHARACTER);
      if (cell === 0) throw new Errno('ENOMEM');
      listingOf.set(new GuestObject(guest, cell), listing);
      return cell;
    }),
  );
  func(`${w}readdir(DIR&)`, (directory: GuestObject, guest: Guest) => {
    const listing = listingOf.of(directory);
    if (listing.next >= listing.names.length) return null;
    const bytes = width.encode(listing.names[listing.next++]);
    const name = putBytes(guest, directory.address + dirent.size, bytes);
    writeValue(guest.memory, dirent, directory.address, {
      inode: 0,
      nameLength: bytes.length / width.unitSize - 1,
      name,
    });
    return directory;
  });
  func(
    `${w}rewinddir(DIR&)`,
    failingWith(
      0,
      (directory: GuestObject, guest: Guest) =>
        void listingOf.set(directory, list(guest, listingOf.of(directory).path)),
    ),
  );
  func(`${w}telldir(DIR&)`, (directory: GuestObject) => listingOf.of(directory).next);
  func(`${w}seekdir(DIR&, long)`, (directory: GuestObject, position: number) => {
    listingOf.of(directory).next = Math.max(0, position);
  });
  func(`${w}closedir(DIR&)`, (directory: GuestObject, guest: Guest) => {
    listingOf.delete(directory);
    guest.heap.free(directory.address);
    return 0;
  });
}
