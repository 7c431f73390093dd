// The interpreter's inner loop.
import type { Block } from '../block.js';
import { SKIPPED_CYCLES } from '../cores.js';
import { PC, type Stop } from '../cpu.js';
import type { Instruction } from '../decoder/instruction.js';
import { MemoryFault } from '../memory.js';
import { exchangeTarget, type State } from '../state.js';
import { loadByte, loadWord, storeWord } from './access.js';
import { moveSettingFlags, shiftLeft, shiftRight, sum } from './data.js';
import type { Step } from './steps.js';

/**
 * The commonest instructions run in the loop itself, which saves the call to their handlers. The enum is
 * in this file so that every compiler turns its members into literals, which V8 needs to make a jump table.
 */
export const enum Form {
  Handler,
  MoveImmediate,
  MoveImmediateWithFlags,
  MoveRegister,
  MoveRegisterWithFlags,
  AddImmediate,
  AddImmediateWithFlags,
  SubtractImmediateWithFlags,
  AddRegister,
  AddRegisterWithFlags,
  CompareImmediate,
  CompareRegister,
  SubtractRegisterWithFlags,
  AndRegisterWithFlags,
  OrRegisterWithFlags,
  ShiftLeftWithFlags,
  ShiftRightWithFlags,
  LoadLiteral,
  LoadByte,
  LoadWord,
  StoreWord,
  Branch,
}

/** Runs one block and moves `state.location` on. Says why the processor must stop, if it must. */
export function runBlock(state: State, block: Block, untilCycle: number): Stop | undefined {
  const { words } = state;
  let step: Step = block.firstStep;
  let saved = 0;
  state.codeChanged = false;
  try {
    for (; ; step = step.next) {
      if (((step.passingFlags >> state.flags) & 1) === 0) {
        saved += step.instruction.cycles - SKIPPED_CYCLES;
        if (step.next === undefined) return fallThrough(state, step, saved);
        continue;
      }
      // prettier-ignore
      switch (step.form) {
        case Form.MoveImmediate: words[step.rd] = step.immediate; break;
        case Form.MoveImmediateWithFlags: words[step.rd] = moveSettingFlags(state, step.immediate); break;
        case Form.MoveRegister: words[step.rd] = words[step.rm]; break;
        case Form.MoveRegisterWithFlags: words[step.rd] = moveSettingFlags(state, words[step.rm]); break;
        case Form.AddImmediate: words[step.rd] = words[step.rn] + step.immediate; break;
        case Form.AddImmediateWithFlags: words[step.rd] = sum(state, words[step.rn], step.immediate, 0); break;
        case Form.SubtractImmediateWithFlags: words[step.rd] = sum(state, words[step.rn], ~step.immediate, 1); break;
        case Form.AddRegister: words[step.rd] = words[step.rn] + words[step.rm]; break;
        case Form.AddRegisterWithFlags: words[step.rd] = sum(state, words[step.rn], words[step.rm], 0); break;
        case Form.CompareImmediate: sum(state, words[step.rn], ~step.immediate, 1); break;
        case Form.CompareRegister: sum(state, words[step.rn], ~words[step.rm], 1); break;
        case Form.SubtractRegisterWithFlags: words[step.rd] = sum(state, words[step.rn], ~words[step.rm], 1); break;
        case Form.AndRegisterWithFlags: words[step.rd] = moveSettingFlags(state, words[step.rn] & words[step.rm]); break;
        case Form.OrRegisterWithFlags: words[step.rd] = moveSettingFlags(state, words[step.rn] | words[step.rm]); break;
        case Form.ShiftLeftWithFlags: words[step.rd] = shiftLeft(state, words[step.rm], step.immediate); break;
        case Form.ShiftRightWithFlags: words[step.rd] = shiftRight(state, words[step.rm], step.immediate); break;
        case Form.LoadLiteral: words[step.rd] = loadWord(state, step.immediate); break;
        case Form.LoadByte: words[step.rd] = loadByte(state, (words[step.rn] + step.immediate) | 0); break;
        case Form.LoadWord: words[step.rd] = loadWord(state, (words[step.rn] + step.immediate) | 0); break;
        case Form.StoreWord: storeWord(state, (words[step.rn] + step.immediate) | 0, words[step.rd]); break;
        case Form.Branch:
          charge(state, step, saved);
          state.location = step.immediate;
          return state.cycles >= untilCycle && step.instruction.checksLimit ? 'limit' : undefined;
        default: step.execute(state, step.instruction);
      }
      if (step.next === undefined || state.codeChanged) break;
    }
  } catch (error) {
    if (!(error instanceof MemoryFault)) throw error;
    state.fault = error;
    return refuse(state, step, saved, 'memory-fault');
  }
  const { instruction } = step;
  if (instruction.operation === 'undefined') return refuse(state, step, saved, 'undefined-instruction');
  fallThrough(state, step, saved);
  if (instruction.flow === 'next') return undefined;
  return instruction.flow === 'stop' ? 'supervisor-call' : branch(state, instruction, untilCycle);
}

/** Charges for the block up to and including the step, less what failed conditions saved. */
function charge(state: State, step: Step, saved: number): void {
  state.cycles += step.cyclesSoFar - saved;
  state.instructions += step.countSoFar;
}

function fallThrough(state: State, step: Step, saved: number): undefined {
  charge(state, step, saved);
  state.location = step.instruction.next;
}

function branch(state: State, instruction: Instruction, untilCycle: number): Stop | undefined {
  const target = state.words[PC];
  if (instruction.flow === 'computed') state.location = instruction.location & 1 ? target | 1 : target & ~3;
  else state.location = exchangeTarget(target);
  return state.cycles >= untilCycle && instruction.checksLimit ? 'limit' : undefined;
}

/** The step's instruction has not run, so it is not counted. */
function refuse(state: State, step: Step, saved: number, stop: Stop): Stop {
  charge(state, step, saved + step.instruction.cycles);
  state.instructions--;
  state.location = step.instruction.location;
  return stop;
}

export function refuseFetch(state: State): Stop {
  state.fault = new MemoryFault((state.location & ~1) >>> 0, 'execute');
  return 'memory-fault';
}
