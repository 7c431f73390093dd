// Resolves what an instruction names, the first time that it runs.
import { ACC_STATIC, type MemberReference } from '../formats/java/class-file.js';
import { descriptorOfClass, dottedName, signatureOf } from '../formats/java/descriptors.js';
import { initialise } from './initialisation.js';
import type { JavaClass, JavaField } from './java-class.js';
import type { JavaMethod } from './java-method.js';
import type { JavaThread } from './java-thread.js';
import type { Jvm } from './jvm.js';
import { JavaError } from './objects.js';
import type { JavaTask } from './task.js';
import type { InitialisingSite, PlainSite } from './translator/translation.js';

/** Remembers the class of the last object that it was used on, which is nearly always that of the next. */
class VirtualCall {
  javaClass: JavaClass | undefined = undefined;
  method: JavaMethod;

  constructor(private readonly declared: JavaMethod) {
    this.method = declared;
  }

  select(javaClass: JavaClass): JavaMethod {
    this.method = javaClass.select(this.declared);
    this.javaClass = javaClass;
    return this.method;
  }
}

function checkStatic(flags: number, isStatic: boolean, name: string): void {
  if (((flags & ACC_STATIC) !== 0) === isStatic) return;
  throw new JavaError('java/lang/IncompatibleClassChangeError', `${name} is ${isStatic ? 'not ' : ''}static`);
}

function resolveField({ classes }: Jvm, { owner, name, descriptor }: MemberReference, isStatic: boolean): JavaField {
  const field = classes.load(owner).findField(name, descriptor);
  if (!field) throw new JavaError('java/lang/NoSuchFieldError', `${dottedName(owner)}.${name}`);
  checkStatic(field.info.flags, isStatic, name);
  return field;
}

export function findMethod(owner: JavaClass, { name, descriptor }: MemberReference): JavaMethod | undefined {
  const method = name === '<init>' ? owner.declaredMethod(name + descriptor) : owner.findMethod(name + descriptor);
  if (method) return method;
  // The library puts `$` after the name of a method of later Java that would stop older source code from compiling.
  const hidden = owner.findMethod(`${name}$${descriptor}`);
  return hidden?.owner.origin.isLibrary ? hidden : undefined;
}

function resolveMethod({ classes }: Jvm, reference: MemberReference, isStatic: boolean): JavaMethod {
  const owner = classes.load(reference.owner);
  const method = findMethod(owner, reference);
  if (!method) throw new JavaError('java/lang/NoSuchMethodError', `${owner.javaName}.${signatureOf(reference)}`);
  checkStatic(method.info.flags, isStatic, reference.name);
  return method;
}

/** `super.f()` starts at the caller's superclass, though an old compiler names the class that declared `f`. */
function resolveSpecial(vm: Jvm, caller: JavaClass, reference: MemberReference): JavaMethod {
  const method = resolveMethod(vm, reference, false);
  const isSuperCall = reference.name !== '<init>' && reference.owner !== caller.name;
  return isSuperCall && caller.superclass?.isA(method.owner) ? caller.superclass.select(method) : method;
}

function resolve(vm: Jvm, caller: JavaClass, site: PlainSite): unknown {
  switch (site.kind) {
    case 'string':
      return vm.intern(site.target);
    case 'class':
      return vm.classes.load(site.target);
    case 'array class':
      return vm.classes.load(`[${descriptorOfClass(site.target)}`);
    case 'class object':
      return vm.mirrorOf(vm.classes.load(site.target));
    case 'field':
      return resolveField(vm, site.target, false).key;
    case 'virtual':
      return new VirtualCall(resolveMethod(vm, site.target, false));
    case 'special':
      return resolveSpecial(vm, caller, site.target);
  }
}

export function link(thread: JavaThread, method: JavaMethod, index: number): unknown {
  return (method.links[index] = resolve(thread.vm, method.owner, method.sites[index] as PlainSite));
}

function resolveInitialising(vm: Jvm, site: InitialisingSite): [JavaClass, unknown] {
  if (site.kind === 'new') {
    const javaClass = vm.classes.load(site.target);
    if (javaClass.isAbstract) throw new JavaError('java/lang/InstantiationError', javaClass.javaName);
    return [javaClass, javaClass];
  }
  const member = (site.kind === 'static field' ? resolveField : resolveMethod)(vm, site.target, true);
  return [member.owner, member];
}

/** The link is kept only once the class is ready, so that other threads come here and wait for that. */
export function* linkAndInitialise(thread: JavaThread, method: JavaMethod, index: number): JavaTask<unknown> {
  const [javaClass, target] = resolveInitialising(thread.vm, method.sites[index] as InitialisingSite);
  yield* initialise(thread, javaClass);
  if (javaClass.state === 'ready') method.links[index] = target;
  return target;
}
