import { expect, it } from 'vitest';
import { int32 } from '../../abi/index.js';
import { serialPortNamed } from '../../services/links/serial-ports.js';
import { errorNumber } from './errno.js';
import { Reent } from './state.js';
import { withLibc } from './with-libc.test-support.js';

const [GET_SIGNALS, SET_CONFIG, GET_CONFIG, SET_TIMEOUT, SET_THRESHOLD, NOTIFY] = [2, 3, 4, 6, 8, 0x400d];

it("keeps errno and the random numbers of a program's own _reent apart, and shares the descriptors", () =>
  withLibc({ 'C:/a.txt': 'abc' }, function* ({ guest, c, errno }) {
    const own = guest.temporaryObject(Reent);
    yield* c('_REENT_INIT', own.address);
    expect(yield* c('_open_r', own.address, 'C:/none', 0, 0)).toBe(-1);
    expect([own.errno, yield* errno()]).toEqual([errorNumber('ENOENT'), 0]);
    expect(yield* c('_rand_r', own.address)).toBe(yield* c('rand'));
    const descriptor = yield* c('_open_r', own.address, 'C:/a.txt', 0, 0);
    expect(yield* c('_fopen_r', own.address, 'C:/a.txt', 'r')).not.toBe(0);
    yield* c('_reclaim_reent', own.address);
    expect(yield* c('read', descriptor, guest.stackAlloc(8), 8)).toBe(3);
  }));

it('opens a serial port once, and times out when nothing comes', () =>
  withLibc({}, function* ({ guest, c, errno }) {
    const [port, word] = [yield* c('open', 'COM1:', 2), guest.temporary(int32, 500)];
    expect([yield* c('open', 'COM1:', 2), yield* errno()]).toEqual([-1, errorNumber('EACCES')]);
    expect([yield* c('open', 'COM7:', 2), yield* errno()]).toEqual([-1, errorNumber('ENOSYS')]);
    yield* c('ioctl', port, SET_TIMEOUT, word.address);
    expect([yield* c('read', port, guest.stackAlloc(8), 8), yield* errno()]).toEqual([-1, errorNumber('ETIMEDOUT')]);
    yield* c('close', port);
    expect(yield* c('open', 'COM1:', 2)).toBe(port);
  }));

it('talks to the far end of a serial port', () =>
  withLibc({}, function* ({ guest, c, string }) {
    const far = serialPortNamed(guest.kernel, 'IRCOMM::0');
    const [port, config, word, buffer] = [
      yield* c('open', 'IRCOM1:', 2),
      guest.stackAlloc(52),
      guest.temporary(int32, 4),
      guest.stackAlloc(8),
    ];
    yield* c('ioctl', port, GET_CONFIG, config);
    guest.memory.write32(config, 18);
    yield* c('ioctl', port, SET_CONFIG, config);
    yield* c('write', port, 'AT', 2);
    expect([far.settings, far.received]).toEqual(['115200 8N1', 'AT']);
    yield* c('ioctl', port, SET_THRESHOLD, word.address);
    far.sendToPhone('OK');
    guest.kernel.clock.after(1000, () => far.sendToPhone('\r\nmore'));
    expect([yield* c('read', port, buffer, 8), string(buffer)]).toEqual([4, 'OK\r\n']);
    word.value = 0x202;
    guest.kernel.clock.after(1000, () => far.setSignal('RI', true));
    expect([yield* c('ioctl', port, NOTIFY, word.address), word.value]).toEqual([0, 0x200]);
    yield* c('ioctl', port, GET_SIGNALS, word.address);
    expect(word.value).toBe(0x3b);
  }));
