// Guesses a thread's callers without unwind tables: the words on its stack that point just past a call instruction.
import { READ } from '../../cpu/memory.js';
import type { Guest } from '../guest.js';

const ARM_LINK_FROM_PC = 0x01a0_e00f; // mov lr, pc

function followsCall({ memory, process }: Guest, address: number): boolean {
  const start = address & ~1;
  const image = process.imageAt(start);
  if (!image || start - image.code.start < 8) return false;
  if (address & 1) return (memory.readU16(start - 4) & 0xf800) === 0xf000 && memory.readU16(start - 2) >= 0xf800;
  if (start % 4 !== 0) return false;
  const isBranchWithLink = (memory.readU32(start - 4) & 0x0f00_0000) === 0x0b00_0000;
  return isBranchWithLink || (memory.readU32(start - 8) & 0x0fff_ffff) === ARM_LINK_FROM_PC;
}

/** Addresses within the calls, innermost first. `unsaved` are return addresses that may be only in a register. */
export function likelyCallers(guest: Guest, unsaved: readonly number[], stack: number, end: number): number[] {
  const { memory } = guest;
  const words = [...unsaved];
  for (let at = stack & ~3; at < end && memory.allows(at, 4, READ); at += 4) words.push(memory.readU32(at));
  return words
    .filter((word) => followsCall(guest, word))
    .filter((word, index, calls) => index === 0 || index > unsaved.length || word !== calls[0])
    .map((word) => (word & ~1) - 2);
}
