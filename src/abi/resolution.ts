// Finds the declaration that answers for a system function.
import { callShape, isDestructor, parseSignature } from '../formats/cpp-signature.js';
import type { SystemFunction } from './binding.js';
import type { Declaration } from './declarations.js';
import { newerVirtual, slotLike } from './eka1/newer-virtuals.js';
import type { Layouts, Slot } from './layouts.js';
import type { Libraries } from './libraries.js';
import type { Task } from './task.js';

export interface Resolution {
  /** The function that runs: the one asked for, or a base's. */
  readonly target: SystemFunction;
  readonly declaration?: Declaration;
}

/** A member is the same function whichever DLL exports it, and it may have moved since Symbian 6. */
export function homesOf(className: string, dll: string, layouts: Layouts): string[] {
  return [...new Set([dll, layouts.find(className)?.dll || dll, layouts.newer?.find(className)?.dll || dll])];
}

export function* findIn(libraries: Libraries, dlls: readonly string[], name: string): Task<Declaration | undefined> {
  for (const dll of dlls) {
    const declaration = (yield* libraries.require(dll)).find(name);
    if (declaration) return declaration;
  }
  return undefined;
}

/** The base's function that took the place of an override which Symbian 9 dropped. */
function replacementFor(target: SystemFunction, layouts: Layouts): Slot | undefined {
  const { owner } = parseSignature(target.name);
  if (!layouts.newer?.find(owner) || !slotLike(layouts.find(owner), target)) return undefined;
  const slot = newerVirtual(layouts, { className: owner, offset: 0 }, target);
  return slot && slot.tag !== 'pure' && callShape(slot.name) !== callShape(target.name) ? slot : undefined;
}

export function* resolveFunction(target: SystemFunction, libraries: Libraries, layouts: Layouts): Task<Resolution> {
  const signature = parseSignature(target.name);
  const { owner } = signature;
  // A C function or a private override has one home. The tables may not know where an inline virtual belongs.
  const hasOneHome = owner === '' || target.inherited !== undefined;
  let declaration = yield* findIn(
    libraries,
    hasOneHome ? [target.dll] : homesOf(owner, target.dll, layouts),
    target.name,
  );
  let base = declaration ? undefined : target.inherited;
  if (!declaration && !hasOneHome) {
    base = isDestructor(signature) ? undefined : replacementFor(target, layouts);
    if (!base) declaration = yield* findIn(libraries, libraries.names, target.name);
  }
  if (declaration?.isInherited) base = layouts.overriddenBy(declaration.signature);
  if (!base) return { target, declaration: declaration?.isInherited ? undefined : declaration };
  // The thunk now has only as far to go as the inherited function's class.
  const ownerOffset = layouts.baseOffset(owner, parseSignature(base.name).owner) ?? 0;
  return yield* resolveFunction({ ...base, thunkOffset: (target.thunkOffset ?? 0) - ownerOffset }, libraries, layouts);
}
