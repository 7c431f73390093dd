// Short messages between the store and the network: receiving, sending, and their entries in the event log.
import type { SymbianTime } from '../../formats/symbian-time.js';
import { KErrArgument, KErrCancel, KErrNone } from '../../kernel/errors.js';
import type { Kernel } from '../../kernel/kernel.js';
import { lazyState } from '../../kernel/lazy-state.js';
import { Direction, EventType, LONGEST_NUMBER, LONGEST_TEXT } from '../log/log-event.js';
import { KErrGsmSMSNoNetworkService } from '../telephony/errors.js';
import { isTelephoneNumber, logEvent, partyName } from '../telephony/parties.js';
import { radioOf } from '../telephony/radio.js';
import {
  BLANK_ENTRY,
  type Entry,
  EntryFlag,
  EntryId,
  EntryType,
  Mtm,
  type Recipient,
  SendingState,
  withSendingState,
} from './entry.js';
import { type MessageStore, messageStoreOf } from './message-store.js';

export const SERVICE_CENTRE: Recipient = { name: 'Message centre', number: '+447700900000' };
export const DESCRIPTION_LENGTH = 64;
/** 255 parts of 153 characters. */
export const LONGEST_SMS = 39_015;
/** In microseconds. */
const SENDING_TIME = 500_000;

export interface Transmission {
  readonly to: string;
  readonly text: string;
}

export interface SmsDraft {
  readonly text: string;
  /** Only for a message that came in. */
  readonly sender?: string;
  readonly recipients?: readonly Recipient[];
  readonly isUnread?: boolean;
  readonly date?: SymbianTime;
}

interface SendOptions {
  readonly keepsCopy?: boolean;
  readonly done?: (code: number) => void;
}

export function describedBy(text: string): string {
  return text.slice(0, DESCRIPTION_LENGTH).replaceAll('\n', ' ');
}

export class ShortMessages {
  /** What has left the phone, oldest first, whatever became of its entry. */
  readonly sent: Transmission[] = [];
  /** What is on its way. */
  readonly pending = new Set<Transmission>();
  /** The first takes each message that arrives, in place of the inbox. */
  readonly interceptors = new Set<(sender: string, text: string) => void>();
  private readonly store: MessageStore;

  constructor(private readonly kernel: Kernel) {
    this.store = messageStoreOf(kernel);
  }

  /** Puts a message in a folder, and no more. */
  file(folder: number, { text, sender, recipients = [], isUnread, date = this.kernel.clock.now }: SmsDraft): Entry {
    const isIncoming = sender !== undefined;
    const outgoingState = folder === EntryId.sent ? SendingState.sent : SendingState.waiting;
    const flags =
      withSendingState(BLANK_ENTRY.flags, isIncoming ? SendingState.notApplicable : outgoingState) |
      (isUnread ? EntryFlag.unread | EntryFlag.new : 0) |
      (isIncoming ? EntryFlag.readOnly : 0);
    const details = recipients[0]?.name || partyName(this.kernel, sender ?? recipients[0]?.number ?? '');
    const kind = { type: EntryType.message, mtm: Mtm.sms, service: EntryId.smsService };
    const entry = { ...BLANK_ENTRY, ...kind, flags, date, details, description: describedBy(text), size: text.length };
    const header = { isIncoming, sender: sender ?? '', recipients, serviceCentre: SERVICE_CENTRE.number };
    return this.store.create(folder, entry, { body: text, header });
  }

  receive(sender: string, text: string): void {
    const [intercept] = this.interceptors;
    if (intercept) intercept(sender, text);
    // A phone announces the entry and then its completion, and many apps act only on the second.
    else this.store.change(this.file(EntryId.inbox, { sender, text, isUnread: true }));
    this.log(Direction.incoming, 'Delivered', sender, text);
  }

  /**
   * Sends a stored message shortly. It then moves to Sent, or is deleted; if it fails, it stays where it is, as it does
   * if the function returned is called in time.
   */
  send(id: number, { keepsCopy = true, done }: SendOptions = {}): () => void {
    const { body: text = '', header } = this.store.contentsOf(id) ?? {};
    const transmissions = (header?.recipients ?? []).map(({ number }) => ({ to: number, text }));
    this.mark(this.store.entry(id), SendingState.scheduled, KErrNone);
    for (const each of transmissions) this.pending.add(each);
    let isOver = false;
    const finish = (act: (entry: Entry) => number): void => {
      if (isOver) return;
      isOver = true;
      for (const each of transmissions) this.pending.delete(each);
      const entry = this.store.find(id);
      // Deleting a message takes it off the schedule.
      const code = entry ? act(entry) : KErrArgument;
      done?.(code);
    };
    this.kernel.clock.after(SENDING_TIME, () => finish((entry) => this.transmit(entry, transmissions, keepsCopy)));
    return () =>
      finish((entry) => {
        this.mark(entry, SendingState.failed, KErrCancel);
        return KErrCancel;
      });
  }

  private transmit(entry: Entry, transmissions: readonly Transmission[], keepsCopy: boolean): number {
    const isAddressed = transmissions.length > 0 && transmissions.every(({ to }) => isTelephoneNumber(to));
    const networkCode = radioOf(this.kernel).hasService ? KErrNone : KErrGsmSMSNoNetworkService;
    const code = isAddressed ? networkCode : KErrArgument;
    for (const { to, text } of transmissions) this.log(Direction.outgoing, code ? 'Failed' : 'Sent', to, text);
    this.mark(entry, code ? SendingState.failed : SendingState.sent, code);
    if (code !== KErrNone) return code;
    this.sent.push(...transmissions);
    if (!keepsCopy) this.store.delete(entry.id);
    else if (entry.parent !== EntryId.sent) this.store.move(entry.id, EntryId.sent);
    return code;
  }

  private mark(entry: Entry, state: number, error: number): void {
    const flags = (withSendingState(entry.flags, state) & ~EntryFlag.failed) | (error ? EntryFlag.failed : 0);
    this.store.change({ ...entry, flags, error });
  }

  private log(direction: string, status: string, party: string, text: string): void {
    const [number, subject] = [party.slice(0, LONGEST_NUMBER), describedBy(text).slice(0, LONGEST_TEXT)];
    logEvent(this.kernel, { type: EventType.sms, direction, status, number, subject });
  }
}

export const shortMessagesOf = lazyState((kernel: Kernel) => new ShortMessages(kernel));
