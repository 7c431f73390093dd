// The sensors of a 5th Edition phone, which is held still and upright, or on its side, with nothing near it.
import type { Hardware } from '../../kernel/hardware.js';
import type { Orientation } from '../../services/display/orientation.js';
import { BLANK_CHANNEL, type ChannelInfo } from '../sensrvutil/index.js';

const [AMBIENT, DEVICE] = [1, 2];
const Quantity = { acceleration: 10, tapping: 11, orientation: 12, proximity: 16 };
const ONE_G = 64;
const [EOrientationDisplayUp, EOrientationDisplayRightUp] = [1, 4];
const EProximityIndiscernible = 1;

export interface Sensor {
  readonly info: ChannelInfo;
  /** In microseconds. Without one, it reports only changes. */
  readonly period?: number;
  /** The words that follow the time in an item. Undefined if there is nothing to report. */
  read(held: Orientation): readonly number[] | undefined;
}

const channel = (type: number, context: number, quantity: number, itemSize: number, dataType = type): ChannelInfo => ({
  ...BLANK_CHANNEL,
  id: quantity,
  location: 'NoLoc',
  vendor: 'epocuke',
  type,
  context,
  quantity,
  itemSize,
  dataType,
});

const SENSORS: readonly Sensor[] = [
  {
    info: channel(0x1020507e, DEVICE, Quantity.acceleration, 24),
    period: 25_000,
    read: (held) => (held === 'portrait' ? [0, ONE_G, 0] : [ONE_G, 0, 0]),
  },
  { info: channel(0x10205081, DEVICE, Quantity.tapping, 16, 0x1020507f), read: () => undefined },
  {
    info: channel(0x10205088, DEVICE, Quantity.orientation, 16),
    read: (held) => [held === 'portrait' ? EOrientationDisplayUp : EOrientationDisplayRightUp],
  },
  { info: channel(0x2000e585, AMBIENT, Quantity.proximity, 16), read: () => [EProximityIndiscernible] },
];

export function sensorsOf({ platform }: Hardware): readonly Sensor[] {
  return platform.series60.major >= 5 ? SENSORS : [];
}
