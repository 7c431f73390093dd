import { expect, it } from 'vitest';
import { Des8, newHeapDescriptorL, RequestStatus } from '../../abi/index.js';
import { KErrAccessDenied, KErrPermissionDenied } from '../../kernel/errors.js';
import { EntryId, Mtm } from '../../services/messages/entry.js';
import { messageStoreOf } from '../../services/messages/message-store.js';
import { messageRows } from '../../services/messages/rows.js';
import { shortMessagesOf } from '../../services/messages/sms.js';
import { ActiveScheduler } from '../euser/active/scheduler.js';
import { runGuest } from '../test-guest.js';
import { BaseMtm } from './base-mtm.js';
import { EntryContext } from './context.js';
import { newSelectionL, Selection, TOrdering } from './entry-values.js';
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
