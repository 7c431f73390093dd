// RASCliSession: listing, counting and changing alarms by category and by state.
import { declareExports, type GuestObject, int32, uint32 } from '../../abi/index.js';
import { KErrNone, KErrNotFound, KErrPermissionDenied } from '../../kernel/errors.js';
import { type Alarm, AlarmState, AlarmTrait } from '../../services/alarms/alarm.js';
import { EAlarmStatusEnabled } from '../alarmshared/shared-alarm.js';
import { replaceValuesL } from '../euser/collections/owned-arrays.js';
import { RArray } from '../euser/collections/r-array-views.js';
import { AlarmClient } from './session.js';

/** The bits of `TDeleteType`, of which none means all. */
const [FUTURE, ACTIVE, EXPIRED] = [1, 2, 4];

const { method, declarations } = declareExports({ RASCliSession: AlarmClient });
export const queueExports = declarations;

const inCategory = ({ server }: AlarmClient, wanted: number): Alarm[] =>
  server.all().filter(({ category }) => category === wanted);
const inState = ({ server }: AlarmClient, wanted: number): Alarm[] =>
  server.all().filter(({ state }) => state === wanted);

function listL(list: GuestObject, alarms: readonly Alarm[]): void {
  replaceValuesL(
    RArray.ofWords(list),
    int32,
    alarms.map(({ id }) => id),
  );
}

function changeAll(client: AlarmClient, alarms: readonly Alarm[], change: (alarm: Alarm) => void): number {
  if (!alarms.every((alarm) => client.mayTouch(alarm, 'change'))) return KErrPermissionDenied;
  alarms.forEach(change);
  return KErrNone;
}

function deleteAll(client: AlarmClient, alarms: readonly Alarm[]): number {
  return changeAll(client, alarms, ({ id }) => client.server.delete(id));
}

function phaseOf({ state }: Alarm): number {
  return state === AlarmState.queued ? FUTURE : state === AlarmState.stopped ? EXPIRED : ACTIVE;
}

method('RASCliSession::GetAlarmIdListL(RArray<int>&) const', ({ server }, list) => listL(list, server.all()));
method('RASCliSession::GetAlarmIdListForCategoryL(TUid, RArray<int>&) const', (client, category, list) =>
  listL(list, inCategory(client, category)),
);
method('RASCliSession::GetAlarmIdListByStateL(TAlarmState, RArray<int>&) const', (client, state, list) =>
  listL(list, inState(client, state)),
);
method('RASCliSession::GetAvailableCategoryListL(RArray<TUid>&) const', ({ server }, list) =>
  replaceValuesL(RArray.ofRecords(list), uint32, [...new Set(server.all().map(({ category }) => category))]),
);
method(
  'RASCliSession::GetAlarmCountForCategory(TUid) const',
  (client, category) => inCategory(client, category).length,
);
method('RASCliSession::AlarmCountByState(TAlarmState) const', (client, state) => inState(client, state).length);
method(
  'RASCliSession::NumberOfAlarmsActiveInQueue() const',
  ({ server }) => server.all().filter(({ isEnabled }) => isEnabled).length,
);
method('RASCliSession::GetNextDueAlarmId(int&) const', ({ server }, id) => {
  id.value = server.pending()[0]?.id ?? 0;
  return id.value === 0 ? KErrNotFound : KErrNone;
});

method('RASCliSession::SetAlarmStatusByCategory(TUid, TAlarmStatus) const', (client, category, status) =>
  changeAll(client, inCategory(client, category), (alarm) =>
    client.server.setEnabled(alarm, status === EAlarmStatusEnabled),
  ),
);
method('RASCliSession::AlarmDeleteAllByCategory(TUid, int) const', (client, category, onlyOrphans) =>
  deleteAll(
    client,
    inCategory(client, category).filter(({ traits }) => !onlyOrphans || !(traits & AlarmTrait.endsWithSession)),
  ),
);
method('RASCliSession::AlarmDeleteByCategory(TUid, int) const', (client, category, phases) =>
  deleteAll(
    client,
    inCategory(client, category).filter((alarm) => phases === 0 || phases & phaseOf(alarm)),
  ),
);
