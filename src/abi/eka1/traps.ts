// Leaves before Symbian 9: TRAP saves the registers as setjmp does, and a leave goes back to them.
import { LR, SP } from '../../cpu/cpu.js';
import { Leave, Panic } from '../../kernel/failures.js';
import { lazyState } from '../../kernel/lazy-state.js';
import type { Guest } from '../guest.js';
import type { Task } from '../task.js';
import { beginTrap, currentHandler, endTrap } from '../trap-handler.js';
import { cleanUpFor } from '../trap.js';

const ELeaveWithoutTrap = 5;
const FIRST_PRESERVED_REGISTER = 4;

/** r4 to LR. */
export type SavedRegisters = Int32Array;

interface Trap {
  readonly registers: SavedRegisters;
  /** The address of the `TInt` that gets the code. */
  readonly result: number;
  readonly handler: number;
}

const trapsOf = lazyState((_guest: Guest): Trap[] => []);

export function saveRegisters({ registers }: Guest): SavedRegisters {
  return registers.slice(FIRST_PRESERVED_REGISTER, LR + 1);
}

function stackOf(registers: SavedRegisters): number {
  return registers[SP - FIRST_PRESERVED_REGISTER] >>> 0;
}

/** `TTrap::Trap`. */
export function enterTrap(guest: Guest, result: number): void | Task {
  guest.memory.write32(result, 0);
  trapsOf(guest).push({ registers: saveRegisters(guest), result, handler: currentHandler(guest) });
  return beginTrap(guest);
}

/** `TTrap::UnTrap`. */
export function exitTrap(guest: Guest): void | Task {
  const trap = trapsOf(guest).pop();
  if (!trap) throw new Panic('KERN-EXEC', 3, 'the end of a TRAP that never began');
  return endTrap(guest, trap.handler);
}

export function leaveWithoutTrap({ code }: Leave): Panic {
  return new Panic('KERN-EXEC', ELeaveWithoutTrap, `a leave with ${code} found no TRAP`);
}

/**
 * Goes back to the innermost TRAP. If host code called the guest since then, it gets the leave first, as the result.
 * `caller` is the registers with which it made that call.
 */
export function* leaveToTrap(guest: Guest, leave: Leave, caller: SavedRegisters): Task<Leave | undefined> {
  yield* cleanUpFor(guest, leave);
  const traps = trapsOf(guest);
  const trap = traps.at(-1);
  if (!trap || stackOf(trap.registers) > stackOf(caller)) {
    guest.registers.set(caller, FIRST_PRESERVED_REGISTER);
    return leave;
  }
  traps.pop();
  guest.memory.write32(trap.result, leave.code);
  guest.registers.set(trap.registers, FIRST_PRESERVED_REGISTER);
  guest.registers[0] = 1;
  guest.kernel.cpu.jump(guest.registers[LR]);
  return undefined;
}
