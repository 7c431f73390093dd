// Bluetooth devices as the rows of a table, in both directions.
import type { Table } from '../../formats/csv.js';
import { InputError } from '../../formats/input-error.js';
import type { Kernel } from '../../kernel/kernel.js';
import { cellReader, cellsUnder, headingKey, type Row, unknownName, yesOrNo } from '../tables/table.js';
import { formatAddress, parseAddress, parseUuid } from './addresses.js';
import { bluetoothOf, LAST_CHANNEL, type RemoteDevice } from './bluetooth.js';
import { deviceRegistryOf, isTrusted, type KnownDevice, SecurityFlag } from './registry.js';
import { FIRST_RECORD_HANDLE, rfcommRecord, SERIAL_PORT } from './service-records.js';

export const PAIRED_COLUMNS = ['name', 'address', 'friendly name', 'trusted'];
const DEVICE_COLUMNS = [...PAIRED_COLUMNS, 'class', 'paired', 'in range', 'service', 'service name', 'channel'];
const CLASSES: Readonly<Record<string, number>> = { phone: 0x204, computer: 0x104, headset: 0x404, other: 0x1f00 };
const LONGEST_NAME = 248;
/** Addresses are made up from here, in a range that no maker owns. */
const FIRST_ADDRESS = 0x02_00_00_00_00_01;

export function pairedRows(kernel: Kernel): Row[] {
  return deviceRegistryOf(kernel)
    .all.filter(({ isPaired }) => isPaired)
    .map((device) => ({
      name: device.name,
      address: formatAddress(device.address),
      'friendly name': device.friendlyName,
      trusted: isTrusted(device) ? 'yes' : 'no',
    }));
}

function checkedName(name: string): string {
  if (Buffer.byteLength(name) > LONGEST_NAME) throw new InputError(`A name has at most ${LONGEST_NAME} bytes.`);
  return name;
}

function parseClass(cell: string): number {
  if (/^0x[\da-f]{1,6}$/i.test(cell)) return Number(cell);
  const name = headingKey(cell) || 'phone';
  if (!Object.hasOwn(CLASSES, name)) throw unknownName('class of device', cell, Object.keys(CLASSES));
  return CLASSES[name];
}

export function checkedChannel(channel: string | number): number {
  if (/^\d+$/.test(`${channel}`) && +channel >= 1 && +channel <= LAST_CHANNEL) return +channel;
  throw new InputError(`A channel is a number from 1 to ${LAST_CHANNEL}, not "${channel}".`);
}

function readRow(table: Table, row: number, others: readonly RemoteDevice[]): [RemoteDevice, KnownDevice | undefined] {
  const cell = cellReader(table, row);
  const name = cell('name', (text) => {
    if (text === '') throw new InputError('Each Bluetooth device needs a name.');
    if (others.some((other) => other.name === text)) throw new InputError(`There is already a device "${text}".`);
    return checkedName(text);
  });
  const address = cell('address', (text) => {
    const parsed = parseAddress(text || (FIRST_ADDRESS + others.length).toString(16).padStart(12, '0'));
    if (others.some((other) => other.address === parsed)) throw new InputError('Another device has that address.');
    return parsed;
  });
  const service = cell('service', (text) => text && parseUuid(text));
  const channel = cell('channel', (text) => text && checkedChannel(text));
  const serviceName = cell('service name', checkedName) || 'Serial Port';
  const record = rfcommRecord(FIRST_RECORD_HANDLE, service || SERIAL_PORT, channel || 1, serviceName);
  const identity = { address, name, deviceClass: cell('class', parseClass) };
  const isInRange = cell('in range', (text) => text === '' || yesOrNo(text));
  const security = cell('trusted', yesOrNo) ? SecurityFlag.noAuthorisation : 0;
  const friendlyName = cell('friendly name', checkedName) || undefined;
  const isPaired = cell('paired', yesOrNo);
  const isKnown = isPaired || security !== 0 || friendlyName !== undefined;
  return [
    { ...identity, isInRange, records: service || channel ? [record] : [], received: '' },
    isKnown ? { ...identity, isPaired, security, friendlyName } : undefined,
  ];
}

/** Nothing is added unless every row is right. */
export function addDevices(kernel: Kernel, table: Table): void {
  cellsUnder(table.columns, [], DEVICE_COLUMNS);
  const [{ devices }, registry] = [bluetoothOf(kernel), deviceRegistryOf(kernel)];
  const rows: ReturnType<typeof readRow>[] = [];
  for (const row of table.rows.keys()) rows.push(readRow(table, row, [...devices, ...rows.map(([device]) => device)]));
  for (const [device, known] of rows) {
    devices.push(device);
    if (!known) continue;
    registry.delete(known.address);
    registry.add({ ...known, seen: kernel.clock.now, used: kernel.clock.now });
  }
}
