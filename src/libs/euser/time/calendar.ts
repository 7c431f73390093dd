// Arithmetic in months, and the numbering of days and weeks within a year.
import {
  dayNumber,
  dayOfWeek,
  daysInMonth,
  fromCalendar,
  MICROSECONDS_PER_DAY,
  type SymbianTime,
  toCalendar,
} from '../../../formats/symbian-time.js';

export const EFirstFourDayWeek = 1;
/** By `TFirstWeekRule`: how many days of the first week may lie in the year before. */
const DAYS_BEFORE_YEAR = [6, 3, 0];
/** Any first of January, for a year that starts on the usual day. */
export const NEW_YEAR = 0n;

/** A day that the new month lacks becomes its last. */
export function addMonths(time: SymbianTime, months: number): SymbianTime {
  const date = toCalendar(time);
  const total = date.year * 12 + date.month - 1 + months;
  const year = Math.floor(total / 12);
  const month = total - year * 12 + 1;
  return fromCalendar({ ...date, year, month, day: Math.min(date.day, daysInMonth(year, month)) });
}

/** Whole months; the last day of a short month counts as a later day of a longer one. */
export function monthsBetween(time: SymbianTime, earlier: SymbianTime): number {
  if (time < earlier) return -monthsBetween(earlier, time) | 0;
  const [to, from] = [toCalendar(time), toCalendar(earlier)];
  const months = (to.year - from.year) * 12 + to.month - from.month;
  return addMonths(earlier, months) > time ? months - 1 : months;
}

/** The day on which a year begins, if years begin on the month and day of `start`. */
function firstDayOf(year: number, start: SymbianTime): number {
  return dayNumber(addMonths(start, (year - toCalendar(start).year) * 12));
}

/** From 1. */
export function dayOfYear(time: SymbianTime, start = NEW_YEAR): number {
  const { year } = toCalendar(time);
  const day = dayNumber(time);
  return day - firstDayOf(firstDayOf(year, start) <= day ? year : year - 1, start) + 1;
}

/** From 1. `firstWeekday` is a `TDay`. */
export function weekOfYear(
  time: SymbianTime,
  firstWeekday: number,
  rule = EFirstFourDayWeek,
  start = NEW_YEAR,
): number {
  if (DAYS_BEFORE_YEAR[rule] === undefined) return -1;
  // One day of each week decides which year the whole week belongs to.
  const intoWeek = (dayOfWeek(time) - firstWeekday + 7) % 7;
  const decidingDay = time + BigInt(DAYS_BEFORE_YEAR[rule] - intoWeek) * MICROSECONDS_PER_DAY;
  return Math.ceil(dayOfYear(decidingDay, start) / 7);
}
