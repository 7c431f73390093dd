// Kernel objects that any process can open by name.
import { foldCase, matchWildcards } from '../formats/unicode.js';
import { KErrAlreadyExists, KErrBadName, KErrNone } from './errors.js';
import type { KernelObject } from './handles.js';
import type { Kernel } from './kernel.js';
import { lazyState } from './lazy-state.js';

const KMaxKernelName = 80;

export type ObjectClass<T extends KernelObject = KernelObject> = abstract new (...parameters: never[]) => T;

const globalsOf = lazyState((_kernel: Kernel) => new Set<KernelObject>());

/** Printable ASCII, without the characters that patterns and full names use. */
export function isValidName(name: string): boolean {
  return name.length <= KMaxKernelName && /^[ -~]*$/.test(name) && !/[*?:]/.test(name);
}

/** Oldest first. Processes and threads count as global. */
export function findGlobals<T extends KernelObject>(kernel: Kernel, type: ObjectClass<T>, pattern = '*'): T[] {
  return [...kernel.processes, ...kernel.threads, ...globalsOf(kernel)].filter(
    (object): object is T => object instanceof type && matchWildcards(object.fullName, pattern, foldCase) >= 0,
  );
}

/** Returns an error code. An empty name leaves the object anonymous. */
export function publish(kernel: Kernel, object: KernelObject, name: string): number {
  if (!isValidName(name)) return KErrBadName;
  if (name === '') return KErrNone;
  if (findGlobals(kernel, object.constructor as ObjectClass, name).length > 0) return KErrAlreadyExists;
  object.name = name;
  globalsOf(kernel).add(object);
  object.onDestroy = () => withdraw(kernel, object);
  return KErrNone;
}

export function withdraw(kernel: Kernel, object: KernelObject): void {
  globalsOf(kernel).delete(object);
}
