// CLogClient: a connection to the event log. One request at a time, plus one that waits for any change.
import { declareExports, type Guest, GuestObject, HostState, type RequestStatus } from '../../abi/index.js';
import type { Timer } from '../../kernel/clock.js';
import { KErrCancel, KErrNone } from '../../kernel/errors.js';
import { Panic } from '../../kernel/failures.js';
import type { Request } from '../../kernel/request.js';
import type { EventLog, LogChange } from '../../services/log/event-log.js';
import { eventLogOf } from '../../services/log/instance.js';
import { EventQueue, whileAlive } from '../cntmodel/event-queue.js';
import { getPhrase, LogBase } from '../logwrap/log-active.js';
import { GuestLogEvent } from '../logwrap/log-event.js';
import { described, mayAdminister, mayRead, mayWrite, permittedIf } from './access.js';
import { GuestEventType, TLogConfig } from './event-type.js';

const KLogClientChangeEventLogCleared = 0x101f8c4f;
const ELogAlreadyActive = 0;

class ChangeObserver extends GuestObject.extend('MLogClientChangeObserver') {}

interface ClientState {
  readonly stopListening: () => void;
  /** Whether the log has changed since the client last heard so. */
  hasChanged: boolean;
  /** The timer is there until the client's delay has passed. */
  waiting?: { readonly request: Request; timer?: Timer };
  clearings?: EventQueue<void>;
}

const stateOf = new HostState<ClientState>('CLogClient');

export class LogClient extends LogBase.extend('CLogClient') {
  static newL(guest: Guest, priority: number): LogClient {
    const client = guest.createL(LogClient);
    const log = eventLogOf(guest.kernel);
    const hear = ({ kind }: LogChange): void => {
      state.hasChanged = true;
      reportChange(state, log);
      if (kind === 'cleared') state.clearings?.post();
    };
    const state: ClientState = stateOf.set(client, {
      hasChanged: false,
      stopListening: whileAlive(guest, log.listen(hear)),
    });
    client.construct(priority);
    return client;
  }

  request(status: RequestStatus, work: (log: EventLog, guest: Guest) => void): void {
    this.start(status, () => work(eventLogOf(this.guest.kernel), this.guest));
  }

  administer(status: RequestStatus, work: (log: EventLog) => void): void {
    this.request(status, (log, guest) => {
      permittedIf(mayAdminister(guest));
      work(log);
    });
  }
}

export function alreadyActivePanic(what: string): Panic {
  return new Panic('LogCli', ELogAlreadyActive, `${what} while an earlier request was outstanding`);
}

function reportChange(state: ClientState, log: EventLog): void {
  if (!state.hasChanged || !state.waiting || state.waiting.timer) return;
  state.hasChanged = false;
  log.deliveries.push({ event: 'log changed', number: '' });
  endWait(state, KErrNone);
}

function endWait(state: ClientState, code: number): void {
  state.waiting?.timer?.cancel();
  state.waiting?.request.complete(code);
  state.waiting = undefined;
}

const { method, func, declarations } = declareExports({
  CLogClient: LogClient,
  CLogEvent: GuestLogEvent,
  CLogEventType: GuestEventType,
  MLogClientChangeObserver: ChangeObserver,
  TLogConfig,
});
export const logClientExports = declarations;

func('CLogClient::NewL(RFs&, int)', (_files, priority, guest) => LogClient.newL(guest, priority));
method('CLogClient::DoRunL()', (client) => client.doWork());
method('CLogClient::DoCancel()', (client) => client.complete(KErrCancel));
method('CLogClient::GetString(TDes16&, int) const', (_client, text, id) => getPhrase(text, id));

method('CLogClient::~CLogClient()', function* (client) {
  const state = stateOf.of(client);
  yield* client.cancel();
  state.stopListening();
  endWait(state, KErrCancel);
  if (state.clearings) yield* state.clearings.close();
});

