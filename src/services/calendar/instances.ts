// The instances of one entry: when they are, and the entry that is left when some of them go.
import { MICROSECONDS_PER_DAY, type SymbianTime } from '../../formats/symbian-time.js';
import { compareTimes, type TimeZone, toLocal, toUniversal, UTC } from '../../formats/time-zone.js';
import { anchorOf, type CalendarEntry, type Range } from '../../formats/vcalendar/entry.js';
import { EARLIEST_TIME, timesOf, withDays } from '../../formats/vcalendar/repeat-rule.js';

type Frame = Pick<CalendarEntry, 'isFloating'>;

/** One of an entry's own times as universal time. */
export function universalOf({ isFloating }: Frame, time: SymbianTime, home: TimeZone): SymbianTime {
  return isFloating ? toUniversal(home, time) : time;
}

/** One of an entry's own times as the phone's clock shows it. */
export function localOf({ isFloating }: Frame, time: SymbianTime, home: TimeZone): SymbianTime {
  return isFloating ? time : toLocal(home, time);
}

/** What the phone's clock shows, as the entry would keep it. */
export function ownTimeOf({ isFloating }: Frame, local: SymbianTime, home: TimeZone): SymbianTime {
  return isFloating ? local : toUniversal(home, local);
}

export function ruleZoneOf({ isFloating, zone = UTC }: CalendarEntry): TimeZone {
  return isFloating ? UTC : zone;
}

export function repeats({ rule, extraTimes }: CalendarEntry): boolean {
  return rule !== undefined || extraTimes.length > 0;
}

/** What the rule alone gives, exceptions included. */
export function* ruleTimes(entry: CalendarEntry, from = EARLIEST_TIME): Generator<SymbianTime> {
  const [anchor, zone, { rule }] = [anchorOf(entry), ruleZoneOf(entry), entry];
  if (anchor === undefined) return;
  if (!rule) return yield* anchor >= from ? [anchor] : [];
  const local = { ...rule, until: rule.until && toLocal(zone, rule.until) };
  for (const shown of timesOf(local, toLocal(zone, anchor), from - MICROSECONDS_PER_DAY)) {
    const time = toUniversal(zone, shown);
    if (time >= from) yield time;
  }
}

/** The anchor of each instance, in order. */
export function* instanceTimes(entry: CalendarEntry, from = EARLIEST_TIME): Generator<SymbianTime> {
  const passed = new Set(entry.exceptions);
  const isNew = (time: SymbianTime): boolean => !passed.has(time) && passed.add(time).has(time);
  const extras = entry.extraTimes.filter((time) => time >= from).sort(compareTimes);
  for (const time of ruleTimes(entry, from)) {
    while (extras.length > 0 && extras[0] <= time) yield* extras.splice(0, 1).filter(isNew);
    if (!passed.has(time)) yield time;
  }
  yield* extras.filter(isNew);
}

export function nextInstanceTime(entry: CalendarEntry, from?: SymbianTime): SymbianTime | undefined {
  const [time] = instanceTimes(entry, from);
  return time;
}

export function previousInstanceTime(entry: CalendarEntry, before: SymbianTime): SymbianTime | undefined {
  let previous: SymbianTime | undefined;
  for (const time of instanceTimes(entry)) {
    if (time >= before) break;
    previous = time;
  }
  return previous;
}

/** The entry with its anchor at that time, and as long as before. */
export function movedTo(entry: CalendarEntry, time: SymbianTime): CalendarEntry {
  const distance = time - (anchorOf(entry) ?? time);
  return { ...entry, start: entry.start && entry.start + distance, end: entry.end && entry.end + distance };
}

export function withoutRepeats(entry: CalendarEntry): CalendarEntry {
  return { ...entry, rule: undefined, zone: undefined, extraTimes: [], exceptions: [] };
}

/** As a phone stores it: the rule names its days and its zone, and the entry starts with the rule's first instance. */
export function aligned(given: CalendarEntry, home: TimeZone): CalendarEntry {
  const anchor = anchorOf(given);
  if (!given.rule || anchor === undefined) return given;
  const zoned = { ...given, zone: given.isFloating ? undefined : (given.zone ?? home) };
  const entry = { ...zoned, rule: withDays(given.rule, toLocal(ruleZoneOf(zoned), anchor)) };
  const [first] = ruleTimes(entry);
  return first === undefined ? { ...entry, rule: undefined } : movedTo(entry, first);
}

/** How many times a rule gives, and the last of them. Nothing for one that goes on for ever. */
export function extentOf(entry: CalendarEntry): { count: number; last: SymbianTime } | undefined {
  if (entry.rule?.count === undefined && entry.rule?.until === undefined) return undefined;
  const times = [...ruleTimes(entry)];
  return times.length === 0 ? undefined : { count: times.length, last: times[times.length - 1] };
}

/** What is left of an entry without some of its instances, if anything is. */
export function without(entry: CalendarEntry, time: SymbianTime, range: Range): CalendarEntry | undefined {
  if (range === 'all' || !repeats(entry)) return undefined;
  if (range !== 'this') return range === 'this and later' ? endingBefore(entry, time) : startingFrom(entry, time + 1n);
  const rest = { ...entry, exceptions: [...new Set([...entry.exceptions, time])].sort(compareTimes) };
  return nextInstanceTime(rest) === undefined ? undefined : rest;
}

/** Only those instances of an entry. `time` is one of them. */
export function only(entry: CalendarEntry, time: SymbianTime, range: Range): CalendarEntry {
  if (range === 'all') return entry;
  if (range === 'this') return withoutRepeats(movedTo(entry, time));
  return (range === 'this and later' ? startingFrom(entry, time) : endingBefore(entry, time + 1n)) ?? entry;
}

function endingBefore(entry: CalendarEntry, limit: SymbianTime): CalendarEntry | undefined {
  const until = previousInstanceTime(entry, limit);
  if (until === undefined) return undefined;
  const isKept = (time: SymbianTime): boolean => time <= until;
  const ruleEnd = extentOf(entry)?.last ?? until;
  return simplified({
    ...entry,
    rule: entry.rule && { ...entry.rule, count: undefined, until: ruleEnd < until ? ruleEnd : until },
    extraTimes: entry.extraTimes.filter(isKept),
    exceptions: entry.exceptions.filter(isKept),
  });
}

function startingFrom(entry: CalendarEntry, limit: SymbianTime): CalendarEntry | undefined {
  const first = nextInstanceTime(entry, limit);
  if (first === undefined) return undefined;
  const isKept = (time: SymbianTime): boolean => time >= first;
  const [byRule] = entry.rule ? ruleTimes(entry, first) : [];
  return simplified({
    ...movedTo(entry, byRule ?? first),
    rule: entry.rule && byRule ? { ...entry.rule, count: undefined, until: extentOf(entry)?.last } : undefined,
    extraTimes: entry.extraTimes.filter(isKept),
    exceptions: entry.exceptions.filter(isKept),
  });
}

/** An entry with one instance left no longer repeats. */
function simplified(entry: CalendarEntry): CalendarEntry {
  const [first, second] = instanceTimes(entry);
  return second === undefined ? withoutRepeats(movedTo(entry, first)) : entry;
}
