// The POSIX calls on descriptors and paths.
import { completed, declareExports, int16, int32, uint16, valueStruct } from '../../abi/index.js';
import type { Guest, Ref, ValueOf } from '../../abi/index.js';
import { KErrInUse } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { KEntryAttReadOnly, type Entry } from '../../services/files/entries.js';
import { errorOf } from '../efsrv/failures.js';
import type { FileClient } from '../efsrv/file-client.js';
import { driveNumber } from '../efsrv/file-name.js';
import { Errno } from './errno.js';
import { failingWith, libcOf } from './state.js';
import type { Channel } from './channels.js';
import { bytesAt, duplicate, putBytes, WIDTHS, type Width } from './text.js';
import { toUnixTime } from './time.js';

/** `S_IFIFO`, `S_IFCHR` and `S_IFSOCK`. */
const MODES = { pipe: 0o1_0000, device: 0o2_0000, socket: 0o14_0000 };
const S_IFDIR = 0o4_0000;
const S_IFREG = 0o10_0000;
const S_IWUSR = 0o200;
const W_OK = 2;
const BLOCK_SIZE = 512;
const ROOT_LENGTH = 'C:\\'.length;

const timeAndSpare = valueStruct({ seconds: int32, spare: int32 });
const stat = valueStruct({
  device: int16,
  inode: uint16,
  mode: int32,
  links: int16,
  user: uint16,
  group: uint16,
  rawDevice: int16,
  size: int32,
  accessed: timeAndSpare,
  modified: timeAndSpare,
  changed: timeAndSpare,
  blockSize: int32,
});
type Stat = ValueOf<typeof stat>;

const NO_STAT = stat.read(new DataView(new ArrayBuffer(stat.size)), 0);

const { func, declarations } = declareExports({ stat });
export const fileExports = declarations;

const channelOf = (guest: Guest, descriptor: number): Channel => libcOf(guest).system.channel(descriptor);

function statOf(entry: Entry): Stat {
  const mode = (entry.isFolder ? S_IFDIR : S_IFREG) | (entry.attributes & KEntryAttReadOnly ? 0 : S_IWUSR);
  const [device, modified] = [driveNumber(entry.path)!, { seconds: toUnixTime(entry.modified), spare: 0 }];
  return { ...NO_STAT, device, rawDevice: device, mode, links: 1, size: entry.size, modified, blockSize: BLOCK_SIZE };
}

func(
  'close(int)',
  failingWith(-1, (descriptor: number, guest: Guest) => libcOf(guest).system.close(guest, descriptor)),
);
func(
  'dup(int)',
  failingWith(-1, (descriptor: number, guest: Guest) => libcOf(guest).system.attach(channelOf(guest, descriptor))),
);
func(
  'dup2(int, int)',
  failingWith(-1, (from: number, to: number, guest: Guest) =>
    libcOf(guest).system.replace(guest, to, channelOf(guest, from)),
  ),
);
func(
  'fsync(int)',
  failingWith(-1, (descriptor: number, guest: Guest) => void channelOf(guest, descriptor)),
);
func(
  'isatty(int)',
  failingWith(0, (descriptor: number, guest: Guest) => Number(channelOf(guest, descriptor).kind === 'device')),
);
func(
  'lseek(int, long, int)',
  failingWith(-1, (descriptor: number, offset: number, whence: number, guest: Guest) =>
    channelOf(guest, descriptor).seek(offset, whence),
  ),
);
func(
  'fstat(int, stat&)',
  failingWith(-1, (descriptor: number, result: Ref<Stat>, guest: Guest) => {
    const { entry, kind } = channelOf(guest, descriptor);
    result.value = kind === 'file' ? statOf(entry!) : { ...NO_STAT, mode: MODES[kind] };
  }),
);
func(
  'read(int, char*, unsigned int)',
  failingWith(-1, function* (descriptor: number, buffer: number, size: number, guest: Guest) {
    const channel = channelOf(guest, descriptor);
    const bytes = size === 0 ? '' : yield* completed(channel.read(guest, size));
    putBytes(guest, buffer, bytes);
    return bytes.length;
  }),
);
func(
  'write(int, char const*, unsigned int)',
  failingWith(-1, function* (descriptor: number, buffer: number, size: number, guest: Guest) {
    yield* completed(channelOf(guest, descriptor).write(guest, bytesAt(guest, buffer, size)));
    return size;
  }),
);

