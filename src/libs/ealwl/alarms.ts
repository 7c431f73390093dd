// RAlarmServer: the eight clock alarms, a session's own alarm, orphans, and what can be asked about each.
import {
  declareExports,
  type Descriptor,
  int32,
  textBuffer,
  TTime,
  type ValueOf,
  valueStruct,
} from '../../abi/index.js';
import { MICROSECONDS_PER_MINUTE, type SymbianTime } from '../../formats/symbian-time.js';
import { minutes } from '../../formats/time-zone.js';
import { KErrArgument, KErrCancel, KErrNone, KErrNotFound } from '../../kernel/errors.js';
import { Panic } from '../../kernel/failures.js';
import { lazyState } from '../../kernel/lazy-state.js';
import {
  type Alarm,
  AlarmCategory,
  AlarmEvent,
  AlarmRepeat,
  AlarmState,
  AlarmTrait,
  LONGEST_MESSAGE,
} from '../../services/alarms/alarm.js';
import type { AlarmServer } from '../../services/alarms/alarm-server.js';
import { utcOffset } from '../../services/settings.js';
import { FixedArray } from '../euser/collections/array-views.js';
import { OldAlarmClient } from './session.js';

const CLOCK_ALARMS = 8;
const LONGEST_SOUND = 32;
const MOST_REVIEWED = 8;
const KNullAlarmID = -1;
const ESessionTypeDay = 0;
const AlarmType = { day: 0, clock: 1, timed: 2, orphan: 3, snoozed: 4 } as const;
const SetState = { notSet: 0, set: 1, disabled: 2 } as const;
const Info = { byId: 0, clock: 1, next: 2, session: 3 } as const;
/** In the order of `TAlarmClockRepeat`. */
const REPEATS: readonly number[] = [
  AlarmRepeat.once,
  AlarmRepeat.within24Hours,
  AlarmRepeat.daily,
  AlarmRepeat.weekly,
  AlarmRepeat.workdays,
];
const TEXTS = 'TTime const&, TBuf<128> const&, TBuf<32> const&';

const TAlarmInfo = valueStruct({
  id: int32,
  eventTime: TTime,
  alarmTime: TTime,
  type: int32,
  message: textBuffer(LONGEST_MESSAGE),
  sound: textBuffer(LONGEST_SOUND),
  repeat: int32,
});

/** The full name of the thread that set it. */
const ownerOf = lazyState((_alarm: Alarm) => ({ name: '' }));

/** A clock alarm's id is its number among the eight, and the other ids come after those. */
function idOf({ id, category, clientNumbers: [slot] }: Alarm): number {
  return category === AlarmCategory.clock ? slot : CLOCK_ALARMS + id;
}

function withId(server: AlarmServer, id: number): Alarm | undefined {
  return server.all().find((alarm) => idOf(alarm) === id);
}

function typeOf({ state, category, traits, isForWholeDay }: Alarm): number {
  if (state === AlarmState.snoozed) return AlarmType.snoozed;
  if (category === AlarmCategory.clock) return AlarmType.clock;
  if (!(traits & AlarmTrait.endsWithSession)) return AlarmType.orphan;
  return isForWholeDay ? AlarmType.day : AlarmType.timed;
}

/** By `TCountCategory`, whose first four are `TArrayCategory`. */
function inCategory(server: AlarmServer, category: number): Alarm[] {
  const inState = (wanted: number): Alarm[] => server.all().filter(({ state }) => state === wanted);
  const orphans = server.pending().filter((alarm) => typeOf(alarm) >= AlarmType.orphan);
  const reviewed = inState(AlarmState.stopped).reverse().slice(0, MOST_REVIEWED);
  return (
    [server.pending(), reviewed, orphans, inState(AlarmState.snoozed), inState(AlarmState.ringing)][category] ?? []
  );
}

/** Alarms are set to the minute, and keep to the phone's clock. `eventTime` is when what it announces happens. */
function add(
  client: OldAlarmClient,
  time: SymbianTime,
  [message, sound]: Descriptor[],
  details: Partial<Alarm>,
  eventTime = time,
  slot = 0,
): Alarm {
  const { kernel, thread } = client.guest;
  const shown = time - (time % MICROSECONDS_PER_MINUTE);
  const clientNumbers = [slot, Number((eventTime - shown) / MICROSECONDS_PER_MINUTE)] as const;
  const alarm = client.server.add({
    due: shown - utcOffset(kernel),
    message: message.text,
    sound: sound.text,
    traits: 0,
    clientNumbers,
    ...details,
  });
  ownerOf(alarm).name = thread.fullName;
  return alarm;
}

/** An alarm that is set again takes the place of its orphan. */
function addForEvent(
  client: OldAlarmClient,
  time: SymbianTime,
  texts: Descriptor[],
  eventTime: SymbianTime,
  type: number,
  details: Partial<Alarm>,
): Alarm {
  const { server } = client;
  const added = add(client, time, texts, { ...details, isForWholeDay: type === ESessionTypeDay }, eventTime);
  for (const other of server.pending()) {
    const isTwin = other !== added && other.due === added.due && other.message === added.message;
    if (isTwin && typeOf(other) === AlarmType.orphan && other.category === added.category) server.delete(other.id);
  }
  return added;
}

function orphan(server: AlarmServer, alarm: Alarm): void {
  alarm.traits &= ~AlarmTrait.endsWithSession;
  server.changed(AlarmEvent.traits, alarm);
}

