import { expect, it } from 'vitest';
import {
  Des16,
  Des8,
  GuestObject,
  RequestStatus,
  temporaryDescriptor,
  uint16,
  uint32,
  uint8,
} from '../../abi/index.js';
import { KErrNone, KErrNotFound } from '../../kernel/errors.js';
import { bluetoothOf } from '../../services/bluetooth/bluetooth.js';
import { deviceRegistryOf } from '../../services/bluetooth/registry.js';
import { addDevices } from '../../services/bluetooth/rows.js';
import { ElementType, SERIAL_PORT } from '../../services/bluetooth/service-records.js';
import { tableOf } from '../../services/tables/table.js';
import { TUUID } from '../bluetooth/values.js';
import { createFlatArrayL } from '../euser/collections/array-views.js';
import { hostObserver } from '../observer.test-support.js';
import { AttributeValue } from '../sdpdatabase/values.js';
import { ON_EKA1, runGuest } from '../test-guest.js';

const UINT = 'unsigned int';
const DEVICES = tableOf([
  { name: 'Zoë', class: 'computer', paired: 'yes', channel: 4 },
  { name: 'GPS', paired: 'yes' },
]);

function withDevices(body) {
  return runGuest(function* (guest, call) {
    addDevices(guest.kernel, DEVICES);
    yield* body({ guest, call, status: guest.temporaryObject(RequestStatus), bluetooth: bluetoothOf(guest.kernel) });
  }, ON_EKA1);
}

it('finds, renames and deletes the devices that agree with a pattern', () =>
  withDevices(function* ({ guest, call }) {
    const [registry, found] = [yield* call('CBTRegistry::NewL()'), createFlatArrayL(guest, 4)];
    const [pattern, change] = [yield* call('CBTDevice::NewL()'), yield* call('CBTDevice::NewL()')];
    yield* call('CBTRegistry::Retrieve(CBTDevice const&, CArrayPtrFlat<CBTDevice>&)', registry, pattern, found);
    expect(found.count).toBe(2);
    expect(new Des16(guest, yield* call('CBTDevice::DeviceName() const', found.words[0])).text).toBe('Zoë');
    expect(yield* call('CBTDevice::DeviceClass() const', found.words[0])).toBe(0x104);
    yield* call('CBTDevice::SetDeviceName(TDesC16 const&)', pattern, 'GPS');
    yield* call('CBTDevice::SetFriendlyName(TDesC16 const&)', change, 'Car');
    yield* call('CBTRegistry::Modify(CBTDevice const&, CBTDevice const&)', registry, pattern, change);
    expect(deviceRegistryOf(guest.kernel).all[1]).toMatchObject({ name: 'GPS', friendlyName: 'Car', isPaired: true });
    const remove = () => call('CBTRegistry::Delete(CBTDevice const&)', registry, pattern);
    expect([yield* remove(), yield* remove()]).toEqual([KErrNone, KErrNotFound]);
  }));

it('discovers a device where inline code looks for it, and talks to it over RFCOMM', () =>
  withDevices(function* ({ guest, call, status, bluetooth }) {
    const [server, resolver, socket, query, address] = [4, 8, 48, 40, 40].map((size) => guest.stackAlloc(size));
    const entry = temporaryDescriptor(guest, Des8, '\0'.repeat(564));
    new Des16(guest, entry.pointer).constructBuffer(256);
    yield* call(`RSocketServ::Connect(${UINT})`, server, 8);
    yield* call(`RHostResolver::Open(RSocketServ&, ${UINT}, ${UINT})`, resolver, server, 0x101, 0x99);
    yield* call('TInquirySockAddr::TInquirySockAddr()', query);
    guest.write(uint8, query + 36, 3);
    yield* call('RHostResolver::GetByAddress(TSockAddr const&, TPckgBuf<TNameRecord>&)', resolver, query, entry);
    const found = entry.pointer + 520;
    expect([new Des16(guest, entry.pointer).text, guest.read(uint8, found + 28)]).toEqual(['Zoë', 1]);
    yield* call('TBTSockAddr::TBTSockAddr(TSockAddr const&)', address, found);
    yield* call(`TSockAddr::SetPort(${UINT})`, address, 4);
    yield* call('RSocket::Open(RSocketServ&, TDesC16 const&)', socket, server, 'RFCOMM');
    yield* call('RSocket::Connect(TSockAddr&, TRequestStatus&)', socket, address, status);
    yield* call('RSocket::Write(TDesC8 const&, TRequestStatus&)', socket, 'Hello', status);
    expect(bluetooth.devices[0].received).toBe('Hello');
  }));

