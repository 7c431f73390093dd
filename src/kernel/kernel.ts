// One phone's kernel: it owns the clock, the processes and the run loop.
import type { Cpu } from '../cpu/cpu.js';
import type { Memory } from '../cpu/memory.js';
import { AddressSpace } from './address-space.js';
import type { Backtrace } from './backtrace.js';
import { Clock } from './clock.js';
import type { Exit } from './exit.js';
import type { Hardware } from './hardware.js';
import type { Process } from './process.js';
import { Scheduler } from './scheduler.js';
import type { Thread } from './thread.js';

/** Ways for a test to watch or disturb the guest. None of them changes the cycle count by itself. */
export interface Probes {
  /** Record a backtrace with every heap cell and handle. */
  tracksOrigins?: boolean;
  /** Asked before each heap allocation; true makes it fail. */
  refusesAllocation?: (process: Process) => boolean;
  /** Called about every `interval` busy cycles with the thread that ran and the cycles since the last call. */
  sampler?: { readonly interval: number; sample(thread: Thread, cycles: number): void };
}

export interface Failure {
  readonly thread: Thread;
  readonly exit: Exit;
}

/** Why the phone stopped running. */
export type RunResult = 'idle' | 'condition' | 'time';

const FIRST_ID = 100;

export class Kernel {
  readonly memory: Memory;
  readonly clock: Clock;
  readonly scheduler: Scheduler;
  readonly addressSpace: AddressSpace;
  /** The live ones, oldest first. */
  readonly processes = new Set<Process>();
  /** Every panic and unimplemented call so far. */
  readonly failures: Failure[] = [];
  /** The lines that guests have sent to `RDebug`. */
  readonly debugLog: string[] = [];
  readonly probes: Probes = {};
  /** The cycles skipped while every thread waited. */
  idleCycles = 0;
  /** The cycle at which the running thread got the CPU. */
  turnStart = 0;
  readonly threadExitListeners = new Set<(thread: Thread) => void>();
  /** Each is called once, when every thread next waits. */
  readonly idleListeners: (() => void)[] = [];
  /** The thread whose registers are in the CPU. */
  private resident?: Thread;
  running?: Thread;
  private unsampledCycles = 0;
  private unsampledSystemCycles = 0;
  private lastId = FIRST_ID;

  constructor(
    readonly cpu: Cpu,
    readonly hardware: Hardware,
  ) {
    this.memory = cpu.memory;
    this.clock = new Clock(cpu, hardware.clockHz, () => this.scheduler.interrupt());
    this.scheduler = new Scheduler(this.clock);
    this.addressSpace = new AddressSpace(cpu);
  }

  get threads(): Thread[] {
    return [...this.processes].flatMap((process) => [...process.threads]);
  }

  nextId(): number {
    return ++this.lastId;
  }

  /** Runs until every thread waits, without jumping to a future timer, or for at most this long. */
  settle(microseconds: number, isDone?: () => boolean): Promise<RunResult> {
    return this.run(microseconds, false, isDone);
  }

  /** Lets this much time pass. `isDone` is asked whenever all threads wait, and at the end of each time slice. */
  advance(microseconds: number, isDone?: () => boolean): Promise<RunResult> {
    return this.run(microseconds, true, isDone);
  }

  backtraceOf(thread: Thread): Backtrace {
    return this.withRegistersOf(thread, () => thread.process.withMemory(() => thread.program.backtrace()));
  }

  withRegistersOf<T>(thread: Thread, action: () => T): T {
    const previous = this.resident;
    this.makeResident(thread);
    try {
      return action();
    } finally {
      if (previous) this.makeResident(previous);
    }
  }

  /** Where the running thread is, if origins are being tracked. */
  currentOrigin(): Backtrace | undefined {
    return this.probes.tracksOrigins && this.running ? this.backtraceOf(this.running) : undefined;
  }

  /** Makes the CPU and its memory ready for another phone. */
  dispose(): void {
    this.addressSpace.releaseAll();
    this.cpu.reset();
  }

  /** Counts the cost of host code. It is sampled here, because by the end of the turn the thread is somewhere else. */
  chargeSystemCycles(cycles: number): void {
    this.cpu.cycles += cycles;
    const { sampler } = this.probes;
    if (!sampler || !this.running) return;
    this.unsampledCycles -= cycles;
    this.unsampledSystemCycles += cycles;
    if (this.unsampledSystemCycles < sampler.interval) return;
    sampler.sample(this.running, this.unsampledSystemCycles);
    this.unsampledSystemCycles = 0;
  }

  private async run(microseconds: number, skipsIdleTime: boolean, isDone?: () => boolean): Promise<RunResult> {
    const { cpu, clock, scheduler } = this;
    const endCycle = cpu.cycles + clock.cyclesIn(microseconds);
    for (;;) {
      clock.fireDueTimers();
      if (scheduler.isIdle) for (const listener of this.idleListeners.splice(0)) listener();
      const endsSlice = cpu.cycles >= scheduler.sliceEnd;
      const thread = scheduler.choose();
      if ((!thread || endsSlice) && isDone?.()) return 'condition';
      if (!thread && !skipsIdleTime) return 'idle';
      if (cpu.cycles >= endCycle) return 'time';
      const limit = Math.min(endCycle, clock.nextDueCycle);
      if (!thread) {
        this.idleCycles += limit - cpu.cycles;
        cpu.cycles = limit;
        continue;
      }
      const start = (this.turnStart = cpu.cycles);
      const nextSample = start + (this.probes.sampler?.interval ?? Infinity) - this.unsampledCycles;
      const turnEnd = Math.min(limit, scheduler.sliceEnd, nextSample);
      // Nothing is scheduled while the host works, so a run is the same whether or not a module was already loaded.
      for (let work = this.runThread(thread, turnEnd); work; work = this.runThread(thread, turnEnd)) await work;
      thread.cyclesUsed += cpu.cycles - start;
      this.sample(thread, cpu.cycles - start);
    }
  }

  private runThread(thread: Thread, untilCycle: number): Promise<unknown> | undefined {
    this.makeResident(thread);
    this.addressSpace.activate(thread.process.mapping);
    this.running = thread;
    const hostWork = thread.program.run(untilCycle);
    this.running = undefined;
    return hostWork;
  }

  private sample(thread: Thread, cycles: number): void {
    const { sampler } = this.probes;
    if (!sampler) return;
    this.unsampledCycles += cycles;
    if (this.unsampledCycles < sampler.interval) return;
    if (!thread.exit) sampler.sample(thread, this.unsampledCycles);
    this.unsampledCycles = 0;
  }

  private makeResident(thread: Thread): void {
    if (thread === this.resident) return;
    if (this.resident) this.resident.context = this.cpu.saveContext();
    this.cpu.restoreContext(thread.context ?? this.cpu.saveContext().fill(0));
    this.resident = thread;
  }
}
