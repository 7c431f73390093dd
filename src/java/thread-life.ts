// Starts Java threads, and sees each to its end.
import type { JavaThread } from './java-thread.js';
import type { Jvm } from './jvm.js';
import { type JavaObject, textOf } from './objects.js';
import type { JavaTask } from './task.js';

export interface ThreadObject extends JavaObject {
  name: JavaObject;
  priority: number;
  daemon: number;
  interrupted: number;
  /** While it runs. */
  host: JavaThread | undefined;
}

const THREAD_START = 'java/lang/ThreadStart';

/** The `TThreadPriority` for each of Java's, which start at 1. */
const KERNEL_PRIORITIES = [-20, -20, -10, -10, 0, 10, 10, 20, 20, 20];

export function tellKernel({ host: thread, name, priority, daemon }: ThreadObject): void {
  if (!thread) return;
  thread.isDaemon = daemon !== 0;
  thread.kernelThread.name = textOf(name);
  thread.kernelThread.priority = KERNEL_PRIORITIES[priority - 1];
}

function attach(thread: JavaThread, object: ThreadObject): void {
  thread.object = object;
  object.host = thread;
  tellKernel(object);
}

function* live(thread: JavaThread, object: ThreadObject, mainClass?: string, words?: readonly string[]): JavaTask {
  try {
    yield* thread.callStatic(THREAD_START, 'run(Thread, String, String[])', object, mainClass, words);
  } catch (thrown) {
    // Only a handler of uncaught exceptions, or a stop() as the thread starts, can throw here. Java ignores both.
    thread.caught(thrown, 0);
  }
  object.host = thread.pendingStop = undefined;
  yield* thread.callStatic(THREAD_START, 'end(Thread)', object);
}

export function spawn(vm: Jvm, object: ThreadObject): void {
  attach(
    vm.startThread(textOf(object.name), (thread) => live(thread, object)),
    object,
  );
}

export function startMainThread(vm: Jvm, mainClass: string, words: readonly string[]): void {
  vm.startThread('main', function* (thread) {
    const object = yield* thread.callStatic<ThreadObject>(THREAD_START, 'createMainThread()');
    attach(thread, object);
    yield* live(thread, object, mainClass, words);
  });
}
