import { describe, expect, it } from 'vitest';
import { SeededRandom } from '../../formats/seeded-random.js';
import * as errors from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { FileSystem } from '../files/file-system.js';
import { EFileWrite } from '../files/open-file.js';
import { Connection, DatabaseEvent, SharedDatabase } from './connection.js';
import { Access, Cursor, Position, Seek } from './cursor.js';
import { createDatabaseFile, openDatabaseFile } from './database-file.js';
import { decodeRecord, encodeRecord } from './record-format.js';
import { ColumnType, ENotNull, TextComparison } from './schema.js';
import { parseQuery } from './sql-parser.js';
import { execute } from './statements.js';

const rules = { fold: (text) => text.toLowerCase(), collate: (a, b) => a.localeCompare(b), parseTime: BigInt };
const leaves = (code) => expect.objectContaining({ code });
const panics = (reason) => expect.objectContaining({ category: 'DBMS-Table', reason });

function client(shared) {
  const connection = new Connection(shared);
  const open = (sql, options) =>
    new Cursor(connection, parseQuery(sql), { comparison: 0, access: Access.Updatable, hasWindow: false, ...options });
  const select = (sql, comparison = 0) => {
    const cursor = open(sql, { comparison });
    cursor.evaluate();
    const rows = [];
    while (cursor.go(Position.Next)) {
      cursor.get();
      rows.push(cursor.columns.map((_, index) => cursor.value(index + 1)));
    }
    return rows;
  };
  return { connection, open, select, run: (sql) => execute(connection, sql, 0) };
}

function newDatabase(...statements) {
  const files = new FileSystem(() => 0n);
  const file = files.open('C:/a.db', EFileWrite, 'create');
  const shared = new SharedDatabase(createDatabaseFile(file, 0, rules), () => {});
  const first = client(shared);
  for (const sql of statements) first.run(sql);
  const reopened = () => client(new SharedDatabase(openDatabaseFile(file, rules), () => {}));
  return { ...first, files, shared, reopened };
}

const people = (...more) =>
  newDatabase(
    'CREATE TABLE people (name VARCHAR(9), age INTEGER, id COUNTER)',
    "INSERT INTO people (name, age) VALUES ('Grace', 85)",
    "insert into People (NAME, age) values ('ada', 36)",
    "INSERT INTO people (name) VALUES ('O''Neil*')",
    'INSERT INTO people (age) VALUES (41)',
    ...more,
  );

describe('queries', () => {
  it.each([
    ['', [0, 1, 2, 3]],
    ['WHERE age > 40', [0, 3]],
    ['WHERE NOT age > 40', [1]],
    ['WHERE age = 36 OR age >= 41 AND name IS NOT NULL', [0, 1]],
    ['WHERE NOT (age = 36 OR name IS NULL)', [0]],
    ["WHERE name = ''", [3]],
    ["WHERE name = 'O''Neil*'", [2]],
    ["WHERE name LIKE '*a?e'", [0]],
    ["WHERE name NOT LIKE '*a*'", [2, 3]],
    ["WHERE name LIKE '*\\**' ESCAPE '\\'", [2]],
    ['WHERE age = 36.5', [1]],
    ['ORDER BY name', [3, 0, 2, 1]],
    ['WHERE age < 99 ORDER BY age DESC', [0, 3, 1]],
  ])('%s, with and without indexes', (tail, ids) => {
    const indexed = people('CREATE INDEX byAge ON people (age)', 'CREATE INDEX byName ON people (name DESC)');
    for (const { select } of [people(), indexed]) expect(select(`SELECT id FROM people ${tail}`).flat()).toEqual(ids);
  });

  it('folds text when asked to', () => {
    const found = people().select("SELECT name FROM people WHERE name < 'H' ORDER BY name", TextComparison.Folded);
    expect(found.flat()).toEqual([null, 'ada', 'Grace']);
  });

  it('puts columns that may not be null first, as DBMS does', () => {
    expect(people().select('SELECT * FROM people')[0]).toEqual([0, 'Grace', 85]);
  });

  it('has no rows in a sorted view until it is evaluated', () => {
    const cursor = people().open('SELECT id FROM people ORDER BY age');
    expect([cursor.needsEvaluation, cursor.count(false)]).toEqual([true, 0]);
  });
});

