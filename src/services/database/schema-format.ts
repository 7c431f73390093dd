// The stream that lists a database's tables.
import { KErrArgument, KErrCorrupt, KErrNotSupported } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { StreamDecoder, StreamEncoder } from '../../formats/stream-coding.js';
import { leavingIfCorrupt } from '../stores/stream-values.js';
import { ColumnType, isFixed, isLong, KDbUndefinedLength, layoutOf } from './schema.js';
import type { Column, IndexDefinition, TableDefinition } from './schema.js';

const KDbmsStoreDatabase = 0x10000069;
/** Later versions are encrypted or compressed. */
const PLAIN_VERSION = 3;

export interface Schema {
  /** The stream that says whether the database is damaged. */
  readonly tokenId: number;
  readonly tables: readonly TableDefinition[];
}

function hasLength(type: number): boolean {
  return !isFixed(type) && !isLong(type);
}

function readColumn(input: StreamDecoder): Column {
  const [name, type, attributes] = [input.descriptor(), input.u8(), input.u8()];
  if (type > ColumnType.LongBinary) throw new Leave(KErrCorrupt);
  return { name, type, attributes, maxLength: hasLength(type) ? input.u8() : KDbUndefinedLength };
}

function readIndex(input: StreamDecoder): IndexDefinition {
  const [name, comparison, unique] = [input.descriptor(), input.u8(), input.u8() !== 0];
  const columns = input.repeat(input.cardinality(), () => ({
    name: input.descriptor(),
    length: input.u8() || KDbUndefinedLength,
    descending: input.u8() !== 0,
  }));
  return { name, key: { columns, unique, comparison }, tokenId: input.u32() };
}

function readTable(input: StreamDecoder): TableDefinition {
  const name = input.descriptor();
  const columns = input.repeat(input.cardinality(), () => readColumn(input));
  input.cardinality(); // The rows in a cluster, which follow from the columns.
  return { name, columns, tokenId: input.u32(), indexes: input.repeat(input.cardinality(), () => readIndex(input)) };
}

export function decodeSchema(bytes: Uint8Array): Schema {
  const input = new StreamDecoder(bytes);
  return leavingIfCorrupt(() => {
    if (input.u32() !== KDbmsStoreDatabase) throw new Leave(KErrArgument);
    if (input.u8() !== PLAIN_VERSION) throw new Leave(KErrNotSupported);
    return { tokenId: input.u32(), tables: input.repeat(input.cardinality(), () => readTable(input)) };
  });
}

export function encodeSchema({ tokenId, tables }: Schema): Uint8Array {
  const output = new StreamEncoder().u32(KDbmsStoreDatabase).u8(PLAIN_VERSION).u32(tokenId).cardinality(tables.length);
  for (const table of tables) {
    output.descriptor16(table.name).cardinality(table.columns.length);
    for (const { name, type, attributes, maxLength } of table.columns) {
      output.descriptor16(name).u8(type).u8(attributes);
      if (hasLength(type)) output.u8(maxLength);
    }
    output.cardinality(layoutOf(table.columns).rowsInCluster).u32(table.tokenId).cardinality(table.indexes.length);
    for (const { name, key, tokenId: indexToken } of table.indexes) {
      output.descriptor16(name).u8(key.comparison).u8(Number(key.unique)).cardinality(key.columns.length);
      for (const part of key.columns) {
        output.descriptor16(part.name).u8(Math.max(0, part.length)).u8(Number(part.descending));
      }
      output.u32(indexToken);
    }
  }
  return output.finish();
}
