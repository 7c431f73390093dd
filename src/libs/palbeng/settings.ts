// TPAlbSettings: where the photo album keeps things, and the format in which it sends them.
import { declareExports, Des16, type Descriptor, type Guest, int32, newHeapDescriptorL } from '../../abi/index.js';
import { KErrArgument, KErrNone } from '../../kernel/errors.js';
import {
  type Album,
  albumOf,
  CARD_ROOT,
  isAbsolute,
  isWithin,
  PICTURES,
  thumbnailPathOf,
} from '../../services/album/album.js';
import { asFolder, parsePath } from '../../services/files/paths.js';
import { errorOf } from '../efsrv/failures.js';

const EFormatJPEG = 0;

/** An `HBufC`, left on the cleanup stack. */
export function textLC(guest: Guest, text: string): Descriptor {
  const buffer = newHeapDescriptorL(guest, Des16, text);
  guest.cleanup.pushCell(buffer.address);
  return buffer;
}

const { func, declarations } = declareExports({ 'TPAlbSettings::TImageFormatSetting': int32 });
export const settingExports = declarations;

const PATHS = {
  RootImageFolder: ({ root }: Album) => root,
  RootThumbnailFolder: ({ root }: Album) => thumbnailPathOf(root),
  DefaultImageFolder: ({ root, settings }: Album) => settings.defaultFolder ?? root,
  PictureFolder: ({ pictureFolder }: Album) => pictureFolder,
  PictureFolderName: () => PICTURES,
  MMCRootImageFolder: () => CARD_ROOT,
};

for (const [name, pathOf] of Object.entries(PATHS)) {
  func(`TPAlbSettings::${name}LC()`, (guest: Guest) => textLC(guest, pathOf(albumOf(guest.kernel))));
}
for (const name of ['PictureFolder', 'PictureFolderName', 'MMCRootImageFolder'] as const) {
  func(`TPAlbSettings::${name}()`, ({ runtime, kernel }) => runtime.area.literal(PATHS[name](albumOf(kernel))));
}
func('TPAlbSettings::RootImageFolderWithSubFolderLC(TDesC16 const&)', ({ text }, guest) =>
  textLC(guest, albumOf(guest.kernel).pathOf(text)),
);

func('TPAlbSettings::SetDefaultImageFolderL(TDesC16&)', ({ text }, { kernel }) => {
  const [album, folder] = [albumOf(kernel), asFolder(text)];
  const isValid = isAbsolute(folder) && errorOf(() => parsePath(folder)) === KErrNone;
  if (!isValid || (isWithin(folder, 'C:') && !isWithin(folder, album.root))) return KErrArgument;
  album.settings.defaultFolder = folder;
  return KErrNone;
});

func('TPAlbSettings::ImageSendingFormatL()', ({ kernel }) => albumOf(kernel).settings.sendingFormat ?? EFormatJPEG);
func('TPAlbSettings::SetImageSendingFormatL(TPAlbSettings::TImageFormatSetting&)', (format, { kernel }) => {
  albumOf(kernel).settings.sendingFormat = format.value;
});

func('TPAlbSettings::RestoreFoldersL()', ({ kernel }) => albumOf(kernel).restoreFolders());
func('TPAlbSettings::RestoreL()', ({ kernel }) => Object.assign(albumOf(kernel), { settings: {} }).restoreFolders());
