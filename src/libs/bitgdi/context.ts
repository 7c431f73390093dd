// CFbsBitGc: the context that draws on a bitmap, or straight on the screen.
import { declareExports, type Guest, leaveIfNull } from '../../abi/index.js';
import type { Fade } from '../../graphics/color.js';
import { bitsPerPixel, isDisplayMode } from '../../graphics/display-mode.js';
import { ORIGIN, rectOf, sizeOf } from '../../graphics/geometry.js';
import type { Point, Rect } from '../../graphics/geometry.js';
import { DrawMode } from '../../graphics/raster.js';
import { KErrArgument, KErrNone } from '../../kernel/errors.js';
import { Unimplemented } from '../../kernel/failures.js';
import { FixedArray } from '../euser/collections/array-views.js';
import { GuestRegion } from '../euser/geometry/region.js';
import { FbsBitmap } from '../fbscli/bitmap.js';
import { fontByHandle } from '../fbscli/font.js';
import { bitmapByHandle } from '../fbscli/shared-bitmap.js';
import { alphaBlend } from '../gdi/context-bitmaps.js';
import { contextExportsFor } from '../gdi/context-exports.js';
import { drawPolyLine, pointsAt, pointsIn } from '../gdi/context-shapes.js';
import { drawText, drawTextInBox, fontOf, verticalDirection } from '../gdi/context-text.js';
import { Context, type ContextPanics, SHADOW } from '../gdi/context.js';
import { Device } from '../gdi/device.js';
import { designAscent } from '../gdi/font.js';

export const BITGDI_PANICS: ContextPanics = {
  category: 'BITGDI',
  inactive: 1,
  noFont: 3,
  badFont: 12,
  badBitmap: 13,
  noPattern: 13,
};
const ORIENTATION_COUNT = 4;

export class BitGc extends Context.extend('CFbsBitGc') {
  activate(device: Device | null): void {
    if (!device) throw this.panic('inactive', 'the device is null');
    Object.assign(this.state, { device, target: device.surface });
    this.cancelClipping();
  }

  cancelClipping(): void {
    this.settings.clipRect = this.settings.clipRegion = undefined;
  }
}

/** Null if there is no room. */
export function createBitGc(guest: Guest, device?: Device): BitGc | null {
  const gc = guest.create(BitGc);
  gc?.initialize(BITGDI_PANICS);
  if (device) gc?.activate(device);
  return gc;
}

const { method, func, inert, declarations } = declareExports({
  CFbsBitGc: BitGc,
  CFbsDevice: Device,
  CFbsBitmap: FbsBitmap,
  TRegion: GuestRegion,
  'CArrayFix<TPoint>': FixedArray,
});

func('CFbsBitGc::NewL()', (guest) => leaveIfNull(createBitGc(guest)));
method('CFbsBitGc::~CFbsBitGc()', () => {});
for (const member of ['Activate', 'ActivateNoJustAutoUpdate', 'ChangeDevice'] as const) {
  method(`CFbsBitGc::${member}(CFbsDevice*)`, (gc, device) => gc.activate(device));
}
method('CFbsBitGc::Reset()', (gc) => gc.reset());
method('CFbsBitGc::Resized()', (gc) => gc.cancelClipping());
method('CFbsBitGc::CancelClipping()', (gc) => gc.cancelClipping());
method(
  'CFbsBitGc::SetClippingRegion(TRegion const*)',
  ({ settings }, region) => void (settings.clipRegion = region?.region),
);
method('CFbsBitGc::CopySettings(CFbsBitGc const&)', (gc, { settings }) => {
  const { pen, brush, wordJustification, characterJustification } = settings;
  gc.state.settings = { ...settings, ...structuredClone({ pen, brush, wordJustification, characterJustification }) };
});
method('CFbsBitGc::PenColor() -> TRgb', ({ settings }) => settings.pen.color);
method('CFbsBitGc::BrushColor() -> TRgb', ({ settings }) => settings.brush.color);
method('CFbsBitGc::IsFontUsed() const', ({ settings }) => settings.font !== undefined);
method('CFbsBitGc::IsBrushPatternUsed() const', ({ settings }) => settings.pattern !== undefined);
method('CFbsBitGc::UseFont(int)', ({ settings }, handle, { kernel }) => {
  settings.font = fontByHandle(kernel, handle);
  return settings.font ? KErrNone : KErrArgument;
});
method('CFbsBitGc::UseBrushPattern(int)', ({ settings }, handle, { kernel }) => {
  settings.pattern = bitmapByHandle(kernel, handle);
  return settings.pattern ? KErrNone : KErrArgument;
});
// Devices draw only the right way up.
method('CFbsBitGc::SetOrientation(CFbsBitGc::TGraphicsOrientation)', (_gc, orientation) => orientation === 0);
method('CFbsBitGc::OrientationsAvailable(int*)', (_gc, flags, { memory }) => {
  for (let index = 0; index < ORIENTATION_COUNT; index++) memory.write32(flags + index * 4, Number(index === 0));
});
// Justification is always used up as text is drawn.
inert('CFbsBitGc::UpdateJustification(TDesC16 const&)');
inert('CFbsBitGc::UpdateJustificationVertical(TDesC16 const&, int)');

