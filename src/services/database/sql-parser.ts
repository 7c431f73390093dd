// Parses DBMS's SQL: one table to a statement, no expressions, no joins. A mistake leaves with KErrArgument.
import { ColumnType, EAutoIncrement, ENotNull, KDbUndefinedLength, type Column, type KeyColumn } from './schema.js';
import { SqlTokens, syntaxError, type Literal } from './sql-tokens.js';

const OPERATORS = ['=', '<>', '<', '>=', '>', '<='] as const;
export type Operator = (typeof OPERATORS)[number];

/** `NOT` has been pushed down to the predicates, so that no comparison with a null number is ever true. */
export type Condition =
  | { kind: 'and' | 'or'; operands: Condition[] }
  | { kind: 'compare'; column: string; operator: Operator; literal: Literal }
  | { kind: 'null'; column: string; negated: boolean }
  | { kind: 'like' | 'contains'; column: string; pattern: string; negated: boolean };

export interface Query {
  table: string;
  /** Absent for `*`. */
  columns?: string[];
  where?: Condition;
  orderBy?: KeyColumn[];
}

export type Statement =
  | { kind: 'insert' | 'update'; query: Query; values: (Literal | null)[] }
  | { kind: 'delete'; query: Query }
  | { kind: 'create table'; table: string; columns: Column[] }
  | { kind: 'alter table'; table: string; added: Column[]; dropped: string[] }
  | { kind: 'drop table'; table: string }
  | { kind: 'create index'; index: string; table: string; columns: KeyColumn[]; unique: boolean }
  | { kind: 'drop index'; index: string; table: string };

/** A phrase comes before any that it starts with. */
const TYPES: Record<string, number> = {
  bit: ColumnType.Bit,
  tinyint: ColumnType.Int8,
  'unsigned tinyint': ColumnType.Uint8,
  smallint: ColumnType.Int16,
  'unsigned smallint': ColumnType.Uint16,
  integer: ColumnType.Int32,
  'unsigned integer': ColumnType.Uint32,
  counter: ColumnType.Uint32,
  bigint: ColumnType.Int64,
  real: ColumnType.Real32,
  float: ColumnType.Real64,
  'double precision': ColumnType.Real64,
  double: ColumnType.Real64,
  date: ColumnType.DateTime,
  time: ColumnType.DateTime,
  timestamp: ColumnType.DateTime,
  char: ColumnType.Text16,
  varchar: ColumnType.Text16,
  binary: ColumnType.Binary,
  varbinary: ColumnType.Binary,
  'long varchar': ColumnType.LongText16,
  'long varbinary': ColumnType.LongBinary,
};
const MAX_NESTING = 200;

/** With `ESCAPE`, DBMS takes only a pattern of the form `*text*`. This returns the text. */
function unescaped(pattern: string, escape: string): string {
  if (escape === '' || !/^\*.+\*$/s.test(pattern)) throw syntaxError();
  let text = '';
  for (let at = 1; at < pattern.length - 1; at++) {
    const isEscaped = pattern[at] === escape[0];
    if (isEscaped) at++;
    if (isEscaped !== ['*', '?', escape[0]].includes(pattern[at])) throw syntaxError();
    text += pattern[at];
  }
  return text;
}

function predicate(sql: SqlTokens, negated: boolean): Condition {
  const column = sql.name();
  if (sql.accept('is null')) return { kind: 'null', column, negated };
  if (sql.accept('is not null')) return { kind: 'null', column, negated: !negated };
  const word = sql.oneOf([...OPERATORS, 'like', 'not like']);
  if (word !== 'like' && word !== 'not like') {
    // Each operator stands beside its opposite.
    return { kind: 'compare', column, operator: OPERATORS[OPERATORS.indexOf(word) ^ +negated], literal: sql.literal() };
  }
  const like = { column, pattern: sql.text(), negated: negated !== (word === 'not like') };
  if (!sql.accept('escape')) return { kind: 'like', ...like };
  return { kind: 'contains', ...like, pattern: unescaped(like.pattern, sql.text()) };
}

