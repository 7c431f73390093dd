// The text that a graphics context draws: at a point or in a box, level or turned, justified or not.
import { declareExports, type Descriptor, int32, type Ref, type ValueOf, valueStruct } from '../../abi/index.js';
import type { TextDirection } from '../../graphics/draw-text.js';
import { heightOf, widthOf } from '../../graphics/geometry.js';
import type { Point, Rect } from '../../graphics/geometry.js';
import { alignedLeft, type Painter, type TextAlignment } from '../../graphics/painter.js';
import type { Paragraph } from '../../graphics/text-layer.js';
import { KErrNone, KErrNotSupported } from '../../kernel/errors.js';
import { Context, type Justification } from './context.js';
import type { MatchedFont } from './font-matching.js';
import { fontStates } from './font.js';

/** In the order of `TTextAlign`. */
export const ALIGNMENTS: readonly TextAlignment[] = ['left', 'center', 'right'];

const TTextParameters = valueStruct({ start: int32, end: int32 });
const TYPES = {
  CBitmapContext: Context,
  CGraphicsContext: Context,
  'CGraphicsContext::TTextParameters': TTextParameters,
};

export function fontOf(gc: Context): MatchedFont {
  const { font } = gc.settings;
  if (!font) throw gc.panic('noFont', 'text was drawn with no font in use');
  return font;
}

/** The next gap's share. The pixels that do not divide evenly go to the first gaps. */
function takeShare(justification: Justification): number {
  const { excess, gaps } = justification;
  if (gaps <= 0) return 0;
  const share = Math.sign(excess) * Math.ceil(Math.abs(excess) / gaps);
  Object.assign(justification, { excess: excess - share, gaps: gaps - 1 });
  return share;
}

function paintText(
  gc: Context,
  painter: Painter,
  text: string,
  start: Point,
  direction: TextDirection,
  paragraph?: Paragraph,
): void {
  const { settings } = gc;
  const { font, baselineOffset } = fontOf(gc);
  const { underline, strikethrough, wordJustification, characterJustification } = settings;
  const spacing = (character: string): number =>
    takeShare(characterJustification) + (character === ' ' ? takeShare(wordJustification) : 0);
  const [dx, dy] = { right: [1, 0], up: [0, -1], down: [0, 1] }[direction];
  const baseline = { x: start.x - dy * baselineOffset, y: start.y + dx * baselineOffset };
  const style = { font, color: settings.pen.color, underline, strikethrough, direction, spacing, paragraph };
  const advance = painter.drawText(text, baseline, style);
  settings.textPosition = { x: start.x + dx * advance, y: start.y + dy * advance };
}

export function drawText(
  gc: Context,
  text: string,
  start: Point,
  direction: TextDirection = 'right',
  paragraph?: Paragraph,
): void {
  gc.draw((painter) => paintText(gc, painter, text, start, direction, paragraph));
}

/** Fills the box with the brush and clips the text to it. `alignment` is a `TTextAlign`. */
export function drawTextInBox(
  gc: Context,
  text: string,
  box: Rect,
  { baseline, alignment = 0, margin = 0 }: { baseline: number; alignment?: number; margin?: number },
  direction: TextDirection = 'right',
): void {
  const align = ALIGNMENTS[alignment] ?? 'left';
  const length = direction === 'right' ? widthOf(box) : heightOf(box);
  const line = { left: 0, top: 0, right: length, bottom: 0 };
  const along = alignedLeft(line, fontOf(gc).font.width(text), align) + (align === 'right' ? -margin : margin);
  const start = {
    right: { x: box.left + along, y: box.top + baseline },
    up: { x: box.left + baseline, y: box.bottom - along },
    down: { x: box.right - baseline, y: box.top + along },
  }[direction];
  gc.draw((painter) => {
    painter.brushRect(box);
    painter.clippedTo(box, () => paintText(gc, painter, text, start, direction));
  });
}

export const verticalDirection = (isUp: number): TextDirection => (isUp ? 'up' : 'down');

const shared = declareExports(TYPES);
/** For `implementedBy`. */
export const contextTextExports = shared.declarations;

