// Decoded blocks, kept by location and content, so that they outlive the phone that first ran them.
import type { Core } from './cores.js';
import { decode } from './decoder/decode.js';
import type { Instruction } from './decoder/instruction.js';
import { linkSteps, type Step } from './interpreter/steps.js';
import { PAGE_SHIFT, PAGE_SIZE, type Memory } from './memory.js';

const MAX_BLOCK_LENGTH = 64;
const RECENT_SLOTS = 1 << 13;
/** How many different blocks are remembered for one location. */
const MAX_VERSIONS = 8;
/** Beyond this the cache starts again, which bounds its memory. */
const MAX_INSTRUCTIONS = 400_000;

/** Instructions in one page, of which only the last may branch. */
export class Block {
  readonly location: number;
  readonly last: Instruction;
  readonly firstStep: Step;
  /** The cache's epoch when the block last matched memory. */
  epoch = -1;

  constructor(
    readonly instructions: readonly Instruction[],
    readonly halfwords: readonly number[],
  ) {
    this.location = instructions[0].location;
    this.last = instructions[instructions.length - 1];
    this.firstStep = linkSteps(instructions);
  }
}

export class CodeCache {
  /** Goes up whenever decoded bytes may have changed. Each block is then compared with memory before its next use. */
  epoch = 0;
  private readonly recent = Array.from<Block | undefined>({ length: RECENT_SLOTS });
  private readonly versions = new Map<number, Block[]>();
  /** For each page with decoded code, a mark for each of its halfwords that was decoded. */
  private readonly decodedHalfwords = new Map<number, Uint8Array>();
  private instructionCount = 0;

  constructor(
    private readonly memory: Memory,
    private readonly core: Core,
  ) {}

  /** The caller has checked that the page is executable. */
  blockAt(location: number): Block {
    const slot = (location >>> 1) & (RECENT_SLOTS - 1);
    const block = this.recent[slot];
    if (block !== undefined && block.location === location && block.epoch === this.epoch) return block;
    return (this.recent[slot] = this.find(location) ?? this.add(location));
  }

  /** The block that is already decoded for what memory now holds at the location. */
  find(location: number): Block | undefined {
    return this.versions.get(location)?.find((block) => this.isCurrent(block));
  }

  isCurrent(block: Block): boolean {
    if (block.epoch === this.epoch) return true;
    const { halfwords } = block;
    const address = block.location & ~1;
    for (let index = 0; index < halfwords.length; index++) {
      if (this.memory.rawView.getUint16(address + 2 * index, true) !== halfwords[index]) return false;
    }
    block.epoch = this.epoch;
    return true;
  }

  /** Whether the range holds any decoded byte. */
  overlaps(start: number, size: number): boolean {
    const end = start + size;
    for (let page = start >>> PAGE_SHIFT; page * PAGE_SIZE < end; page++) {
      const marks = this.decodedHalfwords.get(page);
      if (marks === undefined) continue;
      const base = page * PAGE_SIZE;
      const limit = Math.min(end - base, PAGE_SIZE);
      for (let offset = Math.max(start - base, 0) & ~1; offset < limit; offset += 2) {
        if (marks[offset >> 1] !== 0) return true;
      }
    }
    return false;
  }

  private add(location: number): Block {
    if (this.instructionCount > MAX_INSTRUCTIONS) this.clear();
    const block = this.decodeBlock(location);
    block.epoch = this.epoch;
    this.instructionCount += block.instructions.length;
    this.versions.set(location, [block, ...(this.versions.get(location) ?? []).slice(0, MAX_VERSIONS - 1)]);

    const page = location >>> PAGE_SHIFT;
    const marks = this.decodedHalfwords.get(page) ?? new Uint8Array(PAGE_SIZE / 2);
    const first = (location % PAGE_SIZE) >> 1;
    this.decodedHalfwords.set(page, marks.fill(1, first, first + block.halfwords.length));
    return block;
  }

  private decodeBlock(location: number): Block {
    const { rawView } = this.memory;
    const instructions: Instruction[] = [];
    let next = location;
    while (instructions.length < MAX_BLOCK_LENGTH && next >>> PAGE_SHIFT === location >>> PAGE_SHIFT) {
      const instruction = decode(rawView, next, this.core);
      instructions.push(instruction);
      next = instruction.next;
      if (instruction.flow !== 'next') break;
    }
    const halfwords = [];
    for (let at = location; at < next; at += 2) halfwords.push(rawView.getUint16(at & ~1, true));
    return new Block(instructions, halfwords);
  }

  private clear(): void {
    this.epoch++;
    this.recent.fill(undefined);
    this.versions.clear();
    this.decodedHalfwords.clear();
    this.instructionCount = 0;
  }
}
