import { describe, expect, it } from 'vitest';
import { Des16, Des8, int32, RequestStatus, temporaryDescriptor, trap, uint32, valueStruct } from '../../abi/index.js';
import { fromCalendar } from '../../formats/symbian-time.js';
import * as errors from '../../kernel/errors.js';
import { DatabaseEvent } from '../../services/database/connection.js';
import { Position, Seek } from '../../services/database/cursor.js';
import { ColumnType } from '../../services/database/schema.js';
import { withFiles } from '../efsrv/with-files.test-support.js';
import { PersistentStore } from '../estor/stores.js';
import { ReadStream, WriteStream } from '../estor/streams.js';
import { ColumnSet, GuestColumn, GuestKey } from './definitions.js';

const PEOPLE = [
  'CREATE TABLE people (name VARCHAR(20), age TINYINT, born DATE, notes LONG VARCHAR)',
  "INSERT INTO people (name, age, born) VALUES ('Grace', 85, #9/12/1906#)",
  "INSERT INTO people (name, age, born) VALUES ('Ada', 36, #10 Dec 1815 6:30pm#)",
  "INSERT INTO people (name, age) VALUES ('Alan', 41)",
];
const OPEN = 'RDbNamedDatabase::Open(RFs&, TDesC16 const&, TDesC16 const&, RDbNamedDatabase::TAccess)';
const OPEN_SHARED = 'RDbNamedDatabase::Open(RDbs&, TDesC16 const&, TDesC16 const&)';
const GO = 'RDbRowSet::GotoL(RDbRowSet::TPosition)';

function helpers({ guest, call, text }) {
  const query = (sql) =>
    guest.temporary(valueStruct({ sql: uint32, comparison: int32 }), {
      sql: temporaryDescriptor(guest, Des16, sql).address,
      comparison: 0,
    });
  const handle = () => guest.stackAlloc(32);
  const run = (db, sql) => call('RDbDatabase::Execute(TDesC16 const&, TDbTextComparison)', db, sql, 0);
  function* view(db, sql) {
    const rows = handle();
    expect(
      yield* call('RDbView::Prepare(RDbDatabase&, TDbQuery const&, RDbRowSet::TAccess)', rows, db, query(sql), 0),
    ).toBe(0);
    yield* call('RDbView::EvaluateAll()', rows);
    return rows;
  }
  function* name(rows) {
    yield* call('RDbRowSet::GetL()', rows);
    return yield* text('RDbRowSet::ColDes(int) const', rows, 1);
  }
  function* names(db, rest = '') {
    const [rows, found] = [yield* view(db, `SELECT name FROM people ${rest}`), []];
    while (yield* call(GO, rows, Position.Next)) found.push(yield* name(rows));
    yield* call('RDbRowSet::Close()', rows);
    return found;
  }
  return { query, handle, run, view, name, names };
}

const withPeople = (body, options) =>
  withFiles(
    {},
    function* (test) {
      const { handle, run, ...more } = helpers(test);
      const db = handle();
      yield* test.call('RDbNamedDatabase::Create(RFs&, TDesC16 const&, TDesC16 const&)', db, test.fs, 'C:\\a.db', '');
      for (const sql of PEOPLE) expect(yield* run(db, sql)).toBeGreaterThanOrEqual(0);
      yield* body({ ...test, ...more, handle, run, db });
      yield* test.call('RDbDatabase::Close()', db);
    },
    options,
  );

