// CPAlbImageData: an image's name and its folder in the photo album.
import { CBase, declareExports, Des16, type Guest, newHeapDescriptorL, pointerTo } from '../../abi/index.js';
import { KErrArgument } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { type Album, albumOf, isWithin, thumbnailPathOf } from '../../services/album/album.js';
import { KEntryAttReadOnly } from '../../services/files/entries.js';
import { fileNameOf, folderOf, foldName, MAX_PATH_LENGTH } from '../../services/files/paths.js';
import { textLC } from '../palbeng/settings.js';

export class ImageData extends CBase.extend('CPAlbImageData', {
  nameBuffer: ['iImage', pointerTo(() => Des16)],
  folderBuffer: ['iFolder', pointerTo(() => Des16)],
}) {
  static createL(guest: Guest, name = '', folder = ''): ImageData {
    const data = guest.cleanup.push(guest.createL(ImageData));
    data.setL(name, folder);
    return guest.cleanup.popped(data);
  }

  get album(): Album {
    return albumOf(this.guest.kernel);
  }

  get name(): string {
    return this.nameBuffer?.text ?? '';
  }

  /** Below the album's root, or a full path if it is on the memory card. */
  get folder(): string {
    return this.folderBuffer?.text ?? '';
  }

  get path(): string {
    return this.album.pathOf(this.folder, this.name);
  }

  get picturePath(): string {
    return this.album.pictureFolder + this.name;
  }

  setL(name: string, folder: string): void {
    this.replaceL('nameBuffer', name);
    this.replaceL('folderBuffer', folder);
  }

  pointAtL(path: string): void {
    this.setL(fileNameOf(path), this.album.subFolderOf(path));
  }

  replaceL(field: 'nameBuffer' | 'folderBuffer', text: string): void {
    if (text.length > MAX_PATH_LENGTH) throw new Leave(KErrArgument);
    const buffer = newHeapDescriptorL(this.guest, Des16, text);
    this.guest.heap.free(this[field]?.address ?? 0);
    this[field] = buffer;
  }

  has(path: string): boolean {
    return this.album.files.find(path)?.isFolder === false;
  }
}

const { method, func, declarations } = declareExports({ CPAlbImageData: ImageData });
export const imageDataExports = declarations;

func('CPAlbImageData::NewL()', (guest) => ImageData.createL(guest));
func('CPAlbImageData::NewL(CPAlbImageData const&)', ({ name, folder }, guest) =>
  ImageData.createL(guest, name, folder),
);
method('CPAlbImageData::~CPAlbImageData()', ({ nameBuffer, folderBuffer }, { heap }) => {
  for (const buffer of [nameBuffer, folderBuffer]) heap.free(buffer?.address ?? 0);
});

method('CPAlbImageData::ImageName() const', (data) => data.nameBuffer);
method('CPAlbImageData::SubFolder() const', (data) => data.folderBuffer);
method('CPAlbImageData::SetImageNameL(TDesC16 const&)', (data, { text }) => data.replaceL('nameBuffer', text));
method('CPAlbImageData::SetSubFolderL(TDesC16 const&)', (data, { text }) => data.replaceL('folderBuffer', text));
// Of a path that is neither in the album nor on another drive, only the last folder counts.
method('CPAlbImageData::SetNameAndSubFolderL(TDesC16 const&)', (data, { text }) => {
  if (fileNameOf(text) === '') throw new Leave(KErrArgument);
  if (isWithin(text, data.album.root) || /^[d-z]:\\/i.test(text)) data.pointAtL(text);
  else data.setL(fileNameOf(text), fileNameOf(folderOf(text).replace(/^c:/i, '').slice(0, -1)));
});
method(
  'CPAlbImageData::operator==(CPAlbImageData const&) const',
  (one, other) => foldName(one.path) === foldName(other.path),
);

for (const [kind, pathOf] of [
  ['Image', ({ path }: ImageData) => path],
  ['Thumbnail', ({ path }: ImageData) => thumbnailPathOf(path)],
  ['Picture', ({ picturePath }: ImageData) => picturePath],
] as const) {
  method(`CPAlbImageData::Resolve${kind}PathL()`, (data, guest) => newHeapDescriptorL(guest, Des16, pathOf(data)));
  method(`CPAlbImageData::Resolve${kind}PathLC()`, (data, guest) => textLC(guest, pathOf(data)));
  method(`CPAlbImageData::${kind}ExistsL()`, (data) => data.has(pathOf(data)));
}

method('CPAlbImageData::ImageIsNewerL()', ({ album, path }) => album.needsThumbnail(path));
method(
  'CPAlbImageData::IsModifiableL()',
  ({ album: { files }, path }) => !(files.entry(path).attributes & KEntryAttReadOnly) && !files.isOpen(path),
);
method('CPAlbImageData::DeleteL()', ({ album, path }) => album.delete(path));
method('CPAlbImageData::RenameL(CPAlbImageData&)', (data, target) => {
  data.album.rename(data.path, target.path);
  data.setL(target.name, target.folder);
});
