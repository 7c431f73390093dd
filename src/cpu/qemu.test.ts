import { describe, expect, it } from 'vitest';
import { createCpu } from './create-cpu.js';
import vectors from './fuzz/qemu-vectors.json' with { type: 'json' };
import { CODE_ADDRESS } from './fuzz/random-program.js';
import { suiteName, SUITES } from './fuzz/suites.js';
import { digest, makeTrial, runTrial } from './fuzz/trial.js';
import { PC } from './cpu.js';
import { Memory } from './memory.js';

const memory = new Memory();

describe.each(SUITES.map((suite) => [suiteName(suite), suite]))('%s', (name, suite) => {
  const expected = vectors.digests[name].split(' ');

  it.each(['interpreter', 'translator'])('ends as under qemu-arm, on the %s', (engine) => {
    const cpu = createCpu(memory, { core: suite.core, engine, hotRuns: suite.shape === 'sequence' ? 1 : 2 });
    expect(expected).toHaveLength(suite.count);
    const wrongSeeds = [];
    for (let seed = 0; seed < suite.count; seed++) {
      const trial = makeTrial(suite, seed);
      const { context, data } = runTrial(cpu, trial);
      const reachedEnd = context[PC] === CODE_ADDRESS + trial.code.length - (cpu.thumb ? 2 : 4);
      if (!reachedEnd || digest(context, data) !== expected[seed]) wrongSeeds.push(seed);
    }
    expect(wrongSeeds).toEqual([]);
  });
});
