// What translated code and its runtime agree on: the fields of the CPU's area, the locals, and the calling convention.
//
// A region is a function `(location, budget, depth) -> (location, budget)`. It returns where the guest goes next, or
// `STOPPED`. A guest call is a WebAssembly call, whose caller carries on if it gets its own return location back.
import { STATE_ADDRESS, STATE_WORDS } from '../state.js';
import { call, DROP, F32, F64, I32, i32, I64, int, long, type Code } from './wasm.js';

/** Indexes of the words that follow the registers. */
export const FIELD = {
  cyclesSpent: STATE_WORDS,
  instructionsRun: STATE_WORDS + 1,
  resumeAt: STATE_WORDS + 2,
  stopReason: STATE_WORDS + 3,
  supervisorCall: STATE_WORDS + 4,
  /** The flags are kept as the operands that gave them; see flags.ts. */
  flagSources: STATE_WORDS + 5,
  left: STATE_WORDS + 6,
  right: STATE_WORDS + 7,
  result: STATE_WORDS + 8,
  carry: STATE_WORDS + 9,
};
export const FIELD_COUNT = STATE_WORDS + 10;

export const STOP_REASON = { interpret: 0, limit: 1, supervisorCall: 2, unlinked: 3 };

/** No location has bit 1 set without bit 0. */
export const STOPPED = 2;

/**
 * The budget holds the cycles left above this many bits, and counts instructions down below them, so that one
 * subtraction charges both and its sign tells when time is up.
 */
export const CYCLE_SHIFT = 23;
export const CYCLE_UNIT = 1 << CYCLE_SHIFT;
/** Few enough that instructions cannot overflow their bits, and that V8 soon gets to swap in optimised code. */
export const MAX_SLICE_CYCLES = 1 << 21;

/** Pairs of a location and an index into the function table, placed by the location's low bits. */
export const LINKS_ADDRESS = STATE_ADDRESS + 0x1_0000;
export const LINK_SLOTS = 1 << 16;

/** The functions that every module of regions imports first. */
export const RUNTIME = { dispatch: 0, packedFlags: 1, interpretOne: 2 };

// prettier-ignore
export const LOCAL = {
  location: 0, budget: 1, depth: 2,
  /** r0 to r14. */
  registers: 3,
  /** V, C, Z and N, each 0 or 1. */
  flags: 18,
  left: 22, right: 23, result: 24, carry: 25,
  address: 26, value: 27, scratch: 28, wide: 29,
  /** Three of each. */
  singles: 30, doubles: 33,
};
export const LOCAL_TYPES = [
  ...Array<number>(LOCAL.wide - LOCAL.registers).fill(I32),
  I64,
  F32,
  F32,
  F32,
  F64,
  F64,
  F64,
];

/** The runtime's helpers have the type of a region, but use only the first parameter and the first result. */
export function callHelper(index: number, argument = 0): Code {
  return [call(index, int(argument), long(0), int(0)), DROP];
}

export function fieldAddress(index: number): Code {
  return int(STATE_ADDRESS + 4 * index);
}

export function loadField(index: number): Code {
  return i32.load(fieldAddress(index));
}

export function storeField(index: number, value: Code): Code {
  return i32.store(fieldAddress(index), value);
}
