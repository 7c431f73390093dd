// CPAlbImageFactory: bitmaps of the album's images and of their thumbnails.
import { CBase, declareExports, GuestObject, HostState } from '../../abi/index.js';
import type { Bitmap } from '../../graphics/bitmap.js';
import { encloses, isEmpty } from '../../graphics/geometry.js';
import { cropped, overWhite } from '../../graphics/images/transform.js';
import { Panic } from '../../kernel/failures.js';
import { thumbnailPathOf } from '../../services/album/album.js';
import { errorOf } from '../efsrv/failures.js';
import { DelayedCall } from '../euser/active/delayed-call.js';
import { createBitmapL, FbsBitmap } from '../fbscli/bitmap.js';
import { ImageData } from './image-data.js';
import { displayModeL, loadFramesL, loadThumbnailL, makeThumbnail, saveThumbnailL, thumbnailL } from './pictures.js';

const PANICS = {
  noObserver: [2, 'the image factory has no observer'],
  outside: [3, 'the rectangle is not inside the bitmap'],
  emptyBitmap: [4, 'the bitmap is empty'],
} as const;

function panic(fault: keyof typeof PANICS): Panic {
  const [reason, detail] = PANICS[fault];
  // A category has at most 16 characters.
  return new Panic('CPAlbImageFactor', reason, detail);
}

class Observer extends GuestObject.extend('MPAlbImageFactoryObserver') {}

const states = new HostState<{ observer: Observer | null; call: DelayedCall }>('CPAlbImageFactory');

class Factory extends CBase.extend('CPAlbImageFactory') {
  /** It takes the place of any request that is under way. The observer comes to own the bitmap. */
  fetch(loadL: () => Bitmap): void {
    const { observer, call } = states.of(this);
    if (!observer) throw panic('noObserver');
    call.after(0, () => {
      let bitmap: FbsBitmap | null = null;
      const code = errorOf(() => (bitmap = createBitmapL(this.guest, loadL())));
      return observer.callVirtual('MPTfoCreateComplete', this, code, bitmap);
    });
  }

  fetchImage(fileName: string, mode: number): void {
    this.fetch(() => overWhite(loadFramesL(this.guest, fileName)[0].bitmap, displayModeL(mode)));
  }
}

function pixelsOf({ bitmap }: FbsBitmap): Bitmap {
  if (!bitmap || isEmpty(bitmap.bounds)) throw panic('emptyBitmap');
  return bitmap;
}

/** The bitmap itself becomes the thumbnail. */
export function shrinkToThumbnail(source: FbsBitmap): Bitmap {
  const thumbnail = makeThumbnail(source.guest, pixelsOf(source));
  source.adopt(thumbnail);
  return thumbnail;
}

const { method, func, declarations } = declareExports({
  CPAlbImageFactory: Factory,
  MPAlbImageFactoryObserver: Observer,
  CPAlbImageData: ImageData,
  CFbsBitmap: FbsBitmap,
});
export const factoryExports = declarations;

func('CPAlbImageFactory::NewL(MPAlbImageFactoryObserver*)', (observer, guest) => {
  const factory = guest.cleanup.push(guest.createL(Factory));
  states.set(factory, { observer, call: new DelayedCall(guest) });
  return guest.cleanup.popped(factory);
});
method('CPAlbImageFactory::~CPAlbImageFactory()', (factory) => states.find(factory)?.call.destroy());
method('CPAlbImageFactory::CancelAsyncGet()', (factory) => states.of(factory).call.clear());

method('CPAlbImageFactory::GetImageAsync(CPAlbImageData&, TDisplayMode)', (factory, { path }, mode) =>
  factory.fetchImage(path, mode),
);
method('CPAlbImageFactory::GetImageAsync(TDesC16 const&, TDisplayMode)', (factory, { text }, mode) =>
  factory.fetchImage(text, mode),
);
// It returns whether there was one already.
method('CPAlbImageFactory::GetThumbnailAsync(CPAlbImageData&)', (factory, data, guest) => {
  const { path } = data;
  factory.fetch(() => thumbnailL(guest, path));
  return data.has(thumbnailPathOf(path));
});

method('CPAlbImageFactory::HasThumbnailL(CPAlbImageData&)', (_factory, data) => data.has(thumbnailPathOf(data.path)));
method('CPAlbImageFactory::DeleteThumbnail(CPAlbImageData&)', (_factory, { album, path }) =>
  errorOf(() => album.deleteThumbnail(path)),
);
method('CPAlbImageFactory::LoadThumbnailL(CPAlbImageData&, CFbsBitmap&)', (_factory, { path }, target, guest) =>
  errorOf(() => target.adopt(loadThumbnailL(guest, path))),
);
method('CPAlbImageFactory::CreateThumbnailFromBitmapL(CFbsBitmap&)', (_factory, source) => {
  shrinkToThumbnail(source);
});
method(
  'CPAlbImageFactory::CreateThumbFromBitmapL(CPAlbImageData&, CFbsBitmap&)',
  (_factory, { path }, source, guest) => {
    saveThumbnailL(guest, path, shrinkToThumbnail(source));
  },
);
method('CPAlbImageFactory::DoCropBitmapL(CFbsBitmap&, TRect&)', (_factory, source, { value: part }) => {
  const bitmap = pixelsOf(source);
  if (isEmpty(part) || !encloses(bitmap.bounds, part)) throw panic('outside');
  source.adopt(cropped(bitmap, part));
});
