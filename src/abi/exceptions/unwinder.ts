// Carries a leave or a C++ exception from a host frame through guest frames, to a handler or to the next host frame.
import { LR, PC, SP } from '../../cpu/cpu.js';
import { Leave, Panic } from '../../kernel/failures.js';
import type { Guest } from '../guest.js';
import type { HostFrame } from '../stack-walk.js';
import type { Task } from '../task.js';
import { cleanUpFor } from '../trap.js';
import {
  CONTINUE_UNWIND,
  HANDLER_FOUND,
  INSTALL_CONTEXT,
  RESUME_UNWINDING,
  runCompactPersonality,
  SEARCH,
  START_UNWINDING,
} from './compact-personality.js';
import { GuestException, ResumedUnwind } from './exception.js';
import { findUnwindEntry } from './unwind-table.js';

const EUserLeaveWithoutTrap = 175;

type Thrown = Leave | GuestException | ResumedUnwind;

/** What `std::terminate` comes to. */
export function uncaughtPanic(thrown?: Thrown): Panic {
  const exception = thrown instanceof ResumedUnwind ? thrown.exception : thrown;
  const leave = exception instanceof Leave ? exception : exception?.leave;
  if (leave) return new Panic('USER', EUserLeaveWithoutTrap, `a leave with ${leave.code} found no TRAP`);
  const type = exception instanceof GuestException ? exception.type?.name : undefined;
  return new Panic(
    'KERN-EXEC',
    3,
    type ? `nothing caught a C++ exception of type ${type}` : 'std::terminate was called',
  );
}

function isAtHost({ guest, registers }: GuestException): boolean {
  return registers[PC] === guest.runtime.area.returnAddress;
}

function enterFrame(exception: GuestException): void {
  const { guest, registers, block } = exception;
  const entry = findUnwindEntry(guest, (registers[PC] & ~1) - 2);
  if (!entry) throw uncaughtPanic(exception);
  exception.entry = entry;
  exception.callSite = registers[PC];
  block.functionStart = entry.functionStart;
  block.table = entry.table;
  block.isInline = Number(entry.isInline);
}

function* runPersonality(exception: GuestException, state: number, stopsAt: number): Task<boolean> {
  const { guest, block, registers } = exception;
  const { personality } = exception.entry!;
  const [stack, counter] = [registers[SP], registers[PC]];
  // The routine only hands its context back to `_Unwind_VRS_*`, so the control block can stand for that too.
  const answer =
    'address' in personality
      ? yield* guest.call(personality.address, state, block, block)
      : runCompactPersonality(exception, state);
  if (answer === stopsAt) return true;
  if (answer !== CONTINUE_UNWIND || (registers[SP] === stack && registers[PC] === counter))
    throw uncaughtPanic(exception);
  return false;
}

/** The first phase. A host frame ends it as a handler would, since only running its task shows whether it catches. */
function* search(exception: GuestException): Task {
  exception.isPropagating = true;
  exception.block.handlerStack = 0;
  while (!isAtHost(exception)) {
    enterFrame(exception);
    if (yield* runPersonality(exception, SEARCH, HANDLER_FOUND)) return;
  }
}

/** The second phase. False if it reached a host frame. */
function* runToLandingPad(exception: GuestException, isResuming: boolean): Task<boolean> {
  if (isResuming && (yield* runPersonality(exception, RESUME_UNWINDING, INSTALL_CONTEXT))) return true;
  while (!isAtHost(exception)) {
    enterFrame(exception);
    if (yield* runPersonality(exception, START_UNWINDING, INSTALL_CONTEXT)) return true;
  }
  return false;
}

function install(guest: Guest, registers: Uint32Array): void {
  guest.registers.set(registers.subarray(0, PC));
  guest.kernel.cpu.jump(registers[PC]);
}

/**
 * Takes over from the host frame that `thrown` escaped from. Leaves the CPU at a landing pad and returns undefined, or
 * at the next host frame and returns what to throw into its task.
 */
export function* unwind(guest: Guest, frame: HostFrame, thrown: Thrown): Task<Leave | GuestException | undefined> {
  if (thrown instanceof Leave) yield* cleanUpFor(guest, thrown);
  const registers = Uint32Array.from(guest.registers.subarray(0, 16));
  registers[SP] = frame.stack;
  registers[LR] = registers[PC] = frame.returnAddress;
  if (thrown instanceof Leave && frame.returnAddress === guest.runtime.area.returnAddress) {
    install(guest, registers);
    return thrown;
  }

  const isResuming = thrown instanceof ResumedUnwind;
  const exception = isResuming
    ? thrown.exception
    : thrown instanceof Leave
      ? GuestException.forLeave(guest, thrown)
      : thrown;
  if (isResuming) registers[PC] = exception.callSite;
  else {
    exception.registers = registers.slice();
    yield* search(exception);
  }
  exception.registers = registers;
  const hasLanded = yield* runToLandingPad(exception, isResuming);
  if (!hasLanded && exception.leave) {
    exception.isPropagating = false;
    yield* exception.releaseIfUnused();
  }
  install(guest, registers);
  return hasLanded ? undefined : (exception.leave ?? exception);
}
