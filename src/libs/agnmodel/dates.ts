// AgnDateTime: between a TTime and the agenda model's days and minutes.
import { declareExports, type Ref, uint16, type ValueOf, valueStruct } from '../../abi/index.js';
import {
  type CalendarTime,
  dayNumber,
  dayOfWeek,
  daysInMonth,
  formatDate,
  fromCalendar,
  MICROSECONDS_PER_DAY,
  NULL_TIME,
  type SymbianTime,
  toCalendar,
} from '../../formats/symbian-time.js';
import { Panic } from '../../kernel/failures.js';
import {
  dateOf,
  FIRST_TIME,
  LAST_DATE,
  minuteOf,
  NO_DATE,
  NO_TIME,
  timeAt,
} from '../../services/calendar/agenda/dates.js';
import { TDateTime } from '../euser/time/date-time.js';
import { agendaPanic, PANIC_CATEGORY } from './panics.js';

const MONTHS_PER_YEAR = 12;

export const TAgnDateTime = valueStruct({ date: uint16, time: uint16 });
type DateTime = ValueOf<typeof TAgnDateTime>;

/** The null time is the null date. */
export function checkedDate(time: SymbianTime): number {
  if (time === NULL_TIME) return NO_DATE;
  const date = dateOf(time);
  if (date < 0 || date > LAST_DATE) throw agendaPanic('dateOutOfRange', `${formatDate(time)} is not from 1980 to 2100`);
  return date;
}

export function checkedDateTime(time: SymbianTime): DateTime {
  return { date: checkedDate(time), time: time === NULL_TIME ? NO_TIME : minuteOf(time) };
}

export function timeOf(date: number, minute: number = 0): SymbianTime {
  return date === NO_DATE ? NULL_TIME : timeAt(date, minute === NO_TIME ? 0 : minute);
}

/** A day that the new month lacks becomes its last. */
function addMonths(target: Ref<CalendarTime>, count: number): void {
  const time = target.value;
  const months = time.year * MONTHS_PER_YEAR + time.month - 1 + count;
  const [year, month] = [Math.floor(months / MONTHS_PER_YEAR), (months % MONTHS_PER_YEAR) + 1];
  target.value = { ...time, year, month, day: Math.min(time.day, daysInMonth(year, month)) };
}

/** Whole months from `earlier` to `later`. */
function monthsBetween(later: CalendarTime, earlier: CalendarTime): number {
  const months = (later.year - earlier.year) * MONTHS_PER_YEAR + later.month - earlier.month;
  return months - (Math.sign(later.day - earlier.day) === -Math.sign(months) ? Math.sign(months) : 0);
}

const { method, func, declarations } = declareExports({ TAgnDateTime, TDateTime });
export const dateExports = declarations;

method('TAgnDateTime::TAgnDateTime(TTime const&)', (self, time) => void (self.value = checkedDateTime(time)));

func('AgnDateTime::MinDateAsTTime() -> TTime', () => FIRST_TIME);
func('AgnDateTime::MaxDateAsTTime() -> TTime', () => timeAt(LAST_DATE));
func('AgnDateTime::TTimeToAgnDate(TTime const&)', checkedDate);
func('AgnDateTime::TTimeToAgnDateTime(TTime const&) -> TAgnDateTime', checkedDateTime);
func('AgnDateTime::TDateTimeToAgnDate(TDateTime const&)', (time) => checkedDate(fromCalendar(time)));
func('AgnDateTime::TTimeIntervalDaysFrom0ADToAgnDate(TTimeIntervalDays)', (days) =>
  checkedDate(BigInt(days) * MICROSECONDS_PER_DAY),
);
func('AgnDateTime::AgnDateToTTime(unsigned short) -> TTime', (date) => timeOf(date));
func('AgnDateTime::AgnDateTimeToTTime(TAgnDateTime) -> TTime', ({ date, time }) => timeOf(date, time));
func('AgnDateTime::AgnDateToTDateTime(unsigned short) -> TDateTime', (date) => toCalendar(timeAt(date)));
func('AgnDateTime::AgnDateToTTimeIntervalDaysFrom0AD(unsigned short)', (date) => dayNumber(timeAt(date)));
func('AgnDateTime::DayNoInWeek(unsigned short)', (date) => dayOfWeek(timeAt(date)));
func('AgnDateTime::AddTo(TDateTime&, TTimeIntervalMonths)', addMonths);
func('AgnDateTime::AddTo(TDateTime&, TTimeIntervalYears)', (time, years) => addMonths(time, years * MONTHS_PER_YEAR));
func('AgnDateTime::MonthsFrom(TDateTime const&, TDateTime const&)', (start, end) => monthsBetween(end, start));
func('AgnDateTime::YearsFrom(TDateTime const&, TDateTime const&)', (start, end) =>
  Math.trunc(monthsBetween(end, start) / MONTHS_PER_YEAR),
);
func(
  'AgnDateTime::IsLessThan(TDateTime const&, TDateTime const&)',
  (left, right) => fromCalendar(left) < fromCalendar(right),
);

// Debug builds of the inline functions call these.
func('Panic(TAgmPanic)', (reason) => {
  throw new Panic(PANIC_CATEGORY, reason, 'an inline function of the agenda model was misused');
});
