// Decodes the 16-bit Thumb instruction set into the ARM instructions that it abbreviates.
import { LR, PC, SP } from '../cpu.js';
import { blockTransfer } from './arm-transfers.js';
import { bit, bits, immediateShift, signedBits } from './bits.js';
import { ALWAYS, UNDEFINED, type Fields, type Shift } from './instruction.js';

const CALL_PREFIX = 0b11110;
const BL_SUFFIX = 0b11111;
const BLX_SUFFIX = 0b11101;

/** `following` is the next halfword, or 0 if that lies in another page. The two halves of a call decode as one. */
export function decodeThumb(half: number, following: number, address: number, architecture: number): Fields {
  const pc = (address + 4) | 0;
  const low = bits(half, 2, 0);
  const middle = bits(half, 5, 3);
  const high = bits(half, 10, 8);
  const byte = bits(half, 7, 0);
  const offset = bits(half, 10, 6);
  const loads = bit(half, 11);
  switch (bits(half, 15, 12)) {
    case 0b0000:
    case 0b0001:
      if (bits(half, 12, 11) === 0b11) return decodeAddSubtract(half);
      return { operation: 'mov', rd: low, rm: middle, setsFlags: true, ...immediateShift(bits(half, 12, 11), offset) };
    case 0b0010:
    case 0b0011: {
      const operation = (['mov', 'cmp', 'add', 'sub'] as const)[bits(half, 12, 11)];
      return { operation, rd: high, rn: high, immediate: byte, setsFlags: true };
    }
    case 0b0100:
      if (loads) return { operation: 'ldr', rd: high, rn: PC, pcValue: pc & ~3, immediate: byte * 4 };
      return bit(half, 10) ? decodeHighRegisters(half, architecture) : decodeData(bits(half, 9, 6), low, middle);
    case 0b0101: {
      const operation = (['str', 'strh', 'strb', 'ldrsb', 'ldr', 'ldrh', 'ldrb', 'ldrsh'] as const)[bits(half, 11, 9)];
      return { operation, rd: low, rn: middle, operand: 'register', rm: bits(half, 8, 6) };
    }
    case 0b0110:
      return { operation: loads ? 'ldr' : 'str', rd: low, rn: middle, immediate: offset * 4 };
    case 0b0111:
      return { operation: loads ? 'ldrb' : 'strb', rd: low, rn: middle, immediate: offset };
    case 0b1000:
      return { operation: loads ? 'ldrh' : 'strh', rd: low, rn: middle, immediate: offset * 2 };
    case 0b1001:
      return { operation: loads ? 'ldr' : 'str', rd: high, rn: SP, immediate: byte * 4 };
    case 0b1010:
      return { operation: 'add', rd: high, rn: bit(half, 11) ? SP : PC, pcValue: pc & ~3, immediate: byte * 4 };
    case 0b1011:
      return decodeMiscellaneous(half, architecture);
    case 0b1100: {
      const addressing = { rn: high, preIndexed: false, subtractsOffset: false, writesBack: true };
      return blockTransfer(loads ? 'ldm' : 'stm', byte, addressing, architecture);
    }
    case 0b1101:
      return decodeConditionalBranch(half, pc);
    default:
      return decodeBranch(half, following, pc, architecture);
  }
}

function decodeAddSubtract(half: number): Fields {
  const third = bits(half, 8, 6);
  const operand: Fields = bit(half, 10) ? { immediate: third } : { operand: 'register', rm: third };
  const operation = bit(half, 9) ? 'sub' : 'add';
  return { operation, rd: bits(half, 2, 0), rn: bits(half, 5, 3), setsFlags: true, ...operand };
}

const DATA_OPCODES = [
  ...(['and', 'eor', 'lsl', 'lsr', 'asr', 'adc', 'sbc', 'ror'] as const),
  ...(['tst', 'neg', 'cmp', 'cmn', 'orr', 'mul', 'bic', 'mvn'] as const),
];

function decodeData(opcode: number, rd: number, rm: number): Fields {
  const operation = DATA_OPCODES[opcode];
  switch (operation) {
    case 'lsl':
    case 'lsr':
    case 'asr':
    case 'ror':
      return shiftByRegister(operation, rd, rm);
    case 'neg':
      return { operation: 'rsb', rd, rn: rm, setsFlags: true };
    case 'mul':
      return { operation, rd, rm, rs: rd, setsFlags: true };
    default:
      return { operation, rd, rn: rd, operand: 'register', rm, setsFlags: true };
  }
}

