// The agenda model's six kinds of repeat, to and from the calendar's rules.
import { LAST_WEEK, type WeekdayOfMonth } from '../../../formats/time-zone.js';
import { type RepeatRule, timesOf } from '../../../formats/vcalendar/repeat-rule.js';
import { dateOf, LAST_DATE, NO_DATE, timeAt } from './dates.js';

/** `CAgnRptDef::TType`. */
export const RepeatType = {
  daily: 1,
  weekly: 2,
  monthlyByDates: 3,
  monthlyByDays: 4,
  yearly: 5,
  yearlyByDay: 6,
} as const;
export const DAYS_PER_WEEK = 7;
/** Weeks of a month count from 0, and this one stands for the last. */
const ELast = 4;

export interface Pattern {
  readonly type: number;
  readonly first: number;
  readonly last: number;
  readonly interval: number;
  readonly isForever: boolean;
  /** Lists show only its first instance from today on. */
  readonly isNextOnly: boolean;
  /** Weekdays, days of the month from 0, or weeks of the month times seven plus weekdays. */
  readonly days: readonly number[];
  readonly weekStart: number;
}

export interface Repeat extends Pattern {
  readonly exceptions: readonly number[];
}

export function weekdayOfMonthFor(day: number): WeekdayOfMonth {
  const week = Math.floor(day / DAYS_PER_WEEK);
  return { week: week >= ELast ? LAST_WEEK : week + 1, weekday: day % DAYS_PER_WEEK };
}

function periodOf({ type, days, weekStart }: Pattern): Omit<RepeatRule, 'interval'> {
  switch (type) {
    case RepeatType.weekly:
      return { frequency: 'weekly', weekdays: days, weekStart };
    case RepeatType.monthlyByDates:
      return { frequency: 'monthly', monthDays: days.map((day) => day + 1) };
    case RepeatType.monthlyByDays:
      return { frequency: 'monthly', weekdaysOfMonth: days.map(weekdayOfMonthFor) };
    case RepeatType.yearlyByDay:
      return { frequency: 'yearly', weekdaysOfMonth: days.map(weekdayOfMonthFor) };
    default:
      return { frequency: type === RepeatType.yearly ? 'yearly' : 'daily' };
  }
}

/** For an entry whose instances are at that minute of their days. */
export function ruleOf(pattern: Pattern, minute: number = 0): RepeatRule {
  const { last, isForever } = pattern;
  const until = isForever || last > LAST_DATE ? undefined : timeAt(last, minute);
  return { ...periodOf(pattern), interval: Math.max(pattern.interval, 1), until };
}

export function kindOf(rule: RepeatRule): Pick<Pattern, 'type' | 'days'> {
  const { frequency, weekdays = [], monthDays = [], weekdaysOfMonth = [] } = rule;
  if (frequency === 'daily') return { type: RepeatType.daily, days: [] };
  if (frequency === 'weekly') return { type: RepeatType.weekly, days: weekdays };
  const days = weekdaysOfMonth.map(
    ({ week, weekday }) => (week === LAST_WEEK ? ELast : week - 1) * DAYS_PER_WEEK + weekday,
  );
  if (frequency === 'yearly') return { type: days.length > 0 ? RepeatType.yearlyByDay : RepeatType.yearly, days };
  if (days.length > 0) return { type: RepeatType.monthlyByDays, days };
  return { type: RepeatType.monthlyByDates, days: monthDays.map((day) => day - 1) };
}

/** In order, from `from` on. Exceptions are among them. */
export function* datesOf(pattern: Pattern, from: number = 0): Generator<number> {
  if (pattern.first === NO_DATE) return;
  for (const time of timesOf(ruleOf(pattern), timeAt(pattern.first), timeAt(from))) yield dateOf(time);
}