describe('a database in a file', () => {
  it('keeps its rows, and commits a transaction that is open when it closes', () =>
    withPeople(function* ({ call, db, fs, run, names, handle }) {
      expect(yield* call(OPEN, handle(), fs, 'C:\\a.db', '', 0)).toBe(errors.KErrInUse);
      yield* call('RDbDatabase::Begin()', db);
      expect(yield* run(db, 'DELETE FROM people WHERE age > 40')).toBe(2);
      yield* call('RDbDatabase::Close()', db);
      expect(yield* call(OPEN, db, fs, 'C:\\a.db', '', 1)).toBe(0);
      expect(yield* names(db)).toEqual(['Ada']);
      expect(yield* run(db, 'DELETE FROM people')).toBe(errors.KErrAccessDenied);
    }));

  it('is deleted by Destroy', () =>
    withPeople(function* ({ call, db, files }) {
      expect(yield* call('RDbDatabase::Destroy()', db)).toBe(0);
      expect(files.exists('C:/a.db')).toBe(false);
    }));

  it('refuses a file that is no database, and leaves it closed', () =>
    withFiles({ 'C:/b.db': 'x'.repeat(40) }, function* ({ call, guest, fs, files }) {
      expect(yield* call(OPEN, guest.stackAlloc(4), fs, 'C:\\b.db', '', 0)).toBe(errors.KErrNotSupported);
      expect(files.isOpen('C:/b.db')).toBe(false);
    }));

  it('shrinks when it is compacted, but not inside a transaction', () =>
    withPeople(function* ({ call, db, files }) {
      const before = files.entry('C:/a.db').size;
      yield* call('RDbDatabase::Begin()', db);
      expect(yield* call('RDbDatabase::Compact()', db)).toBe(errors.KErrAccessDenied);
      yield* call('RDbDatabase::Rollback()', db);
      expect(yield* call('RDbDatabase::Compact()', db)).toBe(0);
      expect(files.entry('C:/a.db').size).toBeLessThan(before);
    }));

  it('can live in a store instead', () =>
    withFiles({}, function* (test) {
      const [{ call }, { handle, run, names }] = [test, helpers(test)];
      const [db, store] = [handle(), yield* call('CBufStore::NewL(int)', 64)];
      const id = yield* call('RDbStoreDatabase::CreateL(CStreamStore*)', db, store);
      for (const sql of PEOPLE) yield* run(db, sql);
      yield* call('RDbDatabase::Close()', db);
      yield* call('RDbStoreDatabase::OpenL(CStreamStore*, TStreamId)', db, store, id);
      expect(yield* names(db, 'ORDER BY age DESC')).toEqual(['Grace', 'Alan', 'Ada']);
      yield* call('RDbDatabase::Close()', db);
      yield* test.guest.delete({ address: store });
    }));
});

describe('definitions', () => {
  it('make a table from a column set, and give it back', () =>
    withPeople(function* ({ call, db, guest }) {
      const [set, column] = [yield* call('CDbColSet::NewL()'), guest.temporaryObject(GuestColumn)];
      for (const [name, type] of [
        ['title', ColumnType.Text16],
        ['spare', ColumnType.Bit],
        ['Pages', ColumnType.Uint16],
      ]) {
        yield* call('TDbCol::TDbCol(TDesC16 const&, TDbColType)', column, name, type);
        yield* call('CDbColSet::AddL(TDbCol const&)', set, column);
      }
      yield* call('CDbColSet::Remove(TDesC16 const&)', set, 'SPARE');
      expect(yield* call('CDbColSet::ColNo(TDesC16 const&) const', set, 'pages')).toBe(2);
      expect(
        yield* call(
          'RDbDatabase::CreateTable(TDesC16 const&, CDbColSet const&, CDbKey const*)',
          db,
          'books',
          set,
          null,
        ),
      ).toBe(0);
      const stored = new ColumnSet(guest, yield* call('RDbDatabase::ColSetL(TDesC16 const&) const', db, 'BOOKS'));
      expect(stored.columns).toEqual([
        { name: 'title', type: ColumnType.Text16, maxLength: 50, attributes: 0 },
        { name: 'Pages', type: ColumnType.Uint16, maxLength: -1, attributes: 0 },
      ]);
      const tables = new ColumnSet(guest, yield* call('RDbDatabase::TableNamesL() const', db));
      expect(tables.items(Des16).map((each) => each.text)).toEqual(['people', 'books']);
      for (const each of [{ address: set }, stored, tables]) yield* guest.delete(each);
    }));

  it('give an index back as a key', () =>
    withPeople(function* ({ call, db, guest, run }) {
      yield* run(db, 'CREATE UNIQUE INDEX byAge ON people (age DESC, name)');
      const key = new GuestKey(
        guest,
        yield* call('RDbDatabase::KeyL(TDesC16 const&, TDesC16 const&) const', db, 'byAge', 'people'),
      );
      expect(key.key).toMatchObject({
        unique: true,
        columns: [
          { name: 'age', descending: true },
          { name: 'name', length: 20 },
        ],
      });
      yield* guest.delete(key);
    }));
});

