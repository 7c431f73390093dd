// Log events as the rows of a table, both ways, and as text to review.
import type { Table } from '../../formats/csv.js';
import { type DateOrder, dateOrderOf, parseSpelledTime } from '../../formats/date-spelling.js';
import { InputError } from '../../formats/input-error.js';
import { formatDateTime } from '../../formats/symbian-time.js';
import { type TimeZone, toLocal, toUniversal } from '../../formats/time-zone.js';
import { nameOf } from '../contacts/contact.js';
import type { ContactDatabase } from '../contacts/database.js';
import { type Cells, compareRows, type Expectation, formatTable } from '../tables/compare-tables.js';
import { headingKey, readingCell, unknownName } from '../tables/table.js';
import type { EventLog } from './event-log.js';
import {
  BLANK_EVENT,
  Direction,
  DurationType,
  EventFlag,
  EventType,
  type LogEvent,
  LONGEST_NUMBER,
  LONGEST_TEXT,
  PHRASES,
} from './log-event.js';

export interface LogContext {
  readonly log: EventLog;
  readonly contacts: ContactDatabase;
  readonly dateOrder?: DateOrder;
  /** The log holds universal times. Tables have them as the phone's clock shows them. */
  readonly zone: TimeZone;
}

interface Column {
  /** Never given an empty cell. */
  readonly read: (cell: string, context: LogContext) => Partial<LogEvent>;
  readonly show: (event: LogEvent, context: LogContext) => string;
}

const SNAPSHOT_VERSION = 1;
const TIME_LENGTHS = { day: 10, minute: 16, second: 19 };
const CALL_TYPES: readonly number[] = [EventType.call, EventType.data, EventType.fax];

const text = (field: 'number' | 'remoteParty' | 'subject' | 'status', longest: number): Column => ({
  read(cell) {
    if (cell.length > longest) throw new InputError(`the log keeps at most ${longest} characters here`);
    const phrase = field === 'status' ? PHRASES.find((known) => headingKey(known) === headingKey(cell)) : undefined;
    return { [field]: phrase ?? cell };
  },
  show: (event) => event[field].normalize('NFC'),
});

const COLUMNS: Readonly<Record<string, Column>> = {
  type: { read: (cell, { log }) => ({ type: typeNamed(cell, log) }), show: ({ type }, { log }) => typeName(type, log) },
  direction: {
    read: (cell) => ({ direction: directionNamed(cell) }),
    show: ({ direction }) => keyWithValue(Direction, direction) ?? direction,
  },
  number: text('number', LONGEST_NUMBER),
  'remote party': text('remoteParty', LONGEST_TEXT),
  duration: {
    read: (cell) => ({ duration: seconds(cell), durationType: DurationType.valid }),
    show: ({ duration }) => String(duration),
  },
  time: {
    read: (cell, { dateOrder, zone }) => ({ time: toUniversal(zone, parseSpelledTime(cell, dateOrder).time) }),
    show: ({ time }, { zone }) => formatDateTime(toLocal(zone, time)),
  },
  status: text('status', LONGEST_TEXT),
  subject: text('subject', LONGEST_TEXT),
  contact: {
    read(cell, { contacts }) {
      const contactId = contacts.people().find((item) => nameOf(item) === cell)?.id;
      if (contactId === undefined) throw new InputError(`there is no contact named "${cell}"`);
      return { contactId };
    },
    show: ({ contactId }, { contacts }) => nameOf(contacts.find(contactId) ?? { fields: [] }),
  },
  read: {
    read: (cell) => ({ flags: isYes(cell) ? EventFlag.read : 0 }),
    show: ({ flags }) => (flags & EventFlag.read ? 'yes' : 'no'),
  },
  link: { read: (cell) => ({ link: wholeNumber(cell) }), show: ({ link }) => String(link) },
  data: {
    read: (cell) => ({ data: Buffer.from(cell) }),
    show: ({ data }) => Buffer.from(data).toString(),
  },
};

export const LOG_COLUMNS: readonly string[] = Object.keys(COLUMNS);

export function isLogColumn(heading: string): boolean {
  return LOG_COLUMNS.some((name) => headingKey(name) === headingKey(heading));
}

/** An event is a call unless its row says otherwise. */
export function eventsFromTable(table: Table, context: LogContext): Partial<LogEvent>[] {
  return filledCells(table, context).map(({ type = EventType.call, ...event }) => ({
    type,
    durationType: CALL_TYPES.includes(type) ? DurationType.valid : DurationType.none,
    ...event,
  }));
}

export function changeFromTable(table: Table, context: LogContext): Partial<LogEvent> {
  const changes = filledCells(table, context);
  if (changes.length !== 1) throw new InputError('Give one row of new values under the column names.');
  if (changes[0].type !== undefined) throw new InputError("An event's type cannot be changed.");
  return changes[0];
}

function filledCells(table: Table, base: LogContext): Partial<LogEvent>[] {
  const columns = table.columns.map(columnNamed);
  const context = withDateOrder(base, table);
  return table.rows.map((cells, row) => {
    const event: Partial<LogEvent> = {};
    columns.forEach((column, index) => {
      if (cells[index] !== '')
        Object.assign(
          event,
          readingCell(table, row, index, (cell) => column.read(cell, context)),
        );
    });
    return event;
  });
}

export function eventCells(events: readonly LogEvent[], headings: Cells, context: LogContext): string[][] {
  const columns = headings.map(columnNamed);
  return events.map((event) => columns.map((column) => column.show(event, context)));
}

