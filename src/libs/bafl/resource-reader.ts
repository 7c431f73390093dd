// TResourceReader and RResourceReader, which walk a resource in guest memory. The first panics where the second leaves.
import {
  declareExports,
  Des16,
  Des8,
  float64,
  GuestObject,
  int16,
  int32,
  int8,
  newHeapDescriptorL,
} from '../../abi/index.js';
import { pointerTo, readValue, uint16, uint32, uint8 } from '../../abi/index.js';
import type { Descriptor, DescriptorClass, Guest, Span, Task, ValueType } from '../../abi/index.js';
import { InputError } from '../../formats/input-error.js';
import { ResourceReader } from '../../formats/rsc/resource-reader.js';
import { KErrEof, KErrUnderflow } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { newTextArrayL, type TextArray } from './descriptor-arrays.js';
import { baflPanic } from './panics.js';
import { allocResourceL, HeapResourceFile } from './resource-file.js';

export class GuestResourceReader extends GuestObject.extend('TResourceReader', {
  buffer: ['iBuffer', pointerTo(() => Des8)],
  pointer: ['iCurrentPtr', uint32],
}) {
  get resource(): Descriptor {
    return this.buffer ?? new Des8(this.guest, 0);
  }

  setBuffer(buffer: Descriptor | null): this {
    this.buffer = buffer;
    this.pointer = this.resource.pointer;
    return this;
  }

  /** Parses on the host from where this reader is, and moves it past what was read. */
  read<T>(parse: (reader: ResourceReader) => T): T {
    const { pointer: start, bytes } = this.resource;
    const reader = new ResourceReader(bytes.slice());
    try {
      const result = parse(reader.seek(this.pointer - start));
      this.pointer = start + reader.position;
      return result;
    } catch (error) {
      throw error instanceof InputError ? this.outOfBounds(true) : error;
    }
  }

  /** Returns where it was. */
  advance(size: number): number {
    const { pointer, resource } = this;
    const offset = pointer + size - resource.pointer;
    if (offset < 0 || offset > resource.length) throw this.outOfBounds(offset >= 0);
    this.pointer = pointer + size;
    return pointer;
  }

  value<T>(type: ValueType<T>): T {
    return readValue(this.guest.memory, type, this.advance(type.size));
  }

  /** A length byte, then the text, which if wide is padded to an even address. */
  span(width: DescriptorClass): Span {
    const { unitSize } = width.prototype;
    const length = this.value(uint8);
    if (length > 0) this.advance(this.pointer % unitSize);
    return { pointer: this.advance(length * unitSize), length };
  }

  text(width: DescriptorClass): string {
    const { pointer, length } = this.span(width);
    const { unitSize, encoding } = width.prototype;
    return Buffer.from(this.guest.memory.readable(pointer, length * unitSize)).toString(encoding);
  }

  outOfBounds(isPastEnd: boolean): unknown {
    return baflPanic(isPastEnd ? 'pastResourceEnd' : 'beforeResourceStart');
  }
}

class OwningReader extends GuestResourceReader.extend('RResourceReader', { cell: ['iRscBuffer', uint32] }) {
  override outOfBounds(isPastEnd: boolean): unknown {
    return new Leave(isPastEnd ? KErrEof : KErrUnderflow);
  }

  openL(resource: Uint8Array): void {
    this.close();
    this.cell = this.setBuffer(allocResourceL(this.guest, resource)).resource.address;
  }

  close(): void {
    this.guest.heap.free(this.cell);
    this.cell = 0;
  }

  pushL(): void {
    this.guest.cleanup.pushAction(this.address, () => this.close());
  }
}

const { method, declarations } = declareExports({
  TResourceReader: GuestResourceReader,
  RResourceReader: OwningReader,
  CResourceFile: HeapResourceFile,
});
export const resourceReaderExports = declarations;

type Reader = GuestResourceReader;

const number = (type: ValueType<number>) => (reader: Reader) => reader.value(type);
const span = (width: DescriptorClass) => (reader: Reader) => reader.span(width);

