// CMessageData: what an app gives the editor to start with.
import {
  CBase,
  declareExports,
  Des16,
  type Descriptor,
  type Guest,
  HostState,
  newHeapDescriptorL,
  type Task,
} from '../../abi/index.js';
import type { Recipient } from '../../services/messages/entry.js';
import type { SmsDraft } from '../../services/messages/sms.js';
import { TextArray } from '../bafl/descriptor-arrays.js';
import { spanOf } from '../cntmodel/field-storage.js';
import { PlainText } from '../etext/plain-text.js';
import { bodyOf } from '../msgs/store.js';

const POINTER_SIZE = 4;

interface Contents {
  /** It belongs to the app, and is read when the message is sent. */
  body: PlainText | null;
  subject: Descriptor | null;
  recipients: Recipient[];
  readonly attachments: TextArray;
  attachedHandles: number;
}

const contents = new HostState<Contents>('CMessageData');

export class MessageData extends CBase.extend('CMessageData') {
  get hasAttachments(): boolean {
    const { attachments, attachedHandles } = contents.of(this);
    return attachments.count + attachedHandles > 0;
  }

  /** A text message has no subject. */
  get draft(): SmsDraft {
    const { body, recipients } = contents.of(this);
    return { text: body ? bodyOf(body) : '', recipients: [...recipients] };
  }
}

function newDataLC(guest: Guest): MessageData {
  const data = guest.cleanup.push(guest.createL(MessageData));
  const attachments = guest.createL(TextArray).constructFlat(POINTER_SIZE);
  contents.set(data, { body: null, subject: null, recipients: [], attachments, attachedHandles: 0 });
  return data;
}

const { method, func, declarations } = declareExports({ CMessageData: MessageData, CRichText: PlainText });
export const messageDataExports = declarations;

func('CMessageData::NewLC()', newDataLC);
func('CMessageData::NewL()', (guest) => {
  const data = newDataLC(guest);
  guest.cleanup.pop();
  return data;
});
method('CMessageData::~CMessageData()', function* (data, guest): Task {
  guest.heap.free(contents.find(data)?.subject?.address ?? 0);
  yield* guest.delete(contents.find(data)?.attachments);
});

method('CMessageData::SetBodyTextL(CRichText const*)', (data, body) => void (contents.of(data).body = body));
method('CMessageData::BodyText() const', (data) => contents.of(data).body);
method('CMessageData::SetSubjectL(TDesC16 const*)', (data, subject, guest) => {
  const state = contents.of(data);
  const copy = subject && newHeapDescriptorL(guest, Des16, subject.text);
  guest.heap.free(state.subject?.address ?? 0);
  state.subject = copy;
});
method('CMessageData::Subject() const -> TPtrC16', (data) => spanOf(contents.of(data).subject));

method('CMessageData::ClearAddresses()', (data) => void (contents.of(data).recipients = []));
for (const kind of ['To', 'Cc', 'Bcc'] as const) {
  method(`CMessageData::Append${kind}AddressL(TDesC16 const&, TDesC16 const&)`, (data, number, name) => {
    contents.of(data).recipients.push({ number: number.text, name: name.text });
  });
}

method('CMessageData::AppendAttachmentL(TDesC16 const&)', (data, path) =>
  contents.of(data).attachments.appendL(path.text),
);
method('CMessageData::AppendAttachmentHandleL(RFile const&)', (data) => void contents.of(data).attachedHandles++);
method('CMessageData::AttachmentArray() const', (data) => contents.of(data).attachments);
method('CMessageData::ClearAttachmentArray()', (data) => {
  contents.of(data).attachments.clear();
  contents.of(data).attachedHandles = 0;
});
