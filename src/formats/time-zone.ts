// A time zone as rules, and the conversion between its clocks and universal time.
import {
  dayOfWeek,
  daysInMonth,
  fromCalendar,
  MICROSECONDS_PER_MINUTE,
  type SymbianTime,
  toCalendar,
} from './symbian-time.js';

export const LAST_WEEK = -1;

/** The second Sunday of a month is `{ week: 2, weekday: 6 }`. */
export interface WeekdayOfMonth {
  /** From 1 to 4, or `LAST_WEEK`. */
  readonly week: number;
  /** 0 for Monday. */
  readonly weekday: number;
}

export interface Changeover extends WeekdayOfMonth {
  readonly month: number;
  /** After midnight, in standard time. */
  readonly minutes: number;
}

/** When the clocks are an hour ahead. South of the equator, the end comes first in the year. */
export interface Summer {
  readonly fromYear: number;
  readonly start: Changeover;
  readonly end: Changeover;
}

export interface TimeZone {
  readonly name: string;
  /** Of standard time, east of Greenwich. */
  readonly offsetMinutes: number;
  /** Latest first. */
  readonly summers: readonly Summer[];
}

export const SUMMER_MINUTES = 60;

export function fixedZone(offsetMinutes: number): TimeZone {
  return { name: '', offsetMinutes, summers: [] };
}

export const UTC = fixedZone(0);

export function minutes(count: number): bigint {
  return BigInt(count) * MICROSECONDS_PER_MINUTE;
}

export function dayOfMonthFor(year: number, month: number, { week, weekday }: WeekdayOfMonth): number {
  const first = 1 + ((weekday - dayOfWeek(fromCalendar({ year, month, day: 1 })) + 7) % 7);
  return first + 7 * (week === LAST_WEEK ? Math.floor((daysInMonth(year, month) - first) / 7) : week - 1);
}

/** A day that is both the fourth and the last of its kind counts as the last. */
export function weekdayOfMonthAt(time: SymbianTime): WeekdayOfMonth {
  const { year, month, day } = toCalendar(time);
  return { week: day + 7 > daysInMonth(year, month) ? LAST_WEEK : Math.ceil(day / 7), weekday: dayOfWeek(time) };
}

/** The universal times at which summer time starts and ends in that year, if it has any. */
export function summerOf(zone: TimeZone, year: number): [start: SymbianTime, end: SymbianTime] | undefined {
  const summer = zone.summers.find(({ fromYear }) => fromYear <= year);
  const timeOf = (change: Changeover): SymbianTime =>
    fromCalendar({ year, month: change.month, day: dayOfMonthFor(year, change.month, change) }) +
    minutes(change.minutes - zone.offsetMinutes);
  return summer && [timeOf(summer.start), timeOf(summer.end)];
}

export function isSummer(zone: TimeZone, universal: SymbianTime): boolean {
  const summer = zone.summers.length > 0 && summerOf(zone, toCalendar(universal).year);
  if (!summer) return false;
  const [start, end] = summer;
  return start < end ? universal >= start && universal < end : universal >= start || universal < end;
}

export function offsetMinutesAt(zone: TimeZone, universal: SymbianTime): number {
  return zone.offsetMinutes + (isSummer(zone, universal) ? SUMMER_MINUTES : 0);
}

export function toLocal(zone: TimeZone, universal: SymbianTime): SymbianTime {
  return universal + minutes(offsetMinutesAt(zone, universal));
}

/** A time that the clocks show twice is the first of the two, and one that they skip is taken as standard time. */
export function toUniversal(zone: TimeZone, local: SymbianTime): SymbianTime {
  const asStandard = local - minutes(zone.offsetMinutes);
  const asSummer = asStandard - minutes(SUMMER_MINUTES);
  return isSummer(zone, asSummer) ? asSummer : asStandard;
}

export function nextChangeover(zone: TimeZone, after: SymbianTime): SymbianTime | undefined {
  const { year } = toCalendar(after);
  const times = [year, year + 1].flatMap((each) => summerOf(zone, each) ?? []);
  return times.filter((time) => time > after).sort(compareTimes)[0];
}

export function compareTimes(one: SymbianTime, other: SymbianTime): number {
  return Number(one - other);
}
