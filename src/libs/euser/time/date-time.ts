// TDateTime and Time: the calendar. A TDateTime counts months and days from 0.
import { converted, declareExports, int32, type Ref, valueStruct } from '../../../abi/index.js';
import {
  type CalendarTime,
  daysInMonth,
  isLeapYear,
  isValidCalendarTime,
  NULL_TIME,
} from '../../../formats/symbian-time.js';
import { KErrGeneral, KErrNone } from '../../../kernel/errors.js';
import { Panic } from '../../../kernel/failures.js';

const ETDateTimeBadDateTime = 3;

/** On the host they count from 1, as everywhere else. */
export const TDateTime = converted(
  valueStruct({ year: int32, month: int32, day: int32, hour: int32, minute: int32, second: int32, microsecond: int32 }),
  (stored): CalendarTime => ({ ...stored, month: stored.month + 1, day: stored.day + 1 }),
  (time) => ({ ...time, month: time.month - 1, day: time.day - 1 }),
);

const { method, func, declarations } = declareExports({ TDateTime });
export const dateTimeExports = declarations;

function setIfValid(target: Ref<CalendarTime>, time: CalendarTime): number {
  if (!isValidCalendarTime(time)) return KErrGeneral;
  target.value = time;
  return KErrNone;
}

function set(
  target: Ref<CalendarTime>,
  year: number,
  month: number,
  day: number,
  hour: number,
  minute: number,
  second: number,
  microsecond: number,
): number {
  return setIfValid(target, { year, month: month + 1, day: day + 1, hour, minute, second, microsecond });
}

method('TDateTime::Set(int, TMonth, int, int, int, int, int)', set);

method(
  'TDateTime::TDateTime(int, TMonth, int, int, int, int, int)',
  (
    target: Ref<CalendarTime>,
    year: number,
    month: number,
    day: number,
    hour: number,
    minute: number,
    second: number,
    microsecond: number,
  ) => {
    if (set(target, year, month, day, hour, minute, second, microsecond) !== KErrNone) {
      throw new Panic(
        'USER',
        ETDateTimeBadDateTime,
        `there is no day ${day + 1} of month ${month + 1} of ${year} at ${hour}:${minute}:${second}`,
      );
    }
  },
);

method('TDateTime::SetYearLeapCheck(int)', (target: Ref<CalendarTime>, year: number) =>
  setIfValid(target, { ...target.value, year }),
);

method('TDateTime::SetYear(int)', (target: Ref<CalendarTime>, year: number) => {
  target.value = { ...target.value, year };
  return KErrNone;
});

// Each of these checks only its own field, as the others may not have been set yet.
method('TDateTime::SetMonth(TMonth)', (target: Ref<CalendarTime>, month: number) =>
  setField(
    target,
    'month',
    month + 1,
    month >= 0 && month < 12 && target.value.day <= daysInMonth(target.value.year, month + 1),
  ),
);
method('TDateTime::SetDay(int)', (target: Ref<CalendarTime>, day: number) =>
  setField(target, 'day', day + 1, day >= 0 && day < daysInMonth(target.value.year, target.value.month)),
);

for (const [name, field, limit] of [
  ['Hour', 'hour', 24],
  ['Minute', 'minute', 60],
  ['Second', 'second', 60],
  ['MicroSecond', 'microsecond', 1_000_000],
] as const) {
  method(`TDateTime::Set${name}(int)`, (target: Ref<CalendarTime>, value: number) =>
    setField(target, field, value, value >= 0 && value < limit),
  );
}

function setField(target: Ref<CalendarTime>, field: keyof CalendarTime, value: number, isValid: boolean): number {
  if (isValid) target.value = { ...target.value, [field]: value };
  return isValid ? KErrNone : KErrGeneral;
}

func('Time::NullTTime() -> TTime', () => NULL_TIME);
func('Time::MinTTime() -> TTime', () => NULL_TIME + 1n);
func('Time::MaxTTime() -> TTime', () => -NULL_TIME - 1n);
func('Time::IsLeapYear(int)', isLeapYear);
func('Time::DaysInMonth(int, TMonth)', (year: number, month: number) => daysInMonth(year, month + 1));

func('Time::LeapYearsUpTo(int)', (year: number) => {
  if (year <= 0) return Math.trunc(year / 4);
  const centuries = Math.max(0, Math.floor((year - 1601) / 100));
  return 1 + Math.floor((year - 1) / 4) - centuries + Math.floor(centuries / 4);
});
