// The structures of the multimode API. Each starts with its version.
import {
  bool32,
  converted,
  declareExports,
  type GuestObject,
  int32,
  Ref,
  textBuffer,
  uint32,
  uint8,
  valueStruct,
  type ValueType,
} from '../../abi/index.js';
import { clear } from '../etel3rdparty/packages.js';
import { TDateTime } from '../euser/time/date-time.js';
import { TName } from '../etel/phone.js';
import { TId } from '../gsmbas/phone.js';

export const KETelExtMultimodeV1 = 3000;
const EInternationalNumber = 1;
const EIsdnNumberPlan = 1;

export const Address = converted(
  valueStruct({ type: int32, plan: int32, digits: textBuffer(100) }),
  ({ type, digits }) => (type === EInternationalNumber && !digits.startsWith('+') ? `+${digits}` : digits),
  (digits) => ({ type: digits.startsWith('+') ? EInternationalNumber : 0, plan: digits ? EIsdnNumberPlan : 0, digits }),
);

export const Battery = valueStruct({ source: int32, level: int32 });
export const Area = valueStruct({ isAreaKnown: bool32, areaCode: uint32, cellId: uint32 });
export const Network = valueStruct({
  mode: int32,
  status: int32,
  band: int32,
  countryCode: textBuffer(4),
  cdmaId: textBuffer(8),
  analogId: textBuffer(8),
  networkCode: textBuffer(8),
  displayTag: textBuffer(30),
  shortName: textBuffer(10),
  longName: textBuffer(20),
});
export const RemoteParty = valueStruct({ identity: int32, direction: int32, number: Address, name: textBuffer(80) });
export const CallInfo = valueStruct({
  validParts: uint32,
  service: int32,
  status: int32,
  callId: int32,
  exitCode: int32,
  isEmergency: bool32,
  isForwarded: bool32,
  privacy: int32,
  alternation: int32,
  seconds: int32,
  channel: int32,
  remoteVersion: int32,
  remote: RemoteParty,
  dialled: Address,
  start: TDateTime,
  name: TName,
  line: TName,
});
export const CentreEntry = valueStruct({
  index: int32,
  validParts: uint32,
  protocol: uint8,
  coding: uint8,
  validity: uint8,
  destination: Address,
  centre: Address,
  name: textBuffer(30),
});

/** What follows the version. */
export function membersOf<T>({ guest, address }: GuestObject, type: ValueType<T>): Ref<T> {
  return new Ref(guest, address + int32.size, type);
}

const { method, declarations } = declareExports({ 'RMobilePhone::TMobileAddress': Address });
export const packageExports = declarations;

const PACKAGES: Readonly<Record<string, ValueType<unknown>>> = {
  'RMobilePhone::TMobilePhoneIdentityV1': TId,
  'RMobilePhone::TMobilePhoneBatteryInfoV1': Battery,
  'RMobilePhone::TMobilePhoneLocationAreaV1': Area,
  'RMobilePhone::TMobilePhoneNetworkInfoV1': Network,
  'RMobileCall::TMobileCallRemotePartyInfoV1': RemoteParty,
  'RMobileCall::TMobileCallInfoV1': CallInfo,
  'RMobileSmsMessaging::TMobileSmspEntryV1': CentreEntry,
};

for (const [name, type] of Object.entries(PACKAGES)) {
  method(`${name}::${name.split('::')[1]}()` as 'T::T()', (self) => {
    self.guest.memory.write32(self.address, KETelExtMultimodeV1);
    clear(self, int32.size, type);
  });
}

method('RMobilePhone::TMobileAddress::TMobileAddress()', (address) => void (address.value = ''));
method('RMobilePhone::TMultimodeType::ExtensionId() const', ({ address }, { memory }) => memory.readI32(address));
