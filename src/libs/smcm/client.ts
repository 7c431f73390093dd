// CSmsClientMtm: making, loading, saving, answering and sending a short message.
import { declareExports, int32, pointerTo, type RequestStatus, type Task } from '../../abi/index.js';
import { foldCase } from '../../formats/unicode.js';
import { KErrNone, KErrNotFound, KErrNotSupported } from '../../kernel/errors.js';
import { Leave, Unimplemented } from '../../kernel/failures.js';
import { BLANK_ENTRY, EntryFlag, EntryId, EntryType, Mtm } from '../../services/messages/entry.js';
import {
  describedBy,
  LONGEST_SMS,
  SERVICE_CENTRE,
  shortMessagesOf,
  type SmsDraft,
} from '../../services/messages/sms.js';
import { newTextArrayL, TextArray } from '../bafl/descriptor-arrays.js';
import { createTextL, RichText } from '../etext/formatted-text.js';
import { PduType } from '../gsmu/message.js';
import { checkSendL } from '../msgs/access.js';
import { BaseMtm } from '../msgs/base-mtm.js';
import { Selection } from '../msgs/entry-values.js';
import { finishedOperationL, localOperationL, NO_PROGRESS, type Operation } from '../msgs/operations.js';
import type { MessageSession } from '../msgs/session.js';
import { bodyOf, setBody } from '../msgs/store.js';
import { Header, newHeaderL } from './header.js';
import { newSettingsL, SmsSettings } from './settings.js';

const Part = { body: 0x1, recipient: 0x2, originator: 0x4, description: 0x8, caseSensitive: 0x8000_0000 };
/** The commands that send, and whether each keeps a copy in Sent. */
const SENDING_COMMANDS: Readonly<Record<number, boolean>> = { 10002: true, 10003: false, 10006: true, 10007: false };
/** A `TSmsProgress` that is all zeroes reports no error. */
const SMS_PROGRESS_SIZE = 80;
const SEVEN_EIGHT_AND_SIXTEEN_BITS = 0x7;

/** What `QueryCapability` answers, by UID. */
export const CAPABILITIES: Readonly<Record<number, number>> = {
  0x10001373: LONGEST_SMS,
  0x10001374: LONGEST_SMS,
  0x10001375: SEVEN_EIGHT_AND_SIXTEEN_BITS,
  0x10001378: 1,
  0x10001379: 1,
  0x1000162c: -1,
  0x10001631: 1,
  0x10001632: 1,
};

const EMPTY_HEADER = { isIncoming: false, sender: '', serviceCentre: '', recipients: [] };

/** Before Symbian 9 inline code reads the addressees from an array. */
class ListingClient extends BaseMtm.extend('CBaseMtm', { list: ['iAddresseeList', pointerTo(() => TextArray)] }) {}

export class SmsClient extends BaseMtm.extend('CSmsClientMtm', {
  settings: ['iServiceSettings', pointerTo(() => SmsSettings)],
  serviceId: ['iServiceId', int32],
  header: ['iSmsHeader', pointerTo(() => Header)],
}) {
  get addressees(): TextArray | null {
    return this.guest.abi === 'eka1' ? this.as(ListingClient).list : null;
  }

  /** Changes the header's recipients, and lists them anew. */
  *addressL(change: Task): Task {
    yield* change;
    const { addressees } = this;
    if (!addressees) return;
    addressees.clear();
    for (const { number, name } of this.header!.value.recipients) {
      yield* addressees.appendL(name ? `${name} <${number}>` : number);
    }
  }

  *loadL(): Task {
    const { entry, state } = this.context;
    if (entry.type !== EntryType.message) return;
    const { body = '', header } = state.connection.store.contentsOf(entry.id) ?? {};
    if (!header) throw new Leave(KErrNotFound);
    setBody(this.body!, body);
    yield* this.addressL(this.header!.loadL(header));
    const message = this.header!.message!;
    message.time = message.pdu!.state.stamp.time = entry.date;
  }

  saveL(): void {
    const { entry, state } = this.context;
    if (entry.type !== EntryType.message) return;
    const [body, header] = [bodyOf(this.body!), this.header!.value];
    state.connection.editL([entry.parent], (store) => {
      store.store(entry.id, { body, header });
      store.change({ ...entry, size: body.length, description: entry.description || describedBy(body) });
    });
  }

  /** A reply or a forwarded copy becomes the current entry. */
  *deriveL(folder: number, draft: SmsDraft, status: RequestStatus): Task<Operation> {
    const messages = shortMessagesOf(this.guest.kernel);
    const { id } = this.session!.connection.editL([folder], () => messages.file(folder, draft));
    yield* this.switchToL(id);
    yield* this.loadL();
    return localOperationL(this.session!, status, { ...NO_PROGRESS, total: 1, completed: 1, id });
  }
}

