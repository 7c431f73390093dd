// Unpacks the files of a package, and keeps count so that a small file cannot claim unlimited memory or stack.
import { inflateSync } from 'node:zlib';
import { InputError } from '../input-error.js';
import { checkSize, LIMITS } from '../limits.js';
import { damagedPackage } from './fields.js';

export class Unpacker {
  private total = 0;

  /** `size` is what the package says that `subject` unpacks to. */
  unpack(stored: Uint8Array, isCompressed: boolean, size: number, subject: string): Uint8Array {
    this.total += size;
    checkSize('the unpacked package', this.total, LIMITS.unpackedBytes);
    const data = isCompressed && stored.length > 0 ? inflate(stored, size) : stored;
    if (data?.length !== size) throw damagedPackage(`${subject} does not unpack to its stated size`);
    return data;
  }
}

function inflate(stored: Uint8Array, size: number): Uint8Array | undefined {
  try {
    const data = inflateSync(stored, { maxOutputLength: Math.max(size, 1) });
    return new Uint8Array(data.buffer, data.byteOffset, data.length);
  } catch {
    return undefined;
  }
}

export function checkPackageDepth(depth: number): void {
  if (depth > LIMITS.embeddedPackageDepth) {
    throw new InputError(`packages are embedded more than ${LIMITS.embeddedPackageDepth} deep, which is the limit`);
  }
}

export function checkConditionDepth(depth: number): void {
  if (depth > LIMITS.conditionDepth) {
    throw new InputError(`conditions are nested more than ${LIMITS.conditionDepth} deep, which is the limit`);
  }
}
