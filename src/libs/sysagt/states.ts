// The system agent's variables: those that follow the phone, and those that programs have set.
import { toCalendar } from '../../formats/symbian-time.js';
import type { Kernel } from '../../kernel/kernel.js';
import { EntryFlag, EntryId } from '../../services/messages/entry.js';
import { messageStoreOf } from '../../services/messages/message-store.js';
import { utcOffset } from '../../services/settings.js';
import { callsOf } from '../../services/telephony/calls.js';
import { MOST_BARS, radioOf } from '../../services/telephony/radio.js';
import { systemVariablesOf } from '../../services/telephony/system-variables.js';

const KUidPhonePwr = 0x1000_52c5;
const KUidIrdaStatus = 0x1000_52d1;
/** Nokia's own, which the SDK does not name. Both count to seven. */
const KUidBatteryBars = 0x1000_52d3;
const KUidNetworkBars = 0x1000_52d4;
const CurrentCall = { none: 0, voice: 1, alerting: 4, ringing: 5 };
const ESANetworkStrengthHigh = 3;
const ESAIrUnloaded = 6;
/** In per cent: up to the first the battery is almost empty, and up to the second it is low. */
const BATTERY_LIMITS = [10, 30];
const NOON = 12;

function currentCall(kernel: Kernel): number {
  const state = callsOf(kernel).foremost?.state;
  if (state === 'ringing' || state === 'dialling') return CurrentCall[state === 'ringing' ? 'ringing' : 'alerting'];
  return state ? CurrentCall.voice : CurrentCall.none;
}

export function statesOf(kernel: Kernel): Map<number, number> {
  const [{ state, hasService }, store] = [radioOf(kernel), messageStoreOf(kernel)];
  // Their UIDs follow one another.
  const inOrder = {
    isOn: state.network !== 'offline',
    hasNoSim: false,
    hasNoNetwork: !hasService,
    signal: hasService ? Math.ceil((state.signalBars * ESANetworkStrengthHigh) / MOST_BARS) : 0,
    hasNoCharger: !state.charging,
    battery: BATTERY_LIMITS.filter((limit) => state.battery > limit).length,
    call: currentCall(kernel),
    isDataPortBusy: false,
    hasUnread: store.children(EntryId.inbox).some(({ flags }) => flags & EntryFlag.unread),
    hasUnsent: store.children(EntryId.outbox).length > 0,
    isAfternoon: toCalendar(kernel.clock.now + utcOffset(kernel)).hour >= NOON,
  };
  const following = Object.values(inOrder).map((value, at) => [KUidPhonePwr + at, Number(value)] as const);
  return new Map([
    ...following,
    [KUidIrdaStatus, ESAIrUnloaded],
    [KUidBatteryBars, Math.ceil((state.battery * MOST_BARS) / 100)],
    [KUidNetworkBars, hasService ? state.signalBars : 0],
    ...systemVariablesOf(kernel).values,
  ]);
}
