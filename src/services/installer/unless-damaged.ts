import { InputError } from '../../formats/input-error.js';

/** A phone passes over a resource that it cannot read. */
export function unlessDamaged<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