function entryAt(client: FileClient, path: string): Entry {
  return path.length === ROOT_LENGTH ? client.files.entry(path) : client.entry(path);
}

/** With its closing separator. */
export function folderAt(client: FileClient, path: string): string {
  if (!entryAt(client, path).isFolder) throw new Errno('ENOTDIR');
  return path.length === ROOT_LENGTH ? path : `${path}\\`;
}

function setWritable(client: FileClient, path: string, mode: number): void {
  client.update(path, mode & S_IWUSR ? { clear: KEntryAttReadOnly } : { set: KEntryAttReadOnly });
}

const ON_PATH = {
  chdir(client: FileClient, path: string): void {
    client.session.path = folderAt(client, path);
  },
  rmdir(client: FileClient, path: string): void {
    if (path.length === ROOT_LENGTH) throw new Errno('EPERM');
    const folder = folderAt(client, path);
    const code = errorOf(() => client.removeDirectory(folder));
    if (code !== 0) throw code === KErrInUse ? new Errno('EEXIST') : new Leave(code);
  },
  unlink(client: FileClient, path: string): void {
    if (entryAt(client, path).isFolder) throw new Errno('EPERM');
    client.delete(path);
  },
};

const ON_PATH_WITH_MODE = {
  chmod: setWritable,
  mkdir(client: FileClient, path: string, mode: number): void {
    client.makeDirectory(`${path}\\`, false);
    setWritable(client, path, mode);
  },
  access(client: FileClient, path: string, mode: number): void {
    const { isFolder, attributes } = entryAt(client, path);
    if (!isFolder && mode & W_OK && attributes & KEntryAttReadOnly) throw new Errno('EACCES');
  },
};

function withPath<T>(guest: Guest, width: Width, name: number, work: (client: FileClient, path: string) => T): T {
  return libcOf(guest).system.withPath(guest, width.read(guest, name), work);
}

for (const [w, width] of WIDTHS) {
  for (const [name, work] of Object.entries(ON_PATH)) {
    func(
      `${w}${name as keyof typeof ON_PATH}(void const*)`,
      failingWith(-1, (path: number, guest: Guest) => withPath(guest, width, path, work)),
    );
  }
  for (const [name, work] of Object.entries(ON_PATH_WITH_MODE)) {
    func(
      `${w}${name as keyof typeof ON_PATH_WITH_MODE}(void const*, int)`,
      failingWith(-1, (path: number, mode: number, guest: Guest) =>
        withPath(guest, width, path, (client, fullPath) => work(client, fullPath, mode)),
      ),
    );
  }
  func(
    `${w}open(void const*, int)`,
    failingWith(-1, (path: number, flags: number, guest: Guest) =>
      libcOf(guest).system.open(guest, width.read(guest, path), flags),
    ),
  );
  func(
    `${w}stat(void const*, stat&)`,
    failingWith(-1, (path: number, result: Ref<Stat>, guest: Guest) => {
      result.value = statOf(withPath(guest, width, path, entryAt));
    }),
  );
  func(
    `${w}rename(void const*, void const*)`,
    failingWith(-1, (from: number, to: number, guest: Guest) => {
      const target = withPath(guest, width, to, (_client, path) => path);
      withPath(guest, width, from, (client, path) => client.rename(path, target));
    }),
  );
  func(
    `${w}realpath(void const*, void*)`,
    failingWith(0, (path: number, result: number, guest: Guest) =>
      putBytes(guest, result, width.encode(withPath(guest, width, path, (_client, fullPath) => fullPath))),
    ),
  );
  func(
    `${w}getcwd(void*, unsigned int)`,
    failingWith(0, (buffer: number, size: number, guest: Guest) => {
      const bytes = width.encode(libcOf(guest).system.session.path);
      if (buffer === 0) return duplicate(guest, bytes);
      if (bytes.length > size * width.unitSize) throw new Errno('ERANGE');
      return putBytes(guest, buffer, bytes);
    }),
  );
}
