import { expect, it } from 'vitest';
import { CBase } from '../../../abi/index.js';
import { KErrCorrupt, KErrNone, KErrNotFound } from '../../../kernel/errors.js';
import { EntryId, Mtm } from '../../../services/messages/entry.js';
import { messageStoreOf } from '../../../services/messages/message-store.js';
import { messageRows } from '../../../services/messages/rows.js';
import { shortMessagesOf } from '../../../services/messages/sms.js';
import { TextArray } from '../../bafl/descriptor-arrays.js';
import { withTelephone } from '../../etel/etel.test-support.js';
import { createTextL, RichText } from '../../etext/formatted-text.js';
import { ActiveScheduler } from '../../euser/active/scheduler.js';
import { createFlatArrayL } from '../../euser/collections/array-views.js';
import { Sms } from '../../gsmbas/values.js';
import { SmsMessage } from '../../gsmu/message.js';
import { IndexEntry } from '../../msgs/entry-values.js';
import { setBody } from '../../msgs/store.js';
import { hostObserver } from '../../observer.test-support.js';
import { SmsClient } from '../client.js';
import { SmsSettings } from '../settings.js';

function withClient(body) {
  return withTelephone(function* (telephone) {
    const { guest, call } = telephone;
    guest.createL(ActiveScheduler).install();
    const session = yield* call('CMsvSession::OpenSyncL(MMsvSessionObserver&)', guest.stackAlloc(4));
    const registry = yield* call('CClientMtmRegistry::NewL(CMsvSession&, TTimeIntervalMicroSeconds32)', session, 0);
    const client = new SmsClient(guest, yield* call('CClientMtmRegistry::NewMtmL(TUid)', registry, Mtm.sms));
    yield* body({ ...telephone, session, client });
  });
}

it('finds an entry through the session inside the session, and reads its message', () =>
  withClient(function* ({ guest, call, session, client, word, name }) {
    const { id } = shortMessagesOf(guest.kernel).file(EntryId.inbox, { sender: '+447700900001', text: 'Hello' });
    const entry = guest.temporaryObject(IndexEntry);
    const find = (which) =>
      call('RMsvServerSession::GetEntry(long, long&, TMsvEntry&)', session + 32, which, word, entry);
    expect([yield* find(id), yield* find(id + 1), entry.entry.description]).toEqual([KErrNone, KErrNotFound, 'Hello']);
    yield* call('CBaseMtm::SwitchCurrentEntryL(long)', client, id);
    yield* client.callVirtual('LoadMessageL');
    yield* call('TSmsUtilities::GetDescription(CSmsMessage const&, TDes16&, int)', client.header.message, name, 4);
    expect(name.text).toBe('Hell');
  }));

it('keeps the service centres where inline code reads them, inside settings of the old size', () =>
  withClient(function* ({ guest, call, client }) {
    const cells = guest.heap.cells.size;
    const settings = yield* call('CSmsSettings::NewL()');
    yield* call('CSmsSettings::CopyL(CSmsSettings const&)', settings, client.settings);
    yield* call('CSmsSettings::AddSCAddressL(TDesC16 const&, TDesC16 const&)', settings, 'Other', '123');
    yield* call('CSmsSettings::RemoveSCAddress(int)', settings, 0);
    const centres = new SmsSettings(guest, settings);
    expect(centres.list.words).toEqual(centres.centres.map(({ address }) => address));
    expect(centres.centres.map(({ party }) => party)).toEqual([{ name: 'Other', number: '123' }]);
    yield* guest.delete(centres);
    expect(guest.heap.cells.size).toBe(cells);
  }));

it.each([
  ['ext. 1', 0],
  ['#', 2],
])('takes any recipient with a digit for valid: %s', (number, invalidParts) =>
  withClient(function* ({ client }) {
    yield* client.callVirtual('AddAddresseeL(TDesC16 const&)', number);
    expect(yield* client.callVirtual('ValidateMessage', 2)).toBe(invalidParts);
  }),
);

