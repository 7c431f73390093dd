// Interprets the byte code that says how to undo a function's prologue.
import { LR, PC, SP } from '../../cpu/cpu.js';
import type { Memory } from '../../cpu/memory.js';
import type { UnwindEntry } from './unwind-table.js';

const FINISH = 0xb0;

/** Where the instructions are, and how many bytes of their first word belong to the header. */
function locate(
  memory: Memory,
  { table, personality }: UnwindEntry,
): { start: number; skipped: number; words: number } {
  // GCC and clang put them behind the routine's address, after a byte that counts the further words.
  if ('address' in personality) return { start: table + 4, skipped: 1, words: 1 + memory.readU8(table + 7) };
  if (personality.compactModel === 0) return { start: table, skipped: 1, words: 1 };
  return { start: table, skipped: 2, words: 1 + memory.readU8(table + 2) };
}

/** The address of what follows the instructions in a handling table. */
export function endOfInstructions(memory: Memory, entry: UnwindEntry): number {
  const { start, words } = locate(memory, entry);
  return start + words * 4;
}

export function popRegisters(memory: Memory, registers: Uint32Array, mask: number): void {
  let stack = registers[SP];
  for (let register = 0; register < 16; register++) {
    if (mask & (1 << register)) {
      registers[register] = memory.readU32(stack);
      stack += 4;
    }
  }
  if (!(mask & (1 << SP))) registers[SP] = stack;
}

/** Turns `registers` into those of the function's caller. False if the function refuses to be unwound. */
export function unwindFrame(memory: Memory, entry: UnwindEntry, registers: Uint32Array): boolean {
  const { start, skipped, words } = locate(memory, entry);
  let position = skipped;
  // Each word is read from its most significant byte down.
  const next = (): number => (position < words * 4 ? memory.readU8(start + (position++ ^ 3)) : FINISH);
  let poppedPc = false;

  for (let code = next(); code !== FINISH; code = next()) {
    if (code < 0x80) {
      registers[SP] += (code & 0x40 ? -1 : 1) * ((code & 0x3f) * 4 + 4);
    } else if (code < 0x90) {
      const mask = (((code & 0xf) << 8) | next()) << 4;
      if (mask === 0) return false;
      popRegisters(memory, registers, mask);
      poppedPc ||= (mask & (1 << PC)) !== 0;
    } else if (code < 0xa0) {
      registers[SP] = registers[code & 0xf];
    } else if (code < 0xb0) {
      popRegisters(memory, registers, (((2 << (code & 7)) - 1) << 4) | (code & 8 ? 1 << LR : 0));
    } else if (code === 0xb1) {
      popRegisters(memory, registers, next() & 0xf);
    } else if (code === 0xb2) {
      registers[SP] += 0x204 + readUleb128(next) * 4;
    } else {
      const size = savedVfpSize(code, next);
      if (size === undefined) return false;
      registers[SP] += size;
    }
  }
  if (!poppedPc) registers[PC] = registers[LR];
  return true;
}

function readUleb128(next: () => number): number {
  let value = 0;
  for (let shift = 0; shift < 32; shift += 7) {
    const byte = next();
    value |= (byte & 0x7f) << shift;
    if (byte < 0x80) break;
  }
  return value;
}

/** FSTMX stores one word more than FSTMD. */
function savedVfpSize(code: number, next: () => number): number | undefined {
  if (code === 0xb3) return ((next() & 0xf) + 1) * 8 + 4;
  if (code === 0xc8 || code === 0xc9) return ((next() & 0xf) + 1) * 8;
  if ((code & 0xf8) === 0xb8) return ((code & 7) + 1) * 8 + 4;
  if ((code & 0xf8) === 0xd0) return ((code & 7) + 1) * 8;
  return undefined;
}
