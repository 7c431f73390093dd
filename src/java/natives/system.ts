// Object, System, Runtime, and what the library asks of the JVM for itself.
import { UNIX_EPOCH } from '../../formats/symbian-time.js';
import { Unimplemented } from '../../kernel/failures.js';
import { consoleTranscriptOf } from '../../services/console-transcript.js';
import { type JavaArray, JavaError, type JavaObject, type JavaTask, type JavaThread, natives } from '../api.js';
import type { PrimitiveElements } from '../objects.js';
import { arraycopy, shallowCopy } from './copying.js';
import { reportUncaught } from './throwables.js';

/** For each character. It also keeps a program that prints for ever from filling the memory of the host. */
const CONSOLE_CYCLES = 100;
const COMPARISON_CYCLES = 20;

export function toJavaTime(time: bigint): bigint {
  const microseconds = time - UNIX_EPOCH;
  return microseconds / 1000n - (microseconds % 1000n < 0n ? 1n : 0n);
}

export const systemNatives = [
  natives('java/lang/Object', {
    'getClass()': ({ javaClass }: JavaObject, { vm }: JavaThread) => vm.mirrorOf(javaClass),
    'hashCode()': (object: JavaObject, { vm }: JavaThread) => vm.identityHash(object),
    'clone()': (object: JavaObject, thread: JavaThread) => {
      if (object.javaClass.inheritsFrom('java/lang/Cloneable')) return shallowCopy(object, thread);
      throw new JavaError('java/lang/CloneNotSupportedException', object.javaClass.javaName);
    },
  }),
  natives('java/lang/System', {
    'currentTimeMillis()': ({ kernel }: JavaThread) => toJavaTime(kernel.clock.now),
    'nanoTime()': ({ kernel }: JavaThread) => BigInt(kernel.clock.microsecondsSinceBoot) * 1000n,
    'arraycopy(Object, int, Object, int, int)': arraycopy,
    'identityHashCode(Object?)': (object: JavaObject | null, { vm }: JavaThread) =>
      object ? vm.identityHash(object) : 0,
    'initialProperties()': ({ vm }: JavaThread) => [...vm.properties].flat(),
  }),
  natives('java/lang/Runtime', {
    *'exit(int)'(_runtime: JavaObject, reason: number, { vm }: JavaThread): JavaTask {
      vm.process.end({ type: 'kill', reason });
      yield;
    },
  }),
  natives('java/util/Arrays', {
    'sortNumbers(Object)': ({ data }: JavaArray<PrimitiveElements>, thread: JavaThread) => {
      thread.charge(data.length * (32 - Math.clz32(data.length)) * COMPARISON_CYCLES);
      data.sort();
    },
  }),
  natives('epocuke/Console', {
    'print(String)': (_console: JavaObject, text: string, thread: JavaThread) => {
      thread.charge(text.length * CONSOLE_CYCLES);
      consoleTranscriptOf(thread.kernel).text += text;
    },
  }),
  natives('epocuke/Vm', {
    'shallowCopy(Object)': shallowCopy,
    'fail(Throwable, Throwable, String)': reportUncaught,
    'unimplemented(String)': (what: string) => {
      throw new Unimplemented(what);
    },
    'readResource(String)': (name: string, thread: JavaThread) => {
      const bytes = thread.vm.classes.findResource(name)?.bytes;
      thread.charge(bytes?.length ?? 0);
      return bytes && new Int8Array(bytes);
    },
  }),
];
