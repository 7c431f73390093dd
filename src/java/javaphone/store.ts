// The address book and the calendar, for epocuke.phone.pim.Store.
import { InputError } from '../../formats/input-error.js';
import { baseLetters } from '../../formats/unicode.js';
import { Leave } from '../../kernel/failures.js';
import { type JavaThread, natives } from '../api.js';
import { calendarItems, entriesBetween } from './calendar-items.js';
import { contactItems } from './contact-items.js';
import { databaseError, decodeItem, encodeItem, type Item, type ItemStore, timeOfMilliseconds } from './items.js';

/** By the constants of `Store`. */
const STORES = [contactItems, calendarItems];
/** For each item that is read, written or searched. */
const ITEM_CYCLES = 2000;

/** What a service refuses becomes a `DatabaseException`. */
function using<Result>(which: number, thread: JavaThread, use: (items: ItemStore) => Result): Result {
  thread.charge(ITEM_CYCLES);
  try {
    return use(STORES[which](thread.kernel));
  } catch (error) {
    if (error instanceof InputError) throw databaseError(error.message);
    throw error instanceof Leave ? databaseError(`The database refused, with the error ${error.code}`) : error;
  }
}

function existing(items: ItemStore, id: number): number {
  if (!items.has(id)) throw databaseError('The item is no longer in the database');
  return id;
}

function suited(items: ItemStore, words: readonly string[]): Item {
  const item = decodeItem(words);
  if (!items.kinds.includes(item.kind)) throw databaseError('The database does not hold that kind of item');
  return item;
}

function hasText({ fields }: Item, fieldName: string, text: string): boolean {
  return fields.some(
    ({ name, type, values }) =>
      name === fieldName &&
      type !== 'date' &&
      type !== 'binary' &&
      values.some((value) => baseLetters(value).includes(text)),
  );
}

export const store = natives('epocuke/phone/pim/Store', {
  'ids(int)': (which: number, thread: JavaThread) => using(which, thread, (items) => Int32Array.from(items.ids())),
  'has(int, int)': (which: number, id: number, { kernel }: JavaThread) => STORES[which](kernel).has(id),

  'search(int, String, String)': (which: number, fieldName: string, text: string, thread: JavaThread) =>
    using(which, thread, (items) => {
      const [ids, name, wanted] = [items.ids(), fieldName.toUpperCase(), baseLetters(text)];
      thread.charge(ids.length * ITEM_CYCLES);
      return Int32Array.from(ids.filter((id) => hasText(items.read(id), name, wanted)));
    }),

  'entriesBetween(long, long)'(from: bigint, to: bigint, thread: JavaThread): Int32Array {
    const ids = entriesBetween(thread.kernel, timeOfMilliseconds(from), timeOfMilliseconds(to));
    thread.charge((1 + ids.length) * ITEM_CYCLES);
    return Int32Array.from(ids);
  },

  'read(int, int)': (which: number, id: number, thread: JavaThread) =>
    using(which, thread, (items) => encodeItem(items.read(existing(items, id)))),
  'add(int, String[])': (which: number, words: string[], thread: JavaThread) =>
    using(which, thread, (items) => items.add(suited(items, words))),
  'update(int, int, String[])': (which: number, id: number, words: string[], thread: JavaThread) =>
    using(which, thread, (items) => items.update(existing(items, id), suited(items, words))),
  'delete(int, int)': (which: number, id: number, thread: JavaThread) =>
    using(which, thread, (items) => items.delete(existing(items, id))),
});
