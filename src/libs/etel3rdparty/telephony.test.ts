import { expect, it } from 'vitest';
import { Des8, int32, newHeapDescriptorL, RequestStatus } from '../../abi/index.js';
import {
  KErrAccessDenied,
  KErrArgument,
  KErrCancel,
  KErrInUse,
  KErrNone,
  KErrNotSupported,
  KErrPermissionDenied,
} from '../../kernel/errors.js';
import { callsOf } from '../../services/telephony/calls.js';
import { KErrGsm0707NoNetworkService, KErrGsmCCUserAlertingNoAnswer } from '../../services/telephony/errors.js';
import { radioOf } from '../../services/telephony/radio.js';
import { runGuest } from '../test-guest.js';
import { Telephony } from './client.js';
import { OneWord, TwoWords, unpacked } from './packages.js';
import { CALL_STATUS } from './readings.js';

const ID = 'CTelephony::TCallId const&';
const DIAL = 'DialNewCall(TRequestStatus&, TDes8&, TBuf<100> const&, CTelephony::TCallId&, CTelephony::TPhoneLine)';
const ANSWER = 'AnswerIncomingCall(TRequestStatus&, CTelephony::TCallId&, CTelephony::TPhoneLine)';
const NOTIFY = 'NotifyChange(TRequestStatus&, CTelephony::TNotificationEvent const&, TDes8&)';

function withTelephony(body, options) {
  return runGuest(function* (guest, call) {
    const telephony = new Telephony(guest, yield* call('CTelephony::NewL()'));
    const status = guest.temporaryObject(RequestStatus);
    const buffer = newHeapDescriptorL(guest, Des8, '\0'.repeat(64));
    const use = (member, ...values) => call(`CTelephony::${member} const`, telephony, ...values);
    const number = guest.runtime.area.literal('+442079460001');
    const dial = (id, request = status) => use(DIAL, request, buffer, number, id, 0);
    function* outcome() {
      yield* guest.waitForRequest(status);
      return status.value;
    }
    const ids = [-1, -1].map((id) => guest.temporary(int32, id));
    yield* body({ guest, telephony, status, buffer, use, dial, outcome, ids, calls: callsOf(guest.kernel) });
  }, options);
}

it('tells of a change to the battery, and of no other', () =>
  withTelephony(function* ({ guest, use, status, buffer, outcome }) {
    yield* use(NOTIFY, status, guest.temporary(int32, 2), buffer);
    radioOf(guest.kernel).change({ signalBars: 1 });
    expect(status.isPending).toBe(true);
    radioOf(guest.kernel).change({ battery: 9, charging: true });
    expect([yield* outcome(), unpacked(buffer, TwoWords).value]).toEqual([KErrNone, { first: 2, second: 9 }]);
  }));

it('gives up on a call that nobody answers, and on one that is cancelled', () =>
  withTelephony(function* ({ use, dial, outcome, ids, calls }) {
    yield* dial(ids[0]);
    expect(yield* outcome()).toBe(KErrGsmCCUserAlertingNoAnswer);
    yield* dial(ids[0]);
    yield* use('CancelAsync(CTelephony::TCancellationRequest)', 19);
    expect([yield* outcome(), calls.current]).toEqual([KErrCancel, []]);
  }));

it('swaps two calls, sends tones on the one that is connected, and ends both when it is deleted', () =>
  withTelephony(function* ({ guest, telephony, use, status, dial, outcome, ids, calls }) {
    for (const id of ids) {
      yield* dial(id);
      calls.connect(calls.find('dialling'));
      expect(yield* outcome()).toBe(KErrNone);
    }
    yield* dial(guest.temporary(int32, 0));
    expect(yield* outcome()).toBe(KErrAccessDenied);
    yield* use(`Swap(TRequestStatus&, ${ID}, ${ID})`, status, ...ids);
    yield* use('SendDTMFTones(TRequestStatus&, TDesC16 const&)', status, '12#');
    expect(calls.current.map(({ state, tones }) => state + tones)).toEqual(['connected12#', 'held']);
    yield* guest.delete(telephony);
    expect(calls.current).toEqual([]);
  }));

