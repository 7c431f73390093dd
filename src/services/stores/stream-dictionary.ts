// Streams that are found by UID: the list that pairs them, and the store of settings that is built on it.
import { checkedUids, type Uids } from '../../formats/checksums.js';
import { KErrCorrupt, KErrEof, KErrNotSupported } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import type { OpenFile } from '../files/open-file.js';
import { uidsOf } from '../files/uids.js';
import { KPermanentFileStoreLayoutUid, PermanentStore } from './permanent-store.js';
import { MemoryMedium, StreamBuffer } from './stream-buffer.js';
import { KNullStreamId } from './stream-store.js';
import { StreamDecoder, StreamEncoder } from '../../formats/stream-coding.js';
import { leavingIfCorrupt } from './stream-values.js';

const KUidDictionaryFile = 0x100000e4;
/** A dictionary store compacts itself once this many bytes are wasted. */
const COMPACTION_THRESHOLD = 1024;

/** From UID to stream id, both unsigned. */
export type StreamDictionary = Map<number, number>;

export function encodeDictionary(dictionary: StreamDictionary): Uint8Array {
  return new StreamEncoder()
    .cardinality(dictionary.size)
    .words([...dictionary].flat())
    .finish();
}

export function decodeDictionary(bytes: Uint8Array): StreamDictionary {
  const input = new StreamDecoder(bytes);
  return leavingIfCorrupt(() => new Map(input.repeat(input.cardinality(), () => [input.u32(), input.u32()])));
}

function loadIfSound(file: OpenFile, type: Uids): PermanentStore | undefined {
  if (uidsOf(file.contents()).some((uid, index) => uid !== type[index])) return undefined;
  try {
    return new PermanentStore(file).load();
  } catch (error) {
    if (error instanceof Leave && [KErrCorrupt, KErrEof, KErrNotSupported].includes(error.code)) return undefined;
    throw error;
  }
}

/** A `CDictionaryFileStore`, such as an application's .ini file. */
export class DictionaryStore {
  readonly store: PermanentStore;
  private dictionary: StreamDictionary = new Map();
  private hasChanges = false;

  /** A file that is damaged, or is not the dictionary of `ownerUid`, is started afresh. */
  constructor(file: OpenFile, ownerUid: number) {
    const type: Uids = [KPermanentFileStoreLayoutUid, KUidDictionaryFile, ownerUid >>> 0];
    const existing = loadIfSound(file, type);
    if (!existing) {
      file.setSize(0);
      file.write(checkedUids(type), 0);
    }
    this.store = existing ?? new PermanentStore(file).initialise();
    if (this.store.root === KNullStreamId) {
      this.store.setRoot(this.store.extend());
      this.hasChanges = true;
      this.commit();
    }
    this.revert();
  }

  get isEmpty(): boolean {
    return this.dictionary.size === 0;
  }

  has(uid: number): boolean {
    return this.dictionary.has(uid >>> 0);
  }

  /** An absent stream reads as an empty one. */
  read(uid: number): StreamBuffer {
    const id = this.dictionary.get(uid >>> 0);
    return id === undefined ? new StreamBuffer(new MemoryMedium()) : this.store.read(id);
  }

  /** Committing the stream with nothing in it removes the entry. */
  assign(uid: number): StreamBuffer {
    const medium = new MemoryMedium();
    return new StreamBuffer(medium, {
      synch: () => (medium.size > 0 ? this.put(uid, medium.bytes) : this.remove(uid)),
    });
  }

  remove(uid: number): void {
    const id = this.dictionary.get(uid >>> 0);
    if (id === undefined) return;
    this.store.delete(id);
    this.dictionary.delete(uid >>> 0);
    this.hasChanges = true;
  }

  commit(): void {
    if (this.hasChanges) this.store.put(this.store.root, encodeDictionary(this.dictionary));
    this.store.commit();
    this.hasChanges = false;
    if (this.store.reclaimable() >= COMPACTION_THRESHOLD) this.store.compact();
  }

  revert(): void {
    this.store.revert();
    this.dictionary = decodeDictionary(this.store.contents(this.store.root));
    this.hasChanges = false;
  }

  private put(uid: number, bytes: Uint8Array): void {
    if (!this.has(uid)) {
      this.dictionary.set(uid >>> 0, this.store.extend());
      this.hasChanges = true;
    }
    this.store.put(this.dictionary.get(uid >>> 0) ?? KNullStreamId, bytes);
  }
}
