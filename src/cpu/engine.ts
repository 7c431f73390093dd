// What runs guest code for the processor.
import type { Stop } from './cpu.js';

export interface Engine {
  /** Runs from `state.location`. */
  run(untilCycle: number): Stop;
  /** The memory may have been used by another processor since the last run. */
  reset(): void;
}
