// TTrapHandler: what a thread tells of each TRAP and each leave. Ours is a cleanup stack; a program may have its own.
import { Panic } from '../kernel/failures.js';
import { cbasePanic, type CleanupStack, EClnNoTrapHandlerInstalled } from './cleanup-stack.js';
import { GuestObject } from './guest-object.js';
import type { Guest } from './guest.js';
import { HostState } from './host-state.js';
import type { Task } from './task.js';
import { uint32 } from './value-types.js';

/** By the address of the `CCleanup`. The handler in a `CTrapCleanup` stands for its own `CCleanup`. */
export const cleanupStacks = new HostState<CleanupStack>('cleanup stack');

export class TrapHandler extends GuestObject.extend('TCleanupTrapHandler', { cleanup: ['iCleanup', uint32] }) {}

/** The address of the thread's handler, or 0. */
export function currentHandler({ cleanupStack, ownTrapHandler }: Guest): number {
  return cleanupStack?.handlerAddress ?? ownTrapHandler?.address ?? 0;
}

export function installHandler(guest: Guest, address: number): void {
  const handler = guest.view(TrapHandler, address) ?? undefined;
  guest.cleanupStack = handler && cleanupStacks.find(handler);
  guest.ownTrapHandler = guest.cleanupStack ? undefined : handler;
}

/** As on a phone, `CleanupStack` takes any handler to be a `TCleanupTrapHandler`. */
export function stackOfOwnHandler(guest: Guest): CleanupStack {
  if (!guest.ownTrapHandler) throw cbasePanic(EClnNoTrapHandlerInstalled, 'the thread has no CTrapCleanup');
  const stack = cleanupStacks.find(new GuestObject(guest, guest.ownTrapHandler.cleanup));
  if (stack) return stack;
  throw new Panic('KERN-EXEC', 3, "a use of the cleanup stack while the program's own TTrapHandler has no CCleanup");
}

/** Tells the current handler that a TRAP begins. */
export function beginTrap({ cleanupStack, ownTrapHandler }: Guest): void | Task {
  return ownTrapHandler ? tell(ownTrapHandler, 'Trap') : cleanupStack?.enterLevel();
}

/** Tells the handler under which a TRAP began that it has ended without a leave. */
export function endTrap(guest: Guest, address: number): void | Task {
  if (guest.cleanupStack?.handlerAddress === address) return guest.cleanupStack.exitLevel();
  const handler = guest.view(TrapHandler, address);
  if (!handler) return undefined;
  const stack = cleanupStacks.find(handler);
  return stack ? stack.exitLevel() : tell(handler, 'UnTrap');
}

function* tell(handler: TrapHandler, member: 'Trap' | 'UnTrap'): Task {
  yield* handler.callVirtual(member);
}
