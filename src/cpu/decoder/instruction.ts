// A decoded instruction. ARM and Thumb decode to the same form, which both engines run.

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

/** `rd` moves to or from the address `rn` plus or minus the operand. */
export type LoadOperation = 'ldr' | 'ldrb' | 'ldrh' | 'ldrsb' | 'ldrsh' | 'ldrd';
export type StoreOperation = 'str' | 'strb' | 'strh' | 'strd';
export type TransferOperation = LoadOperation | StoreOperation | 'ldm' | 'stm' | 'swp' | 'swpb';

/** `blSuffix` and `blxSuffix` are the second half of a Thumb call, met without the first. */
export type ControlOperation = 'b' | 'bx' | 'blSuffix' | 'blxSuffix' | 'mrs' | 'msr' | 'svc' | 'nop' | 'undefined';

export type Operation = DataOperation | MultiplyOperation | ArithmeticOperation | TransferOperation | ControlOperation;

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

/** A location is an address with the Thumb state in bit 0, as BX takes it. It is a signed 32-bit number. */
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
  /** Which halves of `rm` and `rs` a 16-bit multiply takes: a shift of 0 or 16. */
  rmHalf = 0;
  rsHalf = 0;
  cycles = 0;
  /** What the instruction reads from PC. */
  pcValue: number;
  /** The location of the instruction that follows. */
  next: number;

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
