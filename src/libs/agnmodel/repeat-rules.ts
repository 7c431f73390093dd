// TAgnRpt and its six kinds: on which days an entry repeats.
import { isDeepStrictEqual } from 'node:util';
import {
  converted,
  declareExports,
  GuestObject,
  int32,
  uint16,
  uint32,
  uint64,
  uint8,
  type ValueType,
} from '../../abi/index.js';
import { fromCalendar, NULL_TIME, type SymbianTime, toCalendar } from '../../formats/symbian-time.js';
import { dayOfMonthFor } from '../../formats/time-zone.js';
import { LAST_DATE, NO_DATE, timeAt } from '../../services/calendar/agenda/dates.js';
import { datesOf, DAYS_PER_WEEK, type Pattern, weekdayOfMonthFor } from '../../services/calendar/agenda/repeats.js';
import { localeOf } from '../euser/time/locale.js';
import { checkedDate, timeOf } from './dates.js';
import { classIndexOf } from './objects.js';
import { within } from './panics.js';
import { streamedObjects } from './streaming.js';

const [WEEKS_OF_MONTH, DAYS_OF_MONTH, MONTHS] = [5, 31, 12];
const BLANK = { first: NO_DATE, last: NO_DATE, interval: 1, isNextOnly: false, isForever: false };

const flag = converted(uint8, Boolean, Number);

/** A mask, seen as the numbers of the bits that are set. */
function setOfBits(mask: ValueType<bigint>, count: number): ValueType<readonly number[]> {
  return converted<bigint, readonly number[]>(
    mask,
    (bits) => Array.from({ length: count }, (_, bit) => bit).filter((bit) => (bits >> BigInt(bit)) & 1n),
    (numbers) => numbers.reduce((bits, bit) => bits | (1n << BigInt(bit & 63)), 0n),
  );
}

export class Rule extends GuestObject.extend('TAgnRpt', {
  first: ['iStartDate', uint16],
  last: ['iEndDate', uint16],
  interval: ['iInterval', uint16],
  isNextOnly: ['iDisplayNextOnly', flag],
  isForever: ['iRepeatForever', flag],
}) {
  /** Only some kinds have these. On the rest they last as long as the view. */
  declare days?: readonly number[];
  declare weekStart?: number;

  get common(): typeof BLANK {
    const { first, last, interval, isNextOnly, isForever } = this;
    return { first, last, interval, isNextOnly, isForever };
  }

  get pattern(): Pattern {
    const index = classIndexOf(this, RULES);
    const { days = [], weekStart = 0 } = this.as(RULES[index]);
    return { ...this.common, type: index + 1, days, weekStart };
  }

  /** Makes a rule of the pattern's kind here. */
  construct({ type, first, last, interval, isNextOnly, isForever, days, weekStart }: Pattern): void {
    const view = RULES[type - 1];
    this.guest.runtime.classes.installVtables(view.className, this.address);
    Object.assign(this.as(view), { first, last, interval, isNextOnly, isForever, days, weekStart });
  }

  setForever(isForever: number): void {
    this.isForever = isForever !== 0;
    if (isForever) this.last = LAST_DATE;
  }

  setDay(day: number, isSet: boolean): void {
    const others = this.days!.filter((each) => each !== day);
    this.days = isSet ? [...others, day] : others;
  }
}

class Daily extends Rule.extend('TAgnDailyRpt') {}
class Weekly extends Rule.extend('TAgnWeeklyRpt', {
  days: ['iWeeklyRptDays', setOfBits(converted(uint8, BigInt, Number), DAYS_PER_WEEK)],
  weekStart: ['iFirstDayOfWeek', uint8],
}) {}
class ByDates extends Rule.extend('TAgnMonthlyByDatesRpt', {
  days: ['iMonthlyRptDates', setOfBits(converted(uint32, BigInt, Number), DAYS_OF_MONTH)],
}) {}
class ByDays extends Rule.extend('TAgnMonthlyByDaysRpt', {
  days: ['iMonthlyRptDays', setOfBits(uint64, WEEKS_OF_MONTH * DAYS_PER_WEEK)],
}) {}
class Yearly extends Rule.extend('TAgnYearlyByDateRpt') {}
class YearlyByDay extends Rule.extend('TAgnYearlyByDayRpt', {
  week: ['iWeekInMonth', int32],
  weekday: ['iDay', int32],
}) {}

