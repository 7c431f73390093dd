// TCalRRule. It is a plain value that apps copy, so all of it is in its own 64 bytes.
import { declareExports, type Guest, int32, int8, type Ref, uint32, uint64, uint8 } from '../../abi/index.js';
import { type ValueOf, valueStruct } from '../../abi/index.js';
import { NULL_TIME } from '../../formats/symbian-time.js';
import { LAST_WEEK, type WeekdayOfMonth } from '../../formats/time-zone.js';
import { FREQUENCIES, LAST_DAY, LATEST_TIME, LONGEST_INTERVAL } from '../../formats/vcalendar/repeat-rule.js';
import type { RepeatRule } from '../../formats/vcalendar/repeat-rule.js';
import { KErrArgument, KErrNotSupported } from '../../kernel/errors.js';
import { Leave, Panic } from '../../kernel/failures.js';
import { replaceValuesL, valuesIn } from '../euser/collections/owned-arrays.js';
import { RArray } from '../euser/collections/r-array-views.js';
import { localeOf } from '../euser/time/locale.js';
import { calTime, ownTime, TCalTime } from './time.js';

const [EInvalid, , EWeekly, EMonthly, EYearly] = [0, 1, 2, 3, 4];
const ERepeatRuleTypeAlreadySet = 10;
/** What `Count` gives once the rule has been told when to end. */
const UNCOUNTED = -1;
const WEEKS = [LAST_WEEK, 1, 2, 3, 4];

export const TCalRRule = valueStruct({
  /** A bit for each weekday, day of the month, or weekday of each of `WEEKS`. */
  days: uint64,
  start: TCalTime,
  until: TCalTime,
  isByWeek: int32,
  /** From 1, or 0 for none. */
  month: int32,
  count: int32,
  weekStart: int32,
  type: int32,
  interval: uint8,
});
const TDayOfMonth = valueStruct({ weekday: int32, week: int8 });
/** An `RArray` that is passed by value, as far as it is needed. */
const ArrayHead = valueStruct({ count: int32, entries: uint32 });

export type CalRule = ValueOf<typeof TCalRRule>;

function bitsOf(numbers: readonly number[], limit: number): bigint {
  return numbers.reduce((bits, number) => (number >= 0 && number < limit ? bits | (1n << BigInt(number)) : bits), 0n);
}

function numbersIn({ days }: CalRule): number[] {
  return [...days.toString(2)].reverse().flatMap((digit, number) => (digit === '1' ? [number] : []));
}

function byWeek(days: readonly WeekdayOfMonth[]): Pick<CalRule, 'days' | 'isByWeek'> {
  const places = days.flatMap(({ week, weekday }) =>
    weekday >= 0 && weekday < 7 ? WEEKS.indexOf(week) * 7 + weekday : [],
  );
  return { days: bitsOf(places, WEEKS.length * 7), isByWeek: 1 };
}

function weekdaysOfMonthIn(rule: CalRule): WeekdayOfMonth[] {
  return rule.isByWeek ? numbersIn(rule).map((bit) => ({ week: WEEKS[Math.floor(bit / 7)], weekday: bit % 7 })) : [];
}

function blankRule(type: number, { kernel }: Guest): CalRule {
  const [start, weekStart] = [calTime(undefined), localeOf(kernel).startOfWeek];
  return { days: 0n, start, until: start, isByWeek: 0, month: 0, count: 0, weekStart, type, interval: 1 };
}

/** Nothing for a monthly rule that names no days, which a phone passes over. */
export function repeatRuleL(given: CalRule, isFloating: boolean, guest: Guest): RepeatRule | undefined {
  const frequency = FREQUENCIES[given.type - 1];
  if (frequency === undefined) throw new Leave(KErrNotSupported);
  const until = given.until.time === LATEST_TIME ? undefined : ownTime(given.until, isFloating, guest);
  const count = given.count > 0 && given.until.time === NULL_TIME ? given.count : undefined;
  const rule = { frequency, interval: given.interval, until, count };
  const weekdaysOfMonth = weekdaysOfMonthIn(given);
  if (frequency === 'weekly') return { ...rule, weekdays: numbersIn(given), weekStart: given.weekStart };
  if (frequency === 'monthly') {
    if (given.days === 0n) return undefined;
    return given.isByWeek
      ? { ...rule, weekdaysOfMonth }
      : { ...rule, monthDays: numbersIn(given).map((day) => day + 1) };
  }
  if (weekdaysOfMonth.length === 0) return rule;
  if (given.month === 0) throw new Leave(KErrArgument);
  return { ...rule, weekdaysOfMonth, month: given.month };
}

/** All but its start and end. The rule must name its days. */
export function calRule(rule: RepeatRule, guest: Guest): CalRule {
  const blank = blankRule(FREQUENCIES.indexOf(rule.frequency) + 1, guest);
  const { interval, month = 0, weekStart = blank.weekStart, weekdays, monthDays = [], weekdaysOfMonth } = rule;
  const days = weekdaysOfMonth?.length
    ? byWeek(weekdaysOfMonth)
    : { days: bitsOf(weekdays ?? monthDays.map((day) => day - 1), LAST_DAY) };
  return { ...blank, interval, month, weekStart, ...days };
}

