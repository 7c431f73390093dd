// The interpreter's inner loop.
import type { Block } from '../block.js';
import { SKIPPED_CYCLES } from '../cores.js';
import { PC, type Stop } from '../cpu.js';
import type { Instruction } from '../decoder/instruction.js';
import { MemoryFault } from '../memory.js';
import { exchangeTarget, type State } from '../state.js';
import type { Step } from './steps.js';

/** Runs one block and moves `state.location` on. Says why the processor must stop, if it must. */
export function runBlock(state: State, block: Block, untilCycle: number): Stop | undefined {
  const { words } = state;
  let step: Step = block.firstStep;
  let passed = false;
  let cycles = 0;
  let count = 0;
  state.codeChanged = false;
  try {
    for (;;) {
      const { instruction } = step;
      passed = ((step.passingFlags >> state.flags) & 1) !== 0;
      if (passed) {
        words[PC] = instruction.pcValue;
        step.execute(state, instruction);
      }
      cycles += passed ? instruction.cycles : SKIPPED_CYCLES;
      count++;
      if (step.next === undefined || state.codeChanged) break;
      step = step.next;
    }
  } catch (error) {
    if (!(error instanceof MemoryFault)) throw error;
    state.cycles += cycles;
    state.instructions += count;
    state.fault = error;
    state.location = step.instruction.location;
    return 'memory-fault';
  }
  state.cycles += cycles;
  state.instructions += count;
  const { instruction } = step;
  state.location = instruction.next;
  return passed && instruction.flow !== 'next' ? leave(state, instruction, untilCycle) : undefined;
}

function leave(state: State, instruction: Instruction, untilCycle: number): Stop | undefined {
  const { flow } = instruction;
  if (flow === 'stop') return instruction.operation === 'svc' ? 'supervisor-call' : refuse(state, instruction);
  const target = state.words[PC];
  if (flow === 'computed') state.location = instruction.location & 1 ? target | 1 : target & ~3;
  else state.location = exchangeTarget(target);
  return state.cycles >= untilCycle && instruction.checksLimit ? 'limit' : undefined;
}

/** An undefined instruction has not run, so it is not counted. */
function refuse(state: State, instruction: Instruction): Stop {
  state.location = instruction.location;
  state.cycles -= instruction.cycles;
  state.instructions--;
  return 'undefined-instruction';
}

export function refuseFetch(state: State): Stop {
  state.fault = new MemoryFault((state.location & ~1) >>> 0, 'execute');
  return 'memory-fault';
}
