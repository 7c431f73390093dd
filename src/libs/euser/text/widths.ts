// The 8-bit and 16-bit descriptor classes differ only in name, so their exports are declared in a loop over these.
import { Des16, Des8, type Descriptor, type Guest } from '../../../abi/index.js';

export const WIDTHS = [
  { bits: 8, unit: 'unsigned char', unitSize: 1, view: Des8 },
  { bits: 16, unit: 'unsigned short', unitSize: 2, view: Des16 },
] as const;

export function readUnits(guest: Guest, unitSize: number, pointer: number, length: number): string {
  return Buffer.from(guest.memory.readable(pointer, length * unitSize)).toString(unitSize === 1 ? 'latin1' : 'utf16le');
}

/** Text that is passed as a pointer and a length, for use with this descriptor. */
export function textAt(descriptor: Descriptor, pointer: number, length: number): string {
  if (length < 0) throw descriptor.panic('lengthNegative', `a length of ${length}`);
  return readUnits(descriptor.guest, descriptor.unitSize, pointer, length);
}

/** The descriptor's text, at a cycle for each character. */
export function scanned(descriptor: Descriptor): string {
  descriptor.guest.charge(descriptor.length);
  return descriptor.text;
}

export function checkPosition(descriptor: Descriptor, position: number, limit = descriptor.length): number {
  if (position < 0 || position > limit) {
    throw descriptor.panic(
      'positionOutOfRange',
      `position ${position} in a descriptor of ${descriptor.length} characters`,
    );
  }
  return position;
}
