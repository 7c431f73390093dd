// Telling a session of the changes that others make to its calendar.
import {
  declareExports,
  GuestObject,
  HostState,
  int32,
  type Task,
  trap,
  uint32,
  valueStruct,
} from '../../abi/index.js';
import { anchorOf, type CalendarEntry } from '../../formats/vcalendar/entry.js';
import type { Calendar, CalendarChange } from '../../services/calendar/calendar.js';
import { Include, instancesIn } from '../../services/calendar/searching.js';
import { EventQueue } from '../cntmodel/event-queue.js';
import { RArray } from '../euser/collections/r-array-views.js';
import { Session, SessionState } from './session.js';
import { calTime, spanOf, TIME_TYPES } from './time.js';

const [EChangeAdd, EChangeDelete, EChangeModify, EChangeUndefined] = [0, 1, 2, 3];
const [EChangeEntryTodo, EChangeEntryEvent, EChangeEntryAll] = [0, 1, 2];
const TCalChangeEntry = valueStruct({ id: uint32, change: int32, kind: int32 });
const UNDEFINED_CHANGE = { id: 0, change: EChangeUndefined, kind: EChangeEntryAll };

type Notice = typeof UNDEFINED_CHANGE;

interface Interest {
  readonly kind: number;
  readonly includesUndated: boolean;
  readonly from: bigint;
  readonly to: bigint;
}

class Observer extends GuestObject.extend('MCalChangeCallBack') {}
class Observer2 extends GuestObject.extend('MCalChangeCallBack2') {}
class Filter extends GuestObject.extend('CCalChangeNotificationFilter') {}

const interests = new HostState<Interest>('CCalChangeNotificationFilter');

const kindOf = ({ type }: CalendarEntry): number => (type === 'to-do' ? EChangeEntryTodo : EChangeEntryEvent);

function isOfInterest(entry: CalendarEntry | undefined, interest: Interest, { surroundings }: Calendar): boolean {
  if (!entry || (interest.kind !== EChangeEntryAll && interest.kind !== kindOf(entry))) return false;
  if (anchorOf(entry) === undefined) return interest.includesUndated;
  return !instancesIn(entry, { ...interest, filter: Include.all }, surroundings).next().done;
}

/** It cannot leave, so without memory or an open file the observer hears nothing. */
function* start(...values: Parameters<typeof startL>): Task {
  yield* trap(values[0].guest, () => startL(...values));
}

function* startL(
  { value: session, guest }: Session,
  interest: Interest,
  tell: (notice: Notice) => Task<unknown>,
): Task {
  const calendar = session.openedL();
  yield* stop(session);
  const queue = new EventQueue<Notice>(guest, function* (notice) {
    yield* tell(notice);
  });
  const tellOfSomething = (): void => queue.post(UNDEFINED_CHANGE);
  const listener = ({ id, before, after, author }: CalendarChange): void => {
    if (author === session || ![before, after].some((entry) => isOfInterest(entry, interest, calendar))) return;
    if (author instanceof SessionState && author.heldBack) return void author.heldBack.add(tellOfSomething);
    const change = !before ? EChangeAdd : after ? EChangeModify : EChangeDelete;
    queue.post({ id, change, kind: kindOf((after ?? before)!) });
  };
  calendar.listeners.add(listener);
  queue.fedUntilClosed(() => calendar.listeners.delete(listener));
  session.stopNotifying = () => queue.close();
}

function* stop(session: SessionState): Task {
  const { stopNotifying } = session;
  session.stopNotifying = undefined;
  if (stopNotifying) yield* stopNotifying();
}

const { method, func, declarations } = declareExports({
  ...TIME_TYPES,
  CCalSession: Session,
  MCalChangeCallBack: Observer,
  MCalChangeCallBack2: Observer2,
  CCalChangeNotificationFilter: Filter,
});
export const notificationExports = declarations;

func(
  'CCalChangeNotificationFilter::NewL(MCalChangeCallBack2::TChangeEntryType, int, CalCommon::TCalTimeRange const&)',
  (kind, undated, range, guest) => {
    const filter = guest.createL(Filter);
    interests.set(filter, { kind, includesUndated: undated !== 0, ...spanOf(range, guest) });
    return filter;
  },
);
method('CCalChangeNotificationFilter::~CCalChangeNotificationFilter()', () => {});

method(
  'CCalSession::StartChangeNotification(MCalChangeCallBack*, MCalChangeCallBack::TChangeEntryType, int, TTime, TTime)',
  (session, observer, kind, undated, from, to, guest) => {
    const span = spanOf({ start: calTime(from, true), end: calTime(to, true) }, guest);
    if (!observer) return stop(session.value);
    return start(session, { kind, includesUndated: undated !== 0, ...span }, (notice) =>
      observer.callVirtual('CalChangeNotification', notice.kind),
    );
  },
);
method(
  'CCalSession::StartChangeNotification(MCalChangeCallBack2&, CCalChangeNotificationFilter const&)',
  (session, observer, filter, guest) =>
    start(session, interests.of(filter), (notice) => {
      const list = RArray.ofRecords(new GuestObject(guest, guest.stackAlloc(guest.layouts.of('RArrayBase').size)));
      Object.assign(list.fields, { entrySize: TCalChangeEntry.size });
      list.construct(1, guest.temporary(TCalChangeEntry, notice).address, 1);
      return observer.callVirtual('CalChangeNotification', list.fields);
    }),
);
method('CCalSession::StopChangeNotification()', ({ value }) => stop(value));
method('CCalSession::DisableChangeBroadcast()', ({ value }) => void (value.heldBack ??= new Set()));
method('CCalSession::EnableChangeBroadcast()', ({ value: session }) => {
  for (const tell of session.heldBack ?? []) tell();
  session.heldBack = undefined;
});
