// The objects that plug-ins make, their extended interfaces, and the DLLs that stay loaded for them.
import { declareExports, type Guest, int32, type Ref, type Task, uint32 } from '../../abi/index.js';
import { KErrNotFound } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { lazyState } from '../../kernel/lazy-state.js';
import { loadLibrary, OpenLibrary, unloadUnused } from '../euser/kernel/library.js';
import type { Implementation } from './registry.js';

/** A plug-in's one export gives a table with a row for each implementation. */
const PROXY_ORDINAL = 1;
/** The words of a row. Only the third version of the table has the last two, and four spare ones. */
const Row = { uid: 0, create: 1, getExtension: 2, releaseExtension: 3 } as const;
const KReleaseRequiredMask = 1;
const KEComErrNoExtendedInterfaceReleaseFunction = -17031;
const KEComErrNoExtendedInterfaceReleaseObject = -17032;

interface Instance {
  readonly key: number;
  readonly object: number;
  readonly row: readonly number[];
  /** To its DLL, which is not unloaded until `FinalClose`. */
  readonly handle: number;
  readonly releases: { readonly uid: number; readonly object: number }[];
}

/** Oldest first. */
const instancesOf = lazyState((_guest: Guest): Instance[] => []);

function* rowOf(guest: Guest, library: OpenLibrary, { uid, isExtensible }: Implementation): Task<number[]> {
  const count = guest.temporary(int32, 0);
  const table = yield* guest.call(library.lookUp(guest, PROXY_ORDINAL), count);
  const length = isExtensible ? 8 : 2;
  for (let index = 0; index < count.value; index++) {
    const row = Array.from({ length }, (_, word) => guest.memory.readU32(table + (index * length + word) * 4));
    if (row[Row.uid] === uid) return row;
  }
  throw new Leave(KErrNotFound);
}

/** A variable, or an offset in the object, for the key that the object's destructor hands back. */
export type KeyPlace = Ref<number> | number;

export function* createL(guest: Guest, implementation: Implementation, place?: KeyPlace, argument = 0): Task<number> {
  const library = yield* loadLibrary(guest, implementation.dll);
  if (!(library instanceof OpenLibrary)) throw new Leave(library);
  const handle = guest.thread.openHandle(library);
  guest.cleanup.pushAction(handle, () => guest.thread.closeHandle(handle));
  const row = yield* rowOf(guest, library, implementation);
  const object = (yield* guest.call(row[Row.create], argument)) >>> 0;
  guest.cleanup.pop();
  // Programs from before extended interfaces rely on the key being the implementation's UID.
  const key = implementation.isExtensible ? object : implementation.uid;
  instancesOf(guest).push({ key, object, row, handle, releases: [] });
  if (place !== undefined) guest.memory.write32(typeof place === 'number' ? object + place : place.address, key);
  return object;
}

function instanceL(guest: Guest, key: number): Instance {
  const instance = instancesOf(guest).findLast((each) => each.key === key);
  if (!instance) throw new Leave(KErrNotFound);
  return instance;
}

function* release(guest: Guest, { row }: Instance, released: Instance['releases']): Task {
  for (const { uid, object } of released)
    yield* guest.call(row[Row.releaseExtension], object, guest.temporary(uint32, uid));
}

const { func, declarations } = declareExports();
export const instanceExports = declarations;

func('REComSession::FinalClose()', unloadUnused);
func('REComSession::GetImplementationUidL(TUid)', (key: number, guest: Guest) => instanceL(guest, key).row[Row.uid]);

func('REComSession::DestroyedImplementation(TUid)', function* (key: number, guest: Guest) {
  const index = instancesOf(guest).findLastIndex((each) => each.key === key);
  if (index < 0) return;
  const [instance] = instancesOf(guest).splice(index, 1);
  yield* release(guest, instance, instance.releases);
  guest.thread.closeHandle(instance.handle);
});

func(
  'REComSession::GetExtendedInterfaceL(TUid const&, TUid const&)',
  function* (key: number, uid: number, guest: Guest) {
    const { row, object, releases } = instanceL(guest, key);
    if (!row[Row.getExtension]) return null;
    const [wanted, flags, toRelease] = [uid, 0, 0].map((word) => guest.temporary(uint32, word));
    const extension = yield* guest.call(row[Row.getExtension], object, wanted, flags, toRelease);
    if (!(flags.value & KReleaseRequiredMask)) return extension;
    if (!row[Row.releaseExtension]) throw new Leave(KEComErrNoExtendedInterfaceReleaseFunction);
    if (toRelease.value === 0) throw new Leave(KEComErrNoExtendedInterfaceReleaseObject);
    releases.push({ uid, object: toRelease.value });
    return extension;
  },
);

func(
  'REComSession::ManuallyReleaseExtendedInterfaceL(TUid const&, TUid const&)',
  (key: number, uid: number, guest: Guest) => {
    const instance = instanceL(guest, key);
    const index = instance.releases.findIndex((each) => each.uid === uid);
    return release(guest, instance, index < 0 ? [] : instance.releases.splice(index, 1));
  },
);
