// Unpacks each package once, however many scenarios install it.
import { createHash } from 'node:crypto';
import type { SisPackage } from '../../formats/sis/package.js';
import { readSis } from '../../formats/sis/read.js';

const MAX_CACHED_PACKAGES = 32;

const byIdentity = new WeakMap<Uint8Array, SisPackage>();
/** The most recently used is last. */
const byHash = new Map<string, SisPackage>();

export function cachedPackage(bytes: Uint8Array): SisPackage {
  const known = byIdentity.get(bytes);
  if (known) return known;
  const hash = createHash('sha1').update(bytes).digest('hex');
  const unpacked = byHash.get(hash) ?? readSis(bytes);
  byHash.delete(hash);
  byHash.set(hash, unpacked);
  if (byHash.size > MAX_CACHED_PACKAGES) byHash.delete([...byHash.keys()][0]);
  byIdentity.set(bytes, unpacked);
  return unpacked;
}
