// A permanent file store. A commit appends the changed streams and a table of contents, then points the header at it.
import { ByteReader } from '../../formats/byte-reader.js';
import { ByteWriter } from '../../formats/byte-writer.js';
import { crc16 } from '../../formats/checksums.js';
import { KErrAccessDenied, KErrCorrupt, KErrEof, KErrNotSupported } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import type { OpenFile } from '../files/open-file.js';
import { DATA_FRAME, DESCRIPTOR_SIZE, endPosition, FrameWriter, piecesAt, readFrames } from './frames.js';
import { RewritableStore } from './stream-store.js';
import { leavingIfCorrupt } from './stream-values.js';
import { EMPTY_STREAM, TABLE_HEAD_SIZE, TableOfContents } from './table-of-contents.js';

export const KPermanentFileStoreLayoutUid = 0x10000050;

/** The header follows the file's UIDs: the table before, the stream being moved, the table or its new place, a CRC. */
const HEADER_POSITION = 16;
const HEADER_SIZE = 14;
const CHECKED_SIZE = 12;
const INTERRUPTED = 1;
const MOVING_WHOLE_TABLE = 0x4000_0000;

function headerFor(reference: number): Uint8Array {
  const header = new ByteWriter().words([reference << 1, 0, reference]);
  return header.u16(crc16(header.finish())).finish();
}

function readTable(file: OpenFile): TableOfContents {
  const bytes = file.read(HEADER_SIZE, HEADER_POSITION).slice();
  if (bytes.length < HEADER_SIZE) throw new Leave(KErrEof);
  const header = new ByteReader(bytes, 'the header');
  const [backup, moving, target, crc] = [header.u32(), header.i32(), header.i32(), header.u16()];
  if (backup & INTERRUPTED) return TableOfContents.read(file, backup >>> 1);
  const checked = moving === 0 ? headerFor(target) : bytes;
  if (crc16(checked.subarray(0, CHECKED_SIZE)) !== crc) throw new Leave(KErrNotSupported);
  if (moving === 0) return TableOfContents.read(file, target);
  if (moving === MOVING_WHOLE_TABLE) return TableOfContents.read(file, backup >>> 1, target + TABLE_HEAD_SIZE);
  const table = TableOfContents.read(file, backup >>> 1);
  table.set(moving, target);
  return table;
}

export class PermanentStore extends RewritableStore {
  private table = new TableOfContents();
  private readonly uncommitted = new Map<number, Uint8Array>();
  private hasChanges = false;

  constructor(readonly file: OpenFile) {
    super();
  }

  /** Reads a store that exists. */
  load(): this {
    this.table = leavingIfCorrupt(() => readTable(this.file));
    this.root = this.table.root;
    return this;
  }

  /** Makes an empty store of a file that holds only its UIDs. */
  initialise(): this {
    this.file.write(new Uint8Array(endPosition(0) + DESCRIPTOR_SIZE - HEADER_POSITION), HEADER_POSITION);
    return this;
  }

  get ids(): number[] {
    return this.table.streams.map(({ id }) => id);
  }

  override setRoot(id: number): void {
    this.root = id;
    this.hasChanges = true;
  }

  extend(): number {
    this.change();
    return this.table.allocate();
  }

  delete(id: number): void {
    this.change();
    this.table.free(id);
    this.uncommitted.delete(id);
  }

  contents(id: number): Uint8Array {
    const offset = this.table.offsetOf(id);
    return this.uncommitted.get(id) ?? this.stored(offset);
  }

  put(id: number, bytes: Uint8Array): void {
    this.change();
    this.table.offsetOf(id);
    this.uncommitted.set(id, bytes);
  }

  override commit(): void {
    if (!this.hasChanges) return;
    this.table.root = this.root;
    try {
      this.write(this.table, this.uncommitted, this.table.extent);
    } catch (error) {
      this.revert();
      throw error;
    }
    this.forgetChanges();
  }

  override revert(): void {
    if (!this.hasChanges) return;
    this.forgetChanges();
    this.load();
  }

  override reclaimable(): number {
    const used = (offset: number): number =>
      offset === EMPTY_STREAM ? 0 : this.stored(offset).length + DESCRIPTOR_SIZE;
    const live = this.table.streams.reduce((total, { offset }) => total + used(offset), this.table.size);
    return Math.max(0, this.table.extent - live);
  }

  /** Closes the gaps between the committed streams. Changes that are not yet committed stay so. */
  override compact(): void {
    const committed = this.hasChanges ? readTable(this.file) : this.table;
    if (committed.extent === 0) return;
    this.write(committed, new Map(committed.streams.map(({ id, offset }) => [id, this.stored(offset)])), 0);
    if (committed !== this.table) this.table.follow(committed);
  }

  protected override putInPlace(id: number, bytes: Uint8Array): void {
    const offset = this.table.offsetOf(id);
    if (this.uncommitted.has(id)) this.put(id, bytes);
    if (this.uncommitted.has(id) || offset === EMPTY_STREAM) return;
    let done = 0;
    for (const { position, length } of piecesAt(this.file, offset, DATA_FRAME)) {
      this.file.write(bytes.subarray(done, (done += length)), position);
    }
  }

  private write(table: TableOfContents, streams: ReadonlyMap<number, Uint8Array>, from: number): void {
    const frames = new FrameWriter(from);
    for (const [id, bytes] of streams) table.set(id, bytes.length > 0 ? frames.add(bytes, DATA_FRAME) : EMPTY_STREAM);
    const reference = table.write(frames, from === 0);
    this.file.write(frames.output.finish(), endPosition(from));
    this.file.write(headerFor(reference), HEADER_POSITION);
    this.file.setSize(endPosition(table.extent));
  }

  private stored(offset: number): Uint8Array {
    if (offset < EMPTY_STREAM) throw new Leave(KErrCorrupt);
    return offset === EMPTY_STREAM ? new Uint8Array() : readFrames(this.file, offset, DATA_FRAME);
  }

  private change(): void {
    if (!this.file.isWritable) throw new Leave(KErrAccessDenied);
    this.hasChanges = true;
  }

  private forgetChanges(): void {
    this.uncommitted.clear();
    this.hasChanges = false;
  }
}
