// Reads a .sis or .sisx file of either generation, with its checksums and hashes verified.
import { wordAt } from '../byte-reader.js';
import { uidChecksum } from '../checksums.js';
import { isE32, isEmulatorBuild } from '../e32/header.js';
import { InputError } from '../input-error.js';
import { checkSize, LIMITS } from '../limits.js';
import { damagedPackage, SIS_UID } from './fields.js';
import type { SisPackage } from './package.js';
import { isEka1Package, readEka1Package } from './read-eka1.js';
import { readEka2Package } from './read-eka2.js';

const SHORTEST_HEADER = 24;

/** What people most often have in a file that they took for a package. */
const LOOKALIKES: readonly [RegExp, string][] = [
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer (run "git lfs pull")'],
  [/^PK/, 'a ZIP or JAR archive'],
  [/^\xca\xfe\xba\xbe/, 'a Java class file, which must be put in a JAR (jar cf app.jar *.class)'],
  [/^Rar!/, 'a RAR archive'],
  [/^\W*(!doctype|html)/i, 'a web page'],
];

export function isSis(bytes: Uint8Array): boolean {
  return wordAt(bytes, 0) === SIS_UID || isEka1Package(bytes);
}

function describeForeign(bytes: Uint8Array): string {
  if (isE32(bytes)) return 'it is a bare Symbian executable';
  if (isEmulatorBuild(bytes)) return 'it is a Windows program or an x86 emulator build';
  const start = Buffer.from(bytes.subarray(0, 64)).toString('latin1');
  const known = LOOKALIKES.find(([pattern]) => pattern.test(start));
  return known ? `it is ${known[1]}` : 'it does not start with the UIDs of one';
}

export function readSis(bytes: Uint8Array): SisPackage {
  if (bytes.length === 0) throw new InputError('the file is empty');
  checkSize('the package', bytes.length, LIMITS.packageBytes);
  if (!isSis(bytes)) throw new InputError(`this is not a SIS package: ${describeForeign(bytes)}`);
  if (bytes.length < SHORTEST_HEADER) throw new InputError('the package is truncated');
  if (wordAt(bytes, 12) !== uidChecksum([wordAt(bytes, 0), wordAt(bytes, 4), wordAt(bytes, 8)])) {
    throw damagedPackage('its UID checksum is wrong');
  }
  return isEka1Package(bytes) ? readEka1Package(bytes) : readEka2Package(bytes);
}
