// Symbian's time: microseconds since the start of year 0, and the calendar that goes with it.
// Every fourth year is a leap year up to 1600, and the Gregorian rule holds from then on, with no days skipped.

/** What a `TTime` holds. */
export type SymbianTime = bigint;

/** Months and days count from 1, as people write them. A `TDateTime` counts both from 0. */
export interface CalendarDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

export interface CalendarTime extends CalendarDate {
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly microsecond: number;
}

export const MICROSECONDS_PER_SECOND = 1_000_000n;
export const MICROSECONDS_PER_MINUTE = 60n * MICROSECONDS_PER_SECOND;
export const MICROSECONDS_PER_HOUR = 60n * MICROSECONDS_PER_MINUTE;
export const MICROSECONDS_PER_DAY = 24n * MICROSECONDS_PER_HOUR;

/** `Time::NullTTime()`. */
export const NULL_TIME: SymbianTime = -(2n ** 63n);
/** The start of 1970. */
export const UNIX_EPOCH: SymbianTime = 719_540n * MICROSECONDS_PER_DAY;

const FIRST_GREGORIAN_YEAR = 1600;
const DAYS_IN_MONTH = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const MEAN_DAYS_IN_YEAR = 365.25;

export function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year <= FIRST_GREGORIAN_YEAR || year % 100 !== 0 || year % 400 === 0);
}

export function daysInMonth(year: number, month: number): number {
  return month === 2 && isLeapYear(year) ? 29 : DAYS_IN_MONTH[month - 1];
}

/** Whether the date exists and the time of day, if any, is within range. */
export function isValidCalendarTime(time: CalendarDate & Partial<CalendarTime>): boolean {
  const { year, month, day, hour = 0, minute = 0, second = 0, microsecond = 0 } = time;
  const within = (value: number, first: number, last: number): boolean => value >= first && value <= last;
  return (
    within(month, 1, 12) &&
    within(day, 1, daysInMonth(year, month)) &&
    within(hour, 0, 23) &&
    within(minute, 0, 59) &&
    within(second, 0, 59) &&
    within(microsecond, 0, 999_999)
  );
}

export function fromCalendar(time: CalendarDate & Partial<CalendarTime>): SymbianTime {
  const { year, month, day, hour = 0, minute = 0, second = 0, microsecond = 0 } = time;
  let days = daysBeforeYear(year) + day - 1;
  for (let earlier = 1; earlier < month; earlier++) days += daysInMonth(year, earlier);
  const seconds = ((days * 24 + hour) * 60 + minute) * 60 + second;
  return BigInt(seconds) * MICROSECONDS_PER_SECOND + BigInt(microsecond);
}

export function toCalendar(time: SymbianTime): CalendarTime {
  const days = dayNumber(time);
  let year = Math.floor(days / MEAN_DAYS_IN_YEAR);
  while (daysBeforeYear(year) > days) year--;
  while (daysBeforeYear(year + 1) <= days) year++;
  let month = 1;
  let day = days - daysBeforeYear(year) + 1;
  while (day > daysInMonth(year, month)) day -= daysInMonth(year, month++);
  const sinceMidnight = Number(time - BigInt(days) * MICROSECONDS_PER_DAY);
  const seconds = Math.floor(sinceMidnight / 1_000_000);
  const [hour, minute, second] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return { year, month, day, hour, minute, second, microsecond: sinceMidnight % 1_000_000 };
}

/** Whole days since the start of year 0, rounded down. */
export function dayNumber(time: SymbianTime): number {
  return Number(time / MICROSECONDS_PER_DAY) - (time % MICROSECONDS_PER_DAY < 0n ? 1 : 0);
}

/** 0 for Monday to 6 for Sunday, as `TDay`. */
export function dayOfWeek(time: SymbianTime): number {
  return ((dayNumber(time) % 7) + 7) % 7;
}

/** As `2007-06-15`. */
export function formatDate(time: SymbianTime): string {
  const { year, month, day } = toCalendar(time);
  return `${year < 0 ? '-' : ''}${padded(Math.abs(year), 4)}-${padded(month)}-${padded(day)}`;
}

/** As `2007-06-15 09:30:00`. */
export function formatDateTime(time: SymbianTime): string {
  const { hour, minute, second } = toCalendar(time);
  return `${formatDate(time)} ${padded(hour)}:${padded(minute)}:${padded(second)}`;
}

function padded(value: number, digits = 2): string {
  return String(value).padStart(digits, '0');
}

function daysBeforeYear(year: number): number {
  const gregorianYears = Math.max(0, year - 1 - FIRST_GREGORIAN_YEAR);
  const skippedLeapDays = Math.floor(gregorianYears / 100) - Math.floor(gregorianYears / 400);
  return 365 * year + Math.ceil(year / 4) - skippedLeapDays;
}
