// Changing the event log from outside, as the telephone and messaging servers do: a running app is notified.
import { readCsv, type Table } from '../../formats/csv.js';
import { InputError, readingFile } from '../../formats/input-error.js';
import { decodeUserText } from '../../formats/user-text.js';
import { grouped } from '../../formats/wording.js';
import type { Kernel } from '../../kernel/kernel.js';
import { lazyState } from '../../kernel/lazy-state.js';
import { contactStoreOf } from '../../services/contacts/instance.js';
import { homeZoneOf } from '../../services/home-zone.js';
import { type EventLog, MOST_EVENTS } from '../../services/log/event-log.js';
import { eventLogOf } from '../../services/log/instance.js';
import type { LogEvent } from '../../services/log/log-event.js';
import { changeFromTable, eventsFromTable, isLogColumn, type LogContext } from '../../services/log/rows.js';
import type { Driver } from '../driver.js';

/** The events as the last of these actions left them, before any app could react. */
export const logAsSetUp = lazyState((_kernel: Kernel) => ({ events: [] as LogEvent[] }));

export function logContextOf(kernel: Kernel): LogContext {
  return { log: eventLogOf(kernel), contacts: contactStoreOf(kernel).default, zone: homeZoneOf(kernel).zone };
}

function edit(driver: Driver, change: (log: EventLog, context: LogContext) => void): Promise<void> {
  const context = logContextOf(driver.kernel);
  change(context.log, context);
  logAsSetUp(driver.kernel).events = context.log.all();
  return driver.settle();
}

function addHistory(log: EventLog, events: readonly Partial<LogEvent>[]): void {
  if (events.length > MOST_EVENTS) throw new InputError(`A phone's log holds at most ${grouped(MOST_EVENTS)} events.`);
  if (log.config.maxEvents === 0 || events.some(({ type = 0 }) => !log.findType(type)?.loggingEnabled)) {
    throw new InputError(
      'The phone does not log that type of event: an app has not added it, or has turned logging off.',
    );
  }
  log.addHistory(events);
}

function latest(log: EventLog): LogEvent {
  const [event] = log.all();
  if (event === undefined) throw new InputError('The event log is empty.');
  return event;
}

export const logActions = {
  addLogEvents(driver: Driver, table: Table): Promise<void> {
    return edit(driver, (log, context) => addHistory(log, eventsFromTable(table, context)));
  },

  importLogEvents(driver: Driver, fileName: string, bytes: Uint8Array): Promise<void> {
    return edit(driver, (log, context) =>
      readingFile(fileName, () =>
        addHistory(log, eventsFromTable(readCsv(decodeUserText(bytes), isLogColumn), context)),
      ),
    );
  },

  changeLatestLogEvent(driver: Driver, table: Table): Promise<void> {
    return edit(driver, (log, context) => log.change({ ...latest(log), ...changeFromTable(table, context) }));
  },

  deleteLatestLogEvent(driver: Driver): Promise<void> {
    return edit(driver, (log) => log.delete(latest(log).id));
  },

  clearLog(driver: Driver): Promise<void> {
    return edit(driver, (log) => log.clearBefore(undefined));
  },
};
