// The barrel shifter: the value of an instruction's second operand, and the carry that comes out of it.
import type { Instruction, Shift } from '../decoder/instruction.js';
import type { State } from '../state.js';

export function carryFlag(state: State): number {
  return (state.flags >> 1) & 1;
}

export function operand(state: State, instruction: Instruction): number {
  const kind = instruction.operand;
  if (kind === 'immediate' || kind === 'rotatedImmediate') return instruction.immediate;
  const value = state.words[instruction.rm];
  if (kind === 'register') return value;
  if (kind === 'shiftedByImmediate') return shifted(value, instruction.shift, instruction.immediate);
  if (kind === 'shiftedByRegister') return shifted(value, instruction.shift, state.words[instruction.rs] & 0xff);
  return (value >>> 1) | (carryFlag(state) << 31);
}

function shifted(value: number, shift: Shift, amount: number): number {
  if (shift === 'lsl') return amount < 32 ? value << amount : 0;
  if (shift === 'lsr') return amount < 32 ? (value >>> amount) | 0 : 0;
  if (shift === 'asr') return value >> (amount < 32 ? amount : 31);
  return (value >>> amount) | (value << (32 - amount));
}

export function shifterCarry(state: State, instruction: Instruction): number {
  const kind = instruction.operand;
  if (kind === 'immediate' || kind === 'register') return carryFlag(state);
  if (kind === 'rotatedImmediate') return instruction.immediate >>> 31;
  const value = state.words[instruction.rm];
  if (kind === 'rrx') return value & 1;
  const amount = kind === 'shiftedByImmediate' ? instruction.immediate : state.words[instruction.rs] & 0xff;
  if (amount === 0) return carryFlag(state);
  const { shift } = instruction;
  if (amount > 32 && shift !== 'ror') return shift === 'asr' ? value >>> 31 : 0;
  return (value >> (shift === 'lsl' ? 32 - amount : amount - 1)) & 1;
}
