// cenrepnotifhandler.dll: an active object that tells a callback of changes to one key, or to a whole repository.
import {
  declareExports,
  Des16,
  Des8,
  type Guest,
  GuestObject,
  HostState,
  Library,
  type Task,
  temporaryDescriptor,
} from '../../abi/index.js';
import { KErrArgument, KErrNone } from '../../kernel/errors.js';
import { leaveIfError } from '../../kernel/failures.js';
import { RepositoryObject } from '../centralrepository/index.js';
import { WHOLE_KEY } from '../centralrepository/session.js';
import { doNothing } from '../cone/defaults.js';
import { Active } from '../euser/active/active.js';

/** By `TCenRepKeyType`: the type of the setting, and the function that is told of it. */
const KEY_TYPES = [
  ['int', 'HandleNotifyInt'],
  ['real', 'HandleNotifyReal'],
  ['bytes', 'HandleNotifyString'],
  ['bytes', 'HandleNotifyBinary'],
] as const;

class Callback extends GuestObject.extend('MCenRepNotifyHandlerCallback') {}

interface Subscription {
  readonly callback: Callback;
  readonly repository: RepositoryObject;
  /** Undefined for the whole repository. */
  readonly keyType?: number;
  readonly key: number;
  readonly mask: number;
}

const subscriptions = new HostState<Subscription>('CCenRepNotifyHandler');

class Handler extends Active.extend('CCenRepNotifyHandler') {
  listen(): number {
    const { repository, key, mask } = subscriptions.of(this);
    const code = repository.session.watch(key, mask, () => this.status.begin());
    if (code === KErrNone) this.setActive();
    return code;
  }

  *run(): Task {
    const { callback, keyType } = subscriptions.of(this);
    const key = this.status.value;
    let code = this.listen();
    if (code === KErrNone && keyType === undefined) yield* callback.callVirtual('HandleNotifyGeneric', key);
    else code ||= yield* this.tellValue();
    if (code !== KErrNone) yield* callback.callVirtual('HandleNotifyError', key, code, this);
  }

  private *tellValue(): Task<number> {
    const { callback, repository, keyType = 0, key } = subscriptions.of(this);
    const [type, member] = KEY_TYPES[keyType] ?? [];
    const setting = repository.session.read(key);
    if (typeof setting === 'number') return setting;
    if (setting.type !== type) return KErrArgument;
    const { value } = setting;
    const [width, encoding] = member === 'HandleNotifyString' ? [Des16, 'utf16le' as const] : [Des8, 'latin1' as const];
    const argument =
      typeof value === 'number' ? value : temporaryDescriptor(this.guest, width, Buffer.from(value).toString(encoding));
    yield* callback.callVirtual(member, key, argument);
    return KErrNone;
  }
}

function createL(guest: Guest, subscription: Subscription, suffix: string): Handler {
  const handler = guest.createL(Handler);
  subscriptions.set(handler, subscription);
  handler.add();
  return suffix === 'LC' ? guest.cleanup.push(handler) : handler;
}

const { method, func, declarations } = declareExports({
  CCenRepNotifyHandler: Handler,
  CRepository: RepositoryObject,
  MCenRepNotifyHandlerCallback: Callback,
});
const HANDLER = 'CCenRepNotifyHandler';
const SOURCE = 'MCenRepNotifyHandlerCallback&, CRepository&';

for (const suffix of ['L', 'LC'] as const) {
  func(`${HANDLER}::New${suffix}(${SOURCE})`, (callback, repository, guest) =>
    createL(guest, { callback, repository, key: 0, mask: 0 }, suffix),
  );
  func(
    `${HANDLER}::New${suffix}(${SOURCE}, ${HANDLER}::TCenRepKeyType, unsigned long)`,
    (callback, repository, keyType, key, guest) =>
      createL(guest, { callback, repository, keyType, key, mask: WHOLE_KEY }, suffix),
  );
}

method(`${HANDLER}::~${HANDLER}()`, (handler) => handler.cancel());
method(`${HANDLER}::StopListening()`, (handler) => handler.cancel());
method(`${HANDLER}::StartListeningL()`, (handler) => void (handler.isActive || leaveIfError(handler.listen())));
method(`${HANDLER}::RunL()`, (handler) => handler.run());
method(`${HANDLER}::DoCancel()`, (handler) => {
  const { repository, key, mask } = subscriptions.of(handler);
  repository.session.finishWatches((watch) => watch.key === key && watch.mask === mask);
});
method(`${HANDLER}::RunError(int)`, function* (handler, code) {
  const { callback, key, keyType } = subscriptions.of(handler);
  yield* callback.callVirtual('HandleNotifyError', keyType === undefined ? WHOLE_KEY : key, code, handler);
  return KErrNone;
});

export const library = new Library(
  declarations,
  doNothing(
    'MCenRepNotifyHandlerCallback',
    'HandleNotifyInt(unsigned long, int)',
    'HandleNotifyReal(unsigned long, double)',
    'HandleNotifyString(unsigned long, TDesC16 const&)',
    'HandleNotifyBinary(unsigned long, TDesC8 const&)',
    'HandleNotifyGeneric(unsigned long)',
    `HandleNotifyError(unsigned long, int, ${HANDLER}*)`,
  ),
);
