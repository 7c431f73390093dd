// C strings in guest memory. On the host, a narrow string or a run of bytes has one character for each byte.
import type { Guest } from '../../abi/index.js';
import { asBuffer } from '../../formats/user-text.js';
import { Errno } from './errno.js';

const PAGE_SIZE = 0x1000;

/** The number of bytes before the first `byte`, or `limit` if there is none so soon. It reads no further than that. */
export function distanceTo(guest: Guest, address: number, byte: number, limit = Infinity): number {
  let done = 0;
  while (done < limit) {
    const size = Math.min(limit - done, PAGE_SIZE - ((address + done) % PAGE_SIZE));
    const found = guest.memory.readable(address + done, size).indexOf(byte);
    done += found < 0 ? size : found;
    if (found >= 0) break;
  }
  guest.charge(done);
  return done;
}

export function bytesAt(guest: Guest, address: number, size: number): string {
  return asBuffer(guest.memory.readable(address, size)).toString('latin1');
}

export function putBytes(guest: Guest, address: number, bytes: string): number {
  asBuffer(guest.memory.writable(address, bytes.length)).write(bytes, 'latin1');
  return address;
}

export function stringAt(guest: Guest, address: number, limit?: number): string {
  return bytesAt(guest, address, distanceTo(guest, address, 0, limit));
}

export function putString(guest: Guest, address: number, text: string): number {
  return putBytes(guest, address, `${text}\0`);
}

/** A `TLitC8` is its length and then a C string. */
export const constantString = (guest: Guest, text: string): number => guest.runtime.area.literal(text, 'latin1') + 4;

export function wideStringAt(guest: Guest, address: number): string {
  let size = 0;
  while (guest.memory.readU16(address + size) !== 0) size += 2;
  guest.charge(size);
  return asBuffer(guest.memory.readable(address, size)).toString('utf16le');
}

export const toUtf8 = (text: string): string => Buffer.from(text).toString('latin1');

export function fromUtf8(bytes: string): string {
  const text = Buffer.from(bytes, 'latin1').toString();
  if (toUtf8(text) !== bytes) throw new Errno('EILSEQ');
  return text;
}

/** How a function takes and gives names: as UTF-8, or as UTF-16 in its twin whose name starts with `w`. */
export interface Width {
  readonly unitSize: number;
  read(guest: Guest, address: number): string;
  /** As bytes, with the terminator. */
  encode(text: string): string;
}

export const NARROW: Width = {
  unitSize: 1,
  read: (guest, address) => fromUtf8(stringAt(guest, address)),
  encode: (text) => `${toUtf8(text)}\0`,
};

export const WIDE: Width = {
  unitSize: 2,
  read: wideStringAt,
  encode: (text) => Buffer.from(`${text}\0`, 'utf16le').toString('latin1'),
};

export const WIDTHS = [
  ['', NARROW],
  ['w', WIDE],
] as const;

/** A copy on the heap, or 0. */
export function duplicate(guest: Guest, bytes: string): number {
  const cell = guest.heap.alloc(bytes.length);
  return cell && putBytes(guest, cell, bytes);
}
