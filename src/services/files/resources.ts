// Unpacks each resource file once, however many scenarios read it.
import { readResourceFile } from '../../formats/rsc/read.js';
import type { ResourceFile } from '../../formats/rsc/resource-file.js';

const unpacked = new WeakMap<Uint8Array, ResourceFile>();

/** `bytes` is what `readFile` or `contents` gave, which never changes. */
export function unpackedResources(bytes: Uint8Array): ResourceFile {
  const file = unpacked.get(bytes) ?? readResourceFile(bytes);
  unpacked.set(bytes, file);
  return file;
}
