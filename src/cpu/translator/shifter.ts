// Translates the barrel shifter.
import { C } from '../conditions.js';
import type { Instruction } from '../decoder/instruction.js';
import type { Path } from './path.js';
import { i32, i64, int, long, select, type Code } from './wasm.js';

const SHIFTS = { lsl: i32.shl, lsr: i32.shrU, asr: i32.shrS, ror: i32.rotr };

function atMost(value: Code, limit: number): Code {
  return select(i32.ltU(value, int(limit)), value, int(limit));
}

function registerAmount(path: Path, instruction: Instruction): Code {
  return i32.and(path.read(instruction.rs), int(0xff));
}

export function isImmediate({ operand }: Instruction): boolean {
  return operand === 'immediate' || operand === 'rotatedImmediate';
}

export function operand(path: Path, instruction: Instruction): Code {
  const { shift, immediate } = instruction;
  if (isImmediate(instruction)) return int(immediate);
  const value = path.read(instruction.rm);
  switch (instruction.operand) {
    case 'shiftedByImmediate':
      if (immediate < 32) return SHIFTS[shift](value, int(immediate));
      return shift === 'asr' ? i32.shrS(value, int(31)) : int(0);
    case 'shiftedByRegister': {
      const amount = registerAmount(path, instruction);
      if (shift === 'ror') return i32.rotr(value, amount);
      if (shift === 'asr') return i32.shrS(value, atMost(amount, 31));
      return select(i32.ltU(amount, int(32)), SHIFTS[shift](value, amount), int(0));
    }
    case 'rrx':
      return i32.or(i32.shrU(value, int(1)), i32.shl(path.flags.read(C), int(31)));
    default:
      return value;
  }
}

/** Undefined when the carry stays as it is. */
export function shifterCarry(path: Path, instruction: Instruction): Code | undefined {
  const { operand: kind, shift, immediate } = instruction;
  if (kind === 'immediate' || kind === 'register') return undefined;
  if (kind === 'rotatedImmediate') return int(immediate >>> 31);
  const value = path.read(instruction.rm);
  const bitOfValue = (index: Code): Code => i32.and(i32.shrU(value, index), int(1));
  if (kind === 'rrx') return bitOfValue(int(0));
  if (kind === 'shiftedByImmediate') return bitOfValue(int(shift === 'lsl' ? 32 - immediate : immediate - 1));

  const amount = registerAmount(path, instruction);
  const wideAmount = i64.extendU(atMost(amount, 33));
  const shiftedOut = {
    lsl: i32.wrap(i64.shrU(i64.shl(i64.extendU(value), wideAmount), long(32))),
    lsr: i32.wrap(i64.shrU(i64.shl(i64.extendU(value), long(1)), wideAmount)),
    asr: i32.wrap(i64.shrS(i64.shl(i64.extendS(value), long(1)), wideAmount)),
    ror: i32.shrU(value, i32.sub(amount, int(1))),
  }[shift];
  return select(amount, i32.and(shiftedOut, int(1)), path.flags.read(C));
}
