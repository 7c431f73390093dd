// Translates the sixteen data-processing instructions.
import { C } from '../conditions.js';
import { PC } from '../cpu.js';
import type { DataOperation, Instruction } from '../decoder/instruction.js';
import { moveBase } from './access.js';
import type { Emitter } from './instructions.js';
import { LOCAL } from './layout.js';
import type { Path } from './path.js';
import { isImmediate, operand, shifterCarry } from './shifter.js';
import { get, i32, int, set, type Binary, type Code, type Unary } from './wasm.js';

/** Sets the flags if the instruction does, and returns the result. */
type Calculation = (path: Path, instruction: Instruction) => Code;

const VALUE = get(LOCAL.value);

function logicalResult(path: Path, instruction: Instruction, result: Code): Code {
  if (!instruction.setsFlags) return result;
  const carry = shifterCarry(path, instruction);
  const kept = path.flags.setResult(result);
  if (carry !== undefined) path.flags.setCarry(carry);
  return kept;
}

const logical =
  (combine: Binary): Calculation =>
  (path, instruction) =>
    logicalResult(path, instruction, combine(path.read(instruction.rn), operand(path, instruction)));

const move =
  (change: Unary): Calculation =>
  (path, instruction) =>
    logicalResult(path, instruction, change(operand(path, instruction)));

function operands(path: Path, instruction: Instruction, reversed: boolean): [Code, Code] {
  const [first, second] = [path.read(instruction.rn), operand(path, instruction)];
  return reversed ? [second, first] : [first, second];
}

const arithmetic =
  (base: 'add' | 'sub', reversed = false): Calculation =>
  (path, instruction) => {
    const [left, right] = operands(path, instruction, reversed);
    if (!instruction.setsFlags) return i32[base](left, right);
    // RRX reads the old flags, which setting the new ones overwrites.
    path.emit(set(LOCAL.value, left));
    return path.flags.setArithmetic(base, VALUE, right);
  };

const withCarry =
  (base: 'add' | 'sub', reversed = false): Calculation =>
  (path, instruction) => {
    const [left, subtrahend] = operands(path, instruction, reversed);
    const right = base === 'sub' ? i32.not(subtrahend) : subtrahend;
    const sum = i32.add(i32.add(left, right), path.flags.read(C));
    if (!instruction.setsFlags) return sum;
    const result = get(LOCAL.address);
    path.emit(set(LOCAL.address, sum));
    path.emit(set(LOCAL.value, i32.or(i32.and(left, right), i32.and(i32.or(left, right), i32.not(result)))));
    path.flags.setPacked(i32.shrU(i32.and(i32.xor(left, result), i32.xor(right, result)), int(31)));
    path.flags.setCarry(i32.shrU(VALUE, int(31)));
    return path.flags.setResult(result);
  };

const writing =
  (calculate: Calculation): Emitter =>
  (path, instruction) =>
    path.write(instruction.rd, calculate(path, instruction));

/** Stepping a pointer keeps what is known of the memory around it. */
const stepping =
  (base: 'add' | 'sub'): Emitter =>
  (path, instruction) => {
    const { rd, rn, immediate } = instruction;
    const result = arithmetic(base)(path, instruction);
    if (rd === rn && rd !== PC && isImmediate(instruction)) moveBase(path, rd, base === 'add' ? immediate : -immediate);
    else path.write(rd, result);
  };

export const DATA: Readonly<Record<DataOperation, Emitter>> = {
  and: writing(logical(i32.and)),
  eor: writing(logical(i32.xor)),
  orr: writing(logical(i32.or)),
  bic: writing(logical((left, right) => i32.and(left, i32.not(right)))),
  mov: writing(move((value) => value)),
  mvn: writing(move(i32.not)),
  add: stepping('add'),
  sub: stepping('sub'),
  rsb: writing(arithmetic('sub', true)),
  adc: writing(withCarry('add')),
  sbc: writing(withCarry('sub')),
  rsc: writing(withCarry('sub', true)),
  tst: logical(i32.and),
  teq: logical(i32.xor),
  cmp: arithmetic('sub'),
  cmn: arithmetic('add'),
};
