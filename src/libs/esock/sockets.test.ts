import { expect, it } from 'vitest';
import { Des16, Des8, Handle, RequestStatus, temporaryDescriptor } from '../../abi/index.js';
import {
  KErrBadName,
  KErrCouldNotConnect,
  KErrDisconnected,
  KErrEof,
  KErrInUse,
  KErrNone,
  KErrNotReady,
} from '../../kernel/errors.js';
import { bluetoothOf } from '../../services/bluetooth/bluetooth.js';
import { addDevices } from '../../services/bluetooth/rows.js';
import { tableOf } from '../../services/tables/table.js';
import { BluetoothAddress } from '../bluetooth/socket-addresses.js';
import { observe } from '../observer.test-support.js';
import { runGuest } from '../test-guest.js';
import { Family } from './address.js';
import { KErrNetUnreach, KErrPageTimedOut, KErrRfcommBadAddress } from './socket-state.js';

const DEVICES = tableOf([{ name: 'GPS', channel: 4 }, { name: 'Far', 'in range': 'no' }, { name: 'Laptop' }]);
const UINT = 'unsigned int';

function withServer(body) {
  return runGuest(function* (guest, call) {
    addDevices(guest.kernel, DEVICES);
    const server = guest.temporaryObject(Handle);
    yield* call(`RSocketServ::Connect(${UINT})`, server, 8);
    const status = guest.temporaryObject(RequestStatus);
    const [socket, address] = [guest.stackAlloc(8), new BluetoothAddress(guest, guest.stackAlloc(40)).reset()];
    function* connect(family, protocol, device, port) {
      yield* call(`RSocket::Open(RSocketServ&, ${UINT}, ${UINT}, ${UINT})`, socket, server, family, 1, protocol);
      yield* call(
        'RSocket::Connect(TSockAddr&, TRequestStatus&)',
        socket,
        Object.assign(address, { device, port }),
        status,
      );
      return status.value;
    }
    yield* body({ guest, call, server, status, socket, address, connect, bluetooth: bluetoothOf(guest.kernel) });
  });
}

it.each([
  ['the internet', Family.internet, 6, '000000000000', 80, KErrNetUnreach],
  ['the internet by the default protocol', Family.internet, 0xffff_fffe, '000000000000', 80, KErrNetUnreach],
  ['a channel that cannot exist', Family.bluetooth, 3, '020000000001', 31, KErrRfcommBadAddress],
  ['a device out of range', Family.bluetooth, 3, '020000000002', 4, KErrPageTimedOut],
  ['a channel with no service', Family.bluetooth, 3, '020000000001', 5, KErrCouldNotConnect],
])('cannot connect to %s', (_what, family, protocol, device, port, code) =>
  withServer(function* ({ connect }) {
    expect(yield* connect(family, protocol, device, port)).toBe(code);
  }),
);

it('reads until the buffer is full, and then what is left when the device has gone', () =>
  withServer(function* ({ guest, call, socket, status, connect, bluetooth }) {
    expect(yield* connect(Family.bluetooth, 3, '020000000001', 4)).toBe(KErrNone);
    const [link] = bluetooth.linksWith(bluetooth.devices[0]);
    const buffer = temporaryDescriptor(guest, Des8, '', 4);
    const read = () => call('RSocket::Read(TDes8&, TRequestStatus&)', socket, buffer, status);
    yield* read();
    link.sendToPhone('ab');
    expect(status.isPending).toBe(true);
    link.sendToPhone('cdef');
    expect([status.value, buffer.text]).toEqual([KErrNone, 'abcd']);
    link.close();
    yield* read();
    expect([status.value, buffer.text]).toEqual([KErrDisconnected, 'ef']);
  }));

it('opens an L2CAP socket, which finds no service', () =>
  withServer(function* ({ call, server, socket, status, address }) {
    expect(yield* call('RSocket::Open(RSocketServ&, TDesC16 const&)', socket, server, 'L2CAP')).toBe(KErrNone);
    Object.assign(address, { device: '020000000001', port: 4 });
    yield* call('RSocket::Connect(TSockAddr&, TRequestStatus&)', socket, address, status);
    expect(status.value).toBe(KErrCouldNotConnect);
  }));

it('closes its sockets with the session', () =>
  withServer(function* ({ server, connect, bluetooth }) {
    yield* connect(Family.bluetooth, 3, '020000000001', 4);
    server.close();
    expect(bluetooth.linksWith(bluetooth.devices[0])).toEqual([]);
  }));

