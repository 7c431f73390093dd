// HBufC and RBuf: the descriptors that own a heap cell.
import {
  declareExports,
  type Descriptor,
  type DescriptorClass,
  descriptorHeader,
  EBufC,
  EBufCPtr,
  type Guest,
  leaveIfNull,
  newHeapDescriptor,
  readValue,
  readZeroTerminated,
  writableSpan,
  writeValue,
} from '../../../abi/index.js';
import { KErrNoMemory, KErrNone } from '../../../kernel/errors.js';
import { leaveIfError } from '../../../kernel/failures.js';
import { swapMemory } from '../mem.js';
import { assignConstant, checkLengths } from './constructors.js';
import { scanned, WIDTHS } from './widths.js';

const { method, func, declarations } = declareExports();
export const heapDescriptorExports = declarations;

const HEADER_SIZE = 4;

/** An `HBufC` can hold as much as its cell does, which may be more than was asked for. */
function capacity(buffer: Descriptor): number {
  return Math.floor((buffer.guest.heap.sizeOf(buffer.address) - HEADER_SIZE) / buffer.unitSize);
}

function newBuffer(guest: Guest, view: DescriptorClass, maxLength: number, isFull: boolean): Descriptor | null {
  checkLengths(new view(guest, 0), 0, maxLength);
  const buffer = newHeapDescriptor(guest, view, '', maxLength);
  if (buffer && isFull) guest.memory.write32(buffer.address, descriptorHeader(EBufC, maxLength));
  return buffer;
}

function checkResize(buffer: Descriptor, maxLength: number): void {
  checkLengths(buffer, 0, maxLength);
  if (maxLength < buffer.length)
    throw buffer.panic('reallocTooSmall', `${buffer.length} characters were resized to ${maxLength}`);
}

function resizeBuffer(buffer: Descriptor, maxLength: number): number {
  checkResize(buffer, maxLength);
  return buffer.guest.heap.realloc(buffer.address, HEADER_SIZE + maxLength * buffer.unitSize);
}

function create(target: Descriptor, maxLength: number, length = 0): number {
  checkLengths(target, 0, maxLength);
  const cell = maxLength === 0 ? 0 : target.guest.heap.alloc(maxLength * target.unitSize);
  if (cell === 0 && maxLength > 0) {
    target.pointAtWritable(0, 0, 0);
    return KErrNoMemory;
  }
  target.pointAtWritable(cell, length, maxLength);
  return KErrNone;
}

function createFrom(target: Descriptor, text: string, maxLength = text.length): number {
  const error = create(target, maxLength);
  if (error === KErrNone) target.setText(text.slice(0, maxLength));
  return error;
}

function close(target: Descriptor): void {
  const { guest, address } = target;
  guest.heap.free(readValue(guest.memory, writableSpan, address).pointer);
  target.pointAtWritable(0, 0, 0);
}

function resize(target: Descriptor, maxLength: number): number {
  checkResize(target, maxLength);
  const { guest, address } = target;
  const span = readValue(guest.memory, writableSpan, address);
  if (maxLength === 0) {
    close(target);
    return KErrNone;
  }
  const pointer = guest.heap.realloc(span.pointer, (span.isOverBuffer ? HEADER_SIZE : 0) + maxLength * target.unitSize);
  if (pointer === 0) return KErrNoMemory;
  writeValue(guest.memory, writableSpan, address, { ...span, pointer, maxLength });
  return KErrNone;
}

function takeOver(target: Descriptor, buffer: Descriptor | null): void {
  if (buffer) target.pointAtWritable(buffer.address, buffer.length, capacity(buffer), EBufCPtr);
  else target.pointAtWritable(0, 0, 0);
}

