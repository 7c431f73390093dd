// CEikImage: a control that shows a bitmap through its mask.
import { declareExports, inherited, int32, pointerTo, type Task } from '../../abi/index.js';
import type { Bitmap } from '../../graphics/bitmap.js';
import { DisplayMode } from '../../graphics/display-mode.js';
import type { Size } from '../../graphics/geometry.js';
import { GuestResourceReader } from '../bafl/resource-reader.js';
import { paintControl } from '../cone/widget-control.js';
import { aligned } from '../egul/alignment.js';
import { withinMargins } from '../egul/border.js';
import { bitmapIcon, loadIconL } from '../egul/icon.js';
import { type IconReference, readIcon } from '../eikcore/resource-structures.js';
import { FbsBitmap } from '../fbscli/bitmap.js';
import { AlignedControl } from './label.js';
import { INTERNAL_STATE, USUAL_OVERRIDES } from './shown-widget.js';

const [EMPHASISED, OWNED_EXTERNALLY] = [0x1, 0x2];
const COLOR_BITS = 0xff_ffff;

function negativeOf(source: Bitmap): Bitmap {
  const negative = source.converted(DisplayMode.Color16MU);
  negative.words.set(negative.words.map((pixel) => pixel ^ COLOR_BITS));
  return negative;
}

export class EikImage extends AlignedControl.extend('CEikImage', {
  bitmap: ['iBitmap', pointerTo(() => FbsBitmap)],
  mask: ['iMaskBitmap', pointerTo(() => FbsBitmap)],
  imageFlags: ['iImFlags', int32],
}) {
  get pictureSize(): Size {
    const { width = 0, height = 0 } = this.bitmap?.bitmap ?? {};
    return { width, height };
  }

  setImageFlag(flag: number, isOn: number): void {
    this.imageFlags = isOn ? this.imageFlags | flag : this.imageFlags & ~flag;
  }

  /** Deletes the pictures that it owns and is not given again. */
  *replace(bitmap: FbsBitmap | null, mask: FbsBitmap | null): Task {
    const old = [this.bitmap, this.mask].filter((each) => ![bitmap?.address, mask?.address].includes(each?.address));
    Object.assign(this, { bitmap, mask });
    for (const each of this.imageFlags & OWNED_EXTERNALLY ? [] : old) yield* this.guest.delete(each);
  }

  *loadL(reference: IconReference): Task {
    const icon = yield* loadIconL(this.guest, reference);
    yield* this.replace(icon.bitmap, icon.mask);
    yield* this.guest.delete(Object.assign(icon, { isOwnedExternally: true }));
    this.imageFlags &= ~OWNED_EXTERNALLY;
  }
}

const { method, inert, declarations } = declareExports({
  CEikImage: EikImage,
  CFbsBitmap: FbsBitmap,
  TResourceReader: GuestResourceReader,
});

method('CEikImage::CEikImage()', (image) => image.construct());
method('CEikImage::~CEikImage()', (image) => image.replace(null, null));

method('CEikImage::ConstructFromResourceL(TResourceReader&)', function* (image, source) {
  image.alignment = source.read((reader) => reader.i16() | reader.i16());
  const reference = source.read(readIcon);
  source.read((reader) => reader.i32()); // The extension.
  if (reference.file) yield* image.loadL(reference);
});

method('CEikImage::CreatePictureFromFileL(TDesC16 const&, int, int)', (image, file, bitmap, mask) =>
  image.loadL({ file: file.text, bitmap, mask }),
);
method('CEikImage::SetPicture(CFbsBitmap const*, CFbsBitmap const*)', (image, bitmap, mask) => {
  Object.assign(image, { bitmap, mask });
});
method('CEikImage::SetNewBitmaps(CFbsBitmap const*, CFbsBitmap const*)', (image, bitmap, mask) =>
  image.replace(bitmap ?? image.bitmap, mask ?? image.mask),
);
method('CEikImage::SetBitmap(CFbsBitmap const*)', (image, bitmap) => void (image.bitmap = bitmap));
method('CEikImage::SetMask(CFbsBitmap const*)', (image, mask) => void (image.mask = mask));
method('CEikImage::Bitmap() const', (image) => image.bitmap);
method('CEikImage::Mask() const', (image) => image.mask);
method('CEikImage::IsPictureOwnedExternally()', (image) => (image.imageFlags & OWNED_EXTERNALLY) !== 0);
method('CEikImage::SetPictureOwnedExternally(int)', (image, is) => image.setImageFlag(OWNED_EXTERNALLY, is));
method('CEikImage::SetEmphasis(int)', (image, is) => image.setImageFlag(EMPHASISED, is));
method('CEikImage::MinimumSize() -> TSize', (image) => image.outerSize(image.pictureSize));

method('CEikImage::Draw(TRect const&) const', (image) => {
  const { rect, alignment, margins, pictureSize, bitmap, mask } = image;
  const place = aligned(alignment, withinMargins(rect, margins), pictureSize);
  // Emphasis inverts the colours, but only of a picture with no mask.
  const emphasised = image.imageFlags & EMPHASISED && !mask ? bitmap?.bitmap : undefined;
  const icon = bitmapIcon(emphasised ? { bitmap: negativeOf(emphasised) } : bitmap, mask);
  paintControl(image, (canvas) => canvas.clipped(rect, () => canvas.icon(icon, place)));
});

// An image is drawn straight over its parent's background, whatever the brush.
inert('CEikImage::SetBrushStyle(CGraphicsContext::TBrushStyle)');

export const imageExports = [
  declarations,
  inherited('CEikImage', ...USUAL_OVERRIDES, INTERNAL_STATE, 'Reserved_2()'),
].flat();
