// A DBMS database in a store: its tables, and changes to their definitions. Changes last once they are committed.
import { ByteWriter } from '../../formats/byte-writer.js';
import { KErrAlreadyExists, KErrArgument, KErrNotSupported } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import type { RewritableStore } from '../stores/stream-store.js';
import { leavingIfCorrupt } from '../stores/stream-values.js';
import { Clusters } from './clusters.js';
import { Compression, refuseIfCompressed } from './compression.js';
import type { TextRules } from './row-order.js';
import { decodeSchema, encodeSchema, encodeSchemaBody, type Schema } from './schema-format.js';
import { alteredColumns, checkName, indexOfName, positionOf, storedColumns, storedKey } from './schema.js';
import type { Column, Key, TableDefinition } from './schema.js';
import { Index, Table } from './table.js';

const MAX_INDEXES = 32;
/** Of zeros: an undamaged database with no index pages, and an empty B-tree with no statistics. */
const DATABASE_TOKEN_SIZE = 9;
const INDEX_TOKEN_SIZE = 30;

export class Database {
  /** Counts the rollbacks that undid something, after each of which a row set must be reset. */
  rollbacks = 0;
  private schema: Schema;
  /** By token. A table is read when it is first used. */
  private readonly loaded = new Map<number, Table>();

  constructor(
    readonly store: RewritableStore,
    readonly schemaId: number,
    readonly rules: TextRules,
  ) {
    this.schema = decodeSchema(store.contents(schemaId));
  }

  /** Adds an empty database to the store, uncommitted. */
  static create(store: RewritableStore, rules: TextRules): Database {
    const [tokenId, schemaId] = [store.extend(), store.extend()];
    store.put(tokenId, new Uint8Array(DATABASE_TOKEN_SIZE));
    store.put(schemaId, encodeSchema({ tokenId, tables: [] }));
    return new Database(store, schemaId, rules);
  }

  get tables(): readonly TableDefinition[] {
    return this.schema.tables;
  }

  definition(name: string): TableDefinition {
    return this.tables[positionOf(this.tables, name)];
  }

  table(name: string): Table {
    const definition = this.definition(name);
    const { store, rules, loaded } = this;
    const table =
      loaded.get(definition.tokenId) ??
      leavingIfCorrupt(
        () =>
          new Table(definition, new Clusters(store, definition.tokenId, this.schema.compression).load(), store, rules),
      );
    loaded.set(definition.tokenId, table);
    return table;
  }

  /** False once the table has been dropped, redefined or rolled back. */
  isCurrent(table: Table): boolean {
    return this.loaded.get(table.definition.tokenId) === table;
  }

  // Each of these checks a change and returns the function that makes it, so that a refusal needs no rollback.

  createTable(name: string, wanted: readonly Column[]): () => void {
    if (indexOfName(this.tables, name) >= 0) throw new Leave(KErrAlreadyExists);
    checkName(name);
    const columns = storedColumns(wanted);
    return () => {
      const tokenId = this.store.extend();
      new Clusters(this.store, tokenId).initialise().flush();
      this.setTables([...this.tables, { name, columns, indexes: [], tokenId }]);
    };
  }

  dropTable(name: string): () => void {
    const table = this.table(name);
    return () => {
      table.destroy();
      for (const { tokenId } of table.definition.indexes) this.store.delete(tokenId);
      this.loaded.delete(table.definition.tokenId);
      this.setTables(this.tables.filter((other) => other !== table.definition));
    };
  }

  alterTable(name: string, wanted: readonly Column[]): () => void {
    const table = this.table(name);
    const columns = alteredColumns(table.definition, wanted, table.rows.count === 0);
    return () => {
      table.convertTo(columns);
      this.redefine(table, { columns });
    };
  }

  createIndex(name: string, tableName: string, wanted: Key): () => void {
    const table = this.table(tableName);
    const { indexes } = table.definition;
    if (indexOfName(indexes, name) >= 0) throw new Leave(KErrAlreadyExists);
    if (indexes.length === MAX_INDEXES) throw new Leave(KErrNotSupported);
    checkName(name);
    const key = storedKey(wanted, table.columns);
    const index = new Index(key, table);
    if ([...table.all].some((row) => index.refuses(row.values, row))) throw new Leave(KErrAlreadyExists);
    return () => {
      const tokenId = this.store.extend();
      this.store.put(tokenId, new Uint8Array(INDEX_TOKEN_SIZE));
      this.redefine(table, { indexes: [...indexes, { name, key, tokenId }] });
    };
  }

  dropIndex(name: string, tableName: string): () => void {
    const table = this.table(tableName);
    const { indexes } = table.definition;
    const dropped = indexes[positionOf(indexes, name)];
    return () => {
      this.store.delete(dropped.tokenId);
      this.redefine(table, { indexes: indexes.filter((index) => index !== dropped) });
    };
  }

  /** Takes the whole database out of its store. */
  destroy(): void {
    for (const { name } of this.tables) this.dropTable(name)();
    for (const id of [this.schemaId, this.schema.tokenId]) this.store.delete(id);
  }

  /** Rewrites all of it, and commits. Returns the size of what it holds. */
  setCompressed(isCompressed: boolean): number {
    if (isCompressed === (this.schema.compression !== undefined)) throw new Leave(KErrArgument);
    const pieces = this.tables.flatMap(({ name }) => this.table(name).pieces);
    const compression = isCompressed
      ? Compression.fittedTo([...pieces, { kind: 'mixed', body: encodeSchemaBody(this.schema) }])
      : undefined;
    try {
      for (const { id, kind, head, body } of pieces)
        this.store.put(
          id,
          new ByteWriter()
            .bytes(head)
            .bytes(compression?.pack(kind, body) ?? body)
            .finish(),
        );
      this.store.put(this.schemaId, encodeSchema({ ...this.schema, compression }));
      this.store.commit();
    } catch (error) {
      this.rollBack();
      throw error;
    }
    this.loaded.clear();
    this.schema = { ...this.schema, compression };
    return pieces.reduce((size, { body }) => size + body.length, 0);
  }

  commit(): void {
    for (const table of this.loaded.values()) table.clusters.flush();
    this.store.commit();
  }

  rollBack(): void {
    this.rollbacks++;
    this.loaded.clear();
    this.store.revert();
    this.schema = decodeSchema(this.store.contents(this.schemaId));
  }

  private redefine(table: Table, change: Partial<TableDefinition>): void {
    table.clusters.flush();
    this.loaded.delete(table.definition.tokenId);
    this.setTables(this.tables.map((each) => (each === table.definition ? { ...each, ...change } : each)));
  }

  private setTables(tables: readonly TableDefinition[]): void {
    refuseIfCompressed(this.schema.compression);
    this.schema = { ...this.schema, tables };
    this.store.put(this.schemaId, encodeSchema(this.schema));
  }
}
