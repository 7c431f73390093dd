// RDbIncremental and RDbUpdate: a change that holds the write lock until its last step. Here every change has one step.
import { declareExports, Des8, GuestObject, int32, Ref } from '../../abi/index.js';
import type { Descriptor, Guest, RequestStatus } from '../../abi/index.js';
import { KErrArgument, KErrNone } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import type { Connection } from '../../services/database/connection.js';
import { parseStatement, type Statement } from '../../services/database/sql-parser.js';
import { prepare, type Change } from '../../services/database/statements.js';
import { errorOf } from '../efsrv/failures.js';
import { alterTable, createIndex, dropIndex, dropTable, UTILITIES, type Operation } from './database.js';
import { ColumnSet, GuestKey } from './definitions.js';
import { CYCLES_PER_ROW, DatabaseHandle, DbHandle, DbObject, dbmsPanic, STATEMENT_CYCLES } from './objects.js';
import type { Owner } from './objects.js';

class PendingChange extends DbObject {
  rows = 0;

  /** The connection is in an update, which this ends. */
  constructor(
    private readonly connection: Connection,
    private change: Change | undefined,
    owner: Owner | undefined,
  ) {
    super(owner);
    connection.shared.retain();
  }

  finish(guest: Guest): void {
    const { change, connection } = this;
    if (!change) return;
    this.change = undefined;
    try {
      this.rows = connection.change(change) ?? 0;
    } finally {
      connection.endUpdate();
    }
    guest.charge(STATEMENT_CYCLES + this.rows * CYCLES_PER_ROW);
  }

  protected release(): void {
    if (this.change) errorOf(() => this.connection.endUpdate());
    this.connection.shared.release();
  }
}

class Update extends DbHandle.extend('RDbUpdate', { rowCount: ['iRows', Des8] }) {
  get rows(): Ref<number> {
    return new Ref(this.guest, this.rowCount.pointer, int32);
  }
}

function beginL(handle: DbHandle, { client: { connection, owner } }: DatabaseHandle, operation: Operation): void {
  handle.openL(() => {
    connection.beginUpdate();
    try {
      return new PendingChange(connection, operation(connection.database, connection), owner);
    } catch (thrown) {
      connection.endUpdate();
      throw thrown;
    }
  });
}

/** Returns whether there is a step to take. As on a phone, creating a table and inserting a row are done at once. */
function beginSqlL(
  handle: DbHandle,
  database: DatabaseHandle,
  statement: Statement,
  comparison: number,
  mustChangeRows: boolean,
): boolean {
  if (['insert', 'update', 'delete'].includes(statement.kind) !== mustChangeRows) throw new Leave(KErrArgument);
  const operation: Operation = (opened) => prepare(opened, statement, comparison);
  const hasSteps = statement.kind !== 'create table' && statement.kind !== 'insert';
  if (hasSteps) beginL(handle, database, operation);
  else database.connection.perform(() => operation(database.connection.database, database.connection));
  return hasSteps;
}

function begin(handle: DbHandle, database: DatabaseHandle, steps: Ref<number>, operation: Operation): number {
  const code = errorOf(() => beginL(handle, database, operation));
  if (code === KErrNone) steps.value = 1;
  return code;
}

function next(handle: DbHandle, steps: Ref<number>): number {
  if (steps.value <= 0) throw dbmsPanic('invalidStep');
  const code = errorOf(() => handle.object(PendingChange).finish(handle.guest));
  if (code === KErrNone) steps.value = 0;
  return code;
}

function nextOfUpdate(update: Update): number {
  const pending = update.object(PendingChange);
  const code = errorOf(() => pending.finish(update.guest));
  update.rows.value = pending.rows;
  return code;
}

const { method, declarations } = declareExports({
  RDbIncremental: DbHandle,
  RDbUpdate: Update,
  RDbDatabase: DatabaseHandle,
  CDbColSet: ColumnSet,
  CDbKey: GuestKey,
});
export const incrementalExports = declarations;

for (const [name, operation] of UTILITIES) {
  method(
    `RDbIncremental::${name}(RDbDatabase&, int&)`,
    (handle: DbHandle, database: DatabaseHandle, steps: Ref<number>) => begin(handle, database, steps, operation),
  );
}
method(
  'RDbIncremental::AlterTable(RDbDatabase&, TDesC16 const&, CDbColSet const&, int&)',
  (handle: DbHandle, database: DatabaseHandle, table: Descriptor, columns: ColumnSet, steps: Ref<number>) =>
    begin(handle, database, steps, alterTable(table, columns)),
);
method(
  'RDbIncremental::DropTable(RDbDatabase&, TDesC16 const&, int&)',
  (handle: DbHandle, database: DatabaseHandle, table: Descriptor, steps: Ref<number>) =>
    begin(handle, database, steps, dropTable(table)),
);
method(
  'RDbIncremental::CreateIndex(RDbDatabase&, TDesC16 const&, TDesC16 const&, CDbKey const&, int&)',
  (
    handle: DbHandle,
    database: DatabaseHandle,
    name: Descriptor,
    table: Descriptor,
    key: GuestKey,
    steps: Ref<number>,
  ) => begin(handle, database, steps, createIndex(name, table, key)),
);
method(
  'RDbIncremental::DropIndex(RDbDatabase&, TDesC16 const&, TDesC16 const&, int&)',
  (handle: DbHandle, database: DatabaseHandle, name: Descriptor, table: Descriptor, steps: Ref<number>) =>
    begin(handle, database, steps, dropIndex(name, table)),
);
method(
  'RDbIncremental::Execute(RDbDatabase&, TDesC16 const&, TDbTextComparison, int&)',
  (handle: DbHandle, database: DatabaseHandle, sql: Descriptor, comparison: number, steps: Ref<number>) =>
    errorOf(() => (steps.value = Number(beginSqlL(handle, database, parseStatement(sql.text), comparison, false)))),
);
method('RDbIncremental::Next(int&)', next);
method(
  'RDbIncremental::Next(TPckgBuf<int>&, TRequestStatus&)',
  (handle: DbHandle, steps: GuestObject, status: RequestStatus, guest: Guest) =>
    status.begin().complete(next(handle, new Ref(guest, steps.as(Des8).pointer, int32))),
);

method(
  'RDbUpdate::Execute(RDbDatabase&, TDesC16 const&, TDbTextComparison)',
  (update: Update, database: DatabaseHandle, sql: Descriptor, comparison: number) =>
    errorOf(
      () => (update.rows.value = beginSqlL(update, database, parseStatement(sql.text), comparison, true) ? 0 : 1),
    ),
);
method('RDbUpdate::Next()', nextOfUpdate);
method('RDbUpdate::Next(TRequestStatus&)', (update: Update, status: RequestStatus) =>
  status.begin().complete(nextOfUpdate(update)),
);
method('RDbUpdate::RowCount() const', ({ rows }: Update) => rows.value);
