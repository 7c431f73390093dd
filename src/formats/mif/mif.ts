// Multi-icon files: a table of vector icons, and of bitmaps that are kept in the MBM file of the same name.
import { ByteReader, wordAt } from '../byte-reader.js';
import { ByteWriter } from '../byte-writer.js';
import { InputError } from '../input-error.js';

/** The id of a MIF file's first icon. Its mask has the next, and so on in pairs. Lower ids are an MBM file's. */
export const FIRST_MIF_ID = 16384;

const FILE_UID = 0x34232342;
const ICON_UID = 0x34232343;
const FILE_HEADER_SIZE = 16;
const ICON_HEADER_SIZE = 32;
const ENTRY_SIZE = 8;
const SVG_TYPE = 1;
/** The display modes that an icon asks to be drawn in: EColor16MU, with an EGray256 mask. */
const [ICON_MODE, MASK_MODE] = [11, 4];

export type MifEntry =
  /** `data` is SVG text or binary SVG. */
  { readonly kind: 'svg'; readonly data: Uint8Array } | { readonly kind: 'bitmap'; readonly mbmIndex: number };

export function isMif(bytes: Uint8Array): boolean {
  return bytes.length >= FILE_HEADER_SIZE && wordAt(bytes, 0) === FILE_UID;
}

/** Undefined if the file has no such id. */
export function readMifEntry(bytes: Uint8Array, id: number): MifEntry | undefined {
  if (!isMif(bytes)) throw new InputError('not a MIF icon file');
  const reader = new ByteReader(bytes, 'the MIF file').seek(4);
  const [version, tableOffset, count] = [reader.i32(), reader.i32(), reader.i32()];
  // The first version has one entry for an icon and its mask, and its ids start at 0.
  const index = version === 1 ? (id % FIRST_MIF_ID) >> 1 : id - FIRST_MIF_ID;
  if (index < 0 || index >= count) return undefined;
  const offset = reader.seek(tableOffset + index * ENTRY_SIZE).i32();
  if (offset <= 0) return { kind: 'bitmap', mbmIndex: Math.abs(offset) };
  const [uid, , dataOffset, dataLength, type] = reader.seek(offset).repeat(5, () => reader.i32());
  if (uid !== ICON_UID) throw new InputError('an icon header is corrupt');
  if (type !== SVG_TYPE) throw new InputError(`icons of type ${type} are not supported; only SVG is`);
  return { kind: 'svg', data: reader.seek(offset + dataOffset).bytes(dataLength) };
}

/** A file of vector icons, each of which is its own mask. */
export function writeMif(icons: readonly Uint8Array[]): Uint8Array {
  const writer = new ByteWriter().words([FILE_UID, 2, FILE_HEADER_SIZE, 2 * icons.length]);
  let offset = FILE_HEADER_SIZE + 2 * icons.length * ENTRY_SIZE;
  for (const { length } of icons) {
    const size = ICON_HEADER_SIZE + length;
    writer.words([offset, size, offset, size]);
    offset += size;
  }
  for (const data of icons) {
    writer.words([ICON_UID, 1, ICON_HEADER_SIZE, data.length, SVG_TYPE, ICON_MODE, 0, MASK_MODE]).bytes(data);
  }
  return writer.finish();
}
