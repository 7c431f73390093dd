// Reads little-endian values in order, and refuses to run past the end.
import { InputError } from './input-error.js';

export class ByteReader {
  position = 0;
  private readonly view: DataView;

  /** `subject` names the data in errors: "the import table" gives "the import table is truncated". */
  constructor(
    readonly data: Uint8Array,
    readonly subject: string,
  ) {
    this.view = new DataView(data.buffer, data.byteOffset, data.byteLength);
  }

  get remaining(): number {
    return this.data.length - this.position;
  }

  seek(position: number): this {
    if (position < 0 || position > this.data.length) throw new InputError(`${this.subject} is truncated`);
    this.position = position;
    return this;
  }

  /** Moves over `length` bytes, and returns where they start. */
  skip(length: number): number {
    if (length < 0 || length > this.remaining) throw new InputError(`${this.subject} is truncated`);
    this.position += length;
    return this.position - length;
  }

  /** Skips padding, which may be missing at the very end. */
  align(boundary: number): void {
    this.position = Math.min(alignUp(this.position, boundary), this.data.length);
  }

  u8(): number {
    return this.data[this.skip(1)];
  }

  i8(): number {
    return this.view.getInt8(this.skip(1));
  }

  u16(): number {
    return this.view.getUint16(this.skip(2), true);
  }

  i16(): number {
    return this.view.getInt16(this.skip(2), true);
  }

  u32(): number {
    return this.view.getUint32(this.skip(4), true);
  }

  i32(): number {
    return this.view.getInt32(this.skip(4), true);
  }

  /** Exact up to 2^53, which is beyond any size that could be honoured. */
  u64(): number {
    return this.u32() + this.u32() * 2 ** 32;
  }

  f64(): number {
    return this.view.getFloat64(this.skip(8), true);
  }

  /** A view of the next bytes, not a copy. */
  bytes(length: number): Uint8Array {
    return this.data.subarray(this.skip(length), this.position);
  }

  rest(): Uint8Array {
    return this.bytes(this.remaining);
  }

  /** A reader confined to the next `length` bytes. */
  section(length: number): ByteReader {
    return new ByteReader(this.bytes(length), this.subject);
  }

  /** Reads `count` items of at least one byte each, so a wild count fails before anything is allocated. */
  repeat<T>(count: number, read: () => T): T[] {
    if (count < 0 || count > this.remaining) throw new InputError(`${this.subject} is truncated`);
    return Array.from({ length: count }, () => read());
  }

  latin1(length: number): string {
    return Buffer.from(this.bytes(length)).toString('latin1');
  }

  utf16(characters: number): string {
    return Buffer.from(this.bytes(characters * 2)).toString('utf16le');
  }

  zeroTerminated(): string {
    const text = this.latin1(this.data.indexOf(0, this.position) - this.position);
    this.skip(1);
    return text;
  }
}

export function alignUp(value: number, boundary: number): number {
  return Math.ceil(value / boundary) * boundary;
}

/** The little-endian word at `offset`, which the caller has checked. */
export function wordAt(bytes: Uint8Array, offset: number): number {
  return (bytes[offset] | (bytes[offset + 1] << 8) | (bytes[offset + 2] << 16) | (bytes[offset + 3] << 24)) >>> 0;
}
