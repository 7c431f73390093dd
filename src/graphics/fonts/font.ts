// A typeface at one size, with its metrics, and the store that a phone gets its fonts from.
import { capHeightAt, missingOutline, renderGlyph } from './glyph.js';
import type { Glyph, GlyphStyle } from './glyph.js';
import { bundledTypeface, readTypeface } from './typeface.js';
import type { Typeface } from './typeface.js';

export type FontWeight = 'regular' | 'semibold' | 'bold';

export interface FontSpec {
  /** The em, in pixels. Capitals are about 0.7 of it, and a line 1.2. */
  readonly size: number;
  /** `sans`, `monospace`, or the name of a typeface that has been added. */
  readonly family?: string;
  readonly weight?: FontWeight;
  readonly italic?: boolean;
  readonly antialiased?: boolean;
  /** Without anti-aliasing, whether a bar that is thinner than a pixel is drawn wherever it falls. */
  readonly keepsThinStrokes?: boolean;
}

export const LARGEST_FONT_SIZE = 512;
export const ASCENT_IN_EMS = 0.95;
export const DESCENT_IN_EMS = 0.25;

const PACKAGES: Record<string, string> = { sans: 'fira-sans-condensed', monospace: 'fira-mono' };
const WEIGHTS: Record<FontWeight, number> = { regular: 400, semibold: 500, bold: 700 };
const NO_GLYPH: Glyph = { left: 0, top: 0, width: 0, height: 0, alpha: new Uint8Array(), advance: 0 };
const SPACE = 0x20;
const LAST_CODE_POINT = 0x10ffff;
const DRAWN_AS_SPACE = /[\t\n\r\u2028\u2029]/u;
const INVISIBLE = /[\p{Cc}\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff\uffff]/u;

// Both caches are keyed by content, so that phones share the work of parsing and rasterising.
const bundledTypefaces = new Map<string, Typeface>();
const renderedGlyphs = new WeakMap<Typeface, Map<string, Glyph | undefined>>();

function bundled(family: string, weight: FontWeight): Typeface {
  const key = `${family} ${weight}`;
  if (!bundledTypefaces.has(key)) bundledTypefaces.set(key, bundledTypeface(PACKAGES[family], WEIGHTS[weight]));
  return bundledTypefaces.get(key)!;
}

function glyphIn(typeface: Typeface, codePoint: number, style: GlyphStyle): Glyph | undefined {
  if (!renderedGlyphs.has(typeface)) renderedGlyphs.set(typeface, new Map());
  const glyphs = renderedGlyphs.get(typeface)!;
  const key = `${codePoint} ${style.size} ${style.italic} ${style.antialiased} ${style.keepsThinStrokes}`;
  if (!glyphs.has(key)) {
    const outline = typeface.outline(codePoint);
    glyphs.set(key, outline && renderGlyph(typeface, outline, style));
  }
  return glyphs.get(key);
}

export class Font {
  /** From the top of a line to its baseline, with room for accents on capitals. */
  readonly ascent: number;
  readonly descent: number;
  /** `ascent + descent`: the distance between lines. */
  readonly height: number;
  readonly capHeight: number;
  private readonly typeface: Typeface;
  private readonly usual: Typeface;
  private readonly glyphs = new Map<number, Glyph>();

  constructor(
    readonly spec: Required<FontSpec>,
    private readonly added: readonly Typeface[],
  ) {
    const usual = bundled(spec.family === 'monospace' ? spec.family : 'sans', spec.weight);
    this.typeface = added.find(({ name }) => name === spec.family) ?? usual;
    this.usual = usual;
    this.ascent = Math.round(spec.size * ASCENT_IN_EMS);
    this.descent = Math.round(spec.size * DESCENT_IN_EMS);
    this.height = this.ascent + this.descent;
    this.capHeight = capHeightAt(this.typeface, spec.size);
  }

  has(codePoint: number): boolean {
    return this.find(codePoint) !== undefined;
  }

  glyph(codePoint: number): Glyph {
    return this.find(codePoint) ?? renderGlyph(this.typeface, missingOutline(this.typeface), this.spec);
  }

  width(text: string): number {
    let width = 0;
    for (const character of text) width += this.glyph(character.codePointAt(0)!).advance;
    return width;
  }

  /** How many UTF-16 units from the start of the text fit in the width. */
  fit(text: string, width: number): number {
    let count = 0;
    for (const character of text) {
      width -= this.glyph(character.codePointAt(0)!).advance;
      if (width < 0) break;
      count += character.length;
    }
    return count;
  }

  private find(codePoint: number): Glyph | undefined {
    let glyph = this.glyphs.get(codePoint);
    if (glyph) return glyph;
    if (codePoint > LAST_CODE_POINT) return undefined;
    const character = String.fromCodePoint(codePoint);
    if (DRAWN_AS_SPACE.test(character)) return this.find(SPACE);
    if (INVISIBLE.test(character)) return NO_GLYPH;
    for (const typeface of [this.typeface, this.usual, ...this.added])
      glyph ??= glyphIn(typeface, codePoint, this.spec);
    if (glyph) this.glyphs.set(codePoint, glyph);
    return glyph;
  }
}

export class FontStore {
  private readonly fonts = new Map<string, Font>();
  private readonly added: Typeface[] = [];

  /** Nothing is read from disk until the font measures or draws a character. */
  get(spec: FontSpec): Font {
    const { family = 'sans', weight = 'regular', italic = false, antialiased = true, keepsThinStrokes = false } = spec;
    const size = Math.max(1, Math.min(LARGEST_FONT_SIZE, Math.round(spec.size)));
    const key = `${size} ${family} ${weight} ${italic} ${antialiased} ${keepsThinStrokes}`;
    if (!this.fonts.has(key)) {
      this.fonts.set(key, new Font({ size, family, weight, italic, antialiased, keepsThinStrokes }, this.added));
    }
    return this.fonts.get(key)!;
  }

  get addedNames(): string[] {
    return [...new Set(this.added.map(({ name }) => name))];
  }

  /** Every font then takes the characters that it lacks from this TrueType, OpenType or WOFF file. */
  add(bytes: Uint8Array): void {
    this.added.push(readTypeface(bytes));
  }
}
