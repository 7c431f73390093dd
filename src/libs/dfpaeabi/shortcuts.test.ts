import { describe, expect, it } from 'vitest';
import { shortcutNumber } from '../../cpu/shortcuts.js';
import { CODE, ENGINES, load, TestMachine } from '../../cpu/test-machine.js';
import { SeededRandom } from '../../formats/seeded-random.js';
import { ordinalTable } from '../../formats/ordinal-table.js';
import { LR } from '../../cpu/cpu.js';
import { runGuest } from '../test-guest.js';

const SVC = 0xef000000;
const EDGES = [0, 0, 1, -1, 7, -0x80000000, 0x3f800000, 0x3ff00000, 0x41e00000, 0x4f000000, 0x7f800000, 0x7ff00000];
const machine = new TestMachine();

const helpers = ['drtaeabi', 'dfpaeabi'].flatMap((dll) =>
  ordinalTable('eka2', dll)
    .entries()
    .filter(({ name }) => shortcutNumber(name) !== undefined)
    .map(({ name, ordinal }) => [name, dll, ordinal]),
);

it('finds an export for each of the 32 shortcuts', () => expect(helpers).toHaveLength(32));

describe.each(helpers)('the shortcut for %s', (name, dll, ordinal) => {
  const random = new SeededRandom(ordinal);
  const word = () => (random.below(2) ? random.pick(EDGES) : random.next() | 0);
  const cases = Array.from({ length: 300 }, () => [word(), word(), word(), word()]);
  if (name.includes('idiv')) cases.push([-0x80000000, -1, 0, 0]);

  it.each(ENGINES)('gives what the export gives, or leaves the case to it, on the %s', async (engine) => {
    const cpu = machine.boot(engine);
    load(cpu, [SVC | shortcutNumber(name), SVC | 1, SVC | 2]);
    const outcomes = cases.map((words) => {
      cpu.registers.set(words);
      cpu.registers[LR] = CODE + 8;
      cpu.jump(CODE);
      cpu.run(Infinity);
      return { words, isDone: cpu.supervisorCall === 2, result: Array.from(cpu.registers.slice(0, 4)) };
    });
    for (const { words, isDone, result } of outcomes) if (!isDone) expect(result).toEqual(words);
    const done = outcomes.filter(({ isDone }) => isDone);
    expect(done.length).toBeGreaterThan(200);

    await runGuest(function* (guest) {
      const systemCall = guest.runtime.systemExport(dll, ordinal) + 4;
      for (const { words, result } of done) {
        yield* guest.call(systemCall, ...words);
        expect(Array.from(guest.registers.slice(0, 4)), `${words}`).toEqual(result);
      }
    });
  });
});
