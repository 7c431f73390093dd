// TTime, and User's functions that set the clock.
import { declareExports, type Descriptor, type Guest, type Ref } from '../../../abi/index.js';
import {
  type CalendarTime,
  dayOfWeek,
  daysInMonth,
  fromCalendar,
  isValidCalendarTime,
  MICROSECONDS_PER_DAY,
  MICROSECONDS_PER_HOUR,
  MICROSECONDS_PER_MINUTE,
  MICROSECONDS_PER_SECOND,
  type SymbianTime,
  toCalendar,
} from '../../../formats/symbian-time.js';
import { KErrGeneral, KErrNone, KErrOverflow, KErrPermissionDenied } from '../../../kernel/errors.js';
import { Leave, Panic } from '../../../kernel/failures.js';
import type { Kernel } from '../../../kernel/kernel.js';
import { permits } from '../../../kernel/security.js';
import { homeTime, settingsOf, utcOffset } from '../../../services/settings.js';
import { addMonths, dayOfYear, monthsBetween, weekOfYear } from './calendar.js';
import { TDateTime } from './date-time.js';
import { type Locale, localeOf, TLocale } from './locale.js';
import { formatTime } from './time-format.js';

const ETTimeValueOutOfRange = 113;

const { method, func, declarations } = declareExports({ TDateTime, TLocale });
export const timeExports = declarations;

type Time = Ref<SymbianTime>;

function assign(target: Time, time: SymbianTime): Time {
  target.value = time;
  return target;
}

/** `YYYYMMDD:HHMMSS.MMMMMM`, in which each part may be left out, and months and days count from 0. */
function setFromText(target: Time, { text }: Descriptor): number {
  const parts = /^(?:(?:(\d{4})(\d\d)(\d\d))?:)?(?:(\d\d)(\d\d)(\d\d))?(?:\.(\d{0,6}))?$/.exec(text);
  if (!parts || !/[:.]/.test(text)) return KErrGeneral;
  const [year, month, day, hour, minute, second, microsecond] = parts.slice(1).map((part) => Number(part ?? 0));
  const time = { year, month: month + 1, day: day + 1, hour, minute, second, microsecond };
  if (!isValidCalendarTime(time)) return KErrGeneral;
  target.value = fromCalendar(time);
  return KErrNone;
}

method('TTime::TTime(TDateTime const&)', (target: Time, time: CalendarTime) => assign(target, fromCalendar(time)));
method('TTime::operator=(TDateTime const&)', (target: Time, time: CalendarTime) => assign(target, fromCalendar(time)));
method('TTime::DateTime() const -> TDateTime', toCalendar);
method('TTime::Set(TDesC16 const&)', setFromText);

method('TTime::TTime(TDesC16 const&)', (target: Time, text: Descriptor) => {
  if (setFromText(target, text) !== KErrNone)
    throw new Panic('USER', ETTimeValueOutOfRange, `"${text.text}" is not a time`);
});

for (const [name, read] of [
  ['HomeTime', homeTime],
  ['UniversalTime', (kernel: Kernel): SymbianTime => kernel.clock.now],
] as const) {
  method(`TTime::${name}()`, (target: Time, { kernel }: Guest) => void (target.value = read(kernel)));
  method(`TTime::${name}Secure()`, (target: Time, { kernel }: Guest) => {
    target.value = read(kernel);
    return KErrNone;
  });
}

const UNITS = [
  ['MicroSeconds32', 1n],
  ['Seconds', MICROSECONDS_PER_SECOND],
  ['Minutes', MICROSECONDS_PER_MINUTE],
  ['Hours', MICROSECONDS_PER_HOUR],
  ['Days', MICROSECONDS_PER_DAY],
] as const;

for (const [operator, sign] of [
  ['+', 1],
  ['-', -1],
] as const) {
  const shifts = [
    ...UNITS.map(
      ([name, unit]) =>
        [name, (time: SymbianTime, count: number): SymbianTime => time + BigInt(sign * count) * unit] as const,
    ),
    ['Months', (time: SymbianTime, count: number): SymbianTime => addMonths(time, sign * count)],
    ['Years', (time: SymbianTime, count: number): SymbianTime => addMonths(time, sign * count * 12)],
  ] as const;
  for (const [name, shift] of shifts) {
    method(`TTime::operator${operator}(TTimeInterval${name}) const -> TTime`, shift);
    method(`TTime::operator${operator}=(TTimeInterval${name})`, (target: Time, count: number) =>
      assign(target, shift(target.value, count)),
    );
  }
  method(
    `TTime::operator${operator}(TTimeIntervalMicroSeconds) const -> TTime`,
    (time: SymbianTime, count: bigint) => time + BigInt(sign) * count,
  );
  method(`TTime::operator${operator}=(TTimeIntervalMicroSeconds)`, (target: Time, count: bigint) =>
    assign(target, target.value + BigInt(sign) * count),
  );
}

