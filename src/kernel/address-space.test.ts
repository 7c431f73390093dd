import { expect, it } from 'vitest';
import { createCpu } from '../cpu/create-cpu.js';
import { Memory, READ } from '../cpu/memory.js';
import { AddressSpace, READ_WRITE } from './address-space.js';

const cpu = createCpu(new Memory(), { core: 'ARM926' });

it('shows a process only its own memory, with a guard page behind it, and hands it on cleared', () => {
  const space = new AddressSpace(cpu);
  const [mine, theirs] = [new Set(), new Set()];
  const [own, foreign] = [mine, theirs].map((mapping) => space.allocate(mapping, 'data', 100, READ_WRITE));
  const visible = () => [own.start, own.start + 0x1000, foreign.start].map((at) => cpu.memory.allows(at, 1, READ));
  space.activate(mine);
  cpu.memory.write32(own.start, 7);
  expect([visible(), space.within(theirs, visible), visible()]).toEqual([
    [true, false, false],
    [false, false, true],
    [true, false, false],
  ]);

  space.release(mine, own);
  const next = space.allocate(mine, 'data', 100, READ_WRITE);
  expect([next.start, cpu.memory.readI32(next.start)]).toEqual([own.start, 0]);
});
