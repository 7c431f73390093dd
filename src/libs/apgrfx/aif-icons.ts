// The icons in an application's information file.
import type { Guest } from '../../abi/index.js';
import type { AppInformation } from '../../formats/aif/aif.js';
import type { StoredBitmap } from '../../formats/mbm/bitmap.js';
import { fileSystemOf } from '../../services/files/instance.js';
import { informationOf } from '../../services/installer/old-applications.js';
import { settingsOf } from '../../services/settings.js';
import type { Icon } from '../../ui/canvas.js';
import { bitmapIcon } from '../egul/icon.js';
import { fromStoredOn } from '../fbscli/pixel-formats.js';

export type AifIcon = readonly [picture: StoredBitmap, mask: StoredBitmap];

const CONTEXT_ICON_SIDE = 44;

export function iconsIn(information: AppInformation | undefined): AifIcon[] {
  const { bitmaps = [] } = information ?? {};
  return Array.from({ length: bitmaps.length >> 1 }, (_, index) => [bitmaps[2 * index], bitmaps[2 * index + 1]]);
}

/** Those of the `.app` at this path. */
export function iconsOf({ kernel }: Guest, path: string): AifIcon[] {
  return iconsIn(informationOf(fileSystemOf(kernel), path, settingsOf(kernel).language));
}

/** The widest that is no wider than `side`, or else the narrowest. */
export function nearestIcon(icons: readonly AifIcon[], side: number): AifIcon | undefined {
  const sorted = icons.toSorted(([one], [other]) => one.width - other.width);
  return sorted.findLast(([{ width }]) => width <= side) ?? sorted.at(0);
}

/** For the status pane of the calling application. */
export function contextIconOf(guest: Guest): Icon | undefined {
  const icon = nearestIcon(iconsOf(guest, guest.process.identity.path), CONTEXT_ICON_SIDE);
  const [picture, mask] = icon?.map((stored) => ({ bitmap: fromStoredOn(guest.kernel, stored) })) ?? [];
  return icon && bitmapIcon(picture, mask);
}
