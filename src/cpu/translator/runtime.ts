// The fixed WebAssembly module that finds and enters translated regions, and the table of links that it reads.
import { C, N, V, Z } from '../conditions.js';
import type { Stop } from '../cpu.js';
import { STATE_ADDRESS, type State } from '../state.js';
import { packedBase, SOURCE_BYTE, STORED_BASES } from './flags.js';
import {
  callHelper,
  CYCLE_SHIFT,
  CYCLE_UNIT,
  FIELD,
  FIELD_COUNT,
  fieldAddress,
  LINK_SLOTS,
  LINKS_ADDRESS,
  loadField,
  LOCAL,
  LOCAL_TYPES,
  MAX_SLICE_CYCLES,
  STOP_REASON,
  STOPPED,
  storeField,
} from './layout.js';
import { COMMAND_TYPE, instantiate, REGION_TYPE, type ImportedFunction } from './module.js';
import {
  branchIf,
  call,
  END,
  get,
  i32,
  I64,
  i64,
  int,
  long,
  LOOP,
  returns,
  select,
  set,
  tailCallIndirect,
  when,
  type Code,
} from './wasm.js';

/** Function indexes in the runtime's own module. */
const HOST_INTERPRET_ONE = 0;
const DISPATCH = 1;
const PACKED_FLAGS = 2;

const LOCATION = get(LOCAL.location);
const BUDGET = get(LOCAL.budget);
/** No slot holds this, because no location is `STOPPED`. */
const UNLINKED = STOPPED;

type Enter = (location: number, cycles: number, flags: number) => void;

function dispatchBody(): Code {
  const slot = i32.shl(i32.and(LOCATION, int(2 * LINK_SLOTS - 2)), int(2));
  return [
    when(
      i32.ne(i32.load(slot, LINKS_ADDRESS), LOCATION),
      storeField(FIELD.resumeAt, LOCATION),
      storeField(FIELD.stopReason, int(STOP_REASON.unlinked)),
      returns(int(STOPPED), BUDGET),
    ),
    tailCallIndirect(REGION_TYPE, i32.load(slot, LINKS_ADDRESS + 4), LOCATION, BUDGET, get(LOCAL.depth)),
  ];
}

function packedFlagsBody(): Code {
  const source = (byte: number): Code => i32.load8U(fieldAddress(FIELD.flagSources), byte);
  const replace = (keep: number, flags: Code): Code =>
    set(LOCAL.value, i32.or(i32.and(get(LOCAL.value), int(keep)), flags));
  const result = loadField(FIELD.result);
  const signAndZero = select(result, select(i32.ltS(result, int(0)), int(N), int(0)), int(Z));
  return [
    set(LOCAL.left, loadField(FIELD.left)),
    set(LOCAL.right, loadField(FIELD.right)),
    STORED_BASES.map((base, index) =>
      when(i32.eq(source(SOURCE_BYTE.base), int(index)), set(LOCAL.value, packedBase(base))),
    ),
    when(source(SOURCE_BYTE.hasResult), replace(C | V, signAndZero)),
    when(source(SOURCE_BYTE.hasCarry), replace(N | Z | V, i32.mul(loadField(FIELD.carry), int(C)))),
    get(LOCAL.value),
    BUDGET,
  ];
}

/** Takes the location, the cycles that it may spend and the packed flags. Leaves the flags packed in `FIELD.left`. */
function enterBody(): Code {
  const [slice, flags, budget] = [1, 2, 3];
  const wholeBudget = i64.sub(i64.shl(i64.extendU(get(slice)), long(CYCLE_SHIFT)), long(1));
  const spent = i64.sub(wholeBudget, get(budget));
  return [
    storeField(FIELD.stopReason, int(STOP_REASON.interpret)),
    storeField(FIELD.flagSources, int(STORED_BASES.indexOf('packed'))),
    storeField(FIELD.left, get(flags)),
    set(budget, wholeBudget),
    LOOP,
    set(LOCAL.location, set(budget, call(DISPATCH, LOCATION, get(budget), int(0)))),
    branchIf(i32.ne(LOCATION, int(STOPPED)), 0),
    END,
    storeField(FIELD.cyclesSpent, i32.wrap(i64.shrU(spent, long(CYCLE_SHIFT)))),
    storeField(FIELD.instructionsRun, i32.and(i32.wrap(spent), int(CYCLE_UNIT - 1))),
    storeField(FIELD.left, callHelper(PACKED_FLAGS)),
  ];
}

