// One phone's life as a list of inputs. Whatever changes the phone passes through here, so that it can be replayed.
import { InputError } from '../formats/input-error.js';
import type { Kernel, Probes } from '../kernel/kernel.js';
import { ACTIONS, type ActionName, type ArgumentsOf, type Input, type ResultOf } from './actions/index.js';
import { CheckFailure } from './check-failure.js';
import { Driver, type DriverOptions } from './driver.js';

/** These are parts of assertions: they go on after a panic, and do not count as "the last action". */
const OBSERVATIONS: readonly ActionName[] = ['watch', 'expectPanic'];

export class Session {
  readonly inputs: Input[] = [];
  lastActionCycles = 0;
  isClosed = false;
  private readonly ownDriver: Driver;
  private running?: ActionName;

  constructor(readonly options: DriverOptions) {
    this.ownDriver = new Driver(options);
  }

  /** For queries. Changes made through it would be missing from a replay. */
  get driver(): Driver {
    if (this.isClosed) throw new Error('This phone has been closed.');
    if (this.running)
      throw new Error(`The phone is still busy with ${this.running}(). Put \`await\` before that call.`);
    return this.ownDriver;
  }

  get isBusy(): boolean {
    return this.running !== undefined;
  }

  get kernel(): Kernel {
    return this.driver.kernel;
  }

  /** The arguments are kept, so they must be plain data that nobody changes afterwards. */
  async perform<Name extends ActionName>(name: Name, ...values: ArgumentsOf<Name>): Promise<ResultOf<Name>> {
    const { driver } = this;
    const isAction = !OBSERVATIONS.includes(name);
    if (isAction) driver.throwNewFailure();
    const start = driver.busyCycles;
    this.inputs.push([name, ...values]);
    try {
      this.running = name;
      return await (ACTIONS[name] as (driver: Driver, ...values: unknown[]) => ResultOf<Name>)(driver, ...values);
    } finally {
      this.running = undefined;
      if (isAction) this.lastActionCycles = driver.busyCycles - start;
    }
  }

  /** The condition is code and cannot be recorded, but the number of times that it was asked can. */
  async waitUntil(condition: () => boolean, milliseconds: number): Promise<boolean> {
    const { driver } = this;
    if (condition()) return true;
    if (driver.newFailures.length > 0) return false;
    let looks = 0;
    let held = false;
    const look = (): boolean => {
      looks++;
      this.running = undefined;
      held = condition();
      this.running = 'watch';
      return held;
    };
    try {
      this.running = 'watch';
      await driver.advanceUntil(look, milliseconds);
    } finally {
      this.running = undefined;
      this.inputs.push(held ? ['watch', milliseconds, looks] : ['watch', milliseconds]);
    }
    return held || condition();
  }

  /** Stops at the first input that fails. */
  async repeat(inputs: readonly Input[]): Promise<void> {
    for (const [name, ...values] of inputs) await this.perform(name, ...(values as ArgumentsOf<ActionName>));
  }

  /** An input that failed when it was recorded fails again in the same way, and the replay goes on as the test did. */
  async replay(inputs: readonly Input[]): Promise<void> {
    for (const input of inputs) {
      // The test was told of these before it made this input.
      if (!OBSERVATIONS.includes(input[0])) this.driver.takeNewFailures();
      await this.repeat([input]).catch((error: unknown) => {
        if (!(error instanceof CheckFailure || error instanceof InputError)) throw error;
      });
    }
  }

  /** Does something with a second phone of the same kind, which has these probes from its first cycle. */
  async withTwin<T>(probes: Probes, use: (twin: Session) => Promise<T>): Promise<T> {
    const twin = new Session({ ...this.options, probes });
    try {
      return await use(twin);
    } finally {
      twin.close();
    }
  }

  close(): void {
    if (this.isClosed) return;
    this.driver.machine.dispose();
    this.isClosed = true;
  }
}
