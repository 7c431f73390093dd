// RASCliSession: connecting, hearing of changes, and the sound settings.
import { declareExports, type Guest, Handle, type Ref } from '../../abi/index.js';
import { minutes } from '../../formats/time-zone.js';
import * as errors from '../../kernel/errors.js';
import { Panic } from '../../kernel/failures.js';
import { KernelObject } from '../../kernel/handles.js';
import type { Request } from '../../kernel/request.js';
import { permits } from '../../kernel/security.js';
import { type Alarm, AlarmEvent, AlarmTrait } from '../../services/alarms/alarm.js';
import { type AlarmServer, alarmServerOf } from '../../services/alarms/alarm-server.js';
import { utcOffset } from '../../services/settings.js';
import { showAlarmAlerts } from '../../ui/alarm-alert.js';

const { KErrArgument, KErrCancel, KErrGeneral, KErrNone, KErrNotFound, KErrPermissionDenied } = errors;
const [SOUND_ON, SOUND_OFF] = [0, 1];
const NOTIFICATION_OUTSTANDING = 2;
const MOST_UNHEARD = 64;

class AlarmSession extends KernelObject {
  readonly kind = 'alarm server session';
  readonly added: Alarm[] = [];
  waiting?: { readonly request: Request; readonly id: Ref<number> };
  /** Changes are kept from the first time that the client asks for one. */
  private unheard?: [event: number, id: number][];

  constructor(readonly server: AlarmServer) {
    super();
    server.listeners.add(this.hear);
  }

  listen(request: Request, id: Ref<number>): void {
    this.waiting = { request, id };
    this.unheard ??= [];
    this.tell();
  }

  protected override destroy(): void {
    this.server.listeners.delete(this.hear);
    for (const { id, traits } of this.added) if (traits & AlarmTrait.endsWithSession) this.server.delete(id);
  }

  private readonly hear = (event: number, id: number): void => {
    if (this.unheard && this.unheard.push([event, id]) > MOST_UNHEARD) this.unheard.shift();
    this.tell();
  };

  private tell(): void {
    const { waiting, unheard } = this;
    if (!waiting?.request.isPending || !unheard?.length) return;
    const [event, id] = unheard.shift()!;
    waiting.id.guest.process.withMemory(() => (waiting.id.value = id));
    waiting.request.complete(event);
  }
}

export class AlarmClient extends Handle {
  get session(): AlarmSession {
    return this.object(AlarmSession);
  }

  get server(): AlarmServer {
    return this.session.server;
  }

  /** An app may read and change its own alarms freely, and those of others with a capability. */
  mayTouch({ owner }: Alarm, use: 'read' | 'change'): boolean {
    const { process } = this.guest;
    const capability = use === 'read' ? 'ReadUserData' : 'WriteUserData';
    return owner === process.identity.secureId || permits(process, capability, `${use} another app's alarm`);
  }

  /** Gives the error code of `act`, or why there is no acting on that alarm. */
  withAlarm(id: number, use: 'read' | 'change', act: (alarm: Alarm) => number | void): number {
    const alarm = this.server.find(id);
    if (!alarm) return KErrNotFound;
    return this.mayTouch(alarm, use) ? (act(alarm) ?? KErrNone) : KErrPermissionDenied;
  }
}

const { method, func, declarations } = declareExports({ RASCliSession: AlarmClient });
export const sessionExports = declarations;

func('AlarmClientUtils::StartAlarmServer()', () => KErrNone);
method('RASCliSession::RASCliSession()', (client) => void (client.handle = 0));
method('RASCliSession::Version() const -> TVersion', () => ({ major: 1, minor: 0, build: 1 }));
method('RASCliSession::Connect()', (client, { kernel }) => {
  showAlarmAlerts(kernel);
  client.open(new AlarmSession(alarmServerOf(kernel)));
  return KErrNone;
});

method('RASCliSession::NotifyChange(TRequestStatus&, int&)', ({ session }, status, id) => {
  if (session.waiting?.request.isPending)
    throw new Panic('AlarmServer', NOTIFICATION_OUTSTANDING, 'NotifyChange is already outstanding');
  session.listen(status.begin(), id);
});
method('RASCliSession::NotifyChangeCancel() const', ({ session }) => session.waiting?.request.complete(KErrCancel));

function changeSound({ server, guest }: AlarmClient, event: number, change: Partial<AlarmServer>): number {
  if (!permits(guest.process, 'WriteDeviceData', 'change how alarms sound')) return KErrPermissionDenied;
  Object.assign(server, change).changed(event);
  return KErrNone;
}

function silenceUntil(client: AlarmClient, silentUntil: bigint): number {
  if (silentUntil < client.guest.kernel.clock.now) return KErrArgument;
  return changeSound(client, AlarmEvent.silence, { silentUntil });
}

const isSilenced = ({ server }: AlarmClient, { kernel }: Guest): boolean => server.silentUntil > kernel.clock.now;

method('RASCliSession::SetAlarmSoundState(TAlarmGlobalSoundState) const', (client, state) =>
  changeSound(client, AlarmEvent.soundSetting, { isSoundOn: state === SOUND_ON }),
);
method('RASCliSession::GetAlarmSoundState(TAlarmGlobalSoundState&) const', ({ server }, state, { memory }) => {
  memory.write32(state.address, server.isSoundOn ? SOUND_ON : SOUND_OFF);
  return KErrNone;
});
method('RASCliSession::SetAlarmSoundsSilentUntil(TTime const&) const', (client, time, { kernel }) =>
  silenceUntil(client, time - utcOffset(kernel)),
);
method('RASCliSession::SetAlarmSoundsSilentFor(TTimeIntervalMinutes) const', (client, length, { kernel }) =>
  silenceUntil(client, kernel.clock.now + minutes(length)),
);
method('RASCliSession::CancelAlarmSilence() const', (client) =>
  changeSound(client, AlarmEvent.silence, { silentUntil: 0n }),
);
method('RASCliSession::AlarmSoundsTemporarilySilenced() const', isSilenced);
method('RASCliSession::GetAlarmSoundsSilentUntil(TTime&) const', (client, time, guest) => {
  if (!isSilenced(client, guest)) return KErrGeneral;
  time.value = client.server.silentUntil + utcOffset(guest.kernel);
  return KErrNone;
});
