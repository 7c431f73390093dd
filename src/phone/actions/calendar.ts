// Changing the calendar from outside, as the phone's own Calendar application does: a running app is notified.
import type { Table } from '../../formats/csv.js';
import { InputError, readingFile } from '../../formats/input-error.js';
import { dayNumber, MICROSECONDS_PER_DAY, type SymbianTime } from '../../formats/symbian-time.js';
import type { TimeZone } from '../../formats/time-zone.js';
import type { CalendarEntry, Range } from '../../formats/vcalendar/entry.js';
import { readEntries } from '../../formats/vcalendar/read-entries.js';
import { closestHint } from '../../formats/wording.js';
import { Leave } from '../../kernel/failures.js';
import type { Calendar } from '../../services/calendar/calendar.js';
import { calendarStoreOf } from '../../services/calendar/calendar-store.js';
import { readTime } from '../../services/calendar/columns.js';
import { localOf, nextInstanceTime, ownTimeOf, withoutRepeats } from '../../services/calendar/instances.js';
import { changedByTable, entriesFromTable } from '../../services/calendar/rows.js';
import { showAlarmAlerts } from '../../ui/alarm-alert.js';
import type { Driver } from '../driver.js';

/** Some instances of an entry: those of a day, and perhaps all on one side of it. */
export interface Choice {
  readonly day: string;
  readonly range: Range;
}

function edit(driver: Driver, change: (calendar: Calendar, home: TimeZone) => void): Promise<void> {
  const calendar = calendarStoreOf(driver.kernel).default;
  showAlarmAlerts(driver.kernel);
  change(calendar, calendar.surroundings.home());
  return driver.settle();
}

function theOne<Item>(items: readonly Item[], summary: string, place: string, calendar: Calendar): Item {
  if (items.length > 1) throw new InputError(`${items.length} calendar entries${place} are called "${summary}".`);
  if (items.length === 1) return items[0];
  const others = calendar.all().flatMap((entry) => (entry.summary === summary ? [] : entry.summary));
  throw new InputError(`There is no calendar entry "${summary}"${place}.${closestHint(summary, others)}`);
}

/** Without a choice, the time is of no account. */
function choose(calendar: Calendar, summary: string, choice?: Choice): [id: number, time: SymbianTime, range: Range] {
  const named = calendar.all().filter((entry) => entry.summary === summary);
  if (!choice) {
    const originals = named.filter(({ replaces }) => !replaces);
    return [theOne(originals.length > 0 ? originals : named, summary, '', calendar).id, 0n, 'all'];
  }
  const [home, day] = [calendar.surroundings.home(), dayNumber(readTime(choice.day))];
  const found = named.flatMap((entry) => {
    const time = nextInstanceTime(entry, ownTimeOf(entry, BigInt(day) * MICROSECONDS_PER_DAY, home));
    return time !== undefined && dayNumber(localOf(entry, time, home)) === day ? [{ id: entry.id, time }] : [];
  });
  const { id, time } = theOne(found, summary, ` on ${choice.day}`, calendar);
  return [id, time, choice.range];
}

/** A file may hold a changed instance before its original, or without it, as an invitation to one meeting does. */
function storeAll(calendar: Calendar, entries: readonly CalendarEntry[]): void {
  for (const entry of entries) if (!entry.replaces) calendar.store(entry);
  for (const entry of entries.filter(({ replaces }) => replaces)) {
    try {
      calendar.store(entry);
    } catch (error) {
      if (!(error instanceof Leave)) throw error;
      calendar.store({ ...withoutRepeats(entry), uid: '', replaces: undefined });
    }
  }
}

export const calendarActions = {
  addCalendarEntries(driver: Driver, table: Table): Promise<void> {
    return edit(driver, (calendar, home) => storeAll(calendar, entriesFromTable(table, home)));
  },

  importCalendarEntries(driver: Driver, fileName: string, bytes: Uint8Array): Promise<void> {
    return edit(driver, (calendar, home) =>
      storeAll(
        calendar,
        readingFile(fileName, () => readEntries(bytes, home)),
      ),
    );
  },

  changeCalendarEntry(driver: Driver, summary: string, table: Table, choice?: Choice): Promise<void> {
    return edit(driver, (calendar, home) => {
      calendar.changeInstances(...choose(calendar, summary, choice), (entry) => changedByTable(entry, table, home));
    });
  },

  deleteCalendarEntry(driver: Driver, summary: string, choice?: Choice): Promise<void> {
    return edit(driver, (calendar) => calendar.deleteInstances(...choose(calendar, summary, choice)));
  },
};
