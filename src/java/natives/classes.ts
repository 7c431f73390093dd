// java.lang.Class and ClassLoader.
import { ACC_ABSTRACT, ACC_FINAL, ACC_PRIVATE, ACC_PROTECTED } from '../../formats/java/class-file.js';
import { ACC_PUBLIC, ACC_SYNCHRONIZED } from '../../formats/java/class-file.js';
import { slashedName } from '../../formats/java/descriptors.js';
import { JavaError, type JavaObject, type JavaTask, type JavaThread, type Jvm, natives } from '../api.js';
import { sharedBytes } from '../class-path.js';
import { unsignedBytes } from '../conversions.js';
import { initialise } from '../initialisation.js';
import type { JavaClass, JavaField } from '../java-class.js';
import type { JavaMethod } from '../java-method.js';
import { arrayOf } from '../objects.js';
import { checkRange } from './checks.js';

export interface Mirror extends JavaObject {
  host: JavaClass;
}

const DEFINED_BY_PROGRAM = { name: 'ClassLoader', isLibrary: false };
/** On a class, that bit tells `invokespecial` how to behave, and is no modifier. */
const ACC_SUPER = ACC_SYNCHRONIZED;
const ACCESS_FLAGS = ACC_PUBLIC | ACC_PROTECTED | ACC_PRIVATE;

export function mirrorsOf(vm: Jvm, classes: readonly JavaClass[]): JavaObject {
  const mirrors = classes.map((each) => vm.mirrorOf(each));
  return arrayOf(vm.classes.load('[Ljava/lang/Class;'), mirrors);
}

export function modifiersOf({ file, component }: JavaClass): number {
  if (component) return (modifiersOf(component) & ACCESS_FLAGS) | ACC_FINAL | ACC_ABSTRACT;
  return (file.innerClasses.find(({ name }) => name === file.name) ?? file).flags & ~ACC_SUPER;
}

function declaredMethods(javaClass: JavaClass): JavaMethod[] {
  return [...javaClass.file.methods.keys()].map((key) => javaClass.declaredMethod(key)!);
}

const isPublic = ({ info }: JavaField | JavaMethod): boolean => (info.flags & ACC_PUBLIC) !== 0;

function reflect(vm: Jvm, kind: string, members: readonly (JavaField | JavaMethod)[]): JavaObject {
  const arrayClass = vm.classes.load(`[Ljava/lang/reflect/${kind};`);
  const objects = members.map((member) =>
    Object.assign(arrayClass.component!.allocate(), {
      host: member,
      declaringClass: vm.mirrorOf(member.owner),
      name: vm.intern(kind === 'Constructor' ? member.owner.javaName : member.info.name),
      modifiers: member.info.flags,
    }),
  );
  return arrayOf(arrayClass, objects);
}

function visibleMethods(javaClass: JavaClass): JavaMethod[] {
  const ancestors = [...javaClass.ancestors].filter(({ isInterface }) => isInterface || !javaClass.isInterface);
  const methods = ancestors.flatMap(declaredMethods).filter(isPublic);
  return methods.filter((method) => methods.find(({ key }) => key === method.key) === method);
}

export const classNatives = natives('java/lang/Class', {
  *'find(String, boolean)'(name: string, initialises: boolean, thread: JavaThread): JavaTask<JavaObject> {
    const javaClass = name.includes('/') ? undefined : thread.vm.classes.find(slashedName(name));
    if (!javaClass) throw new JavaError('java/lang/ClassNotFoundException', name);
    if (initialises) yield* initialise(thread, javaClass);
    return thread.vm.mirrorOf(javaClass);
  },
  'primitive(char)': (code: number, { vm }: JavaThread) => vm.mirrorOf(vm.classes.loadType(String.fromCharCode(code))),
  'getName()': ({ host }: Mirror) => host.javaName,
  'getModifiers()': ({ host }: Mirror) => modifiersOf(host),
  'isPrimitive()': ({ host }: Mirror) => host.isPrimitive,
  'isOfLibrary()': ({ host }: Mirror) => host.origin.isLibrary,
  'isInstance(Object?)': ({ host }: Mirror, object: JavaObject | null) => object?.javaClass.isA(host),
  'isAssignableFrom(Class)': ({ host }: Mirror, other: Mirror) => other.host.isA(host),
  'getSuperclass()': ({ host }: Mirror, { vm }: JavaThread) =>
    host.superclass && !host.isInterface ? vm.mirrorOf(host.superclass) : null,
  'getInterfaces()': ({ host }: Mirror, { vm }: JavaThread) => mirrorsOf(vm, host.interfaces),
  'getComponentType()': ({ host }: Mirror, { vm }: JavaThread) => host.component && vm.mirrorOf(host.component),
  'getDeclaringClass()': ({ host }: Mirror, { vm }: JavaThread) => {
    const outer = host.file.innerClasses.find(({ name }) => name === host.name)?.outer;
    return outer === undefined ? null : vm.mirrorOf(vm.classes.load(outer));
  },
  'getDeclaredClasses()': ({ host }: Mirror, { vm }: JavaThread) =>
    mirrorsOf(
      vm,
      host.file.innerClasses.filter(({ outer }) => outer === host.name).map(({ name }) => vm.classes.load(name)),
    ),
  'fields(boolean)': ({ host }: Mirror, visible: boolean, { vm }: JavaThread) =>
    reflect(vm, 'Field', visible ? [...host.ancestors].flatMap(({ fields }) => fields.filter(isPublic)) : host.fields),
  'methods(boolean)': ({ host }: Mirror, visible: boolean, { vm }: JavaThread) =>
    reflect(
      vm,
      'Method',
      (visible ? visibleMethods(host) : declaredMethods(host)).filter(({ key }) => !key.startsWith('<')),
    ),
  'constructors(boolean)': ({ host }: Mirror, visible: boolean, { vm }: JavaThread) =>
    reflect(
      vm,
      'Constructor',
      declaredMethods(host).filter((method) => method.info.name === '<init>' && (!visible || isPublic(method))),
    ),
});

export const classLoaderNatives = natives('java/lang/ClassLoader', {
  'findLoadedClass(String)': (_loader: JavaObject, name: string, { vm }: JavaThread) => {
    const javaClass = vm.classes.loaded(slashedName(name));
    return javaClass && vm.mirrorOf(javaClass);
  },
  'define(String?, byte[], int, int)': (
    name: string | null,
    bytes: Int8Array,
    offset: number,
    count: number,
    { vm }: JavaThread,
  ) => {
    checkRange(bytes.length, offset, count);
    const content = sharedBytes(unsignedBytes(bytes).subarray(offset, offset + count));
    return vm.mirrorOf(vm.classes.define(name === null ? undefined : slashedName(name), content, DEFINED_BY_PROGRAM));
  },
});