function condition(sql: SqlTokens, negated: boolean = false, depth: number = 0): Condition {
  if (depth > MAX_NESTING) throw syntaxError();
  const joined = (word: 'and' | 'or', read: () => Condition): Condition => {
    const operands = sql.list(read, word);
    return operands.length === 1 ? operands[0] : { kind: (word === 'and') === negated ? 'or' : 'and', operands };
  };
  const factor = (): Condition => {
    let isNegated = negated;
    while (sql.accept('not')) isNegated = !isNegated;
    return sql.accept('(') ? sql.closing(condition(sql, isNegated, depth + 1)) : predicate(sql, isNegated);
  };
  return joined('or', () => joined('and', factor));
}

function where(sql: SqlTokens): Condition | undefined {
  return sql.accept('where') ? condition(sql) : undefined;
}

function sortOrder(sql: SqlTokens): KeyColumn[] {
  return sql.list(() => ({
    name: sql.name(),
    length: KDbUndefinedLength,
    descending: !sql.accept('asc') && sql.accept('desc'),
  }));
}

function column(sql: SqlTokens): Column {
  const name = sql.name();
  const word = sql.oneOf(Object.keys(TYPES));
  const type = TYPES[word];
  const hasLength = (type === ColumnType.Text16 || type === ColumnType.Binary) && sql.accept('(');
  const length = hasLength ? sql.closing(sql.literal().value) : BigInt(KDbUndefinedLength);
  if (typeof length !== 'bigint') throw syntaxError();
  return { name, type, maxLength: Number(length), attributes: word === 'counter' ? EAutoIncrement : 0 };
}

function value(sql: SqlTokens): Literal | null {
  return sql.accept('null') ? null : sql.literal();
}

function oneOrBracketed<T>(sql: SqlTokens, read: () => T): T[] {
  return sql.accept('(') ? sql.closing(sql.list(read)) : [read()];
}

function createIndex(sql: SqlTokens, unique: boolean): Statement {
  const index = sql.name();
  sql.expect('on');
  const table = sql.name();
  sql.expect('(');
  return { kind: 'create index', index, table, unique, columns: sql.closing(sortOrder(sql)) };
}

const STATEMENTS: Record<string, (sql: SqlTokens) => Statement> = {
  'insert into': (sql) => {
    const query = { table: sql.name(), columns: sql.accept('(') ? sql.closing(sql.list(() => sql.name())) : undefined };
    sql.expect('values (');
    return { kind: 'insert', query, values: sql.closing(sql.list(() => value(sql))) };
  },
  update: (sql) => {
    const table = sql.name();
    sql.expect('set');
    const columns: string[] = [];
    const values = sql.list(() => {
      columns.push(sql.name());
      sql.expect('=');
      return value(sql);
    });
    return { kind: 'update', query: { table, columns, where: where(sql) }, values };
  },
  'delete from': (sql) => ({ kind: 'delete', query: { table: sql.name(), where: where(sql) } }),
  'create table': (sql) => {
    const table = sql.name();
    sql.expect('(');
    const columns = sql.list(() => {
      const defined = column(sql);
      return sql.accept('not null') ? { ...defined, attributes: defined.attributes | ENotNull } : defined;
    });
    return { kind: 'create table', table, columns: sql.closing(columns) };
  },
  'alter table': (sql) => ({
    kind: 'alter table',
    table: sql.name(),
    added: sql.accept('add') ? oneOrBracketed(sql, () => column(sql)) : [],
    dropped: sql.accept('drop') ? oneOrBracketed(sql, () => sql.name()) : [],
  }),
  'drop table': (sql) => ({ kind: 'drop table', table: sql.name() }),
  'create index': (sql) => createIndex(sql, false),
  'create unique index': (sql) => createIndex(sql, true),
  'drop index': (sql) => {
    const index = sql.name();
    sql.expect('from');
    return { kind: 'drop index', index, table: sql.name() };
  },
};

export function parseStatement(text: string): Statement {
  const sql = new SqlTokens(text);
  return sql.ending(STATEMENTS[sql.oneOf(Object.keys(STATEMENTS))](sql));
}

export function parseQuery(text: string): Query {
  const sql = new SqlTokens(text);
  sql.expect('select');
  const columns = sql.accept('*') ? undefined : sql.list(() => sql.name());
  sql.expect('from');
  const [table, filter] = [sql.name(), where(sql)];
  return sql.ending({ table, columns, where: filter, orderBy: sql.accept('order by') ? sortOrder(sql) : undefined });
}

export function parseCondition(text: string): Condition {
  const sql = new SqlTokens(text);
  return sql.ending(condition(sql));
}
