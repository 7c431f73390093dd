// Decodes the 32-bit ARM instruction set.
import { PC } from '../cpu.js';
import { decodeShortcut } from '../shortcuts.js';
import { decodeBlockTransfer, decodeExtraTransfer, decodeSwap, decodeTransfer } from './arm-transfers.js';
import { bit, bits, immediateShift, multiplyFields, registerFields, rotateRight, signedBits } from './bits.js';
import { ALWAYS, DATA_OPERATIONS, SHIFTS, UNDEFINED, unlessWritingPc, type Fields } from './instruction.js';
import { decodeMedia } from './media.js';
import { decodeVfp } from './vfp.js';

const UNCONDITIONAL_SPACE = 15;

export function decodeArm(word: number, address: number, architecture: number): Fields {
  const condition = bits(word, 31, 28);
  if (condition === UNCONDITIONAL_SPACE) return decodeUnconditional(word, address, architecture);
  const fields = decodeConditional(word, address, architecture);
  return condition === ALWAYS ? fields : { ...fields, condition };
}

function decodeConditional(word: number, address: number, architecture: number): Fields {
  // Comparisons that do not set the flags make room for the miscellaneous instructions.
  const isMiscellaneous = bits(word, 24, 23) === 0b10 && !bit(word, 20);
  switch (bits(word, 27, 25)) {
    case 0b000:
      if (bits(word, 7, 4) === 0b1001)
        return bit(word, 24) ? decodeSwap(word, architecture) : decodeMultiply(word, architecture);
      if (bit(word, 7) && bit(word, 4)) return decodeExtraTransfer(word, architecture);
      if (isMiscellaneous) return decodeMiscellaneous(word, architecture);
      return decodeData(word, shiftedOperand(word));
    case 0b001:
      if (isMiscellaneous) return bit(word, 21) ? decodeStatusWrite(word, immediateOperand(word)) : UNDEFINED;
      return decodeData(word, immediateOperand(word));
    case 0b010:
      return decodeTransfer(word, { immediate: bits(word, 11, 0) }, architecture);
    case 0b011:
      if (bit(word, 4)) return architecture >= 6 ? decodeMedia(word) : UNDEFINED;
      return decodeTransfer(word, shiftedOperand(word), architecture);
    case 0b100:
      return decodeBlockTransfer(word, architecture);
    case 0b101:
      return { operation: 'b', flow: 'direct', links: bit(word, 24), immediate: branchTarget(word, address) };
    default:
      if (bits(word, 27, 24) === 0b1111) return decodeSupervisorCall(bits(word, 23, 0));
      return architecture >= 6 ? decodeCoprocessor(word) : UNDEFINED;
  }
}

function decodeSupervisorCall(number: number): Fields {
  return decodeShortcut(number) ?? { operation: 'svc', flow: 'stop', immediate: number };
}

/** The three barriers of the system coprocessor, which are all of it that user mode may use, without their `rd`. */
const BARRIERS = [0x0e07_0f95, 0x0e07_0f9a, 0x0e07_0fba];

function decodeCoprocessor(word: number): Fields {
  if (bits(word, 11, 9) === 0b101) return decodeVfp(word);
  return BARRIERS.includes(word & 0x0fff_0fff) ? { operation: 'nop' } : UNDEFINED;
}

function decodeUnconditional(word: number, address: number, architecture: number): Fields {
  if (architecture < 5) return UNDEFINED;
  if (bits(word, 27, 25) === 0b101) {
    const immediate = branchTarget(word, address) | (bits(word, 24, 24) << 1) | 1;
    return { operation: 'b', flow: 'direct', links: true, immediate };
  }
  const isPreload = (word & 0x0d70_f000) === 0x0550_f000;
  // CPS does nothing in user mode, nor does SETEND LE.
  const changesState = (word & 0x0ff1_0020) === 0x0100_0000 || (word & 0x0fff_ffff) === 0x0101_0000;
  return isPreload || (changesState && architecture >= 6) ? { operation: 'nop' } : UNDEFINED;
}

