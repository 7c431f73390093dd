// A bitmap and mask that a pane has been given to show, and must delete.
import type { Guest, Task } from '../../../abi/index.js';
import type { Icon } from '../../../ui/canvas.js';
import { bitmapPicture, pictureIcon } from '../../aknicon/icon-source.js';
import { createIconL, isIcon, pictureOfL } from '../../aknicon/icon.js';
import { bitmapIcon } from '../../egul/icon.js';
import type { IconReference } from '../../eikcore/resource-structures.js';
import type { FbsBitmap } from '../../fbscli/bitmap.js';

/** The status pane is painted while the guest is stopped, so its icons must not look at guest memory. */
export function* detachedIcon(
  bitmap: FbsBitmap | null,
  mask: FbsBitmap | null,
  scaling?: 'meet' | 'stretch',
): Task<Icon | undefined> {
  if (!bitmap) return undefined;
  if (bitmap.guest.abi === 'eka1' && !isIcon(bitmap))
    return bitmapIcon({ bitmap: bitmap.bitmap?.converted() }, { bitmap: mask?.bitmap?.converted() });
  const picture =
    (yield* pictureOfL(bitmap)) ??
    (bitmap.bitmap && bitmapPicture(bitmap.bitmap.converted(), mask?.bitmap?.converted()));
  return picture && pictureIcon(picture, scaling);
}

export class OwnedPicture {
  /** Undefined while there is no bitmap. */
  icon: Icon | undefined;
  private parts: (FbsBitmap | null)[] = [];

  constructor(
    private readonly guest: Guest,
    private readonly scaling?: 'meet' | 'stretch',
  ) {}

  /** In place of the bitmaps that it has. */
  *adopt(bitmap: FbsBitmap | null = null, mask: FbsBitmap | null = null): Task {
    const kept = [bitmap?.address, mask?.address];
    for (const part of this.parts) if (!kept.includes(part?.address)) yield* this.guest.delete(part);
    this.parts = [bitmap, mask];
    this.icon = yield* detachedIcon(bitmap, mask, this.scaling);
  }

  /** A reference with no file is no picture. */
  *loadL({ file, bitmap, mask }: IconReference): Task {
    const icon = file === '' ? undefined : createIconL(this.guest, file, bitmap, mask);
    yield* this.adopt(icon?.bitmap, icon?.mask);
  }
}
