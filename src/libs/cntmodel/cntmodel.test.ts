// What examples/contactlab does not reach: permissions, filters, iterators, view definitions, apps' own views.
import { describe, expect, it } from 'vitest';
import { Des16, int32, temporaryDescriptor, trap, valueStruct } from '../../abi/index.js';
import { capabilityMask, securityOf } from '../../kernel/security.js';
import { addContacts } from '../../services/contacts/editing.js';
import { contactStoreOf } from '../../services/contacts/instance.js';
import { contactsFromTable } from '../../services/contacts/rows.js';
import { FieldType } from '../../services/contacts/uids.js';
import { PHONEBOOK_ORDER } from '../../services/contacts/views.js';
import { tableOf } from '../../services/tables/table.js';
import { LiveDerivedView } from '../cntview/live-derived-view.js';
import { createActiveL } from '../euser/active/host-active.js';
import { ActiveScheduler } from '../euser/active/scheduler.js';
import { runGuest } from '../test-guest.js';
import { Database } from './database.js';
import { IdArray } from './id-array.js';
import { Item } from './item.js';
import { View } from './live-view.js';
import { LiveSortedView } from './sorted-views.js';
import { WordArray } from './word-array.js';

const PEOPLE = [
  { name: 'Ada Lovelace', mobile: '1', groups: 'Poets' },
  { name: 'Grace Hopper', email: 'g@x' },
];

function withDatabase(body, options) {
  return runGuest(function* (guest, call) {
    const edit = (change) => contactStoreOf(guest.kernel).edit(change);
    edit((session) => addContacts(session, contactsFromTable(tableOf(PEOPLE))));
    const scheduler = guest.createL(ActiveScheduler);
    yield* call('CActiveScheduler::CActiveScheduler()', scheduler);
    yield* call('CActiveScheduler::Install(CActiveScheduler*)', scheduler);
    function* settle() {
      createActiveL(guest, -1000, { run: () => call('CActiveScheduler::Stop()') }).completeSelf();
      yield* call('CActiveScheduler::Start()');
    }
    const database = new Database(guest, yield* call('CContactDatabase::OpenL(CContactDatabase::TThreadAccess)', 0));
    const ask = (member, ...values) => call(`CContactDatabase::${member}`, database, ...values);
    return yield* body({ guest, call, ask, database, edit, settle });
  }, options);
}

describe('CContactDatabase', () => {
  it('needs one capability to open and another to change', async () => {
    await expect(withDatabase(function* () {}, { capabilities: 0 })).rejects.toThrow('Leave -46');
    const [code, refusals] = await withDatabase(
      function* ({ guest, ask }) {
        return [yield* trap(guest, () => ask('DeleteContactL(long)', 1)), [...securityOf(guest.kernel).refusals]];
      },
      { capabilities: capabilityMask('ReadUserData') },
    );
    expect([code, refusals]).toEqual([
      -46,
      [expect.stringContaining('lacks WriteUserData, which it needs to change contacts')],
    ]);
  });

  it('filters by type, and by what has changed since a time', async () => {
    const found = await withDatabase(function* ({ guest, call, ask, edit }) {
      function* filtered(since, ...setters) {
        const filter = yield* call('CCntFilter::NewL()');
        guest.memory.rawView.setBigInt64(filter + guest.layouts.offsetOf('CCntFilter', 'iSinceDateTime'), since, true);
        for (const setter of setters) yield* call(`CCntFilter::Set${setter}(int)`, filter, 1);
        yield* ask('FilterDatabaseL(CCntFilter&)', filter);
        return new IdArray(guest, guest.memory.readU32(filter + 4)).ids;
      }
      yield* guest.sleep(1000);
      const { now } = guest.kernel.clock;
      edit((session) => session.update(2, session.database.item(2)));
      return [
        yield* filtered(0n, 'ContactFilterTypeGroup'),
        yield* filtered(now, 'ContactFilterTypeALL', 'IncludeModifiedContacts'),
        yield* filtered(now, 'ContactFilterTypeALL', 'IncludeNewContacts'),
      ];
    });
    expect(found).toEqual([[3], [2], []]);
  });

  it('iterates both ways, over groups too', async () => {
    const ids = await withDatabase(function* ({ guest, call, database }) {
      const iterator = guest.stackAlloc(8);
      yield* call('TContactIter::TContactIter(CContactDatabase&)', iterator, database);
      const seen = [];
      for (const move of ['NextL', 'PreviousL', 'NextL', 'LastL', 'NextL', 'FirstL'])
        seen.push(yield* call(`TContactIter::${move}()`, iterator));
      return seen;
    });
    expect(ids).toEqual([1, -1, 2, 3, -1, 1]);
  });

  it('reads only the fields that a view definition includes, or does not mask', async () => {
    const values = await withDatabase(function* ({ guest, call, ask }) {
      const read = [];
      for (const use of [0, 1]) {
        const view = yield* call(
          'CContactItemViewDef::NewL(CContactItemViewDef::TUse, CContactItemViewDef::TMode)',
          use,
          0,
        );
        yield* call('CContactItemViewDef::AddL(TUid)', view, FieldType.phoneNumber);
        const item = new Item(guest, yield* ask('ReadContactL(long, CContactItemViewDef const&)', 1, view));
        read.push(item.read().fields.map(({ value }) => value));
      }
      return read;
    });
    expect(values).toEqual([['1'], ['Lovelace', 'Ada']]);
  });

  it("keeps the lists that apps read directly up to date with others' changes", async () => {
    const lists = await withDatabase(function* ({ guest, ask, database, edit, settle }) {
      const sorted = new IdArray(guest, yield* ask('SortedItemsL()'));
      edit((session) => [session.delete(1), session.addGroup('Navy')]);
      yield* settle();
      return [sorted.ids, database.groupIds.ids];
    });
    expect(lists).toEqual([
      [2, 3, 4],
      [3, 4],
    ]);
  });

  it('refuses requests while its tables are closed, and a speed dial beyond 9', async () => {
    const run = withDatabase(function* ({ guest, ask }) {
      yield* ask('CloseTables()');
      expect(yield* trap(guest, () => ask('CountL()'))).toBe(-18);
      yield* ask('OpenTablesL()');
      yield* ask('GetSpeedDialFieldL(int, TDes16&)', 10, temporaryDescriptor(guest, Des16, '', 64));
    });
    await expect(run).rejects.toThrow('CNTMODEL 26');
  });
});

