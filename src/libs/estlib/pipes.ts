// Child processes, and the pipes to their standard descriptors. All of it needs the POSIX server.
import { declareExports, type Guest, type Task } from '../../abi/index.js';
import type { Process } from '../../kernel/process.js';
import { createProcess, resumeProcess } from '../euser/kernel/process.js';
import { Channel, Ready } from './channels.js';
import { Errno, errorNumberOf } from './errno.js';
import { failingWith, libcOf, processStateOf } from './state.js';
import type { PosixSystem } from './system.js';
import { type Width, WIDTHS } from './text.js';

/** The letter of the mode that asks for a pipe to each of the child's standard descriptors. */
const PIPE_LETTERS = ['r', 'w', 'e'];
const NO_PIPE = -2;
const [WNOHANG, WUNTRACED] = [1, 2];
const ANY_CHILD = -1;

/** It has no buffer of its own: a write returns once all of it has been read. */
class Pipe {
  pending = '';
  isClosed = false;
  readonly listeners = new Set<() => void>();

  change(update: Partial<Pick<Pipe, 'pending' | 'isClosed'>>): void {
    Object.assign(this, update);
    for (const listener of Array.from(this.listeners)) listener();
  }
}

class PipeEnd extends Channel {
  override readonly kind = 'pipe';

  constructor(
    private readonly pipe: Pipe,
    private readonly reads: boolean,
  ) {
    super();
  }

  override get available(): number {
    return this.reads ? this.pipe.pending.length : 0;
  }

  override get readiness(): number {
    const { pending, isClosed } = this.pipe;
    const isReady = isClosed || (pending !== '') === this.reads;
    return isReady ? (this.reads ? Ready.toRead : Ready.toWrite) : 0;
  }

  override watch(listener: () => void): () => void {
    this.pipe.listeners.add(listener);
    return () => void this.pipe.listeners.delete(listener);
  }

  override *read(guest: Guest, maxLength: number): Task<string> {
    if (!this.reads) return '';
    yield* this.untilReady(guest);
    const { pending } = this.pipe;
    this.pipe.change({ pending: pending.slice(maxLength) });
    return pending.slice(0, maxLength);
  }

  override *write(guest: Guest, bytes: string): Task {
    if (!this.reads) yield* this.untilReady(guest);
    if (this.reads || this.pipe.isClosed) throw new Errno('EPIPE');
    this.pipe.change({ pending: bytes });
    yield* this.untilReady(guest);
    if (this.pipe.pending !== '') throw new Errno('EPIPE');
  }

  override seek(): number {
    throw new Errno('ESPIPE');
  }

  override close(): void {
    this.pipe.change({ isClosed: true });
  }

  private *untilReady(guest: Guest): Task {
    const stop = this.watch(() => guest.thread.wake());
    while (this.readiness === 0) yield* guest.block('the other end of a pipe');
    stop();
  }
}

function serverOf(guest: Guest): PosixSystem {
  const { system } = libcOf(guest);
  if (system !== processStateOf(guest.process).shared) throw new Errno('ENOSYS');
  return system;
}

/** Without a list, the child has its parent's. */
function environmentAt(guest: Guest, width: Width, list: number): [string, string][] {
  if (list === 0) return [...serverOf(guest).environment];
  const entries: [string, string][] = [];
  for (let at = list, entry; (entry = guest.memory.readU32(at)) !== 0; at += 4) {
    const [name, ...value] = width.read(guest, entry).split('=');
    entries.push([name, value.join('=')]);
  }
  return entries;
}

const { func, declarations } = declareExports();
export const pipeExports = declarations;

for (const [w, width] of WIDTHS) {
  func(
    `${w}popen3(void const*, void const*, void*, void*)`,
    failingWith(-1, (command: number, mode: number, variables: number, descriptors: number, guest: Guest) => {
      const system = serverOf(guest);
      const [, name, commandLine] = /^\s*(\S*)\s*([^]*)/.exec(width.read(guest, command))!;
      const [letters, environment] = [width.read(guest, mode), environmentAt(guest, width, variables)];
      const child = createProcess(guest, name.replaceAll('/', '\\'), commandLine);
      if (typeof child === 'number') throw new Errno(errorNumberOf(child));
      const channels = PIPE_LETTERS.map((letter, index) => {
        const pipe = letters.includes(letter) ? new Pipe() : undefined;
        guest.memory.write32(descriptors + index * 4, pipe ? system.attach(new PipeEnd(pipe, index > 0)) : NO_PIPE);
        child.exitListeners.add(() => pipe?.change({ isClosed: true }));
        return pipe && new PipeEnd(pipe, index === 0);
      });
      processStateOf(child).inheritance = { channels, environment, path: system.session.path };
      system.children.add(child);
      resumeProcess(child);
      return child.id;
    }),
  );
}

/** The status is the reason for which the child ended, as it stands. */
function* waitFor(id: number, status: number, options: number, guest: Guest): Task<number> {
  const { children } = serverOf(guest);
  if (options & ~(WNOHANG | WUNTRACED) || id === 0 || id < ANY_CHILD) throw new Errno('EINVAL');
  const wake = (): void => guest.thread.wake();
  for (;;) {
    const wanted = [...children].filter((child: Process) => id === ANY_CHILD || child.id === id);
    if (wanted.length === 0) throw new Errno('ECHILD');
    const ended = wanted.find(({ exit }) => exit);
    if (ended) {
      children.delete(ended);
      if (status !== 0) guest.memory.write32(status, ended.exit!.reason);
      return ended.id;
    }
    if (options & WNOHANG) return 0;
    for (const child of wanted) child.exitListeners.add(wake);
    yield* guest.block('a child process to end');
    for (const child of wanted) child.exitListeners.delete(wake);
  }
}

func('waitpid(int, void*, int)', failingWith(-1, waitFor));
func(
  'wait(void*)',
  failingWith(-1, (status: number, guest: Guest) => waitFor(ANY_CHILD, status, 0, guest)),
);
