// Tells observers, from their own active scheduler, of changes to the profiles.
import { declareExports, type Guest, GuestObject, HostState, type Task } from '../../abi/index.js';
import { KErrAlreadyExists, KErrNone } from '../../kernel/errors.js';
import { type ProfileEvent, Profiles } from '../../services/profiles.js';
import { EventQueue } from '../cntmodel/event-queue.js';
import { knownIdL } from './objects.js';

export type Watch = EventQueue<ProfileEvent>;
type Filter = (event: ProfileEvent, activeId: number) => boolean;
type Delivery = (event: ProfileEvent) => Task<unknown>;

/** The changes of one commit are one notice. */
export function watchProfilesL(guest: Guest, isWanted: Filter, deliver: Delivery): Watch {
  const profiles = new Profiles(guest.kernel);
  const waiting = new Set<string>();
  const nameOf = ({ kind, id }: ProfileEvent): string => `${kind === 'activated'} ${id}`;
  const queue: Watch = new EventQueue(guest, function* (event) {
    waiting.delete(nameOf(event));
    yield* deliver(event);
  });
  return queue.fedUntilClosed(
    profiles.listen((event) => {
      if (!isWanted(event, profiles.activeId) || (event.kind !== 'activated' && waiting.has(nameOf(event)))) return;
      waiting.add(nameOf(event));
      queue.post(event);
    }),
  );
}

const watches = new HostState<Map<string | number, Watch>>('MProEngNotifyHandler');

class Handler extends GuestObject.extend('MProEngNotifyHandler') {
  requestL(key: string | number, isWanted: Filter, deliver: Delivery): number {
    if (watches.of(this).has(key)) return KErrAlreadyExists;
    watches.of(this).set(key, watchProfilesL(this.guest, isWanted, deliver));
    return KErrNone;
  }

  *cancel(keys: Iterable<string | number> = watches.of(this).keys()): Task {
    for (const key of keys) {
      yield* watches.of(this).get(key)?.close() ?? [];
      watches.of(this).delete(key);
    }
  }
}

const { method, func, declarations } = declareExports({
  MProEngNotifyHandler: Handler,
  MProEngProfileActivationObserver: GuestObject.extend('MProEngProfileActivationObserver'),
  MProEngActiveProfileObserver: GuestObject.extend('MProEngActiveProfileObserver'),
  MProEngProfileObserver: GuestObject.extend('MProEngProfileObserver'),
  MProEngProfileNameArrayObserver: GuestObject.extend('MProEngProfileNameArrayObserver'),
});
export const noticeExports = declarations;

const HANDLER = 'MProEngNotifyHandler';

func('ProEngFactory::NewNotifyHandlerL()', (guest) => {
  const handler = guest.createL(Handler);
  watches.set(handler, new Map());
  return handler;
});
method(`${HANDLER}::~${HANDLER}()`, (handler) => handler.cancel());
method(`${HANDLER}::CancelAll()`, (handler) => handler.cancel());
method(`${HANDLER}::CancelProfileNotifications(int)`, (handler, id) => handler.cancel([id]));
for (const key of ['ProfileActivation', 'ActiveProfile', 'ProfileNameArray'] as const) {
  method(`${HANDLER}::Cancel${key}Notifications()`, (handler) => handler.cancel([key]));
}

method(`${HANDLER}::RequestProfileActivationNotificationsL(MProEngProfileActivationObserver&)`, (handler, observer) =>
  handler.requestL(
    'ProfileActivation',
    ({ kind }) => kind === 'activated',
    ({ id }) => observer.callVirtual('HandleProfileActivatedL', id),
  ),
);
method(`${HANDLER}::RequestActiveProfileNotificationsL(MProEngActiveProfileObserver&)`, (handler, observer) =>
  handler.requestL(
    'ActiveProfile',
    ({ kind, id }, activeId) => kind !== 'activated' && id === activeId,
    () => observer.callVirtual('HandleActiveProfileModifiedL'),
  ),
);
method(`${HANDLER}::RequestProfileNotificationsL(MProEngProfileObserver&, int)`, (handler, observer, wanted) =>
  handler.requestL(
    knownIdL(wanted),
    ({ kind, id }) => kind !== 'activated' && id === wanted,
    ({ id }) => observer.callVirtual('HandleProfileModifiedL', id),
  ),
);
method(`${HANDLER}::RequestProfileNameArrayNotificationsL(MProEngProfileNameArrayObserver&)`, (handler, observer) =>
  handler.requestL(
    'ProfileNameArray',
    ({ kind }) => kind === 'renamed',
    () => observer.callVirtual('HandleProfileNameArrayModificationL'),
  ),
);
