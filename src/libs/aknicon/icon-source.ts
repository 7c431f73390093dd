// Where an icon's picture comes from: an MBM or MIF file, or our own skin in place of Avkon's icons.
import { completed, type Guest, type Task, waitForHost } from '../../abi/index.js';
import { FIRST_MIF_ID, type MifEntry, readMifEntry } from '../../formats/mif/mif.js';
import { Bitmap } from '../../graphics/bitmap.js';
import { DisplayMode } from '../../graphics/display-mode.js';
import { centered, heightOf, ORIGIN, rectOf, type Size, sizeOf, topLeftOf, widthOf } from '../../graphics/geometry.js';
import type { Fit } from '../../graphics/images/svg.js';
import { fitted, rotated, withMask } from '../../graphics/images/transform.js';
import { Painter } from '../../graphics/painter.js';
import { DrawMode } from '../../graphics/raster.js';
import { fromStored } from '../../graphics/stored-bitmap.js';
import { KErrEof, KErrNotFound } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { fileNameOf, withoutExtension } from '../../services/files/paths.js';
import type { Icon } from '../../ui/canvas.js';
import { type IconName, skinIcon } from '../../ui/skin/icons.js';
import { storedBitmapL } from '../fbscli/bitmap.js';
import { decodingL, filesFor } from '../fbscli/files.js';

export const NO_MASK = -1;
export const AVKON_ICON_FILE = 'z:\\resource\\apps\\avkon2.mbm';

export interface Picture {
  /** Its own size, which gives its shape. */
  readonly size: Size;
  readonly isVector: boolean;
  /** The modes of the bitmap and mask that a program gets. */
  readonly mode: DisplayMode;
  readonly maskMode: DisplayMode;
  /** An ARGB bitmap, which the caller must not change. */
  render(size: Size, fit: Fit): Bitmap;
  /** What a widget shows of it, if that differs: Avkon draws where a mask that is not an alpha one is black. */
  asShown?(): Picture;
}

/** Reads the file of that kind. An icon's two files have one name. */
export type IconFiles = (kind: 'mbm' | 'mif') => Uint8Array;

const VECTOR_MODES = { isVector: true, mode: DisplayMode.Color16MU, maskMode: DisplayMode.Gray256 } as const;
const SKIN_ICON_SIZE = { width: 48, height: 48 };
const EMPTY_ICON_ID = 16884;

/** By the ids of avkon.mbg. */
const AVKON_ICONS: Partial<Record<IconName, number[]>> = {
  radioButtonOn: [16466, 16508],
  radioButtonOff: [16468, 16510],
  checkBoxOn: [16470, 16504],
  checkBoxOff: [16472, 16506],
  mark: [16476],
  folder: [16518, 16520, 16522, 16524, 16526, 16974, 16976, 17036],
  error: [16572],
  information: [16574],
  confirmation: [16584],
  question: [16588],
  wait: [16586],
  warning: [16598],
  submenu: [16920],
};

/** Stretches `source`, or the drawing that it gives for a size, as `fit` says. */
function renderRaster(own: Size, draw: (size: Size) => Bitmap, size: Size, { scaling, rotation }: Fit): Bitmap {
  const shown = scaling === 'stretch' ? size : fitted(own, size, Math.ceil, scaling === 'slice');
  const painter = new Painter(new Bitmap(size));
  painter.raster.mode = DrawMode.WriteAlpha;
  painter.stretch(draw(shown), centered(shown, rectOf(size)));
  return rotation === 0 ? painter.raster.target : rotated(painter.raster.target, rotation);
}

export function bitmapPicture(bitmap: Bitmap, mask: Bitmap | undefined): Picture {
  const whole = mask ? withMask(bitmap, mask) : bitmap;
  return {
    size: { width: bitmap.width, height: bitmap.height },
    isVector: false,
    mode: bitmap.mode,
    maskMode: mask?.mode ?? DisplayMode.Gray256,
    render: (size, fit) => renderRaster(bitmap, () => whole, size, fit),
    asShown:
      mask && mask.mode !== DisplayMode.Gray256 ? () => bitmapPicture(cutOut(bitmap, mask), undefined) : undefined,
  };
}

