// Turns the bytes at a location into a priced instruction.
import type { Core } from '../cores.js';
import { PAGE_SIZE } from '../memory.js';
import { decodeArm } from './arm.js';
import { Instruction } from './instruction.js';
import { decodeThumb } from './thumb.js';
import { cyclesOf } from './timing.js';

/** Never reads beyond the page of `location`. */
export function decode(code: DataView, location: number, { architecture, cycles }: Core): Instruction {
  const address = location & ~1;
  const instruction = new Instruction(location);
  if (location & 1) {
    const following = (address + 2) % PAGE_SIZE === 0 ? 0 : code.getUint16(address + 2, true);
    Object.assign(instruction, decodeThumb(code.getUint16(address, true), following, address, architecture));
  } else {
    Object.assign(instruction, decodeArm(code.getInt32(address, true), address, architecture));
  }
  instruction.cycles = cyclesOf(instruction, cycles) | 0;
  return instruction;
}