it.each([
  ['coverage', { network: 'no coverage' }, undefined, KErrGsm0707NoNetworkService],
  ['the radio', { network: 'offline' }, undefined, KErrAccessDenied],
  ['the capability', {}, { capabilities: 0 }, KErrPermissionDenied],
])('does not dial without %s', (_what, radio, options, code) =>
  withTelephony(function* ({ guest, dial, outcome, ids, calls }) {
    radioOf(guest.kernel).change(radio);
    yield* dial(ids[0]);
    expect([yield* outcome(), calls.history]).toEqual([code, []]);
  }, options),
);

it('answers a call, holds and resumes it, and follows its status to the end', () =>
  withTelephony(function* ({ guest, use, status, buffer, outcome, ids: [id], calls }) {
    const answer = () => use(ANSWER, status, id, 0);
    yield* answer();
    expect(yield* outcome()).toBe(KErrAccessDenied);
    const call = calls.ring('+442079460002');
    yield* answer();
    expect([yield* outcome(), call.state]).toEqual([KErrNone, 'connected']);
    for (const [member, code, state] of [
      ['Resume', KErrAccessDenied, 'connected'],
      ['Hold', KErrNone, 'held'],
      ['Resume', KErrNone, 'connected'],
    ]) {
      yield* use(`${member}(TRequestStatus&, ${ID})`, status, id);
      expect([yield* outcome(), call.state]).toEqual([code, state]);
    }
    const seen = [];
    for (const act of [() => calls.end(call, 'hung up there'), () => {}]) {
      yield* use(NOTIFY, status, guest.temporary(int32, 7), buffer);
      act();
      yield* outcome();
      seen.push(unpacked(buffer, OneWord).value.value);
    }
    expect(seen).toEqual([CALL_STATUS.disconnecting, CALL_STATUS.ended]);
    expect(yield* use(`GetCallStatus(${ID}, TDes8&)`, id, buffer)).toBe(KErrNone);
    yield* use(`Hangup(TRequestStatus&, ${ID})`, status, id);
    expect(yield* outcome()).toBe(KErrAccessDenied);
  }));

it.each([
  ['a call that it never had', 7, KErrAccessDenied],
  ['the fax line', 13, KErrNotSupported],
  ['what does not exist', 99, KErrArgument],
])('does not watch %s', (_what, event, code) =>
  withTelephony(function* ({ guest, use, status, buffer, outcome }) {
    yield* use(NOTIFY, status, guest.temporary(int32, event), buffer);
    expect(yield* outcome()).toBe(code);
  }),
);

it('has one request of a kind at a time', () =>
  withTelephony(function* ({ guest, use, dial, ids }) {
    const second = guest.temporaryObject(RequestStatus);
    expect(yield* use('CancelAsync(CTelephony::TCancellationRequest)', 19)).toBe(-1);
    yield* dial(ids[0]);
    yield* dial(ids[1], second);
    expect(second.value).toBe(KErrInUse);
  }));

it('panics a request whose status is still pending', () =>
  expect(
    withTelephony(function* ({ use, dial, ids, status, buffer }) {
      yield* dial(ids[0]);
      yield* use('GetBatteryInfo(TRequestStatus&, TDes8&)', status, buffer);
    }),
  ).rejects.toThrow('Telephony 0'));

it('reads the battery offline, but not the signal', () =>
  withTelephony(function* ({ guest, use, status, buffer, outcome }) {
    radioOf(guest.kernel).change({ network: 'offline' });
    yield* use('GetBatteryInfo(TRequestStatus&, TDes8&)', status, buffer);
    expect(yield* outcome()).toBe(KErrNone);
    yield* use('GetSignalStrength(TRequestStatus&, TDes8&)', status, buffer);
    expect(yield* outcome()).toBe(KErrAccessDenied);
  }));
