// What stands behind an RSocket. Only RFCOMM ever connects; the internet is always out of reach.
import type { Descriptor, Ref } from '../../abi/index.js';
import {
  KErrAlreadyExists,
  KErrBadName,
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
import { L2CAP, type Protocol, RFCOMM, UDP } from './server.js';
import { Part } from './sub-session.js';

export const KErrNetUnreach = -190;
/** HCI's "page timeout": the device did not answer. */
export const KErrPageTimedOut = -6004;
export const KErrRfcommBadAddress = -6352;
export const KSocketDefaultBufferSize = 4096;
const KRfcommPassiveAutoBind = 255;

const MISUSES = {
  'a read on a socket that is already reading': 3,
  'an accept while one is outstanding': 7,
  'an accept into a socket that is not blank': 7,
  'a send to an address on a connection': 9,
  'a listen on a socket of datagrams': 10,
  'a listen on a socket that is already listening': 11,
  'a use of a blank socket': 17,
} as const;

function misuse(what: keyof typeof MISUSES): Panic {
  return new Panic('ESock_client', MISUSES[what], what);
}

function isChannel(channel: number): boolean {
  return channel >= 1 && channel <= LAST_CHANNEL;
}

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
  /** They are only read back: data travels at once and whole. */
  readonly options = { receiveBuffer: KSocketDefaultBufferSize, sendBuffer: KSocketDefaultBufferSize, largestFrame: 0 };
  private isBound = false;
  private isListening = false;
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

  get isLive(): boolean {
    return this.isListening || this.link?.isOpen === true;
  }

  bind(port: number): number {
    this.checkNotBlank();
    if (this.isBound) return KErrAlreadyExists;
    if (this.protocol === RFCOMM) {
      const channel = port === KRfcommPassiveAutoBind ? this.bluetooth.freeChannel : port;
      if (channel === undefined || this.bluetooth.channels.has(channel)) return KErrInUse;
      if (!isChannel(channel)) return KErrRfcommBadAddress;
      this.bluetooth.channels.set(channel, undefined);
      port = channel;
    }
    this.port = port;
    this.isBound = true;
    return KErrNone;
  }

  listen(queueLength: number): number {
    if (this.link?.isOpen) return KErrInUse;
    if (this.isListening) throw misuse('a listen on a socket that is already listening');
    if (this.protocol === UDP) throw misuse('a listen on a socket of datagrams');
    if (!this.isBound) return KErrBadName;
    this.isListening = true;
    if (this.protocol !== RFCOMM) return KErrNone;
    this.bluetooth.channels.set(this.port, (link) => {
      if (this.waiting.length >= Math.max(queueLength, 1) && !this.accepting) return false;
      this.waiting.push(link);
      this.update();
      return true;
    });
    return KErrNone;
  }

  accept(blank: Socket, request: Request): void {
    if (!this.isListening) return request.complete(KErrNotReady);
    if (this.accepting) throw misuse('an accept while one is outstanding');
    if (blank.protocol) throw misuse('an accept into a socket that is not blank');
    this.accepting = { blank, request };
    this.update();
  }

  connect(address: string, channel: number): number {
    if (this.protocol === L2CAP) return this.bluetooth.reachable(address) ? KErrCouldNotConnect : KErrPageTimedOut;
    if (this.protocol !== RFCOMM) return KErrNetUnreach;
    if (this.link?.isOpen) return KErrAlreadyExists;
    if (!isChannel(channel)) return KErrRfcommBadAddress;
    const device = this.bluetooth.reachable(address);
    const link = device && this.bluetooth.connectTo(device, channel);
    if (!link) return device ? KErrCouldNotConnect : KErrPageTimedOut;
    this.attach(link);
    return KErrNone;
  }

  write(data: string, isAddressed = false): number {
    this.checkNotBlank();
    if (!this.link) return this.protocol === UDP ? KErrNetUnreach : KErrNotReady;
    if (!this.link.isOpen) return KErrDisconnected;
    if (isAddressed) throw misuse('a send to an address on a connection');
    this.link.device.received += data;
    return KErrNone;
  }

  read(reading: Reading): void {
    if (this.reading) throw misuse('a read on a socket that is already reading');
    this.checkNotBlank();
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
    this.isBound = this.isListening = false;
  }

  private checkNotBlank(): void {
    if (!this.protocol) throw misuse('a use of a blank socket');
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
