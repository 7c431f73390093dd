// A row set: a place among the rows of a table or query, and the row that is being read or edited there.
import { KErrDisconnected, KErrNotFound, KErrNotReady, KErrWrite } from '../../kernel/errors.js';
import { Leave, Panic } from '../../kernel/failures.js';
import { tablePanic, type Connection } from './connection.js';
import { bindCondition, type Predicate } from './predicates.js';
import { planQuery, type Plan } from './query-plan.js';
import { SortedRows, walk, type Direction, type Row, type RowOrder } from './row-order.js';
import { positionOf, type Column, type Value } from './schema.js';
import { parseCondition, type Query } from './sql-parser.js';
import type { Index } from './table.js';

/** `RDbRowSet::TPosition`, `RDbRowSet::TAccess` and `RDbTable::TComparison`. */
export const Position = { First: 0, Next: 1, Previous: 2, Last: 3, Beginning: 4, End: 5 } as const;
export const Access = { Updatable: 0, ReadOnly: 1, InsertOnly: 2 } as const;
export const Seek = { LessThan: 0, LessEqual: 1, EqualTo: 2, GreaterEqual: 3, GreaterThan: 4 } as const;

const CANNOT_SEEK = 2;
const PLACES = ['beginning', 'end', 'row', 'deleted', 'nowhere'] as const;

export interface CursorOptions {
  readonly comparison: number;
  readonly access: number;
  /** Whether the rows are gathered by `evaluate` even if they need no sorting. */
  readonly hasWindow: boolean;
}

export class Cursor {
  /** Streams on the row's columns, while any of which the cursor may not move. */
  readonly streams = { readers: 0, writers: 0 };
  private plan: Plan;
  private index: Index | undefined;
  private indexName: string | undefined;
  /** The rows that evaluation gathered, and the rank of each by id. */
  private window: { rows: SortedRows; ranks: Map<number, number> } | undefined;
  private place: (typeof PLACES)[number] = 'beginning';
  private row: Row | undefined;
  /** In the table's order of columns. */
  private buffer: Value[] | undefined;
  private editing: 'insert' | 'update' | undefined;
  private rollbacks: number;

  constructor(
    private readonly connection: Connection,
    private readonly query: Query,
    private readonly options: CursorOptions,
  ) {
    this.plan = planQuery(connection.database, query, options.comparison);
    this.rollbacks = connection.database.rollbacks;
    connection.shared.retain();
  }

  get columns(): Column[] {
    return this.plan.projection.map((at) => this.plan.table.columns[at]);
  }

  get isAtBeginning(): boolean {
    return this.place === 'beginning';
  }

  get isAtEnd(): boolean {
    return this.place === 'end';
  }

  get isAtRow(): boolean {
    return this.place === 'row' || this.editing === 'insert';
  }

  get isEditing(): boolean {
    return this.editing !== undefined;
  }

  /** Those of the index that `seek` would use. */
  get indexColumns(): Column[] {
    return this.index?.positions.map((at) => this.plan.table.columns[at]) ?? [];
  }

  get needsEvaluation(): boolean {
    return !this.window && (this.options.hasWindow || this.plan.sort !== undefined);
  }

  /** Columns count from 1. */
  column(number: number): Column {
    return this.plan.table.columns[this.positionOf(number)];
  }

  reset(): void {
    this.requireIdle();
    const { database } = this.connection;
    if (this.rollbacks !== database.rollbacks) {
      this.plan = planQuery(database, this.query, this.options.comparison);
      this.rollbacks = database.rollbacks;
      if (this.indexName !== undefined) this.useIndex(this.indexName);
    }
    this.window = undefined;
    this.moveTo(undefined, 'beginning');
  }

  /** Gathers and sorts all the rows at once. */
  evaluate(): void {
    this.requireIdle();
    this.requireCurrent();
    if (!this.needsEvaluation) return;
    const { rows, sort } = this.plan;
    const found = [...walk(rows)].sort((one, other) => sort?.compareRows(one, other) ?? 0);
    const ranks = new Map(found.map(({ id }, rank) => [id, rank]));
    const rankOf = ({ id }: Row): number => ranks.get(id) ?? Infinity;
    this.window = { ranks, rows: new SortedRows(found, (one, other) => rankOf(one) - rankOf(other)) };
  }

  /** Undefined if `quickly` and the rows would have to be walked. */
  count(quickly: boolean): number | undefined {
    this.requireReadable();
    return this.order.count ?? (quickly ? undefined : [...walk(this.order)].length);
  }

  get isEmpty(): boolean {
    this.requireReadable();
    return this.order.step(undefined, 1) === undefined;
  }

  go(position: number): boolean {
    this.requireReadable();
    if (position >= Position.Beginning) return this.moveTo(undefined, position === Position.End ? 'end' : 'beginning');
    const direction: Direction = position <= Position.Next ? 1 : -1;
    const limit = direction > 0 ? 'end' : 'beginning';
    const isRelative = position === Position.Next || position === Position.Previous;
    if (isRelative && (this.place === limit || this.place === 'nowhere')) throw tablePanic('invalidRow');
    return this.moveTo(this.order.step(isRelative ? this.row : undefined, direction), limit);
  }

  /** Two numbers, for `goToBookmark`. */
  bookmark(): [number, number] {
    this.requireIdle();
    const row = this.place === 'deleted' ? this.order.step(this.row, 1) : this.row;
    return [PLACES.indexOf(this.place === 'deleted' ? (row ? 'row' : 'end') : this.place), row?.id ?? 0];
  }

