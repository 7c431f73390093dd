// What is known at one point in a region's code: which registers are in locals, what memory lacks, what is not yet charged.
//
// Wherever paths join, memory is up to date and the locals hold the registers and flags that are live. In between,
// stores are put off, and each exit makes the ones that are owed.
import { ALL_FLAGS } from '../conditions.js';
import { PC } from '../cpu.js';
import { Instruction } from '../decoder/instruction.js';
import type { CheckedBase } from './access.js';
import { Flags } from './flags.js';
import { CYCLE_UNIT, FIELD, loadField, LOCAL, STOP_REASON, STOPPED, storeField } from './layout.js';
import { get, i64, int, long, returns, select, set, when, type Code } from './wasm.js';

/** A set of registers and flags has r0 to r14 in its low bits and the flags from here. */
const FLAGS_SHIFT = 16;
const ALL_REGISTERS = (1 << PC) - 1;
/** Beyond this many owed stores, making them once is better than repeating them in every exit. */
const MAX_OWED_REGISTERS = 8;

/** A place where paths join. */
export class Join {
  /** The registers and flags that must be in locals on arrival. */
  live = 0;
  /** The joins reached from here, with what gets there untouched. */
  readonly onward: { join: Join; untouched: number }[] = [];
}

export function solveLiveness(joins: readonly Join[]): void {
  for (let changed = true; changed;) {
    changed = false;
    for (const join of joins) {
      const before = join.live;
      for (const edge of join.onward) join.live |= edge.join.live & edge.untouched;
      changed ||= join.live !== before;
    }
  }
}

export class Path {
  readonly code: Code[] = [];
  flags: Flags;
  /** The instruction being translated. */
  instruction = new Instruction(0);
  /** When set, a register is written only if this is true. */
  predicate: Code | undefined;
  /** By base register, the addresses whose permission is already checked. */
  checked: (CheckedBase | undefined)[] = [];
  /** The path around this one, if this is the body of a conditional instruction. */
  outer: Path | undefined;
  /** Registers and flags whose locals are as they were at the join. */
  private inherited: number;
  private onlyInMemory: number;
  private dirty = 0;
  private uncharged = 0;

  /** Without a join, the path starts at the region's entry, where everything is in memory. */
  constructor(private readonly join?: Join) {
    this.inherited = join ? ALL_REGISTERS | (ALL_FLAGS << FLAGS_SHIFT) : 0;
    this.onlyInMemory = join ? 0 : ALL_REGISTERS;
    this.flags = new Flags(join ? 'locals' : 'memory', this.code, (flag) => this.use(flag << FLAGS_SHIFT));
  }

  emit(...code: Code[]): void {
    this.code.push(code);
  }

  /** A path with the same knowledge and code of its own. */
  fork(): Path {
    const copy = new Path(this.join);
    copy.flags = this.flags.copyFor(copy.code, (flag) => copy.use(flag << FLAGS_SHIFT));
    copy.instruction = this.instruction;
    copy.checked = this.checked.slice();
    copy.inherited = this.inherited;
    copy.onlyInMemory = this.onlyInMemory;
    copy.dirty = this.dirty;
    copy.uncharged = this.uncharged;
    return copy;
  }

  /** The expression gives whatever the register holds where it is placed. VFP registers stay in memory. */
  read(register: number): Code {
    if (register === PC) return int(this.instruction.pcValue);
    if (register > PC) return loadField(register);
    if (this.outer) return this.outer.read(register);
    if (this.onlyInMemory & (1 << register)) this.emit(set(LOCAL.registers + register, loadField(register)));
    this.onlyInMemory &= ~(1 << register);
    this.use(1 << register);
    return get(LOCAL.registers + register);
  }

