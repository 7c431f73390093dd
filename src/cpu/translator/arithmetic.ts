// Translates the multiplies, and the ARMv5TE and ARMv6 register operations that compilers emit.
import type { Instruction } from '../decoder/instruction.js';
import { SATURATED, STATUS } from '../state.js';
import type { Emitter, Emitters } from './instructions.js';
import { LOCAL } from './layout.js';
import type { Path } from './path.js';
import { operand } from './shifter.js';
import { get, i32, i64, int, long, select, set, when, type Code, type Unary } from './wasm.js';

const VALUE = get(LOCAL.value);
const WIDE = get(LOCAL.wide);

function highWord(value: Code): Code {
  return i32.wrap(i64.shrU(value, long(32)));
}

function writeShort(path: Path, { rd, setsFlags }: Instruction, result: Code): void {
  path.write(rd, setsFlags ? path.flags.setResult(result) : result);
}

function writeLong(path: Path, { rd, rn, setsFlags }: Instruction, result: Code): void {
  path.emit(set(LOCAL.wide, result));
  path.write(rn, i32.wrap(WIDE));
  path.write(rd, highWord(WIDE));
  if (setsFlags) path.flags.setResult(i32.or(highWord(WIDE), i32.ne(i32.wrap(WIDE), int(0))));
}

function accumulateLong(path: Path, instruction: Instruction, product: Code): void {
  writeLong(path, instruction, i64.add(product, i64.join(path.read(instruction.rd), path.read(instruction.rn))));
}

function noteSaturationIf(path: Path, test: Code): void {
  const inner = path.fork();
  inner.write(STATUS, i32.or(inner.read(STATUS), int(SATURATED)));
  path.emit(when(test, inner.code));
}

function accumulateNotingOverflow(path: Path, { rd, rn }: Instruction, product: Code): void {
  const addend = path.read(rn);
  path.emit(set(LOCAL.value, product));
  const sum = i32.add(VALUE, addend);
  noteSaturationIf(path, i32.ltS(i32.and(i32.xor(VALUE, sum), i32.xor(addend, sum)), int(0)));
  path.write(rd, sum);
}

function shortProduct(path: Path, { rm, rs }: Instruction): Code {
  return i32.mul(path.read(rm), path.read(rs));
}

function longProduct(path: Path, { rm, rs }: Instruction, extend: Unary): Code {
  return i64.mul(extend(path.read(rm)), extend(path.read(rs)));
}

function half(value: Code, shift: number): Code {
  return shift === 0 ? i32.extend16(value) : i32.shrS(value, int(16));
}

function halvesProduct(path: Path, { rm, rs, rmHalf, rsHalf }: Instruction): Code {
  return i32.mul(half(path.read(rm), rmHalf), half(path.read(rs), rsHalf));
}

function wordByHalf(path: Path, { rm, rs, rsHalf }: Instruction): Code {
  return i32.wrap(i64.shrS(i64.mul(i64.extendS(path.read(rm)), i64.extendS(half(path.read(rs), rsHalf))), long(16)));
}

function mostSignificantProduct(path: Path, instruction: Instruction): void {
  const { rd, rn, accumulates, rounds, negatesProduct } = instruction;
  const addend = accumulates ? i64.join(path.read(rn), int(0)) : long(0);
  const sum = i64[negatesProduct ? 'sub' : 'add'](addend, longProduct(path, instruction, i64.extendS));
  path.write(rd, highWord(rounds ? i64.add(sum, long(0x8000_0000)) : sum));
}

const extension =
  (narrow: Unary): Emitter =>
  (path, { rd, rn, rm, immediate, accumulates }) => {
    const value = narrow(immediate === 0 ? path.read(rm) : i32.rotr(path.read(rm), int(immediate)));
    path.write(rd, accumulates ? i32.add(path.read(rn), value) : value);
  };

const saturation =
  (isSigned: boolean): Emitter =>
  (path, instruction) => {
    const count = (1 << (isSigned ? instruction.width - 1 : instruction.width)) >>> 0;
    const [lowest, highest] = [int(isSigned ? -count : 0), int(count - 1)];
    path.emit(set(LOCAL.value, operand(path, instruction)));
    const clamped = select(i32.ltS(VALUE, lowest), lowest, select(i32.gtS(VALUE, highest), highest, VALUE));
    path.write(instruction.rd, clamped);
    path.write(STATUS, i32.or(path.read(STATUS), i32.mul(i32.ne(clamped, VALUE), int(SATURATED))));
  };

function swapBytesOfHalves(value: Code): Code {
  const mask = int(0x00ff_00ff);
  return i32.or(i32.shl(i32.and(value, mask), int(8)), i32.and(i32.shrU(value, int(8)), mask));
}

function pack(low: Code, high: Code): Code {
  return i32.or(i32.and(low, int(0xffff)), i32.and(high, int(0xffff_0000)));
}

export const ARITHMETIC: Emitters = {
  mul: (p, i) => writeShort(p, i, shortProduct(p, i)),
  mla: (p, i) => writeShort(p, i, i32.add(shortProduct(p, i), p.read(i.rn))),
  umull: (p, i) => writeLong(p, i, longProduct(p, i, i64.extendU)),
  smull: (p, i) => writeLong(p, i, longProduct(p, i, i64.extendS)),
  umlal: (p, i) => accumulateLong(p, i, longProduct(p, i, i64.extendU)),
  smlal: (p, i) => accumulateLong(p, i, longProduct(p, i, i64.extendS)),
  umaal: (p, i) =>
    writeLong(p, i, [p.read(i.rd), p.read(i.rn)].map(i64.extendU).reduce(i64.add, longProduct(p, i, i64.extendU))),
  smulxy: (p, i) => p.write(i.rd, halvesProduct(p, i)),
  smlaxy: (p, i) => accumulateNotingOverflow(p, i, halvesProduct(p, i)),
  smulwy: (p, i) => p.write(i.rd, wordByHalf(p, i)),
  smlawy: (p, i) => accumulateNotingOverflow(p, i, wordByHalf(p, i)),
  smlalxy: (p, i) => accumulateLong(p, i, i64.extendS(halvesProduct(p, i))),
  smmla: mostSignificantProduct,
  clz: (p, i) => p.write(i.rd, i32.clz(p.read(i.rm))),
  sxtb: extension(i32.extend8),
  sxth: extension(i32.extend16),
  uxtb: extension((value) => i32.and(value, int(0xff))),
  uxth: extension((value) => i32.and(value, int(0xffff))),
  ssat: saturation(true),
  usat: saturation(false),
  rev: (p, i) => p.write(i.rd, i32.rotr(swapBytesOfHalves(p.read(i.rm)), int(16))),
  rev16: (p, i) => p.write(i.rd, swapBytesOfHalves(p.read(i.rm))),
  revsh: (p, i) => p.write(i.rd, i32.extend16(swapBytesOfHalves(p.read(i.rm)))),
  pkhbt: (p, i) => p.write(i.rd, pack(p.read(i.rn), operand(p, i))),
  pkhtb: (p, i) => p.write(i.rd, pack(operand(p, i), p.read(i.rn))),
};
