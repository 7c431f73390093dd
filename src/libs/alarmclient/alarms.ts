// RASCliSession: adding an alarm, and reading and changing one by its id.
import { declareExports, Des8, type Descriptor, int32, newHeapDescriptor } from '../../abi/index.js';
import { type RequestStatus, uint8 } from '../../abi/index.js';
import { NULL_TIME } from '../../formats/symbian-time.js';
import { minutes } from '../../formats/time-zone.js';
import * as errors from '../../kernel/errors.js';
import { Leave, Panic } from '../../kernel/failures.js';
import { type Alarm, AlarmEvent, AlarmRepeat, AlarmTrait } from '../../services/alarms/alarm.js';
import { EAlarmStatusDisabled, EAlarmStatusEnabled, SharedAlarm } from '../alarmshared/shared-alarm.js';
import { AlarmClient } from './session.js';

const { KErrArgument, KErrCancel, KErrInUse, KErrNoMemory, KErrNone, KErrNotFound } = errors;
const NO_ROOM_FOR_DATA = 0;
/** An alarm for the minute that has begun is still taken. */
const GRACE = minutes(1);

const { method, declarations } = declareExports({
  RASCliSession: AlarmClient,
  TASShdAlarm: SharedAlarm,
  TAlarmStatus: int32,
  TAlarmDayOrTimed: int32,
  'TBitFlagsT<unsigned char>': uint8,
});
export const alarmExports = declarations;

function add({ session, guest }: AlarmClient, shared: SharedAlarm, data?: Descriptor, more?: Partial<Alarm>): number {
  if (shared.due === NULL_TIME) return KErrArgument;
  const { details } = shared;
  if (details.repeat === AlarmRepeat.once && details.due + GRACE <= guest.kernel.clock.now) return KErrArgument;
  const owner = guest.process.identity.secureId;
  const alarm = session.server.add({ ...details, owner, data: data?.length ? data.bytes.slice() : undefined, ...more });
  session.added.push(alarm);
  shared.details = alarm;
  return KErrNone;
}

function addWithNotification(client: AlarmClient, status: RequestStatus, shared: SharedAlarm, data?: Descriptor): void {
  const request = status.begin();
  const handlers = { onDue: () => request.complete(KErrNone), onDeleted: () => request.complete(KErrCancel) };
  const error = add(client, shared, data, handlers);
  if (error !== KErrNone) request.complete(error);
}

method('RASCliSession::AlarmAdd(TASShdAlarm&) const', (client, shared) => add(client, shared));
method('RASCliSession::AlarmAdd(TASShdAlarm&, TDesC8 const&) const', (client, shared, data) =>
  add(client, shared, data),
);
method('RASCliSession::AlarmAddWithNotification(TRequestStatus&, TASShdAlarm&)', (client, status, shared) =>
  addWithNotification(client, status, shared),
);
method('RASCliSession::AlarmAddWithNotification(TRequestStatus&, TASShdAlarm&, TDesC8 const&)', addWithNotification);
for (const member of ['AlarmDelete', 'AlarmNotificationCancelAndDequeue'] as const) {
  method(`RASCliSession::${member}(int) const`, (client: AlarmClient, id: number) =>
    client.withAlarm(id, 'change', () => client.server.delete(id)),
  );
}

method('RASCliSession::GetAlarmDetails(int, TASShdAlarm&) const', (client, id, shared) =>
  client.withAlarm(id, 'read', (alarm) => void (shared.details = alarm)),
);
method('RASCliSession::GetAlarmCategory(int, TUid&) const', (client, id, category) =>
  client.withAlarm(id, 'read', (alarm) => void (category.value = alarm.category)),
);
method('RASCliSession::GetAlarmStatus(int, TAlarmStatus&) const', (client, id, status) =>
  client.withAlarm(
    id,
    'read',
    (alarm) => void (status.value = alarm.isEnabled ? EAlarmStatusEnabled : EAlarmStatusDisabled),
  ),
);
method('RASCliSession::SetAlarmStatus(int, TAlarmStatus) const', (client, id, status) =>
  client.withAlarm(id, 'change', (alarm) =>
    client.server.setEnabled(alarm, status === EAlarmStatusEnabled) ? KErrNone : KErrArgument,
  ),
);
method('RASCliSession::GetAlarmDayOrTimed(int, TAlarmDayOrTimed&) const', (client, id, kind) =>
  client.withAlarm(id, 'read', (alarm) => void (kind.value = Number(alarm.isForWholeDay))),
);
method('RASCliSession::SetAlarmDayOrTimed(int, TAlarmDayOrTimed) const', (client, id, kind) =>
  client.withAlarm(id, 'change', (alarm) => void (alarm.isForWholeDay = kind !== 0)),
);
method('RASCliSession::GetAlarmCharacteristics(int, TBitFlagsT<unsigned char>&) const', (client, id, traits) =>
  client.withAlarm(id, 'read', (alarm) => void (traits.value = alarm.traits)),
);
method('RASCliSession::SetAlarmCharacteristics(int, TBitFlagsT<unsigned char>) const', (client, id, traits) =>
  client.withAlarm(id, 'change', (alarm) => {
    if (traits & AlarmTrait.endsWithSession) client.session.added.push(alarm);
    client.server.changed(AlarmEvent.traits, Object.assign(alarm, { traits }));
  }),
);
method('RASCliSession::SetClientData(TASShdAlarm const&)', (client, { id, details: { clientFlags, clientNumbers } }) =>
  client.withAlarm(id, 'change', (alarm) => void Object.assign(alarm, { clientFlags, clientNumbers })),
);

function withData(client: AlarmClient, id: number, read: (data: Uint8Array) => number): number {
  return client.withAlarm(id, 'read', ({ data }) => (data ? read(data) : KErrNotFound));
}

function setData({ server }: AlarmClient, alarm: Alarm, data: Uint8Array | undefined): void {
  server.changed(AlarmEvent.data, Object.assign(alarm, { data }));
}

method('RASCliSession::AlarmDataAttachL(int, TDesC8 const&) const', (client, id, { bytes }) => {
  const error = client.withAlarm(id, 'change', (alarm) =>
    alarm.data ? KErrInUse : setData(client, alarm, bytes.slice()),
  );
  if (error !== KErrNone) throw new Leave(error);
  return error;
});
method('RASCliSession::AlarmDataDetach(int) const', (client, id) =>
  client.withAlarm(id, 'change', (alarm) => (alarm.data ? setData(client, alarm, undefined) : KErrNotFound)),
);
method('RASCliSession::AlarmDataSize(int) const', (client, id) => withData(client, id, ({ length }) => length));
method('RASCliSession::GetAlarmData(int, TDes8&) const', (client, id, target) =>
  withData(client, id, (data) => {
    if (data.length > target.maxLength)
      throw new Panic('AlarmServer', NO_ROOM_FOR_DATA, "the alarm's data does not fit");
    target.setBytes(data);
    return KErrNone;
  }),
);
method('RASCliSession::GetAlarmData(int, HBufC8*&) const', (client, id, target, guest) =>
  withData(client, id, (data) => {
    target.value = newHeapDescriptor(guest, Des8, Buffer.from(data).toString('latin1'))?.address ?? 0;
    return target.value === 0 ? KErrNoMemory : KErrNone;
  }),
);