  goToBookmark([place, id]: readonly [number, number]): void {
    this.requireIdle();
    this.requireCurrent();
    if (!PLACES[place]) throw tablePanic('invalidBookmark');
    if (PLACES[place] !== 'row') this.moveTo(undefined, PLACES[place]);
    else if (!this.moveTo(this.plan.table.row(id), 'nowhere')) throw new Leave(KErrNotFound);
  }

  /** Without a name, goes back to the order of insertion. */
  setIndex(name: string | undefined): void {
    this.requireReadable();
    this.useIndex(name);
    this.moveTo(undefined, 'beginning');
  }

  /** `key` gives the first columns of the index. */
  seek(key: readonly Value[], comparison: number): boolean {
    this.requireReadable();
    if (!this.index) throw new Panic('DBMS-Store', CANNOT_SEEK, 'SeekL needs an index: call SetIndex first');
    const { start, end } = this.index.range(key);
    const position = [start - 1, end - 1, start < end ? start : -1, start, end][comparison];
    return this.moveTo(this.index.rows.at(position), 'nowhere');
  }

  /** A condition on the row set's own columns, for `matches`. */
  constraint(sql: string, comparison: number): Predicate {
    return bindCondition(parseCondition(sql), this.columns, comparison, this.plan.table.rules);
  }

  matches(constraint: Predicate): boolean {
    const { values } = this.get();
    return constraint(this.plan.projection.map((at) => values[at]));
  }

  /** Reads the current row into the buffer. */
  get(): Row {
    this.requireIdle();
    if (this.place !== 'row' || !this.row) throw tablePanic('invalidRow');
    this.requireCurrent();
    const row = this.plan.table.row(this.row.id);
    this.buffer = row && [...row.values];
    if (!row) throw new Leave(KErrNotFound);
    return row;
  }

  value(number: number): Value {
    const at = this.positionOf(number);
    if (!this.buffer) throw tablePanic('rowNotRead');
    return this.buffer[at];
  }

  /** Returns the value that it had. */
  setValue(number: number, value: Value): Value {
    const at = this.positionOf(number);
    if (!this.editing || !this.buffer) throw tablePanic('notInUpdate');
    this.requireNoStreams();
    return this.buffer.splice(at, 1, value === '' ? null : value)[0];
  }

  beginInsert(copiesRow: boolean): void {
    this.requireUpdatable();
    const original = copiesRow ? this.get() : undefined;
    this.connection.beginUpdate();
    this.buffer = this.plan.table.newValues(original);
    this.editing = 'insert';
  }

  beginUpdate(): void {
    this.requireUpdatable();
    this.get();
    this.connection.beginUpdate();
    this.editing = 'update';
  }

  /** If the row is refused, it is still being edited. */
  put(): void {
    const { buffer, editing, plan, window } = this;
    if (!editing || !buffer) throw tablePanic('notInUpdate');
    this.requireNoStreams();
    this.requireCurrent();
    const old = editing === 'update' ? plan.table.row(this.row?.id ?? 0) : undefined;
    if (editing === 'update' && !old) throw new Leave(KErrNotFound);
    plan.table.check(buffer, old);
    const row = this.connection.change(() => plan.table.write(buffer, old));
    if (window && !old) {
      window.ranks.set(row.id, window.ranks.size);
      window.rows.exchange(undefined, row);
    }
    if (this.options.access !== Access.InsertOnly) [this.row, this.place] = [row, 'row'];
    this.editing = undefined;
    this.connection.endUpdate();
  }

  cancel(): void {
    if (!this.editing) return;
    this.editing = this.buffer = undefined;
    this.connection.endUpdate();
  }

  delete(): void {
    this.requireUpdatable();
    const row = this.get();
    this.connection.perform(() => () => this.plan.table.delete(row));
    if (this.window?.ranks.has(row.id)) this.window.rows.exchange(row, undefined);
    [this.row, this.place] = [row, 'deleted'];
  }

  close(): void {
    this.cancel();
    this.connection.shared.release();
  }

  private get order(): RowOrder {
    if (this.needsEvaluation) return { count: 0, step: () => undefined };
    return this.window?.rows ?? this.index?.rows ?? this.plan.rows;
  }

  private positionOf(number: number): number {
    const at: number | undefined = this.plan.projection[number - 1];
    if (at === undefined) throw tablePanic('invalidColumn');
    return at;
  }

  private useIndex(name: string | undefined): void {
    const { indexes, definition } = this.plan.table;
    this.index = name === undefined ? undefined : indexes[positionOf(definition.indexes, name)];
    this.indexName = name;
  }

  private moveTo(row: Row | undefined, otherwise: (typeof PLACES)[number]): boolean {
    [this.row, this.place, this.buffer] = [row, row ? 'row' : otherwise, undefined];
    return row !== undefined;
  }

  private requireIdle(): void {
    if (this.editing) throw tablePanic('inUpdate');
    this.requireNoStreams();
  }

  private requireNoStreams(): void {
    if (this.streams.readers + this.streams.writers > 0) throw tablePanic('streamOpen');
  }

  private requireCurrent(): void {
    const { database } = this.connection;
    if (this.rollbacks !== database.rollbacks) throw new Leave(KErrNotReady);
    if (!database.isCurrent(this.plan.table)) throw new Leave(KErrDisconnected);
  }

  private requireReadable(): void {
    this.requireAccessOtherThan(Access.InsertOnly);
  }

  private requireUpdatable(): void {
    this.requireAccessOtherThan(Access.ReadOnly);
  }

  private requireAccessOtherThan(access: number): void {
    this.requireIdle();
    this.requireCurrent();
    if (this.options.access === access) throw new Leave(KErrWrite);
  }
}
