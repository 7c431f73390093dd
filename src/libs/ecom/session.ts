// REComSession: listing and creating implementations, and being told when the installed ones change.
import { declareExports, type Guest, GuestObject, Handle, type RequestStatus, type Task } from '../../abi/index.js';
import type { Timer } from '../../kernel/clock.js';
import { KErrCancel, KErrNone } from '../../kernel/errors.js';
import { KernelObject } from '../../kernel/handles.js';
import { lazyState } from '../../kernel/lazy-state.js';
import type { Request } from '../../kernel/request.js';
import { fileSystemOf } from '../../services/files/instance.js';
import { RArray } from '../euser/collections/r-array-views.js';
import { listL, listUidsL } from './information.js';
import { createL, type KeyPlace } from './instances.js';
import { installedImplementations } from './registry.js';
import {
  implementationL,
  KDefaultResolverUid,
  matchingL,
  type Query,
  resolvedL,
  ResolverParameters,
} from './resolvers.js';

/** The HTTP client's plug-in that asks for passwords. It belongs to its session, and no server ever wants one. */
const KUidAuthenticationFilter = 0x101f447c;

/** A plug-in's files are written one by one, so the folders are looked at only once they have been still this long. */
const SETTLING_MICROSECONDS = 1_000_000;

class Session extends KernelObject {
  readonly kind = 'ECom session';
  /** By the address of their status. */
  readonly requests = new Map<number, Request>();
  users = 0;
  private timer?: Timer;
  private readonly stopWatching: () => void;

  constructor({ kernel }: Guest) {
    super();
    const files = fileSystemOf(kernel);
    const survey = (): string =>
      installedImplementations(files)
        .map(({ uid, version, dll }) => `${uid} ${version} ${dll}`)
        .join();
    let known = survey();
    const compare = (): void => {
      const before = known;
      known = survey();
      if (known === before) return;
      for (const request of this.requests.values()) request.complete(KErrNone);
      this.requests.clear();
    };
    this.stopWatching = files.changes.watch(({ kind, path }) => {
      if (kind !== 'media' && !/^.:\\(resource\\plugins|sys\\bin)/i.test(path)) return;
      this.timer?.cancel();
      this.timer = kernel.clock.after(SETTLING_MICROSECONDS, compare);
    });
  }

  protected override destroy(): void {
    this.timer?.cancel();
    this.stopWatching();
  }
}

class SessionHandle extends Handle.extend('REComSession') {}

/** `OpenL` gives every caller in a thread the same object. */
const sharedOf = lazyState((_guest: Guest): { handle?: SessionHandle } => ({}));

const { method, func, declarations } = declareExports({
  REComSession: SessionHandle,
  TEComResolverParams: ResolverParameters,
});
export const sessionExports = declarations;

method('REComSession::REComSession()', (handle: SessionHandle) => void (handle.handle = 0));

func('REComSession::OpenL()', (guest: Guest) => {
  const handle = (sharedOf(guest).handle ??= guest.createL(SessionHandle));
  if (handle.handle === 0) handle.open(new Session(guest));
  handle.object(Session).users++;
  return handle;
});

/** Programs call it on a copy as often as on what `OpenL` gave. */
method('REComSession::Close()', (_handle: SessionHandle, guest: Guest) => {
  const { handle } = sharedOf(guest);
  if (!handle || --handle.object(Session).users > 0) return;
  handle.close();
  guest.heap.free(handle.address);
  sharedOf(guest).handle = undefined;
});

method(
  'REComSession::NotifyOnChange(TRequestStatus&)',
  (handle: SessionHandle, status: RequestStatus) =>
    void handle.object(Session).requests.set(status.address, status.begin()),
);
method('REComSession::CancelNotifyOnChange(TRequestStatus&)', (handle: SessionHandle, status: RequestStatus) =>
  status.isPending ? handle.object(Session).requests.get(status.address)?.complete(KErrCancel) : undefined,
);

func(
  'REComSession::ListExtendedInterfacesL(TUid const&, RArray<TUid>&)',
  (uid: number, array: GuestObject, guest: Guest) => listUidsL(array, implementationL(guest, uid).extensions),
);

/** What the overloads take after their first UID. */
const PARAMETERS = {
  offset: 'long',
  key: 'TUid&',
  argument: 'void*',
  match: 'TEComResolverParams const&',
  resolver: 'TUid',
  extensions: 'RArray<TUid> const&',
  wanted: 'RArray<TUid>&',
  list: 'RPointerArray<CImplementationInformation>&',
  checks: 'int',
} as const;

interface Given {
  readonly offset?: number;
  readonly key?: KeyPlace;
  readonly argument?: number;
  readonly match?: ResolverParameters;
  readonly resolver?: number;
  readonly extensions?: GuestObject;
  readonly wanted?: GuestObject;
  readonly list?: GuestObject;
  readonly checks?: number;
}

function declareOverload(
  member: string,
  order: string,
  run: (query: Query, given: Given, guest: Guest) => Task<number | void>,
): void {
  const names = order.split(' ') as (keyof typeof PARAMETERS)[];
  const signature = `REComSession::${member}(TUid, ${names.map((name) => PARAMETERS[name]).join(', ')})`;
  (func as (signature: string, run: (uid: number, ...values: unknown[]) => unknown) => void)(
    signature,
    (interfaceUid, ...values) => {
      const given: Given = Object.fromEntries(names.map((name, index) => [name, values[index]]));
      const { match, resolver = KDefaultResolverUid, extensions = given.wanted } = given;
      const guest = values.at(-1) as Guest;
      const query = {
        client: given.checks === 0 ? undefined : guest.process,
        interfaceUid,
        resolverUid: resolver,
        dataType: match?.dataType.text,
        allowsWildcards: match?.allowsWildcards,
        extensions: extensions ? RArray.ofRecords(extensions).words.map((uid) => uid >>> 0) : [],
      };
      return run(query, given, guest);
    },
  );
}

for (const middle of ['', 'match ', 'match resolver ']) {
  for (const order of [`${middle}list`, `${middle}list checks`, `wanted ${middle}list`]) {
    declareOverload('ListImplementationsL', order, function* (query, { list }, guest) {
      listL(list!, yield* matchingL(guest, query));
    });
  }
}

for (const place of ['key', 'offset']) {
  const plain = ['', ' argument'].flatMap((argument) =>
    ['', ' match', ' match resolver'].map((rest) => place + argument + rest),
  );
  for (const order of [...plain, `extensions ${place} match argument`, `extensions ${place} match resolver argument`]) {
    declareOverload('CreateImplementationL', order, function* (query, { key, offset, argument, match }, guest) {
      if (!match && query.interfaceUid === KUidAuthenticationFilter) return 0;
      // With nothing to match, the UID is the implementation's own.
      const implementation = match ? yield* resolvedL(guest, query) : implementationL(guest, query.interfaceUid);
      return yield* createL(guest, implementation, key ?? offset, argument);
    });
  }
}
