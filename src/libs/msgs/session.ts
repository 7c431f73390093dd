// CMsvSession: a connection to the message server, whose observers hear of every change to the store.
import { CBase, declareExports, type Guest, GuestObject, HostState, int32, type Task, trap } from '../../abi/index.js';
import { KErrNone, KErrNotFound, KErrPermissionDenied } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import type { Entry } from '../../services/messages/entry.js';
import { type MessageStore, messageStoreOf, type StoreEvent } from '../../services/messages/message-store.js';
import { ordered, type Ordering } from '../../services/messages/ordering.js';
import { EventQueue } from '../cntmodel/event-queue.js';
import { errorOf } from '../efsrv/failures.js';
import { Fs } from '../efsrv/session.js';
import { checkWriteL, mayRead } from './access.js';
import { EntryFilter, IndexEntry, newSelectionLC, Selection } from './entry-values.js';

const SESSION_EVENTS = { created: 0, changed: 1, deleted: 2, moved: 3, ready: 8 };

type SessionEvent = StoreEvent | { readonly kind: 'ready' };

/** A `CMsvEntry`, as its session sees it. */
export interface Follower {
  refresh(): void;
  hear(event: StoreEvent, selection: Selection): Task;
}

export class SessionObserver extends GuestObject.extend('MMsvSessionObserver') {}

export class Connection {
  readonly store: MessageStore;
  readonly followers = new Set<Follower>();
  readonly events: EventQueue<SessionEvent>;
  observers: SessionObserver[];
  receivesEntryEvents = true;
  nextOperationId = 1;

  constructor(
    private readonly guest: Guest,
    observer: SessionObserver,
  ) {
    this.store = messageStoreOf(guest.kernel);
    this.observers = [observer];
    const post = (event: StoreEvent): void => void (this.receivesEntryEvents && this.events.post(event));
    this.events = new EventQueue<SessionEvent>(guest, (event) => this.deliver(event));
    this.store.listeners.add(post);
    this.events.fedUntilClosed(() => this.store.listeners.delete(post));
  }

  entryL(id: number): Entry {
    const entry = this.store.entry(id);
    if (!mayRead(this.guest, entry)) throw new Leave(KErrPermissionDenied);
    return entry;
  }

  children(id: number, ordering: Ordering): Entry[] {
    return ordered(this.store.children(id), ordering).filter((child) => mayRead(this.guest, child));
  }

  /** Changes the store. The client sees its own changes at once, and those of others when it is told of them. */
  editL<Result>(folders: readonly number[], change: (store: MessageStore) => Result): Result {
    for (const folder of folders) checkWriteL(this.guest, folder);
    try {
      return change(this.store);
    } finally {
      this.refresh();
    }
  }

  changeAttributesL(ids: readonly number[], set: number, clear: number): void {
    for (const entry of ids.map((id) => this.entryL(id))) {
      this.editL([entry.parent], (store) => store.change({ ...entry, flags: (entry.flags | set) & ~clear }));
    }
  }

  private refresh(): void {
    for (const follower of this.followers) follower.refresh();
  }

  private *deliver(event: SessionEvent): Task {
    if (event.kind === 'ready') return yield* this.tell(SESSION_EVENTS.ready, null, null, null);
    const { guest } = this;
    this.refresh();
    const selection = yield* newSelectionLC(guest, [event.id]);
    for (const follower of Array.from(this.followers)) {
      if (this.followers.has(follower)) yield* trap(guest, () => follower.hear(event, selection));
    }
    const oldParent = event.oldParent === undefined ? null : guest.temporary(int32, event.oldParent);
    yield* this.tell(SESSION_EVENTS[event.kind], selection, guest.temporary(int32, event.parent), oldParent);
    yield* guest.cleanup.popAndDestroy();
  }

  /** An observer may remove another, or delete the session. */
  private *tell(code: number, ...values: (GuestObject | null)[]): Task {
    for (const observer of this.observers.slice()) {
      if (this.events.isClosed || !this.observers.includes(observer)) continue;
      yield* trap(this.guest, () => observer.callVirtual('HandleSessionEventL', code, ...values));
    }
  }
}

