// CTelephony's calls: dialling, answering, holding, tones and hanging up.
import { declareExports, type Guest, int32, type RequestStatus, type Task, waitForHost } from '../../abi/index.js';
import {
  KErrAccessDenied,
  KErrArgument,
  KErrInUse,
  KErrNone,
  KErrNotFound,
  KErrPermissionDenied,
} from '../../kernel/errors.js';
import { permits } from '../../kernel/security.js';
import type { Call, CallState } from '../../services/telephony/calls.js';
import { DIAL_FAILURES, KErrGsm0707NoNetworkService } from '../../services/telephony/errors.js';
import { isTelephoneNumber } from '../../services/telephony/parties.js';
import { radioOf } from '../../services/telephony/radio.js';
import { beginRequest, Telephony, type TelephonyClient } from './client.js';
import { CallInfo, OneWord, RemoteParty, TwoWords, unpacked } from './packages.js';
import { callInfoOf, remotePartyOf, statusOf } from './readings.js';

const EVoiceLine = 0;
const EDialNewCallCancel = 19;
const Ability = { hold: 0x200, resume: 0x400, swap: 0x800 };

/** By `TCallSelect`. */
const SELECTIONS: readonly (readonly CallState[])[] = [['connected'], ['held'], ['ringing', 'dialling']];

const { method, declarations } = declareExports({ CTelephony: Telephony, 'CTelephony::TCallId': int32 });
export const callControlExports = declarations;

const CALL_ID = 'CTelephony::TCallId const&';

function mayCall({ process }: Guest): boolean {
  return permits(process, 'NetworkServices', 'make, answer or end a call');
}

function control(guest: Guest, status: RequestStatus, act: () => number | void): void {
  beginRequest(status).complete(mayCall(guest) ? (act() ?? KErrNone) : KErrPermissionDenied);
}

function whenIn(call: Call | undefined, state: CallState, act: (call: Call) => void): number | void {
  return call?.state === state ? act(call) : KErrAccessDenied;
}

function dialRefusal(guest: Guest, client: TelephonyClient, number: string, line: number): number {
  if (!mayCall(guest)) return KErrPermissionDenied;
  if (line !== EVoiceLine) return KErrAccessDenied;
  if (client.isWaiting(EDialNewCallCancel)) return KErrInUse;
  if (client.isOffline || !client.calls.hasRoom) return KErrAccessDenied;
  if (!isTelephoneNumber(number)) return KErrArgument;
  return radioOf(guest.kernel).hasService ? KErrNone : KErrGsm0707NoNetworkService;
}

method(
  'CTelephony::DialNewCall(TRequestStatus&, TDes8&, TBuf<100> const&, CTelephony::TCallId&, CTelephony::TPhoneLine) const',
  function* ({ client }, status, _parameters, number, id, line, guest): Task {
    const request = beginRequest(status);
    const refusal = dialRefusal(guest, client, number.text, line);
    if (refusal !== KErrNone) return request.complete(refusal);
    const { callsWithScreen } = yield* waitForHost(import('../../ui/call-screen.js'));
    const call = callsWithScreen(guest.kernel).dial(number.text);
    id.value = client.own(call);
    client.wait(EDialNewCallCancel, {
      request,
      outcome: () => (call.state === 'connected' ? KErrNone : call.ending && DIAL_FAILURES[call.ending]),
      cancel: () => client.calls.end(call, 'hung up here'),
    });
  },
);

method(
  'CTelephony::AnswerIncomingCall(TRequestStatus&, CTelephony::TCallId&, CTelephony::TPhoneLine) const',
  ({ client }, status, id, line, guest) =>
    control(guest, status, () => {
      const call = client.calls.find('ringing');
      if (!call || line !== EVoiceLine) return KErrAccessDenied;
      id.value = client.own(call);
      return client.calls.connect(call);
    }),
);

method(`CTelephony::Hangup(TRequestStatus&, ${CALL_ID}) const`, ({ client }, status, id, guest) =>
  control(guest, status, () => {
    const call = client.callWithId(id);
    return call ? client.calls.end(call, 'hung up here') : KErrAccessDenied;
  }),
);
method(`CTelephony::Hold(TRequestStatus&, ${CALL_ID}) const`, ({ client }, status, id, guest) =>
  control(guest, status, () => whenIn(client.callWithId(id), 'connected', () => client.calls.holdConnected())),
);
method(`CTelephony::Resume(TRequestStatus&, ${CALL_ID}) const`, ({ client }, status, id, guest) =>
  control(guest, status, () => whenIn(client.callWithId(id), 'held', (call) => client.calls.resume(call))),
);
method(`CTelephony::Swap(TRequestStatus&, ${CALL_ID}, ${CALL_ID}) const`, ({ client }, status, one, other, guest) =>
  control(guest, status, () => {
    const pair = [client.callWithId(one), client.callWithId(other)];
    const [held, connected] = ['held', 'connected'].map((state) => pair.find((call) => call?.state === state));
    return held && connected ? client.calls.resume(held) : KErrAccessDenied;
  }),
);

method('CTelephony::SendDTMFTones(TRequestStatus&, TDesC16 const&) const', ({ client }, status, { text }, guest) =>
  control(guest, status, () => {
    const call = client.calls.find('connected');
    if (!call || client.idOf(call) < 0) return KErrAccessDenied;
    if (!/^[\d*#]+$/.test(text)) return KErrArgument;
    call.tones += text;
    return KErrNone;
  }),
);

method(`CTelephony::GetCallStatus(${CALL_ID}, TDes8&) const`, ({ client }, id, into) => {
  if (!client.hasUsed(id) || client.isOffline) return KErrAccessDenied;
  unpacked(into, OneWord).value = statusOf(client.callWithId(id));
  return KErrNone;
});

method(`CTelephony::GetCallDynamicCaps(${CALL_ID}, TDes8&) const`, ({ client }, id, into) => {
  if (!client.hasUsed(id) || client.isOffline) return KErrAccessDenied;
  const call = client.callWithId(id);
  const alone = call?.state === 'connected' ? Ability.hold : call?.state === 'held' ? Ability.resume : 0;
  unpacked(into, OneWord).value = { value: alone && client.calls.current.length > 1 ? Ability.swap : alone };
  return KErrNone;
});

method('CTelephony::GetCallInfo(TDes8&, TDes8&, TDes8&) const', ({ client }, selection, info, party, guest) => {
  if (!permits(guest.process, 'ReadUserData', 'learn who is on a call')) return KErrPermissionDenied;
  const { first: line, second: selected } = unpacked(selection, TwoWords).value;
  if (line !== EVoiceLine || client.isOffline) return KErrAccessDenied;
  const call = client.calls.current.find(({ state }) => SELECTIONS[selected]?.includes(state));
  if (!call) return KErrNotFound;
  unpacked(info, CallInfo).value = callInfoOf(guest.kernel, call, client.idOf(call));
  unpacked(party, RemoteParty).value = remotePartyOf(call);
  return KErrNone;
});