for (const [name, unit] of [UNITS[1], UNITS[2], UNITS[3]]) {
  method(
    `TTime::${name}From(TTime, TTimeInterval${name}&) const`,
    (time: SymbianTime, other: SymbianTime, interval: Ref<number>) => {
      const count = (time - other) / unit;
      if (count !== BigInt.asIntN(32, count)) return KErrOverflow;
      interval.value = Number(count);
      return KErrNone;
    },
  );
}

method(
  'TTime::MicroSecondsFrom(TTime) const -> TTimeIntervalMicroSeconds',
  (time: SymbianTime, other: SymbianTime) => time - other,
);
method('TTime::DaysFrom(TTime) const', (time: SymbianTime, other: SymbianTime) =>
  Number((time - other) / MICROSECONDS_PER_DAY),
);
method('TTime::MonthsFrom(TTime) const', monthsBetween);
method('TTime::YearsFrom(TTime) const', (time: SymbianTime, other: SymbianTime) =>
  Math.trunc(monthsBetween(time, other) / 12),
);

method('TTime::DayNoInWeek() const', dayOfWeek);
method('TTime::DayNoInMonth() const', (time: SymbianTime) => toCalendar(time).day - 1);
method('TTime::DaysInMonth() const', (time: SymbianTime) => daysInMonth(toCalendar(time).year, toCalendar(time).month));
method('TTime::DayNoInYear() const', (time: SymbianTime) => dayOfYear(time));
method('TTime::DayNoInYear(TTime) const', (time: SymbianTime, start: SymbianTime) => dayOfYear(time, start));

const firstWeekday = ({ kernel }: Guest): number => localeOf(kernel).startOfWeek;

method('TTime::WeekNoInYear() const', (time: SymbianTime, guest: Guest) => weekOfYear(time, firstWeekday(guest)));
method('TTime::WeekNoInYear(TFirstWeekRule) const', (time: SymbianTime, rule: number, guest: Guest) =>
  weekOfYear(time, firstWeekday(guest), rule),
);
method('TTime::WeekNoInYear(TTime) const', (time: SymbianTime, start: SymbianTime, guest: Guest) =>
  weekOfYear(time, firstWeekday(guest), undefined, start),
);
method(
  'TTime::WeekNoInYear(TTime, TFirstWeekRule) const',
  (time: SymbianTime, start: SymbianTime, rule: number, guest: Guest) =>
    weekOfYear(time, firstWeekday(guest), rule, start),
);

method('TTime::RoundUpToNextMinute()', (target: Time) => {
  const past = target.value % MICROSECONDS_PER_MINUTE;
  target.value += (past > 0n ? MICROSECONDS_PER_MINUTE : 0n) - past;
});

function formatL(time: SymbianTime, target: Descriptor, format: Descriptor, locale: Locale): void {
  const text = formatTime(time, format.text, locale);
  target.setText(text.slice(0, target.maxLength));
  if (text.length > target.maxLength) throw new Leave(KErrOverflow);
}

method('TTime::FormatL(TDes16&, TDesC16 const&, TLocale const&) const', formatL);
method(
  'TTime::FormatL(TDes16&, TDesC16 const&) const',
  (time: SymbianTime, target: Descriptor, format: Descriptor, { kernel }: Guest) =>
    formatL(time, target, format, localeOf(kernel)),
);

function setClock(
  { kernel, process }: Guest,
  universalTime: SymbianTime,
  offsetSeconds = settingsOf(kernel).utcOffsetSeconds,
): number {
  if (!permits(process, 'WriteDeviceData', 'set the clock')) return KErrPermissionDenied;
  settingsOf(kernel).utcOffsetSeconds = offsetSeconds;
  kernel.clock.setTime(universalTime);
  return KErrNone;
}

func('User::SetHomeTime(TTime const&)', (time: SymbianTime, guest: Guest) =>
  setClock(guest, time - utcOffset(guest.kernel)),
);
// The secure clock and the user's are one here.
for (const [name, isHome] of [
  ['Home', true],
  ['UTC', false],
] as const) {
  func(`User::Set${name}TimeSecure(TTime const&)`, (time: SymbianTime, guest: Guest) =>
    permits(guest.process, 'TCB', 'set the secure clock')
      ? setClock(guest, isHome ? time - utcOffset(guest.kernel) : time)
      : KErrPermissionDenied,
  );
}
func('User::SetUTCTime(TTime const&)', (time: SymbianTime, guest: Guest) => setClock(guest, time));
func(
  'User::SetUTCTimeAndOffset(TTime const&, TTimeIntervalSeconds)',
  (time: SymbianTime, offset: number, guest: Guest) => setClock(guest, time, offset),
);
func('User::SetUTCOffset(TTimeIntervalSeconds)', (offset: number, guest: Guest) =>
  setClock(guest, guest.kernel.clock.now, offset),
);
func('User::UTCOffset()', ({ kernel }: Guest) => settingsOf(kernel).utcOffsetSeconds);
func('User::Language()', ({ kernel }: Guest) => settingsOf(kernel).language);
