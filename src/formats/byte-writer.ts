// Builds a run of little-endian values in a buffer that grows.
export class ByteWriter {
  length = 0;
  private buffer = Buffer.alloc(64);

  u8(value: number): this {
    const offset = this.reserve(1);
    this.buffer[offset] = value;
    return this;
  }

  u16(value: number): this {
    return this.u8(value).u8(value >> 8);
  }

  u32(value: number): this {
    return this.u16(value).u16(value >> 16);
  }

  u64(value: number): this {
    return this.u32(value).u32(Math.floor(value / 2 ** 32));
  }

  f64(value: number): this {
    const offset = this.reserve(8);
    this.buffer.writeDoubleLE(value, offset);
    return this;
  }

  words(values: Iterable<number>): this {
    for (const value of values) this.u32(value);
    return this;
  }

  bytes(bytes: ArrayLike<number>): this {
    const offset = this.reserve(bytes.length);
    this.buffer.set(bytes, offset);
    return this;
  }

  latin1(text: string): this {
    return this.bytes(Buffer.from(text, 'latin1'));
  }

  utf16(text: string): this {
    return this.bytes(Buffer.from(text, 'utf16le'));
  }

  align(boundary: number, padding: number = 0): this {
    while (this.length % boundary !== 0) this.u8(padding);
    return this;
  }

  /** Fills in a word that was written before its value was known. */
  patchU32(offset: number, value: number): this {
    setWordAt(this.buffer, offset, value);
    return this;
  }

  finish(): Uint8Array {
    return new Uint8Array(this.buffer.subarray(0, this.length));
  }

  private reserve(size: number): number {
    if (this.length + size > this.buffer.length) {
      const larger = Buffer.alloc((this.length + size) * 2);
      larger.set(this.buffer);
      this.buffer = larger;
    }
    this.length += size;
    return this.length - size;
  }
}

export function setWordAt(bytes: Uint8Array, offset: number, value: number): void {
  for (let index = 0; index < 4; index++) bytes[offset + index] = value >>> (index * 8);
}
