// Sorting and searching with a comparison that may run guest code.
import { completed, type Task } from '../../../abi/index.js';

export type Order = (left: number, right: number) => number | Task<number>;

/** The indexes below `count` in sorted order, by a merge sort. Nothing is moved, so indexes stay valid throughout. */
export function* sortedIndexes(count: number, order: Order): Task<number[]> {
  let from = Array.from({ length: count }, (_, index) => index);
  for (let width = 1; width < count; width *= 2) {
    const merged: number[] = [];
    for (let start = 0; start < count; start += 2 * width) {
      const middle = Math.min(start + width, count);
      const end = Math.min(middle + width, count);
      for (let left = start, right = middle; left < middle || right < end;) {
        const takesLeft = right === end || (left < middle && (yield* completed(order(from[left], from[right]))) <= 0);
        merged.push(from[takesLeft ? left++ : right++]);
      }
    }
    from = merged;
  }
  return from;
}

/** Sorts by exchanging pairs, after all the comparing is done. */
export function* sortBySwapping(
  count: number,
  order: Order,
  swap: (left: number, right: number) => Task<unknown> | void,
): Task {
  const sources = yield* sortedIndexes(count, order);
  for (let start = 0; start < count; start++) {
    let at = start;
    for (let source = sources[at]; source !== start; source = sources[at]) {
      yield* completed(swap(at, source));
      sources[at] = at;
      at = source;
    }
    sources[at] = at;
  }
}

// `TArrayFindMode`.
export const FIND_ANY = 0;
const FIND_FIRST = 1;
export const FIND_LAST = 2;

/**
 * `compare` gives the order of the wanted value against the element at an index. When nothing matches, `index` is where
 * the value would go. With `FIND_LAST` it is just past the last match.
 */
export function* binarySearch(
  count: number,
  mode: number,
  compare: (index: number) => number | Task<number>,
): Task<{ found: boolean; index: number }> {
  let low = 0;
  let high = count;
  let found = false;
  while (low < high) {
    const middle = (low + high) >>> 1;
    const order = yield* completed(compare(middle));
    if (order === 0 && mode === FIND_ANY) return { found: true, index: middle };
    found ||= order === 0;
    if (order < 0 || (order === 0 && mode === FIND_FIRST)) high = middle;
    else low = middle + 1;
  }
  return { found, index: low };
}
