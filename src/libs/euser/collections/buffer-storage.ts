// The two kinds of dynamic buffer: one heap cell, or a chain of equal segments.
import { CBase, cbasePanic, type Guest, HostState, int32, leaveIfNull, type Span, uint32 } from '../../../abi/index.js';
import { alignUp } from '../../../kernel/address-space.js';
import { chargeForBytes, copyMemory } from '../mem.js';

const EBufExpandSizeNegative = 3;
const EBufFlatReserveNegative = 10;
const EBufFlatReserveSetTooSmall = 11;
const EBufFlatPosOutOfRange = 12;
const EBufFlatDeleteBeyondEnd = 13;
const EBufSegPosOutOfRange = 14;
const EBufSegDeleteBeyondEnd = 15;

export interface Storage {
  readonly size: number;
  /** The bytes that lie together from `position` on. */
  spanAt(position: number): Span;
  /** The bytes that lie together up to `position`. */
  spanBefore(position: number): Span;
  /** Opens a gap. If it leaves, nothing has changed. */
  expandL(position: number, length: number): void;
  delete(position: number, length: number): void;
  compress(): void;
}

export class BufferBase extends CBase.extend('CBufBase', {
  size: ['iSize', int32],
  expandSize: ['iExpandSize', int32],
}) {
  get storage(): Storage {
    return this.as<Storage & BufferBase>(chains.find(this) ? SegmentedBuffer : FlatBuffer);
  }

  construct(expandSize: number): this {
    if (expandSize < 0) throw cbasePanic(EBufExpandSizeNegative, `a granularity of ${expandSize}`);
    this.expandSize = expandSize;
    return this;
  }

  read(position: number, length: number): Uint8Array {
    const bytes = new Uint8Array(length);
    this.eachSpan(position, length, (pointer, done, size) =>
      bytes.set(this.guest.memory.readable(pointer, size), done),
    );
    return bytes;
  }

  write(position: number, bytes: Uint8Array): void {
    this.eachSpan(position, bytes.length, (pointer, done, size) =>
      this.guest.memory.writeBytes(pointer, bytes.subarray(done, done + size)),
    );
  }

  /** `bytes` may be a window on the buffer itself. */
  insertL(position: number, bytes: Uint8Array): void {
    const copy = bytes.slice();
    this.storage.expandL(position, copy.length);
    this.write(position, copy);
  }

  reset(): void {
    this.storage.delete(0, this.size);
    this.storage.compress();
  }

  checkRange(position: number, length: number, badPosition: number, badEnd = badPosition): void {
    const detail = (): string => `${length} bytes at ${position} in a buffer of ${this.size}`;
    if (position < 0 || position > this.size) throw cbasePanic(badPosition, detail());
    if (length < 0 || position + length > this.size) throw cbasePanic(badEnd, detail());
  }

  private eachSpan(
    position: number,
    length: number,
    visit: (pointer: number, done: number, size: number) => void,
  ): void {
    const { storage } = this;
    chargeForBytes(this.guest, length);
    for (let done = 0; done < length;) {
      const span = storage.spanAt(position + done);
      const size = Math.min(span.length, length - done);
      visit(span.pointer, done, size);
      done += size;
    }
  }
}

export class FlatBuffer
  extends BufferBase.extend('CBufFlat', { capacity: ['iMaxSize', int32], cell: ['iPtr', uint32] })
  implements Storage
{
  spanAt(position: number): Span {
    this.checkRange(position, 0, EBufFlatPosOutOfRange);
    return { pointer: this.cell + position, length: this.size - position };
  }

  spanBefore(position: number): Span {
    this.checkRange(position, 0, EBufFlatPosOutOfRange);
    return { pointer: this.cell, length: position };
  }

  expandL(position: number, length: number): void {
    this.checkRange(position, 0, EBufFlatPosOutOfRange);
    const shortfall = this.size + length - this.capacity;
    if (shortfall > 0) this.reserveL(this.capacity + alignUp(shortfall, this.expandSize || 1));
    copyMemory(this.cell + position + length, this.cell + position, this.size - position, this.guest);
    this.size += length;
  }

  delete(position: number, length: number): void {
    this.checkRange(position, length, EBufFlatPosOutOfRange, EBufFlatDeleteBeyondEnd);
    copyMemory(this.cell + position, this.cell + position + length, this.size - position - length, this.guest);
    this.size -= length;
  }

  compress(): void {
    this.reserveL(this.size);
  }

  reserveL(capacity: number): void {
    if (capacity < 0) throw cbasePanic(EBufFlatReserveNegative, `a reserve of ${capacity}`);
    if (capacity < this.size)
      throw cbasePanic(EBufFlatReserveSetTooSmall, `a reserve of ${capacity} for ${this.size} bytes`);
    const { heap } = this.guest;
    if (capacity === 0) heap.free(this.cell);
    this.cell = capacity === 0 ? 0 : leaveIfNull(heap.realloc(this.cell, capacity));
    this.capacity = capacity;
  }
}

