import { expect, it, vi } from 'vitest';
import { int32 } from '../../abi/index.js';
import { ordinalTable } from '../../formats/ordinal-table.js';
import { Process } from '../../kernel/process.js';
import { createTrapCleanup } from '../euser/cleanup.js';
import { putString, stringAt } from './text.js';
import { withLibc } from './with-libc.test-support.js';

const [AF_INET, SOCK_STREAM, ECHILD, ENOTSOCK, ECONNREFUSED, ENOSYS] = [0x800, 1, 10, 50, 54, 88];

it('opens a socket that reaches nothing', () =>
  withLibc({}, function* ({ c, errno }) {
    const socket = yield* c('socket', AF_INET, SOCK_STREAM, 0);
    expect([socket, yield* c('connect', socket, 'address', 8), yield* errno()]).toEqual([3, -1, -190]);
    expect([yield* c('gethostbyname', 'example.com'), yield* errno()]).toEqual([0, ECONNREFUSED]);
    expect([yield* c('listen', 1, 5), yield* errno()]).toEqual([-1, ENOTSOCK]);
    expect([yield* c('bind', socket, 'address', 8), yield* c('listen', socket, 5), yield* c('close', socket)]).toEqual([
      0, 0, 0,
    ]);
  }));

it('reads and writes addresses', () =>
  withLibc({}, function* ({ c, string }) {
    for (const [text, expected] of [
      ['192.0.2.1', '192.0.2.1'],
      ['10.1', '10.0.0.1'],
      ['0x7f.010.258', '127.8.1.2'],
      ['1.2.3.256', '255.255.255.255'],
    ]) {
      expect(string(yield* c('inet_ntoa', yield* c('inet_addr', text)))).toBe(expected);
    }
    const address = yield* c('inet_makeaddr', 0xac10, 0x102);
    expect([
      string(yield* c('inet_ntoa', address)),
      yield* c('inet_netof', address),
      yield* c('inet_lnaof', address),
    ]).toEqual(['172.16.1.2', 0xac10, 0x102]);
  }));

it('says how much of a file is left', () =>
  withLibc({ 'C:/a': 'hello' }, function* ({ c, guest }) {
    const count = guest.temporary(int32, 0);
    expect([yield* c('ioctl', yield* c('open', 'C:/a', 0), 1, count.address), count.value]).toEqual([0, 5]);
  }));

/** Stands in for an executable that writes its input back with a `!` and ends with 7. */
function provideEcho({ runtime, kernel, process }) {
  vi.spyOn(runtime, 'findExecutable').mockReturnValue({ path: 'C:\\sys\\bin\\echo.exe', bytes: new Uint8Array() });
  vi.spyOn(runtime, 'createProcess').mockImplementation(({ path }) => {
    const child = new Process(kernel, { ...process.identity, path }, '');
    runtime.createHostThread(child, 'Main', 0x4000, function* (guest) {
      const entries = ordinalTable('eka2', 'estlib').entries();
      const c = (name, ...words) =>
        guest.call(runtime.systemExport('estlib', entries.find((entry) => entry.name === name).ordinal), ...words);
      const buffer = guest.stackAlloc(16);
      guest.thread.heap = child.createHeap(0x1_0000);
      createTrapCleanup(guest);
      yield* c('SpawnPosixServerThread()');
      const length = yield* c('read', 0, buffer, 15);
      yield* c('write', 1, putString(guest, buffer, `${stringAt(guest, buffer)}!`), length + 1);
      return 7;
    });
    return child;
  });
}

it('has no children without the POSIX server', () =>
  withLibc({}, function* ({ c, errno }) {
    expect([yield* c('popen3', 'echo', 'rw', 0, 0), yield* errno()]).toEqual([-1, ENOSYS]);
  }));

it('talks to a child through pipes, and collects its status', () =>
  withLibc({}, function* ({ c, errno, guest, string }) {
    const [descriptors, buffer, word] = [guest.stackAlloc(12), guest.stackAlloc(16), guest.temporary(int32, 1)];
    provideEcho(guest);
    yield* c('SpawnPosixServerThread()');
    const child = yield* c('popen3', 'echo', 'rw', 0, descriptors);
    expect([0, 4, 8].map((offset) => guest.memory.readI32(descriptors + offset))).toEqual([3, 4, -2]);
    expect([yield* c('waitpid', child, 0, 1), yield* c('write', 3, 'hi', 2)]).toEqual([0, 2]);
    expect([yield* c('ioctl', 4, 2, word.address), word.value]).toEqual([0, 1]);
    expect([yield* c('read', 4, buffer, 15), string(buffer), yield* c('read', 4, buffer, 15)]).toEqual([3, 'hi!', 0]);
    expect([yield* c('wait', word.address), word.value]).toEqual([child, 7]);
    expect([yield* c('wait', 0), yield* errno()]).toEqual([-1, ECHILD]);
  }));