function cutOut(bitmap: Bitmap, mask: Bitmap): Bitmap {
  const shape = new Bitmap(bitmap);
  new Painter(shape).blit(bitmap, ORIGIN, { mask: { bitmap: mask, inverted: true } });
  return shape;
}

/** Paints it at the size of its place, and keeps the last rendering. */
export function pictureIcon(picture: Picture, scaling: Fit['scaling'] = 'meet'): Icon {
  let rendered: Bitmap | undefined;
  return (painter, rect) => {
    if (rendered?.width !== widthOf(rect) || rendered.height !== heightOf(rect))
      rendered = (picture.asShown?.() ?? picture).render(sizeOf(rect), { scaling, rotation: 0 });
    painter.blit(rendered, topLeftOf(rect));
  };
}

/** An id that the skin has nothing for gets the picture of an application. */
export function avkonPicture(id: number): Picture {
  const name = avkonIconName(id) ?? 'application';
  const draw = ({ width, height }: Size): Bitmap =>
    id === EMPTY_ICON_ID ? new Bitmap({ width: 1, height: 1 }) : skinIcon(name, Math.max(1, Math.min(width, height)));
  return {
    ...VECTOR_MODES,
    size: SKIN_ICON_SIZE,
    render: (size, fit) => renderRaster(SKIN_ICON_SIZE, draw, size, fit),
  };
}

export function avkonIconName(id: number): IconName | undefined {
  return (Object.keys(AVKON_ICONS) as IconName[]).find((each) => AVKON_ICONS[each]?.includes(id));
}

export function isAvkonIconFile(name: string): boolean {
  return name === '' || /^avkon2?\.(mbm|mif)$/i.test(fileNameOf(name));
}

/** A name with no drive is looked for on each of them. */
export function namedIconFiles(guest: Guest, name: string): IconFiles {
  return (kind) => {
    const files = filesFor(guest);
    const path = /\.(mbm|mif)$/i.test(name) ? `${withoutExtension(name)}.${kind}` : name;
    if (name[1] === ':') return files.read(path);
    const found = files.files.drives.map(({ letter }) => `${letter}:${path}`).find((each) => files.exists(each));
    if (!found) throw new Leave(KErrNotFound);
    return files.read(found);
  };
}

/** A picture, or the way to get one whose drawing is put off until it is needed. */
export type PictureSource = Picture | (() => Task<Picture> | Picture);

function* svgPictureL(data: Uint8Array): Task<Picture> {
  const { SvgPicture } = yield* waitForHost(import('../../graphics/images/svg.js'));
  const svg = decodingL(() => new SvgPicture(data));
  return { ...VECTOR_MODES, size: svg.size, render: (size, fit) => decodingL(() => svg.render(size, fit)) };
}

/** Leaves if the file is not there. As on a phone, an id that a MIF file lacks fails only once the icon is given a size. */
export function findPictureL(files: IconFiles, id: number, maskId: number): PictureSource {
  if (id >= FIRST_MIF_ID && !decodingL(() => readMifEntry(files('mif'), id))) {
    return () => {
      throw new Leave(KErrEof);
    };
  }
  const entryOf = (wanted: number): MifEntry => {
    if (id < FIRST_MIF_ID) return { kind: 'bitmap', mbmIndex: wanted };
    const entry = decodingL(() => readMifEntry(files('mif'), wanted));
    if (!entry) throw new Leave(KErrEof);
    return entry;
  };
  const entry = entryOf(id);
  if (entry.kind === 'svg') return () => svgPictureL(entry.data);
  const load = (index: number): Bitmap => fromStored(storedBitmapL(files('mbm'), index));
  const mask = maskId < 0 ? undefined : entryOf(maskId);
  // A MIF file lists a bitmap that has no mask as its own mask.
  const hasMask = mask?.kind === 'bitmap' && (id < FIRST_MIF_ID || mask.mbmIndex !== entry.mbmIndex);
  return bitmapPicture(load(entry.mbmIndex), hasMask ? load(mask.mbmIndex) : undefined);
}

export function pictureFrom(source: PictureSource): Task<Picture> {
  return completed(typeof source === 'function' ? source() : source);
}

export function loadPictureL(files: IconFiles, id: number, maskId: number): Task<Picture> {
  return pictureFrom(findPictureL(files, id, maskId));
}
