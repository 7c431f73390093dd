// Runs a machine on behalf of actions: how long it runs, and what counts as the guest going wrong.
import type { EngineName } from '../cpu/cpu.js';
import type { Failure, Kernel, Probes } from '../kernel/kernel.js';
import type { Process } from '../kernel/process.js';
import { securityOf } from '../kernel/security.js';
import { ANY_REQUEST, type Thread, USER_INPUT } from '../kernel/thread.js';
import { CheckFailure } from './check-failure.js';
import type { DeviceProfile } from './devices.js';
import { formatDuration } from './duration.js';
import { describeFailure, GuestFailure, threadName, withFrames } from './guest-failure.js';
import { Machine } from './machine.js';
import { Screen } from './screen.js';
import { SymbolTable } from './symbols/symbol-table.js';

export interface DriverOptions {
  readonly device: DeviceProfile;
  readonly engine?: EngineName;
  readonly probes?: Probes;
}

/** How long an action goes on if the phone never falls idle, as in a game. */
const SLICE_MS = 100;

export class Driver {
  readonly machine: Machine;
  readonly kernel: Kernel;
  readonly screen: Screen;
  /** The program that was launched last. */
  app?: Process;
  /** How long a step waits for something to come true. */
  waitLimitMs = 5000;
  /** How long a program may compute without once waiting. */
  busyLimitMs = 20_000;
  /** The phone runs no further than this. With that to end it, a busy program is not taken to hang. */
  lastCycle = Infinity;
  readonly symbols = new SymbolTable();
  /** Those that a step has expected, or has failed for. */
  readonly knownFailures = new Set<Failure>();
  /** Where the last wait was meant to end, and where it did. */
  private lastWait = { due: 0, ended: -1 };

  constructor(options: DriverOptions) {
    this.machine = new Machine(options.device, options.engine);
    this.kernel = this.machine.kernel;
    this.screen = new Screen(this.kernel);
    Object.assign(this.kernel.probes, options.probes);
  }

  get busyCycles(): number {
    return this.kernel.clock.cycles - this.kernel.idleCycles;
  }

  get newFailures(): Failure[] {
    return this.kernel.failures.filter((failure) => !this.knownFailures.has(failure));
  }

  /** Runs until every thread waits, or for this long. */
  runBriefly(milliseconds: number): Promise<void> {
    return this.run('settle', this.kernel.clock.cycles + this.cyclesIn(milliseconds));
  }

  /** Runs until every thread waits. After `sliceMs`, it goes on only for a program that is still on the same task. */
  async settle(sliceMs = SLICE_MS): Promise<void> {
    const start = this.kernel.clock.cycles;
    const isResponsive = (): boolean => this.busyMainThreads().every((thread) => thread.lastWaitCycle > start);
    await this.runBriefly(sliceMs);
    if (this.kernel.scheduler.isIdle || isResponsive()) return;
    await this.run('settle', Number.MAX_SAFE_INTEGER, isResponsive);
  }

  /** Two waits in a row leave the phone exactly as one of their sum does, so a recording may join them. */
  async pass(milliseconds: number): Promise<void> {
    const { clock } = this.kernel;
    const due = (this.lastWait.ended === clock.cycles ? this.lastWait.due : clock.cycles) + this.cyclesIn(milliseconds);
    await this.run('advance', due);
    await this.run('settle', due + this.cyclesIn(SLICE_MS));
    this.lastWait = { due, ended: clock.cycles };
  }

  /** Lets time pass until the condition holds, a guest fails, or the time is up. */
  async advanceUntil(condition: () => boolean, milliseconds: number): Promise<void> {
    await this.run('advance', this.kernel.clock.cycles + this.cyclesIn(milliseconds), condition);
  }

  /** For an action that needs something on screen first. `missing` words the failure from how long it has waited. */
  async waitFor<T>(find: () => T | undefined, missing: (waited: string) => string): Promise<T> {
    if (find() === undefined) await this.advanceUntil(() => find() !== undefined, this.waitLimitMs);
    const found = find();
    if (found !== undefined) return found;
    this.throwNewFailure();
    throw this.failure(missing(this.waitedText(this.waitLimitMs)));
  }

