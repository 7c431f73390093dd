// Time zones as calendar files give them: TZ and DAYLIGHT in vCalendar 1.0, TZID and VTIMEZONE in iCalendar.
import { InputError } from '../input-error.js';
import { MICROSECONDS_PER_DAY, MICROSECONDS_PER_MINUTE, type SymbianTime, toCalendar } from '../symbian-time.js';
import { findTimeZone } from '../time-zone-table.js';
import {
  type Changeover,
  fixedZone,
  minutes,
  SUMMER_MINUTES,
  summerOf,
  type TimeZone,
  weekdayOfMonthAt,
} from '../time-zone.js';
import { type Component, formatStamp, parseStamp } from './components.js';
import { parseRule } from './rule-text.js';

function parseOffset(text: string): number {
  const [, sign, hours, rest = '0'] = /^([+-]?)(\d\d?):?(\d\d)?(?:\d\d)?$/.exec(text) ?? [];
  if (hours === undefined) throw new InputError(`"${text}" is not an offset such as +02 or -0500`);
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(rest));
}

function formatOffset(offset: number): string {
  const [hours, rest] = [Math.floor(Math.abs(offset) / 60), Math.abs(offset) % 60];
  return `${offset < 0 ? '-' : '+'}${String(hours).padStart(2, '0')}${rest ? `:${rest}` : ''}`;
}

function changeoverAt(standardTime: SymbianTime): Changeover {
  const sinceMidnight = Number((standardTime % MICROSECONDS_PER_DAY) / MICROSECONDS_PER_MINUTE);
  return { ...weekdayOfMonthAt(standardTime), month: toCalendar(standardTime).month, minutes: sinceMidnight };
}

/** The zone that TZ and DAYLIGHT describe. Each summer is taken to recur on the same weekdays until the next. */
export function calendarZone(calendar: Component): TimeZone | undefined {
  const offsetMinutes = calendar.read('TZ', parseOffset);
  if (offsetMinutes === undefined) return undefined;
  const summers = calendar.readAll('DAYLIGHT', (text) => {
    const [flag, , ...ends] = text.split(';');
    if (flag.toUpperCase() !== 'TRUE' || !ends[0] || !ends[1]) return [];
    const [start, end] = ends.slice(0, 2).map((each, isEnd) => {
      const { time, isUniversal } = parseStamp(each);
      return time + minutes(isUniversal ? offsetMinutes : -isEnd * SUMMER_MINUTES);
    });
    return [{ fromYear: toCalendar(start).year, start: changeoverAt(start), end: changeoverAt(end) }];
  });
  const latestFirst = summers.flat().sort((one, other) => other.fromYear - one.fromYear);
  const earliest = latestFirst.splice(-1).map((summer) => ({ ...summer, fromYear: 0 }));
  return { name: '', offsetMinutes, summers: [...latestFirst, ...earliest] };
}

/** The values of TZ, then of DAYLIGHT if the zone has a summer in that year. */
export function formatZone(zone: TimeZone, year: number): { standard: string; daylight?: string } {
  const standard = formatOffset(zone.offsetMinutes);
  const [start, end] = summerOf(zone, year) ?? [];
  if (start === undefined || end === undefined) return { standard };
  const ends = [start, end > start ? end : summerOf(zone, year + 1)![1]].map((time) => formatStamp(time, true));
  return { standard, daylight: ['TRUE', formatOffset(zone.offsetMinutes + SUMMER_MINUTES), ...ends, '', ''].join(';') };
}

/** From the phone's table, or else from the latest rules of the file's own VTIMEZONE. */
export function namedZone(calendar: Component, name: string): TimeZone {
  const known = findTimeZone(name);
  if (known) return known;
  const parts = calendar.children.find((child) => child.name === 'VTIMEZONE' && child.text('TZID') === name)?.children;
  const [standard, daylight] = ['STANDARD', 'DAYLIGHT'].map((kind) =>
    parts
      ?.filter((part) => part.name === kind)
      .sort((one, other) => (one.text('DTSTART') < other.text('DTSTART') ? 1 : -1))
      .at(0),
  );
  const offsetMinutes = standard?.read('TZOFFSETTO', parseOffset);
  if (offsetMinutes === undefined) throw new InputError(`the time zone "${name}" is unknown, and has no VTIMEZONE`);
  const [start, end] = [yearlyChangeover(daylight, 0), yearlyChangeover(standard, SUMMER_MINUTES)];
  return start && end ? { name, offsetMinutes, summers: [{ fromYear: 0, start, end }] } : fixedZone(offsetMinutes);
}

function yearlyChangeover(part: Component | undefined, minutesAhead: number): Changeover | undefined {
  const first = part?.read('DTSTART', parseStamp)?.time;
  if (first === undefined) return undefined;
  const rule = part?.read('RRULE', (text) => parseRule(text, first, (until) => parseStamp(until).time));
  const [weekday] = rule?.weekdaysOfMonth ?? [];
  if (!weekday || rule?.month === undefined || rule.until !== undefined) return undefined;
  return { ...weekday, month: rule.month, minutes: changeoverAt(first).minutes - minutesAhead };
}
