// A decoded instruction. ARM and Thumb decode to the same form, which both engines run.
import { PC } from '../cpu.js';
import type { FloatOperator, ShortcutOperation } from '../shortcuts.js';

export const DATA_OPERATIONS = [
  ...(['and', 'eor', 'sub', 'rsb', 'add', 'adc', 'sbc', 'rsc'] as const),
  ...(['tst', 'teq', 'cmp', 'cmn', 'orr', 'mov', 'bic', 'mvn'] as const),
] as const;

/** `rd = rn <operation> operand` */
export type DataOperation = (typeof DATA_OPERATIONS)[number];

/** `rd = rm * rs + rn`. Long results go to `rd` (high) and `rn` (low). */
export type MultiplyOperation =
  'mul' | 'mla' | 'umull' | 'umlal' | 'smull' | 'smlal' | 'smulxy' | 'smlaxy' | 'smulwy' | 'smlawy' | 'smlalxy';

export type ArithmeticOperation = 'clz' | 'qadd' | 'qsub' | 'qdadd' | 'qdsub';

/** ARMv6. `immediate` is the rotation of an extension; `width` is the bit count of a saturation. */
export type MediaOperation =
  | 'sxtb'
  | 'sxth'
  | 'sxtb16'
  | 'uxtb'
  | 'uxth'
  | 'uxtb16'
  | 'rev'
  | 'rev16'
  | 'revsh'
  | 'pkhbt'
  | 'pkhtb'
  | 'ssat'
  | 'usat'
  | 'ssat16'
  | 'usat16'
  | 'sel'
  | 'usad8'
  | 'parallel'
  | 'umaal'
  | 'smlad'
  | 'smlald'
  | 'smmla';

/** `rd` moves to or from the address `rn` plus or minus the operand. */
export type SingleTransfer = 'ldr' | 'ldrb' | 'ldrh' | 'ldrsb' | 'ldrsh' | 'ldrd' | 'str' | 'strb' | 'strh' | 'strd';
export type TransferOperation = SingleTransfer | 'ldm' | 'stm' | 'swp' | 'swpb' | 'ldrex' | 'strex';

/** `blSuffix` and `blxSuffix` are the second half of a Thumb call, met without the first. */
export type ControlOperation = 'b' | 'bx' | 'blSuffix' | 'blxSuffix' | 'mrs' | 'msr' | 'svc' | 'nop' | 'undefined';

/**
 * VFP registers are numbered by their place in the state, so VFP loads, stores and moves decode as `ldm`, `stm` and
 * `mov`. `movPair` copies `rm` to `rd` and `rs` to `rn`.
 */
export type VfpOperation =
  | 'vadd'
  | 'vsub'
  | 'vmul'
  | 'vmla'
  | 'vdiv'
  | 'vsqrt'
  | 'vmov'
  | 'vabs'
  | 'vneg'
  | 'vcmp'
  | 'vcmpe'
  | 'vcvt'
  | 'vfromInteger'
  | 'vtoInteger'
  | 'fmstat'
  | 'movPair';

export type Operation =
  | DataOperation
  | MultiplyOperation
  | ArithmeticOperation
  | MediaOperation
  | TransferOperation
  | ControlOperation
  | VfpOperation
  | ShortcutOperation;

/** How a parallel addition or subtraction treats its lanes. */
export interface Lanes {
  /** Lowest first. Two lanes are halfwords and four are bytes. */
  readonly signs: readonly (1 | -1)[];
  readonly result: 'wrapped' | 'saturated' | 'halved';
}

export const SHIFTS = ['lsl', 'lsr', 'asr', 'ror'] as const;
export type Shift = (typeof SHIFTS)[number];

/** How the second operand of a data operation, or the offset of a transfer, is made. */
export type OperandKind =
  | 'immediate'
  /** An immediate whose top bit is also the shifter's carry. */
  | 'rotatedImmediate'
  | 'register'
  /** `rm` shifted by `immediate`, which is 1 to 32. */
  | 'shiftedByImmediate'
  /** `rm` shifted by the low byte of `rs`. */
  | 'shiftedByRegister'
  | 'rrx';

/** Where execution goes once the instruction has run. */
export type Flow =
  | 'next'
  /** To the location in `immediate`. */
  | 'direct'
  /** To what it wrote to PC, in the same instruction set. */
  | 'computed'
  /** To what it wrote to PC, with the instruction set in bit 0. */
  | 'exchange'
  /** To the kernel. */
  | 'stop';

export const ALWAYS = 14;

export class Instruction {
  operation: Operation = 'undefined';
  condition = ALWAYS;
  flow: Flow = 'next';
  rd = 0;
  rn = 0;
  rm = 0;
  rs = 0;
  operand: OperandKind = 'immediate';
  shift: Shift = 'lsl';
  immediate = 0;
  setsFlags = false;
  /** A branch that leaves its return location in LR. */
  links = false;
  /** The offset applies before the access. */
  preIndexed = true;
  subtractsOffset = false;
  writesBack = false;
  /** The registers of LDM and STM, lowest first. */
  list: readonly number[] = NO_REGISTERS;
  /** What LDM and STM add to the base when they write back. */
  stride = 0;
  /** Which halves of `rm` and `rs` a 16-bit multiply takes: a shift of 0 or 16. */
  rmHalf = 0;
  rsHalf = 0;
  /** `rn` is added to the result. */
  accumulates = false;
  isSigned = false;
  /** To the nearest, or as FPSCR says, instead of truncating. */
  rounds = false;
  negatesProduct = false;
  negatesAddend = false;
  width = 0;
  lanes: Lanes | undefined = undefined;
  /** The precision of the floating-point operands. */
  isDouble = false;
  isShortcut = false;
  operator: FloatOperator = 'add';
  cycles = 0;
  /** What the instruction reads from PC. */
  pcValue: number;
  /** The location of the instruction that follows. */
  next: number;

  /** A location is an address with the Thumb state in bit 0, as BX takes it. It is a signed 32-bit number. */
  constructor(readonly location: number) {
    const size = location & 1 ? 2 : 4;
    this.pcValue = ((location & ~1) + 2 * size) | 0;
    this.next = (location + size) | 0;
  }

  /** Every loop holds a branch of this kind, so these are the only places where the cycle limit is looked at. */
  get checksLimit(): boolean {
    return this.flow !== 'direct' || this.immediate <= this.location;
  }
}

const NO_REGISTERS: readonly number[] = [];

export type Fields = Partial<Omit<Instruction, 'location' | 'checksLimit'>>;

/** What a decoder returns for an encoding that is undefined or unpredictable on the core. */
export const UNDEFINED: Fields = { operation: 'undefined', flow: 'stop' };

/** Only data operations, loads and branches may write PC. A long result goes to `rn` too. */
export function unlessWritingPc(fields: Fields, isLong = false): Fields {
  return fields.rd === PC || (isLong && fields.rn === PC) ? UNDEFINED : fields;
}
