// Joins a system function's name to its declaration, giving host code that a stub can run.
import { SP } from '../cpu/cpu.js';
import { destructorOf, isConstructor, isDestructor, parseSignature } from '../formats/cpp-signature.js';
import { Panic, Unimplemented } from '../kernel/failures.js';
import type { Declaration } from './declarations.js';
import { dropAnnexes } from './eka1/absent-fields.js';
import { withNewerOverrides } from './eka1/newer-overrides.js';
import { slotLike } from './eka1/newer-virtuals.js';
import { GuestObject } from './guest-object.js';
import type { Guest } from './guest.js';
import { dropHostStates } from './host-state.js';
import type { Layouts, Slot } from './layouts.js';
import type { Libraries } from './libraries.js';
import { type ArgumentReader, ParameterPlanner } from './parameters.js';
import { findIn, homesOf, type Resolution, resolveFunction } from './resolution.js';
import { AS_ANSWER, AS_SELF, planResult, type ResultPlan } from './results.js';
import { completed, isTask, type Task } from './task.js';

const EPureVirtualCalled = 174;

/** What a stub stands for: an import, or a slot of a system class's vtable. */
export interface SystemFunction extends Slot {
  /** Only an import has one. */
  readonly ordinal?: number;
  /** A thunk's distance from the base that it was called through back to its own class. */
  readonly thunkOffset?: number;
}

/** Reads its arguments from the registers and leaves its result there. A task does so when it ends. */
export interface HostFunction {
  (guest: Guest): Task | undefined;
  /** 1 if r0 is the place for its result. */
  readonly selfRegister?: number;
}

export function describeFunction({ dll, ordinal, name }: SystemFunction): string {
  return [dll.includes('.') ? dll : `${dll}.dll`, ordinal, name].filter(Boolean).join(' ');
}

export function pureVirtualPanic(name = 'a pure virtual function'): Panic {
  return new Panic('Pure virtual', EPureVirtualCalled, `${name} was called, and nothing overrides it`);
}

function* storeWhenDone(guest: Guest, task: Task<unknown>, plan: ResultPlan, firstWord: number): Task {
  plan.store(guest, yield* task, firstWord);
}

function applier({ run }: Declaration, readers: ArgumentReader[]): ArgumentReader {
  const [a, b, c] = readers;
  // Most calls have few arguments, and building an array for them doubles their cost.
  if (readers.length === 1) return (guest, stack) => run(a(guest, stack), guest);
  if (readers.length === 2) return (guest, stack) => run(a(guest, stack), b(guest, stack), guest);
  if (readers.length === 3) return (guest, stack) => run(a(guest, stack), b(guest, stack), c(guest, stack), guest);
  return (guest, stack) => run(...readers.map((read) => read(guest, stack)), guest);
}

/** Throws if the declaration uses a type that it does not list. */
export function bindDeclaration(declaration: Declaration, layouts: Layouts, thunkOffset = 0): HostFunction {
  const signature = parseSignature(declaration.signature);
  const { owner, member, parameters, isConst } = signature;
  const { types, hasSelf, isInert, resultType } = declaration;
  const constructs = isConstructor(signature);
  // An assignment that returns nothing leaves `this` in r0, which is its result.
  const answers = hasSelf && !resultType && (isConst || !member.startsWith('operator'));
  const plan = constructs ? AS_SELF : answers ? AS_ANSWER : planResult(resultType, types, layouts.abi);
  const selfRegister = plan.isThroughPointer ? 1 : 0;
  const planner = new ParameterPlanner(types, layouts, selfRegister);
  const self = hasSelf ? [`${owner}${isConst ? ' const' : ''}&`] : [];
  const apply = applier(declaration, isInert ? [] : [...self, ...parameters].map((each) => planner.plan(each)));

  const run = (guest: Guest): Task | undefined => {
    const { registers } = guest;
    registers[selfRegister] -= thunkOffset;
    const firstWord = registers[0] >>> 0;
    if (constructs) guest.runtime.classes.installVtables(owner, firstWord);
    const result = apply(guest, registers[SP]);
    if (isTask(result)) return storeWhenDone(guest, result, plan, firstWord);
    plan.store(guest, result, firstWord);
    return undefined;
  };
  return Object.assign(run, { selfRegister });
}

/** Runs a class's destructor and then those of its bases, as C++ does. A class with nothing to do declares none. */
function* runDestructors(guest: Guest, dll: string, className: string, address: number): Task {
  const { runtime, layouts } = guest;
  const declaration = yield* findIn(runtime.libraries, homesOf(className, dll, layouts), destructorOf(className));
  runtime.classes.installVtables(className, address);
  if (declaration) {
    const view = declaration.types[className];
    yield* completed(declaration.run(new (typeof view === 'function' ? view : GuestObject)(guest, address), guest));
  }
  for (const base of layouts.find(className)?.bases.toReversed() ?? []) {
    yield* runDestructors(guest, layouts.find(base.name)?.dll ?? '', base.name, address + base.offset);
  }
}

/** Destroys an object of a system class in place, such as one that is embedded in another. */
export function* destruct(
  guest: Guest,
  className: string,
  address: number,
  dll = guest.layouts.of(className).dll,
): Task {
  yield* runDestructors(guest, dll, className, address);
  dropHostStates(guest.process, address);
  if (guest.abi === 'eka1') dropAnnexes(guest.process, address);
}

function bindDestructor({ dll, tag, thunkOffset = 0 }: SystemFunction, className: string): HostFunction {
  return function* (guest) {
    const address = (guest.registers[0] >>> 0) - thunkOffset;
    const deletes = guest.abi === 'eka1' ? (guest.registers[1] & 1) !== 0 : tag === 'deleting';
    yield* destruct(guest, className, address, dll);
    if (deletes) guest.heap.free(address);
    guest.registers[0] = address;
  };
}

function failing(createFailure: () => Panic | Unimplemented): HostFunction {
  return () => {
    throw createFailure();
  };
}

function bindResolved({ target: found, declaration }: Resolution, layouts: Layouts): HostFunction {
  if (!declaration) return failing(() => new Unimplemented(describeFunction(found)));
  const signature = parseSignature(found.name);
  return isDestructor(signature)
    ? bindDestructor({ ...found, dll: layouts.find(signature.owner)?.dll || found.dll }, signature.owner)
    : bindDeclaration(declaration, layouts, found.thunkOffset);
}

export function* bindFunction(target: SystemFunction, libraries: Libraries, layouts: Layouts): Task<HostFunction> {
  if (target.tag === 'pure') return failing(() => pureVirtualPanic(target.name));
  const signature = parseSignature(target.name);
  const destroys = isDestructor(signature);
  if (destroys && target.ordinal === undefined) return bindDestructor(target, signature.owner);
  const run = bindResolved(yield* resolveFunction(target, libraries, layouts), layouts);
  const isOldVirtual = layouts.newer && !destroys && slotLike(layouts.find(signature.owner), target);
  return isOldVirtual ? withNewerOverrides(target, run, (override) => bindResolved(override, layouts)) : run;
}
