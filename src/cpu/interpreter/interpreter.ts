// The engine that only interprets: the reference that the translator is held to.
import type { CodeCache } from '../code-cache.js';
import type { Stop } from '../cpu.js';
import type { Engine } from '../engine.js';
import type { State } from '../state.js';
import { refuseFetch, runBlock } from './run-block.js';

export class Interpreter implements Engine {
  constructor(
    private readonly state: State,
    private readonly code: CodeCache,
  ) {}

  run(untilCycle: number): Stop {
    const { state, code } = this;
    for (;;) {
      const block = code.blockAt(state.location);
      const stop = block === undefined ? refuseFetch(state) : runBlock(state, block, untilCycle);
      if (stop !== undefined) return stop;
    }
  }

  reset(): void {}
}
