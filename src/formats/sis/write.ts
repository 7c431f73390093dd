// Writes a package in the format of its generation.
import type { SisPackage } from './package.js';
import { writeEka1Package } from './write-eka1.js';
import { writeEka2Package } from './write-eka2.js';

export function writeSis(contents: SisPackage): Uint8Array {
  return contents.generation === 'eka2' ? writeEka2Package(contents) : writeEka1Package(contents);
}
