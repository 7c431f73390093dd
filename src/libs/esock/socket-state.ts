// What stands behind an RSocket. Only RFCOMM ever connects; the internet is always out of reach.
import type { Descriptor, Ref } from '../../abi/index.js';
import {
  KErrAlreadyExists,
  KErrArgument,
  KErrCancel,
  KErrCouldNotConnect,
  KErrDisconnected,
  KErrInUse,
  KErrNone,
  KErrNotReady,
} from '../../kernel/errors.js';
import { Panic } from '../../kernel/failures.js';
import type { Request } from '../../kernel/request.js';
import { type Bluetooth, LAST_CHANNEL, type Link } from '../../services/bluetooth/bluetooth.js';
import { type Protocol, RFCOMM, UDP } from './server.js';
import { Part } from './sub-session.js';

export const KErrNetUnreach = -190;
/** HCI's "page timeout": the device did not answer. */
export const KErrPageTimedOut = -6004;
const KRfcommPassiveAutoBind = 255;
const EReadingAlready = 14;

interface Reading {
  readonly request: Request;
  readonly into: Descriptor;
  /** A plain read waits until the descriptor is full. */
  readonly fewestBytes: number;
  readonly length?: Ref<number>;
}

export class Socket extends Part {
  readonly kind = 'socket';
  port = 0;
  link?: Link;
  private isBound = false;
  private readonly waiting: Link[] = [];
  private reading?: Reading;
  private accepting?: { request: Request; blank: Socket };

  /** A blank socket, for `Accept`, has no protocol yet. */
  constructor(
    readonly bluetooth: Bluetooth,
    public protocol?: Protocol,
  ) {
    super();
  }

  bind(port: number): number {
    if (this.isBound) return KErrAlreadyExists;
    if (this.protocol === RFCOMM) {
      const channel = port === KRfcommPassiveAutoBind ? this.bluetooth.freeChannel : port;
      if (channel === undefined || this.bluetooth.channels.has(channel)) return KErrInUse;
      if (channel < 1 || channel > LAST_CHANNEL) return KErrArgument;
      this.bluetooth.channels.set(channel, undefined);
      port = channel;
    }
    this.port = port;
    this.isBound = true;
    return KErrNone;
  }

  listen(queueLength: number): number {
    if (this.protocol !== RFCOMM) return KErrNone;
    if (!this.isBound) return KErrNotReady;
    this.bluetooth.channels.set(this.port, (link) => {
      if (this.waiting.length >= queueLength && !this.accepting) return false;
      this.waiting.push(link);
      this.update();
      return true;
    });
    return KErrNone;
  }

  accept(blank: Socket, request: Request): void {
    this.accepting = { blank, request };
    this.update();
  }

  connect(address: string, channel: number): number {
    if (this.protocol !== RFCOMM) return KErrNetUnreach;
    if (this.link?.isOpen) return KErrAlreadyExists;
    const device = this.bluetooth.reachable(address);
    const link = device && this.bluetooth.connectTo(device, channel);
    if (!link) return device ? KErrCouldNotConnect : KErrPageTimedOut;
    this.attach(link);
    return KErrNone;
  }

  write(data: string): number {
    if (!this.link) return this.protocol === UDP ? KErrNetUnreach : KErrNotReady;
    if (!this.link.isOpen) return KErrDisconnected;
    this.link.device.received += data;
    return KErrNone;
  }

  read(reading: Reading): void {
    if (this.reading) throw new Panic('ESock', EReadingAlready, 'a read on a socket that is already reading');
    if (!this.link && this.protocol !== UDP) return reading.request.complete(KErrNotReady);
    this.reading = reading;
    this.update();
  }

  cancelRead(): void {
    this.reading?.request.complete(KErrCancel);
    this.reading = undefined;
  }

  cancelAccept(): void {
    this.accepting?.request.complete(KErrCancel);
    this.accepting = undefined;
  }

  override shutDown(): void {
    this.cancelRead();
    this.cancelAccept();
    for (const link of [this.link, ...this.waiting.splice(0)]) link?.close();
    if (this.isBound && this.protocol === RFCOMM) this.bluetooth.channels.delete(this.port);
    this.isBound = false;
  }

  private attach(link: Link): void {
    Object.assign(this, { link, protocol: RFCOMM, port: link.channel });
    link.onChange = (): void => this.update();
  }

  private update(): void {
    if (this.accepting && this.waiting.length > 0) {
      this.accepting.blank.attach(this.waiting.shift()!);
      this.accepting.request.complete(KErrNone);
      this.accepting = undefined;
    }
    const { link, reading } = this;
    if (!link || !reading || (link.isOpen && link.unread.length < reading.fewestBytes)) return;
    this.reading = undefined;
    const { request, into, length, fewestBytes } = reading;
    if (!request.isPending) return;
    const code = link.unread.length < fewestBytes ? KErrDisconnected : KErrNone;
    into.guest.process.withMemory(() => {
      into.setText(link.unread.slice(0, into.maxLength));
      link.unread = link.unread.slice(into.length);
      if (length) length.value = into.length;
    });
    request.complete(code);
  }
}
