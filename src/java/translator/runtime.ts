// What translated code calls for the instructions that are more than an expression.
import { ARRAY_BYTES, bytesOf } from '../heap.js';
import type { JavaClass } from '../java-class.js';
import type { JavaMethod } from '../java-method.js';
import type { JavaThread } from '../java-thread.js';
import { arrayBytes, type JavaArray, JavaError, type JavaObject, HEAP_BYTES } from '../objects.js';
import { newArray, type ObjectArray, outOfMemory } from '../objects.js';

export { link, linkAndInitialise } from '../linking.js';
export { monitorOf } from '../monitor.js';

const INT_MAX = 0x7fff_ffff;
const LONG_MAX = 2n ** 63n - 1n;
const LONG_LIMIT = 2 ** 63;
/** Every integer up to this is a double. */
const EXACT_LIMIT = 2n ** 53n;
const CLEARED_BYTES_PER_CYCLE = 2;

export function nullPointer(): JavaError {
  return new JavaError('java/lang/NullPointerException');
}

export function divisionByZero(): JavaError {
  return new JavaError('java/lang/ArithmeticException', '/ by zero');
}

export function outOfBounds(index: number, length: number): JavaError {
  return new JavaError('java/lang/ArrayIndexOutOfBoundsException', `Index ${index} out of bounds for length ${length}`);
}

export function badReturnAddress(): JavaError {
  return new JavaError('java/lang/VerifyError', 'ret was given a variable that holds no return address');
}

export function checkCast(object: JavaObject, target: JavaClass): void {
  if (object.javaClass.isA(target)) return;
  const message = `${object.javaClass.javaName} cannot be cast to ${target.javaName}`;
  throw new JavaError('java/lang/ClassCastException', message);
}

export function checkStore(array: JavaObject, value: JavaObject | null): void {
  if (value === null || value.javaClass.isA(array.javaClass.component!)) return;
  throw new JavaError('java/lang/ArrayStoreException', value.javaClass.javaName);
}

export function allocate(thread: JavaThread, javaClass: JavaClass): JavaObject {
  thread.heap.claim(thread, javaClass.instanceBytes);
  return javaClass.allocate();
}

/** For the result of a native method. It may not be new, but claiming too much only has the heap measured sooner. */
export function claimResult(thread: JavaThread, result: JavaObject | null): void {
  if (result !== null) thread.heap.claim(thread, bytesOf(result));
}

export function allocateArray(thread: JavaThread, arrayClass: JavaClass, length: number): JavaArray {
  const array = newArray(arrayClass, length);
  thread.heap.claim(thread, bytesOf(array));
  thread.newestArrays[thread.depth - 1] = array;
  thread.fuel -= Math.ceil(arrayBytes(arrayClass, length) / CLEARED_BYTES_PER_CYCLE);
  return array;
}

function nestedBytes(arrayClass: JavaClass, [length, ...rest]: readonly number[]): number {
  const inner = rest.length > 0 && length > 0 ? length * nestedBytes(arrayClass.component!, rest) : 0;
  return ARRAY_BYTES + arrayBytes(arrayClass, length) + inner;
}

export function allocateArrays(thread: JavaThread, arrayClass: JavaClass, lengths: readonly number[]): JavaArray {
  const negative = lengths.find((length) => length < 0);
  if (negative !== undefined) return newArray(arrayClass, negative);
  // They are made in one go, out of the sight of the heap and of the cycle budget.
  if (nestedBytes(arrayClass, lengths) > HEAP_BYTES) throw outOfMemory();
  const array = allocateArray(thread, arrayClass, lengths[0]);
  if (lengths.length > 1) {
    const { data } = array as ObjectArray;
    const rest = lengths.slice(1);
    for (let index = 0; index < data.length; index++) data[index] = allocateArrays(thread, arrayClass.component!, rest);
    thread.newestArrays[thread.depth - 1] = array;
  }
  return array;
}

/** The index of the handler for an exception at `pc`. If there is none, the exception is thrown on. */
export function findHandler(method: JavaMethod, pc: number, exception: JavaObject): number {
  const index = method.info.code!.handlers.findIndex(
    ({ start, end, catches }) =>
      pc >= start && pc < end && (catches === undefined || exception.javaClass.inheritsFrom(catches)),
  );
  if (index < 0) throw exception;
  return index;
}

export function toInt(value: number): number {
  return value >= INT_MAX ? INT_MAX : value <= -INT_MAX - 1 ? -INT_MAX - 1 : value | 0;
}

export function toLong(value: number): bigint {
  if (Number.isNaN(value)) return 0n;
  return value >= LONG_LIMIT ? LONG_MAX : value <= -LONG_LIMIT ? -LONG_MAX - 1n : BigInt(Math.trunc(value));
}

/** Going by way of a double would round twice, so the bits that a double drops are first gathered into one. */
export function longToFloat(value: bigint): number {
  if (value < 0n) return -longToFloat(-value);
  if (value <= EXACT_LIMIT) return Math.fround(Number(value));
  const dropped = 0x7ffn;
  return Math.fround(Number((value & ~dropped) | (value & dropped ? dropped + 1n : 0n)));
}

/** Looking a count up is quicker than making a bigint of it. */
export const SHIFTS = Array.from({ length: 64 }, (_, count) => BigInt(count));

const longScratch = new BigInt64Array(1);
const wordScratch = new Int32Array(longScratch.buffer);

/** Far quicker than `Number`. The host is little-endian, as the rest of the emulator assumes. */
export function lowWord(value: bigint): number {
  longScratch[0] = value;
  return wordScratch[0];
}
