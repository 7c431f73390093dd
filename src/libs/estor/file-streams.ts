// RFileBuf, and the streams that read and write a file through one.
import { declareExports, int32, uint32, type Descriptor } from '../../abi/index.js';
import { KErrNone } from '../../kernel/errors.js';
import type { Disposition } from '../../services/files/file-system.js';
import { MemoryMedium, StreamBuffer, type Medium } from '../../services/stores/stream-buffer.js';
import { errorOf } from '../efsrv/failures.js';
import { File } from '../efsrv/file.js';
import { Fs } from '../efsrv/session.js';
import { hostRead, hostSeek, hostSynch, hostWrite, readWithStatus, StreamBuf, writeWithStatus } from './stream-buf.js';
import { ReadStream, WriteStream } from './streams.js';

const DEFAULT_BUFFER_SIZE = 4096;

/** Holds writes back as a phone does, so that a stream that is released without a commit loses its end here too. */
class BufferedFile implements Medium {
  private pending = new MemoryMedium();
  private pendingAt = 0;

  constructor(private readonly buf: FileBuf) {}

  get size(): number {
    return Math.max(this.buf.file.file.size, this.pending.size > 0 ? this.pendingAt + this.pending.size : 0);
  }

  read(length: number, position: number): Uint8Array {
    this.flush();
    this.buf.allocateL();
    return this.buf.file.file.read(length, position);
  }

  write(bytes: Uint8Array, position: number): void {
    this.buf.allocateL();
    if (position !== this.pendingAt + this.pending.size) this.flush();
    if (this.pending.size === 0) this.pendingAt = position;
    this.pending.write(bytes, this.pending.size);
    if (this.pending.size > this.buf.bufferSize) this.flush();
  }

  flush(): void {
    if (this.pending.size === 0) return;
    this.buf.file.writeL(this.pending.bytes, this.pendingAt);
    this.pending = new MemoryMedium();
  }
}

export class FileBuf extends StreamBuf.extend('RFileBuf', {
  cell: ['iBase', uint32],
  bufferSize: ['iSize', int32],
  file: ['iFile', File],
}) {
  construct(bufferSize: number = DEFAULT_BUFFER_SIZE): this {
    this.guest.runtime.classes.installVtables('RFileBuf', this.address);
    [this.cell, this.bufferSize] = [0, bufferSize];
    this.file.clear();
    return this.start(0);
  }

  /** Takes the file over, and leaves the caller's handle null. */
  adopt(file: File, position: number = 0): this {
    this.file.takeFrom(file);
    return this.start(position);
  }

  /** Forgets what is buffered. */
  start(position: number): this {
    const medium = new BufferedFile(this);
    this.attach(new StreamBuffer(medium, { synch: () => medium.flush() }, position));
    return this;
  }

  /** The cell is never written to. It is there so that a stream that is not closed shows as a leak. */
  allocateL(): void {
    this.cell ||= this.guest.allocL(this.bufferSize);
  }

  free(): void {
    this.guest.heap.free(this.cell);
    this.cell = 0;
  }

  closeFile(): void {
    this.file.close();
    this.free();
    this.start(0);
  }
}

class FileReadStream extends ReadStream.extend('RFileReadStream', { fileBuf: ['iSource', FileBuf] }) {}
class FileWriteStream extends WriteStream.extend('RFileWriteStream', { fileBuf: ['iSink', FileBuf] }) {}
type FileStream = FileReadStream | FileWriteStream;

const { method, declarations } = declareExports({
  RFileBuf: FileBuf,
  RFileReadStream: FileReadStream,
  RFileWriteStream: FileWriteStream,
  RFile: File,
  RFs: Fs,
});
export const fileStreamExports = declarations;

/** Opens the file of a buffer, or that of a stream, which then uses its buffer. */
function open(target: FileBuf | FileStream, openFile: (file: File) => void): number {
  const buf = target instanceof FileBuf ? target : target.fileBuf;
  const code = errorOf(() => openFile(buf.start(0).file));
  if (code === KErrNone && !(target instanceof FileBuf)) target.buf = buf;
  return code;
}

function opening(
  disposition: Disposition,
): (target: FileBuf | FileStream, fs: Fs, name: Descriptor, mode: number) => number {
  return (target, fs, name, mode) => open(target, (file) => file.openL(fs, name.text, mode, disposition));
}

function openTemporary(
  target: FileBuf | FileStream,
  fs: Fs,
  folder: Descriptor,
  name: Descriptor,
  mode: number,
): number {
  return open(target, (file) => name.setText(file.openTemporaryL(fs, folder.text, mode)));
}

function attach(stream: FileStream, file: File, position: number): void {
  stream.buf = stream.fileBuf.adopt(file, position);
}

method('RFileBuf::RFileBuf()', (buf: FileBuf) => buf.construct());
method('RFileBuf::RFileBuf(int)', (buf: FileBuf, size: number) => buf.construct(size));
method('RFileBuf::Attach(RFile&, int)', (buf: FileBuf, file: File, position: number) => void buf.adopt(file, position));
method('RFileBuf::Reset()', (buf: FileBuf) => buf.free());
method('RFileBuf::Close()', (buf: FileBuf) => buf.close());
method('RFileBuf::SetSizeL(int)', (buf: FileBuf, size: number) => {
  hostSynch(buf);
  buf.file.file.setSize(size);
});
method('RFileBuf::DoRelease()', (buf: FileBuf) => buf.closeFile());
method('RFileBuf::DoSynchL()', hostSynch);
method('RFileBuf::DoReadL(void*, int)', hostRead);
method('RFileBuf::DoWriteL(void const*, int)', hostWrite);
method('RFileBuf::DoSeekL(int, TStreamLocation, int)', hostSeek);
method('RFileBuf::DoReadL(TDes8&, int, TRequestStatus&)', readWithStatus);
method('RFileBuf::DoWriteL(TDesC8 const&, int, TRequestStatus&)', writeWithStatus);

method('RFileReadStream::Open(RFs&, TDesC16 const&, unsigned int)', opening('open'));
for (const owner of ['RFileBuf', 'RFileWriteStream'] as const) {
  method(`${owner}::Open(RFs&, TDesC16 const&, unsigned int)`, opening('open'));
  method(`${owner}::Create(RFs&, TDesC16 const&, unsigned int)`, opening('create'));
  method(`${owner}::Replace(RFs&, TDesC16 const&, unsigned int)`, opening('replace'));
  method(`${owner}::Temp(RFs&, TDesC16 const&, TBuf<256>&, unsigned int)`, openTemporary);
}

method('RFileReadStream::Attach(RFile&, int)', attach);
method('RFileWriteStream::Attach(RFile&, int)', attach);
method('RFileReadStream::RFileReadStream(RFile&, int)', (stream: FileReadStream, file: File, position: number) => {
  stream.fileBuf.construct();
  attach(stream, file, position);
});
method('RFileWriteStream::RFileWriteStream(RFile&, int)', (stream: FileWriteStream, file: File, position: number) => {
  stream.externalizer = 0;
  stream.fileBuf.construct();
  attach(stream, file, position);
});
