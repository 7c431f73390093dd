// CCommsDatabase: opening views, transactions and the global settings.
import { declareExports, type Guest, int32, type Ref } from '../../abi/index.js';
import { KErrCancel, KErrNone, KErrNotFound } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { type Columns, type CommsRecord, GLOBAL_SETTINGS, TEMPLATE_ID } from '../../services/comms/comms-database.js';
import { Connection, connections, Database } from './connection.js';
import { preferredAccessPoint } from './preferences.js';
import { columnKey, openViewLC, valueIn } from './table-view.js';

const EDatabaseTypeIAP = 1;
const ECommDbOpened = 2;
const ECommDbConnectionDirectionIncoming = 2;
/** The bearer and the direction of each kind of service. */
const SERVICES: Readonly<Record<string, { bearer: number; isIncoming: boolean } | undefined>> = {
  DialOutISP: { bearer: 1, isIncoming: false },
  DialInISP: { bearer: 1, isIncoming: true },
  OutgoingGPRS: { bearer: 2, isIncoming: false },
  IncomingGPRS: { bearer: 2, isIncoming: true },
};

class TypedDatabase extends Database.extend('CCommsDatabase', { type: ['iType', int32] }) {}

function openL(guest: Guest): Database {
  const database = Object.assign(guest.createL(TypedDatabase), { type: EDatabaseTypeIAP });
  connections.set(database, new Connection(guest));
  return database;
}

function openAndTellL(how: Ref<number>): Database {
  how.value = ECommDbOpened;
  return openL(how.guest);
}

function settingsOf({ connection }: Database): CommsRecord {
  return connection.database.find(GLOBAL_SETTINGS, TEMPLATE_ID)!;
}

function settingL(database: Database, name: string): string | number {
  const value = name === 'DialOutIAP' ? preferredAccessPoint(database) : valueIn(settingsOf(database), name);
  if (value === undefined) throw new Leave(KErrNotFound);
  return value;
}

function setL(database: Database, name: string, value: Columns[string]): void {
  const [{ connection }, settings] = [database, settingsOf(database)];
  connection.checkWriteL();
  connection.database.put({
    ...settings,
    columns: { ...settings.columns, [columnKey(settings.columns, name)]: value },
  });
}

const { method, func, declarations } = declareExports({
  CCommsDatabase: Database,
  CCommsDatabaseBase: Database,
  TCommDbOpeningMethod: int32,
});
export const databaseExports = declarations;

const BASE = 'CCommsDatabaseBase';
const NAME = 'TDesC16 const&';

func('CCommsDatabase::NewL()', openL);
func('CCommsDatabase::NewL(int)', (_usesDefault, guest) => openL(guest));
func('CCommsDatabase::NewL(TCommDbDatabaseType)', (_type, guest) => openL(guest));
func('CCommsDatabase::NewL(TCommDbOpeningMethod&)', openAndTellL);
func('CCommsDatabase::NewL(TCommDbDatabaseType, TCommDbOpeningMethod&)', (_type, how) => openAndTellL(how));
method('CCommsDatabase::~CCommsDatabase()', (database) => connections.find(database)?.close());

method(`${BASE}::ShowHiddenRecords()`, ({ connection }) => void (connection.showsHidden = true));
method(`${BASE}::BeginTransaction()`, ({ connection }) => connection.begin());
method(`${BASE}::CommitTransaction()`, ({ connection }) => connection.commit());
method(`${BASE}::RollbackTransaction()`, ({ connection }) => connection.rollBack());
method(`${BASE}::InTransaction()`, ({ connection }) => connection.isInTransaction);
method(`${BASE}::IsDatabaseWriteLockedL()`, ({ connection }) => connection.isLockedOut);
method(`${BASE}::RequestNotification(TRequestStatus&)`, ({ connection }, status) => {
  connection.notification = status.begin();
  return KErrNone;
});
method(`${BASE}::CancelRequestNotification()`, ({ connection }) => connection.notification?.complete(KErrCancel));

method(`${BASE}::OpenTableLC(${NAME})`, (database, table) => openViewLC(database, table.text));
method(`${BASE}::OpenViewMatchingUintLC(${NAME}, ${NAME}, unsigned long)`, (database, table, column, value) =>
  openViewLC(database, table.text, (record) => valueIn(record, column.text) === value),
);
method(`${BASE}::OpenViewMatchingBoolLC(${NAME}, ${NAME}, int)`, (database, table, column, value) =>
  openViewLC(database, table.text, (record) => valueIn(record, column.text) === Number(value !== 0)),
);
for (const width of [8, 16] as const) {
  method(`${BASE}::OpenViewMatchingTextLC(${NAME}, ${NAME}, TDesC${width} const&)`, (database, table, column, value) =>
    openViewLC(database, table.text, (record) => valueIn(record, column.text) === value.text),
  );
}
method(`CCommsDatabase::OpenViewOnProxyRecordLC(unsigned long, ${NAME})`, (database, id, { text }) =>
  openViewLC(database, 'Proxies', (each) => valueIn(each, 'ISP') === id && valueIn(each, 'ProxyServiceType') === text),
);
method(
  'CCommsDatabase::OpenIAPTableViewMatchingBearerSetLC(unsigned long, TCommDbConnectionDirection)',
  (database, bearers, direction) =>
    openViewLC(database, 'IAP', (record) => {
      const { bearer = 0, isIncoming } = SERVICES[`${valueIn(record, 'IAPServiceType')}`] ?? {};
      return (bearer & bearers) !== 0 && isIncoming === (direction === ECommDbConnectionDirectionIncoming);
    }),
);

for (const getter of ['GetGlobalSettingL', 'GetCurrentDialOutSettingL'] as const) {
  method(`CCommsDatabase::${getter}(${NAME}, unsigned long&)`, (database, name, into) => {
    into.value = Number(settingL(database, name.text));
  });
}
method(`CCommsDatabase::GetGlobalSettingL(${NAME}, TDes16&)`, (database, name, into) =>
  into.setText(`${settingL(database, name.text)}`),
);
method(`CCommsDatabase::SetGlobalSettingL(${NAME}, unsigned long)`, (database, name, value) =>
  setL(database, name.text, value),
);
method(`CCommsDatabase::SetGlobalSettingL(${NAME}, TDesC16 const&)`, (database, name, value) =>
  setL(database, name.text, value.text),
);
method(`CCommsDatabase::ClearGlobalSettingL(${NAME})`, (database, name) => setL(database, name.text, undefined));
