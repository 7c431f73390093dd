import { expect, it } from 'vitest';
import { Des16, RequestStatus } from '../../abi/index.js';
import {
  KErrArgument,
  KErrCancel,
  KErrCouldNotConnect,
  KErrNone,
  KErrNotFound,
  KErrNotSupported,
} from '../../kernel/errors.js';
import { eventLogOf } from '../../services/log/instance.js';
import { KErrGsmCCUserBusy } from '../../services/telephony/errors.js';
import { radioOf } from '../../services/telephony/radio.js';
import { withTelephone } from './etel.test-support.js';

const NEW_CALL = 'RCall::OpenNewCall(RLine&, TDes16&)';
const DIAL = 'RCall::Dial(TRequestStatus&, TDesC16 const&)';
const WATCH_LINE = 'RLine::NotifyStatusChange(TRequestStatus&, RCall::TStatus&)';
const [IDLE, RINGING, ANSWERING, CONNECTED, HANGING_UP] = [1, 3, 4, 6, 7];

it('has one module, one phone and its lines', () =>
  withTelephone(function* ({ guest, call, server, phone }) {
    const load = (name) => call('RTelServer::LoadPhoneModule(TDesC16 const&) const', server, name);
    expect([yield* load('phonetsy.tsy'), yield* load('hayes')]).toEqual([KErrNone, KErrNotFound]);
    const info = guest.stackAlloc(280);
    yield* call('RTelServer::GetPhoneInfo(int, RTelServer::TPhoneInfo&) const', server, 0, info);
    expect(new Des16(guest, info + 4).text).toBe('DefaultPhone');
    const lineInfo = (index) => call('RPhone::GetLineInfo(int, RPhone::TLineInfo&) const', phone, index, info);
    expect([yield* lineInfo(0), yield* lineInfo(4)]).toEqual([KErrNone, KErrNotFound]);
    expect(new Des16(guest, info + 8).text).toBe('Voice1');
  }));

it('dials until the call is answered, leaves it up on closing, and logs it', () =>
  withTelephone(function* ({ guest, call, calls, line, handle, name }) {
    yield* call(NEW_CALL, handle, line, name);
    guest.kernel.clock.after(3_000_000, () => calls.connect(calls.foremost));
    expect(yield* call('RCall::Dial(TDesC16 const&) const', handle, '0123')).toBe(KErrNone);
    yield* call('RCall::Close()', handle);
    yield* guest.sleep(5_000_000);
    expect(yield* call('RCall::OpenExistingCall(RLine&, TDesC16 const&)', handle, line, name)).toBe(KErrNone);
    yield* call('RCall::HangUp() const', handle);
    expect(eventLogOf(guest.kernel).all()).toMatchObject([{ direction: 'Outgoing', number: '0123', duration: 5 }]);
  }));

it.each([
  [0, -2004],
  [1, KErrGsmCCUserBusy],
])('with error granularity %i reports a busy line as %i', (granularity, code) =>
  withTelephone(function* ({ call, calls, server, line, handle, name, status }) {
    yield* call('RTelServer::SetExtendedErrorGranularity(RTelServer::TErrorGranularity) const', server, granularity);
    yield* call(NEW_CALL, handle, line, name);
    yield* call(DIAL, handle, status, '0123');
    expect(status.isPending).toBe(true);
    calls.end(calls.foremost, 'busy');
    expect(status.value).toBe(code);
  }),
);

it('refuses nonsense and a call with no network, and ends one whose dialling is cancelled', () =>
  withTelephone(function* ({ guest, call, calls, line, handle, name, status }) {
    yield* call(NEW_CALL, handle, line, name);
    yield* call(DIAL, handle, status, 'Ada');
    expect(status.value).toBe(KErrArgument);
    yield* call(DIAL, handle, status, '0123');
    yield* call('RCall::DialCancel() const', handle);
    expect([status.value, calls.history[0].state]).toEqual([KErrCancel, 'ended']);
    radioOf(guest.kernel).change({ network: 'no coverage' });
    yield* call(DIAL, handle, status, '0123');
    expect([status.value, calls.history.length]).toEqual([KErrCouldNotConnect, 1]);
  }));

it('names an incoming call, answers it, and tells a watcher of every status on the way', () =>
  withTelephone(function* ({ guest, call, calls, line, handle, name, status, word }) {
    const incoming = guest.temporaryObject(RequestStatus);
    yield* call('RLine::NotifyIncomingCall(TRequestStatus&, TBuf<128>&)', line, incoming, name);
    yield* call(WATCH_LINE, line, status, word);
    const ringing = calls.ring('0123');
    expect(incoming.value).toBe(KErrNone);
    yield* call('RCall::OpenExistingCall(RLine&, TDesC16 const&)', handle, line, name);
    expect(yield* call('RCall::AnswerIncomingCall() const', handle)).toBe(KErrNone);
    calls.end(ringing, 'hung up there');
    const heard = [];
    while (!status.isPending) {
      heard.push(word.value);
      yield* call(WATCH_LINE, line, status, word);
    }
    expect(heard).toEqual([RINGING, ANSWERING, CONNECTED, HANGING_UP, IDLE]);
  }));

it('answers the next call on a call that is idle, and counts its seconds', () =>
  withTelephone(function* ({ guest, call, calls, line, handle, name, status, word }) {
    yield* call(NEW_CALL, handle, line, name);
    guest.kernel.clock.after(1_000_000, () => calls.ring('0123'));
    expect(yield* call('RCall::AnswerIncomingCall() const', handle)).toBe(KErrNone);
    yield* call('RCall::NotifyCallDurationChange(TRequestStatus&, TTimeIntervalSeconds&)', handle, status, word);
    yield* guest.waitForRequest(status);
    expect(word.value).toBe(1);
    yield* guest.sleep(2_000_000);
    yield* call('RCall::HangUp() const', handle);
    yield* call('RCall::GetCallDuration(TTimeIntervalSeconds&) const', handle, word);
    expect(word.value).toBe(3);
  }));

it('lends no data port on a voice call, and cannot take over a call that is not up', () =>
  withTelephone(function* ({ guest, call, line, handle, name, status }) {
    yield* call(NEW_CALL, handle, line, name);
    const code = yield* call('RCall::LoanDataPort(RCall::TCommPort&) const', handle, guest.stackAlloc(800));
    yield* call('RCall::AcquireOwnership(TRequestStatus&) const', handle, status);
    expect([code, status.value]).toEqual([KErrNotSupported, -2007]);
  }));

it('panics a client that asks twice', () =>
  expect(
    withTelephone(function* ({ call, line, status, word }) {
      for (let time = 0; time < 2; time++) yield* call(WATCH_LINE, line, status, word);
    }),
  ).rejects.toThrow('Etel Client Faul 3'));
