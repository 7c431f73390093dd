// RSendAs and RSendAsMessage. The only type of message is SMS.
import { declareExports, Handle, int32, type Task, valueStruct, waitForHost } from '../../abi/index.js';
import { KErrCancel, KErrNone, KErrNotFound, KErrNotSupported, KErrPermissionDenied } from '../../kernel/errors.js';
import { Leave, Panic } from '../../kernel/failures.js';
import { KernelObject } from '../../kernel/handles.js';
import type { Request } from '../../kernel/request.js';
import { permits } from '../../kernel/security.js';
import { EntryId, Mtm, type Recipient } from '../../services/messages/entry.js';
import { shortMessagesOf } from '../../services/messages/sms.js';
import { PlainText } from '../etext/plain-text.js';
import { bodyOf } from '../msgs/store.js';

const ESendAsRecipientBcc = 2;
const ESendAsClientPanicNoCurrentMessage = 4;
const SendState = { inPreparation: 0, waiting: 1, sending: 3, done: 4, failed: 5 };

const SendProgress = valueStruct({ state: int32, error: int32, total: int32, completed: int32 });

class SendAsSession extends KernelObject {
  readonly kind = 'send-as session';
}

class Draft extends KernelObject {
  readonly kind = 'send-as message';
  text = '';
  readonly recipients: Recipient[] = [];
  state = SendState.inPreparation;
  error = KErrNone;
  /** Takes down the question, or takes the message off the schedule. */
  cancel?: () => void;

  protected override destroy(): void {
    this.cancel?.();
  }
}

class Message extends Handle {
  get draft(): Draft {
    return this.object(Draft);
  }

  /** A message is sent once, and cannot be changed from then on. */
  get unsent(): Draft {
    if (this.draft.state === SendState.inPreparation) return this.draft;
    throw new Panic('SendAsSession', ESendAsClientPanicNoCurrentMessage, 'a use of a message that has been sent');
  }

  createL(session: Handle, isSms: boolean): void {
    session.object(SendAsSession);
    if (!isSms) throw new Leave(KErrNotFound);
    this.open(new Draft());
  }

  addRecipientL(recipient: Recipient, type: number): void {
    if (type === ESendAsRecipientBcc) throw new Leave(KErrNotSupported);
    this.unsent.recipients.push(recipient);
  }

  /**
   * The user is asked first if the app wants that, or lacks the capability to send by itself. `request` always completes
   * with `KErrNone`: the outcome is in the progress.
   */
  *send(isConfirmed: boolean, request?: Request): Task {
    const { kernel, process } = this.guest;
    const draft = this.unsent;
    const messages = shortMessagesOf(kernel);
    const done = (error: number): void => {
      Object.assign(draft, { error, state: error ? SendState.failed : SendState.done, cancel: undefined });
      request?.complete(KErrNone);
    };
    const transmit = (): void => {
      draft.state = SendState.sending;
      draft.cancel = messages.send(messages.file(EntryId.outbox, draft).id, { done });
    };
    if (!isConfirmed && permits(process, 'NetworkServices', 'send a message without asking')) return transmit();
    const { showQuestion } = yield* waitForHost(import('../euser/notifier-popups.js'));
    const names = draft.recipients.map(({ name, number }) => name || number).join(', ');
    const takeDown = showQuestion(kernel, `Send message to ${names}?`, ['Yes', 'No'], (isRefused) =>
      isRefused ? done(KErrPermissionDenied) : transmit(),
    );
    draft.state = SendState.waiting;
    draft.cancel = (): void => {
      takeDown();
      done(KErrCancel);
    };
  }
}

const { method, declarations } = declareExports({
  RSendAs: Handle,
  RSendAsMessage: Message,
  CRichText: PlainText,
  'CMsvSendOperation::TSendOperationProgress': SendProgress,
});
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
method('RSendAsMessage::Cancel()', ({ draft }) => draft.cancel?.());
method('RSendAsMessage::ProgressL(CMsvSendOperation::TSendOperationProgress&)', ({ draft: { state, error } }, into) => {
  into.value = { state, error, total: 0, completed: 0 };
});

method('RSendAsMessage::SetBodyTextL(TDesC16 const&)', ({ unsent }, { text }) => {
  unsent.text = text.replaceAll('\u2029', '\n');
});
method('RSendAsMessage::SetBodyTextL(CRichText const&)', ({ unsent }, text) => void (unsent.text = bodyOf(text)));
method('RSendAsMessage::SetSubjectL(TDesC16 const&)', () => {
  throw new Leave(KErrNotSupported);
});

for (const name of ['AddAttachment', 'AddLinkedAttachment'] as const) {
  method(`RSendAsMessage::${name}(TDesC16 const&, TRequestStatus&)`, (_message, _path, status) =>
    status.begin().complete(KErrNotSupported),
  );
  method(`RSendAsMessage::${name}(TDesC16 const&, TDesC8 const&, TRequestStatus&)`, (_message, _path, _type, status) =>
    status.begin().complete(KErrNotSupported),
  );
}

const TYPE = 'RSendAsMessage::TSendAsRecipientType';

method(`RSendAsMessage::AddRecipientL(TDesC16 const&, ${TYPE})`, (message, { text }, type) =>
  message.addRecipientL({ number: text, name: '' }, type),
);
method(`RSendAsMessage::AddRecipientL(TDesC16 const&, TDesC16 const&, ${TYPE})`, (message, number, name, type) =>
  message.addRecipientL({ number: number.text, name: name.text }, type),
);

for (const name of ['SendMessage', 'SendMessageConfirmed'] as const) {
  const isConfirmed = name === 'SendMessageConfirmed';
  method(`RSendAsMessage::${name}(TRequestStatus&)`, (message, status) => message.send(isConfirmed, status.begin()));
  method(`RSendAsMessage::${name}AndCloseL()`, function* (message) {
    yield* message.send(isConfirmed);
    // The server goes on with it.
    message.draft.cancel = undefined;
    message.close();
  });
}
method('RSendAsMessage::SaveMessageAndCloseL()', (message, { kernel }) => {
  shortMessagesOf(kernel).file(EntryId.drafts, message.unsent);
  message.close();
});
method('RSendAsMessage::LaunchEditorAndCloseL()', function* (message, { kernel }): Task {
  (yield* waitForHost(import('../../ui/message-editor.js'))).showMessageEditor(kernel, message.unsent);
  message.close();
});
