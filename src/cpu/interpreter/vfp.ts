// Executes VFPv2, on the host's arithmetic where that is certain to agree and in software otherwise.
import type { Instruction, VfpOperation } from '../decoder/instruction.js';
import { LENGTH_SHIFT, STRIDE_SHIFT } from '../fpscr.js';
import { FPSCR, VFP_REGISTERS, type State } from '../state.js';
import { hostArithmetic, hostCompare, hostConvert, hostFromInteger, hostToInteger } from './host-float.js';
import { SoftFloat } from './soft-float.js';
import type { Handler, Handlers } from './steps.js';

const BANK_WORDS = 8;

function readBits({ words }: State, register: number, isDouble: boolean): bigint {
  const low = BigInt(words[register] >>> 0);
  return isDouble ? low | (BigInt(words[register + 1] >>> 0) << 32n) : low;
}

function writeBits({ words }: State, register: number, isDouble: boolean, bits: bigint): void {
  words[register] = Number(bits & 0xffff_ffffn);
  if (isDouble) words[register + 1] = Number(bits >> 32n);
}

function isScalar(register: number): boolean {
  return register < VFP_REGISTERS + BANK_WORDS;
}

/** Steps through a bank of registers, wrapping at its end. */
function advance(register: number, step: number): number {
  const inBank = (register - VFP_REGISTERS) % BANK_WORDS;
  return register - inBank + ((inBank + step) % BANK_WORDS);
}

type Element = (state: State, instruction: Instruction, rd: number, rn: number, rm: number) => void;

/** Repeats an operation over the short vector that FPSCR describes. The first bank always holds scalars. */
function forEachElement(state: State, instruction: Instruction, element: Element): void {
  const fpscr = state.words[FPSCR];
  const step = ((fpscr >> STRIDE_SHIFT) & 3 ? 2 : 1) * (instruction.isDouble ? 2 : 1);
  let { rd, rn, rm } = instruction;
  for (let remaining = isScalar(rd) ? 0 : (fpscr >> LENGTH_SHIFT) & 7; remaining >= 0; remaining--) {
    element(state, instruction, rd, rn, rm);
    rd = advance(rd, step);
    rn = advance(rn, step);
    if (!isScalar(rm)) rm = advance(rm, step);
  }
}

function softResult(state: State, instruction: Instruction, rd: number, rn: number, rm: number): bigint {
  const { operation, isDouble } = instruction;
  const float = new SoftFloat(state.words, isDouble);
  const right = readBits(state, rm, isDouble);
  if (operation === 'vsqrt') return float.squareRoot(right);
  const left = readBits(state, rn, isDouble);
  if (operation === 'vadd' || operation === 'vsub') return float.add(left, right, operation === 'vsub');
  if (operation === 'vdiv') return float.divide(left, right);
  const product = float.multiply(left, right) ^ (instruction.negatesProduct ? float.signBit : 0n);
  if (operation === 'vmul') return product;
  return float.add(readBits(state, rd, isDouble) ^ (instruction.negatesAddend ? float.signBit : 0n), product);
}

const softElement: Element = (state, instruction, rd, rn, rm) => {
  writeBits(state, rd, instruction.isDouble, softResult(state, instruction, rd, rn, rm));
};

const copyElement: Element = ({ words }, { operation, isDouble }, rd, _rn, rm) => {
  const top = isDouble ? 1 : 0;
  words[rd] = words[rm];
  words[rd + top] = words[rm + top];
  if (operation === 'vabs') words[rd + top] &= 0x7fff_ffff;
  if (operation === 'vneg') words[rd + top] ^= 0x8000_0000;
};

const arithmetic: Handler = (state, instruction) => {
  if (!hostArithmetic(state, instruction)) forEachElement(state, instruction, softElement);
};

const copy: Handler = (state, instruction) => forEachElement(state, instruction, copyElement);

function softCompare(state: State, { operation, rd, rm, operand, isDouble }: Instruction): number {
  const right = operand === 'register' ? readBits(state, rm, isDouble) : 0n;
  return new SoftFloat(state.words, isDouble).compare(readBits(state, rd, isDouble), right, operation === 'vcmpe');
}

const compare: Handler = (state, instruction) => {
  const flags = hostCompare(state, instruction) ?? softCompare(state, instruction);
  state.words[FPSCR] = (state.words[FPSCR] & 0x0fff_ffff) | (flags << 28);
};

export const VFP: Handlers<VfpOperation> = {
  vadd: arithmetic,
  vsub: arithmetic,
  vmul: arithmetic,
  vmla: arithmetic,
  vdiv: arithmetic,
  vsqrt: arithmetic,
  vmov: copy,
  vabs: copy,
  vneg: copy,
  vcmp: compare,
  vcmpe: compare,
  vcvt(s, i) {
    if (hostConvert(s, i)) return;
    const source = new SoftFloat(s.words, i.isDouble);
    const converted = new SoftFloat(s.words, !i.isDouble).convertFrom(source, readBits(s, i.rm, i.isDouble));
    writeBits(s, i.rd, !i.isDouble, converted);
  },
  vfromInteger(s, i) {
    const integer = i.isSigned ? s.words[i.rm] : s.words[i.rm] >>> 0;
    if (hostFromInteger(s, i, integer)) return;
    writeBits(s, i.rd, i.isDouble, new SoftFloat(s.words, i.isDouble).fromInteger(integer));
  },
  vtoInteger(s, i) {
    if (hostToInteger(s, i)) return;
    s.words[i.rd] = new SoftFloat(s.words, i.isDouble).toInteger(readBits(s, i.rm, i.isDouble), i.isSigned, !i.rounds);
  },
  fmstat(s) {
    s.flags = s.words[FPSCR] >>> 28;
  },
  movPair(s, i) {
    s.words[i.rd] = s.words[i.rm];
    s.words[i.rn] = s.words[i.rs];
  },
};
