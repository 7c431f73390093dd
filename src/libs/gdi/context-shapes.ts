// A graphics context's settings, and the lines and shapes that it draws.
import { declareExports, type Guest, Ref, TPoint, TRgb } from '../../abi/index.js';
import { BRUSH_STYLES } from '../../graphics/brush.js';
import { moved } from '../../graphics/geometry.js';
import type { Point, Rect } from '../../graphics/geometry.js';
import { PEN_STYLES } from '../../graphics/pen.js';
import { KErrArgument, KErrNone } from '../../kernel/errors.js';
import { FixedArray } from '../euser/collections/array-views.js';
import { GuestRegion } from '../euser/geometry/region.js';
import { FbsBitmap } from '../fbscli/bitmap.js';
import { Context } from './context.js';

const LARGEST_PEN = 1024;
const EWinding = 1;

const { method, inert, declarations } = declareExports({
  CBitmapContext: Context,
  CFbsBitmap: FbsBitmap,
  TRegion: GuestRegion,
  'CArrayFix<TPoint>': FixedArray,
});
/** For `implementedBy`. */
export const contextShapeExports = declarations;

const offset = (point: Point, by: Point): Point => ({ x: point.x + by.x, y: point.y + by.y });

method('CBitmapContext::Device() const', ({ state }) => state.device ?? null);
method('CBitmapContext::SetOrigin(TPoint const&)', ({ settings }, origin) => void (settings.origin = origin));
method('CBitmapContext::SetDrawMode(CGraphicsContext::TDrawMode)', ({ settings }, mode) => (settings.drawMode = mode));
method('CBitmapContext::SetFaded(int)', ({ settings }, isFaded) => (settings.isFaded = isFaded !== 0));
method('CBitmapContext::SetFadingParameters(unsigned char, unsigned char)', ({ settings }, black, white) => {
  settings.fade = { black, white };
});
// No display mode is dithered.
inert('CBitmapContext::SetDitherOrigin(TPoint const&)');

method('CBitmapContext::SetClippingRect(TRect const&)', ({ settings }, rect) => {
  settings.clipRect = moved(rect, settings.origin.x, settings.origin.y);
});
method('CBitmapContext::SetClippingRegion(TRegion const&)', ({ settings }, region) => {
  if (region.hasError) return KErrArgument;
  settings.clipRegion = region.region;
  return KErrNone;
});
method('CBitmapContext::CancelClippingRect()', ({ settings }) => (settings.clipRect = undefined));
method('CBitmapContext::CancelClippingRegion()', ({ settings }) => (settings.clipRegion = undefined));

method('CBitmapContext::SetPenColor(TRgb const&)', ({ settings }, color) => (settings.pen.color = color));
method('CBitmapContext::SetPenStyle(CGraphicsContext::TPenStyle)', ({ settings }, style) => {
  Object.assign(settings.pen, { style: PEN_STYLES[style] ?? 'solid', phase: 0 });
});
method('CBitmapContext::SetPenSize(TSize const&)', ({ settings }, size) => {
  const [width, height] = [size.width, size.height].map((side) => Math.min(Math.abs(side), LARGEST_PEN));
  Object.assign(settings.pen, { size: { width, height }, phase: 0 });
});

method('CBitmapContext::SetBrushColor(TRgb const&)', ({ settings }, color) => (settings.brush.color = color));
method(
  'CBitmapContext::SetBrushOrigin(TPoint const&)',
  ({ settings }, origin) => void (settings.brush.origin = origin),
);
method('CBitmapContext::SetBrushStyle(CGraphicsContext::TBrushStyle)', (gc, index) => {
  const style = BRUSH_STYLES[index] ?? 'none';
  if (style === 'pattern' && !gc.settings.pattern) throw gc.panic('noPattern', 'no brush pattern is in use');
  gc.settings.brush.style = style;
});
method('CBitmapContext::UseBrushPattern(CFbsBitmap const*)', (gc, pattern) => {
  if (!pattern?.shared) throw gc.panic('badBitmap', 'the brush pattern is not a bitmap');
  gc.settings.pattern = pattern.shared;
});
method('CBitmapContext::DiscardBrushPattern()', ({ settings }) => {
  settings.pattern = undefined;
  if (settings.brush.style === 'pattern') settings.brush.style = 'none';
});

function clear(gc: Context, rect?: Rect): void {
  gc.draw(({ raster, brush, origin }) =>
    raster.fill(rect ? moved(rect, origin.x, origin.y) : raster.target.bounds, brush.color),
  );
}

method('CBitmapContext::Clear()', (gc) => clear(gc));
method('CBitmapContext::Clear(TRect const&)', (gc, rect) => clear(gc, rect));

