// Reading the fields of an encoded instruction.
import { SHIFTS, type Fields } from './instruction.js';

export function bit(word: number, index: number): boolean {
  return ((word >>> index) & 1) !== 0;
}

/** Bits `high` down to `low`, as the ARM manual numbers them. */
export function bits(word: number, high: number, low: number): number {
  return (word >>> low) & ((2 << (high - low)) - 1);
}

export function signedBits(word: number, high: number, low: number): number {
  return (word << (31 - high)) >> (31 - high + low);
}

export function rotateRight(value: number, amount: number): number {
  return (value >>> amount) | (value << -amount);
}

export function registerList(mask: number): number[] {
  const list = [];
  for (let register = 0; register < 16; register++) if (bit(mask, register)) list.push(register);
  return list;
}

/** The four register fields of an ARM instruction, in their usual places. */
export function registerFields(word: number): { rn: number; rd: number; rs: number; rm: number } {
  return { rn: bits(word, 19, 16), rd: bits(word, 15, 12), rs: bits(word, 11, 8), rm: bits(word, 3, 0) };
}

/** Multiplies swap the places of `rd` and `rn`. */
export function multiplyFields(word: number): { rn: number; rd: number; rs: number; rm: number } {
  const { rn, rd, rs, rm } = registerFields(word);
  return { rd: rn, rn: rd, rs, rm };
}

/** An encoded amount of zero stands for no shift, a shift by 32, or RRX. */
export function immediateShift(type: number, amount: number): Fields {
  const shift = SHIFTS[type];
  if (amount === 0 && shift === 'lsl') return { operand: 'register' };
  if (amount === 0 && shift === 'ror') return { operand: 'rrx' };
  return { operand: 'shiftedByImmediate', shift, immediate: amount || 32 };
}
