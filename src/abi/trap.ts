// TRAP for host code.
import { SP } from '../cpu/cpu.js';
import { KErrNone } from '../kernel/errors.js';
import { Leave, Panic } from '../kernel/failures.js';
import { GuestException } from './exceptions/exception.js';
import type { Guest } from './guest.js';
import { completed, type Task } from './task.js';
import { beginTrap, currentHandler, endTrap } from './trap-handler.js';

/** Destroys what the innermost TRAP has pushed. It must happen before any stack frame goes, as items point there. */
export function* cleanUpFor(guest: Guest, leave: Leave): Task {
  if (leave.cleanedUp) return;
  leave.cleanedUp = true;
  if (guest.cleanupStack) yield* guest.cleanupStack.destroyLevel();
  else if (guest.ownTrapHandler) yield* guest.ownTrapHandler.callVirtual('Leave', leave.code);
}

/** Returns the code that `body` left with, or `KErrNone`. It is the only safe way to stop a leave from the guest. */
export function* trap(guest: Guest, body: () => Task<unknown> | void): Task<number> {
  const { registers } = guest;
  const handler = currentHandler(guest);
  const stack = registers[SP];
  let code = KErrNone;
  const beginning = beginTrap(guest);
  if (beginning) yield* beginning;
  try {
    yield* completed(body());
    const ending = endTrap(guest, handler);
    if (ending) yield* ending;
  } catch (thrown) {
    if (thrown instanceof GuestException) throw new Panic('USER', 0, 'a C++ exception that is not a leave met a TRAP');
    if (!(thrown instanceof Leave)) throw thrown;
    yield* cleanUpFor(guest, thrown);
    code = thrown.code;
  }
  registers[SP] = stack;
  return code;
}
