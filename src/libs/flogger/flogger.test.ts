import { expect, it } from 'vitest';
import { withFiles } from '../efsrv/with-files.test-support.js';
import { hexDump } from './log-file.js';

const [APPEND, OVERWRITE] = [1, 2];

it('writes stamped lines only where the folder exists', () =>
  withFiles({ 'C:/Logs/app/': '' }, function* ({ call, contents, files }) {
    const write =
      'RFileLogger::WriteFormat(TDesC16 const&, TDesC16 const&, TFileLoggingMode, TRefByValue<TDesC16 const>, ...)';
    for (const folder of ['app', 'app', 'other']) yield* call(write, folder, 'log.txt', APPEND, 'é %d\n', [7]);
    expect(contents('C:/Logs/app/log.txt')).toBe('01/01/2007\t12:00:00\tÃ© 7.\r\n'.repeat(2));
    expect(files.exists('C:/Logs/other')).toBe(false);
  }));

it('starts a log afresh through a session, and cuts long lines', () =>
  withFiles({ 'C:/Logs/app/log.txt': 'old' }, function* ({ guest, call, contents }) {
    const logger = guest.stackAlloc(4);
    yield* call('RFileLogger::RFileLogger()', logger);
    yield* call('RFileLogger::Connect()', logger);
    yield* call('RFileLogger::SetDateAndTime(int, int)', logger, 0, 0);
    yield* call(
      'RFileLogger::CreateLog(TDesC16 const&, TDesC16 const&, TFileLoggingMode)',
      logger,
      'app',
      'log.txt',
      OVERWRITE,
    );
    for (const text of ['x'.repeat(200), 'y']) yield* call('RFileLogger::Write(TDesC8 const&)', logger, text);
    expect(contents('C:/Logs/app/log.txt')).toBe(`${'x'.repeat(148)}\r\ny\r\n`);
  }));

it('dumps sixteen bytes to a line', () => {
  const lines = hexDump('in:', '   ', new TextEncoder().encode('abcdefghijklmnop\0'));
  expect(lines[1]).toBe(`   0010 : 00 ${' '.repeat(47)}.`);
});

it('does not follow a format while the log is off', () =>
  withFiles({}, function* ({ call, files }) {
    const write =
      'RFileLogger::WriteFormat(TDesC16 const&, TDesC16 const&, TFileLoggingMode, TRefByValue<TDesC16 const>, ...)';
    const wildPointer = 4;
    yield* call(write, 'app', 'log.txt', APPEND, '%S', [wildPointer]);
    expect(files.exists('C:/Logs/app')).toBe(false);
  }));