  waitedText(milliseconds: number): string {
    return `after ${formatDuration(milliseconds)} of phone time`;
  }

  takeNewFailures(): Failure[] {
    const failures = this.newFailures;
    for (const failure of failures) this.knownFailures.add(failure);
    return failures;
  }

  /** Fails for whatever has gone wrong in a guest and has been neither expected nor reported. */
  throwNewFailure(): void {
    const failures = this.takeNewFailures();
    if (failures.length > 0) {
      throw new GuestFailure(
        [...failures.map((failure) => describeFailure(failure, this.symbols)), ...this.refusals].join('\n'),
      );
    }
  }

  /** A failure for something that did not happen, with what may explain why. */
  failure(message: string): CheckFailure {
    return new CheckFailure([message, ...this.describeThreads(), ...this.refusals].join('\n'));
  }

  /** Where threads are busy, or what they wait for if none can go on. */
  describeThreads(): string[] {
    return [...this.describeBusyThreads(), ...this.describeStandstill()];
  }

  /** What platform security has denied to programs. */
  get refusals(): string[] {
    return [...securityOf(this.kernel).refusals].map((refusal) => `Note: ${refusal}.`);
  }

  /** An idle app waits for any request, which is no news; anything else may be a deadlock. */
  private describeStandstill(): string[] {
    const { threads, scheduler, clock } = this.kernel;
    const isIdleApp =
      (threads.length === 1 && threads[0].waitingFor === ANY_REQUEST) ||
      threads.every(({ waitingFor }) => waitingFor === USER_INPUT);
    if (!scheduler.isIdle || clock.nextDueCycle < Infinity || isIdleApp) return [];
    return [
      'Every thread is blocked and no timer is pending:',
      ...threads.map(
        (thread) => `  ${threadName(thread)} waits for ${thread.waitingFor ?? 'another thread to resume it'}`,
      ),
    ];
  }

  private describeBusyThreads(): string[] {
    return this.kernel.threads
      .filter((thread) => thread.isRunnable)
      .map((thread) =>
        withFrames(`${threadName(thread)} is busy`, this.symbols.format(this.kernel.backtraceOf(thread))),
      );
  }

  private async run(how: 'settle' | 'advance', untilCycle: number, isDone?: () => boolean): Promise<void> {
    const { kernel, lastCycle } = this;
    const failures = kernel.failures.length;
    const cycles = Math.min(untilCycle, lastCycle) - kernel.clock.cycles;
    if (cycles <= 0) return;
    // The kernel rounds time up to whole cycles, so half a cycle less lands on the very one.
    const microseconds = ((cycles - 0.5) / kernel.clock.hertz) * 1e6;
    const hasFailed = (): boolean => isDone !== undefined && kernel.failures.length > failures;
    await kernel[how](microseconds, () => (isDone?.() ?? false) || hasFailed() || this.isHung());
    if (this.newFailures.some(({ exit }) => exit.type === 'unimplemented')) this.throwNewFailure();
    if (this.isHung()) throw this.hang();
  }

  private busyMainThreads(): Thread[] {
    return [...this.kernel.processes].flatMap(({ mainThread }) => (mainThread?.isRunnable ? [mainThread] : []));
  }

  private isHung(): boolean {
    if (this.lastCycle < Infinity || this.kernel.scheduler.isIdle) return false;
    const longAgo = this.kernel.clock.cycles - this.cyclesIn(this.busyLimitMs);
    return this.busyMainThreads().some((thread) => thread.lastWaitCycle <= longAgo);
  }

  private hang(): GuestFailure {
    const lines = [
      `The app seems to loop for ever: it has not waited once in ${formatDuration(this.busyLimitMs)} of phone time.`,
      ...this.describeBusyThreads(),
      'If it needs that long, say so: Given the app may be busy for 5 minutes',
    ];
    return new GuestFailure(lines.join('\n'));
  }

  cyclesIn(milliseconds: number): number {
    return this.kernel.clock.cyclesIn(Math.round(milliseconds * 1000));
  }
}
