// Descriptors, Symbian's strings: five layouts behind one header word of type and length.
import { KErrNoMemory } from '../kernel/errors.js';
import { Leave, Panic } from '../kernel/failures.js';
import { GuestObject, type ViewClass } from './guest-object.js';
import type { Guest } from './guest.js';

export const EBufC = 0;
export const EPtrC = 1;
export const EPtr = 2;
export const EBuf = 3;
/** A `TPtr` over a `TBufC` or `HBufC`, whose length it keeps in step. */
export const EBufCPtr = 4;

const TYPE_SHIFT = 28;
const LENGTH_MASK = (1 << TYPE_SHIFT) - 1;
const HEADER_SIZE = 4;

/** USER panics: the 16-bit number, then the 8-bit one. */
const PANICS = {
  lengthOutOfRange: [8, 20],
  indexOutOfRange: [9, 21],
  positionOutOfRange: [10, 22],
  overflow: [11, 23],
  lengthNegative: [17, 29],
  maxLengthNegative: [18, 30],
  badType: [7, 19],
  badFormat: [12, 24],
  reallocTooSmall: [14, 26],
} as const;

export function descriptorHeader(type: number, length: number): number {
  return (type << TYPE_SHIFT) | length;
}

function bufferOver(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Any descriptor, constant or not. `text` has one character per unit, so 8-bit data reads as Latin-1. */
export class Descriptor extends GuestObject {
  /** Bytes per character. */
  get unitSize(): number {
    return 2;
  }

  get type(): number {
    return this.guest.memory.readI32(this.address) >>> TYPE_SHIFT;
  }

  get length(): number {
    return this.guest.memory.readI32(this.address) & LENGTH_MASK;
  }

  /** Only a modifiable descriptor has one. */
  get maxLength(): number {
    return this.guest.memory.readI32(this.address + 4);
  }

  /** The address of the first character. */
  get pointer(): number {
    const { address, guest } = this;
    switch (this.type) {
      case EBufC:
        return address + 4;
      case EPtrC:
        return guest.memory.readU32(address + 4);
      case EPtr:
        return guest.memory.readU32(address + 8);
      case EBuf:
        return address + 8;
      case EBufCPtr:
        return guest.memory.readU32(address + 8) + HEADER_SIZE;
      default:
        throw this.panic('badType', 'that is not a descriptor');
    }
  }

  /** A live window on the contents. Copy it to keep it. */
  get bytes(): Uint8Array {
    return this.guest.memory.readable(this.pointer, this.length * this.unitSize);
  }

  get text(): string {
    return bufferOver(this.bytes).toString(this.encoding);
  }

  get encoding(): 'latin1' | 'utf16le' {
    return this.unitSize === 1 ? 'latin1' : 'utf16le';
  }

  /** Panics if it is more than the maximum length. */
  setLength(length: number): void {
    if (length < 0 || length > this.maxLength) {
      throw this.panic('overflow', `${length} characters do not fit in a descriptor of ${this.maxLength}`);
    }
    const { memory } = this.guest;
    const { type } = this;
    memory.write32(this.address, descriptorHeader(type, length));
    if (type === EBufCPtr) memory.write32(this.pointer - HEADER_SIZE, descriptorHeader(EBufC, length));
  }

  setText(text: string): void {
    this.setLength(text.length);
    this.writeAt(0, text);
  }

  append(text: string): void {
    const { length } = this;
    this.setLength(length + text.length);
    this.writeAt(length, text);
  }

  setBytes(bytes: Uint8Array): void {
    this.setLength(Math.floor(bytes.length / this.unitSize));
    this.guest.memory.writeBytes(this.pointer, bytes);
  }

  /** Overwrites characters, with no check against the length. */
  writeAt(position: number, text: string): void {
    const { unitSize } = this;
    bufferOver(this.guest.memory.writable(this.pointer + position * unitSize, text.length * unitSize)).write(
      text,
      this.encoding,
    );
  }

  /** Constructs a `TPtrC` here. */
  pointAt(pointer: number, length: number): void {
    this.writeWords(descriptorHeader(EPtrC, length), pointer);
  }

  /** Constructs a `TPtr` here. */
  pointAtWritable(pointer: number, length: number, maxLength: number, type = EPtr): void {
    this.writeWords(descriptorHeader(type, length), maxLength, pointer);
  }

  /** Constructs an empty `TBuf` here. */
  constructBuffer(maxLength: number): void {
    this.writeWords(descriptorHeader(EBuf, 0), maxLength);
  }

  /** Constructs a `TBufC` or an `HBufC` here, or replaces the contents of one. */
  constructConstant(text: string): void {
    this.writeWords(descriptorHeader(EBufC, text.length));
    this.writeAt(0, text);
  }

  panic(cause: keyof typeof PANICS, detail: string): Panic {
    return new Panic('USER', PANICS[cause][this.unitSize === 2 ? 0 : 1], detail);
  }

  private writeWords(...words: number[]): void {
    words.forEach((word, index) => this.guest.memory.write32(this.address + index * 4, word));
  }
}

export class Des16 extends Descriptor {}

export class Des8 extends Descriptor {
  override get unitSize(): number {
    return 1;
  }
}

export type DescriptorClass = ViewClass<Descriptor>;

function contentSize(width: DescriptorClass, length: number): number {
  return length * width.prototype.unitSize;
}

/** An `HBufC` on the guest heap, or null when there is no room. */
export function newHeapDescriptor(
  guest: Guest,
  width: DescriptorClass,
  text: string,
  maxLength = text.length,
): Descriptor | null {
  const buffer = guest.view(width, guest.heap.alloc(HEADER_SIZE + contentSize(width, maxLength)));
  buffer?.constructConstant(text);
  return buffer;
}

export function newHeapDescriptorL(
  guest: Guest,
  width: DescriptorClass,
  text: string,
  maxLength = text.length,
): Descriptor {
  const buffer = newHeapDescriptor(guest, width, text, maxLength);
  if (!buffer) throw new Leave(KErrNoMemory);
  return buffer;
}

/** A `TBuf` on the guest's stack, which lasts until the export returns. */
export function temporaryDescriptor(
  guest: Guest,
  width: DescriptorClass,
  text: string,
  maxLength = text.length,
): Descriptor {
  const buffer = new width(guest, guest.stackAlloc(2 * HEADER_SIZE + contentSize(width, maxLength)));
  buffer.constructBuffer(maxLength);
  buffer.setText(text);
  return buffer;
}

/** The text up to a zero, as in C. */
export function readZeroTerminated(guest: Guest, pointer: number, unitSize: number): string {
  const { memory } = guest;
  let size = 0;
  while ((unitSize === 1 ? memory.readU8(pointer + size) : memory.readU16(pointer + size)) !== 0) size += unitSize;
  return bufferOver(memory.readable(pointer, size)).toString(unitSize === 1 ? 'latin1' : 'utf16le');
}
