// CContactChangeNotifier: tells an observer of each change to a database, whoever made it.
import { CBase, declareExports, GuestObject, HostState, type Task } from '../../abi/index.js';
import { type ContactEvent, EVENT_TYPES } from '../../services/contacts/events.js';
import { contactStoreOf } from '../../services/contacts/instance.js';
import { Database } from './database.js';
import { EventQueue } from './event-queue.js';
import { constructedL } from './ownership.js';

class DatabaseObserver extends GuestObject.extend('MContactDbObserver') {}

/** A database's events, delivered through the thread's scheduler. Others can be posted among them. */
export class Subscription<Extra = never> extends EventQueue<ContactEvent | Extra> {
  constructor(database: Database, deliver: (event: ContactEvent | Extra) => Task) {
    super(database.guest, deliver);
    this.fedUntilClosed(database.connection.session.database.listen((event) => this.post(event)));
  }
}

/** Calls a member of an observer that takes a `TContactDbObserverEvent` by value. */
export function tellObserver(
  observer: GuestObject,
  member: string,
  { type, contactId, connectionId }: ContactEvent,
): Task<number> {
  const { guest } = observer;
  const { className } = observer.constructor as typeof GuestObject;
  const { entry, self } = guest.runtime.classes.dispatch(observer, className, member);
  return guest.call(entry, self, EVENT_TYPES.indexOf(type), contactId, connectionId);
}

export function recordDelivery({ guest }: GuestObject, { type, name }: ContactEvent): void {
  contactStoreOf(guest.kernel).deliveries.push({ source: 'database', event: type, contact: name });
}

class ChangeNotifier extends CBase.extend('CContactChangeNotifier') {}

const subscriptionOf = new HostState<Subscription>('CContactChangeNotifier');

const { method, func, declarations } = declareExports({
  CContactChangeNotifier: ChangeNotifier,
  CContactDatabase: Database,
  MContactDbObserver: DatabaseObserver,
});
export const changeNotifierExports = declarations;

func('CContactChangeNotifier::NewL(CContactDatabase&, MContactDbObserver*)', (database, observer, guest) => {
  function* deliver(event: ContactEvent): Task {
    if (!observer) return;
    recordDelivery(observer, event);
    yield* tellObserver(observer, 'HandleDatabaseEventL', event);
  }
  return constructedL(guest.createL(ChangeNotifier), (notifier) =>
    subscriptionOf.set(notifier, new Subscription<never>(database, deliver)),
  );
});

method('CContactChangeNotifier::~CContactChangeNotifier()', (notifier) => subscriptionOf.find(notifier)?.close());
