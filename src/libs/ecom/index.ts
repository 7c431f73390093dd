// ecom.dll: finds and loads plug-ins by interface. A program cannot supply a resolver of its own.
import {
  bool32,
  CBase,
  declareExports,
  Des16,
  Des8,
  type Descriptor,
  type Guest,
  GuestObject,
  int32,
  Library,
  newHeapDescriptorL,
  pointerTo,
  type Ref,
  type Task,
  uint32,
} from '../../abi/index.js';
import { KErrNotFound } from '../../kernel/errors.js';
import { Leave, leaveIfError, Unimplemented } from '../../kernel/failures.js';
import { lazyState } from '../../kernel/lazy-state.js';
import { fileSystemOf } from '../../services/files/instance.js';
import { RArray } from '../euser/collections/r-array-views.js';
import { loadLibrary, OpenLibrary, unloadUnused } from '../euser/kernel/library.js';
import { handlesDataType, type Implementation, installedImplementations } from './registry.js';

const KEComErrNoInterfaceIdentified = -17004;
const KDefaultResolverUid = 0x10009d91;
const KRomOnlyResolverUid = 0x10009d92;
/** A plug-in's one export gives a table of implementation UIDs, each with the function that makes it. */
const PROXY_ORDINAL = 1;
const PROXY_SIZE = 8;

class ResolverParameters extends GuestObject.extend('TEComResolverParams', {
  dataType: ['iDataType', Des8],
  allowsWildcards: ['iGenericMatch', bool32],
}) {}

class Information extends CBase.extend('CImplementationInformation', {
  uid: ['iImplementationUid', uint32],
  version: ['iVersion', int32],
  displayName: ['iDisplayName', pointerTo<Descriptor>(() => Des16)],
  dataType: ['iData', pointerTo<Descriptor>(() => Des8)],
  opaqueData: ['iOpaqueData', pointerTo<Descriptor>(() => Des8)],
  drive: ['iDrive', int32],
}) {}

/** For each live object, by implementation UID, a handle to its DLL. A DLL is not unloaded until `FinalClose`. */
const instancesOf = lazyState((_guest: Guest) => new Map<number, number[]>());

function matching(guest: Guest, interfaceUid: number, parameters?: ResolverParameters): Implementation[] {
  return installedImplementations(fileSystemOf(guest.kernel)).filter(
    (each) =>
      each.interfaceUid === interfaceUid &&
      (!parameters || handlesDataType(each, parameters.dataType.text, parameters.allowsWildcards)),
  );
}

function listL(guest: Guest, implementations: Implementation[], array: GuestObject): void {
  for (const { uid, version, displayName, dataType, opaqueData, dll } of implementations) {
    const information = guest.cleanup.push(guest.createL(Information));
    Object.assign(information, { uid, version, drive: dll.charCodeAt(0) - 'A'.charCodeAt(0) });
    information.displayName = newHeapDescriptorL(guest, Des16, displayName);
    information.dataType = newHeapDescriptorL(guest, Des8, dataType);
    information.opaqueData = newHeapDescriptorL(guest, Des8, opaqueData);
    leaveIfError(RArray.ofWords(array).appendWord(information.address));
    guest.cleanup.pop();
  }
}

function* factoryOf(guest: Guest, library: OpenLibrary, uid: number): Task<number> {
  const count = guest.temporary(int32, 0);
  const table = yield* guest.call(library.lookUp(guest, PROXY_ORDINAL), count);
  for (let proxy = table; proxy < table + count.value * PROXY_SIZE; proxy += PROXY_SIZE) {
    if (guest.memory.readU32(proxy) === uid) return guest.memory.readU32(proxy + 4);
  }
  throw new Leave(KErrNotFound);
}

/** The key that the object's destructor hands back goes to a variable, or to an offset in the object. */
function* createL(
  guest: Guest,
  { uid, dll }: Implementation,
  key: Ref<number> | number,
  argument: number,
): Task<number> {
  const library = yield* loadLibrary(guest, dll);
  if (!(library instanceof OpenLibrary)) throw new Leave(library);
  const handle = guest.thread.openHandle(library);
  guest.cleanup.pushAction(handle, () => guest.thread.closeHandle(handle));
  const object = yield* guest.call(yield* factoryOf(guest, library, uid), argument);
  guest.cleanup.pop();
  instancesOf(guest).set(uid, [...(instancesOf(guest).get(uid) ?? []), handle]);
  guest.memory.write32(typeof key === 'number' ? object + key : key.address, uid);
  return object;
}

