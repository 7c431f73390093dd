// The fonts of the first Series 60 phones: each typeface comes in one size, and a request gets the nearest.
import type { Font, FontSpec, FontStore } from '../../graphics/fonts/font.js';

/** `height` and `ascent` are what the phones report. Their capitals fill the ascent, so ours need a larger `size`. */
export interface BitmapFont extends FontSpec {
  readonly height: number;
  readonly ascent: number;
}

const BITMAP_FONTS = {
  LatinBold12: { height: 12, ascent: 10, size: 14, weight: 'semibold' },
  LatinBold13: { height: 13, ascent: 11, size: 15, weight: 'semibold' },
  LatinBold17: { height: 17, ascent: 14, size: 18, weight: 'semibold' },
  LatinBold19: { height: 19, ascent: 16, size: 19, weight: 'semibold' },
  LatinPlain12: { height: 12, ascent: 10, size: 13, weight: 'regular' },
  Acb14: { height: 14, ascent: 14, size: 19, weight: 'bold' },
  Acb30: { height: 30, ascent: 30, size: 40, weight: 'bold' },
  Acp5: { height: 5, ascent: 5, size: 7, weight: 'bold' },
} as const satisfies Record<string, BitmapFont>;

type Name = keyof typeof BITMAP_FONTS;

export const BITMAP_FONT_NAMES = Object.keys(BITMAP_FONTS) as Name[];

/** Those that have letters as well as digits, from the smallest. */
const TEXT_FONTS: readonly BitmapFont[] = Object.values(BITMAP_FONTS).filter(({ weight }) => weight === 'semibold');
/** The browser's and the calculator's typefaces, such as Alp13, Albi17b and Aco21: weight, slant and height. */
const OTHER_NAME = /^a(?:l([pb])(i?)|co|calc)(\d\d)b?$/;

export function nearestTextFont(height: number): BitmapFont {
  return TEXT_FONTS.findLast((font) => font.height <= height) ?? TEXT_FONTS[0];
}

/** Undefined if the phone has no typeface of this name. */
export function bitmapFontNamed(name: string): BitmapFont | undefined {
  const listed = BITMAP_FONT_NAMES.find((each) => each.toLowerCase() === name.toLowerCase());
  if (listed) return BITMAP_FONTS[listed];
  const [, weight, slant, height] = OTHER_NAME.exec(name.toLowerCase()) ?? [];
  if (!height) return undefined;
  return { ...nearestTextFont(Number(height)), weight: weight === 'b' ? 'semibold' : 'regular', italic: !!slant };
}

export function bitmapFont(fonts: FontStore, name: Name): Font {
  return fonts.get(BITMAP_FONTS[name]);
}

export function bitmapFontNameOf({ spec }: Font): Name | undefined {
  const isNamed = (name: Name): boolean =>
    BITMAP_FONTS[name].size === spec.size && BITMAP_FONTS[name].weight === spec.weight;
  return spec.family === 'sans' ? BITMAP_FONT_NAMES.find(isNamed) : undefined;
}

/** Undefined for a font that stands for none of them, such as one from a file. */
export function bitmapFontOf(font: Font): BitmapFont | undefined {
  const name = bitmapFontNameOf(font);
  if (name) return BITMAP_FONTS[name];
  return font.spec.family === 'sans' ? TEXT_FONTS.find(({ size }) => size === font.spec.size) : undefined;
}
