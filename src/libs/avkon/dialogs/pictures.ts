// The picture that a note, a query or a heading names in its resource.
import { type Guest, type Task, trap } from '../../../abi/index.js';
import type { Icon } from '../../../ui/canvas.js';
import type { IconName } from '../../../ui/skin/icons.js';
import { avkonIconName, isAvkonIconFile } from '../../aknicon/icon-source.js';
import { drawableIcon, loadIconL } from '../../egul/icon.js';
import type { EikImage } from '../../eikcoctl/image.js';
import type { IconReference } from '../../eikcore/resource-structures.js';
import { NOTE_ANIMATIONS } from '../../cone/system-resources/dialogs.js';

/** The skin shows one picture for each of the system's animations, and none for an application's own. */
export function animationIcon(id: number): IconName | undefined {
  return (Object.keys(NOTE_ANIMATIONS) as (keyof typeof NOTE_ANIMATIONS)[]).find(
    (name) => NOTE_ANIMATIONS[name] === id,
  );
}

/** The icon outlives the bitmaps that it was loaded into. A picture that cannot be loaded is left out. */
export function* namedIcon(guest: Guest, reference: IconReference): Task<Icon | undefined> {
  if (!reference.file || reference.bitmap < 0) return undefined;
  if (isAvkonIconFile(reference.file)) return avkonIconName(reference.bitmap) ?? 'information';
  let icon: Icon | undefined;
  yield* trap(guest, function* () {
    const loaded = guest.cleanup.push(yield* loadIconL(guest, reference));
    icon = yield* loaded.drawable();
    yield* guest.cleanup.popAndDestroy();
  });
  return icon;
}

export function* imageIcon(image: EikImage | null): Task<Icon | undefined> {
  return image ? yield* drawableIcon(image.bitmap, image.mask) : undefined;
}
