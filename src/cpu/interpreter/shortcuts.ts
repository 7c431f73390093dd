// Executes the shortcuts for division and soft float. Operands are in r0 to r3, a double taking two registers.
import { LR, PC } from '../cpu.js';
import type { Instruction } from '../decoder/instruction.js';
import type { ShortcutOperation } from '../shortcuts.js';
import type { State } from '../state.js';
import type { Handlers } from './steps.js';

function argument(state: State, { isDouble }: Instruction, index: number): number {
  return isDouble ? state.doubles[index] : state.singles[index];
}

function calculate(state: State, instruction: Instruction): number {
  const left = argument(state, instruction, 0);
  const right = argument(state, instruction, 1);
  // prettier-ignore
  switch (instruction.operator) {
    case 'add': return left + right;
    case 'sub': return left - right;
    case 'mul': return left * right;
    case 'div': return left / right;
    case 'eq': return Number(left === right);
    case 'lt': return Number(left < right);
    case 'le': return Number(left <= right);
    case 'ge': return Number(left >= right);
    case 'gt': return Number(left > right);
  }
}

function returnInteger({ words }: State, value: number): void {
  words[0] = value;
  words[PC] = words[LR];
}

function returnFloat(state: State, { next }: Instruction, isDouble: boolean, value: number): void {
  state.words[PC] = Number.isNaN(value) ? next : state.words[LR];
  if (!Number.isNaN(value)) (isDouble ? state.doubles : state.singles)[0] = value;
}

function integer({ words }: State, { isSigned }: Instruction, register: number): number {
  return isSigned ? words[register] : words[register] >>> 0;
}

export const SHORTCUTS: Handlers<ShortcutOperation> = {
  divideIntegers(s, i) {
    const dividend = integer(s, i, 0);
    const divisor = integer(s, i, 1);
    s.words[PC] = i.next;
    if (divisor === 0) return;
    s.words[1] = dividend % divisor;
    returnInteger(s, dividend / divisor);
  },
  softArithmetic: (s, i) => returnFloat(s, i, i.isDouble, calculate(s, i)),
  softCompare: (s, i) => returnInteger(s, calculate(s, i)),
  softToInteger(s, i) {
    const value = argument(s, i, 0);
    returnInteger(
      s,
      i.isSigned ? Math.max(-0x8000_0000, Math.min(value, 0x7fff_ffff)) : Math.max(0, Math.min(value, 0xffff_ffff)),
    );
  },
  softFromInteger: (s, i) => returnFloat(s, i, i.isDouble, integer(s, i, 0)),
  softConvert: (s, i) => returnFloat(s, i, !i.isDouble, argument(s, i, 0)),
};
