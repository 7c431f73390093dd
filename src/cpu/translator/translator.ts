// The default engine: interprets each block until it is hot, then runs it as WebAssembly.
import type { Block } from '../block.js';
import type { CodeCache } from '../code-cache.js';
import type { Stop } from '../cpu.js';
import type { Engine } from '../engine.js';
import { refuseFetch, runBlock } from '../interpreter/run-block.js';
import type { State } from '../state.js';
import { Runtime } from './runtime.js';
import { Unit } from './unit.js';

/** In a large program, translating costs about as much as interpreting the same code this many times. */
export const HOT_RUNS = 300;
const MAX_SEEN_TARGETS = 128;

export class Translator implements Engine {
  /** Made at the first translation, so that short programs never pay for it. */
  private runtime: Runtime | undefined;
  /** The cache's epoch when the runtime's links were made. */
  private linkedAt = -1;

  constructor(
    private readonly state: State,
    private readonly code: CodeCache,
    private readonly hotRuns: number,
  ) {}

  run(untilCycle: number): Stop {
    const { state, code } = this;
    let mustInterpret = false;
    for (;;) {
      const block = code.blockAt(state.location);
      if (block === undefined) return refuseFetch(state);
      const runtime: Runtime | undefined = mustInterpret ? undefined : this.runtimeFor(block);
      const outcome: Stop | 'interpret' | undefined = runtime
        ? runtime.enter(untilCycle)
        : this.interpret(block, untilCycle);
      mustInterpret = outcome === 'interpret';
      if (outcome !== undefined && outcome !== 'interpret') return outcome;
    }
  }

  reset(): void {
    this.runtime?.reset();
  }

  /** Also notes where indirect branches go, so that their regions can hold those places. */
  private interpret(block: Block, untilCycle: number): Stop | undefined {
    const stop = runBlock(this.state, block, untilCycle);
    const { last, seenTargets } = block;
    block.isWarm = true;
    if ((last.flow === 'exchange' || last.flow === 'computed') && stop === undefined) {
      const { location } = this.state;
      const isNew = location !== last.next && seenTargets.length < MAX_SEEN_TARGETS && !seenTargets.includes(location);
      if (isNew) seenTargets.push(location);
    }
    return stop;
  }

  /** The runtime, linked to the block's translation, if the block has or now deserves one. */
  private runtimeFor(block: Block): Runtime | undefined {
    const { code } = this;
    if (block.translations.length === 0 && ++block.runs < this.hotRuns) return undefined;
    const runtime = (this.runtime ??= new Runtime(this.state, (location) => this.interpretOne(location)));
    if (this.linkedAt !== code.epoch) runtime.unlinkAll();
    this.linkedAt = code.epoch;
    if (runtime.isLinked(block.location)) return runtime;

    if (block.currentTranslation() === undefined) {
      if (++block.runs < this.hotRuns) return undefined;
      new Unit(this.state.memory, code).translate(block, runtime.imports);
    }
    runtime.link(block.location, block.currentTranslation()!.region);
    return runtime;
  }

  private interpretOne(location: number): void {
    const { execute, instruction } = this.code.blockAt(location)!.firstStep;
    execute(this.state, instruction);
  }
}
