// A compiled resource file (.rsc, .r01 ...) as plain data, and how its resources are numbered.
import { wordAt } from '../byte-reader.js';
import type { Uids } from '../checksums.js';

/** The first UID of a file whose text is compressed, and of one that also has a dictionary. Older files have no UIDs. */
export const COMPRESSED_TEXT_UID = 0x101f4a6b;
export const DICTIONARY_UID = 0x101f5010;

/** The byte that moves 16-bit text to an even address. */
export const TEXT_PADDING = 0xab;

/** The low 12 bits of an id count from 1 within a file. The rest is the file's offset, made from its `NAME`. */
export const RESOURCE_INDEX_MASK = 0xfff;

export interface ResourceFile {
  /** All zero in a file from before Symbian 7. */
  uids: Uids;
  /** Unpacked, as a program sees them. The first has index 1 in its id. */
  resources: Uint8Array[];
}

/** The first word of the `RSS_SIGNATURE` that opens most files, and the offset that their ids carry. */
export function resourceSignature(file: ResourceFile): { signature: number; offset: number } | undefined {
  const [first] = file.resources;
  if (first?.length !== 8) return undefined;
  return { signature: wordAt(first, 0) | 0, offset: (wordAt(first, 4) & ~RESOURCE_INDEX_MASK) >>> 0 };
}

/** The resource with this id, whose offset must be zero or the file's own. */
export function findResource(file: ResourceFile, id: number): Uint8Array | undefined {
  const offset = (id & ~RESOURCE_INDEX_MASK) >>> 0;
  if (offset !== 0 && offset !== resourceSignature(file)?.offset) return undefined;
  return file.resources[(id & RESOURCE_INDEX_MASK) - 1];
}
