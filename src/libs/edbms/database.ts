// RDbDatabase: transactions, the schema and SQL statements; and a database inside a program's own store.
import { declareExports, int32, uint32, valueStruct } from '../../abi/index.js';
import type { Descriptor, Guest } from '../../abi/index.js';
import { KErrAccessDenied, KErrArgument, KErrNone, KErrNotSupported } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { Connection, SharedDatabase } from '../../services/database/connection.js';
import { Database } from '../../services/database/database.js';
import { positionOf } from '../../services/database/schema.js';
import { execute, type Change } from '../../services/database/statements.js';
import { RewritableStore } from '../../services/stores/stream-store.js';
import { errorOf } from '../efsrv/failures.js';
import { Store } from '../estor/stores.js';
import { ColumnSet, GuestKey, newColumnSetL, newKeyL, newNamesL } from './definitions.js';
import { Client, CYCLES_PER_ROW, DatabaseHandle, STATEMENT_CYCLES } from './objects.js';
import { textRules } from './text-rules.js';

/** Checks a change to a database under its write lock, and returns the function that makes it. */
export type Operation = (database: Database, connection: Connection) => Change;

export const alterTable =
  (table: Descriptor, { columns }: ColumnSet): Operation =>
  (database) =>
    database.alterTable(table.text, columns);

export const dropTable =
  (table: Descriptor): Operation =>
  (database) =>
    database.dropTable(table.text);

export const createIndex =
  (name: Descriptor, table: Descriptor, { key, isPrimary }: GuestKey): Operation =>
  (database) => {
    if (isPrimary) throw new Leave(KErrArgument);
    return database.createIndex(name.text, table.text, key);
  };

export const dropIndex =
  (name: Descriptor, table: Descriptor): Operation =>
  (database) =>
    database.dropIndex(name.text, table.text);

function utility(work: (database: Database) => void): Operation {
  return (database, connection) => {
    if (connection.inTransaction) throw new Leave(KErrAccessDenied);
    return () => work(database);
  };
}

/** Indexes are built from the rows when a table is opened, so none is ever damaged or has statistics to gather. */
export const UTILITIES = [
  ['Compact', utility(({ store }) => store.compact())],
  ['Recover', utility(() => {})],
  ['UpdateStats', utility(() => {})],
] as const;

const { method, func, declarations } = declareExports({
  RDbDatabase: DatabaseHandle,
  RDbStoreDatabase: DatabaseHandle,
  'RDbDatabase::TSize': valueStruct({ size: int32, usage: int32 }),
  CDbColSet: ColumnSet,
  CDbKey: GuestKey,
  CStreamStore: Store,
  TStreamId: uint32,
});
export const databaseExports = declarations;

function perform({ connection, guest }: DatabaseHandle, operation: Operation): number {
  guest.charge(STATEMENT_CYCLES);
  return errorOf(() => connection.perform(() => operation(connection.database, connection)));
}

method('RDbDatabase::Close()', (handle: DatabaseHandle) => {
  if (handle.cell !== 0 && handle.connection.inTransaction) errorOf(() => handle.connection.commit());
  handle.close();
});
method('RDbDatabase::Destroy()', (handle: DatabaseHandle) => {
  const code = perform(handle, (database) => () => database.destroy());
  if (code !== KErrNone) return code;
  handle.client.file?.deleteOnClose();
  handle.close();
  return KErrNone;
});

method('RDbDatabase::Begin()', ({ connection }: DatabaseHandle) => errorOf(() => connection.begin()));
method('RDbDatabase::Commit()', ({ connection }: DatabaseHandle, guest: Guest) => {
  guest.charge(STATEMENT_CYCLES);
  return errorOf(() => connection.commit());
});
method('RDbDatabase::Rollback()', ({ connection }: DatabaseHandle) => connection.rollBack());
method('RDbDatabase::InTransaction() const', ({ connection }: DatabaseHandle) => connection.inTransaction);

for (const [name, operation] of UTILITIES) {
  method(`RDbDatabase::${name}()`, (handle: DatabaseHandle) => perform(handle, operation));
}
method('RDbDatabase::IsDamaged() const', () => false);
method('RDbDatabase::Size() const -> RDbDatabase::TSize', ({ client: { file, connection } }: DatabaseHandle) => {
  if (!file) return { size: KErrNotSupported, usage: KErrNotSupported };
  return { size: file.size(), usage: 100 - Math.floor((connection.database.store.reclaimable() * 100) / file.size()) };
});

