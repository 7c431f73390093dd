import { expect, it } from 'vitest';
import { Des16, Des8, Handle, RequestStatus, temporaryDescriptor } from '../../abi/index.js';
import { KErrCouldNotConnect, KErrDisconnected, KErrEof, KErrNone } from '../../kernel/errors.js';
import { bluetoothOf } from '../../services/bluetooth/bluetooth.js';
import { addDevices } from '../../services/bluetooth/rows.js';
import { tableOf } from '../../services/tables/table.js';
import { BluetoothAddress } from '../bluetooth/socket-addresses.js';
import { runGuest } from '../test-guest.js';
import { Family } from './address.js';
import { KErrNetUnreach, KErrPageTimedOut } from './socket-state.js';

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
