// The directives of strftime, in the C locale.
import { isLeapYear } from '../../formats/symbian-time.js';
import { abbreviated, DAY_NAMES, MONTH_NAMES } from '../euser/time/locale.js';
import type { BrokenTime } from './time.js';

const SHORTHANDS: Partial<Record<string, string>> = {
  c: '%a %b %e %H:%M:%S %Y',
  D: '%m/%d/%y',
  F: '%Y-%m-%d',
  h: '%b',
  r: '%I:%M:%S %p',
  R: '%H:%M',
  T: '%H:%M:%S',
  x: '%m/%d/%y',
  X: '%H:%M:%S',
};

const two = (value: number, filler = '0'): string => String(value).padStart(2, filler);

function directives({
  second,
  minute,
  hour,
  day,
  month,
  year,
  weekday,
  dayOfYear,
}: BrokenTime): Record<string, string> {
  const [fullYear, fromMonday, clockHour] = [year + 1900, (weekday + 6) % 7, hour % 12 || 12];
  const [dayName, monthName] = [DAY_NAMES[fromMonday] ?? '?', MONTH_NAMES[month] ?? '?'];
  const daysIn = (which: number): number => (isLeapYear(which) ? 366 : 365);
  // An ISO week belongs to the year of its Thursday.
  const thursday = dayOfYear - fromMonday + 3;
  const weekYear = fullYear + (thursday < 0 ? -1 : Number(thursday >= daysIn(fullYear)));
  const thursdayInYear = thursday < 0 ? thursday + daysIn(weekYear) : thursday % daysIn(fullYear);
  return {
    a: abbreviated(dayName),
    A: dayName,
    b: abbreviated(monthName),
    B: monthName,
    C: two(Math.floor(fullYear / 100)),
    d: two(day),
    e: two(day, ' '),
    g: two(weekYear % 100),
    G: String(weekYear),
    H: two(hour),
    I: two(clockHour),
    j: String(dayOfYear + 1).padStart(3, '0'),
    k: two(hour, ' '),
    l: two(clockHour, ' '),
    m: two(month + 1),
    M: two(minute),
    n: '\n',
    p: hour < 12 ? 'AM' : 'PM',
    P: hour < 12 ? 'am' : 'pm',
    S: two(second),
    t: '\t',
    u: String(fromMonday + 1),
    U: two(Math.floor((dayOfYear + 7 - weekday) / 7)),
    V: two(Math.floor(thursdayInYear / 7) + 1),
    w: String(weekday),
    W: two(Math.floor((dayOfYear + 7 - fromMonday) / 7)),
    y: two(fullYear % 100),
    Y: String(fullYear),
    '%': '%',
  };
}

/** An unknown directive gives nothing, as does the time zone. */
export function formatBrokenTime(format: string, time: BrokenTime, seconds: number): string {
  const texts: Partial<Record<string, string>> = { ...directives(time), s: String(seconds) };
  const expand = (text: string): string =>
    text.replace(/%([^]?)/g, (_, letter: string) => texts[letter] ?? expand(SHORTHANDS[letter] ?? ''));
  return expand(format);
}
