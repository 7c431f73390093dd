import { expect, it } from 'vitest';
import { Des8, RequestStatus, temporaryDescriptor } from '../../abi/index.js';
import {
  KErrAccessDenied,
  KErrCouldNotConnect,
  KErrDisconnected,
  KErrNone,
  KErrTimedOut,
} from '../../kernel/errors.js';
import { bluetoothOf } from '../../services/bluetooth/bluetooth.js';
import { addDevices } from '../../services/bluetooth/rows.js';
import { SERIAL_PORT } from '../../services/bluetooth/service-records.js';
import { tableOf } from '../../services/tables/table.js';
import { PortSettings } from '../btregistry/port-settings.js';
import { ON_EKA1, runGuest } from '../test-guest.js';

const WRITE = 'RComm::Write(TRequestStatus&, TDesC8 const&)';

function withPort(module, body) {
  return runGuest(function* (guest, call) {
    addDevices(guest.kernel, tableOf([{ name: 'GPS', channel: 4 }]));
    const [server, port] = [guest.stackAlloc(4), guest.stackAlloc(32)];
    yield* call('RCommServ::Connect()', server);
    yield* call('RCommServ::LoadCommModule(TDesC16 const&)', server, module);
    const open = (handle) =>
      call('RComm::Open(RCommServ&, TDesC16 const&, TCommAccess)', handle, server, `${module}::0`, 0);
    expect(yield* open(port)).toBe(KErrNone);
    const [status, buffer] = [guest.temporaryObject(RequestStatus), temporaryDescriptor(guest, Des8, '', 4)];
    yield* body({ guest, call, port, open, status, buffer });
  }, ON_EKA1);
}

it('keeps an infrared port to one client, and finds nothing at its other end', () =>
  withPort('IrCOMM', function* ({ guest, call, port, open, status, buffer }) {
    expect(yield* open(guest.stackAlloc(32))).toBe(KErrAccessDenied);
    yield* call('RComm::Read(TRequestStatus&, TTimeIntervalMicroSeconds32, TDes8&)', port, status, 1000, buffer);
    yield* guest.waitForRequest(status);
    expect(status.value).toBe(KErrTimedOut);
    yield* call('RComm::Close()', port);
    expect(yield* open(port)).toBe(KErrNone);
  }));

it('talks over Bluetooth to the device that the registry names for the port', () =>
  withPort('BTCOMM', function* ({ guest, call, port, status, buffer }) {
    yield* call(WRITE, port, status, 'AT');
    expect(status.value).toBe(KErrCouldNotConnect);
    const bluetooth = bluetoothOf(guest.kernel);
    const [gps] = bluetooth.devices;
    const settings = guest.temporaryObject(PortSettings);
    settings.assign({ name: 'GPS', port: 0, uuid: SERIAL_PORT, device: gps.address });
    const registry = yield* call('CBTRegistry::NewL()');
    yield* call('CBTRegistry::SetDefaultCommPort(TBTCommPortSettings const&)', registry, settings);
    yield* call(WRITE, port, status, 'AT');
    expect([status.value, gps.received]).toEqual([KErrNone, 'AT']);
    yield* call('RComm::SetSignalsToMark(unsigned int)', port, 0x20);
    expect(yield* call('RComm::Signals(unsigned int) const', port, 0x3f)).toBe(0x27);
    const read = () => call('RComm::Read(TRequestStatus&, TDes8&)', port, status, buffer);
    yield* read();
    for (const piece of ['$G', 'PGGA']) bluetooth.linksWith(gps)[0].sendToPhone(piece);
    expect([status.value, buffer.text]).toEqual([KErrNone, '$GPG']);
    yield* read();
    bluetooth.disconnect(gps);
    expect([status.value, buffer.text]).toEqual([KErrDisconnected, 'GA']);
  }));
