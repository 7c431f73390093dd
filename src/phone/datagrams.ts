// `phone.datagrams`: the hosts that a Java app reaches by UDP.
import { quoted } from '../formats/wording.js';
import {
  checkedPort,
  type Datagrams,
  datagramsOf,
  formatEndpoint,
  parseEndpoint,
} from '../services/links/datagrams.js';
import { atOnce } from './database-checks.js';
import { bytesOfData, type LinkData, shownLike } from './link-data.js';
import type { Phone } from './phone.js';

export interface SentDatagram {
  /** As `192.0.2.1:5000`. */
  readonly to: string;
  /** The phone's own, to which an answer would go. */
  readonly port: number;
  readonly data: Uint8Array;
}

export class PhoneDatagrams {
  constructor(private readonly phone: Phone) {}

  /** What has left the phone, oldest first. */
  get sent(): SentDatagram[] {
    return this.network.sent.map(({ remote, localPort, data }) => ({
      to: formatEndpoint(remote),
      port: localPort,
      data: Buffer.from(data, 'latin1'),
    }));
  }

  /** Waits for an app to bind the port. `sender` is a host and its port. */
  async receive(port: number, sender: string, data: LinkData): Promise<void> {
    checkedPort(port);
    parseEndpoint(sender);
    await this.phone.eventually((waited) => {
      const bound = [...this.network.ports.keys()];
      const others = bound.length > 0 ? ` Apps have ${bound.join(', ')}.` : '';
      return bound.includes(port) ? undefined : `No app had bound port ${port} ${waited}.${others}`;
    });
    return this.phone.session.perform('receiveDatagram', port, sender, bytesOfData(data));
  }

  /** Waits for a datagram to `sender`, and answers the port from which the latest came. */
  async reply(sender: string, data: LinkData): Promise<void> {
    await this.expectSent(sender);
    return this.receive(this.sentTo(sender).at(-1)!.port, sender, data);
  }

  /** With exactly this data, if any is given. */
  async expectSent(to: string, data?: LinkData): Promise<void> {
    const fits = (sent: SentDatagram): boolean => data === undefined || Buffer.from(data).equals(sent.data);
    const what = data === undefined ? 'No datagram' : `No datagram of ${shownLike(data, data)}`;
    return this.phone.eventually((waited) => {
      if (this.sentTo(to).some(fits)) return undefined;
      const others = this.sent.length > 0 ? `These were:${this.listed(data)}` : 'None was sent at all.';
      return `${what} was sent to ${quoted(to)} ${waited}. ${others}`;
    });
  }

  /** It does not wait. */
  expectNoneSent(): void {
    atOnce(this.phone, this.sent.length > 0 ? `Expected no datagram, but the phone sent:${this.listed()}` : undefined);
  }

  private get network(): Datagrams {
    return datagramsOf(this.phone.session.kernel);
  }

  private sentTo(endpoint: string): SentDatagram[] {
    const wanted = formatEndpoint(parseEndpoint(endpoint));
    return this.sent.filter(({ to }) => to === wanted);
  }

  private listed(like: LinkData = ''): string {
    return this.sent.map(({ to, data }) => `\n  to ${quoted(to)}: ${shownLike(like, data)}`).join('');
  }
}
