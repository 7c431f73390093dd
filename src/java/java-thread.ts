// Runs one Java thread as a thread of the kernel.
import type { Backtrace } from '../kernel/backtrace.js';
import type { Exit } from '../kernel/exit.js';
import { Unimplemented } from '../kernel/failures.js';
import type { Kernel } from '../kernel/kernel.js';
import type { Thread, ThreadProgram } from '../kernel/thread.js';
import { backtraceOf, CallStack, MAX_DEPTH, RESERVE_DEPTH, SEGMENT_DEPTH } from './call-stack.js';
import { type Heap, HeapExhausted } from './heap.js';
import { callFromHost, constructFromHost } from './host-calls.js';
import type { JavaMethod } from './java-method.js';
import type { Jvm } from './jvm.js';
import { fieldsOf, isJavaObject, JavaError, type JavaObject, type JavaValue } from './objects.js';
import type { JavaTask, Suspension } from './task.js';
import type { ThreadObject } from './thread-life.js';

/** Keeps `fuel` a small integer, which is quick. */
const MAX_FUEL = 2 ** 30;

export class JavaThread extends CallStack implements ThreadProgram {
  readonly kernel: Kernel;
  readonly heap: Heap;
  /** The cycles until it must let the scheduler decide. Translated code counts them down. */
  fuel = 0;
  /** The depth at which a call must go on with a host stack of its own. */
  segmentEnd = SEGMENT_DEPTH;
  /** Its `Thread`. */
  object?: ThreadObject;
  isDaemon = false;
  /** What `Thread.stop` has left for it to throw. */
  pendingStop?: JavaObject;
  /** The exception that it has not caught. */
  failure?: Exit;
  /**
   * How many classes of the library it is initialising. On other JVMs they are ready before a program starts, so
   * neither a full stack nor a `stop()` may spoil one here.
   */
  libraryInitialisers = 0;
  private grantedFuel = 0;
  private turnEnd = 0;
  /** Each has called the next. Only the last is on the host's stack while the thread runs. */
  private readonly segments: JavaTask<unknown>[];

  constructor(
    readonly vm: Jvm,
    readonly kernelThread: Thread,
    main: (thread: JavaThread) => JavaTask,
  ) {
    super();
    this.kernel = vm.kernel;
    this.heap = vm.heap;
    this.segments = [main(this)];
  }

  /** Whether a wait should end early. */
  get isDisturbed(): boolean {
    return this.object?.interrupted === 1 || this.pendingStop !== undefined;
  }

  run(untilCycle: number): Promise<unknown> | undefined {
    this.turnEnd = untilCycle;
    this.countCycles();
    const { segments } = this;
    let outcome: { value: unknown } | { thrown: unknown } = { value: undefined };
    while (segments.length > 0) {
      const segment = segments[segments.length - 1];
      let step: IteratorResult<Suspension, unknown>;
      try {
        step = 'thrown' in outcome ? segment.throw(outcome.thrown) : segment.next(outcome.value);
      } catch (thrown) {
        segments.pop();
        outcome = { thrown };
        continue;
      }
      outcome = { value: step.value };
      if (step.done) segments.pop();
      else if (step.value === undefined || step.value instanceof Promise) {
        this.countCycles();
        return step.value;
      } else segments.push(step.value);
    }
    this.countCycles();
    if ('thrown' in outcome) this.fail(outcome.thrown);
    else this.vm.endThread(this);
    return undefined;
  }

  backtrace(): Backtrace {
    return backtraceOf(this.trace());
  }

  /** Brings the phone's clock up to date with the fuel that has been used, and works out what is left of the turn. */
  countCycles(): void {
    const { cpu, scheduler } = this.kernel;
    const cycles = (cpu.cycles += this.grantedFuel - this.fuel);
    const mustPause = scheduler.interrupted || this.pendingStop !== undefined;
    this.fuel = this.grantedFuel = mustPause ? 0 : Math.max(0, Math.min(this.turnEnd - cycles, MAX_FUEL)) | 0;
  }

  /** Counts the cost of a native method's work. */
  charge(cycles: number): void {
    this.kernel.chargeSystemCycles(Math.ceil(cycles));
  }

  /** Lets the scheduler decide who runs. */
  *pause(): JavaTask {
    yield;
    this.throwIfStopped();
  }

  /** Blocks until `wake` or the timeout. It may be woken for other reasons, so callers check and call again. */
  *block(waitingFor: string, timeoutMs?: number): JavaTask {
    this.throwIfStopped();
    let isWoken = false;
    yield* this.waitUntil(waitingFor, () => isWoken || !(isWoken = true), timeoutMs);
    this.throwIfStopped();
  }

