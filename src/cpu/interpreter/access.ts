// The interpreter's way into memory, with the alignment and permission checks.
import { EXECUTE, MemoryFault, PAGE_SHIFT, READ, WRITE } from '../memory.js';
import type { State } from '../state.js';

/** Checks a range of at most one page's length, and returns its start. */
export function readable(state: State, address: number, size: number, alignment: number): number {
  if ((address & (alignment - 1)) !== 0) throw new MemoryFault(address >>> 0, 'read', true);
  const { permissions } = state;
  const allowed = permissions[address >>> PAGE_SHIFT] & permissions[(address + size - 1) >>> PAGE_SHIFT];
  // The checked view throws the fault.
  if ((allowed & READ) === 0) state.memory.readable(address, size);
  return address;
}

export function writable(state: State, address: number, size: number, alignment: number): number {
  if ((address & (alignment - 1)) !== 0) throw new MemoryFault(address >>> 0, 'write', true);
  const first = state.permissions[address >>> PAGE_SHIFT];
  const last = state.permissions[(address + size - 1) >>> PAGE_SHIFT];
  // The checked view throws the fault, or reports the write to code.
  if ((first & last & WRITE) === 0 || ((first | last) & EXECUTE) !== 0) state.memory.writable(address, size);
  return address;
}

export function loadByte(state: State, address: number): number {
  return state.bytes[readable(state, address, 1, 1)];
}

export function loadHalf(state: State, address: number): number {
  return state.view.getUint16(readable(state, address, 2, 2), true);
}

export function loadWord(state: State, address: number): number {
  return state.view.getInt32(readable(state, address, 4, 4), true);
}

export function storeByte(state: State, address: number, value: number): void {
  state.bytes[writable(state, address, 1, 1)] = value;
}

export function storeHalf(state: State, address: number, value: number): void {
  state.view.setUint16(writable(state, address, 2, 2), value, true);
}

export function storeWord(state: State, address: number, value: number): void {
  state.view.setInt32(writable(state, address, 4, 4), value, true);
}
