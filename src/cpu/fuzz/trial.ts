// A random program with the state that it starts from, and a digest of the state that it ends in.
import { createHash } from 'node:crypto';
import { SeededRandom } from '../../formats/seeded-random.js';
import { CORES } from '../cores.js';
import { PC, SP, type Cpu } from '../cpu.js';
import * as fpscr from '../fpscr.js';
import { EXECUTE, PAGE_SIZE, READ, WRITE } from '../memory.js';
import { FPSCR, STATE_WORDS, STATUS, THUMB_BIT, VFP_REGISTERS } from '../state.js';
import { CODE_ADDRESS, randomProgram, type Recipe } from './random-program.js';

export const CODE_SIZE = 2 * PAGE_SIZE;
/** The data straddles two pages. Its top half is for pointers, and the stack grows down through its bottom half. */
export const DATA_SIZE = 0x600;
export const DATA_ADDRESS = 0x0200_1000 - 0x3c0;
const STACK_TOP = DATA_ADDRESS + 0x180;
const POINTER_BASE = DATA_ADDRESS + 0x300;
const DATA_REGISTER = 10;
const LOOP_REGISTER = 11;

export interface Trial {
  readonly code: Uint8Array;
  readonly data: Uint8Array;
  /** As `Cpu.saveContext` gives it. */
  readonly context: Int32Array;
}

const EDGE_WORDS = [0, 1, -1, 2, 31, 32, 33, 0x7f, 0x80, 0x7fff, 0x8000, 0xffff, 0x7fff_ffff, 0x8000_0000, 0x8000_8000];
/** As singles or as the top of doubles: zero, denormals, the smallest and largest normals, one, 2^31, infinity, NaNs. */
const EDGE_FLOATS = [
  0, 0, 1, 0x0008_0000, 0x0010_0000, 0x0080_0000, 0x3f80_0000, 0x3ff0_0000, 0x3f00_0000, 0x41e0_0000, 0x4f00_0000,
  0x7f7f_ffff, 0x7fef_ffff, 0x7f80_0000, 0x7ff0_0000, 0x7fc0_0001, 0x7ff8_0000, 0x7fa0_0000, 0x3810_0000,
];

function randomWord(random: SeededRandom): number {
  return random.below(3) === 0 ? random.pick(EDGE_WORDS) : random.next();
}

function randomFloat(random: SeededRandom, edginess: number): number {
  const sign = random.below(2) << 31;
  if (random.below(8) < edginess) return random.below(4) === 0 ? random.next() : sign | random.pick(EDGE_FLOATS);
  return sign | (0x3f00_0000 + random.below(0x0300_0000));
}

function randomFpscr(random: SeededRandom): number {
  if (random.below(2) === 0) return fpscr.INEXACT | (random.below(4) * fpscr.FLUSH_TO_ZERO);
  const vector = random.below(4) === 0 ? random.below(4) << fpscr.LENGTH_SHIFT : 0;
  return (random.below(16) << fpscr.ROUNDING_SHIFT) | vector;
}

export function makeTrial(recipe: Recipe, seed: number): Trial {
  const random = new SeededRandom(seed);
  const { code, entry } = randomProgram(recipe, random);
  const context = new Int32Array(STATE_WORDS);
  for (let register = 0; register < PC; register++) context[register] = randomWord(random);
  context[DATA_REGISTER] = POINTER_BASE;
  context[LOOP_REGISTER] = recipe.shape === 'wild' ? -1 : 2 + random.below(8);
  context[SP] = STACK_TOP;
  context[PC] = entry & ~1;
  context[STATUS] = (random.below(16) << 28) | (entry & 1 ? THUMB_BIT : 0);
  if (CORES[recipe.core].architecture >= 6) {
    const edginess = random.below(8);
    context[FPSCR] = randomFpscr(random);
    for (let register = VFP_REGISTERS; register < STATE_WORDS; register++)
      context[register] = randomFloat(random, edginess);
  }
  const data = new Uint8Array(Int32Array.from({ length: DATA_SIZE / 4 }, () => randomWord(random)).buffer);
  return { code, data, context };
}

export function loadTrial(cpu: Cpu, { code, data, context }: Trial): void {
  const { memory } = cpu;
  const dataPages = DATA_ADDRESS & -PAGE_SIZE;
  cpu.reset();
  memory.protect(CODE_ADDRESS, CODE_SIZE, READ | EXECUTE);
  memory.protect(dataPages, 2 * PAGE_SIZE, READ | WRITE);
  memory.rawBytes.fill(0, CODE_ADDRESS, CODE_ADDRESS + CODE_SIZE).set(code, CODE_ADDRESS);
  memory.rawBytes.fill(0, dataPages, dataPages + 2 * PAGE_SIZE).set(data, DATA_ADDRESS);
  cpu.restoreContext(context);
}

/** Six hexadecimal digits. */
export function digest(context: Int32Array, data: Uint8Array): string {
  return createHash('sha1').update(context).update(data).digest('hex').slice(0, 6);
}

/** Runs a trial to the undefined instruction that ends it. */
export function runTrial(cpu: Cpu, trial: Trial): Omit<Trial, 'code'> {
  loadTrial(cpu, trial);
  cpu.run(10_000_000);
  return { context: cpu.saveContext(), data: cpu.memory.rawBytes.slice(DATA_ADDRESS, DATA_ADDRESS + DATA_SIZE) };
}
