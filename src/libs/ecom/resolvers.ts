// Choosing among an interface's plug-ins: by the default rules, or by a resolver that a package installs.
import {
  bool32,
  CBase,
  declareExports,
  Des8,
  type Guest,
  GuestObject,
  HostState,
  type Task,
  temporaryDescriptor,
  trap,
} from '../../abi/index.js';
import { foldCase, matchWildcards } from '../../formats/unicode.js';
import { KErrNoMemory, KErrNone, KErrNotFound, KErrServerTerminated } from '../../kernel/errors.js';
import { Leave, leaveIfError } from '../../kernel/failures.js';
import { Process } from '../../kernel/process.js';
import { capabilityMask, capabilityNames, securityOf } from '../../kernel/security.js';
import { fileSystemOf } from '../../services/files/instance.js';
import { createTrapCleanup } from '../euser/cleanup.js';
import { RArray } from '../euser/collections/r-array-views.js';
import { Information, listL } from './information.js';
import { createL } from './instances.js';
import { type Implementation, installedImplementations } from './registry.js';

export const KDefaultResolverUid = 0x10009d91;
const KRomOnlyResolverUid = 0x10009d92;
const KCustomResolverInterfaceUid = 0x10009d90;
const KEComErrNoInterfaceIdentified = -17004;
const SERVER_UID = 0x10009d8f;
const [SERVER_STACK_SIZE, SERVER_HEAP_SIZE] = [0x5000, 0x10_0000];

export class ResolverParameters extends GuestObject.extend('TEComResolverParams', {
  dataType: ['iDataType', Des8],
  allowsWildcards: ['iGenericMatch', bool32],
}) {}

export interface Query {
  readonly interfaceUid: number;
  readonly resolverUid: number;
  /** Without one, every implementation matches. */
  readonly dataType?: string;
  readonly allowsWildcards?: boolean;
  /** The extended interfaces that it must have. */
  readonly extensions: readonly number[];
  /** The process that must be able to load it, unless every plug-in is wanted. */
  readonly client?: Process;
}

export function implementationL({ kernel }: Guest, uid: number): Implementation {
  const found = installedImplementations(fileSystemOf(kernel)).find((each) => each.uid === uid);
  if (!found) throw new Leave(KErrNotFound);
  return found;
}

function ofInterface({ kernel }: Guest, { interfaceUid, extensions }: Query): Implementation[] {
  return installedImplementations(fileSystemOf(kernel)).filter(
    (each) => each.interfaceUid === interfaceUid && extensions.every((uid) => each.extensions.includes(uid)),
  );
}

function isLoadable({ dll, capabilities }: Implementation, client: Process): boolean {
  const security = securityOf(client.kernel);
  const missing = security.grantsAll ? [] : capabilityNames(client.identity.capabilities & ~capabilities);
  if (missing.length > 0)
    security.refusals.add(`ECom hides the plug-in ${dll} from ${client.name}, as it lacks ${missing.join(' and ')}`);
  return missing.length === 0;
}

function candidates(guest: Guest, query: Query): Implementation[] {
  return ofInterface(guest, query).filter((each) => !query.client || isLoadable(each, query.client));
}

/** With wildcards, it is the implementation's data that is the pattern. */
function handles({ dataType }: Implementation, wanted: string, allowsWildcards = false): boolean {
  return dataType
    .split('||')
    .some((part) => (allowsWildcards ? matchWildcards(wanted, part, foldCase) >= 0 : part === wanted));
}

/** An exact match is best, and then the pattern that starts most like what is wanted. */
function closeness(implementation: Implementation, wanted: string): number {
  if (handles(implementation, wanted)) return Infinity;
  const difference = [...wanted].findIndex((character, index) => character !== implementation.dataType[index]);
  return difference < 0 ? wanted.length : difference;
}

class Resolver extends CBase.extend('CResolver') {}
class Registry extends GuestObject.extend('MPublicRegistry').extendPrivately('ecom', 'TRegistry') {}

const queryOf = new HostState<Query>('ECom registry');

const { method, declarations } = declareExports({ TRegistry: Registry });
export const resolverExports = declarations;