const connections = new HostState<Connection>('CMsvSession');

export class MessageSession extends CBase.extend('CMsvSession', { files: ['iFs', Fs] }) {
  get connection(): Connection {
    return connections.of(this);
  }
}

const { method, func, declarations } = declareExports({
  CMsvSession: MessageSession,
  MMsvSessionObserver: SessionObserver,
  TMsvEntry: IndexEntry,
  CMsvEntryFilter: EntryFilter,
  CMsvEntrySelection: Selection,
});
export const sessionExports = declarations;

export function openSessionL(observer: SessionObserver, announcesReady: boolean): MessageSession {
  const { guest } = observer;
  const session = guest.cleanup.push(guest.createL(MessageSession));
  session.files.connect();
  const { events } = connections.set(session, new Connection(guest, observer));
  if (announcesReady) events.post({ kind: 'ready' });
  guest.cleanup.pop();
  return session;
}

for (const name of ['OpenSyncL', 'OpenAsyncL', 'OpenAsObserverL'] as const) {
  const open = (observer: SessionObserver): MessageSession => openSessionL(observer, name === 'OpenAsyncL');
  func(`CMsvSession::${name}(MMsvSessionObserver&)`, open);
  func(`CMsvSession::${name}(MMsvSessionObserver&, RFs&)`, open);
}

method('CMsvSession::~CMsvSession()', function* (session) {
  session.files.close();
  const connection = connections.find(session);
  if (connection) yield* connection.events.close();
});

method('CMsvSession::FileSession()', (session) => session.files);
method('CMsvSession::OperationId()', ({ connection }) => connection.nextOperationId++);
method('CMsvSession::AddObserverL(MMsvSessionObserver&)', ({ connection }, observer) => {
  connection.observers.push(observer);
});
method('CMsvSession::RemoveObserver(MMsvSessionObserver&)', ({ connection }, { address }) => {
  connection.observers = connection.observers.filter((observer) => observer.address !== address);
});
method('CMsvSession::SetReceiveEntryEvents(int)', ({ connection }, receives) => {
  connection.receivesEntryEvents = receives !== 0;
  return KErrNone;
});

// No operation outlasts the call that starts it, so no service is ever in the middle of one.
method('CMsvSession::ServiceActive(long)', () => false);
method('CMsvSession::ServiceProgress(long, TDes8&)', () => KErrNotFound);

method('CMsvSession::GetEntry(long, long&, TMsvEntry&)', ({ connection: { store } }, id, service, view, guest) => {
  const entry = store.find(id);
  if (!entry) return KErrNotFound;
  if (!mayRead(guest, entry)) return KErrPermissionDenied;
  view.entry = entry;
  service.value = store.owningService(id);
  return KErrNone;
});

method(
  'CMsvSession::GetChildIdsL(long, CMsvEntryFilter const&, CMsvEntrySelection&)',
  ({ connection }, id, filter, selection) => {
    const children = connection.children(connection.entryL(id).id, filter.ordering);
    selection.reset();
    return selection.appendL(children.filter((child) => filter.accepts(child)).map((child) => child.id));
  },
);

method(
  'CMsvSession::ChangeAttributesL(CMsvEntrySelection const&, unsigned int, unsigned int)',
  ({ connection }, { words }, set, clear) => connection.changeAttributesL(words, set, clear),
);

method('CMsvSession::RemoveEntry(long)', ({ connection }, id) => {
  errorOf(() => connection.editL([connection.entryL(id).parent], (store) => store.delete(id)));
});

method('CMsvSession::CleanupEntryPushL(long)', (session, id, guest) =>
  guest.cleanup.pushAction(session.address, () => {
    if (session.connection.store.find(id)) session.connection.editL([], (store) => store.delete(id));
  }),
);
method('CMsvSession::CleanupEntryPop(int)', (_session, count, guest) => void guest.cleanup.pop(count));
