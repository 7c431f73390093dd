// One guest thread as an export sees it: its memory, heap and cleanup stack, and ways to call it and to wait.
import { LR, SP } from '../cpu/cpu.js';
import type { Memory } from '../cpu/memory.js';
import type { AbiName } from '../formats/ordinal-table.js';
import { alignUp } from '../kernel/address-space.js';
import { KErrNoMemory } from '../kernel/errors.js';
import { Leave, Panic } from '../kernel/failures.js';
import type { CellSource } from '../kernel/heap.js';
import type { Kernel } from '../kernel/kernel.js';
import type { Process } from '../kernel/process.js';
import { ANY_REQUEST, type Thread } from '../kernel/thread.js';
import { appendArgument } from './call-arguments.js';
import type { CleanupStack } from './cleanup-stack.js';
import type { CallBack } from './common-types.js';
import { runRaisedExceptions } from './exception-handler.js';
import { type CallArgument, CBase, type GuestObject, Ref, type ViewClass } from './guest-object.js';
import { type ClassLayout, DELETING_DESTRUCTOR, type Layouts } from './layouts.js';
import type { SplitHeap } from './own-allocator.js';
import { ARGUMENT_REGISTERS } from './parameters.js';
import type { RequestStatus } from './request-status.js';
import { returnsThroughPointer, toWord } from './results.js';
import type { Runtime } from './runtime.js';
import type { Task } from './task.js';
import { stackOfOwnHandler, type TrapHandler } from './trap-handler.js';
import { inAbi, readValue, type ValueType, writeValue } from './value-types.js';

/** GCC 2.9 has one destructor, and this flag makes it free the object too. Later ones ignore it. */
const DELETE = 3;
const STACK_ALIGNMENT = 8;
/** Taken from the guest's stack for each call into it, so that endless recursion through the host overflows too. */
const CALL_FRAME_SIZE = 8;

export class Guest {
  readonly kernel: Kernel;
  readonly process: Process;
  readonly memory: Memory;
  readonly abi: AbiName;
  readonly layouts: Layouts;
  /** The CPU's registers. They are this thread's only while its own code runs. */
  readonly registers: Int32Array;
  /** Installed by `CTrapCleanup`. */
  cleanupStack?: CleanupStack;
  /** A handler that the program implements itself. While there is one, `cleanupStack` is undefined. */
  ownTrapHandler?: TrapHandler;
  /** Set while the current allocator is one that the program implements itself. */
  splitHeap?: SplitHeap;
  /** Calls into the guest that a plain host function could not make. They come before any other guest code. */
  readonly owedCalls: Task[] = [];
  /** Set by `returnTo`, and cleared as the export returns. */
  redirectedReturn = 0;
  /** Set by `User::SetExceptionHandler`. `raised` are the exceptions that other threads have sent. */
  readonly exceptionHandler = { address: 0, mask: 0, raised: [] as number[], hasInterruptedWait: false };

  constructor(
    readonly runtime: Runtime,
    readonly thread: Thread,
  ) {
    this.kernel = thread.kernel;
    this.process = thread.process;
    this.memory = thread.kernel.memory;
    this.abi = runtime.abi;
    this.layouts = runtime.layouts;
    this.registers = thread.kernel.cpu.registers;
  }

  /** For what the system libraries allocate. The program's own requests go through `allocate` and its fellows. */
  get heap(): CellSource {
    if (!this.thread.heap) throw new Panic('KERN-EXEC', 3, 'the thread has no heap');
    return this.splitHeap ?? this.thread.heap;
  }

  get cleanup(): CleanupStack {
    return this.cleanupStack ?? stackOfOwnHandler(this);
  }

  /** Adds to the fixed cost of a system call, for work that grows with its input. See docs/timing.md. */
  charge(cycles: number): void {
    this.kernel.chargeSystemCycles(cycles);
  }

  /** A value in guest memory, in this ABI's form of its type. */
  read<T>(type: ValueType<T>, address: number): T {
    return readValue(this.memory, inAbi(this.abi, type), address);
  }

  write<T>(type: ValueType<T>, address: number, value: T): void {
    writeValue(this.memory, inAbi(this.abi, type), address, value);
  }

  /** Null for a null pointer. */
  view<View extends GuestObject>(view: ViewClass<View>, address: number): View | null {
    return address === 0 ? null : new view(this, address >>> 0);
  }

  layoutOf(view: ViewClass): ClassLayout {
    for (const definition of view.privateClasses) this.layouts.addPrivate(definition);
    return this.layouts.of(view.className);
  }

  allocL(size: number): number {
    return leaveIfNull(this.heap.alloc(size));
  }

  /** `new`: a zeroed object on the heap with its vtables set, or null. The rest of constructing it is the caller's. */
  create<View extends GuestObject>(view: ViewClass<View>): View | null {
    const { name, size } = this.layoutOf(view);
    const object = this.view(view, this.heap.allocZeroed(size));
    if (object) this.runtime.classes.installVtables(name, object.address);
    return object;
  }

  /** `new (ELeave)`. */
  createL<View extends GuestObject>(view: ViewClass<View>): View {
    return leaveIfNull(this.create(view));
  }

