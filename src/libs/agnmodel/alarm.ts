// CAgnAlarm: it queues the alarms that an app has set, which go with it unless it has orphaned them.
import { CBase, declareExports, Des16, GuestObject, HostState, pointerTo } from '../../abi/index.js';
import { KErrCancel, KErrNone } from '../../kernel/errors.js';
import type { Request } from '../../kernel/request.js';
import type { Calendar } from '../../services/calendar/calendar.js';
import { whileAlive } from '../cntmodel/event-queue.js';
import { spanOf } from '../cntmodel/field-storage.js';
import { destroy } from '../cntmodel/ownership.js';
import { OldAlarmClient } from '../ealwl/session.js';
import { alarmQueuers, Model } from './model.js';
import { replacedTextL } from './objects.js';
import { agendaPanic, present } from './panics.js';

interface State {
  readonly hasObserver: boolean;
  /** The entries whose alarms it has queued and not orphaned. */
  readonly queued: Map<Calendar, Set<number>>;
  readonly withdraw: () => void;
  termination?: Request;
}

const states = new HostState<State>('CAgnAlarm');

class AgendaAlarm extends CBase.extend('CAgnAlarm', {
  // No inline function looks behind these two pointers.
  model: ['iAlarm', pointerTo(() => Model)],
  title: ['iNotifier', pointerTo(() => Des16)],
  client: ['iAlarmServer', OldAlarmClient],
}) {
  /** Each would be queued as the one before it went off, so they may as well all be queued now. */
  queueAll(): void {
    const { calendar } = present(this.model, "the alarm's model").agenda;
    const { queued } = states.of(this);
    calendar.alarmTitle = this.title?.text ?? '';
    queued.set(calendar, new Set([...(queued.get(calendar) ?? []), ...calendar.withheldAlarms]));
    for (const id of calendar.withheldAlarms) calendar.withholdAlarm(id, false);
  }
}

function connect({ client }: AgendaAlarm): number {
  if (client.handle === 0) client.connect();
  return KErrNone;
}

const { method, func, declarations } = declareExports({
  CAgnAlarm: AgendaAlarm,
  CAgnModel: Model,
  MAgnAlarmServerTerminationCallBack: GuestObject,
});
export const alarmExports = declarations;

func('CAgnAlarm::NewL(CAgnModel*, MAgnAlarmServerTerminationCallBack*)', (model, observer, guest) => {
  const alarm = Object.assign(guest.createL(AgendaAlarm), { model });
  const queued: State['queued'] = new Map();
  const withdraw = whileAlive(guest, () => {
    for (const [calendar, ids] of queued) for (const id of ids) if (calendar.find(id)) calendar.withholdAlarm(id, true);
  });
  states.set(alarm, { hasObserver: observer !== null, queued, withdraw });
  alarmQueuers.set(alarm, () => alarm.queueAll());
  connect(alarm);
  return alarm;
});

method('CAgnAlarm::~CAgnAlarm()', (alarm) => {
  const { withdraw, termination } = states.of(alarm);
  withdraw();
  termination?.complete(KErrCancel);
  alarm.client.close();
  destroy(alarm.title);
});

method('CAgnAlarm::Connect()', connect);
method('CAgnAlarm::RestartL()', (alarm) => {
  connect(alarm);
  alarm.queueAll();
});
method('CAgnAlarm::SetModel(CAgnModel*)', (alarm, model) => void (alarm.model = model));
method('CAgnAlarm::FindAndQueueNextAlarmL()', (alarm) => alarm.queueAll());
method('CAgnAlarm::FindAndQueueNextFewAlarmsL(int, int)', (alarm) => alarm.queueAll());
method('CAgnAlarm::OrphanAlarm()', (alarm) => states.of(alarm).queued.clear());
method('CAgnAlarm::DefaultTitle() const -> TPtrC16', ({ title }) => spanOf(title));
method(
  'CAgnAlarm::SetDefaultTitleL(TDesC16 const&)',
  (alarm, { text }) => void (alarm.title = replacedTextL(alarm, alarm.title, text)),
);

// The alarm server never ends, so only cancelling completes this.
method('CAgnAlarm::RequestServerTerminationNotification(TRequestStatus&)', (alarm, status) => {
  const state = states.of(alarm);
  if (state.hasObserver) throw agendaPanic('requestWithCallBack', 'the CAgnAlarm already has an observer');
  if (state.termination?.isPending) throw agendaPanic('alreadyRequested', 'the request is already outstanding');
  state.termination = status.begin();
});
method('CAgnAlarm::CancelServerTerminationNotification()', (alarm) =>
  states.of(alarm).termination?.complete(KErrCancel),
);
