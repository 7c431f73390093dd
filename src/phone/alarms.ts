// `phone.alarms`: the alarms of calendar entries and of apps, from outside the phone.
import type { Table } from '../formats/csv.js';
import { MICROSECONDS_PER_SECOND, type SymbianTime } from '../formats/symbian-time.js';
import { toLocal } from '../formats/time-zone.js';
import { quoted } from '../formats/wording.js';
import { type AlarmServer, alarmServerOf } from '../services/alarms/alarm-server.js';
import { showTime, tidyTime } from '../services/calendar/columns.js';
import { homeZoneOf } from '../services/home-zone.js';
import { compareRows } from '../services/tables/compare-tables.js';
import { cellsUnder, headingKey, readingCell, type Rows, tableOf } from '../services/tables/table.js';
import { atOnce } from './database-checks.js';
import type { Phone } from './phone.js';

type AlarmRow = { readonly message: string; readonly time: string };

const COLUMNS = ['message', 'time'];

function rowOf(message: string, time: SymbianTime): AlarmRow {
  return { message, time: showTime(time - (time % MICROSECONDS_PER_SECOND)) };
}

function compare(subject: string, table: Table, actual: readonly AlarmRow[]): string | undefined {
  const columns = table.columns.length > 0 ? table.columns : COLUMNS;
  const expected = table.rows.map((cells, row) =>
    cells.map((cell, index) =>
      headingKey(columns[index]) === 'time' ? readingCell(table, row, index, tidyTime) : cell,
    ),
  );
  return compareRows(subject, columns, expected, cellsUnder(columns, actual, COLUMNS), 'in order');
}

export class PhoneAlarms {
  constructor(private readonly phone: Phone) {}

  /** Those that are set, soonest first. A repeating one has only its next time here. */
  get pending(): AlarmRow[] {
    const { zone } = homeZoneOf(this.phone.session.kernel);
    return this.server.pending().map(({ message, due }) => rowOf(message, toLocal(zone, due)));
  }

  /** Those that have gone off, oldest first. */
  get rung(): AlarmRow[] {
    return this.server.rung.map(({ message, time }) => rowOf(message, time));
  }

  /** The message of the alarm whose alert is on screen. */
  get ringing(): string | undefined {
    return this.server.ringing?.message;
  }

  expectRinging(message: string): Promise<void> {
    return this.phone.eventually((waited) => {
      const { ringing, pending } = this;
      if (ringing === message) return undefined;
      const now = ringing === undefined ? 'No alarm is ringing' : `The alarm that is ringing is ${quoted(ringing)}`;
      const next =
        pending.length > 0 ? `The next is ${quoted(pending[0].message)}, at ${pending[0].time}` : 'None is set';
      return `${now} ${waited}. ${next}.`;
    });
  }

  /** It does not wait. */
  expectNoneRinging(): void {
    const { ringing } = this;
    atOnce(this.phone, ringing === undefined ? undefined : `The alarm ${quoted(ringing)} is ringing.`);
  }

  expectPending(rows: Rows): Promise<void> {
    return this.phone.eventually(() => compare('The alarms that are set', tableOf(rows), this.pending));
  }

  expectRung(rows: Rows): Promise<void> {
    return this.phone.eventually(() => compare('The alarms that have gone off', tableOf(rows), this.rung));
  }

  private get server(): AlarmServer {
    return alarmServerOf(this.phone.session.kernel);
  }
}
