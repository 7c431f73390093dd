// RFile: an open file. A request with a status has completed by the time that the call returns.
import { declareExports, type Descriptor, type Ref, RequestStatus } from '../../abi/index.js';
import { KErrArgument, KErrNotSupported, KErrOverflow, KErrTooBig } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import type { EntryUpdate } from '../../services/files/entries.js';
import type { Disposition } from '../../services/files/file-system.js';
import type { OpenFile } from '../../services/files/open-file.js';
import { fileNameOf } from '../../services/files/paths.js';
import { DriveInfo } from './drives.js';
import { clientPanic, errorOf, reply } from './failures.js';
import { chargeForRequest } from './file-client.js';
import { driveNumber } from './file-name.js';
import { Fs, FsSubSession } from './session.js';

const ESeekAddress = 0;
export const ESeekStart = 1;
export const ESeekCurrent = 2;
export const ESeekEnd = 3;
const MAX_FILE_SIZE = 0x7fff_ffff;

/** Duplicated handles share the file, and so its position. */
export class FileShare {
  private handles = 1;

  constructor(readonly file: OpenFile) {}

  duplicate(): this {
    this.handles++;
    return this;
  }

  close(): void {
    if (--this.handles === 0) this.file.close();
  }
}

/** Each method leaves if it fails. */
export class File extends FsSubSession.extend('RFile') {
  get file(): OpenFile {
    return this.subSession(FileShare).file;
  }

  openL(fs: Fs, name: string, mode: number, disposition: Disposition = 'open'): void {
    this.create(fs, (client) => new FileShare(client.open(name, mode, disposition)));
  }

  /** Returns the file's full name. */
  openTemporaryL(fs: Fs, folder: string, mode: number): string {
    this.create(fs, (client) => new FileShare(client.openTemporary(folder, mode)));
    return this.file.path;
  }

  readL(length: number, position?: number): Uint8Array {
    const bytes = this.file.read(length, position);
    chargeForRequest(this.guest, bytes.length);
    return bytes;
  }

  writeL(bytes: Uint8Array, position?: number): void {
    chargeForRequest(this.guest, bytes.length);
    this.file.write(bytes, position);
  }

  /** `mode` is a `TSeek`. Returns the new position. */
  seekL(mode: number, offset: number): number {
    const { file } = this;
    if (mode === ESeekAddress) throw new Leave(KErrNotSupported);
    if (mode === ESeekStart && offset >= 0) return (file.position = offset);
    if (mode !== ESeekCurrent && mode !== ESeekEnd) throw new Leave(KErrArgument);
    return (file.position = Math.max(0, Math.min(file.size, offset + (mode === ESeekEnd ? file.size : file.position))));
  }
}

const { method, declarations } = declareExports({ RFile: File, RFile64: File, RFs: Fs, TDriveInfo: DriveInfo });
export const fileExports = declarations;

function checkedPosition(position: number | bigint): number {
  if (position < 0) throw clientPanic('negativePosition');
  return Number(position);
}

function read(file: File, buffer: Descriptor, length: number = buffer.maxLength, position?: number): void {
  if (length < 0) throw new Leave(KErrArgument);
  if (length > buffer.maxLength) throw new Leave(KErrOverflow);
  buffer.setBytes(length === 0 ? new Uint8Array() : file.readL(length, position));
}

function write(file: File, data: Descriptor, length: number = data.length, position?: number): void {
  if (length < 0) throw new Leave(KErrArgument);
  file.writeL(data.bytes.subarray(0, length), position);
}

/** `RFile::Read` and `Write` each have many forms: an optional position, the data, an optional length and status. */
function transfer(move: typeof read): (file: File, ...rest: unknown[]) => number {
  return (file, ...rest) => {
    const position = typeof rest[0] === 'object' ? undefined : checkedPosition(rest.shift() as number | bigint);
    const [data, length] = rest as [Descriptor, unknown];
    const code = errorOf(() => move(file, data, typeof length === 'number' ? length : undefined, position));
    rest
      .find((value) => value instanceof RequestStatus)
      ?.begin()
      .complete(code);
    return code;
  };
}

for (const start of ['RFile::%(', 'RFile::%(int, ', 'RFile64::%(long long, ', 'RFile64::%(unsigned int, '] as const) {
  for (const end of [')', ', int)', ', TRequestStatus&)', ', int, TRequestStatus&)'] as const) {
    method(`${start.replace('%', 'Read')}TDes8&${end} const` as 'RFile::Read(TDes8&) const', transfer(read));
    method(`${start.replace('%', 'Write')}TDesC8 const&${end}` as 'RFile::Write(TDesC8 const&)', transfer(write));
  }
}

function opening(disposition: Disposition): (file: File, fs: Fs, name: Descriptor, mode: number) => number {
  return (file, fs, name, mode) => errorOf(() => file.openL(fs, name.text, mode, disposition));
}

