// The columns of a table of calendar entries. Times in cells are what the phone's clock shows.
import { parseSpelledTime } from '../../formats/date-spelling.js';
import { InputError } from '../../formats/input-error.js';
import { formatDateTime, MICROSECONDS_PER_DAY, type SymbianTime } from '../../formats/symbian-time.js';
import { compareTimes, type TimeZone, toLocal, toUniversal } from '../../formats/time-zone.js';
import {
  anchorOf,
  BLANK_PERSON,
  type CalendarEntry,
  categoryNamed,
  ENTRY_TYPES,
  PRIVACIES,
  STATUSES,
} from '../../formats/vcalendar/entry.js';
import { EARLIEST_TIME, LATEST_TIME, type RepeatRule } from '../../formats/vcalendar/repeat-rule.js';
import { counted } from '../../formats/wording.js';
import { headingKey, unknownName } from '../tables/table.js';
import { extentOf, localOf, movedTo, ownTimeOf, ruleZoneOf } from './instances.js';
import { describeRepeat, parseRepeat } from './repeat-words.js';

export interface Column {
  /** Gets the entry with the earlier columns filled in. Never given an empty cell. */
  read(cell: string, entry: CalendarEntry, home: TimeZone): Partial<CalendarEntry>;
  show(entry: CalendarEntry, home: TimeZone): string;
  /** What `show` would give for an entry that the cell is true of, where `read` cannot tell that by itself. */
  tidy?(cell: string): string;
}

const LEADS = [
  ['week', 7 * 24 * 60],
  ['day', 24 * 60],
  ['hour', 60],
  ['minute', 1],
] as const;
const HIGHEST_PRIORITY_NUMBER = 255;

/** Without the seconds, or the time of day, if they are zero. */
export function showTime(time: SymbianTime): string {
  return formatDateTime(time)
    .replace(/:00$/, '')
    .replace(/ 00:00$/, '');
}

/** A bare date takes the time of day of `sameTimeAs`. */
export function readTime(cell: string, sameTimeAs = 0n): SymbianTime {
  const { time, precision } = parseSpelledTime(cell);
  if (time < EARLIEST_TIME || time > LATEST_TIME) throw new InputError("a phone's calendar runs from 1900 to 2100");
  return precision === 'day' ? time + (sameTimeAs % MICROSECONDS_PER_DAY) : time;
}

export function tidyTime(cell: string): string {
  return showTime(readTime(cell));
}

function items(cell: string): string[] {
  return cell.split(',').flatMap((item) => item.trim() || []);
}

function text(field: 'summary' | 'location' | 'description' | 'uid'): Column {
  return { read: (cell) => ({ [field]: cell }), show: (entry) => entry[field].normalize('NFC') };
}

function choice(field: 'type' | 'status' | 'privacy', names: readonly string[]): Column {
  const named = (name: string): string | undefined => names.find((each) => headingKey(each) === headingKey(name));
  return {
    read(cell) {
      if (named(cell)) return { [field]: named(cell) };
      throw unknownName(
        `entry ${field}`,
        cell,
        names.filter((name) => name !== '' && named(name) === name),
      );
    },
    show: (entry) => named(entry[field]) ?? '',
  };
}

function wholeNumber(cell: string, least: number, most: number): number {
  if (/^\d+$/.test(cell) && Number(cell) >= least && Number(cell) <= most) return Number(cell);
  throw new InputError(`"${cell}" is not a whole number from ${least} to ${most}`);
}

function dated(entry: CalendarEntry): SymbianTime {
  const anchor = anchorOf(entry);
  if (anchor === undefined) throw new InputError('that needs an entry with a "start", or a to-do that is "due"');
  return anchor;
}

function ruleOf({ rule }: CalendarEntry): RepeatRule {
  if (!rule) throw new InputError('that needs a "repeat" as well');
  return rule;
}

/** The time of the instance on that day, as the entry keeps it. */
function instanceOn(cell: string, entry: CalendarEntry, home: TimeZone): SymbianTime {
  return ownTimeOf(entry, readTime(cell, localOf(entry, dated(entry), home)), home);
}

function showOwnTime(entry: CalendarEntry, time: SymbianTime | undefined, home: TimeZone): string {
  return time === undefined ? '' : showTime(localOf(entry, time, home));
}

const dayOf = (time: string): string => time.split(' ')[0];
const tidyDays = (cell: string): string => items(cell).map(tidyTime).map(dayOf).sort().join(', ');

function days(field: 'exceptions' | 'extraTimes'): Column {
  return {
    read(cell, entry, home) {
      if (field === 'exceptions') ruleOf(entry);
      return { [field]: items(cell).map((item) => instanceOn(item, entry, home)) };
    },
    show: (entry, home) =>
      entry[field]
        .toSorted(compareTimes)
        .map((time) => dayOf(showOwnTime(entry, time, home)))
        .join(', '),
    tidy: tidyDays,
  };
}

/** A series whose days follow from its start moves as a whole. One that names its days takes only the time of day. */
function rescheduled(entry: CalendarEntry, start: SymbianTime, home: TimeZone): CalendarEntry {
  const { rule, exceptions, extraTimes } = entry;
  const [from, to] = [dated(entry), start].map((time) => localOf(entry, time, home));
  const movesWhole = !rule || !describeRepeat(rule, from).includes(' on ');
  const distance = movesWhole ? to - from : (to % MICROSECONDS_PER_DAY) - (from % MICROSECONDS_PER_DAY);
  const moved = (time: SymbianTime): SymbianTime => ownTimeOf(entry, localOf(entry, time, home) + distance, home);
  return {
    ...movedTo(entry, start),
    rule: rule && {
      ...rule,
      ...(movesWhole && { weekdays: [], monthDays: [] }),
      until: rule.until && moved(rule.until),
    },
    exceptions: exceptions.map(moved),
    extraTimes: extraTimes.map(moved),
  };
}

