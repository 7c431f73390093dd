// Tables as steps and scripts give them, and the reading of their headings and cells.
import type { Table } from '../../formats/csv.js';
import { InputError } from '../../formats/input-error.js';
import { closestHint } from '../../formats/wording.js';

export type Row = Readonly<Record<string, string | number | undefined>>;

/** Objects keyed by column, or lists of cells with the headings first. */
export type Rows = readonly Row[] | readonly (readonly string[])[];

export function tableOf(rows: Rows): Table {
  const tidy = (cell: string | number | undefined): string =>
    String(cell ?? '')
      .trim()
      .normalize('NFC');
  if (isGrid(rows))
    return {
      columns: rows[0].map(tidy),
      rows: rows.slice(1).map((row) => rows[0].map((_, index) => tidy(row[index]))),
    };
  const keys = new Set<string>();
  for (const row of rows) for (const key in row) keys.add(key);
  const columns = [...keys];
  return { columns, rows: rows.map((row) => columns.map((column) => tidy(row[column]))) };
}

export function recordsOf({ columns, rows }: Table): Record<string, string>[] {
  return rows.map((row) => Object.fromEntries(columns.map((column, index) => [column, row[index]])));
}

/** `First Name`, `first_name` and `firstName` are one heading. */
export function headingKey(heading: string): string {
  return heading.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

export function unknownName(what: string, name: string, known: readonly string[], listed = known): InputError {
  return new InputError(`There is no ${what} "${name}". Use one of: ${listed.join(', ')}.${closestHint(name, known)}`);
}

/** Records as cells under the headings that a table has, each of which must be one of `known`. */
export function cellsUnder(headings: readonly string[], records: readonly Row[], known: readonly string[]): string[][] {
  const keys = headings.map((heading) => {
    const key = known.find((name) => headingKey(name) === headingKey(heading));
    if (key === undefined) throw unknownName('column', heading, known);
    return key;
  });
  return records.map((record) => keys.map((key) => String(record[key] ?? '')));
}

/** Reads one cell, and says where it is if it is refused. */
export function readingCell<T>(table: Table, row: number, column: number, read: (cell: string) => T): T {
  try {
    return read(table.rows[row][column]);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const place = table.lines ? `line ${table.lines[row]}` : `row ${row + 1}`;
    throw new InputError(`${place}, column "${table.columns[column]}": ${error.message}`);
  }
}

export function yesOrNo(cell: string): boolean {
  if (!/^(yes|no|)$/i.test(cell)) throw new InputError(`"${cell}" is neither "yes" nor "no".`);
  return cell.toLowerCase() === 'yes';
}

/** Gives a function that reads one row's cell under a heading. A column that is left out reads as empty. */
export function cellReader(table: Table, row: number): <T>(name: string, read: (cell: string) => T) => T {
  return (name, read) => {
    const column = table.columns.findIndex((heading) => headingKey(heading) === headingKey(name));
    return column < 0 ? read('') : readingCell(table, row, column, read);
  };
}

function isGrid(rows: Rows): rows is readonly (readonly string[])[] {
  return Array.isArray(rows[0]);
}
