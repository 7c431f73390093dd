// A processor with a page of code and two pages of data, for specs.
import { SP, type CoreName, type Cpu, type EngineName } from './cpu.js';
import { createCpu } from './create-cpu.js';
import { EXECUTE, GUEST_START, Memory, NO_ACCESS, PAGE_SIZE, READ, WRITE } from './memory.js';

export const ENGINES: readonly EngineName[] = ['interpreter', 'translator'];
export const CODE = GUEST_START;
export const DATA = GUEST_START + 4 * PAGE_SIZE;
export const DATA_END = DATA + 2 * PAGE_SIZE;

export class TestMachine {
  readonly memory = new Memory();

  /** The translator translates every block that it meets. */
  boot(engine: EngineName, core: CoreName = 'ARM926'): Cpu {
    const { memory } = this;
    const cpu = createCpu(memory, { core, engine, hotRuns: 1 });
    memory.rawBytes.fill(0, CODE, DATA_END);
    memory.protect(CODE, DATA_END - CODE, NO_ACCESS);
    memory.protect(CODE, PAGE_SIZE, READ | EXECUTE);
    memory.protect(DATA, DATA_END - DATA, READ | WRITE);
    cpu.registers[SP] = DATA_END;
    return cpu;
  }
}

/** Loads instructions as the kernel would, and points the processor at them. An odd location takes Thumb code. */
export function load(cpu: Cpu, encodings: readonly number[], location: number = CODE): void {
  const code = location & 1 ? Uint16Array.from(encodings) : Uint32Array.from(encodings);
  cpu.memory.rawBytes.set(new Uint8Array(code.buffer), location & ~1);
  cpu.invalidate(location & ~1, code.byteLength);
  cpu.jump(location);
}
