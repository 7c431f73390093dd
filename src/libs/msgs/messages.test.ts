import { expect, it } from 'vitest';
import { Des8, newHeapDescriptorL, RequestStatus } from '../../abi/index.js';
import { KErrAccessDenied, KErrCancel, KErrNone, KErrPermissionDenied } from '../../kernel/errors.js';
import { EntryId, Mtm } from '../../services/messages/entry.js';
import { messageStoreOf } from '../../services/messages/message-store.js';
import { messageRows } from '../../services/messages/rows.js';
import { shortMessagesOf } from '../../services/messages/sms.js';
import { Active } from '../euser/active/active.js';
import { ActiveScheduler } from '../euser/active/scheduler.js';
import { observe } from '../observer.test-support.js';
import { runGuest } from '../test-guest.js';
import { BaseMtm } from './base-mtm.js';
import { EntryContext } from './context.js';
import { IndexEntry, newSelectionL, Selection, TOrdering } from './entry-values.js';
import { Operation } from './operations.js';
import { MessageSession } from './session.js';
import { setBody } from './store.js';

function withInbox(body, options) {
  return runGuest(function* (guest, call) {
    guest.createL(ActiveScheduler).install();
    const network = shortMessagesOf(guest.kernel);
    const ids = ['beta', 'Alpha'].map((text) => network.file(EntryId.inbox, { sender: '+442079460001', text }).id);
    // The scheduler never runs, so the observer is never called.
    const session = new MessageSession(
      guest,
      yield* call('CMsvSession::OpenSyncL(MMsvSessionObserver&)', guest.stackAlloc(4)),
    );
    function* open(id) {
      return new EntryContext(guest, yield* call('CMsvSession::GetEntryL(long)', session, id));
    }
    yield* body({ guest, call, session, network, ids, open });
  }, options);
}

it('lists a folder oldest first, or in the order that is asked for', () =>
  withInbox(function* ({ guest, call, ids, open }) {
    const inbox = yield* open(EntryId.inbox);
    const children = () => call('CMsvEntry::ChildrenL() const', inbox);
    expect(new Selection(guest, yield* children()).words).toEqual(ids);
    const byDescription = guest.temporary(TOrdering, { grouping: 0, sorting: 7, skippedPrefix: '' });
    yield* call('CMsvEntry::SetSortTypeL(TMsvSelectionOrdering const&)', inbox, byDescription);
    expect(new Selection(guest, yield* children()).words).toEqual([ids[1], ids[0]]);
    yield* call('CMsvEntry::MoveL(long, long)', inbox, ids[0], EntryId.drafts);
    expect(inbox.sortedChildren.count).toBe(1);
  }));

it('does not delete a standard folder', () =>
  expect(
    withInbox(function* ({ call, open }) {
      yield* call('CMsvEntry::DeleteL(long)', yield* open(EntryId.localService), EntryId.inbox);
    }),
  ).rejects.toThrow(`Leave ${KErrAccessDenied}`));

it('keeps the inbox from an app without the capability', () =>
  expect(withInbox(({ ids, open }) => open(ids[0]), { capabilities: 0 })).rejects.toThrow(
    `Leave ${KErrPermissionDenied}`,
  ));

it('replies to a message through the SMS client', () =>
  withInbox(function* ({ guest, call, session, network, ids }) {
    const registry = yield* call('CClientMtmRegistry::NewL(CMsvSession&, TTimeIntervalMicroSeconds32)', session, 0);
    const client = new BaseMtm(guest, yield* call('CClientMtmRegistry::NewMtmL(TUid)', registry, Mtm.sms));
    const status = guest.temporaryObject(RequestStatus);
    yield* client.switchToL(ids[0]);
    yield* guest.delete(new Operation(guest, yield* client.callVirtual('ReplyL', EntryId.drafts, 0, status)));
    setBody(client.body, 'Two\nlines');
    yield* client.callVirtual('SaveMessageL');
    const selection = yield* newSelectionL(guest, [client.context.entry.id]);
    yield* client.callVirtual('InvokeAsyncFunctionL', 10002, selection, newHeapDescriptorL(guest, Des8, ''), status);
    yield* guest.sleep(1_000_000);
    expect(network.sent).toEqual([{ to: '+442079460001', text: 'Two\nlines' }]);
    expect(messageRows(messageStoreOf(guest.kernel))[0]).toMatchObject({ folder: 'sent', text: 'Two\nlines' });
  }));

