// Pairs each decoded instruction with the function that executes it.
import { PASSING_FLAGS } from '../conditions.js';
import { PC } from '../cpu.js';
import type { Instruction, Operation } from '../decoder/instruction.js';
import type { State } from '../state.js';
import { ARITHMETIC } from './arithmetic.js';
import { CONTROL } from './control.js';
import { dataHandler, isDataOperation } from './data.js';
import { MEDIA } from './media.js';
import { MULTIPLIES } from './multiplies.js';
import { Form } from './run-block.js';
import { SHORTCUTS } from './shortcuts.js';
import { TRANSFERS } from './transfers.js';
import { VFP } from './vfp.js';

/** A handler that throws a `MemoryFault` has changed nothing. */
export type Handler = (state: State, instruction: Instruction) => void;
export type Handlers<Name extends Operation> = Readonly<Record<Name, Handler>>;

export interface Step {
  readonly instruction: Instruction;
  readonly passingFlags: number;
  readonly execute: Handler;
  /** Unless it is `Handler`, the loop runs the instruction from the four fields that follow. */
  readonly form: Form;
  readonly rd: number;
  readonly rn: number;
  readonly rm: number;
  readonly immediate: number;
  /** From the start of the block to the end of this step, if every condition passes. */
  readonly cyclesSoFar: number;
  readonly countSoFar: number;
  next: Step | undefined;
}

const HANDLERS = { ...MULTIPLIES, ...ARITHMETIC, ...MEDIA, ...TRANSFERS, ...CONTROL, ...VFP, ...SHORTCUTS };

function handlerOf(instruction: Instruction): Handler {
  const { operation } = instruction;
  return isDataOperation(operation) ? dataHandler(operation, instruction.setsFlags) : HANDLERS[operation];
}

function mentionsPc({ rd, rn, rm, rs, list }: Instruction): boolean {
  return rd === PC || rn === PC || rm === PC || rs === PC || list.includes(PC);
}

/** PC holds its value only for the few instructions that may read it. */
function withPc(handler: Handler): Handler {
  return (state, instruction) => {
    state.words[PC] = instruction.pcValue;
    handler(state, instruction);
  };
}

function formOf(instruction: Instruction): Form {
  const { operation, operand, setsFlags } = instruction;
  if (mentionsPc(instruction)) {
    const isLiteral = operation === 'ldr' && operand === 'immediate' && instruction.rn === PC && instruction.rd !== PC;
    return isLiteral ? Form.LoadLiteral : Form.Handler;
  }
  if (operation === 'mov' && setsFlags && operand === 'shiftedByImmediate' && instruction.immediate < 32) {
    if (instruction.shift === 'lsl') return Form.ShiftLeftWithFlags;
    if (instruction.shift === 'lsr') return Form.ShiftRightWithFlags;
  }
  const isRegister = operand === 'register';
  if (!isRegister && operand !== 'immediate' && (operand !== 'rotatedImmediate' || setsFlags)) return Form.Handler;
  switch (operation) {
    case 'mov':
      if (isRegister) return setsFlags ? Form.MoveRegisterWithFlags : Form.MoveRegister;
      return setsFlags ? Form.MoveImmediateWithFlags : Form.MoveImmediate;
    case 'add':
      if (isRegister) return setsFlags ? Form.AddRegisterWithFlags : Form.AddRegister;
      return setsFlags ? Form.AddImmediateWithFlags : Form.AddImmediate;
    case 'sub':
      if (isRegister) return setsFlags ? Form.SubtractRegisterWithFlags : Form.Handler;
      return setsFlags ? Form.SubtractImmediateWithFlags : Form.AddImmediate;
    case 'and':
      return isRegister && setsFlags ? Form.AndRegisterWithFlags : Form.Handler;
    case 'orr':
      return isRegister && setsFlags ? Form.OrRegisterWithFlags : Form.Handler;
    case 'cmp':
      return isRegister ? Form.CompareRegister : Form.CompareImmediate;
    case 'ldr':
    case 'ldrb':
    case 'str':
      if (isRegister || instruction.writesBack) return Form.Handler;
      return { ldr: Form.LoadWord, ldrb: Form.LoadByte, str: Form.StoreWord }[operation];
    default:
      return operation === 'b' && !instruction.links ? Form.Branch : Form.Handler;
  }
}

function stepOf(instruction: Instruction, previous: Step | undefined): Step {
  const { operation, immediate } = instruction;
  const form = formOf(instruction);
  const base = form === Form.LoadLiteral ? instruction.pcValue : 0;
  const subtracts = instruction.subtractsOffset || (operation === 'sub' && form === Form.AddImmediate);
  return {
    instruction,
    passingFlags: PASSING_FLAGS[instruction.condition],
    execute: mentionsPc(instruction) ? withPc(handlerOf(instruction)) : handlerOf(instruction),
    form,
    rd: instruction.rd,
    rn: instruction.rn,
    rm: instruction.rm,
    immediate: (base + (subtracts ? -immediate : immediate)) | 0,
    cyclesSoFar: (previous?.cyclesSoFar ?? 0) + instruction.cycles,
    countSoFar: (previous?.countSoFar ?? 0) + 1,
    next: undefined,
  };
}

export function linkSteps(instructions: readonly Instruction[]): Step {
  const first = stepOf(instructions[0], undefined);
  for (let index = 1, step = first; index < instructions.length; index++) {
    step = step.next = stepOf(instructions[index], step);
  }
  return first;
}
