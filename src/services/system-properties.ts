// The properties in which S60 publishes the battery, the call and the key lock. Each starts when it is first asked for.
import type { Kernel } from '../kernel/kernel.js';
import { lazyState } from '../kernel/lazy-state.js';
import { type Property, propertyAt } from '../kernel/properties.js';
import { displayOf } from './display/instance.js';
import { type CallState, callsOf } from './telephony/calls.js';
import { MOST_BARS, radioOf, type RadioState } from './telephony/radio.js';

const KPSUidHWRMPowerState = 0x10205041;
const KPSUidCtsyCallInformation = 0x102029ac;
const KPSUidAvkonDomain = 0x10207218;
const [FULL, LOW_BATTERY] = [100, 10];
const Battery = { ok: 0, low: 1, empty: 2 };
const Charger = { absent: 0, charging: 1, complete: 4 };
const [NO_CALL, VOICE_CALL] = [1, 2];
/** `TPSCTsyCallState`. */
const CALL_STATES: Partial<Record<CallState, number>> = {
  connecting: 2,
  ringing: 3,
  dialling: 4,
  answering: 5,
  disconnecting: 6,
  connected: 7,
  held: 8,
};

interface Source {
  readonly listeners: Set<() => void>;
  /** The values of the keys from 1. */
  read(): number[];
}

function powerKeys({ battery, charging }: RadioState): number[] {
  const status = battery === 0 ? Battery.empty : battery <= LOW_BATTERY ? Battery.low : Battery.ok;
  const charger = !charging ? Charger.absent : battery === FULL ? Charger.complete : Charger.charging;
  return [Math.ceil((battery * MOST_BARS) / FULL), status, charger];
}

function callKeys(state: CallState | undefined): number[] {
  return state ? [CALL_STATES[state] ?? NO_CALL, VOICE_CALL] : [NO_CALL, NO_CALL];
}

/** By category. */
const SOURCES: Readonly<Record<number, ((kernel: Kernel) => Source) | undefined>> = {
  [KPSUidHWRMPowerState]: (kernel) => ({
    listeners: radioOf(kernel).listeners,
    read: () => powerKeys(radioOf(kernel).state),
  }),
  [KPSUidCtsyCallInformation]: (kernel) => ({
    listeners: callsOf(kernel).listeners,
    read: () => callKeys(callsOf(kernel).foremost?.state),
  }),
  [KPSUidAvkonDomain]: (kernel) => ({
    listeners: displayOf(kernel).keyboard.lockListeners,
    read: () => [Number(displayOf(kernel).keyboard.isLocked)],
  }),
};

const startedOf = lazyState((_kernel: Kernel) => new Set<number>());

/** Only a change in the source is published, so a value that a step has set lasts until then. */
function start(kernel: Kernel, category: number, { listeners, read }: Source): void {
  let last: number[] = [];
  const publish = (): void => {
    const before = last;
    last = read();
    last.forEach((value, at) => value !== before[at] && propertyAt(kernel, category, at + 1).publish(value));
  };
  startedOf(kernel).add(category);
  listeners.add(publish);
  publish();
}

/** Any property, the phone's own among them. */
export function phoneProperty(kernel: Kernel, category: number, key: number): Property {
  const source = SOURCES[category];
  if (source && !startedOf(kernel).has(category)) start(kernel, category, source(kernel));
  return propertyAt(kernel, category, key);
}