method(
  'RDbDatabase::CreateTable(TDesC16 const&, CDbColSet const&, CDbKey const*)',
  (handle: DatabaseHandle, name: Descriptor, { columns }: ColumnSet, primaryKey: GuestKey | null) =>
    primaryKey ? KErrNotSupported : perform(handle, (database) => database.createTable(name.text, columns)),
);
method(
  'RDbDatabase::AlterTable(TDesC16 const&, CDbColSet const&)',
  (handle: DatabaseHandle, table: Descriptor, columns: ColumnSet) => perform(handle, alterTable(table, columns)),
);
method('RDbDatabase::DropTable(TDesC16 const&)', (handle: DatabaseHandle, table: Descriptor) =>
  perform(handle, dropTable(table)),
);
method(
  'RDbDatabase::CreateIndex(TDesC16 const&, TDesC16 const&, CDbKey const&)',
  (handle: DatabaseHandle, name: Descriptor, table: Descriptor, key: GuestKey) =>
    perform(handle, createIndex(name, table, key)),
);
method(
  'RDbDatabase::DropIndex(TDesC16 const&, TDesC16 const&)',
  (handle: DatabaseHandle, name: Descriptor, table: Descriptor) => perform(handle, dropIndex(name, table)),
);
method(
  'RDbDatabase::Execute(TDesC16 const&, TDbTextComparison)',
  ({ connection }: DatabaseHandle, sql: Descriptor, comparison: number, guest: Guest) => {
    let rows = 0;
    const code = errorOf(() => (rows = execute(connection, sql.text, comparison)));
    guest.charge(STATEMENT_CYCLES + rows * CYCLES_PER_ROW);
    return code || rows;
  },
);

method('RDbDatabase::TableNamesL() const', ({ connection }: DatabaseHandle, guest: Guest) =>
  newNamesL(guest, connection.database.tables),
);
method(
  'RDbDatabase::ColSetL(TDesC16 const&) const',
  ({ connection }: DatabaseHandle, table: Descriptor, guest: Guest) =>
    newColumnSetL(guest, connection.database.definition(table.text).columns),
);
method(
  'RDbDatabase::IndexNamesL(TDesC16 const&) const',
  ({ connection }: DatabaseHandle, table: Descriptor, guest: Guest) =>
    newNamesL(guest, connection.database.definition(table.text).indexes),
);
method(
  'RDbDatabase::KeyL(TDesC16 const&, TDesC16 const&) const',
  ({ connection }: DatabaseHandle, name: Descriptor, table: Descriptor, guest: Guest) => {
    const { indexes } = connection.database.definition(table.text);
    return newKeyL(guest, indexes[positionOf(indexes, name.text)].key);
  },
);

function rewritableL(store: Store | null): RewritableStore {
  if (!(store?.hasHost && store.host instanceof RewritableStore)) throw new Leave(KErrNotSupported);
  return store.host;
}

function openInStoreL(handle: DatabaseHandle, store: Store | null, open: (host: RewritableStore) => Database): void {
  const host = rewritableL(store);
  handle.openL(() => new Client(new Connection(new SharedDatabase(open(host), () => {}))));
}

method('RDbStoreDatabase::CreateL(CStreamStore*)', (handle: DatabaseHandle, store: Store | null, guest: Guest) => {
  openInStoreL(handle, store, (host) => Database.create(host, textRules(guest.kernel)));
  return handle.connection.database.schemaId;
});
method(
  'RDbStoreDatabase::OpenL(CStreamStore*, TStreamId)',
  (handle: DatabaseHandle, store: Store | null, id: number, guest: Guest) =>
    openInStoreL(handle, store, (host) => new Database(host, id, textRules(guest.kernel))),
);

for (const [verb, cyclesPerByte] of [
  ['Compress', 100],
  ['Decompress', 20],
] as const) {
  func(`RDbStoreDatabase::${verb}L(CStreamStore&, TStreamId)`, (store: Store, id: number, guest: Guest) => {
    const size = new Database(rewritableL(store), id, textRules(guest.kernel)).setCompressed(verb === 'Compress');
    guest.charge(STATEMENT_CYCLES + size * cyclesPerByte);
  });
}
