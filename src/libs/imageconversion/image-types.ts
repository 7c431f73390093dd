// The lists of formats that the decoder and encoder offer, and the UIDs that name them.
import {
  CBase,
  declareExports,
  type Descriptor,
  type Guest,
  type GuestObject,
  HostState,
  type ViewClass,
} from '../../abi/index.js';
import { IMAGE_FORMAT_NAMES, IMAGE_FORMATS, type ImageFormat } from '../../graphics/images/formats.js';
import { KErrNotFound } from '../../kernel/errors.js';
import { Leave, leaveIfError } from '../../kernel/failures.js';
import { RArray } from '../euser/collections/r-array-views.js';

export const IMAGE_TYPE_UIDS: Record<ImageFormat, number> = {
  bmp: 0x101f45b0,
  gif: 0x101f45b3,
  jpeg: 0x101f45d8,
  mbm: 0x101f45cc,
  png: 0x101f45c9,
};
const MIME_ALIASES: Record<string, ImageFormat> = { 'image/jpg': 'jpeg', 'image/x-bmp': 'bmp' };

function foundL(format: ImageFormat | undefined): ImageFormat {
  if (!format) throw new Leave(KErrNotFound);
  return format;
}

export function formatByUidL(uid: number): ImageFormat {
  return foundL(IMAGE_FORMAT_NAMES.find((format) => IMAGE_TYPE_UIDS[format] === uid));
}

export function formatByMimeTypeL({ text }: Descriptor): ImageFormat {
  const mimeType = text.toLowerCase();
  return foundL(
    IMAGE_FORMAT_NAMES.find((format) => IMAGE_FORMATS[format].mimeType === mimeType) ?? MIME_ALIASES[mimeType],
  );
}

export function displayName(format: ImageFormat): string {
  return format.toUpperCase();
}

const entries = new HostState<{ format: ImageFormat; extension: string }>('image type');

class TypeDescription extends CBase.extend('CImageTypeDescription') {}
class FileType extends CBase.extend('CFileExtensionMIMEType') {}

/** Empties the array without deleting what it held, and fills it with objects for the caller to delete. */
function listL(list: GuestObject, view: ViewClass, perExtension: boolean, guest: Guest): void {
  const array = RArray.ofWords(list);
  array.reset();
  for (const format of IMAGE_FORMAT_NAMES) {
    for (const extension of IMAGE_FORMATS[format].extensions.slice(0, perExtension ? undefined : 1)) {
      const entry = guest.createL(view);
      entries.set(entry, { format, extension });
      guest.cleanup.push(entry);
      leaveIfError(array.appendWord(entry.address));
      guest.cleanup.pop();
    }
  }
}

const { method, func, declarations } = declareExports();
export const imageTypeExports = declarations;

for (const owner of ['CImageDecoder', 'CImageEncoder'] as const) {
  func(`${owner}::GetImageTypesL(RPointerArray<CImageTypeDescription>&)`, (list, guest) =>
    listL(list, TypeDescription, false, guest),
  );
  func(`${owner}::GetFileTypesL(RPointerArray<CFileExtensionMIMEType>&)`, (list, guest) =>
    listL(list, FileType, true, guest),
  );
  // None of the formats has subtypes.
  func(`${owner}::GetImageSubTypesL(TUid, RPointerArray<CImageTypeDescription>&)`, (_type, list) =>
    RArray.ofWords(list).reset(),
  );
}

const nameOf = (entry: GuestObject): number => entry.guest.runtime.area.literal(displayName(entries.of(entry).format));
const uidOf = (entry: GuestObject): number => IMAGE_TYPE_UIDS[entries.of(entry).format];

method('CImageTypeDescription::~CImageTypeDescription()', () => {});
method('CImageTypeDescription::Description() const', nameOf);
method('CImageTypeDescription::ImageType() const', uidOf);
method('CImageTypeDescription::SubType() const', () => 0);
method('CFileExtensionMIMEType::~CFileExtensionMIMEType()', () => {});
method('CFileExtensionMIMEType::DisplayName() const', nameOf);
method('CFileExtensionMIMEType::ImageType() const', uidOf);
method('CFileExtensionMIMEType::ImplementationUid() const', uidOf);
method('CFileExtensionMIMEType::ImageSubType() const', () => 0);
method('CFileExtensionMIMEType::FileExtension() const', (entry, { runtime }) =>
  runtime.area.literal(entries.of(entry).extension),
);
method('CFileExtensionMIMEType::MIMEType() const', (entry, { runtime }) =>
  runtime.area.literal(IMAGE_FORMATS[entries.of(entry).format].mimeType, 'latin1'),
);