describe('a row set', () => {
  it('reads each column as its own type or a wider one', () =>
    withPeople(function* ({ call, db, view, name, guest }) {
      const rows = yield* view(db, 'SELECT name, age, born FROM people WHERE born < #1/1/1900#');
      yield* call(GO, rows, Position.First);
      expect([yield* name(rows), yield* call('RDbRowSet::ColInt32(int) const', rows, 2)]).toEqual(['Ada', 36]);
      const born = guest.stackAlloc(8);
      yield* call('RDbRowSet::ColTime(int) const', born, rows, 3);
      expect(guest.memory.rawView.getBigInt64(guest.memory.checkRead(born, 8), true)).toBe(
        fromCalendar({ year: 1815, month: 12, day: 10, hour: 18, minute: 30 }),
      );
      yield* call('RDbRowSet::Close()', rows);
    }));

  it.each([
    ['RDbRowSet::ColUint8(int) const', 2, 'DBMS 6'],
    ['RDbRowSet::ColInt32(int) const', 1, 'DBMS 6'],
    ['RDbRowSet::ColInt32(int) const', 9, 'DBMS-Table 0'],
    ['RDbRowSet::SetColNullL(int)', 1, 'DBMS-Table 3'],
  ])('panics at %s of column %i', (member, column, panic) =>
    expect(
      withPeople(function* ({ call, db, view, name }) {
        const rows = yield* view(db, 'SELECT * FROM people');
        yield* call(GO, rows, Position.First);
        yield* name(rows);
        yield* call(member, rows, column);
      }),
    ).rejects.toThrow(panic),
  );

  it('inserts a row with a long column written through a stream', () =>
    withPeople(function* ({ call, db, view, guest }) {
      const rows = yield* view(db, 'SELECT * FROM people');
      const [sink, source] = [guest.temporaryObject(WriteStream), guest.temporaryObject(ReadStream)];
      const notes = Buffer.from('long '.repeat(500), 'utf16le');
      yield* call('RDbRowSet::InsertL()', rows);
      yield* call('RDbRowSet::SetColL(int, long)', rows, 2, 300);
      expect(yield* trap(guest, () => call('RDbRowSet::PutL()', rows))).toBe(errors.KErrOverflow);
      yield* call('RDbRowSet::SetColL(int, long)', rows, 2, -3);
      yield* call('RDbColWriteStream::OpenL(RDbRowSet&, int)', sink, rows, 4);
      yield* sink.writeL(notes);
      yield* call('RWriteStream::Close()', sink);
      yield* call('RDbRowSet::PutL()', rows);
      yield* call(GO, rows, Position.Last);
      yield* call('RDbRowSet::GetL()', rows);
      expect(yield* call('RDbRowSet::ColLength(int) const', rows, 4)).toBe(2500);
      yield* call('RDbColReadStream::OpenL(RDbRowSet const&, int)', source, rows, 4);
      expect(Buffer.from(yield* source.readAllL())).toEqual(notes);
      yield* source.release();
      yield* call('RDbRowSet::Close()', rows);
    }));

  it('seeks in an index, and returns to a bookmark', () =>
    withPeople(function* ({ call, db, run, name, handle, guest }) {
      const [table, key, mark] = [handle(), handle(), handle()];
      yield* run(db, 'CREATE INDEX byName ON people (name)');
      yield* call('RDbTable::Open(RDbDatabase&, TDesC16 const&, RDbRowSet::TAccess)', table, db, 'people', 0);
      yield* call('RDbTable::SetIndex(TDesC16 const*)', table, temporaryDescriptor(guest, Des16, 'byName'));
      guest.memory.write32(key, 1);
      yield* call('TDbSeekKey::Add(TDesC16 const&)', key, temporaryDescriptor(guest, Des16, 'Ah'));
      const seek = (how) => call('RDbTable::SeekL(TDbSeekKey const&, RDbTable::TComparison)', table, key, how);
      expect([yield* seek(Seek.EqualTo), yield* seek(Seek.GreaterEqual), yield* name(table)]).toEqual([0, 1, 'Alan']);
      yield* call('RDbRowSet::Bookmark() const', mark, table);
      yield* call(GO, table, Position.End);
      yield* call('RDbRowSet::GotoL(TDbBookmark const&)', table, mark);
      expect(yield* name(table)).toBe('Alan');
      yield* call('RDbRowSet::Close()', table);
    }));
});

