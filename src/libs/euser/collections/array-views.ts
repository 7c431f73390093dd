// The three CArray layouts over a dynamic buffer: fixed records, records in cells of their own, and packed records.
import {
  CBase,
  cbasePanic,
  type Guest,
  int32,
  pointerTo,
  type Task,
  uint32,
  type ValueType,
} from '../../../abi/index.js';
import { alignUp } from '../../../kernel/address-space.js';
import { BufferBase, FlatBuffer } from './buffer-storage.js';
import { Key } from './keys.js';

const EArrayIndexOutOfRange = 21;
const EArrayCountNegative = 22;
const EArrayCountTooBig = 29;
const EArrayLengthNegative = 30;
const WORD = 4;

export interface GuestArray {
  readonly guest: Guest;
  count: number;
  buffer: BufferBase | null;
  /** The address of an element. */
  at(index: number): number;
  /** Makes room for an element and returns its address. A fixed array ignores `length`. */
  expandL(index: number, length: number): Task<number>;
  delete(index: number, count: number): void;
  /** Tells a key which array it is to read. */
  prepare(key: Key): Task<unknown>;
}

export function checkIndex({ count }: Pick<GuestArray, 'count'>, index: number, allowsEnd = false): number {
  if (index < 0 || index > count || (index === count && !allowsEnd)) {
    throw cbasePanic(EArrayIndexOutOfRange, `index ${index} in an array of ${count}`);
  }
  return index;
}

/** False if there is nothing to delete. */
function checkDeletion(array: GuestArray, index: number, count: number): boolean {
  if (count < 0) throw cbasePanic(EArrayCountNegative, `a deletion of ${count} elements`);
  if (count > 0 && checkIndex(array, index) + count > array.count) {
    throw cbasePanic(EArrayCountTooBig, `a deletion of ${count} elements at ${index} in an array of ${array.count}`);
  }
  return count > 0;
}

function checkLength(length: number): number {
  if (length < 0) throw cbasePanic(EArrayLengthNegative, `an element of ${length} bytes`);
  return length;
}

const COMMON_FIELDS = {
  count: ['iCount', int32],
  granularity: ['iGranularity', int32],
  createBuffer: ['iCreateRep', uint32],
  buffer: ['iBase', pointerTo(() => BufferBase)],
} as const;

/** An array gets its buffer with its first element, from the function that its constructor was given. */
function* bufferL(array: GuestArray & { createBuffer: number }, expandSize: number): Task<BufferBase> {
  return (array.buffer ??= new BufferBase(
    array.guest,
    (yield* array.guest.call(array.createBuffer, expandSize)) >>> 0,
  ));
}

export class FixedKey extends Key.extend('TKeyArrayFix', {
  recordLength: ['iRecordLength', int32],
  buffer: ['iBase', pointerTo(() => BufferBase)],
}) {}
export class VariableKey extends Key.extend('TKeyArrayVar', { buffer: ['iBase', pointerTo(() => BufferBase)] }) {}

export class FixedArray
  extends CBase.extend('CArrayFixBase', { ...COMMON_FIELDS, recordLength: ['iLength', int32] })
  implements GuestArray
{
  /** Constructs it as a `CArrayFixFlat` or `CArrayPtrFlat`. */
  constructFlat(recordLength: number, granularity = 8): this {
    const createBuffer = this.guest.runtime.functionAddress('euser', 'CBufFlat::NewL(int)');
    return Object.assign(this, { recordLength, granularity, createBuffer });
  }

  /** The elements, each read as `type`. */
  values<T>(type: ValueType<T>): T[] {
    return Array.from({ length: this.count }, (_, index) => this.guest.read(type, this.at(index)));
  }

  /** The first word of each element: the pointers of a `CArrayPtr`, or the numbers of a `CArrayFix<TInt>`. */
  get words(): number[] {
    return Array.from({ length: this.count }, (_, index) => this.guest.memory.readI32(this.at(index)));
  }

  at(index: number): number {
    const position = checkIndex(this, index) * this.recordLength;
    return this.buffer!.storage.spanAt(position).pointer;
  }

  bufferL(): Task<BufferBase> {
    return bufferL(this, this.recordLength * this.granularity);
  }

  /** `records` holds a whole number of elements. */
  *insertL(index: number, records: Uint8Array): Task {
    checkIndex(this, index, true);
    (yield* this.bufferL()).insertL(index * this.recordLength, records);
    this.count += records.length / this.recordLength;
  }

  insertWordL(index: number, word: number): Task {
    return this.insertL(index, new Uint8Array(Int32Array.of(word).buffer));
  }

  *expandL(index: number): Task<number> {
    yield* this.insertL(index, new Uint8Array(this.recordLength));
    return this.at(index);
  }

  delete(index: number, count = 1): void {
    if (!checkDeletion(this, index, count)) return;
    this.buffer!.storage.delete(index * this.recordLength, count * this.recordLength);
    this.count -= count;
  }

  reset(): void {
    this.count = 0;
    this.buffer?.reset();
  }

  *reserveL(count: number): Task {
    (yield* this.bufferL()).as(FlatBuffer).reserveL(count * this.recordLength);
  }

  prepare(key: Key): Task<unknown> {
    return key.as(FixedKey).callVirtual('Set', this.buffer, this.recordLength);
  }
}

