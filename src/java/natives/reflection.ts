// java.lang.reflect.
import { ACC_PRIVATE, ACC_PROTECTED, ACC_PUBLIC } from '../../formats/java/class-file.js';
import { parseMethodDescriptor } from '../../formats/java/descriptors.js';
import { type JavaArray, JavaError, type JavaObject, type JavaTask, type JavaThread, natives } from '../api.js';
import { initialise } from '../initialisation.js';
import type { JavaClass, JavaField } from '../java-class.js';
import type { JavaMethod } from '../java-method.js';
import { fieldsOf, isArray, type JavaValue, nonNull, type ObjectArray } from '../objects.js';
import { allocateArrays, outOfBounds } from '../translator/runtime.js';
import { box, unbox } from './boxing.js';
import { type Mirror, mirrorsOf } from './classes.js';
import { illegalArgument } from './checks.js';

interface Reflected<Member> extends JavaObject {
  host: Member;
  accessible: number;
}

const MAX_DIMENSIONS = 255;

function checkAccess(
  { host: { owner, info }, accessible }: Reflected<JavaField | JavaMethod>,
  thread: JavaThread,
): void {
  if (accessible || info.flags & ACC_PUBLIC) return;
  const isReflection = ({ name }: JavaClass): boolean => /^java\/lang\/(?:reflect\/|Class$)/.test(name);
  const caller = thread.trace().find(({ method }) => !isReflection(method.owner))!.method.owner;
  const isNeighbour = caller.packageName === owner.packageName || (info.flags & ACC_PROTECTED && caller.isA(owner));
  if (info.flags & ACC_PRIVATE ? caller === owner : isNeighbour) return;
  throw new JavaError(
    'java/lang/IllegalAccessException',
    `${caller.javaName} cannot use ${owner.javaName}.${info.name}`,
  );
}

function instanceOf(owner: JavaClass, object: JavaObject | null): JavaObject {
  if (nonNull(object).javaClass.isA(owner)) return object!;
  throw illegalArgument('object is not an instance of declaring class');
}

/** Where the field's value is: an object, and its key. */
function* placeOf(field: JavaField, object: JavaObject | null, thread: JavaThread): JavaTask<[object, string]> {
  if (!field.isStatic) return [instanceOf(field.owner, object), field.key];
  yield* initialise(thread, field.owner);
  return [field, 'value'];
}

function parameterTypes({ info }: JavaMethod, { vm }: JavaThread): JavaClass[] {
  return parseMethodDescriptor(info.descriptor).parameters.map((type) => vm.classes.loadType(type));
}

function* call(
  { host: method }: Reflected<JavaMethod>,
  object: JavaObject | null,
  boxed: ObjectArray | null,
  thread: JavaThread,
): JavaTask<JavaObject | null> {
  const { owner, info, isStatic } = method;
  const isConstructor = info.name === '<init>';
  const types = parameterTypes(method, thread);
  if (types.length !== (boxed?.data.length ?? 0)) throw illegalArgument('wrong number of arguments');
  const values = types.map((type, index) => unbox(type, boxed!.data[index]));
  if (isStatic || isConstructor) yield* initialise(thread, owner);
  const self = isStatic ? null : isConstructor ? owner.allocate() : instanceOf(owner, object);
  const { depth } = thread;
  try {
    const result = yield* (self?.javaClass.select(method) ?? method).invoke(thread, self ? [self, ...values] : values);
    return isConstructor ? self : box(thread.vm, parseMethodDescriptor(info.descriptor).result, result);
  } catch (thrown) {
    const cause = thread.caught(thrown, depth);
    const wrapper = thread.caught(new JavaError('java/lang/reflect/InvocationTargetException'), depth);
    fieldsOf(wrapper).cause = cause;
    throw wrapper;
  }
}

function asArray(object: JavaObject): JavaArray {
  if (isArray(object)) return object;
  throw illegalArgument('Argument is not an array');
}

function elementsAt(object: JavaObject, index: number): JavaValue[] {
  const { data } = asArray(object);
  if (index >>> 0 >= data.length) throw outOfBounds(index, data.length);
  return data as JavaValue[];
}

export const reflectionNatives = [
  natives('java/lang/reflect/AccessibleObject', {
    'checkAccess()': checkAccess,
    'equals(Object?)': ({ host }: JavaObject, other: JavaObject | null) => other?.host === host,
  }),
  natives('java/lang/reflect/Field', {
    'getType()': ({ host }: Reflected<JavaField>, { vm }: JavaThread) =>
      vm.mirrorOf(vm.classes.loadType(host.info.descriptor)),
    *'read(Object?)'({ host }: Reflected<JavaField>, object: JavaObject | null, thread: JavaThread): JavaTask<unknown> {
      const [holder, key] = yield* placeOf(host, object, thread);
      return box(thread.vm, host.info.descriptor, Reflect.get(holder, key));
    },
    *'write(Object?, Object?)'(
      { host }: Reflected<JavaField>,
      object: JavaObject | null,
      value: JavaObject | null,
      thread: JavaThread,
    ): JavaTask {
      const [holder, key] = yield* placeOf(host, object, thread);
      Reflect.set(holder, key, unbox(thread.vm.classes.loadType(host.info.descriptor), value));
    },
  }),
  natives('java/lang/reflect/Executable', {
    'getParameterTypes()': ({ host }: Reflected<JavaMethod>, thread: JavaThread) =>
      mirrorsOf(thread.vm, parameterTypes(host, thread)),
    'getExceptionTypes()': ({ host }: Reflected<JavaMethod>, { vm }: JavaThread) =>
      mirrorsOf(
        vm,
        host.info.exceptions.map((name) => vm.classes.load(name)),
      ),
    'call(Object?, Object[]?)': call,
  }),
  natives('java/lang/reflect/Method', {
    'getReturnType()': ({ host }: Reflected<JavaMethod>, { vm }: JavaThread) =>
      vm.mirrorOf(vm.classes.loadType(parseMethodDescriptor(host.info.descriptor).result)),
  }),
  natives('java/lang/reflect/Array', {
    'newInstance(Class, int[])': ({ host }: Mirror, lengths: Int32Array, thread: JavaThread) => {
      const isPossible = lengths.length > 0 && lengths.length <= MAX_DIMENSIONS && host.descriptor !== 'V';
      if (!isPossible) throw illegalArgument('there is no such array');
      return allocateArrays(thread, thread.vm.classes.load('['.repeat(lengths.length) + host.descriptor), [...lengths]);
    },
    'getLength(Object)': (array: JavaObject) => asArray(array).data.length,
    'get(Object, int)': (array: JavaObject, index: number, { vm }: JavaThread) => {
      const value = elementsAt(array, index)[index];
      return box(vm, array.javaClass.component!.descriptor, value);
    },
    'set(Object, int, Object?)': (array: JavaObject, index: number, value: JavaObject | null) => {
      elementsAt(array, index)[index] = unbox(array.javaClass.component!, value);
    },
    'widen(Object?, Class)': (value: JavaObject | null, { host }: Mirror, { vm }: JavaThread) =>
      box(vm, host.descriptor, unbox(host, value)),
  }),
];
