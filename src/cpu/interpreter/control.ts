// Executes branches and the instructions that reach the status register or the kernel.
import { LR, PC } from '../cpu.js';
import type { ControlOperation, Instruction } from '../decoder/instruction.js';
import { GREATER_OR_EQUAL_BITS, SATURATED, STATUS, type State } from '../state.js';
import { operand } from './shifter.js';
import type { Handlers } from './steps.js';

export const USER_MODE = 0x10;
const FLAGS_FIELD = 0b1000;
const STATUS_FIELD = 0b0100;

function branch({ words }: State, { links, next }: Instruction, target: number): void {
  if (links) words[LR] = next;
  words[PC] = target;
}

/** User mode may write only the flags, Q from ARMv5TE, and the GE bits from ARMv6. */
function writeStatus(state: State, instruction: Instruction): void {
  const value = operand(state, instruction);
  const { architecture } = state.core;
  let mask = 0;
  if (instruction.rn & FLAGS_FIELD) {
    state.flags = value >>> 28;
    if (architecture >= 5) mask |= SATURATED;
  }
  if (instruction.rn & STATUS_FIELD && architecture >= 6) mask |= GREATER_OR_EQUAL_BITS;
  state.words[STATUS] = (state.words[STATUS] & ~mask) | (value & mask);
}

function doNothing(): void {}

export const CONTROL: Handlers<ControlOperation> = {
  b: (s, i) => branch(s, i, i.immediate),
  bx: (s, i) => branch(s, i, s.words[i.rm]),
  blSuffix: (s, i) => branch(s, i, (s.words[LR] + i.immediate) | 1),
  blxSuffix: (s, i) => branch(s, i, (s.words[LR] + i.immediate) & ~3),
  mrs(s, i) {
    s.words[i.rd] = (s.flags << 28) | s.words[STATUS] | USER_MODE;
  },
  msr: writeStatus,
  svc(s, i) {
    s.supervisorCall = i.immediate;
  },
  nop: doNothing,
  // The run loop stops at it.
  undefined: doNothing,
};