method('CLogClient::AddEvent(CLogEvent&, TRequestStatus&)', (client, event, status) => {
  const draft = event.read();
  client.request(status, (log, guest) => {
    permittedIf(mayWrite(guest, draft.type));
    event.writeL(described(guest, log.add(draft)));
  });
});

method('CLogClient::GetEvent(CLogEvent&, TRequestStatus&)', (client, event, status) => {
  const { id } = event;
  client.request(status, (log, guest) => {
    permittedIf(mayRead(guest, log.event(id).type));
    event.writeL(described(guest, log.event(id)));
  });
});

method('CLogClient::ChangeEvent(CLogEvent const&, TRequestStatus&)', (client, event, status) => {
  const changed = event.read();
  client.request(status, (log, guest) => {
    permittedIf(mayWrite(guest, log.event(changed.id).type));
    log.change(changed);
  });
});

method('CLogClient::DeleteEvent(long, TRequestStatus&)', (client, id, status) =>
  client.request(status, (log, guest) => {
    permittedIf(mayWrite(guest, log.event(id).type));
    log.delete(id);
  }),
);

method('CLogClient::AddEventType(CLogEventType const&, TRequestStatus&)', (client, type, status) => {
  const [uid, entry] = [type.uid, type.read()];
  client.administer(status, (log) => log.addType(uid, entry));
});

method('CLogClient::ChangeEventType(CLogEventType const&, TRequestStatus&)', (client, type, status) => {
  const [uid, entry] = [type.uid, type.read()];
  client.administer(status, (log) => log.changeType(uid, entry));
});

method('CLogClient::GetEventType(CLogEventType&, TRequestStatus&)', (client, type, status) =>
  client.request(status, (log) => type.write(log.type(type.uid))),
);

method('CLogClient::DeleteEventType(TUid, TRequestStatus&)', (client, uid, status) =>
  client.administer(status, (log) => log.deleteType(uid)),
);

method('CLogClient::GetConfig(TLogConfig&, TRequestStatus&)', (client, config, status) =>
  client.request(status, (log) => void (config.value = log.config)),
);

method('CLogClient::ChangeConfig(TLogConfig const&, TRequestStatus&)', (client, config, status) =>
  client.administer(status, (log) => log.configure(config)),
);

method('CLogClient::ClearLog(TTime const&, TRequestStatus&)', (client, time, status) =>
  client.administer(status, (log) => log.clearBefore(time)),
);

method('CLogClient::ClearLog(int, TRequestStatus&)', (client, list, status) =>
  client.administer(status, (log) => log.editRecent((recent) => recent.trim(list, 0))),
);

// A change is reported no sooner than the delay after the request, so that a burst of them comes as one.
method(
  'CLogClient::NotifyChange(TTimeIntervalMicroSeconds32, TRequestStatus&)',
  (client, delay, status, { kernel }) => {
    const state = stateOf.of(client);
    if (state.waiting) throw alreadyActivePanic('NotifyChange');
    const waiting: ClientState['waiting'] = (state.waiting = { request: status.begin() });
    waiting.timer = kernel.clock.after(Math.max(0, delay), () => {
      waiting.timer = undefined;
      reportChange(state, eventLogOf(kernel));
    });
  },
);

method('CLogClient::NotifyChangeCancel()', (client) => endWait(stateOf.of(client), KErrCancel));

method('CLogClient::SetGlobalChangeObserverL(MLogClientChangeObserver*)', function* (client, observer, guest) {
  const state = stateOf.of(client);
  if (state.clearings) yield* state.clearings.close();
  state.clearings = undefined;
  if (!observer) return;
  state.clearings = new EventQueue(guest, function* () {
    eventLogOf(guest.kernel).deliveries.push({ event: 'log cleared', number: '' });
    yield* observer.callVirtual('HandleLogClientChangeEventL', KLogClientChangeEventLogCleared, 0, 0, 0);
  });
});
