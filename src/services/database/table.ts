// A table in memory: its rows, its indexes, and the checks that a row must pass.
import { KErrAlreadyExists, KErrNotFound, KErrOverflow } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import type { RewritableStore } from '../stores/stream-store.js';
import { cellSize } from './cells.js';
import type { Clusters } from './clusters.js';
import { type Piece, refuseIfCompressed } from './compression.js';
import { decodeRecord, encodeRecord, encodeRun, type Blobs } from './record-format.js';
import { KeyOrder, SortedRows, type Row, type TextRules } from './row-order.js';
import {
  ColumnType,
  EAutoIncrement,
  ENotNull,
  FIXED_SIZES,
  indexOfName,
  isLong,
  isSigned,
  layoutOf,
} from './schema.js';
import type { Column, Key, TableDefinition, Value } from './schema.js';

const NO_BLOBS: Blobs = new Map();

function fits({ type, maxLength }: Column, value: Value): boolean {
  if (typeof value === 'string') return isLong(type) || value.length <= maxLength;
  if (typeof value !== 'number' || type > ColumnType.Uint32) return true;
  const range = type === ColumnType.Bit ? 2 : 2 ** (8 * FIXED_SIZES[type]);
  const lowest = isSigned(type) ? -range / 2 : 0;
  return value >= lowest && value < lowest + range;
}

export class Index extends KeyOrder {
  readonly rows: SortedRows;

  constructor(key: Key, table: Table) {
    super(key, table.columns, table.rules);
    this.rows = new SortedRows(table.all, (one, other) => this.compareRows(one, other));
  }

  /** The positions of the rows that have this key: from `start` up to but not including `end`. */
  range(wanted: readonly Value[]): { start: number; end: number } {
    return {
      start: this.rows.firstWhere((row) => this.compare(row.values, wanted) >= 0),
      end: this.rows.firstWhere((row) => this.compare(row.values, wanted) > 0),
    };
  }

  /** Whether a unique index has these values' key in a row other than `own`. */
  refuses(values: readonly Value[], own: Row | undefined): boolean {
    if (!this.key.unique) return false;
    const { start, end } = this.range(this.keyOf(values));
    return end - start > 1 || (end > start && this.rows.at(start)?.id !== own?.id);
  }
}

export class Table {
  readonly columns: readonly Column[];
  /** In the order of insertion. */
  readonly rows: SortedRows;
  /** In the order of the definition's. They are built here, and not stored. */
  readonly indexes: readonly Index[];
  private readonly byId = new Map<number, Row>();
  private readonly layout: { rowsInCluster: number; inlineLimit: number };
  private serial = 0;

  constructor(
    readonly definition: TableDefinition,
    readonly clusters: Clusters,
    private readonly store: RewritableStore,
    readonly rules: TextRules,
  ) {
    this.columns = definition.columns;
    this.layout = layoutOf(this.columns);
    for (const { id, record } of clusters.records()) {
      const decoded = decodeRecord(this.columns, record, (blob, type) => this.blobPiece(blob, type).body);
      this.byId.set(id, { id, serial: this.serial++, ...decoded });
    }
    this.rows = new SortedRows(this.all, (one, other) => one.serial - other.serial);
    this.indexes = definition.indexes.map(({ key }) => new Index(key, this));
  }

  /** The streams that hold its rows and their long values. */
  get pieces(): Piece[] {
    const blobs = [...this.all].flatMap((row) =>
      [...row.blobs].map(([at, id]) => this.blobPiece(id, this.columns[at].type)),
    );
    return [...this.clusters.pieces, ...blobs];
  }

  get all(): Iterable<Row> {
    return this.byId.values();
  }

  row(id: number): Row | undefined {
    return this.byId.get(id);
  }

  /** Nulls or a copy of a row, with the next number in any auto-increment column. */
  newValues(original?: Row): Value[] {
    const counts = ({ attributes }: Column): boolean => (attributes & EAutoIncrement) !== 0;
    const number = this.columns.some(counts) ? this.clusters.counter++ : null;
    return this.columns.map((column, at) => (counts(column) ? number : (original?.values[at] ?? null)));
  }

  /** Leaves if these values cannot be a new row, or take the place of `old`. */
  check(values: readonly Value[], old: Row | undefined): void {
    this.columns.forEach((column, at) => {
      if (values[at] === null && column.attributes & ENotNull) throw new Leave(KErrNotFound);
      if (!fits(column, values[at])) throw new Leave(KErrOverflow);
    });
    if (this.indexes.some((index) => index.refuses(values, old))) throw new Leave(KErrAlreadyExists);
  }

  /** Adds a row, or replaces `old`. The values have been checked. */
  write(values: readonly Value[], old: Row | undefined): Row {
    const blobs = this.storeBlobs(this.columns, values, old, this.layout.inlineLimit);
    const record = encodeRecord(this.columns, values, blobs);
    if (old) this.clusters.put(old.id, record);
    const id = old?.id ?? this.clusters.append(record, this.layout.rowsInCluster);
    const row = { id, serial: old?.serial ?? this.serial++, values: [...values], blobs };
    this.byId.set(id, row);
    this.reorder(old, row);
    return row;
  }

  delete(row: Row): void {
    this.deleteBlobs(row);
    this.clusters.delete(row.id);
    this.byId.delete(row.id);
    this.reorder(row, undefined);
  }

  /** Stores every row for other columns. This object is of no use afterwards. */
  convertTo(columns: readonly Column[]): void {
    const sources = columns.map(({ name }) => indexOfName(this.columns, name));
    const { inlineLimit } = layoutOf(columns);
    for (const row of this.all) {
      const values = sources.map((source) => row.values[source] ?? null);
      this.deleteBlobs(row);
      this.clusters.put(
        row.id,
        encodeRecord(columns, values, this.storeBlobs(columns, values, undefined, inlineLimit)),
      );
    }
    this.clusters.flush();
  }

  destroy(): void {
    for (const row of this.all) this.deleteBlobs(row);
    this.clusters.destroy();
  }

  private blobPiece(id: number, type: number): Piece {
    const [kind, stored] = [type === ColumnType.LongBinary ? 'binary' : 'text', this.store.contents(id)] as const;
    return { id, kind, head: new Uint8Array(), body: this.clusters.compression?.unpack(kind, stored) ?? stored };
  }

  private storeBlobs(columns: readonly Column[], values: readonly Value[], old: Row | undefined, limit: number): Blobs {
    const blobs = new Map<number, number>();
    columns.forEach(({ type }, at) => {
      const [value, stored] = [values[at], old?.blobs.get(at)];
      if (stored !== undefined && value === old?.values[at]) return void blobs.set(at, stored);
      if (stored !== undefined) this.store.delete(stored);
      if (!isLong(type) || typeof value !== 'string' || cellSize(type, value) <= limit) return;
      refuseIfCompressed(this.clusters.compression);
      const id = this.store.extend();
      this.store.put(id, encodeRun(type, value));
      blobs.set(at, id);
    });
    return blobs.size > 0 ? blobs : NO_BLOBS;
  }

  private deleteBlobs(row: Row): void {
    for (const id of row.blobs.values()) this.store.delete(id);
  }

  private reorder(old: Row | undefined, row: Row | undefined): void {
    this.rows.exchange(old, row);
    for (const index of this.indexes) index.rows.exchange(old, row);
  }
}
