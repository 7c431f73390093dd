// Declares the many framework functions whose documented behaviour is to do nothing.
import { type Declaration, declareExports } from '../../abi/index.js';

/** Virtuals that exist to be overridden, and the constructors of interfaces, which only set a vtable. */
export function doNothing(owner: string, ...members: string[]): readonly Declaration[] {
  const { method, declarations } = declareExports();
  for (const member of members) method<'()'>(`${owner}::${member}` as '()', () => {});
  return declarations;
}

/** Spare vtable slots, named `prefix` and a number. Nothing calls them, so they are reported as inert. */
export function reservedSlots(prefix: string, ...numbers: number[]): readonly Declaration[] {
  const { inert, declarations } = declareExports();
  for (const number of numbers) inert(`${prefix}${number}()`);
  return declarations;
}

/** An M class's constructor and its two spare slots, which are named after it. */
export function plainInterface(name: string, reserved: string = 'Reserved'): readonly Declaration[] {
  return [...doNothing(name, `${name}()`), ...reservedSlots(`${name}::${name}_${reserved}`, 1, 2)];
}
