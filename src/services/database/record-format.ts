// A row as it is stored. It opens with the size of its row buffer in words. Single bits (is the column present, is
// it set, is it inline) are gathered in a byte that stands where the first of them was needed. Nulls at the end are left out.
import { ByteReader } from '../../formats/byte-reader.js';
import { ByteWriter } from '../../formats/byte-writer.js';
import { decodeScsu, encodeScsu } from '../../formats/rsc/scsu.js';
import { cellBytes, cellSize, cellValue } from './cells.js';
import { ColumnType, ENotNull, FIXED_SIZES, isFixed, isLong, isWide, type Column, type Value } from './schema.js';

/** By column, the streams of the long values that are too big to stay in the record. */
export type Blobs = ReadonlyMap<number, number>;

const BLOB_REFERENCE_WORDS = 2;

function bufferWords(type: number, value: Value, isBlob: boolean): number {
  return (isLong(type) ? BLOB_REFERENCE_WORDS : 0) + (isBlob ? 0 : Math.ceil(cellSize(type, value) / 4));
}

export function encodeRun(type: number, value: string): Uint8Array {
  return isWide(type) ? encodeScsu(value) : cellBytes(type, value);
}

function decodeRun(type: number, bytes: Uint8Array): Value {
  if (bytes.length === 0) return null;
  return isWide(type) ? decodeScsu(new ByteReader(bytes, 'a text')) : cellValue(type, bytes);
}

/** Unlike a `TCardinality`, the long form spends only two bits on its size. */
function writeCount(output: ByteWriter, count: number): ByteWriter {
  if (count < 1 << 7) return output.u8(count << 1);
  return count < 1 << 14 ? output.u16((count << 2) | 1) : output.u32((count << 2) | 3);
}

function readCount(input: ByteReader): number {
  const first = input.data[input.position];
  return (first & 1) === 0 ? input.u8() >> 1 : (first & 2 ? input.u32() : input.u16()) >>> 2;
}

export function encodeRecord(columns: readonly Column[], values: readonly Value[], blobs: Blobs): Uint8Array {
  const used = columns.slice(0, values.findLastIndex((value) => value !== null) + 1);
  const words = used.map(
    ({ type }, at) => 1 + (values[at] === null ? 0 : bufferWords(type, values[at], blobs.has(at))),
  );
  const output = writeCount(
    new ByteWriter(),
    words.reduce((total, count) => total + count, 0),
  );
  const setBits: { position: number; mask: number }[] = [];
  let [bitsPosition, mask] = [0, 0];
  const writeBit = (isSet: boolean): boolean => {
    mask = (mask << 1) & 0xff;
    if (mask === 0) [bitsPosition, mask] = [output.u8(0).length - 1, 1];
    if (isSet) setBits.push({ position: bitsPosition, mask });
    return isSet;
  };
  used.forEach(({ type, attributes }, at) => {
    const [value, blob] = [values[at], blobs.get(at) ?? 0];
    if (!(attributes & ENotNull) && !writeBit(value !== null)) return;
    if (type === ColumnType.Bit) {
      writeBit(value !== 0);
    } else if (typeof value !== 'string') {
      output.bytes(cellBytes(type, value).subarray(0, FIXED_SIZES[type]));
    } else if (isLong(type) && !writeBit(blob === 0)) {
      writeCount(writeCount(output, (blob >> 24) | ((blob & 0xff_ffff) << 4)), cellSize(type, value));
    } else {
      const run = encodeRun(type, value);
      (isWide(type) ? writeCount(output, run.length) : output.u8(run.length)).bytes(run);
    }
  });
  const record = output.finish();
  for (const bit of setBits) record[bit.position] |= bit.mask;
  return record;
}

export function decodeRecord(
  columns: readonly Column[],
  record: Uint8Array,
  readBlob: (id: number, type: number) => Uint8Array,
): { values: Value[]; blobs: Blobs } {
  const input = new ByteReader(record, 'a record');
  const blobs = new Map<number, number>();
  let wordsLeft = readCount(input);
  let [bits, mask] = [0, 0];
  const readBit = (): boolean => {
    mask = (mask << 1) & 0xff;
    if (mask === 0) [bits, mask] = [input.u8(), 1];
    return (bits & mask) !== 0;
  };
  const readValue = (type: number, at: number): Value => {
    if (type === ColumnType.Bit) return Number(readBit());
    if (isFixed(type)) return cellValue(type, input.bytes(FIXED_SIZES[type]));
    if (!isLong(type) || readBit()) return decodeRun(type, input.bytes(isWide(type) ? readCount(input) : input.u8()));
    const rotated = readCount(input);
    const id = (rotated >> 4) | ((rotated & 0xf) << 24);
    readCount(input); // Its size, which the stream shows.
    blobs.set(at, id);
    return decodeRun(type, readBlob(id, type));
  };
  const values = columns.map(({ type, attributes }, at) => {
    if (wordsLeft-- <= 0 || (!(attributes & ENotNull) && !readBit())) return null;
    const value = readValue(type, at);
    wordsLeft -= bufferWords(type, value, blobs.has(at));
    return value;
  });
  return { values, blobs };
}
