// The fixed palettes of the 16- and 256-colour display modes.
import { BLACK, blueOf, difference, gray, greenOf, mix, OPAQUE, redOf, rgb, WHITE, withAlpha } from './color.js';
import type { Color } from './color.js';

/** The first entry with the least summed difference in red, green and blue. */
export function nearestIndex(colors: readonly Color[], color: Color): number {
  let best = 0;
  for (let index = 1; index < colors.length; index++) {
    if (difference(colors[index], color) < difference(colors[best], color)) best = index;
  }
  return best;
}

export class Palette {
  /** One more than the index for each coarsened colour, or 0 until it is first asked for. */
  private readonly nearest: Uint16Array;

  /** Symbian matches a colour by the top `matchedBits` of each channel alone. */
  constructor(
    readonly colors: readonly Color[],
    private readonly matchedBits: number,
    /** What colours are matched against, if some entries are never to be chosen. */
    private readonly candidates: readonly Color[] = colors,
  ) {
    this.nearest = new Uint16Array(1 << (3 * matchedBits));
  }

  indexOf(color: Color): number {
    const bits = this.matchedBits;
    const red = redOf(color) >> (8 - bits);
    const green = greenOf(color) >> (8 - bits);
    const blue = blueOf(color) >> (8 - bits);
    const key = (((red << bits) | green) << bits) | blue;
    this.nearest[key] ||= nearestIndex(this.candidates, rgb(this.widen(red), this.widen(green), this.widen(blue))) + 1;
    return this.nearest[key] - 1;
  }

  private widen(level: number): number {
    return Math.floor((level * 0xff) / ((1 << this.matchedBits) - 1));
  }
}

const SIXTEEN_COLORS = [
  0x000000, 0x555555, 0x800000, 0x808000, 0x008000, 0xff0000, 0xffff00, 0x00ff00, 0xff00ff, 0x0000ff, 0x00ffff,
  0x800080, 0x000080, 0x008080, 0xaaaaaa, 0xffffff,
];

/** The web's 6x6x6 cube, cut in half, with ramps of grey and of each primary between the halves. */
function twoHundredFiftySixColors(): number[] {
  const [grey, red, green, blue] = [0x010101, 0x010000, 0x000100, 0x000001];
  const level = (index: number, place: number): number => (Math.floor(index / place) % 6) * 0x33;
  const cube = Array.from({ length: 216 }, (_, index) => rgb(level(index, 1), level(index, 6), level(index, 36)));
  const ramps = (units: number[], levels: number[]): number[] =>
    units.flatMap((unit) => levels.map((step) => step * unit));
  return [
    ...cube.slice(0, 108),
    ...ramps([grey, red, green, blue], [0x11, 0x22, 0x44, 0x55, 0x77]),
    ...ramps([blue, green, red, grey], [0x88, 0xaa, 0xbb, 0xdd, 0xee]),
    ...cube.slice(108),
  ];
}

/** The colour scheme's part of the Series 60 palette: a wipe from dark blue to white, then its flat colours. */
function schemeColors(): number[] {
  const [dark, wipeSteps] = [0x001188, 13];
  const wipe = Array.from({ length: wipeSteps }, (_, step) =>
    mix(withAlpha(dark), WHITE, Math.round((step * OPAQUE) / wipeSteps)),
  );
  const flat = [0x8888aa, 0x8888aa, 0x5566ee, 0x5566ee, dark, 0xbbccff];
  return [...wipe, ...flat, ...Array.from({ length: 10 }, () => dark)];
}

/** The cube from white down to black, ten more greys and the scheme; but black comes first and white last. */
function series60Colors(scheme: number[]): number[] {
  const level = (index: number, place: number): number => 0xff - (Math.floor(index / place) % 6) * 0x33;
  const cube = Array.from({ length: 216 }, (_, index) => rgb(level(index, 36), level(index, 6), level(index, 1)));
  const greys = [0xee, 0xdd, 0xbb, 0xaa, 0x88, 0x77, 0x55, 0x44, 0x22, 0x11].map((shade) => gray(shade));
  return [BLACK, ...cube.slice(1), ...greys, ...scheme, WHITE];
}

const opaque = (colors: number[]): Color[] => colors.map((color) => withAlpha(color));

export const PALETTE_16 = new Palette(opaque(SIXTEEN_COLORS), 3);
export const PALETTE_256 = new Palette(opaque(twoHundredFiftySixColors()), 4);
/** The user could change the scheme, so no colour is matched to its entries. */
export const SERIES_60_PALETTE = new Palette(
  opaque(series60Colors(schemeColors())),
  4,
  opaque(series60Colors(schemeColors().fill(BLACK))),
);
