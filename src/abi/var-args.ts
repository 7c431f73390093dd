import { alignUp } from '../kernel/address-space.js';
import type { Guest } from './guest.js';
import { inAbi, readValue, type ValueType } from './value-types.js';

/** The arguments behind `...` or in a `VA_LIST`. */
export class VarArgs {
  constructor(
    readonly guest: Guest,
    /** Where the next one is. */
    public address: number,
  ) {}

  next<T>(expected: ValueType<T>): T {
    const type = inAbi(this.guest.abi, expected);
    const start = alignUp(this.address, type.alignment);
    this.address = start + alignUp(type.size, 4);
    return readValue(this.guest.memory, type, start);
  }
}
