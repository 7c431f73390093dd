// ioctl: how much a descriptor has to read, and waiting until it is ready. A serial port has commands of its own.
import { declareExports, type Guest, RequestStatus } from '../../abi/index.js';
import { KErrCancel, KErrNone } from '../../kernel/errors.js';
import { lazyState } from '../../kernel/lazy-state.js';
import type { Channel } from './channels.js';
import { Errno, errorNumberOf } from './errno.js';
import { SerialChannel } from './serial.js';
import { failingWith, libcOf } from './state.js';

const [E32IONREAD, E32IOSELECT] = [1, 2];

const cancellerOf = lazyState((_channel: Channel): { cancel?: () => void } => ({}));

function start(descriptor: number, command: number, parameter: number, status: RequestStatus, guest: Guest): void {
  const channel = libcOf(guest).system.channel(descriptor);
  const request = status.begin();
  if (channel instanceof SerialChannel) {
    const abandon = channel.control(guest, command, parameter, (code) => request.complete(code));
    cancellerOf(channel).cancel = (): void => {
      abandon?.();
      request.complete(KErrCancel);
    };
    return;
  }
  const wanted = command === E32IOSELECT ? guest.memory.readI32(parameter) : 0;
  const isDone = (): boolean =>
    wanted === 0 || channel.kind === 'file' || channel.kind === 'device' || (channel.readiness & wanted) !== 0;
  const finish = (code: number): void => {
    stop();
    request.complete(code);
  };
  const stop = channel.watch(() => isDone() && finish(KErrNone));
  cancellerOf(channel).cancel = (): void => finish(KErrCancel);
  if (isDone()) finish(KErrNone);
}

function complete(descriptor: number, command: number, parameter: number, status: RequestStatus, guest: Guest): void {
  const channel = libcOf(guest).system.channel(descriptor);
  const { available, readiness } = channel;
  if (status.value !== KErrNone) throw new Errno(errorNumberOf(status.value));
  if (channel instanceof SerialChannel) return;
  if (command !== E32IONREAD && command !== E32IOSELECT) throw new Errno('ENOSYS');
  guest.memory.write32(parameter, command === E32IONREAD ? available : guest.memory.readI32(parameter) & readiness);
}

const cancel = (descriptor: number, guest: Guest): void =>
  cancellerOf(libcOf(guest).system.channel(descriptor)).cancel?.();

const { func, declarations } = declareExports();
export const ioctlExports = declarations;

func('ioctl(int, int, void*, TRequestStatus&)', failingWith(-1, start));
func('ioctl_complete(int, int, void*, TRequestStatus&)', failingWith(-1, complete));
func('ioctl_cancel(int)', failingWith(-1, cancel));

func(
  'ioctl(int, int, void*)',
  failingWith(-1, function* (descriptor: number, command: number, parameter: number, guest: Guest) {
    const status = guest.temporaryObject(RequestStatus);
    start(descriptor, command, parameter, status, guest);
    yield* guest.waitForRequest(status);
    complete(descriptor, command, parameter, status, guest);
  }),
);
