// CLogView and CLogViewEvent: a cursor over the events that pass some filters.
import {
  bool32,
  declareExports,
  type Guest,
  GuestObject,
  HostState,
  pointerTo,
  type RequestStatus,
} from '../../abi/index.js';
import { KErrCancel } from '../../kernel/errors.js';
import type { EventLog } from '../../services/log/event-log.js';
import { eventLogOf } from '../../services/log/instance.js';
import { EventFlag, type LogEvent } from '../../services/log/log-event.js';
import { everyField, everyFilter } from '../../services/log/log-filter.js';
import { EventQueue } from '../cntmodel/event-queue.js';
import { LogActive } from '../logwrap/log-active.js';
import { GuestLogEvent } from '../logwrap/log-event.js';
import { described, mayRead, mayWrite, permittedIf } from './access.js';
import { alreadyActivePanic } from './log-client.js';
import { FilterList, GuestLogFilter } from './log-filter.js';
import { ViewCursor } from './view-cursor.js';

const CYCLES_PER_EVENT = 200;

export class ViewObserver extends GuestObject.extend('MLogViewChangeObserver') {}

interface ViewState {
  readonly cursor: ViewCursor;
  changes?: EventQueue<void>;
}

const stateOf = new HostState<ViewState>('CLogView');

export class LogView extends LogActive.extend('CLogView', {
  event: ['iEvent', pointerTo(() => GuestLogEvent)],
  isValid: ['iValid', bool32],
}) {
  get log(): EventLog {
    return eventLogOf(this.guest.kernel);
  }

  get cursor(): ViewCursor {
    return stateOf.of(this).cursor;
  }

  constructL(priority: number, observer?: ViewObserver): this {
    const { guest } = this;
    const state: ViewState = stateOf.set(guest.cleanup.push(this), { cursor: new ViewCursor(this.log) });
    this.construct(priority);
    this.event = GuestLogEvent.newL(guest);
    if (observer) state.changes = observeL(this, observer);
    guest.cleanup.pop();
    return this;
  }

  /** Whether there is anything to show, and so whether the request was issued. */
  show(select: () => LogEvent[], status: RequestStatus): boolean {
    this.cursor.show(() => select().filter(({ type }) => mayRead(this.guest, type)));
    this.guest.charge(this.cursor.events.length * CYCLES_PER_EVENT);
    return (this.isValid = this.navigate('first', status));
  }

  navigate(where: Parameters<ViewCursor['move']>[0], status: RequestStatus): boolean {
    if (this.isActive) throw alreadyActivePanic('a log view was moved');
    const event = this.cursor.move(where);
    if (event === undefined) return false;
    this.isValid = true;
    this.start(status, () => this.moved(event));
    return true;
  }

  protected moved(event: LogEvent): void {
    this.event?.writeL(described(this.guest, event));
  }
}

class EventView extends LogView.extend('CLogViewEvent') {}

function observeL(view: LogView, observer: ViewObserver): EventQueue<void> {
  const { guest, log, cursor } = view;
  const queue: EventQueue<void> = new EventQueue(guest, function* () {
    const changes = cursor.takeChanges();
    for (const [number, { kind, event, index }] of changes.entries()) {
      if (queue.isClosed) return;
      log.deliveries.push({ event: `event ${kind.toLowerCase()}`, number: event.number });
      yield* observer.callVirtual(`HandleLogViewChangeEvent${kind}L`, event.id, index, number, changes.length);
    }
  });
  return queue.fedUntilClosed(log.listen(() => queue.isEmpty && queue.post()));
}

function showEvents(view: LogView, test: (event: LogEvent) => boolean, status: RequestStatus): boolean {
  return view.show(() => view.log.all().filter(test), status);
}

const { method, func, declarations } = declareExports({
  CLogView: LogView,
  CLogViewEvent: EventView,
  CLogFilter: GuestLogFilter,
  CLogFilterList: FilterList,
  MLogViewChangeObserver: ViewObserver,
});
export const logViewExports = declarations;

method('CLogView::FirstL(TRequestStatus&)', (view, status) => view.navigate('first', status));
method('CLogView::LastL(TRequestStatus&)', (view, status) => view.navigate('last', status));
method('CLogView::NextL(TRequestStatus&)', (view, status) => view.navigate('next', status));
method('CLogView::PreviousL(TRequestStatus&)', (view, status) => view.navigate('previous', status));
method('CLogView::CountL()', (view) => view.cursor.events.length);
method('CLogView::DoRunL()', (view) => view.doWork());
method('CLogView::DoCancel()', (view) => view.complete(KErrCancel));

method('CLogView::SetFlagsL(unsigned char)', ({ cursor, log }, flags, guest: Guest) => {
  const { events } = cursor;
  permittedIf(events.every(({ type }) => mayWrite(guest, type)));
  for (const event of events) log.change({ ...event, flags: flags & EventFlag.all });
});

method('CLogView::~CLogView()', function* (view, guest) {
  const { changes } = stateOf.of(view);
  yield* view.cancel();
  if (changes) yield* changes.close();
  yield* guest.delete(view.event);
});

func('CLogViewEvent::NewL(CLogClient&, int)', (_client, priority, guest) =>
  guest.createL(EventView).constructL(priority),
);

func('CLogViewEvent::NewL(CLogClient&, MLogViewChangeObserver&, int)', (_client, observer, priority, guest) =>
  guest.createL(EventView).constructL(priority, observer),
);

method('CLogViewEvent::~CLogViewEvent()', (view) => view.cancel());

method('CLogViewEvent::SetFilterL(CLogFilter const&, TRequestStatus&)', (view, filter, status) =>
  showEvents(view, everyField([filter.read()]), status),
);

method('CLogViewEvent::SetFilterL(CLogFilterList const&, TRequestStatus&)', (view, filters, status) =>
  showEvents(view, everyField(filters.read()), status),
);

method(
  'CLogViewEvent::SetFilterParseFilterByFilterL(CLogFilterList const&, TRequestStatus&)',
  (view, filters, status) => showEvents(view, everyFilter(filters.read()), status),
);
