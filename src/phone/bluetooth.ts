// `phone.bluetooth`: the devices round the phone, and the far end of its RFCOMM sockets.
import { quoted, quotedList } from '../formats/wording.js';
import { type Bluetooth, bluetoothOf, type RemoteDevice } from '../services/bluetooth/bluetooth.js';
import { checkedChannel, PAIRED_COLUMNS, pairedRows } from '../services/bluetooth/rows.js';
import { nameOfService } from '../services/bluetooth/service-records.js';
import { type Row, type Rows, tableOf } from '../services/tables/table.js';
import { bluetoothDevice } from './actions/bluetooth.js';
import { compareRecords } from './database-checks.js';
import { bytesOfData, expectAmongReceived, type LinkData } from './link-data.js';
import type { Phone } from './phone.js';

export type BluetoothData = LinkData;

export class PhoneBluetooth {
  constructor(private readonly phone: Phone) {}

  get paired(): Row[] {
    return pairedRows(this.phone.session.kernel);
  }

  /** The names of the services that apps advertise. */
  get services(): string[] {
    return Array.from(this.radio.records.values(), nameOfService);
  }

  /** All that the phone has sent to the device. */
  received(name: string): Uint8Array {
    return Buffer.from(this.device(name).received, 'latin1');
  }

  add(rows: Rows): Promise<void> {
    return this.phone.session.perform('addBluetoothDevices', tableOf(rows));
  }

  /** Going out of range breaks its connections. */
  setInRange(name: string, isInRange: boolean): Promise<void> {
    return this.phone.session.perform('moveBluetoothDevice', name, isInRange);
  }

  /** Waits for an app to listen on the channel. Without one, it takes the channel that was bound last. */
  async connect(name: string, channel?: number): Promise<void> {
    this.device(name);
    if (channel !== undefined) checkedChannel(channel);
    const listening = (): number | undefined =>
      this.radio.listening.filter((each) => each === (channel ?? each)).at(-1);
    const where = channel === undefined ? 'for Bluetooth connections' : `on channel ${channel}`;
    await this.phone.eventually((waited) => (listening() ? undefined : `No app was listening ${where} ${waited}.`));
    return this.phone.session.perform('connectBluetoothDevice', name, listening()!);
  }

  /** Waits for a connection, and uses the device's latest. */
  async send(name: string, data: BluetoothData): Promise<void> {
    await this.expectConnected(name, true);
    return this.phone.session.perform('sendFromBluetoothDevice', name, bytesOfData(data));
  }

  async disconnect(name: string): Promise<void> {
    await this.expectConnected(name, true);
    return this.phone.session.perform('disconnectBluetoothDevice', name);
  }

  async expectConnected(name: string, isConnected: boolean): Promise<void> {
    const device = this.device(name);
    return this.phone.eventually((waited) =>
      this.radio.linksWith(device).length > 0 === isConnected
        ? undefined
        : `${quoted(name)} was ${isConnected ? 'not' : 'still'} connected ${waited}.`,
    );
  }

  /** Anywhere in all that it has received. */
  expectReceived(name: string, data: BluetoothData): Promise<void> {
    return expectAmongReceived(this.phone, quoted(name), () => this.received(name), data);
  }

  /** These rows, in any order, and no others, in the columns that they have. */
  expectPaired(rows: Rows): Promise<void> {
    return this.phone.eventually(() =>
      compareRecords('The paired devices', this.paired, PAIRED_COLUMNS, rows, 'in any order'),
    );
  }

  expectService(name: string): Promise<void> {
    return this.phone.eventually((waited) => {
      const offered = this.services.length > 0 ? quotedList(this.services) : 'none';
      return this.services.includes(name)
        ? undefined
        : `No service ${quoted(name)} ${waited}. The phone offers ${offered}.`;
    });
  }

  private get radio(): Bluetooth {
    return bluetoothOf(this.phone.session.kernel);
  }

  private device(name: string): RemoteDevice {
    return bluetoothDevice(this.phone.session.kernel, name);
  }
}
