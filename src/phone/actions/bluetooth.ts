// Playing the Bluetooth devices round the phone.
import type { Table } from '../../formats/csv.js';
import { InputError } from '../../formats/input-error.js';
import type { Kernel } from '../../kernel/kernel.js';
import { bluetoothOf, type RemoteDevice } from '../../services/bluetooth/bluetooth.js';
import { addDevices, checkedChannel } from '../../services/bluetooth/rows.js';
import { unknownName } from '../../services/tables/table.js';
import type { Driver } from '../driver.js';

export function bluetoothDevice(kernel: Kernel, name: string): RemoteDevice {
  const { devices } = bluetoothOf(kernel);
  const device = devices.find((each) => each.name === name);
  if (device) return device;
  if (devices.length === 0)
    throw new InputError('There are no Bluetooth devices. Add some with "these Bluetooth devices:".');
  const names = devices.map((each) => each.name);
  throw unknownName('Bluetooth device', name, names);
}

export const bluetoothActions = {
  addBluetoothDevices(driver: Driver, table: Table): Promise<void> {
    addDevices(driver.kernel, table);
    return driver.settle();
  },

  moveBluetoothDevice(driver: Driver, name: string, isInRange: boolean): Promise<void> {
    const device = Object.assign(bluetoothDevice(driver.kernel, name), { isInRange });
    if (!isInRange) bluetoothOf(driver.kernel).disconnect(device);
    return driver.settle();
  },

  connectBluetoothDevice(driver: Driver, name: string, channel: number): Promise<void> {
    const device = bluetoothDevice(driver.kernel, name);
    if (!device.isInRange) throw new InputError(`"${name}" is out of range.`);
    if (!bluetoothOf(driver.kernel).connectFrom(device, checkedChannel(channel))) {
      throw driver.failure(`The phone refused "${name}": channel ${channel} takes no more connections.`);
    }
    return driver.settle();
  },

  sendFromBluetoothDevice(driver: Driver, name: string, bytes: Uint8Array): Promise<void> {
    const link = bluetoothOf(driver.kernel).linksWith(bluetoothDevice(driver.kernel, name)).at(-1);
    if (!link) throw driver.failure(`"${name}" is not connected to the phone.`);
    link.sendToPhone(Buffer.from(bytes).toString('latin1'));
    return driver.settle();
  },

  disconnectBluetoothDevice(driver: Driver, name: string): Promise<void> {
    bluetoothOf(driver.kernel).disconnect(bluetoothDevice(driver.kernel, name));
    return driver.settle();
  },
};
