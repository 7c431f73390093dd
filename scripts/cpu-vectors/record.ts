// Records what qemu-arm makes of the seeded random programs, for src/cpu/qemu.test.ts. Needs clang, lld and qemu-arm.
// Given a number, it records nothing, but compares the interpreter with qemu on that many times as many programs.
import { writeFileSync } from 'node:fs';
import { createCpu } from '../../src/cpu/create-cpu.js';
import { suiteName, SUITES, type Suite } from '../../src/cpu/fuzz/suites.js';
import { digest, makeTrial, runTrial, type Trial } from '../../src/cpu/fuzz/trial.js';
import { Memory } from '../../src/cpu/memory.js';
import { runUnderQemu } from './qemu.js';

const VECTORS = new URL('../../src/cpu/fuzz/qemu-vectors.json', import.meta.url);
const MAX_REPORTED = 3;

function trialsOf(suite: Suite, count: number): Trial[] {
  return Array.from({ length: count }, (_, seed) => makeTrial(suite, seed));
}

function record(): void {
  const suites = SUITES.map((suite) => {
    const outcomes = runUnderQemu(suite.core, trialsOf(suite, suite.count));
    return [suiteName(suite), outcomes.map(({ context, data }) => digest(context, data)).join(' ')];
  });
  writeFileSync(VECTORS, `${JSON.stringify({ version: 1, digests: Object.fromEntries(suites) }, null, 2)}\n`);
}

function compare(suite: Suite, count: number, memory: Memory): void {
  const cpu = createCpu(memory, { core: suite.core, engine: 'interpreter' });
  const trials = trialsOf(suite, count);
  const hex = (value: number): string => (value >>> 0).toString(16);
  const differences = runUnderQemu(suite.core, trials).flatMap((expected, seed) => {
    const actual = runTrial(cpu, trials[seed]);
    if (digest(actual.context, actual.data) === digest(expected.context, expected.data)) return [];
    const words = [...expected.context].flatMap((value, index) =>
      value === actual.context[index] ? [] : [`word ${index} is ${hex(actual.context[index])}, not ${hex(value)}`],
    );
    return [`  seed ${seed}: ${words.join('; ') || 'the data differs'}`];
  });
  console.log(
    [`${suiteName(suite)}: ${differences.length} of ${count} differ`, ...differences.slice(0, MAX_REPORTED)].join('\n'),
  );
  if (differences.length > 0) process.exitCode = 1;
}

if (process.argv[2] === undefined) {
  record();
} else {
  const memory = new Memory();
  for (const suite of SUITES) compare(suite, Number(process.argv[2]) * suite.count, memory);
}