/** The list lasts as long as the server's process, which is one request. */
method('TRegistry::ListImplementationsL(TUid) const', (registry: Registry, interfaceUid: number, guest: Guest) => {
  const array = new GuestObject(guest, guest.allocL(guest.layouts.of('RPointerArrayBase').size));
  RArray.ofWords(array).construct();
  listL(array, candidates(guest, { ...queryOf.of(registry), interfaceUid }));
  return array;
});

type Question = (resolver: Resolver, parameters: ResolverParameters) => Task<number[]>;

function* askHere(guest: Guest, plugIn: Implementation, query: Query, question: Question): Task<number[]> {
  const [registry, parameters] = [guest.createL(Registry), guest.temporaryObject(ResolverParameters)];
  const { pointer, length } = temporaryDescriptor(guest, Des8, query.dataType ?? '');
  queryOf.set(registry, query);
  parameters.dataType.pointAt(pointer, length);
  parameters.allowsWildcards = query.allowsWildcards ?? false;
  const resolver = guest.cleanup.push(new Resolver(guest, yield* createL(guest, plugIn, undefined, registry.address)));
  const uids = yield* question(resolver, parameters);
  yield* guest.cleanup.popAndDestroy();
  return uids;
}

/** A resolver runs in ECom's server, not in its client, and so needs `ProtServ` and none of the client's capabilities. */
function* askInServer(client: Guest, query: Query, question: Question): Task<Implementation[]> {
  const plugIn = implementationL(client, query.resolverUid);
  if (plugIn.interfaceUid !== KCustomResolverInterfaceUid) throw new Leave(KErrNotFound);
  const identity = { ...client.process.identity, path: 'Z:\\sys\\bin\\ecomserver.exe', secureId: SERVER_UID };
  const server = new Process(client.kernel, { ...identity, capabilities: capabilityMask('ProtServ') }, '');
  let [code, uids] = [KErrServerTerminated, [] as number[]];
  const thread = client.runtime.createHostThread(server, 'Main', SERVER_STACK_SIZE, function* (guest) {
    guest.thread.heap = server.createHeap(SERVER_HEAP_SIZE);
    createTrapCleanup(guest);
    code = yield* trap(guest, function* () {
      uids = yield* askHere(guest, plugIn, query, question);
    });
    return KErrNone;
  });
  if (!thread) {
    server.end({ type: 'kill', reason: KErrNoMemory });
    throw new Leave(KErrNoMemory);
  }
  server.exitListeners.add(() => client.thread.wake());
  thread.resume();
  yield* client.block('an ECom resolver');
  leaveIfError(code);
  const offered = candidates(client, query);
  return uids.flatMap((uid) => offered.filter((each) => each.uid === uid));
}

const isCustom = ({ resolverUid }: Query): boolean =>
  resolverUid !== KDefaultResolverUid && resolverUid !== KRomOnlyResolverUid;

export function* matchingL(guest: Guest, query: Query): Task<Implementation[]> {
  const { interfaceUid, resolverUid, dataType, allowsWildcards } = query;
  if (!isCustom(query)) {
    return candidates(guest, query).filter(
      (each) =>
        (each.isInRom || resolverUid !== KRomOnlyResolverUid) &&
        (dataType === undefined || handles(each, dataType, allowsWildcards)),
    );
  }
  return yield* askInServer(guest, query, function* (resolver, parameters) {
    const list = resolver.guest.view(GuestObject, yield* resolver.callVirtual('ListAllL', interfaceUid, parameters));
    return list ? RArray.ofWords(list).words.map((address) => new Information(resolver.guest, address).uid) : [];
  });
}

export function* resolvedL(guest: Guest, query: Query): Task<Implementation> {
  const { interfaceUid, dataType = '' } = query;
  const matches = isCustom(query)
    ? yield* askInServer(guest, query, function* (resolver, parameters) {
        return [(yield* resolver.callVirtual('IdentifyImplementationL', interfaceUid, parameters)) >>> 0];
      })
    : yield* matchingL(guest, query);
  const ranks = matches.map((each) => closeness(each, dataType));
  if (matches.length > 0) return matches[ranks.indexOf(Math.max(...ranks))];
  throw new Leave(ofInterface(guest, query).length > 0 ? KErrNotFound : KEComErrNoInterfaceIdentified);
}
