// The stream that lists a database's tables.
import { BitReader } from '../../formats/e32/huffman.js';
import { KErrArgument, KErrCorrupt, KErrNotSupported } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { StreamDecoder, StreamEncoder } from '../../formats/stream-coding.js';
import { leavingIfCorrupt } from '../stores/stream-values.js';
import { Compression } from './compression.js';
import { ColumnType, isFixed, isLong, KDbUndefinedLength, layoutOf } from './schema.js';
import type { Column, IndexDefinition, TableDefinition } from './schema.js';

const KDbmsStoreDatabase = 0x10000069;
/** The version between these is encrypted. */
const [PLAIN_VERSION, COMPRESSED_VERSION] = [3, 5];

export interface Schema {
  /** The stream that says whether the database is damaged. */
  readonly tokenId: number;
  readonly tables: readonly TableDefinition[];
  readonly compression?: Compression;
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

function decodeBody(body: Uint8Array): Schema {
  const input = new StreamDecoder(body);
  return { tokenId: input.u32(), tables: input.repeat(input.cardinality(), () => readTable(input)) };
}

export function decodeSchema(bytes: Uint8Array): Schema {
  const input = new StreamDecoder(bytes);
  return leavingIfCorrupt(() => {
    if (input.u32() !== KDbmsStoreDatabase) throw new Leave(KErrArgument);
    const [version, rest] = [input.u8(), bytes.subarray(input.position)];
    if (version === PLAIN_VERSION) return decodeBody(rest);
    if (version !== COMPRESSED_VERSION) throw new Leave(KErrNotSupported);
    const bits = new BitReader(rest);
    const compression = Compression.read(bits);
    return { ...decodeBody(compression.unpack('mixed', bits.rest)), compression };
  });
}

export function encodeSchema(schema: Schema): Uint8Array {
  const [{ compression }, body] = [schema, encodeSchemaBody(schema)];
  const output = new StreamEncoder().u32(KDbmsStoreDatabase);
  if (!compression) return output.u8(PLAIN_VERSION).bytes(body).finish();
  return output.u8(COMPRESSED_VERSION).bytes(compression.bytes).bytes(compression.pack('mixed', body)).finish();
}

export function encodeSchemaBody({ tokenId, tables }: Schema): Uint8Array {
  const output = new StreamEncoder().u32(tokenId).cardinality(tables.length);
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