function chosen({ server, session }: OldAlarmClient, category: number, id: number): Alarm | undefined {
  if (category === Info.next) return server.pending()[0];
  if (category === Info.session) return session.alarm;
  if (category !== Info.clock) return withId(server, id);
  const clocks = server.all().filter((alarm) => idOf(alarm) < CLOCK_ALARMS);
  return clocks.find((alarm) => id === KNullAlarmID || idOf(alarm) === id);
}

function infoOf(alarm: Alarm, offset: bigint): ValueOf<typeof TAlarmInfo> {
  const { due, originallyDue, state, clientNumbers, message, sound, repeat } = alarm;
  return {
    id: idOf(alarm),
    alarmTime: due + offset,
    eventTime: (state === AlarmState.snoozed ? originallyDue : due) + offset + minutes(clientNumbers[1]),
    type: typeOf(alarm),
    message,
    sound: sound.slice(0, LONGEST_SOUND),
    repeat: REPEATS.indexOf(repeat),
  };
}

/** Gives `KErrNotFound` if there is no such alarm. */
function acting(alarm: Alarm | undefined, act: (alarm: Alarm) => unknown): number {
  if (alarm) act(alarm);
  return alarm ? KErrNone : KErrNotFound;
}

const { method, declarations } = declareExports({
  RAlarmServer: OldAlarmClient,
  TAlarmInfo,
  TAlarmType: int32,
  'CArrayFixFlat<int>': FixedArray,
});
export const alarmExports = declarations;

method(
  `RAlarmServer::SetClockAlarm(int, ${TEXTS}, TAlarmClockRepeat)`,
  (client, slot, time, message, sound, repeat) => {
    if (slot < 0 || slot >= CLOCK_ALARMS || !(repeat in REPEATS))
      throw new Panic('AlarmServer', KErrArgument, `there is no clock alarm ${slot} with repeat ${repeat}`);
    client.server.delete(withId(client.server, slot)?.id);
    add(client, time, [message, sound], { category: AlarmCategory.clock, repeat: REPEATS[repeat] }, time, slot);
  },
);

method(
  `RAlarmServer::SetAgendaAlarm(${TEXTS}, TTime const&, RAlarmServer::TSessionType)`,
  (client, time, message, sound, eventTime, type) => {
    addForEvent(client, time, [message, sound], eventTime, type, {});
  },
);

method(
  `RAlarmServer::SetSessionAlarm(TRequestStatus&, ${TEXTS}, TTime const&, RAlarmServer::TSessionType)`,
  (client, status, time, message, sound, eventTime, type) => {
    const { session } = client;
    session.cancelAlarm();
    const request = status.begin();
    const alarm: Alarm = addForEvent(client, time, [message, sound], eventTime, type, {
      traits: AlarmTrait.endsWithSession,
      onDeleted: () => request.complete(KErrCancel),
      onDue() {
        // Its alert stays up whatever the session does next.
        orphan(session.server, alarm);
        request.complete(KErrNone);
      },
    });
    session.own = { alarm, request };
  },
);
method('RAlarmServer::CancelSessionAlarm()', ({ session }) => session.cancelAlarm());
method('RAlarmServer::OrphanSessionAlarm()', ({ server, session }) =>
  acting(session.alarm, (alarm) => {
    orphan(server, alarm);
    session.own!.request.complete(KErrCancel);
  }),
);

method('RAlarmServer::AlarmDelete(int)', ({ server }, id) =>
  acting(withId(server, id), (alarm) => server.delete(alarm.id)),
);
method('RAlarmServer::DeleteAllOrphanAlarms()', ({ server }) => {
  for (const alarm of server.pending()) if (typeOf(alarm) === AlarmType.orphan) server.delete(alarm.id);
  return KErrNone;
});
method('RAlarmServer::AlarmEnable(int, int)', ({ server }, isEnabled, id) => {
  const alarm = withId(server, id);
  return !alarm ? KErrNotFound : server.setEnabled(alarm, isEnabled !== 0) ? KErrNone : KErrArgument;
});

method('RAlarmServer::AlarmState(int) const', ({ server }, id) => {
  const alarm = withId(server, id);
  if (!alarm || alarm.state === AlarmState.stopped) return SetState.notSet;
  return alarm.isEnabled ? SetState.set : SetState.disabled;
});
method('RAlarmServer::AlarmType(TAlarmType&, int) const', ({ server }, type, id) =>
  acting(withId(server, id), (alarm) => (type.value = typeOf(alarm))),
);
method('RAlarmServer::AlarmOwner(TBuf<256>&, int) const', ({ server }, name, id) =>
  acting(withId(server, id), (alarm) => name.setText(ownerOf(alarm).name)),
);
method(
  'RAlarmServer::AlarmInfo(TAlarmInfo&, RAlarmServer::TInfoCategory, int) const',
  (client, info, category, id, { kernel }) =>
    acting(chosen(client, category, id), (alarm) => (info.value = infoOf(alarm, utcOffset(kernel)))),
);
method(
  'RAlarmServer::AlarmCount(RAlarmServer::TCountCategory) const',
  ({ server }, category) => inCategory(server, category).length,
);
method(
  'RAlarmServer::AlarmArrayPopulateL(CArrayFixFlat<int>&, RAlarmServer::TArrayCategory, int) const',
  function* ({ server }, array, category, most) {
    array.reset();
    for (const alarm of inCategory(server, category).slice(0, most)) yield* array.insertWordL(array.count, idOf(alarm));
  },
);
