import { expect, it } from 'vitest';
import { KErrNone, KErrUnknown } from '../../kernel/errors.js';
import { shortMessagesOf } from '../../services/messages/sms.js';
import { radioOf } from '../../services/telephony/radio.js';
import { withTelephone } from '../etel/etel.test-support.js';
import { createFlatArrayL } from '../euser/collections/array-views.js';

const [CHARGER, BATTERY, CALL, INBOX, PROFILE] = [0xc9, 0xca, 0xcb, 0xcd, 0xd2].map((low) => 0x1000_5200 + low);
const BATTERY_BARS = 0x1000_52d3;

function withAgent(body) {
  return withTelephone(function* (telephone) {
    const { guest, call, handle, status } = telephone;
    const event = guest.stackAlloc(28);
    yield* call('RSystemAgentBase::Connect()', handle);
    yield* call('TSysAgentEvent::TSysAgentEvent(TRequestStatus&)', event, status);
    function* watch(uid) {
      yield* call('TSysAgentEvent::SetUid(TUid)', event, uid);
      yield* call('RSystemAgent::NotifyOnEvent(TSysAgentEvent&)', handle, event);
    }
    function* heard() {
      return status.isPending ? 'nothing' : yield* call('TSysAgentEvent::State()', event);
    }
    yield* body({ ...telephone, watch, heard });
  });
}

it('follows the battery, the charger and the inbox', () =>
  withAgent(function* ({ guest, call, handle }) {
    radioOf(guest.kernel).change({ battery: 20, charging: true });
    shortMessagesOf(guest.kernel).receive('0123', 'Hello');
    const states = [];
    for (const uid of [BATTERY, BATTERY_BARS, CHARGER, INBOX, 7])
      states.push(yield* call('RSystemAgent::GetState(TUid)', handle, uid));
    expect(states).toEqual([1, 2, 0, 1, KErrUnknown]);
  }));

it.each([
  [false, 'nothing'],
  [true, 0],
])('tells of one variable, and with a buffer (%s) of what happened between requests', (isBuffered, missed) =>
  withAgent(function* ({ guest, call, calls, handle, watch, heard }) {
    yield* call('RSystemAgent::SetEventBufferEnabled(int)', handle, isBuffered);
    yield* watch(CALL);
    radioOf(guest.kernel).change({ charging: true });
    expect(yield* heard()).toBe('nothing');
    calls.ring('0123');
    expect(yield* heard()).toBe(5);
    calls.endAll('hung up there');
    yield* watch(CALL);
    if (isBuffered) yield* watch(CALL);
    expect(yield* heard()).toBe(missed);
  }),
);

it('waits until a condition holds', () =>
  withAgent(function* ({ guest, call, handle, status }) {
    const conditions = createFlatArrayL(guest, 12);
    yield* conditions.insertL(0, new Uint8Array(Int32Array.of(BATTERY, 1, 35).buffer));
    const notify = 'RSystemAgent::NotifyOnCondition(CArrayFixFlat<TSysAgentCondition>&, TRequestStatus&)';
    yield* call(notify, handle, conditions, status);
    radioOf(guest.kernel).change({ battery: 20 });
    expect(status.isPending).toBe(true);
    radioOf(guest.kernel).change({ battery: 5 });
    expect(status.value).toBe(KErrNone);
  }));

it('tells of a change of profile', () =>
  withAgent(function* ({ call, word, watch, heard }) {
    const profiles = yield* call('CProfileAPI::NewL(int)', 0);
    yield* watch(PROFILE);
    expect(yield* call('CProfileAPI::SetProfileName(int)', profiles, 9)).toBe(1);
    yield* call('CProfileAPI::SetProfileName(int)', profiles, 1);
    yield* call('CProfileAPI::SilentIndicator(int&)', profiles, word);
    expect([yield* heard(), word.value]).toEqual([1, 1]);
  }));
