// RReadStream and RWriteStream: numbers and raw runs. Other libraries read and write a guest's streams through these views.
import {
  completed,
  declareExports,
  float32,
  float64,
  GuestObject,
  int16,
  int32,
  int8,
  pointerTo,
  uint16,
  uint32,
  uint8,
} from '../../abi/index.js';
import type { Descriptor, Guest, Task, ValueType } from '../../abi/index.js';
import { KErrEof } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import type { StreamBuffer } from '../../services/stores/stream-buffer.js';
import { StreamDecoder } from '../../formats/stream-coding.js';
import { cardinalitySize } from '../../services/stores/stream-values.js';
import { createStreamBufL, StreamBuf, streamPanic } from './stream-buf.js';

const ALL = 0x7fff_ffff;

/** What both kinds of stream are: a pointer to a buffer. */
class Stream extends GuestObject.extend('RReadStream', { buf: ['iSrc', pointerTo(() => StreamBuf)] }) {
  get openBuf(): StreamBuf {
    const { buf } = this;
    if (!buf) throw streamPanic('notOpen');
    return buf;
  }

  /** Opens the stream on a host buffer. */
  openL(open: () => StreamBuffer): void {
    this.buf = createStreamBufL(this.guest, open);
  }

  *release(): Task {
    if (this.buf) yield* this.buf.release();
    this.buf = null;
  }

  pushL(): void {
    this.guest.cleanup.pushAction(this.address, () => this.release());
  }
}

export class ReadStream extends Stream {
  /** Leaves with `KErrEof` if there are fewer. */
  *readL(length: number): Task<Uint8Array> {
    const bytes = length === 0 ? new Uint8Array() : yield* this.openBuf.readL(length);
    if (bytes.length < length) throw new Leave(KErrEof);
    return bytes;
  }

  readAllL(): Task<Uint8Array> {
    return this.openBuf.readL(ALL);
  }

  *readValueL<T>(type: ValueType<T>): Task<T> {
    const bytes = yield* this.readL(type.size);
    return type.read(new DataView(bytes.buffer, bytes.byteOffset), 0);
  }

  *readCardinalityL(): Task<number> {
    const [first] = yield* this.readL(1);
    return new StreamDecoder(Uint8Array.of(first, ...(yield* this.readL(cardinalitySize(first) - 1)))).cardinality();
  }
}

export class WriteStream extends Stream.extend('RWriteStream', { externalizer: ['iExterL', uint32] }) {
  *writeL(bytes: Uint8Array): Task {
    if (bytes.length > 0) yield* this.openBuf.writeL(bytes);
  }

  writeValueL<T>(type: ValueType<T>, value: T): Task {
    const bytes = new Uint8Array(type.size);
    type.write(new DataView(bytes.buffer), 0, value);
    return this.writeL(bytes);
  }

  *commitL(): Task {
    if (this.buf) yield* this.buf.synchL();
  }
}

/** The `LC` form of a function that opens a stream. */
export function pushing<Opened extends ReadStream | WriteStream, Rest extends unknown[], Result>(
  open: (stream: Opened, ...rest: Rest) => Task<Result> | Result,
): (stream: Opened, ...rest: Rest) => Task<Result> {
  return function* (stream, ...rest) {
    const result = yield* completed(open(stream, ...rest));
    stream.pushL();
    return result;
  };
}

const { method, declarations } = declareExports({ RReadStream: ReadStream, RWriteStream: WriteStream });
export const streamExports = declarations;

function* readTo(stream: ReadStream, pointer: number, size: number): Task {
  stream.guest.memory.writeBytes(pointer, yield* stream.readL(size));
}

function readInto(stream: ReadStream, buffer: Descriptor, length: number): Task {
  buffer.setLength(length);
  return readTo(stream, buffer.pointer, length * buffer.unitSize);
}

/** Up to and including the delimiter, or until the descriptor is full. */
function* readDelimited(stream: ReadStream, buffer: Descriptor, delimiter: number): Task {
  let text = '';
  while (text.length < buffer.maxLength && !text.endsWith(String.fromCharCode(delimiter))) {
    text += String.fromCharCode(yield* stream.readValueL(buffer.unitSize === 1 ? uint8 : uint16));
  }
  buffer.setText(text);
}