/** Times are compared as finely as the table's finest: by the day, the minute or the second. */
export function compareEvents(
  subject: string,
  events: readonly LogEvent[],
  table: Table,
  expectation: Expectation,
  base: LogContext,
): string | undefined {
  const headings = table.columns.length > 0 ? table.columns : ['type', 'direction', 'number'];
  const columns = headings.map(columnNamed);
  const context = withDateOrder(base, table);
  let timeLength = 0;
  const canonical = (column: Column, cell: string): string => {
    if (column === COLUMNS.time) {
      const { time, precision } = parseSpelledTime(cell, context.dateOrder);
      timeLength = Math.max(timeLength, TIME_LENGTHS[precision]);
      return formatDateTime(time);
    }
    // What an app may yet write or create is compared as it stands.
    const isOpenEnded =
      column === COLUMNS.contact ||
      (column === COLUMNS.direction && !findDirection(cell)) ||
      (column === COLUMNS.type && findType(cell, base.log) === undefined);
    return isOpenEnded ? cell : column.show({ ...BLANK_EVENT, ...(cell && column.read(cell, context)) }, context);
  };
  const expected = table.rows.map((_, row) =>
    columns.map((column, index) => readingCell(table, row, index, (cell) => canonical(column, cell))),
  );
  const trimmed = (cells: Cells): Cells =>
    cells.map((cell, index) => (columns[index] === COLUMNS.time ? cell.slice(0, timeLength || undefined) : cell));
  return compareRows(
    subject,
    headings,
    expected.map(trimmed),
    eventCells(events, headings, context).map(trimmed),
    expectation,
  );
}

export function describeEvent(event: LogEvent, context: LogContext): string {
  const [cells] = eventCells([event], LOG_COLUMNS, context);
  return LOG_COLUMNS.flatMap((name, index) =>
    saysSomething(name, event, context) ? `${name} ${cells[index]}` : [],
  ).join('; ');
}

/** Newest first, with only the columns in which some event has something. */
export function logSnapshot(events: readonly LogEvent[], context: LogContext): string {
  const headings = columnsInUse(events, context);
  const table = events.length > 0 ? formatTable([headings, ...eventCells(events, headings, context)]) : [];
  return [`# event log, format ${SNAPSHOT_VERSION}`, ...table, ''].join('\n');
}

/** Nothing if they are the same. */
export function describeLogChanges(
  before: readonly LogEvent[],
  after: readonly LogEvent[],
  context: LogContext,
): string | undefined {
  const headings = columnsInUse([...before, ...after], context);
  const [was, is] = [before, after].map((events) => eventCells(events, headings, context));
  return compareRows('The event log has changed', headings, was, is, 'in order');
}

function columnsInUse(events: readonly LogEvent[], context: LogContext): string[] {
  return LOG_COLUMNS.filter((name) => events.some((event) => saysSomething(name, event, context)));
}

function saysSomething(name: string, event: LogEvent, context: LogContext): boolean {
  return COLUMNS[name].show(event, context) !== COLUMNS[name].show(BLANK_EVENT, context);
}

function withDateOrder(context: LogContext, { columns, rows }: Table): LogContext {
  const index = columns.map(headingKey).indexOf('time');
  return { ...context, dateOrder: index < 0 ? undefined : dateOrderOf(rows.map((cells) => cells[index])) };
}

function columnNamed(heading: string): Column {
  const name = LOG_COLUMNS.find((known) => headingKey(known) === headingKey(heading));
  if (name === undefined) throw unknownName('log column', heading, LOG_COLUMNS);
  return COLUMNS[name];
}

function keyWithValue(names: Readonly<Record<string, unknown>>, value: unknown): string | undefined {
  return Object.keys(names).find((key) => names[key] === value);
}

/** A standard type by its short name, and an app's own by its description. */
function typeName(uid: number, log: EventLog): string {
  return keyWithValue(EventType, uid) ?? (log.findType(uid)?.description || `0x${(uid >>> 0).toString(16)}`);
}

function findType(cell: string, log: EventLog): number | undefined {
  if (/^0x[\da-f]{1,8}$/i.test(cell)) return Number(cell) | 0;
  const key = headingKey(cell);
  return log
    .typeUids()
    .find((uid) => [typeName(uid, log), log.type(uid).description].some((name) => headingKey(name) === key));
}

function typeNamed(cell: string, log: EventLog): number {
  const uid = findType(cell, log);
  if (uid !== undefined) return uid;
  throw unknownName(
    'event type',
    cell,
    log.typeUids().map((known) => typeName(known, log)),
  );
}

const DIRECTIONS = new Map(
  Object.entries(Direction).flatMap((names) => names.map((name) => [headingKey(name), names[1]])),
);

function findDirection(cell: string): string | undefined {
  return DIRECTIONS.get(headingKey(cell));
}

function directionNamed(cell: string): string {
  const direction = findDirection(cell);
  if (direction === undefined) throw unknownName('direction', cell, Object.keys(Direction));
  return direction;
}

function seconds(cell: string): number {
  const parts = /^(?:(\d+):)?(\d+):([0-5]\d)$/.exec(cell);
  if (parts) return Number(parts[1] ?? 0) * 3600 + Number(parts[2]) * 60 + Number(parts[3]);
  return wholeNumber(cell.replace(/ ?s(?:econds?)?$/, ''));
}

function wholeNumber(cell: string): number {
  if (!/^\d+(?:\.0)?$/.test(cell) || Number(cell) > 0xffff_ffff)
    throw new InputError(`"${cell}" is not a whole number`);
  return Number(cell);
}

function isYes(cell: string): boolean {
  if (!/^(?:yes|no|true|false)$/i.test(cell)) throw new InputError(`"${cell}" is neither yes nor no`);
  return /^[yt]/i.test(cell);
}
