// Translates VFP arithmetic on normal numbers in the usual mode. Anything else is left to the interpreter at run time.
import { C, N, Z } from '../conditions.js';
import type { Instruction } from '../decoder/instruction.js';
import {
  HOST_ARITHMETIC_BITS,
  INEXACT,
  LENGTH_BITS,
  SMALLEST_NORMAL_DOUBLE,
  SMALLEST_NORMAL_SINGLE,
} from '../fpscr.js';
import { FPSCR } from '../state.js';
import type { Emitter, Emitters } from './instructions.js';
import { fieldAddress, LOCAL } from './layout.js';
import type { Path } from './path.js';
import { type f32, f64, floatOf, get, i32, int, select, set, type Code } from './wasm.js';

/** One instruction's arithmetic in one precision, with the conditions under which the host's result is right. */
class Calculation {
  readonly float: typeof f32;
  private hasRequirements = false;

  constructor(
    private readonly path: Path,
    private readonly isDouble: boolean,
  ) {
    this.float = floatOf(isDouble);
  }

  isZero(value: Code): Code {
    return this.float.eq(value, this.float.constant(0));
  }

  /** Keeps a value in one of three locals, and requires it to be normal, or zero if `exactlyZero` says so. */
  keep(slot: number, value: Code, exactlyZero?: Code): Code {
    const { float, isDouble } = this;
    const local = (isDouble ? LOCAL.doubles : LOCAL.singles) + slot;
    const size = float.abs(get(local));
    const smallest = float.constant(isDouble ? SMALLEST_NORMAL_DOUBLE : SMALLEST_NORMAL_SINGLE);
    const isNormal = i32.and(float.gt(size, smallest), float.lt(size, float.constant(Infinity)));
    this.path.emit(set(local, value));
    this.require(i32.or(isNormal, exactlyZero ?? this.isZero(get(local))));
    return get(local);
  }

  read(slot: number, register: number): Code {
    return this.keep(slot, this.float.load(fieldAddress(register)));
  }

  /** The test is made now, so the locals that it reads may be used again. */
  require(test: Code): void {
    this.path.emit(set(LOCAL.value, this.hasRequirements ? i32.and(get(LOCAL.value), test) : test));
    this.hasRequirements = true;
  }

  check(): void {
    this.path.interpretIf(i32.eqz(get(LOCAL.value)));
  }

  write(register: number, value: Code): void {
    this.require(i32.eq(i32.and(this.path.read(FPSCR), int(HOST_ARITHMETIC_BITS)), int(INEXACT)));
    this.check();
    this.path.emit(this.float.store(fieldAddress(register), value));
  }
}

function result(calculation: Calculation, instruction: Instruction): Code {
  const { operation } = instruction;
  const { float } = calculation;
  const right = calculation.read(0, instruction.rm);
  if (operation === 'vsqrt') return calculation.keep(2, float.sqrt(right));
  const left = calculation.read(1, instruction.rn);
  if (operation === 'vadd') return calculation.keep(2, float.add(left, right));
  if (operation === 'vsub') return calculation.keep(2, float.sub(left, right));
  if (operation === 'vdiv') {
    return calculation.keep(2, float.div(left, right), i32.gtU(calculation.isZero(left), calculation.isZero(right)));
  }
  const product = calculation.keep(
    2,
    float.mul(left, right),
    i32.or(calculation.isZero(left), calculation.isZero(right)),
  );
  const signedProduct = instruction.negatesProduct ? float.neg(product) : product;
  if (operation === 'vmul') return signedProduct;
  const addend = calculation.read(0, instruction.rd);
  return calculation.keep(2, float.add(instruction.negatesAddend ? float.neg(addend) : addend, signedProduct));
}

const arithmetic: Emitter = (path, instruction) => {
  const calculation = new Calculation(path, instruction.isDouble);
  calculation.write(instruction.rd, result(calculation, instruction));
};

const copying =
  (changeSign: (top: Code) => Code): Emitter =>
  (path, { rd, rm, isDouble }) => {
    path.interpretIf(i32.and(path.read(FPSCR), int(LENGTH_BITS)));
    const top = Number(isDouble);
    if (isDouble) path.write(rd, path.read(rm));
    path.write(rd + top, changeSign(path.read(rm + top)));
  };

const compare: Emitter = (path, { rd, rm, operand, isDouble }) => {
  const calculation = new Calculation(path, isDouble);
  const { float } = calculation;
  const left = calculation.read(0, rd);
  const right = operand === 'register' ? calculation.read(1, rm) : float.constant(0);
  calculation.check();
  const flags = select(
    float.lt(left, right),
    int(N << 28),
    select(float.gt(left, right), int(C << 28), int((Z | C) << 28)),
  );
  path.write(FPSCR, i32.or(i32.and(path.read(FPSCR), int(0x0fff_ffff)), flags));
};

const toInteger: Emitter = (path, { rd, rm, isDouble, isSigned, rounds }) => {
  const calculation = new Calculation(path, isDouble);
  const single = calculation.read(0, rm);
  const value = isDouble ? single : f64.fromOtherPrecision(single);
  const [below, above] = isSigned ? [-0x8000_0001, 0x8000_0000] : [-1, 0x1_0000_0000];
  calculation.require(
    rounds ? int(0) : i32.and(f64.gt(value, f64.constant(below)), f64.lt(value, f64.constant(above))),
  );
  calculation.require(i32.ne(i32.and(path.read(FPSCR), int(INEXACT)), int(0)));
  calculation.check();
  path.write(rd, isSigned ? f64.saturateS(value) : f64.saturateU(value));
};

export const VFP: Emitters = {
  vadd: arithmetic,
  vsub: arithmetic,
  vmul: arithmetic,
  vmla: arithmetic,
  vdiv: arithmetic,
  vsqrt: arithmetic,
  vmov: copying((top) => top),
  vabs: copying((top) => i32.and(top, int(0x7fff_ffff))),
  vneg: copying((top) => i32.xor(top, int(0x8000_0000))),
  vcmp: compare,
  vcmpe: compare,
  vtoInteger: toInteger,
  vcvt(path, { rd, rm, isDouble }) {
    const source = new Calculation(path, isDouble);
    const value = source.read(0, rm);
    source.check();
    const target = new Calculation(path, !isDouble);
    target.write(rd, target.keep(0, target.float.fromOtherPrecision(value), source.isZero(value)));
  },
  vfromInteger(path, { rd, rm, isDouble, isSigned }) {
    const calculation = new Calculation(path, isDouble);
    calculation.write(rd, calculation.float[isSigned ? 'convertS' : 'convertU'](path.read(rm)));
  },
  fmstat: (path) => path.flags.setPacked(i32.shrU(path.read(FPSCR), int(28))),
  movPair(path, { rd, rn, rm, rs }) {
    path.write(rd, path.read(rm));
    path.write(rn, path.read(rs));
  },
};
