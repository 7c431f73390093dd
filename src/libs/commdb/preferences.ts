// CCommsDbConnectionPrefTableView: which access points are tried, and in what order.
import { CBase, declareExports, HostState, uint32, type ValueOf, valueStruct } from '../../abi/index.js';
import { KErrAlreadyExists, KErrNotFound, KErrOverflow } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { type CommsRecord, PREFERENCES } from '../../services/comms/comms-database.js';
import { type Connection, Cursor, Database } from './connection.js';

const KCommsDbMaxRank = 2;
const OUTGOING = 1;

/** Their members are named as the table's columns. */
const TBearer = valueStruct({ BearerSet: uint32, IAP: uint32 });
const TPreference = valueStruct({
  Ranking: uint32,
  Direction: uint32,
  DialogPref: uint32,
  BearerSet: uint32,
  IAP: uint32,
});
type Preference = ValueOf<typeof TPreference>;

const cursors = new HostState<Cursor>('CCommsDbConnectionPrefTableView');

const preferenceIn = ({ columns }: CommsRecord): Preference => columns as Preference;

/** By rank. */
function preferences({ database }: Connection, like: Partial<Preference>): CommsRecord[] {
  const agrees = ({ columns }: CommsRecord): boolean => Object.entries(like).every(([key, is]) => columns[key] === is);
  const found = database.records.filter((record) => record.table === PREFERENCES && agrees(record));
  return found.sort((one, other) => preferenceIn(one).Ranking - preferenceIn(other).Ranking);
}

export function preferredAccessPoint({ connection }: Database): number | undefined {
  return preferences(connection, { Direction: OUTGOING, Ranking: 1 }).map(preferenceIn)[0]?.IAP;
}

/** Any number of preferences may have the rank 0, which is never tried. */
function checkRankL(connection: Connection, Direction: number, Ranking: number): void {
  if (Ranking > KCommsDbMaxRank) throw new Leave(KErrOverflow);
  if (Ranking > 0 && preferences(connection, { Direction, Ranking }).length > 0) throw new Leave(KErrAlreadyExists);
}

class PreferenceView extends CBase.extend('CCommsDbConnectionPrefTableView') {
  get cursor(): Cursor {
    return cursors.of(this);
  }

  changeL(changes: Partial<Preference>, isReadOnly = 0, record: CommsRecord = this.cursor.recordL): void {
    this.cursor.connection.checkWriteL(record);
    this.cursor.put({ ...record, columns: { ...record.columns, ...changes }, isReadOnly: isReadOnly !== 0 });
  }
}

function openLC({ guest, connection }: Database, records: readonly CommsRecord[]): PreferenceView {
  const view = guest.createL(PreferenceView);
  cursors.set(view, new Cursor(connection, PREFERENCES, records));
  return guest.cleanup.push(view);
}

const VIEW = 'CCommsDbConnectionPrefTableView';
const PREFERENCE = `${VIEW}::TCommDbIapConnectionPref`;
const BEARER = `${VIEW}::TCommDbIapBearer`;
const DIRECTION = 'TCommDbConnectionDirection';
const OPEN = 'CCommsDatabase::OpenConnectionPrefTable';

const { method, declarations } = declareExports({
  CCommsDatabase: Database,
  [VIEW]: PreferenceView,
  [PREFERENCE]: TPreference,
  [BEARER]: TBearer,
  TCommDbDialogPref: uint32,
});
export const preferenceExports = declarations;

method(`${OPEN}LC()`, (database) => openLC(database, preferences(database.connection, {})));
method(`${OPEN}LC(${DIRECTION})`, (database, Direction) =>
  openLC(database, preferences(database.connection, { Direction })),
);
method(`${OPEN}InRankOrderLC(${DIRECTION})`, (database, Direction) =>
  openLC(
    database,
    preferences(database.connection, { Direction }).filter((record) => preferenceIn(record).Ranking > 0),
  ),
);
method(`${OPEN}ViewOnRankLC(${DIRECTION}, unsigned long)`, (database, Direction, Ranking) =>
  openLC(database, preferences(database.connection, { Direction, Ranking })),
);

method(`${BEARER}::TCommDbIapBearer()`, (self) => void (self.value = { BearerSet: 0, IAP: 0 }));
method(`${PREFERENCE}::TCommDbIapConnectionPref()`, (self) => {
  self.value = { Ranking: 0, Direction: 0, DialogPref: 0, BearerSet: 0, IAP: 0 };
});
method(
  `${PREFERENCE}::operator==(${PREFERENCE} const&) const`,
  (one, other) => JSON.stringify(one) === JSON.stringify(other),
);

method(`${VIEW}::~${VIEW}()`, () => {});
for (const to of ['First', 'Next', 'Previous'] as const) {
  method(`${VIEW}::Goto${to}Record()`, ({ cursor }) => cursor.move(to));
}
method(`${VIEW}::ReadConnectionPreferenceL(${PREFERENCE}&)`, ({ cursor }, into) => {
  into.value = preferenceIn(cursor.recordL);
});
method(`${VIEW}::InsertConnectionPreferenceL(${PREFERENCE} const&, int)`, (view, preference, isReadOnly) => {
  const { connection } = view.cursor;
  checkRankL(connection, preference.Direction, preference.Ranking);
  view.changeL(preference, isReadOnly, {
    table: PREFERENCES,
    id: connection.database.nextId(PREFERENCES),
    columns: {},
  });
});
method(`${VIEW}::UpdateBearerL(${BEARER} const&, int)`, (view, bearer, isReadOnly) => view.changeL(bearer, isReadOnly));
method(`${VIEW}::UpdateDialogPrefL(TCommDbDialogPref const&)`, (view, DialogPref) => view.changeL({ DialogPref }));
method(`${VIEW}::DeleteConnectionPreferenceL()`, ({ cursor }) => cursor.deleteL());
method(`${VIEW}::ChangeConnectionPreferenceRankL(unsigned long)`, (view, Ranking) => {
  const old = preferenceIn(view.cursor.recordL);
  if (Ranking !== old.Ranking) checkRankL(view.cursor.connection, old.Direction, Ranking);
  view.changeL({ Ranking });
});
method(
  `${VIEW}::SwapConnectionPreferencesL(${DIRECTION}, unsigned long, unsigned long)`,
  (view, Direction, one, other) => {
    const [first, second] = [one, other].map(
      (Ranking) => preferences(view.cursor.connection, { Direction, Ranking })[0],
    );
    if (!first || !second) throw new Leave(KErrNotFound);
    view.changeL({ Ranking: other }, 0, first);
    view.changeL({ Ranking: one }, 0, second);
  },
);
