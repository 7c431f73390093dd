// Seeded random programs: functions of random instructions that branch, loop and call each other.
import type { SeededRandom } from '../../formats/seeded-random.js';
import { CORES } from '../cores.js';
import type { CoreName } from '../cpu.js';
import { ARM, THUMB, VFP, WILD_ARM, WILD_THUMB } from './patterns.js';

export const CODE_ADDRESS = 0x0100_0000;

export interface Recipe {
  readonly core: CoreName;
  readonly instructionSet: 'arm' | 'thumb' | 'mixed' | 'vfp';
  /**
   * `sequence` runs once from top to bottom. `program` has branches, calls and a counted loop. `wild` also has
   * endless loops, bad addresses, system calls and arbitrary encodings. The first two end at an undefined instruction.
   */
  readonly shape: 'sequence' | 'program' | 'wild';
}

export interface Program {
  readonly code: Uint8Array;
  readonly entry: number;
}

const WRITABLE_REGISTERS = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 12, 14];
const ALWAYS = 14;
const SEQUENCE_LENGTH = 10;
const FUNCTION_COUNT = 5;

/** Each function keeps 32 bytes of stack for the patterns to use. */
const IDIOMS = {
  arm: {
    prologue: [0xe92d_4010, 0xe24d_d020], // push {r4, lr}; sub sp, #32
    epilogues: [
      [0xe28d_d020, 0xe8bd_4010, 0xe12f_ff1e], // add sp, #32; pop {r4, lr}; bx lr
      [0xe28d_d020, 0xe8bd_8010], // add sp, #32; pop {r4, pc}
    ],
    countDown: [0xe25b_b001], // subs r11, #1
    end: 0xe7f0_00f0,
  },
  thumb: {
    prologue: [0xb510, 0xb088], // push {r4, lr}; sub sp, #32
    epilogues: [
      [0xb008, 0xbc10, 0xbc08, 0x4718], // add sp, #32; pop {r4}; pop {r3}; bx r3
      [0xb008, 0xbd10], // add sp, #32; pop {r4, pc}
    ],
    countDown: [0x4658, 0x3801, 0x4683], // mov r0, r11; subs r0, #1; mov r11, r0
    end: 0xde00,
  },
};

export function randomProgram(recipe: Recipe, random: SeededRandom): Program {
  return new Writer(recipe, random).write();
}

class Writer {
  private readonly view = new DataView(new ArrayBuffer(0x4000));
  private offset = 0;
  private thumb = false;
  /** Functions call only those written before them. */
  private readonly functions: number[] = [];
  private readonly architecture: number;

  constructor(
    private readonly recipe: Recipe,
    private readonly random: SeededRandom,
  ) {
    this.architecture = CORES[recipe.core].architecture;
  }

  write(): Program {
    const { shape } = this.recipe;
    while (shape !== 'sequence' && this.functions.length < FUNCTION_COUNT) this.functions.push(this.writeFunction());
    const entry = this.startFunction();
    const top = this.offset;
    if (shape === 'sequence') {
      for (let count = 0; count < SEQUENCE_LENGTH; count++) this.writePattern(this.pickPattern());
    } else {
      this.writeBody(20);
      this.put(...this.idioms.countDown);
      this.branchAt(this.reserveBranch(), top, 1);
    }
    this.put(this.idioms.end);
    return { code: new Uint8Array(this.view.buffer, 0, this.offset), entry };
  }

  private get idioms(): typeof IDIOMS.arm {
    return this.thumb ? IDIOMS.thumb : IDIOMS.arm;
  }

  private put(...encodings: number[]): void {
    for (const encoding of encodings) {
      if (this.thumb) this.view.setUint16(this.offset, encoding, true);
      else this.view.setInt32(this.offset, encoding, true);
      this.offset += this.thumb ? 2 : 4;
    }
  }

  private startFunction(): number {
    const { instructionSet } = this.recipe;
    this.thumb = instructionSet === 'thumb' || (instructionSet === 'mixed' && this.random.below(2) === 0);
    this.offset = (this.offset + 3) & ~3;
    return CODE_ADDRESS + this.offset + Number(this.thumb);
  }

  private writeFunction(): number {
    const location = this.startFunction();
    this.put(...this.idioms.prologue);
    this.writeBody(1 + this.random.below(12));
    // Before ARMv5, popping PC does not change instruction set.
    this.put(...this.idioms.epilogues[this.architecture >= 5 ? this.random.below(2) : 0]);
    return location;
  }

  private writeBody(length: number): void {
    const { random } = this;
    const starts: number[] = [];
    const branches: { at: number; item: number; condition: number }[] = [];
    for (let item = 0; item < length; item++) {
      starts.push(this.offset);
      const choice = random.below(20);
      if (choice < 4) {
        branches.push({ at: this.reserveBranch(), item, condition: random.below(ALWAYS) });
      } else if (choice === 4) {
        const cases = this.writeSwitch();
        for (let count = 0; count < cases; count++)
          branches.push({ at: this.reserveBranch(), item, condition: ALWAYS });
      } else if (choice < 7 && this.functions.length > 0) {
        this.writeCall(random.pick(this.functions));
      } else {
        this.writePattern(this.pickPattern());
      }
    }
    starts.push(this.offset);
    for (const { at, item, condition } of branches) {
      const mayLoop = this.recipe.shape === 'wild' && random.below(3) === 0;
      this.branchAt(at, random.pick(mayLoop ? starts : starts.slice(item + 1, item + 5)), condition);
    }
  }