/** Null for an empty text. */
function heapText(width: DescriptorClass): (reader: Reader, guest: Guest) => Descriptor | null {
  return (reader, guest) => {
    const text = reader.text(width);
    return text === '' ? null : newHeapDescriptorL(guest, width, text);
  };
}

function textArray(width: DescriptorClass): (reader: Reader, guest: Guest) => Task<TextArray> {
  return (reader, guest) =>
    newTextArrayL(
      guest,
      Array.from({ length: reader.value(int16) }, () => reader.text(width)),
      width,
    );
}

function textInArray(width: DescriptorClass): (reader: Reader, index: number, buffer: Descriptor | null) => Span {
  return (reader, index, buffer) => {
    if (index >= reader.setBuffer(buffer).value(int16)) {
      if (width === Des8) return { pointer: 0, length: 0 };
      throw reader.outOfBounds(true);
    }
    for (let skipped = 0; skipped < index; skipped++) reader.span(width);
    return reader.span(width);
  };
}

const copy = (reader: Reader, target: number, size: number): void =>
  reader.guest.memory.copy(target, reader.advance(size), size);
const advance = (reader: Reader, size: number): void => void reader.advance(size);
const rewind = (reader: Reader, size: number): void => void reader.advance(-size);

method(
  'TResourceReader::SetBuffer(TDesC8 const*)',
  (reader: Reader, buffer: Descriptor | null) => void reader.setBuffer(buffer),
);
method('TResourceReader::Ptr()', (reader: Reader) => reader.pointer);
method('TResourceReader::ReadTPtrC8(int, TDesC8 const*) -> TPtrC8', textInArray(Des8));
method('TResourceReader::ReadTPtrC16(int, TDesC8 const*) -> TPtrC16', textInArray(Des16));

for (const [owner, suffix] of [
  ['TResourceReader', ''],
  ['RResourceReader', 'L'],
] as const) {
  method(`${owner}::Read${suffix}(void*, int)`, copy);
  method(`${owner}::Advance${suffix}(int)`, advance);
  method(`${owner}::Rewind${suffix}(int)`, rewind);
  method(`${owner}::ReadInt8${suffix}()`, number(int8));
  method(`${owner}::ReadUint8${suffix}()`, number(uint8));
  method(`${owner}::ReadInt16${suffix}()`, number(int16));
  method(`${owner}::ReadUint16${suffix}()`, number(uint16));
  method(`${owner}::ReadInt32${suffix}()`, number(int32));
  method(`${owner}::ReadUint32${suffix}()`, number(uint32));
  method(`${owner}::ReadReal64${suffix}() -> double`, number(float64));
  method(`${owner}::ReadTPtrC8${suffix}() -> TPtrC8`, span(Des8));
  method(`${owner}::ReadTPtrC16${suffix}() -> TPtrC16`, span(Des16));
  method(`${owner}::ReadHBufC8L()`, heapText(Des8));
  method(`${owner}::ReadHBufC16L()`, heapText(Des16));
  method(`${owner}::ReadDesC8ArrayL()`, textArray(Des8));
  method(`${owner}::ReadDesC16ArrayL()`, textArray(Des16));
}

method('RResourceReader::ReadTPtrCL() -> TPtrC16', span(Des16));
method('RResourceReader::ReadHBufCL()', heapText(Des16));
method('RResourceReader::ReadDesCArrayL()', textArray(Des16));
method('RResourceReader::RResourceReader()', (reader: OwningReader) => void (reader.cell = 0));
method('RResourceReader::~RResourceReader()', () => {});
method('RResourceReader::Close()', (reader: OwningReader) => reader.close());

for (const suffix of ['L', 'LC'] as const) {
  const open = (reader: OwningReader, resource: Uint8Array): void => {
    reader.openL(resource);
    if (suffix === 'LC') reader.pushL();
  };
  method(`RResourceReader::Open${suffix}(TDesC8 const&)`, (reader: OwningReader, data: Descriptor) =>
    open(reader, data.bytes),
  );
  method(
    `RResourceReader::Open${suffix}(CResourceFile const*, int)`,
    (reader: OwningReader, file: HeapResourceFile | null, id: number) => open(reader, file!.resources.readL(id)),
  );
}
