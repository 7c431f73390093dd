// Rows in an order, and how values and texts compare.
import type { Blobs } from './record-format.js';
import { positionOf, TextComparison, type Column, type Key, type Value } from './schema.js';

/** A row never changes: an update makes a new one with the same id and serial number. */
export interface Row {
  readonly id: number;
  /** Grows in the order of insertion. */
  readonly serial: number;
  readonly values: readonly Value[];
  readonly blobs: Blobs;
}

/** The phone's locale, as far as a database needs it. */
export interface TextRules {
  fold(text: string): string;
  collate(one: string, other: string): number;
  /** As `TTime::Parse`. Leaves if the text is no date or time. */
  parseTime(text: string): bigint;
}

export type Direction = 1 | -1;

export interface RowOrder {
  /** The row after or before `from`, which may have been deleted since. Without `from`, the first or the last. */
  step(from: Row | undefined, direction: Direction): Row | undefined;
  /** Undefined if only walking would tell. */
  readonly count: number | undefined;
}

/** Null comes before everything. */
export function compareValues(one: Value, other: Value, comparison: number, rules: TextRules): number {
  if (one === null || other === null) return Number(other === null) - Number(one === null);
  if (typeof one === 'string' && typeof other === 'string' && comparison !== TextComparison.Normal) {
    if (comparison === TextComparison.Collated) return rules.collate(one, other);
    return compareValues(rules.fold(one), rules.fold(other), TextComparison.Normal, rules);
  }
  return one < other ? -1 : one > other ? 1 : 0;
}

/** Compares rows by a key. */
export class KeyOrder {
  readonly positions: readonly number[];

  constructor(
    readonly key: Key,
    columns: readonly Column[],
    private readonly rules: TextRules,
  ) {
    this.positions = key.columns.map(({ name }) => positionOf(columns, name));
  }

  keyOf(values: readonly Value[]): Value[] {
    return this.positions.map((position) => values[position]);
  }

  /** `wanted` may give only the first columns of the key. */
  compare(values: readonly Value[], wanted: readonly Value[]): number {
    for (let part = 0; part < wanted.length; part++) {
      const { length, descending } = this.key.columns[part];
      const cut = (value: Value): Value => (typeof value === 'string' && length > 0 ? value.slice(0, length) : value);
      const order = compareValues(
        cut(values[this.positions[part]]),
        cut(wanted[part]),
        this.key.comparison,
        this.rules,
      );
      if (order !== 0) return descending ? -order : order;
    }
    return 0;
  }

  compareRows(one: Row, other: Row): number {
    return this.compare(one.values, this.keyOf(other.values)) || one.serial - other.serial;
  }
}

export class SortedRows implements RowOrder {
  private readonly rows: Row[];

  /** `compare` finds no two rows equal. */
  constructor(
    rows: Iterable<Row>,
    private readonly compare: (one: Row, other: Row) => number,
  ) {
    this.rows = [...rows].sort(compare);
  }

  get count(): number {
    return this.rows.length;
  }

  at(position: number): Row | undefined {
    return this.rows[position];
  }

  /** The position of the first row that passes a test which all later rows pass too. */
  firstWhere(passes: (row: Row) => boolean): number {
    let [low, high] = [0, this.rows.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (passes(this.rows[middle])) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  step(from: Row | undefined, direction: Direction): Row | undefined {
    if (!from) return this.rows.at(direction > 0 ? 0 : -1);
    if (direction < 0) return this.rows[this.positionOf(from) - 1];
    return this.rows[this.firstWhere((row) => this.compare(row, from) > 0)];
  }

  /** Takes one row out and puts another in. Either may be absent. */
  exchange(old: Row | undefined, row: Row | undefined): void {
    if (old && row && this.compare(old, row) === 0) {
      this.rows[this.positionOf(old)] = row;
      return;
    }
    if (old) this.rows.splice(this.positionOf(old), 1);
    if (row) this.rows.splice(this.positionOf(row), 0, row);
  }

  private positionOf(wanted: Row): number {
    return this.firstWhere((row) => this.compare(row, wanted) >= 0);
  }
}

export function* walk(order: RowOrder): Generator<Row> {
  for (let row = order.step(undefined, 1); row; row = order.step(row, 1)) yield row;
}
