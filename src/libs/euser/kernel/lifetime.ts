// What RThread and RProcess have in common: ending, logging on, rendezvous, and opening by id or name.
import { declareExports, type Descriptor, type Guest, Handle, type RequestStatus } from '../../../abi/index.js';
import { KErrCancel, KErrGeneral, KErrNone, KErrNotFound } from '../../../kernel/errors.js';
import type { Exit } from '../../../kernel/exit.js';
import { findGlobals, type ObjectClass } from '../../../kernel/global-objects.js';
import { lazyState } from '../../../kernel/lazy-state.js';
import { Process } from '../../../kernel/process.js';
import type { Request } from '../../../kernel/request.js';
import { permits } from '../../../kernel/security.js';
import { Thread } from '../../../kernel/thread.js';
import { panicCategory } from '../start-up.js';
import { kernelPanic } from './failures.js';
import { launchOf, openGlobal, openOn } from './opening.js';

type Runnable = Thread | Process;

/** By `TExitType`. To a guest, a thread that met something unimplemented has panicked. */
const EXIT_TYPES: Readonly<Record<Exit['type'], number>> = { kill: 0, terminate: 1, panic: 2, unimplemented: 2 };
const EExitPending = 3;
const CATEGORIES: Readonly<Record<Exit['type'], string>> = {
  kill: 'Kill',
  terminate: 'Terminate',
  panic: '',
  unimplemented: 'Unimplemented',
};

/** Those who wait, by the address of their status. All are told if it ends. */
const watchersOf = lazyState((target: Runnable) => {
  const watchers = { Logon: new Map<number, Request>(), Rendezvous: new Map<number, Request>() };
  target.exitListeners.add(({ reason }) =>
    Object.values(watchers).forEach((requests) => completeAll(requests, reason)),
  );
  return watchers;
});

function completeAll(requests: Map<number, Request>, code: number): void {
  for (const request of requests.values()) request.complete(code);
  requests.clear();
}

/** `RProcess::Rendezvous(reason)`, or the same for a thread. */
export function rendezvous(target: Runnable, reason: number): void {
  completeAll(watchersOf(target).Rendezvous, reason);
}

/**
 * A process may do as it likes with its own threads, and with a process that it has made and not yet resumed.
 * Before Symbian 9 it might do so with any.
 */
export function isInChargeOf({ abi, process }: Guest, target: Runnable): boolean {
  const owner = target instanceof Thread ? target.process : target;
  return abi === 'eka1' || owner === process || (launchOf(owner).creator === process && !launchOf(owner).isResumed);
}

function end(guest: Guest, target: Runnable, exit: Exit): void {
  if (
    !isInChargeOf(guest, target) &&
    !(target instanceof Process && permits(guest.process, 'PowerMgmt', 'end another process'))
  ) {
    throw kernelPanic('platformSecurity', `${guest.process.name} may not end ${target.fullName}`);
  }
  // Through its main thread, so that a panic is recorded with a backtrace.
  if (target instanceof Process && exit.type === 'panic')
    (target === guest.process ? guest.thread : target.mainThread)?.end(exit);
  target.end(exit);
}

const { method, func, declarations } = declareExports({
  RThread: Handle,
  RProcess: Handle,
});
export const lifetimeExports = declarations;

for (const [kind, type, current] of [
  ['Thread', Thread as ObjectClass<Runnable>, (guest: Guest): Runnable => guest.thread],
  ['Process', Process as ObjectClass<Runnable>, (guest: Guest): Runnable => guest.process],
] as const) {
  const self = `R${kind}` as const;

  method(`${self}::Id() const -> T${kind}Id`, (handle: Handle) => BigInt(handle.object(type).id));
  method(`${self}::Open(TDesC16 const&, TOwnerType)`, (handle: Handle, name: Descriptor, owner: number) =>
    openGlobal(handle, type, name.text, owner),
  );
  method(`${self}::Open(T${kind}Id, TOwnerType)`, (handle: Handle, id: bigint, owner: number, { kernel }: Guest) =>
    openOn(handle, findGlobals(kernel, type).find((each) => each.id === Number(id)) ?? KErrNotFound, owner),
  );

  method(`${self}::Kill(int)`, (handle: Handle, reason: number, guest: Guest) =>
    end(guest, handle.object(type), { type: 'kill', reason }),
  );
  method(`${self}::Terminate(int)`, (handle: Handle, reason: number, guest: Guest) =>
    end(guest, handle.object(type), { type: 'terminate', reason }),
  );
  method(`${self}::Panic(TDesC16 const&, int)`, (handle: Handle, category: Descriptor, reason: number, guest: Guest) =>
    end(guest, handle.object(type), { type: 'panic', category: panicCategory(category), reason }),
  );

  method(`${self}::ExitReason() const`, (handle: Handle) => handle.object(type).exit?.reason ?? 0);
  method(`${self}::ExitType() const`, (handle: Handle) => {
    const { exit } = handle.object(type);
    return exit ? EXIT_TYPES[exit.type] : EExitPending;
  });
  method(`${self}::ExitCategory() const -> TBuf<16>`, (handle: Handle) => {
    const { exit } = handle.object(type);
    return exit ? (exit.category ?? CATEGORIES[exit.type]) : '';
  });

  method(`${self}::Priority() const`, (handle: Handle) => handle.object(type).priority);
  func(`${self}::Rendezvous(int)`, (reason: number, guest: Guest) => rendezvous(current(guest), reason));

  for (const event of ['Logon', 'Rendezvous'] as const) {
    method(`${self}::${event}(TRequestStatus&) const`, (handle: Handle, status: RequestStatus) => {
      const target = handle.object(type);
      if (target.exit) status.begin().complete(target.exit.reason);
      else watchersOf(target)[event].set(status.address, status.begin());
    });

    method(`${self}::${event}Cancel(TRequestStatus&) const`, (handle: Handle, status: RequestStatus) => {
      const requests = watchersOf(handle.object(type))[event];
      requests.get(status.address)?.complete(KErrCancel);
      return requests.delete(status.address) ? KErrNone : KErrGeneral;
    });
  }
}
