// Which of our fonts a TFontSpec gets, and how each of our fonts describes itself.
import type { Font, FontSpec, FontStore } from '../../graphics/fonts/font.js';
import { pixelsToTwips } from '../../graphics/twips.js';
import { type Hardware, isEarlySeries60 } from '../../kernel/hardware.js';
import { BITMAP_FONT_NAMES, bitmapFontNamed, bitmapFontNameOf, nearestTextFont } from './bitmap-fonts.js';
import {
  BITMAP_TYPE_SHIFT,
  type FontDescription,
  KMaxTypefaceNameLength,
  StyleFlag,
  TypefaceFlag,
} from './font-spec.js';

const [EMonochromeGlyphBitmap, EAntiAliasedGlyphBitmap] = [1, 2];
/** For a request that gives no height. */
const USUAL_SIZE = 16;
export const SMALLEST_SIZE = 4;
/** Superscripts and subscripts, as fractions of the height that was asked for. */
const SCRIPT = { size: 0.67, superscriptOffset: -0.28, subscriptOffset: 0.14 };

/** The typefaces that a phone lists, under the names that programs look for. */
const TYPEFACES = {
  'Series 60 Sans': { family: 'sans', weight: 'regular' },
  'Series 60 Sans TitleSmBd': { family: 'sans', weight: 'semibold' },
  Monospace: { family: 'monospace', weight: 'regular' },
} as const;

export interface MatchedFont {
  readonly font: Font;
  readonly description: FontDescription;
  /** How far below the baseline it is drawn. */
  readonly baselineOffset: number;
}

export function typefaceNames(fonts: FontStore, hardware: Hardware): string[] {
  const own = isEarlySeries60(hardware) ? BITMAP_FONT_NAMES : Object.keys(TYPEFACES);
  return [...own, ...fonts.addedNames.map((name) => name.slice(0, KMaxTypefaceNameLength))];
}

export function typefaceFlags(name: string): number {
  return name === 'Monospace' ? 0 : TypefaceFlag.Proportional;
}

function typefaceFor(fonts: FontStore, name: string): Pick<FontSpec, 'family' | 'weight'> {
  const added = fonts.addedNames.find(
    (each) => each.slice(0, KMaxTypefaceNameLength).toLowerCase() === name.toLowerCase(),
  );
  if (added) return { family: added };
  if (/mono|courier|fixed|terminal/i.test(name)) return TYPEFACES.Monospace;
  return TYPEFACES[/bold|smbd/i.test(name) ? 'Series 60 Sans TitleSmBd' : 'Series 60 Sans'];
}

export function describeFont(font: Font, hardware: Hardware): MatchedFont {
  const { family, weight, italic, antialiased, size } = font.spec;
  const listed = Object.entries(TYPEFACES).filter(([, typeface]) => typeface.family === family);
  const [scalableName] = listed.find(([, typeface]) => typeface.weight === weight) ?? listed[0] ?? [family];
  const name = (isEarlySeries60(hardware) && bitmapFontNameOf(font)) || scalableName;
  const bitmapType = antialiased ? EAntiAliasedGlyphBitmap : EMonochromeGlyphBitmap;
  const description = {
    name: name.slice(0, KMaxTypefaceNameLength),
    typefaceFlags: typefaceFlags(name),
    height: pixelsToTwips(size, hardware),
    styleFlags:
      (italic ? StyleFlag.Italic : 0) | (weight === 'bold' ? StyleFlag.Bold : 0) | (bitmapType << BITMAP_TYPE_SHIFT),
  };
  return { font, description, baselineOffset: 0 };
}

function nearestTo(fonts: FontStore, name: string, pixels: number, hardware: Hardware): FontSpec {
  const typeface = typefaceFor(fonts, name);
  if (isEarlySeries60(hardware) && !fonts.addedNames.includes(typeface.family ?? ''))
    return bitmapFontNamed(name) ?? { ...typeface, size: nearestTextFont(pixels).size };
  return { ...typeface, size: pixels > 0 ? Math.max(SMALLEST_SIZE, pixels) : USUAL_SIZE };
}

/** `pixels` is the design height: the em. */
export function matchFont(
  fonts: FontStore,
  { name, styleFlags }: FontDescription,
  pixels: number,
  hardware: Hardware,
): MatchedFont {
  const script = styleFlags & (StyleFlag.Superscript | StyleFlag.Subscript);
  const { size, ...typeface } = nearestTo(fonts, name, pixels, hardware);
  const { font, description } = describeFont(
    fonts.get({
      family: typeface.family,
      weight: styleFlags & StyleFlag.Bold ? 'bold' : typeface.weight,
      size: script ? size * SCRIPT.size : size,
      italic: typeface.italic || (styleFlags & StyleFlag.Italic) !== 0,
      antialiased: styleFlags >>> BITMAP_TYPE_SHIFT !== EMonochromeGlyphBitmap,
    }),
    hardware,
  );
  if (!script) return { font, description, baselineOffset: 0 };
  const offset = script & StyleFlag.Superscript ? SCRIPT.superscriptOffset : SCRIPT.subscriptOffset;
  return {
    font,
    description: { ...description, height: pixelsToTwips(size, hardware), styleFlags: description.styleFlags | script },
    baselineOffset: Math.trunc(size * offset),
  };
}