for (const width of ['8', '16'] as const) {
  method(`RReadStream::ReadL(TDes${width}&)`, (stream: ReadStream, buffer: Descriptor) =>
    readInto(stream, buffer, buffer.maxLength),
  );
  method(`RReadStream::ReadL(TDes${width}&, int)`, readInto);
  method(`RReadStream::ReadL(TDes${width}&, TChar)`, readDelimited);
  method(`RWriteStream::WriteL(TDesC${width} const&)`, (stream: WriteStream, data: Descriptor) =>
    stream.writeL(data.bytes),
  );
  method(
    `RWriteStream::WriteL(TDesC${width} const&, int)`,
    (stream: WriteStream, data: Descriptor, length: number, guest: Guest) =>
      stream.writeL(guest.memory.readable(data.pointer, length * data.unitSize)),
  );
}

method('RReadStream::Release()', (stream: ReadStream) => stream.release());
method('RReadStream::PushL()', (stream: ReadStream) => stream.pushL());
method('RReadStream::ReadL(unsigned char*, int)', readTo);
method('RReadStream::ReadL(unsigned short*, int)', (stream: ReadStream, pointer: number, length: number) =>
  readTo(stream, pointer, length * 2),
);
method('RReadStream::ReadL(int)', function* (stream: ReadStream, length: number) {
  yield* stream.readL(length);
});
method('RReadStream::ReadInt8L()', (stream: ReadStream) => stream.readValueL(int8));
method('RReadStream::ReadInt16L()', (stream: ReadStream) => stream.readValueL(int16));
method('RReadStream::ReadInt32L()', (stream: ReadStream) => stream.readValueL(int32));
method('RReadStream::ReadUint8L()', (stream: ReadStream) => stream.readValueL(uint8));
method('RReadStream::ReadUint16L()', (stream: ReadStream) => stream.readValueL(uint16));
method('RReadStream::ReadUint32L()', (stream: ReadStream) => stream.readValueL(uint32));
method('RReadStream::ReadReal32L() -> float', (stream: ReadStream) => stream.readValueL(float32));
method('RReadStream::ReadReal64L() -> double', (stream: ReadStream) => stream.readValueL(float64));

function writing(type: ValueType<number>): (stream: WriteStream, value: number) => Task {
  return (stream, value) => stream.writeValueL(type, value);
}

method('RWriteStream::Release()', (stream: WriteStream) => stream.release());
method('RWriteStream::PushL()', (stream: WriteStream) => stream.pushL());
method('RWriteStream::CommitL()', (stream: WriteStream) => stream.commitL());
method('RWriteStream::Close()', function* (stream: WriteStream) {
  if (stream.buf) yield* stream.buf.close();
  stream.buf = null;
});
method(
  'RWriteStream::WriteL(unsigned char const*, int)',
  (stream: WriteStream, pointer: number, length: number, guest: Guest) =>
    stream.writeL(guest.memory.readable(pointer, length)),
);
method(
  'RWriteStream::WriteL(unsigned short const*, int)',
  (stream: WriteStream, pointer: number, length: number, guest: Guest) =>
    stream.writeL(guest.memory.readable(pointer, length * 2)),
);
method('RWriteStream::WriteL(RReadStream&)', function* (stream: WriteStream, source: ReadStream) {
  yield* stream.writeL(yield* source.readAllL());
});
method('RWriteStream::WriteL(RReadStream&, int)', function* (stream: WriteStream, source: ReadStream, length: number) {
  yield* stream.writeL(yield* source.readL(length));
});
method('RWriteStream::WriteInt8L(int)', writing(int8));
method('RWriteStream::WriteInt16L(int)', writing(int16));
method('RWriteStream::WriteInt32L(long)', writing(int32));
method('RWriteStream::WriteUint8L(unsigned int)', writing(uint8));
method('RWriteStream::WriteUint16L(unsigned int)', writing(uint16));
method('RWriteStream::WriteUint32L(unsigned long)', writing(uint32));
method('RWriteStream::WriteReal32L(double)', writing(float32));
method('RWriteStream::WriteReal64L(double)', writing(float64));