it('advertises a service through a sub-session whose vtable pointer comes last', () =>
  withDevices(function* ({ guest, call, bluetooth }) {
    const [server, database, uuid] = [4, 16, 24].map((size) => guest.stackAlloc(size));
    guest.write(uint32, database + 8, 0xbeef);
    guest.write(uint32, uuid + 16, 0xbeef);
    yield* call('RSdp::Connect()', server);
    yield* call('RSdpDatabase::Open(RSdp&)', database, server);
    yield* call('TUUID::TUUID(unsigned long)', uuid, 0x1101);
    const handle = guest.temporary(uint32, 0);
    yield* call('RSdpDatabase::CreateServiceRecordL(TUUID const&, unsigned long&)', database, uuid, handle);
    expect(bluetooth.records.has(handle.value)).toBe(true);
    expect([database + 8, uuid + 16].map((at) => guest.read(uint32, at))).toEqual([0xbeef, 0xbeef]);
    expect(guest.read(TUUID, uuid)).toMatch(/^00001101/);
  }));

it('builds a list of attribute values through its second base, and visits it', () =>
  withDevices(function* ({ guest, call }) {
    const cells = guest.heap.cells.size;
    const list = new AttributeValue(guest, yield* call('CSdpAttrValueDES::NewDESL(MSdpElementBuilder*)', null));
    const builder = new (GuestObject.extend('MSdpElementBuilder'))(guest, list.address + 4);
    yield* builder.callVirtual('BuildUUIDL', guest.temporary(TUUID, SERIAL_PORT));
    yield* builder.callVirtual('BuildUintL', '\x04');
    const seen = [];
    const visitor = hostObserver(guest, 'MSdpAttributeValueVisitor', function* (member, [address, type]) {
      if (member !== 'VisitAttributeValueL') return;
      const value = new AttributeValue(guest, address);
      if (type === ElementType.uuid) seen.push(guest.read(TUUID, yield* value.callVirtual('UUID')));
      if (type === ElementType.uint) seen.push(yield* value.callVirtual('Uint'));
    });
    yield* list.callVirtual('AcceptVisitorL', visitor);
    yield* guest.delete(list);
    expect([seen, guest.heap.cells.size]).toEqual([[SERIAL_PORT, 4], cells + 1]);
  }));

it("keeps a service's channel and requirements apart", () =>
  withDevices(function* ({ guest, call }) {
    const security = guest.stackAlloc(16);
    yield* call('TBTServiceSecurity::TBTServiceSecurity(TUid, int, int)', security, 9, 0x1013, 14);
    yield* call('TBTServiceSecurity::SetEncryption(int)', security, true);
    const ask = (what) => call(`TBTServiceSecurity::${what}() const`, security);
    expect([yield* ask('ChannelID'), yield* ask('EncryptionRequired'), yield* ask('Denied')]).toEqual([14, 1, 0]);
  }));

it('reads and writes numbers in either byte order', () =>
  withDevices(function* ({ guest, call }) {
    const place = guest.stackAlloc(4);
    yield* call('BigEndian::Put32(unsigned char*, unsigned long)', place, 0x0102_0304);
    expect([guest.read(uint16, place), yield* call('BigEndian::Get16(unsigned char const*)', place)]).toEqual([
      0x201, 0x102,
    ]);
    expect(yield* call('ByteOrder::Swap16(unsigned short)', 0x1234)).toBe(0x3412);
  }));