export class Runtime {
  /** In the order of `RUNTIME`. */
  readonly imports: readonly ImportedFunction[];
  private readonly table = new WebAssembly.Table({ element: 'anyfunc', initial: 64 });
  private readonly fields: Int32Array;
  private readonly links: Int32Array;
  /** The slot that uses each place in the table. */
  private readonly linkedSlots: number[] = [];
  private readonly enterAt: Enter;

  constructor(
    private readonly state: State,
    interpretOne: (location: number) => void,
  ) {
    const memory = state.memory.wasm;
    const [dispatch, packedFlags, forwarded, enter] = instantiate({
      memory,
      table: this.table,
      imports: [{ type: COMMAND_TYPE, value: interpretOne }],
      functions: [
        { type: REGION_TYPE, locals: [], body: dispatchBody() },
        { type: REGION_TYPE, locals: LOCAL_TYPES, body: packedFlagsBody() },
        { type: REGION_TYPE, locals: [], body: [call(HOST_INTERPRET_ONE, LOCATION, int(0), int(0)), LOCATION, BUDGET] },
        { type: COMMAND_TYPE, locals: [I64], body: enterBody() },
      ],
    });
    this.imports = [dispatch, packedFlags, forwarded].map((value) => ({ type: REGION_TYPE, value }));
    this.enterAt = enter as Enter;
    this.fields = new Int32Array(memory.buffer, STATE_ADDRESS, FIELD_COUNT);
    this.links = new Int32Array(memory.buffer, LINKS_ADDRESS, 2 * LINK_SLOTS);
    this.reset();
  }

  isLinked(location: number): boolean {
    return this.links[slotOf(location)] === location;
  }

  link(location: number, region: WebAssembly.ExportValue): void {
    const slot = slotOf(location);
    if (this.links[slot] === UNLINKED) this.links[slot + 1] = this.linkedSlots.push(slot) - 1;
    if (this.linkedSlots.length > this.table.length) this.table.grow(this.table.length);
    this.table.set(this.links[slot + 1], region);
    this.links[slot] = location;
  }

  unlinkAll(): void {
    for (const slot of this.linkedSlots) this.links[slot] = UNLINKED;
    this.linkedSlots.length = 0;
  }

  /** Also drops the links of any other processor that used this memory. */
  reset(): void {
    this.links.fill(UNLINKED);
    this.linkedSlots.length = 0;
  }

  /** Runs translated code from `state.location`. `interpret` means that it cannot do the next instruction. */
  enter(untilCycle: number): Stop | 'interpret' | undefined {
    const { state, fields } = this;
    const left = untilCycle - state.cycles;
    this.enterAt(
      state.location,
      left >= MAX_SLICE_CYCLES ? MAX_SLICE_CYCLES : Math.max(Math.ceil(left), 0),
      state.flags,
    );
    state.cycles += fields[FIELD.cyclesSpent];
    state.instructions += fields[FIELD.instructionsRun];
    state.flags = fields[FIELD.left];
    state.location = fields[FIELD.resumeAt];
    if (fields[FIELD.stopReason] === STOP_REASON.interpret) return 'interpret';
    if (fields[FIELD.stopReason] === STOP_REASON.limit) return state.cycles >= untilCycle ? 'limit' : undefined;
    if (fields[FIELD.stopReason] === STOP_REASON.unlinked) return undefined;
    state.supervisorCall = fields[FIELD.supervisorCall];
    return 'supervisor-call';
  }
}

function slotOf(location: number): number {
  return location & (2 * LINK_SLOTS - 2);
}
