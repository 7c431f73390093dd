// Runs one thread: guest code on the CPU, and host code as a stack of suspended tasks in between its frames.
import { SYSTEM_CALL_CYCLES } from '../cpu/cores.js';
import { type Cpu, LR, PC, SP } from '../cpu/cpu.js';
import { MemoryFault } from '../cpu/memory.js';
import { type Backtrace, hex } from '../kernel/backtrace.js';
import { Leave, Panic, Unimplemented } from '../kernel/failures.js';
import { lazyState } from '../kernel/lazy-state.js';
import type { ThreadProgram } from '../kernel/thread.js';
import { bindFunction, describeFunction, type HostFunction, type SystemFunction } from './binding.js';
import { leaveToTrap, leaveWithoutTrap, type SavedRegisters, saveRegisters } from './eka1/traps.js';
import { GuestException, ResumedUnwind } from './exceptions/exception.js';
import { uncaughtPanic, unwind } from './exceptions/unwinder.js';
import {
  EExcAccessViolation,
  handlesException,
  runExceptionHandler,
  runRaisedExceptions,
} from './exception-handler.js';
import type { Guest } from './guest.js';
import type { Libraries } from './libraries.js';
import { LongJump } from './long-jump.js';
import { makeOwedCalls } from './own-allocator.js';
import { type HostFrame, walkStack } from './stack-walk.js';
import type { Stub } from './system-area.js';
import type { Task } from './task.js';

interface Frame extends HostFrame {
  task?: Task<unknown>;
  /** The task is the unwinder, which decides by itself where the thread goes on. */
  isUnwinding?: boolean;
  /** The registers with which it last called the guest. Without unwind tables, a leave needs them. */
  caller?: SavedRegisters;
}

/** A bound function holds nothing of the phone that first called it, so later phones use it too. */
const boundFunctionsOf = lazyState((_libraries: Libraries) => new WeakMap<SystemFunction, HostFunction>());

function* bindAndRun(guest: Guest, stub: Stub): Task {
  const { libraries } = guest.runtime;
  stub.run = yield* bindFunction(stub.target, libraries, guest.layouts);
  boundFunctionsOf(libraries).set(stub.target, stub.run);
  const task = stub.run(guest);
  if (task) yield* task;
}

export class GuestProgram implements ThreadProgram {
  private readonly cpu: Cpu;
  /** The first one is the thread's own start. */
  private readonly frames: Frame[];
  /** Whether the innermost frame is host code. */
  private inHost = true;
  /** What the unwinder has brought to the innermost host frame. */
  private arrived?: unknown;

  constructor(
    readonly guest: Guest,
    main: (guest: Guest) => Task<number>,
  ) {
    this.cpu = guest.kernel.cpu;
    const task = (function* (): Task {
      guest.registers[SP] = guest.thread.stack.start + guest.thread.stack.size;
      yield* guest.exit(yield* main(guest));
    })();
    this.frames = [{ stack: 0, returnAddress: 0, task }];
  }

  run(untilCycle: number): Promise<unknown> | undefined {
    const { scheduler } = this.guest.kernel;
    do {
      try {
        const hostWork = this.inHost ? this.resumeHost() : this.runGuest(untilCycle);
        if (hostWork) return hostWork;
      } catch (thrown) {
        this.fail(thrown);
      }
    } while (!scheduler.interrupted && this.cpu.cycles < untilCycle);
    return undefined;
  }

  backtrace(): Backtrace {
    return walkStack(this.guest, this.frames, this.inHost);
  }

  private runGuest(untilCycle: number): Promise<unknown> | undefined {
    const { cpu } = this;
    if (this.guest.exceptionHandler.raised.length > 0) return this.interruptWith(runRaisedExceptions(this.guest));
    if (this.guest.owedCalls.length > 0) return this.interruptWith(makeOwedCalls(this.guest), 'User::Free(void*)');
    switch (cpu.run(untilCycle)) {
      case 'limit':
        return undefined;
      case 'supervisor-call':
        return this.enterHost(cpu.registers[PC] - 4);
      case 'memory-fault':
        if (!handlesException(this.guest, EExcAccessViolation)) throw cpu.fault;
        return this.interruptWith(runExceptionHandler(this.guest, EExcAccessViolation));
      case 'undefined-instruction':
        throw new Panic(
          'KERN-EXEC',
          3,
          `this phone's processor has no instruction like the one at ${hex(cpu.registers[PC])}`,
        );
    }
  }

