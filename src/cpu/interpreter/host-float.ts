// The VFP's common cases on the host's arithmetic. Each function says whether it could do the work.
import { C, N, Z } from '../conditions.js';
import type { Instruction } from '../decoder/instruction.js';
import { HOST_ARITHMETIC_BITS, INEXACT, SMALLEST_NORMAL_DOUBLE, SMALLEST_NORMAL_SINGLE } from '../fpscr.js';
import { FPSCR, type State } from '../state.js';

/** Rounds to the precision. Anything near or beyond the ends of the normal range becomes NaN, which spreads. */
function ordinary(value: number, isDouble: boolean, mayBeZero: boolean): number {
  const rounded = isDouble ? value : Math.fround(value);
  const size = Math.abs(rounded);
  const isNormal = size > (isDouble ? SMALLEST_NORMAL_DOUBLE : SMALLEST_NORMAL_SINGLE) && size < Infinity;
  return isNormal || (mayBeZero && value === 0) ? rounded : NaN;
}

function read(state: State, register: number, isDouble: boolean): number {
  return ordinary(isDouble ? state.doubles[register >> 1] : state.singles[register], isDouble, true);
}

function write(state: State, register: number, isDouble: boolean, value: number): boolean {
  if (Number.isNaN(value) || (state.words[FPSCR] & HOST_ARITHMETIC_BITS) !== INEXACT) return false;
  if (isDouble) state.doubles[register >> 1] = value;
  else state.singles[register] = value;
  return true;
}

function calculate(state: State, instruction: Instruction): number {
  const { operation, isDouble } = instruction;
  const right = read(state, instruction.rm, isDouble);
  if (operation === 'vsqrt') return ordinary(Math.sqrt(right), isDouble, true);
  const left = read(state, instruction.rn, isDouble);
  if (operation === 'vadd') return ordinary(left + right, isDouble, true);
  if (operation === 'vsub') return ordinary(left - right, isDouble, true);
  if (operation === 'vdiv') return ordinary(left / right, isDouble, left === 0);
  const product = ordinary(left * right, isDouble, left === 0 || right === 0) * (instruction.negatesProduct ? -1 : 1);
  if (operation === 'vmul') return product;
  const addend = read(state, instruction.rd, isDouble) * (instruction.negatesAddend ? -1 : 1);
  return ordinary(addend + product, isDouble, true);
}

export function hostArithmetic(state: State, instruction: Instruction): boolean {
  return write(state, instruction.rd, instruction.isDouble, calculate(state, instruction));
}

export function hostConvert(state: State, { rd, rm, isDouble }: Instruction): boolean {
  return write(state, rd, !isDouble, ordinary(read(state, rm, isDouble), !isDouble, true));
}

export function hostFromInteger(state: State, { rd, isDouble }: Instruction, integer: number): boolean {
  return write(state, rd, isDouble, integer);
}

export function hostToInteger(state: State, { rd, rm, isDouble, isSigned, rounds }: Instruction): boolean {
  const integer = Math.trunc(read(state, rm, isDouble));
  const fits = integer === (isSigned ? integer | 0 : integer >>> 0);
  if (rounds || !fits || (state.words[FPSCR] & INEXACT) === 0) return false;
  state.words[rd] = integer;
  return true;
}

/** The flags of a comparison, or undefined. */
export function hostCompare(state: State, { rd, rm, operand, isDouble }: Instruction): number | undefined {
  const left = read(state, rd, isDouble);
  const right = operand === 'register' ? read(state, rm, isDouble) : 0;
  if (left === right) return Z | C;
  if (left < right) return N;
  return left > right ? C : undefined;
}
