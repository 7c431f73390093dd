import { expect, it } from 'vitest';
import { RequestStatus } from '../../abi/index.js';
import { KErrCancel, KErrNone, KErrPermissionDenied } from '../../kernel/errors.js';
import { runInApp } from '../../phone/app.test-support.js';
import { Mtm } from '../../services/messages/entry.js';
import { shortMessagesOf } from '../../services/messages/sms.js';
import { KErrGsmSMSNoNetworkService } from '../../services/telephony/errors.js';
import { radioOf } from '../../services/telephony/radio.js';
import { runGuest } from '../test-guest.js';

const SENT = [{ to: '+442079460001', text: 'Hello' }];
const [DONE, FAILED] = [4, 5];

function* compose(guest, call) {
  const [session, message, progress] = [guest.stackAlloc(4), guest.stackAlloc(8), guest.stackAlloc(16)];
  const status = guest.temporaryObject(RequestStatus);
  const use = (member, ...values) => call(`RSendAsMessage::${member}`, message, ...values);
  yield* call('RSendAs::Connect()', session);
  yield* use('CreateL(RSendAs&, TUid)', session, Mtm.sms);
  yield* use('AddRecipientL(TDesC16 const&, RSendAsMessage::TSendAsRecipientType)', '+442079460001', 0);
  yield* use('SetBodyTextL(TDesC16 const&)', 'Hello');
  function* outcome() {
    yield* guest.waitForRequest(status);
    expect(status.value).toBe(KErrNone);
    yield* use('ProgressL(CMsvSendOperation::TSendOperationProgress&)', progress);
    return [guest.memory.readI32(progress), guest.memory.readI32(progress + 4)];
  }
  return { use, status, outcome };
}

it.each([
  ['home', [DONE, KErrNone], SENT],
  ['no coverage', [FAILED, KErrGsmSMSNoNetworkService], []],
])('reports the outcome in the progress when the network is %s', (network, progress, sent) =>
  runGuest(function* (guest, call) {
    radioOf(guest.kernel).change({ network });
    const { use, status, outcome } = yield* compose(guest, call);
    yield* use('SendMessage(TRequestStatus&)', status);
    expect([yield* outcome(), shortMessagesOf(guest.kernel).sent]).toEqual([progress, sent]);
  }),
);

it.each(['SendMessage', 'SendMessageConfirmed'])('sends nothing when %s is cancelled', (member) =>
  runGuest(function* (guest, call) {
    const { use, status, outcome } = yield* compose(guest, call);
    yield* use(`${member}(TRequestStatus&)`, status);
    yield* use('Cancel()');
    yield* guest.sleep(1_000_000);
    expect([yield* outcome(), shortMessagesOf(guest.kernel).sent]).toEqual([[FAILED, KErrCancel], []]);
  }),
);

it('panics a change to a message that is on its way', () =>
  expect(
    runGuest(function* (guest, call) {
      const { use, status } = yield* compose(guest, call);
      yield* use('SendMessage(TRequestStatus&)', status);
      yield* use('SetBodyTextL(TDesC16 const&)', 'Too late');
    }),
  ).rejects.toThrow('SendAsSession 4'));

it('tells the app that the user refused', async () => {
  const app = await runInApp(function* (guest, call) {
    const { use, status, outcome } = yield* compose(guest, call);
    yield* use('SendMessageConfirmed(TRequestStatus&)', status);
    return yield* outcome();
  });
  await app.phone.pressSoftkey('No');
  expect(app.result).toEqual([FAILED, KErrPermissionDenied]);
});

it.each([
  ['SendMessageConfirmedAndCloseL()', 'Yes'],
  ['LaunchEditorAndCloseL()', 'Send'],
])('goes on after %s when the user presses %s', async (member, softkey) => {
  const { phone } = await runInApp(function* (guest, call) {
    yield* (yield* compose(guest, call)).use(member);
  });
  await phone.pressSoftkey(softkey);
  await phone.wait('1s');
  expect(shortMessagesOf(phone.session.kernel).sent).toEqual(SENT);
});