interface Segment {
  readonly pointer: number;
  length: number;
}

/** The segments, and the last one that was used with the position at which it starts. */
const chains = new HostState<{ segments: Segment[]; index: number; start: number }>('CBufSeg');

function allocateAllL(guest: Guest, count: number, size: number): Segment[] {
  const cells: number[] = [];
  try {
    while (cells.length < count) cells.push(guest.allocL(size));
  } finally {
    if (cells.length < count) cells.forEach((cell) => guest.heap.free(cell));
  }
  return cells.map((pointer) => ({ pointer, length: 0 }));
}

export class SegmentedBuffer extends BufferBase.extend('CBufSeg') implements Storage {
  override construct(expandSize: number): this {
    chains.set(this, { segments: [], index: 0, start: 0 });
    return super.construct(expandSize || 1);
  }

  spanAt(position: number): Span {
    const { segment, offset } = this.locate(position, false);
    return { pointer: (segment?.pointer ?? 0) + offset, length: (segment?.length ?? 0) - offset };
  }

  spanBefore(position: number): Span {
    const { segment, offset } = this.locate(position, true);
    return { pointer: segment?.pointer ?? 0, length: offset };
  }

  /** Appending never moves what is there, which programs rely on. */
  expandL(position: number, length: number): void {
    const { segment, offset, index } = this.locate(position, true);
    const { expandSize, guest } = this;
    const tail = segment
      ? guest.memory.readable(segment.pointer + offset, segment.length - offset).slice()
      : new Uint8Array();
    let left = (segment?.length ?? 0) + length;
    const added = allocateAllL(guest, Math.ceil(left / expandSize) - (segment ? 1 : 0), expandSize);
    for (const each of segment ? [segment, ...added] : added) {
      each.length = Math.min(left, expandSize);
      left -= each.length;
    }
    const chain = chains.of(this);
    chain.segments = chain.segments.toSpliced(index + 1, 0, ...added);
    this.size += length;
    this.write(position + length, tail);
  }

  delete(position: number, length: number): void {
    this.checkRange(position, length, EBufSegPosOutOfRange, EBufSegDeleteBeyondEnd);
    const chain = chains.of(this);
    for (let left = length; left > 0;) {
      const { segment, offset, index } = this.locate(position, false);
      const { pointer, length: held } = segment!;
      const size = Math.min(left, held - offset);
      copyMemory(pointer + offset, pointer + offset + size, held - offset - size, this.guest);
      segment!.length -= size;
      this.size -= size;
      left -= size;
      if (size === held) this.guest.heap.free(chain.segments.splice(index, 1)[0].pointer);
    }
  }

  compress(): void {
    const chain = chains.of(this);
    const contents = this.read(0, this.size);
    for (const { pointer } of chain.segments.splice(Math.ceil(this.size / this.expandSize)))
      this.guest.heap.free(pointer);
    chain.segments.forEach(
      (segment, index) => (segment.length = Math.min(this.expandSize, this.size - index * this.expandSize)),
    );
    chain.index = chain.start = 0;
    this.write(0, contents);
  }

  /** On a boundary, `prefersEarlier` picks the end of one segment over the start of the next. */
  private locate(position: number, prefersEarlier: boolean): { segment?: Segment; offset: number; index: number } {
    this.checkRange(position, 0, EBufSegPosOutOfRange);
    const chain = chains.of(this);
    const { segments } = chain;
    while (chain.index > 0 && (position <= chain.start || chain.index >= segments.length))
      chain.start -= segments[--chain.index].length;
    while (
      chain.index < segments.length - 1 &&
      position - Number(prefersEarlier) >= chain.start + segments[chain.index].length
    ) {
      chain.start += segments[chain.index++].length;
    }
    return { segment: segments[chain.index], offset: position - chain.start, index: chain.index };
  }
}
