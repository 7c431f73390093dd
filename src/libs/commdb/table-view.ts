// CCommsDbTableView. The tables have no fixed columns: one that was never written reads as null.
import {
  CBase,
  declareExports,
  Des16,
  type Descriptor,
  HostState,
  newHeapDescriptorL,
  textBuffer,
  uint32,
} from '../../abi/index.js';
import { foldCase } from '../../formats/unicode.js';
import { KErrNone, KErrNotFound, KErrOverflow, KErrUnknown } from '../../kernel/errors.js';
import { Leave, Panic } from '../../kernel/failures.js';
import { LONGEST_COLUMN } from '../../services/comms/access-points.js';
import { type Columns, type CommsRecord, TEMPLATE_ID } from '../../services/comms/comms-database.js';
import { errorOf } from '../efsrv/failures.js';
import { Cursor, type Database } from './connection.js';

/** The panic for each, when it comes in the middle of a change or needs to and does not. */
const PANICS = {
  Insert: 1,
  Update: 2,
  Delete: 3,
  Put: 4,
  Cancel: 5,
  First: 6,
  Next: 7,
  Previous: 8,
  Read: 10,
  Write: 12,
};
const ECommsDbWritingIdColumn = 13;
const ID = 'Id';

const states = new HostState<{ readonly cursor: Cursor; draft?: CommsRecord }>('CCommsDbTableView');

export function columnKey(columns: Columns, name: string): string {
  return Object.keys(columns).find((key) => foldCase(key) === foldCase(name)) ?? name;
}

export function valueIn({ id, columns }: CommsRecord, column: string): Columns[string] {
  const all: Columns = Object.assign(Object.create(null), columns, { [ID]: id });
  return all[columnKey(all, column)];
}

function outOfTurn(action: keyof typeof PANICS, problem: string): Panic {
  return new Panic('CommsDbServer', PANICS[action], `"${action}" on a view ${problem}`);
}

class TableView extends CBase.extend('CCommsDbTableView', {
  database: ['iDb', uint32],
  tableName: ['iTableName', textBuffer(LONGEST_COLUMN)],
}) {
  idleFor(action: keyof typeof PANICS): Cursor {
    const { cursor, draft } = states.of(this);
    if (draft) throw outOfTurn(action, 'that is in the middle of a change');
    return cursor;
  }

  draftFor(action: keyof typeof PANICS): CommsRecord {
    const { draft } = states.of(this);
    if (!draft) throw outOfTurn(action, 'that is neither inserting nor updating');
    return draft;
  }

  readL({ text: column }: Descriptor): Columns[string] {
    const { recordL, table, connection } = this.idleFor('Read');
    const template = connection.database.find(table, TEMPLATE_ID);
    return valueIn(recordL, column) ?? (template && valueIn(template, column));
  }

  textL(column: Descriptor): string {
    return `${this.readL(column) ?? ''}`;
  }

  numberL(column: Descriptor): number {
    const value = this.readL(column);
    if (typeof value !== 'number') throw new Leave(KErrUnknown);
    return value;
  }

  write({ text: column }: Descriptor, value: Columns[string]): void {
    const draft = this.draftFor('Write');
    if (foldCase(column) === foldCase(ID))
      throw new Panic('CommsDbServer', ECommsDbWritingIdColumn, 'a write of the id');
    states.of(this).draft = { ...draft, columns: { ...draft.columns, [columnKey(draft.columns, column)]: value } };
  }
}

export function openViewLC(database: Database, name: string, accepts?: (record: CommsRecord) => boolean): TableView {
  const { guest, connection } = database;
  const { tables, records } = connection.database;
  const table = tables.find((each) => foldCase(each) === foldCase(name));
  if (!table) throw new Leave(KErrNotFound);
  const view = Object.assign(guest.createL(TableView), { database: database.address, tableName: table });
  states.set(view, { cursor: new Cursor(connection, table, accepts ? records.filter(accepts) : records) });
  return guest.cleanup.push(view);
}

const { method, declarations } = declareExports({ CCommsDbTableView: TableView });
export const tableViewExports = declarations;

const VIEW = 'CCommsDbTableView';
const COLUMN = 'TDesC16 const&';

method(`${VIEW}::~${VIEW}()`, () => {});
for (const to of ['First', 'Next', 'Previous'] as const) {
  method(`${VIEW}::Goto${to}Record()`, (view) => view.idleFor(to).move(to));
}

method(`${VIEW}::InsertRecord(unsigned long&)`, (view, id) =>
  errorOf(() => {
    const { connection, table } = view.idleFor('Insert');
    connection.checkWriteL();
    states.of(view).draft = { table, id: (id.value = connection.database.nextId(table)), columns: {} };
  }),
);
method(`${VIEW}::UpdateRecord()`, (view) =>
  errorOf(() => {
    const { connection, recordL } = view.idleFor('Update');
    connection.checkWriteL(recordL);
    states.of(view).draft = recordL;
  }),
);
method(`${VIEW}::DeleteRecord()`, (view) => errorOf(() => view.idleFor('Delete').deleteL()));
method(`${VIEW}::PutRecordChanges(int, int)`, (view, isHidden, isReadOnly) => {
  const [draft, state] = [view.draftFor('Put'), states.of(view)];
  state.draft = undefined;
  state.cursor.put({ ...draft, isHidden: isHidden !== 0, isReadOnly: isReadOnly !== 0 });
  return KErrNone;
});
method(`${VIEW}::CancelRecordChanges()`, (view) => {
  view.draftFor('Cancel');
  states.of(view).draft = undefined;
});

for (const width of [8, 16] as const) {
  method(`${VIEW}::ReadTextL(${COLUMN}, TDes${width}&)`, (view, column, into) => into.setText(view.textL(column)));
  method(`${VIEW}::WriteTextL(${COLUMN}, TDesC${width} const&)`, (view, column, { text }) => {
    if (text.length > LONGEST_COLUMN) throw new Leave(KErrOverflow);
    view.write(column, text);
  });
}
method(`${VIEW}::ReadLongTextLC(${COLUMN})`, (view, column, guest) => {
  const text = newHeapDescriptorL(guest, Des16, view.textL(column));
  guest.cleanup.pushAction(text.address, () => guest.heap.free(text.address));
  return text;
});
method(`${VIEW}::ReadColumnLengthL(${COLUMN}, int&)`, (view, column, into) => {
  into.value = view.textL(column).length;
});
method(
  `${VIEW}::ReadUintL(${COLUMN}, unsigned long&)`,
  (view, column, into) => void (into.value = view.numberL(column)),
);
method(`${VIEW}::ReadBoolL(${COLUMN}, int&)`, (view, column, into) => void (into.value = view.numberL(column)));
method(`${VIEW}::WriteLongTextL(${COLUMN}, TDesC16 const&)`, (view, column, { text }) => view.write(column, text));
method(`${VIEW}::WriteUintL(${COLUMN}, unsigned long const&)`, (view, column, value) => view.write(column, value));
method(`${VIEW}::WriteBoolL(${COLUMN}, int const&)`, (view, column, value) => view.write(column, Number(value !== 0)));
method(`${VIEW}::SetNullL(${COLUMN})`, (view, column) => view.write(column, undefined));
