import { describe, expect, it } from 'vitest';
import { createCpu } from './create-cpu.js';
import { historyOf } from './fuzz/history.js';
import { Memory } from './memory.js';

const SEEDS = Number(process.env.CPU_SEEDS ?? 40);
const memory = new Memory();

describe.each([
  ['ARM920T', 'mixed'],
  ['ARM926', 'arm'],
  ['ARM926', 'thumb'],
  ['ARM11', 'mixed'],
  ['ARM11', 'vfp'],
])('wild %s programs (%s)', (core, instructionSet) => {
  it('look the same at every stop on both engines, whenever their blocks become hot', () => {
    const recipe = { core, instructionSet, shape: 'wild' };
    const interpreter = createCpu(memory, { core, engine: 'interpreter' });
    const translators = [2, 5, 20].map((hotRuns) => createCpu(memory, { core, engine: 'translator', hotRuns }));
    const stops = new Set();
    for (let seed = 0; seed < SEEDS; seed++) {
      const expected = historyOf(interpreter, recipe, seed);
      const translator = translators[seed % translators.length];
      expect(historyOf(translator, recipe, seed), `seed ${seed}`).toEqual(expected);
      expect(historyOf(translator, recipe, seed), `seed ${seed}, with kept code`).toEqual(expected);
      for (const line of expected) stops.add(line.split(' ')[0]);
    }
    expect([...stops].sort()).toEqual(['limit', 'memory-fault', 'supervisor-call', 'undefined-instruction']);
  });
});
