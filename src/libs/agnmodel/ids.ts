// The agenda model's small values: ids, exceptions, versions and what is kept for synchronising.
import {
  bool32,
  declareExports,
  type Guest,
  int32,
  TVersion,
  uint16,
  uint32,
  type ValueOf,
  valueStruct,
} from '../../abi/index.js';
import { NO_DATE, NO_TIME } from '../../services/calendar/agenda/dates.js';
import { homeTime } from '../../services/settings.js';
import { checkedDate, checkedDateTime, TAgnDateTime, timeOf } from './dates.js';
import { streamedValues } from './streaming.js';

const PARTIAL_ID_SHIFT = 28;

export const TAgnInstanceId = valueStruct({ id: uint32, instanceDate: uint16, filler: uint16 });
export const TAgnInstanceDateTimeId = valueStruct({
  id: uint32,
  instanceDate: uint16,
  filler: uint16,
  first: uint16,
  startTime: uint16,
  last: uint16,
  endTime: uint16,
});
export const TAgnException = uint16;
export const TAgnReplicationData = valueStruct({
  privacy: int32,
  isDeleted: bool32,
  replicas: uint32,
  changed: TAgnDateTime,
});
export type InstanceId = ValueOf<typeof TAgnInstanceId>;

export const BLANK_REPLICATION = { privacy: 0, isDeleted: false, replicas: 0, changed: { date: NO_DATE, time: 0 } };

export function instanceId({ id, instanceDate }: Omit<InstanceId, 'filler'>): InstanceId {
  return { id, instanceDate, filler: 0 };
}

export const NO_INSTANCE = instanceId({ id: 0, instanceDate: NO_DATE });

export function isSameInstance(one: InstanceId, other: InstanceId): boolean {
  return one.id === other.id && one.instanceDate === other.instanceDate;
}

export function dateTimeNow({ kernel }: Guest): ValueOf<typeof TAgnDateTime> {
  return checkedDateTime(homeTime(kernel));
}

const STREAMED = {
  TAgnId: uint32,
  TAgnUniqueId: uint32,
  TAgnInstanceId,
  TAgnException,
  TAgnReplicationData,
  TAgnVersion: TVersion,
};

const { method, declarations } = declareExports({
  ...STREAMED,
  TAgnEntryId: uint32,
  TAgnTodoListId: uint32,
  TAgnInstanceDateTimeId,
});

for (const name of ['TAgnId', 'TAgnEntryId', 'TAgnTodoListId', 'TAgnUniqueId'] as const)
  method(`${name}::${name}()`, (id) => void (id.value = 0));

for (const signature of [
  'TAgnId::TAgnId(TStreamId)',
  'TAgnEntryId::TAgnEntryId(TAgnId)',
  'TAgnTodoListId::TAgnTodoListId(TAgnId)',
  'TAgnUniqueId::TAgnUniqueId(unsigned int)',
  'TAgnException::TAgnException(unsigned short)',
] as const)
  method(signature, (self, value) => void (self.value = value));

method(
  'TAgnId::TAgnId(TStreamId, unsigned int)',
  (id, stream, part) => void (id.value = stream | (part << PARTIAL_ID_SHIFT)),
);
method('TAgnId::IsNullId() const', (id) => id === 0);
method('TAgnId::SetNullId()', (id) => void (id.value = 0));
method('TAgnId::operator==(TAgnId) const', (one, other) => one === other);
method('TAgnId::operator!=(TAgnId) const', (one, other) => one !== other);
method('TAgnException::TAgnException()', (exception) => void (exception.value = NO_DATE));

method('TAgnInstanceId::TAgnInstanceId()', (self) => void (self.value = NO_INSTANCE));
method('TAgnInstanceId::SetNullInstanceId()', (self) => void (self.value = NO_INSTANCE));
method('TAgnInstanceId::TAgnInstanceId(TAgnEntryId, unsigned short)', (self, id, instanceDate) => {
  self.value = instanceId({ id, instanceDate });
});
method('TAgnInstanceId::TAgnInstanceId(TAgnEntryId, TTime)', (self, id, time) => {
  self.value = instanceId({ id, instanceDate: checkedDate(time) });
});
method('TAgnInstanceId::operator==(TAgnInstanceId) const', isSameInstance);
method('TAgnInstanceId::operator!=(TAgnInstanceId) const', (one, other) => !isSameInstance(one, other));

method('TAgnInstanceDateTimeId::StartDate() const -> TTime', ({ first }) => timeOf(first));
method('TAgnInstanceDateTimeId::EndDate() const -> TTime', ({ last }) => timeOf(last));
method('TAgnInstanceDateTimeId::StartTime() const', ({ startTime }) => startTime);
method('TAgnInstanceDateTimeId::EndTime() const', ({ endTime }) => endTime);
method('TAgnInstanceDateTimeId::HasNullStartTime() const', ({ startTime }) => startTime === NO_TIME);
method('TAgnInstanceDateTimeId::HasNullEndTime() const', ({ endTime }) => endTime === NO_TIME);

method('TAgnReplicationData::TAgnReplicationData()', (data) => void (data.value = BLANK_REPLICATION));
method('TAgnReplicationData::Reset()', (data) => void (data.value = BLANK_REPLICATION));
method('TAgnReplicationData::LastChangedDate() const -> TTime', ({ changed }) => timeOf(changed.date, changed.time));
method('TAgnReplicationData::SetLastChangedDate()', (data, guest) => {
  data.value = { ...data.value, changed: dateTimeNow(guest) };
});

export const idExports = [...declarations, ...streamedValues(STREAMED)];
