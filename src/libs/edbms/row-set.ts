// RDbRowSet and its two kinds, RDbView and RDbTable: opening them, moving in them, and changing rows.
import {
  declareExports,
  Des16,
  GuestObject,
  int32,
  leaveIfNull,
  padded,
  uint32,
  valueStruct,
} from '../../abi/index.js';
import type { Descriptor, Guest, Ref, RequestStatus, ValueOf } from '../../abi/index.js';
import { alignUp } from '../../kernel/address-space.js';
import { KErrNotFound } from '../../kernel/errors.js';
import { cellSize } from '../../services/database/cells.js';
import { tablePanic } from '../../services/database/connection.js';
import { Access, Cursor, Position, type CursorOptions } from '../../services/database/cursor.js';
import type { Predicate } from '../../services/database/predicates.js';
import { isLong, TextComparison } from '../../services/database/schema.js';
import { parseQuery, type Query } from '../../services/database/sql-parser.js';
import { errorOf } from '../efsrv/failures.js';
import { GuestColumn, newColumnSetL } from './definitions.js';
import { CYCLES_PER_ROW, DatabaseHandle, DbHandle, DbObject, dbmsPanic, STATEMENT_CYCLES } from './objects.js';
import type { Owner } from './objects.js';

const KDbUndefinedCount = -1;
const EQuick = 1;
const EBackwards = 1;
const BOOKMARK_SIZE = 32;

const TDbQuery = valueStruct({ sql: uint32, comparison: int32 });
const TDbWindow = valueStruct({ size: int32, preferredPosition: int32 });
const TDbBookmark = padded(valueStruct({ place: int32, id: uint32 }), BOOKMARK_SIZE);

type GuestQuery = ValueOf<typeof TDbQuery>;
type Window = ValueOf<typeof TDbWindow>;

class OpenRowSet extends DbObject {
  /** A cell on the guest's heap, into which the descriptors that `ColDes` returns point. */
  rowBuffer = 0;

  constructor(
    readonly cursor: Cursor,
    owner: Owner | undefined,
  ) {
    super(owner);
  }

  protected release(): void {
    errorOf(() => this.cursor.cancel());
    this.cursor.close();
  }
}

class Constraint extends DbObject {
  constructor(
    readonly cursor: Cursor,
    readonly holds: Predicate,
  ) {
    super(undefined);
  }

  protected release(): void {}
}

export class RowSet extends DbHandle {
  get cursor(): Cursor {
    return this.object(OpenRowSet).cursor;
  }

  /** Where a column of the current row has its place in the row buffer. */
  addressOf(number: number): number {
    return this.object(OpenRowSet).rowBuffer + this.sizeBefore(number);
  }

  /** For after the row has changed, so that reading a column never needs memory. */
  growBufferL(): void {
    const [open, { heap }] = [this.object(OpenRowSet), this.guest];
    const size = this.sizeBefore(Infinity);
    if (open.rowBuffer === 0) open.rowBuffer = this.guest.allocL(size);
    else if (heap.sizeOf(open.rowBuffer) < size) open.rowBuffer = leaveIfNull(heap.realloc(open.rowBuffer, size));
  }

  override close(): void {
    if (this.cell !== 0) this.guest.heap.free(this.object(OpenRowSet).rowBuffer);
    super.close();
  }

  private sizeBefore(number: number): number {
    const { cursor } = this;
    return cursor.columns
      .slice(0, number - 1)
      .reduce((size, { type }, at) => size + (isLong(type) ? 0 : alignUp(cellSize(type, cursor.value(at + 1)), 4)), 0);
  }
}

const { method, declarations } = declareExports({
  RDbRowSet: RowSet,
  RDbView: RowSet,
  RDbTable: RowSet,
  RDbRowConstraint: DbHandle,
  RDbDatabase: DatabaseHandle,
  TDbCol: GuestColumn,
  TDbQuery,
  TDbWindow,
  TDbBookmark,
});
export const rowSetExports = declarations;

const sqlOf = ({ guest }: GuestObject, { sql }: GuestQuery): string => new Des16(guest, sql).text;

function open(rowSet: RowSet, { client }: DatabaseHandle, query: () => Query, options: CursorOptions): number {
  rowSet.guest.charge(STATEMENT_CYCLES);
  return errorOf(() =>
    rowSet.openL(() => new OpenRowSet(new Cursor(client.connection, query(), options), client.owner)),
  );
}

function prepare(
  view: RowSet,
  database: DatabaseHandle,
  query: GuestQuery,
  windowSize: number,
  access: number,
): number {
  const options = { comparison: query.comparison, access, hasWindow: windowSize !== 0 };
  return open(view, database, () => parseQuery(sqlOf(view, query)), options);
}

method(
  'RDbTable::Open(RDbDatabase&, TDesC16 const&, RDbRowSet::TAccess)',
  (table: RowSet, database: DatabaseHandle, name: Descriptor, access: number) =>
    open(table, database, () => ({ table: name.text }), {
      comparison: TextComparison.Normal,
      access,
      hasWindow: false,
    }),
);
method('RDbTable::SetIndex(TDesC16 const*)', ({ cursor }: RowSet, name: Descriptor | null) =>
  errorOf(() => cursor.setIndex(name?.text)),
);

