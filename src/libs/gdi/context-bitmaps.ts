// The bitmaps that a graphics context draws: copied, stretched, masked and blended.
import { declareExports } from '../../abi/index.js';
import type { Bitmap } from '../../graphics/bitmap.js';
import { DisplayMode } from '../../graphics/display-mode.js';
import { encloses, intersection, moved, rectAt } from '../../graphics/geometry.js';
import type { Point, Rect } from '../../graphics/geometry.js';
import { DrawMode } from '../../graphics/raster.js';
import { twipsToPixels } from '../../graphics/twips.js';
import { KErrArgument, KErrNone } from '../../kernel/errors.js';
import { FbsBitmap } from '../fbscli/bitmap.js';
import { Context } from './context.js';

const TYPES = { CBitmapContext: Context, CFbsBitmap: FbsBitmap, CWsBitmap: FbsBitmap };
type Source = FbsBitmap | null;

// A null or empty bitmap draws nothing.

function blit(gc: Context, at: Point, source: Source, from?: Rect): void {
  const bitmap = source?.bitmap;
  if (bitmap) gc.draw((painter) => painter.blit(bitmap, at, { from }));
}

function stretch(
  gc: Context,
  to: Rect,
  source: Source,
  from?: Rect,
  mask?: { bitmap: Bitmap; inverted: boolean },
): void {
  const bitmap = source?.bitmap;
  if (!bitmap || (from && !encloses(bitmap.bounds, from))) return;
  gc.draw((painter) => painter.stretch(bitmap, to, { from, mask }));
}

/** Where a one-bit mask hides the source, a solid or patterned brush shows. */
function blitMasked(gc: Context, at: Point, source: Source, from: Rect, maskSource: Source, invert: number): void {
  const [bitmap, mask] = [source?.bitmap, maskSource?.bitmap];
  if (!bitmap || !mask) return;
  gc.draw((painter) => {
    painter.raster.mode = DrawMode.Pen;
    if (mask.mode !== DisplayMode.Gray256 && ['solid', 'pattern'].includes(painter.brush.style)) {
      painter.brushRect(moved(intersection(from, bitmap.bounds), at.x - from.left, at.y - from.top));
    }
    painter.blit(bitmap, at, { from, mask: { bitmap: mask, inverted: invert !== 0 } });
  });
}

export function alphaBlend(
  gc: Context,
  at: Point,
  source: Source,
  from: Rect,
  alphaSource: Source,
  origin: Point,
): number {
  const [bitmap, alpha] = [source?.bitmap, alphaSource?.bitmap];
  if (!bitmap || !alpha) return KErrArgument;
  const levels = alpha.mode === DisplayMode.Gray256 ? alpha : alpha.converted(DisplayMode.Gray256);
  gc.draw((painter) => painter.blit(bitmap, at, { from, mask: { bitmap: levels, origin } }));
  return KErrNone;
}

const { method, declarations } = declareExports(TYPES);
/** For `implementedBy`. */
export const contextBitmapExports = declarations;

method('CBitmapContext::BitBlt(TPoint const&, CFbsBitmap const*)', (gc, at, source) => blit(gc, at, source));
method('CBitmapContext::BitBlt(TPoint const&, CFbsBitmap const*, TRect const&)', blit);
method(
  'CBitmapContext::BitBltMasked(TPoint const&, CFbsBitmap const*, TRect const&, CFbsBitmap const*, int)',
  blitMasked,
);
method('CBitmapContext::DrawBitmap(TRect const&, CFbsBitmap const*)', (gc, to, source) => stretch(gc, to, source));
method('CBitmapContext::DrawBitmap(TRect const&, CFbsBitmap const*, TRect const&)', (gc, to, source, from) =>
  stretch(gc, to, source, from),
);
// This one keeps the bitmap's physical size, so it draws nothing of a bitmap that has none.
method('CBitmapContext::DrawBitmap(TPoint const&, CFbsBitmap const*)', (gc, { x, y }, source) => {
  const { width = 0, height = 0 } = source?.shared?.twips ?? {};
  const { hardware } = gc.guest.kernel;
  stretch(gc, rectAt(x, y, twipsToPixels(width, hardware), twipsToPixels(height, hardware)), source);
});
for (const type of ['CFbsBitmap', 'CWsBitmap'] as const) {
  method(
    `CBitmapContext::DrawBitmapMasked(TRect const&, ${type} const*, TRect const&, ${type} const*, int)`,
    (gc, to, source, from, mask, invert) =>
      mask?.bitmap && stretch(gc, to, source, from, { bitmap: mask.bitmap, inverted: invert !== 0 }),
  );
  method(
    `CBitmapContext::AlphaBlendBitmaps(TPoint const&, ${type} const*, TRect const&, ${type} const*, TPoint const&)`,
    alphaBlend,
  );
}

const windowOnly = declareExports({ ...TYPES, CWindowGc: Context });
export const windowBitmapExports = windowOnly.declarations;

windowOnly.method('CWindowGc::BitBlt(TPoint const&, CWsBitmap const*)', (gc, at, source) => blit(gc, at, source));
windowOnly.method('CWindowGc::BitBlt(TPoint const&, CWsBitmap const*, TRect const&)', blit);
windowOnly.method(
  'CWindowGc::BitBltMasked(TPoint const&, CWsBitmap const*, TRect const&, CWsBitmap const*, int)',
  blitMasked,
);