describe('a shared database', () => {
  it('locks out other clients and tells them of changes', () =>
    withPeople(function* ({ call, db, run, names, handle, guest }) {
      const [dbs, other, notifier, status] = [handle(), handle(), handle(), guest.temporaryObject(RequestStatus)];
      yield* call('RDbDatabase::Close()', db);
      yield* call('RDbs::Connect()', dbs);
      for (const each of [db, other]) expect(yield* call(OPEN_SHARED, each, dbs, 'c:\\A.db', '')).toBe(0);
      yield* call('RDbNotifier::Open(RDbDatabase&)', notifier, other);
      yield* call('RDbNotifier::NotifyChange(TRequestStatus&)', notifier, status);
      yield* call('RDbDatabase::Begin()', db);
      yield* run(db, "DELETE FROM people WHERE name LIKE 'A*'");
      expect([yield* run(other, 'DELETE FROM people'), status.isPending]).toEqual([errors.KErrLocked, true]);
      yield* call('RDbDatabase::Commit()', db);
      expect([guest.memory.readI32(status.address), yield* names(other)]).toEqual([DatabaseEvent.Commit, ['Grace']]);
      yield* call('RDbNotifier::Close()', notifier);
      yield* call('RDbDatabase::Close()', other);
    }));

  it('is rolled back and closed when its client goes', () =>
    withPeople(function* ({ call, db, fs, run, names, handle, guest }) {
      const [dbs, lost] = [handle(), handle()];
      yield* call('RDbDatabase::Close()', db);
      yield* call('RDbs::Connect()', dbs);
      yield* call(OPEN_SHARED, lost, dbs, 'C:\\a.db', '');
      yield* call('RDbDatabase::Begin()', lost);
      yield* run(lost, 'DELETE FROM people');
      yield* call('RHandleBase::Close()', dbs);
      guest.heap.free(guest.memory.readU32(lost));
      expect(yield* call(OPEN, db, fs, 'C:\\a.db', '', 0)).toBe(0);
      expect(yield* names(db)).toHaveLength(3);
    }));

  it('cannot be in a private folder', () =>
    withPeople(function* ({ call, handle }) {
      const dbs = handle();
      yield* call('RDbs::Connect()', dbs);
      expect(yield* call(OPEN_SHARED, handle(), dbs, 'C:\\private\\e0000001\\a.db', '')).toBe(
        errors.KErrPermissionDenied,
      );
    }));
});

describe('a change in steps', () => {
  it('counts the rows that it updates', () =>
    withPeople(function* ({ call, db, names, handle, guest }) {
      const update = handle();
      new Des8(guest, update + 8).constructBuffer(4);
      const sql = "UPDATE people SET name = 'X' WHERE age < 50";
      expect(
        yield* call('RDbUpdate::Execute(RDbDatabase&, TDesC16 const&, TDbTextComparison)', update, db, sql, 0),
      ).toBe(0);
      expect([yield* call('RDbUpdate::Next()', update), yield* call('RDbUpdate::RowCount() const', update)]).toEqual([
        0, 2,
      ]);
      yield* call('RDbUpdate::Close()', update);
      expect(yield* names(db)).toEqual(['Grace', 'X', 'X']);
    }));

  it('is dropped if it is closed before its last step', () =>
    withPeople(function* ({ call, db, names, handle, guest }) {
      const [change, steps] = [handle(), guest.temporary(int32, 0)];
      yield* call('RDbIncremental::DropTable(RDbDatabase&, TDesC16 const&, int&)', change, db, 'people', steps);
      expect(steps.value).toBe(1);
      yield* call('RDbIncremental::Close()', change);
      expect(yield* names(db)).toHaveLength(3);
    }));
});

