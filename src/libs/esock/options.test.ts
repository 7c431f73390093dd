import { describe, expect, it } from 'vitest';
import { Des8, Handle, int32, Ref, RequestStatus, temporaryDescriptor } from '../../abi/index.js';
import {
  KErrAccessDenied,
  KErrAlreadyExists,
  KErrArgument,
  KErrInUse,
  KErrNone,
  KErrNotSupported,
} from '../../kernel/errors.js';
import { bluetoothOf } from '../../services/bluetooth/bluetooth.js';
import { BluetoothAddress } from '../bluetooth/socket-addresses.js';
import { observe } from '../observer.test-support.js';
import { ON_EKA1, runGuest } from '../test-guest.js';

const UINT = 'unsigned int';
const [KSOLSocket, KSolBtHCI, KSolBtRFCOMM, KSolBtSAPBase] = [1, 0x1010, 0x1013, 0x2020];
const [KSORecvBuf, KSOSendBuf, KSONonBlockingIO, KSOBlockingIO, KSOReadBytesPending] = [2, 3, 4, 5, 7];
const [FREE_CHANNEL, LARGEST_FRAME, LOCAL_ADDRESS, SERVICE_CLASS] = [1, 2, 25, 0x998];

function withSocket(protocol, options, body) {
  return runGuest(function* (guest, call) {
    const [server, socket] = [guest.temporaryObject(Handle), guest.stackAlloc(8)];
    yield* call(`RSocketServ::Connect(${UINT})`, server, 8);
    yield* call('RSocket::Open(RSocketServ&, TDesC16 const&)', socket, server, protocol);
    function* get(name, level) {
      const into = Object.assign(new Ref(guest, guest.stackAlloc(4), int32), { value: -99 });
      expect(yield* call(`RSocket::GetOpt(${UINT}, ${UINT}, int&)`, socket, name, level, into)).toBe(KErrNone);
      return into.value;
    }
    function set(name, level, value) {
      const type = typeof value === 'number' ? 'int' : 'TDesC8 const&';
      return call(`RSocket::SetOpt(${UINT}, ${UINT}, ${type})`, socket, name, level, value);
    }
    function* control(command, level) {
      const [status, into] = [guest.temporaryObject(RequestStatus), temporaryDescriptor(guest, Des8, '', 8)];
      yield* call(`RSocket::Ioctl(${UINT}, TRequestStatus&, TDes8*, ${UINT})`, socket, command, status, into, level);
      yield* call('RSocket::CancelIoctl()', socket);
      return [status.value, Buffer.from(into.bytes).toString('hex')];
    }
    return yield* body({ guest, call, server, socket, get, set, control });
  }, options);
}

