// A thread's handler for processor faults and raised exceptions. It has nothing to do with C++ exceptions.
import type { Guest } from './guest.js';
import type { Task } from './task.js';

export const EExcAccessViolation = 9;

const KExceptionAbort = 0x01;
const KExceptionKill = 0x02;
const KExceptionUserInterrupt = 0x04;
const KExceptionFpe = 0x08;
const KExceptionFault = 0x10;
const KExceptionInteger = 0x20;
const KExceptionDebug = 0x40;

/** The bit of the handler's mask that covers a `TExcType`. */
function maskFor(type: number): number {
  const special: Record<number, number> = {
    1: KExceptionInteger,
    4: KExceptionInteger,
    2: KExceptionDebug,
    3: KExceptionDebug,
    20: KExceptionAbort,
    21: KExceptionKill,
    22: KExceptionUserInterrupt,
  };
  return special[type] ?? (type >= 13 && type <= 19 ? KExceptionFpe : KExceptionFault);
}

export function handlesException({ exceptionHandler }: Guest, type: number): boolean {
  return exceptionHandler.address !== 0 && (exceptionHandler.mask & maskFor(type)) !== 0;
}

/** If the handler returns, every register is as it was. */
export function* runExceptionHandler(guest: Guest, type: number): Task {
  const context = guest.kernel.cpu.saveContext();
  yield* guest.call(guest.exceptionHandler.address, type);
  guest.kernel.cpu.restoreContext(context);
}

/** The other thread runs its handler before its next instruction, or in the midst of waiting for a request. */
export function raiseIn({ exceptionHandler, thread }: Guest, type: number): void {
  exceptionHandler.raised.push(type);
  if (thread.requestCount >= 0) return;
  exceptionHandler.hasInterruptedWait = true;
  thread.signalRequest();
}

export function* runRaisedExceptions(guest: Guest): Task {
  guest.exceptionHandler.hasInterruptedWait = false;
  for (const type of guest.exceptionHandler.raised.splice(0)) yield* runExceptionHandler(guest, type);
}
