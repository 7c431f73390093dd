// One running Java program: a process of the kernel, with its classes and threads.
import type { Exit } from '../kernel/exit.js';
import type { Kernel } from '../kernel/kernel.js';
import type { Process } from '../kernel/process.js';
import type { ClassLoader } from './class-loader.js';
import { Heap } from './heap.js';
import type { JavaClass } from './java-class.js';
import { JavaThread } from './java-thread.js';
import { type Elements, type JavaArray, type JavaObject, newArray, outOfMemory } from './objects.js';
import type { JavaTask } from './task.js';

/** The kernel wants every thread to have a stack in guest memory. A Java thread never touches it. */
const UNUSED_STACK_BYTES = 4096;
const MAX_THREADS = 1024;
/** Odd, so that multiples of it do not repeat, and large, so that they look like addresses. */
const HASH_STEP = 0x61c8_8647;

export class Jvm {
  readonly kernel: Kernel;
  /** The live ones, oldest first. */
  readonly threads = new Set<JavaThread>();
  readonly heap = new Heap(this);
  readonly interned = new Map<string, JavaObject>();
  private readonly stringClass: JavaClass;
  private readonly identityHashes = new WeakMap<JavaObject, number>();
  private lastHash = 0;

  constructor(
    readonly process: Process,
    readonly classes: ClassLoader,
    /** What `System.getProperties` starts with. */
    readonly properties: ReadonlyMap<string, string>,
  ) {
    this.kernel = process.kernel;
    this.stringClass = classes.load('java/lang/String');
  }

  newString(text: string): JavaObject {
    return { javaClass: this.stringClass, monitor: undefined, host: text };
  }

  /** `candidate` becomes the one string of this text, if there is none yet. */
  intern(text: string, candidate?: JavaObject): JavaObject {
    if (!this.interned.has(text)) this.interned.set(text, candidate ?? this.newString(text));
    return this.interned.get(text)!;
  }

  /** `className` is as in `[I` or `[Ljava/lang/String;`. */
  newArray<Data extends Elements>(className: string, length: number): JavaArray<Data> {
    return newArray(this.classes.load(className), length) as JavaArray<Data>;
  }

  /** The `Class` object. */
  mirrorOf(javaClass: JavaClass): JavaObject {
    return (javaClass.mirror ??= Object.assign(this.classes.load('java/lang/Class').allocate(), { host: javaClass }));
  }

  /** It depends only on how many objects were asked before. */
  identityHash(object: JavaObject): number {
    if (!this.identityHashes.has(object)) {
      this.identityHashes.set(object, (this.lastHash = (this.lastHash + HASH_STEP) & 0x7fff_ffff));
    }
    return this.identityHashes.get(object)!;
  }

  /** It runs when the kernel next chooses it. */
  startThread(name: string, main: (thread: JavaThread) => JavaTask): JavaThread {
    const created =
      this.threads.size < MAX_THREADS &&
      this.process.createThread(name, UNUSED_STACK_BYTES, (kernelThread) => new JavaThread(this, kernelThread, main));
    if (!created) throw outOfMemory(`a program can have ${MAX_THREADS} threads at most`);
    const thread = created.program as JavaThread;
    created.endsProcess = 'never';
    this.threads.add(thread);
    created.resume();
    return thread;
  }

  /** The program lasts as long as any thread that is not a daemon. The oldest of those counts as its main thread. */
  endThread(thread: JavaThread): void {
    const exit: Exit = thread.failure ?? { type: 'kill', reason: 0 };
    this.threads.delete(thread);
    const survivor = [...this.threads].find(({ isDaemon }) => !isDaemon);
    if (!survivor) return this.process.end(exit);
    this.process.mainThread = survivor.kernelThread;
    thread.kernelThread.stop(exit);
  }
}
