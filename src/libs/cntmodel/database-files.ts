// CContactDatabase: opening, creating and deleting databases, at once or through a CContactOpenOperation.
import {
  declareExports,
  Des16,
  type Guest,
  HostState,
  int32,
  pointerTo,
  type RequestStatus,
  type Task,
  trap,
} from '../../abi/index.js';
import { KErrCancel, KErrNoMemory, KErrNone } from '../../kernel/errors.js';
import type { Request } from '../../kernel/request.js';
import { DEFAULT_DATABASE } from '../../services/contacts/contact-store.js';
import { contactStoreOf } from '../../services/contacts/instance.js';
import { MACHINE_ID } from '../../services/contacts/session.js';
import { Active } from '../euser/active/active.js';
import { checkAccess, Database } from './database.js';
import { newTextArrayL, type TextArray } from '../bafl/descriptor-arrays.js';
import { endSorting } from './database-sorting.js';
import { spanOf } from './field-storage.js';
import { destroy } from './ownership.js';

const DRIVE_C = 2;
const VERSION = { major: 1, minor: 0, build: 40 };
/** Roughly what a phone's database file takes, for apps that show it. */
const FILE_BYTES = { empty: 8192, perField: 32 };

export function openL(guest: Guest, name: string): Database {
  checkAccess(guest, 'read');
  return Database.openL(guest, name);
}

export function createL(guest: Guest, name: string): Database {
  checkAccess(guest, 'change');
  contactStoreOf(guest.kernel).create(name || DEFAULT_DATABASE);
  return Database.openL(guest, name);
}

export function replaceL(guest: Guest, name: string): Database {
  if (contactStoreOf(guest.kernel).exists(name)) deleteL(guest, name);
  return createL(guest, name);
}

function deleteL(guest: Guest, name: string): void {
  checkAccess(guest, 'change');
  contactStoreOf(guest.kernel).delete(name);
}

function listL(guest: Guest, drive?: number): Task<TextArray> {
  checkAccess(guest, 'read');
  const names = contactStoreOf(guest.kernel).names();
  return newTextArrayL(
    guest,
    names.filter((name) => drive === undefined || name.toUpperCase().charCodeAt(0) === 'A'.charCodeAt(0) + drive),
  );
}

const openings = new HostState<{ readonly name: string; readonly request: Request }>('CContactOpenOperation');

class OpenOperation extends Active.extend('CContactOpenOperation', {
  database: ['iContactDatabase', pointerTo(() => Database)],
}) {}

/** With no memory for the operation, the request gets the error and there is no object. */
function startOpening(guest: Guest, name: string, status: RequestStatus): OpenOperation | null {
  const request = status.begin();
  const operation = guest.create(OpenOperation);
  if (!operation) request.complete(KErrNoMemory);
  else {
    openings.set(operation, { name, request });
    operation.add();
    operation.completeSelf();
  }
  return operation;
}

const { method, func, inert, declarations } = declareExports({
  CContactDatabase: Database,
  CContactOpenOperation: OpenOperation,
  TDriveUnit: int32,
});
export const databaseFileExports = declarations;

for (const [name, connect] of [
  ['OpenL', openL],
  ['CreateL', createL],
  ['ReplaceL', replaceL],
] as const) {
  func(`CContactDatabase::${name}(CContactDatabase::TThreadAccess)`, (_access, guest) => connect(guest, ''));
  func(`CContactDatabase::${name}(TDesC16 const&, CContactDatabase::TThreadAccess)`, (file, _access, guest) =>
    connect(guest, file.text),
  );
}

method('CContactDatabase::~CContactDatabase()', function* (database, guest) {
  yield* database.close();
  const { allFieldsView, templateIds, groupIds, textDef, sortedIds, viewDef } = database;
  [allFieldsView, templateIds, groupIds, textDef, sortedIds, viewDef].forEach(destroy);
  yield* endSorting(database);
  yield* guest.delete(database.sortOrder);
});

