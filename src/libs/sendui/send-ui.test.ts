import { expect, it } from 'vitest';
import { CBase } from '../../abi/index.js';
import { KErrNotFound } from '../../kernel/errors.js';
import { runInApp } from '../../phone/app.test-support.js';
import { Mtm } from '../../services/messages/entry.js';
import { messageStoreOf } from '../../services/messages/message-store.js';
import { messageRows } from '../../services/messages/rows.js';
import { shortMessagesOf } from '../../services/messages/sms.js';
import { MenuPane } from '../eikcoctl/application/menu-pane.js';
import { runGuest } from '../test-guest.js';

const QUERY = 'CMessageData const*, TSendingCapabilities, CArrayFix<TUid>*';
const CREATE = 'CSendUi::CreateAndSendMessageL(TUid, CMessageData const*, TUid, int)';
const ANY = [0, 0, 0];
const ATTACHMENTS = [0, 0, 1];

function* prepare(guest, call) {
  const data = yield* call('CMessageData::NewL()');
  yield* call('CMessageData::AppendToAddressL(TDesC16 const&, TDesC16 const&)', data, '+442079460001', 'Ada');
  return { ui: yield* call('CSendUi::NewL()'), data };
}

function* ask(guest, call, ui, data) {
  const title = guest.runtime.area.literal('');
  return yield* call(`CSendUi::ShowSendQueryL(${QUERY}, TDesC16 const&)`, ui, data, ANY, 0, title);
}

const storeOf = ({ session }) => messageRows(messageStoreOf(session.kernel));

it('asks for the service, and sends what the user types in the editor', async () => {
  const { phone } = await runInApp(function* (guest, call) {
    const { ui, data } = yield* prepare(guest, call);
    yield* call(`CSendUi::ShowQueryAndSendL(${QUERY}, TUid, int, TDesC16 const&)`, ui, data, ANY, 0, 0, 1, 'Share');
    yield* guest.delete(new CBase(guest, data));
  });
  await phone.select('Via text message');
  await phone.type('Hello, Ada');
  expect(phone.screenText).toEqual(expect.arrayContaining(['To: Ada', 'Hello, Ada']));
  await phone.pressSoftkey('Send');
  await phone.wait('1s');
  expect(shortMessagesOf(phone.session.kernel).sent).toEqual([{ to: '+442079460001', text: 'Hello, Ada' }]);
  expect(phone.screenText).not.toContain('To: Ada');
});

it('takes a number first when the app gives none, and keeps a draft on Close', async () => {
  const { phone } = await runInApp(function* (guest, call) {
    yield* call(CREATE, yield* call('CSendUi::NewL()'), Mtm.sms, 0, 0, 1);
  });
  await phone.type('0123');
  await phone.press('Clear');
  await phone.press('Down');
  await phone.type('Later');
  await phone.pressSoftkey('Close');
  expect(storeOf(phone)).toMatchObject([{ folder: 'drafts', number: '012', text: 'Later' }]);
});

it.each([
  ['Select', Mtm.sms],
  ['Cancel', 0],
])('answers the softkey %s with the service chosen', async (softkey, service) => {
  const app = await runInApp(function* (guest, call) {
    return yield* ask(guest, call, yield* call('CSendUi::NewL()'), 0);
  });
  await app.phone.pressSoftkey(softkey);
  expect(app.result).toBe(service);
});

it('has no service for attachments, and frees them with the message', () =>
  runGuest(function* (guest, call) {
    const cells = guest.heap.cells.size;
    const { ui, data } = yield* prepare(guest, call);
    yield* call('CMessageData::SetSubjectL(TDesC16 const*)', data, guest.runtime.area.literal('Photo'));
    yield* call('CMessageData::AppendAttachmentL(TDesC16 const&)', data, 'C:\\photo.jpg');
    expect(yield* ask(guest, call, ui, data)).toBe(0);
    const validate = (needs) => call('CSendUi::ValidateServiceL(TUid, TSendingCapabilities)', ui, Mtm.sms, needs);
    expect([yield* validate(ANY), yield* validate(ATTACHMENTS)]).toEqual([1, 0]);
    for (const object of [ui, data]) yield* guest.delete(new CBase(guest, object));
    expect(guest.heap.cells.size).toBe(cells);
  }));

it('adds an item to a menu only if there is a service for it', () =>
  runGuest(function* (guest, call) {
    const [ui, pane] = [yield* call('CSendUi::NewL()'), guest.createL(MenuPane)];
    for (const needs of [ANY, ATTACHMENTS]) {
      yield* call('CSendUi::AddSendMenuItemL(CEikMenuPane&, int, int, TSendingCapabilities)', ui, pane, 0, 7, needs);
    }
    expect(pane.items.map(({ data }) => [data.text.text, data.command])).toEqual([['Send', 7]]);
  }));

it('leaves for a service that the phone lacks', () =>
  expect(
    runGuest(function* (guest, call) {
      yield* call(CREATE, yield* call('CSendUi::NewL()'), 0x1000_9ed5, 0, 0, 1);
    }),
  ).rejects.toThrow(`Leave ${KErrNotFound}`));
