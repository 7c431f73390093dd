// CCalEntry: its times, repeats and alarm.
import { declareExports, type Guest, type GuestObject } from '../../abi/index.js';
import { MICROSECONDS_PER_DAY, NULL_TIME, type SymbianTime } from '../../formats/symbian-time.js';
import { compareTimes, minutes, toLocal } from '../../formats/time-zone.js';
import { anchorOf, type CalendarEntry, RANGES } from '../../formats/vcalendar/entry.js';
import { LATEST_TIME, withDays } from '../../formats/vcalendar/repeat-rule.js';
import { KErrArgument, KErrNotFound, KErrNotSupported } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import * as instances from '../../services/calendar/instances.js';
import { replaceValuesL, valuesIn } from '../euser/collections/owned-arrays.js';
import { RArray } from '../euser/collections/r-array-views.js';
import { CalAlarm, createAlarmL } from './alarm.js';
import { Entry } from './entry.js';
import { calRule, repeatRuleL, TCalRRule } from './rule.js';
import { type CalTime, calTime, EFloating, homeOf, localTime, ownTime, TCalTime, universalTime } from './time.js';

const { method, declarations } = declareExports({ CCalEntry: Entry, CCalAlarm: CalAlarm, TCalTime, TCalRRule });
export const entryTimeExports = declarations;

method('CCalEntry::StartTimeL() const -> TCalTime', ({ value }) => calTime(value.start, value.isFloating));
method('CCalEntry::EndTimeL() const -> TCalTime', ({ value }) =>
  calTime(value.type === 'reminder' ? undefined : value.end, value.isFloating),
);
method('CCalEntry::SetStartAndEndTimeL(TCalTime const&, TCalTime const&)', (entry, first, last, guest) => {
  const { value } = entry;
  const given = [first, last].filter(({ time }) => time !== NULL_TIME);
  const isFloating = given[0]?.mode === EFloating;
  const [start, end] = [first, last].map((time) => ownTime(time, isFloating, guest));
  const isMixed =
    given.some(({ mode }) => mode !== given[0].mode) || (value.replaces && value.isFloating !== isFloating);
  if (isMixed || (start && end && start > end) || (!start && value.type !== 'to-do')) throw new Leave(KErrArgument);
  const kept = (time: SymbianTime): SymbianTime => ownTime(calTime(time, value.isFloating), isFloating, guest)!;
  entry.change({
    isFloating,
    rule: value.rule && { ...value.rule, until: value.rule.until && kept(value.rule.until) },
    exceptions: value.exceptions.map(kept),
    extraTimes: value.extraTimes.map(kept),
    ...(value.type === 'to-do'
      ? { start: end && start, end }
      : { start, end: value.type === 'reminder' ? start : (end ?? start) }),
  });
});

for (const [member, field] of [
  ['LastModifiedDate', 'modified'],
  ['DTStamp', 'stamp'],
] as const) {
  method(`CCalEntry::${member}L() const -> TCalTime`, ({ value }: Entry) => calTime(value[field]));
  method(`CCalEntry::Set${member}L(TCalTime const&)`, (entry: Entry, time: CalTime, guest: Guest) =>
    entry.change({ [field]: ownTime(time, false, guest) }),
  );
}
method('CCalEntry::SetLastModifiedDateL()', (entry, { kernel }) => entry.change({ modified: kernel.clock.now }));
method('CCalEntry::CompletedTimeL() const -> TCalTime', ({ value }) => calTime(value.completed));
method('CCalEntry::SetCompletedL(int, TCalTime const&)', (entry, isCompleted, time, guest) => {
  if (entry.value.type !== 'to-do') throw new Leave(KErrNotSupported);
  const completed = ownTime(time, false, guest) ?? guest.kernel.clock.now;
  entry.change(isCompleted ? { status: 'completed', completed } : { status: 'needs-action', completed: undefined });
});
method('CCalEntry::RecurrenceIdL() const -> TCalTime', ({ value }) => calTime(value.replaces?.time, value.isFloating));
method('CCalEntry::RecurrenceRangeL() const', ({ value }) => RANGES.indexOf(value.replaces?.range ?? 'this'));

