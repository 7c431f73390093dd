import { expect, it } from 'vitest';
import { Des16, Des8, temporaryDescriptor, trap, TTime } from '../../../abi/index.js';
import { addContacts } from '../../../services/contacts/editing.js';
import { contactStoreOf } from '../../../services/contacts/instance.js';
import { contactsFromTable } from '../../../services/contacts/rows.js';
import { FieldType } from '../../../services/contacts/uids.js';
import { tableOf } from '../../../services/tables/table.js';
import { ON_EKA1, runGuest } from '../../test-guest.js';
import { FieldSet } from '../field-set.js';
import { IdArray } from '../id-array.js';
import { Item } from '../item.js';
import { ItemViewDef, Mode, Use } from '../view-definitions.js';

const NAMED = 'TDesC16 const&, CContactDatabase::TThreadAccess';

function withDatabase(body) {
  return runGuest(function* (guest, call) {
    const people = tableOf([{ name: 'Ada Lovelace', mobile: '+442079460001', birthday: '1815-12-10' }]);
    contactStoreOf(guest.kernel).edit((session) => addContacts(session, contactsFromTable(people)));
    const database = yield* call('CContactDatabase::OpenL(CContactDatabase::TThreadAccess)', 0);
    const ask = (member, ...values) => call(`CContactDatabase::${member}`, database, ...values);
    return yield* body({ guest, call, ask });
  }, ON_EKA1);
}

it('names the default database by its path, and keeps others apart by theirs', () =>
  withDatabase(function* ({ guest, call }) {
    const name = temporaryDescriptor(guest, Des16, '', 256);
    expect([yield* call('CContactDatabase::FindContactFile(TDes16&)', name), name.text]).toEqual([
      1,
      'C:\\System\\Data\\Contacts.cdb',
    ]);
    const count = function* (opened) {
      return yield* call('CContactDatabase::CountL()', yield* opened);
    };
    expect(yield* count(call(`CContactDatabase::OpenL(${NAMED})`, '\\system\\data\\contacts.cdb', 0))).toBe(1);
    expect(yield* count(call(`CContactDatabase::CreateL(${NAMED})`, 'C:\\club\\contacts.cdb', 0))).toBe(0);
    expect(yield* trap(guest, () => call(`CContactDatabase::OpenL(${NAMED})`, 'C:\\other\\contacts.cdb', 0))).toBe(-1);
  }));

it('matches a number once its index is loaded', () =>
  withDatabase(function* ({ guest, ask }) {
    for (let steps = yield* ask('InitLoadPhoneMatchesL()'); steps > 0;) steps = yield* ask('LoadPhoneMatchesL()');
    expect(new IdArray(guest, yield* ask('PhoneMatchListL(TDesC16 const&) const', '020 7946 0001')).ids).toEqual([1]);
  }));

it("keeps each machine's time of synchronising", () =>
  withDatabase(function* ({ guest, ask }) {
    const first = yield* ask('SetLastSyncDateL(TTime const&)', 10n);
    const second = yield* ask('SetLastSyncDateL(TTime const&)', 20n);
    yield* ask('SetLastSyncDateL(long, TTime const&)', second, 30n);
    const time = guest.temporary(TTime, 0n);
    const read = function* (machine) {
      return (yield* trap(guest, () => ask('GetLastSyncDateL(long, TTime&)', machine, time))) || time.value;
    };
    expect([yield* read(first), yield* read(second), yield* read(99)]).toEqual([10n, 30n, -1]);
  }));

it('stores a field set, and restores the fields that a view definition chooses', () =>
  withDatabase(function* ({ guest, call, ask }) {
    const { fields } = new Item(guest, yield* ask('ReadMinimalContactL(long)', 1));
    const [store, blobs] = [yield* call('CBufStore::NewL(int)', 256), yield* call('CBufStore::NewL(int)', 256)];
    const [buffer, texts] = [temporaryDescriptor(guest, Des8, '', 256), guest.stackAlloc(128)];
    yield* call('RDesWriteStream::RDesWriteStream(TDes8&)', texts, buffer);
    const id = yield* call(
      'CContactItemFieldSet::StoreL(CStreamStore&, RWriteStream&, CStreamStore&)',
      fields,
      store,
      texts,
      blobs,
    );
    yield* call('RWriteStream::Close()', texts);

    const restored = new FieldSet(guest, yield* call('CContactItemFieldSet::NewL()'));
    const withoutNumbers = ItemViewDef.newL(guest, Use.maskFields, Mode.includeHidden, [FieldType.phoneNumber]);
    yield* call('RDesReadStream::RDesReadStream(TDesC8 const&)', texts, buffer);
    yield* call(
      'CContactItemFieldSet::RestoreL(CStreamStore&, TStreamId, CStreamStore*, CContactItemViewDef const&, RReadStream&)',
      restored,
      store,
      id,
      blobs,
      withoutNumbers,
      texts,
    );
    expect(restored.read()).toHaveLength(3);
    expect(restored.read()).toEqual(fields.read().filter(({ value }) => value !== '+442079460001'));
  }));
