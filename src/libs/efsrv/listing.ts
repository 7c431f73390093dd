// Which entries a directory listing holds, and in what order.
import { compareCollated } from '../../formats/unicode.js';
import { KEntryAttDir, KEntryAttHidden, KEntryAttSystem } from '../../services/files/entries.js';
import { extensionOf } from '../../services/files/paths.js';
import { clientPanic } from './failures.js';
import type { TypedEntry } from './file-client.js';

export const KEntryAttMatchMask = KEntryAttHidden | KEntryAttSystem | KEntryAttDir;
export const KEntryAttMaskSupported = 0x3f;
export const KEntryAttMatchExclude = 0x0800_0000;
export const KEntryAttAllowUid = 0x1000_0000;
export const KEntryAttMatchExclusive = 0x4000_0000;

/** `TEntryKey`. */
export const ESortByName = 1;
export const ESortByUid = 5;
const SORT_KEY_MASK = 0xff;
export const EDirsFirst = 0x100;
const EDirsLast = 0x200;
const EDescending = 0x400;
const EDirDescending = 0x800;

export function matchesAttributes(attributes: number, mask: number): boolean {
  if (mask & KEntryAttMatchExclude) return (attributes & mask) === 0;
  if (attributes & KEntryAttMatchMask & ~mask) return false;
  return !(mask & KEntryAttMatchExclusive) || (attributes & ~(KEntryAttHidden | KEntryAttSystem) & mask) !== 0;
}

/** The mask for the folders that `mask` would not hide. */
export function foldersOnly(mask: number): number {
  return KEntryAttDir | KEntryAttMatchExclusive | (mask & KEntryAttMatchMask);
}

export function withUidsIfSorting(mask: number, key: number): number {
  return (key & SORT_KEY_MASK) === ESortByUid ? mask | KEntryAttAllowUid : mask;
}

type Comparison = (one: TypedEntry, other: TypedEntry) => number;

function compare<T extends number | bigint>(one: T, other: T): number {
  return one < other ? -1 : one > other ? 1 : 0;
}

function compareNames(one: string, other: string): number {
  return compareCollated(one, other, { keepsPunctuation: true, foldsCase: true });
}

function comparisonFor(key: number): Comparison {
  const byName: Comparison = (one, other) => compareNames(one.name, other.name);
  const typeOf = ({ uids }: TypedEntry): number => (uids[1] === 0 ? Infinity : uids[1] | 0);
  const comparisons: Comparison[] = [
    () => 0,
    byName,
    (one, other) => compareNames(extensionOf(one.name), extensionOf(other.name)) || byName(one, other),
    (one, other) => one.size - other.size,
    (one, other) => compare(one.modified, other.modified),
    (one, other) =>
      compare(typeOf(one), typeOf(other)) || compare(one.uids[2] | 0, other.uids[2] | 0) || byName(one, other),
  ];
  if (key >= comparisons.length) throw clientPanic('badSortKey');
  return comparisons[key];
}

/** `key` is a `TEntryKey` with its flags. */
export function sortEntries<T extends TypedEntry>(entries: readonly T[], key: number): T[] {
  const sorted = (some: readonly T[], by: number, descending: number): T[] => {
    const comparison = comparisonFor(by);
    return some.toSorted((one, other) => (descending ? comparison(other, one) : comparison(one, other)));
  };
  if (!(key & (EDirsFirst | EDirsLast))) return sorted(entries, key & SORT_KEY_MASK, key & EDescending);
  const [folders, files] = [true, false].map((wanted) => entries.filter(({ isFolder }) => isFolder === wanted));
  const groups = [
    sorted(folders, ESortByName, key & EDirDescending),
    sorted(files, key & SORT_KEY_MASK, key & EDescending),
  ];
  // A descending sort turns the two groups round as well.
  return (((key & EDirsFirst) !== 0) === ((key & EDescending) === 0) ? groups : groups.reverse()).flat();
}
