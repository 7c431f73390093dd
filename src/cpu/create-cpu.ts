// The processor that the kernel sees: state, decoded code and an engine behind the `Cpu` interface.
import { CodeCache } from './code-cache.js';
import { CORES } from './cores.js';
import { PC, type CoreName, type Cpu, type EngineName, type Stop } from './cpu.js';
import { runBlock } from './interpreter/run-block.js';
import { EXECUTE, MemoryFault, PAGE_SHIFT, type Memory } from './memory.js';
import { exchangeTarget, State, STATE_WORDS, STATUS } from './state.js';

export interface CpuOptions {
  readonly core: CoreName;
  readonly engine?: EngineName;
}

const THUMB_BIT = 1 << 5;
/** Q and the four GE bits. */
const STATUS_BITS = 0x080f_0000;

/** Processors that share a memory share its registers too, so only one may be in use between resets. */
export function createCpu(memory: Memory, options: CpuOptions): Cpu {
  return new Processor(memory, options);
}

class Processor implements Cpu {
  readonly registers: Int32Array;
  thumb = false;
  private readonly state: State;
  private readonly code: CodeCache;

  constructor(
    readonly memory: Memory,
    options: CpuOptions,
  ) {
    const core = CORES[options.core];
    this.state = new State(memory, core);
    this.code = new CodeCache(memory, core);
    this.registers = this.state.words.subarray(0, PC + 1);
    this.reset();
  }

  get cpsr(): number {
    return (this.state.flags << 28) | this.state.words[STATUS] | (this.thumb ? THUMB_BIT : 0);
  }

  set cpsr(value: number) {
    this.state.flags = value >>> 28;
    this.state.words[STATUS] = value & STATUS_BITS;
    this.thumb = (value & THUMB_BIT) !== 0;
  }

  get cycles(): number {
    return this.state.cycles;
  }

  set cycles(value: number) {
    this.state.cycles = value;
  }

  get instructions(): number {
    return this.state.instructions;
  }

  get supervisorCall(): number {
    return this.state.supervisorCall;
  }

  get fault(): MemoryFault {
    return this.state.fault;
  }

  run(untilCycle: number): Stop {
    const { state, registers } = this;
    if (state.cycles >= untilCycle) return 'limit';
    state.location = this.thumb ? registers[PC] | 1 : registers[PC] & ~3;
    let stop: Stop | undefined;
    do stop = this.advance(untilCycle);
    while (stop === undefined);
    this.jump(state.location);
    return stop;
  }

  jump(address: number): void {
    this.thumb = (address & 1) !== 0;
    this.registers[PC] = exchangeTarget(address) & ~1;
  }

  saveContext(): Int32Array {
    const context = this.state.words.slice();
    context[STATUS] = this.cpsr;
    return context;
  }

  restoreContext(context: Int32Array): void {
    this.state.words.set(context);
    this.cpsr = context[STATUS];
  }

  invalidate(start: number, size: number): void {
    if (this.code.overlaps(start >>> 0, size)) this.distrustCode();
  }

  reset(): void {
    this.restoreContext(new Int32Array(STATE_WORDS));
    this.state.cycles = 0;
    this.state.instructions = 0;
    this.memory.onCodeWrite = (start, size) => this.invalidate(start, size);
    this.distrustCode();
  }

  private distrustCode(): void {
    this.code.epoch++;
    this.state.codeChanged = true;
  }

  private advance(untilCycle: number): Stop | undefined {
    const { state } = this;
    const { location } = state;
    if ((state.permissions[location >>> PAGE_SHIFT] & EXECUTE) === 0) {
      state.fault = new MemoryFault((location & ~1) >>> 0, 'execute');
      return 'memory-fault';
    }
    return runBlock(state, this.code.blockAt(location), untilCycle);
  }
}
