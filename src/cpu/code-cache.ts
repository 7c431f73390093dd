// Decoded blocks, kept by location and content, so that they outlive the phone that first ran them.
import { Block } from './block.js';
import type { Core } from './cores.js';
import { decode } from './decoder/decode.js';
import type { Instruction } from './decoder/instruction.js';
import { EXECUTE, PAGE_SHIFT, PAGE_SIZE, type Memory } from './memory.js';

const RECENT_SLOTS = 1 << 13;
/** How many different blocks are remembered for one location. */
const MAX_VERSIONS = 8;
/** The bound on the cache's memory, in decoded instructions of some 400 bytes each. */
const MAX_SIZE = 300_000;
const TRANSLATED_WEIGHT = 1;
const MODULE_WEIGHT = 100;

export class CodeCache {
  /** Goes up whenever decoded bytes may have changed. Each block is then compared with memory before its next use. */
  epoch = 0;
  private readonly recent = Array.from<Block | undefined>({ length: RECENT_SLOTS });
  private readonly versions = new Map<number, Block[]>();
  /** For each page with decoded code, a mark for each of its halfwords that was decoded. */
  private readonly decodedHalfwords = new Map<number, Uint8Array>();
  private size = 0;

  constructor(
    private readonly memory: Memory,
    private readonly core: Core,
  ) {}

  /** Undefined if the location is not executable. */
  blockAt(location: number): Block | undefined {
    const slot = (location >>> 1) & (RECENT_SLOTS - 1);
    const block = this.recent[slot];
    if (block !== undefined && block.location === location && block.epoch === this.epoch) return block;
    if (!this.isExecutable(location)) return undefined;
    return (this.recent[slot] = this.find(location) ?? this.add(location));
  }

  /** The block that is already decoded for what memory now holds at the location. */
  find(location: number): Block | undefined {
    return this.versions.get(location)?.find((block) => this.isCurrent(block));
  }

  isCurrent(block: Block): boolean {
    if (block.epoch === this.epoch) return true;
    if (!this.isExecutable(block.location)) return false;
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

  /** Makes `overlaps` true of a range within one page. */
  watch(start: number, size: number): void {
    const page = start >>> PAGE_SHIFT;
    const marks = this.decodedHalfwords.get(page) ?? new Uint8Array(PAGE_SIZE / 2);
    const first = (start % PAGE_SIZE) >> 1;
    this.decodedHalfwords.set(page, marks.fill(1, first, first + size / 2));
  }

  countTranslated(instructions: number): void {
    this.size += TRANSLATED_WEIGHT * instructions + MODULE_WEIGHT;
  }

  /** Starts again if the cache has grown too large. No block or translation may be in use. */
  trim(): void {
    if (this.size <= MAX_SIZE) return;
    this.epoch++;
    this.recent.fill(undefined);
    this.versions.clear();
    this.decodedHalfwords.clear();
    this.size = 0;
  }

  private isExecutable(location: number): boolean {
    return (this.memory.permissions[location >>> PAGE_SHIFT] & EXECUTE) !== 0;
  }

  private add(location: number): Block {
    const block = this.decodeBlock(location);
    block.epoch = this.epoch;
    this.size += block.instructions.length;
    this.versions.set(location, [block, ...(this.versions.get(location) ?? []).slice(0, MAX_VERSIONS - 1)]);
    this.watch(location & ~1, 2 * block.halfwords.length);
    return block;
  }

  private decodeBlock(location: number): Block {
    const { rawView } = this.memory;
    const instructions: Instruction[] = [];
    let next = location;
    while (next >>> PAGE_SHIFT === location >>> PAGE_SHIFT) {
      const instruction = decode(rawView, next, this.core);
      instructions.push(instruction);
      next = instruction.next;
      if (instruction.flow !== 'next') break;
    }
    const halfwords = [];
    for (let at = location; at < next; at += 2) halfwords.push(rawView.getUint16(at & ~1, true));
    return new Block(instructions, halfwords);
  }
}
