// Turns an outline into pixels that stay crisp at the small sizes of a phone.
import { coverageOf } from '../coverage.js';
import type { Contour, Coverage } from '../coverage.js';
import type { Outline, Typeface } from './typeface.js';

/** Its origin is the pen's place on the baseline: the row just below the feet of the letters. */
export interface Glyph extends Coverage {
  readonly advance: number;
}

export interface GlyphStyle {
  readonly size: number;
  readonly italic: boolean;
  readonly antialiased: boolean;
  readonly keepsThinStrokes: boolean;
}

/** How far round letters reach past the lines that flat ones stop at, in ems. */
const OVERSHOOT = 0.016;
const ITALIC_SLANT = 0.2;
/** Sideways shifts to try, in pixels: the one that puts stems most nearly on whole pixels wins. */
const SHIFTS = [0, -0.25, 0.25, 0.5];
/** Without anti-aliasing: how much of a pixel must be covered, or of two pixels by a thin stroke. */
const [INKED, THIN_STROKE] = [0x70, 0x88];

export function capHeightAt(typeface: Typeface, size: number): number {
  return Math.max(1, Math.round(typeface.capHeight * size));
}

/** Maps heights in ems to pixels so that the baseline, the x-height and the capitals land on pixel edges. */
function verticalFit(typeface: Typeface, size: number): (y: number) => number {
  const capHeight = capHeightAt(typeface, size);
  const xHeight = Math.min(capHeight, Math.round(typeface.xHeight * size + 0.1));
  const knots = [
    [-OVERSHOOT, 0],
    [0, 0],
    [typeface.xHeight, xHeight],
    [typeface.xHeight + OVERSHOOT, xHeight],
    [typeface.capHeight, capHeight],
    [typeface.capHeight + OVERSHOOT, capHeight],
  ];
  return (y) => {
    const above = knots.findIndex(([ems]) => y < ems);
    const [fromEms, fromPixels] = knots.at(above < 0 ? -1 : Math.max(0, above - 1))!;
    if (above <= 0) return fromPixels + (y - fromEms) * size;
    const [toEms, toPixels] = knots[above];
    return fromPixels + ((y - fromEms) * (toPixels - fromPixels)) / (toEms - fromEms);
  };
}

function sharpness({ alpha }: Coverage): number {
  return alpha.reduce((sum, amount) => sum + amount * amount, 0);
}

/** A level stroke that falls between two rows may fill neither enough. If it is kept, it takes the fuller one. */
function hardEdged({ alpha, width }: Coverage, keepsThinStrokes: boolean): Uint8Array {
  return alpha.map((amount, index) => {
    const [above, below] = [alpha[index - width] ?? 0, alpha[index + width] ?? 0];
    const isLevel = (index + 1) % width > 1 && Math.min(alpha[index - 1], alpha[index + 1]) > amount >> 1;
    const isThinStroke = isLevel && amount > above && amount >= below && amount + Math.max(above, below) >= THIN_STROKE;
    return amount >= INKED || (keepsThinStrokes && isThinStroke) ? 0xff : 0;
  });
}

export function renderGlyph(typeface: Typeface, outline: Outline, style: GlyphStyle): Glyph {
  const { size, italic, antialiased } = style;
  const fit = verticalFit(typeface, size);
  const advance = Math.round(outline.advance * size);
  const margin = outline.advance === 0 ? 0 : (advance - outline.advance * size) / 2;
  const slant = italic ? ITALIC_SLANT : 0;
  const fitted = outline.contours.map((contour) =>
    contour.map(({ x, y }) => ({ x: (x + y * slant) * size + margin, y: -fit(y) })),
  );
  const shifted = (shift: number): Contour[] =>
    fitted.map((contour) => contour.map(({ x, y }) => ({ x: x + shift, y })));
  const best = SHIFTS.map((shift) => coverageOf(shifted(shift))).reduce((a, b) =>
    sharpness(b) > sharpness(a) ? b : a,
  );
  return { ...best, advance, alpha: antialiased ? best.alpha : hardEdged(best, style.keepsThinStrokes) };
}

/** The hollow box that stands for a character that no typeface has. */
export function missingOutline({ capHeight }: Typeface): Outline {
  const box = (left: number, bottom: number, right: number, top: number): Contour => [
    { x: left, y: bottom },
    { x: right, y: bottom },
    { x: right, y: top },
    { x: left, y: top },
  ];
  return { advance: 0.6, contours: [box(0.08, 0, 0.52, capHeight), box(0.45, 0.07, 0.15, capHeight - 0.07)] };
}