function byUidL(guest: Guest, uid: number): Implementation {
  const found = installedImplementations(fileSystemOf(guest.kernel)).find((each) => each.uid === uid);
  if (!found) throw new Leave(KErrNotFound);
  return found;
}

function resolvedL(interfaceUid: number, parameters: ResolverParameters): Implementation {
  const [found] = matching(parameters.guest, interfaceUid, parameters);
  if (!found)
    throw new Leave(matching(parameters.guest, interfaceUid).length > 0 ? KErrNotFound : KEComErrNoInterfaceIdentified);
  return found;
}

/** No plug-in is in ROM. */
function acceptsInstalled(resolver: number): boolean {
  if (resolver !== KDefaultResolverUid && resolver !== KRomOnlyResolverUid)
    throw new Unimplemented("a program's own ECom resolver");
  return resolver === KDefaultResolverUid;
}

function resolvedByL(resolver: number, interfaceUid: number, parameters: ResolverParameters): Implementation {
  if (!acceptsInstalled(resolver)) throw new Leave(KErrNotFound);
  return resolvedL(interfaceUid, parameters);
}

const { method, func, declarations } = declareExports({
  TEComResolverParams: ResolverParameters,
  CImplementationInformation: Information,
});

const LIST = 'RPointerArray<CImplementationInformation>&';
const RESOLVER = 'TEComResolverParams const&';
type Key = Ref<number> | number;

func(`REComSession::ListImplementationsL(TUid, ${LIST})`, (uid: number, array: GuestObject, guest: Guest) =>
  listL(guest, matching(guest, uid), array),
);
func(
  `REComSession::ListImplementationsL(TUid, ${RESOLVER}, ${LIST})`,
  (uid: number, parameters: ResolverParameters, array: GuestObject, guest: Guest) =>
    listL(guest, matching(guest, uid, parameters), array),
);

func(
  `REComSession::ListImplementationsL(TUid, ${RESOLVER}, TUid, ${LIST})`,
  (uid: number, parameters: ResolverParameters, resolver: number, array: GuestObject, guest: Guest) =>
    listL(guest, acceptsInstalled(resolver) ? matching(guest, uid, parameters) : [], array),
);

for (const key of ['TUid&', 'long'] as const) {
  const create = `REComSession::CreateImplementationL(TUid, ${key}` as const;
  func(`${create})`, (uid: number, place: Key, guest: Guest) => createL(guest, byUidL(guest, uid), place, 0));
  func(`${create}, void*)`, (uid: number, place: Key, argument: number, guest: Guest) =>
    createL(guest, byUidL(guest, uid), place, argument),
  );
  func(`${create}, ${RESOLVER})`, (uid: number, place: Key, parameters: ResolverParameters, guest: Guest) =>
    createL(guest, resolvedL(uid, parameters), place, 0),
  );
  func(
    `${create}, void*, ${RESOLVER})`,
    (uid: number, place: Key, argument: number, parameters: ResolverParameters, guest: Guest) =>
      createL(guest, resolvedL(uid, parameters), place, argument),
  );
  func(
    `${create}, ${RESOLVER}, TUid)`,
    (uid: number, place: Key, parameters: ResolverParameters, resolver: number, guest: Guest) =>
      createL(guest, resolvedByL(resolver, uid, parameters), place, 0),
  );
  func(
    `${create}, void*, ${RESOLVER}, TUid)`,
    (uid: number, place: Key, argument: number, parameters: ResolverParameters, resolver: number, guest: Guest) =>
      createL(guest, resolvedByL(resolver, uid, parameters), place, argument),
  );
}

func('REComSession::DestroyedImplementation(TUid)', (key: number, guest: Guest) =>
  guest.thread.closeHandle(instancesOf(guest).get(key)?.pop() ?? 0),
);
func('REComSession::FinalClose()', unloadUnused);

func('REComSession::GetImplementationUidL(TUid)', (key: number, guest: Guest) => {
  if (!instancesOf(guest).get(key)?.length) throw new Leave(KErrNotFound);
  return key;
});

method(
  'CImplementationInformation::~CImplementationInformation()',
  ({ displayName, dataType, opaqueData }: Information, { heap }: Guest) => {
    for (const text of [displayName, dataType, opaqueData]) heap.free(text?.address ?? 0);
  },
);

export const library = new Library(declarations);
