// Turns host values into the words of a call into the guest, as the callee's parameters require.
import { findDescriptorValueType, findType } from './common-types.js';
import { Des16, Des8, temporaryDescriptor } from './descriptor.js';
import { type CallArgument, GuestObject } from './guest-object.js';
import type { Guest } from './guest.js';
import { toWord } from './results.js';
import { inAbi, type ValueType } from './value-types.js';

function appendValue(words: number[], type: ValueType<unknown>, value: unknown): void {
  const packed = new Int32Array(Math.ceil(type.size / 4));
  type.write(new DataView(packed.buffer), 0, value);
  if (type.alignment === 8 && words.length % 2 === 1) words.push(0);
  words.push(...packed);
}

/** Whatever needs an address is put on the guest's stack. */
export function appendArgument(guest: Guest, words: number[], parameter: string, value: CallArgument): void {
  if (value === null || value instanceof GuestObject || typeof value === 'boolean') {
    words.push(toWord(value));
    return;
  }
  const name = parameter.replace(/( const)?[&*]$/, '');
  const isIndirect = name !== parameter;
  const type = (isIndirect ? undefined : findDescriptorValueType(name)) ?? findType(name, {});
  if (typeof value === 'string' && isIndirect) {
    words.push(temporaryDescriptor(guest, type === Des8 ? Des8 : Des16, value).address);
  } else if (typeof value === 'number' && (typeof type !== 'object' || parameter.endsWith('*'))) {
    words.push(value);
  } else if (typeof type !== 'object') {
    throw new Error(`Cannot pass a plain value as ${parameter}; pass guest.temporary(type, value)`);
  } else if (isIndirect) {
    words.push(guest.temporary(type, value).address);
  } else {
    appendValue(words, inAbi(guest.abi, type), value);
  }
}
