// The table of file descriptors, the working directory and the environment. A thread has its own unless they are shared.
import { completed, type Guest, type Task } from '../../abi/index.js';
import { KErrNotFound } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { KernelObject } from '../../kernel/handles.js';
import type { Process } from '../../kernel/process.js';
import {
  EFileRead,
  EFileShareAny,
  EFileShareExclusive,
  EFileShareReadersOnly,
} from '../../services/files/open-file.js';
import { EFileWrite, type OpenFile } from '../../services/files/open-file.js';
import { MAX_PATH_LENGTH } from '../../services/files/paths.js';
import { privatePath } from '../efsrv/data-cage.js';
import { errorOf } from '../efsrv/failures.js';
import { FileClient } from '../efsrv/file-client.js';
import { FileSession } from '../efsrv/session.js';
import { Channel, ConsoleChannel, FileChannel } from './channels.js';
import { Errno, onFiles } from './errno.js';
import { SerialChannel } from './serial.js';

export const O_WRONLY = 1;
export const O_RDWR = 2;
export const O_APPEND = 0x8;
export const O_CREAT = 0x200;
export const O_TRUNC = 0x400;
const O_EXCL = 0x800;

export const TEMPORARY_FOLDER = '/System/temp/';
const STANDARD_DESCRIPTORS = 3;
const MAX_DESCRIPTORS = 0x4000;

function openFile(client: FileClient, path: string, flags: number): OpenFile {
  const writes = (flags & (O_WRONLY | O_RDWR)) !== 0;
  const sharing =
    flags & O_EXCL ? EFileShareExclusive : writes || flags & O_CREAT ? EFileShareAny : EFileShareReadersOnly;
  const mode = sharing | (writes ? EFileWrite : EFileRead);
  const isMissing = errorOf(() => client.entry(path)) === KErrNotFound;
  if (flags & O_CREAT && (flags & O_EXCL || isMissing)) return client.open(path, mode, 'create');
  const file = client.open(path, mode, flags & O_TRUNC ? 'replace' : 'open');
  if (flags & O_APPEND) file.position = file.size;
  return file;
}

/** What a child of `popen3` starts with. A standard descriptor without a pipe is the console. */
export interface Inheritance {
  readonly channels: readonly (Channel | undefined)[];
  readonly environment: readonly (readonly [string, string])[];
  readonly path: string;
}

export class PosixSystem extends KernelObject {
  readonly kind = 'C library (CloseSTDLIB closes it)';
  readonly session: FileSession;
  readonly environment: Map<string, string>;
  /** Those that have not been waited for. */
  readonly children = new Set<Process>();
  private readonly channels: (Channel | undefined)[] = [];

  constructor(process: Process, inheritance?: Inheritance) {
    super();
    this.environment = new Map(inheritance?.environment);
    this.session = new FileSession(inheritance?.path ?? process.identity.path.slice(0, 2) + privatePath(process));
    this.session.retain();
    const console = new ConsoleChannel();
    for (let count = 0; count < STANDARD_DESCRIPTORS; count++) this.attach(inheritance?.channels[count] ?? console);
  }

  /** A full Symbian path. `name` may be relative, use either slash, hold `.` and `..`, and start with `?:` for any drive. */
  resolve(guest: Guest, name: string): string {
    const [, drive, rest] = /^(.:)?([^]*)$/.exec(name)!;
    const parts = drive || /^[\\/]/.test(rest) ? [] : this.session.path.split('\\').slice(1, -1);
    for (const part of rest.split(/[\\/]/)) {
      if (part === '..') parts.pop();
      else if (part !== '' && part !== '.') parts.push(part);
    }
    const path = `\\${parts.join('\\')}`;
    if (path.length >= MAX_PATH_LENGTH) throw new Errno('ENAMETOOLONG');
    const own = this.session.path[0];
    if (drive !== '?:') return `${(drive?.[0] ?? own).toUpperCase()}:${path}`;
    const client = new FileClient(guest, this.session);
    const letters = [own, ...client.files.drives.map(({ letter }) => letter)];
    return `${letters.find((letter) => client.exists(`${letter}:${path}`)) ?? own}:${path}`;
  }

  /** Runs `work` on the full path, and turns its leave into an `Errno`. */
  withPath<T>(guest: Guest, name: string, work: (client: FileClient, path: string) => T): T {
    return onFiles(() => work(new FileClient(guest, this.session), this.resolve(guest, name)));
  }

  open(guest: Guest, name: string, flags: number): number {
    if (name === 'CON:' || name === 'NUL:') return this.attach(name === 'CON:' ? new ConsoleChannel() : new Channel());
    const serial = SerialChannel.open(guest, name);
    if (serial) return this.attach(serial);
    return this.withPath(guest, name === 'TMP:' ? TEMPORARY_FOLDER : name, (client, path) => {
      if (name === '') throw new Leave(KErrNotFound);
      const file = name === 'TMP:' ? client.openTemporary(`${path}\\`, EFileShareAny) : openFile(client, path, flags);
      const [close, fullPath] = [client.keep(file), file.path];
      const closeAndDelete = (): void => {
        close();
        errorOf(() => client.files.removeFile(fullPath));
      };
      return this.attach(new FileChannel(file, name === 'TMP:' ? closeAndDelete : close));
    });
  }

  channel(descriptor: number): Channel {
    const channel = this.channels[descriptor];
    if (!channel) throw new Errno('EBADF');
    return channel;
  }

  /** Gives it the lowest free descriptor. */
  attach(channel: Channel): number {
    const free = this.channels.indexOf(undefined);
    const descriptor = free < 0 ? this.channels.length : free;
    this.channels[descriptor] = channel;
    channel.users++;
    return descriptor;
  }

  /** Makes a descriptor refer to `channel`, or with undefined closes it. */
  *replace(guest: Guest, descriptor: number, channel: Channel | undefined): Task {
    if (descriptor < 0 || descriptor >= MAX_DESCRIPTORS) throw new Errno('EBADF');
    while (this.channels.length < descriptor) this.channels.push(undefined);
    const old = this.channels[descriptor];
    this.channels[descriptor] = channel;
    if (channel) channel.users++;
    if (old && --old.users === 0) yield* completed(old.close(guest));
  }

  *close(guest: Guest, descriptor: number): Task {
    this.channel(descriptor);
    yield* this.replace(guest, descriptor, undefined);
  }

  *closeAll(guest: Guest): Task {
    for (const descriptor of this.channels.keys()) yield* this.replace(guest, descriptor, undefined);
  }

  protected override destroy(): void {
    this.session.release();
  }
}