  /** Four bytes in either instruction set. */
  private reserveBranch(): number {
    this.offset += 4;
    return this.offset - 4;
  }

  private branchAt(at: number, target: number, condition: number): void {
    if (!this.thumb)
      return this.view.setInt32(at, (condition << 28) | 0x0a00_0000 | (((target - at - 8) >> 2) & 0xff_ffff), true);
    // A conditional branch has too short a reach, so the opposite one skips a plain branch.
    this.view.setUint16(at, condition === ALWAYS ? 0x46c0 : 0xd000 | ((condition ^ 1) << 8), true);
    this.view.setUint16(at + 2, 0xe000 | (((target - at - 6) >> 1) & 0x7ff), true);
  }

  /** Jumps to one of the branches that follow, and returns how many they are. */
  private writeSwitch(): number {
    const thumb = '00000 11101 w o; 00001 11101 o o; 00000 00010 o o; 010001 00 1 0 o 111; 0100011011000000';
    const arm = '1110 00100000 s O 0000 00000111; 1110 00001000 1111 1111 00010000 O; 11100001101000000000000000000000';
    this.writePattern(this.thumb ? thumb : arm);
    return 8;
  }

  private writeCall(location: number): void {
    const { thumb, random, architecture } = this;
    const exchanges = thumb !== ((location & 1) === 1);
    const distance = (location & ~1) - CODE_ADDRESS - this.offset;
    if (random.below(3) === 0 || (exchanges && architecture < 5)) return this.writeIndirectCall(location);
    if (thumb) {
      const offset = distance - 4 + (exchanges ? this.offset & 2 : 0);
      return this.put(0xf000 | ((offset >> 12) & 0x7ff), (exchanges ? 0xe800 : 0xf800) | ((offset >> 1) & 0x7ff));
    }
    this.put(
      ((exchanges ? 15 : this.condition()) << 28) |
        (exchanges ? 0x0a00_0000 : 0x0b00_0000) |
        (((distance - 8) >> 2) & 0xff_ffff),
    );
  }

  private writeIndirectCall(location: number): void {
    const hasBlx = this.architecture >= 5;
    if (!this.thumb) {
      // ldr r3, [pc]; b over; the address; then blx r3, or mov lr, pc; bx r3
      return this.put(0xe59f_3000, 0xea00_0000, location, ...(hasBlx ? [0xe12f_ff33] : [0xe1a0_e00f, 0xe12f_ff13]));
    }
    if (this.offset & 2) this.put(0x46c0);
    // ldr r3, [pc]; b over; the address; bx r3; then blx r3, or a call to that bx
    this.put(0x4b00, 0xe002, location & 0xffff, location >>> 16, 0x4718, ...(hasBlx ? [0x4798] : [0xf7ff, 0xfffd]));
  }

  private pickPattern(): string {
    const { random, recipe, architecture } = this;
    if (recipe.shape === 'wild' && random.below(12) === 0) return random.pick(this.thumb ? WILD_THUMB : WILD_ARM);
    if (recipe.instructionSet === 'vfp' && random.below(6) > 0) return random.pick(VFP);
    const { v4, v5, v6 } = this.thumb ? THUMB : ARM;
    const newest = architecture === 6 ? v6 : architecture === 5 ? v5 : v4;
    return random.pick(newest.length > 0 && random.below(4) === 0 ? newest : architecture === 6 ? [...v4, ...v5] : v4);
  }

  private condition(): number {
    return this.random.below(3) === 0 ? this.random.below(ALWAYS) : ALWAYS;
  }

  private writePattern(pattern: string): void {
    const { random } = this;
    const first = random.below(8);
    const [base, offset, third] = [first, (first + 1 + random.below(3)) % 8, (first + 4 + random.below(4)) % 8];
    const fields: Record<string, () => [value: number, width: number]> = {
      c: () => [this.condition(), 4],
      d: () => [random.pick(WRITABLE_REGISTERS), 4],
      s: () => [random.below(15), 4],
      p: () => [random.below(16), 4],
      w: () => [random.below(8), 3],
      x: () => [random.below(2), 1],
      B: () => [base, 4],
      O: () => [offset, 4],
      E: () => [third, 4],
      b: () => [base, 3],
      o: () => [offset, 3],
      e: () => [third, 3],
    };
    for (const instruction of pattern.split(';')) {
      let [encoding, length] = [0, 0];
      for (const letter of instruction.replaceAll(' ', '')) {
        const [value, width] = fields[letter]?.() ?? [Number(letter), 1];
        encoding = (encoding << width) | value;
        length += width;
      }
      if (length !== (this.thumb ? 16 : 32)) throw new Error(`The pattern "${instruction}" has ${length} bits`);
      this.put(encoding);
    }
  }
}