describe('statements', () => {
  it.each([
    ['SELECT * FROM people', errors.KErrArgument],
    ['DELETE FROM people WHERE', errors.KErrArgument],
    ["DELETE FROM people WHERE name = 'open", errors.KErrArgument],
    [`DELETE FROM people WHERE ${'('.repeat(5000)}`, errors.KErrArgument],
    ['DELETE FROM nobody', errors.KErrNotFound],
    ['UPDATE people SET height = 1', errors.KErrNotFound],
    ["UPDATE people SET age = 'old'", errors.KErrGeneral],
    ['UPDATE people SET age = 2147483648', errors.KErrOverflow],
    ["UPDATE people SET name = 'Bartholomew'", errors.KErrOverflow],
    ['UPDATE people SET id = NULL', errors.KErrNotFound],
    ['UPDATE people SET id = 7', errors.KErrAlreadyExists],
    ['INSERT INTO people (age) VALUES (1, 2)', errors.KErrArgument],
    ['CREATE TABLE PEOPLE (a BIT)', errors.KErrAlreadyExists],
    ['CREATE TABLE t (a BIT, A BIT)', errors.KErrArgument],
    ['CREATE TABLE t (a CHAR(256))', errors.KErrNotSupported],
    ['ALTER TABLE people DROP id', errors.KErrArgument],
    ['ALTER TABLE people ADD serial COUNTER', errors.KErrArgument],
  ])('%s leaves with %i and changes nothing', (sql, code) => {
    const { run, select } = people('CREATE UNIQUE INDEX byId ON people (id)');
    const before = select('SELECT * FROM people');
    expect(() => run(sql)).toThrow(leaves(code));
    expect(select('SELECT * FROM people')).toEqual(before);
  });

  it('counts the rows that it changes', () => {
    const { run } = people();
    expect([run('UPDATE people SET age = 1 WHERE age > 40'), run('DELETE FROM people')]).toEqual([2, 4]);
  });

  it('alters a table and keeps its rows', () => {
    const { reopened } = people('ALTER TABLE people ADD (note LONG VARCHAR) DROP name');
    expect(reopened().select('SELECT * FROM people WHERE id = 1')).toEqual([[1, 36, null]]);
  });

  it('frees every stream of a dropped table', () => {
    const long = `UPDATE people SET note = '${'x'.repeat(300)}'`;
    const { shared } = people(
      'ALTER TABLE people ADD note LONG VARCHAR',
      long,
      'CREATE INDEX i ON people (id)',
      'DROP TABLE people',
    );
    expect(shared.database.store.ids).toEqual([1, 2]);
  });
});

describe('the file', () => {
  it('packs a record as DBMS does', () => {
    const columns = [
      { type: ColumnType.Uint16, attributes: ENotNull },
      { type: ColumnType.Int32, attributes: 0 },
      { type: ColumnType.Bit, attributes: 0 },
      { type: ColumnType.Text16, attributes: 0 },
      { type: ColumnType.Int8, attributes: 0 },
    ];
    const values = [0x1234, null, 1, 'Hi', null];
    const record = encodeRecord(columns, values, new Map());
    expect([...record]).toEqual([7 << 1, 0x34, 0x12, 0b1110, 2 << 1, 72, 105]);
    expect(decodeRecord(columns, record).values).toEqual(values);
  });

  it('holds what random statements leave behind', () => {
    const random = new SeededRandom(7);
    const { run, reopened } = newDatabase(
      'CREATE TABLE t (k SMALLINT NOT NULL, big BIGINT, r FLOAT, d DATE, text LONG VARCHAR)',
      'CREATE INDEX byKey ON t (k)',
    );
    let model = [];
    for (let round = 0; round < 400; round++) {
      const [key, action] = [random.below(30) - 15, random.below(10)];
      const text = random.pick(['é', 'Жук', '漢', 'a']).repeat(random.pick([0, 1, 200]));
      if (action < 7) {
        run(`INSERT INTO t VALUES (${key}, -9007199254740993, 1e-3, #${round}#, '${text}')`);
        model.push([key, -9007199254740993n, 0.001, BigInt(round), text || null]);
      } else if (action < 8) {
        run(`UPDATE t SET text = '${text}', r = NULL WHERE k = ${key}`);
        model = model.map((row) => (row[0] === key ? row.with(4, text || null).with(2, null) : row));
      } else {
        run(`DELETE FROM t WHERE k >= ${key} AND k < ${key + 9}`);
        model = model.filter((row) => row[0] < key || row[0] >= key + 9);
      }
      if (round % 20 === 0) expect(reopened().select('SELECT * FROM t')).toEqual(model);
    }
  });

  it('only ever leaves on a damaged file', () => {
    const random = new SeededRandom(9);
    const { files, shared, reopened } = people('CREATE INDEX i ON people (name)');
    shared.database.store.compact();
    const original = files.readFile('C:/a.db');
    for (let round = 0; round < 1000; round++) {
      files.writeFile('C:/a.db', original.with(random.below(original.length), random.next()));
      try {
        reopened().select('SELECT * FROM people');
      } catch (error) {
        expect(error).toBeInstanceOf(Leave);
      }
    }
  });
});

