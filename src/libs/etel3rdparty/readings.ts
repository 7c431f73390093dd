// The state of the radio and of calls, as the values that CTelephony reports.
import type { ValueOf, ValueType } from '../../abi/index.js';
import { toCalendar } from '../../formats/symbian-time.js';
import type { Kernel } from '../../kernel/kernel.js';
import type { Capability } from '../../kernel/security.js';
import { utcOffset } from '../../services/settings.js';
import { type Call, callsOf, type CallState } from '../../services/telephony/calls.js';
import { MOST_BARS, type RadioState, radioOf } from '../../services/telephony/radio.js';
import * as packages from './packages.js';

export interface Reading<T = unknown> {
  readonly type: ValueType<T>;
  readonly value: (kernel: Kernel) => T;
  readonly needs?: Capability;
  readonly isCallStatus?: boolean;
  /** It cannot be read in the offline profile. */
  readonly needsRadio?: boolean;
}

export const CALL_STATUS: Readonly<Record<CallState, number>> = {
  ended: 1,
  dialling: 2,
  ringing: 3,
  answering: 4,
  connecting: 5,
  connected: 6,
  disconnecting: 8,
  held: 9,
};

const REGISTRATION: Readonly<Record<RadioState['network'], number>> = {
  'no coverage': 1,
  offline: 1,
  home: 5,
  roaming: 7,
};

const Indicator = { charger: 1, network: 2, call: 4, all: 7 };
const Power = { battery: 1, external: 2 };
const Identity = { unknown: 0, available: 1, suppressed: 2 };
const CALL_DIRECTION = { outgoing: 1, incoming: 2 };
const ENetworkModeUnregistered = 1;
const ENetworkModeGsm = 2;
const ENetworkStatusCurrent = 2;
const ENetworkAccessGsm = 1;
const ECipheringGSM = 1;
const EIsdnNumberPlan = 1;
const SHORT_NAME_LENGTH = 8;
/** Nokia phones report dBm without its minus sign. */
const STRONGEST_SIGNAL = 60;
const DECIBELS_PER_BAR = 7;

function ofRadio<T>(
  type: ValueType<T>,
  value: (state: RadioState, hasService: boolean, kernel: Kernel) => T,
  needs?: Capability,
): Reading<T> {
  return { type, needs, value: (kernel) => value(radioOf(kernel).state, radioOf(kernel).hasService, kernel) };
}

function overRadio<T>(reading: Reading<T>): Reading<T> {
  return { ...reading, needsRadio: true };
}

export const phoneId = ofRadio(packages.PhoneId, ({ imei }, _hasService, { hardware }) => {
  const [maker, ...model] = hardware.name.split(' ');
  return { maker, model: model.join(' '), serialNumber: imei };
});
export const subscriberId = ofRadio(packages.SubscriberId, ({ imsi }) => ({ imsi }), 'ReadDeviceData');
export const flightMode = ofRadio(packages.OneWord, ({ network }) => ({ value: Number(network === 'offline') }));
export const registration = ofRadio(packages.OneWord, ({ network }) => ({ value: REGISTRATION[network] }));

export const networkName = overRadio(
  ofRadio(packages.Name, ({ operator }, hasService) => ({ name: hasService ? operator : '' }), 'ReadDeviceData'),
);

export const indicators = ofRadio(packages.TwoWords, ({ charging }, hasService, kernel) => ({
  first:
    (charging ? Indicator.charger : 0) |
    (hasService ? Indicator.network : 0) |
    (callsOf(kernel).foremost ? Indicator.call : 0),
  second: Indicator.all,
}));

export const battery = ofRadio(packages.TwoWords, (state) => ({
  first: state.charging ? Power.external : Power.battery,
  second: state.battery,
}));

export const signal = overRadio(
  ofRadio(packages.SignalStrength, ({ signalBars }, hasService) =>
    hasService
      ? { bars: signalBars, decibels: STRONGEST_SIGNAL + (MOST_BARS - signalBars) * DECIBELS_PER_BAR }
      : { bars: 0, decibels: 0 },
  ),
);

export const networkInfo = overRadio(
  ofRadio(
    packages.NetworkInfo,
    (state, hasService) => {
      const known = <T>(value: T, otherwise: T): T => (hasService ? value : otherwise);
      return {
        mode: known(ENetworkModeGsm, ENetworkModeUnregistered),
        status: known(ENetworkStatusCurrent, 0),
        countryCode: known(state.countryCode, ''),
        networkCode: known(state.networkCode, ''),
        displayTag: known(state.operator, ''),
        shortName: known(state.operator.slice(0, SHORT_NAME_LENGTH), ''),
        band: 0,
        cdmaId: '',
        longName: known(state.operator, ''),
        access: known(ENetworkAccessGsm, 0),
        isAreaKnown: hasService,
        areaCode: known(state.areaCode, 0),
        cellId: known(state.cellId, 0),
      };
    },
    'ReadDeviceData',
  ),
);

export function statusOf(call: Call | undefined): { value: number } {
  return { value: CALL_STATUS[call?.state ?? 'ended'] };
}

export function statusReading(call: (kernel: Kernel) => Call | undefined): Reading {
  return { type: packages.OneWord, value: (kernel) => statusOf(call(kernel)), isCallStatus: true };
}

export const voiceLine = overRadio(statusReading((kernel) => callsOf(kernel).foremost));

function addressOf(number: string): { type: number; plan: number; number: string } {
  return { type: Number(number.startsWith('+')), plan: number === '' ? 0 : EIsdnNumberPlan, number };
}

export function remotePartyOf(call: Call | undefined): ValueOf<typeof packages.RemoteParty> {
  if (!call) return { identity: Identity.unknown, name: '', remote: addressOf(''), direction: 0 };
  const identity = call.number === '' ? Identity.suppressed : Identity.available;
  return { identity, name: '', remote: addressOf(call.number), direction: CALL_DIRECTION[call.direction] };
}

export function callInfoOf(kernel: Kernel, call: Call, callId: number): ValueOf<typeof packages.CallInfo> {
  return {
    status: CALL_STATUS[call.state],
    start: toCalendar((call.connectedAt ?? call.startedAt) + utcOffset(kernel)),
    duration: callsOf(kernel).secondsOf(call),
    dialled: addressOf(call.direction === 'outgoing' ? call.number : ''),
    exitCode: 0,
    security: ECipheringGSM,
    callId,
  };
}