function setSize(file: File, size: number | bigint): number {
  if (size > MAX_FILE_SIZE) return KErrTooBig;
  return size < 0 ? KErrArgument : errorOf(() => file.file.setSize(Number(size)));
}

function lock(file: File, position: number | bigint, length: number | bigint): number {
  if (length <= 0) throw clientPanic('emptyLock');
  return errorOf(() => file.file.lock(checkedPosition(position), Number(length)));
}

function unlock(file: File, position: number | bigint, length: number | bigint): number {
  if (length <= 0) throw clientPanic('emptyUnlock');
  return errorOf(() => file.file.unlock(checkedPosition(position), Number(length)));
}

for (const owner of ['RFile', 'RFile64'] as const) {
  method(`${owner}::Open(RFs&, TDesC16 const&, unsigned int)`, opening('open'));
  method(`${owner}::Create(RFs&, TDesC16 const&, unsigned int)`, opening('create'));
  method(`${owner}::Replace(RFs&, TDesC16 const&, unsigned int)`, opening('replace'));
  method(
    `${owner}::Temp(RFs&, TDesC16 const&, TBuf<256>&, unsigned int)`,
    (file: File, fs: Fs, folder: Descriptor, name: Descriptor, mode: number) =>
      errorOf(() => name.setText(file.openTemporaryL(fs, folder.text, mode))),
  );
}

method('RFile::Close()', (file: File) => file.close());
method('RFile::SetSize(int)', setSize);
method('RFile64::SetSize(long long)', setSize);
method('RFile::Lock(int, int) const', lock);
method('RFile64::Lock(long long, long long) const', lock);
method('RFile::UnLock(int, int) const', unlock);
method('RFile64::UnLock(long long, long long) const', unlock);
method('RFile::Size(int&) const', (file: File, size: Ref<number>) => errorOf(() => (size.value = file.file.size)));
method('RFile64::Size(long long&) const', (file: File, size: Ref<bigint>) =>
  errorOf(() => (size.value = BigInt(file.file.size))),
);
method('RFile::Seek(TSeek, int&) const', (file: File, mode: number, position: Ref<number>) =>
  errorOf(() => (position.value = file.seekL(mode, position.value))),
);
method('RFile64::Seek(TSeek, long long&) const', (file: File, mode: number, position: Ref<bigint>) =>
  errorOf(() => (position.value = BigInt(file.seekL(mode, Number(position.value))))),
);

/** Nothing is ever cached, so flushing and cancelling only check the handle. */
function checkHandle(file: File): number {
  return errorOf(() => file.file);
}

method('RFile::Flush()', checkHandle);
method('RFile::Flush(TRequestStatus&)', (file: File, status: RequestStatus) =>
  status.begin().complete(checkHandle(file)),
);
method('RFile::ReadCancel() const', checkHandle);
method('RFile::ReadCancel(TRequestStatus&) const', checkHandle);

export function entryUpdate(set: number, clear: number, modified?: bigint): EntryUpdate {
  if (set & clear) throw clientPanic('illegalAttributes');
  return { set, clear, modified };
}

method('RFile::Att(unsigned int&) const', (file: File, attributes: Ref<number>) =>
  errorOf(() => (attributes.value = file.file.entry.attributes)),
);
method('RFile::Modified(TTime&) const', (file: File, time: Ref<bigint>) =>
  errorOf(() => (time.value = file.file.entry.modified)),
);
method('RFile::SetAtt(unsigned int, unsigned int)', (file: File, set: number, clear: number) =>
  errorOf(() => file.file.update(entryUpdate(set, clear))),
);
method('RFile::SetModified(TTime const&)', (file: File, modified: bigint) =>
  errorOf(() => file.file.update({ modified })),
);
method('RFile::Set(TTime const&, unsigned int, unsigned int)', (file: File, time: bigint, set: number, clear: number) =>
  errorOf(() => file.file.update(entryUpdate(set, clear, time))),
);

method('RFile::Name(TDes16&) const', (file: File, name: Descriptor) =>
  errorOf(() => reply(name, fileNameOf(file.file.path))),
);
method('RFile::FullName(TDes16&) const', (file: File, name: Descriptor) => errorOf(() => reply(name, file.file.path)));
method('RFile::Rename(TDesC16 const&)', (file: File, name: Descriptor) =>
  errorOf(() => file.file.rename(file.fs.client.resolveFile(name.text, 'write'))),
);
method('RFile::ChangeMode(TFileMode)', (file: File, mode: number) => errorOf(() => file.file.changeSharing(mode)));
method('RFile::Drive(int&, TDriveInfo&) const', (file: File, number: Ref<number>, info: DriveInfo) =>
  errorOf(() => {
    info.describe(file.file.drive);
    number.value = driveNumber(file.file.path) ?? 0;
  }),
);

method('RFile::Duplicate(RFile const&, TOwnerType)', (file: File, original: File, owner: number) =>
  errorOf(() => {
    const { session } = original.fs;
    file.handle = session.add(original.subSession(FileShare).duplicate());
    file.fs.open(session, owner);
  }),
);
