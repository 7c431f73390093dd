// Executes the sixteen data-processing instructions.
import { C, V, Z } from '../conditions.js';
import type { DataOperation, Instruction, Operation } from '../decoder/instruction.js';
import type { State } from '../state.js';
import { carryFlag, operand, shifterCarry } from './shifter.js';
import type { Handler, Handlers } from './steps.js';

function signAndZero(result: number): number {
  return ((result >>> 31) << 3) | (result === 0 ? Z : 0);
}

/** Sets the flags as a logical operation does. Call it before writing `rd`, which the shifter may read. */
function logical(state: State, instruction: Instruction, result: number): number {
  state.flags = signAndZero(result) | (shifterCarry(state, instruction) << 1) | (state.flags & V);
  return result;
}

export function moveSettingFlags(state: State, value: number): number {
  state.flags = signAndZero(value) | (state.flags & (C | V));
  return value;
}

/** Shifts by 1 to 31 bits and sets the flags. */
export function shiftLeft(state: State, value: number, amount: number): number {
  state.flags = signAndZero(value << amount) | (((value >> (32 - amount)) & 1) << 1) | (state.flags & V);
  return value << amount;
}

export function shiftRight(state: State, value: number, amount: number): number {
  const result = (value >>> amount) | 0;
  state.flags = signAndZero(result) | (((value >> (amount - 1)) & 1) << 1) | (state.flags & V);
  return result;
}

/** Adds and sets the flags. Subtraction is the addition of the complement, with a carry in. */
export function sum(state: State, left: number, right: number, carryIn: number): number {
  const result = (left + right + carryIn) | 0;
  const carry = ((left & right) | ((left | right) & ~result)) >>> 31;
  const overflow = ((left ^ result) & (right ^ result)) >>> 31;
  state.flags = signAndZero(result) | (carry << 1) | overflow;
  return result;
}

// Each handler is written out, because closures from one factory would share their type feedback and run slower.
// prettier-ignore
const KEEPING_FLAGS: Partial<Handlers<DataOperation>> = {
  and(s, i) { s.words[i.rd] = s.words[i.rn] & operand(s, i); },
  eor(s, i) { s.words[i.rd] = s.words[i.rn] ^ operand(s, i); },
  orr(s, i) { s.words[i.rd] = s.words[i.rn] | operand(s, i); },
  bic(s, i) { s.words[i.rd] = s.words[i.rn] & ~operand(s, i); },
  mov(s, i) { s.words[i.rd] = operand(s, i); },
  mvn(s, i) { s.words[i.rd] = ~operand(s, i); },
  add(s, i) { s.words[i.rd] = s.words[i.rn] + operand(s, i); },
  adc(s, i) { s.words[i.rd] = s.words[i.rn] + operand(s, i) + carryFlag(s); },
  sub(s, i) { s.words[i.rd] = s.words[i.rn] - operand(s, i); },
  sbc(s, i) { s.words[i.rd] = s.words[i.rn] + ~operand(s, i) + carryFlag(s); },
  rsb(s, i) { s.words[i.rd] = operand(s, i) - s.words[i.rn]; },
  rsc(s, i) { s.words[i.rd] = operand(s, i) + ~s.words[i.rn] + carryFlag(s); },
};

// prettier-ignore
const SETTING_FLAGS: Handlers<DataOperation> = {
  and(s, i) { s.words[i.rd] = logical(s, i, s.words[i.rn] & operand(s, i)); },
  eor(s, i) { s.words[i.rd] = logical(s, i, s.words[i.rn] ^ operand(s, i)); },
  orr(s, i) { s.words[i.rd] = logical(s, i, s.words[i.rn] | operand(s, i)); },
  bic(s, i) { s.words[i.rd] = logical(s, i, s.words[i.rn] & ~operand(s, i)); },
  mov(s, i) { s.words[i.rd] = logical(s, i, operand(s, i)); },
  mvn(s, i) { s.words[i.rd] = logical(s, i, ~operand(s, i)); },
  add(s, i) { s.words[i.rd] = sum(s, s.words[i.rn], operand(s, i), 0); },
  adc(s, i) { s.words[i.rd] = sum(s, s.words[i.rn], operand(s, i), carryFlag(s)); },
  sub(s, i) { s.words[i.rd] = sum(s, s.words[i.rn], ~operand(s, i), 1); },
  sbc(s, i) { s.words[i.rd] = sum(s, s.words[i.rn], ~operand(s, i), carryFlag(s)); },
  rsb(s, i) { s.words[i.rd] = sum(s, operand(s, i), ~s.words[i.rn], 1); },
  rsc(s, i) { s.words[i.rd] = sum(s, operand(s, i), ~s.words[i.rn], carryFlag(s)); },
  tst(s, i) { logical(s, i, s.words[i.rn] & operand(s, i)); },
  teq(s, i) { logical(s, i, s.words[i.rn] ^ operand(s, i)); },
  cmp(s, i) { sum(s, s.words[i.rn], ~operand(s, i), 1); },
  cmn(s, i) { sum(s, s.words[i.rn], operand(s, i), 0); },
};

export function isDataOperation(operation: Operation): operation is DataOperation {
  return operation in SETTING_FLAGS;
}

export function dataHandler(operation: DataOperation, setsFlags: boolean): Handler {
  return (setsFlags ? undefined : KEEPING_FLAGS[operation]) ?? SETTING_FLAGS[operation];
}
