// `phone.messages`: short messages, from outside the phone.
import { quoted } from '../formats/wording.js';
import { type MessageStore, messageStoreOf } from '../services/messages/message-store.js';
import { MESSAGE_COLUMNS, messageRows } from '../services/messages/rows.js';
import { type ShortMessages, shortMessagesOf, type Transmission } from '../services/messages/sms.js';
import type { Expectation } from '../services/tables/compare-tables.js';
import { type Row, type Rows, tableOf } from '../services/tables/table.js';
import { atOnce, compareRecords, whenChanged } from './database-checks.js';
import type { Phone } from './phone.js';
import { isSameNumber } from './telephony.js';

function listed(messages: readonly Transmission[]): string {
  return messages.map(({ to, text }) => `\n  to ${quoted(to)}: ${quoted(text)}`).join('');
}

export class PhoneMessages {
  constructor(private readonly phone: Phone) {}

  /** What has left the phone, oldest first, even if an app has since deleted its copy. */
  get sent(): Transmission[] {
    return [...this.network.sent];
  }

  /** The messages in every folder, newest first. */
  rows(): Row[] {
    return messageRows(this.store);
  }

  receive(sender: string, text: string): Promise<void> {
    return this.phone.session.perform('receiveSms', sender, text);
  }

  /** Files them from the first row to the last. They are not logged. */
  add(rows: Rows): Promise<void> {
    return this.phone.session.perform('addMessages', tableOf(rows));
  }

  expectSent(to: string, text?: string): Promise<void> {
    const fits = (sent: Transmission): boolean => isSameNumber(sent.to, to) && sent.text === (text ?? sent.text);
    const saying = text === undefined ? '' : ` saying ${quoted(text)}`;
    return this.phone.eventually((waited) => {
      const others = this.sent.length > 0 ? `These were:${listed(this.sent)}` : 'None was sent at all.';
      return this.sent.some(fits) ? undefined : `No SMS was sent to ${quoted(to)}${saying} ${waited}. ${others}`;
    });
  }

  /** Exactly these rows of `to` and `text`, oldest first. */
  expectAllSent(rows: Rows): Promise<void> {
    const sent = (): Row[] => this.sent.map((each) => ({ ...each }));
    return this.expect('The sent messages', sent, ['to', 'text'], rows, 'in order');
  }

  /** Nor is one on its way. It does not wait. */
  expectNoneSent(): void {
    const messages = [...this.network.sent, ...this.network.pending];
    atOnce(this.phone, messages.length > 0 ? `Expected no SMS, but the phone sent:${listed(messages)}` : undefined);
  }

  /** These rows, in any order, and no others, in the columns that they have. */
  expectExactly(rows: Rows): Promise<void> {
    return this.expect('The messages', () => this.rows(), MESSAGE_COLUMNS, rows, 'in any order');
  }

  expectToInclude(rows: Rows): Promise<void> {
    return this.expect('The messages', () => this.rows(), MESSAGE_COLUMNS, rows, 'include');
  }

  private get store(): MessageStore {
    return messageStoreOf(this.phone.session.kernel);
  }

  private get network(): ShortMessages {
    return shortMessagesOf(this.phone.session.kernel);
  }

  private expect(subject: string, actual: () => Row[], known: string[], rows: Rows, how: Expectation): Promise<void> {
    return whenChanged(
      this.phone,
      () => this.store.revision,
      () => compareRecords(subject, actual(), known, rows, how),
    );
  }
}
