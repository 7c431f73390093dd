// Device addresses and UUIDs. On the host both are lower-case hexadecimal digits, most significant first.
import { InputError } from '../../formats/input-error.js';

export const NO_ADDRESS = '000000000000';
/** The phone's own: the one before the first that a device is given. */
export const PHONE_ADDRESS = '020000000000';
/** A short UUID stands for its 32 bits followed by these. */
const BASE_UUID_TAIL = '00001000800000805f9b34fb';

export function parseAddress(text: string): string {
  const digits = text.replace(/^0x|[:-]/gi, '').toLowerCase();
  if (!/^[\da-f]{12}$/.test(digits)) throw new InputError(`"${text}" is not an address such as 00:11:22:33:44:55.`);
  return digits;
}

export function formatAddress(address: string): string {
  return address.replace(/..(?!$)/g, '$&:');
}

export function shortUuid(value: number): string {
  return (value >>> 0).toString(16).padStart(8, '0') + BASE_UUID_TAIL;
}

/** Two, four or sixteen bytes. */
export function shortestUuid(uuid: string): string {
  return uuid.endsWith(BASE_UUID_TAIL) ? uuid.slice(0, 8).replace(/^0000/, '') : uuid;
}

/** Nothing if the digits are not two, four or sixteen bytes. */
export function fullUuid(digits: string): string | undefined {
  if (/^([\da-f]{4}){1,2}$/.test(digits)) return shortUuid(parseInt(digits, 16));
  return /^[\da-f]{32}$/.test(digits) ? digits : undefined;
}

export function parseUuid(text: string): string {
  const uuid = fullUuid(text.replace(/^0x|-/gi, '').toLowerCase());
  if (!uuid) throw new InputError(`"${text}" is not a UUID such as 0x1101, or one of 32 hexadecimal digits.`);
  return uuid;
}
