// Service records, as the discovery protocol sees them: numbered attributes whose values are trees.
import { shortUuid } from './addresses.js';

export const ElementType = { nil: 0, uint: 1, int: 2, uuid: 3, text: 4, boolean: 5, sequence: 6, choice: 7, url: 8 };
export const Attribute = { handle: 0, classes: 1, protocols: 4, browseGroups: 5, name: 0x100 };

export const SERIAL_PORT = shortUuid(0x1101);
const L2CAP = shortUuid(0x100);
const RFCOMM = shortUuid(0x3);
const PUBLIC_BROWSE_GROUP = shortUuid(0x1002);
export const FIRST_RECORD_HANDLE = 0x1_0000;

export interface Element {
  readonly type: number;
  /** In hexadecimal. Numbers are big-endian, and a UUID is in full. */
  readonly data: string;
  readonly items: readonly Element[];
}

export type ServiceRecord = Map<number, Element>;

export const uuidElement = (data: string): Element => ({ type: ElementType.uuid, data, items: [] });
export const sequence = (...items: Element[]): Element => ({ type: ElementType.sequence, data: '', items });

export function uintElement(value: number, bytes: number): Element {
  return { type: ElementType.uint, data: (value >>> 0).toString(16).padStart(2 * bytes, '0'), items: [] };
}

export function textElement(bytes: Uint8Array): Element {
  return { type: ElementType.text, data: Buffer.from(bytes).toString('hex'), items: [] };
}

export function newRecord(handle: number, classes: Element): ServiceRecord {
  return new Map([
    [Attribute.handle, uintElement(handle, 4)],
    [Attribute.classes, classes],
  ]);
}

export function rfcommRecord(handle: number, uuid: string, channel: number, name: string): ServiceRecord {
  const protocols = sequence(sequence(uuidElement(L2CAP)), sequence(uuidElement(RFCOMM), uintElement(channel, 1)));
  return newRecord(handle, sequence(uuidElement(uuid)))
    .set(Attribute.protocols, protocols)
    .set(Attribute.browseGroups, sequence(uuidElement(PUBLIC_BROWSE_GROUP)))
    .set(Attribute.name, textElement(Buffer.from(name)));
}

export function mentions(record: ServiceRecord, uuid: string): boolean {
  const has = ({ type, data, items }: Element): boolean =>
    (type === ElementType.uuid && data === uuid) || items.some(has);
  return [...record.values()].some(has);
}

export function nameOfService(record: ServiceRecord): string {
  return Buffer.from(record.get(Attribute.name)?.data ?? '', 'hex').toString();
}

export function channelOf(record: ServiceRecord): number | undefined {
  const channel = record.get(Attribute.protocols)?.items.find(({ items }) => items[0]?.data === RFCOMM)?.items[1];
  return channel && parseInt(channel.data, 16);
}
