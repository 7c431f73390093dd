import { expect, it } from 'vitest';
import { createCpu } from '../cpu/create-cpu.js';
import { Memory } from '../cpu/memory.js';
import { SeededRandom } from '../formats/seeded-random.js';
import { AddressSpace, READ_WRITE } from './address-space.js';
import { Heap } from './heap.js';

const cpu = createCpu(new Memory(), { core: 'ARM926' });

function newHeap(size, probe) {
  const space = new AddressSpace(cpu);
  const region = space.reserve('data', size, READ_WRITE);
  space.map(space.shared, region);
  return new Heap(cpu.memory, region, probe);
}

it('keeps cells apart and intact under random use, and merges everything back', () => {
  const random = new SeededRandom(7);
  const heap = newHeap(0x400000);
  const live = new Map();
  const mark = (address, size) => {
    const byte = random.below(256);
    cpu.memory.fill(address, size, byte);
    live.set(address, { size, byte });
  };
  const isIntact = (address, size, byte) => cpu.memory.readable(address, size).every((each) => each === byte);
  for (let step = 0; step < 5000; step++) {
    const size = random.below(random.pick([16, 200, 3000]));
    const victim = live.size > 0 && random.below(5) < 3 ? random.pick([...live.keys()]) : 0;
    const old = live.get(victim) ?? { size: 0, byte: 0 };
    expect(isIntact(victim, old.size, old.byte)).toBe(true);
    live.delete(victim);
    if (victim && random.below(2)) heap.free(victim);
    else {
      const address = heap.realloc(victim, size);
      expect([address > 0, address % 8, isIntact(address, Math.min(size, old.size), old.byte)]).toEqual([
        true,
        0,
        true,
      ]);
      mark(address, size);
    }
  }
  for (const address of live.keys()) heap.free(address);
  expect([heap.cells.size, heap.alloc(0x400000 - 16) > 0]).toEqual([0, true]);
});

it('gives null when full and keeps a cell that cannot grow', () => {
  const heap = newHeap(0x1000);
  const cell = heap.alloc(100);
  expect([heap.alloc(0x1000), heap.realloc(cell, 0x1000), heap.sizeOf(cell)]).toEqual([0, 0, 100]);
});

it('lets a probe refuse allocations but never a shrink', () => {
  let refuses = false;
  const heap = newHeap(0x1000, { refuses: () => refuses, origin: () => undefined });
  const cell = heap.alloc(100);
  refuses = true;
  expect([heap.alloc(1), heap.realloc(cell, 200), heap.realloc(cell, 10)]).toEqual([0, 0, cell]);
});

it('panics on a second free and on a negative size', () => {
  const heap = newHeap(0x1000);
  const cell = heap.alloc(8);
  heap.free(cell);
  expect(() => heap.free(cell)).toThrow(expect.objectContaining({ category: 'USER', reason: 42 }));
  expect(() => heap.alloc(-1)).toThrow(expect.objectContaining({ category: 'USER', reason: 47 }));
});
