// Changing and deleting some of an agenda entry's instances. Those that are changed become an entry of their own.
import type { SymbianTime } from '../../../formats/symbian-time.js';
import { type CalendarEntry, type Range } from '../../../formats/vcalendar/entry.js';
import { instanceTimes, nextInstanceTime, only, repeats, without, withoutRepeats } from '../instances.js';
import type { Agenda, Held } from './agenda.js';
import { dateOf, timeAt } from './dates.js';
import { type AgendaEntry, anchorDate, movedToDate } from './entry.js';

/** When that day's instance is, if the day has one. */
export function instanceTimeOn({ local }: Held, date: number): SymbianTime | undefined {
  const time = nextInstanceTime(local, timeAt(date));
  return time !== undefined && dateOf(time) === date ? time : undefined;
}

/** Gives the id of what is left, or 0. */
function keep(agenda: Agenda, id: number, rest: CalendarEntry | undefined): number {
  if (rest) return agenda.rewrite(rest).id;
  agenda.delete(id);
  return 0;
}

/** Gives the id of what is left, or 0. */
export function deleteInstances(agenda: Agenda, held: Held, time: SymbianTime, range: Range): number {
  return keep(agenda, held.entry.id, without(held.local, time, range));
}

/** Gives the id of the entry that they then belong to. `time` is when the instance was before the change. */
export function updateInstances(
  agenda: Agenda,
  instance: AgendaEntry,
  time: SymbianTime,
  range: Range,
  next: number,
): number {
  const held = agenda.existing(instance.id);
  if (range === 'all' || !repeats(held.local)) {
    // With only single further dates there is no repeat to say where the entry starts.
    const isLoose = repeats(held.local) && !held.entry.repeat && !instance.repeat;
    return agenda.update(isLoose ? movedToDate(instance, anchorDate(held.entry)) : instance, next);
  }
  const changed =
    range === 'this' || !instance.repeat
      ? withoutRepeats(agenda.converted({ ...instance, repeat: undefined }, held))
      : only(agenda.converted(instance, held), timeAt(dateOf(time), instance.startTime), range);
  const rest = without(held.local, time, range);
  if (!rest) return agenda.save(changed, next);
  const agendaFields = { ...changed.agendaFields, uniqueId: 0, replicas: 0 };
  const id = agenda.save({ ...changed, id: 0, uid: '', replaces: undefined, agendaFields }, next);
  agenda.rewrite(rest);
  return id;
}

/** Deletes the instances that lie wholly within those days. A to-do without a date is where it was crossed out. */
export function tidy(agenda: Agenda, held: Held, from: number, to: number): void {
  const { local, entry } = held;
  const times = tidiedTimes(held, from, to);
  if (!repeats(local)) return agenda.delete(entry.id);
  const [first, last] = [times[0], times[times.length - 1]];
  if (nextInstanceTime(local) === first) keep(agenda, entry.id, without(local, last, 'this and earlier'));
  else if (nextInstanceTime(local, last + 1n) === undefined)
    keep(agenda, entry.id, without(local, first, 'this and later'));
  else keep(agenda, entry.id, { ...local, exceptions: [...local.exceptions, ...times] });
}

export function hasInstancesToTidy(held: Held, from: number, to: number): boolean {
  const { crossedOut } = held.entry;
  return held.local.end === undefined && held.local.start === undefined
    ? crossedOut >= from && crossedOut <= to
    : tidiedTimes(held, from, to).length > 0;
}

function tidiedTimes({ local, entry }: Held, from: number, to: number): SymbianTime[] {
  const times: SymbianTime[] = [];
  for (const time of instanceTimes(local, timeAt(from))) {
    if (movedToDate(entry, dateOf(time)).last > to) break;
    times.push(time);
  }
  return times;
}
