// A slider's or a volume's value away from its control: its range in a resource, its wording, and its small picture.
import type { Guest } from '../../../abi/index.js';
import type { ResourceReader } from '../../../formats/rsc/resource-reader.js';
import { Bitmap } from '../../../graphics/bitmap.js';
import { WHITE } from '../../../graphics/color.js';
import { DisplayMode } from '../../../graphics/display-mode.js';
import { ORIGIN } from '../../../graphics/geometry.js';
import { alphaMask } from '../../../graphics/images/transform.js';
import { Painter } from '../../../graphics/painter.js';
import { Canvas } from '../../../ui/canvas.js';
import { Slider } from '../../../ui/slider.js';
import { currentLook } from '../../cone/widget-control.js';
import { GulIcon } from '../../egul/icon.js';
import { readIcon } from '../../eikcore/resource-structures.js';
import { createBitmapL } from '../../fbscli/bitmap.js';

const ValueType = { Percentage: 2, Fraction: 3, Decimal: 4 } as const;
export const VOLUME_RANGE = [1, 10] as const;
/** A DYNAMIC_VOLUME starts with this, where a VOLUME has its style. */
const DYNAMIC = -1;

const ICON_WIDTH_IN_GAPS = 25;

type Range = Slider['range'];

/** How a slider words its value. */
export interface Wording {
  readonly type?: number;
  readonly places: number;
  readonly singular?: string;
  readonly label?: string;
}

export type SliderSettings = Pick<Slider, 'range' | 'step' | 'endLabels'> & { wording: Wording };

export function valueText(
  value: number,
  [minimum, maximum]: Range,
  { type, places, singular, label }: Wording,
): string {
  const figure = (): string => {
    if (type === ValueType.Percentage) return String(Math.floor((100 * (value - minimum)) / (maximum - minimum)));
    if (type === ValueType.Fraction) return `${value}/${maximum}`;
    return type === ValueType.Decimal ? (value / 10 ** places).toFixed(places) : String(value);
  };
  return ((value === 1 && singular) || label || '%U').replace(/%[UN]/, figure());
}

/** A SLIDER. */
export function readSlider(reader: ResourceReader): SliderSettings {
  const [, minimum, maximum, step, type, places] = reader.repeat(6, () => reader.i16());
  const [singular, lowest, highest, label] = reader.repeat(4, () => reader.ltext());
  reader.i32();
  const wording = { type, places, singular, label };
  return { range: [minimum, maximum], step: step || 1, endLabels: [lowest, highest], wording };
}

/** A VOLUME or a DYNAMIC_VOLUME. */
export function readVolume(reader: ResourceReader): Pick<Slider, 'range' | 'value'> {
  const isDynamic = reader.i16() === DYNAMIC;
  if (isDynamic) reader.i16();
  const value = reader.i16();
  readIcon(reader);
  return { value, range: isDynamic ? [reader.i16(), reader.i16()] : VOLUME_RANGE };
}

/** The picture of a value that a setting list shows. Without its mask it is on white. */
export function createValueIconL(
  guest: Guest,
  { value, range = VOLUME_RANGE, isVolume = false }: Partial<Pick<Slider, 'range' | 'isVolume'>> & { value: number },
): GulIcon {
  const look = currentLook(guest);
  const drawn = new Bitmap({ width: ICON_WIDTH_IN_GAPS * look.gap, height: look.lineHeight - 2 * look.gap });
  Object.assign(new Slider(look), { value, range, isVolume, rect: drawn.bounds }).paintSmall(
    new Canvas(new Painter(drawn), look),
  );
  const onWhite = new Bitmap(drawn, DisplayMode.Color16MU);
  onWhite.fill(WHITE);
  new Painter(onWhite).blit(drawn, ORIGIN);
  const icon = guest.cleanup.push(GulIcon.createL(guest));
  icon.bitmap = createBitmapL(guest, onWhite);
  icon.mask = createBitmapL(guest, alphaMask(drawn));
  return guest.cleanup.popped(icon);
}
