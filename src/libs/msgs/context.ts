// CMsvEntry: a window on one entry of the store and on its children.
import { CBase, declareExports, GuestObject, HostState, int32, pointerTo, type Task } from '../../abi/index.js';
import { KErrNotFound } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { type Entry, EntryFlag } from '../../services/messages/entry.js';
import type { StoreEvent } from '../../services/messages/message-store.js';
import type { Ordering } from '../../services/messages/ordering.js';
import { checkIndex, createFlatArrayL, FixedArray } from '../euser/collections/array-views.js';
import { IndexEntry, newSelectionL, type Selection, TOrdering, UNSORTED } from './entry-values.js';
import { type Connection, type Follower, MessageSession } from './session.js';

const OWN_EVENTS = { changed: 0, deleted: 4, moved: 8 };
const CHILD_EVENTS = { created: 1, moved: 1, deleted: 2, changed: 3 };

class EntryObserver extends GuestObject.extend('MMsvEntryObserver') {}

class ContextState implements Follower {
  id = 0;
  children: Entry[] = [];
  observers: EntryObserver[] = [];
  /** Those children that the client has asked for, on its heap. */
  readonly childViews = new Map<number, IndexEntry>();
  private revision = -1;

  constructor(
    private readonly context: EntryContext,
    readonly connection: Connection,
  ) {}

  switchTo(id: number): void {
    this.id = this.connection.entryL(id).id;
    this.freeChildViews();
    this.reload();
  }

  refresh(): void {
    if (this.revision !== this.connection.store.revision) this.reload();
  }

  /** An entry that has been deleted keeps what it last held. */
  reload(): void {
    const { context, connection, id } = this;
    const entry = connection.store.find(id);
    this.revision = connection.store.revision;
    this.children = connection.children(id, context.ordering);
    // Inline code reads only the count of this array.
    context.sortedChildren!.count = this.children.length;
    if (!entry) return;
    const owner = connection.store.children(id).length > 0 ? EntryFlag.owner : 0;
    context.view!.entry = { ...entry, flags: (entry.flags & ~EntryFlag.owner) | owner };
    context.owningService = connection.store.owningService(id);
    for (const child of this.children) {
      const view = this.childViews.get(child.id);
      if (view) view.entry = child;
    }
  }

  *hear({ kind, id, parent, oldParent }: StoreEvent, selection: Selection): Task {
    const tell = (code: number, about: Selection | null): Task<number>[] =>
      this.observers.map((observer) => observer.callVirtual('HandleEntryEventL', code, about, null, null));
    let calls: Task<number>[] = [];
    if (id === this.id && kind !== 'created') calls = tell(OWN_EVENTS[kind], null);
    else if (parent === this.id) calls = tell(CHILD_EVENTS[kind], selection);
    else if (oldParent === this.id) calls = tell(CHILD_EVENTS.deleted, selection);
    for (const call of calls) if (this.connection.followers.has(this)) yield* call;
  }

  childL(id: number): Entry {
    const child = this.connection.entryL(id);
    if (child.parent !== this.id) throw new Leave(KErrNotFound);
    return child;
  }

  viewOfL(child: Entry): IndexEntry {
    const view = this.childViews.get(child.id) ?? this.context.guest.createL(IndexEntry);
    this.childViews.set(child.id, view);
    view.entry = child;
    return view;
  }

  freeChildViews(): void {
    for (const { guest, address } of this.childViews.values()) guest.heap.free(address);
    this.childViews.clear();
  }
}

const states = new HostState<ContextState>('CMsvEntry');

export class EntryContext extends CBase.extend('CMsvEntry', {
  session: ['iMsvSession', pointerTo(() => MessageSession)],
  ordering: ['iOrdering', TOrdering],
  view: ['iEntryPtr', pointerTo(() => IndexEntry)],
  sortedChildren: ['iSortedChildren', pointerTo(() => FixedArray)],
  owningService: ['iOwningService', int32],
}) {
  get state(): ContextState {
    return states.of(this);
  }

  get entry(): Entry {
    return this.state.connection.store.entry(this.state.id);
  }
}

export function newContextL(session: MessageSession, id: number, ordering: Ordering = UNSORTED): EntryContext {
  const { guest, connection } = session;
  const context = guest.cleanup.push(guest.createL(EntryContext));
  Object.assign(context, { session, ordering: { ...UNSORTED, ...ordering } });
  context.view = guest.createL(IndexEntry);
  context.sortedChildren = createFlatArrayL(guest, int32.size);
  states.set(context, new ContextState(context, connection)).switchTo(id);
  connection.followers.add(context.state);
  guest.cleanup.pop();
  return context;
}

const { method, func, declarations } = declareExports({
  CMsvSession: MessageSession,
  CMsvEntry: EntryContext,
  MMsvEntryObserver: EntryObserver,
  TMsvSelectionOrdering: TOrdering,
});
export const contextExports = declarations;

func('CMsvEntry::NewL(CMsvSession&, long, TMsvSelectionOrdering const&)', (session, id, ordering) =>
  newContextL(session, id, ordering),
);
method('CMsvSession::GetEntryL(long)', (session, id) => newContextL(session, id));

method('CMsvEntry::~CMsvEntry()', function* (context, guest) {
  const state = states.find(context);
  state?.connection.followers.delete(state);
  state?.freeChildViews();
  guest.heap.free(context.view?.address ?? 0);
  if (context.sortedChildren) context.sortedChildren.count = 0;
  yield* guest.delete(context.sortedChildren);
});

method('CMsvEntry::SetEntryL(long)', ({ state }, id) => state.switchTo(id));
method('CMsvEntry::SetSortTypeL(TMsvSelectionOrdering const&)', (context, ordering) => {
  context.ordering = ordering;
  context.state.reload();
});
method('CMsvEntry::AddObserverL(MMsvEntryObserver&)', ({ state }, observer) => void state.observers.push(observer));
method('CMsvEntry::RemoveObserver(MMsvEntryObserver&)', ({ state }, { address }) => {
  state.observers = state.observers.filter((observer) => observer.address !== address);
});

function selectL({ state, guest }: EntryContext, accepts: (child: Entry) => boolean): Task<Selection> {
  const ids = state.children.filter(accepts).map(({ id }) => id);
  return newSelectionL(guest, ids);
}

method('CMsvEntry::ChildrenL() const', (context) => selectL(context, () => true));
method('CMsvEntry::ChildrenWithMtmL(TUid) const', (context, uid) => selectL(context, ({ mtm }) => mtm === uid));
method('CMsvEntry::ChildrenWithTypeL(TUid) const', (context, uid) => selectL(context, ({ type }) => type === uid));
method('CMsvEntry::ChildrenWithServiceL(long) const', (context, id) => selectL(context, (each) => each.service === id));
method('CMsvEntry::ChildDataL(long) const', ({ state }, id) => state.viewOfL(state.childL(id)));
method('CMsvEntry::ChildEntryL(long) const', ({ state, session, ordering }, id) =>
  newContextL(session!, state.childL(id).id, ordering),
);
method('CMsvEntry::operator[](int) const', ({ state, sortedChildren }, index) =>
  state.viewOfL(state.children[checkIndex(sortedChildren!, index)]),
);
