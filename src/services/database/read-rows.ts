// Looks into a database file from outside the phone, whoever has it open.
import { formatDateTime } from '../../formats/symbian-time.js';
import { FileSystem } from '../files/file-system.js';
import { EFileShareReadersOnly } from '../files/open-file.js';
import { openDatabaseFile } from './database-file.js';
import type { Database } from './database.js';
import { planQuery } from './query-plan.js';
import { walk, type TextRules } from './row-order.js';
import { ColumnType, isBinary, TextComparison, type Value } from './schema.js';
import { parseQuery } from './sql-parser.js';

const COPY = 'C:\\copy';

/** What has been committed to a file with these bytes. */
export function readDatabase(bytes: Uint8Array, rules: TextRules): Database {
  const files = new FileSystem(() => 0n);
  files.writeFile(COPY, bytes);
  return openDatabaseFile(files.open(COPY, EFileShareReadersOnly), rules);
}

function cellText(type: number, value: Value): string {
  if (value === null) return '';
  if (type === ColumnType.DateTime) return formatDateTime(BigInt(value));
  if (type === ColumnType.Real32) return String(Number(Number(value).toPrecision(7)));
  return isBinary(type) ? Buffer.from(String(value), 'latin1').toString('hex') : String(value);
}

/** The result of a `SELECT` as text. A null is empty, and binary data is hexadecimal. */
export function selectText(database: Database, sql: string): { columns: string[]; rows: string[][] } {
  const { table, projection, rows, sort } = planQuery(database, parseQuery(sql), TextComparison.Normal);
  return {
    columns: projection.map((at) => table.columns[at].name),
    rows: [...walk(rows)]
      .sort((one, other) => sort?.compareRows(one, other) ?? 0)
      .map(({ values }) => projection.map((at) => cellText(table.columns[at].type, values[at]))),
  };
}
