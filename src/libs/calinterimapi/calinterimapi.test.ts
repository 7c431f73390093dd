import { expect, it } from 'vitest';
import { Des8, GuestObject, int32, newHeapDescriptorL, readValue, trap } from '../../abi/index.js';
import { formatDateTime, fromCalendar } from '../../formats/symbian-time.js';
import { UTC } from '../../formats/time-zone.js';
import { calendarStoreOf } from '../../services/calendar/calendar-store.js';
import { entriesFromTable, entryCells } from '../../services/calendar/rows.js';
import { Include } from '../../services/calendar/searching.js';
import { tableOf } from '../../services/tables/table.js';
import { destroyAll, objectsIn } from '../euser/collections/owned-arrays.js';
import { RArray } from '../euser/collections/r-array-views.js';
import { observe } from '../observer.test-support.js';
import { runGuest } from '../test-guest.js';
import { Entry } from './entry.js';
import { calTime, TCalTime, TCalTimeRange } from './time.js';

const ROWS = [
  { summary: 'Standup', start: '2007-06-04 09:30', repeat: 'weekly', count: 4, alarm: 'on time', location: 'Café' },
  { type: 'to-do', summary: 'Tax', due: '2007-06-15', categories: 'Personal, Money', attendees: 'a@x, b@x' },
];
const FIND =
  'CCalInstanceView::FindInstanceL(RPointerArray<CCalInstance>&, unsigned int, CalCommon::TCalTimeRange const&';
const NEW_ENTRY = 'CCalEntry::NewL(CCalEntry::TType, HBufC8*, CCalEntry::TMethod, unsigned int';
const june = (day, hour = 0, minute = 0) => calTime(fromCalendar({ year: 2007, month: 6, day, hour, minute }));

/** Everything that `body` does not free itself is a leak. */
function withCalendar(body, options) {
  return runGuest(function* (guest, call) {
    const calendar = calendarStoreOf(guest.kernel).default;
    for (const entry of entriesFromTable(tableOf(ROWS), UTC)) calendar.store(entry);
    const session = yield* call('CCalSession::NewL()');
    yield* call('CCalSession::OpenL(TDesC16 const&) const', session, '');
    const entries = yield* call('CCalEntryView::NewL(CCalSession&)', session);
    const instances = yield* call('CCalInstanceView::NewL(CCalSession&)', session);
    const list = new GuestObject(guest, guest.stackAlloc(32));
    RArray.ofWords(list).construct();
    const free = (address) => guest.delete(new GuestObject(guest, address));
    const progress = yield* observe(guest, call, 'MCalProgressCallBack');
    const cells = guest.heap.cells.size;
    const result = yield* body({ guest, call, calendar, session, entries, instances, list, free, progress });
    yield* destroyAll(list);
    expect(guest.heap.cells.size).toBe(cells);
    return result;
  }, options);
}

it.each([
  [Include.all, '', 0, 5],
  [Include.openTodo, '', 0, 1],
  [Include.completedTodo, '', 0, 0],
  [Include.all | Include.onlyWithAlarm, '', 0, 4],
  [Include.all | Include.onlyFirstOfEach, '', 0, 2],
  [Include.all, 'STAND', 0, 4],
  [Include.all, 'STAND', 1, 0],
  [Include.all, 'cafe', 0, 0],
  [Include.all, 'cafe', 2, 4],
  [Include.all, 'b@x', 8, 1],
])('finds with filter %i, text "%s" and behaviour %i: %i instances', async (filter, text, behaviour, count) => {
  const found = await withCalendar(function* ({ guest, call, instances, list }) {
    const [search, wanted] = [guest.stackAlloc(12), guest.runtime.area.literal(text, 'utf16le')];
    yield* call(
      'CCalInstanceView::TCalSearchParams::TCalSearchParams(TDesC16 const&, CalCommon::TCalSearchBehaviour)',
      search,
      wanted,
      behaviour,
    );
    const range = guest.temporary(TCalTimeRange, { start: june(1), end: june(30) });
    yield* call(`${FIND}, CCalInstanceView::TCalSearchParams const&) const`, instances, list, filter, range, search);
    return RArray.ofWords(list).count;
  });
  expect(found).toBe(count);
});

it.each([
  ['Next', '2007-06-18 09:30:00'],
  ['Previous', '2007-06-04 09:30:00'],
])('gives the %s instance on another day', async (member, expected) => {
  const time = await withCalendar(function* ({ guest, call, instances }) {
    const [result, day] = [guest.stackAlloc(16), guest.temporary(TCalTime, june(11, 5))];
    yield* call(`CCalInstanceView::${member}InstanceL(unsigned int, TCalTime const&) const`, result, instances, 1, day);
    return readValue(guest.memory, TCalTime, result).time;
  });
  expect(formatDateTime(time)).toBe(expected);
});

it('stores an entry that replaces an instance, and drops it when the original is stored again', () =>
  withCalendar(function* ({ guest, call, calendar, entries, list }) {
    const { uid } = calendar.find(1);
    const [id, start] = [june(11), june(12, 8)].map((time) => guest.temporary(TCalTime, time));
    const child = yield* call(
      `${NEW_ENTRY}, TCalTime const&, CalCommon::TRecurrenceRange)`,
      0,
      newHeapDescriptorL(guest, Des8, uid),
      0,
      1,
      id,
      0,
    );
    yield* call('CCalEntry::SetStartAndEndTimeL(TCalTime const&, TCalTime const&)', child, start, start);
    RArray.ofWords(list).appendWord(child);
    const store = () =>
      call('CCalEntryView::StoreL(RPointerArray<CCalEntry> const&, int&)', entries, list, guest.temporary(int32, 0));
    yield* store();
    expect(entryCells(calendar.family(uid), ['start', 'except'], UTC)).toEqual([
      ['2007-06-04 09:30', '2007-06-11'],
      ['2007-06-12 08:00', ''],
    ]);
    yield* destroyAll(list);
    RArray.ofWords(list).appendWord(yield* call('CCalEntryView::FetchL(unsigned long) const', entries, 1));
    yield* store();
    expect(calendar.family(uid)).toHaveLength(1);
  }));