describe('contact views', () => {
  const recorder = (events) => ({
    *hear({ type, index }) {
      events.push(index === undefined ? type : `${type} ${index}`);
    },
  });

  it('sort again after a deletion of many, and pass that on', async () => {
    const events = await withDatabase(function* ({ guest, ask, database, settle }) {
      const heard = [];
      const all = new LiveSortedView(database, recorder([]), PHONEBOOK_ORDER, 0);
      const derived = new LiveDerivedView([all], recorder(heard), () => true);
      yield* settle();
      expect(derived.entries).toHaveLength(2);
      yield* ask('DeleteContactsL(CContactIdArray const&)', IdArray.newL(guest, [1, 2]));
      yield* settle();
      expect(derived.entries).toEqual([]);
      return heard;
    });
    expect(events).toEqual(['ready', 'unavailable', 'ready']);
  });

  it('give the ids at some indexes, through the reserved function too', async () => {
    const ids = await withDatabase(function* ({ guest, database, settle }) {
      const { object } = new LiveSortedView(database, recorder([]), PHONEBOOK_ORDER, 0);
      yield* settle();
      const [indexes, result] = [WordArray.newL(guest), IdArray.newL(guest)];
      indexes.appendWordsL([1, 0]);
      const parameters = guest.temporary(valueStruct({ indexes: int32, ids: int32 }), {
        indexes: indexes.address,
        ids: result.address,
      });
      yield* object.callVirtual('CContactViewBase_Reserved_1', 0, parameters);
      return result.ids;
    });
    expect(ids).toEqual([1, 2]);
  });

  it("let an app's own class notify observers, and delete it with the last of them", async () => {
    await withDatabase(function* ({ guest, call, database }) {
      const [cells, heard] = [guest.heap.cells.size, []];
      const view = guest.createL(View);
      yield* call('CContactViewBase::CContactViewBase(CContactDatabase const&)', view, database);
      yield* call('CContactViewBase::ConstructL()', view);
      const observer = recorder(heard);
      view.live.openL(observer);
      const event = guest.temporary(valueStruct({ type: int32, index: int32, id: int32 }), {
        type: 6,
        index: 4,
        id: 9,
      });
      yield* call('CContactViewBase::NotifyObservers(TContactViewEvent const&)', view, event);
      expect([heard, yield* view.live.close(observer), guest.heap.cells.size]).toEqual([['item added 4'], true, cells]);
    });
  });
});
