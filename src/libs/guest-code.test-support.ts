// For specs: small ARM functions, to stand for the virtuals of a class that a program derives.
import type { Guest } from '../abi/index.js';
import { EXECUTE } from '../cpu/memory.js';
import { READ_WRITE } from '../kernel/address-space.js';

export const BX_LR = 0xe12fff1e;

export function armFunction({ kernel, process, memory }: Guest, ...instructions: number[]): number {
  const { start } = kernel.addressSpace.allocate(
    process.mapping,
    'data',
    instructions.length * 4,
    READ_WRITE | EXECUTE,
  )!;
  instructions.forEach((instruction, index) => memory.write32(start + index * 4, instruction));
  return start;
}

/** Gives the object a vtable of its own, with the first `inherited` slots of its present one and then these. */
export function derive(guest: Guest, object: number, inherited: number, ...functions: number[]): number {
  const { memory } = guest;
  const vtable = guest.stackAlloc((inherited + functions.length) * 4);
  if (inherited > 0) memory.copy(vtable, memory.readU32(object), inherited * 4);
  functions.forEach((address, index) => memory.write32(vtable + (inherited + index) * 4, address));
  memory.write32(object, vtable);
  return object;
}
