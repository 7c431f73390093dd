// The processor's registers and counters. The registers lie in the WebAssembly memory, where both engines reach them.
import type { Core } from './cores.js';
import { GUEST_END, MemoryFault, type Memory } from './memory.js';

export const STATE_ADDRESS = GUEST_END;

/** Indexes into `words`, after r0 to r15. */
export const STATUS = 16;
export const FPSCR = 17;
/** s0 to s31. A double register is two of them. */
export const VFP_REGISTERS = 18;
export const STATE_WORDS = VFP_REGISTERS + 32;

/** Bits of the CPSR. */
export const THUMB_BIT = 1 << 5;
export const SATURATED = 1 << 27;
export const GREATER_OR_EQUAL_SHIFT = 16;
export const GREATER_OR_EQUAL_BITS = 0xf << GREATER_OR_EQUAL_SHIFT;
export const NO_RESERVATION = -1;

export class State {
  /** r0 to r15, then the CPSR's bits other than the condition flags and T, then the VFP's registers. */
  readonly words: Int32Array;
  /** The same bytes as `words`. */
  readonly singles: Float32Array;
  readonly doubles: Float64Array;
  /** N, Z, C and V. */
  flags = 0;
  /** The next instruction, with the Thumb state in bit 0. */
  location = 0;
  cycles = 0;
  instructions = 0;
  supervisorCall = 0;
  /** The address that LDREX last read. */
  reservation = NO_RESERVATION;
  fault = new MemoryFault(0, 'execute');
  /** Set when decoded code is overwritten, so that the rest of the running block is decoded again. */
  codeChanged = false;

  readonly permissions: Uint8Array;
  readonly bytes: Uint8Array;
  readonly view: DataView;

  constructor(
    readonly memory: Memory,
    readonly core: Core,
  ) {
    this.words = new Int32Array(memory.wasm.buffer, STATE_ADDRESS, STATE_WORDS);
    this.singles = new Float32Array(memory.wasm.buffer, STATE_ADDRESS, STATE_WORDS);
    this.doubles = new Float64Array(memory.wasm.buffer, STATE_ADDRESS, STATE_WORDS / 2);
    this.permissions = memory.permissions;
    this.bytes = memory.rawBytes;
    this.view = memory.rawView;
  }
}

/** BX ignores bit 1 of an ARM target. */
export function exchangeTarget(value: number): number {
  return value & 1 ? value : value & ~3;
}
