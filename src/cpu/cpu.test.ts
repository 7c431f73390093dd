import { describe, expect, it } from 'vitest';
import { LR, PC, SP } from './cpu.js';
import { EXECUTE, MemoryFault, NO_ACCESS, PAGE_SIZE, READ, WRITE } from './memory.js';
import { FPSCR, VFP_REGISTERS } from './state.js';
import { CODE, DATA, DATA_END, ENGINES, load, TestMachine } from './test-machine.js';

const machine = new TestMachine();
const NEVER = 1e9;
const SVC = 0xef000000;
const MOV_R0 = 0xe3a00000;
const ADD_R0_1 = 0xe2800001;
const branch = (words) => 0xea000000 | ((words - 2) & 0xffffff);
const call = (words) => branch(words) | 0x01000000;

describe.each(ENGINES)('the %s', (engine) => {
  const boot = (encodings, { core, at } = {}) => {
    const cpu = machine.boot(engine, core);
    load(cpu, encodings, at);
    return cpu;
  };

  describe('stops', () => {
    it('after a system call, with its number', () => {
      const cpu = boot([SVC | 0x123456]);
      expect([cpu.run(NEVER), cpu.supervisorCall, cpu.registers[PC]]).toEqual(['supervisor-call', 0x123456, CODE + 4]);
      load(cpu, [0xdf42], CODE + 1);
      expect([cpu.run(NEVER), cpu.supervisorCall, cpu.registers[PC], cpu.thumb]).toEqual([
        'supervisor-call',
        0x42,
        CODE + 2,
        true,
      ]);
    });

    it('at the first backward branch at or after the limit, and not at a forward one', () => {
      const cpu = boot([ADD_R0_1, branch(1), ADD_R0_1, branch(-3)]);
      expect(cpu.run(17)).toBe('limit');
      expect([cpu.cycles, cpu.instructions, cpu.registers[0], cpu.registers[PC]]).toEqual([24, 12, 6, CODE]);
      expect([cpu.run(24), cpu.cycles]).toEqual(['limit', 24]);
      expect([cpu.run(32), cpu.cycles]).toEqual(['limit', 32]);
    });

    it('at an exact limit far away, on a clock beyond 32 bits', () => {
      const cpu = boot([ADD_R0_1, branch(-1)]);
      cpu.cycles = 2 ** 45;
      cpu.run(2 ** 45 + 10_000_000);
      expect([cpu.cycles - 2 ** 45, cpu.instructions, cpu.registers[0]]).toEqual([10_000_000, 5_000_000, 2_500_000]);
    });

    it('in a loop of calls that never return', () => {
      const cpu = boot([ADD_R0_1, call(-1), SVC]);
      expect([cpu.run(4_000_000), cpu.registers[0]]).toEqual(['limit', 1_000_000]);
    });

    it('at the end of a recursion deeper than any host frame limit, with the right sum', () => {
      // sum: push {lr}; add r1, r1, r0; subs r0, #1; blne sum; pop {pc}
      const cpu = boot([call(2), SVC, 0xe92d4000, 0xe0811000, 0xe2500001, 0x1bfffffb, 0xe8bd8000]);
      cpu.registers[0] = 2000;
      expect([cpu.run(NEVER), cpu.registers[1], cpu.registers[SP]]).toEqual(['supervisor-call', 2_001_000, DATA_END]);
    });
  });

  describe('faults, changing nothing,', () => {
    it.each([
      ['a load from null', 0xe4910004, 0, new MemoryFault(0, 'read')],
      ['a load from the top of memory', 0xe4910004, -4, new MemoryFault(0xfffffffc, 'read')],
      ['a load from the registers’ own area', 0xe4910004, 0x40000000, new MemoryFault(0x40000000, 'read')],
      ['a store to code', 0xe4810004, CODE, new MemoryFault(CODE, 'write')],
      ['a swap with code', 0xe1010092, CODE, new MemoryFault(CODE, 'write')],
      ['an LDM that runs off its page', 0xe8b1001d, DATA_END - 8, new MemoryFault(DATA_END, 'read')],
      ['an STM that runs off its page', 0xe8a1001e, DATA_END - 8, new MemoryFault(DATA_END, 'write')],
      ['an unaligned word', 0xe4910004, DATA + 2, new MemoryFault(DATA + 2, 'read', true)],
      ['an unaligned halfword', 0xe0c100b2, DATA + 1, new MemoryFault(DATA + 1, 'write', true)],
      ['an unaligned LDM', 0xe8b1001d, DATA + 1, new MemoryFault(DATA + 1, 'read', true)],
    ])('on %s', (_, encoding, address, fault) => {
      const cpu = boot([MOV_R0 | 7, encoding, SVC]);
      cpu.registers[1] = address;
      expect(cpu.run(NEVER)).toBe('memory-fault');
      expect(cpu.fault).toEqual(fault);
      expect([...cpu.registers.slice(0, 3), cpu.registers[PC], cpu.cycles, cpu.instructions]).toEqual([
        7,
        address,
        0,
        CODE + 4,
        1,
        1,
      ]);
      expect(cpu.memory.readI32(DATA_END - 8)).toBe(0);
    });

    it.each([0, DATA, 0xfffffff1])('on a jump to %d', (target) => {
      const cpu = boot([0xe12fff11]);
      cpu.registers[1] = target;
      expect([cpu.run(NEVER), cpu.fault]).toEqual(['memory-fault', new MemoryFault((target & ~1) >>> 0, 'execute')]);
    });
  });

  it.each([
    ['CLZ', 'ARM920T', 'ARM926', 0xe16f0f11],
    ['BLX', 'ARM920T', 'ARM926', 0xfaffffff],
    ['LDRD', 'ARM920T', 'ARM926', 0xe14d00d8],
    ['SMULBB', 'ARM920T', 'ARM926', 0xe1600281],
    ['PLD', 'ARM920T', 'ARM926', 0xf5d0f000],
    ['Thumb BLX', 'ARM920T', 'ARM926', 0x4780],
    ['REV', 'ARM926', 'ARM11', 0xe6bf0f31],
    ['UMAAL', 'ARM926', 'ARM11', 0xe0410392],
    ['LDREX', 'ARM926', 'ARM11', 0xe1910f9f],
    ['FADDS', 'ARM926', 'ARM11', 0xee300a00],
    ['a barrier', 'ARM926', 'ARM11', 0xee070f9a],
    ['Thumb UXTB', 'ARM926', 'ARM11', 0xb2c8],
  ])('finds %s undefined on the %s but not on the %s', (_, older, newer, encoding) => {
    const stopsAtOnce = (core) => {
      const cpu = boot([encoding], { core, at: encoding > 0xffff ? CODE : CODE + 1 });
      return cpu.run(1) === 'undefined-instruction' && cpu.registers[PC] === CODE && cpu.cycles === 0;
    };
    expect([stopsAtOnce(older), stopsAtOnce(newer)]).toEqual([true, false]);
  });

  it.each([
    ['ARM920T', false],
    ['ARM926', true],
  ])('on the %s, changes instruction set on loading PC: %s', (core, exchanges) => {
    const cpu = boot([0xe51ff004, CODE + 9], { core });
    cpu.run(1);
    expect([cpu.registers[PC], cpu.thumb]).toEqual([CODE + 8, exchanges]);
  });

  it('runs a Thumb call whose halves lie in two pages', () => {
    const cpu = boot([0xf000, 0xf801, 0xdf01, 0xdf02], { at: CODE + PAGE_SIZE - 1 });
    cpu.memory.protect(CODE + PAGE_SIZE, PAGE_SIZE, READ | EXECUTE);
    cpu.run(NEVER);
    expect([cpu.supervisorCall, cpu.registers[LR], cpu.cycles]).toEqual([2, CODE + PAGE_SIZE + 3, 7]);
  });

  it('negates a short vector of doubles, wrapping within the bank', () => {
    const cpu = boot([0xeeb17b48, SVC], { core: 'ARM11' }); // fnegd d7, d8
    const context = cpu.saveContext();
    const doubles = (words) => new Float64Array(words.buffer, 4 * VFP_REGISTERS);
    context[FPSCR] = 1 << 16;
    doubles(context).set([1, 2, 3], 8);
    cpu.restoreContext(context);
    cpu.run(NEVER);
    expect(Array.from(doubles(cpu.saveContext()).slice(4, 11))).toEqual([-2, 0, 0, -1, 1, 2, 3]);
  });

  it('fails a STREX after a thread switch', () => {
    const cpu = boot([0xe1910f9f, SVC, 0xe1810f92, SVC], { core: 'ARM11' });
    cpu.registers.set([0, DATA, 5]);
    cpu.run(NEVER);
    cpu.restoreContext(cpu.saveContext());
    cpu.run(NEVER);
    expect([cpu.registers[0], cpu.memory.readI32(DATA)]).toEqual([1, 0]);
  });

  describe('runs the new code', () => {
    const resultFromStart = (cpu) => {
      cpu.jump(CODE);
      return cpu.run(NEVER) === 'supervisor-call' ? cpu.registers[0] : cpu.fault.access;
    };

    it('when the guest overwrites the very next instruction', () => {
      const cpu = boot([0xe5821004, MOV_R0 | 1, SVC]); // str r1, [r2, #4]
      cpu.memory.protect(CODE, PAGE_SIZE, READ | WRITE | EXECUTE);
      for (const value of [2, 3, 2]) {
        cpu.registers.set([MOV_R0 | value, CODE], 1);
        expect(resultFromStart(cpu)).toBe(value);
      }
    });

    it('when a system library writes it', () => {
      const cpu = boot([MOV_R0 | 1, SVC]);
      cpu.memory.protect(CODE, PAGE_SIZE, READ | WRITE | EXECUTE);
      expect(resultFromStart(cpu)).toBe(1);
      cpu.memory.write8(CODE, 2);
      expect(resultFromStart(cpu)).toBe(2);
    });

    it('when it was written while the page was data', () => {
      const cpu = boot([MOV_R0 | 1, SVC]);
      expect(resultFromStart(cpu)).toBe(1);
      cpu.memory.protect(CODE, PAGE_SIZE, READ | WRITE);
      cpu.memory.write8(CODE, 2);
      cpu.memory.protect(CODE, PAGE_SIZE, READ | EXECUTE);
      expect(resultFromStart(cpu)).toBe(2);
    });

    it('when the loader changes only a literal', () => {
      const cpu = boot([0xe59f0000, SVC, 11]);
      expect(resultFromStart(cpu)).toBe(11);
      load(cpu, [22], CODE + 8);
      expect(resultFromStart(cpu)).toBe(22);
    });

    it('when a callee in another page is replaced, hidden and shown again', () => {
      const library = CODE + PAGE_SIZE;
      const cpu = boot([call(PAGE_SIZE / 4), SVC]);
      const callee = (value) => [...Array(60).fill(MOV_R0 | value), 0xe12fff1e];
      cpu.memory.protect(library, PAGE_SIZE, READ | EXECUTE);
      load(cpu, callee(1), library);
      cpu.run(NEVER);
      expect(resultFromStart(cpu)).toBe(1);
      load(cpu, callee(2), library);
      expect(resultFromStart(cpu)).toBe(2);
      cpu.memory.protect(library, PAGE_SIZE, NO_ACCESS);
      expect(resultFromStart(cpu)).toBe('execute');
      cpu.memory.protect(library, PAGE_SIZE, READ | EXECUTE);
      expect(resultFromStart(cpu)).toBe(2);
    });

    it('after a reset', () => {
      const cpu = boot([MOV_R0 | 1, SVC]);
      expect(resultFromStart(cpu)).toBe(1);
      cpu.memory.rawBytes[CODE] = 2;
      cpu.reset();
      expect([...cpu.saveContext(), cpu.cycles, cpu.instructions].filter(Boolean)).toEqual([]);
      expect(resultFromStart(cpu)).toBe(2);
    });
  });
});