function drawLine(gc: Context, from: Point, to: Point): void {
  gc.draw((painter) => painter.drawLine(from, to));
  gc.settings.linePosition = to;
}

method('CBitmapContext::MoveTo(TPoint const&)', ({ settings }, point) => void (settings.linePosition = point));
method('CBitmapContext::MoveBy(TPoint const&)', ({ settings }, by) => {
  settings.linePosition = offset(settings.linePosition, by);
});
method('CBitmapContext::Plot(TPoint const&)', (gc, point) => gc.draw((painter) => painter.plot(point)));
method('CBitmapContext::DrawLine(TPoint const&, TPoint const&)', drawLine);
method('CBitmapContext::DrawLineTo(TPoint const&)', (gc, to) => drawLine(gc, gc.settings.linePosition, to));
method('CBitmapContext::DrawLineBy(TPoint const&)', (gc, by) =>
  drawLine(gc, gc.settings.linePosition, offset(gc.settings.linePosition, by)),
);

export function pointsAt(first: Ref<Point> | null, count: number, guest: Guest): Point[] {
  const address = first?.address ?? 0;
  if (count > 0) guest.memory.readable(address, count * TPoint.size);
  return Array.from({ length: count }, (_, index) => new Ref(guest, address + index * TPoint.size, TPoint).value);
}

export function pointsIn(array: FixedArray | null): Point[] {
  return Array.from({ length: array?.count ?? 0 }, (_, index) => new Ref(array!.guest, array!.at(index), TPoint).value);
}

export function drawPolyLine(gc: Context, points: readonly Point[], withEndPoint = true): void {
  const last = points.at(-1);
  if (!last) return;
  gc.draw((painter) => {
    for (let index = 1; index < points.length; index++) painter.drawLine(points[index - 1], points[index]);
    if (withEndPoint && painter.pen.style === 'solid') painter.plot(last);
  });
  gc.settings.linePosition = last;
}

function drawPolygon(gc: Context, points: readonly Point[], rule: number): number {
  gc.draw((painter) => painter.drawPolygon(points, rule === EWinding ? 'winding' : 'alternate'));
  return KErrNone;
}

method('CBitmapContext::DrawPolyLine(TPoint const*, int)', (gc, first, count, guest) =>
  drawPolyLine(gc, pointsAt(first, count, guest)),
);
method(
  'CBitmapContext::DrawPolygon(TPoint const*, int, CGraphicsContext::TFillRule)',
  (gc, first, count, rule, guest) =>
    first && count >= 0 ? drawPolygon(gc, pointsAt(first, count, guest), rule) : KErrArgument,
);

method('CBitmapContext::DrawPolyLine(CArrayFix<TPoint> const*)', (gc, array) => drawPolyLine(gc, pointsIn(array)));
method('CBitmapContext::DrawPolygon(CArrayFix<TPoint> const*, CGraphicsContext::TFillRule)', (gc, array, rule) =>
  array ? drawPolygon(gc, pointsIn(array), rule) : KErrArgument,
);

method('CBitmapContext::DrawRect(TRect const&)', (gc, rect) => gc.draw((painter) => painter.drawRect(rect)));
method('CBitmapContext::DrawEllipse(TRect const&)', (gc, rect) => gc.draw((painter) => painter.drawEllipse(rect)));
method('CBitmapContext::DrawRoundRect(TRect const&, TSize const&)', (gc, rect, corner) =>
  gc.draw((painter) => painter.drawRoundRect(rect, corner)),
);
for (const shape of ['Arc', 'Pie'] as const) {
  method(`CBitmapContext::Draw${shape}(TRect const&, TPoint const&, TPoint const&)`, (gc, rect, start, end) =>
    gc.draw((painter) => painter.drawArc(rect, start, end, shape === 'Pie')),
  );
}
method('CBitmapContext::CopyRect(TPoint const&, TRect const&)', (gc, by, rect) =>
  gc.draw((painter) => painter.copyRect(rect, by)),
);
method('CBitmapContext::MapColors(TRect const&, TRgb const*, int, int)', (gc, rect, first, pairs, forwards, guest) => {
  if (!first) return;
  const color = (index: number): number => guest.read(TRgb, first.address + index * TRgb.size);
  const [from, to] = forwards ? [0, 1] : [1, 0];
  gc.draw((painter) => {
    const { decode, encode } = painter.raster.target.format;
    const map = new Map<number, number>();
    for (let pair = pairs - 1; pair >= 0; pair--) map.set(decode(encode(color(2 * pair + from))), color(2 * pair + to));
    painter.mapColors(rect, map);
  });
});
