// Streams over a range of memory, a descriptor and a dynamic buffer.
import { declareExports, type Descriptor, type Guest } from '../../abi/index.js';
import { KErrOverflow } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { ERead, EWrite, StreamBuffer, type Medium } from '../../services/stores/stream-buffer.js';
import { BufferBase } from '../euser/collections/buffer-storage.js';
import { hostSeek, hostSynch, hostWrite, StreamBuf } from './stream-buf.js';
import { ReadStream, WriteStream } from './streams.js';

/** More of `TBufBuf`'s modes. */
const ETruncate = 0x10;
const EInsert = 0x20;

/** `size` bytes that may grow to `capacity`. */
function memoryMedium(
  { memory }: Guest,
  start: number,
  size: number,
  capacity: number,
  onGrowth?: (size: number) => void,
): Medium {
  const medium = {
    size,
    read: (length: number, position: number) =>
      memory.readable(start + position, Math.min(length, medium.size - position)),
    write(bytes: Uint8Array, position: number) {
      memory.writeBytes(start + position, bytes.subarray(0, capacity - position));
      medium.size = Math.max(medium.size, Math.min(capacity, position + bytes.length));
      onGrowth?.(medium.size);
      if (position + bytes.length > capacity) throw new Leave(KErrOverflow);
    },
  };
  return medium;
}

function overMemory(guest: Guest, start: number, size: number): StreamBuffer {
  return new StreamBuffer(memoryMedium(guest, start, size, size));
}

/** Unless it is also to be read, the descriptor ends where the writing does. */
function overDescriptor(target: Descriptor, mode: number): StreamBuffer {
  const resize = (size: number): void => target.setLength(size);
  const medium = memoryMedium(target.guest, target.pointer, mode & ERead ? target.length : 0, target.maxLength, resize);
  return new StreamBuffer(medium, { synch: () => resize(medium.size) });
}

function overBuffer(target: BufferBase, position: number, mode: number): StreamBuffer {
  const medium: Medium = {
    get size() {
      return target.size;
    },
    read: (length, at) => target.read(at, Math.max(0, Math.min(length, target.size - at))),
    write(bytes, at) {
      const overwritten = mode & EInsert ? 0 : Math.min(bytes.length, target.size - at);
      if (overwritten < bytes.length) target.insertL(at + overwritten, bytes.subarray(overwritten));
      target.write(at, bytes.subarray(0, overwritten));
    },
  };
  const truncate = (): void => target.storage.delete(buffer.writeMark, target.size - buffer.writeMark);
  const buffer = new StreamBuffer(medium, { synch: mode & ETruncate ? truncate : undefined }, position);
  return buffer;
}

class MemoryReadStream extends ReadStream.extend('RMemReadStream', { own: ['iSource', StreamBuf] }) {}
class MemoryWriteStream extends WriteStream.extend('RMemWriteStream', { own: ['iSink', StreamBuf] }) {}

// Each of these streams has its buffer straight after its base.
const { method, declarations } = declareExports({
  TMemBuf: StreamBuf,
  TDesBuf: StreamBuf,
  TBufBuf: StreamBuf,
  CBufBase: BufferBase,
  RMemReadStream: MemoryReadStream,
  RDesReadStream: MemoryReadStream,
  RBufReadStream: MemoryReadStream,
  RMemWriteStream: MemoryWriteStream,
  RDesWriteStream: MemoryWriteStream,
  RBufWriteStream: MemoryWriteStream,
});
export const memoryStreamExports = declarations;

for (const owner of ['TMemBuf', 'TDesBuf', 'TBufBuf'] as const) {
  method(`${owner}::DoSeekL(int, TStreamLocation, int)`, hostSeek);
}
method('TMemBuf::TMemBuf()', (buf: StreamBuf) => buf.forget());
method('TDesBuf::TDesBuf()', (buf: StreamBuf) => buf.forget());
method('TBufBuf::TBufBuf()', (buf: StreamBuf) => buf.forget());
method('TDesBuf::DoSynchL()', hostSynch);
method('TBufBuf::DoSynchL()', hostSynch);
method('TBufBuf::DoWriteL(void const*, int)', hostWrite);
method('TMemBuf::Set(unsigned char*, unsigned char*, int)', (buf: StreamBuf, start: number, end: number) =>
  buf.attach(overMemory(buf.guest, start, end - start)),
);
method('TDesBuf::Set(TDes8&, int)', (buf: StreamBuf, target: Descriptor, mode: number) =>
  buf.attach(overDescriptor(target, mode)),
);
method('TBufBuf::Set(CBufBase&, int, int)', (buf: StreamBuf, target: BufferBase, position: number, mode: number) =>
  buf.attach(overBuffer(target, position, mode)),
);

function open(stream: MemoryReadStream | MemoryWriteStream, bufClass: string, buffer: StreamBuffer): void {
  stream.guest.runtime.classes.installVtables(bufClass, stream.own.address);
  stream.own.attach(buffer);
  stream.buf = stream.own;
}

/** A constructor does what `Open` does, and has no store map. */
function constructing<Rest extends unknown[]>(
  opener: (stream: MemoryWriteStream, ...rest: Rest) => void,
): (stream: MemoryWriteStream, ...rest: Rest) => void {
  return (stream, ...rest) => {
    stream.externalizer = 0;
    opener(stream, ...rest);
  };
}

function openMemory(stream: MemoryReadStream | MemoryWriteStream, start: number, size: number): void {
  open(stream, 'TMemBuf', overMemory(stream.guest, start, size));
}

function readDescriptor(stream: MemoryReadStream, source: Descriptor): void {
  openMemory(stream, source.pointer, source.length);
}

function writeDescriptor(stream: MemoryWriteStream, target: Descriptor): void {
  open(stream, 'TDesBuf', overDescriptor(target, EWrite));
}

function openingBuffer(
  mode: number,
): (stream: MemoryReadStream | MemoryWriteStream, target: BufferBase, position: number) => void {
  return (stream, target, position) => open(stream, 'TBufBuf', overBuffer(target, position, mode));
}

method('RMemReadStream::RMemReadStream(void const*, int)', openMemory);
method('RMemReadStream::Open(void const*, int)', openMemory);
method('RMemWriteStream::RMemWriteStream(void*, int)', constructing(openMemory));
method('RMemWriteStream::Open(void*, int)', openMemory);
method('RDesReadStream::RDesReadStream(TDesC8 const&)', readDescriptor);
method('RDesReadStream::Open(TDesC8 const&)', readDescriptor);
method('RDesWriteStream::RDesWriteStream(TDes8&)', constructing(writeDescriptor));
method('RDesWriteStream::Open(TDes8&)', writeDescriptor);
method('RBufReadStream::RBufReadStream(CBufBase const&, int)', openingBuffer(ERead));
method('RBufReadStream::Open(CBufBase const&, int)', openingBuffer(ERead));
method('RBufWriteStream::RBufWriteStream(CBufBase&, int)', constructing(openingBuffer(EWrite)));
method('RBufWriteStream::Open(CBufBase&, int)', openingBuffer(EWrite));
method('RBufWriteStream::Truncate(CBufBase&, int)', openingBuffer(EWrite | ETruncate));
method('RBufWriteStream::Insert(CBufBase&, int)', openingBuffer(EWrite | EInsert));
