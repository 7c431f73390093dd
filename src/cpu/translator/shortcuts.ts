// Translates the shortcuts for division and soft float.
import { LR, PC } from '../cpu.js';
import type { Instruction } from '../decoder/instruction.js';
import type { Emitters } from './instructions.js';
import { LOCAL } from './layout.js';
import type { Path } from './path.js';
import { f32, f64, floatOf, get, i32, i64, int, long, set, type Code } from './wasm.js';

function argument(path: Path, { isDouble }: Instruction, index: number): Code {
  if (!isDouble) return f32.fromBits(path.read(index));
  return f64.fromBits(i64.join(path.read(2 * index + 1), path.read(2 * index)));
}

function calculate(path: Path, instruction: Instruction): Code {
  const operate = floatOf(instruction.isDouble)[instruction.operator];
  return operate(argument(path, instruction, 0), argument(path, instruction, 1));
}

function returnInteger(path: Path, value: Code): void {
  path.write(0, value);
  path.write(PC, path.read(LR));
}

function returnFloat(path: Path, isDouble: boolean, value: Code): void {
  const local = isDouble ? LOCAL.doubles : LOCAL.singles;
  const bits = floatOf(isDouble).toBits(get(local));
  path.emit(set(local, value));
  path.interpretIf(floatOf(isDouble).ne(get(local), get(local)));
  if (isDouble) path.write(1, i32.wrap(i64.shrU(bits, long(32))));
  returnInteger(path, isDouble ? i32.wrap(bits) : bits);
}

export const SHORTCUTS: Emitters = {
  divideIntegers(path, { isSigned }) {
    const [dividend, divisor, quotient] = [path.read(0), path.read(1), get(LOCAL.value)];
    // WebAssembly traps on the one signed quotient that overflows, too.
    const overflows = i32.and(i32.eq(divisor, int(-1)), i32.eq(dividend, int(0x8000_0000)));
    path.interpretIf(isSigned ? i32.or(i32.eqz(divisor), overflows) : i32.eqz(divisor));
    path.emit(set(LOCAL.value, (isSigned ? i32.divS : i32.divU)(dividend, divisor)));
    path.write(1, i32.sub(dividend, i32.mul(quotient, divisor)));
    returnInteger(path, quotient);
  },
  softArithmetic: (p, i) => returnFloat(p, i.isDouble, calculate(p, i)),
  softCompare: (p, i) => returnInteger(p, calculate(p, i)),
  softToInteger: (p, i) =>
    returnInteger(p, floatOf(i.isDouble)[i.isSigned ? 'saturateS' : 'saturateU'](argument(p, i, 0))),
  softFromInteger: (p, i) =>
    returnFloat(p, i.isDouble, floatOf(i.isDouble)[i.isSigned ? 'convertS' : 'convertU'](p.read(0))),
  softConvert: (p, i) => returnFloat(p, !i.isDouble, floatOf(!i.isDouble).fromOtherPrecision(argument(p, i, 0))),
};
