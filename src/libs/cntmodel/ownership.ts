// Making and unmaking the library's own objects, so that a leave part of the way leaks nothing.
import { dropHostStates } from '../../abi/host-state.js';
import type { GuestObject } from '../../abi/index.js';

/** An object that no app can derive from, so it can be destroyed without going through its vtable. */
interface Owned extends GuestObject {
  /** What its destructor does. */
  release?(): void;
}

/** Two-phase construction: the object is deleted if `construct` leaves. */
export function constructedL<Made extends GuestObject>(object: Made, construct: (object: Made) => unknown): Made {
  construct(object.guest.cleanup.push(object));
  object.guest.cleanup.pop();
  return object;
}

/** What makes a `NewLC` of a `NewL`. */
export function pushed<Made extends GuestObject>(object: Made): Made {
  return object.guest.cleanup.push(object);
}

/** Also frees an `HBufC`. */
export function destroy(object: Owned | null | undefined): void {
  if (!object) return;
  object.release?.();
  dropHostStates(object.guest.process, object.address);
  object.guest.heap.free(object.address);
}