describe('cursors', () => {
  it('moves on from a deleted row', () => {
    const { open, select } = people();
    const cursor = open('SELECT id FROM people');
    while (cursor.go(Position.Next)) if (cursor.get().values[0] !== 2) cursor.delete();
    expect(select('SELECT id FROM people')).toEqual([[2]]);
    expect(() => cursor.go(Position.Next)).toThrow(panics(4));
  });

  it.each([
    [Seek.LessThan, 41, 36],
    [Seek.LessEqual, 41, 41],
    [Seek.EqualTo, 40, undefined],
    [Seek.GreaterEqual, 40, 41],
    [Seek.GreaterThan, 85, undefined],
  ])('seeks by comparison %i with %i', (comparison, key, age) => {
    const cursor = people('CREATE INDEX byAge ON people (age)').open('SELECT * FROM people');
    cursor.setIndex('BYAGE');
    expect(cursor.seek([key], comparison) ? cursor.get().values[2] : undefined).toBe(age);
  });

  it('panics as DBMS does when misused', () => {
    const cursor = people().open('SELECT id FROM people');
    cursor.go(Position.First);
    expect(() => cursor.value(1)).toThrow(panics(5));
    expect(() => cursor.value(2)).toThrow(panics(0));
    expect(() => cursor.setValue(1, 1)).toThrow(panics(3));
    cursor.beginUpdate();
    expect(() => cursor.go(Position.Next)).toThrow(panics(2));
  });

  it('is disconnected by a change to its table', () => {
    const { open, run } = people();
    const cursor = open('SELECT id FROM people');
    run('ALTER TABLE people DROP age');
    expect(() => cursor.go(Position.First)).toThrow(leaves(errors.KErrDisconnected));
  });
});

describe('transactions', () => {
  it('rolls back rows and definitions, after which a cursor must be reset', () => {
    const { connection, run, open } = people();
    const cursor = open('SELECT id FROM people');
    connection.begin();
    run('DELETE FROM people');
    run('CREATE TABLE more (a BIT)');
    connection.rollBack();
    expect(() => cursor.count(false)).toThrow(leaves(errors.KErrNotReady));
    cursor.reset();
    expect([cursor.count(false), connection.database.tables.length]).toEqual([4, 1]);
  });

  it('keeps a second client out, and tells it of the commit', () => {
    const { connection, run, shared, reopened } = people();
    const [other, events] = [client(shared), []];
    shared.listeners.add((event) => events.push(event));
    connection.begin();
    run('DELETE FROM people WHERE id > 0');
    expect(() => other.run('DELETE FROM people')).toThrow(leaves(errors.KErrLocked));
    expect(reopened().select('SELECT id FROM people')).toHaveLength(4);
    connection.commit();
    expect([events, reopened().select('SELECT id FROM people')]).toEqual([[DatabaseEvent.Commit], [[0]]]);
  });

  it('loses only the last change when the disk is full', () => {
    const { files, run, select } = people();
    files.setFreeSpace('C', 0);
    expect(() => run('DELETE FROM people')).toThrow(leaves(errors.KErrDiskFull));
    expect(select('SELECT id FROM people')).toHaveLength(4);
  });
});