Object.defineProperty(YearlyByDay.prototype, 'days', {
  get(this: YearlyByDay): number[] {
    return [dayOfMonth(this.weekday, this.week)];
  },
  set(this: YearlyByDay, [day = 0]: readonly number[]) {
    Object.assign(this, { week: Math.floor(day / DAYS_PER_WEEK), weekday: day % DAYS_PER_WEEK });
  },
});

/** In the order of `CAgnRptDef::TType`. */
export const RULE_TYPES = {
  TAgnDailyRpt: Daily,
  TAgnWeeklyRpt: Weekly,
  TAgnMonthlyByDatesRpt: ByDates,
  TAgnMonthlyByDaysRpt: ByDays,
  TAgnYearlyByDateRpt: Yearly,
  TAgnYearlyByDayRpt: YearlyByDay,
};
const RULES: readonly (typeof Daily)[] = Object.values(RULE_TYPES);

function weekday(day: number): number {
  return within(day, DAYS_PER_WEEK, 'weekday');
}

function dayOfMonth(day: number, week: number): number {
  return within(week, WEEKS_OF_MONTH, 'week') * DAYS_PER_WEEK + weekday(day);
}

export function instanceCount({ pattern }: Rule): number {
  return [...datesOf(pattern)].length;
}

/** The day on which it would have to end to have that many instances. Null if that is after 2100. */
export function endForCount({ pattern }: Rule, count: number): SymbianTime {
  let left = count;
  for (const date of datesOf({ ...pattern, isForever: true })) if (--left <= 0) return timeAt(date);
  return NULL_TIME;
}

const { method, declarations } = declareExports({
  ...RULE_TYPES,
  TAgnRpt: Rule,
  TAgnMonthlyRpt: Rule,
  TDay: int32,
  TMonth: int32,
  'TAgnRpt::TWeekInMonth': int32,
});

method('TAgnRpt::TAgnRpt()', (rule) => Object.assign(rule, BLANK));
method('TAgnRpt::TAgnRpt(TAgnRpt const&)', (rule, other) => Object.assign(rule, other.common));
method('TAgnRpt::ClearAll()', (rule) => Object.assign(rule, BLANK));
method('TAgnRpt::StartDate() const -> TTime', ({ first }) => timeOf(first));
method('TAgnRpt::EndDate() const -> TTime', ({ last }) => timeOf(last));
method('TAgnRpt::SetStartDate(TTime const&)', (rule, time) => void (rule.first = checkedDate(time)));
method('TAgnRpt::SetEndDate(TTime const&)', (rule, time) => void (rule.last = checkedDate(time)));
method('TAgnRpt::SetRepeatForever(int)', (rule, isForever) => rule.setForever(isForever));
method('TAgnRpt::operator==(TAgnRpt const&) const', (one, other) => isDeepStrictEqual(one.common, other.common));

Object.keys(RULE_TYPES).forEach((className, index) => {
  const name = className as 'TAgnDailyRpt';
  const construct = (rule: Rule, common: typeof BLANK): void =>
    rule.construct({ ...common, type: index + 1, days: [], weekStart: localeOf(rule.guest.kernel).startOfWeek });
  method(`${name}::${name}()`, (rule) => construct(rule, BLANK));
  method(`${name}::${name}(TAgnRpt const&)`, (rule, other) => construct(rule, other.common));
  method(`${name}::${name}(${name} const&)`, (rule, other) => rule.construct(other.pattern));
});

for (const name of [
  'TAgnDailyRpt',
  'TAgnWeeklyRpt',
  'TAgnMonthlyRpt',
  'TAgnYearlyByDateRpt',
  'TAgnYearlyByDayRpt',
] as const) {
  method(`${name}::InstanceCount() const`, instanceCount);
  method(`${name}::FindRptEndDate(unsigned int) const -> TTime`, endForCount);
}

