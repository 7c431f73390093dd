// java.lang.Thread, and Object's wait and notify.
import { MAIN_METHOD } from '../../formats/java/class-file.js';
import { slashedName } from '../../formats/java/descriptors.js';
import { lazyState } from '../../kernel/lazy-state.js';
import { type JavaObject, type JavaTask, type JavaThread, natives } from '../api.js';
import { visibleFrames } from '../call-stack.js';
import { initialise } from '../initialisation.js';
import { monitorOf } from '../monitor.js';
import { spawn, tellKernel, type ThreadObject } from '../thread-life.js';
import { illegalArgument } from './checks.js';

/** The kernel counts suspensions, and Java does not. */
const suspensionOf = lazyState((_thread: JavaThread) => ({ isSuspended: false }));

function setSuspended(thread: JavaThread | undefined, isSuspended: boolean): void {
  if (!thread || suspensionOf(thread).isSuspended === isSuspended) return;
  suspensionOf(thread).isSuspended = isSuspended;
  thread.kernelThread[isSuspended ? 'suspend' : 'resume']();
}

function timeout(milliseconds: bigint): number {
  if (milliseconds < 0n) throw illegalArgument('timeout value is negative');
  return Number(milliseconds);
}

function* yieldTurn(thread: JavaThread): JavaTask {
  thread.kernel.scheduler.endTurn();
  yield* thread.pause();
}

export const threadNatives = [
  natives('java/lang/Object', {
    'notify()': (object: JavaObject, thread: JavaThread) => monitorOf(object).notify(thread, 1),
    'notifyAll()': (object: JavaObject, thread: JavaThread) => monitorOf(object).notify(thread, Infinity),
    *'wait(long)'(object: JavaObject, milliseconds: bigint, thread: JavaThread): JavaTask {
      yield* monitorOf(object).wait(thread, timeout(milliseconds) || undefined);
    },
  }),
  natives('java/lang/Thread', {
    'currentThread()': (thread: JavaThread) => thread.object,
    'spawn()': (object: ThreadObject, { vm }: JavaThread) => spawn(vm, object),
    'tellKernel()': tellKernel,
    'yield()': yieldTurn,
    *'sleep(long)'(milliseconds: bigint, thread: JavaThread): JavaTask {
      if (milliseconds === 0n) yield* yieldTurn(thread);
      else yield* thread.waitUntil('its sleep to end', () => thread.isDisturbed, timeout(milliseconds));
      thread.throwIfStopped();
      thread.throwIfInterrupted('sleep interrupted');
    },
    'wake()': ({ host: target }: ThreadObject) => target?.wake(),
    'holdsLock(Object)': ({ monitor }: JavaObject, thread: JavaThread) => monitor?.owner === thread,
    'stop(Throwable)': ({ host: target }: ThreadObject, exception: JavaObject, thread: JavaThread) => {
      if (target === thread) throw exception;
      if (target) target.pendingStop = exception;
      setSuspended(target, false);
      target?.wake();
    },
    *'suspend()'({ host: target }: ThreadObject, thread: JavaThread): JavaTask {
      setSuspended(target, true);
      yield* thread.pause();
    },
    'resume()': ({ host: target }: ThreadObject) => setSuspended(target, false),
    'countStackFrames()': ({ host: target }: ThreadObject) => visibleFrames(target?.trace() ?? []).length,
  }),
  natives('java/lang/ThreadStart', {
    *'callMain(String, String[])'(name: string, words: string[], thread: JavaThread): JavaTask<boolean> {
      const javaClass = thread.vm.classes.load(slashedName(name));
      if (!javaClass.findMethod(MAIN_METHOD)?.isStatic) return false;
      yield* initialise(thread, javaClass);
      yield* thread.callStatic(javaClass.name, 'main(String[])', words);
      return true;
    },
  }),
];
