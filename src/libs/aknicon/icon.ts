// Scalable icons: a CFbsBitmap and its mask that take the size that they are given. A vector icon has none till then.
import { type Guest, HostState, type Task, trap } from '../../abi/index.js';
import type { Bitmap } from '../../graphics/bitmap.js';
import { type Color, withAlpha } from '../../graphics/color.js';
import { DisplayMode } from '../../graphics/display-mode.js';
import { ORIGIN, type Size } from '../../graphics/geometry.js';
import { alphaMask, fitted } from '../../graphics/images/transform.js';
import { Painter } from '../../graphics/painter.js';
import { KErrArgument, KErrNone } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { FbsBitmap, loadBitmapL } from '../fbscli/bitmap.js';
import { blankBitmapL } from '../fbscli/shared-bitmap.js';
import {
  avkonPicture,
  isAvkonIconFile,
  findPictureL,
  namedIconFiles,
  NO_MASK,
  type Picture,
  pictureFrom,
  type PictureSource,
} from './icon-source.js';

/** The values are those of `TScaleMode`. */
export const ScaleMode = { Preserved: 0, Trimmed: 1, Stretched: 2, Sliced: 3 } as const;

/** Drawing a vector icon, or scaling a bitmap one. See docs/timing.md. */
const CYCLES_PER_ICON_PIXEL = 40;

export interface Icon {
  readonly bitmap: FbsBitmap;
  readonly mask: FbsBitmap | null;
}

interface IconState extends Icon {
  source: PictureSource;
  color?: Color;
  /** What it was last sized to. */
  request?: string;
}

const icons = new HostState<IconState>('icon');

export function isIcon(bitmap: FbsBitmap): boolean {
  return icons.find(bitmap) !== undefined;
}

/** A bitmap icon starts out at its own size. */
export function makeIconL(bitmap: FbsBitmap, mask: FbsBitmap | null, source: PictureSource): Icon {
  const state = icons.set(bitmap, { bitmap, mask, source });
  if (mask) icons.set(mask, state);
  if (typeof source !== 'function' && !source.isVector) resizeL(state, source, source.size, ScaleMode.Stretched, 0);
  return state;
}

/** Before Symbian 9 an icon is two ordinary bitmaps, which keep their size. */
function loadPlainPairL(guest: Guest, fileName: string, id: number, maskId: number): Icon {
  const bitmap = guest.cleanup.push(loadBitmapL(guest, fileName, id));
  const mask = maskId >= 0 ? loadBitmapL(guest, fileName, maskId) : null;
  return { bitmap: guest.cleanup.popped(bitmap), mask };
}

/** Both bitmaps are on the heap, for the caller to delete. */
export function createIconFromL(guest: Guest, hasMask: boolean, source: PictureSource): Icon {
  const bitmap = guest.createL(FbsBitmap);
  guest.cleanup.push(bitmap);
  const mask = hasMask ? guest.createL(FbsBitmap) : null;
  guest.cleanup.push(mask ?? new FbsBitmap(guest, 0));
  const icon = makeIconL(bitmap, mask, source);
  guest.cleanup.pop(2);
  return icon;
}

/** `AknIconUtils::CreateIconL`. */
export function createIconL(guest: Guest, fileName: string, id: number, maskId: number = NO_MASK): Icon {
  if (guest.abi === 'eka1' && !/\.mif$/i.test(fileName)) return loadPlainPairL(guest, fileName, id, maskId);
  const source = isAvkonIconFile(fileName)
    ? avkonPicture(id)
    : findPictureL(namedIconFiles(guest, fileName), id, maskId);
  return createIconFromL(guest, maskId >= 0, source);
}

/** Undefined for an ordinary bitmap. */
export function* pictureOfL(bitmap: FbsBitmap): Task<Picture | undefined> {
  const state = icons.find(bitmap);
  return state && (state.source = yield* pictureFrom(state.source));
}

/** The icon is then that one colour, in the shape of its mask. */
export function setIconColor(bitmap: FbsBitmap, color: Color): void {
  const state = icons.find(bitmap);
  if (state) state.color = withAlpha(color);
}

function show(state: IconState, part: FbsBitmap | null, pixels: () => Bitmap): void {
  // The program may have deleted one of the pair.
  if (!part || icons.find(part) !== state) return;
  if (part.shared) part.shared.replace(pixels());
  else part.adopt(pixels());
}

function resizeL(state: IconState, picture: Picture, wanted: Size, scaleMode: number, rotation: number): void {
  const { guest } = state.bitmap;
  if (wanted.width < 0 || wanted.height < 0) throw new Leave(KErrArgument);
  const request = [wanted.width, wanted.height, scaleMode, rotation, state.color].join();
  if (request === state.request) return;
  const size = scaleMode === ScaleMode.Trimmed ? fitted(picture.size, wanted, Math.ceil) : wanted;
  const plain = blankBitmapL(guest.kernel, size, DisplayMode.Color16MU);
  const scaling = scaleMode === ScaleMode.Preserved ? 'meet' : scaleMode === ScaleMode.Sliced ? 'slice' : 'stretch';
  const drawn = plain.bytes.length > 0 ? picture.render(size, { scaling, rotation }) : plain;
  guest.charge(size.width * size.height * CYCLES_PER_ICON_PIXEL);
  if (state.color !== undefined) plain.fill(state.color);
  else if (state.mask) plain.bytes.set(drawn.bytes);
  else new Painter(plain).blit(drawn, ORIGIN);
  show(state, state.bitmap, () => plain.converted(state.color === undefined ? picture.mode : DisplayMode.Color16MU));
  show(state, state.mask, () => alphaMask(drawn).converted(picture.maskMode));
  state.request = request;
}

/** `AknIconUtils::SetSizeAndRotation`, on either bitmap of the pair. It leaves an ordinary bitmap alone. */
export function* setIconSize(
  bitmap: FbsBitmap,
  size: Size,
  scaleMode: number = ScaleMode.Preserved,
  rotation = 0,
): Task<number> {
  const state = icons.find(bitmap);
  if (!state) return KErrNone;
  return yield* trap(bitmap.guest, function* () {
    resizeL(state, (yield* pictureOfL(bitmap))!, size, scaleMode, rotation);
  });
}
