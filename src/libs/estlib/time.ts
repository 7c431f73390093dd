// time.h. A `time_t` is seconds since 1970.
import { declareExports, int32, Ref, valueStruct, type Guest, type ValueOf } from '../../abi/index.js';
import {
  dayNumber,
  dayOfWeek,
  fromCalendar,
  MICROSECONDS_PER_SECOND,
  toCalendar,
  UNIX_EPOCH,
} from '../../formats/symbian-time.js';
import type { SymbianTime } from '../../formats/symbian-time.js';
import { homeTime, settingsOf, utcOffset } from '../../services/settings.js';
import { libcOf } from './state.js';
import { putString, stringAt } from './text.js';
import { formatBrokenTime } from './time-format.js';

const FIRST_YEAR = 1900;
const MONTHS = 12;
const MAX_YEAR = 9999;

const tm = valueStruct({
  second: int32,
  minute: int32,
  hour: int32,
  day: int32,
  /** From 0. */
  month: int32,
  /** From 1900. */
  year: int32,
  /** From 0 for Sunday. */
  weekday: int32,
  /** From 0. */
  dayOfYear: int32,
  isSummerTime: int32,
});
export type BrokenTime = ValueOf<typeof tm>;

const timeval = valueStruct({ seconds: int32, microseconds: int32 });
const timezone = valueStruct({ minutes: int32, summerTime: int32 });

/** -1 if it is out of range. */
export function toUnixTime(time: SymbianTime): number {
  const seconds = (time - UNIX_EPOCH) / MICROSECONDS_PER_SECOND;
  return BigInt.asIntN(32, seconds) === seconds ? Number(seconds) : -1;
}

function breakDown(seconds: number): BrokenTime {
  const time = UNIX_EPOCH + BigInt(seconds) * MICROSECONDS_PER_SECOND;
  const { year, month, day, hour, minute, second } = toCalendar(time);
  const dayOfYear = dayNumber(time) - dayNumber(fromCalendar({ year, month: 1, day: 1 }));
  const weekday = (dayOfWeek(time) + 1) % 7;
  return { second, minute, hour, day, month: month - 1, year: year - FIRST_YEAR, weekday, dayOfYear, isSummerTime: -1 };
}

/** A field that is out of its range carries into the next. */
function secondsOf({ year, month, day, hour, minute, second }: BrokenTime): number {
  const years = Math.floor(month / MONTHS);
  const date = { year: year + FIRST_YEAR + years, month: month - years * MONTHS + 1, day };
  return date.year < 0 || date.year > MAX_YEAR ? -1 : toUnixTime(fromCalendar({ ...date, hour, minute, second }));
}

const { func, declarations } = declareExports({ tm, timeval, timezone });
export const timeExports = declarations;

const now = ({ kernel }: Guest): SymbianTime => homeTime(kernel) - utcOffset(kernel);
const local = (seconds: number, { kernel }: Guest): number => seconds + settingsOf(kernel).utcOffsetSeconds;

func('time(long*)', (result: number, guest: Guest) => {
  const seconds = toUnixTime(now(guest));
  if (result !== 0) guest.memory.write32(result, seconds);
  return seconds;
});
func(
  'gettimeofday(timeval*, timezone*)',
  (time: Ref<ValueOf<typeof timeval>> | null, zone: Ref<ValueOf<typeof timezone>> | null, guest: Guest) => {
    if (time)
      time.value = { seconds: toUnixTime(now(guest)), microseconds: Number(now(guest) % MICROSECONDS_PER_SECOND) };
    if (zone) zone.value = { minutes: local(0, guest) / 60, summerTime: 0 };
    return 0;
  },
);
/** A phone does not know how long a process has run. */
func('clock()', () => -1);
func('difftime(long, long) -> double', (later: number, earlier: number) => later - earlier);

/** As on a phone, it takes the time to be universal. */
func('mktime(tm&)', (time: Ref<BrokenTime>) => {
  const seconds = secondsOf(time.value);
  time.value = breakDown(seconds);
  return seconds;
});

function store(target: Ref<BrokenTime>, seconds: number): Ref<BrokenTime> {
  target.value = breakDown(seconds);
  return target;
}

const ownTime = (guest: Guest): Ref<BrokenTime> => new Ref(guest, libcOf(guest).reent.time.address, tm);
const ownText = (guest: Guest): number => libcOf(guest).reent.timeText.address;

function putTime(seconds: number, buffer: number, guest: Guest): number {
  return putString(guest, buffer, formatBrokenTime('%a %b %d %H:%M:%S %Y\n', breakDown(seconds), seconds));
}

func('gmtime_r(long const&, tm&)', (seconds: number, target: Ref<BrokenTime>) => store(target, seconds));
func('gmtime(long const&)', (seconds: number, guest: Guest) => store(ownTime(guest), seconds));
func('localtime_r(long const&, tm&)', (seconds: number, target: Ref<BrokenTime>, guest: Guest) =>
  store(target, local(seconds, guest)),
);
func('localtime(long const&)', (seconds: number, guest: Guest) => store(ownTime(guest), local(seconds, guest)));
func('asctime_r(tm const&, char*)', (time: BrokenTime, buffer: number, guest: Guest) =>
  putTime(secondsOf(time), buffer, guest),
);
func('asctime(tm const&)', (time: BrokenTime, guest: Guest) => putTime(secondsOf(time), ownText(guest), guest));
func('ctime_r(long const&, char*)', (seconds: number, buffer: number, guest: Guest) =>
  putTime(local(seconds, guest), buffer, guest),
);
func('ctime(long const&)', (seconds: number, guest: Guest) => putTime(local(seconds, guest), ownText(guest), guest));

func(
  'strftime(char*, unsigned int, char const*, tm const&)',
  (buffer: number, size: number, format: number, time: BrokenTime, guest: Guest) => {
    const text = formatBrokenTime(stringAt(guest, format), time, secondsOf(time));
    if (text.length >= size) return 0;
    putString(guest, buffer, text);
    return text.length;
  },
);
