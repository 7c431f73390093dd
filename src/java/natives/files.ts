// java.io.File and the file streams, on the phone's drives.
import { lazyState } from '../../kernel/lazy-state.js';
import { consoleTranscriptOf } from '../../services/console-transcript.js';
import type { Entry } from '../../services/files/entries.js';
import { FileError } from '../../services/files/file-error.js';
import type { FileSystem } from '../../services/files/file-system.js';
import { fileSystemOf } from '../../services/files/instance.js';
import { EFileShareReadersOrWriters, EFileWrite, type OpenFile } from '../../services/files/open-file.js';
import { JavaError, type JavaObject, type JavaThread, type Jvm, natives } from '../api.js';
import { resolvePath } from '../command-line.js';
import { unsignedBytes } from '../conversions.js';
import { checkRange } from './checks.js';
import { toJavaTime } from './system.js';

interface Descriptor extends JavaObject {
  isConsole: number;
  host: OpenFile | undefined;
}

const MISSING = -1;
const FILE_CALL_CYCLES = 2000;

/** The files that a program has open. They are closed when it ends. */
const openFilesOf = lazyState((vm: Jvm) => {
  const files = new Set<OpenFile>();
  vm.process.exitListeners.add(() => files.forEach((file) => file.close()));
  return files;
});

function filesOf(thread: JavaThread): FileSystem {
  thread.charge(FILE_CALL_CYCLES);
  return fileSystemOf(thread.kernel);
}

function attempt<T>(work: () => T, failed: (error: FileError) => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof FileError) return failed(error);
    throw error;
  }
}

function succeeds(work: () => void): boolean {
  return attempt(
    () => work() === undefined,
    () => false,
  );
}

function causeOf({ message, path }: FileError): string {
  return message.slice(path.length + ': '.length);
}

function withFile<T>({ host: file }: Descriptor, work: (file: OpenFile) => T): T {
  if (!file) throw new JavaError('java/io/IOException', 'Stream Closed');
  return attempt(
    () => work(file),
    ({ message }) => {
      throw new JavaError('java/io/IOException', message);
    },
  );
}

function entryAt(path: string, thread: JavaThread): Entry | undefined {
  return filesOf(thread).find(path);
}

export const fileNatives = natives('java/io/File', {
  'resolve(String)': (path: string) => resolvePath(path, path),
  'roots()': (thread: JavaThread) =>
    filesOf(thread).drives.flatMap(({ present, letter }) => (present ? `${letter}:\\` : [])),
  'attributes(String)': (path: string, thread: JavaThread) => entryAt(path, thread)?.attributes ?? MISSING,
  'size(String)': (path: string, thread: JavaThread) => BigInt(entryAt(path, thread)?.size ?? 0),
  'modified(String)': (path: string, thread: JavaThread) => {
    const entry = entryAt(path, thread);
    return entry ? toJavaTime(entry.modified) : 0n;
  },
  'makeFolder(String, boolean)': (path: string, withParents: boolean, thread: JavaThread) =>
    succeeds(() => filesOf(thread).createDirectory(path, withParents)),
  'rename(String, String)': (from: string, to: string, thread: JavaThread) =>
    succeeds(() => filesOf(thread).rename(from, to)),
  'remove(String)': (path: string, thread: JavaThread) =>
    succeeds(() => filesOf(thread)[entryAt(path, thread)?.isFolder ? 'removeDirectory' : 'removeFile'](path)),
  'names(String)': (path: string, thread: JavaThread) =>
    attempt<Entry[] | undefined>(
      () => filesOf(thread).readDirectory(path),
      () => undefined,
    )?.map(({ name }) => name),
});

function open(files: FileSystem, path: string, writes: boolean, empties: boolean): OpenFile {
  const mode = EFileShareReadersOrWriters | (writes ? EFileWrite : 0);
  const file = files.open(path, mode, writes && !files.exists(path) ? 'create' : 'open');
  try {
    if (empties) file.setSize(0);
    return file;
  } catch (error) {
    file.close();
    throw error;
  }
}

export const fileDescriptorNatives = natives('java/io/FileDescriptor', {
  'open(String, String, boolean, boolean)': (
    descriptor: Descriptor,
    path: string,
    name: string,
    writes: boolean,
    empties: boolean,
    thread: JavaThread,
  ) => {
    descriptor.host = attempt(
      () => open(filesOf(thread), path, writes, empties),
      (error) => {
        throw new JavaError('java/io/FileNotFoundException', `${name} (${causeOf(error)})`);
      },
    );
    openFilesOf(thread.vm).add(descriptor.host);
  },
  'valid()': ({ host, isConsole }: Descriptor) => host !== undefined || isConsole !== 0,
  'close()': (descriptor: Descriptor, { vm }: JavaThread) => {
    if (descriptor.host) openFilesOf(vm).delete(descriptor.host);
    descriptor.host?.close();
    descriptor.host = undefined;
  },
  'read(byte[], int, int)': (
    descriptor: Descriptor,
    bytes: Int8Array,
    offset: number,
    count: number,
    thread: JavaThread,
  ) => {
    checkRange(bytes.length, offset, count);
    const read = descriptor.isConsole
      ? []
      : withFile(descriptor, (file) => (file.position > file.size ? [] : file.read(count)));
    thread.charge(read.length);
    bytes.set(read, offset);
    return read.length === 0 && count > 0 ? -1 : read.length;
  },
  'write(byte[], int, int)': (
    descriptor: Descriptor,
    bytes: Int8Array,
    offset: number,
    count: number,
    thread: JavaThread,
  ) => {
    checkRange(bytes.length, offset, count);
    thread.charge(count);
    const written = unsignedBytes(bytes).subarray(offset, offset + count);
    if (descriptor.isConsole)
      return void (consoleTranscriptOf(thread.kernel).text += Buffer.from(written).toString('latin1'));
    withFile(descriptor, (file) => {
      if (count > 0 && file.position > file.size) file.setSize(file.position);
      file.write(written);
    });
  },
  'position()': (descriptor: Descriptor) =>
    BigInt(descriptor.isConsole ? 0 : withFile(descriptor, (file) => file.position)),
  'length()': (descriptor: Descriptor) => BigInt(descriptor.isConsole ? 0 : withFile(descriptor, (file) => file.size)),
  'seek(long)': (descriptor: Descriptor, position: bigint) => {
    if (position < 0n) throw new JavaError('java/io/IOException', 'Negative seek offset');
    withFile(descriptor, (file) => (file.position = Number(position)));
  },
  'setLength(long)': (descriptor: Descriptor, length: bigint) => {
    if (length < 0n) throw new JavaError('java/io/IOException', 'Negative length');
    withFile(descriptor, (file) => {
      file.setSize(Number(length));
      file.position = Math.min(file.position, file.size);
    });
  },
});
