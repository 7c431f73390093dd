// The order in which a folder's entries are listed.
import { foldCase } from '../../formats/unicode.js';
import { type Entry, EntryFlag } from './entry.js';

export interface Ordering {
  /** `TMsvGrouping`, and whether invisible entries are shown. */
  readonly grouping: number;
  /** `TMsvSorting`. */
  readonly sorting: number;
}

export const Grouping = { showsInvisible: 0x1, type: 0x2, standardFolders: 0x4, priority: 0x8, mtm: 0x10 } as const;

type SortKey = (entry: Entry) => number | bigint | string;

const GROUPS: readonly (readonly [flag: number, key: SortKey])[] = [
  [Grouping.standardFolders, ({ flags }): number => -(flags & EntryFlag.standardFolder)],
  [Grouping.type, ({ type }): number => type],
  [Grouping.priority, ({ flags }): number => -(flags & EntryFlag.priority)],
  [Grouping.mtm, ({ mtm }): number => mtm],
];

/** After "none", `TMsvSorting` has each of these forwards and then in reverse. */
const SORTS: readonly SortKey[] = [
  ({ date }): bigint => date,
  ({ size }): number => size,
  ({ details }): string => foldCase(details),
  ({ description }): string => foldCase(description),
  ({ id }): number => id,
];

function compareBy(key: SortKey, one: Entry, other: Entry): number {
  return Number(key(one) > key(other)) - Number(key(one) < key(other));
}

export function ordered(entries: readonly Entry[], { grouping, sorting }: Ordering): Entry[] {
  const groups = GROUPS.filter(([flag]) => grouping & flag);
  const sort: SortKey | undefined = SORTS[(sorting - 1) >> 1];
  const direction = sorting % 2 === 1 ? 1 : -1;
  return entries
    .filter(({ flags }) => grouping & Grouping.showsInvisible || !(flags & EntryFlag.invisible))
    .sort(
      (one, other) =>
        groups.reduce((order, [, key]) => order || compareBy(key, one, other), 0) ||
        (sort ? direction * compareBy(sort, one, other) : 0),
    );
}
