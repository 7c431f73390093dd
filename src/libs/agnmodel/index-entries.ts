// The entries of the index, which have dates and attributes but no text: lite entries, and the server's date iterator.
import { CBase, declareExports, HostState, type Task, uint32 } from '../../abi/index.js';
import { lazyState } from '../../kernel/lazy-state.js';
import { nearestDate, NO_DATE } from '../../services/calendar/agenda/dates.js';
import {
  firstListedDay,
  lastListedDay,
  type Listed,
  listedBetween,
  type Query,
} from '../../services/calendar/agenda/day-lists.js';
import { type AgendaEntry, type AgendaFields, displayTimeOf, isTodo } from '../../services/calendar/agenda/entry.js';
import { INCLUDES_ALL } from '../../services/calendar/agenda/filters.js';
import { TAgnDateTime, timeOf } from './dates.js';
import { endOf, startOf } from './entry-dates.js';
import { SortEntry } from './entry-views.js';
import { filterOf, FilterView } from './filters.js';
import { type Model, MODEL_TYPES } from './model.js';
import { agendaPanic, present } from './panics.js';
import type { AgendaServer, AgendaSession } from './server.js';

const NO_DEFAULT_TIMES = { event: 0, anniversary: 0, dayNote: 0 };

const allocated = new HostState<Set<number>>('CAgnSortEntryAllocator');

/** What it has handed out lasts until it is given back, or the model goes. */
class Allocator extends CBase.extendPrivately('agnmodel', 'CAgnIndexAllocator') {
  newEntryL(entry: AgendaEntry): SortEntry {
    const made = SortEntry.fromL(this.guest, entry);
    allocated.of(this).add(made.address);
    return made;
  }

  *free(address: number): Task {
    if (allocated.of(this).delete(address)) yield* this.guest.delete(new SortEntry(this.guest, address));
  }
}

function allocatorOfL(model: Model): Allocator {
  if (!model.allocator) allocated.set((model.allocator = model.guest.createL(Allocator)), new Set());
  return model.allocator.as(Allocator);
}

/** Goes through each day's list in turn. Before the first and after the last it has no day. */
class DateIterator {
  query?: Query;
  isAtStart = false;
  private day?: number;
  private listed: Listed[] = [];
  private index = 0;

  constructor(private readonly session: AgendaSession) {}

  get isAtEnd(): boolean {
    return this.day === undefined && !this.isAtStart;
  }

  get key(): number {
    return this.day ?? NO_DATE;
  }

  get current(): Listed {
    if (this.day === undefined) throw agendaPanic('iteratorOutOfRange', 'the date iterator is at no entry');
    return this.listed[this.index];
  }

  /** To the nearest entry on that day, or beyond it in that direction. */
  goTo(date: number, step: 1 | -1): void {
    const { query, session } = this;
    if (!query) throw agendaPanic('iteratorOutOfRange', 'no date iterator has been created');
    this.day = (step > 0 ? firstListedDay : lastListedDay)(session.agenda, date, query);
    this.listed = this.day === undefined ? [] : listedBetween(session.agenda, this.day, this.day, query);
    this.index = step > 0 ? 0 : this.listed.length - 1;
    this.isAtStart = this.day === undefined && step < 0;
  }

  move(step: 1 | -1): void {
    if (this.index + step in this.listed) this.index += step;
    else this.goTo((this.day ?? (this.isAtStart ? -1 : NO_DATE)) + step, step);
  }
}

const dateIterators = lazyState((session: AgendaSession) => new DateIterator(session));
const iteratorOf = ({ session }: AgendaServer): DateIterator => dateIterators(session);

const { method, declarations } = declareExports({
  ...MODEL_TYPES,
  CAgnIndexAllocator: Allocator,
  CAgnSortEntryAllocator: Allocator,
  CAgnSortAppt: SortEntry,
  CAgnSortEvent: SortEntry,
  CAgnSortAnniv: SortEntry,
  CAgnSortTodo: SortEntry,
  TAgnFilter: FilterView,
  TAgnLiteEntry: uint32,
  TAgnDateTime,
});
export const indexEntryExports = declarations;

method('CAgnIndexAllocator::~CAgnIndexAllocator()', function* (allocator) {
  for (const address of allocated.of(allocator)) yield* allocator.free(address);
});
method('CAgnEntryModel::SortEntryAllocator()', allocatorOfL);
method('CAgnEntryModel::DeleteLiteEntry(CAgnSortEntry const*)', ({ allocator }, entry) =>
  allocator?.as(Allocator).free(entry?.address ?? 0),
);
method('CAgnIndexedModel::GetLiteEntryL(TAgnEntryId) const', (model, id) =>
  allocatorOfL(model).newEntryL(model.agenda.existing(id).entry),
);
method('CAgnIndexedModel::EntryCount() const', ({ agenda }) => agenda.held.length);

