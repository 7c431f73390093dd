// Keeps the next alarm of each calendar entry in the alarm server.
import { MICROSECONDS_PER_DAY, type SymbianTime } from '../../formats/symbian-time.js';
import { minutes } from '../../formats/time-zone.js';
import type { CalendarEntry } from '../../formats/vcalendar/entry.js';
import type { Kernel } from '../../kernel/kernel.js';
import { AlarmCategory, LONGEST_MESSAGE } from '../alarms/alarm.js';
import { alarmServerOf } from '../alarms/alarm-server.js';
import type { Calendar } from './calendar.js';
import { instanceTimes, universalOf } from './instances.js';
import { isCompleted } from './searching.js';

interface EntryAlarms {
  /** Ids in the alarm server. */
  queued?: number;
  ringing?: number;
  /** So that neither an edit nor a clock that is put back makes one go off twice. */
  lastDue?: SymbianTime;
}

export function feedAlarms(kernel: Kernel, calendar: Calendar): void {
  const server = alarmServerOf(kernel);
  const { surroundings } = calendar;
  const byEntry = new Map<number, EntryAlarms>();

  function nextDue(entry: CalendarEntry, from: SymbianTime, lastDue?: SymbianTime): SymbianTime | undefined {
    if (!entry.alarm || isCompleted(entry) || entry.status === 'cancelled') return undefined;
    if (calendar.withheldAlarms.has(entry.id)) return undefined;
    const lead = minutes(entry.alarm.minutesBefore);
    for (const time of instanceTimes(entry, from + lead - MICROSECONDS_PER_DAY)) {
      const due = universalOf(entry, time, surroundings.home()) - lead;
      if (due >= from && due !== lastDue) return due;
    }
    return undefined;
  }

  function queue(id: number, from: SymbianTime): void {
    const [entry, alarms] = [calendar.find(id), byEntry.get(id) ?? {}];
    server.delete(alarms.queued);
    if (!entry?.alarm) server.delete(alarms.ringing);
    const due = entry && nextDue(entry, from, alarms.lastDue);
    if (!entry || due === undefined) return void (alarms.queued = undefined);
    byEntry.set(id, alarms);
    const message = (entry.summary || calendar.alarmTitle).slice(0, LONGEST_MESSAGE);
    const details = { due, message, sound: entry.alarm?.sound, category: AlarmCategory.calendar };
    alarms.queued = server.add({
      ...details,
      isDroppedOnceStopped: true,
      onDue() {
        server.delete(alarms.ringing);
        Object.assign(alarms, { ringing: alarms.queued, queued: undefined, lastDue: due });
        queue(id, surroundings.now());
      },
    }).id;
  }

  // An alarm for the minute that has begun still goes off.
  const queueAfresh = (id: number): void => queue(id, surroundings.now() - (surroundings.now() % minutes(1)));
  calendar.listeners.add(({ id }) => queueAfresh(id));
  calendar.onAlarmWithheldOrReleased = queueAfresh;
  kernel.clock.onTimeChange(() => {
    const now = surroundings.now();
    for (const { id } of calendar.all()) {
      // An alarm that the clock has just been put past still goes off, unless that was more than a day ago.
      const due = server.find(byEntry.get(id)?.queued)?.due ?? now;
      queue(id, due < now && due > now - MICROSECONDS_PER_DAY ? due : now);
    }
  });
}