it('splits a long text into PDUs, puts it together again, and sends a PDU past the store', () =>
  withTelephone(function* ({ guest, call, phone, handle, status, word }) {
    function* newMessage() {
      const buffer = yield* call('CSmsBuffer::NewL()');
      return new SmsMessage(
        guest,
        yield* call('CSmsMessage::NewL(CSmsPDU::TSmsPDUType, CSmsBufferBase*, int)', 1, buffer, 0),
      );
    }
    const [message, copy, pdus] = [yield* newMessage(), yield* newMessage(), createFlatArrayL(guest, 196)];
    const text = `${'a'.repeat(160)}€`;
    yield* message.buffer.writeL(text);
    yield* call('CSmsPDU::SetToFromAddressL(TDesC16 const&)', message.pdu, '0123');
    yield* call('CSmsPDU::SetClass(int, TSmsDataCodingScheme::TSmsClass)', message.pdu, true, 0);
    expect(yield* call('CSmsMessage::NumMessagePDUsL()', message)).toBe(2);
    yield* call('CSmsMessage::EncodeMessagePDUsL(CArrayFix<TSms>&, int, int)', message, pdus, false, 0);
    yield* call('CSmsMessage::DecodeMessagePDUsL(CArrayFix<TSms> const&, int)', copy, pdus, false);
    expect([yield* copy.buffer.read(), copy.pdu.state]).toMatchObject([text, { address: '0123', messageClass: 0 }]);
    yield* call('RSmsMessaging::Open(RPhone&)', handle, phone);
    yield* call('RSmsMessaging::SendMessage(TRequestStatus&, unsigned int&, TSms&)', handle, status, word, pdus.at(1));
    yield* guest.waitForRequest(status);
    expect(shortMessagesOf(guest.kernel).sent).toEqual([{ to: '0123', text: 'aaaaaaa€' }]);
    expect([status.value, word.value, messageStoreOf(guest.kernel).messages]).toEqual([KErrNone, 1, []]);
  }));

it('leaves for a PDU that is cut short', () =>
  expect(
    withTelephone(function* ({ guest, call }) {
      const sms = guest.temporaryObject(Sms);
      sms.construct('\x01\x00\x04');
      yield* call(
        'CSmsMessage::NewL(TSms const&, CSmsBufferBase*, int, int, int)',
        sms,
        yield* call('CSmsBuffer::NewL()'),
        0,
        0,
        1,
      );
    }),
  ).rejects.toThrow(`Leave ${KErrCorrupt}`));

it.each([
  ['SaveMessageL(int)', [true], [{ folder: 'drafts', number: '0123', text: 'Hello' }]],
  ['AbandonMessage()', [], []],
])('makes a message through CSendAs and ends with %s', (member, values, rows) =>
  withTelephone(function* ({ guest, call }) {
    guest.createL(ActiveScheduler).install();
    const [body, observer] = [createTextL(guest, RichText), hostObserver(guest, 'MSendAsObserver', () => {})];
    setBody(body, 'Hello');
    const cells = guest.heap.cells.size;
    const sendAs = new CBase(guest, yield* call('CSendAs::NewL(MSendAsObserver&)', observer));
    yield* call('CSendAs::SetMtmL(TUid)', sendAs, Mtm.sms);
    yield* call('CSendAs::CreateMessageL()', sendAs);
    expect(yield* call('CSendAs::ValidateMessage()', sendAs)).toBe(2);
    yield* call('CSendAs::AddRecipientL(TDesC16 const&)', sendAs, '0123');
    expect(new TextArray(guest, yield* call('CSendAs::RecipientList() const', sendAs)).texts).toEqual(['0123']);
    yield* call('CSendAs::SetBodyL(CRichText const&)', sendAs, body);
    expect(yield* call('CSendAs::ValidateMessage()', sendAs)).toBe(0);
    yield* call(`CSendAs::${member}`, sendAs, ...values);
    yield* guest.delete(sendAs);
    expect(messageRows(messageStoreOf(guest.kernel))).toMatchObject(rows);
    expect(guest.heap.cells.size).toBe(cells);
  }),
);
