// The socket addresses of Bluetooth, and the security that a service asks for. It is kept, but never enforced.
import {
  converted,
  declareExports,
  perAbi,
  Ref,
  uint16,
  uint32,
  uint8,
  type ValueOf,
  valueStruct,
} from '../../abi/index.js';
import { Family, SocketAddress } from '../esock/address.js';
import { TBTDevAddr } from './values.js';

const Security = valueStruct({ uid: uint32, requirements: uint32, shortestPasskey: uint32 });
const Service = valueStruct({ device: TBTDevAddr, security: Security });
const NewerInquiry = valueStruct({
  device: TBTDevAddr,
  accessCode: uint32,
  serviceClass: uint16,
  majorClass: uint8,
  minorClass: uint8,
  action: uint8,
});
/** Old apps reach its members through inline code. */
const OlderInquiry = valueStruct({
  device: TBTDevAddr,
  format: uint8,
  serviceClass: uint16,
  majorClass: uint8,
  minorClass: uint8,
  accessCode: uint32,
  action: uint8,
});
const Inquiry = perAbi<ValueOf<typeof NewerInquiry>>({
  eka1: converted(
    OlderInquiry,
    (stored): ValueOf<typeof NewerInquiry> => stored,
    (inquiry) => ({ ...inquiry, format: 0 }),
  ),
  eka2: NewerInquiry,
});

/** What a service may ask for: its setter, its getter and its flag. */
export const REQUIREMENTS = [
  ['SetAuthentication', 'AuthenticationRequired', 1],
  ['SetAuthorisation', 'AuthorisationRequired', 2],
  ['SetEncryption', 'EncryptionRequired', 4],
  ['SetDenied', 'Denied', 8],
] as const;

export class BluetoothAddress extends SocketAddress {
  get service(): Ref<ValueOf<typeof Service>> {
    return new Ref(this.guest, this.userData, Service);
  }

  get inquiry(): Ref<ValueOf<typeof Inquiry>> {
    return new Ref(this.guest, this.userData, Inquiry);
  }

  get device(): string {
    return this.service.value.device;
  }

  set device(device: string) {
    this.service.value = { ...this.service.value, device };
  }

  reset(): this {
    this.construct(Family.bluetooth, (this.guest.abi === 'eka1' ? OlderInquiry : Service).size);
    return this;
  }
}

const { method, func, declarations } = declareExports({
  TSockAddr: SocketAddress,
  TBTSockAddr: BluetoothAddress,
  TRfcommSockAddr: BluetoothAddress,
  TInquirySockAddr: BluetoothAddress,
  TBTDevAddr,
  TBTServiceSecurity: Security,
});
export const socketAddressExports = declarations;

for (const owner of ['TBTSockAddr', 'TRfcommSockAddr', 'TInquirySockAddr'] as const) {
  const name = owner as 'TBTSockAddr';
  method(`${name}::${name}()`, (self) => void self.reset());
  method(`${name}::${name}(TSockAddr const&)`, (self, source) => self.copy(source));
  func(`${name}::Cast(TSockAddr const&)`, (address) => address);
}

for (const owner of ['TBTSockAddr', 'TInquirySockAddr'] as const) {
  method(`${owner}::BTAddr() const -> TBTDevAddr`, ({ device }) => device);
  method(`${owner}::SetBTAddr(TBTDevAddr const&)`, (self, device) => void (self.device = device));
}

method('TBTSockAddr::BTSecurity() const -> TBTServiceSecurity', ({ service }) => service.value.security);
method('TBTSockAddr::SetSecurity(TBTServiceSecurity const&)', ({ service }, security) => {
  service.value = { ...service.value, security };
});

for (const [name, type, key] of [
  ['IAC', 'unsigned int', 'accessCode'],
  ['Action', 'unsigned char', 'action'],
  ['MajorServiceClass', 'unsigned short', 'serviceClass'],
  ['MajorClassOfDevice', 'unsigned char', 'majorClass'],
  ['MinorClassOfDevice', 'unsigned char', 'minorClass'],
] as const) {
  method(`TInquirySockAddr::${name}() const`, ({ inquiry }) => inquiry.value[key]);
  method(`TInquirySockAddr::Set${name}(${type})`, ({ inquiry }, value) => {
    inquiry.value = { ...inquiry.value, [key]: value };
  });
}

method('TBTServiceSecurity::TBTServiceSecurity()', (self) => {
  self.value = { uid: 0, requirements: 0, shortestPasskey: 0 };
});
method(
  'TBTServiceSecurity::TBTServiceSecurity(TBTServiceSecurity const&)',
  (self, source) => void (self.value = source),
);
method('TBTServiceSecurity::Uid() const -> TUid', (value) => value.uid);
method('TBTServiceSecurity::SetUid(TUid)', (self, uid) => void (self.value = { ...self.value, uid }));

for (const [setter, getter, flag] of REQUIREMENTS) {
  method(`TBTServiceSecurity::${getter}() const`, (value) => (value.requirements & flag) !== 0);
  method(`TBTServiceSecurity::${setter}(int)`, (self, isOn) => {
    self.value = { ...self.value, requirements: (self.value.requirements & ~flag) | (isOn ? flag : 0) };
  });
}