  /** Runs host code on top of whatever instruction the guest was at, and then goes back to that instruction. */
  private interruptWith(task: Task, name = 'User::HandleException(void*)'): undefined {
    const { registers, thumb } = this.cpu;
    const target = { dll: 'euser', name };
    this.frames.push({ target, stack: registers[SP], returnAddress: registers[PC] | Number(thumb), task });
    this.inHost = true;
  }

  private enterHost(address: number): Promise<unknown> | undefined {
    const { cpu, guest } = this;
    const { area } = guest.runtime;
    const stub = area.stubAt(address);
    if (!stub) throw new Unimplemented(`the kernel's executive call ${hex(cpu.supervisorCall)}`);
    this.inHost = true;
    if (address === area.returnAddress) return this.resumeHost();
    const frame: Frame = {
      target: stub.target,
      stack: cpu.registers[SP],
      returnAddress: cpu.registers[LR],
      task: undefined,
    };
    this.frames.push(frame);
    guest.kernel.chargeSystemCycles(SYSTEM_CALL_CYCLES);
    stub.run ??= boundFunctionsOf(guest.runtime.libraries).get(stub.target);
    frame.task = stub.run ? stub.run(guest) : bindAndRun(guest, stub);
    if (frame.task) return this.resumeHost();
    this.returnToGuest();
    return undefined;
  }

  private resumeHost(): Promise<unknown> | undefined {
    const frame = this.frames[this.frames.length - 1];
    const { arrived } = this;
    this.arrived = undefined;
    const step = arrived ? frame.task!.throw(arrived) : frame.task!.next();
    if (!step.done) {
      this.inHost = step.value !== 'guest';
      if (!this.inHost && this.guest.abi === 'eka1') frame.caller = saveRegisters(this.guest);
      return typeof step.value === 'string' ? undefined : step.value;
    }
    if (frame.isUnwinding) {
      this.frames.pop();
      this.arrived = step.value;
      this.inHost = step.value !== undefined;
    } else this.returnToGuest();
    return undefined;
  }

  private returnToGuest(): void {
    const { stack, returnAddress } = this.frames.pop()!;
    this.cpu.registers[SP] = stack;
    this.cpu.jump(this.guest.redirectedReturn || returnAddress);
    this.guest.redirectedReturn = 0;
    this.inHost = false;
  }

  private jumpOut(): void {
    const { cpu, frames } = this;
    while (frames.length > 1 && frames[frames.length - 1].stack >>> 0 <= cpu.registers[SP] >>> 0) frames.pop();
    cpu.jump(cpu.registers[LR]);
    this.inHost = false;
  }

  private fail(thrown: unknown): void {
    const { guest, frames } = this;
    const frame = frames[frames.length - 1];
    if (thrown instanceof Leave && guest.abi === 'eka1') {
      if (frames.length === 1) return this.fail(leaveWithoutTrap(thrown));
      frame.task = leaveToTrap(guest, thrown, frames[frames.length - 2].caller!);
      frame.isUnwinding = true;
    } else if (thrown instanceof Leave || thrown instanceof GuestException || thrown instanceof ResumedUnwind) {
      if (frames.length === 1) return this.fail(uncaughtPanic(thrown));
      frame.task = unwind(guest, frame, thrown);
      frame.isUnwinding = true;
    } else if (thrown instanceof LongJump) {
      this.jumpOut();
    } else if (thrown instanceof MemoryFault) {
      this.fail(new Panic('KERN-EXEC', 3, this.describeFault(thrown)));
    } else if (thrown instanceof Panic) {
      guest.thread.end({ type: 'panic', category: thrown.category, reason: thrown.reason, detail: thrown.detail });
    } else if (thrown instanceof Unimplemented) {
      guest.thread.end({ type: 'unimplemented', reason: 0, detail: thrown.what });
    } else {
      const place = frame.target ? describeFunction(frame.target) : guest.thread.name;
      throw new Error(`epocuke failed inside ${place}: ${thrown instanceof Error ? thrown.message : thrown}`, {
        cause: thrown,
      });
    }
  }

  private describeFault({ access, address, unaligned }: MemoryFault): string {
    if (unaligned) return `an attempt to ${access} a word or halfword at the unaligned address ${hex(address)}`;
    const { stack } = this.guest.thread;
    const overflowed =
      this.cpu.registers[SP] < stack.start || (address < stack.start && address > stack.start - 0x1000);
    return `an attempt to ${access} ${hex(address)}${overflowed ? `; the stack of ${stack.size} bytes overflowed` : ''}`;
  }
}