method('TDbWindow::TDbWindow(int, int)', (window: Ref<Window>, ahead: number, behind: number) => {
  if (ahead < 0 || behind < 0) throw dbmsPanic('invalidWindow');
  window.value = { size: ahead + behind + 1, preferredPosition: behind };
});
method(
  'RDbView::Prepare(RDbDatabase&, TDbQuery const&, RDbRowSet::TAccess)',
  (view: RowSet, database: DatabaseHandle, query: GuestQuery, access: number) =>
    prepare(view, database, query, 0, access),
);
method(
  'RDbView::Prepare(RDbDatabase&, TDbQuery const&, TDbWindow const&)',
  (view: RowSet, database: DatabaseHandle, query: GuestQuery, { size }: Window) =>
    prepare(view, database, query, size, Access.Updatable),
);
method(
  'RDbView::Prepare(RDbDatabase&, TDbQuery const&, TDbWindow const&, RDbRowSet::TAccess)',
  (view: RowSet, database: DatabaseHandle, query: GuestQuery, { size }: Window, access: number) =>
    prepare(view, database, query, size, access),
);

const evaluate = ({ cursor }: RowSet): number => errorOf(() => cursor.evaluate());

method('RDbView::Evaluate()', evaluate);
method('RDbView::EvaluateAll()', evaluate);
method('RDbView::Evaluate(TRequestStatus&)', (view: RowSet, status: RequestStatus) =>
  status.begin().complete(evaluate(view)),
);
method('RDbView::Unevaluated() const', ({ cursor }: RowSet) => cursor.needsEvaluation);

method('RDbRowSet::Close()', (rowSet: RowSet) => rowSet.close());
method('RDbRowSet::Reset()', ({ cursor }: RowSet) => void errorOf(() => cursor.reset()));
method('RDbRowSet::ColCount() const', ({ cursor }: RowSet) => cursor.columns.length);
method('RDbRowSet::ColSetL() const', ({ cursor }: RowSet, guest: Guest) => newColumnSetL(guest, cursor.columns));
method('RDbRowSet::ColType(int) const', ({ cursor }: RowSet, number: number) => cursor.column(number).type);
method(
  'RDbRowSet::ColDef(int) const -> TDbCol',
  ({ cursor }: RowSet, number: number) =>
    (result: GuestColumn) =>
      void result.set(cursor.column(number)),
);

method('RDbRowSet::AtRow() const', ({ cursor }: RowSet) => cursor.isAtRow);
method('RDbRowSet::AtBeginning() const', ({ cursor }: RowSet) => cursor.isAtBeginning);
method('RDbRowSet::AtEnd() const', ({ cursor }: RowSet) => cursor.isAtEnd);
method('RDbRowSet::IsEmptyL() const', ({ cursor }: RowSet) => !cursor.isAtRow && cursor.isEmpty);
method(
  'RDbRowSet::CountL(RDbRowSet::TAccuracy) const',
  ({ cursor }: RowSet, accuracy: number) => cursor.count(accuracy === EQuick) ?? KDbUndefinedCount,
);
method('RDbRowSet::GotoL(RDbRowSet::TPosition)', ({ cursor }: RowSet, position: number) => cursor.go(position));
method('RDbRowSet::Bookmark() const -> TDbBookmark', ({ cursor }: RowSet) => {
  const [place, id] = cursor.bookmark();
  return { place, id };
});
method('RDbRowSet::GotoL(TDbBookmark const&)', ({ cursor }: RowSet, { place, id }: ValueOf<typeof TDbBookmark>) =>
  cursor.goToBookmark([place, id]),
);

/** If there is no memory for the row, the cursor is left as it was before it began to edit. */
function loadingRow(load: (cursor: Cursor) => unknown): (rowSet: RowSet) => void {
  return (rowSet) => {
    rowSet.guest.charge(CYCLES_PER_ROW);
    load(rowSet.cursor);
    try {
      rowSet.growBufferL();
    } catch (thrown) {
      rowSet.cursor.cancel();
      throw thrown;
    }
  };
}

const getL = loadingRow((cursor) => cursor.get());

method('RDbRowSet::GetL()', getL);
method(
  'RDbRowSet::InsertL()',
  loadingRow((cursor) => cursor.beginInsert(false)),
);
method(
  'RDbRowSet::InsertCopyL()',
  loadingRow((cursor) => cursor.beginInsert(true)),
);
method(
  'RDbRowSet::UpdateL()',
  loadingRow((cursor) => cursor.beginUpdate()),
);
method('RDbRowSet::Cancel()', ({ cursor }: RowSet) => void errorOf(() => cursor.cancel()));
method('RDbRowSet::PutL()', ({ cursor }: RowSet, guest: Guest) => {
  guest.charge(CYCLES_PER_ROW);
  cursor.put();
});
method('RDbRowSet::DeleteL()', (rowSet: RowSet) => {
  getL(rowSet);
  rowSet.cursor.delete();
});

function matchesL(rowSet: RowSet, holds: Predicate): boolean {
  getL(rowSet);
  return rowSet.cursor.matches(holds);
}

method(
  'RDbRowConstraint::Open(RDbRowSet const&, TDbQuery)',
  (handle: DbHandle, { cursor }: RowSet, query: GuestQuery) =>
    errorOf(() =>
      handle.openL(() => new Constraint(cursor, cursor.constraint(sqlOf(handle, query), query.comparison))),
    ),
);
method('RDbRowSet::MatchL(RDbRowConstraint const&)', (rowSet: RowSet, handle: DbHandle) => {
  const { cursor, holds } = handle.object(Constraint);
  if (cursor !== rowSet.cursor) throw tablePanic('constraintMismatch');
  return matchesL(rowSet, holds);
});
method('RDbRowSet::FindL(RDbRowSet::TDirection, TDbQuery)', (rowSet: RowSet, direction: number, query: GuestQuery) => {
  const holds = rowSet.cursor.constraint(sqlOf(rowSet, query), query.comparison);
  let skipped = 0;
  for (; !matchesL(rowSet, holds); skipped++) {
    if (!rowSet.cursor.go(direction === EBackwards ? Position.Previous : Position.Next)) return KErrNotFound;
  }
  return skipped;
});
