// The fonts of the first Series 60 phones: each typeface comes in one size, and a request gets the nearest.
import type { Font, FontSpec, FontStore } from '../../graphics/fonts/font.js';

export const BITMAP_FONTS = {
  LatinBold12: { size: 12, weight: 'semibold' },
  LatinBold13: { size: 13, weight: 'semibold' },
  LatinBold17: { size: 17, weight: 'semibold' },
  LatinBold19: { size: 19, weight: 'semibold' },
  LatinPlain12: { size: 12, weight: 'regular' },
  Acb14: { size: 14, weight: 'bold' },
  Acb30: { size: 30, weight: 'bold' },
  Acp5: { size: 5, weight: 'regular' },
} as const satisfies Record<string, FontSpec>;

type Name = keyof typeof BITMAP_FONTS;

export const BITMAP_FONT_NAMES = Object.keys(BITMAP_FONTS) as Name[];

/** The sizes that have letters as well as digits. */
const TEXT_SIZES = [12, 13, 17, 19];
/** The browser's and the calculator's typefaces, such as Alp13, Albi17b and Aco21: weight, slant and size. */
const OTHER_NAME = /^a(?:l([pb])(i?)|co|calc)(\d\d)b?$/i;

/** What a typeface of this name is, or undefined if the phone has none. */
export function bitmapFontNamed(name: string): FontSpec | undefined {
  const listed = BITMAP_FONT_NAMES.find((each) => each.toLowerCase() === name.toLowerCase());
  if (listed) return BITMAP_FONTS[listed];
  const [, weight, slant, size] = OTHER_NAME.exec(name) ?? [];
  return size ? { size: Number(size), weight: weight === 'b' ? 'semibold' : 'regular', italic: !!slant } : undefined;
}

export function nearestTextSize(pixels: number): number {
  return TEXT_SIZES.findLast((size) => size <= pixels) ?? TEXT_SIZES[0];
}

export function bitmapFont(fonts: FontStore, name: Name): Font {
  return fonts.get(BITMAP_FONTS[name]);
}

export function bitmapFontNameOf({ spec }: Font): string | undefined {
  const isNamed = (name: Name): boolean =>
    BITMAP_FONTS[name].size === spec.size && BITMAP_FONTS[name].weight === spec.weight;
  return spec.family === 'sans' ? BITMAP_FONT_NAMES.find(isNamed) : undefined;
}
