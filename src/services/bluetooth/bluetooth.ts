// The devices round the phone, the services that the phone offers them, and RFCOMM links between the two.
import type { Kernel } from '../../kernel/kernel.js';
import { lazyState } from '../../kernel/lazy-state.js';
import { channelOf, FIRST_RECORD_HANDLE, type ServiceRecord } from './service-records.js';

export const LAST_CHANNEL = 30;

export interface RemoteDevice {
  readonly address: string;
  readonly name: string;
  readonly deviceClass: number;
  readonly records: ServiceRecord[];
  isInRange: boolean;
  /** All that the phone has sent it, over every link, one character to a byte. */
  received: string;
}

/** Its near end is a socket, and its far end the scenario. */
export class Link {
  isOpen = true;
  /** What the device has sent and the app has yet to read, one character to a byte. */
  unread = '';
  onChange?: () => void;

  constructor(
    readonly device: RemoteDevice,
    readonly channel: number,
  ) {}

  sendToPhone(data: string): void {
    this.unread += data;
    this.onChange?.();
  }

  close(): void {
    this.isOpen = false;
    this.onChange?.();
  }
}

export class Bluetooth {
  readonly devices: RemoteDevice[] = [];
  /** The phone's own, by handle. */
  readonly records = new Map<number, ServiceRecord>();
  /** Each bound channel. Once its socket listens it has a function, which says whether there is room for the link. */
  readonly channels = new Map<number, ((link: Link) => boolean) | undefined>();
  nextRecordHandle = FIRST_RECORD_HANDLE;
  private links: Link[] = [];

  get inRange(): RemoteDevice[] {
    return this.devices.filter(({ isInRange }) => isInRange);
  }

  get listening(): number[] {
    return [...this.channels].filter(([, accept]) => accept).map(([channel]) => channel);
  }

  get freeChannel(): number | undefined {
    return Array.from({ length: LAST_CHANNEL }, (_, index) => index + 1).find((each) => !this.channels.has(each));
  }

  reachable(address: string): RemoteDevice | undefined {
    return this.inRange.find((device) => device.address === address);
  }

  /** Those that are open, oldest first. */
  linksWith(device: RemoteDevice): Link[] {
    this.links = this.links.filter(({ isOpen }) => isOpen);
    return this.links.filter((link) => link.device === device);
  }

  /** Nothing unless the device has a service on that channel. */
  connectTo(device: RemoteDevice, channel: number): Link | undefined {
    return this.open(device, channel, () => device.records.some((record) => channelOf(record) === channel));
  }

  /** Nothing unless a socket listens on that channel and has room. */
  connectFrom(device: RemoteDevice, channel: number): Link | undefined {
    return this.open(device, channel, (link) => this.channels.get(channel)?.(link) ?? false);
  }

  disconnect(device: RemoteDevice): void {
    for (const link of this.linksWith(device)) link.close();
  }

  private open(device: RemoteDevice, channel: number, accepts: (link: Link) => boolean): Link | undefined {
    const link = new Link(device, channel);
    if (!accepts(link)) return undefined;
    this.links.push(link);
    return link;
  }
}

export const bluetoothOf = lazyState((_kernel: Kernel) => new Bluetooth());
