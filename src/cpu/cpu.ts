// What the kernel needs from a processor, whichever engine runs the code.
import type { Memory, MemoryFault } from './memory.js';

export const SP = 13;
export const LR = 14;
export const PC = 15;

export type CoreName = 'ARM920T' | 'ARM926' | 'ARM11';
export type EngineName = 'interpreter' | 'translator';

/** Why `run` returned. */
export type Stop =
  /** The cycle limit was reached. PC is the next instruction. */
  | 'limit'
  /** An SVC ran; its number is in `supervisorCall`. PC is the instruction after it. */
  | 'supervisor-call'
  /** A load, store or fetch was refused; see `fault`. PC is that instruction. */
  | 'memory-fault'
  /** The core has no such instruction. PC is that instruction. */
  | 'undefined-instruction';

/** Takes the addresses of the first and last of some consecutive instructions. */
export type Tracer = (first: number, last: number) => void;

export interface Cpu {
  readonly memory: Memory;
  /** r0 to r15. Between runs r15 is the address of the next instruction, without the Thumb bit. */
  readonly registers: Int32Array;
  /** The user-visible bits: condition flags and T. */
  cpsr: number;
  readonly thumb: boolean;
  readonly hasVfp: boolean;
  /** The kernel adds to this for system calls and idle time. */
  cycles: number;
  readonly instructions: number;
  readonly supervisorCall: number;
  readonly fault: MemoryFault;
  /** While set, code is interpreted and this is told of every instruction that runs. `reset` clears it. */
  tracer?: Tracer;

  /** Runs until something in `Stop` happens. Where it notices the limit depends on guest state alone. */
  run(untilCycle: number): Stop;
  /** Sets PC, taking the instruction set from bit 0 as BX does. */
  jump(address: number): void;
  /** Everything that belongs to a thread, as an opaque copy. */
  saveContext(): Int32Array;
  restoreContext(context: Int32Array): void;
  /** The kernel loaded, changed or unloaded code in this range through the unchecked views. */
  invalidate(start: number, size: number): void;
  /** Zeroes registers and counters for the next phone. Code cached by content may stay. */
  reset(): void;
}
