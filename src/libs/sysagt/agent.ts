// RSystemAgent, its events, and RSAVarChangeNotify. A session waits for one thing at a time.
import {
  declareExports,
  Des8,
  type Guest,
  GuestObject,
  Handle,
  int32,
  pointerTo,
  Ref,
  RequestStatus,
  valueStruct,
} from '../../abi/index.js';
import { KErrNone, KErrNotFound, KErrUnknown } from '../../kernel/errors.js';
import { messageStoreOf } from '../../services/messages/message-store.js';
import { systemVariablesOf } from '../../services/telephony/system-variables.js';
import { Client } from '../etel/client.js';
import { FixedArray } from '../euser/collections/array-views.js';
import { statesOf } from './states.js';

const EVENT = 'an event';
const DEFAULT_BUFFER_SECONDS = 10;
const MICROSECONDS = 1_000_000;

const Condition = valueStruct({ uid: int32, state: int32, type: int32 });
/** By `TSysAgentConditionType`: the sign of the difference, and whether it must or must not be that. */
const COMPARISONS: Readonly<Record<number, readonly [number, boolean]>> = {
  32: [0, true],
  33: [0, false],
  34: [1, true],
  35: [-1, true],
};

class AgentEvent extends GuestObject.extend('TSysAgentEvent', {
  statePackage: ['iRetStatePckg', Des8],
  uidPackage: ['iRetUidPckg', Des8],
  status: ['iStatus', pointerTo(() => RequestStatus)],
}) {
  get state(): Ref<number> {
    return new Ref(this.guest, this.statePackage.pointer, int32);
  }

  get uid(): Ref<number> {
    return new Ref(this.guest, this.uidPackage.pointer, int32);
  }

  construct(status: RequestStatus | null): void {
    for (const buffer of [this.statePackage, this.uidPackage]) {
      buffer.constructBuffer(int32.size);
      buffer.setBytes(new Uint8Array(int32.size));
    }
    this.status = status;
  }
}

class Agent extends Client {
  readonly kind = 'system agent session';
  /** For how many microseconds a change is kept for a client that is not waiting. */
  bufferTime = 0;
  private known = statesOf(this.guest.kernel);
  private changes: { uid: number; state: number; at: number }[] = [];

  constructor(guest: Guest) {
    super(guest, messageStoreOf(guest.kernel).listeners, systemVariablesOf(guest.kernel).listeners);
  }

  /** Of one variable, or of any. */
  notify(event: AgentEvent, wanted?: number): void {
    const oldest = this.guest.kernel.clock.microsecondsSinceBoot - this.bufferTime;
    this.changes = this.changes.filter(({ at }) => at > oldest);
    this.wait(EVENT, event.status!, () => {
      const change = this.changes.find(({ uid }) => uid === (wanted ?? uid));
      if (!change) return undefined;
      this.changes.splice(this.changes.indexOf(change), 1);
      [event.uid.value, event.state.value] = [change.uid, change.state];
      return KErrNone;
    });
  }

  protected override observe(): void {
    const { kernel } = this.guest;
    const [states, at] = [statesOf(kernel), kernel.clock.microsecondsSinceBoot];
    this.changes = this.changes.filter((change) => change.at >= at - this.bufferTime);
    for (const [uid, state] of states) if (state !== this.known.get(uid)) this.changes.push({ uid, state, at });
    this.known = states;
  }
}

class AgentHandle extends Handle {
  get agent(): Agent {
    return this.object(Agent);
  }

  stateOf(uid: number): number {
    return statesOf(this.agent.guest.kernel).get(uid) ?? KErrUnknown;
  }
}

const { method, declarations } = declareExports({
  RSystemAgentBase: AgentHandle,
  RSystemAgent: AgentHandle,
  RSAVarChangeNotify: AgentHandle,
  TSysAgentEvent: AgentEvent,
  'CArrayFixFlat<TUid>': FixedArray,
  'CArrayFixFlat<int>': FixedArray,
  'CArrayFixFlat<TSysAgentCondition>': FixedArray,
});
export const agentExports = declarations;

method('TSysAgentEvent::TSysAgentEvent()', (event) => event.construct(null));
method('TSysAgentEvent::TSysAgentEvent(TRequestStatus&)', (event, status) => event.construct(status));
method('TSysAgentEvent::SetRequestStatus(TRequestStatus&)', (event, status) => void (event.status = status));
method('TSysAgentEvent::SetUid(TUid)', ({ uid }, value) => void (uid.value = value));
method('TSysAgentEvent::Uid() -> TUid', ({ uid }) => uid.value);
method('TSysAgentEvent::State()', ({ state }) => state.value);

method('RSystemAgent::RSystemAgent()', (handle) => void (handle.handle = 0));
method('RSystemAgentBase::Version() const -> TVersion', () => ({ major: 1, minor: 0, build: 0 }));
method('RSystemAgentBase::Connect()', (handle, guest) => {
  handle.open(new Agent(guest));
  return KErrNone;
});

method('RSystemAgent::GetState(TUid)', (handle, uid) => handle.stateOf(uid));
method('RSystemAgent::GetStates(CArrayFixFlat<TUid> const&, CArrayFixFlat<int>&)', (handle, uids, into, { memory }) => {
  uids.words.forEach((uid, index) => memory.write32(into.at(index), handle.stateOf(uid)));
  return KErrNone;
});

method('RSystemAgent::NotifyOnEvent(TSysAgentEvent&)', ({ agent }, event) => agent.notify(event, event.uid.value));
method('RSystemAgent::NotifyOnAnyEvent(TSysAgentEvent&)', ({ agent }, event) => agent.notify(event));
method('RSystemAgent::NotifyEventCancel()', ({ agent }) => agent.cancel(EVENT));
method(
  'RSystemAgent::NotifyOnCondition(CArrayFixFlat<TSysAgentCondition>&, TRequestStatus&)',
  ({ agent }, array, status, guest) => {
    const conditions = Array.from({ length: array.count }, (_, index) => guest.read(Condition, array.at(index)));
    agent.wait(EVENT, status, () => {
      const states = statesOf(guest.kernel);
      const areMet = conditions.every(({ uid, state, type }) => {
        const [sign, isWanted] = COMPARISONS[type] ?? [];
        return (Math.sign((states.get(uid) ?? KErrUnknown) - state) === sign) === isWanted;
      });
      return areMet ? KErrNone : undefined;
    });
    return KErrNone;
  },
);

function buffer({ agent }: AgentHandle, isEnabled: number, seconds: number): void {
  agent.bufferTime = isEnabled ? seconds * MICROSECONDS : 0;
}

method('RSystemAgent::SetEventBufferEnabled(int, TTimeIntervalSeconds)', buffer);
method('RSystemAgent::SetEventBufferEnabled(int)', (handle, isEnabled) =>
  buffer(handle, isEnabled, DEFAULT_BUFFER_SECONDS),
);

method('RSAVarChangeNotify::RSAVarChangeNotify()', (handle) => void (handle.handle = 0));
method('RSAVarChangeNotify::NotifySaVarChangeL(TUid, int)', ({ agent }, uid, state) =>
  systemVariablesOf(agent.guest.kernel).set(uid, state),
);
method('RSAVarChangeNotify::ReleaseVariable(TUid)', ({ agent }, uid) =>
  systemVariablesOf(agent.guest.kernel).values.delete(uid) ? KErrNone : KErrNotFound,
);
