// Reads dates and times as people and spreadsheets spell them, and refuses those that could mean two days.
import { InputError } from './input-error.js';
import {
  type CalendarDate,
  fromCalendar,
  isValidCalendarTime,
  MICROSECONDS_PER_MINUTE,
  type SymbianTime,
} from './symbian-time.js';

export type DateOrder = 'day first' | 'month first';

export interface SpelledTime {
  readonly time: SymbianTime;
  /** The smallest unit that was written. */
  readonly precision: 'day' | 'minute' | 'second';
}

/** Apple's year for a birthday that has none. It is a leap year, so every day fits. */
export const UNKNOWN_YEAR = 1604;

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
const ZONE = String.raw` ?(z|(?:utc|gmt)?[+-]\d\d(?::?\d\d)?|utc|gmt)?$`;
const CLOCK = new RegExp(
  String.raw`(?:t|,? (?:at )?)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(?:([ap])\.?m\.?)?${ZONE}`,
);
const COMPACT_CLOCK = new RegExp(String.raw`(?<=^\d{8})t(\d\d)(\d\d)(\d\d)?()()${ZONE}`);
const YEAR_FIRST = /^(\d{4})(?:[-/.年] ?(\d\d?)[-/.月] ?(\d\d?)[.日]?|(\d\d)(\d\d))$/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/;
const NO_YEAR = /^--(\d\d)-?(\d\d)$/;

/** `order` settles dates such as 01/02/2007. Without it they are refused. */
export function parseSpelledTime(spelling: string, order?: DateOrder): SpelledTime {
  const { date, clock } = splitClock(spelling);
  const [, hour = '0', minute = '0', second, fraction = '', half, zone = ''] = clock ?? [];
  const fields = {
    ...parseDay(date, spelling, order),
    hour: half && Number(hour) <= 12 ? (Number(hour) % 12) + (half === 'p' ? 12 : 0) : Number(hour),
    minute: Number(minute),
    second: Number(second ?? 0),
    microsecond: Number(fraction.padEnd(6, '0').slice(0, 6)),
  };
  if (!isValidCalendarTime(fields)) throw new InputError(`there is no such date or time as "${spelling}"`);
  const precision = !clock ? 'day' : second === undefined ? 'minute' : 'second';
  return { time: fromCalendar(fields) - zoneOffset(zone), precision };
}

/** The day that was written, whatever time of day or zone follows it. */
export function parseSpelledDate(spelling: string, order?: DateOrder): SymbianTime {
  const day = parseDay(splitClock(spelling).date, spelling, order);
  if (!isValidCalendarTime(day)) throw new InputError(`there is no such date as "${spelling}"`);
  return fromCalendar(day);
}

/** The order that the dates of one file show between them: 25/12/2007 settles 01/02/2007. */
export function dateOrderOf(spellings: Iterable<string>): DateOrder | undefined {
  const shown = new Set<DateOrder>();
  for (const spelling of spellings) {
    const [, first, , second] = YEAR_LAST.exec(splitClock(spelling).date) ?? [];
    if (Number(first) > 12) shown.add('day first');
    if (Number(second) > 12) shown.add('month first');
  }
  return shown.size === 1 ? [...shown][0] : undefined;
}

function splitClock(spelling: string): { date: string; clock: RegExpExecArray | null } {
  const text = spelling.normalize('NFKC').trim().toLowerCase().replace(/\s+/g, ' ').replace(WEEKDAY, '');
  const clock = CLOCK.exec(text) ?? COMPACT_CLOCK.exec(text);
  return { date: text.slice(0, clock?.index), clock };
}

function parseDay(text: string, spelling: string, order: DateOrder | undefined): CalendarDate {
  let parts = YEAR_FIRST.exec(text);
  if (parts) return { year: Number(parts[1]), month: Number(parts[2] ?? parts[4]), day: Number(parts[3] ?? parts[5]) };
  if ((parts = NO_YEAR.exec(text))) return { year: UNKNOWN_YEAR, month: Number(parts[1]), day: Number(parts[2]) };
  if ((parts = YEAR_LAST.exec(text))) return parseNumericDay(parts, spelling, order);

  const words = text.replace(/(?<=\d)(?:st|nd|rd|th)\b|\bof\b/g, '').match(/[a-z]+|\d+/g) ?? [];
  const month = MONTHS.findIndex((name) => words.some((word) => word.length >= 3 && name.startsWith(word))) + 1;
  const numbers = words.filter((word) => /^\d/.test(word));
  if (month === 0 || words.length !== 3 || numbers.length !== 2) {
    throw new InputError(`"${spelling}" is not a date. Write it as 2007-06-15, or as 2007-06-15 09:30 with a time.`);
  }
  const [day, year] = numbers[0].length === 4 ? numbers.reverse() : numbers;
  return { year: fullYear(year, spelling), month, day: Number(day) };
}

function parseNumericDay(parts: string[], spelling: string, order: DateOrder | undefined): CalendarDate {
  const [first, second, year] = [Number(parts[1]), Number(parts[3]), fullYear(parts[4], spelling)];
  // No country that writes dates with dots puts the month first.
  const settled = first > 12 ? 'day first' : second > 12 ? 'month first' : (order ?? (parts[2] === '.' && 'day first'));
  if (!settled && first !== second && first > 0 && second > 0) {
    const named = (day: number, month: number): string => `${day} ${MONTHS[month - 1].replace(/./, capital)}`;
    throw new InputError(
      `"${spelling}" is ambiguous: it could be ${named(first, second)} or ${named(second, first)}. ` +
        'Write it as year-month-day, such as 2007-06-15.',
    );
  }
  return settled === 'month first' ? { year, month: first, day: second } : { year, month: second, day: first };
}

function capital(letter: string): string {
  return letter.toUpperCase();
}

function fullYear(digits: string, spelling: string): number {
  if (digits.length === 4) return Number(digits);
  throw new InputError(`"${spelling}" is ambiguous: its year has no century. Write it as, for example, 2007-06-15.`);
}

function zoneOffset(zone: string): SymbianTime {
  const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d):?(\d\d)?/.exec(zone) ?? [];
  return BigInt((sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes))) * MICROSECONDS_PER_MINUTE;
}
