// CSendAs: choosing a type of message, filling one in and saving it. The only type is the text message.
import { declareExports, GuestObject, int32, pointerTo, type Task } from '../../abi/index.js';
import { KErrNone, KErrNotFound, KErrNotSupported } from '../../kernel/errors.js';
import { Leave, Panic } from '../../kernel/failures.js';
import { EntryFlag, EntryId, Mtm, SendingState, withSendingState } from '../../services/messages/entry.js';
import { partyName } from '../../services/telephony/parties.js';
import { newTextArrayL, TextArray } from '../bafl/descriptor-arrays.js';
import { PlainText } from '../etext/plain-text.js';
import { Active } from '../euser/active/active.js';
import { checkIndex } from '../euser/collections/array-views.js';
import { newRegistryL } from '../msgs/registry.js';
import { MessageSession, openSessionL, SessionObserver } from '../msgs/session.js';
import { bodyOf, setBody } from '../msgs/store.js';
import { CAPABILITIES, newSmsClientL, SmsClient } from '../smcm/client.js';

const State = { fresh: 1, typeChosen: 2, created: 3, saved: 4, abandoned: 5 };
const TYPE_NAME = 'Short message';
const EVERY_PART = 0xff;

class Observer extends GuestObject.extend('MSendAsObserver') {}

class SendAs extends Active.extend('CSendAs', {
  observer: ['iObserver', pointerTo(() => Observer)],
  session: ['iSession', pointerTo(() => MessageSession)],
  registry: ['iClientRegistry', pointerTo(() => GuestObject)],
  types: ['iAvailNameArray', pointerTo(() => TextArray)],
  services: ['iServiceNameArray', pointerTo(() => TextArray)],
  clientOrNull: ['iClientMtm', pointerTo(() => SmsClient)],
  state: ['iState', int32],
  messageId: ['iMessageId', int32],
}) {
  get client(): SmsClient {
    if (!this.clientOrNull) throw new Panic('KERN-EXEC', 3, 'no type of message has been chosen');
    return this.clientOrNull;
  }

  *chooseL(isOffered: boolean): Task {
    if (!isOffered || this.types!.count === 0) throw new Leave(KErrNotFound);
    this.clientOrNull ??= yield* newSmsClientL(this.session!);
    this.services ??= yield* newTextArrayL(this.guest, [TYPE_NAME]);
    this.state = State.typeChosen;
  }

  *createL(folder: number): Task {
    const { client } = this;
    yield* client.switchToL(folder);
    yield* client.callVirtual('CreateMessageL', EntryId.smsService);
    Object.assign(this, { messageId: client.context.state.id, state: State.created });
  }

  saveL(makesVisible: number): void {
    const { client, messageId, guest } = this;
    client.saveL();
    const [first] = client.header!.value.recipients;
    this.session!.connection.editL([], (store) => {
      const entry = store.entry(messageId);
      const shown = entry.flags & ~(makesVisible ? EntryFlag.invisible | EntryFlag.inPreparation : 0);
      const details = first ? first.name || partyName(guest.kernel, first.number) : '';
      store.change({ ...entry, details, flags: withSendingState(shown, SendingState.waiting) });
    });
    this.state = State.saved;
  }

  abandon(): void {
    if (this.state !== State.created) return;
    const { connection } = this.session!;
    if (connection.store.find(this.messageId)) connection.editL([], (store) => store.delete(this.messageId));
    this.state = State.abandoned;
  }

  /** The observer judges a capability that has a value. */
  *supports(uid: number, hasValue: number): Task<boolean> {
    if (!(uid in CAPABILITIES)) return false;
    return !hasValue || (yield* this.observer!.callVirtual('CapabilityOK', uid, CAPABILITIES[uid])) !== 0;
  }
}

const { method, func, declarations } = declareExports({
  CSendAs: SendAs,
  MSendAsObserver: Observer,
  CRichText: PlainText,
});
export const sendAsExports = declarations;

