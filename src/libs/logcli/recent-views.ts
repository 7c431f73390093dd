// CLogViewRecent and CLogViewDuplicate: the latest call with each party, and the earlier ones behind it.
import { declareExports, int32, int8, type RequestStatus } from '../../abi/index.js';
import type { LogEvent } from '../../services/log/log-event.js';
import { everyField, type LogFilter } from '../../services/log/log-filter.js';
import { mayAdminister, permittedIf } from './access.js';
import { alreadyActivePanic } from './log-client.js';
import { FilterList, GuestLogFilter } from './log-filter.js';
import { LogView, ViewObserver } from './log-view.js';

function showIds(view: LogView, ids: () => number[], filters: LogFilter[], status: RequestStatus): boolean {
  const test = everyField(filters);
  const events = (): LogEvent[] => ids().map((id) => view.log.event(id));
  return view.show(() => events().filter(test), status);
}

class DuplicateView extends LogView.extend('CLogViewDuplicate', { sourceId: ['iSourceId', int32] }) {
  /** The event stays in the log. */
  remove(id: number): void {
    permittedIf(mayAdminister(this.guest));
    if (this.log.recent.duplicatesOf(this.sourceId).includes(id)) this.log.editRecent((recent) => recent.remove(id));
  }
}

class RecentView extends LogView.extend('CLogViewRecent', {
  list: ['iRecentList', int8],
  listOfEvent: ['iCurrentList', int8],
}) {
  showList(list: number, filters: LogFilter[], status: RequestStatus): boolean {
    this.list = this.listOfEvent = list;
    return showIds(this, () => this.log.recent.shown(list), filters, status);
  }

  showDuplicates(view: DuplicateView, filters: LogFilter[], status: RequestStatus): boolean {
    if (this.isActive) throw alreadyActivePanic('DuplicatesL');
    if (!this.isValid || !this.event) return false;
    const id = (view.sourceId = this.event.id);
    return showIds(view, () => this.log.recent.duplicatesOf(id), filters, status);
  }

  /** The event and its duplicates stay in the log. */
  remove(id: number): void {
    permittedIf(mayAdminister(this.guest));
    this.log.editRecent((recent) => recent.removeParty(id));
  }

  protected override moved(event: LogEvent): void {
    super.moved(event);
    this.listOfEvent = this.log.recent.listOf(event.id) ?? this.list;
  }
}

function removeCurrent(view: RecentView | DuplicateView, status: RequestStatus): boolean {
  if (view.event) view.remove(view.event.id);
  return view.navigate('first', status);
}

const { method, func, declarations } = declareExports({
  CLogViewRecent: RecentView,
  CLogViewDuplicate: DuplicateView,
  CLogFilter: GuestLogFilter,
  CLogFilterList: FilterList,
  MLogViewChangeObserver: ViewObserver,
});
export const recentViewExports = declarations;

func('CLogViewRecent::NewL(CLogClient&, int)', (_client, priority, guest) =>
  guest.createL(RecentView).constructL(priority),
);
func('CLogViewRecent::NewL(CLogClient&, MLogViewChangeObserver&, int)', (_client, observer, priority, guest) =>
  guest.createL(RecentView).constructL(priority, observer),
);
method('CLogViewRecent::~CLogViewRecent()', (view) => view.cancel());
method('CLogViewRecent::DoRunL()', (view) => view.doWork());
method('CLogViewRecent::RemoveL(long)', (view, id) => view.remove(id));
method('CLogViewRecent::RemoveL(TRequestStatus&)', removeCurrent);

method('CLogViewRecent::SetRecentListL(signed char, TRequestStatus&)', (view, list, status) =>
  view.showList(list, [], status),
);
method(
  'CLogViewRecent::SetRecentListL(signed char, CLogFilter const&, TRequestStatus&)',
  (view, list, filter, status) => view.showList(list, [filter.read()], status),
);
method(
  'CLogViewRecent::SetRecentListL(signed char, CLogFilterList const&, TRequestStatus&)',
  (view, list, filters, status) => view.showList(list, filters.read(), status),
);

method('CLogViewRecent::DuplicatesL(CLogViewDuplicate&, TRequestStatus&)', (view, duplicates, status) =>
  view.showDuplicates(duplicates, [], status),
);
method(
  'CLogViewRecent::DuplicatesL(CLogViewDuplicate&, CLogFilter const&, TRequestStatus&)',
  (view, duplicates, filter, status) => view.showDuplicates(duplicates, [filter.read()], status),
);
method(
  'CLogViewRecent::DuplicatesL(CLogViewDuplicate&, CLogFilterList const&, TRequestStatus&)',
  (view, duplicates, filters, status) => view.showDuplicates(duplicates, filters.read(), status),
);

method('CLogViewRecent::ClearDuplicatesL()', ({ log, list }, guest) => {
  permittedIf(mayAdminister(guest));
  log.editRecent((recent) => {
    for (const id of recent.shown(list).flatMap((latest) => recent.duplicatesOf(latest))) recent.remove(id);
  });
});

func('CLogViewDuplicate::NewL(CLogClient&, int)', (_client, priority, guest) =>
  guest.createL(DuplicateView).constructL(priority),
);
func('CLogViewDuplicate::NewL(CLogClient&, MLogViewChangeObserver&, int)', (_client, observer, priority, guest) =>
  guest.createL(DuplicateView).constructL(priority, observer),
);
method('CLogViewDuplicate::~CLogViewDuplicate()', (view) => view.cancel());
method('CLogViewDuplicate::RemoveL(long)', (view, id) => view.remove(id));
method('CLogViewDuplicate::RemoveL(TRequestStatus&)', removeCurrent);
