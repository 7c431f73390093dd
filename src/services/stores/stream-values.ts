// Counts and descriptors as Symbian streams hold them.
import { ByteReader } from '../../formats/byte-reader.js';
import { ByteWriter } from '../../formats/byte-writer.js';
import { InputError } from '../../formats/input-error.js';
import { decodeScsu, encodeScsu } from '../../formats/rsc/scsu.js';
import { KErrCorrupt } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';

/** Runs a parser over a guest's own data, for which damage is an error code and no fault of the user's. */
export function leavingIfCorrupt<T>(parse: () => T): T {
  try {
    return parse();
  } catch (error) {
    throw error instanceof InputError ? new Leave(KErrCorrupt) : error;
  }
}

/** A `TCardinality` takes 1, 2 or 4 bytes, as the low bits of the first say. */
export function cardinalitySize(firstByte: number): number {
  if ((firstByte & 7) === 7) throw new Leave(KErrCorrupt);
  return (firstByte & 1) === 0 ? 1 : (firstByte & 2) === 0 ? 2 : 4;
}

export class StreamDecoder extends ByteReader {
  constructor(bytes: Uint8Array) {
    super(bytes, 'the stream');
  }

  cardinality(): number {
    const size = cardinalitySize(this.data[this.position]);
    return size === 1 ? this.u8() >> 1 : size === 2 ? this.u16() >> 2 : this.u32() >>> 3;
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
