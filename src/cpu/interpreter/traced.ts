// The interpreter's loop with a witness, for coverage. It costs the guest the same cycles as any other engine.
import type { CodeCache } from '../code-cache.js';
import type { Stop, Tracer } from '../cpu.js';
import type { State } from '../state.js';
import { refuseFetch, runBlock } from './run-block.js';

export function runTraced(state: State, code: CodeCache, untilCycle: number, tracer: Tracer): Stop {
  for (;;) {
    const block = code.blockAt(state.location);
    if (block === undefined) return refuseFetch(state);
    const before = state.instructions;
    const stop = runBlock(state, block, untilCycle);
    const last = block.instructions[state.instructions - before - 1];
    if (last) tracer((block.location & ~1) >>> 0, (last.location & ~1) >>> 0);
    if (stop !== undefined) return stop;
  }
}
