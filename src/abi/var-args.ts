import { alignUp } from '../kernel/address-space.js';
import type { Guest } from './guest.js';
import { readValue, type ValueType } from './value-types.js';

/** The arguments behind `...` or in a `VA_LIST`. */
export class VarArgs {
  constructor(
    readonly guest: Guest,
    /** Where the next one is. */
    public address: number,
  ) {}

  next<T>(type: ValueType<T>): T {
    const start = alignUp(this.address, type.alignment);
    this.address = start + alignUp(type.size, 4);
    return readValue(this.guest.memory, type, start);
  }
}
