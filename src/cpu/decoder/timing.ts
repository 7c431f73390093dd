// Prices a decoded instruction from a core's cycle table.
import { SYSTEM_CALL_CYCLES, VFP_CYCLES, type CycleTable } from '../cores.js';
import type { Instruction } from './instruction.js';

/** The cycles that the instruction takes when its condition passes. */
export function cyclesOf(instruction: Instruction, table: CycleTable): number {
  const { operation, flow, location, next } = instruction;
  if (instruction.isShortcut) return table.supervisorCall + SYSTEM_CALL_CYCLES;
  if (flow === 'direct') {
    const isThumbCall = (location & 1) === 1 && next - location === 4;
    return table.branch + (isThumbCall ? table.simple : 0);
  }
  const cycles = issueCycles(instruction, table);
  if (flow === 'next' || flow === 'stop') return cycles;
  return cycles + (operation === 'ldr' || operation === 'ldm' ? table.loadedBranch : table.computedBranch);
}

function issueCycles(instruction: Instruction, table: CycleTable): number {
  const flagCycles = instruction.setsFlags ? table.multiplyFlags : 0;
  switch (instruction.operation) {
    case 'mul':
    case 'mla':
    case 'smmla':
      return table.multiply + flagCycles;
    case 'umull':
    case 'umlal':
    case 'smull':
    case 'smlal':
    case 'umaal':
      return table.multiplyLong + flagCycles;
    case 'smulxy':
    case 'smlaxy':
    case 'smulwy':
    case 'smlawy':
    case 'smlad':
      return table.multiplyHalves;
    case 'smlalxy':
    case 'smlald':
      return table.multiplyHalvesLong;
    case 'ldr':
    case 'ldrb':
    case 'ldrh':
    case 'ldrsb':
    case 'ldrsh':
    case 'ldrex':
      return table.load;
    case 'str':
    case 'strb':
    case 'strh':
    case 'strex':
      return table.store;
    case 'ldrd':
    case 'strd':
      return 2 / table.wordsPerCycle;
    case 'ldm':
    case 'stm':
      return Math.ceil(instruction.list.length / table.wordsPerCycle);
    case 'swp':
    case 'swpb':
      return table.swap;
    case 'mrs':
      return table.readStatus;
    case 'svc':
      return table.supervisorCall;
    case 'vmul':
    case 'vmla':
      return VFP_CYCLES.multiply[Number(instruction.isDouble)];
    case 'vdiv':
    case 'vsqrt':
      return VFP_CYCLES.divide[Number(instruction.isDouble)];
    default:
      return instruction.operand === 'shiftedByRegister' ? table.shiftByRegister : table.simple;
  }
}
