// Calls from native methods back into Java.
import type { ClassFile, MethodInfo } from '../formats/java/class-file.js';
import { parseMethodDescriptor, signatureOf } from '../formats/java/descriptors.js';
import { lazyState } from '../kernel/lazy-state.js';
import { argumentConverter, resultConverter } from './conversions.js';
import { initialise } from './initialisation.js';
import type { JavaClass } from './java-class.js';
import type { JavaMethod } from './java-method.js';
import type { JavaThread } from './java-thread.js';
import { plainSignature } from './native-declarations.js';
import { JavaError, type JavaObject } from './objects.js';
import type { JavaTask } from './task.js';

const methodsBySignature = lazyState(
  (file: ClassFile) =>
    new Map<string, MethodInfo>([...file.methods.values()].map((info) => [plainSignature(signatureOf(info)), info])),
);

function methodWithSignature(candidates: readonly JavaClass[], signature: string): JavaMethod {
  for (const candidate of candidates) {
    const info = methodsBySignature(candidate.file).get(plainSignature(signature));
    if (info) return candidate.declaredMethod(info.name + info.descriptor)!;
  }
  throw new JavaError('java/lang/NoSuchMethodError', `${candidates.at(-1)!.javaName}.${signature}`);
}

function* invoke(thread: JavaThread, method: JavaMethod, self: JavaObject[], values: unknown[]): JavaTask<unknown> {
  const { parameters, result } = parseMethodDescriptor(method.info.descriptor);
  const converted = parameters.map((type, index) => resultConverter(type)(values[index], thread.vm));
  const returned = yield* method.invoke(thread, [...self, ...converted]);
  thread.countCycles();
  return result === 'V' ? undefined : argumentConverter(result, true)(returned);
}

export function* callFromHost(
  thread: JavaThread,
  javaClass: JavaClass,
  object: JavaObject | undefined,
  signature: string,
  values: unknown[],
): JavaTask<unknown> {
  // The topmost declaration is the one that is meant: a subclass may have an unrelated method of the same name.
  const method = methodWithSignature([...javaClass.ancestors].reverse(), signature);
  if (object) return yield* invoke(thread, javaClass.select(method), [object], values);
  yield* initialise(thread, method.owner);
  return yield* invoke(thread, method, [], values);
}

export function* constructFromHost(
  thread: JavaThread,
  javaClass: JavaClass,
  parameters: string,
  values: unknown[],
): JavaTask<JavaObject> {
  const constructor = methodWithSignature([javaClass], `<init>${parameters}`);
  yield* initialise(thread, javaClass);
  const object = javaClass.allocate();
  yield* invoke(thread, constructor, [object], values);
  return object;
}