for (const kind of ['CAgnSortAppt', 'CAgnSortEvent', 'CAgnSortAnniv', 'CAgnSortTodo'] as const)
  method(`${kind}::Type() const`, ({ fields }) => fields.type);

for (const kind of ['CAgnSortAppt', 'CAgnSortEvent', 'CAgnSortTodo'] as const) {
  method(`${kind}::StartDateTime() const -> TAgnDateTime`, ({ fields }) => ({
    date: fields.first,
    time: fields.startTime,
  }));
  method(`${kind}::EndDateTime() const -> TAgnDateTime`, ({ fields }) => ({ date: fields.last, time: fields.endTime }));
  method(`${kind}::DisplayTime() const`, ({ fields }) => displayTimeOf(fields));
}

for (const kind of ['CAgnSortEntry', 'CAgnSortTodo'] as const) {
  method(`${kind}::Priority() const`, ({ fields }) => fields.priority);
  method(`${kind}::ListId() const`, ({ fields }) => fields.list);
  method(
    `${kind}::GetCrossedOutDate(unsigned short&) const`,
    ({ fields }, date) => (date.value = fields.crossedOut) !== NO_DATE,
  );
}

method('CAgnSortEntry::Id() const', ({ id }) => id);
method('CAgnSortEntry::ValidFromDate() const', ({ fields }) => fields.first);
method('CAgnSortEntry::ValidToDate() const', ({ fields, repeat }) => repeat?.last ?? fields.last);

/** A lite entry is a pointer to a sort entry. */
function lite<Result>(read: (fields: AgendaFields) => Result): (entry: number, guest: Model['guest']) => Result {
  return (entry, guest) => read(present(guest.view(SortEntry, entry), 'the lite entry').fields);
}

method('TAgnLiteEntry::IsNull() const', (entry) => entry === 0);
method(
  'TAgnLiteEntry::IsDated() const',
  lite(({ last }) => last !== NO_DATE),
);
method('TAgnLiteEntry::StartDate() const -> TTime', lite(startOf));
method('TAgnLiteEntry::EndDate() const -> TTime', lite(endOf));
method(
  'TAgnLiteEntry::Duration() const',
  lite(({ first, last }) => last - first),
);
method(
  'TAgnLiteEntry::TodoListId() const',
  lite(({ list }) => list),
);
method(
  'TAgnLiteEntry::Priority() const',
  lite(({ priority }) => priority),
);
method(
  'TAgnLiteEntry::CrossedOutDate() const -> TTime',
  lite(({ crossedOut }) => timeOf(crossedOut)),
);
method(
  'TAgnLiteEntry::IsAlarmSetFromDueDate() const',
  lite((fields) => isTodo(fields) && !fields.isAlarmFromStart),
);
method(
  'TAgnLiteEntry::IsAlarmSetFromStartDate() const',
  lite(({ isAlarmFromStart }) => isAlarmFromStart),
);

method('RAgendaServ::CreateDateIterator(TTime, TAgnFilter*, unsigned short)', function* (server, today, view, start) {
  const filter = view ? yield* filterOf(view) : { includes: INCLUDES_ALL };
  iteratorOf(server).query = { filter, today: nearestDate(today), defaultTimes: NO_DEFAULT_TIMES };
  iteratorOf(server).goTo(start === NO_DATE ? 0 : start, 1);
});
method('RAgendaServ::DateIteratorGoto(unsigned short)', (server, date) => iteratorOf(server).goTo(date, 1));
method('RAgendaServ::DateIteratorGotoLessOrEqual(unsigned short)', (server, date) => iteratorOf(server).goTo(date, -1));
method('RAgendaServ::DateIteratorNext()', (server) => iteratorOf(server).move(1));
method('RAgendaServ::DateIteratorPrevious()', (server) => iteratorOf(server).move(-1));
method('RAgendaServ::DateIteratorAtStart()', (server) => iteratorOf(server).isAtStart);
method('RAgendaServ::DateIteratorAtEnd()', (server) => iteratorOf(server).isAtEnd);
method('RAgendaServ::DateIteratorCurrentKey()', (server) => iteratorOf(server).key);
method('RAgendaServ::DateIteratorCurrentElement(CAgnSortEntryAllocator*)', (server, allocator) =>
  present(allocator).newEntryL(iteratorOf(server).current),
);
