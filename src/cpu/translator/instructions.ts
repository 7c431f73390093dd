// Translates one instruction: its condition, its effect on registers and memory, and its cost.
import { SKIPPED_CYCLES } from '../cores.js';
import { LR, PC } from '../cpu.js';
import { ALWAYS, type Instruction, type Operation } from '../decoder/instruction.js';
import { USER_MODE } from '../interpreter/control.js';
import { STATUS } from '../state.js';
import { plus } from './access.js';
import { ARITHMETIC } from './arithmetic.js';
import { DATA } from './data.js';
import { callHelper, CYCLE_UNIT, FIELD, loadField, LOCAL, RUNTIME, storeField } from './layout.js';
import type { Path } from './path.js';
import { SHORTCUTS } from './shortcuts.js';
import { signedOffset, TRANSFERS } from './transfers.js';
import { VFP } from './vfp.js';
import { DROP, get, i32, i64, int, long, set, type Code } from './wasm.js';

export type Emitter = (path: Path, instruction: Instruction) => void;
export type Emitters = Readonly<Partial<Record<Operation, Emitter>>>;

/** Gives the word at an address if it cannot change without the translation being dropped. */
export type ConstantReader = (address: number) => number | undefined;

function branch(path: Path, { links, next }: Instruction, target?: Code): void {
  if (target !== undefined) path.write(PC, target);
  if (links) path.write(LR, int(next));
}

const leaveToInterpreter: Emitter = (path) => path.interpretIf(int(1));

/** For rare instructions that touch only registers: runs the interpreter's handler without leaving the region. */
const callInterpreter: Emitter = (path, { location, rd, rn }) => {
  path.flushRegisters();
  path.emit(callHelper(RUNTIME.interpretOne, location), DROP);
  for (const register of [rd, rn]) if (register !== PC) path.write(register, loadField(register));
};

const EMITTERS: Emitters = {
  ...DATA,
  ...ARITHMETIC,
  ...TRANSFERS,
  ...VFP,
  ...SHORTCUTS,
  b: (p, i) => branch(p, i),
  bx: (p, i) => branch(p, i, p.read(i.rm)),
  blSuffix: (p, i) => branch(p, i, i32.or(plus(p.read(LR), i.immediate), int(1))),
  blxSuffix: (p, i) => branch(p, i, i32.and(plus(p.read(LR), i.immediate), int(~3))),
  mrs: (p, i) => p.write(i.rd, [i32.shl(p.flags.readPacked(), int(28)), p.read(STATUS), int(USER_MODE)].reduce(i32.or)),
  svc: (p, i) => p.emit(storeField(FIELD.supervisorCall, int(i.immediate))),
  nop: () => {},
  msr: leaveToInterpreter,
  ldrex: leaveToInterpreter,
  strex: leaveToInterpreter,
  undefined: leaveToInterpreter,
};

/** Emits what the instruction does when its condition passes. */
export function emitEffect(path: Path, instruction: Instruction, readConstant: ConstantReader): void {
  const { operation, rn, operand, pcValue } = instruction;
  const isLiteral = operation === 'ldr' && rn === PC && operand === 'immediate';
  const literal = isLiteral ? readConstant(pcValue + signedOffset(instruction)) : undefined;
  if (literal === undefined) (EMITTERS[operation] ?? callInterpreter)(path, instruction);
  else path.write(instruction.rd, int(literal));
}

/** Emits an instruction that does not branch. */
export function emitInstruction(path: Path, instruction: Instruction, readConstant: ConstantReader): void {
  const { operation, condition, cycles, setsFlags } = instruction;
  path.instruction = instruction;
  if (operation in TRANSFERS || operation in VFP) path.limitOwedStores();
  if (condition === ALWAYS) {
    emitEffect(path, instruction, readConstant);
    return path.charge(cycles, 1);
  }
  if (operation in DATA && !setsFlags && cycles === SKIPPED_CYCLES) {
    path.predicate = path.flags.passes(condition);
    emitEffect(path, instruction, readConstant);
    path.predicate = undefined;
  } else {
    path.conditionally((body) => {
      emitEffect(body, instruction, readConstant);
      const extra = (cycles - SKIPPED_CYCLES) * CYCLE_UNIT;
      if (extra !== 0) body.emit(set(LOCAL.budget, i64.sub(get(LOCAL.budget), long(extra))));
    });
  }
  path.charge(SKIPPED_CYCLES, 1);
}
