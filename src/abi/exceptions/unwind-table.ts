// Finds a function's entry in its image's exception index, as the ARM exception handling ABI defines it.
import type { Guest } from '../guest.js';

const INDEX_ENTRY_SIZE = 8;
const CANNOT_UNWIND = 1;

export interface UnwindEntry {
  readonly functionStart: number;
  /** The address of the function's handling table. */
  readonly table: number;
  /** The table is the one word in the index itself, and so has no handlers. */
  readonly isInline: boolean;
  /** Which of ARM's three compact models the table uses. Otherwise it names a routine in the guest. */
  readonly personality: { readonly compactModel: number } | { readonly address: number };
  /** Follows a reference to code that is stored at this address. */
  resolve(place: number): number;
  /** Follows a reference to type information that is stored at this address. */
  resolveType(place: number): number;
}

/** Undefined if the address is in no image, or in a function that cannot be unwound. */
export function findUnwindEntry(guest: Guest, address: number): UnwindEntry | undefined {
  const { memory } = guest;
  const image = guest.process.imageAt(address);
  if (image?.header.exceptionDescriptor === undefined) return undefined;
  const descriptor = image.code.start + image.header.exceptionDescriptor;
  const [indexStart, indexEnd, codeStart] = [0, 4, 8].map((offset) => memory.readU32(descriptor + offset));

  // The first version of the ABI counts from the start of the code. The second, marked by an odd start, from each word.
  const isSelfRelative = (codeStart & 1) === 1;
  const resolve = (place: number): number =>
    ((isSelfRelative ? place : codeStart) + ((memory.readI32(place) << 1) >> 1)) >>> 0;
  const resolveType = (place: number): number => (isSelfRelative ? memory.readU32(place) : resolve(place));

  let low = 0;
  let high = Math.floor((indexEnd - indexStart) / INDEX_ENTRY_SIZE);
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((resolve(indexStart + middle * INDEX_ENTRY_SIZE) & ~1) <= address) low = middle + 1;
    else high = middle;
  }
  if (low === 0) return undefined;

  const entry = indexStart + (low - 1) * INDEX_ENTRY_SIZE;
  const content = memory.readI32(entry + 4);
  if (content === CANNOT_UNWIND) return undefined;
  const isInline = content < 0;
  const table = isInline ? entry + 4 : resolve(entry + 4);
  const first = memory.readI32(table);
  const personality = first < 0 ? { compactModel: (first >>> 24) & 0xf } : { address: resolve(table) };
  return { functionStart: resolve(entry), table, isInline, personality, resolve, resolveType };
}
