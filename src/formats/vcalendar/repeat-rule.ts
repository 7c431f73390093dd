// The repeat rules that a phone can hold, and the times that they give. Every time here is one that a clock shows.
import {
  dayNumber,
  dayOfWeek,
  daysInMonth,
  fromCalendar,
  MICROSECONDS_PER_DAY,
  type SymbianTime,
  toCalendar,
} from '../symbian-time.js';
import { dayOfMonthFor, type WeekdayOfMonth } from '../time-zone.js';

export const FREQUENCIES = ['daily', 'weekly', 'monthly', 'yearly'] as const;
export type Frequency = (typeof FREQUENCIES)[number];

/** The limits of a phone's calendar. */
export const EARLIEST_TIME = fromCalendar({ year: 1900, month: 1, day: 1 });
export const LATEST_TIME = fromCalendar({ year: 2100, month: 12, day: 31 });
export const LONGEST_INTERVAL = 255;
/** A day of the month that a month lacks stands for its last, so this is the last of every month. */
export const LAST_DAY = 31;

/** Where it names no days, it repeats on the day of its start. */
export interface RepeatRule {
  readonly frequency: Frequency;
  readonly interval: number;
  /** For a weekly rule. 0 is Monday. */
  readonly weekdays?: readonly number[];
  readonly weekStart?: number;
  /** For a monthly rule, from 1. */
  readonly monthDays?: readonly number[];
  /** For a monthly rule; a yearly one may have one, with its `month`. */
  readonly weekdaysOfMonth?: readonly WeekdayOfMonth[];
  readonly month?: number;
  /** Exceptions count too. */
  readonly count?: number;
  /** The last time that an instance may have. */
  readonly until?: SymbianTime;
}

/** The rule's times in order, from `from` on. `start` is one of them only if it fits the rule. */
export function* timesOf(rule: RepeatRule, start: SymbianTime, from = start): Generator<SymbianTime> {
  const last = rule.until !== undefined && rule.until < LATEST_TIME ? rule.until : LATEST_TIME;
  const timeOfDay = start % MICROSECONDS_PER_DAY;
  const periods = periodsOf(rule, start);
  let left = rule.count ?? Infinity;
  // A count must be taken from the start. Without one, the periods before `from` are of no interest.
  const skipped = rule.count === undefined && from > start ? Math.floor(periods.indexAt(from) / rule.interval) : 0;
  for (let index = skipped * rule.interval; ; index += rule.interval) {
    for (const day of [...new Set(periods.daysIn(index))].sort((one, other) => one - other)) {
      const time = BigInt(day) * MICROSECONDS_PER_DAY + timeOfDay;
      if (time < start) continue;
      if (time > last || left-- <= 0) return;
      if (time >= from) yield time;
    }
  }
}

/** Days, weeks, months or years, numbered from the one that holds the start. */
interface Periods {
  indexAt(time: SymbianTime): number;
  /** As day numbers. Never none. */
  daysIn(index: number): number[];
}

function periodsOf(rule: RepeatRule, start: SymbianTime): Periods {
  const firstDay = dayNumber(start);
  if (rule.frequency === 'daily') {
    return { indexAt: (time) => dayNumber(time) - firstDay, daysIn: (index) => [firstDay + index] };
  }
  if (rule.frequency === 'weekly') {
    const placeInWeek = (weekday: number): number => (weekday - (rule.weekStart ?? 0) + 7) % 7;
    const firstOfWeek = firstDay - placeInWeek(dayOfWeek(start));
    const weekdays = rule.weekdays?.length ? rule.weekdays : [dayOfWeek(start)];
    return {
      indexAt: (time) => Math.floor((dayNumber(time) - firstOfWeek) / 7),
      daysIn: (index) => weekdays.map((weekday) => firstOfWeek + index * 7 + placeInWeek(weekday)),
    };
  }
  const first = toCalendar(start);
  const daysOf = (year: number, month: number): number[] => {
    const days = rule.weekdaysOfMonth?.length
      ? rule.weekdaysOfMonth.map((weekday) => dayOfMonthFor(year, month, weekday))
      : (rule.monthDays?.length ? rule.monthDays : [first.day]).map((day) => Math.min(day, daysInMonth(year, month)));
    return days.map((day) => dayNumber(fromCalendar({ year, month, day })));
  };
  if (rule.frequency === 'yearly') {
    return {
      indexAt: (time) => toCalendar(time).year - first.year,
      daysIn: (index) => daysOf(first.year + index, rule.month ?? first.month),
    };
  }
  return {
    indexAt: (time) => (toCalendar(time).year - first.year) * 12 + toCalendar(time).month - first.month,
    daysIn(index) {
      const months = first.month - 1 + index;
      return daysOf(first.year + Math.floor(months / 12), (months % 12) + 1);
    },
  };
}

/** The same rule with its days spelled out, in order. */
export function withDays(rule: RepeatRule, start: SymbianTime): RepeatRule {
  const ascending = (days: readonly number[] | undefined, usual: number): number[] =>
    [...new Set(days?.length ? days : [usual])].sort((one, other) => one - other);
  if (rule.frequency === 'weekly') return { ...rule, weekdays: ascending(rule.weekdays, dayOfWeek(start)) };
  if (rule.weekdaysOfMonth?.length) {
    const order = ({ week, weekday }: WeekdayOfMonth): number => (week < 0 ? 5 : week) * 7 + weekday;
    const weekdaysOfMonth = rule.weekdaysOfMonth.toSorted((one, other) => order(one) - order(other));
    const month = rule.frequency === 'yearly' ? (rule.month ?? toCalendar(start).month) : undefined;
    return { ...rule, weekdaysOfMonth, month };
  }
  return rule.frequency === 'monthly' ? { ...rule, monthDays: ascending(rule.monthDays, toCalendar(start).day) } : rule;
}
