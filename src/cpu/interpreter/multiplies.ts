// Executes the multiplies.
import { C, N, V, Z } from '../conditions.js';
import type { Instruction, MultiplyOperation } from '../decoder/instruction.js';
import { SATURATED, STATUS, type State } from '../state.js';
import { moveSettingFlags } from './data.js';
import type { Handlers } from './steps.js';

const TWO_TO_32 = 0x1_0000_0000;

function writeShort(state: State, { rd, setsFlags }: Instruction, result: number): void {
  state.words[rd] = setsFlags ? moveSettingFlags(state, result) : result;
}

/** The top word of the signed 64-bit product. The double's rounding error is far below one unit of that word. */
export function signedHigh(left: number, right: number): number {
  return Math.round((left * right - (Math.imul(left, right) >>> 0)) / TWO_TO_32) | 0;
}

export function unsignedHigh(left: number, right: number): number {
  return (signedHigh(left, right) + ((left >> 31) & right) + ((right >> 31) & left)) | 0;
}

/** Writes `high * 2^32 + low`, where `low` may be negative or wider than a word. */
export function writeLong(state: State, { rd, rn, setsFlags }: Instruction, high: number, low: number): void {
  const top = (high + Math.floor(low / TWO_TO_32)) | 0;
  state.words[rn] = low;
  state.words[rd] = top;
  if (setsFlags) state.flags = (top < 0 ? N : 0) | ((top | low) === 0 ? Z : 0) | (state.flags & (C | V));
}

export function accumulateLong(state: State, instruction: Instruction, high: number, low: number): void {
  const { words } = state;
  writeLong(state, instruction, words[instruction.rd] + high, (words[instruction.rn] >>> 0) + low);
}

/** Writes a sum that wraps, and notes in Q if it did. */
export function writeNotingOverflow({ words }: State, rd: number, sum: number): void {
  if ((sum | 0) !== sum) words[STATUS] |= SATURATED;
  words[rd] = sum;
}

export function signedHalf(value: number, shift: number): number {
  return (value << (16 - shift)) >> 16;
}

export function productLow({ words }: State, { rm, rs }: Instruction): number {
  return Math.imul(words[rm], words[rs]) >>> 0;
}

function halvesProduct({ words }: State, { rm, rs, rmHalf, rsHalf }: Instruction): number {
  return Math.imul(signedHalf(words[rm], rmHalf), signedHalf(words[rs], rsHalf));
}

function wordByHalf({ words }: State, { rm, rs, rsHalf }: Instruction): number {
  return Math.floor((words[rm] * signedHalf(words[rs], rsHalf)) / 0x1_0000);
}

export const MULTIPLIES: Handlers<MultiplyOperation> = {
  mul: (s, i) => writeShort(s, i, Math.imul(s.words[i.rm], s.words[i.rs])),
  mla: (s, i) => writeShort(s, i, (Math.imul(s.words[i.rm], s.words[i.rs]) + s.words[i.rn]) | 0),
  umull: (s, i) => writeLong(s, i, unsignedHigh(s.words[i.rm], s.words[i.rs]), productLow(s, i)),
  smull: (s, i) => writeLong(s, i, signedHigh(s.words[i.rm], s.words[i.rs]), productLow(s, i)),
  umlal: (s, i) => accumulateLong(s, i, unsignedHigh(s.words[i.rm], s.words[i.rs]), productLow(s, i)),
  smlal: (s, i) => accumulateLong(s, i, signedHigh(s.words[i.rm], s.words[i.rs]), productLow(s, i)),
  smulxy: (s, i) => writeShort(s, i, halvesProduct(s, i)),
  smlaxy: (s, i) => writeNotingOverflow(s, i.rd, halvesProduct(s, i) + s.words[i.rn]),
  smulwy: (s, i) => writeShort(s, i, wordByHalf(s, i)),
  smlawy: (s, i) => writeNotingOverflow(s, i.rd, wordByHalf(s, i) + s.words[i.rn]),
  smlalxy: (s, i) => accumulateLong(s, i, 0, halvesProduct(s, i)),
};