func('CSendAs::NewL(MSendAsObserver&)', function* (observer, guest) {
  const sendAs = guest.cleanup.push(Object.assign(guest.createL(SendAs), { observer, state: State.fresh }));
  sendAs.session = openSessionL(sendAs.asBase(SessionObserver), false);
  sendAs.registry = newRegistryL(sendAs.session);
  sendAs.types = yield* newTextArrayL(guest, [TYPE_NAME]);
  return guest.cleanup.popped(sendAs);
});
method('CSendAs::~CSendAs()', function* (sendAs, guest) {
  sendAs.abandon();
  const { clientOrNull, types, services, registry, session } = sendAs;
  for (const part of [clientOrNull, types, services, registry, session]) yield* guest.delete(part);
});
method('CSendAs::HandleSessionEventL(MMsvSessionObserver::TMsvSessionEvent, void*, void*, void*)', () => {});

method('CSendAs::AddMtmCapabilityL(TUid, int)', function* (sendAs, uid, hasValue) {
  if (!(yield* sendAs.supports(uid, hasValue))) sendAs.types!.clear();
});
method('CSendAs::ResetMtmCapabilitiesL()', function* ({ types }) {
  if (types!.count === 0) yield* types!.appendL(TYPE_NAME);
});
method('CSendAs::QueryMessageCapability(TUid, int)', function* (sendAs, uid, hasValue) {
  return (yield* sendAs.supports(uid, hasValue)) ? KErrNone : KErrNotSupported;
});
method('CSendAs::SetMtmL(TUid)', (sendAs, type) => sendAs.chooseL(type === Mtm.sms));
method('CSendAs::SetMtmL(int)', (sendAs, index) => sendAs.chooseL(checkIndex(sendAs.types!, index) === 0));
method('CSendAs::SetService(int)', ({ services }, index) => void checkIndex(services ?? { count: 0 }, index));

method('CSendAs::CreateMessageL()', (sendAs) => sendAs.createL(EntryId.drafts));
method('CSendAs::CreateMessageL(long)', (sendAs, folder) => sendAs.createL(folder));
method('CSendAs::SetBodyL(CRichText const&)', ({ client }, text) => setBody(client.body!, bodyOf(text)));
method('CSendAs::AddRecipientL(TDesC16 const&)', ({ client }, number) =>
  client.callVirtual('AddAddresseeL(TDesC16 const&)', number),
);
method('CSendAs::AddRecipientL(TDesC16 const&, TDesC16 const&)', ({ client }, number, name) =>
  client.callVirtual('AddAddresseeL(TDesC16 const&, TDesC16 const&)', number, name),
);
method('CSendAs::RecipientList() const', ({ client }) => client.addressees);
method('CSendAs::RemoveRecipient(int)', ({ client }, index) => client.callVirtual('RemoveAddressee', index));
method('CSendAs::ValidateMessage()', ({ client }) => client.callVirtual('ValidateMessage', EVERY_PART));

method('CSendAs::SaveMessageL(int)', (sendAs, makesVisible) => sendAs.saveL(makesVisible));
method('CSendAs::SaveMessageL(TRequestStatus&, int)', (sendAs, status, makesVisible) => {
  sendAs.saveL(makesVisible);
  status.begin().complete(KErrNone);
});
method('CSendAs::AbandonMessage()', (sendAs) => sendAs.abandon());

function unsupported(): never {
  throw new Leave(KErrNotSupported);
}

// A text message has none of these.
method('CSendAs::SetSubjectL(TDesC16 const&)', unsupported);
method('CSendAs::SetBioTypeL(TUid)', unsupported);
method('CSendAs::CreateAttachmentL(long&, TBuf<256>&)', unsupported);
method('CSendAs::SetAttachmentL(long, TDesC16 const&)', unsupported);
method('CSendAs::DeleteAttachmentL(long)', unsupported);