/** A `CArrayFixFlat` or `CArrayPtrFlat` for a library to hand to its caller. */
export function createFlatArrayL(guest: Guest, recordLength: number): FixedArray {
  return guest.createL(FixedArray).constructFlat(recordLength);
}

/** Its buffer holds a length and a pointer for each element. */
export const VARIABLE_RECORD_SIZE = 2 * WORD;

export function variableElement({ guest, storage }: BufferBase, index: number): { length: number; pointer: number } {
  const record = storage.spanAt(index * VARIABLE_RECORD_SIZE).pointer;
  return { length: guest.memory.readI32(record), pointer: guest.memory.readU32(record + WORD) };
}

export class VariableArray extends CBase.extend('CArrayVarBase', COMMON_FIELDS) implements GuestArray {
  at(index: number): number {
    checkIndex(this, index);
    return variableElement(this.buffer!, index).pointer;
  }

  lengthAt(index: number): number {
    checkIndex(this, index);
    return variableElement(this.buffer!, index).length;
  }

  *expandL(index: number, length: number): Task<number> {
    checkIndex(this, index, true);
    const buffer = yield* bufferL(this, VARIABLE_RECORD_SIZE * this.granularity);
    const cell = this.guest.allocL(checkLength(length));
    const { size } = buffer;
    try {
      buffer.insertL(index * VARIABLE_RECORD_SIZE, new Uint8Array(Int32Array.of(length, cell).buffer));
    } finally {
      if (buffer.size === size) this.guest.heap.free(cell);
    }
    this.count++;
    return cell;
  }

  delete(index: number, count: number): void {
    if (!checkDeletion(this, index, count)) return;
    for (let each = index; each < index + count; each++) this.guest.heap.free(this.at(each));
    this.buffer!.storage.delete(index * VARIABLE_RECORD_SIZE, count * VARIABLE_RECORD_SIZE);
    this.count -= count;
  }

  prepare(key: Key): Task<unknown> {
    return key.as(VariableKey).callVirtual('Set', this.buffer);
  }
}

/** Each packed element is its length, then its bytes up to the next word. */
export function packedOffset({ guest, storage }: BufferBase, index: number): number {
  let offset = 0;
  for (let each = 0; each < index; each++)
    offset += WORD + alignUp(guest.memory.readI32(storage.spanAt(offset).pointer), WORD);
  return offset;
}

export function packedElement(buffer: BufferBase, index: number): number {
  return buffer.storage.spanAt(packedOffset(buffer, index)).pointer + WORD;
}

export class PackedArray extends CBase.extend('CArrayPakBase', COMMON_FIELDS) implements GuestArray {
  at(index: number): number {
    checkIndex(this, index);
    return packedElement(this.buffer!, index);
  }

  lengthAt(index: number): number {
    return this.guest.memory.readI32(this.at(index) - WORD);
  }

  *expandL(index: number, length: number): Task<number> {
    checkIndex(this, index, true);
    const buffer = yield* bufferL(this, this.granularity);
    const record = new Int32Array(1 + Math.ceil(checkLength(length) / WORD)).fill(length, 0, 1);
    buffer.insertL(packedOffset(buffer, index), new Uint8Array(record.buffer));
    this.count++;
    return this.at(index);
  }

  delete(index: number, count: number): void {
    if (!checkDeletion(this, index, count)) return;
    const [start, end] = [index, index + count].map((each) => packedOffset(this.buffer!, each));
    this.buffer!.storage.delete(start, end - start);
    this.count -= count;
  }

  prepare(key: Key): Task<unknown> {
    return key.as(VariableKey).callVirtual('Set', this.buffer);
  }
}
