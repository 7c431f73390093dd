// RSendAs and RSendAsMessage. The only type of message is SMS.
import { declareExports, Handle, type Task, waitForHost } from '../../abi/index.js';
import { KErrCancel, KErrNone, KErrNotFound, KErrNotSupported, KErrPermissionDenied } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { KernelObject } from '../../kernel/handles.js';
import type { Request } from '../../kernel/request.js';
import { permits } from '../../kernel/security.js';
import { EntryId, Mtm, type Recipient } from '../../services/messages/entry.js';
import { shortMessagesOf } from '../../services/messages/sms.js';
import { PlainText } from '../etext/plain-text.js';
import { bodyOf } from '../msgs/store.js';

const ESendAsRecipientBcc = 2;

class SendAsSession extends KernelObject {
  readonly kind = 'send-as session';
}

class Draft extends KernelObject {
  readonly kind = 'send-as message';
  text = '';
  readonly recipients: Recipient[] = [];
  request?: Request;
}

class Message extends Handle {
  get draft(): Draft {
    return this.object(Draft);
  }

  createL(session: Handle, isSms: boolean): void {
    session.object(SendAsSession);
    if (!isSms) throw new Leave(KErrNotFound);
    this.open(new Draft());
  }

  addRecipientL(recipient: Recipient, type: number): void {
    if (type === ESendAsRecipientBcc) throw new Leave(KErrNotSupported);
    this.draft.recipients.push(recipient);
  }

  /** The user is asked first if the app wants that, or lacks the capability to send by itself. */
  *send(isConfirmed: boolean, done?: (code: number) => void): Task {
    const { kernel, process } = this.guest;
    const { text, recipients } = this.draft;
    const messages = shortMessagesOf(kernel);
    const transmit = (): void => messages.send(messages.file(EntryId.outbox, { text, recipients }).id, { done });
    if (!isConfirmed && permits(process, 'NetworkServices', 'send a message without asking')) return transmit();
    const { showQuestion } = yield* waitForHost(import('../euser/notifier-popups.js'));
    const names = recipients.map(({ name, number }) => name || number).join(', ');
    showQuestion(kernel, `Send message to ${names}?`, ['Yes', 'No'], (isRefused) =>
      isRefused ? done?.(KErrPermissionDenied) : transmit(),
    );
  }
}

const { method, declarations } = declareExports({ RSendAs: Handle, RSendAsMessage: Message, CRichText: PlainText });
export const sendAsExports = declarations;

function connect(session: Handle): number {
  session.open(new SendAsSession());
  return KErrNone;
}

method('RSendAs::Connect()', connect);
method('RSendAs::Connect(int)', connect);

method('RSendAsMessage::CreateL(RSendAs&, TUid)', (message, session, type) =>
  message.createL(session, type === Mtm.sms),
);
method('RSendAsMessage::CreateL(RSendAs&, long)', (message, session, account) =>
  message.createL(session, account === EntryId.smsService),
);
method('RSendAsMessage::Close()', (message) => message.close());
method('RSendAsMessage::Cancel()', ({ draft }) => draft.request?.complete(KErrCancel));

method('RSendAsMessage::SetBodyTextL(TDesC16 const&)', ({ draft }, { text }) => {
  draft.text = text.replaceAll('\u2029', '\n');
});
method('RSendAsMessage::SetBodyTextL(CRichText const&)', ({ draft }, text) => void (draft.text = bodyOf(text)));
method('RSendAsMessage::SetSubjectL(TDesC16 const&)', () => {
  throw new Leave(KErrNotSupported);
});

const TYPE = 'RSendAsMessage::TSendAsRecipientType';

method(`RSendAsMessage::AddRecipientL(TDesC16 const&, ${TYPE})`, (message, { text }, type) =>
  message.addRecipientL({ number: text, name: '' }, type),
);
method(`RSendAsMessage::AddRecipientL(TDesC16 const&, TDesC16 const&, ${TYPE})`, (message, number, name, type) =>
  message.addRecipientL({ number: number.text, name: name.text }, type),
);

for (const name of ['SendMessage', 'SendMessageConfirmed'] as const) {
  const isConfirmed = name === 'SendMessageConfirmed';
  method(`RSendAsMessage::${name}(TRequestStatus&)`, (message, status) => {
    const request = (message.draft.request = status.begin());
    return message.send(isConfirmed, (code) => request.complete(code));
  });
  method(`RSendAsMessage::${name}AndCloseL()`, function* (message) {
    yield* message.send(isConfirmed);
    message.close();
  });
}
method('RSendAsMessage::SaveMessageAndCloseL()', (message, { kernel }) => {
  shortMessagesOf(kernel).file(EntryId.drafts, message.draft);
  message.close();
});
method('RSendAsMessage::LaunchEditorAndCloseL()', function* (message, { kernel }): Task {
  (yield* waitForHost(import('../../ui/message-editor.js'))).showMessageEditor(kernel, message.draft);
  message.close();
});
