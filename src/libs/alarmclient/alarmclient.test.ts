import { expect, it } from 'vitest';
import { Des8, int32, RequestStatus, temporaryDescriptor } from '../../abi/index.js';
import { minutes } from '../../formats/time-zone.js';
import { AlarmEvent, AlarmState, AlarmTrait } from '../../services/alarms/alarm.js';
import { alarmServerOf } from '../../services/alarms/alarm-server.js';
import { MemoryMedium, StreamBuffer } from '../../services/stores/stream-buffer.js';
import { SharedAlarm } from '../alarmshared/shared-alarm.js';
import { ReadStream, WriteStream } from '../estor/streams.js';
import { runGuest } from '../test-guest.js';

const ADD = 'RASCliSession::AlarmAdd(TASShdAlarm&) const';

function withAlarm(body, options) {
  return runGuest(function* (guest, call) {
    const [session, alarm] = [guest.stackAlloc(4), guest.temporaryObject(SharedAlarm)];
    yield* call('RASCliSession::Connect()', session);
    yield* call('TASShdAlarm::TASShdAlarm()', alarm);
    alarm.due = guest.kernel.clock.now + minutes(10);
    const status = guest.temporaryObject(RequestStatus);
    yield* body({ guest, call, session, alarm, status, server: alarmServerOf(guest.kernel) });
  }, options);
}

it('completes a request when its alarm is due', () =>
  withAlarm(function* ({ guest, call, session, alarm, status, server }) {
    alarm.traits = AlarmTrait.showsNoAlert;
    yield* call('RASCliSession::AlarmAddWithNotification(TRequestStatus&, TASShdAlarm&)', session, status, alarm);
    yield* guest.waitForRequest(status);
    expect([status.value, Math.round(guest.kernel.clock.microsecondsSinceBoot / 60e6)]).toEqual([0, 10]);
    expect([server.ringing, server.find(alarm.id).state]).toEqual([undefined, AlarmState.stopped]);
  }));

it('refuses a single alarm in the past', () =>
  withAlarm(function* ({ call, session, alarm }) {
    alarm.due -= minutes(12);
    expect(yield* call(ADD, session, alarm)).toBe(-6);
  }));

it('tells of changes in order', () =>
  withAlarm(function* ({ guest, call, session, alarm, status }) {
    const id = guest.temporary(int32, 0);
    const listen = () => call('RASCliSession::NotifyChange(TRequestStatus&, int&)', session, status, id);
    yield* listen();
    yield* call(ADD, session, alarm);
    yield* call('RASCliSession::AlarmDelete(int) const', session, alarm.id);
    expect([status.value, id.value]).toEqual([AlarmEvent.added, alarm.id]);
    yield* listen();
    expect(status.value).toBe(AlarmEvent.deleted);
  }));

it('keeps data with an alarm', () =>
  withAlarm(function* ({ guest, call, session, alarm }) {
    const target = temporaryDescriptor(guest, Des8, '12345678');
    yield* call('RASCliSession::AlarmAdd(TASShdAlarm&, TDesC8 const&) const', session, alarm, 'tag');
    expect(yield* call('TASShdAlarm::HasAssociatedData() const', alarm)).toBe(1);
    yield* call('RASCliSession::GetAlarmData(int, TDes8&) const', session, alarm.id, target);
    expect(target.text).toBe('tag');
    yield* call('RASCliSession::AlarmDataDetach(int) const', session, alarm.id);
    expect(yield* call('RASCliSession::AlarmDataSize(int) const', session, alarm.id)).toBe(-1);
  }));

it("drops a session's own alarms when it closes, and keeps the rest", () =>
  withAlarm(function* ({ call, session, alarm, server }) {
    yield* call(ADD, session, alarm);
    alarm.traits = AlarmTrait.endsWithSession;
    yield* call(ADD, session, alarm);
    yield* call('RHandleBase::Close()', session);
    expect(server.all().map(({ id }) => id)).toEqual([1]);
  }));

it("needs a capability to delete another app's alarm, but not its own", () =>
  withAlarm(
    function* ({ call, session, alarm, server }) {
      const other = server.add({ due: alarm.due, owner: 1 });
      yield* call(ADD, session, alarm);
      expect(yield* call('RASCliSession::AlarmDelete(int) const', session, other.id)).toBe(-46);
      expect(yield* call('RASCliSession::AlarmDelete(int) const', session, alarm.id)).toBe(0);
    },
    { capabilities: 0 },
  ));

it('reads back an alarm that it has written to a stream', () =>
  withAlarm(function* ({ guest, call, alarm }) {
    const [output, input, copy] = [WriteStream, ReadStream, SharedAlarm].map((view) => guest.temporaryObject(view));
    const medium = new MemoryMedium(new Uint8Array());
    for (const stream of [output, input]) stream.openL(() => new StreamBuffer(medium));
    Object.assign(alarm, { repeat: 2, category: 0x1234, clientNumber2: -7 }).message.setText('Wäke');
    yield* call('TASShdAlarm::ExternalizeL(RWriteStream&) const', alarm, output);
    yield* call('TASShdAlarm::TASShdAlarm()', copy);
    yield* call('TASShdAlarm::InternalizeL(RReadStream&)', copy, input);
    expect(copy.details).toEqual(alarm.details);
  }));
