// The assertion on the rows of a program's DBMS database.
import { InputError } from '../formats/input-error.js';
import { queryDatabase } from '../phone/database-query.js';
import type { Phone } from '../phone/phone.js';
import { compareRows } from '../services/tables/compare-tables.js';
import { cellsUnder, recordsOf, tableOf, type Rows } from '../services/tables/table.js';
import { checkFileExists } from './checks.js';

export async function checkQuery(phone: Phone, path: string, sql: string, wanted: Rows): Promise<void> {
  await checkFileExists(phone, path);
  const { columns, rows } = tableOf(wanted);
  await phone.eventually(() => {
    try {
      const result = queryDatabase(phone.session.kernel, path, phone.files.read(path), sql);
      return compareRows('The rows', columns, rows, cellsUnder(columns, recordsOf(result), result.columns), 'in order');
    } catch (error) {
      // The program may be yet to make the table.
      if (error instanceof InputError) return error.message;
      throw error;
    }
  });
}