function readLead(cell: string): number {
  if (/^(?:on time|at the start|0)$/i.test(cell)) return 0;
  const [, count, unit, side] =
    /^(\d{1,5}) (week|day|hour|minute)s?(?: (before|after))?$/.exec(cell.toLowerCase()) ?? [];
  const length = LEADS.find(([name]) => name === unit)?.[1];
  if (length === undefined) throw new InputError(`"${cell}" is not like "15 minutes before" or "on time"`);
  return Number(count) * length * (side === 'after' ? -1 : 1);
}

function showLead(minutesBefore: number): string {
  if (minutesBefore === 0) return 'on time';
  const [unit, length] = LEADS.find(([, each]) => minutesBefore % each === 0)!;
  return `${counted(Math.abs(minutesBefore) / length, unit).replace(',', '')} ${minutesBefore < 0 ? 'after' : 'before'}`;
}

/** In the order in which they are read. */
export const COLUMNS: Readonly<Record<string, Column>> = {
  type: choice('type', ENTRY_TYPES),
  summary: text('summary'),
  start: {
    read(cell, entry, home) {
      const start = ownTimeOf(entry, readTime(cell), home);
      return entry.type === 'to-do' || entry.start === undefined ? { start } : rescheduled(entry, start, home);
    },
    show: (entry, home) => showOwnTime(entry, entry.start, home),
    tidy: tidyTime,
  },
  end: {
    read(cell, entry, home) {
      const end = ownTimeOf(entry, readTime(cell), home);
      if (entry.start !== undefined && end < entry.start) throw new InputError('the entry would end before it starts');
      return { end };
    },
    show: (entry, home) => showOwnTime(entry, entry.end, home),
    tidy: tidyTime,
  },
  location: text('location'),
  description: text('description'),
  repeat: {
    read(cell, entry) {
      dated(entry);
      return { rule: { ...parseRepeat(cell), count: entry.rule?.count, until: entry.rule?.until } };
    },
    show: (entry) => (entry.rule ? describeRepeat(entry.rule, toLocal(ruleZoneOf(entry), dated(entry))) : ''),
    tidy: (cell) => describeRepeat(parseRepeat(cell)),
  },
  until: {
    read(cell, entry, home) {
      const until = instanceOn(cell, entry, home);
      if (until < dated(entry)) throw new InputError('the entry would stop repeating before it starts');
      return { rule: { ...ruleOf(entry), count: undefined, until } };
    },
    show: (entry, home) => dayOf(showOwnTime(entry, entry.rule?.until ?? extentOf(entry)?.last, home)),
    tidy: tidyDays,
  },
  count: {
    read: (cell, entry) => ({ rule: { ...ruleOf(entry), until: undefined, count: wholeNumber(cell, 1, 99_999) } }),
    show: (entry) => String(extentOf(entry)?.count ?? ''),
    tidy: (cell) => String(wholeNumber(cell, 1, 99_999)),
  },
  except: days('exceptions'),
  'also on': days('extraTimes'),
  alarm: {
    read(cell, entry) {
      dated(entry);
      return { alarm: { sound: '', ...entry.alarm, minutesBefore: readLead(cell) } };
    },
    show: ({ alarm }) => (alarm ? showLead(alarm.minutesBefore) : ''),
    tidy: (cell) => showLead(readLead(cell)),
  },
  priority: {
    read: (cell) => ({ priority: wholeNumber(cell, 0, HIGHEST_PRIORITY_NUMBER) }),
    show: ({ priority }) => String(priority || ''),
  },
  status: choice('status', STATUSES),
  completed: {
    read(cell, { type }, home) {
      if (type !== 'to-do') throw new InputError('only a to-do can be completed');
      return { completed: toUniversal(home, readTime(cell)), status: 'completed' };
    },
    show: ({ completed }, home) => (completed === undefined ? '' : dayOf(showTime(toLocal(home, completed)))),
    tidy: tidyDays,
  },
  privacy: choice('privacy', PRIVACIES),
  categories: {
    read: (cell) => ({ categories: items(cell).map(categoryNamed) }),
    show: ({ categories }) => categories.join(', '),
  },
  organizer: {
    read: (address) => ({ organizer: { ...BLANK_PERSON, address } }),
    show: ({ organizer }) => organizer?.address ?? '',
  },
  attendees: {
    read: (cell) => ({ attendees: items(cell).map((address) => ({ ...BLANK_PERSON, address })) }),
    show: ({ attendees }) => attendees.map(({ address }) => address).join(', '),
  },
  uid: text('uid'),
};

export const CALENDAR_COLUMNS: readonly string[] = Object.keys(COLUMNS);

export function columnNamed(heading: string): Column {
  const key = headingKey(heading) === 'due' ? 'end' : headingKey(heading);
  const name = CALENDAR_COLUMNS.find((known) => headingKey(known) === key);
  if (name === undefined) throw unknownName('calendar column', heading, [...CALENDAR_COLUMNS, 'due']);
  return COLUMNS[name];
}
