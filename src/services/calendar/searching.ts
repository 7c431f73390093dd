// Finding the instances in a span of time, by kind and by text.
import { MICROSECONDS_PER_DAY, type SymbianTime } from '../../formats/symbian-time.js';
import { compareTimes } from '../../formats/time-zone.js';
import { foldUnits, matchWildcards } from '../../formats/unicode.js';
import { anchorOf, type CalendarEntry } from '../../formats/vcalendar/entry.js';
import type { Calendar, Surroundings } from './calendar.js';
import { instanceTimes, movedTo, universalOf } from './instances.js';

/** The bits of `TCalViewFilter`. */
export const Include = {
  appointment: 0x01,
  reminder: 0x02,
  event: 0x04,
  anniversary: 0x08,
  completedTodo: 0x10,
  openTodo: 0x20,
  all: 0x3f,
  onlyWithAlarm: 0x40,
  onlyFirstOfEach: 0x80,
  onlyStartingWithin: 0x100,
  onlyEndingWithin: 0x200,
  notAdjoining: 0x400,
} as const;

/** The bits of `TCalSearchBehaviour`. The summary is always searched. */
const EXACT = 1;
const OTHER_TEXTS: readonly ((entry: CalendarEntry) => (string | undefined)[])[] = [
  ({ location }) => [location],
  ({ description }) => [description],
  ({ attendees }) => attendees.map(({ address }) => address),
  ({ attendees }) => attendees.map(({ sentBy }) => sentBy),
  ({ attendees }) => attendees.map(({ name }) => name),
  ({ organizer }) => [organizer?.address],
  ({ organizer }) => [organizer?.sentBy],
  ({ organizer }) => [organizer?.name],
];

export interface Search {
  /** Universal times. Both are part of the span. */
  readonly from: SymbianTime;
  readonly to: SymbianTime;
  readonly filter: number;
  readonly text?: string;
  readonly behaviour?: number;
}

export interface Instance {
  readonly entry: CalendarEntry;
  /** Its anchor, as the entry keeps its times. */
  readonly time: SymbianTime;
  /** Universal times. */
  readonly start: SymbianTime;
  readonly end: SymbianTime;
}

/** In order of their start. */
export function findInstances(calendar: Calendar, search: Search): Instance[] {
  return calendar
    .all()
    .flatMap((entry) => [...instancesIn(entry, search, calendar.surroundings)])
    .sort((one, other) => compareTimes(one.start, other.start) || one.entry.id - other.entry.id);
}

export function isCompleted({ completed, status }: CalendarEntry): boolean {
  return completed !== undefined || status === 'completed';
}

export function* instancesIn(entry: CalendarEntry, search: Search, surroundings: Surroundings): Generator<Instance> {
  if (!isOfKind(entry, search.filter) || !hasText(entry, search)) return;
  for (const instance of instancesFrom(entry, search.from, surroundings)) {
    if (instance.start > search.to) return;
    if (!isWithin(instance, search)) continue;
    yield instance;
    if (search.filter & Include.onlyFirstOfEach) return;
  }
}

/** It may begin a little early. A to-do with no date stands at the time when it was done, or else at the present. */
function* instancesFrom(entry: CalendarEntry, from: SymbianTime, surroundings: Surroundings): Generator<Instance> {
  if (anchorOf(entry) === undefined) {
    const time = entry.completed ?? surroundings.now();
    return yield { entry: { ...entry, isFloating: false }, time, start: time, end: time };
  }
  const home = surroundings.home();
  const length = entry.start && entry.end ? entry.end - entry.start : 0n;
  for (const time of instanceTimes(entry, from - length - MICROSECONDS_PER_DAY)) {
    const { start = time, end = time } = movedTo(entry, time);
    yield { entry, time, start: universalOf(entry, start, home), end: universalOf(entry, end, home) };
  }
}

function isWithin({ start, end }: Instance, { from, to, filter }: Search): boolean {
  if (end < from) return false;
  if (filter & Include.onlyStartingWithin && start < from) return false;
  if (filter & Include.onlyEndingWithin && end > to) return false;
  return !(filter & Include.notAdjoining && start !== end && (end === from || start === to));
}

function isOfKind(entry: CalendarEntry, filter: number): boolean {
  const kind = entry.type !== 'to-do' ? entry.type : isCompleted(entry) ? 'completedTodo' : 'openTodo';
  return (filter & Include[kind]) !== 0 && (entry.alarm !== undefined || !(filter & Include.onlyWithAlarm));
}

function hasText(entry: CalendarEntry, { text, behaviour = 0 }: Search): boolean {
  if (!text) return true;
  const others = OTHER_TEXTS.flatMap((textsOf, index) => (behaviour & (2 << index) ? textsOf(entry) : []));
  const transform = behaviour & EXACT ? undefined : foldUnits;
  return [entry.summary, ...others].some((each = '') => matchWildcards(each, `*${text}*`, transform) >= 0);
}
