// What a file descriptor refers to: a file, the console, or nothing. Pipes and sockets have files of their own.
import type { Guest, Task } from '../../abi/index.js';
import { asBuffer } from '../../formats/user-text.js';
import { KErrEof } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import type { Entry } from '../../services/files/entries.js';
import type { OpenFile } from '../../services/files/open-file.js';
import { chargeForRequest } from '../efsrv/file-client.js';
import { newConsoleL, type ConsoleBase } from '../euser/console.js';
import { Errno, onFiles } from './errno.js';

export const SEEK_SET = 0;
export const SEEK_CUR = 1;
export const SEEK_END = 2;

const EKeyEnter = 13;
const EKeyDevice3 = 0xf845;

/** The bits of `E32IOSELECT`. */
export const Ready = { toRead: 1, toWrite: 2 } as const;

/** This base class is `NUL:`, which swallows what is written and is always at its end. */
export class Channel {
  /** The descriptors that refer to it. */
  users = 0;
  readonly kind: 'device' | 'file' | 'pipe' | 'socket' = 'device';

  /** The bytes that are known to be there to read. */
  get available(): number {
    return 0;
  }

  get readiness(): number {
    return Ready.toRead | Ready.toWrite;
  }

  /** Tells of changes in readiness, until the result is called. */
  watch(_listener: () => void): () => void {
    return () => {};
  }

  /** Undefined for a device. */
  get entry(): Entry | undefined {
    return undefined;
  }

  /** Empty at the end. */
  read(_guest: Guest, _maxLength: number): string | Task<string> {
    return '';
  }

  write(_guest: Guest, _bytes: string): void | Task {}

  seek(_offset: number, _whence: number): number {
    return 0;
  }

  close(_guest: Guest): void | Task {}
}

export class FileChannel extends Channel {
  override readonly kind = 'file';

  constructor(
    private readonly file: OpenFile,
    override readonly close: () => void,
  ) {
    super();
  }

  override get entry(): Entry {
    return onFiles(() => this.file.entry);
  }

  override get available(): number {
    return Math.max(0, this.file.size - this.file.position);
  }

  override get readiness(): number {
    return Ready.toWrite | (this.available > 0 ? Ready.toRead : 0);
  }

  override read(guest: Guest, maxLength: number): string {
    const bytes = onFiles(() => this.file.read(maxLength));
    chargeForRequest(guest, bytes.length);
    return asBuffer(bytes).toString('latin1');
  }

  override write(guest: Guest, bytes: string): void {
    chargeForRequest(guest, bytes.length);
    onFiles(() => this.file.write(Buffer.from(bytes, 'latin1')));
  }

  /** As on a phone, it is an error to go past the end. */
  override seek(offset: number, whence: number): number {
    return onFiles(() => {
      const { file } = this;
      const start: number | undefined = [0, file.position, file.size][whence];
      if (start === undefined) throw new Errno('EINVAL');
      file.position = Math.max(0, Math.min(start + offset, file.size));
      if (file.position !== start + offset) throw new Leave(KErrEof);
      return file.position;
    });
  }
}

/** The console appears when it is first used, and stays until a key is pressed after it is closed. */
export class ConsoleChannel extends Channel {
  private console: ConsoleBase | undefined;

  /** One key at a time, which is echoed. The Select key ends a line, as a keypad has no Enter. */
  override *read(guest: Guest): Task<string> {
    const code = yield* guest.scoped((yield* this.open(guest)).getKey());
    const character = code === EKeyEnter || code === EKeyDevice3 ? '\n' : String.fromCharCode(code & 0xff);
    yield* this.write(guest, character);
    return character;
  }

  override *write(guest: Guest, bytes: string): Task {
    const console = yield* this.open(guest);
    for (const part of bytes.match(/[^]{1,256}/g) ?? []) yield* console.write(part);
  }

  override *close(guest: Guest): Task {
    if (!this.console) return;
    yield* this.write(guest, 'Console closed - press any key');
    yield* this.console.getKey();
    yield* guest.delete(this.console);
  }

  private *open(guest: Guest): Task<ConsoleBase> {
    return (this.console ??= yield* newConsoleL(guest, 'STDOUT'));
  }
}
