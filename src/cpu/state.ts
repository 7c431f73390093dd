// The processor's registers and counters. The registers lie in the WebAssembly memory, where both engines reach them.
import type { Core } from './cores.js';
import { GUEST_END, MemoryFault, type Memory } from './memory.js';

export const STATE_ADDRESS = GUEST_END;

/** Indexes into `words`, after r0 to r15. */
export const STATUS = 16;
export const STATE_WORDS = 17;

export const SATURATED = 1 << 27;

export class State {
  /** r0 to r15, then the CPSR's bits other than the condition flags and T. */
  readonly words: Int32Array;
  /** N, Z, C and V. */
  flags = 0;
  /** The next instruction, with the Thumb state in bit 0. */
  location = 0;
  cycles = 0;
  instructions = 0;
  supervisorCall = 0;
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
    this.permissions = memory.permissions;
    this.bytes = memory.rawBytes;
    this.view = memory.rawView;
  }
}

/** BX ignores bit 1 of an ARM target. */
export function exchangeTarget(value: number): number {
  return value & 1 ? value : value & ~3;
}