function branchTarget(word: number, address: number): number {
  return (address + 8 + signedBits(word, 23, 0) * 4) | 0;
}

function immediateOperand(word: number): Fields {
  const rotation = bits(word, 11, 8) * 2;
  return {
    operand: rotation === 0 ? 'immediate' : 'rotatedImmediate',
    immediate: rotateRight(bits(word, 7, 0), rotation),
  };
}

function shiftedOperand(word: number): Fields {
  if (bit(word, 4)) return { operand: 'shiftedByRegister', shift: SHIFTS[bits(word, 6, 5)] };
  return immediateShift(bits(word, 6, 5), bits(word, 11, 7));
}

function decodeData(word: number, operand: Fields): Fields {
  const registers = registerFields(word);
  const setsFlags = bit(word, 20);
  const isComparison = bits(word, 24, 23) === 0b10;
  const writesPc = registers.rd === PC && !isComparison;
  // That would return from an exception, which user mode cannot do.
  if (writesPc && setsFlags) return UNDEFINED;
  const operation = DATA_OPERATIONS[bits(word, 24, 21)];
  return { operation, ...registers, ...operand, setsFlags, flow: writesPc ? 'computed' : 'next' };
}

function decodeMultiply(word: number, architecture: number): Fields {
  const operations = ['mul', 'mla', 'umaal', undefined, 'umull', 'umlal', 'smull', 'smlal'] as const;
  const operation = operations[bits(word, 23, 21)];
  if (operation === undefined || (operation === 'umaal' && (architecture < 6 || bit(word, 20)))) return UNDEFINED;
  return unlessWritingPc({ operation, ...multiplyFields(word), setsFlags: bit(word, 20) }, bits(word, 23, 22) !== 0);
}

function decodeMiscellaneous(word: number, architecture: number): Fields {
  const registers = registerFields(word);
  const kind = bits(word, 7, 4);
  const variant = bits(word, 22, 21);
  if (kind === 0b0000) {
    if (bit(word, 21)) return decodeStatusWrite(word, { operand: 'register', rm: registers.rm });
    return bit(word, 22) ? UNDEFINED : unlessWritingPc({ operation: 'mrs', rd: registers.rd });
  }
  const branch: Fields = { operation: 'bx', flow: 'exchange', rm: registers.rm };
  if (kind === 0b0001 && variant === 0b01) return branch;
  if (architecture < 5) return UNDEFINED;
  if (bit(word, 7)) return decodeHalfMultiply(word);
  if (kind === 0b0001 && variant === 0b11) return unlessWritingPc({ operation: 'clz', ...registers });
  // With Jazelle switched off, BXJ is BX.
  if (kind === 0b0010 && variant === 0b01) return branch;
  if (kind === 0b0011 && variant === 0b01) return { ...branch, links: true };
  if (kind !== 0b0101) return UNDEFINED;
  return unlessWritingPc({ operation: (['qadd', 'qsub', 'qdadd', 'qdsub'] as const)[variant], ...registers });
}

function decodeHalfMultiply(word: number): Fields {
  const wide = bit(word, 5) ? 'smulwy' : 'smlawy';
  const operation = (['smlaxy', wide, 'smlalxy', 'smulxy'] as const)[bits(word, 22, 21)];
  const halves = { rmHalf: bit(word, 5) ? 16 : 0, rsHalf: bit(word, 6) ? 16 : 0 };
  return unlessWritingPc({ operation, ...multiplyFields(word), ...halves }, operation === 'smlalxy');
}

/** `rn` keeps the field mask. User mode has no saved status register. */
function decodeStatusWrite(word: number, operand: Fields): Fields {
  if (bit(word, 22)) return UNDEFINED;
  const fieldMask = bits(word, 19, 16);
  return fieldMask === 0 ? { operation: 'nop' } : { operation: 'msr', rn: fieldMask, ...operand };
}