function withObserver(body) {
  return runGuest(function* (guest, call) {
    const observed = yield* observe(guest, call, 'MMsvSessionObserver');
    const opened = yield* call('CMsvSession::OpenAsyncL(MMsvSessionObserver&)', observed.observer);
    const nextEvent = () => observed.until('HandleSessionEventL');
    expect((yield* nextEvent())[0]).toBe(EMsvServerReady);
    const inbox = new EntryContext(guest, yield* call('CMsvSession::GetEntryL(long)', opened, EntryId.inbox));
    const network = shortMessagesOf(guest.kernel);
    yield* body({ guest, call, inbox, network, nextEvent, store: messageStoreOf(guest.kernel) });
  });
}

const [EMsvEntriesCreated, EMsvEntriesChanged, EMsvServerReady] = [0, 1, 8];

it('says that it is ready, and then that a message was created and completed', () =>
  withObserver(function* ({ inbox, network, nextEvent }) {
    network.receive('+442079460001', 'Hello');
    expect(inbox.sortedChildren.count).toBe(0);
    expect([(yield* nextEvent())[0], (yield* nextEvent())[0]]).toEqual([EMsvEntriesCreated, EMsvEntriesChanged]);
    expect(inbox.sortedChildren.count).toBe(1);
  }));

it('copies, changes, moves and deletes through operations that a client waits for', () =>
  withObserver(function* ({ guest, call, inbox, network, store }) {
    function* operate(member, ...values) {
      const wait = new Active(guest, yield* call('CMsvOperationActiveSchedulerWait::NewLC(int)', 0));
      const operation = new Operation(guest, yield* call(`CMsvEntry::${member}`, inbox, ...values, wait.status));
      yield* call('CMsvOperationActiveSchedulerWait::Start()', wait);
      const error = yield* call('McliUtils::GetProgressErrorL(CMsvOperation&)', operation);
      const id = yield* call('McliUtils::GetProgressIdL(CMsvOperation&)', operation);
      expect(wait.status.value).toBe(KErrNone);
      yield* guest.delete(operation);
      yield* guest.cleanup.popAndDestroy();
      return { error, id };
    }
    const folders = () => messageRows(store).map(({ folder }) => folder);
    const { id } = network.file(EntryId.inbox, { sender: '+442079460001', text: 'Hello' });
    const copy = yield* operate('CopyL(long, long, TRequestStatus&)', id, EntryId.drafts);
    yield* operate('MoveL(long, long, TRequestStatus&)', id, EntryId.sent);
    expect(folders()).toEqual(['drafts', 'sent']);
    yield* call('CMsvEntry::SetEntryL(long)', inbox, copy.id);
    const changed = Object.assign(guest.createL(IndexEntry), { entry: { ...store.entry(copy.id), size: 99 } });
    yield* operate('ChangeL(TMsvEntry const&, TRequestStatus&)', changed);
    expect(store.entry(copy.id).size).toBe(99);
    yield* call('CMsvEntry::SetEntryL(long)', inbox, EntryId.drafts);
    yield* operate('DeleteL(long, TRequestStatus&)', copy.id);
    expect(folders()).toEqual(['sent']);
    expect((yield* operate('DeleteL(long, TRequestStatus&)', EntryId.inbox)).error).toBe(KErrAccessDenied);
  }));

it('cancels an operation that is deleted before it reports', () =>
  withObserver(function* ({ guest, call, inbox, network }) {
    const { id } = network.file(EntryId.inbox, { sender: '+442079460001', text: 'Hello' });
    const status = guest.temporaryObject(RequestStatus);
    yield* guest.delete(
      new Operation(guest, yield* call('CMsvEntry::DeleteL(long, TRequestStatus&)', inbox, id, status)),
    );
    expect(status.value).toBe(KErrCancel);
  }));