describe.each([
  ['Symbian 9', {}],
  ['Symbian 7', ON_EKA1],
])('on %s', (_name, options) => {
  it('gives the lowest free channel, and an error as the value when there is none', () =>
    withSocket('RFCOMM', options, function* ({ guest, call, socket, get }) {
      expect(yield* get(FREE_CHANNEL, KSolBtRFCOMM)).toBe(1);
      yield* call('RSocket::SetLocalPort(int)', socket, 1);
      expect(yield* get(FREE_CHANNEL, KSolBtRFCOMM)).toBe(2);
      for (let channel = 2; channel <= 30; channel++) bluetoothOf(guest.kernel).channels.set(channel, undefined);
      expect(yield* get(FREE_CHANNEL, KSolBtRFCOMM)).toBe(KErrInUse);
    }));

  it('keeps the sizes of the buffers', () =>
    withSocket('tcp', options, function* ({ get, set }) {
      expect(yield* get(KSORecvBuf, KSOLSocket)).toBe(4096);
      yield* set(KSORecvBuf, KSOLSocket, 512);
      yield* set(KSOSendBuf, KSOLSocket, 256);
      expect([yield* get(KSORecvBuf, KSOLSocket), yield* get(KSOSendBuf, KSOLSocket)]).toEqual([512, 256]);
      yield* set(KSOSendBuf, KSOLSocket, 0);
      expect(yield* get(KSOSendBuf, KSOLSocket)).toBe(4096);
    }));

  it('keeps the largest frame, which is two bytes', () =>
    withSocket('RFCOMM', options, function* ({ guest, call, socket, set }) {
      expect(yield* set(LARGEST_FRAME, KSolBtRFCOMM, 300)).toBe(KErrArgument);
      expect(yield* set(LARGEST_FRAME, KSolBtRFCOMM, '\x2c\x01')).toBe(KErrNone);
      const into = temporaryDescriptor(guest, Des8, '', 4);
      yield* call(`RSocket::GetOpt(${UINT}, ${UINT}, TDes8&)`, socket, LARGEST_FRAME, KSolBtRFCOMM, into);
      expect(into.text).toBe('\x2c\x01');
    }));

  it('blocks, and refuses to set what is only read or is internal', () =>
    withSocket('RFCOMM', options, function* ({ get, set }) {
      expect([yield* set(KSOBlockingIO, KSOLSocket, ''), yield* get(KSONonBlockingIO, KSOLSocket)]).toEqual([0, 0]);
      expect(yield* set(FREE_CHANNEL, KSolBtRFCOMM, 1)).toBe(KErrNotSupported);
      expect(yield* set(KSOReadBytesPending, KSOLSocket, 1)).toBe(KErrNotSupported);
      expect(yield* set(0x8000_0001, KSOLSocket, 1)).toBe(KErrAccessDenied);
    }));

  it("has the phone's address as its local name", () =>
    withSocket('RFCOMM', options, function* ({ guest, call, socket }) {
      const address = new BluetoothAddress(guest, guest.stackAlloc(40)).reset();
      yield* call('RSocket::LocalName(TSockAddr&)', socket, address);
      expect(address.device).toBe('020000000000');
    }));

  it.each([
    ['set', KSONonBlockingIO, KSOLSocket, 'setting the socket option 4 at level 1'],
    ['set', 0x999, KSolBtRFCOMM, 'setting the socket option 2457 at level 4115'],
    ['get', 4, KSolBtRFCOMM, 'the socket option 4 at level 4115'],
    ['control', 0, KSolBtRFCOMM, 'the socket control command 0 at level 4115'],
  ])('fails by name when told to %s %i at level %i', (verb, name, level, message) =>
    expect(withSocket('RFCOMM', options, (socket) => socket[verb](name, level, 1))).rejects.toThrow(
      `Unimplemented: ${message}`,
    ),
  );
});

it.each([
  ['Symbian 7', ON_EKA1, [KErrNone, '0200000000000000']],
  ['Symbian 9', {}, [KErrNotSupported, '']],
])("answers the command for the phone's address as %s does", async (_name, options, answer) => {
  expect(await withSocket('L2CAP', options, ({ control }) => control(LOCAL_ADDRESS, KSolBtHCI))).toEqual(answer);
});

it.each([KSolBtRFCOMM, KSolBtSAPBase])('takes a valid class of service at level %i until it listens', (level) =>
  withSocket('RFCOMM', {}, function* ({ call, socket, set }) {
    expect([yield* set(SERVICE_CLASS, level, 0x80), yield* set(SERVICE_CLASS, level, 2)]).toEqual([0, KErrArgument]);
    yield* call('RSocket::SetLocalPort(int)', socket, 1);
    yield* call(`RSocket::Listen(${UINT})`, socket, 1);
    expect(yield* set(SERVICE_CLASS, level, 0x80)).toBe(KErrAlreadyExists);
  }),
);

it('gives a CBluetoothSocket the same options', () =>
  withSocket('RFCOMM', {}, function* ({ guest, call, server }) {
    const { observer } = yield* observe(guest, call, 'MBluetoothSocketNotifier');
    const create = `CBluetoothSocket::NewL(MBluetoothSocketNotifier&, RSocketServ&, ${UINT}, ${UINT})`;
    const [socket, into] = [yield* call(create, observer, server, 1, 3), temporaryDescriptor(guest, Des8, '', 4)];
    yield* call(`CBluetoothSocket::SetOpt(${UINT}, ${UINT}, int)`, socket, KSOSendBuf, KSOLSocket, 0x4241);
    yield* call(`CBluetoothSocket::GetOpt(${UINT}, ${UINT}, TDes8&)`, socket, KSOSendBuf, KSOLSocket, into);
    expect(into.text).toBe('AB\0\0');
  }));
