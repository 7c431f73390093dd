// TKey and TSwap, by which CArray classes and User sort and search.
import {
  declareExports,
  Des16,
  Des8,
  GuestObject,
  int16,
  int32,
  int64,
  int8,
  readValue,
  type Ref,
  type Task,
  uint16,
  uint32,
  uint8,
  type ValueType,
} from '../../../abi/index.js';
import { KErrNone } from '../../../kernel/errors.js';
import { Panic } from '../../../kernel/failures.js';
import { comparison } from '../text/comparisons.js';
import { readUnits } from '../text/widths.js';
import { sortBySwapping } from './ordering.js';

/** The index that stands for the value being looked for. */
export const KIndexPtr = -1;

const ETFuncTKeyVirtualAt = 35;
const ETFuncTSwapVirtualSwap = 36;
const ESortCountNegative = 96;
const EBinarySearchCountNegative = 97;
const EKeyOffsetNegative = 98;

/** `TKeyCmpText` has normal, folded and collated, each for the build's width, 8 bits and 16. */
const TEXT_TYPES = 9;
const TEXT_SUFFIXES = ['', 'F', 'C'] as const;
/** `TKeyCmpNumeric` starts after those and the same again for descriptors. */
const NUMERIC_TYPES: readonly ValueType<number | bigint>[] = [
  int8,
  int16,
  int32,
  int32,
  uint8,
  uint16,
  uint32,
  uint32,
  int64,
];

export class Key extends GuestObject.extend('TKey', {
  offset: ['iKeyOffset', int32],
  length: ['iKeyLength', int32],
  type: ['iCmpType', int32],
  wanted: ['iPtr', uint32],
}) {
  construct(offset: number, type: number, length = 0): void {
    if (offset < 0) throw new Panic('USER', EKeyOffsetNegative, `a key offset of ${offset}`);
    Object.assign(this, { offset, type, length });
  }

  compare(left: number, right: number): Task<number> {
    return this.callVirtual('Compare', left, right);
  }

  /**
   * Looks for what `wanted` points to, among elements in ascending order. `order` is 0 if it is found. Which of several
   * equal elements is found depends on rounding the middle down, where RArray rounds it up.
   */
  *search(count: number): Task<{ order: number; index: number }> {
    let [low, high, order] = [0, count, -1];
    while (low < high) {
      const middle = (low + high - 1) >>> 1;
      order = yield* this.compare(middle, KIndexPtr);
      if (order === 0) return { order, index: middle };
      if (order < 0) low = middle + 1;
      else high = middle;
    }
    return { order, index: low };
  }
}

class Swap extends GuestObject.extend('TSwap') {}

function compareAt({ guest, type, length }: Key, left: number, right: number): number {
  if (type >= 2 * TEXT_TYPES) {
    const [one, other] = [left, right].map((address) =>
      readValue(guest.memory, NUMERIC_TYPES[type - 2 * TEXT_TYPES] ?? int32, address),
    );
    return one < other ? -1 : Number(one > other);
  }
  const unitSize = type % 3 === 1 ? 1 : 2;
  const textAt = (address: number): string =>
    type >= TEXT_TYPES
      ? new (unitSize === 1 ? Des8 : Des16)(guest, address).text
      : readUnits(guest, unitSize, address, length);
  return comparison(TEXT_SUFFIXES[Math.floor(type / 3) % 3], unitSize).compare(textAt(left), textAt(right));
}

const { method, func, declarations } = declareExports({
  TKey: Key,
  TKeyArrayFix: Key,
  TKeyArrayVar: Key,
  TKeyArrayPak: Key,
  TSwap: Swap,
});
export const keyExports = declarations;

method('TKey::TKey()', () => {});
method('TSwap::TSwap()', () => {});

for (const name of ['TKey', 'TKeyArrayFix', 'TKeyArrayVar', 'TKeyArrayPak'] as const) {
  method(`${name}::${name}(int, TKeyCmpText)`, (key: Key, offset: number, type: number) =>
    key.construct(offset, type + TEXT_TYPES),
  );
  method(`${name}::${name}(int, TKeyCmpText, int)`, (key: Key, offset: number, type: number, length: number) =>
    key.construct(offset, type, length),
  );
  method(`${name}::${name}(int, TKeyCmpNumeric)`, (key: Key, offset: number, type: number) =>
    key.construct(offset, type),
  );
}

method('TKey::Compare(int, int) const', function* (key: Key, left: number, right: number) {
  return compareAt(key, (yield* key.callVirtual('At', left)) >>> 0, (yield* key.callVirtual('At', right)) >>> 0);
});

method('TKey::At(int) const', () => {
  throw new Panic('USER', ETFuncTKeyVirtualAt, 'a TKey does not override At');
});

method('TSwap::Swap(int, int) const', () => {
  throw new Panic('USER', ETFuncTSwapVirtualSwap, 'a TSwap does not override Swap');
});

func('User::QuickSort(int, TKey const&, TSwap const&)', function* (count: number, key: Key, swap: Swap) {
  if (count < 0) throw new Panic('USER', ESortCountNegative, `a sort of ${count} elements`);
  yield* sortBySwapping(
    count,
    (left, right) => key.compare(left, right),
    (left, right) => swap.callVirtual('Swap', left, right),
  );
  return KErrNone;
});

func('User::BinarySearch(int, TKey const&, int&)', function* (count: number, key: Key, position: Ref<number>) {
  if (count < 0) throw new Panic('USER', EBinarySearchCountNegative, `a search of ${count} elements`);
  const { order, index } = yield* key.search(count);
  position.value = index;
  return order;
});
