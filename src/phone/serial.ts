// `phone.serial`: the devices on the phone's serial ports, `COMM::0` and `IRCOMM::0`.
import { quoted } from '../formats/wording.js';
import { type SerialPort, serialPortNamed } from '../services/links/serial-ports.js';
import { bytesOfData, expectAmongReceived, type LinkData } from './link-data.js';
import type { Phone } from './phone.js';

function stateOf({ owner, settings }: SerialPort): string {
  return owner === undefined ? 'closed' : `open at ${quoted(settings)}`;
}

export class PhoneSerial {
  constructor(private readonly phone: Phone) {}

  /** All that the phone has written to the port. */
  received(name: string): Uint8Array {
    return Buffer.from(this.port(name).received, 'latin1');
  }

  /** Waits for an app to open the port. */
  async send(name: string, data: LinkData): Promise<void> {
    await this.expectOpen(name);
    return this.phone.session.perform('sendFromSerialDevice', name, bytesOfData(data));
  }

  /** `signal` is CTS, DSR, RI or CD. */
  setSignal(name: string, signal: string, isRaised: boolean): Promise<void> {
    return this.phone.session.perform('setSerialSignal', name, signal, isRaised);
  }

  /** Anywhere in all that it has received. */
  expectReceived(name: string, data: LinkData): Promise<void> {
    return expectAmongReceived(this.phone, `The device on ${quoted(name)}`, () => this.received(name), data);
  }

  /** `settings` are as `9600 8N1`. */
  expectOpen(name: string, settings?: string): Promise<void> {
    const wanted = settings?.trim().toUpperCase();
    const fits = (port: SerialPort): boolean => port.owner !== undefined && port.settings === (wanted ?? port.settings);
    return this.expectState(name, settings === undefined ? 'open' : `open at ${quoted(settings)}`, fits);
  }

  expectClosed(name: string): Promise<void> {
    return this.expectState(name, 'closed', ({ owner }) => owner === undefined);
  }

  private async expectState(name: string, wanted: string, fits: (port: SerialPort) => boolean): Promise<void> {
    const port = this.port(name);
    return this.phone.eventually((waited) =>
      fits(port) ? undefined : `${quoted(port.name)} was not ${wanted} ${waited}. It is ${stateOf(port)}.`,
    );
  }

  private port(name: string): SerialPort {
    return serialPortNamed(this.phone.session.kernel, name);
  }
}
