// A store is a set of streams, each known by a number. This file has the kinds that need no table of contents.
import { KErrEof, KErrNotFound, KErrNotSupported, KErrWrite } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { ByteWriter } from '../../formats/byte-writer.js';
import { wordAt } from '../../formats/byte-reader.js';
import { MemoryMedium, StreamBuffer, tailOf, type Medium } from './stream-buffer.js';

export const KNullStreamId = 0;

function notSupported(): never {
  throw new Leave(KErrNotSupported);
}

/** What a kind of store does not override, it leaves with `KErrNotSupported`. */
export abstract class StreamStore {
  /** The stream from which the others can be found. */
  root = KNullStreamId;

  abstract read(id: number): StreamBuffer;
  abstract create(): { id: number; buffer: StreamBuffer };

  setRoot(id: number): void {
    this.root = id;
  }

  /** Adds an empty stream. */
  extend(): number {
    return notSupported();
  }

  /** Writes over a stream, which keeps its length. */
  overwrite(_id: number): StreamBuffer {
    return notSupported();
  }

  replace(_id: number): StreamBuffer {
    return notSupported();
  }

  delete(_id: number): void {
    notSupported();
  }

  commit(): void {}

  revert(): void {
    notSupported();
  }

  /** The bytes that compacting would save. */
  reclaimable(): number {
    return notSupported();
  }

  compact(): void {
    notSupported();
  }
}

/** Streams follow one another, and the id of each is its position. Direct file stores and embedded stores are so. */
export class DirectStore extends StreamStore {
  /** `rootPosition` is where the medium holds the root's id. */
  constructor(
    private readonly medium: Medium,
    private readonly rootPosition: number,
  ) {
    super();
  }

  /** Reads the root of a store that exists. */
  load(): this {
    const bytes = this.medium.read(4, this.rootPosition);
    if (bytes.length < 4) throw new Leave(KErrEof);
    this.root = wordAt(bytes, 0);
    return this;
  }

  override setRoot(id: number): void {
    this.medium.write(new ByteWriter().u32(id).finish(), this.rootPosition);
    this.root = id;
  }

  read(id: number): StreamBuffer {
    if (id === KNullStreamId) throw new Leave(KErrNotFound);
    return new StreamBuffer(tailOf(this.medium, id));
  }

  create(): { id: number; buffer: StreamBuffer } {
    const id = this.medium.size;
    return { id, buffer: new StreamBuffer(tailOf(this.medium, id)) };
  }
}

/** A store in which a stream can be replaced or deleted. What is written counts once its stream is committed. */
export abstract class RewritableStore extends StreamStore {
  abstract override extend(): number;
  abstract override delete(id: number): void;
  abstract contents(id: number): Uint8Array;
  abstract put(id: number, bytes: Uint8Array): void;

  read(id: number): StreamBuffer {
    return new StreamBuffer(new MemoryMedium(this.contents(id)));
  }

  create(): { id: number; buffer: StreamBuffer } {
    const id = this.extend();
    return { id, buffer: this.writer(id, () => this.delete(id)) };
  }

  override replace(id: number): StreamBuffer {
    this.contents(id);
    return this.writer(id);
  }

  override overwrite(id: number): StreamBuffer {
    const bytes = this.contents(id);
    const medium = new MemoryMedium(bytes, bytes.length, KErrWrite);
    return new StreamBuffer(medium, { synch: () => this.putInPlace(id, medium.bytes) });
  }

  protected putInPlace(id: number, bytes: Uint8Array): void {
    this.put(id, bytes);
  }

  private writer(id: number, abandon?: () => void): StreamBuffer {
    const medium = new MemoryMedium();
    let isCommitted = false;
    return new StreamBuffer(medium, {
      synch: () => {
        this.put(id, medium.bytes);
        isCommitted = true;
      },
      release: () => {
        if (!isCommitted) abandon?.();
      },
    });
  }
}

/** A `CBufStore`, which lasts only as long as its owner. */
export class MemoryStore extends RewritableStore {
  private readonly streams = new Map<number, Uint8Array>();
  private lastId = KNullStreamId;

  extend(): number {
    this.streams.set(++this.lastId, new Uint8Array());
    return this.lastId;
  }

  delete(id: number): void {
    if (!this.streams.delete(id)) throw new Leave(KErrNotFound);
  }

  contents(id: number): Uint8Array {
    const bytes = this.streams.get(id);
    if (!bytes) throw new Leave(KErrNotFound);
    return bytes;
  }

  put(id: number, bytes: Uint8Array): void {
    this.streams.set(id, bytes);
  }
}
