// Outline fonts: the bundled families and files that users add, read through opentype.js when first drawn with.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { InputError } from '../../formats/input-error.js';
import { curvePoints } from '../coverage.js';
import type { Contour } from '../coverage.js';
import type { Point } from '../geometry.js';

/** In ems, with y upwards from the baseline. */
export interface Outline {
  readonly advance: number;
  readonly contours: readonly Contour[];
}

export interface Typeface {
  readonly name: string;
  /** In ems. */
  readonly xHeight: number;
  readonly capHeight: number;
  outline(codePoint: number): Outline | undefined;
}

interface PathCommand extends Point {
  readonly type: 'M' | 'L' | 'Q' | 'C' | 'Z';
  readonly x1: number;
  readonly y1: number;
  readonly x2: number;
  readonly y2: number;
}

/** The part of opentype.js that we use; it ships no types. */
interface OpenTypeFont {
  readonly unitsPerEm: number;
  readonly tables: { os2?: { sxHeight?: number; sCapHeight?: number } };
  readonly glyphs: { get(index: number): { advanceWidth: number; path: { commands: PathCommand[] } } };
  getEnglishName(key: string): string | undefined;
  charToGlyphIndex(character: string): number | null;
}

const require = createRequire(import.meta.url);
const USUAL_X_HEIGHT = 0.53;
const USUAL_CAP_HEIGHT = 0.69;

function parse(bytes: Uint8Array): OpenTypeFont {
  const library = require('opentype.js/dist/opentype.min.js') as {
    parse(buffer: ArrayBuffer, options: { lowMemory: boolean }): OpenTypeFont;
  };
  return library.parse(new Uint8Array(bytes).buffer, { lowMemory: true });
}

function outlineIn(font: OpenTypeFont, codePoint: number): Outline | undefined {
  const index = font.charToGlyphIndex(String.fromCodePoint(codePoint));
  if (!index) return undefined;
  const glyph = font.glyphs.get(index);
  const inEms = (x: number, y: number): Point => ({ x: x / font.unitsPerEm, y: y / font.unitsPerEm });
  const contours: Point[][] = [];
  for (const { type, x, y, x1, y1, x2, y2 } of glyph.path.commands) {
    const contour = contours[contours.length - 1];
    if (type === 'M') contours.push([inEms(x, y)]);
    else if (type === 'L') contour.push(inEms(x, y));
    else if (type !== 'Z') {
      const controls = type === 'Q' ? [inEms(x1, y1)] : [inEms(x1, y1), inEms(x2, y2)];
      contour.push(...curvePoints([contour[contour.length - 1], ...controls, inEms(x, y)]));
    }
  }
  return { advance: glyph.advanceWidth / font.unitsPerEm, contours };
}

/** Reads a TrueType, OpenType or WOFF file. */
export function readTypeface(bytes: Uint8Array): Typeface {
  let font: OpenTypeFont;
  try {
    font = parse(bytes);
  } catch {
    throw new InputError('not a TrueType, OpenType or WOFF font');
  }
  const { sxHeight, sCapHeight } = font.tables.os2 ?? {};
  return {
    name: font.getEnglishName('fontFamily') ?? '',
    xHeight: sxHeight ? sxHeight / font.unitsPerEm : USUAL_X_HEIGHT,
    capHeight: sCapHeight ? sCapHeight / font.unitsPerEm : USUAL_CAP_HEIGHT,
    outline: (codePoint) => outlineIn(font, codePoint),
  };
}

function inRanges(ranges: string, codePoint: number): boolean {
  return ranges.split(',').some((range) => {
    const [first, last = first] = range.slice('U+'.length).split('-');
    return codePoint >= parseInt(first, 16) && codePoint <= parseInt(last, 16);
  });
}

/** One weight of a Fontsource package, which has a small file for each script. */
export function bundledTypeface(family: string, weight: number): Typeface {
  const files = new Map<string, OpenTypeFont>();
  const fileFor = (subset: string): OpenTypeFont => {
    const path = `@fontsource/${family}/files/${family}-${subset}-${weight}-normal.woff`;
    if (!files.has(subset)) files.set(subset, parse(readFileSync(require.resolve(path))));
    return files.get(subset)!;
  };
  return {
    name: family,
    xHeight: USUAL_X_HEIGHT,
    capHeight: USUAL_CAP_HEIGHT,
    outline(codePoint) {
      const subsets = require(`@fontsource/${family}/unicode.json`) as Record<string, string>;
      for (const [subset, ranges] of Object.entries(subsets)) {
        const outline = inRanges(ranges, codePoint) ? outlineIn(fileFor(subset), codePoint) : undefined;
        if (outline) return outline;
      }
      return undefined;
    },
  };
}
