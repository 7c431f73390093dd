// CSmsHeader: whom a short message is from or to.
import { CBase, declareExports, type Guest, HostState, int32, pointerTo, type Task } from '../../abi/index.js';
import { KErrNotFound } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import type { Recipient, SmsHeader } from '../../services/messages/entry.js';
import { PlainText } from '../etext/plain-text.js';
import { FixedArray } from '../euser/collections/array-views.js';
import { newBufferL } from '../gsmu/buffers.js';
import { newSmsMessageL, PduType, SmsMessage } from '../gsmu/message.js';
import { EntryStore } from '../msgs/store.js';
import { newNumberL, SmsNumber } from './numbers.js';
import { MessageSettings, USUAL_OPTIONS } from './settings.js';

const options = new HostState<MessageSettings['options']>('CSmsHeader');

export class Header extends CBase.extend('CSmsHeader', {
  recipients: ['iRecipients', FixedArray],
  message: ['iMessage', pointerTo(() => SmsMessage)],
}) {
  get value(): SmsHeader {
    const { type, state } = this.message!.pdu!;
    const isIncoming = type === PduType.deliver;
    const recipients = this.recipients.words.map((address) => new SmsNumber(this.guest, address).party);
    return { isIncoming, sender: isIncoming ? state.address : '', serviceCentre: state.serviceCentre, recipients };
  }

  *loadL({ isIncoming, sender, serviceCentre, recipients }: SmsHeader): Task {
    const pdu = this.message!.pdu!;
    pdu.type = isIncoming ? PduType.deliver : PduType.submit;
    Object.assign(pdu.state, { address: isIncoming ? sender : (recipients[0]?.number ?? ''), serviceCentre });
    yield* this.removeRecipients();
    for (const recipient of recipients) yield* this.addRecipientL(recipient);
  }

  *addRecipientL(recipient: Recipient): Task {
    const { guest, recipients } = this;
    const number = guest.cleanup.push(newNumberL(guest, SmsNumber, recipient));
    yield* recipients.insertWordL(recipients.count, number.address);
    guest.cleanup.pop();
  }

  *removeRecipient(index: number): Task {
    const number = this.guest.view(SmsNumber, this.guest.memory.readU32(this.recipients.at(index)));
    this.recipients.delete(index);
    yield* this.guest.delete(number);
  }

  *removeRecipients(): Task {
    while (this.recipients.count > 0) yield* this.removeRecipient(0);
  }
}

export function newHeaderL(guest: Guest, type: number, text: PlainText): Header {
  const header = guest.cleanup.push(guest.createL(Header));
  header.recipients.constructFlat(int32.size);
  header.message = newSmsMessageL(newBufferL(guest, text), type);
  guest.cleanup.pop();
  return header;
}

const { method, func, declarations } = declareExports({
  CSmsHeader: Header,
  CSmsMessage: SmsMessage,
  CEditableText: PlainText,
  CMsvStore: EntryStore,
  CSmsMessageSettings: MessageSettings,
});
export const headerExports = declarations;

func('CSmsHeader::NewL(CSmsPDU::TSmsPDUType, CEditableText&)', (type, text, guest) => newHeaderL(guest, type, text));
func('CSmsHeader::NewL(CSmsPDU::TSmsPDUType, CEditableText&, RFs&)', (type, text, _files, guest) =>
  newHeaderL(guest, type, text),
);
func('CSmsHeader::NewL(CSmsMessage*)', (message, guest) => {
  const header = Object.assign(guest.createL(Header), { message });
  header.recipients.constructFlat(int32.size);
  return header;
});

method('CSmsHeader::~CSmsHeader()', function* (header, guest) {
  yield* header.removeRecipients();
  yield* guest.delete(header.recipients.buffer);
  yield* guest.delete(header.message);
});

method('CSmsHeader::StoreL(CMsvStore&) const', ({ value }, store) => store.changeL({ header: value }));
method('CSmsHeader::RestoreL(CMsvStore&)', (header, { contents }) => {
  if (!contents.header) throw new Leave(KErrNotFound);
  return header.loadL(contents.header);
});

method('CSmsHeader::SetSmsSettingsL(CSmsMessageSettings const&)', (header, settings) => {
  options.set(header, settings.options);
});
method('CSmsHeader::GetSmsSettingsL(CSmsMessageSettings&) const', (header, settings) => {
  settings.options = options.find(header) ?? USUAL_OPTIONS;
});
