// What the agenda model's views share: telling an object's class, flat arrays of values, and texts on the heap.
import {
  Des16,
  type Descriptor,
  type GuestObject,
  inAbi,
  newHeapDescriptorL,
  type ValueType,
  type ViewClass,
} from '../../abi/index.js';
import { hex } from '../../kernel/backtrace.js';
import { Panic } from '../../kernel/failures.js';
import { destroy } from '../cntmodel/ownership.js';
import type { WordArray } from '../cntmodel/word-array.js';
import type { FixedArray } from '../euser/collections/array-views.js';

/** Which of these classes an object has, by its vptr. Apps cannot derive from any of them. */
export function classIndexOf({ guest, address }: GuestObject, views: readonly ViewClass[]): number {
  const [vptrOffset] = guest.layoutOf(views[0]).vtables.keys();
  const vptr = guest.memory.readU32(address + vptrOffset);
  const index = views.findIndex(({ className }) => guest.runtime.classes.vtableAddress(className, 'agnmodel') === vptr);
  if (index < 0) throw new Panic('KERN-EXEC', 3, `${hex(address)} is not a live ${views[0].className} or the like`);
  return index;
}

export function valuesOf<T>(array: FixedArray, type: ValueType<T>): T[] {
  return Array.from({ length: array.count }, (_, index) => array.guest.read(type, array.at(index)));
}

/** Replaces the array's elements. */
export function fillL<T>(array: WordArray, type: ValueType<T>, values: readonly T[]): void {
  const view = new DataView(new ArrayBuffer(values.length * array.recordLength));
  values.forEach((value, index) => inAbi(array.guest.abi, type).write(view, index * array.recordLength, value));
  array.reset();
  array.appendWordsL([...new Int32Array(view.buffer)]);
}

/** Gives the `HBufC` that takes the place of `old`, which is freed only once there is room for it. */
export function replacedTextL({ guest }: GuestObject, old: Descriptor | null, text: string): Descriptor | null {
  const buffer = text === '' ? null : newHeapDescriptorL(guest, Des16, text);
  destroy(old);
  return buffer;
}

export function withBit(bits: number, bit: number, isSet: number | boolean): number {
  return isSet ? bits | bit : bits & ~bit;
}
