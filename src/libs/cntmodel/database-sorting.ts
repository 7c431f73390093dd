// CContactDatabase's own sorted list of ids, and TContactIter, which walks it.
import {
  declareExports,
  GuestObject,
  HostState,
  int32,
  pointerTo,
  type RequestStatus,
  type Task,
  trap,
} from '../../abi/index.js';
import { KErrCancel } from '../../kernel/errors.js';
import { type ContactItem, NO_CONTACT, textOfType } from '../../services/contacts/contact.js';
import type { SortKey } from '../../services/contacts/sorting.js';
import { FieldType, ItemType } from '../../services/contacts/uids.js';
import { KeyedView } from '../../services/contacts/views.js';
import { createActiveL, type HostActive } from '../euser/active/host-active.js';
import { ANY_ITEM, Database } from './database.js';
import { IdArray } from './id-array.js';
import { pushed } from './ownership.js';
import { definedText } from './text-definition.js';
import { WordArray } from './word-array.js';

const KUidContactCardOrGroup = 0x10005f71;
const SORT_PREF_SIZE = 8;
/** Beyond this many changes, sorting again is quicker than moving each id. */
const MOST_MOVES = 64;
export const CYCLES_PER_ITEM_SORTED = 2000;

interface Listing {
  readonly view: KeyedView;
  readonly order: readonly SortKey[];
  readonly listedType: number;
  /** How much of the database's journal it reflects. */
  seen: number;
}

const listingOf = new HostState<Listing>('sorted list');
const sortingOf = new HostState<{ readonly active: HostActive; readonly cancel: () => void }>('sort');

class SortObserver extends GuestObject.extend('MContactSortObserver') {}

function isListed(listedType: number, { type }: ContactItem): boolean {
  const isCard = type === ItemType.card || type === ItemType.ownCard;
  if (listedType === KUidContactCardOrGroup) return isCard || type === ItemType.group;
  return listedType === ANY_ITEM || listedType === type || (listedType === ItemType.card && isCard);
}

/** An array of `TSortPref`: a direction, then a field type. */
function readOrder(preferences: WordArray | null): SortKey[] {
  return (preferences?.words ?? []).map((direction, index) => ({
    descending: direction !== 0,
    fieldType: preferences!.guest.memory.readU32(preferences!.at(index) + 4),
  }));
}

function viewOf(database: Database, order: readonly SortKey[], holds: (item: ContactItem) => boolean): KeyedView {
  const textOf = (item: ContactItem, type: number): string =>
    type === FieldType.definedText ? definedText(item.fields, database.textDef) : textOfType(item, type);
  const view = new KeyedView(database.stored, order, holds, textOf);
  view.rebuild();
  database.guest.charge(view.entries.length * CYCLES_PER_ITEM_SORTED);
  return view;
}

/** Brings the list up to date in place, as an app may be holding a pointer to it. */
function listingL(database: Database): KeyedView {
  const { journal, preferences } = database.connection.session.database;
  const { listedType } = database;
  const old = listingOf.find(database);
  const ids = (database.sortedIds ??= IdArray.newL(database.guest));
  listingOf.delete(database);
  if (
    old?.order === preferences.sortOrder &&
    old.listedType === listedType &&
    journal.length - old.seen <= MOST_MOVES
  ) {
    for (const id of journal.slice(old.seen)) {
      const [from, to] = [old.view.remove(id), old.view.insert(id)];
      if (from >= 0) ids.list.delete(from);
      if (to >= 0) ids.list.insertWordsL(to, [id]);
    }
    return listingOf.set(database, { ...old, seen: journal.length }).view;
  }
  const view = viewOf(database, preferences.sortOrder, (item) => isListed(listedType, item));
  ids.replaceL(view.entries.map(({ item }) => item.id));
  database.connection.refreshList = () => listingL(database);
  return listingOf.set(database, { view, order: preferences.sortOrder, listedType, seen: journal.length }).view;
}

/** The database keeps the order, and takes ownership of the array. */
function* sortL(database: Database, preferences: WordArray | null): Task {
  database.stored.prefer({ sortOrder: readOrder(preferences) });
  listingL(database);
  if (preferences?.address !== database.sortOrder?.address) yield* database.guest.delete(database.sortOrder);
  database.sortOrder = preferences;
}

function* sortLaterL(
  database: Database,
  preferences: WordArray | null,
  status: RequestStatus,
  observer?: SortObserver,
): Task {
  const { guest } = database;
  yield* endSorting(database);
  const active = createActiveL(guest, 0, {
    *run() {
      const code = yield* trap(guest, function* () {
        yield* sortL(database, preferences);
        const { length } = listingL(database).entries;
        if (observer) yield* observer.callVirtual('HandleSortEventL', length, length);
      });
      request.complete(code);
    },
  });
  const request = status.begin();
  // The array is the database's from now on, even if the sort is cancelled.
  if (preferences?.address !== database.sortOrder?.address) yield* guest.delete(database.sortOrder);
  database.sortOrder = preferences;
  sortingOf.set(database, { active, cancel: () => request.complete(KErrCancel) });
  active.completeSelf();
}

