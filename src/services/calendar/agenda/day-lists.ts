// Which instances the agenda model lists on which days, and in what order.
import { foldCase } from '../../../formats/unicode.js';
import { instanceTimes } from '../instances.js';
import type { Agenda, Held } from './agenda.js';
import { dateOf, LAST_DATE, NO_DATE, timeAt } from './dates.js';
import { type AgendaEntry, AgendaType, displayTimeOf, has, isTodo, movedToDate } from './entry.js';
import { type Filter, Includes, passes } from './filters.js';
import { Display, SortOrder } from './todo-lists.js';

/** The display times of the entries that have none of their own. A to-do takes that of its list. */
export interface DefaultTimes {
  readonly event: number;
  readonly anniversary: number;
  readonly dayNote: number;
}

export interface Query {
  readonly filter: Filter;
  readonly today: number;
  readonly defaultTimes: DefaultTimes;
  /** What the entry's text must contain, in any case. */
  readonly text?: string;
}

/** An entry with the dates of one instance, and the days on which that is listed. */
export interface Listed extends AgendaEntry {
  readonly listedFrom: number;
  readonly listedTo: number;
}

/** Among those with the same time. */
const TYPE_ORDER: readonly number[] = [
  AgendaType.todo,
  AgendaType.event,
  AgendaType.anniversary,
  AgendaType.appointment,
];

export function defaultTimeFor(agenda: Agenda, type: number, list: number, times: DefaultTimes): number {
  if (type === AgendaType.todo) return (agenda.lists.find(list)?.display ?? 0) & Display.time;
  return type === AgendaType.appointment ? times.dayNote : type === AgendaType.event ? times.event : times.anniversary;
}

export function withDisplayTime(agenda: Agenda, entry: AgendaEntry, times: DefaultTimes): AgendaEntry {
  if (!has(entry, 'hasDefaultDisplayTime')) return entry;
  const time = defaultTimeFor(agenda, entry.type, entry.list, times);
  if (entry.type !== AgendaType.appointment) return { ...entry, displayTime: time };
  return has(entry, 'isDayNote') ? { ...entry, startTime: time, endTime: time } : entry;
}

/** Those whose anchors are from that day on. A to-do without a date has one, at `today`. */
export function* instancesFrom({ local, entry }: Held, from: number, today: number): Generator<AgendaEntry> {
  if (entry.last === NO_DATE) return yield { ...entry, instanceDate: today };
  for (const time of instanceTimes(local, timeAt(Math.max(from, 0))))
    yield { ...movedToDate(entry, dateOf(time)), instanceDate: dateOf(time) };
}

/** A to-do waits on today once it has begun, and stays on the day on which it was crossed out. */
export function listedTodoDay({ crossedOut, first }: AgendaEntry, today: number): number {
  if (crossedOut !== NO_DATE) return crossedOut;
  return first === NO_DATE ? today : Math.max(first, today);
}

/** Of the instances that would share a day, only the first is listed. */
function* listedTodos(held: Held, today: number): Generator<Listed> {
  let previous: number | undefined;
  for (const todo of instancesFrom(held, 0, today)) {
    const day = listedTodoDay(todo, today);
    if (day !== previous) yield { ...todo, listedFrom: day, listedTo: day };
    if (todo.crossedOut !== NO_DATE) return;
    previous = day;
  }
}

function* listedOthers(held: Held, from: number, today: number): Generator<Listed> {
  const { type, first, last, endTime } = held.entry;
  const endsAtMidnight = type === AgendaType.appointment && last > first && endTime === 0;
  for (const instance of instancesFrom(held, from - (last - first), today))
    yield { ...instance, listedFrom: instance.first, listedTo: instance.last - Number(endsAtMidnight) };
}

/** In order, beginning with the first that is listed on that day or after it. */
function* listedFrom(held: Held, from: number, { filter, today }: Query): Generator<Listed> {
  const { entry } = held;
  const isNextOnly = entry.repeat && (entry.repeat.isNextOnly || filter.includes & Includes.RptsNextInstanceOnly);
  for (const listed of isTodo(entry)
    ? listedTodos(held, today)
    : listedOthers(held, isNextOnly ? today : from, today)) {
    if (listed.listedTo >= from) yield listed;
    if (isNextOnly) return;
  }
}

function candidates(agenda: Agenda, { filter, text = '', defaultTimes }: Query): Held[] {
  return agenda.held
    .filter(({ entry }) => passes(entry, filter) && (text === '' || foldCase(entry.text).includes(foldCase(text))))
    .map(({ local, entry }) => ({ local, entry: withDisplayTime(agenda, entry, defaultTimes) }));
}

function* listedWithin(held: Held, from: number, to: number, query: Query): Generator<Listed> {
  for (const listed of listedFrom(held, from, query)) {
    if (listed.listedFrom > to) return;
    yield listed;
  }
}

/** Each once, by its first day in the span and then by its time. */
export function listedBetween(agenda: Agenda, from: number, to: number, query: Query): Listed[] {
  const day = (listed: Listed): number => Math.max(listed.listedFrom, from);
  const time = (listed: Listed): number =>
    listed.type === AgendaType.appointment && listed.listedFrom < from ? 0 : displayTimeOf(listed);
  const rank = ({ type }: Listed): number => TYPE_ORDER.indexOf(type);
  return candidates(agenda, query)
    .flatMap((held) => [...listedWithin(held, from, to, query)])
    .sort((one, other) => day(one) - day(other) || time(one) - time(other) || rank(one) - rank(other));
}

/** The first day from that one on whose list is not empty. */
export function firstListedDay(agenda: Agenda, from: number, query: Query): number | undefined {
  const day = candidates(agenda, query).reduce((earliest, held) => {
    const [listed] = listedFrom(held, from, query);
    return listed ? Math.min(earliest, Math.max(listed.listedFrom, from)) : earliest;
  }, Infinity);
  return day > LAST_DATE ? undefined : day;
}

/** The last day up to that one whose list is not empty. */
export function lastListedDay(agenda: Agenda, to: number, query: Query): number | undefined {
  let day = -1;
  for (const held of candidates(agenda, query))
    for (const { listedTo } of listedWithin(held, Math.max(day, 0), to, query))
      day = Math.max(day, Math.min(listedTo, to));
  return day < 0 ? undefined : day;
}

/** The first instance of each to-do in a list, in the order that the list asks for. */
export function listedInTodoList(agenda: Agenda, id: number, today: number): AgendaEntry[] {
  const { sortOrder, showsCrossedOut } = agenda.lists.existing(id);
  const todos = agenda
    .todosIn(id)
    .filter((todo) => showsCrossedOut || !has(todo, 'isCrossedOut'))
    .flatMap((todo) => {
      const [first] = instancesFrom(agenda.existing(todo.id), 0, today);
      return first ?? [];
    });
  if (sortOrder === SortOrder.byDate)
    return todos.sort((one, other) => one.last - other.last || one.priority - other.priority);
  if (sortOrder === SortOrder.byPriority)
    return todos.sort((one, other) => one.priority - other.priority || one.last - other.last);
  return todos;
}