method('CCalEntry::SetRRuleL(TCalRRule const&)', (entry, given, guest) => {
  const { value } = entry;
  const [home, anchor] = [homeOf(guest), anchorOf(value)];
  const [from, until] = [given.start, given.until].map((time) => localTime(time, guest));
  if (anchor === undefined || (until !== NULL_TIME && from >= until)) throw new Leave(KErrArgument);
  const rule = repeatRuleL(given, value.isFloating, guest);
  if (!rule) return;
  // The entry moves to the day on which the rule starts, and keeps its time of day.
  const old = instances.localOf(value, anchor, home);
  const start = from === NULL_TIME ? old : from - (from % MICROSECONDS_PER_DAY) + (old % MICROSECONDS_PER_DAY);
  const moved = instances.movedTo(value, instances.ownTimeOf(value, start, home));
  entry.hold({ ...moved, rule, zone: value.zone ?? home });
});
method('CCalEntry::GetRRuleL(TCalRRule&) const', ({ value }, result, guest) => {
  const anchor = anchorOf(value);
  if (!value.rule || anchor === undefined) return false;
  const extent = instances.extentOf(value);
  result.value = {
    ...calRule(withDays(value.rule, toLocal(instances.ruleZoneOf(value), anchor)), guest),
    start: calTime(value.start ?? anchor, value.isFloating),
    until: extent ? calTime(extent.last, value.isFloating) : calTime(LATEST_TIME),
    count: extent?.count ?? 0,
  };
  return true;
});
method('CCalEntry::ClearRepeatingPropertiesL()', (entry) => void entry.hold(instances.withoutRepeats(entry.value)));
method('CCalEntry::SetTzRulesL()', (entry, guest) => {
  if (entry.value.isFloating) throw new Leave(KErrArgument);
  if (!instances.repeats(entry.value)) throw new Leave(KErrNotFound);
  entry.change({ zone: homeOf(guest) });
});

function timesL({ isFloating }: CalendarEntry, list: GuestObject): SymbianTime[] {
  const times = valuesIn(RArray.ofRecords(list), TCalTime);
  if (times.some(({ mode }) => (mode === EFloating) !== isFloating)) throw new Leave(KErrArgument);
  return [...new Set(times.map(({ time }) => time))].sort(compareTimes);
}

method('CCalEntry::SetRDatesL(RArray<TCalTime> const&)', (entry, list) =>
  entry.change({ extraTimes: timesL(entry.value, list) }),
);
method('CCalEntry::SetExceptionDatesL(RArray<TCalTime> const&)', (entry, list) => {
  if (!instances.repeats(entry.value)) throw new Leave(KErrNotFound);
  entry.change({ exceptions: timesL(entry.value, list) });
});
for (const [member, field] of [
  ['RDates', 'extraTimes'],
  ['ExceptionDates', 'exceptions'],
] as const) {
  method(`CCalEntry::Get${member}L(RArray<TCalTime>&) const`, ({ value }: Entry, list: GuestObject) =>
    replaceValuesL(
      RArray.ofRecords(list),
      TCalTime,
      value[field].map((time) => calTime(time, value.isFloating)),
    ),
  );
}

for (const [member, find] of [
  ['Next', (entry: CalendarEntry, time: SymbianTime) => instances.nextInstanceTime(entry, time + 1n)],
  ['Previous', instances.previousInstanceTime],
] as const) {
  method(
    `CCalEntry::${member}InstanceForLocalUIDL(TCalTime const&) const -> TCalTime`,
    ({ value }: Entry, time: CalTime, guest: Guest) => {
      const found = find({ ...value, exceptions: [] }, ownTime(time, value.isFloating, guest) ?? 0n);
      return calTime(universalTime(calTime(found, value.isFloating), guest));
    },
  );
}

method('CCalEntry::AlarmL() const', ({ value }, guest) =>
  value.alarm && anchorOf(value) !== undefined ? createAlarmL(guest, value.alarm) : null,
);
method('CCalEntry::SetAlarmL(CCalAlarm*)', (entry, given, guest) => {
  const [alarm, anchor] = [given?.alarm, anchorOf(entry.value)];
  const timeOfDay = anchor && instances.localOf(entry.value, anchor, homeOf(guest)) % MICROSECONDS_PER_DAY;
  // It may be after the entry, but not on a later day.
  if (alarm && (timeOfDay ?? 0n) - minutes(alarm.minutesBefore) > MICROSECONDS_PER_DAY)
    throw new Leave(KErrNotSupported);
  entry.change({ alarm });
});
