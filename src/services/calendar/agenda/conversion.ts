// The agenda model's entries, to and from those of the calendar. Its day note is the calendar's reminder.
import { MICROSECONDS_PER_DAY, type SymbianTime, toCalendar } from '../../../formats/symbian-time.js';
import { minutes, type TimeZone, toLocal, toUniversal } from '../../../formats/time-zone.js';
import { anchorOf, type CalendarEntry, PRIVACIES } from '../../../formats/vcalendar/entry.js';
import { hasOwnUid } from '../calendar.js';
import { aligned, extentOf, localOf, only } from '../instances.js';
import { isCompleted } from '../searching.js';
import { dateOf, FIRST_TIME, LAST_DATE, minuteOf, MINUTES_PER_DAY, nearestDate, NO_DATE, timeAt } from './dates.js';
import {
  type AgendaEntry,
  type AgendaFields,
  AgendaType,
  alarmOrigin,
  anchorDate,
  Attribute,
  BLANK_FIELDS,
  has,
  isTodo,
  movedToDate,
} from './entry.js';
import { attendeesOf, peopleFrom } from './people.js';
import { kindOf, type Repeat, ruleOf } from './repeats.js';

export const LONGEST_GLOBAL_ID = 32;
const TYPES = ['appointment', 'to-do', 'event', 'anniversary'] as const;
const PARAGRAPH = '\u2029';
/** What a calendar entry has no other place for. */
const KEPT_FIELDS = [
  'uniqueId',
  'attributes',
  'symbol',
  'colour',
  'displayTime',
  'displayAs',
  'baseYear',
  'hasBaseYear',
  'list',
  'isAlarmFromStart',
  'replicas',
  'created',
] as const;

/**
 * As an old phone would hold it: by its own clock, and without the instances before 1980. An anniversary keeps the
 * year in which it began as its base year. Nothing, for an entry that is over by 1980.
 */
export function heldLocally(entry: CalendarEntry, home: TimeZone): CalendarEntry | undefined {
  const shown = (time: SymbianTime): SymbianTime => localOf(entry, time, home);
  const { start, end, rule, exceptions, extraTimes } = entry;
  const local: CalendarEntry = aligned(
    {
      ...entry,
      isFloating: true,
      start: start && shown(start),
      end: end && shown(end),
      rule: rule && { ...rule, until: rule.until && shown(rule.until) },
      exceptions: exceptions.map(shown),
      extraTimes: extraTimes.map(shown),
    },
    home,
  );
  const anchor = anchorOf(local);
  if (anchor === undefined) return local;
  const based = { baseYear: toCalendar(anchor).year, hasBaseYear: 1 };
  const held = anchor < FIRST_TIME ? only(local, FIRST_TIME, 'this and later') : local;
  if (anchorOf(held)! < FIRST_TIME) return undefined;
  return entry.type === 'anniversary' ? { ...held, agendaFields: entry.agendaFields ?? based } : held;
}

function spanOf({ type, start, end = start }: CalendarEntry): Partial<AgendaFields> {
  if (end === undefined) return {};
  const [first, last] = [start ?? end, end].map(nearestDate);
  if (type === 'to-do') return { first, last, duration: last - first };
  if (type === 'appointment' || type === 'reminder')
    return { first, last, startTime: minuteOf(start!), endTime: minuteOf(end) };
  const furtherDays = Number((end - start! - 1n) / MICROSECONDS_PER_DAY);
  return { first, last: Math.min(first + furtherDays, LAST_DATE) };
}

function repeatOf(entry: CalendarEntry): Repeat | undefined {
  const [anchor, { rule }] = [anchorOf(entry), entry];
  if (!rule || anchor === undefined) return undefined;
  const until = rule.count === undefined ? rule.until : extentOf(entry)?.last;
  return {
    ...kindOf(rule),
    first: dateOf(anchor),
    last: until === undefined ? LAST_DATE : nearestDate(until - minutes(minuteOf(anchor))),
    interval: rule.interval,
    isForever: until === undefined,
    isNextOnly: Boolean(entry.agendaFields?.isNextOnly),
    weekStart: rule.weekStart ?? 0,
    exceptions: [...new Set(entry.exceptions.map(nearestDate))].sort((one, other) => one - other),
  };
}

function attributesOf(entry: CalendarEntry, hasExtended: boolean): number {
  const isTimed = entry.type === 'appointment' || entry.type === 'reminder';
  const kept = entry.agendaFields?.attributes ?? (isTimed ? 0 : Attribute.hasDefaultDisplayTime);
  const derived: Partial<Record<keyof typeof Attribute, boolean>> = {
    isCrossedOut: isCompleted(entry),
    isRepeating: entry.rule !== undefined,
    hasExceptions: entry.rule !== undefined && entry.exceptions.length > 0,
    isStoredInline: true,
    hasAlarm: entry.alarm !== undefined,
    isDayNote: entry.type === 'reminder',
    isTentative: entry.status === 'tentative',
    hasExtended,
  };
  return Object.entries(Attribute).reduce(
    (bits, [name, bit]) => bits | ((derived[name as keyof typeof Attribute] ?? kept & bit) ? bit : 0),
    0,
  );
}

