// TCellRef and TRangeRef: a cell of a grid, and a rectangle of cells.
import { declareExports, int32, type Ref, type ValueOf, valueStruct } from '../../abi/index.js';
import { ReadStream, WriteStream } from '../estor/streams.js';

const TCellRef = valueStruct({ row: int32, column: int32 });
const TRangeRef = valueStruct({ from: TCellRef, to: TCellRef });
const TIter = valueStruct({ current: TCellRef, range: TRangeRef });
type Cell = ValueOf<typeof TCellRef>;
type Range = ValueOf<typeof TRangeRef>;
type Iterator = Ref<ValueOf<typeof TIter>>;

const { method, func, declarations } = declareExports({
  TCellRef,
  TRangeRef,
  'TRangeRef::TIter': TIter,
  RReadStream: ReadStream,
  RWriteStream: WriteStream,
});
export const cellExports = declarations;

const offset = ({ row, column }: Cell, rows: number, columns: number): Cell => ({
  row: row + rows,
  column: column + columns,
});
const isSame = (one: Cell, other: Cell): boolean => one.row === other.row && one.column === other.column;

func('operator+(TCellRef const&, TCellRef const&) -> TCellRef', (cell: Cell, { row, column }: Cell) =>
  offset(cell, row, column),
);
func('operator-(TCellRef const&, TCellRef const&) -> TCellRef', (cell: Cell, { row, column }: Cell) =>
  offset(cell, -row, -column),
);
method(
  'TCellRef::Offset(int, int)',
  (cell: Ref<Cell>, rows: number, columns: number) => void (cell.value = offset(cell.value, rows, columns)),
);
method('TCellRef::InternalizeL(RReadStream&)', function* (cell: Ref<Cell>, stream: ReadStream) {
  cell.value = yield* stream.readValueL(TCellRef);
});

method(
  'TRangeRef::operator==(TRangeRef const&) const',
  ({ from, to }: Range, other: Range) => isSame(from, other.from) && isSame(to, other.to),
);
method('TRangeRef::NoCells() const', ({ from, to }: Range) => (to.row - from.row + 1) * (to.column - from.column + 1));
method(
  'TRangeRef::Contains(TCellRef const&) const',
  ({ from, to }: Range, { row, column }: Cell) =>
    row >= from.row && row <= to.row && column >= from.column && column <= to.column,
);
method('TRangeRef::ExternalizeL(RWriteStream&) const', (range: Range, stream: WriteStream) =>
  stream.writeValueL(TRangeRef, range),
);
method('TRangeRef::InternalizeL(RReadStream&)', function* (range: Ref<Range>, stream: ReadStream) {
  range.value = yield* stream.readValueL(TRangeRef);
});

method(
  'TRangeRef::TIter::TIter(TRangeRef const&)',
  (iterator: Iterator, range: Range) => void (iterator.value = { current: range.from, range }),
);

/** As on a phone, the result is true only within the first row. `InRange` is the test that works. */
method('TRangeRef::TIter::operator++()', (iterator: Iterator) => {
  const { current, range } = iterator.value;
  const next =
    current.column < range.to.column ? offset(current, 0, 1) : { row: current.row + 1, column: range.from.column };
  iterator.value = { current: next, range };
  return next.row <= range.from.row;
});
