// Decodes VFPv2, which is coprocessors 10 (single precision) and 11 (double).
import { PC } from '../cpu.js';
import { WRITABLE_BITS } from '../fpscr.js';
import { FPSCR, STATE_WORDS, VFP_REGISTERS } from '../state.js';
import { bit, bits, registerFields } from './bits.js';
import { UNDEFINED, unlessWritingPc, type Fields } from './instruction.js';

/** What the VFP11 reports in FPSID. */
const VFP11_ID = 0x4101_20b4;

export function decodeVfp(word: number): Fields {
  const fields = bit(word, 25) ? (bit(word, 4) ? decodeMove(word) : decodeArithmetic(word)) : decodeTransfer(word);
  const { rd = 0, rn = 0, rm = 0, rs = 0, list = [] } = fields;
  return Math.max(rd, rn, rm, rs, ...list) < STATE_WORDS ? fields : UNDEFINED;
}

/** The place in the state of the register whose number is in four bits from `low` and in the bit `extra`. */
function register(word: number, low: number, extra: number, isDouble = bit(word, 8)): number {
  return VFP_REGISTERS + 2 * bits(word, low + 3, low) + bits(word, extra, extra) * (isDouble ? 32 : 1);
}

function decodeArithmetic(word: number): Fields {
  const isDouble = bit(word, 8);
  const unary = { rd: register(word, 12, 22), rm: register(word, 0, 5), isDouble };
  const binary = { ...unary, rn: register(word, 16, 7) };
  const negatesProduct = bit(word, 6);
  switch ((bits(word, 23, 23) << 2) | bits(word, 21, 20)) {
    case 0b000:
    case 0b001:
      return { operation: 'vmla', ...binary, negatesProduct, negatesAddend: bit(word, 20) };
    case 0b010:
      return { operation: 'vmul', ...binary, negatesProduct };
    case 0b011:
      return { operation: bit(word, 6) ? 'vsub' : 'vadd', ...binary };
    case 0b100:
      return bit(word, 6) ? UNDEFINED : { operation: 'vdiv', ...binary };
    case 0b111:
      return bit(word, 6) ? { ...unary, ...decodeExtension(word, isDouble) } : UNDEFINED;
    default:
      return UNDEFINED;
  }
}

function decodeExtension(word: number, isDouble: boolean): Fields {
  const variant = bit(word, 7);
  switch (bits(word, 19, 16)) {
    case 0b0000:
      return { operation: variant ? 'vabs' : 'vmov' };
    case 0b0001:
      return { operation: variant ? 'vsqrt' : 'vneg' };
    case 0b0100:
    case 0b0101:
      return { operation: variant ? 'vcmpe' : 'vcmp', operand: bit(word, 16) ? 'immediate' : 'register' };
    case 0b0111:
      return variant ? { operation: 'vcvt', rd: register(word, 12, 22, !isDouble) } : UNDEFINED;
    case 0b1000:
      return { operation: 'vfromInteger', rm: register(word, 0, 5, false), isSigned: variant };
    case 0b1100:
    case 0b1101:
      return { operation: 'vtoInteger', rd: register(word, 12, 22, false), isSigned: bit(word, 16), rounds: !variant };
    default:
      return UNDEFINED;
  }
}

function decodeMove(word: number): Fields {
  const { rd, rn } = registerFields(word);
  const toArm = bit(word, 20);
  const kind = bits(word, 23, 21);
  if (kind === 0b111 && !bit(word, 8)) return decodeSystemMove(rn, rd, toArm);
  if (kind > Number(bit(word, 8)) || bits(word, 6, 5) !== 0) return UNDEFINED;
  const vfp = register(word, 16, 7) + kind;
  return unlessWritingPc({ operation: 'mov', operand: 'register', rd: toArm ? rd : vfp, rm: toArm ? vfp : rd });
}

/** User mode may reach only FPSID (0) and FPSCR (1). */
function decodeSystemMove(system: number, rd: number, toArm: boolean): Fields {
  if (system === 0)
    return toArm ? unlessWritingPc({ operation: 'mov', rd, immediate: VFP11_ID }) : { operation: 'nop' };
  if (system !== 1) return UNDEFINED;
  if (!toArm) return { operation: 'and', rd: FPSCR, rn: rd, immediate: WRITABLE_BITS };
  return rd === PC
    ? { operation: 'fmstat', setsFlags: true }
    : { operation: 'mov', rd, operand: 'register', rm: FPSCR };
}

function decodePairMove(word: number): Fields {
  const { rd: low, rn: high } = registerFields(word);
  if (!bit(word, 22) || bits(word, 7, 6) !== 0 || !bit(word, 4)) return UNDEFINED;
  const vfp = register(word, 0, 5);
  if (!bit(word, 20)) return { operation: 'movPair', rd: vfp, rm: low, rn: vfp + 1, rs: high };
  return unlessWritingPc({ operation: 'movPair', rd: low, rm: vfp, rn: high, rs: vfp + 1 }, true);
}

function decodeTransfer(word: number): Fields {
  const [preIndexed, adds, writesBack] = [bit(word, 24), bit(word, 23), bit(word, 21)];
  if (!preIndexed && !adds && !writesBack) return decodePairMove(word);
  const offset = (adds ? bits(word, 7, 0) * 4 : -bits(word, 7, 0) * 4) | 0;
  const wordsEach = bit(word, 8) ? 2 : 1;
  const isSingleTransfer = preIndexed && !writesBack;
  // FLDMX and FSTMX give an odd count, whose last word is only skipped.
  const length = isSingleTransfer ? wordsEach : bits(word, 7, 0) & -wordsEach;
  const { rn } = registerFields(word);
  if (length === 0 || (writesBack && (preIndexed === adds || rn === PC))) return UNDEFINED;
  const list = Array.from({ length }, (_, index) => register(word, 12, 22) + index);
  const operation = bit(word, 20) ? 'ldm' : 'stm';
  return { operation, rn, list, immediate: preIndexed ? offset : 0, stride: offset, writesBack };
}