function shiftByRegister(shift: Shift, rd: number, rs: number): Fields {
  return { operation: 'mov', rd, operand: 'shiftedByRegister', shift, rm: rd, rs, setsFlags: true };
}

function decodeHighRegisters(half: number, architecture: number): Fields {
  const rd = bits(half, 2, 0) | (bit(half, 7) ? 8 : 0);
  const rm = bits(half, 6, 3);
  const operation = (['add', 'cmp', 'mov', 'bx'] as const)[bits(half, 9, 8)];
  if (operation === 'bx') {
    const links = bit(half, 7);
    return links && architecture < 5 ? UNDEFINED : { operation, flow: 'exchange', rm, links };
  }
  const setsFlags = operation === 'cmp';
  const flow = rd === PC && !setsFlags ? 'computed' : 'next';
  return { operation, rd, rn: rd, operand: 'register', rm, setsFlags, flow };
}

function decodeMiscellaneous(half: number, architecture: number): Fields {
  if (bits(half, 11, 8) === 0) {
    return { operation: bit(half, 7) ? 'sub' : 'add', rd: SP, rn: SP, immediate: bits(half, 6, 0) * 4 };
  }
  if (bits(half, 10, 9) !== 0b10) return architecture >= 6 ? decodeVersion6(half) : UNDEFINED;
  const pushes = !bit(half, 11);
  const mask = bits(half, 7, 0) | (bits(half, 8, 8) << (pushes ? LR : PC));
  const addressing = { rn: SP, preIndexed: pushes, subtractsOffset: pushes, writesBack: true };
  return blockTransfer(pushes ? 'stm' : 'ldm', mask, addressing, architecture);
}

function decodeVersion6(half: number): Fields {
  const registers = { rd: bits(half, 2, 0), rm: bits(half, 5, 3) };
  const extension = (['sxth', 'sxtb', 'uxth', 'uxtb'] as const)[bits(half, 7, 6)];
  if (bits(half, 11, 8) === 0b0010) return { operation: extension, ...registers };
  const reversal = (['rev', 'rev16', undefined, 'revsh'] as const)[bits(half, 7, 6)];
  if (bits(half, 11, 8) === 0b1010 && reversal !== undefined) return { operation: reversal, ...registers };
  // CPS does nothing in user mode, nor does SETEND LE.
  return (half & 0xffe8) === 0xb660 || half === 0xb650 ? { operation: 'nop' } : UNDEFINED;
}

function decodeConditionalBranch(half: number, pc: number): Fields {
  const condition = bits(half, 11, 8);
  if (condition === ALWAYS) return UNDEFINED;
  if (condition > ALWAYS) return { operation: 'svc', flow: 'stop', immediate: bits(half, 7, 0) };
  return { operation: 'b', flow: 'direct', condition, immediate: (pc + signedBits(half, 7, 0) * 2) | 1 };
}

function isCallSuffix(half: number, architecture: number): boolean {
  const kind = bits(half, 15, 11);
  return kind === BL_SUFFIX || (kind === BLX_SUFFIX && architecture >= 5 && !bit(half, 0));
}

function decodeBranch(half: number, following: number, pc: number, architecture: number): Fields {
  const kind = bits(half, 15, 11);
  if (kind === CALL_PREFIX) {
    const base = (pc + (signedBits(half, 10, 0) << 12)) | 0;
    if (!isCallSuffix(following, architecture)) return { operation: 'mov', rd: LR, immediate: base };
    const target = base + bits(following, 10, 0) * 2;
    const immediate = bits(following, 15, 11) === BL_SUFFIX ? target | 1 : target & ~3;
    return { operation: 'b', flow: 'direct', links: true, immediate, next: pc | 1 };
  }
  if (isCallSuffix(half, architecture)) {
    const operation = kind === BL_SUFFIX ? 'blSuffix' : 'blxSuffix';
    return { operation, flow: 'exchange', links: true, immediate: bits(half, 10, 0) * 2 };
  }
  if (kind === BLX_SUFFIX) return UNDEFINED;
  return { operation: 'b', flow: 'direct', immediate: (pc + signedBits(half, 10, 0) * 2) | 1 };
}
