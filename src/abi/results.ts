// Hands an export's result to the guest, by the ARM procedure call standard.
import type { AbiName } from '../formats/ordinal-table.js';
import { findDescriptorValueType, findType, type TypeMap } from './common-types.js';
import type { GuestObject } from './guest-object.js';
import type { Guest } from './guest.js';
import type { Word } from './signature-types.js';
import { inAbi, type ValueType, writeValue } from './value-types.js';

export interface ResultPlan {
  /** The caller passes the place for the result in r0, and `this` moves to r1. */
  readonly isThroughPointer: boolean;
  /** `firstWord` is r0 as the call left it. */
  store(guest: Guest, result: unknown, firstWord: number): void;
}

export function toWord(value: Exclude<Word, void>): number {
  return typeof value === 'object' ? (value?.address ?? 0) : Number(value);
}

export function returnsThroughPointer(type: ValueType<unknown>): boolean {
  return !(type.isReturnedInRegisters ?? (type.isScalar || type.size <= 4));
}

const AS_WORD: ResultPlan = {
  isThroughPointer: false,
  store(guest, result) {
    if (result !== undefined) guest.registers[0] = toWord(result as Exclude<Word, void>);
  },
};

/** A member that finds nothing returns null. Leaving r0 alone would return its own object instead. */
export const AS_ANSWER: ResultPlan = {
  isThroughPointer: false,
  store(guest, result) {
    guest.registers[0] = toWord((result ?? null) as Exclude<Word, void>);
  },
};

/** Constructors and destructors return their object. */
export const AS_SELF: ResultPlan = {
  isThroughPointer: false,
  store(guest, _result, self) {
    guest.registers[0] = self;
  },
};

function inRegisters(type: ValueType<unknown>): ResultPlan {
  const words = new Int32Array(2);
  const view = new DataView(words.buffer);
  return {
    isThroughPointer: false,
    store({ registers }, result) {
      type.write(view, 0, result);
      registers[0] = words[0];
      if (type.size > 4) registers[1] = words[1];
    },
  };
}

export function planResult(name: string | undefined, types: TypeMap, abi: AbiName): ResultPlan {
  if (name === undefined) return AS_WORD;
  const listed = findDescriptorValueType(name) ?? findType(name, types);
  if (!listed) throw new Error(`${name} is a result type; list it in declareExports`);
  const type = typeof listed === 'function' ? listed : inAbi(abi, listed);
  if (typeof type !== 'function' && !returnsThroughPointer(type)) return inRegisters(type);
  return {
    isThroughPointer: true,
    store(guest, result, address) {
      if (typeof type === 'function') (result as (place: GuestObject) => void)(new type(guest, address));
      else writeValue(guest.memory, type, address, result);
      guest.registers[0] = address;
    },
  };
}
