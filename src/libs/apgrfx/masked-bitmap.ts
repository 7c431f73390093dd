// CApaMaskedBitmap: an application's icon, as a bitmap that owns its mask.
import { declareExports, type Guest, pointerTo } from '../../abi/index.js';
import { FbsBitmap } from '../fbscli/bitmap.js';

export class MaskedBitmap extends FbsBitmap.extend('CApaMaskedBitmap', {
  mask: ['iMask', pointerTo(() => FbsBitmap)],
}) {}

export function newMaskedBitmapLC(guest: Guest): MaskedBitmap {
  const bitmap = guest.cleanup.push(guest.createL(MaskedBitmap));
  bitmap.mask = guest.createL(FbsBitmap);
  return bitmap;
}

const { method, func, declarations } = declareExports({ CApaMaskedBitmap: MaskedBitmap, CFbsBitmap: FbsBitmap });
export const maskedBitmapExports = declarations;

func('CApaMaskedBitmap::NewLC()', newMaskedBitmapLC);
method('CApaMaskedBitmap::~CApaMaskedBitmap()', ({ mask }, guest) => guest.delete(mask));
method('CApaMaskedBitmap::Mask() const', ({ mask }) => mask);

func('CApaMaskedBitmap::NewL(CApaMaskedBitmap const*)', (source, guest) => {
  const copy = newMaskedBitmapLC(guest);
  if (source?.shared) copy.attach(source.shared);
  if (source?.mask?.shared) copy.mask?.attach(source.mask.shared);
  return guest.cleanup.popped(copy);
});

method('CApaMaskedBitmap::SetMaskBitmap(CFbsBitmap*)', function* (bitmap, mask, guest) {
  yield* guest.delete(bitmap.mask);
  bitmap.mask = mask;
});
