// RMobileLine and RMobileCall: holding a call, and who is on it.
import { declareExports, int32, type RequestStatus, type ValueOf } from '../../abi/index.js';
import { toCalendar } from '../../formats/symbian-time.js';
import { KErrNone } from '../../kernel/errors.js';
import { utcOffset } from '../../services/settings.js';
import type { Call, CallState } from '../../services/telephony/calls.js';
import { type CallClient, CallHandle, KErrEtelCallNotActive } from '../etel/call-state.js';
import { tell } from '../etel/client.js';
import { LineHandle } from '../etel/line.js';
import { statusOf } from '../etel/names.js';
import { remotePartyOf } from '../etel3rdparty/readings.js';
import { CallInfo, KETelExtMultimodeV1, membersOf, RemoteParty } from './packages.js';
import { packaged } from './phone.js';

/** What `CancelAsyncRequest` calls each. */
const Notification = { lineStatus: 4001, callStatus: 4116, remoteParty: 4123 };
const EStatusHold = 10;
const EVoiceService = 1;
const Valid = { startAndDuration: 0x3, id: 0x4, remoteParty: 0x8, dialledParty: 0x10 };

function mobileStatusOf(call: Call | undefined): number {
  return call?.state === 'held' ? EStatusHold : statusOf(call);
}

function remoteOf(call: Call | undefined): ValueOf<typeof RemoteParty> {
  return { ...remotePartyOf(call), number: call?.number ?? '' };
}

function infoOf({ named, seconds, calls, guest }: CallClient): ValueOf<typeof CallInfo> {
  const { call, name, line } = named;
  const isOutgoing = call?.direction === 'outgoing';
  const known = Valid.startAndDuration | Valid.id | Valid.remoteParty | (isOutgoing ? Valid.dialledParty : 0);
  const ordinary = { exitCode: 0, isEmergency: false, isForwarded: false, privacy: 0, alternation: 0, channel: 0 };
  return {
    ...ordinary,
    validParts: call ? known : 0,
    service: EVoiceService,
    status: mobileStatusOf(call),
    callId: call ? calls.current.indexOf(call) + 1 : 0,
    seconds,
    remoteVersion: KETelExtMultimodeV1,
    remote: remoteOf(call),
    dialled: isOutgoing ? call.number : '',
    start: toCalendar(call ? (call.connectedAt ?? call.startedAt) + utcOffset(guest.kernel) : 0n),
    name,
    line,
  };
}

function control({ live }: CallClient, status: RequestStatus, from: CallState, act: (call: Call) => void): void {
  const isAllowed = live?.state === from;
  if (isAllowed) act(live);
  status.begin().complete(isAllowed ? KErrNone : KErrEtelCallNotActive);
}

const { method, declarations } = declareExports({
  RMobileLine: LineHandle,
  RMobileCall: CallHandle,
  'RMobileCall::TMobileCallStatus': int32,
});
export const callExports = declarations;

const STATUS = 'TRequestStatus&';
const CALL_STATUS = 'RMobileCall::TMobileCallStatus&';

method('RMobileLine::RMobileLine()', (handle) => handle.construct());
method(`RMobileLine::GetMobileLineStatus(${CALL_STATUS}) const`, ({ line }, into) =>
  tell(into, mobileStatusOf(line.foremost)),
);
method(`RMobileLine::NotifyMobileLineStatusChange(${STATUS}, ${CALL_STATUS}) const`, ({ line }, status, into) =>
  line.watch(Notification.lineStatus, status, () => mobileStatusOf(line.foremost), into),
);

method('RMobileCall::RMobileCall()', (handle) => handle.construct());
method(`RMobileCall::GetMobileCallStatus(${CALL_STATUS}) const`, ({ call }, into) =>
  tell(into, mobileStatusOf(call.live)),
);
method(`RMobileCall::NotifyMobileCallStatusChange(${STATUS}, ${CALL_STATUS}) const`, ({ call }, status, into) =>
  call.watch(Notification.callStatus, status, () => mobileStatusOf(call.live), into),
);
method('RMobileCall::GetMobileCallInfo(TDes8&) const', ({ call }, info) =>
  tell(membersOf(packaged(info), CallInfo), infoOf(call)),
);
method(`RMobileCall::NotifyRemotePartyInfoChange(${STATUS}, TDes8&) const`, ({ call }, status, info) =>
  call.watch(Notification.remoteParty, status, () => remoteOf(call.named.call), membersOf(packaged(info), RemoteParty)),
);

method(`RMobileCall::Hold(${STATUS}) const`, ({ call }, status) =>
  control(call, status, 'connected', () => call.calls.holdConnected()),
);
method(`RMobileCall::Resume(${STATUS}) const`, ({ call }, status) =>
  control(call, status, 'held', (held) => call.calls.resume(held)),
);
method(`RMobileCall::Swap(${STATUS}) const`, ({ call }, status) => {
  const held = call.calls.find('held');
  const swap = (): void => (held ? call.calls.resume(held) : call.calls.holdConnected());
  control(call, status, held === call.live ? 'held' : 'connected', swap);
});
