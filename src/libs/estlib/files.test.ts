import { describe, expect, it } from 'vitest';
import { KErrPermissionDenied } from '../../kernel/errors.js';
import { consoleTranscriptOf } from '../../services/console-transcript.js';
import { spawn } from '../euser/kernel/threads.test-support.js';
import { SEEK_CUR, SEEK_END } from './channels.js';
import { errorNumber } from './errno.js';
import { libcOf } from './state.js';
import { O_CREAT, O_WRONLY } from './system.js';
import { withLibc } from './with-libc.test-support.js';

const NOTES = { 'C:/docs/b.txt': 'one\ntwo', 'C:/docs/A.txt': '', 'C:/docs/sub/': '' };

describe('a stream', () => {
  it('reads lines, takes a byte back, and notices the end', () =>
    withLibc(NOTES, function* ({ c, guest, string }) {
      const [file, buffer] = [yield* c('fopen', 'c:/docs/b.txt', 'r'), guest.stackAlloc(16)];
      expect([string(yield* c('fgets', buffer, 16, file)), yield* c('ftell', file)]).toEqual(['one\n', 4]);
      yield* c('ungetc', 62, file);
      expect([string(yield* c('fgets', buffer, 3, file)), yield* c('feof', file)]).toEqual(['>t', 0]);
      expect([yield* c('fread', buffer, 2, 5, file), yield* c('feof', file), yield* c('getc', file)]).toEqual([
        1, 1, -1,
      ]);
      expect([yield* c('fputc', 65, file), yield* c('ferror', file)]).toEqual([-1, 1]);
    }));

  it('holds what is written until it is flushed, and writes where it has read up to', () =>
    withLibc(NOTES, function* ({ c, contents }) {
      const file = yield* c('fopen', 'C:\\docs\\b.txt', 'r+');
      yield* c('getc', file);
      yield* c('fprintf', file, '%d', 12);
      expect(contents('C:/docs/b.txt')).toBe('one\ntwo');
      yield* c('fseek', file, -1, SEEK_END);
      expect([contents('C:/docs/b.txt'), yield* c('getc', file), yield* c('fseek', file, 1, SEEK_CUR)]).toEqual([
        'o12\ntwo',
        111,
        -1,
      ]);
    }));

  it('reports a full disk when it is closed, and is closed all the same', () =>
    withLibc(NOTES, function* ({ c, files, errno }) {
      const file = yield* c('fopen', 'C:/docs/b.txt', 'a');
      files.setFreeSpace('C', 0);
      yield* c('fputs', 'three', file);
      expect([yield* c('fclose', file), yield* errno(), files.isOpen('C:/docs/b.txt')]).toEqual([
        -1,
        errorNumber('ENOSPC'),
        false,
      ]);
    }));

  it('is deleted with its file, if that is temporary', () =>
    withLibc({}, function* ({ c, tree }) {
      const file = yield* c('tmpfile');
      expect(tree('C:/System/Temp/')).toHaveLength(1);
      yield* c('fclose', file);
      expect(tree('C:/System/Temp/')).toEqual([]);
    }));

  it('goes to the console a line at a time, which waits for a key before it closes', async () => {
    let transcript;
    const printing = withLibc({}, function* ({ c, guest }) {
      transcript = consoleTranscriptOf(guest.kernel);
      yield* c('printf', 'no newline, ');
      expect(transcript.text).toBe('');
      yield* c('puts', 'then one');
    });
    await expect(printing).rejects.toThrow('never ended');
    expect(transcript.text).toBe('no newline, then one\nConsole closed - press any key');
  });
});

describe('paths', () => {
  it('start from the working directory, which at first is the private folder', () =>
    withLibc(NOTES, function* ({ c, guest, string }) {
      const buffer = guest.stackAlloc(64);
      expect(string(yield* c('getcwd', buffer, 64))).toBe('C:\\Private\\e0000001\\');
      expect(yield* c('chdir', '/docs/sub')).toBe(0);
      expect(string(yield* c('realpath', './..//b.txt', buffer))).toBe('C:\\docs\\b.txt');
      expect([yield* c('stat', '../b.txt', buffer), guest.memory.readI32(buffer + 16)]).toEqual([0, 7]);
    }));

  it('are listed by name', () =>
    withLibc(NOTES, function* ({ c, guest, string }) {
      const [directory, names] = [yield* c('opendir', 'C:/docs'), []];
      for (let entry; (entry = yield* c('readdir', directory));) names.push(string(guest.memory.readU32(entry + 8)));
      yield* c('closedir', directory);
      expect(names).toEqual(['A.txt', 'b.txt', 'sub']);
    }));

  it.each([
    [['open', 'C:/none', 0], errorNumber('ENOENT')],
    [['open', 'C:/none/a', O_WRONLY | O_CREAT], errorNumber('ENOENT')],
    [['open', 'C:/sys/bin/a', 0], KErrPermissionDenied],
    [['mkdir', 'C:/docs', 0o777], errorNumber('EEXIST')],
    [['rmdir', 'C:/docs'], errorNumber('EEXIST')],
    [['chdir', 'C:/docs/b.txt'], errorNumber('ENOTDIR')],
    [['unlink', 'C:/docs/sub'], errorNumber('EPERM')],
    [['rename', 'C:/docs/b.txt', 'C:/docs/a.txt'], errorNumber('EEXIST')],
    [['_close_r', 0, 9], errorNumber('EBADF')],
  ])('%j fails with %i', ([name, ...values], expected) =>
    withLibc(
      NOTES,
      function* ({ c, errno }) {
        expect([yield* c(name, ...values), yield* errno()]).toEqual([-1, expected]);
      },
      { capabilities: 0 },
    ),
  );
});

it('sends standard output to a file after dup2', () =>
  withLibc({}, function* ({ c, contents }) {
    const descriptor = yield* c('open', 'C:/out', O_WRONLY | O_CREAT);
    yield* c('dup2', descriptor, 1);
    yield* c('close', descriptor);
    expect([yield* c('write', 1, 'abc', 2), contents('C:/out'), yield* c('isatty', 1), yield* c('isatty', 2)]).toEqual([
      2,
      'ab',
      0,
      1,
    ]);
  }));

it.each([
  [false, undefined],
  [true, 'yes'],
])('shares the environment between threads if there is a POSIX server: %s', (hasServer, expected) =>
  withLibc({}, function* ({ c, guest }) {
    let seen = 'nothing yet';
    if (hasServer) yield* c('SpawnPosixServerThread()');
    yield* c('setenv', 'SHARED', 'yes', 1);
    spawn(guest, function* (other) {
      seen = libcOf(other).system.environment.get('SHARED');
      yield* libcOf(other).close(other);
    });
    yield* guest.sleep(1000);
    expect(seen).toBe(expected);
  }),
);
