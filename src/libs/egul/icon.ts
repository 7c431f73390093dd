// CGulIcon: a bitmap and its mask, and how widgets draw such a pair.
import { bool32, CBase, declareExports, type Guest, pointerTo, type Task, trap } from '../../abi/index.js';
import { centered, heightOf, type Rect, type Size, widthOf } from '../../graphics/geometry.js';
import { leaveIfError } from '../../kernel/failures.js';
import type { Icon } from '../../ui/canvas.js';
import { type Picture, pictureIcon } from '../aknicon/icon-source.js';
import { createIconL, isIcon, pictureOfL, setIconSize } from '../aknicon/icon.js';
import type { IconReference } from '../eikcore/resource-structures.js';
import { FbsBitmap } from '../fbscli/bitmap.js';

export class GulIcon extends CBase.extend('CGulIcon', {
  bitmap: ['iBitmap', pointerTo(() => FbsBitmap)],
  mask: ['iMask', pointerTo(() => FbsBitmap)],
  isOwnedExternally: ['iBitmapsOwnedExternally', bool32],
}) {
  /** It takes the bitmaps over. */
  static createL(guest: Guest, bitmap: FbsBitmap | null = null, mask: FbsBitmap | null = null): GulIcon {
    return Object.assign(guest.createL(GulIcon), { bitmap, mask });
  }

  /** Deletes all of it but its bitmap, which is then the caller's. */
  *releaseBitmap(): Task<FbsBitmap | null> {
    const { bitmap } = this;
    this.bitmap = null;
    yield* this.guest.delete(this);
    return bitmap;
  }

  drawable(): Task<Icon> {
    return drawableIcon(this.bitmap, this.mask);
  }
}

function shrunkToFit({ width, height }: Size, rect: Rect): Size {
  const scale = Math.min(1, widthOf(rect) / width, heightOf(rect) / height);
  return { width: Math.round(width * scale), height: Math.round(height * scale) };
}

type Pixels = Pick<FbsBitmap, 'bitmap'> | null;

/** The pixels as they are, centred in their place and shrunk if they must be. */
export function bitmapIcon(picture: Pixels, maskPicture: Pixels): Exclude<Icon, string> {
  const [bitmap, mask] = [picture?.bitmap, maskPicture?.bitmap];
  // Avkon draws an icon where its one-bit mask is black.
  const options = { mask: mask && { bitmap: mask, inverted: true } };
  return (painter, rect) => bitmap && painter.stretch(bitmap, centered(shrunkToFit(bitmap, rect), rect), options);
}

const iconsOfPictures = new WeakMap<Picture, Icon>();

/** A scalable icon is rendered at the size of its place. One whose file is missing draws nothing, as on a phone. */
export function* drawableIcon(bitmap: FbsBitmap | null, mask: FbsBitmap | null): Task<Icon> {
  let loaded: Picture | undefined;
  if (bitmap && isIcon(bitmap)) {
    yield* trap(bitmap.guest, function* () {
      loaded = yield* pictureOfL(bitmap);
    });
  }
  const picture = loaded;
  if (!picture) return bitmapIcon(bitmap, mask);
  if (!iconsOfPictures.has(picture)) iconsOfPictures.set(picture, pictureIcon(picture));
  return iconsOfPictures.get(picture)!;
}

/** An icon that a resource names, at its own size. */
export function* loadIconL(guest: Guest, { file, bitmap: id, mask: maskId }: IconReference): Task<GulIcon> {
  const icon = guest.cleanup.push(GulIcon.createL(guest));
  const { bitmap, mask } = createIconL(guest, file, id, maskId);
  Object.assign(icon, { bitmap, mask });
  const picture = yield* pictureOfL(bitmap);
  if (picture) leaveIfError(yield* setIconSize(bitmap, picture.size));
  return guest.cleanup.popped(icon);
}

const { method, func, declarations } = declareExports({ CGulIcon: GulIcon, CFbsBitmap: FbsBitmap });
export const iconExports = declarations;

func('CGulIcon::NewL()', (guest) => GulIcon.createL(guest));
func('CGulIcon::NewLC()', (guest) => guest.cleanup.push(GulIcon.createL(guest)));
func('CGulIcon::NewL(CFbsBitmap*, CFbsBitmap*)', (bitmap, mask, guest) => GulIcon.createL(guest, bitmap, mask));
method('CGulIcon::Bitmap() const', (icon) => icon.bitmap);
method('CGulIcon::Mask() const', (icon) => icon.mask);
method('CGulIcon::BitmapsOwnedExternally() const', (icon) => icon.isOwnedExternally);
method('CGulIcon::SetBitmapsOwnedExternally(int)', (icon, isOwned) => void (icon.isOwnedExternally = isOwned !== 0));

method('CGulIcon::~CGulIcon()', function* (icon, guest) {
  if (icon.isOwnedExternally) return;
  yield* guest.delete(icon.bitmap);
  yield* guest.delete(icon.mask);
});

method('CGulIcon::SetBitmap(CFbsBitmap*)', function* (icon, bitmap, guest) {
  if (!icon.isOwnedExternally) yield* guest.delete(icon.bitmap);
  icon.bitmap = bitmap;
});

method('CGulIcon::SetMask(CFbsBitmap*)', function* (icon, mask, guest) {
  if (!icon.isOwnedExternally) yield* guest.delete(icon.mask);
  icon.mask = mask;
});
