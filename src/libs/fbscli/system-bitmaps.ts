// avkon.mbm as the first Series 60 phones have it in ROM, with our own pictures at the sizes that programs expect.
import type { Guest } from '../../abi/index.js';
import type { StoredBitmap } from '../../formats/mbm/bitmap.js';
import { Bitmap } from '../../graphics/bitmap.js';
import { alphaOf, BLACK, blend, OPAQUE, WHITE } from '../../graphics/color.js';
import { DisplayMode } from '../../graphics/display-mode.js';
import { centered } from '../../graphics/geometry.js';
import { toStored } from '../../graphics/stored-bitmap.js';
import { fileNameOf, foldName } from '../../services/files/paths.js';
import { CLASSIC_SKIN } from '../../ui/skin/classic.js';
import { type IconName, skinIcon } from '../../ui/skin/icons.js';

type Run = readonly [firstId: number, lastId: number, width: number, height: number];

/** The icons that applications use, by the ids of avkon.mbg. Within a run, each picture is followed by its mask. */
const RUNS: readonly Run[] = [
  [74, 77, 24, 26],
  [78, 81, 11, 11],
  [82, 89, 10, 17],
  [90, 97, 13, 13],
  [98, 107, 13, 16],
  [108, 115, 12, 9],
  [116, 129, 13, 13],
  [130, 131, 42, 29],
  [132, 133, 42, 36],
  [134, 135, 13, 13],
  [136, 137, 42, 29],
  [138, 139, 42, 36],
  [140, 163, 13, 13],
  [164, 217, 30, 40],
  [264, 265, 30, 40],
  [266, 267, 44, 44],
  [268, 269, 42, 29],
  [270, 281, 13, 13],
  [282, 345, 30, 40],
  [371, 386, 30, 40],
  [405, 406, 44, 44],
  [411, 412, 44, 44],
  [434, 437, 13, 13],
  [439, 444, 13, 13],
];
/** The rest are parts of the status pane and of bars. */
const OTHER_SIZE = [12, 9] as const;
const LAST_ID = 444;

const ICONS: Partial<Record<IconName, readonly number[]>> = {
  find: [74, 76],
  radioButtonOn: [82, 124],
  radioButtonOff: [84, 126],
  checkBoxOn: [86, 120],
  checkBoxOff: [88, 122],
  mark: [92, 94],
  folder: [128, 130, 132, 134, 136, 138, 140, 142],
  error: [188],
  information: [190],
  confirmation: [200],
  wait: [202],
  question: [204],
  warning: [214],
  file: [441],
};
const EMPTY_IDS: readonly number[] = [264, 434];
/** The empty navigation pane, in each colour scheme. Programs read the scheme's colour from it. */
const WIPE_IDS: readonly number[] = [368, 369, 370];
const WIPE_SIZE = [174, 15] as const;

export function isOldSystemFile({ abi }: Guest, name: string): boolean {
  return abi === 'eka1' && foldName(fileNameOf(name)) === 'AVKON.MBM' && !/^[a-y]:/i.test(name);
}

/** An id that the skin has nothing for gets the picture of an application. Masks are black where the picture is. */
export function oldSystemBitmap(id: number): StoredBitmap | undefined {
  if (id < 0 || id > LAST_ID) return undefined;
  if (WIPE_IDS.includes(id))
    return toStored(CLASSIC_SKIN.navigationBand(...WIPE_SIZE, true).converted(DisplayMode.Color4K));
  const [first, , width, height] = RUNS.find(([from, to]) => id >= from && id <= to) ?? [id, id, ...OTHER_SIZE];
  const isMask = (id - first) % 2 === 1;
  const pictureId = isMask ? id - 1 : id;
  const name = (Object.keys(ICONS) as IconName[]).find((each) => ICONS[each]?.includes(pictureId)) ?? 'application';
  const icon = skinIcon(name, EMPTY_IDS.includes(pictureId) ? 0 : Math.min(width, height));
  const bitmap = new Bitmap({ width, height }, isMask ? DisplayMode.Gray2 : DisplayMode.Color4K);
  bitmap.fill(WHITE);
  const { left, top } = centered(icon, bitmap.bounds);
  for (let y = 0; y < icon.height; y++) {
    for (let x = 0; x < icon.width; x++) {
      const color = icon.colorAt(x, y);
      if (alphaOf(color) > OPAQUE / 3) bitmap.setColor(left + x, top + y, isMask ? BLACK : blend(WHITE, color));
    }
  }
  return toStored(bitmap);
}
