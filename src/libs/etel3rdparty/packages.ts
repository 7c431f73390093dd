// The structures that CTelephony passes in descriptors. Each starts with its version.
import {
  bool32,
  declareExports,
  type Descriptor,
  type GuestObject,
  int32,
  int8,
  Ref,
  textBuffer,
  uint32,
  valueStruct,
  type ValueType,
} from '../../abi/index.js';
import { TDateTime } from '../euser/time/date-time.js';

const VERSION_SIZE = 4;
const VERSION_2 = 2;

const TTelAddress = valueStruct({ type: int32, plan: int32, number: textBuffer(100) });

export const OneWord = valueStruct({ value: int32 });
export const TwoWords = valueStruct({ first: int32, second: int32 });
export const PhoneId = valueStruct({ maker: textBuffer(50), model: textBuffer(50), serialNumber: textBuffer(50) });
export const SubscriberId = valueStruct({ imsi: textBuffer(15) });
export const SignalStrength = valueStruct({ decibels: int32, bars: int8 });
export const Name = valueStruct({ name: textBuffer(16) });
const LongerName = valueStruct({ name: textBuffer(20) });

export const CallInfo = valueStruct({
  status: int32,
  start: TDateTime,
  duration: int32,
  dialled: TTelAddress,
  exitCode: int32,
  security: int32,
  callId: int32,
});
export const RemoteParty = valueStruct({
  identity: int32,
  name: textBuffer(80),
  remote: TTelAddress,
  direction: int32,
});

const NETWORK_MEMBERS = {
  mode: int32,
  status: int32,
  countryCode: textBuffer(4),
  networkCode: textBuffer(8),
  displayTag: textBuffer(32),
  shortName: textBuffer(8),
  band: int32,
  cdmaId: textBuffer(8),
  longName: textBuffer(16),
  access: int32,
  isAreaKnown: bool32,
  areaCode: uint32,
  cellId: uint32,
};
export const NetworkInfo = valueStruct(NETWORK_MEMBERS);
const LongerNetworkInfo = valueStruct({ ...NETWORK_MEMBERS, shortName: textBuffer(10), longName: textBuffer(20) });

const SECOND_VERSIONS = new Map<ValueType<unknown>, ValueType<unknown>>([
  [Name, LongerName],
  [NetworkInfo, LongerNetworkInfo],
]);

/** The members after the version, in whichever version the caller has. */
export function unpacked<T>({ guest, pointer }: Descriptor, type: ValueType<T>): Ref<T> {
  const later = guest.memory.readI32(pointer) === VERSION_2 ? (SECOND_VERSIONS.get(type) as ValueType<T>) : undefined;
  return new Ref(guest, pointer + VERSION_SIZE, later ?? type);
}

const { method, declarations } = declareExports();
export const packageExports = declarations;

/** Reading zeroes and writing them back leaves each text as an empty buffer of its proper size. */
export function clear({ guest, address }: GuestObject, offset: number, type: ValueType<unknown>): void {
  guest.memory.fill(address + offset, type.size, 0);
  const members = new Ref(guest, address + offset, type);
  const blank = members.value;
  members.value = blank;
}

const PACKAGES: Readonly<Record<string, ValueType<unknown>>> = {
  TPhoneIdV1: PhoneId,
  TSubscriberIdV1: SubscriberId,
  TFlightModeV1: OneWord,
  TIndicatorV1: TwoWords,
  TBatteryInfoV1: TwoWords,
  TSignalStrengthV1: SignalStrength,
  TCallStatusV1: OneWord,
  TCallSelectionV1: TwoWords,
  TCallInfoV1: CallInfo,
  TRemotePartyInfoV1: RemoteParty,
  TCallParamsV1: OneWord,
  TCallCapsV1: OneWord,
  TNetworkRegistrationV1: OneWord,
  TNetworkInfoV1: NetworkInfo,
  TNetworkInfoV2: LongerNetworkInfo,
  TNetworkNameV1: Name,
  TNetworkNameV2: LongerName,
  TOperatorNameV1: Name,
};

for (const [name, type] of Object.entries(PACKAGES)) {
  method(`CTelephony::${name as 'TPhoneIdV1'}::${name as 'TPhoneIdV1'}()`, (object: GuestObject) => {
    object.guest.memory.write32(object.address, Number(name.at(-1)));
    clear(object, VERSION_SIZE, type);
  });
}

method('CTelephony::TTelAddress::TTelAddress()', (address: GuestObject) => clear(address, 0, TTelAddress));
method('CTelephony::TEtelISVType::VersionId() const', ({ guest, address }: GuestObject) =>
  guest.memory.readI32(address),
);