const { method, declarations } = declareExports({
  TCalRRule,
  TCalTime,
  'TCalRRule::TDayOfMonth': TDayOfMonth,
  'RArray<TMonth>': ArrayHead,
});
export const ruleExports = declarations;

function set(rule: Ref<CalRule>, change: Partial<CalRule>, ...types: number[]): void {
  if (types.length > 0 && !types.includes(rule.value.type)) throw new Leave(KErrNotSupported);
  rule.value = { ...rule.value, ...change };
}

method('TCalRRule::TCalRRule()', (rule, guest) => void (rule.value = blankRule(EInvalid, guest)));
method('TCalRRule::TCalRRule(TCalRRule::TType)', (rule, type, guest) => void (rule.value = blankRule(type, guest)));
method('TCalRRule::SetType(TCalRRule::TType)', (rule, type) => {
  if (rule.value.type !== EInvalid) throw new Panic('CalInterimAPI', ERepeatRuleTypeAlreadySet, 'the rule has a type');
  if (FREQUENCIES[type - 1] === undefined) throw new Leave(KErrNotSupported);
  set(rule, { type });
});
method('TCalRRule::SetDtStart(TCalTime const&)', (rule, start) => set(rule, { start }));
method('TCalRRule::SetUntil(TCalTime const&)', (rule, until) =>
  set(rule, { until, count: until.time === LATEST_TIME ? 0 : UNCOUNTED }),
);
method('TCalRRule::SetCount(unsigned int)', (rule, count) =>
  set(rule, count > 0 ? { count, until: calTime(undefined) } : {}),
);
method('TCalRRule::SetInterval(int)', (rule, interval) =>
  set(rule, interval > 0 && interval <= LONGEST_INTERVAL ? { interval } : {}),
);
method('TCalRRule::SetWkSt(TDay)', (rule, weekStart) =>
  set(rule, weekStart >= 0 && weekStart < 7 ? { weekStart } : {}),
);
method('TCalRRule::Type() const', ({ type }) => type);
method('TCalRRule::DtStart() const -> TCalTime', ({ start }) => start);
method('TCalRRule::Until() const -> TCalTime', ({ until }) => until);
method('TCalRRule::Count() const', ({ count }) => count);
method('TCalRRule::Interval() const', ({ interval }) => interval);
method('TCalRRule::WkSt() const', ({ weekStart }) => weekStart);

method('TCalRRule::SetByDay(RArray<TDay> const&)', (rule, days) =>
  set(rule, { days: bitsOf(RArray.ofRecords(days).words, 7) }, EWeekly),
);
method('TCalRRule::SetByDay(RArray<TCalRRule::TDayOfMonth> const&)', (rule, array) => {
  const days = valuesIn(RArray.ofRecords(array), TDayOfMonth);
  set(rule, byWeek(rule.value.type === EYearly ? days.slice(0, 1) : days), EMonthly, EYearly);
});
method('TCalRRule::SetByMonthDay(RArray<int> const&)', (rule, days) =>
  set(rule, { days: bitsOf(RArray.ofWords(days).words, LAST_DAY), isByWeek: 0 }, EMonthly),
);
method('TCalRRule::SetByMonth(RArray<TMonth>)', (rule, { count, entries }, { memory }) => {
  const month = count > 0 ? memory.readI32(entries) + 1 : 0;
  set(rule, month >= 1 && month <= 12 ? { month } : {}, EYearly);
});

method('TCalRRule::GetByDayL(RArray<TDay>&) const', (rule, days) => {
  if (rule.type === EWeekly) replaceValuesL(RArray.ofRecords(days), int32, numbersIn(rule));
});
method('TCalRRule::GetByDayL(RArray<TCalRRule::TDayOfMonth>&) const', (rule, days) => {
  if (rule.type >= EMonthly) replaceValuesL(RArray.ofRecords(days), TDayOfMonth, weekdaysOfMonthIn(rule));
});
method('TCalRRule::GetByMonthDayL(RArray<int>&) const', (rule, days) => {
  if (rule.type === EMonthly) replaceValuesL(RArray.ofWords(days), int32, rule.isByWeek ? [] : numbersIn(rule));
});
method('TCalRRule::GetByMonthL(RArray<TMonth>&) const', ({ type, month }, months) => {
  if (type === EYearly) replaceValuesL(RArray.ofRecords(months), int32, month ? [month - 1] : []);
});

method('TCalRRule::TDayOfMonth::TDayOfMonth(TDay, signed char)', (day, weekday, week) => {
  day.value = { weekday, week };
});
method('TCalRRule::TDayOfMonth::Day() const', ({ weekday }) => weekday);
method('TCalRRule::TDayOfMonth::WeekInMonth() const', ({ week }) => week);
