// Where Symbian 9 overrides a virtual function in an object's class and the older ABI does not, the override runs.
import { parseSignature } from '../../formats/cpp-signature.js';
import type { HostFunction, SystemFunction } from '../binding.js';
import type { Layouts } from '../layouts.js';
import type { Libraries } from '../libraries.js';
import { type Resolution, resolveFunction } from '../resolution.js';
import type { Task } from '../task.js';
import { type Construction, isPartOf, newerVirtual, slotLike } from './newer-virtuals.js';

function* findOverride(
  target: SystemFunction,
  { className, offset }: Construction,
  libraries: Libraries,
  layouts: Layouts,
): Task<Resolution | undefined> {
  const { owner } = parseSignature(target.name);
  // If the old class overrides it too, this call is that override's own call to its base.
  if (parseSignature(slotLike(layouts.find(className), target)!.name).owner !== owner) return undefined;
  const newer = newerVirtual(layouts, { className, offset: offset + (target.thunkOffset ?? 0) }, target);
  if (!newer || newer.tag === 'pure') return undefined;
  const resolution = yield* resolveFunction(newer, libraries, layouts);
  const isOfBase = layouts.newer!.baseOffset(owner, parseSignature(resolution.target.name).owner) !== undefined;
  return resolution.declaration && !isOfBase ? resolution : undefined;
}

/** `run` is the function that the old program asked for. */
export function withNewerOverrides(
  target: SystemFunction,
  run: HostFunction,
  bind: (override: Resolution) => HostFunction,
): HostFunction {
  const { owner } = parseSignature(target.name);
  const byClass = new Map<string, HostFunction>();
  return function* (guest) {
    const { runtime, layouts, registers } = guest;
    const made = runtime.classes.constructions.get(
      (registers[run.selfRegister ?? 0] >>> 0) - (target.thunkOffset ?? 0),
    );
    const isDerived = isPartOf(layouts, made, owner) && made.className !== owner;
    if (isDerived && !byClass.has(made.className)) {
      const override = yield* findOverride(target, made, runtime.libraries, layouts);
      byClass.set(made.className, override ? bind(override) : run);
    }
    yield* (isDerived ? byClass.get(made.className)! : run)(guest) ?? [];
  };
}