it('discovers the devices in range', () =>
  withServer(function* ({ guest, call, server, socket: resolver, address }) {
    const record = guest.stackAlloc(564);
    const name = new Des16(guest, record);
    name.constructBuffer(256);
    const entry = new Des8(guest, guest.stackAlloc(12));
    entry.pointAtWritable(record, 564, 564);
    yield* call(`RHostResolver::Open(RSocketServ&, ${UINT}, ${UINT})`, resolver, server, Family.bluetooth, 0x99);
    yield* call('TInquirySockAddr::SetAction(unsigned char)', address, 3);
    const found = [];
    let code = yield* call(
      'RHostResolver::GetByAddress(TSockAddr const&, TPckgBuf<TNameRecord>&)',
      resolver,
      address,
      entry,
    );
    for (; code === KErrNone; code = yield* call('RHostResolver::Next(TPckgBuf<TNameRecord>&)', resolver, entry)) {
      found.push(`${name.text} ${new BluetoothAddress(guest, record + 520).device}`);
    }
    expect([found, code]).toEqual([['GPS 020000000001', 'Laptop 020000000003'], KErrEof]);
  }));

const OPEN = `RSocket::Open(RSocketServ&, ${UINT}, ${UINT}, ${UINT})`;
const LISTEN = `RSocket::Listen(${UINT})`;
const ACCEPT = 'RSocket::Accept(RSocket&, TRequestStatus&)';

it('listens only once it is bound to a channel, and accepts only once it listens', () =>
  withServer(function* ({ guest, call, server, socket, status }) {
    const blank = guest.stackAlloc(8);
    yield* call(OPEN, socket, server, Family.bluetooth, 1, 3);
    yield* call('RSocket::Open(RSocketServ&)', blank, server);
    expect(yield* call(LISTEN, socket, 1)).toBe(KErrBadName);
    expect(yield* call('RSocket::SetLocalPort(int)', socket, 31)).toBe(KErrRfcommBadAddress);
    expect(yield* call('RSocket::SetLocalPort(int)', socket, 5)).toBe(KErrNone);
    yield* call(ACCEPT, socket, blank, status);
    expect(status.value).toBe(KErrNotReady);
  }));

it.each([
  [3, 'connected', ['read', 'read']],
  [9, 'connected', ['sendTo']],
  [7, 'bound', ['listen', 'accept', 'accept']],
  [11, 'bound', ['listen', 'listen']],
  [10, 'datagram', ['listen']],
  [17, 'blank', ['read']],
])('panics with ESock_client %i when a %s socket is told to %j', (reason, kind, requests) =>
  expect(
    withServer(function* ({ guest, call, server, socket, status, address, connect }) {
      const [blank, buffer] = [guest.stackAlloc(8), temporaryDescriptor(guest, Des8, '', 4)];
      yield* call('RSocket::Open(RSocketServ&)', kind === 'blank' ? socket : blank, server);
      if (kind === 'connected') yield* connect(Family.bluetooth, 3, '020000000001', 4);
      if (kind === 'datagram') yield* call(OPEN, socket, server, Family.internet, 2, 17);
      if (kind === 'bound') {
        yield* call(OPEN, socket, server, Family.bluetooth, 1, 3);
        yield* call('RSocket::SetLocalPort(int)', socket, 5);
      }
      const calls = {
        read: ['RSocket::Read(TDes8&, TRequestStatus&)', socket, buffer, status],
        sendTo: [
          `RSocket::SendTo(TDesC8 const&, TSockAddr&, ${UINT}, TRequestStatus&)`,
          socket,
          buffer,
          address,
          0,
          status,
        ],
        listen: [LISTEN, socket, 1],
        accept: [ACCEPT, socket, blank, status],
      };
      for (const request of requests) yield* call(...calls[request]);
    }),
  ).rejects.toThrow(`ESock_client ${reason}:`),
);

it('tells the notifier of a CBluetoothSocket when a request ends, unless it was cancelled', () =>
  withServer(function* ({ guest, call, server, address, bluetooth }) {
    const { observer, until, calls } = yield* observe(guest, call, 'MBluetoothSocketNotifier');
    const create = `CBluetoothSocket::NewL(MBluetoothSocketNotifier&, RSocketServ&, ${UINT}, ${UINT})`;
    const socket = yield* call(create, observer, server, 1, 3);
    Object.assign(address, { device: '020000000001', port: 4 });
    yield* call('CBluetoothSocket::Connect(TBTSockAddr&)', socket, address);
    expect((yield* until('HandleConnectCompleteL'))[0]).toBe(KErrNone);

    const buffer = temporaryDescriptor(guest, Des8, '', 2);
    const read = () => call('CBluetoothSocket::Read(TDes8&)', socket, buffer);
    expect([yield* read(), yield* read()]).toEqual([KErrNone, KErrInUse]);
    yield* call('CBluetoothSocket::CancelAll()', socket);
    yield* read();
    bluetooth.linksWith(bluetooth.devices[0])[0].sendToPhone('ab');
    yield* until('HandleReceiveCompleteL');
    expect([buffer.text, calls.length]).toEqual(['ab', 2]);
    yield* call('CBluetoothSocket::~CBluetoothSocket()', socket);
    expect(bluetooth.linksWith(bluetooth.devices[0])).toEqual([]);
  }));
