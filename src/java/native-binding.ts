// Finds a native method's TypeScript, and wraps it so that it is called as translated code is.
import { types } from 'node:util';
import { parseMethodDescriptor, signatureOf } from '../formats/java/descriptors.js';
import { argumentConverter, resultConverter } from './conversions.js';
import type { JavaMethod } from './java-method.js';
import { type NativeMethod, plainSignature } from './native-declarations.js';
import { loadNatives } from './natives/index.js';
import { JavaError } from './objects.js';
import { awaitHost, type JavaTask } from './task.js';
import { assemble, NATIVE_CALL_CYCLES, type Translation } from './translator/translation.js';

function wrap({ owner, info, isStatic }: JavaMethod, { run, allowsNull }: NativeMethod): Translation {
  const { parameters, result } = parseMethodDescriptor(info.descriptor);
  const converters = [
    ...(isStatic ? [] : [argumentConverter(owner.descriptor, false)]),
    ...parameters.map((type, index) => argumentConverter(type, allowsNull[index])),
  ];
  const names = converters.map((_, index) => `a${index}`);
  const blocks = types.isGeneratorFunction(run);
  const call = `${blocks ? 'yield*' : ''}native(${[...names.map((name) => `to_${name}(${name})`), 't']})`;
  // A method that gives its own object back, as `append` does, claims for itself what it has added to it.
  const claim = result.length === 1 ? '' : `${isStatic ? '' : 'if(y!==a0)'}r.claimResult(t,y);`;
  return assemble(info, {
    parameters: names,
    body:
      `t.fuel-=${NATIVE_CALL_CYCLES};t.countCycles();const x=${call};t.countCycles();` +
      (result === 'V' ? 't.depth=d;' : `const y=result(x,t.vm);${claim}t.depth=d;return y;`),
    yields: blocks,
    hasFrame: true,
    scope: {
      native: run,
      result: resultConverter(result),
      ...Object.fromEntries(names.map((name, index) => [`to_${name}`, converters[index]])),
    },
  });
}

export function* bindNative(method: JavaMethod): JavaTask<Translation> {
  const { owner, info } = method;
  const signature = plainSignature(signatureOf(info));
  const declared = owner.origin.isLibrary ? yield* awaitHost(loadNatives(owner.name)) : [];
  const native = declared
    .find(({ className, methods }) => className === owner.name && methods.has(signature))
    ?.methods.get(signature);
  if (!native) throw new JavaError('java/lang/UnsatisfiedLinkError', method.fullName);
  return wrap(method, native);
}
