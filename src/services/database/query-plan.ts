// Decides how to find the rows of a query: through an index where one fits, else by a scan and a sort.
import { KErrArgument } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import type { Database } from './database.js';
import { bindCondition, valueFor, type Predicate } from './predicates.js';
import { KeyOrder, type Direction, type Row, type RowOrder } from './row-order.js';
import { isBinary, isText, positionOf, type Value } from './schema.js';
import type { Condition, Query } from './sql-parser.js';
import type { Index, Table } from './table.js';

export interface Plan {
  readonly table: Table;
  /** For each column of the result, its position in the table. */
  readonly projection: readonly number[];
  /** The rows that match, as the table has them at each moment. */
  readonly rows: RowOrder;
  /** Present if the rows must still be sorted, and so evaluated before use. */
  readonly sort?: KeyOrder;
}

function filtered(order: RowOrder, matches: Predicate): RowOrder {
  return {
    count: undefined,
    step(from, direction) {
      let row = order.step(from, direction);
      while (row && !matches(row.values)) row = order.step(row, direction);
      return row;
    },
  };
}

function reversed(order: RowOrder): RowOrder {
  return {
    get count() {
      return order.count;
    },
    step: (from, direction) => order.step(from, -direction as Direction),
  };
}

function rowsWithKey(index: Index, wanted: readonly Value[]): RowOrder {
  const bound = (direction: Direction): Row | undefined => {
    const { start, end } = index.range(wanted);
    return index.rows.at(direction > 0 ? start : end - 1);
  };
  return {
    count: undefined,
    step(from, direction) {
      const row = from ? index.rows.step(from, direction) : bound(direction);
      return row && index.compare(row.values, wanted) === 0 ? row : undefined;
    },
  };
}

/** Whether the index orders this part of its key as a query with this comparison would. */
function agrees(table: Table, index: Index, part: number, comparison: number): boolean {
  const { type, maxLength } = table.columns[index.positions[part]];
  return !isText(type) || (index.key.comparison === comparison && index.key.columns[part].length === maxLength);
}

function narrowedByIndex(table: Table, where: Condition, comparison: number): RowOrder | undefined {
  for (const condition of where.kind === 'and' ? where.operands : [where]) {
    if (condition.kind !== 'compare' || condition.operator !== '=') continue;
    const at = positionOf(table.columns, condition.column);
    const index = table.indexes.find((each) => each.positions[0] === at && agrees(table, each, 0, comparison));
    if (index) return rowsWithKey(index, [valueFor(table.columns[at].type, condition.literal, table.rules)]);
  }
  return undefined;
}

function sortedByIndex(table: Table, { key, positions }: KeyOrder): RowOrder | undefined {
  for (const index of table.indexes) {
    const fits = (at: number, part: number): boolean =>
      index.positions[part] === at && agrees(table, index, part, key.comparison);
    if (!positions.every(fits)) continue;
    const isOpposite = key.columns.map(({ descending }, part) => descending !== index.key.columns[part].descending);
    if (!isOpposite.includes(true)) return index.rows;
    if (!isOpposite.includes(false)) return reversed(index.rows);
  }
  return undefined;
}

export function planQuery(database: Database, query: Query, comparison: number): Plan {
  const table = database.table(query.table);
  const { columns, rules } = table;
  const { where, orderBy } = query;
  const projection = query.columns?.map((name) => positionOf(columns, name)) ?? [...columns.keys()];
  const sort = orderBy && new KeyOrder({ columns: orderBy, unique: false, comparison }, columns, rules);
  if (sort?.positions.some((at) => isBinary(columns[at].type))) throw new Leave(KErrArgument);
  const sorted = sort && sortedByIndex(table, sort);
  const source = sorted ?? (where && narrowedByIndex(table, where, comparison)) ?? table.rows;
  const rows = where ? filtered(source, bindCondition(where, columns, comparison, rules)) : source;
  return { table, projection, rows, sort: sorted ? undefined : sort };
}
