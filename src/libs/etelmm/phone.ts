// RMobilePhone: the phone's identity, signal, network and battery, and tones.
import { declareExports, type Descriptor, GuestObject, int32, type Ref, type ValueOf } from '../../abi/index.js';
import { KErrArgument, KErrNone } from '../../kernel/errors.js';
import type { Kernel } from '../../kernel/kernel.js';
import { radioOf } from '../../services/telephony/radio.js';
import { KErrEtelCallNotActive } from '../etel/call-state.js';
import { answer, ClientHandle, tell } from '../etel/client.js';
import * as readings from '../etel3rdparty/readings.js';
import { identityOf, TId } from '../gsmbas/phone.js';
import { Area, Battery, membersOf, Network } from './packages.js';

/** What `CancelAsyncRequest` calls each. */
const Notification = { battery: 3008, signal: 3011, registration: 3027, network: 3031 };
const Caps = { identity: 0x1f, battery: 0x3, signal: 0x3 };

type NetworkAndArea = ValueOf<typeof Network> & ValueOf<typeof Area>;

function networkOf(kernel: Kernel): NetworkAndArea {
  return { ...readings.networkInfo.value(kernel), analogId: '' };
}

function batteryOf(kernel: Kernel): ValueOf<typeof Battery> {
  const { first: source, second: level } = readings.battery.value(kernel);
  return { source, level };
}

const registrationOf = (kernel: Kernel): number => readings.registration.value(kernel).value;

export function packaged({ guest, pointer }: Descriptor): GuestObject {
  return new GuestObject(guest, pointer);
}

function networkInto(info: Descriptor, area: GuestObject): (network: NetworkAndArea) => number {
  return (network) => tell(membersOf(packaged(info), Network), network) || tell(membersOf(area, Area), network);
}

function signalInto(strength: Ref<number>, bars: Ref<number>): (signal: { decibels: number; bars: number }) => number {
  return (signal) => tell(strength, signal.decibels) || tell(bars, signal.bars);
}

function sendTones({ client }: ClientHandle, tones: string): number {
  const call = client.calls.find('connected');
  if (!call) return KErrEtelCallNotActive;
  if (!/^[\d*#]+$/.test(tones)) return KErrArgument;
  call.tones += tones;
  return KErrNone;
}

const { method, declarations } = declareExports({
  RMobilePhone: ClientHandle,
  'RMobilePhone::TMobilePhoneRegistrationStatus': int32,
  'RMobilePhone::TMobilePhoneNetworkMode': int32,
});
export const phoneExports = declarations;

const PHONE = 'RMobilePhone';
const STATUS = 'TRequestStatus&';
const BATTERY = `${STATUS}, ${PHONE}::TMobilePhoneBatteryInfoV1&`;
const SIGNAL = `${STATUS}, long&, signed char&`;
const REGISTRATION = `${STATUS}, ${PHONE}::TMobilePhoneRegistrationStatus&`;
const NETWORK = `${STATUS}, TDes8&, ${PHONE}::TMobilePhoneLocationAreaV1&`;

method(`${PHONE}::${PHONE}()`, (phone) => phone.construct());
method(`${PHONE}::GetIdentityCaps(unsigned long&) const`, (_phone, caps) => tell(caps, Caps.identity));
method(`${PHONE}::GetBatteryCaps(unsigned long&) const`, (_phone, caps) => tell(caps, Caps.battery));
method(`${PHONE}::GetSignalCaps(unsigned long&) const`, (_phone, caps) => tell(caps, Caps.signal));

method(`${PHONE}::GetPhoneId(${STATUS}, ${PHONE}::TMobilePhoneIdentityV1&) const`, (_phone, status, id, { kernel }) =>
  answer(status, membersOf(id, TId), identityOf(kernel)),
);
method(`${PHONE}::GetSubscriberId(${STATUS}, TBuf<15>&) const`, (_phone, status, id, { kernel }) => {
  id.setText(radioOf(kernel).state.imsi);
  status.begin().complete(KErrNone);
});

method(`${PHONE}::GetBatteryInfo(${BATTERY}) const`, (_phone, status, info, { kernel }) =>
  answer(status, membersOf(info, Battery), batteryOf(kernel)),
);
method(`${PHONE}::NotifyBatteryInfoChange(${BATTERY}) const`, ({ client }, status, info, { kernel }) =>
  client.watch(Notification.battery, status, () => batteryOf(kernel), membersOf(info, Battery)),
);

method(`${PHONE}::GetSignalStrength(${SIGNAL}) const`, (_phone, status, strength, bars, { kernel }) =>
  status.begin().complete(signalInto(strength, bars)(readings.signal.value(kernel))),
);
method(`${PHONE}::NotifySignalStrengthChange(${SIGNAL}) const`, ({ client }, status, strength, bars, { kernel }) =>
  client.watch(Notification.signal, status, () => readings.signal.value(kernel), signalInto(strength, bars)),
);

method(`${PHONE}::GetNetworkRegistrationStatus(${REGISTRATION}) const`, (_phone, status, into, { kernel }) =>
  answer(status, into, registrationOf(kernel)),
);
method(
  `${PHONE}::NotifyNetworkRegistrationStatusChange(${REGISTRATION}) const`,
  ({ client }, status, into, { kernel }) =>
    client.watch(Notification.registration, status, () => registrationOf(kernel), into),
);

method(`${PHONE}::GetCurrentMode(${PHONE}::TMobilePhoneNetworkMode&) const`, (_phone, mode, { kernel }) =>
  tell(mode, networkOf(kernel).mode),
);
method(`${PHONE}::GetCurrentNetwork(${NETWORK}) const`, (_phone, status, info, area, { kernel }) =>
  status.begin().complete(networkInto(info, area)(networkOf(kernel))),
);
method(`${PHONE}::NotifyCurrentNetworkChange(${NETWORK}) const`, ({ client }, status, info, area, { kernel }) =>
  client.watch(Notification.network, status, () => networkOf(kernel), networkInto(info, area)),
);

method(`${PHONE}::SendDTMFTones(${STATUS}, TDesC16 const&) const`, (phone, status, { text }) =>
  status.begin().complete(sendTones(phone, text)),
);
method(`${PHONE}::StartDTMFTone(TChar) const`, (phone, tone) => sendTones(phone, String.fromCharCode(tone)));
method(`${PHONE}::StopDTMFTone() const`, ({ client }) =>
  client.calls.find('connected') ? KErrNone : KErrEtelCallNotActive,
);
