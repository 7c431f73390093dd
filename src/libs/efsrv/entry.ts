// TEntry, which describes a file or folder, and TEntryArray, which holds several.
import { declareExports, Des16, Des8, GuestObject, int32, TTime, TUidType, uint32 } from '../../abi/index.js';
import { alignUp } from '../../formats/byte-reader.js';
import * as attributes from '../../services/files/entries.js';
import { clientPanic } from './failures.js';
import type { TypedEntry } from './file-client.js';

const ENTRY_ARRAY_SIZE = 1024;
const DESCRIPTOR_HEADER_SIZE = 4;

/** The two words after the name are left alone: a program built for Symbian 9.1 has no room for them. */
export class GuestEntry extends GuestObject.extend('TEntry', {
  attributes: ['iAtt', uint32],
  size: ['iSize', int32],
  modified: ['iModified', TTime],
  type: ['iType', TUidType],
  name: ['iName', Des16],
}) {
  get value(): TypedEntry {
    const { attributes: bits, size, modified, type, name } = this;
    const isFolder = (bits & attributes.KEntryAttDir) !== 0;
    return {
      name: name.text,
      path: '',
      isFolder,
      attributes: bits,
      size,
      modified,
      uids: [type.uid1, type.uid2, type.uid3],
    };
  }

  set value({ attributes: bits, size, modified, uids: [uid1, uid2, uid3], name }: TypedEntry) {
    Object.assign(this, { attributes: bits, size, modified, type: { uid1, uid2, uid3 } });
    this.name.constructConstant(name);
  }

  /** Where the next entry goes in a packed run, which has no room for the unused part of a name of this length. */
  after(nameLength: number = this.name.length): GuestEntry {
    const size = this.name.address - this.address + DESCRIPTOR_HEADER_SIZE + nameLength * 2;
    return new GuestEntry(this.guest, this.address + alignUp(size, 8));
  }
}

export class EntryArray extends GuestObject.extend('TEntryArray', {
  count: ['iCount', int32],
  buffer: ['iBuf', Des8],
}) {
  /** Takes as many entries as fit, and returns how many that is. */
  fill(entries: readonly TypedEntry[], start: number): number {
    const { pointer } = this.buffer;
    let place = new GuestEntry(this.guest, pointer);
    let count = 0;
    for (; start + count < entries.length; count++) {
      const next = place.after(entries[start + count].name.length);
      if (next.address > pointer + ENTRY_ARRAY_SIZE) break;
      place.value = entries[start + count];
      place = next;
    }
    this.buffer.setLength(place.address - pointer);
    return (this.count = count);
  }
}

const { method, declarations } = declareExports({ TEntry: GuestEntry, TEntryArray: EntryArray });
export const entryExports = declarations;

function copy(entry: GuestEntry, original: GuestEntry): GuestEntry {
  entry.value = original.value;
  return entry;
}

function has(bit: number): (entry: GuestEntry) => number {
  return (entry) => entry.attributes & bit;
}

method('TEntry::TEntry()', (entry: GuestEntry) => {
  entry.value = { name: '', path: '', isFolder: false, attributes: 0, size: 0, modified: 0n, uids: [0, 0, 0] };
});
method('TEntry::TEntry(TEntry const&)', copy);
method('TEntry::operator=(TEntry const&)', copy);
method('TEntry::IsReadOnly() const', has(attributes.KEntryAttReadOnly));
method('TEntry::IsHidden() const', has(attributes.KEntryAttHidden));
method('TEntry::IsSystem() const', has(attributes.KEntryAttSystem));
method('TEntry::IsDir() const', has(attributes.KEntryAttDir));
method('TEntry::IsArchive() const', has(attributes.KEntryAttArchive));
method('TEntry::FileSize() const -> long long', (entry: GuestEntry) => BigInt(entry.size >>> 0));

method('TEntryArray::TEntryArray()', (array: EntryArray) => {
  array.count = 0;
  array.buffer.constructBuffer(ENTRY_ARRAY_SIZE);
});
method('TEntryArray::Count() const', (array: EntryArray) => array.count);
method('TEntryArray::operator[](int) const', (array: EntryArray, index: number) => {
  if (index < 0 || index >= array.count) throw clientPanic('badEntryIndex');
  let entry = new GuestEntry(array.guest, array.buffer.pointer);
  for (let skipped = 0; skipped < index; skipped++) entry = entry.after();
  return entry;
});
