// The photo album as a scenario sees it: host pictures put into it, and a row for each file that it holds.
import { InputError } from '../../formats/input-error.js';
import { quoted } from '../../formats/wording.js';
import type { Bitmap } from '../../graphics/bitmap.js';
import { DisplayMode } from '../../graphics/display-mode.js';
import { type AnyFormat, anyFormatOf, decodeAny, encodeAny } from '../../graphics/images/any-format.js';
import { IMAGE_FORMAT_NAMES, IMAGE_FORMATS } from '../../graphics/images/formats.js';
import { fitted, overWhite, smoothlyScaled } from '../../graphics/images/transform.js';
import { extensionOf, folderOf } from '../files/paths.js';
import { type Album, isPicture, PICTURE_EXTENSION, PICTURE_MESSAGE, thumbnailPathOf } from './album.js';

const FORMATS_BY_EXTENSION = new Map<string, AnyFormat>([
  ...IMAGE_FORMAT_NAMES.flatMap((format) => IMAGE_FORMATS[format].extensions.map((each) => [each, format] as const)),
  ['.wbmp', 'wbmp'],
  [PICTURE_EXTENSION, 'ota'],
]);

export const ALBUM_COLUMNS = ['name', 'format', 'size', 'thumbnail'] as const;

/** A picture message goes in the folder for those, unless `name` says where. */
export function albumPathOf(album: Album, name: string): string {
  const path = name.replaceAll('/', '\\');
  return (isPicture(path) && folderOf(path) === '' ? album.pictureFolder : album.root) + path;
}

export function formatForName(name: string): AnyFormat {
  const format = FORMATS_BY_EXTENSION.get(extensionOf(name).toLowerCase());
  if (format) return format;
  const known = [...FORMATS_BY_EXTENSION.keys()].join(', ');
  throw new InputError(`The photo album would not show ${quoted(name)}. End its name with one of: ${known}.`);
}

function shrunkForMessage(picture: Bitmap): Bitmap {
  if (picture.width <= PICTURE_MESSAGE.width && picture.height <= PICTURE_MESSAGE.height) return picture;
  return smoothlyScaled(picture, fitted(picture, PICTURE_MESSAGE, Math.ceil));
}

/** The file itself if it is in that format already. */
export function inFormat(bytes: Uint8Array, format: AnyFormat): Uint8Array {
  const [{ bitmap }] = decodeAny(bytes);
  if (anyFormatOf(bytes) === format) return bytes;
  const picture = format === 'png' ? bitmap : overWhite(bitmap, DisplayMode.Color16M);
  return encodeAny(format === 'ota' ? shrunkForMessage(picture) : picture, format);
}

function sizeOfPicture(bytes: Uint8Array): string {
  try {
    const { width, height } = decodeAny(bytes)[0].overallSize;
    return `${width}x${height}`;
  } catch (error) {
    if (error instanceof InputError) return '';
    throw error;
  }
}

/** A file that cannot be decoded has no size. */
export function albumRows(album: Album): Record<(typeof ALBUM_COLUMNS)[number], string>[] {
  return album.filesUnder().map(({ path }) => {
    const bytes = album.files.readFile(path);
    return {
      name: album.nameOf(path),
      format: anyFormatOf(bytes)?.toUpperCase() ?? '',
      size: sizeOfPicture(bytes),
      thumbnail: album.files.exists(thumbnailPathOf(path)) ? 'yes' : 'no',
    };
  });
}