shared.method('CBitmapContext::UseFont(CFont const*)', (gc, font) => {
  const matched = font && fontStates.find(font);
  if (!matched) throw gc.panic('badFont', 'that is not a font, or it has been released');
  gc.settings.font = matched;
});
shared.method('CBitmapContext::DiscardFont()', ({ settings }) => (settings.font = undefined));
shared.method(
  'CBitmapContext::SetUnderlineStyle(TFontUnderline)',
  ({ settings }, isOn) => (settings.underline = isOn !== 0),
);
shared.method('CBitmapContext::SetStrikethroughStyle(TFontStrikethrough)', ({ settings }, isOn) => {
  settings.strikethrough = isOn !== 0;
});
shared.method('CBitmapContext::SetWordJustification(int, int)', ({ settings }, excess, gaps) => {
  settings.wordJustification = { excess: Math.max(0, excess), gaps };
});
shared.method('CBitmapContext::SetCharJustification(int, int)', ({ settings }, excess, gaps) => {
  settings.characterJustification = { excess, gaps };
});
shared.method('CBitmapContext::DrawText(TDesC16 const&, TPoint const&)', (gc, { text }, at) => drawText(gc, text, at));
shared.method(
  'CBitmapContext::DrawText(TDesC16 const&, TRect const&, int, CGraphicsContext::TTextAlign, int)',
  (gc, { text }, box, baseline, alignment, margin) => drawTextInBox(gc, text, box, { baseline, alignment, margin }),
);
shared.method('CBitmapContext::DrawTextVertical(TDesC16 const&, TPoint const&, int)', (gc, { text }, at, isUp) =>
  drawText(gc, text, at, verticalDirection(isUp)),
);
shared.method(
  'CBitmapContext::DrawTextVertical(TDesC16 const&, TRect const&, int, int, CGraphicsContext::TTextAlign, int)',
  (gc, { text }, box, baseline, isUp, alignment, margin) =>
    drawTextInBox(gc, text, box, { baseline, alignment, margin }, verticalDirection(isUp)),
);
shared.method('CBitmapContext::APIExtension(TUid, void*&, void*)', () => KErrNotSupported);

const { method, func, inert, declarations } = declareExports(TYPES);
export const graphicsContextExports = declarations;

function part({ text }: Descriptor, parameters: Ref<ValueOf<typeof TTextParameters>> | null): string {
  return text.slice(parameters?.value.start, parameters?.value.end);
}

method(
  'CGraphicsContext::DrawText(TDesC16 const&, TPoint const&, CGraphicsContext::TDrawTextParam const&)',
  (gc, { text }, at) => drawText(gc, text, at),
);
method(
  'CGraphicsContext::DrawTextExtended(TDesC16 const&, TPoint const&, CGraphicsContext::TDrawTextExtendedParam const&)',
  (gc, { text }, at) => {
    drawText(gc, text, at);
    return KErrNone;
  },
);
method(
  'CGraphicsContext::DrawText(TDesC16 const&, CGraphicsContext::TTextParameters const*, TPoint const&)',
  (gc, text, range, at) => drawText(gc, part(text, range), at),
);
method(
  'CGraphicsContext::DrawText(TDesC16 const&, CGraphicsContext::TTextParameters const*, TRect const&, int, CGraphicsContext::TTextAlign, int)',
  (gc, text, range, box, baseline, alignment, margin) =>
    drawTextInBox(gc, part(text, range), box, { baseline, alignment, margin }),
);
method('CGraphicsContext::IsFbsBitGc() const', (gc) => gc.state.panics.category === 'BITGDI');
method('CGraphicsContext::GetUnderlineMetrics(int&, int&)', (gc, top, bottom) => {
  const thickness = Math.max(1, Math.floor(fontOf(gc).font.height / 10));
  top.value = 1 + (thickness >> 1);
  bottom.value = top.value + thickness;
  return KErrNone;
});
// Fonts have no shadow effect.
inert('CGraphicsContext::SetShadowColor(TRgb const&)', KErrNone);
func('CGraphicsContext::JustificationInPixels(int&, int&)', (excess, gaps) => {
  const justification = { excess: excess.value, gaps: gaps.value };
  const share = takeShare(justification);
  [excess.value, gaps.value] = [justification.excess, justification.gaps];
  return share;
});
func('CGraphicsContext::JustificationInPixels(int, int, int, int)', (excess, gaps, first, count) => {
  if (gaps <= 0) return 0;
  const remainder = excess % gaps;
  const extras = Math.max(0, Math.min(count, Math.abs(remainder) - first));
  return Math.trunc(excess / gaps) * count + Math.sign(remainder) * extras;
});
