// Pairs each decoded instruction with the function that executes it.
import { PASSING_FLAGS } from '../conditions.js';
import type { Instruction, Operation } from '../decoder/instruction.js';
import type { State } from '../state.js';
import { ARITHMETIC } from './arithmetic.js';
import { CONTROL } from './control.js';
import { dataHandler, isDataOperation } from './data.js';
import { MEDIA } from './media.js';
import { MULTIPLIES } from './multiplies.js';
import { TRANSFERS } from './transfers.js';
import { VFP } from './vfp.js';

/** A handler that throws a `MemoryFault` has changed nothing. */
export type Handler = (state: State, instruction: Instruction) => void;
export type Handlers<Name extends Operation> = Readonly<Record<Name, Handler>>;

export interface Step {
  readonly instruction: Instruction;
  readonly execute: Handler;
  readonly passingFlags: number;
  readonly next: Step | undefined;
}

const HANDLERS = { ...MULTIPLIES, ...ARITHMETIC, ...MEDIA, ...TRANSFERS, ...CONTROL, ...VFP };

function handlerOf(instruction: Instruction): Handler {
  const { operation } = instruction;
  return isDataOperation(operation) ? dataHandler(operation, instruction.setsFlags) : HANDLERS[operation];
}

export function linkSteps(instructions: readonly Instruction[]): Step {
  let first = stepOf(instructions[instructions.length - 1], undefined);
  for (let index = instructions.length - 2; index >= 0; index--) first = stepOf(instructions[index], first);
  return first;
}

function stepOf(instruction: Instruction, next: Step | undefined): Step {
  return { instruction, execute: handlerOf(instruction), passingFlags: PASSING_FLAGS[instruction.condition], next };
}
