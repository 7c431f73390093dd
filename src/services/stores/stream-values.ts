// How damage in a stream reaches a guest.
import { InputError } from '../../formats/input-error.js';
import { KErrCorrupt } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';

/** Runs a parser over a guest's own data, for which damage is an error code and no fault of the user's. */
export function leavingIfCorrupt<T>(parse: () => T): T {
  try {
    return parse();
  } catch (error) {
    throw error instanceof InputError ? new Leave(KErrCorrupt) : error;
  }
}

/** A `TCardinality` takes 1, 2 or 4 bytes, as the low bits of the first say. */
export function cardinalitySize(firstByte: number): number {
  if ((firstByte & 7) === 7) throw new Leave(KErrCorrupt);
  return (firstByte & 1) === 0 ? 1 : (firstByte & 2) === 0 ? 2 : 4;
}