func('CContactDatabase::DeleteDefaultFileL()', (guest) => deleteL(guest, ''));
func('CContactDatabase::DeleteDatabaseL(TDesC16 const&)', (name, guest) => deleteL(guest, name.text));
func('CContactDatabase::DefaultContactDatabaseExistsL()', ({ kernel }) => contactStoreOf(kernel).exists(''));
func('CContactDatabase::ContactDatabaseExistsL(TDesC16 const&)', (name, { kernel }) =>
  contactStoreOf(kernel).exists(name.text),
);
func('CContactDatabase::GetDefaultNameL(TDes16&)', (name) => name.setText(DEFAULT_DATABASE));
func('CContactDatabase::ListDatabasesL()', (guest) => listL(guest));
func('CContactDatabase::ListDatabasesL(TDriveUnit)', (drive, guest) => listL(guest, drive));

// The result says whether anyone has chosen a drive other than the usual one.
func('CContactDatabase::DatabaseDrive(TDriveUnit&)', (drive) => {
  drive.value = DRIVE_C;
  return false;
});

method('CContactDatabase::GetCurrentDatabase(TDes16&) const', (_database, name, { kernel }) => {
  name.setText(contactStoreOf(kernel).currentDatabase);
  return KErrNone;
});

method('CContactDatabase::SetCurrentDatabase(TDesC16 const&) const', (database, name, guest) =>
  trap(guest, () =>
    database.changeL((session) => {
      contactStoreOf(guest.kernel).currentDatabase = name.text;
      session.announce('current database changed');
    }),
  ),
);

method('CContactDatabase::ConnectionId() const', ({ connection }) => connection.session.connectionId);
method('CContactDatabase::MachineId() const -> long long', () => MACHINE_ID);
method('CContactDatabase::Version() const -> TVersion', () => VERSION);

method('CContactDatabase::FileUid() -> TPtrC16', ({ stored }, guest) => {
  const text = [MACHINE_ID, stored.created].map((part) => part.toString(16).padStart(16, '0')).join('');
  return spanOf(new Des16(guest, guest.runtime.area.literal(text)));
});

method('CContactDatabase::FileSize() const', ({ connection }) =>
  connection.session.database
    .items()
    .reduce((size, { fields }) => size + fields.length * FILE_BYTES.perField, FILE_BYTES.empty),
);

for (const [signature, isClosed, event] of [
  ['CContactDatabase::CloseTables()', true, 'tables closed'],
  ['CContactDatabase::OpenTablesL()', false, 'tables opened'],
] as const) {
  method(signature, ({ connection }) => {
    connection.areTablesClosed = isClosed;
    connection.session.announce(event);
  });
}

// A database here is never damaged and has no waste, so there is nothing to compact or to recover.
method('CContactDatabase::IsDamaged() const', () => false);
method('CContactDatabase::CompressRequired()', () => false);
method('CContactDatabase::WastedSpaceInBytes() const', () => 0);
method('CContactDatabase::CompactL()', (database) => database.changeL(() => {}));
method('CContactDatabase::RecoverL()', (database) => database.changeL((session) => session.announce('recover')));
// A change that finds the database locked fails at once, as the lock's owner cannot run meanwhile.
inert('CContactDatabase::SetOperationTimeOutL(int) const');

func('CContactDatabase::Open(TRequestStatus&, CContactDatabase::TThreadAccess)', (status, _access, guest) =>
  startOpening(guest, '', status),
);
func(
  'CContactDatabase::Open(TDesC16 const&, TRequestStatus&, CContactDatabase::TThreadAccess)',
  (name, status, _access, guest) => startOpening(guest, name.text, status),
);

method('CContactOpenOperation::RunL()', (operation, guest) => {
  const { name, request } = openings.of(operation);
  operation.database = openL(guest, name);
  request.complete(KErrNone);
});

method('CContactOpenOperation::RunError(int)', (operation, error) => {
  openings.of(operation).request.complete(error);
  return KErrNone;
});

method('CContactOpenOperation::DoCancel()', (operation) => openings.of(operation).request.complete(KErrCancel));

method('CContactOpenOperation::TakeDatabase()', (operation) => {
  const { database } = operation;
  operation.database = null;
  return database;
});

method('CContactOpenOperation::~CContactOpenOperation()', function* (operation, guest) {
  yield* operation.cancel();
  yield* guest.delete(operation.database);
});
