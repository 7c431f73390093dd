// What Symbian calls an MStreamBuf: bytes with one mark to read at and another to write at.
import { KErrEof, KErrOverflow } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { FileNode } from '../files/entries.js';

/** Bytes that can be reached at any position. An `OpenFile` is one. */
export interface Medium {
  readonly size: number;
  /** Up to `length` bytes, valid until the next write. */
  read(length: number, position: number): Uint8Array;
  write(bytes: Uint8Array, position: number): void;
}

export class MemoryMedium implements Medium {
  /** A file that is on no drive, for its growing, copy-on-write buffer. */
  private readonly content = new FileNode('', 0n);

  /** `bytes` is never changed. Writing beyond `limit` leaves with `limitCode`. */
  constructor(
    bytes: Uint8Array = new Uint8Array(),
    private readonly limit: number = Infinity,
    private readonly limitCode: number = KErrOverflow,
  ) {
    this.content.share(bytes);
  }

  get size(): number {
    return this.content.size;
  }

  get bytes(): Uint8Array {
    return this.content.snapshot();
  }

  read(length: number, position: number): Uint8Array {
    return this.content.peek(position, length);
  }

  write(bytes: Uint8Array, position: number): void {
    if (position + bytes.length > this.limit) throw new Leave(this.limitCode);
    this.content.write(position, bytes);
  }
}

/** All of a medium from `start` on. */
export function tailOf(medium: Medium, start: number): Medium {
  return {
    get size() {
      return medium.size - start;
    },
    read: (length, position) => medium.read(length, start + position),
    write: (bytes, position) => medium.write(bytes, start + position),
  };
}

export const ERead = 1;
export const EWrite = 2;

export const EStreamBeginning = 0;
export const EStreamMark = 1;
export const EStreamEnd = 2;

export interface StreamHooks {
  /** The writer has committed what it wrote. */
  synch?(): void;
  release?(): void;
}

export class StreamBuffer {
  readMark: number;
  writeMark: number;

  constructor(
    readonly medium: Medium,
    readonly hooks: StreamHooks = {},
    position: number = 0,
  ) {
    this.readMark = this.writeMark = position;
  }

  /** Fewer bytes than asked for only at the end. They are valid until the next write. */
  read(maxLength: number): Uint8Array {
    const bytes = this.medium.read(maxLength, this.readMark);
    this.readMark += bytes.length;
    return bytes;
  }

  write(bytes: Uint8Array): void {
    this.medium.write(bytes, this.writeMark);
    this.writeMark += bytes.length;
  }

  /** `marks` is `ERead`, `EWrite`, both or neither. Beyond either end, they stop there and it leaves. */
  seek(marks: number, location: number, offset: number): number {
    const mark = marks === EWrite ? this.writeMark : this.readMark;
    const wanted = offset + (location === EStreamEnd ? this.medium.size : location === EStreamMark ? mark : 0);
    const position = Math.max(0, Math.min(wanted, this.medium.size));
    if (marks & ERead) this.readMark = position;
    if (marks & EWrite) this.writeMark = position;
    if (position !== wanted) throw new Leave(KErrEof);
    return position;
  }
}
