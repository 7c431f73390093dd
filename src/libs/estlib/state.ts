// What the C library keeps for each thread: `struct _reent` on its heap, and the host's side of its streams.
import { completed, GuestObject, int32, int64, Ref, type Guest, type Task } from '../../abi/index.js';
import { KErrNoMemory } from '../../kernel/errors.js';
import { Panic } from '../../kernel/failures.js';
import { lazyState } from '../../kernel/lazy-state.js';
import type { Process } from '../../kernel/process.js';
import type { Thread } from '../../kernel/thread.js';
import { Errno } from './errno.js';
import { Buffering, GuestFile, Stream, type StreamMode } from './stream.js';
import { type Inheritance, PosixSystem } from './system.js';
import { duplicate } from './text.js';

const STDOUT = 1;
const STDERR = 2;

export class Reent extends GuestObject.extend('_reent', {
  errno: ['_errno', int32],
  standardFiles: ['_sf', GuestFile],
  scanPoint: ['_scanpoint', GuestObject],
  timeText: ['_asctime', GuestObject],
  time: ['_struct_tm', GuestObject],
  seedPlace: ['_next', GuestObject],
  temporaryName: ['_tmpnam', GuestObject],
  wideTemporaryName: ['_wtmpnam', GuestObject],
}) {
  get randomSeed(): Ref<bigint> {
    return new Ref(this.guest, this.seedPlace.address, int64);
  }
}

/** `shared` is set once the process has started a POSIX server. A stream may be used by any thread. */
export const processStateOf = lazyState((_process: Process) => ({
  shared: undefined as PosixSystem | undefined,
  inheritance: undefined as Inheritance | undefined,
  streams: new Map<number, Stream>(),
}));

export class Libc {
  readonly system: PosixSystem;
  readonly exitHandlers: number[] = [];
  temporaryNames = 0;
  private readonly ownStreams = new Set<Stream>();
  private readonly results = new Map<string, number>();
  private readonly handle: number;

  /** `parent` is the thread's own, if this is one that the program has made. They share their descriptors. */
  constructor(
    readonly reent: Reent,
    private readonly parent?: Libc,
  ) {
    const { guest } = reent;
    this.system = parent?.system ?? processStateOf(guest.process).shared ?? new PosixSystem(guest.process);
    this.handle = guest.thread.openHandle(this.system);
    this.seedRandom(1);
    for (let descriptor = 0; descriptor <= STDERR; descriptor++) {
      const stream = this.openStream(this.standardFile(descriptor), descriptor, {
        reads: descriptor === 0,
        writes: descriptor > 0,
      });
      if (descriptor === STDERR) stream.buffering = Buffering.None;
    }
  }

  seedRandom(seed: number): void {
    this.reent.randomSeed.value = BigInt(seed) * 0x1_0000_0001n;
  }

  standardFile(descriptor: number): number {
    return this.reent.standardFiles.address + descriptor * this.reent.guest.layoutOf(GuestFile).size;
  }

  openStream(address: number, descriptor: number, mode: StreamMode): Stream {
    const { guest } = this.reent;
    const { streams } = processStateOf(guest.process);
    const stream = new Stream(address, this.system, descriptor, mode, () => streams.get(this.standardFile(STDOUT)));
    Object.assign(new GuestFile(guest, address), { descriptor, cookie: address, readHook: 0, writeHook: 0 });
    streams.set(address, stream);
    this.ownStreams.add(stream);
    return stream;
  }

  /** Those that this thread opened and nobody has closed. */
  get streams(): Stream[] {
    const { streams } = processStateOf(this.reent.guest.process);
    for (const stream of this.ownStreams) if (streams.get(stream.address) !== stream) this.ownStreams.delete(stream);
    return [...this.ownStreams];
  }

  /** Closes the descriptor even if what is buffered cannot be written. With `keepsFile`, the `FILE` can be used again. */
  *closeStream(guest: Guest, stream: Stream, keepsFile = false): Task {
    const isStandard = stream.address >= this.standardFile(0) && stream.address <= this.standardFile(STDERR);
    const failure = yield* failureOf(stream.flush(guest));
    processStateOf(guest.process).streams.delete(stream.address);
    this.ownStreams.delete(stream);
    if (!isStandard && !keepsFile) guest.heap.free(stream.address);
    yield* stream.system.close(guest, stream.descriptor);
    if (failure) throw failure;
  }

  /** A copy that the library owns, which lasts until the next one for the same purpose. */
  result(purpose: string, bytes: string): number {
    const { guest } = this.reent;
    guest.heap.free(this.results.get(purpose) ?? 0);
    this.results.set(purpose, duplicate(guest, bytes));
    return this.results.get(purpose)!;
  }

  /** Flushes and closes this thread's streams, and its descriptors unless they are shared. */
  *closeFiles(guest: Guest): Task {
    const isShared = this.parent !== undefined || this.system === processStateOf(guest.process).shared;
    for (const stream of this.streams.reverse()) {
      yield* failureOf(isShared && stream.descriptor <= STDERR ? stream.flush(guest) : this.closeStream(guest, stream));
    }
    if (!isShared) yield* this.system.closeAll(guest);
  }

  /** Gives back all but the `struct _reent` itself. */
  *reclaim(guest: Guest): Task {
    yield* this.closeFiles(guest);
    for (const cell of this.results.values()) guest.heap.free(cell);
    this.reent.guest.thread.closeHandle(this.handle);
  }

  *close(guest: Guest): Task {
    yield* this.reclaim(guest);
    guest.heap.free(this.reent.address);
    slotOf(guest.thread).libc = undefined;
  }
}

const slotOf = lazyState((_thread: Thread): { libc?: Libc } => ({}));

/** Runs `work` with `libc` in the place of the thread's own. */
export function* usingLibc<Result>({ thread }: Guest, libc: Libc, work: () => Result | Task<Result>): Task<Result> {
  const slot = slotOf(thread);
  const own = slot.libc;
  slot.libc = libc;
  try {
    return yield* completed(work());
  } finally {
    slot.libc = own;
  }
}

/** Undefined until the thread has needed it. */
export function existingLibc({ thread }: Guest): Libc | undefined {
  return slotOf(thread).libc;
}

/** Undefined if there is no memory for it. */
export function tryLibc(guest: Guest): Libc | undefined {
  const slot = slotOf(guest.thread);
  const reent = slot.libc ? null : guest.view(Reent, guest.heap.allocZeroed(guest.layoutOf(Reent).size));
  return reent ? (slot.libc = new Libc(reent)) : slot.libc;
}

export function libcOf(guest: Guest): Libc {
  const libc = tryLibc(guest);
  if (!libc) throw new Panic('ESTLIB-INIT', KErrNoMemory, 'there is no memory for the state of the C library');
  return libc;
}

export function* failureOf(task: Task<unknown>): Task<Errno | undefined> {
  try {
    yield* task;
    return undefined;
  } catch (thrown) {
    if (thrown instanceof Errno) return thrown;
    throw thrown;
  }
}

/** A C function that fails by setting `errno` and returning `failure`. It returns 0 if `work` returns nothing. */
export function failingWith<Values extends [...unknown[], Guest]>(
  failure: number,
  work: (...values: Values) => number | void | Task<number | void>,
): (...values: Values) => Task<number> {
  return function* (...values) {
    try {
      return (yield* completed(work(...values))) ?? 0;
    } catch (thrown) {
      if (!(thrown instanceof Errno)) throw thrown;
      libcOf(values.at(-1) as Guest).reent.errno = thrown.number;
      return failure;
    }
  };
}
