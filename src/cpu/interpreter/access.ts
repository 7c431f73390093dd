// The interpreter's way into memory: permission checks, and what each core does with an unaligned address.
import { rotateRight } from '../decoder/bits.js';
import { EXECUTE, PAGE_SHIFT, READ, WRITE } from '../memory.js';
import type { State } from '../state.js';

/** Checks a range of at most one page's length, and returns its start. */
export function readable(state: State, address: number, size: number): number {
  const { permissions } = state;
  const allowed = permissions[address >>> PAGE_SHIFT] & permissions[(address + size - 1) >>> PAGE_SHIFT];
  // The checked view throws the fault.
  if ((allowed & READ) === 0) state.memory.readable(address, size);
  return address;
}

export function writable(state: State, address: number, size: number): number {
  const first = state.permissions[address >>> PAGE_SHIFT];
  const last = state.permissions[(address + size - 1) >>> PAGE_SHIFT];
  // The checked view throws the fault, or reports the write to code.
  if ((first & last & WRITE) === 0 || ((first | last) & EXECUTE) !== 0) state.memory.writable(address, size);
  return address;
}

/** Before ARMv6 the bus ignores the low bits of an address. */
function busAddress(state: State, address: number, size: number): number {
  return (address & (size - 1)) === 0 || state.core.architecture >= 6 ? address : address & -size;
}

export function loadByte(state: State, address: number): number {
  return state.bytes[readable(state, address, 1)];
}

export function loadHalf(state: State, address: number): number {
  return state.view.getUint16(readable(state, busAddress(state, address, 2), 2), true);
}

/** Before ARMv6 an unaligned load rotates the aligned word, which brings the addressed byte to the bottom. */
export function loadWord(state: State, address: number): number {
  const start = busAddress(state, address, 4);
  const word = state.view.getInt32(readable(state, start, 4), true);
  return start === address ? word : rotateRight(word, (address & 3) * 8);
}

export function storeByte(state: State, address: number, value: number): void {
  state.bytes[writable(state, address, 1)] = value;
}

export function storeHalf(state: State, address: number, value: number): void {
  state.view.setUint16(writable(state, busAddress(state, address, 2), 2), value, true);
}

export function storeWord(state: State, address: number, value: number): void {
  state.view.setInt32(writable(state, busAddress(state, address, 4), 4), value, true);
}
