// Local, remote and named views: all of a database, sorted. They differ only in that named ones share their order.
import { declareExports, type Task } from '../../abi/index.js';
import { lazyState } from '../../kernel/lazy-state.js';
import type { ContactDatabase } from '../../services/contacts/database.js';
import type { ContactEvent } from '../../services/contacts/events.js';
import { SortedView, type ViewEntry } from '../../services/contacts/views.js';
import { Subscription } from './change-notifier.js';
import { Database } from './database.js';
import { whileAlive } from './event-queue.js';
import { CYCLES_PER_ITEM_SORTED } from './database-sorting.js';
import { LiveView, type Observer, View, type ViewEvent, ViewObserver } from './live-view.js';
import { constructedL } from './ownership.js';
import { SortOrder } from './sort-order.js';

/** A request to sort, with the order if that is new. */
interface Sort {
  readonly type: 'sort';
  readonly order?: readonly number[];
}

const namedViewsOf = lazyState((_database: ContactDatabase) => new Set<LiveSortedView>());

export class LiveSortedView extends LiveView {
  readonly model: SortedView;
  private subscription?: Subscription<Sort>;
  private leaveNamesakes?: () => void;
  private readonly namedViews: Set<LiveSortedView>;

  /** A name that is in use brings its order with it. */
  constructor(
    database: Database,
    observer: Observer,
    order: readonly number[],
    readonly preferences: number,
    private readonly name?: string,
  ) {
    const { stored, guest } = database;
    super(guest);
    this.namedViews = namedViewsOf(stored);
    this.model = new SortedView(stored, this.namesakes.at(0)?.sortTypes ?? order, preferences);
    constructedL(
      this.object,
      () => (this.subscription = new Subscription<Sort>(database, (event) => this.take(event))),
    );
    this.openL(observer);
    this.subscription?.post({ type: 'sort' });
    if (name === undefined) return;
    this.namedViews.add(this);
    this.leaveNamesakes = whileAlive(guest, () => this.namedViews.delete(this));
  }

  get sortTypes(): readonly number[] {
    return this.model.order;
  }

  entriesNow(): readonly ViewEntry[] {
    if (!this.isReady) this.rebuild();
    return this.model.entries;
  }

  changeOrder(order: readonly number[]): void {
    for (const view of new Set([this, ...this.namesakes])) view.subscription?.post({ type: 'sort', order });
  }

  override *release(): Task {
    this.leaveNamesakes?.();
    if (this.subscription) yield* this.subscription.close();
    yield* super.release();
  }

  private get namesakes(): LiveSortedView[] {
    return [...this.namedViews].filter(({ name }) => name === this.name);
  }

  private *take(event: ContactEvent | Sort): Task {
    if (event.type === 'sort') return yield* this.sort(event.order);
    const { type, contactId, name } = event;
    if (type === 'unknown changes' || type === 'tables opened') return yield* this.sort();
    if (type === 'tables closed') return yield* this.suspend();
    if (!this.isReady) return;
    const [, subject, change] = /^(contact|own card|group) (added|changed|deleted)$/.exec(type) ?? [];
    if (subject === undefined) return;
    if (type === 'group changed') yield* this.notify({ type, contactId, name });
    if (change !== 'added') yield* this.report(this.remove(contactId));
    if (change !== 'deleted') yield* this.report(this.insert(contactId));
  }

  private *report(event: ViewEvent | undefined): Task {
    if (event) yield* this.notify(event);
  }

  private *suspend(): Task {
    if (!this.isReady) return;
    this.ready = false;
    yield* this.notify({ type: 'unavailable' });
  }

  private *sort(order?: readonly number[]): Task {
    yield* this.suspend();
    if (this.subscription?.isClosed) return;
    this.model.order = order ?? this.model.order;
    this.rebuild();
    this.guest.charge(this.model.entries.length * CYCLES_PER_ITEM_SORTED);
    this.ready = true;
    yield* this.notify({ type: order ? 'sort order changed' : 'ready' });
  }
}

function changeOrder({ live }: View, order: SortOrder): void {
  if (live instanceof LiveSortedView) live.changeOrder(order.types);
}

const { method, func, declarations } = declareExports({
  CContactDatabase: Database,
  CContactLocalView: View,
  CContactRemoteView: View,
  CContactNamedRemoteView: View,
  MContactViewObserver: ViewObserver,
  RContactViewSortOrder: SortOrder,
});
export const sortedViewExports = declarations;

// The forms with a last parameter name a sort plug-in, of which the phone has only its own.
for (const plugIn of ['', ', TDesC8 const&'] as const) {
  for (const name of ['CContactLocalView', 'CContactRemoteView'] as const) {
    func(
      `${name}::NewL(MContactViewObserver&, CContactDatabase const&, RContactViewSortOrder const&, TContactViewPreferences${plugIn})`,
      (observer: ViewObserver, database: Database, order: SortOrder, preferences: number) =>
        new LiveSortedView(database, observer, order.types, preferences).object,
    );
  }
  func(
    `CContactNamedRemoteView::NewL(MContactViewObserver&, TDesC16 const&, CContactDatabase const&, RContactViewSortOrder const&, TContactViewPreferences${plugIn})`,
    (observer: ViewObserver, name: { text: string }, database: Database, order: SortOrder, preferences: number) =>
      new LiveSortedView(database, observer, order.types, preferences, name.text).object,
  );
}

method('CContactLocalView::SortOrder() const', ({ live }) => live.sortOrderL());
method('CContactRemoteView::GetSortOrderL(RContactViewSortOrder&)', ({ live }, order) =>
  order.replaceL(live.sortTypes),
);
method('CContactNamedRemoteView::ChangeSortOrderL(RContactViewSortOrder const&)', changeOrder);
