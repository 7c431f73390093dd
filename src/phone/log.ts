// `phone.log`: the event log of calls and messages, from outside the phone.
import { UTC } from '../formats/time-zone.js';
import type { EventLog } from '../services/log/event-log.js';
import type { LogEvent } from '../services/log/log-event.js';
import { RecentList } from '../services/log/recent-lists.js';
import {
  compareEvents,
  describeEvent,
  describeLogChanges,
  eventCells,
  LOG_COLUMNS,
  type LogContext,
  logSnapshot,
} from '../services/log/rows.js';
import type { Expectation } from '../services/tables/compare-tables.js';
import { recordsOf, type Row, type Rows, tableOf } from '../services/tables/table.js';
import { logAsSetUp, logContextOf } from './actions/log.js';
import { atOnce, compareCount, compareNotifications, whenChanged } from './database-checks.js';
import type { Phone } from './phone.js';

export type RecentCalls = 'incoming' | 'outgoing' | 'missed';

export class PhoneLog {
  constructor(
    private readonly phone: Phone,
    private readonly readFile: (hostPath: string) => Uint8Array,
  ) {}

  get count(): number {
    return this.log.all().length;
  }

  /** What apps' observers were told, oldest first. */
  get notifications(): EventLog['deliveries'] {
    return this.log.deliveries;
  }

  /** Changes whenever the log does. */
  get revision(): number {
    return this.log.revision;
  }

  /** They are logged in order of `time`, and otherwise from the first row to the last. */
  add(rows: Rows): Promise<void> {
    return this.phone.session.perform('addLogEvents', tableOf(rows));
  }

  /** From CSV. */
  async import(hostPath: string): Promise<void> {
    return this.phone.session.perform('importLogEvents', hostPath, this.readFile(hostPath));
  }

  changeLatest(values: Row | Rows): Promise<void> {
    return this.phone.session.perform('changeLatestLogEvent', tableOf(Array.isArray(values) ? values : [values]));
  }

  deleteLatest(): Promise<void> {
    return this.phone.session.perform('deleteLatestLogEvent');
  }

  clear(): Promise<void> {
    return this.phone.session.perform('clearLog');
  }

  /** Newest first. */
  rows(columns: readonly string[] = LOG_COLUMNS): Record<string, string>[] {
    return recordsOf({ columns, rows: eventCells(this.log.all(), columns, this.context) });
  }

  /** The whole log as text, for a golden file. Its times are universal. */
  snapshot(): string {
    return logSnapshot(this.log.all(), { ...this.context, zone: UTC });
  }

  expectCount(count: number): Promise<void> {
    return this.expect(() =>
      count === this.count
        ? undefined
        : compareCount(
            count,
            this.log.all().map((event) => describeEvent(event, this.context)),
            'log event',
          ),
    );
  }

  /** These rows, newest first, and no others, in the columns that they have. */
  expectExactly(rows: Rows): Promise<void> {
    return this.expect(() => this.compare('The event log', this.log.all(), rows, 'in order'));
  }

  expectToInclude(rows: Rows): Promise<void> {
    return this.expect(() => this.compare('The event log', this.log.all(), rows, 'include'));
  }

  /** A recent list has the latest call with each party, newest first. */
  expectRecent(list: RecentCalls, rows: Rows): Promise<void> {
    const calls = (): LogEvent[] => this.log.recent.shown(RecentList[list]).map((id) => this.log.event(id));
    return this.expect(() => this.compare(`The recent ${list} calls`, calls(), rows, 'in order'));
  }

  /** Since the last change that was made through this class. It does not wait. */
  expectUnchanged(): void {
    atOnce(
      this.phone,
      describeLogChanges(logAsSetUp(this.phone.session.driver.kernel).events, this.log.all(), this.context),
    );
  }

  /** Exactly these rows of `event` and `number`, in order. */
  expectNotifications(rows: Rows): Promise<void> {
    const mismatch = (): string | undefined => compareNotifications(rows, this.notifications, ['event', 'number']);
    return whenChanged(this.phone, () => this.notifications.length, mismatch);
  }

  private get context(): LogContext {
    return logContextOf(this.phone.session.driver.kernel);
  }

  private get log(): EventLog {
    return this.context.log;
  }

  private expect(mismatch: () => string | undefined): Promise<void> {
    return whenChanged(this.phone, () => this.revision + this.phone.contacts.revision, mismatch);
  }

  private compare(
    subject: string,
    events: readonly LogEvent[],
    rows: Rows,
    expectation: Expectation,
  ): string | undefined {
    return compareEvents(subject, events, tableOf(rows), expectation, this.context);
  }
}
