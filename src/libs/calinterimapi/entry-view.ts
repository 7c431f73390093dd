// CCalEntryView, which stores, fetches and deletes whole entries, and CCalIter, which lists their UIDs.
import {
  declareExports,
  Des8,
  type Descriptor,
  type GuestObject,
  HostState,
  type Ref,
  uint32,
} from '../../abi/index.js';
import type { CalendarEntry } from '../../formats/vcalendar/entry.js';
import { KErrArgument, KErrCorrupt, KErrNotFound } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import type { Calendar } from '../../services/calendar/calendar.js';
import { Include, instancesIn, type Search } from '../../services/calendar/searching.js';
import { TextArray } from '../bafl/descriptor-arrays.js';
import { appendValuesL, objectsIn } from '../euser/collections/owned-arrays.js';
import { RArray } from '../euser/collections/r-array-views.js';
import { appendEntriesL, createEntryL, Entry } from './entry.js';
import { Holder } from './holder.js';
import { Dependant, openViewL, ProgressObserver, Session } from './session.js';
import { spanOf, TIME_TYPES, universalTime } from './time.js';

class EntryView extends Dependant.extend('CCalEntryView') {}
class Iterator extends Dependant.extend('CCalIter') {}

const uidsToCome = new HostState<string[]>('CCalIter');

const { method, func, declarations } = declareExports({
  ...TIME_TYPES,
  CCalEntryView: EntryView,
  CCalIter: Iterator,
  CCalSession: Session,
  CCalEntry: Entry,
  MCalProgressCallBack: ProgressObserver,
  CDesC8Array: TextArray,
});
export const entryViewExports = declarations;

func('CCalEntryView::NewL(CCalSession&, MCalProgressCallBack&)', (session, observer, guest) =>
  openViewL(guest.createL(EntryView), session, observer),
);
func('CCalEntryView::NewL(CCalSession&)', (session, guest) => openViewL(guest.createL(EntryView), session));
method('CCalEntryView::~CCalEntryView()', (view) => view.detach());

/** Those before one that fails stay stored. Each of the caller's objects learns its id. */
function putAllL(list: GuestObject, done: Ref<number>, put: (entry: CalendarEntry) => CalendarEntry): void {
  objectsIn(list, Entry).forEach((object, index) => {
    object.hold(put(object.entry));
    done.value = index + 1;
  });
}

method('CCalEntryView::StoreL(RPointerArray<CCalEntry> const&, int&)', ({ session }, list, done) =>
  session.editL((calendar) => putAllL(list, done, (entry) => calendar.store(entry))),
);
method('CCalEntryView::UpdateL(RPointerArray<CCalEntry> const&, int&)', ({ session }, list, done) =>
  session.editL((calendar) =>
    putAllL(list, done, (entry) => {
      if (entry.replaces) throw new Leave(KErrArgument);
      return calendar.update(entry);
    }),
  ),
);

method('CCalEntryView::FetchL(unsigned long) const', ({ session }, id, guest) => {
  const entry = session.readL().find(id);
  return entry ? createEntryL(guest, entry) : null;
});
method('CCalEntryView::FetchL(TDesC8 const&, RPointerArray<CCalEntry>&) const', ({ session }, { text }, list) => {
  const calendar = session.readL();
  const [family, byId] = [calendar.family(text), /^\d+$/.test(text) && calendar.find(Number(text))];
  appendEntriesL(list, family.length === 0 && byId ? [byId] : family);
});
method('CCalEntryView::GetIdsModifiedSinceDateL(TCalTime const&, RArray<unsigned long>&) const', (view, time, ids) => {
  const since = universalTime(time, view.guest);
  const entries = view.session
    .readL()
    .all()
    .filter(({ modified = since }) => modified >= since);
  appendValuesL(
    RArray.ofRecords(ids),
    uint32,
    entries.map(({ id }) => id),
  );
});

/** All of them or none. */
function deleteAllL(calendar: Calendar, entries: readonly (CalendarEntry | undefined)[]): void {
  if (entries.includes(undefined)) throw new Leave(KErrNotFound);
  for (const entry of entries) if (entry && calendar.find(entry.id)) calendar.delete(entry.id);
}

function liesWithin(entry: CalendarEntry, search: Search, { surroundings }: Calendar): boolean {
  const has = (change: Partial<Search>): boolean =>
    !instancesIn(entry, { ...search, ...change }, surroundings).next().done;
  const filter = Include.all;
  return (
    has({}) &&
    !has({ filter, from: 0n, to: search.from - 1n }) &&
    !has({ filter, from: search.to + 1n, to: search.to * 2n })
  );
}

method('CCalEntryView::DeleteL(CCalEntry const&)', ({ session }, { value }) =>
  session.editL((calendar) => calendar.delete(value.id)),
);
method('CCalEntryView::DeleteL(CDesC8Array const&)', ({ session }, uids) => {
  const texts = uids.words.map((address) => new Des8(uids.guest, address).text);
  session.editL((calendar) =>
    deleteAllL(
      calendar,
      texts.map((uid) => calendar.family(uid)[0]),
    ),
  );
});
method('CCalEntryView::DeleteL(RArray<unsigned long> const&, int&)', ({ session }, list, done) => {
  const ids = RArray.ofRecords(list).words;
  done.value = 0;
  session.editL((calendar) =>
    deleteAllL(
      calendar,
      ids.map((id) => calendar.find(id)),
    ),
  );
  done.value = ids.length;
});
method(
  'CCalEntryView::DeleteL(CalCommon::TCalTimeRange const&, unsigned int, MCalProgressCallBack&)',
  (view, range, filter, observer, guest) => {
    const search = { ...spanOf(range, guest), filter };
    view.reportingL(observer, () =>
      view.session.editL((calendar) =>
        deleteAllL(
          calendar,
          calendar.all().filter((entry) => liesWithin(entry, search, calendar)),
        ),
      ),
    );
  },
);

/** An empty UID marks the end. */
function nextUidL(iterator: Iterator): Descriptor {
  const uids = uidsToCome.find(iterator);
  if (!uids) throw new Leave(KErrCorrupt);
  return iterator
    .as(Holder)
    .hold(undefined)
    .lendL('uid', uids.shift() ?? '', Des8);
}

func('CCalIter::NewL(CCalSession&)', (session, guest) => openViewL(guest.createL(Iterator), session));
method('CCalIter::~CCalIter()', (iterator) => {
  iterator.as(Holder).freeTexts();
  return iterator.detach();
});
method('CCalIter::FirstL()', (iterator) => {
  uidsToCome.set(iterator, [
    ...new Set(
      iterator.session
        .readL()
        .all()
        .map(({ uid }) => uid),
    ),
  ]);
  return nextUidL(iterator);
});
method('CCalIter::NextL()', nextUidL);
