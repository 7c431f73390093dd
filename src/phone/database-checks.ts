// What the checks on contacts and on the event log share: waiting cheaply, and comparing counts and notifications.
import { InputError } from '../formats/input-error.js';
import { counted } from '../formats/wording.js';
import { compareRows, type Expectation } from '../services/tables/compare-tables.js';
import { cellsUnder, type Row, type Rows, tableOf } from '../services/tables/table.js';
import { CheckFailure } from './check-failure.js';
import type { Phone } from './phone.js';

/** As `phone.eventually`, but `mismatch` is asked again only when `revision` has moved, as it may be slow. */
export function whenChanged(phone: Phone, revision: () => number, mismatch: () => string | undefined): Promise<void> {
  let last: { revision: number; mismatch: string | undefined } | undefined;
  return phone.eventually((waited) => {
    if (last?.revision !== revision()) last = { revision: revision(), mismatch: mismatch() };
    return last.mismatch && `${last.mismatch}\nStill so ${waited}.`;
  });
}

/** For what must hold now, such as "has not changed": waiting could only hide a failure. */
export function atOnce(phone: Phone, mismatch: string | undefined): void {
  phone.session.driver.throwNewFailure();
  if (mismatch !== undefined) throw new CheckFailure(mismatch);
}

/** A contact that an app has yet to add is a reason to wait, not a fault in the step. */
export function orMissing<Item>(find: () => Item, compare: (item: Item) => string | undefined): string | undefined {
  let item: Item;
  try {
    item = find();
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
  return compare(item);
}

export function compareCount(
  expected: number,
  lines: readonly string[],
  what: string,
  plural?: string,
): string | undefined {
  if (expected === lines.length) return undefined;
  const shown = lines.slice(0, 10).map((line) => `\n  ${line}`);
  return `Expected ${counted(expected, what, plural)}, but the phone has ${lines.length}.${shown.join('')}`;
}

/** In order, and in the columns that the rows have. */
export function compareNotifications(
  rows: Rows,
  delivered: readonly Row[],
  known: readonly string[],
): string | undefined {
  return compareRecords('The notifications', delivered, known, rows, 'in order');
}

/** Compares in the columns that the rows have, each of which must be one of `known`. */
export function compareRecords(
  subject: string,
  actual: readonly Row[],
  known: readonly string[],
  rows: Rows,
  how: Expectation,
): string | undefined {
  const table = tableOf(rows);
  const columns = table.columns.length > 0 ? table.columns : known;
  return compareRows(subject, columns, table.rows, cellsUnder(columns, actual, known), how);
}
