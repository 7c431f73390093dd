// Contacts as the rows of a table, both ways.
import type { Table } from '../../formats/csv.js';
import { type DateOrder, dateOrderOf, parseSpelledDate } from '../../formats/date-spelling.js';
import { InputError } from '../../formats/input-error.js';
import { formatDate } from '../../formats/symbian-time.js';
import { counted } from '../../formats/wording.js';
import { type Cells, compareRows, type Expectation } from '../tables/compare-tables.js';
import { readingCell } from '../tables/table.js';
import { type Column, columnsOf } from './columns.js';
import { type ContactField, type ContactItem, type FieldValue, isFull, nameOf } from './contact.js';
import type { ContactDatabase } from './database.js';
import { type FieldKind, kindNamed, kindOf, type Location, newField } from './field-kinds.js';
import { Mapping } from './uids.js';
import { lineFeeds } from './vcard-export.js';
import { groupNames, nameFields, type NewContact } from './vcard-import.js';
import { PARTS } from './vcard-mapping.js';

const GROUP_SEPARATOR = /[,;]| ::: /;

export function contactsFromTable(table: Table, dateOrder = dateOrderIn(table)): NewContact[] {
  const columns = columnsOf(table.columns);
  const inRepeatOrder = [...columns.entries()].sort(([, one], [, other]) => one.repeat - other.repeat);
  return table.rows.map((cells, row) => {
    const filled = inRepeatOrder.filter(([index]) => cells[index] !== '');
    const cellsOf = (shows: Column['shows']): string[] =>
      filled.flatMap(([index, column]) => (column.shows === shows ? cells[index] : []));
    const fields = filled
      .filter(([, { shows }]) => shows === 'field' || shows === 'address')
      .map(([index, { kind }]) =>
        newField(
          kind,
          readingCell(table, row, index, (cell) => valueFromCell(kind, cell, dateOrder)),
        ),
      );
    const [name] = cellsOf('name');
    const isNamed = fields.some(({ mapping, value }) => mapping === Mapping.name || value === name);
    if (name !== undefined && !isNamed) fields.unshift(...nameFields(name));
    return { fields, groups: groupNames(cellsOf('groups').flatMap((cell) => cell.split(GROUP_SEPARATOR))) };
  });
}

function dateOrderIn(table: Table): DateOrder | undefined {
  const dated = [...columnsOf(table.columns).entries()].filter(([, { kind }]) => typeof kind.empty === 'bigint');
  return dateOrderOf(dated.flatMap(([index]) => table.rows.map((cells) => cells[index])));
}

export function valueFromCell(kind: FieldKind, cell: string, dateOrder?: DateOrder): FieldValue {
  if (cell === '') return kind.empty;
  if (kind.empty instanceof Uint8Array) throw new InputError('a photo can come only from a vCard');
  if (kind.mapping === Mapping.telephone && /^\d[.,]\d+e\+\d+$/i.test(cell)) {
    throw new InputError(
      `a spreadsheet has rounded this number to ${cell}. Format the column as text and export it again.`,
    );
  }
  return typeof kind.empty === 'bigint' ? parseSpelledDate(cell, dateOrder) : cell;
}

export function cellFromValue(value: FieldValue): string {
  if (!isFull(value)) return '';
  if (typeof value === 'string') return lineFeeds(value).normalize('NFC');
  if (typeof value === 'bigint') return formatDate(value);
  return typeof value === 'number' ? `contact ${value}` : counted(value.length, 'byte');
}

export function contactCells(database: ContactDatabase, items: readonly ContactItem[], headings: Cells): Cells[] {
  const columns = columnsOf(headings);
  const readers = columns.map((column) => cellReader(database, column, columns));
  return items.map((item) => readers.map((read) => read(item)));
}

/** Nothing if the items agree with the table in the columns that it has. */
export function compareContacts(
  subject: string,
  database: ContactDatabase,
  items: readonly ContactItem[],
  table: Table,
  expectation: Expectation,
): string | undefined {
  const headings = table.columns.length > 0 ? table.columns : ['name'];
  const columns = columnsOf(headings);
  const dateOrder = dateOrderIn(table);
  const canonical = ({ shows, kind }: Column, cell: string): string => {
    if (shows === 'groups') return groupsCell(cell.split(GROUP_SEPARATOR));
    return typeof kind.empty === 'bigint' ? cellFromValue(valueFromCell(kind, cell, dateOrder)) : cell;
  };
  const expected = table.rows.map((_, row) =>
    columns.map((column, index) => readingCell(table, row, index, (cell) => canonical(column, cell))),
  );
  return compareRows(subject, headings, expected, contactCells(database, items, headings), expectation);
}

function cellReader(database: ContactDatabase, column: Column, all: readonly Column[]): (item: ContactItem) => string {
  if (column.shows === 'name') return nameOf;
  if (column.shows === 'groups')
    return ({ id }) => groupsCell(database.groupsOf(id).map((group) => nameOf(database.item(group))));
  const select = fieldSelector(column, all);
  return ({ fields }) =>
    select(fields)
      .map(({ value }) => cellFromValue(value))
      .join(', ');
}

/** Finds the field that a column shows, or the parts of its address. */
export function fieldSelector(
  column: Column,
  all: readonly Column[],
): (fields: readonly ContactField[]) => ContactField[] {
  const places = placesCovered(column, all);
  if (column.shows === 'address')
    return (fields) => places.flatMap((place) => addresses(fields, place)).at(column.repeat) ?? [];
  const kinds = places.map((place) => kindNamed(column.kind.base, place));
  return (fields) => kinds.flatMap((kind) => ofKind(fields, kind)).slice(column.repeat, column.repeat + 1);
}

/** `email` shows a home or work address too, unless the table has a column for that. `phone` never does. */
function placesCovered({ shows, kind }: Column, all: readonly Column[]): (Location | undefined)[] {
  if (kind.location !== undefined || kind.base === 'phone') return [kind.location];
  const isUnclaimed = (place: Location): boolean => {
    const located = kindNamed(kind.base, place);
    return located !== kind && !all.some((other) => other.shows === shows && other.kind === located);
  };
  return [undefined, ...(['home', 'work'] as const).filter(isUnclaimed)];
}

function ofKind(fields: readonly ContactField[], kind: FieldKind): ContactField[] {
  return fields.filter((field) => kindOf(field) === kind);
}

/** The parts of each address; or, for want of parts, the address as printed on a label. */
function addresses(fields: readonly ContactField[], place: Location | undefined): ContactField[][] {
  const parts = PARTS.ADR.map((base) => ofKind(fields, kindNamed(base, place)));
  const count = Math.max(...parts.map(({ length }) => length));
  if (count === 0) return ofKind(fields, kindNamed('address label', place)).map((label) => [label]);
  return Array.from({ length: count }, (_, repeat) => parts.flatMap((part) => part.at(repeat) ?? []));
}

function groupsCell(names: readonly string[]): string {
  return names
    .map((name) => name.trim())
    .filter(Boolean)
    .sort()
    .join(', ');
}