export function* newSmsClientL(session: MessageSession): Task<SmsClient> {
  const { guest } = session;
  const client = guest.cleanup.push(
    Object.assign(guest.createL(SmsClient), { session, serviceId: EntryId.smsService }),
  );
  if (guest.abi === 'eka1') client.as(ListingClient).list = yield* newTextArrayL(guest, []);
  client.body = createTextL(guest, RichText);
  client.header = newHeaderL(guest, PduType.submit, client.body);
  client.settings = newSettingsL(guest);
  yield* client.settings.loadL();
  yield* client.switchToL(EntryId.smsService);
  guest.cleanup.pop();
  return client;
}

const { method, declarations } = declareExports({ CSmsClientMtm: SmsClient, CMsvEntrySelection: Selection });
export const clientExports = declarations;

method('CSmsClientMtm::~CSmsClientMtm()', function* ({ header, settings, addressees }, guest) {
  for (const part of [header, settings, addressees]) yield* guest.delete(part);
});

method('CSmsClientMtm::ContextEntrySwitched()', (client) => client.addressL(client.header!.loadL(EMPTY_HEADER)));
method('CSmsClientMtm::RestoreServiceAndSettingsL()', ({ settings }) => settings!.loadL());
method('CSmsClientMtm::DefaultServiceL() const', ({ serviceId }) => serviceId);
method('CSmsClientMtm::LoadMessageL()', (client) => client.loadL());
method('CSmsClientMtm::SaveMessageL()', (client) => client.saveL());

method('CSmsClientMtm::CreateMessageL(long)', function* (client, _service, guest) {
  const { id: folder, connection } = client.context.state;
  const flags = BLANK_ENTRY.flags | EntryFlag.invisible | EntryFlag.inPreparation;
  const kind = { type: EntryType.message, mtm: Mtm.sms, service: EntryId.localService };
  const entry = { ...BLANK_ENTRY, ...kind, flags, date: guest.kernel.clock.now };
  const header = { ...EMPTY_HEADER, serviceCentre: SERVICE_CENTRE.number };
  yield* client.switchToL(connection.editL([folder], (store) => store.create(folder, entry, { body: '', header })).id);
  yield* client.loadL();
});

method('CSmsClientMtm::AddAddresseeL(TDesC16 const&)', (client, { text }) =>
  client.addressL(client.header!.addRecipientL({ number: text, name: '' })),
);
method('CSmsClientMtm::AddAddresseeL(TDesC16 const&, TDesC16 const&)', (client, number, name) =>
  client.addressL(client.header!.addRecipientL({ number: number.text, name: name.text })),
);
method('CSmsClientMtm::RemoveAddressee(int)', (client, index) =>
  client.addressL(client.header!.removeRecipient(index)),
);

method('CSmsClientMtm::ValidateMessage(unsigned long)', ({ header }, parts) => {
  const { isIncoming, recipients } = header!.value;
  const isAddressed = recipients.length > 0 && recipients.every(({ number }) => /\d/.test(number));
  return isIncoming || isAddressed ? 0 : parts & Part.recipient;
});

method('CSmsClientMtm::Find(TDesC16 const&, unsigned long)', ({ header, body, context }, { text }, parts) => {
  const comparable = parts & Part.caseSensitive ? String : foldCase;
  const has = (part: number, ...texts: string[]): number =>
    texts.some((each) => comparable(each).includes(comparable(text))) ? parts & part : 0;
  const { isIncoming, sender, recipients } = header!.value;
  return (
    has(Part.body, bodyOf(body!)) |
    has(Part.description, context.entry.description) |
    has(Part.originator, ...(isIncoming ? [sender, context.entry.details] : [])) |
    has(Part.recipient, ...recipients.flatMap(({ number, name }) => [number, name]))
  );
});

method('CSmsClientMtm::ReplyL(long, unsigned long, TRequestStatus&)', function* (client, folder, parts, status) {
  yield* client.loadL();
  const recipients = [{ number: client.header!.value.sender, name: '' }];
  return yield* client.deriveL(folder, { text: parts & Part.body ? bodyOf(client.body!) : '', recipients }, status);
});
method('CSmsClientMtm::ForwardL(long, unsigned long, TRequestStatus&)', function* (client, folder, _parts, status) {
  yield* client.loadL();
  return yield* client.deriveL(folder, { text: bodyOf(client.body!) }, status);
});

method('CSmsClientMtm::QueryCapability(TUid, int&)', (_client, uid, response) => {
  if (!(uid in CAPABILITIES)) return KErrNotSupported;
  response.value = CAPABILITIES[uid];
  return KErrNone;
});

method(
  'CSmsClientMtm::InvokeAsyncFunctionL(int, CMsvEntrySelection const&, TDes8&, TRequestStatus&)',
  ({ session }, command, selection, _parameters, status, guest) => {
    if (!(command in SENDING_COMMANDS)) throw new Unimplemented(`the SMS command ${command}`);
    checkSendL(guest);
    const messages = shortMessagesOf(guest.kernel);
    for (const id of selection.words.filter((each) => each !== EntryId.smsService)) {
      session!.connection.editL([], () => messages.send(id, { keepsCopy: SENDING_COMMANDS[command] }));
    }
    const progress = new Uint8Array(SMS_PROGRESS_SIZE);
    return finishedOperationL(session!, status, { mtm: Mtm.sms, service: EntryId.smsService, progress });
  },
);
