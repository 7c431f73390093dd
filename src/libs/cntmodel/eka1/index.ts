// cntmodel.dll as only Symbian 6 and 7 have it: a database named by its path, and calls that later went.
import { borrowFrom } from '../../../abi/eka1/same-as.js';
import { declareExports, Library } from '../../../abi/index.js';
import type { SymbianTime } from '../../../formats/symbian-time.js';
import { KErrNotFound, KErrNotSupported } from '../../../kernel/errors.js';
import { Leave } from '../../../kernel/failures.js';
import { lazyState } from '../../../kernel/lazy-state.js';
import { DEFAULT_DATABASE_PATH } from '../../../services/contacts/contact-store.js';
import type { ContactDatabase } from '../../../services/contacts/database.js';
import { contactStoreOf } from '../../../services/contacts/instance.js';
import { Database } from '../database.js';
import { library as shared } from '../index.js';

const KStorageTypeText = 0;
const VIEW =
  'MContactViewObserver&, TDesC16 const&, CContactDatabase const&, RContactViewSortOrder const&, TContactViewPreferences';

/** When each machine last synchronised, by its id. */
const syncDatesOf = lazyState((_database: ContactDatabase) => new Map<number, SymbianTime>());

const { method, func, declarations } = declareExports({ CContactDatabase: Database });
const { sameAs, borrowed } = borrowFrom(shared);

func('CContactDatabase::GetDefaultNameL(TDes16&)', (name) => name.setText(DEFAULT_DATABASE_PATH));
func('CContactDatabase::FindContactFile(TDes16&)', (name, { kernel }) => {
  name.setText(DEFAULT_DATABASE_PATH);
  return contactStoreOf(kernel).exists('');
});

// The index of numbers is always whole, so no steps are left to load it.
method('CContactDatabase::InitLoadPhoneMatchesL()', () => 0);
method('CContactDatabase::LoadPhoneMatchesL()', () => 0);

for (const member of ['CreatePrefL()', 'ReadPrefL(long)', 'ReplacePrefL(int)'] as const) {
  // A phone does the same.
  method(`CContactDatabase::${member}`, () => {
    throw new Leave(KErrNotSupported);
  });
}

method('CContactDatabase::SetLastSyncDateL(TTime const&)', ({ stored }, time) => {
  const dates = syncDatesOf(stored);
  const machine = [...dates.keys()].reduce((highest, each) => Math.max(highest, each), 0) + 1;
  dates.set(machine, time);
  return machine;
});
method(
  'CContactDatabase::SetLastSyncDateL(long, TTime const&)',
  ({ stored }, machine, time) => void syncDatesOf(stored).set(machine, time),
);
method('CContactDatabase::GetLastSyncDateL(long, TTime&)', ({ stored }, machine, time) => {
  const date = syncDatesOf(stored).get(machine);
  if (date === undefined) throw new Leave(KErrNotFound);
  time.value = date;
});

sameAs('CContactDatabase::CompressL()', 'CContactDatabase::CompactL()');
sameAs('CContactItemField::NewLC()', 'CContactItemField::NewLC(unsigned int)', KStorageTypeText);
sameAs(`CContactNamedLocalView::NewL(${VIEW})`, `CContactNamedRemoteView::NewL(${VIEW})`);
sameAs(
  'CContactNamedLocalView::ChangeSortOrderL(RContactViewSortOrder&)',
  'CContactNamedRemoteView::ChangeSortOrderL(RContactViewSortOrder const&)',
);

export const library = new Library(declarations, borrowed);
