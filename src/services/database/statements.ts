// Runs the SQL statements that change a database.
import { KErrArgument, KErrOverflow } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import type { Connection } from './connection.js';
import type { Database } from './database.js';
import { valueFor } from './predicates.js';
import { planQuery } from './query-plan.js';
import { walk } from './row-order.js';
import { ColumnType, positionOf, type Value } from './schema.js';
import { parseStatement, type Query, type Statement } from './sql-parser.js';
import type { Literal } from './sql-tokens.js';

/** Returns the number of rows that it changed, if it changes rows. */
export type Change = () => number | void;

function rounded(type: number, value: Value): Value {
  if (type !== ColumnType.Real32 || typeof value !== 'number') return value;
  if (!Number.isFinite(Math.fround(value))) throw new Leave(KErrOverflow);
  return Math.fround(value);
}

function write(
  database: Database,
  isInsert: boolean,
  query: Query,
  literals: (Literal | null)[],
  comparison: number,
): Change {
  const { table, projection, rows } = planQuery(database, query, comparison);
  if (literals.length > projection.length) throw new Leave(KErrArgument);
  const assigned = new Map(
    literals.map((literal, index) => {
      const { type } = table.columns[projection[index]];
      return [projection[index], literal && rounded(type, valueFor(type, literal, table.rules))];
    }),
  );
  const writes = (isInsert ? [undefined] : [...walk(rows)]).map((old) => ({
    old,
    values: (old?.values ?? table.newValues()).map((value, at) =>
      assigned.has(at) ? (assigned.get(at) ?? null) : value,
    ),
  }));
  if (writes.length > 0) table.check(writes[0].values, writes[0].old);
  return () => {
    for (const { values, old } of writes) {
      table.check(values, old);
      table.write(values, old);
    }
    return writes.length;
  };
}

/** Checks a statement, and returns the function that carries it out. */
export function prepare(database: Database, statement: Statement, comparison: number): Change {
  switch (statement.kind) {
    case 'insert':
    case 'update':
      return write(database, statement.kind === 'insert', statement.query, statement.values, comparison);
    case 'delete': {
      const { table, rows } = planQuery(database, statement.query, comparison);
      const doomed = [...walk(rows)];
      return () => {
        for (const row of doomed.toReversed()) table.delete(row);
        return doomed.length;
      };
    }
    case 'create table':
      return database.createTable(statement.table, statement.columns);
    case 'alter table': {
      const { columns } = database.definition(statement.table);
      const dropped = statement.dropped.map((name) => positionOf(columns, name));
      return database.alterTable(statement.table, [
        ...columns.filter((_, at) => !dropped.includes(at)),
        ...statement.added,
      ]);
    }
    case 'drop table':
      return database.dropTable(statement.table);
    case 'create index':
      return database.createIndex(statement.index, statement.table, {
        columns: statement.columns,
        unique: statement.unique,
        comparison,
      });
    case 'drop index':
      return database.dropIndex(statement.index, statement.table);
  }
}

/** Returns the number of rows inserted, updated or deleted. */
export function execute(connection: Connection, sql: string, comparison: number): number {
  const statement = parseStatement(sql);
  return connection.perform(() => prepare(connection.database, statement, comparison)) ?? 0;
}
