// TCalTime and TCalTimeRange.
import { declareExports, type Guest, int64, uint8, type ValueOf, valueStruct } from '../../abi/index.js';
import { NULL_TIME, type SymbianTime } from '../../formats/symbian-time.js';
import { type TimeZone, toLocal, toUniversal } from '../../formats/time-zone.js';
import { EARLIEST_TIME, LATEST_TIME } from '../../formats/vcalendar/repeat-rule.js';
import { KErrArgument } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { homeZoneOf } from '../../services/home-zone.js';

export const [EFloating, EFixedUtc] = [0, 1];

export const TCalTime = valueStruct({ time: int64, mode: uint8 });
export const TCalTimeRange = valueStruct({ start: TCalTime, end: TCalTime });
export const TIME_TYPES = { TCalTime, 'CalCommon::TCalTimeRange': TCalTimeRange };

export type CalTime = ValueOf<typeof TCalTime>;
export type CalTimeRange = ValueOf<typeof TCalTimeRange>;

export function homeOf({ kernel }: Guest): TimeZone {
  return homeZoneOf(kernel).zone;
}

export function calTime(time: SymbianTime | undefined, isFloating = false): CalTime {
  return { time: time ?? NULL_TIME, mode: isFloating && time !== undefined ? EFloating : EFixedUtc };
}

/** The limits of the calendar stand for "for ever", in every zone. */
function convert(time: SymbianTime, guest: Guest, conversion: typeof toLocal): SymbianTime {
  if (time <= EARLIEST_TIME || time >= LATEST_TIME) return time;
  const converted = conversion(homeOf(guest), time);
  return converted < EARLIEST_TIME ? EARLIEST_TIME : converted > LATEST_TIME ? LATEST_TIME : converted;
}

export function universalTime({ time, mode }: CalTime, guest: Guest): SymbianTime {
  return mode === EFloating ? convert(time, guest, toUniversal) : time;
}

export function localTime({ time, mode }: CalTime, guest: Guest): SymbianTime {
  return mode === EFloating ? time : convert(time, guest, toLocal);
}

/** As an entry that floats, or does not, keeps its times. Nothing for the null time. */
export function ownTime(value: CalTime, isFloating: boolean, guest: Guest): SymbianTime | undefined {
  return value.time === NULL_TIME ? undefined : (isFloating ? localTime : universalTime)(value, guest);
}

/** A null end leaves that side open. */
export function spanOf({ start, end }: CalTimeRange, guest: Guest): { from: SymbianTime; to: SymbianTime } {
  return { from: ownTime(start, false, guest) ?? EARLIEST_TIME, to: ownTime(end, false, guest) ?? LATEST_TIME };
}

function checkedL(time: SymbianTime, mode: number): CalTime {
  if (time !== NULL_TIME && (time < EARLIEST_TIME || time > LATEST_TIME)) throw new Leave(KErrArgument);
  return { time, mode };
}

const { method, func, declarations } = declareExports(TIME_TYPES);
export const timeExports = declarations;

method('TCalTime::TCalTime()', (self) => void (self.value = calTime(undefined)));
method('TCalTime::SetTimeUtcL(TTime const&)', (self, time) => void (self.value = checkedL(time, EFixedUtc)));
method('TCalTime::SetTimeLocalFloatingL(TTime const&)', (self, time) => void (self.value = checkedL(time, EFloating)));
method('TCalTime::SetTimeLocalL(TTime const&)', (self, time, guest) => {
  self.value = checkedL(convert(time, guest, toUniversal), EFixedUtc);
});
method('TCalTime::TimeUtcL() const -> TTime', universalTime);
method('TCalTime::TimeLocalL() const -> TTime', localTime);
method('TCalTime::TimeMode() const', ({ mode }) => mode);
func('TCalTime::MinTime() -> TTime', () => EARLIEST_TIME);
func('TCalTime::MaxTime() -> TTime', () => LATEST_TIME);

method('CalCommon::TCalTimeRange::TCalTimeRange(TCalTime, TCalTime)', (self, start, end) => {
  self.value = { start, end };
});
method('CalCommon::TCalTimeRange::StartTime() const -> TCalTime', ({ start }) => start);
method('CalCommon::TCalTimeRange::EndTime() const -> TCalTime', ({ end }) => end);
