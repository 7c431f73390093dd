// Reads the members of one resource in order. BYTE, WORD, LONG, LLINK and DOUBLE are the numbers of a ByteReader.
import { ByteReader } from '../byte-reader.js';

export class ResourceReader extends ByteReader {
  constructor(resource: Uint8Array) {
    super(resource, 'a resource');
  }

  /** LTEXT: a length byte, then 16-bit text. */
  ltext(): string {
    return this.buf(this.u8());
  }

  ltext8(): string {
    return this.latin1(this.u8());
  }

  /** BUF: 16-bit text with no length of its own, by default all that is left. */
  buf(length: number = this.remaining >> 1): string {
    if (length > 0) this.align(2);
    return this.utf16(length);
  }

  /** TEXT: 16-bit text that ends with a zero. */
  text(): string {
    this.align(2);
    let text = '';
    for (let code = this.u16(); code !== 0; code = this.u16()) text += String.fromCharCode(code);
    return text;
  }

  /** An array member, whose count is a WORD. */
  array<T>(readElement: () => T): T[] {
    return this.repeat(this.u16(), readElement);
  }
}
