// Multi-bitmap files: a file store whose root stream lists where each bitmap starts.
import { ByteReader, wordAt } from '../byte-reader.js';
import { ByteWriter } from '../byte-writer.js';
import { uidChecksum, type Uids } from '../checksums.js';
import { InputError } from '../input-error.js';
import { readBitmap, type StoredBitmap, writeBitmap } from './bitmap.js';

const MBM_UIDS: Uids = [0x10000037, 0x10000042, 0];
const ROOT_POINTER_OFFSET = 16;

export interface MbmFile {
  readonly count: number;
  /** Decodes one bitmap. Undefined if the file has none of that number. */
  bitmap(index: number): StoredBitmap | undefined;
}

export function isMbm(bytes: Uint8Array): boolean {
  return bytes.length >= 8 && wordAt(bytes, 0) === MBM_UIDS[0] && wordAt(bytes, 4) === MBM_UIDS[1];
}

export function readMbm(bytes: Uint8Array): MbmFile {
  if (!isMbm(bytes)) throw new InputError('not an MBM bitmap file');
  const reader = new ByteReader(bytes, 'the MBM file');
  reader.seek(reader.seek(ROOT_POINTER_OFFSET).u32());
  const offsets = reader.repeat(reader.i32(), () => reader.u32());
  return {
    count: offsets.length,
    bitmap: (index) => (index in offsets ? readBitmap(reader.seek(offsets[index])) : undefined),
  };
}

export function writeMbm(
  bitmaps: readonly StoredBitmap[],
  { compress = true }: { compress?: boolean } = {},
): Uint8Array {
  const writer = new ByteWriter().words([...MBM_UIDS, uidChecksum(MBM_UIDS), 0]);
  const offsets = bitmaps.map((bitmap) => {
    const offset = writer.length;
    writeBitmap(writer, bitmap, compress);
    return offset;
  });
  writer.patchU32(ROOT_POINTER_OFFSET, writer.length);
  return writer.words([offsets.length, ...offsets]).finish();
}
