// How much a file may ask of us. Each limit is far above real use, and is checked before the memory is allocated.
import { InputError } from './input-error.js';

const MEBIBYTE = 1024 * 1024;

export const LIMITS = {
  packageBytes: 512 * MEBIBYTE,
  /** All the files of a package and of those embedded in it, together. */
  unpackedBytes: 1024 * MEBIBYTE,
  /** The part of a package that lists its files and conditions. */
  controllerBytes: 16 * MEBIBYTE,
  executableBytes: 64 * MEBIBYTE,
  resourceFileBytes: 64 * MEBIBYTE,
  /** All the files of a JAR, unpacked. */
  jarBytes: 256 * MEBIBYTE,
  /** The pixels of one picture, unpacked. */
  bitmapBytes: 64 * MEBIBYTE,
  embeddedPackageDepth: 8,
  /** Conditional blocks inside one another, and operators inside one condition. */
  conditionDepth: 256,
} as const;

export function checkSize(subject: string, size: number, limit: number): void {
  if (size > limit) {
    throw new InputError(
      `${subject} takes ${Math.ceil(size / MEBIBYTE)} MiB, over the limit of ${limit / MEBIBYTE} MiB`,
    );
  }
}
