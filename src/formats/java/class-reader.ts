// The numbers and texts of a class file, which are big-endian.
import { ByteReader } from '../byte-reader.js';
import { InputError } from '../input-error.js';
import { decodeModifiedUtf8 } from './modified-utf8.js';

export function damagedClass(cause: string): InputError {
  return new InputError(`the class file is damaged: ${cause}`);
}

export class ClassReader extends ByteReader {
  private readonly numbers: DataView;

  constructor(data: Uint8Array) {
    super(data, 'the class file');
    this.numbers = new DataView(data.buffer, data.byteOffset, data.byteLength);
  }

  override u16(): number {
    return this.numbers.getUint16(this.skip(2));
  }

  override i16(): number {
    return this.numbers.getInt16(this.skip(2));
  }

  override u32(): number {
    return this.numbers.getUint32(this.skip(4));
  }

  override i32(): number {
    return this.numbers.getInt32(this.skip(4));
  }

  override f64(): number {
    return this.numbers.getFloat64(this.skip(8));
  }

  i64(): bigint {
    return this.numbers.getBigInt64(this.skip(8));
  }

  f32(): number {
    return this.numbers.getFloat32(this.skip(4));
  }

  /** A count of two bytes, then that many items. */
  list<T>(read: () => T): T[] {
    return this.repeat(this.u16(), read);
  }

  text(): string {
    const text = decodeModifiedUtf8(this.bytes(this.u16()));
    if (text === undefined) throw damagedClass('a text is not UTF-8');
    return text;
  }
}
