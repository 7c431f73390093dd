// Which part of the screen a golden covers: crops and masks, by control or by rectangle.
import { InputError } from '../../formats/input-error.js';
import { quoted } from '../../formats/wording.js';
import type { Rect } from '../../graphics/geometry.js';
import { CheckFailure } from '../../phone/check-failure.js';
import type { Phone } from '../../phone/phone.js';
import { flattened } from '../../phone/widget-text.js';
import type { Tolerance } from './compare.js';
import type { GoldenOutcome, Goldens } from './goldens.js';

/** A kind of control, such as `list` or `title`; text such as `120x40 at 0, 280`; or a rectangle. */
export type Area = string | Rect;

export interface ScreenOptions {
  /** Compare this area alone. */
  readonly crop?: Area;
  /** Leave these areas out. */
  readonly masks?: readonly Area[];
  readonly tolerance?: Tolerance;
}

const RECTANGLE = /^(\d+)\s*[x×]\s*(\d+)\s+at\s+(\d+)\s*,\s*(\d+)$/;

export function checkPhoneScreen(
  goldens: Goldens,
  phone: Phone,
  name: string,
  owner: string,
  { crop, masks = [], tolerance }: ScreenOptions = {},
): GoldenOutcome {
  const frame = crop === undefined ? undefined : rectanglesOf(crop, phone)[0];
  const [x, y] = [Math.max(0, frame?.left ?? 0), Math.max(0, frame?.top ?? 0)];
  const inFrame = masks
    .flatMap((mask) => rectanglesOf(mask, phone))
    .map(({ left, top, right, bottom }) => ({ left: left - x, top: top - y, right: right - x, bottom: bottom - y }));
  const screen = frame ? phone.screenshot().cropped(frame) : phone.screenshot();
  return goldens.checkScreen(phone.device, name, screen, owner, { masks: inFrame, tolerance });
}

/** Front to back, if several controls are of that kind. */
function rectanglesOf(area: Area, phone: Phone): Rect[] {
  if (typeof area !== 'string') return [onScreen(area, phone)];
  const wanted = area.trim().toLowerCase();
  const [width, height, left, top] = RECTANGLE.exec(wanted)?.slice(1).map(Number) ?? [];
  if (width !== undefined) return [onScreen({ left, top, right: left + width, bottom: top + height }, phone)];
  const widgets = flattened(phone.widgets);
  const found = widgets.filter(({ kind }) => kind === wanted);
  if (found.length > 0) return found.map(({ rect }) => rect);
  const kinds = [...new Set(widgets.map(({ kind }) => kind))].join(', ') || 'none';
  throw new CheckFailure(
    `${quoted(area)} is neither a control on screen (${kinds}) nor a rectangle such as "120x40 at 0, 280".`,
  );
}

function onScreen(rect: Rect, phone: Phone): Rect {
  const { width, height } = phone.screenshot();
  const { left, top, right, bottom } = rect;
  if (Math.min(right, width) > Math.max(left, 0) && Math.min(bottom, height) > Math.max(top, 0)) return rect;
  throw new InputError(
    `${right - left}x${bottom - top} at ${left}, ${top} covers none of the ${width}x${height} screen.`,
  );
}
