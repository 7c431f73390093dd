// Reading and setting the columns of a row set's current row, directly or through a stream.
import { declareExports } from '../../abi/index.js';
import type { Descriptor, Span } from '../../abi/index.js';
import { KErrInUse } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { cellBytes, cellSize, cellValue } from '../../services/database/cells.js';
import { tablePanic } from '../../services/database/connection.js';
import { ColumnType, isFixed, isLong, isSigned, isWide, type Value } from '../../services/database/schema.js';
import { MemoryMedium, StreamBuffer } from '../../services/stores/stream-buffer.js';
import { pushing, ReadStream, WriteStream } from '../estor/streams.js';
import { dbmsPanic } from './objects.js';
import { RowSet } from './row-set.js';

const { method, declarations } = declareExports({
  RDbRowSet: RowSet,
  RDbColReadStream: ReadStream,
  RDbColWriteStream: WriteStream,
});
export const columnExports = declarations;

function requireType({ cursor }: RowSet, number: number, accepts: (type: number) => boolean): number {
  const { type } = cursor.column(number);
  if (!accepts(type)) throw dbmsPanic('wrongType');
  return type;
}

/** A column can be read as its own type, or as a whole number type that holds all of its values. */
function read(rowSet: RowSet, number: number, wanted: number): Value {
  const widens = (type: number): boolean =>
    wanted <= ColumnType.Int64 && type < wanted && (isSigned(wanted) || !isSigned(type));
  requireType(rowSet, number, (type) => type === wanted || widens(type));
  return rowSet.cursor.value(number);
}

function span(rowSet: RowSet, number: number, type: number, unitSize: number): Span {
  const bytes = cellBytes(type, rowSet.cursor.value(number));
  const pointer = rowSet.addressOf(number);
  rowSet.guest.memory.writeBytes(pointer, bytes);
  return { pointer, length: bytes.length / unitSize };
}

for (const name of ['Int8', 'Int16', 'Int32', 'Uint8', 'Uint16', 'Uint32'] as const) {
  method(`RDbRowSet::Col${name}(int) const`, (rowSet: RowSet, number: number) =>
    Number(read(rowSet, number, ColumnType[name])),
  );
}
method('RDbRowSet::ColInt64(int) const -> long long', (rowSet: RowSet, number: number) =>
  BigInt(read(rowSet, number, ColumnType.Int64) ?? 0),
);
method('RDbRowSet::ColReal32(int) const -> float', (rowSet: RowSet, number: number) =>
  Number(read(rowSet, number, ColumnType.Real32)),
);
method('RDbRowSet::ColReal64(int) const -> double', (rowSet: RowSet, number: number) =>
  Number(read(rowSet, number, ColumnType.Real64)),
);
method('RDbRowSet::ColTime(int) const -> TTime', (rowSet: RowSet, number: number) =>
  BigInt(read(rowSet, number, ColumnType.DateTime) ?? 0),
);
method('RDbRowSet::ColDes8(int) const -> TPtrC8', (rowSet: RowSet, number: number) => {
  const type = requireType(rowSet, number, (each) => !isLong(each));
  return span(rowSet, number, type, 1);
});
for (const member of ['ColDes', 'ColDes16'] as const) {
  method(`RDbRowSet::${member}(int) const -> TPtrC16`, (rowSet: RowSet, number: number) => {
    read(rowSet, number, ColumnType.Text16);
    return span(rowSet, number, ColumnType.Text16, 2);
  });
}

method('RDbRowSet::ColSize(int) const', ({ cursor }: RowSet, number: number) =>
  cellSize(cursor.column(number).type, cursor.value(number)),
);
method('RDbRowSet::ColLength(int) const', ({ cursor }: RowSet, number: number) => {
  const value = cursor.value(number);
  return typeof value === 'string' ? value.length : Number(value !== null);
});

function setL(rowSet: RowSet, number: number, value: Value): void {
  const old = rowSet.cursor.setValue(number, value);
  try {
    rowSet.growBufferL();
  } catch (thrown) {
    rowSet.cursor.setValue(number, old);
    throw thrown;
  }
}

