// Executes the media instructions of ARMv6.
import { rotateRight } from '../decoder/bits.js';
import type { Instruction, MediaOperation } from '../decoder/instruction.js';
import { GREATER_OR_EQUAL_BITS, GREATER_OR_EQUAL_SHIFT, STATUS, type State } from '../state.js';
import { saturate } from './arithmetic.js';
import {
  accumulateLong,
  productLow,
  signedHalf,
  signedHigh,
  unsignedHigh,
  writeLong,
  writeNotingOverflow,
} from './multiplies.js';
import { operand } from './shifter.js';
import type { Handlers } from './steps.js';

function lane(value: number, shift: number, width: number, isSigned: boolean): number {
  const raised = value << (32 - width - shift);
  return isSigned ? raised >> (32 - width) : raised >>> (32 - width);
}

function halves(low: number, high: number): number {
  return (low & 0xffff) | (high << 16);
}

function addend({ words }: State, { accumulates, rn }: Instruction): number {
  return accumulates ? words[rn] : 0;
}

function extend(state: State, instruction: Instruction, width: number, isSigned: boolean): void {
  const value = rotateRight(state.words[instruction.rm], instruction.immediate);
  state.words[instruction.rd] = addend(state, instruction) + lane(value, 0, width, isSigned);
}

function extendBytes(state: State, instruction: Instruction, isSigned: boolean): void {
  const value = rotateRight(state.words[instruction.rm], instruction.immediate);
  const base = addend(state, instruction);
  state.words[instruction.rd] = halves(base + lane(value, 0, 8, isSigned), (base >> 16) + lane(value, 16, 8, isSigned));
}

function swapBytesOfHalves(value: number): number {
  return ((value & 0x00ff_00ff) << 8) | ((value >>> 8) & 0x00ff_00ff);
}

function saturateTo(state: State, value: number, width: number, isSigned: boolean): number {
  const count = (1 << (isSigned ? width - 1 : width)) >>> 0;
  return saturate(state, value, isSigned ? -count : 0, count - 1);
}

function saturateHalves(state: State, { rd, rm, width }: Instruction, isSigned: boolean): void {
  const value = state.words[rm];
  const low = saturateTo(state, signedHalf(value, 0), width, isSigned);
  state.words[rd] = halves(low, saturateTo(state, value >> 16, width, isSigned));
}

function parallel({ words }: State, { rd, rn, rm, rmHalf, lanes, isSigned }: Instruction): void {
  const { signs, result } = lanes!;
  const width = 32 / signs.length;
  const mask = (1 << width) - 1;
  const lowest = isSigned ? -(1 << (width - 1)) : 0;
  const right = rotateRight(words[rm], rmHalf);
  let packed = 0;
  let greaterOrEqual = 0;
  for (let index = 0, shift = 0; shift < 32; index++, shift += width) {
    let value = lane(words[rn], shift, width, isSigned) + signs[index] * lane(right, shift, width, isSigned);
    if (!isSigned && signs[index] > 0 ? value > mask : value >= 0)
      greaterOrEqual |= (width === 8 ? 1 : 3) << (shift / 8);
    if (result === 'halved') value >>= 1;
    if (result === 'saturated') value = Math.min(Math.max(value, lowest), lowest + mask);
    packed |= (value & mask) << shift;
  }
  words[rd] = packed;
  if (result !== 'wrapped') return;
  words[STATUS] = (words[STATUS] & ~GREATER_OR_EQUAL_BITS) | (greaterOrEqual << GREATER_OR_EQUAL_SHIFT);
}

function select({ words }: State, { rd, rn, rm }: Instruction): void {
  let mask = 0;
  for (let byte = 0; byte < 4; byte++)
    if ((words[STATUS] >> (GREATER_OR_EQUAL_SHIFT + byte)) & 1) mask |= 0xff << (8 * byte);
  words[rd] = (words[rn] & mask) | (words[rm] & ~mask);
}

function sumOfDifferences(state: State, instruction: Instruction): void {
  const { words } = state;
  let sum = addend(state, instruction);
  for (let shift = 0; shift < 32; shift += 8) {
    sum += Math.abs(lane(words[instruction.rm], shift, 8, false) - lane(words[instruction.rs], shift, 8, false));
  }
  words[instruction.rd] = sum;
}

function dualProduct({ words }: State, { rm, rs, rsHalf, negatesProduct }: Instruction): number {
  const low = signedHalf(words[rm], 0) * signedHalf(words[rs], rsHalf);
  const high = signedHalf(words[rm], 16) * signedHalf(words[rs], 16 - rsHalf);
  return negatesProduct ? low - high : low + high;
}

function mostSignificantProduct(state: State, instruction: Instruction): void {
  const { words } = state;
  const sign = instruction.negatesProduct ? -1 : 1;
  const low = sign * productLow(state, instruction) + (instruction.rounds ? 0x8000_0000 : 0);
  const high = sign * signedHigh(words[instruction.rm], words[instruction.rs]);
  words[instruction.rd] = addend(state, instruction) + high + Math.floor(low / 0x1_0000_0000);
}

// prettier-ignore
export const MEDIA: Handlers<MediaOperation> = {
  sxtb: (s, i) => extend(s, i, 8, true),
  sxth: (s, i) => extend(s, i, 16, true),
  uxtb: (s, i) => extend(s, i, 8, false),
  uxth: (s, i) => extend(s, i, 16, false),
  sxtb16: (s, i) => extendBytes(s, i, true),
  uxtb16: (s, i) => extendBytes(s, i, false),
  rev(s, i) { s.words[i.rd] = rotateRight(swapBytesOfHalves(s.words[i.rm]), 16); },
  rev16(s, i) { s.words[i.rd] = swapBytesOfHalves(s.words[i.rm]); },
  revsh(s, i) { s.words[i.rd] = signedHalf(swapBytesOfHalves(s.words[i.rm]), 0); },
  pkhbt(s, i) { s.words[i.rd] = halves(s.words[i.rn], operand(s, i) >> 16); },
  pkhtb(s, i) { s.words[i.rd] = halves(operand(s, i), s.words[i.rn] >> 16); },
  ssat(s, i) { s.words[i.rd] = saturateTo(s, operand(s, i), i.width, true); },
  usat(s, i) { s.words[i.rd] = saturateTo(s, operand(s, i), i.width, false); },
  ssat16: (s, i) => saturateHalves(s, i, true),
  usat16: (s, i) => saturateHalves(s, i, false),
  sel: select,
  usad8: sumOfDifferences,
  parallel,
  umaal(s, i) {
    const low = productLow(s, i) + (s.words[i.rd] >>> 0) + (s.words[i.rn] >>> 0);
    writeLong(s, i, unsignedHigh(s.words[i.rm], s.words[i.rs]), low);
  },
  smlad: (s, i) => writeNotingOverflow(s, i.rd, dualProduct(s, i) + addend(s, i)),
  smlald: (s, i) => accumulateLong(s, i, 0, dualProduct(s, i)),
  smmla: mostSignificantProduct,
};
