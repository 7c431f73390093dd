// Calendar entries as the rows of a table, both ways.
import type { Table } from '../../formats/csv.js';
import { InputError } from '../../formats/input-error.js';
import { MICROSECONDS_PER_DAY } from '../../formats/symbian-time.js';
import type { TimeZone } from '../../formats/time-zone.js';
import { BLANK_ENTRY, type CalendarEntry } from '../../formats/vcalendar/entry.js';
import { type Cells, compareRows, type Expectation, formatTable } from '../tables/compare-tables.js';
import { readingCell } from '../tables/table.js';
import { CALENDAR_COLUMNS, type Column, columnNamed, COLUMNS } from './columns.js';
import { describeRepeat } from './repeat-words.js';

const SNAPSHOT_VERSION = 1;

/** A row is an appointment unless it says otherwise. */
export function entriesFromTable(table: Table, home: TimeZone): CalendarEntry[] {
  return table.rows.map((_, row) => {
    const { type } = filledIn(BLANK_ENTRY, table, row, home, [COLUMNS.type]);
    const isAllDay = type === 'event' || type === 'anniversary';
    const entry = filledIn({ ...BLANK_ENTRY, isFloating: isAllDay || type === 'to-do' }, table, row, home);
    if (type === 'to-do') {
      if (entry.start && !entry.end) throw new InputError(`row ${row + 1}: a to-do with a "start" must also be "due"`);
      return { ...entry, start: entry.start ?? entry.end, status: entry.status || 'needs-action' };
    }
    if (entry.start === undefined) throw new InputError(`row ${row + 1}: only a to-do can do without a "start"`);
    return { ...entry, end: entry.end ?? entry.start + (type === 'event' ? MICROSECONDS_PER_DAY : 0n) };
  });
}

/** Empty cells change nothing. A new start moves the end with it. */
export function changedByTable(entry: CalendarEntry, table: Table, home: TimeZone): CalendarEntry {
  if (table.rows.length !== 1) throw new InputError('Give one row of new values under the column names.');
  const columns = table.columns.map(columnNamed);
  if (columns.includes(COLUMNS.type) || columns.includes(COLUMNS.uid))
    throw new InputError("An entry's type and uid cannot be changed.");
  const followsEnd = entry.type === 'to-do' && entry.start === entry.end;
  const changed = filledIn(followsEnd ? { ...entry, start: undefined } : entry, table, 0, home);
  return { ...changed, start: changed.start ?? changed.end };
}

function filledIn(
  blank: CalendarEntry,
  table: Table,
  row: number,
  home: TimeZone,
  wanted = Object.values(COLUMNS),
): CalendarEntry {
  const columns = table.columns.map(columnNamed);
  return wanted.reduce((entry, column) => {
    const index = columns.findIndex((each, place) => each === column && table.rows[row][place] !== '');
    return index < 0
      ? entry
      : { ...entry, ...readingCell(table, row, index, (cell) => column.read(cell, entry, home)) };
  }, blank);
}

export function entryCells(entries: readonly CalendarEntry[], headings: Cells, home: TimeZone): string[][] {
  const columns = headings.map(columnNamed);
  return entries.map((entry) => columns.map((column) => column.show(entry, home)));
}

export function compareEntries(
  subject: string,
  entries: readonly CalendarEntry[],
  table: Table,
  expectation: Expectation,
  home: TimeZone,
): string | undefined {
  const headings = table.columns.length > 0 ? table.columns : ['type', 'summary', 'start'];
  const columns = headings.map(columnNamed);
  const tidy = (column: Column, cell: string): string =>
    cell && (column.tidy?.(cell) ?? column.show({ ...BLANK_ENTRY, ...column.read(cell, BLANK_ENTRY, home) }, home));
  const expected = table.rows.map((_, row) =>
    columns.map((column, index) => readingCell(table, row, index, (cell) => tidy(column, cell))),
  );
  // "weekly" and "weekly on Monday" are both true of an entry that starts on a Monday.
  const actual = entryCells(entries, headings, home).map((cells, row) => {
    const { rule } = entries[row];
    const inFull = cells.map((cell, index) =>
      rule && columns[index] === COLUMNS.repeat ? describeRepeat(rule) : cell,
    );
    return expected.some((wanted) => wanted.every((cell, index) => cell === inFull[index])) ? inFull : cells;
  });
  return compareRows(subject, headings, expected, actual, expectation);
}

function columnsInUse(entries: readonly CalendarEntry[], home: TimeZone): string[] {
  const isUsed = ({ show }: Column): boolean => entries.some((entry) => show(entry, home) !== show(BLANK_ENTRY, home));
  return CALENDAR_COLUMNS.filter((name) => name === 'type' || (name !== 'uid' && isUsed(COLUMNS[name])));
}

export function describeEntry(entry: CalendarEntry, home: TimeZone): string {
  return columnsInUse([entry], home)
    .map((name) => `${name} ${COLUMNS[name].show(entry, home)}`)
    .join('; ');
}

/** With only the columns in which some entry has something. */
export function calendarSnapshot(entries: readonly CalendarEntry[], home: TimeZone): string {
  const headings = columnsInUse(entries, home);
  const table = entries.length > 0 ? formatTable([headings, ...entryCells(entries, headings, home)]) : [];
  return [`# calendar, format ${SNAPSHOT_VERSION}`, ...table, ''].join('\n');
}