for (const { bits, unit, unitSize, view } of WIDTHS) {
  const text = `TDesC${bits} const&` as const;
  const heap = `HBufC${bits}` as const;

  for (const [name, isFull] of [
    ['New', false],
    ['NewMax', true],
  ] as const) {
    func(`${heap}::${name}(int)`, (maxLength: number, guest: Guest) => newBuffer(guest, view, maxLength, isFull));
    func(`${heap}::${name}L(int)`, (maxLength: number, guest: Guest) =>
      leaveIfNull(newBuffer(guest, view, maxLength, isFull)),
    );
    func(`${heap}::${name}LC(int)`, (maxLength: number, guest: Guest) =>
      guest.cleanup.pushCell(leaveIfNull(newBuffer(guest, view, maxLength, isFull)).address),
    );
  }
  method(`${heap}::ReAlloc(int)`, resizeBuffer);
  method(`${heap}::ReAllocL(int)`, (buffer: Descriptor, maxLength: number) =>
    leaveIfNull(resizeBuffer(buffer, maxLength)),
  );
  method(`${heap}::Des() -> TPtr${bits}`, (buffer: Descriptor) => ({
    pointer: buffer.address,
    length: buffer.length,
    maxLength: capacity(buffer),
    isOverBuffer: true,
  }));
  method(`${heap}::operator=(${text})`, (buffer: Descriptor, source: Descriptor) =>
    assignConstant(buffer, scanned(source), capacity(buffer)),
  );
  method(`${heap}::operator=(${unit} const*)`, (buffer: Descriptor, pointer: number, guest: Guest) =>
    assignConstant(buffer, readZeroTerminated(guest, pointer, unitSize), capacity(buffer)),
  );

  const self = `RBuf${bits}` as const;
  method(`${self}::${self}()`, (target: Descriptor) => takeOver(target, null));
  method(`${self}::${self}(${heap}*)`, takeOver);
  method(`${self}::${self}(int, int, int)`, (target: Descriptor, type: number, length: number, maxLength: number) =>
    target.pointAtWritable(0, length, maxLength, type),
  );
  method(`${self}::Assign(${heap}*)`, takeOver);
  method(`${self}::Assign(${self} const&)`, (target: Descriptor, source: Descriptor, guest: Guest) =>
    guest.memory.copy(target.address, source.address, writableSpan.size),
  );
  method(`${self}::Assign(${unit}*, int)`, (target: Descriptor, cell: number, maxLength: number) =>
    target.pointAtWritable(cell, 0, maxLength),
  );
  method(`${self}::Assign(${unit}*, int, int)`, (target: Descriptor, cell: number, length: number, maxLength: number) =>
    target.pointAtWritable(cell, length, maxLength),
  );
  method(`${self}::Swap(${self}&)`, (target: Descriptor, other: Descriptor, guest: Guest) =>
    swapMemory(target.address, other.address, writableSpan.size, guest),
  );
  method(`${self}::Close()`, close);
  method(`${self}::CleanupClosePushL()`, (target: Descriptor, guest: Guest) =>
    guest.cleanup.pushAction(target.address, () => close(target)),
  );

  for (const [suffix, report] of [
    ['', (code: number): number => code],
    ['L', leaveIfError],
  ] as const) {
    method(`${self}::Create${suffix}(int)`, (target: Descriptor, maxLength: number) =>
      report(create(target, maxLength)),
    );
    method(`${self}::CreateMax${suffix}(int)`, (target: Descriptor, maxLength: number) =>
      report(create(target, maxLength, maxLength)),
    );
    method(`${self}::Create${suffix}(${text})`, (target: Descriptor, source: Descriptor) =>
      report(createFrom(target, scanned(source))),
    );
    method(`${self}::Create${suffix}(${text}, int)`, (target: Descriptor, source: Descriptor, maxLength: number) =>
      report(createFrom(target, scanned(source), maxLength)),
    );
    method(`${self}::ReAlloc${suffix}(int)`, (target: Descriptor, maxLength: number) =>
      report(resize(target, maxLength)),
    );
  }
}
