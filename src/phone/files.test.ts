import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { KErrInUse } from '../kernel/errors.js';
import { textRules } from '../libs/edbms/text-rules.js';
import { Connection, SharedDatabase } from '../services/database/connection.js';
import { createDatabaseFile } from '../services/database/database-file.js';
import { execute } from '../services/database/statements.js';
import { fileSystemOf } from '../services/files/instance.js';
import { EFileWrite } from '../services/files/open-file.js';
import { checkQuery } from '../testing/database-check.js';
import { Phone } from './phone.js';

let phone, root, files;

beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), 'epocuke-files-'));
  phone = new Phone({ root });
  files = fileSystemOf(phone.session.kernel);
});

afterEach(() => {
  phone.close();
  rmSync(root, { recursive: true });
});

describe('copying a folder', () => {
  it.each(['nowhere', 'note.txt'])('says that %s is no folder', async (name) => {
    writeFileSync(join(root, 'note.txt'), '');
    await expect(phone.files.copyFolder(name, 'E:')).rejects.toThrow(`${name}: there is no such folder`);
  });

  it('stops at a link that leads back up', async () => {
    mkdirSync(join(root, 'card'));
    symlinkSync(join(root, 'card'), join(root, 'card', 'again'), 'junction');
    await expect(phone.files.copyFolder('card', 'E:')).rejects.toThrow(/circle|too long/);
    expect(phone.files.exists('E:/again')).toBe(false);
  });
});

describe('faults', () => {
  it('gives space back as well as taking it', async () => {
    await phone.files.setFreeSpace('c', 0);
    await expect(phone.files.write('C:/a', 'abc')).rejects.toThrow(/full/);
    await phone.files.setFreeSpace('C:', 10);
    await phone.files.write('C:/a', 'abc');
    expect(phone.files.freeSpace('C:/')).toBe(7);
  });

  it('fails an operation as often as it is told to', async () => {
    await phone.files.fail({ operation: 'open', path: '*.INI', error: 'KErrInUse', times: 1 });
    const open = () => files.open('C:/a.ini', EFileWrite, 'replace').close();
    expect(open).toThrow(expect.objectContaining({ code: KErrInUse }));
    open();
    await phone.files.fail({ operation: 'open', error: -20 });
    expect(open).toThrow(expect.objectContaining({ code: -20 }));
    await phone.files.stopFailing();
    open();
  });

  it.each([
    [{ operation: 'open', error: 'KErrInUze' }, 'Closest: "KErrInUse"'],
    [{ operation: 'open', error: 'KErrNone' }, 'There is no error "KErrNone"'],
    [{ operation: 'format', error: -1 }, 'There is no file operation "format"'],
    [{ operation: 'open', path: 'a.ini', error: -1 }, 'can match no file'],
  ])('refuses %o', (failure, message) => expect(phone.files.fail(failure)).rejects.toThrow(message));

  it('names the drives that there are', () =>
    expect(phone.files.setFreeSpace('Z:', 0)).rejects.toThrow('Use one of: C:, D:, E:.'));
});

describe('a query on a database', () => {
  beforeEach(() => {
    const database = createDatabaseFile(
      files.open('C:/a.db', EFileWrite, 'create'),
      0,
      textRules(phone.session.kernel),
    );
    const connection = new Connection(new SharedDatabase(database, () => {}));
    execute(connection, 'CREATE TABLE books (title VARCHAR, price REAL, bought DATE)', 0);
    execute(connection, "INSERT INTO books VALUES ('Persuasion', 4.99, #2/1/2007#)", 0);
    execute(connection, "INSERT INTO books (title) VALUES ('Emma')", 0);
    connection.begin();
    execute(connection, 'DELETE FROM books', 0);
  });

  it('reads what has been committed, while the file is open', async () => {
    expect(await phone.files.query('C:/a.db', 'SELECT * FROM books ORDER BY title')).toEqual([
      { title: 'Emma', price: '', bought: '' },
      { title: 'Persuasion', price: '4.99', bought: '2007-01-02 00:00:00' },
    ]);
  });

  it('shows the rows that differ', async () => {
    const check = (...titles) => checkQuery(phone, 'C:/a.db', 'SELECT * FROM books', [['Title'], ...titles]);
    await check(['Persuasion'], ['Emma']);
    await expect(check(['Persuasion'])).rejects.toThrow(/\+ \| Emma/);
  });

  it.each([
    ['C:/a.db', 'SELECT author FROM books', 'books: "title", "price", "bought"'],
    ['C:/a.db', 'DELETE FROM books', 'It takes SELECT'],
    ['C:/a.txt', 'SELECT * FROM books', 'C:/a.txt is not a DBMS database'],
  ])('explains %s, %s', async (path, sql, message) => {
    await phone.files.write('C:/a.txt', 'Dear Cassandra, the weather is fine.');
    await expect(phone.files.query(path, sql)).rejects.toThrow(message);
  });
});