/** `entry` is from `heldLocally`. */
export function toAgenda(entry: CalendarEntry, home: TimeZone): AgendaEntry {
  const { id, alarm, location, categories, completed, modified, agendaFields = {} } = entry;
  const kept = KEPT_FIELDS.filter((name) => name in agendaFields).map((name) => [name, agendaFields[name]] as const);
  const type = TYPES.indexOf(entry.type === 'reminder' ? 'appointment' : entry.type);
  const fields = { ...BLANK_FIELDS, ...Object.fromEntries(kept), type, ...spanOf(entry) };
  const [attendees, globalId] = [attendeesOf(entry), hasOwnUid(entry) ? entry.uid.slice(0, LONGEST_GLOBAL_ID) : ''];
  const [anchor, changed] = [anchorOf(entry), modified && toLocal(home, modified)];
  const anchorMinute = anchor === undefined ? 0 : dateOf(anchor) * MINUTES_PER_DAY + minuteOf(anchor);
  const doneAt = completed ?? modified;
  return {
    ...fields,
    id,
    uniqueId: fields.uniqueId || id,
    attributes: attributesOf(
      entry,
      [location, globalId, attendees, categories].some(({ length }) => length > 0),
    ),
    alarmLead: alarm ? alarm.minutesBefore + alarmOrigin(fields) - anchorMinute : 0,
    crossedOut: isTodo(fields) && isCompleted(entry) && doneAt ? nearestDate(toLocal(home, doneAt)) : NO_DATE,
    priority: isTodo(fields) ? entry.priority : 0,
    privacy: PRIVACIES.indexOf(entry.privacy),
    ...(changed && { changedDate: nearestDate(changed), changedTime: minuteOf(changed) }),
    text: entry.summary.replace(/\r?\n/g, PARAGRAPH),
    sound: alarm?.sound ?? '',
    location,
    globalId,
    attendees,
    categories,
    repeat: repeatOf(entry),
  };
}

function timesOf(fields: AgendaFields): Pick<CalendarEntry, 'start' | 'end'> {
  const { type, first, last, startTime, endTime } = fields;
  if (anchorDate(fields) === NO_DATE) return { start: undefined, end: undefined };
  const isAllDay = type === AgendaType.event || (type === AgendaType.anniversary && last > first);
  const [start, end] = [timeAt(first, startTime), timeAt(isAllDay ? last + 1 : last, endTime)];
  return { start, end: end < start ? start : end };
}

function statusOf(fields: AgendaFields, before: CalendarEntry['status']): CalendarEntry['status'] {
  if (has(fields, 'isCrossedOut')) return 'completed';
  if (has(fields, 'isTentative')) return 'tentative';
  const remaining = before === 'completed' || before === 'tentative' ? '' : before;
  return remaining || (isTodo(fields) ? 'needs-action' : '');
}

/** `before` gives what the agenda model has no place for, such as a description. A repeat decides where it starts. */
export function fromAgenda(given: AgendaEntry, before: CalendarEntry, home: TimeZone): CalendarEntry {
  const repeat = anchorDate(given) === NO_DATE ? undefined : given.repeat;
  const entry = repeat && repeat.first !== NO_DATE ? movedToDate(given, repeat.first) : given;
  const { startTime, crossedOut } = entry;
  const minutesBefore = entry.alarmLead + anchorDate(entry) * MINUTES_PER_DAY + startTime - alarmOrigin(entry);
  const isDayNote = entry.type === AgendaType.appointment && has(entry, 'isDayNote');
  return {
    ...before,
    ...timesOf(entry),
    ...peopleFrom(entry.attendees, before),
    type: isDayNote ? 'reminder' : TYPES[entry.type],
    isFloating: true,
    summary: entry.text.replaceAll(PARAGRAPH, '\n'),
    location: entry.location,
    categories: entry.categories,
    rule: repeat && ruleOf(repeat, startTime),
    zone: undefined,
    exceptions: repeat?.exceptions.map((date) => timeAt(date, startTime)) ?? [],
    extraTimes: before.extraTimes.map((time) => timeAt(dateOf(time), startTime)),
    alarm: has(entry, 'hasAlarm') ? { ...before.alarm, minutesBefore, sound: entry.sound } : undefined,
    priority: isTodo(entry) ? entry.priority : before.priority,
    status: statusOf(entry, before.status),
    completed: has(entry, 'isCrossedOut') && crossedOut !== NO_DATE ? toUniversal(home, timeAt(crossedOut)) : undefined,
    privacy: PRIVACIES[entry.privacy] ?? 'public',
    agendaFields: {
      ...Object.fromEntries(KEPT_FIELDS.map((name) => [name, entry[name]])),
      isNextOnly: Number(repeat?.isNextOnly ?? false),
    },
  };
}
