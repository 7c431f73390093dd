// RAlarmServer: connecting, hearing of changes, and the sound settings.
import { declareExports, Handle, int32, valueStruct, type ValueOf } from '../../abi/index.js';
import { NULL_TIME } from '../../formats/symbian-time.js';
import { minutes } from '../../formats/time-zone.js';
import { KErrArgument, KErrCancel, KErrNone } from '../../kernel/errors.js';
import { KernelObject } from '../../kernel/handles.js';
import type { Kernel } from '../../kernel/kernel.js';
import { lazyState } from '../../kernel/lazy-state.js';
import type { Request } from '../../kernel/request.js';
import { type Alarm, AlarmEvent, AlarmTrait } from '../../services/alarms/alarm.js';
import { type AlarmServer, alarmServerOf } from '../../services/alarms/alarm-server.js';
import { utcOffset } from '../../services/settings.js';
import { showAlarmAlerts } from '../../ui/alarm-alert.js';
import { FixedArray } from '../euser/collections/array-views.js';

const SoundState = { on: 0, off: 1, quiet: 2 } as const;
const TAlmSoundPlay = valueStruct({ offsetMinutes: int32, seconds: int32 });

/** They are only kept for apps to read back: an alarm's sound is recorded once. */
const soundPlaysOf = lazyState((_kernel: Kernel): { all: ValueOf<typeof TAlmSoundPlay>[] } => ({
  all: [{ offsetMinutes: 0, seconds: 60 }],
}));

export class OldAlarmSession extends KernelObject {
  readonly kind = 'alarm server session';
  /** A session has one alarm of its own at most. */
  own?: { readonly alarm: Alarm; readonly request: Request };
  change?: Request;

  constructor(readonly server: AlarmServer) {
    super();
    server.listeners.add(this.hear);
  }

  /** Its alarm, until that goes off or is orphaned. */
  get alarm(): Alarm | undefined {
    return this.own && this.own.alarm.traits & AlarmTrait.endsWithSession
      ? this.server.find(this.own.alarm.id)
      : undefined;
  }

  cancelAlarm(): void {
    this.server.delete(this.alarm?.id);
  }

  protected override destroy(): void {
    this.server.listeners.delete(this.hear);
    this.cancelAlarm();
  }

  private readonly hear = (): void => this.change?.complete(KErrNone);
}

export class OldAlarmClient extends Handle.extend('RAlarmServer') {
  get session(): OldAlarmSession {
    return this.object(OldAlarmSession);
  }

  get server(): AlarmServer {
    return this.session.server;
  }

  get isQuiet(): boolean {
    return this.server.silentUntil > this.guest.kernel.clock.now;
  }

  connect(): void {
    const { kernel } = this.guest;
    showAlarmAlerts(kernel);
    this.open(new OldAlarmSession(alarmServerOf(kernel)));
  }
}

function beQuietUntil({ server }: OldAlarmClient, silentUntil: bigint): void {
  Object.assign(server, { silentUntil }).changed(AlarmEvent.silence);
}

const { method, declarations } = declareExports({
  RAlarmServer: OldAlarmClient,
  'CArrayFix<TAlmSoundPlay>': FixedArray,
});
export const sessionExports = declarations;

method('RAlarmServer::Connect()', (client) => {
  client.connect();
  return KErrNone;
});
method('RAlarmServer::Version() const -> TVersion', () => ({ major: 1, minor: 1, build: 80 }));

method(
  'RAlarmServer::NotifyOnChange(TRequestStatus&)',
  ({ session }, status) => void (session.change = status.begin()),
);
method('RAlarmServer::NotifyOnChangeCancel()', ({ session }) => session.change?.complete(KErrCancel));

method('RAlarmServer::SetAlarmSoundOn(int)', ({ server }, isOn) =>
  Object.assign(server, { isSoundOn: isOn !== 0, silentUntil: 0n }).changed(AlarmEvent.soundSetting),
);
method('RAlarmServer::AlarmSoundState() const', ({ server, isQuiet }) =>
  isQuiet ? SoundState.quiet : server.isSoundOn ? SoundState.on : SoundState.off,
);
method('RAlarmServer::QuietPeriodSet(TTimeIntervalMinutes)', (client, length, { kernel }) => {
  if (length < 0) return KErrArgument;
  beQuietUntil(client, kernel.clock.now + minutes(length));
  return KErrNone;
});
method('RAlarmServer::QuietPeriodCancel()', (client) => beQuietUntil(client, 0n));
method('RAlarmServer::QuietPeriodUntil() const -> TTime', ({ server, isQuiet }, { kernel }) =>
  isQuiet ? server.silentUntil + utcOffset(kernel) : NULL_TIME,
);

method('RAlarmServer::SetAlarmPlayIntervals(CArrayFix<TAlmSoundPlay> const&)', (_client, array, guest) => {
  const all = Array.from({ length: array.count }, (_, index) => guest.read(TAlmSoundPlay, array.at(index)));
  if (!all.some(({ offsetMinutes }) => offsetMinutes === 0)) return KErrArgument;
  soundPlaysOf(guest.kernel).all = all.sort((one, other) => one.offsetMinutes - other.offsetMinutes);
  return KErrNone;
});
method('RAlarmServer::GetAlarmPlayIntervalsL(CArrayFix<TAlmSoundPlay>&)', function* (_client, array, guest) {
  array.reset();
  for (const play of soundPlaysOf(guest.kernel).all)
    guest.write(TAlmSoundPlay, yield* array.expandL(array.count), play);
  return KErrNone;
});
