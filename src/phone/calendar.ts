// `phone.calendar`: the default calendar, from outside the phone.
import { MICROSECONDS_PER_DAY } from '../formats/symbian-time.js';
import { type TimeZone, toUniversal } from '../formats/time-zone.js';
import type { CalendarEntry } from '../formats/vcalendar/entry.js';
import type { Calendar } from '../services/calendar/calendar.js';
import { calendarStoreOf } from '../services/calendar/calendar-store.js';
import { CALENDAR_COLUMNS, readTime } from '../services/calendar/columns.js';
import { movedTo } from '../services/calendar/instances.js';
import { calendarSnapshot, compareEntries, describeEntry, entryCells } from '../services/calendar/rows.js';
import { findInstances, Include } from '../services/calendar/searching.js';
import type { Expectation } from '../services/tables/compare-tables.js';
import { recordsOf, type Row, type Rows, tableOf } from '../services/tables/table.js';
import type { Choice } from './actions/calendar.js';
import { compareCount, whenChanged } from './database-checks.js';
import type { Phone } from './phone.js';

/** The instance of a repeating entry on one day; that and all later ones; or that and all earlier ones. */
export type Instances = { readonly on: string } | { readonly from: string } | { readonly until: string };

function choiceOf(which: Instances): Choice {
  if ('on' in which) return { day: which.on, range: 'this' };
  return 'from' in which
    ? { day: which.from, range: 'this and later' }
    : { day: which.until, range: 'this and earlier' };
}

export class PhoneCalendar {
  constructor(
    private readonly phone: Phone,
    private readonly readFile: (hostPath: string) => Uint8Array,
  ) {}

  /** A repeating entry counts once, and so does each change to some of its instances. */
  get count(): number {
    return this.calendar.all().length;
  }

  add(rows: Rows): Promise<void> {
    return this.phone.session.perform('addCalendarEntries', tableOf(rows));
  }

  /** From vCalendar or iCalendar. */
  async import(hostPath: string): Promise<void> {
    return this.phone.session.perform('importCalendarEntries', hostPath, this.readFile(hostPath));
  }

  /** All of the entry with that summary, or some of its instances. */
  change(summary: string, values: Row | Rows, which?: Instances): Promise<void> {
    const table = tableOf(Array.isArray(values) ? values : [values]);
    const { session } = this.phone;
    return which
      ? session.perform('changeCalendarEntry', summary, table, choiceOf(which))
      : session.perform('changeCalendarEntry', summary, table);
  }

  delete(summary: string, which?: Instances): Promise<void> {
    const { session } = this.phone;
    return which
      ? session.perform('deleteCalendarEntry', summary, choiceOf(which))
      : session.perform('deleteCalendarEntry', summary);
  }

  /** In the order in which they were added. */
  rows(columns: readonly string[] = CALENDAR_COLUMNS): Record<string, string>[] {
    return recordsOf({ columns, rows: entryCells(this.calendar.all(), columns, this.home) });
  }

  /** A row for each instance on those days, in order of its start. */
  instances(
    firstDay: string,
    lastDay = firstDay,
    columns: readonly string[] = CALENDAR_COLUMNS,
  ): Record<string, string>[] {
    return recordsOf({ columns, rows: entryCells(this.instancesOn(firstDay, lastDay), columns, this.home) });
  }

  /** The whole calendar as text, for a golden file. */
  snapshot(): string {
    return calendarSnapshot(this.calendar.all(), this.home);
  }

  expectCount(count: number): Promise<void> {
    return this.expect(() => {
      if (count === this.count) return undefined;
      const lines = this.calendar.all().map((entry) => describeEntry(entry, this.home));
      return compareCount(count, lines, 'calendar entry', 'calendar entries');
    });
  }

  /** These rows, in any order, and no others, in the columns that they have. */
  expectExactly(rows: Rows): Promise<void> {
    return this.expectRows('The calendar', () => this.calendar.all(), rows, 'in any order');
  }

  expectToInclude(rows: Rows): Promise<void> {
    return this.expectRows('The calendar', () => this.calendar.all(), rows, 'include');
  }

  expectInstances(firstDay: string, lastDay: string, rows: Rows): Promise<void> {
    const subject = `The calendar ${firstDay === lastDay ? `on ${firstDay}` : `from ${firstDay} to ${lastDay}`}`;
    return this.expectRows(subject, () => this.instancesOn(firstDay, lastDay), rows, 'in any order');
  }

  private get calendar(): Calendar {
    return calendarStoreOf(this.phone.session.kernel).default;
  }

  private get home(): TimeZone {
    return this.calendar.surroundings.home();
  }

  private instancesOn(firstDay: string, lastDay: string): CalendarEntry[] {
    const from = toUniversal(this.home, readTime(firstDay));
    const to = toUniversal(this.home, readTime(lastDay, MICROSECONDS_PER_DAY - 1n));
    const found = findInstances(this.calendar, { from, to, filter: Include.all | Include.notAdjoining });
    return found.map(({ entry, time }) => movedTo(entry, time));
  }

  private expectRows(subject: string, entries: () => CalendarEntry[], rows: Rows, how: Expectation): Promise<void> {
    return this.expect(() => compareEntries(subject, entries(), tableOf(rows), how, this.home));
  }

  private expect(mismatch: () => string | undefined): Promise<void> {
    return whenChanged(this.phone, () => this.calendar.revision, mismatch);
  }
}
