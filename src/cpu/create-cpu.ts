// The processor that the kernel sees: state, decoded code and an engine behind the `Cpu` interface.
import { CodeCache } from './code-cache.js';
import { CORES } from './cores.js';
import { PC, type CoreName, type Cpu, type EngineName, type Stop, type Tracer } from './cpu.js';
import type { Engine } from './engine.js';
import { Interpreter } from './interpreter/interpreter.js';
import { runTraced } from './interpreter/traced.js';
import type { Memory, MemoryFault } from './memory.js';
import {
  exchangeTarget,
  GREATER_OR_EQUAL_BITS,
  NO_RESERVATION,
  SATURATED,
  State,
  STATE_WORDS,
  STATUS,
  THUMB_BIT,
} from './state.js';
import { HOT_RUNS, Translator } from './translator/translator.js';

export interface CpuOptions {
  readonly core: CoreName;
  /** The translator unless given. */
  readonly engine?: EngineName;
  /** How many times a block runs before it is translated. Only speed depends on it. */
  readonly hotRuns?: number;
}

/** Processors that share a memory share its registers too, so only one may be in use between resets. */
export function createCpu(memory: Memory, options: CpuOptions): Cpu {
  return new Processor(memory, options);
}

class Processor implements Cpu {
  readonly registers: Int32Array;
  thumb = false;
  tracer?: Tracer;
  readonly hasVfp: boolean;
  private readonly state: State;
  private readonly code: CodeCache;
  private readonly engine: Engine;

  constructor(
    readonly memory: Memory,
    options: CpuOptions,
  ) {
    const core = CORES[options.core];
    this.hasVfp = core.architecture >= 6;
    this.state = new State(memory, core);
    this.code = new CodeCache(memory, core);
    this.engine =
      options.engine === 'interpreter'
        ? new Interpreter(this.state, this.code)
        : new Translator(this.state, this.code, options.hotRuns ?? HOT_RUNS);
    this.registers = this.state.words.subarray(0, PC + 1);
    this.reset();
  }

  get cpsr(): number {
    return (this.state.flags << 28) | this.state.words[STATUS] | (this.thumb ? THUMB_BIT : 0);
  }

  set cpsr(value: number) {
    this.state.flags = value >>> 28;
    this.state.words[STATUS] = value & (SATURATED | GREATER_OR_EQUAL_BITS);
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
    this.code.trim();
    const stop = this.tracer ? runTraced(state, this.code, untilCycle, this.tracer) : this.engine.run(untilCycle);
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
    this.state.reservation = NO_RESERVATION;
  }

  invalidate(start: number, size: number): void {
    if (this.code.overlaps(start >>> 0, size)) this.distrustCode();
  }

  reset(): void {
    this.restoreContext(new Int32Array(STATE_WORDS));
    this.state.cycles = 0;
    this.state.instructions = 0;
    this.tracer = undefined;
    this.memory.onCodeChange = (start, size) => this.invalidate(start, size);
    this.engine.reset();
    this.distrustCode();
  }

  private distrustCode(): void {
    this.code.epoch++;
    this.state.codeChanged = true;
  }
}
