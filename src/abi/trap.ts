// TRAP for host code.
import { SP } from '../cpu/cpu.js';
import { KErrNone } from '../kernel/errors.js';
import { Leave, Panic } from '../kernel/failures.js';
import { GuestException } from './exceptions/exception.js';
import type { Guest } from './guest.js';
import { completed, type Task } from './task.js';

/** Destroys what the innermost TRAP has pushed. It must happen before any stack frame goes, as items point there. */
export function* cleanUpFor(guest: Guest, leave: Leave): Task {
  if (leave.cleanedUp) return;
  leave.cleanedUp = true;
  if (guest.cleanupStack) yield* guest.cleanupStack.destroyLevel();
}

/** Returns the code that `body` left with, or `KErrNone`. It is the only safe way to stop a leave from the guest. */
export function* trap(guest: Guest, body: () => Task<unknown> | void): Task<number> {
  const { cleanupStack, registers } = guest;
  const stack = registers[SP];
  let code = KErrNone;
  cleanupStack?.enterLevel();
  try {
    yield* completed(body());
    cleanupStack?.exitLevel();
  } catch (thrown) {
    if (thrown instanceof GuestException) throw new Panic('USER', 0, 'a C++ exception that is not a leave met a TRAP');
    if (!(thrown instanceof Leave)) throw thrown;
    yield* cleanUpFor(guest, thrown);
    code = thrown.code;
  }
  registers[SP] = stack;
  return code;
}
