// MStreamBuf, the source or sink behind every stream. Ours are host buffers; a program's own are reached by vtable.
import { declareExports, GuestObject, HostState, trap } from '../../abi/index.js';
import type { Descriptor, Guest, RequestStatus, Task } from '../../abi/index.js';
import { KErrNone } from '../../kernel/errors.js';
import { Panic } from '../../kernel/failures.js';
import type { StreamBuffer } from '../../services/stores/stream-buffer.js';

const CHUNK_SIZE = 256;

const STREAM_PANICS = {
  notOpen: [0, 'the stream is not open'],
  cannotRead: [10, 'the stream buffer cannot be read'],
  cannotWrite: [11, 'the stream buffer cannot be written'],
  cannotSeek: [12, 'the stream buffer cannot seek'],
  noExternalizer: [9, 'the stream has no store map to write a swizzle with'],
} as const;

export function streamPanic(fault: keyof typeof STREAM_PANICS): Panic {
  const [reason, detail] = STREAM_PANICS[fault];
  return new Panic('STORE-Stream', reason, detail);
}

/** A stream buffer has no destructor to drop its state, so the vptr shows whether the address is still its own. */
const hostBufferOf = new HostState<{ buffer: StreamBuffer; vptr: number }>('stream buffer');

export class StreamBuf extends GuestObject.extend('MStreamBuf') {
  /** Undefined for a program's own class, and for one of ours that is not open. */
  get host(): StreamBuffer | undefined {
    const state = hostBufferOf.find(this);
    return state?.vptr === this.guest.memory.readU32(this.address) ? state.buffer : undefined;
  }

  get openHost(): StreamBuffer {
    const { host } = this;
    if (!host) throw streamPanic('notOpen');
    return host;
  }

  attach(buffer: StreamBuffer): void {
    hostBufferOf.set(this, { buffer, vptr: this.guest.memory.readU32(this.address) });
  }

  detach(): void {
    this.host?.hooks.release?.();
    this.forget();
  }

  /** For a new object, which may lie where one lay that was never released. */
  forget(): void {
    hostBufferOf.delete(this);
  }

  /** Fewer bytes than asked for only at the end. */
  *readL(maxLength: number): Task<Uint8Array> {
    const { host, guest } = this;
    if (host) return this.charged(host.read(maxLength)).slice();
    const chunks: Uint8Array[] = [];
    for (let left = maxLength; left > 0; left -= CHUNK_SIZE) {
      chunks.push(yield* guest.scoped(this.readChunk(Math.min(left, CHUNK_SIZE))));
      if (chunks[chunks.length - 1].length < CHUNK_SIZE) break;
    }
    return new Uint8Array(Buffer.concat(chunks));
  }

  *writeL(bytes: Uint8Array): Task {
    const { host, guest } = this;
    if (host) return host.write(this.charged(bytes));
    for (let done = 0; done < bytes.length; done += CHUNK_SIZE) {
      yield* guest.scoped(this.writeChunk(bytes.subarray(done, done + CHUNK_SIZE)));
    }
  }

  *synchL(): Task {
    yield* this.callVirtual('DoSynchL');
  }

  *release(): Task {
    yield* this.callVirtual('DoRelease');
  }

  *close(): Task {
    yield* trap(this.guest, () => this.synchL());
    yield* this.release();
  }

  private charged(bytes: Uint8Array): Uint8Array {
    this.guest.charge(bytes.length);
    return bytes;
  }

  private *readChunk(length: number): Task<Uint8Array> {
    const address = this.guest.stackAlloc(length);
    const count = yield* this.callVirtual('DoReadL(void*, int)', address, length);
    return this.guest.memory.readable(address, count).slice();
  }

  private *writeChunk(bytes: Uint8Array): Task {
    const address = this.guest.stackAlloc(bytes.length);
    this.guest.memory.writeBytes(address, bytes);
    yield* this.callVirtual('DoWriteL(void const*, int)', address, bytes.length);
  }
}

class HeapStreamBuf extends StreamBuf.extendPrivately('estor', 'HHostStreamBuf') {}

/** A buffer on the guest's heap, which frees itself when it is released. */
export function createStreamBufL(guest: Guest, open: () => StreamBuffer): StreamBuf {
  const buf = guest.createL(HeapStreamBuf);
  try {
    buf.attach(open());
  } catch (thrown) {
    guest.heap.free(buf.address);
    throw thrown;
  }
  return buf;
}

class StreamInput extends GuestObject.extend('MStreamInput') {}
class StreamOutput extends GuestObject.extend('MStreamOutput') {}

const { method, declarations } = declareExports({
  MStreamBuf: StreamBuf,
  HHostStreamBuf: HeapStreamBuf,
  TStreamBuf: StreamBuf,
  MStreamInput: StreamInput,
  MStreamOutput: StreamOutput,
});
export const streamBufExports = declarations;

/** The virtuals of a host buffer, for each class that is one. */
export function hostRead(buf: StreamBuf, pointer: number, maxLength: number): number {
  const bytes = buf.openHost.read(maxLength);
  buf.guest.memory.writeBytes(pointer, bytes);
  return bytes.length;
}

export function hostWrite(buf: StreamBuf, pointer: number, length: number): void {
  buf.openHost.write(buf.guest.memory.readable(pointer, length));
}