  /** `delete` on a `CBase`, through its virtual destructor. Null is allowed. */
  *delete(object: GuestObject | null | undefined): Task {
    if (!object || object.address === 0) return;
    yield* this.call(this.runtime.classes.dispatch(object, CBase.className, DELETING_DESTRUCTOR).entry, object, DELETE);
  }

  /** Zeroed space on the guest's stack. It lasts until the export returns, or the enclosing `trap` or `scoped` ends. */
  stackAlloc(size: number): number {
    const rounded = alignUp(size, STACK_ALIGNMENT);
    const address = ((this.registers[SP] & -STACK_ALIGNMENT) - rounded) >>> 0;
    this.memory.fill(address, rounded, 0);
    this.registers[SP] = address;
    return address;
  }

  temporary<T>(type: ValueType<T>, value: T): Ref<T> {
    const reference = new Ref(this, this.stackAlloc(inAbi(this.abi, type).size), type);
    reference.value = value;
    return reference;
  }

  temporaryObject<View extends GuestObject>(view: ViewClass<View>): View {
    return new view(this, this.stackAlloc(this.layoutOf(view).size));
  }

  /** Frees the temporaries that `task` makes, which a loop must do on each turn. */
  *scoped<Result>(task: Task<Result>): Task<Result> {
    const stack = this.registers[SP];
    const result = yield* task;
    this.registers[SP] = stack;
    return result;
  }

  /** Calls a function whose arguments are each one word, and returns r0. */
  *call(address: number, ...values: (number | boolean | GuestObject | null)[]): Task<number> {
    const { registers, memory } = this;
    const stack = registers[SP];
    const stackWords = this.stackAlloc(CALL_FRAME_SIZE + Math.max(0, values.length - ARGUMENT_REGISTERS) * 4);
    values.forEach((value, index) => {
      if (index < ARGUMENT_REGISTERS) registers[index] = toWord(value);
      else memory.write32(stackWords + (index - ARGUMENT_REGISTERS) * 4, toWord(value));
    });
    yield* this.enter(address);
    registers[SP] = stack;
    return registers[0];
  }

  /** Runs guest code with the registers as they are, until it returns. */
  *enter(address: number): Task {
    this.registers[LR] = this.runtime.area.returnAddress;
    this.kernel.cpu.jump(address);
    yield 'guest';
  }

  /** An empty callback returns 0. */
  *callBack(callBack: CallBack): Task<number> {
    return callBack.function === 0 ? 0 : yield* this.call(callBack.function, callBack.argument);
  }

  /** Use `GuestObject.callVirtual` and `callVirtualFor`. */
  *callVirtual<T = number>(
    object: GuestObject,
    member: string,
    values: CallArgument[],
    expected: ValueType<T> | undefined,
  ): Task<T> {
    const { memory, registers } = this;
    const { name } = this.layoutOf(object.constructor as ViewClass);
    const { entry, self, parameters } = this.runtime.classes.dispatch(object, name, member);
    const result = expected && inAbi(this.abi, expected);
    if (values.length !== parameters.length) throw new Error(`${name}::${member} takes (${parameters.join(', ')})`);
    const stack = registers[SP];
    const place = result && returnsThroughPointer(result) ? this.stackAlloc(result.size) : undefined;
    const words = place === undefined ? [self] : [place, self];
    parameters.forEach((parameter, position) => appendArgument(this, words, parameter, values[position]));
    const word = yield* this.call(entry, ...words);
    registers[SP] = stack;
    if (!result) return word as T;
    return place === undefined
      ? result.read(new DataView(registers.slice(0, 2).buffer), 0)
      : readValue(memory, result, place);
  }

  /** Blocks until something calls `thread.wake()`. */
  *block(waitingFor: string): Task {
    this.thread.block(waitingFor);
    yield 'scheduler';
  }

  *sleep(microseconds: number): Task {
    this.kernel.clock.after(microseconds, () => this.thread.wake());
    yield* this.block('a delay to pass');
  }

  *waitForAnyRequest(): Task {
    while (!this.thread.takeRequestSignal()) {
      yield 'scheduler';
      if (!this.exceptionHandler.hasInterruptedWait) return;
      yield* runRaisedExceptions(this);
    }
  }

  /** Waits until one of these has completed. The signals of other requests are put back. */
  *waitForRequest(...statuses: RequestStatus[]): Task {
    let others = -1;
    do {
      others++;
      yield* this.waitForAnyRequest();
    } while (statuses.every((status) => status.isPending));
    this.thread.signalRequest(others);
  }

  /** For a compiler's helper that goes on somewhere else than after its call. */
  returnTo(address: number): void {
    this.redirectedReturn = address;
  }

  /** Says what a wait on the request semaphore is really for, in reports of who waits on what. */
  *waitingFor(description: string, wait: Task): Task {
    this.thread.awaitedRequest = description;
    yield* wait;
    this.thread.awaitedRequest = ANY_REQUEST;
  }

  /** Ends this thread. Nothing after it runs. */
  *exit(reason: number): Task<never> {
    this.thread.end({ type: 'kill', reason });
    for (;;) yield 'scheduler';
  }
}

export function leaveIfNull<T extends number | GuestObject>(value: T | null): T {
  if (value === null || value === 0) throw new Leave(KErrNoMemory);
  return value;
}
