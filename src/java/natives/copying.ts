// Copies of objects and of parts of arrays.
import { type JavaArray, JavaError, type JavaObject, type JavaThread } from '../api.js';
import { arrayBytes, arrayOf, isArray, type ObjectArray } from '../objects.js';
import { checkStore } from '../translator/runtime.js';
import { checkRange } from './checks.js';

const COPIED_BYTES_PER_CYCLE = 2;
/** Up to this many elements, a loop is quicker than making a view to copy from. */
const SHORT_COPY = 32;

export function shallowCopy(object: JavaObject, thread: JavaThread): JavaObject {
  if (!isArray(object)) return { ...object, monitor: undefined };
  thread.charge(arrayBytes(object.javaClass, object.data.length) / COPIED_BYTES_PER_CYCLE);
  return arrayOf(object.javaClass, object.data.slice());
}

function areCompatible(source: JavaObject, target: JavaObject): boolean {
  const [from, to] = [source.javaClass.component, target.javaClass.component];
  return from !== undefined && to !== undefined && (from === to || (!from.isPrimitive && !to.isPrimitive));
}

function copyElements(source: JavaArray, from: number, target: JavaArray, to: number, count: number): void {
  if (count > SHORT_COPY && !Array.isArray(source.data)) {
    return (target.data as Int8Array).set((source.data as Int8Array).subarray(from, from + count), to);
  }
  const [input, output] = [(source as ObjectArray).data, (target as ObjectArray).data];
  if (source === target && from < to) {
    for (let index = count - 1; index >= 0; index--) output[to + index] = input[from + index];
    return;
  }
  const needsChecks = !source.javaClass.isA(target.javaClass);
  for (let index = 0; index < count; index++) {
    if (needsChecks) checkStore(target, input[from + index]);
    output[to + index] = input[from + index];
  }
}

export function arraycopy(
  source: JavaArray,
  from: number,
  target: JavaArray,
  to: number,
  count: number,
  thread: JavaThread,
): void {
  if (!areCompatible(source, target)) throw new JavaError('java/lang/ArrayStoreException', 'arraycopy: type mismatch');
  checkRange(source.data.length, from, count);
  checkRange(target.data.length, to, count);
  thread.charge(arrayBytes(source.javaClass, count) / COPIED_BYTES_PER_CYCLE);
  copyElements(source, from, target, to, count);
}
