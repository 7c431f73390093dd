// The table of a permanent file store, which says where each stream lies. A commit writes either the whole table,
// or the entries that differ from the last whole one.
import { ByteReader } from '../../formats/byte-reader.js';
import { ByteWriter } from '../../formats/byte-writer.js';
import { KErrCorrupt, KErrNotFound } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { readFrames, TABLE_FRAME, type FrameWriter } from './frames.js';
import type { Medium } from './stream-buffer.js';

/** A stream's id is its place in the table, under a count of how often that place has been used. */
const INDEX_MASK = 0x00ff_ffff;
const GENERATION = 0x0100_0000;
const ID_MASK = 0x0fff_ffff;
/** Marks the id of a free place, and the root of a table of differences. */
const SIGN_BIT = 1 << 31;

/** The offset of a stream with no bytes. */
export const EMPTY_STREAM = -1;
/** A table is referred to by the offset of what follows its three opening words. */
export const TABLE_HEAD_SIZE = 12;

const ENTRY_SIZE = 5;
const DELTA_ENTRY_SIZE = 8;
const DELTA_EXTRA_SIZE = 7;
const MAX_DELTA_ENTRIES = 63;
const FREE_DELTA_ENTRIES = 2;
const MAX_DELTA_DEBT = 0xffff;

export interface TableEntry {
  /** Negative if the place is free. */
  readonly id: number;
  /** For a free place, the id of the next free one, or 0. */
  readonly offset: number;
}

export class TableOfContents {
  root = 0;
  /** Where the frames of the store end. */
  extent = 0;
  /** The bytes that the table itself takes. */
  size = 0;
  private readonly entries: TableEntry[] = [];
  private firstFree = 0;
  private readonly changedSinceWhole = new Set<number>();
  private whole: { reference: number; size: number } | undefined;
  /** Grows with each table of differences, until a whole one is the cheaper. */
  private debt = 0;

  /** `wholeReference` overrides where a table of differences says that its whole table is. */
  static read(file: Medium, reference: number, wholeReference?: number): TableOfContents {
    const table = new TableOfContents();
    if (reference === 0) return table;
    const open = (at: number): ByteReader => {
      if (at < TABLE_HEAD_SIZE) throw new Leave(KErrCorrupt);
      return new ByteReader(readFrames(file, at - TABLE_HEAD_SIZE, TABLE_FRAME), 'the table');
    };
    const latest = open(reference);
    const [root, firstFree, count] = [latest.i32(), latest.i32(), latest.u32()];
    const isDelta = root < 0;
    const statedWhole = isDelta ? latest.i32() : reference;
    const whole = isDelta ? open(wholeReference ?? statedWhole).seek(TABLE_HEAD_SIZE) : latest;
    while (whole.remaining > 0) {
      table.entries.push({ id: (whole.u8() << 24) | (table.entries.length + 1), offset: whole.i32() });
    }
    table.whole = { reference: wholeReference ?? statedWhole, size: whole.data.length };
    if (isDelta) {
      table.debt = latest.u16();
      for (let left = latest.u8(); left > 0; left--) table.set(latest.i32(), latest.i32());
    }
    if (table.entries.length !== count) throw new Leave(KErrCorrupt);
    table.root = root & ID_MASK;
    table.firstFree = firstFree;
    table.extent = reference - TABLE_HEAD_SIZE + latest.data.length;
    table.size = whole.data.length + (isDelta ? latest.data.length : 0);
    return table;
  }

  get streams(): TableEntry[] {
    return this.entries.filter(({ id }) => id > 0);
  }

  offsetOf(id: number): number {
    const entry = this.entries[(id & INDEX_MASK) - 1];
    if (entry?.id !== id) throw new Leave(KErrNotFound);
    return entry.offset;
  }

  set(id: number, offset: number): void {
    const index = (id & INDEX_MASK) - 1;
    if (index < 0 || index > this.entries.length) throw new Leave(KErrCorrupt);
    this.entries[index] = { id, offset };
    this.changedSinceWhole.add(index);
  }

  allocate(): number {
    const free = this.firstFree;
    const id = free === 0 ? this.entries.length + 1 : (free + GENERATION) & ID_MASK;
    if (free !== 0) this.firstFree = this.offsetOf(free);
    this.set(id, EMPTY_STREAM);
    return id;
  }

  free(id: number): void {
    this.offsetOf(id);
    this.set(id | SIGN_BIT, this.firstFree);
    this.firstFree = id | SIGN_BIT;
  }

  /** Takes on the new offsets of a compacted store, and keeps its own changes. */
  follow(compacted: TableOfContents): void {
    for (const { id, offset } of compacted.streams) {
      if (this.entries[(id & INDEX_MASK) - 1].id === id) this.set(id, offset);
    }
    this.extent = compacted.extent;
    this.size = compacted.size;
    this.whole = undefined;
  }

  /** Adds the table to the frames, and returns the reference to it. */
  write(frames: FrameWriter, mustBeWhole: boolean): number {
    const changes = this.changedSinceWhole.size;
    const cost = this.debt + changes;
    const isWorthIt = cost * DELTA_ENTRY_SIZE <= this.entries.length * ENTRY_SIZE - DELTA_EXTRA_SIZE;
    const isDelta = !mustBeWhole && isWorthIt && changes <= MAX_DELTA_ENTRIES && cost <= MAX_DELTA_DEBT;
    const base = isDelta ? this.whole : undefined;
    const output = new ByteWriter().words([this.root | (base ? SIGN_BIT : 0), this.firstFree, this.entries.length]);
    if (base) {
      this.debt += Math.max(0, changes - FREE_DELTA_ENTRIES);
      output.u32(base.reference).u16(this.debt).u8(changes);
      for (const index of [...this.changedSinceWhole].sort((one, other) => one - other)) {
        output.words([this.entries[index].id, this.entries[index].offset]);
      }
    } else {
      for (const { id, offset } of this.entries) output.u8(id >> 24).u32(offset);
    }
    const reference = frames.add(output.finish(), TABLE_FRAME) + TABLE_HEAD_SIZE;
    this.extent = frames.extent;
    this.size = output.length + (base?.size ?? 0);
    if (!base) {
      this.whole = { reference, size: output.length };
      this.debt = 0;
      this.changedSinceWhole.clear();
    }
    return reference;
  }
}
