import { expect, it } from 'vitest';
import { Des16, int32, temporaryDescriptor } from '../../abi/index.js';
import { KErrLocked, KErrNone, KErrNotFound } from '../../kernel/errors.js';
import { addAccessPoints } from '../../services/comms/access-points.js';
import { commsDatabaseOf } from '../../services/comms/comms-database.js';
import { tableOf } from '../../services/tables/table.js';
import { ON_EKA1, runGuest } from '../test-guest.js';

const TEXT = 'TDesC16 const&';
const OPEN = 'CCommsDatabase::NewL(TCommDbDatabaseType)';

function withDatabase(body) {
  return runGuest(function* (guest, call) {
    addAccessPoints(
      guest.kernel,
      tableOf([
        { name: 'Web', apn: 'internet' },
        { name: 'Home', number: '0845' },
      ]),
    );
    const database = yield* call(OPEN, 1);
    const open = (table) => call(`CCommsDatabaseBase::OpenTableLC(${TEXT})`, database, table);
    function* column(view, name) {
      const [texts, into] = [[], temporaryDescriptor(guest, Des16, '', 50)];
      while ((yield* call('CCommsDbTableView::GotoNextRecord()', view)) === KErrNone) {
        yield* call(`CCommsDbTableView::ReadTextL(${TEXT}, TDes16&)`, view, name, into);
        texts.push(into.text);
      }
      return texts;
    }
    yield* body({ guest, call, database, open, column, word: guest.temporary(int32, 0) });
  }, ON_EKA1);
}

it('lists access points, all or by bearer, and fills null columns from the hidden template', () =>
  withDatabase(function* ({ call, database, open, column }) {
    expect(yield* column(yield* open('IAP'), 'Name')).toEqual(['Web', 'Home']);
    const byBearer = 'CCommsDatabase::OpenIAPTableViewMatchingBearerSetLC(unsigned long, TCommDbConnectionDirection)';
    expect(yield* column(yield* call(byBearer, database, 1, 1), 'Name')).toEqual(['Home']);
    expect(yield* column(yield* open('DialOutISP'), 'IfName')).toEqual(['ppp']);
    yield* call('CCommsDatabaseBase::ShowHiddenRecords()', database);
    expect(yield* column(yield* open('DialOutISP'), 'DefaultTelNum')).toEqual(['', '0845']);
  }));

it('prefers the first access point until told otherwise', () =>
  withDatabase(function* ({ guest, call, database, word }) {
    const VIEW = 'CCommsDbConnectionPrefTableView';
    const view = yield* call(
      'CCommsDatabase::OpenConnectionPrefTableInRankOrderLC(TCommDbConnectionDirection)',
      database,
      1,
    );
    const preference = guest.stackAlloc(20);
    yield* call(`${VIEW}::GotoFirstRecord()`, view);
    yield* call(`${VIEW}::ReadConnectionPreferenceL(${VIEW}::TCommDbIapConnectionPref&)`, view, preference);
    expect(guest.read(int32, preference + 16)).toBe(1);
    guest.write(int32, preference + 16, 2);
    yield* call(`${VIEW}::UpdateBearerL(${VIEW}::TCommDbIapBearer const&, int)`, view, preference + 12, 0);
    yield* call(`CCommsDatabase::GetGlobalSettingL(${TEXT}, unsigned long&)`, database, 'DialOutIAP', word);
    expect(word.value).toBe(2);
  }));

it.each([
  ['Commit', ['Web', 'Home', 'New']],
  ['Rollback', ['Web', 'Home']],
])('locks others out of a transaction until its %s', (end, names) =>
  withDatabase(function* ({ call, database, open, column, word }) {
    yield* call('CCommsDatabaseBase::BeginTransaction()', database);
    const view = yield* open('IAP');
    yield* call('CCommsDbTableView::InsertRecord(unsigned long&)', view, word);
    yield* call(`CCommsDbTableView::WriteTextL(${TEXT}, ${TEXT})`, view, 'Name', 'New');
    yield* call('CCommsDbTableView::PutRecordChanges(int, int)', view, 0, 0);
    expect(yield* call('CCommsDatabaseBase::BeginTransaction()', yield* call(OPEN, 1))).toBe(KErrLocked);
    yield* call(`CCommsDatabaseBase::${end}Transaction()`, database);
    expect([word.value, yield* column(yield* open('IAP'), 'Name')]).toEqual([3, names]);
  }),
);

it('leaves for a table that does not exist', () =>
  expect(withDatabase(({ open }) => open('Nothing'))).rejects.toThrow(`Leave ${KErrNotFound}`));

it('panics for a write outside a change', () =>
  expect(
    withDatabase(function* ({ call, open }) {
      yield* call(`CCommsDbTableView::WriteTextL(${TEXT}, ${TEXT})`, yield* open('IAP'), 'Name', 'New');
    }),
  ).rejects.toThrow('CommsDbServer 12'));

it.each([
  [{ name: '' }, 'needs a name'],
  [{ name: 'Both', number: '1', apn: 'x' }, 'not both'],
  [{ name: 'x'.repeat(51) }, 'at most 50'],
  [{ name: 'Web', proxy: 'x' }, 'proxy'],
])('refuses the access point %j, and adds none beside it', (row, message) =>
  withDatabase(function* ({ guest, open, column }) {
    const { records } = commsDatabaseOf(guest.kernel);
    expect(() => addAccessPoints(guest.kernel, tableOf([{ name: 'Good' }, row]))).toThrow(message);
    expect([commsDatabaseOf(guest.kernel).records, yield* column(yield* open('IAP'), 'Id')]).toEqual([
      records,
      ['1', '2'],
    ]);
  }),
);
