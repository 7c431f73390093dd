// A column's value as bytes: in a record, and as a program sees it in the row buffer.
import { ColumnType, FIXED_SIZES, isFixed, isSigned, isWide, type Value } from './schema.js';

type Present = Exclude<Value, null>;

/** As in the row buffer, where a small number takes a whole word. */
export function cellSize(type: number, value: Value): number {
  if (value === null) return 0;
  return typeof value === 'string' ? value.length * (isWide(type) ? 2 : 1) : Math.max(4, FIXED_SIZES[type]);
}

export function cellBytes(type: number, value: Value): Uint8Array {
  if (typeof value === 'string') return Buffer.from(value, isWide(type) ? 'utf16le' : 'latin1');
  const bytes = Buffer.alloc(cellSize(type, value));
  if (value === null) return bytes;
  if (typeof value === 'bigint') bytes.writeBigInt64LE(value);
  else if (type === ColumnType.Real32) bytes.writeFloatLE(value);
  else if (type === ColumnType.Real64) bytes.writeDoubleLE(value);
  else bytes.writeInt32LE(value | 0);
  return bytes;
}

/** `bytes` is not empty. For a number it has the size that the type has in a record, or more. */
export function cellValue(type: number, bytes: Uint8Array): Present {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (!isFixed(type)) return buffer.toString(isWide(type) ? 'utf16le' : 'latin1');
  if (type === ColumnType.Real32) return buffer.readFloatLE();
  if (type === ColumnType.Real64) return buffer.readDoubleLE();
  if (type >= ColumnType.Int64) return buffer.readBigInt64LE();
  const size = Math.min(4, bytes.length);
  return isSigned(type) ? buffer.readIntLE(0, size) : buffer.readUIntLE(0, size);
}