  /** What is written to PC goes to the `location` local. */
  write(register: number, value: Code): void {
    if (register === PC) return this.emit(set(LOCAL.location, value));
    const written = this.predicate ? select(this.predicate, value, this.read(register)) : value;
    if (register > PC) return this.emit(storeField(register, written));
    // The old value must be in the local, for when the condition fails.
    this.outer?.read(register);
    this.emit(set(LOCAL.registers + register, written));
    for (const path of [this, this.outer ?? this]) {
      path.dirty |= 1 << register;
      path.inherited &= ~(1 << register);
      path.onlyInMemory &= ~(1 << register);
      path.checked[register] = undefined;
    }
  }

  /** Emits `body` to run only if the instruction's condition passes. */
  conditionally(body: (path: Path) => void): void {
    const { condition, setsFlags } = this.instruction;
    this.emit(set(LOCAL.scratch, this.flags.passes(condition)));
    if (setsFlags) this.settleFlags();
    const inner = this.fork();
    inner.outer = this;
    body(inner);
    if (setsFlags) inner.settleFlags();
    this.emit(when(get(LOCAL.scratch), inner.code));
  }

  charge(cycles: number, instructions: number): void {
    this.uncharged += cycles * CYCLE_UNIT + instructions;
  }

  /** The budget, once everything up to here is charged. */
  get budget(): Code {
    return this.uncharged === 0 ? get(LOCAL.budget) : i64.sub(get(LOCAL.budget), long(this.uncharged));
  }

  /** Call it before an instruction that may exit. */
  limitOwedStores(): void {
    let count = 0;
    for (let rest = this.dirty; rest !== 0; rest &= rest - 1) count++;
    if (count > MAX_OWED_REGISTERS) this.flushRegisters();
  }

  flushRegisters(): void {
    this.emit(this.registerStores());
    this.dirty = 0;
  }

  /** Brings memory and the budget up to date. */
  flush(): void {
    this.flushRegisters();
    this.flags.flush();
    if (this.uncharged !== 0) this.emit(set(LOCAL.budget, this.budget));
    this.uncharged = 0;
  }

  /** After code that may have changed them in memory. They must have been flushed. */
  forgetRegisters(): void {
    this.onlyInMemory = ALL_REGISTERS;
    this.inherited &= ~ALL_REGISTERS;
    this.checked = [];
  }

  /** Code that hands the guest back to the host. */
  stop(location: Code, reason: number): Code {
    return [
      this.registerStores(),
      this.flags.stores(),
      storeField(FIELD.resumeAt, location),
      reason === STOP_REASON.interpret ? [] : storeField(FIELD.stopReason, int(reason)),
      returns(int(STOPPED), this.budget),
    ];
  }

  /** Leaves the instruction to the interpreter if the test is true. It must have changed nothing yet. */
  interpretIf(test: Code): void {
    this.emit(when(test, this.stop(int(this.instruction.location), STOP_REASON.interpret)));
  }

  /** Prepares for the jump to a join. The path ends here. */
  arriveAt(join: Join): void {
    this.flush();
    const untouched = this.inherited & (ALL_REGISTERS | (this.flags.inLocals << FLAGS_SHIFT));
    this.join?.onward.push({ join, untouched });
    const { onlyInMemory } = this;
    const loads: Code[] = [];
    const flags = this.flags.copyFor(loads, () => {});
    this.emit(() => {
      flags.moveToLocals(join.live >> FLAGS_SHIFT);
      for (let register = 0; register < PC; register++) {
        if (join.live & onlyInMemory & (1 << register))
          loads.push(set(LOCAL.registers + register, loadField(register)));
      }
      return loads;
    });
  }

  private use(set: number): void {
    if (this.join) this.join.live |= set & this.inherited;
  }

  private settleFlags(): void {
    this.flags.flush();
    this.inherited &= ALL_REGISTERS | (this.flags.inLocals << FLAGS_SHIFT);
    this.flags.moveToLocals(ALL_FLAGS);
  }

  private registerStores(): Code {
    const stores: Code[] = [];
    for (let register = 0; this.dirty >> register !== 0; register++) {
      if (this.dirty & (1 << register)) stores.push(storeField(register, get(LOCAL.registers + register)));
    }
    return stores;
  }
}
