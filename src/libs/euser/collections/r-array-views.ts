// RArray and RPointerArray: elements side by side in one heap cell.
import { GuestObject, int32, uint32, type ViewClass } from '../../../abi/index.js';
import { KErrNoMemory, KErrNone } from '../../../kernel/errors.js';
import { Panic } from '../../../kernel/failures.js';
import { copyMemory } from '../mem.js';

const EBadArrayIndex = 130;
const EBadArrayPosition = 131;
const MAX_BYTES = 0x3fff_0000;
export const DEFAULT_GRANULARITY = 8;

/** A granularity with its top bit set holds a least step, and above that a growth factor in 256ths. */
export function exponentialGranularity(leastStep: number, factor: number): number {
  return (1 << 31) | (factor << 16) | leastStep;
}

/** The two classes keep the same members at different offsets. */
function arrayOver(
  className: string,
): ViewClass<GuestObject & { count: number; entries: number; allocated: number; granularity: number }> {
  return GuestObject.extend(className, {
    count: ['iCount', int32],
    entries: ['iEntries', uint32],
    allocated: ['iAllocated', int32],
    granularity: ['iGranularity', int32],
  });
}

export class RecordFields extends arrayOver('RArrayBase').extend('RArrayBase', {
  entrySize: ['iEntrySize', int32],
  keyOffset: ['iKeyOffset', int32],
}) {}

export class PointerFields extends arrayOver('RPointerArrayBase') {
  readonly entrySize: number = 4;
  readonly keyOffset: number = 0;
}

export class RArray {
  constructor(readonly fields: RecordFields | PointerFields) {}

  /** The array at this object's address is an `RPointerArray`, or an `RArray<TInt>` or `RArray<TUint>`. */
  static ofWords(object: GuestObject): RArray {
    return new RArray(object.as(PointerFields));
  }

  /** The array at this object's address is an `RArray` of anything else. */
  static ofRecords(object: GuestObject): RArray {
    return new RArray(object.as(RecordFields));
  }

  get count(): number {
    return this.fields.count;
  }

  /** The first word of each element. */
  get words(): number[] {
    return Array.from({ length: this.count }, (_, index) => this.fields.guest.memory.readI32(this.at(index)));
  }

  construct(granularity = DEFAULT_GRANULARITY, entries = 0, count = 0): void {
    Object.assign(this.fields, { granularity, entries, count, allocated: count });
  }

  /** The address of an element. */
  at(index: number): number {
    const { count, entries, entrySize } = this.fields;
    if (index < 0 || index >= count) throw new Panic('USER', EBadArrayIndex, `index ${index} in an array of ${count}`);
    return entries + index * entrySize;
  }

  /** Returns an error code. `entry` may be a window on the array itself. */
  insert(index: number, entry: Uint8Array): number {
    const { fields, count } = this;
    if (index < 0 || index > count)
      throw new Panic('USER', EBadArrayPosition, `an insertion at ${index} in an array of ${count}`);
    const copy = entry.slice();
    if (count === fields.allocated && this.resize(this.grownSize()) !== KErrNone) return KErrNoMemory;
    fields.count++;
    const place = this.at(index);
    copyMemory(place + fields.entrySize, place, (count - index) * fields.entrySize, fields.guest);
    fields.guest.memory.writeBytes(place, copy);
    return KErrNone;
  }

  insertWord(index: number, word: number): number {
    return this.insert(index, new Uint8Array(Int32Array.of(word).buffer));
  }

  appendWord(word: number): number {
    return this.insertWord(this.count, word);
  }

  remove(index: number): void {
    const { fields } = this;
    const place = this.at(index);
    copyMemory(place, place + fields.entrySize, (--fields.count - index) * fields.entrySize, fields.guest);
  }

  reset(): void {
    this.fields.count = 0;
    this.resize(0);
  }

  /** Returns an error code. */
  resize(allocated: number): number {
    const { fields } = this;
    const { heap } = fields.guest;
    if (allocated === 0) heap.free(fields.entries);
    const size = allocated * fields.entrySize;
    const entries = allocated === 0 || size > MAX_BYTES ? 0 : heap.realloc(fields.entries, size);
    if (entries === 0 && allocated > 0) return KErrNoMemory;
    Object.assign(fields, { entries, allocated });
    return KErrNone;
  }

  private grownSize(): number {
    const { allocated, granularity } = this.fields;
    if (granularity >= 0) return allocated + granularity;
    return Math.max(
      allocated + (granularity & 0xffff),
      Math.round((allocated * ((granularity >>> 16) & 0x7fff)) / 256),
    );
  }
}
