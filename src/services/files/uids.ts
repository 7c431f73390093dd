// The three UIDs that give a file its type.
import { wordAt } from '../../formats/byte-reader.js';
import { uidChecksum, type Uids } from '../../formats/checksums.js';

export const CHECKED_UIDS_SIZE = 16;

/** All zero unless the file opens with UIDs and their checksum. */
export function uidsOf(start: Uint8Array): Uids {
  if (start.length < CHECKED_UIDS_SIZE) return [0, 0, 0];
  const uids: Uids = [wordAt(start, 0), wordAt(start, 4), wordAt(start, 8)];
  return wordAt(start, 12) === uidChecksum(uids) ? uids : [0, 0, 0];
}