export function* endSorting(database: Database): Task {
  const sorting = sortingOf.find(database);
  sortingOf.delete(database);
  sorting?.cancel();
  yield* database.guest.delete(sorting?.active);
}

function sortedCopyL(database: Database, array: IdArray | null, preferences: WordArray | null): IdArray {
  const { stored, listedType } = database;
  const wanted = new Set(array?.ids.map((id) => stored.item(id)));
  const view = viewOf(database, readOrder(preferences), (item) => wanted.has(item) && isListed(listedType, item));
  return IdArray.newL(
    database.guest,
    view.entries.map(({ item }) => item.id),
  );
}

export class Iterator extends GuestObject.extend('TContactIter', {
  database: ['iDatabase', pointerTo(() => Database)],
  cursor: ['iCursorId', int32],
}) {
  /** `target` gets the index of the current item, which is -1 before the first, and the length of the list. */
  moveL(target: (index: number, count: number) => number): number {
    const view = listingL(this.database!);
    const index = target(view.indexOf(this.cursor), view.entries.length);
    return (this.cursor = view.entries[index]?.item.id ?? NO_CONTACT);
  }
}

const { method, declarations } = declareExports({
  CContactDatabase: Database,
  CContactIdArray: IdArray,
  'CArrayFix<CContactDatabase::TSortPref>': WordArray,
  MContactSortObserver: SortObserver,
  TContactIter: Iterator,
});
export const databaseSortingExports = declarations;

method('CContactDatabase::SortedItemsL()', (database) => listingL(database) && database.sortedIds);
method('CContactDatabase::GetDbViewContactType() const', (database) => database.listedType);
method('CContactDatabase::SetDbViewContactType(TUid)', (database, type) => void (database.listedType = type));
method('CContactDatabase::SortL(CArrayFix<CContactDatabase::TSortPref>*)', sortL);
method('CContactDatabase::SortByTypeL(CArrayFix<CContactDatabase::TSortPref>*)', sortL);
method(
  'CContactDatabase::SortAsyncL(CArrayFix<CContactDatabase::TSortPref>*, TRequestStatus&)',
  (database, order, status) => sortLaterL(database, order, status),
);
method(
  'CContactDatabase::SortAsyncL(CArrayFix<CContactDatabase::TSortPref>*, TRequestStatus&, MContactSortObserver&)',
  (database, order, status, observer) => sortLaterL(database, order, status, observer),
);
method('CContactDatabase::CancelAsyncSort()', endSorting);
method(
  'CContactDatabase::SortArrayL(CContactIdArray const*, CArrayFix<CContactDatabase::TSortPref> const*)',
  sortedCopyL,
);
method(
  'CContactDatabase::SortArrayLC(CContactIdArray const*, CArrayFix<CContactDatabase::TSortPref> const*)',
  (database, ids, order) => pushed(sortedCopyL(database, ids, order)),
);

method('CContactDatabase::SortOrder() const', (database, guest) => {
  if (database.sortOrder) return database.sortOrder;
  database.sortOrder = WordArray.newL(guest, SORT_PREF_SIZE);
  database.sortOrder.appendWordsL(
    database.stored.preferences.sortOrder.flatMap(({ descending, fieldType }) => [Number(descending), fieldType]),
  );
  return database.sortOrder;
});

method('CContactDatabase::StoreSortOrderL()', (database) =>
  database.changeL((session) => session.announce('sort order changed')),
);
method('CContactDatabase::RestoreSortOrderL()', (database) => void listingL(database));

method(
  'TContactIter::TContactIter(CContactDatabase&)',
  (iterator, database) => void Object.assign(iterator, { database, cursor: NO_CONTACT }),
);
method('TContactIter::Reset()', (iterator) => void (iterator.cursor = NO_CONTACT));
method('TContactIter::GotoL(long)', (iterator, id) => void (iterator.cursor = id));
method('TContactIter::FirstL()', (iterator) => iterator.moveL(() => 0));
method('TContactIter::LastL()', (iterator) => iterator.moveL((_, count) => count - 1));
method('TContactIter::NextL()', (iterator) => iterator.moveL((index) => index + 1));

// Before the first item there is nothing, and the iterator stays where it is.
method('TContactIter::PreviousL()', (iterator) => {
  const { cursor } = iterator;
  if (iterator.moveL((index) => index - 1) !== NO_CONTACT) return iterator.cursor;
  iterator.cursor = cursor;
  return NO_CONTACT;
});
