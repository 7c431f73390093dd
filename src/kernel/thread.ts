import type { Region } from './address-space.js';
import { type Backtrace, hex } from './backtrace.js';
import { type Exit, isFailure } from './exit.js';
import { Panic } from './failures.js';
import {
  isCurrentProcess,
  CURRENT_THREAD_HANDLE,
  HandleTable,
  KernelObject,
  NO_CLOSE,
  type OpenHandle,
  THREAD_OWNED,
} from './handles.js';
import type { Heap } from './heap.js';
import type { Kernel } from './kernel.js';
import { EPriorityNormal, schedulingPriority } from './priorities.js';
import type { Process } from './process.js';

/** What a thread runs. The kernel schedules it without knowing any calling convention. */
export interface ThreadProgram {
  /**
   * Runs until the cycle count reaches the limit or `scheduler.interrupted` is set. If it needs the host to finish
   * something first, such as loading a module, it returns that work and must be the next to run.
   */
  run(untilCycle: number): Promise<unknown> | undefined;
  /** Valid while the thread's registers are in the CPU. */
  backtrace(): Backtrace;
}

export const EOwnerProcess = 0;
export const EOwnerThread = 1;

/** What `waitingFor` says while a thread waits on its request semaphore. */
export const ANY_REQUEST = 'any request';
/** What the threads of an idle Java application wait for. */
export const USER_INPUT = 'input';

function badHandle(handle: number): Panic {
  return new Panic('KERN-EXEC', 0, `${hex(handle)} is not an open handle of the right kind`);
}

export class Thread extends KernelObject {
  readonly kind = 'thread';
  readonly kernel: Kernel;
  readonly id: number;
  readonly handles = new HandleTable(THREAD_OWNED);
  readonly exitListeners = new Set<(exit: Exit) => void>();
  readonly program: ThreadProgram;
  /** The mutexes that it holds. */
  readonly locks = new Set<{ readonly waiters: readonly Thread[] }>();
  /** Set by the thread's own start-up code. */
  heap?: Heap;
  /** The registers while another thread has the CPU. */
  context?: Int32Array;
  /** In words, for a report of who waits on what. Undefined when the thread can run. */
  waitingFor?: string;
  /** What `waitingFor` will say when it next waits on its request semaphore. */
  awaitedRequest = ANY_REQUEST;
  /** Which ends of this thread end its process too. */
  endsProcess: 'never' | 'on-panic' | 'always' = 'never';
  /** When it last asked to wait, even if it did not have to. It tells a busy program from a hung one. */
  lastWaitCycle: number;
  /** The cycles of the turns that it has finished. */
  cyclesUsed = 0;
  exit?: Exit;
  handlesOpenAtExit: readonly OpenHandle[] = [];
  private ownPriority = EPriorityNormal;
  private suspensions = 1;
  private requestSignals = 0;

  /** A new thread is suspended. */
  constructor(
    readonly process: Process,
    name: string,
    readonly stack: Region,
    createProgram: (thread: Thread) => ThreadProgram,
  ) {
    super();
    this.name = name;
    this.kernel = process.kernel;
    this.id = this.kernel.nextId();
    this.lastWaitCycle = this.kernel.clock.cycles;
    this.program = createProgram(this);
  }

  override get fullName(): string {
    return `${this.process.fullName}::${this.name}`;
  }

  /** A `TThreadPriority`. */
  get priority(): number {
    return this.ownPriority;
  }

  set priority(priority: number) {
    this.ownPriority = priority;
    this.kernel.scheduler.interrupt();
  }

  /** It inherits the priority of any thread that waits, even through others, for a mutex that it holds. */
  get schedulingPriority(): number {
    if (this.locks.size === 0) return this.basePriority;
    const lenders = new Set<Thread>([this]);
    for (const { locks } of lenders) for (const { waiters } of locks) for (const waiter of waiters) lenders.add(waiter);
    return Math.max(...[...lenders].map((lender) => lender.basePriority));
  }

  private get basePriority(): number {
    return schedulingPriority(this.process.priority, this.ownPriority) ?? 0;
  }

  get isRunnable(): boolean {
    return !this.exit && this.suspensions === 0 && this.waitingFor === undefined;
  }

  /** Requests that have completed and not yet been waited for. */
  get requestCount(): number {
    return this.requestSignals;
  }

  suspend(): void {
    this.suspensions++;
    this.kernel.scheduler.update(this);
  }

  resume(): void {
    this.suspensions = Math.max(0, this.suspensions - 1);
    this.kernel.scheduler.update(this);
  }

  block(waitingFor: string): void {
    this.waitingFor = waitingFor;
    this.kernel.scheduler.update(this);
  }

  wake(): void {
    this.lastWaitCycle = this.kernel.clock.cycles;
    this.waitingFor = undefined;
    this.kernel.scheduler.update(this);
  }

  /** Takes one signal from the request semaphore. If there is none, the thread blocks and this returns false. */
  takeRequestSignal(): boolean {
    this.lastWaitCycle = this.kernel.clock.cycles;
    if (--this.requestSignals >= 0) return true;
    this.block(this.awaitedRequest);
    return false;
  }

  signalRequest(count = 1): void {
    const wasWaiting = this.requestSignals < 0;
    this.requestSignals += count;
    if (wasWaiting && this.requestSignals >= 0) this.wake();
  }

  openHandle(object: KernelObject, owner = EOwnerThread): number {
    object.openedIn(this.process);
    return (owner === EOwnerThread ? this : this.process).handles.add(object, this.kernel.currentOrigin());
  }

  findObject(handle: number): KernelObject | undefined {
    if (handle === CURRENT_THREAD_HANDLE) return this;
    if (isCurrentProcess(handle)) return this.process;
    return this.tableFor(handle).get(handle);
  }

  /** Panics with KERN-EXEC 0 unless the handle is open and of this type. */
  objectAt<T extends KernelObject>(handle: number, type: abstract new (...parameters: never[]) => T): T {
    const object = this.findObject(handle);
    if (!(object instanceof type)) throw badHandle(handle);
    return object;
  }

  closeHandle(handle: number): void {
    if (handle === 0 || handle & NO_CLOSE || isCurrentProcess(handle)) return;
    if (!this.tableFor(handle).close(handle)) throw badHandle(handle);
  }

  /** Ends the thread where it stands: neither guest nor host code on its stack runs again. */
  end(exit: Exit): void {
    if (this.exit) return;
    const ending = isFailure(exit) ? { backtrace: this.kernel.backtraceOf(this), ...exit } : exit;
    if (isFailure(ending)) this.kernel.failures.push({ thread: this, exit: ending });
    this.stop(ending);
    const { endsProcess, process } = this;
    const isFatal = ending.type === 'unimplemented' || (ending.type === 'panic' && endsProcess === 'on-panic');
    if (isFatal || endsProcess === 'always' || process.threads.size === 0) process.end(ending);
  }

  /** The part of `end` that concerns this thread alone. */
  stop(exit: Exit): void {
    this.exit = exit;
    this.process.threads.delete(this);
    this.kernel.scheduler.update(this);
    this.handlesOpenAtExit = this.handles.open;
    this.handles.closeAll();
    for (const listener of this.exitListeners) listener(exit);
    for (const listener of this.kernel.threadExitListeners) listener(this);
    this.kernel.addressSpace.release(this.process.mapping, this.stack);
  }

  private tableFor(handle: number): HandleTable {
    return (handle & THREAD_OWNED ? this : this.process).handles;
  }
}
