// CPAlbImageUtil: putting files in the photo album, and renaming and deleting what is there.
import { bool32, CBase, declareExports, type Descriptor, pointerTo } from '../../abi/index.js';
import { anyFormatOf } from '../../graphics/images/any-format.js';
import { KErrArgument, KErrNoMemory, KErrNotSupported } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { type Album, albumOf, PICTURES, type Storing } from '../../services/album/album.js';
import { fileNameOf } from '../../services/files/paths.js';
import { errorOf } from '../efsrv/failures.js';
import { createBitmapL, FbsBitmap } from '../fbscli/bitmap.js';
import { filesFor } from '../fbscli/files.js';
import { ImageData } from './image-data.js';
import { shrinkToThumbnail } from './image-factory.js';
import { createThumbnailL, saveThumbnailL, thumbnailL } from './pictures.js';
import { PICTURE_FORMATS } from './recognizer.js';

class ImageUtil extends CBase.extend('CPAlbImageUtil', {
  data: ['iImageData', pointerTo(() => ImageData)],
  createsThumbnails: ['iCreateThumbnails', bool32],
}) {
  get album(): Album {
    return albumOf(this.guest.kernel);
  }

  /** Returns where the file now is, which `ImageData` also tells. */
  storeL(source: Descriptor, folder: string, how: Storing): string {
    const { album } = this;
    const path = album.store(filesFor(this.guest).resolveFile(source.text, 'read'), album.pathOf(folder), how);
    this.data!.pointAtL(path);
    return path;
  }

  /** An image that cannot be decoded is stored all the same. */
  storeImageL(source: Descriptor, folder: string, how: Storing, picture?: FbsBitmap): void {
    const path = this.storeL(source, folder, how);
    if (picture) saveThumbnailL(this.guest, path, shrinkToThumbnail(picture));
    else if (this.createsThumbnails) errorOf(() => createThumbnailL(this.guest, path));
  }

  findFreeNameL({ text }: Descriptor, folder: string): void {
    const { album } = this;
    this.data!.setL(album.freeName(album.pathOf(folder), fileNameOf(text)), folder);
  }
}

const { method, func, declarations } = declareExports({
  CPAlbImageUtil: ImageUtil,
  CPAlbImageData: ImageData,
  CFbsBitmap: FbsBitmap,
});
export const imageUtilExports = declarations;

func('CPAlbImageUtil::NewL()', (guest) => {
  const util = guest.cleanup.push(guest.createL(ImageUtil));
  Object.assign(util, { data: ImageData.createL(guest), createsThumbnails: true });
  return guest.cleanup.popped(util);
});
method('CPAlbImageUtil::~CPAlbImageUtil()', ({ data }, guest) => guest.delete(data));
method('CPAlbImageUtil::ImageData() const', ({ data }) => data);
method('CPAlbImageUtil::SetCreateThumbnails(int)', (util, creates) => void (util.createsThumbnails = creates !== 0));

for (const verb of ['Copy', 'Move'] as const) {
  const how = (replaces: number): Storing => ({ replaces: replaces !== 0, moves: verb === 'Move' });
  method(`CPAlbImageUtil::${verb}ImageL(TDesC16 const&, int)`, (util, source, replaces) =>
    util.storeImageL(source, '', how(replaces)),
  );
  method(`CPAlbImageUtil::${verb}ImageL(TDesC16 const&, int, CFbsBitmap&)`, (util, source, replaces, picture) =>
    util.storeImageL(source, '', how(replaces), picture),
  );
  method(`CPAlbImageUtil::${verb}ImageL(TDesC16 const&, TDesC16 const&, int)`, (util, source, folder, replaces) =>
    util.storeImageL(source, folder.text, how(replaces)),
  );
  method(
    `CPAlbImageUtil::${verb}ImageL(TDesC16 const&, TDesC16 const&, int, CFbsBitmap&)`,
    (util, source, folder, replaces, picture) => util.storeImageL(source, folder.text, how(replaces), picture),
  );
  method(`CPAlbImageUtil::${verb}PictureL(TDesC16 const&, int)`, (util, source, replaces) => {
    util.storeL(source, PICTURES, how(replaces));
  });
  method(`CPAlbImageUtil::${verb}AndRecognizeL(TDesC16 const&, int)`, (util, source, replaces, guest) => {
    const format = anyFormatOf(filesFor(guest).read(source.text));
    if (!format) throw new Leave(KErrNotSupported);
    if (PICTURE_FORMATS.includes(format)) util.storeL(source, PICTURES, how(replaces));
    else util.storeImageL(source, '', how(replaces));
  });
}

method('CPAlbImageUtil::FetchFreeImageNameL(TDesC16 const&)', (util, name) => util.findFreeNameL(name, ''));
method('CPAlbImageUtil::FetchFreeImageNameL(TDesC16 const&, TDesC16 const&)', (util, name, folder) =>
  util.findFreeNameL(name, folder.text),
);
method('CPAlbImageUtil::FetchFreePictureNameL(TDesC16 const&)', (util, name) => util.findFreeNameL(name, PICTURES));

method('CPAlbImageUtil::DeleteImageL(CPAlbImageData&)', ({ album }, { path }) => album.delete(path));
method('CPAlbImageUtil::RenameImageL(CPAlbImageData&, CPAlbImageData&)', ({ album }, from, to) =>
  album.rename(from.path, to.path),
);
method('CPAlbImageUtil::DeleteFolderL(TDesC16 const&)', ({ album }, { text }) => {
  if (text === '') throw new Leave(KErrArgument);
  album.deleteFolder(album.pathOf(text));
});
method('CPAlbImageUtil::RenameFolderL(TDesC16 const&, TDesC16 const&)', ({ album }, from, to) =>
  album.renameFolder(from.text, to.text),
);
method('CPAlbImageUtil::RemoveAllL()', ({ album }) => {
  album.deleteFolder(album.root);
  album.restoreFolders();
});

method('CPAlbImageUtil::CreateThumbnailL(CPAlbImageData&)', (_util, { path }, guest) => {
  createThumbnailL(guest, path);
});
method('CPAlbImageUtil::SynchronizeL(CPAlbImageData&)', ({ album }, data, guest) => {
  if (!data.has(data.path)) album.deleteThumbnail(data.path);
  else if (album.needsThumbnail(data.path)) createThumbnailL(guest, data.path);
});
method('CPAlbImageUtil::GetThumbnailL(CPAlbImageData&)', (_util, { path }, guest) => {
  let thumbnail: FbsBitmap | null = null;
  const code = errorOf(() => (thumbnail = createBitmapL(guest, thumbnailL(guest, path))));
  if (code === KErrNoMemory) throw new Leave(code);
  return thumbnail;
});
// The phones no longer had it either.
method('CPAlbImageUtil::ConvertFormatL(TDesC16 const&, TDesC16 const&, int)', () => {
  throw new Leave(KErrNotSupported);
});