/** The value of a column that takes a whole number, or a panic if no 32-bit column of its signedness could hold it. */
export function wholeNumberFor(type: number, value: bigint): number {
  const fitted = isSigned(type) ? BigInt.asIntN(32, value) : BigInt.asUintN(32, value);
  if (type >= ColumnType.Int64 || fitted !== value) throw dbmsPanic('wrongType');
  return Number(value);
}

function fromBytes(type: number, bytes: Uint8Array): Value {
  const whole = isWide(type) ? bytes.subarray(0, bytes.length & ~1) : bytes;
  if (whole.length === 0) return null;
  return cellValue(type, isFixed(type) ? Buffer.concat([whole], cellSize(type, 0)) : whole);
}

method('RDbRowSet::SetColNullL(int)', (rowSet: RowSet, number: number) => setL(rowSet, number, null));
for (const type of ['long', 'unsigned long'] as const) {
  method(`RDbRowSet::SetColL(int, ${type})`, (rowSet: RowSet, number: number, value: number) =>
    setL(rowSet, number, wholeNumberFor(rowSet.cursor.column(number).type, BigInt(value))),
  );
}
method('RDbRowSet::SetColL(int, long long)', (rowSet: RowSet, number: number, value: bigint) => {
  const { type } = rowSet.cursor.column(number);
  setL(rowSet, number, type === ColumnType.Int64 ? value : wholeNumberFor(type, value));
});

function setterOf(wanted: number): (rowSet: RowSet, number: number, value: number | bigint) => void {
  return (rowSet, number, value) => {
    requireType(rowSet, number, (type) => type === wanted);
    setL(rowSet, number, value);
  };
}

method('RDbRowSet::SetColL(int, float)', setterOf(ColumnType.Real32));
method('RDbRowSet::SetColL(int, double)', setterOf(ColumnType.Real64));
method('RDbRowSet::SetColL(int, TTime)', setterOf(ColumnType.DateTime));
method('RDbRowSet::SetColL(int, TDesC8 const&)', (rowSet: RowSet, number: number, { bytes }: Descriptor) =>
  setL(rowSet, number, fromBytes(rowSet.cursor.column(number).type, bytes)),
);
method('RDbRowSet::SetColL(int, TDesC16 const&)', (rowSet: RowSet, number: number, { text }: Descriptor) => {
  requireType(rowSet, number, isWide);
  setL(rowSet, number, text);
});

function openToReadL(stream: ReadStream, { cursor }: RowSet, number: number): void {
  const bytes = cellBytes(cursor.column(number).type, cursor.value(number));
  if (cursor.streams.writers > 0) throw new Leave(KErrInUse);
  stream.openL(() => new StreamBuffer(new MemoryMedium(bytes), { release: () => cursor.streams.readers-- }));
  cursor.streams.readers++;
}

/** What was written counts once the stream is committed. Until then the column is null. */
function openToWriteL(stream: WriteStream, { cursor }: RowSet, number: number): void {
  const { type } = cursor.column(number);
  if (!isLong(type)) throw tablePanic('wrongType');
  cursor.setValue(number, null);
  const medium = new MemoryMedium();
  let committed: Value = null;
  const release = (): void => {
    cursor.streams.writers--;
    if (cursor.isEditing) cursor.setValue(number, committed);
  };
  stream.openL(() => new StreamBuffer(medium, { synch: () => (committed = fromBytes(type, medium.bytes)), release }));
  cursor.streams.writers++;
}

method('RDbColReadStream::OpenL(RDbRowSet const&, int)', openToReadL);
method('RDbColReadStream::OpenLC(RDbRowSet const&, int)', pushing(openToReadL));
method('RDbColWriteStream::OpenL(RDbRowSet&, int)', openToWriteL);
method('RDbColWriteStream::OpenLC(RDbRowSet&, int)', pushing(openToWriteL));
