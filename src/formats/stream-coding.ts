// Counts and descriptors as Symbian streams hold them.
import { ByteReader } from './byte-reader.js';
import { ByteWriter } from './byte-writer.js';
import { InputError } from './input-error.js';
import { decodeScsu, encodeScsu } from './rsc/scsu.js';

export class StreamDecoder extends ByteReader {
  constructor(bytes: Uint8Array, subject: string = 'the stream') {
    super(bytes, subject);
  }

  cardinality(): number {
    const first = this.data[this.position];
    if ((first & 7) === 7) throw new InputError(`${this.subject} is damaged`);
    return (first & 1) === 0 ? this.u8() >> 1 : (first & 2) === 0 ? this.u16() >> 2 : this.u32() >>> 3;
  }

  /** A descriptor of either width. */
  descriptor(): string {
    const header = this.cardinality();
    return header & 1 ? this.latin1(header >> 1) : decodeScsu(this, header >> 1);
  }
}

export class StreamEncoder extends ByteWriter {
  cardinality(count: number): this {
    if (count < 1 << 7) return this.u8(count << 1);
    return count < 1 << 14 ? this.u16((count << 2) | 1) : this.u32((count << 3) | 3);
  }

  descriptor8(bytes: Uint8Array): this {
    return this.cardinality((bytes.length << 1) | 1).bytes(bytes);
  }

  descriptor16(text: string): this {
    return this.cardinality(text.length << 1).bytes(encodeScsu(text));
  }
}
