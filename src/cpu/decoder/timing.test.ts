import { describe, expect, it } from 'vitest';
import { CODE, DATA, ENGINES, load, TestMachine } from '../test-machine.js';

const machine = new TestMachine();
const CORES = ['ARM920T', 'ARM926', 'ARM11'];
const ABSENT = undefined;

// The table of docs/timing.md.
describe.each(ENGINES)('on the %s', (engine) => {
  it.each([
    ['add r0, r0, r0, lsl #1', [0xe0800080], 1, 1, 1],
    ['add r0, r0, r0, lsl r2', [0xe0800210], 2, 2, 2],
    ['muleq r0, r2, r3, skipped', [0x00000392], 1, 1, 1],
    ['mulne r0, r2, r3', [0x10000392], 4, 2, 2],
    ['muls r0, r2, r3', [0xe0100392], 4, 4, 5],
    ['umull r0, r4, r2, r3', [0xe0840392], 5, 3, 3],
    ['smulbb r0, r1, r2', [0xe1600281], ABSENT, 1, 1],
    ['smlalbb r0, r4, r2, r3', [0xe1440382], ABSENT, 2, 2],
    ['ldr r0, [r1]', [0xe5910000], 1, 1, 1],
    ['strd r2, [r1]', [0xe1c120f0], ABSENT, 2, 1],
    ['ldm r1, {r0, r2-r5}', [0xe891003d], 5, 5, 3],
    ['swp r0, r2, [r1]', [0xe1010092], 2, 2, 2],
    ['mrs r0, cpsr', [0xe10f0000], 1, 2, 1],
    ['b', [0xeaffffff], 3, 3, 1],
    ['beq, skipped', [0x0affffff], 1, 1, 1],
    ['Thumb bl', [0xf000, 0xf800], 4, 4, 2],
    ['bx r2', [0xe12fff12], 3, 3, 4],
    ['ldm r1, {r0, pc}', [0xe8918001], 6, 6, 4],
    ['svc', [0xef000000], 3, 3, 8],
    ['fadds', [0xee300a00], ABSENT, ABSENT, 1],
    ['fmuld', [0xee200b00], ABSENT, ABSENT, 2],
    ['fdivs', [0xee800a00], ABSENT, ABSENT, 15],
    ['fsqrtd', [0xeeb10bc0], ABSENT, ABSENT, 29],
  ])('%s costs what the table says', (_, encodings, ...expected) => {
    const cycles = CORES.map((core) => {
      const cpu = machine.boot(engine, core);
      const isThumb = encodings.length > 1;
      load(cpu, [...encodings, isThumb ? 0xde00 : 0xe7f000f0], isThumb ? CODE + 1 : CODE);
      cpu.registers[1] = DATA;
      cpu.run(100);
      return cpu.instructions === 1 ? cpu.cycles : ABSENT;
    });
    expect(cycles).toEqual(expected);
  });
});
