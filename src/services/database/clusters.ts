// Where a table's rows are kept: a chain of streams with up to 16 rows each, and a token that says where it starts.
import { KErrCorrupt } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import type { RewritableStore } from '../stores/stream-store.js';
import { StreamDecoder, StreamEncoder } from '../../formats/stream-coding.js';
import { type Compression, type Piece, refuseIfCompressed } from './compression.js';
import { MAX_ROWS_IN_CLUSTER } from './schema.js';

interface Cluster {
  readonly id: number;
  readonly records: (Uint8Array | undefined)[];
  previous?: Cluster;
  next?: Cluster;
}

/** A record's id is that of its cluster, then its slot. */
const clusterIdOf = (recordId: number): number => Math.floor(recordId / MAX_ROWS_IN_CLUSTER);
const slotOf = (recordId: number): number => recordId % MAX_ROWS_IN_CLUSTER;

function pieceOf({ id, next, records }: Cluster): Piece {
  const members = records.reduce((bits: number, record, slot) => (record ? bits | (1 << slot) : bits), 0);
  const [head, body] = [new StreamEncoder().u32(next?.id ?? 0).u16(members), new StreamEncoder()];
  for (const record of records.filter((each) => each !== undefined)) {
    head.cardinality(record.length);
    body.bytes(record);
  }
  return { id, kind: 'mixed', head: head.finish(), body: body.finish() };
}

export class Clusters {
  /** The next value of an auto-increment column. */
  counter = 0;
  /** In the order of the chain. */
  private readonly byId = new Map<number, Cluster>();
  private readonly changed = new Set<Cluster>();
  private nextRecordId = 0;
  private count = 0;

  constructor(
    private readonly store: RewritableStore,
    private readonly tokenId: number,
    readonly compression?: Compression,
  ) {}

  initialise(): this {
    this.grow(undefined);
    return this;
  }

  load(): this {
    const token = new StreamDecoder(this.store.contents(this.tokenId));
    let id = token.u32();
    [this.nextRecordId, this.count, this.counter] = [token.u32(), token.cardinality(), token.u32()];
    for (let previous: Cluster | undefined; id !== 0;) {
      if (this.byId.has(id)) throw new Leave(KErrCorrupt);
      const input = new StreamDecoder(this.store.contents(id));
      const [nextId, members] = [input.u32(), input.u16()];
      const sizes = Array.from(
        { length: MAX_ROWS_IN_CLUSTER },
        (_, slot) => members & (1 << slot) && input.cardinality(),
      );
      const body = this.compression
        ? new StreamDecoder(this.compression.unpack('mixed', input.data.subarray(input.position)))
        : input;
      previous = this.link({ id, previous, records: sizes.map((size) => (size > 0 ? body.bytes(size) : undefined)) });
      id = nextId;
    }
    this.clusterOf(this.nextRecordId);
    return this;
  }

  get pieces(): Piece[] {
    return [...this.byId.values()].map(pieceOf);
  }

  /** Oldest first. */
  records(): { id: number; record: Uint8Array }[] {
    return [...this.byId.values()].flatMap(({ id, records }) =>
      records.flatMap((record, slot) => (record ? [{ id: id * MAX_ROWS_IN_CLUSTER + slot, record }] : [])),
    );
  }

  append(record: Uint8Array, rowsInCluster: number): number {
    const id = this.nextRecordId;
    this.put(id, record);
    this.count++;
    if (slotOf(id) + 1 < rowsInCluster) this.nextRecordId++;
    else this.grow(this.clusterOf(id));
    return id;
  }

  put(id: number, record: Uint8Array | undefined): void {
    const cluster = this.clusterOf(id);
    cluster.records[slotOf(id)] = record;
    this.changed.add(cluster);
  }

  delete(id: number): void {
    this.put(id, undefined);
    this.count--;
    const cluster = this.clusterOf(id);
    const { previous, next } = cluster;
    if (!next || cluster.records.some(Boolean)) return;
    next.previous = previous;
    if (previous) {
      previous.next = next;
      this.changed.add(previous);
    }
    this.byId.delete(cluster.id);
    this.changed.delete(cluster);
    this.changed.add(next);
    this.store.delete(cluster.id);
  }

  /** Hands the changes to the store, to be committed. */
  flush(): void {
    if (this.changed.size === 0) return;
    refuseIfCompressed(this.compression);
    for (const { id, head, body } of [...this.changed].map(pieceOf))
      this.store.put(id, new StreamEncoder().bytes(head).bytes(body).finish());
    this.changed.clear();
    const [head] = this.byId.keys();
    const token = new StreamEncoder().words([head, this.nextRecordId]).cardinality(this.count).u32(this.counter);
    this.store.put(this.tokenId, token.finish());
  }

  destroy(): void {
    for (const id of [...this.byId.keys(), this.tokenId]) this.store.delete(id);
  }

  private clusterOf(recordId: number): Cluster {
    const cluster = this.byId.get(clusterIdOf(recordId));
    if (!cluster) throw new Leave(KErrCorrupt);
    return cluster;
  }

  private grow(previous: Cluster | undefined): void {
    const cluster = this.link({ id: this.store.extend(), previous, records: [] });
    this.changed.add(cluster);
    this.nextRecordId = cluster.id * MAX_ROWS_IN_CLUSTER;
  }

  private link(cluster: Cluster): Cluster {
    if (cluster.previous) cluster.previous.next = cluster;
    this.byId.set(cluster.id, cluster);
    return cluster;
  }
}
