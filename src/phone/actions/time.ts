// Letting time pass.
import type { Driver } from '../driver.js';

export const timeActions = {
  wait(driver: Driver, milliseconds: number): Promise<void> {
    return driver.pass(milliseconds);
  },

  /** For `epocuke run --for`: no later action takes the phone past this much more time. */
  stopAfter(driver: Driver, milliseconds: number): void {
    driver.lastCycle = driver.kernel.clock.cycles + driver.cyclesIn(milliseconds);
  },

  /** What an assertion did while it waited: it looked so many times, or else until its time was up. */
  watch(driver: Driver, milliseconds: number, looks?: number): Promise<void> {
    let taken = 0;
    return driver.advanceUntil(() => ++taken === looks, milliseconds);
  },
};
