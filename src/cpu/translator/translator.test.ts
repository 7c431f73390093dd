import { afterEach, describe, expect, it, vi } from 'vitest';
import { CodeCache } from '../code-cache.js';
import { createCpu } from '../create-cpu.js';
import { CODE, load, TestMachine } from '../test-machine.js';
import { Runtime } from './runtime.js';
import { HOT_RUNS } from './translator.js';
import { Unit } from './unit.js';

const machine = new TestMachine();
/** add r0, #step; b back. Four cycles a turn. */
const loop = (step) => [0xe2800000 | step, 0xeafffffd];

function boot() {
  machine.boot('interpreter');
  return { cpu: createCpu(machine.memory, { core: 'ARM926' }), translate: vi.spyOn(Unit.prototype, 'translate') };
}

afterEach(() => vi.restoreAllMocks());

describe('the default engine', () => {
  it('translates a block only once it is hot', () => {
    const { cpu, translate } = boot();
    load(cpu, loop(1));
    cpu.run(4 * (HOT_RUNS - 1));
    expect(translate).not.toHaveBeenCalled();
    cpu.run(400 * HOT_RUNS);
    expect(translate).toHaveBeenCalledOnce();
  });

  it('keeps the translations of programs that take turns at one address', () => {
    const { cpu, translate } = boot();
    for (const step of [1, 2, 1, 2, 1]) {
      cpu.reset();
      load(cpu, loop(step));
      cpu.run(40 * HOT_RUNS);
      expect(cpu.registers[0]).toBe(10 * HOT_RUNS * step);
    }
    expect(translate).toHaveBeenCalledTimes(2);
  });

  it('stays in WebAssembly across calls to functions that it had not seen when it translated the caller', () => {
    const { cpu } = boot();
    load(cpu, [0xe12fff31, 0xeafffffd, 0xe12fff1e, 0xe2800001, 0xe12fff1e]); // blx r1; b back; two functions
    for (const callee of [CODE + 8, CODE + 12]) {
      cpu.registers[1] = callee;
      cpu.run(cpu.cycles + 100 * HOT_RUNS);
    }
    cpu.jump(CODE);
    const enter = vi.spyOn(Runtime.prototype, 'enter');
    cpu.run(cpu.cycles + 100_000);
    expect(enter).toHaveBeenCalledOnce();
  });
});

it('bounds its memory when a program keeps generating code, and still runs it', () => {
  const { cpu } = boot();
  const first = [0xe3a00001, 0xef000000];
  const find = vi.spyOn(CodeCache.prototype, 'find');
  const runsFromCache = () => {
    load(cpu, first);
    cpu.run(Infinity);
    expect(cpu.registers[0]).toBe(1);
    return find.mock.results.at(-1).value !== undefined;
  };
  const generate = (version) => {
    load(cpu, [0xe3a00002, ...Array(1000).fill(0xe1a00000), 0xef000000 | version], CODE + 8);
    cpu.run(Infinity);
    cpu.reset();
  };
  runsFromCache();
  generate(0);
  expect(runsFromCache()).toBe(true);
  for (let version = 1; version < 320; version++) generate(version);
  expect(runsFromCache()).toBe(false);
});