export function hostSeek(buf: StreamBuf, marks: number, location: number, offset: number): number {
  return buf.openHost.seek(marks, location, offset);
}

export function hostSynch(buf: StreamBuf): void {
  buf.host?.hooks.synch?.();
}

method('HHostStreamBuf::DoReadL(void*, int)', hostRead);
method('HHostStreamBuf::DoWriteL(void const*, int)', hostWrite);
method('HHostStreamBuf::DoSeekL(int, TStreamLocation, int)', hostSeek);
method('HHostStreamBuf::DoSynchL()', hostSynch);
method('HHostStreamBuf::DoRelease()', (buf: StreamBuf, guest: Guest) => {
  buf.detach();
  guest.heap.free(buf.address);
});

method('MStreamBuf::DoRelease()', () => {});
method('MStreamBuf::DoSynchL()', () => {});
method('MStreamBuf::DoReadL(void*, int)', () => {
  throw streamPanic('cannotRead');
});
method('MStreamBuf::DoWriteL(void const*, int)', () => {
  throw streamPanic('cannotWrite');
});
method('MStreamBuf::DoSeekL(int, TStreamLocation, int)', () => {
  throw streamPanic('cannotSeek');
});
method('MStreamBuf::Close()', (buf: StreamBuf) => buf.close());
method('MStreamBuf::Synch()', (buf: StreamBuf, guest: Guest) => trap(guest, () => buf.synchL()));
method('MStreamBuf::PushL()', (buf: StreamBuf, guest: Guest) =>
  guest.cleanup.pushAction(buf.address, () => buf.release()),
);

export function* readWithStatus(
  buf: StreamBuf,
  data: Descriptor,
  maxLength: number,
  status: RequestStatus,
): Task<number> {
  data.setBytes(yield* buf.readL(maxLength));
  status.begin().complete(KErrNone);
  return maxLength;
}

export function* writeWithStatus(
  buf: StreamBuf,
  data: Descriptor,
  length: number,
  status: RequestStatus,
): Task<number> {
  yield* buf.writeL(data.bytes.subarray(0, length));
  status.begin().complete(KErrNone);
  return length;
}

/** The forms that do not leave return the length, or complete the request with the error and return that. */
function* reporting(status: RequestStatus, length: number, transfer: () => Task<number>): Task<number> {
  const code = yield* trap(status.guest, transfer);
  if (code !== KErrNone) status.begin().complete(code);
  return code || length;
}

method('MStreamBuf::DoReadL(TDes8&, int, TRequestStatus&)', readWithStatus);
method('MStreamBuf::DoWriteL(TDesC8 const&, int, TRequestStatus&)', writeWithStatus);
method('MStreamBuf::ReadL(TDes8&, TRequestStatus&)', (buf: StreamBuf, data: Descriptor, status: RequestStatus) =>
  readWithStatus(buf, data, data.maxLength, status),
);
method(
  'MStreamBuf::WriteL(TDesC8 const&, TRequestStatus&)',
  (buf: StreamBuf, data: Descriptor, status: RequestStatus) => writeWithStatus(buf, data, data.length, status),
);
method('MStreamBuf::Read(TDes8&, TRequestStatus&)', (buf: StreamBuf, data: Descriptor, status: RequestStatus) =>
  reporting(status, data.maxLength, () => readWithStatus(buf, data, data.maxLength, status)),
);
method(
  'MStreamBuf::Read(TDes8&, int, TRequestStatus&)',
  (buf: StreamBuf, data: Descriptor, length: number, status: RequestStatus) =>
    reporting(status, length, () => readWithStatus(buf, data, length, status)),
);
method('MStreamBuf::Write(TDesC8 const&, TRequestStatus&)', (buf: StreamBuf, data: Descriptor, status: RequestStatus) =>
  reporting(status, data.length, () => writeWithStatus(buf, data, data.length, status)),
);
method(
  'MStreamBuf::Write(TDesC8 const&, int, TRequestStatus&)',
  (buf: StreamBuf, data: Descriptor, length: number, status: RequestStatus) =>
    reporting(status, length, () => writeWithStatus(buf, data, length, status)),
);

// A transfer between a buffer and an input or output is left to the other party. Each returns what is left of it.
const pushTo = (buf: StreamBuf, input: StreamInput, transfer: number): Task<number> =>
  input.callVirtual('ReadFromL', buf, transfer);
const pullFrom = (buf: StreamBuf, output: StreamOutput, transfer: number): Task<number> =>
  output.callVirtual('WriteToL', buf, transfer);

method('MStreamBuf::DoReadL(MStreamInput&, TStreamTransfer)', pushTo);
method('TStreamBuf::DoReadL(MStreamInput&, TStreamTransfer)', pushTo);
method('MStreamBuf::DoWriteL(MStreamOutput&, TStreamTransfer)', pullFrom);
method('TStreamBuf::DoWriteL(MStreamOutput&, TStreamTransfer)', pullFrom);
method('MStreamBuf::ReadL(MStreamInput&, int)', function* (buf: StreamBuf, input: StreamInput, maxLength: number) {
  return maxLength - (yield* pushTo(buf, input, maxLength));
});
method('MStreamBuf::WriteL(MStreamOutput&, int)', function* (buf: StreamBuf, output: StreamOutput, maxLength: number) {
  return maxLength - (yield* pullFrom(buf, output, maxLength));
});
