// The processor cores of the phones: what each can run, and what its instructions cost. See docs/timing.md.
import type { CoreName } from './cpu.js';

/** Cycles for each kind of instruction. One whose condition fails always costs `SKIPPED_CYCLES`. */
export interface CycleTable {
  readonly simple: number;
  readonly shiftByRegister: number;
  readonly multiply: number;
  readonly multiplyLong: number;
  /** Added to a multiply that sets the flags. */
  readonly multiplyFlags: number;
  readonly multiplyHalves: number;
  readonly multiplyHalvesLong: number;
  readonly load: number;
  readonly store: number;
  /** How many registers LDM, STM, LDRD and STRD move in one cycle. */
  readonly wordsPerCycle: number;
  readonly swap: number;
  readonly readStatus: number;
  /** A branch to a target that the instruction holds. */
  readonly branch: number;
  /** Added to any other instruction that writes PC. */
  readonly computedBranch: number;
  /** Added instead when PC comes from memory. */
  readonly loadedBranch: number;
  readonly supervisorCall: number;
}

/** Cycles for VFP arithmetic in single and in double precision. Other VFP instructions cost what their ARM kin do. */
export const VFP_CYCLES = { multiply: [1, 2], divide: [15, 29] } as const;

export interface Core {
  /** 4 is ARMv4T, 5 is ARMv5TE, 6 is ARMv6 with VFPv2. */
  readonly architecture: 4 | 5 | 6;
  readonly cycles: CycleTable;
}

export const SKIPPED_CYCLES = 1;
/** What every system call costs after its SVC, before any term for its size. */
export const SYSTEM_CALL_CYCLES = 40;

const ARM926_CYCLES: CycleTable = {
  simple: 1,
  shiftByRegister: 2,
  multiply: 2,
  multiplyLong: 3,
  multiplyFlags: 2,
  multiplyHalves: 1,
  multiplyHalvesLong: 2,
  load: 1,
  store: 1,
  wordsPerCycle: 1,
  swap: 2,
  readStatus: 2,
  branch: 3,
  computedBranch: 2,
  loadedBranch: 4,
  supervisorCall: 3,
};

export const CORES: Readonly<Record<CoreName, Core>> = {
  ARM920T: {
    architecture: 4,
    cycles: { ...ARM926_CYCLES, multiply: 4, multiplyLong: 5, multiplyFlags: 0, readStatus: 1 },
  },
  ARM926: { architecture: 5, cycles: ARM926_CYCLES },
  ARM11: {
    architecture: 6,
    cycles: {
      ...ARM926_CYCLES,
      multiplyFlags: 3,
      wordsPerCycle: 2,
      readStatus: 1,
      branch: 1,
      computedBranch: 3,
      loadedBranch: 3,
      supervisorCall: 8,
    },
  },
};