it('keeps what is done to the people and categories that an entry lends', () =>
  withCalendar(function* ({ guest, call, calendar, entries, list }) {
    const entry = yield* call('CCalEntryView::FetchL(unsigned long) const', entries, 2);
    RArray.ofWords(list).appendWord(entry);
    yield* call('CCalEntry::DeleteAttendeeL(int)', entry, 0);
    const [attendee] = objectsIn(
      new GuestObject(guest, yield* call('CCalEntry::AttendeesL() const', entry)),
      GuestObject,
    );
    yield* call('CCalAttendee::SetStatusL(CCalAttendee::TCalStatus)', attendee, 1);
    yield* call('CCalEntry::SetPhoneOwnerL(CCalUser const*)', entry, attendee);
    yield* call('CCalEntry::SetOrganizerL(CCalUser*)', entry, yield* call('CCalUser::NewL(TDesC16 const&)', 'o@x'));
    yield* call(
      'CCalEntry::AddCategoryL(CCalCategory*)',
      entry,
      yield* call('CCalCategory::NewL(CCalCategory::TCalCategoryType)', 3),
    );
    yield* call(
      'CCalEntryView::UpdateL(RPointerArray<CCalEntry> const&, int&)',
      entries,
      list,
      guest.temporary(int32, 0),
    );
    expect(calendar.find(2)).toMatchObject({
      organizer: { address: 'o@x' },
      attendees: [{ address: 'b@x', answer: 1, isPhoneOwner: true }],
      categories: ['Personal', 'Money', 'Holiday'],
    });
    expect(objectsIn(list, Entry)[0].entry).toEqual(calendar.find(2));
  }));

it('lists each UID once, then an empty one', () =>
  withCalendar(function* ({ guest, call, calendar, session, free }) {
    const iterator = yield* call('CCalIter::NewL(CCalSession&)', session);
    const uids = [];
    for (const member of ['FirstL', 'NextL', 'NextL'])
      uids.push(new Des8(guest, yield* call(`CCalIter::${member}()`, iterator)).text);
    expect(uids).toEqual([...calendar.all().map(({ uid }) => uid), '']);
    yield* free(iterator);
  }));

it.each([
  ['OpenL', 'C:Calendar', -14],
  ['CreateCalFileL', 'calendar', -11],
  ['CreateCalFileL', 'C:\\Data\\Work', -5],
  ['DeleteCalFileL', 'Work', -1],
  ['DeleteCalFileL', '', -14],
])('%s("%s") leaves with %i while a view is open', async (member, name, code) => {
  const error = await withCalendar(({ guest, call, session }) =>
    trap(guest, () => call(`CCalSession::${member}(TDesC16 const&) const`, session, name)),
  );
  expect(error).toBe(code);
});

it('needs ReadUserData to fetch an entry', async () => {
  const fetch = ({ call, entries }) => call('CCalEntryView::FetchL(unsigned long) const', entries, 1);
  await expect(withCalendar(fetch, { capabilities: 0 })).rejects.toThrow('Leave -46');
});

it.each([
  [june(20), ['Standup']],
  [june(30), []],
])('deletes the entries that lie wholly within a span, and reports progress: %#', (end, left) =>
  withCalendar(function* ({ guest, call, calendar, session, free, progress }) {
    const view = yield* call('CCalEntryView::NewL(CCalSession&)', session);
    const range = guest.temporary(TCalTimeRange, { start: june(1), end });
    yield* call(
      'CCalEntryView::DeleteL(CalCommon::TCalTimeRange const&, unsigned int, MCalProgressCallBack&)',
      view,
      range,
      Include.all,
      progress.observer,
    );
    expect(calendar.all()).toHaveLength(2);
    expect((yield* progress.until('Completed'))[0]).toBe(0);
    expect(progress.calls).toEqual(['NotifyProgress', 'Progress', 'Completed']);
    expect(calendar.all().map(({ summary }) => summary)).toEqual(left);
    yield* free(view);
  }),
);

it('finds the entries of a category, and takes a deleted category from them', () =>
  withCalendar(function* ({ call, calendar, session, list, free, progress }) {
    const manager = yield* call('CCalCategoryManager::NewL(CCalSession&)', session);
    const money = yield* call('CCalCategoryManager::CategoryL(int) const', manager, 12);
    yield* call(
      'CCalCategoryManager::FilterCategoryL(CCalCategory const&, RPointerArray<CCalEntry>&, MCalProgressCallBack&)',
      manager,
      money,
      list,
      progress.observer,
    );
    yield* progress.until('Completed');
    expect(objectsIn(list, Entry).map(({ value }) => value.summary)).toEqual(['Tax']);
    yield* call(
      'CCalCategoryManager::DeleteCategoryL(CCalCategory const&, MCalProgressCallBack&)',
      manager,
      money,
      progress.observer,
    );
    yield* progress.until('Completed');
    expect(calendar.find(2).categories).toEqual(['Personal']);
    for (const object of [money, manager]) yield* free(object);
  }));
