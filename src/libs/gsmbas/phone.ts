// RBasicGsmPhone: the phone's identity, signal, network and battery.
import { declareExports, int32, textBuffer, type ValueOf, valueStruct } from '../../abi/index.js';
import type { Kernel } from '../../kernel/kernel.js';
import { type RadioState, radioOf } from '../../services/telephony/radio.js';
import { answer, ClientHandle, tell } from '../etel/client.js';
import * as readings from '../etel3rdparty/readings.js';

const REGISTRATION: Readonly<Record<RadioState['network'], number>> = {
  offline: 0,
  home: 1,
  'no coverage': 2,
  roaming: 5,
};
const ENetworkSetModeAutomatic = 0;
const Caps = { signal: 0x5, network: 0xe, battery: 0x3 };

export const TId = valueStruct({
  maker: textBuffer(50),
  model: textBuffer(50),
  revision: textBuffer(50),
  serialNumber: textBuffer(50),
});
const TNetworkInfo = valueStruct({
  country: int32,
  network: int32,
  status: int32,
  shortName: textBuffer(20),
  longName: textBuffer(30),
});
const TCurrentNetworkInfo = valueStruct({ network: TNetworkInfo, areaCode: int32, cellId: int32 });
const TBatteryInfo = valueStruct({ isCharging: int32, level: int32 });

export function identityOf(kernel: Kernel): ValueOf<typeof TId> {
  return { ...readings.phoneId.value(kernel), revision: '1.0' };
}

function networkOf(kernel: Kernel): ValueOf<typeof TCurrentNetworkInfo> {
  const { countryCode, networkCode, status, shortName, longName, areaCode, cellId } =
    readings.networkInfo.value(kernel);
  return { network: { country: +countryCode, network: +networkCode, status, shortName, longName }, areaCode, cellId };
}

function batteryOf(kernel: Kernel): ValueOf<typeof TBatteryInfo> {
  const { charging, battery } = radioOf(kernel).state;
  return { isCharging: Number(charging), level: battery };
}

const signalOf = (kernel: Kernel): number => readings.signal.value(kernel).decibels;
const registrationOf = (kernel: Kernel): number => REGISTRATION[radioOf(kernel).state.network];

const { method, declarations } = declareExports({
  RBasicGsmPhone: ClientHandle,
  'MBasicGsmPhoneId::TId': TId,
  'MBasicGsmPhoneNetwork::TNetworkInfo': TNetworkInfo,
  'MBasicGsmPhoneNetwork::TCurrentNetworkInfo': TCurrentNetworkInfo,
  'MBasicGsmPhoneNetwork::TRegistrationStatus': int32,
  'MBasicGsmPhoneNetwork::TNetworkSetMode': int32,
  'MBasicGsmPhoneNetwork::TNetworkCapsFlags': int32,
  'MBasicGsmPhoneBatteryAndPower::TBatteryInfo': TBatteryInfo,
  'MBasicGsmPhoneBatteryAndPower::TBatteryAndPowerCapsFlags': int32,
  'MBasicGsmPhoneSignalandBer::TSignalAndBerCapsFlags': int32,
});
export const phoneExports = declarations;

const PHONE = 'RBasicGsmPhone';
const NETWORK = 'MBasicGsmPhoneNetwork';
const POWER = 'MBasicGsmPhoneBatteryAndPower';
const STATUS = 'TRequestStatus&';

method(`${PHONE}::${PHONE}()`, (phone) => phone.construct());
method(`${PHONE}::GetGsmPhoneId(MBasicGsmPhoneId::TId&) const`, (_phone, id, { kernel }) =>
  tell(id, identityOf(kernel)),
);

method(`${PHONE}::GetSignalCaps(MBasicGsmPhoneSignalandBer::TSignalAndBerCapsFlags&) const`, (_phone, caps) =>
  tell(caps, Caps.signal),
);
method(`${PHONE}::GetSignalStrength(long&) const`, (_phone, into, { kernel }) => tell(into, signalOf(kernel)));
method(`${PHONE}::GetSignalStrength(${STATUS}, long&)`, (_phone, status, into, { kernel }) =>
  answer(status, into, signalOf(kernel)),
);
method(`${PHONE}::SignalStrengthNotification(${STATUS}, long&)`, ({ client }, status, into, { kernel }) =>
  client.watch('SignalStrengthNotification', status, () => signalOf(kernel), into),
);

method(`${NETWORK}::TNetworkInfo::TNetworkInfo()`, (info) => {
  info.value = { country: 0, network: 0, status: 0, shortName: '', longName: '' };
});
method(`${PHONE}::GetNetworkInfoCaps(${NETWORK}::TNetworkCapsFlags&) const`, (_phone, caps) =>
  tell(caps, Caps.network),
);
method(`${PHONE}::GetNetworkSearchMode(${NETWORK}::TNetworkSetMode&) const`, (_phone, mode) =>
  tell(mode, ENetworkSetModeAutomatic),
);
method(`${PHONE}::GetCurrentNetworkInfo(${NETWORK}::TCurrentNetworkInfo&) const`, (_phone, into, { kernel }) =>
  tell(into, networkOf(kernel)),
);
method(
  `${PHONE}::NotifyChangeOfCurrentNetwork(${STATUS}, ${NETWORK}::TCurrentNetworkInfo&)`,
  ({ client }, status, into, { kernel }) =>
    client.watch('NotifyChangeOfCurrentNetwork', status, () => networkOf(kernel), into),
);
method(`${PHONE}::GetNetworkRegistrationStatus(${NETWORK}::TRegistrationStatus&) const`, (_phone, into, { kernel }) =>
  tell(into, registrationOf(kernel)),
);
method(
  `${PHONE}::NotifyChangeOfNetworkRegistrationStatus(${STATUS}, ${NETWORK}::TRegistrationStatus&)`,
  ({ client }, status, into, { kernel }) =>
    client.watch('NotifyChangeOfNetworkRegistrationStatus', status, () => registrationOf(kernel), into),
);

method(`${PHONE}::GetBatteryPowerCaps(${POWER}::TBatteryAndPowerCapsFlags&) const`, (_phone, caps) =>
  tell(caps, Caps.battery),
);
method(`${PHONE}::GetBatteryInfo(${POWER}::TBatteryInfo&) const`, (_phone, into, { kernel }) =>
  tell(into, batteryOf(kernel)),
);
method(`${PHONE}::GetBatteryInfo(${STATUS}, ${POWER}::TBatteryInfo&)`, (_phone, status, into, { kernel }) =>
  answer(status, into, batteryOf(kernel)),
);
method(
  `${PHONE}::BatteryInfoNotification(${STATUS}, ${POWER}::TBatteryInfo&)`,
  ({ client }, status, into, { kernel }) =>
    client.watch('BatteryInfoNotification', status, () => batteryOf(kernel), into),
);

for (const request of [
  'GetSignalStrength',
  'SignalStrengthNotification',
  'NotifyChangeOfCurrentNetwork',
  'NotifyChangeOfNetworkRegistrationStatus',
  'GetBatteryInfo',
  'BatteryInfoNotification',
] as const) {
  method(`${PHONE}::${request}Cancel() const`, ({ client }) => client.cancel(request));
}