it('compresses a database, which can then be read and not changed, and expands it again', () =>
  withPeople(function* ({ guest, call, db, fs, run, names, files }) {
    const notes = 'Such a long note. '.repeat(200);
    yield* run(db, `UPDATE people SET notes = '${notes}' WHERE age = 36`);
    yield* call('RDbDatabase::Close()', db);
    function* rewrite(verb) {
      const store = new PersistentStore(
        guest,
        yield* call('CFileStore::OpenL(RFs&, TDesC16 const&, unsigned int)', fs, 'C:\\a.db', 0x200),
      );
      const code = yield* trap(guest, () =>
        call(`RDbStoreDatabase::${verb}L(CStreamStore&, TStreamId)`, store, store.root),
      );
      yield* call('CStreamStore::CompactL()', store);
      yield* call('CStreamStore::Commit()', store);
      yield* guest.delete(store);
      return [code, files.readFile('C:\\a.db').length];
    }
    const [refusal, plainSize] = yield* rewrite('Decompress');
    const [code, size] = yield* rewrite('Compress');
    expect([refusal, code, size < plainSize / 3]).toEqual([errors.KErrArgument, 0, true]);
    expect(yield* rewrite('Compress')).toEqual([errors.KErrArgument, size]);
    yield* call(OPEN, db, fs, 'C:\\a.db', '', 0);
    expect(yield* run(db, 'DELETE FROM people WHERE age > 40')).toBe(errors.KErrWrite);
    expect(yield* run(db, 'CREATE TABLE more (n INTEGER)')).toBe(errors.KErrWrite);
    expect(yield* names(db)).toEqual(['Grace', 'Ada', 'Alan']);
    expect(yield* names(db, `WHERE notes = '${notes}'`)).toEqual(['Ada']);
    yield* call('RDbDatabase::Close()', db);
    expect(yield* rewrite('Decompress')).toEqual([0, plainSize]);
    yield* call(OPEN, db, fs, 'C:\\a.db', '', 0);
    expect(yield* run(db, `DELETE FROM people WHERE notes = '${notes}'`)).toBe(1);
  }));

it.each([
  ['RDbs::GetDatabasePolicy(TUid, RDbs::TPolicyType, TSecurityPolicy&)', [1, 0, 0]],
  ['RDbs::GetTablePolicy(TUid, TDesC16 const&, RDbs::TPolicyType, TSecurityPolicy&)', [1, 't', 0, 0]],
  [
    'RDbs::GetTablePolicies(TUid, TDesC16 const&, RDbs::TPolicyType, TSecurityPolicy&, TSecurityPolicy&)',
    [1, 't', 0, 0, 0],
  ],
  ['RDbs::DeleteDatabase(TDesC16 const&, TUid)', ['C:a.db', 1]],
  ['RDbs::CopyDatabase(TDesC16 const&, TDesC16 const&, TUid)', ['C:a.db', 'C:b.db', 1]],
  ['RDbs::DatabaseNamesL(TDriveNumber, TUid)', [2, 1]],
  ['RDbs::BackupPathsL(TSecureId, TUid)', [1, 1]],
])('answers %s with KErrArgument, as the ROM has no policy', (signature, values) =>
  withFiles({}, function* ({ guest, call }) {
    const dbs = guest.stackAlloc(4);
    yield* call('RDbs::Connect()', dbs);
    let code;
    const left = yield* trap(guest, function* () {
      code = yield* call(signature, dbs, ...values);
    });
    expect([left, code]).toEqual(
      signature.includes('L(') ? [errors.KErrArgument, undefined] : [0, errors.KErrArgument],
    );
  }),
);