function blitFromContext(gc: BitGc, at: Point, source: BitGc, from?: Rect): void {
  const bitmap = source.state.device?.surface.pixels();
  if (!bitmap) throw gc.panic('inactive', 'the source context has not been activated');
  gc.draw((painter) => painter.blit(bitmap, at, { from }));
}

method('CFbsBitGc::BitBlt(TPoint const&, CFbsBitGc const&)', (gc, at, source) => blitFromContext(gc, at, source));
method('CFbsBitGc::BitBlt(TPoint const&, CFbsBitGc const&, TRect const&)', blitFromContext);
method(
  'CFbsBitGc::AlphaBlendBitmaps(TPoint const&, CFbsBitmap const*, CFbsBitmap const*, TRect const&, TPoint const&, CFbsBitmap const*, TPoint const&)',
  (gc, at, front, back, from, backStart, alpha, alphaStart) => {
    const bitmap = back?.bitmap;
    if (!bitmap || !front?.bitmap || !alpha?.bitmap) return KErrArgument;
    gc.draw((painter) => painter.blit(bitmap, at, { from: rectOf(sizeOf(from), backStart) }));
    return alphaBlend(gc, at, front, from, alpha, alphaStart);
  },
);

function recolor(gc: BitGc, region: GuestRegion | null, fade: Fade): void {
  gc.draw((painter) => {
    Object.assign(painter.raster, { mode: DrawMode.WriteAlpha, fade });
    painter.origin = ORIGIN;
    for (const rect of region?.region.rects ?? []) painter.copyRect(rect, ORIGIN);
  });
}

method('CFbsBitGc::FadeArea(TRegion const*)', (gc, region) => recolor(gc, region, gc.settings.fade));
method('CFbsBitGc::ShadowArea(TRegion const*)', (gc, region) => recolor(gc, region, SHADOW));
method('CFbsBitGc::SetShadowMode(int)', ({ settings }, isOn) => void (settings.isShadowed = isOn !== 0));
method('CFbsBitGc::SetUserDisplayMode(TDisplayMode)', ({ state: { device } }, mode) => {
  if (device && isDisplayMode(mode) && bitsPerPixel(mode) < bitsPerPixel(device.surface.mode))
    throw new Unimplemented('drawing with fewer colours than the device has');
});
method('CFbsBitGc::DrawPolyLineNoEndPoint(TPoint const*, int)', (gc, first, count, guest) =>
  drawPolyLine(gc, pointsAt(first, count, guest), false),
);
method('CFbsBitGc::DrawPolyLineNoEndPoint(CArrayFix<TPoint> const*)', (gc, array) =>
  drawPolyLine(gc, pointsIn(array), false),
);

const ascentOf = (gc: BitGc): number => designAscent(fontOf(gc).font);

method('CFbsBitGc::DrawText(TDesC16 const&)', (gc, { text }) => drawText(gc, text, gc.settings.textPosition));
method('CFbsBitGc::DrawText(TDesC16 const&, TRect const&)', (gc, { text }, box) =>
  drawTextInBox(gc, text, box, { baseline: ascentOf(gc) }),
);
method(
  'CFbsBitGc::DrawText(TDesC16 const&, TRect const&, int, int, CGraphicsContext::TTextAlign, int)',
  (gc, { text }, box, baseline, _width, alignment, margin) =>
    drawTextInBox(gc, text, box, { baseline, alignment, margin }),
);
method('CFbsBitGc::DrawTextVertical(TDesC16 const&, int)', (gc, { text }, isUp) =>
  drawText(gc, text, gc.settings.textPosition, verticalDirection(isUp)),
);
method('CFbsBitGc::DrawTextVertical(TDesC16 const&, TRect const&, int)', (gc, { text }, box, isUp) =>
  drawTextInBox(gc, text, box, { baseline: ascentOf(gc) }, verticalDirection(isUp)),
);
method(
  'CFbsBitGc::DrawTextVertical(TDesC16 const&, TRect const&, int, int, int, CGraphicsContext::TTextAlign, int)',
  (gc, { text }, box, baseline, _width, isUp, alignment, margin) =>
    drawTextInBox(gc, text, box, { baseline, alignment, margin }, verticalDirection(isUp)),
);

export const bitGcExports = [...declarations, ...contextExportsFor('CFbsBitGc')];