for (const signature of [
  'TAgnWeeklyRpt::operator==(TAgnWeeklyRpt const&) const',
  'TAgnMonthlyByDatesRpt::operator==(TAgnMonthlyByDatesRpt const&) const',
  'TAgnMonthlyByDaysRpt::operator==(TAgnMonthlyByDaysRpt const&) const',
] as const)
  method(signature, (one: Rule, other: Rule) => isDeepStrictEqual(one.pattern, other.pattern));

method('TAgnWeeklyRpt::SetDay(TDay)', (rule, day) => rule.setDay(weekday(day), true));
method('TAgnWeeklyRpt::UnsetDay(TDay)', (rule, day) => rule.setDay(weekday(day), false));
method('TAgnWeeklyRpt::IsDaySet(TDay) const', ({ days }, day) => days.includes(day));
method('TAgnWeeklyRpt::NumDaysSet() const', ({ days }) => days.length);
method('TAgnWeeklyRpt::FirstDayOfWeek() const', ({ weekStart }) => weekStart);
method('TAgnWeeklyRpt::SetFirstDayOfWeek(TDay)', (rule, day) => void (rule.weekStart = weekday(day)));

method('TAgnMonthlyByDatesRpt::SetDate(unsigned int)', (rule, day) =>
  rule.setDay(within(day, DAYS_OF_MONTH, 'day'), true),
);
method('TAgnMonthlyByDatesRpt::UnsetDate(unsigned int)', (rule, day) => rule.setDay(day, false));
method('TAgnMonthlyByDatesRpt::IsDateSet(unsigned int) const', ({ days }, day) => days.includes(day));
method('TAgnMonthlyByDatesRpt::NumDatesSet() const', ({ days }) => days.length);

method('TAgnMonthlyByDaysRpt::SetDay(TDay, TAgnRpt::TWeekInMonth)', (rule, day, week) =>
  rule.setDay(dayOfMonth(day, week), true),
);
method('TAgnMonthlyByDaysRpt::UnsetDay(TDay, TAgnRpt::TWeekInMonth)', (rule, day, week) =>
  rule.setDay(dayOfMonth(day, week), false),
);
method('TAgnMonthlyByDaysRpt::IsDaySet(TDay, TAgnRpt::TWeekInMonth) const', ({ days }, day, week) =>
  days.includes(dayOfMonth(day, week)),
);
method('TAgnMonthlyByDaysRpt::NumDaysSet() const', ({ days }) => days.length);
method('TAgnMonthlyByDaysRpt::ClearAllDays()', (rule) => void (rule.days = []));
method('TAgnMonthlyByDaysRpt::ClearWeek(TAgnRpt::TWeekInMonth)', (rule, week) => {
  rule.days = rule.days.filter((day) => Math.floor(day / DAYS_PER_WEEK) !== week);
});

method(
  'TAgnYearlyByDayRpt::SetStartDay(TDay, TAgnRpt::TWeekInMonth, TMonth, int)',
  (rule, weekday, week, fromZero, year) => {
    const month = within(fromZero, MONTHS, 'month') + 1;
    const day = dayOfMonthFor(year, month, weekdayOfMonthFor(dayOfMonth(weekday, week)));
    Object.assign(rule, { week, weekday, first: checkedDate(fromCalendar({ year, month, day })) });
  },
);
method(
  'TAgnYearlyByDayRpt::GetStartDay(TDay&, TAgnRpt::TWeekInMonth&, TMonth&, int&) const',
  (rule, day, week, month, year) => {
    const start = toCalendar(timeAt(rule.first));
    [day.value, week.value, month.value, year.value] = [rule.weekday, rule.week, start.month - 1, start.year];
  },
);

export const ruleExports = [
  ...declarations,
  ...streamedObjects('TAgnRpt', 'TAgnWeeklyRpt', 'TAgnMonthlyByDatesRpt', 'TAgnMonthlyByDaysRpt', 'TAgnYearlyByDayRpt'),
];
