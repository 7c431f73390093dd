// A bitmap and mask that a pane has been given to show, and must delete.
import type { Guest, Task } from '../../../abi/index.js';
import { sizeOf, topLeftOf } from '../../../graphics/geometry.js';
import type { Icon } from '../../../ui/canvas.js';
import { bitmapPicture } from '../../aknicon/icon-source.js';
import { createIconL, isIcon, pictureOfL } from '../../aknicon/icon.js';
import { bitmapIcon } from '../../egul/icon.js';
import type { IconReference } from '../../eikcore/resource-structures.js';
import type { FbsBitmap } from '../../fbscli/bitmap.js';

export class OwnedPicture {
  /** Undefined while there is no bitmap. */
  icon: Icon | undefined;
  private parts: (FbsBitmap | null)[] = [];

  constructor(
    private readonly guest: Guest,
    private readonly scaling: 'meet' | 'stretch' = 'meet',
  ) {}

  /** In place of the bitmaps that it has. */
  *adopt(bitmap: FbsBitmap | null = null, mask: FbsBitmap | null = null): Task {
    const kept = [bitmap?.address, mask?.address];
    for (const part of this.parts) if (!kept.includes(part?.address)) yield* this.guest.delete(part);
    this.parts = [bitmap, mask];
    this.icon = undefined;
    if (!bitmap) return;
    // The status pane is painted while the guest is stopped, so the icon must not look at guest memory.
    if (this.guest.abi === 'eka1' && !isIcon(bitmap)) {
      this.icon = bitmapIcon({ bitmap: bitmap.bitmap?.converted() }, { bitmap: mask?.bitmap?.converted() });
      return;
    }
    const picture = (yield* pictureOfL(bitmap)) ?? (bitmap.bitmap && bitmapPicture(bitmap.bitmap, mask?.bitmap));
    if (!picture) return;
    this.icon = (painter, rect) =>
      painter.blit(picture.render(sizeOf(rect), { scaling: this.scaling, rotation: 0 }), topLeftOf(rect));
  }

  /** A reference with no file is no picture. */
  *loadL({ file, bitmap, mask }: IconReference): Task {
    const icon = file === '' ? undefined : createIconL(this.guest, file, bitmap, mask);
    yield* this.adopt(icon?.bitmap, icon?.mask);
  }
}
