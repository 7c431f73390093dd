// CBufBase, CBufFlat and CBufSeg.
import {
  cbasePanic,
  declareExports,
  type Descriptor,
  type Guest,
  type Span,
  type WritableSpan,
} from '../../../abi/index.js';
import { BufferBase, FlatBuffer, SegmentedBuffer } from './buffer-storage.js';

const EBufReadBeyondEnd = 4;
const EBufWriteBeyondEnd = 5;
const EBufReadLengthNegative = 6;
const EBufWriteLengthNegative = 7;
const EBufInsertLengthNegative = 8;
const EBufInsertBadPtr = 9;

const { method, func, declarations } = declareExports({
  CBufBase: BufferBase,
  CBufFlat: FlatBuffer,
  CBufSeg: SegmentedBuffer,
});
export const bufferExports = declarations;

function checkLength(length: number, reason: number): number {
  if (length < 0) throw cbasePanic(reason, `a length of ${length}`);
  return length;
}

function read(buffer: BufferBase, position: number, length: number): Uint8Array {
  if (checkLength(length, EBufReadLengthNegative) > 0) buffer.checkRange(position, length, EBufReadBeyondEnd);
  return buffer.read(position, length);
}

function write(buffer: BufferBase, position: number, source: number, length: number): void {
  if (checkLength(length, EBufWriteLengthNegative) > 0) buffer.checkRange(position, length, EBufWriteBeyondEnd);
  buffer.write(position, buffer.guest.memory.readable(source, length));
}

function insert(buffer: BufferBase, position: number, source: number, length: number): void {
  if (checkLength(length, EBufInsertLengthNegative) === 0) return;
  if (source === 0) throw cbasePanic(EBufInsertBadPtr, 'an insertion from a null pointer');
  buffer.insertL(position, buffer.guest.memory.readable(source, length));
}

function expand(buffer: BufferBase, position: number, length: number): void {
  if (checkLength(length, EBufInsertLengthNegative) > 0) buffer.storage.expandL(position, length);
}

const writable = (span: Span): WritableSpan => ({ ...span, maxLength: span.length });

method('CBufBase::CBufBase(int)', (buffer: BufferBase, expandSize: number) => buffer.construct(expandSize));
method('CBufBase::~CBufBase()', () => {});
method('CBufBase::Reset()', (buffer: BufferBase) => buffer.reset());
method('CBufBase::ExpandL(int, int)', expand);
method('CBufBase::Read(int, TDes8&) const', (buffer: BufferBase, position: number, target: Descriptor) =>
  target.setBytes(read(buffer, position, target.maxLength)),
);
method(
  'CBufBase::Read(int, TDes8&, int) const',
  (buffer: BufferBase, position: number, target: Descriptor, length: number) =>
    target.setBytes(read(buffer, position, length)),
);
method(
  'CBufBase::Read(int, void*, int) const',
  (buffer: BufferBase, position: number, target: number, length: number, guest: Guest) =>
    guest.memory.writeBytes(target, read(buffer, position, length)),
);

for (const [name, put] of [
  ['Write', write],
  ['InsertL', insert],
] as const) {
  method(`CBufBase::${name}(int, void const*, int)`, put);
  method(`CBufBase::${name}(int, TDesC8 const&)`, (buffer: BufferBase, position: number, source: Descriptor) =>
    put(buffer, position, source.pointer, source.length),
  );
  method(
    `CBufBase::${name}(int, TDesC8 const&, int)`,
    (buffer: BufferBase, position: number, source: Descriptor, length: number) =>
      put(buffer, position, source.pointer, length),
  );
}

method('CBufBase::ResizeL(int)', (buffer: BufferBase, size: number) => {
  if (size < buffer.size) buffer.storage.delete(size, buffer.size - size);
  else expand(buffer, buffer.size, size - buffer.size);
});

for (const [name, view] of [
  ['CBufFlat', FlatBuffer],
  ['CBufSeg', SegmentedBuffer],
] as const) {
  func(`${name}::NewL(int)`, (expandSize: number, guest: Guest) =>
    guest.createL<BufferBase>(view).construct(expandSize),
  );
  method(`${name}::${name}(int)`, (buffer: BufferBase, expandSize: number) => buffer.construct(expandSize));
  method(`${name}::~${name}()`, (buffer: BufferBase) => buffer.reset());
  method(`${name}::Compress()`, ({ storage }: BufferBase) => storage.compress());
  method(`${name}::Delete(int, int)`, ({ storage }: BufferBase, position: number, length: number) =>
    storage.delete(position, length),
  );
  method(`${name}::Ptr(int) -> TPtr8`, ({ storage }: BufferBase, position: number) =>
    writable(storage.spanAt(position)),
  );
  method(`${name}::BackPtr(int) -> TPtr8`, ({ storage }: BufferBase, position: number) =>
    writable(storage.spanBefore(position)),
  );
  method(
    `${name}::DoInsertL(int, void const*, int)`,
    (buffer: BufferBase, position: number, source: number, length: number) =>
      source === 0 ? expand(buffer, position, length) : insert(buffer, position, source, length),
  );
}

method('CBufFlat::SetReserveL(int)', (buffer: FlatBuffer, capacity: number) => buffer.reserveL(capacity));
