// Queries on the DBMS databases that programs keep on the phone's drives.
import type { Table } from '../formats/csv.js';
import { InputError } from '../formats/input-error.js';
import { quoted, quotedList } from '../formats/wording.js';
import { KErrNotFound } from '../kernel/errors.js';
import { Leave } from '../kernel/failures.js';
import type { Kernel } from '../kernel/kernel.js';
import { textRules } from '../libs/edbms/text-rules.js';
import type { Database } from '../services/database/database.js';
import { readDatabase, selectText } from '../services/database/read-rows.js';

function explainingLeaves<T>(work: () => T, explain: (code: number) => string): T {
  try {
    return work();
  } catch (thrown) {
    throw thrown instanceof Leave ? new InputError(explain(thrown.code)) : thrown;
  }
}

function describeTables({ tables }: Database): string {
  return tables.map(({ name, columns }) => `\n  ${name}: ${quotedList(columns.map((each) => each.name))}`).join('');
}

export function queryDatabase(kernel: Kernel, path: string, bytes: Uint8Array, sql: string): Table {
  const database = explainingLeaves(
    () => readDatabase(bytes, textRules(kernel)),
    () => `${path} is not a DBMS database, or is damaged.`,
  );
  return explainingLeaves(
    () => selectText(database, sql),
    (code) =>
      code === KErrNotFound
        ? `${quoted(sql)} names a table or column that ${path} lacks. It has:${describeTables(database) || ' no tables.'}`
        : `DBMS refuses ${quoted(sql)} with error ${code}. It takes SELECT columns FROM table [WHERE ...] [ORDER BY ...].`,
  );
}
