// The phone's own editor for a short message, which an app opens for the user to finish and send.
import type { Kernel } from '../kernel/kernel.js';
import { displayOf } from '../services/display/instance.js';
import { EntryId } from '../services/messages/entry.js';
import { shortMessagesOf, type SmsDraft } from '../services/messages/sms.js';
import { GlobalPopup } from './global-popup.js';
import { isPrintable, Key } from './keys.js';
import { lookOf } from './look.js';
import { MessagePage } from './message-page.js';
import { Heading, Message } from './popups/parts.js';
import { Popup } from './popups/popup.js';

/** Typing adds to the number while there is none from the app, and to the text after Down. Close keeps a draft. */
export function showMessageEditor(kernel: Kernel, { text, recipients = [] }: SmsDraft): void {
  const display = displayOf(kernel);
  const look = lookOf(display);
  const [heading, body] = [new Heading(look), new Message(look)];
  const typed = { number: '', text };
  let field: keyof typeof typed = recipients.length > 0 ? 'text' : 'number';

  const addressees = (): SmsDraft['recipients'] & {} =>
    typed.number === '' ? recipients : [...recipients, { number: typed.number, name: '' }];
  const show = (): void => {
    const names = addressees().map(({ name, number }) => name || number);
    heading.text = `To: ${names.join('; ')}`;
    body.text = typed.text;
  };
  const finish = (folder: number): void => {
    const messages = shortMessagesOf(kernel);
    const { id } = messages.file(folder, { text: typed.text, recipients: addressees() });
    if (folder === EntryId.outbox) messages.send(id);
    popup.close();
  };

  show();
  const page = look.isClassic ? new MessagePage(look, heading, body) : new Popup(look, 'dialog', [heading, body]);
  const popup = new GlobalPopup(display, page, {
    softkeys: { left: 'Send', right: 'Close' },
    onKey(code): void {
      if (code === Key.RightSoftkey) finish(EntryId.drafts);
      else if (code === Key.LeftSoftkey && addressees().length > 0) finish(EntryId.outbox);
      else if (code === Key.Up || code === Key.Down) field = code === Key.Up ? 'number' : 'text';
      else if (code === Key.Backspace) typed[field] = typed[field].slice(0, -1);
      else if (isPrintable(code)) typed[field] += String.fromCodePoint(code);
      show();
    },
  });
}