  /** Asks `isOver` at once and after each `wake`. It never throws. */
  *waitUntil(waitingFor: string, isOver: () => boolean, timeoutMs?: number): JavaTask {
    let hasTimedOut = false;
    const timeOut = (): void => {
      hasTimedOut = true;
      this.wake();
    };
    const timer = timeoutMs === undefined ? undefined : this.kernel.clock.after(timeoutMs * 1000, timeOut);
    const cancel = (): void => timer?.cancel();
    this.kernelThread.exitListeners.add(cancel);
    while (!hasTimedOut && !isOver()) yield* this.park(waitingFor);
    this.kernelThread.exitListeners.delete(cancel);
    cancel();
  }

  /** Blocks until the next `wake`. */
  *park(waitingFor: string): JavaTask {
    this.kernelThread.block(waitingFor);
    yield;
  }

  wake(): void {
    if (this.kernelThread.waitingFor === undefined) return;
    // The thread that does the waking may be in translated code, which would not notice that its turn is in doubt.
    const waker = this.kernel.running?.program;
    if (waker instanceof JavaThread) waker.countCycles();
    this.kernelThread.wake();
    if (waker instanceof JavaThread) waker.countCycles();
  }

  throwIfInterrupted(message?: string): void {
    if (!this.object?.interrupted) return;
    this.object.interrupted = 0;
    throw new JavaError('java/lang/InterruptedException', message);
  }

  throwIfStopped(): void {
    if (this.libraryInitialisers > 0) return;
    const { pendingStop } = this;
    this.pendingStop = undefined;
    if (pendingStop) throw pendingStop;
  }

  /** Makes the call on a host stack of its own, so that the host's limit is never the one that is met. */
  *callInNewSegment(method: JavaMethod, values: JavaValue[]): JavaTask<unknown> {
    const limit = MAX_DEPTH + (this.libraryInitialisers > 0 ? RESERVE_DEPTH : 0);
    if (this.depth >= limit) throw new JavaError('java/lang/StackOverflowError');
    const { segmentEnd } = this;
    this.segmentEnd = this.depth + SEGMENT_DEPTH;
    try {
      return yield method.invoke(this, values);
    } finally {
      this.segmentEnd = segmentEnd;
    }
  }

  /** The Java exception for what a `catch` got, `depth` frames deep. What Java may not catch is thrown on. */
  caught(thrown: unknown, depth: number): JavaObject {
    const exception = thrown instanceof JavaError ? this.exceptionFor(thrown) : thrown;
    if (!isJavaObject(exception)) throw exception;
    this.depth = depth;
    return exception;
  }

  /** `signature` is as in `handle(int, String)`. Arguments and the result are converted as a native method's are. */
  call<Result = unknown>(object: JavaObject, signature: string, ...values: unknown[]): JavaTask<Result> {
    return callFromHost(this, object.javaClass, object, signature, values) as JavaTask<Result>;
  }

  callStatic<Result = unknown>(className: string, signature: string, ...values: unknown[]): JavaTask<Result> {
    return callFromHost(this, this.vm.classes.load(className), undefined, signature, values) as JavaTask<Result>;
  }

  /** `parameters` is as in `(int, int)`. */
  construct<Made extends JavaObject>(className: string, parameters: string, ...values: unknown[]): JavaTask<Made> {
    return constructFromHost(this, this.vm.classes.load(className), parameters, values) as JavaTask<Made>;
  }

  private exceptionFor({ className, message }: JavaError): JavaObject {
    const exception = this.vm.classes.load(className).allocate();
    fieldsOf(exception).detailMessage = message === undefined ? null : this.vm.newString(message);
    exception.host = this.trace();
    return exception;
  }

  private fail(thrown: unknown): void {
    if (thrown instanceof Unimplemented) {
      return this.kernelThread.end({ type: 'unimplemented', reason: 0, detail: thrown.what });
    }
    if (thrown instanceof HeapExhausted) {
      this.kernelThread.endsProcess = 'on-panic';
      return this.kernelThread.end(thrown.exit);
    }
    const [innermost] = this.trace();
    const place = innermost?.method.placeAt(innermost.pc) ?? 'the JVM';
    const cause = thrown instanceof Error || thrown instanceof JavaError ? thrown.message : 'an exception got away';
    throw new Error(`epocuke failed inside ${place}: ${cause}`, { cause: thrown });
  }
}
