// For libraries that fill a caller's RArray or RPointerArray, or keep one of their own.
import { CBase, type GuestObject, readValue, type Task, type ValueType, type ViewClass } from '../../../abi/index.js';
import { KErrNone } from '../../../kernel/errors.js';
import { Leave } from '../../../kernel/failures.js';
import { RArray } from './r-array-views.js';

/** The objects of an `RPointerArray`. */
export function objectsIn<View extends GuestObject>(array: GuestObject, view: ViewClass<View>): View[] {
  return RArray.ofWords(array).words.map((address) => new view(array.guest, address >>> 0));
}

/** If there is no room, the object is destroyed as the leave goes by. */
export function appendOwnedL(array: GuestObject, object: GuestObject): void {
  const { cleanup } = array.guest;
  leaveIfError(RArray.ofWords(array).appendWord(cleanup.push(object).address));
  cleanup.pop();
}

/** `ResetAndDestroy`. */
export function* destroyAll(array: GuestObject): Task {
  for (const object of objectsIn(array, CBase)) yield* array.guest.delete(object);
  RArray.ofWords(array).reset();
}

export function valuesIn<T>(array: RArray, type: ValueType<T>): T[] {
  return Array.from({ length: array.count }, (_, index) => readValue(array.fields.guest.memory, type, array.at(index)));
}

export function appendValuesL<T>(array: RArray, type: ValueType<T>, values: readonly T[]): void {
  for (const value of values) {
    const bytes = new Uint8Array(type.size);
    type.write(new DataView(bytes.buffer), 0, value);
    leaveIfError(array.insert(array.count, bytes));
  }
}

export function replaceValuesL<T>(array: RArray, type: ValueType<T>, values: readonly T[]): void {
  array.reset();
  appendValuesL(array, type, values);
}

function leaveIfError(code: number): void {
  if (code !== KErrNone) throw new Leave(code);
}
