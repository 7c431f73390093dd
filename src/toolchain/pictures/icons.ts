// Makes a multi-icon file (.mif) from SVG drawings and bitmaps, as mifconv does.
import { ByteWriter } from '../../formats/byte-writer.js';
import { InputError } from '../../formats/input-error.js';
import type { StoredBitmap } from '../../formats/mbm/bitmap.js';
import { writeMbm } from '../../formats/mbm/mbm.js';
import { findFile, readInput, stemOf } from '../project-files.js';
import { bitmapHeaderOf, importBitmap, modeOfDepth } from './bitmaps.js';

export interface IconSource {
  /** With or without its extension. */
  spelled: string;
  depth: string;
  maskDepth?: string;
  isAnimated: boolean;
}

export interface IconFiles {
  mif: Uint8Array;
  /** Bitmap icons live in a .mbm file of the same name. */
  mbm?: Uint8Array;
  header: string;
}

const FILE_HEADER = { signature: 'B##4', version: 2, bytes: 16 };
const ICON_HEADER = { signature: 'C##4', version: 1, bytes: 32 };
const SVG_TYPE = 1;
/** Ids from here up tell the icon server to look in the .mif file, not the .mbm. */
const FIRST_ICON_ID = 0x4000;

function locate(spelled: string, folders: readonly string[]): string {
  const stem = spelled.replace(/\.(svg|bmp)$/i, '');
  const path = [...(stem === spelled ? [] : [spelled]), `${stem}.svg`, `${stem}.bmp`]
    .map((name) => findFile(folders, name))
    .find(Boolean);
  if (!path) throw new InputError(`cannot find the icon ${spelled}`);
  return path;
}

export function makeIcons(name: string, sources: readonly IconSource[], folders: readonly string[]): IconFiles {
  const index = new ByteWriter();
  const icons = new ByteWriter();
  const iconsStart = FILE_HEADER.bytes + sources.length * 16;
  const bitmaps: StoredBitmap[] = [];
  for (const { spelled, depth, maskDepth, isAnimated } of sources) {
    const path = locate(spelled, folders);
    if (/\.svg$/i.test(path)) {
      const drawing = readInput(path);
      const entry = [iconsStart + icons.length, ICON_HEADER.bytes + drawing.length];
      index.words([...entry, ...entry]);
      icons.latin1(ICON_HEADER.signature).words([ICON_HEADER.version, ICON_HEADER.bytes, drawing.length, SVG_TYPE]);
      icons.words([modeOfDepth(depth), Number(isAnimated), maskDepth ? modeOfDepth(maskDepth) : 0]).bytes(drawing);
      continue;
    }
    // An entry of no length holds the negated number of a bitmap.
    index.words([1 - bitmaps.push(importBitmap(path, depth)), 0]);
    const maskName = path.replace(/\.bmp$/i, maskDepth === '8' ? '_mask_soft.bmp' : '_mask.bmp');
    if (maskDepth) bitmaps.push(importBitmap(locate(maskName, ['/']), maskDepth));
    index.words([1 - bitmaps.length, 0]);
  }
  const file = new ByteWriter()
    .latin1(FILE_HEADER.signature)
    .words([FILE_HEADER.version, FILE_HEADER.bytes, sources.length * 2]);
  const names = sources.flatMap(({ spelled, maskDepth }) => [
    stemOf(spelled),
    maskDepth ? `${stemOf(spelled)}_mask` : '',
  ]);
  return {
    mif: file.bytes(index.finish()).bytes(icons.finish()).finish(),
    mbm: bitmaps.length > 0 ? writeMbm(bitmaps) : undefined,
    header: bitmapHeaderOf(name, names, FIRST_ICON_ID),
  };
}
