// A FILE: buffers over a descriptor, or over the functions that a program has put in the structure instead.
import { completed, GuestObject, int16, uint32, type Guest, type Task } from '../../abi/index.js';
import { SEEK_CUR } from './channels.js';
import { Errno } from './errno.js';
import type { PosixSystem } from './system.js';
import { bytesAt, putBytes } from './text.js';

export const BUFSIZ = 1024;
/** `_IOFBF`, `_IOLBF` and `_IONBF`. */
export const Buffering = { Full: 0, Line: 1, None: 2 } as const;

export class GuestFile extends GuestObject.extend('__sFILE', {
  descriptor: ['_file', int16],
  cookie: ['_cookie', uint32],
  readHook: ['_read', uint32],
  writeHook: ['_write', uint32],
}) {}

export interface StreamMode {
  readonly reads: boolean;
  readonly writes: boolean;
}

export class Stream {
  isAtEnd = false;
  hasFailed = false;
  /** Undefined until `setvbuf`: by lines for a device, otherwise full. */
  buffering: number | undefined;
  private unwritten = '';
  private ahead = '';
  private taken = 0;

  /** `promptStream` is flushed before input is read from a device. */
  constructor(
    readonly address: number,
    readonly system: PosixSystem,
    readonly descriptor: number,
    private readonly mode: StreamMode,
    private readonly promptStream: () => Stream | undefined,
  ) {}

  /** The next byte if one is waiting in the buffer. */
  takeBuffered(): number | undefined {
    return this.taken < this.ahead.length ? this.ahead.charCodeAt(this.taken++) : undefined;
  }

  /** Fewer than `length` bytes only at the end, or after `delimiter`. */
  *read(guest: Guest, length: number, delimiter?: string): Task<string> {
    let bytes = '';
    while (
      bytes.length < length &&
      (this.taken < this.ahead.length || (yield* this.refill(guest, length - bytes.length)))
    ) {
      const available = this.ahead.slice(this.taken, this.taken + length - bytes.length);
      const end = delimiter === undefined ? 0 : available.indexOf(delimiter) + 1;
      bytes += end > 0 ? available.slice(0, end) : available;
      this.taken += end || available.length;
      if (end > 0) break;
    }
    guest.charge(bytes.length);
    return bytes;
  }

  unread(bytes: string): void {
    [this.ahead, this.taken, this.isAtEnd] = [bytes + this.ahead.slice(this.taken), 0, false];
  }

  *write(guest: Guest, bytes: string): Task {
    if (!this.mode.writes) throw this.failed(new Errno('EBADF'));
    if (this.taken < this.ahead.length) yield* this.seek(guest, 0, SEEK_CUR);
    this.unwritten += bytes;
    guest.charge(bytes.length);
    const buffering = (this.buffering ??= this.isDevice ? Buffering.Line : Buffering.Full);
    const isDue = buffering === Buffering.None || (buffering === Buffering.Line && bytes.includes('\n'));
    if (isDue || this.unwritten.length >= BUFSIZ) yield* this.flush(guest);
  }

  *flush(guest: Guest): Task {
    const bytes = this.unwritten;
    this.unwritten = '';
    try {
      if (bytes === '') return;
      const file = new GuestFile(guest, this.address);
      if (file.writeHook === 0) return yield* completed(this.system.channel(this.descriptor).write(guest, bytes));
      for (let done = 0; done < bytes.length;) {
        done += yield* guest.scoped(writeThroughHook(file, bytes.slice(done, done + BUFSIZ)));
      }
    } catch (thrown) {
      throw this.failed(thrown);
    }
  }

  tell(): number {
    const position = this.system.channel(this.descriptor).seek(0, SEEK_CUR);
    return position + this.unwritten.length - (this.ahead.length - this.taken);
  }

  *seek(guest: Guest, offset: number, whence: number): Task {
    yield* this.flush(guest);
    const unread = whence === SEEK_CUR ? this.ahead.length - this.taken : 0;
    [this.ahead, this.taken, this.isAtEnd] = ['', 0, false];
    this.system.channel(this.descriptor).seek(offset - unread, whence);
  }

  private get isDevice(): boolean {
    return this.system.channel(this.descriptor).entry === undefined;
  }

  private failed(thrown: unknown): unknown {
    this.hasFailed ||= thrown instanceof Errno;
    return thrown;
  }

  private *refill(guest: Guest, wanted: number): Task<boolean> {
    if (this.isAtEnd) return false;
    try {
      if (!this.mode.reads) throw new Errno('EBADF');
      yield* this.flush(guest);
      const prompt = this.isDevice ? this.promptStream() : undefined;
      if (prompt) yield* prompt.flush(guest);
      const file = new GuestFile(guest, this.address);
      this.ahead = yield* file.readHook === 0
        ? completed(this.system.channel(this.descriptor).read(guest, Math.max(wanted, BUFSIZ)))
        : guest.scoped(readThroughHook(file));
    } catch (thrown) {
      throw this.failed(thrown);
    }
    [this.taken, this.isAtEnd] = [0, this.ahead === ''];
    return !this.isAtEnd;
  }
}

function* writeThroughHook({ guest, writeHook, cookie }: GuestFile, bytes: string): Task<number> {
  const count = yield* guest.call(
    writeHook,
    cookie,
    putBytes(guest, guest.stackAlloc(bytes.length), bytes),
    bytes.length,
  );
  if (count <= 0) throw new Errno('EIO');
  return count;
}

function* readThroughHook({ guest, readHook, cookie }: GuestFile): Task<string> {
  const buffer = guest.stackAlloc(BUFSIZ);
  const count = yield* guest.call(readHook, cookie, buffer, BUFSIZ);
  if (count < 0) throw new Errno('EIO');
  return bytesAt(guest, buffer, Math.min(count, BUFSIZ));
}
