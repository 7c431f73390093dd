// TDbSeekKey, the values that RDbTable::SeekL looks for in an index.
import {
  declareExports,
  float32,
  float64,
  GuestObject,
  int32,
  int64,
  Ref,
  uint32,
  valueStruct,
} from '../../abi/index.js';
import type { Descriptor, ValueType } from '../../abi/index.js';
import { cellValue } from '../../services/database/cells.js';
import { tablePanic } from '../../services/database/connection.js';
import { ColumnType, isFixed, isWide, type Value } from '../../services/database/schema.js';
import { wholeNumberFor } from './columns.js';
import { dbmsPanic } from './objects.js';
import { RowSet } from './row-set.js';

/** Each column of a key is eight bytes of value, then its type. */
const COLUMN_SIZE = 16;
const VALUE_SIZE = 8;

const textValue = valueStruct({ pointer: uint32, length: int32 });

class LookupKey extends GuestObject.extend('TDbLookupKey', {
  count: ['iCount', int32],
  first: ['iKey', GuestObject],
}) {}

class SeekKey extends GuestObject.extend('TDbSeekKey', { capacity: ['iMaxKeys', int32], key: ['iKey', LookupKey] }) {
  add<T>(type: number, valueType: ValueType<T>, value: T): this {
    if (this.key.count >= this.capacity) throw dbmsPanic('tooManyKeys');
    const address = this.addressOf(this.key.count++);
    new Ref(this.guest, address, valueType).value = value;
    this.guest.memory.write32(address + VALUE_SIZE, type);
    return this;
  }

  /** As a column of type `wanted` holds it. */
  valueAt(index: number, wanted: number): Value {
    const { memory } = this.guest;
    const address = this.addressOf(index);
    const type = memory.readI32(address + VALUE_SIZE);
    if (!isFixed(type) && !isFixed(wanted) && isWide(type) === isWide(wanted)) {
      const { pointer, length } = new Ref(this.guest, address, textValue).value;
      return length === 0 ? null : cellValue(type, memory.readable(pointer, length * (isWide(type) ? 2 : 1)));
    }
    const value = cellValue(type, memory.readable(address, VALUE_SIZE));
    if (type === wanted) return value;
    if (type === ColumnType.Real64 && wanted === ColumnType.Real32) return Math.fround(Number(value));
    if (type > ColumnType.Int64) throw tablePanic('wrongType');
    return wholeNumberFor(wanted, BigInt(value));
  }

  private addressOf(index: number): number {
    return this.key.first.address + index * COLUMN_SIZE;
  }
}

const { method, declarations } = declareExports({ TDbSeekKey: SeekKey, RDbTable: RowSet });
export const seekKeyExports = declarations;

method('TDbSeekKey::Add(int)', (key: SeekKey, value: number) => key.add(ColumnType.Int32, int32, value));
method('TDbSeekKey::Add(unsigned int)', (key: SeekKey, value: number) => key.add(ColumnType.Uint32, uint32, value));
method('TDbSeekKey::Add(long long)', (key: SeekKey, value: bigint) => key.add(ColumnType.Int64, int64, value));
method('TDbSeekKey::Add(float)', (key: SeekKey, value: number) => key.add(ColumnType.Real32, float32, value));
method('TDbSeekKey::Add(double)', (key: SeekKey, value: number) => key.add(ColumnType.Real64, float64, value));
method('TDbSeekKey::Add(TTime)', (key: SeekKey, value: bigint) => key.add(ColumnType.DateTime, int64, value));
for (const width of ['8', '16'] as const) {
  method(`TDbSeekKey::Add(TDesC${width} const&)`, (key: SeekKey, { pointer, length }: Descriptor) =>
    key.add(ColumnType[`Text${width}`], textValue, { pointer, length }),
  );
}

method(
  'RDbTable::SeekL(TDbSeekKey const&, RDbTable::TComparison)',
  ({ cursor }: RowSet, key: SeekKey, comparison: number) => {
    if (key.key.count <= 0) throw dbmsPanic('emptySeekKey');
    const columns = cursor.indexColumns.slice(0, key.key.count);
    const values = columns.map(({ type }, index) => key.valueAt(index, type));
    return cursor.seek(values, comparison);
  },
);
