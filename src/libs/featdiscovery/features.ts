// Which of S60's optional features the phone has. It has none that epocuke does not model.
import type { Hardware } from '../../kernel/hardware.js';

const always = (): boolean => true;
const screenOf =
  (...sides: number[]) =>
  ({ screen }: Hardware): boolean =>
    sides.includes(screen.width) && sides.includes(screen.height);

/** By the constants `KFeatureId...`. */
const FEATURES: readonly (readonly [name: string, id: number, isPresent: (hardware: Hardware) => boolean])[] = [
  ['Mmc', 1, ({ lacksCardSlot }) => !lacksCardSlot],
  ['Camera', 2, ({ cameras = [] }) => cameras.length > 0],
  ['OfflineMode', 7, always],
  ['Bt', 12, always],
  ['Svgt', 77, always],
  ['ProtocolGsm', 81, always],
  ['QwertyInput', 409, ({ keyboard }) => keyboard === 'qwerty'],
  ['PenSupport', 410, ({ touch }) => touch],
  ['AvkonELaf', 1010, always],
  ['Midi', 1011, always],
  ['MmcHotswap', 1076, ({ lacksCardSlot }) => !lacksCardSlot],
  ['Layout240_320', 1125, screenOf(240, 320)],
  ['Layout320_240', 1126, screenOf(240, 320)],
  ['ScalableIcons', 1129, always],
  ['Layout640_360_Touch', 1700, screenOf(360, 640)],
  ['Layout360_640_Touch', 1701, screenOf(360, 640)],
  ['TactileFeedback', 1718, ({ touch }) => touch],
];

export function hasFeature(hardware: Hardware, wanted: number): boolean {
  return FEATURES.some(([, id, isPresent]) => id === wanted && isPresent(hardware));
}
