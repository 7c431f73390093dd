// The sub-session that sends a short message as a PDU, past the message server's clients.
import type { RequestStatus } from '../../abi/index.js';
import { InputError } from '../../formats/input-error.js';
import { decodePdu, type PduMessage } from '../../formats/sms-pdu.js';
import { KErrArgument, KErrNone } from '../../kernel/errors.js';
import { EntryId } from '../../services/messages/entry.js';
import { messageStoreOf } from '../../services/messages/message-store.js';
import { shortMessagesOf } from '../../services/messages/sms.js';
import { Client, ClientHandle } from './client.js';

const REFERENCES = 256;

/** Nothing if it is malformed. */
export function decodedPdu(bytes: Uint8Array, hasCentre: boolean): PduMessage | undefined {
  try {
    return decodePdu(bytes, hasCentre);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

class Messaging extends Client {
  readonly kind = 'SMS messaging';

  /** It leaves nothing in the message store. `onSent` gets the reference that the network gave it. */
  send(
    key: string | number,
    status: RequestStatus,
    pdu: PduMessage | undefined,
    onSent: (reference: number) => void,
  ): void {
    if (!pdu || pdu.isIncoming) return status.begin().complete(KErrArgument);
    const { kernel } = this.guest;
    const [messages, store] = [shortMessagesOf(kernel), messageStoreOf(kernel)];
    const { id } = messages.file(EntryId.outbox, { text: pdu.text, recipients: [{ number: pdu.address, name: '' }] });
    let result: number | undefined;
    const done = (code: number): void => {
      if (store.find(id)) store.delete(id);
      result = code;
      this.update();
    };
    const outcome = (): number | undefined => {
      if (result === KErrNone) onSent(messages.sent.length % REFERENCES);
      return result;
    };
    this.wait(key, status, outcome, messages.send(id, { keepsCopy: false, done }));
  }
}

export class MessagingHandle extends ClientHandle {
  get messaging(): Messaging {
    return this.part(Messaging);
  }

  openOn(phone: ClientHandle): number {
    return this.openUnder(phone, new Messaging(this.guest));
  }
}
