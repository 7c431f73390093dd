// TextUtils, DrawUtils and the colour arithmetic of ColorUtils.
import { declareExports } from '../../abi/index.js';
import { blueOf, type Color, greenOf, redOf, rgb } from '../../graphics/color.js';
import { ELLIPSIS } from '../../graphics/fonts/wrap.js';
import type { Rect } from '../../graphics/geometry.js';
import { rectWithout } from '../../graphics/region.js';
import { KErrNone, KErrNotFound } from '../../kernel/errors.js';
import { Context } from '../gdi/context.js';
import { GuestFont } from '../gdi/font.js';

const { func, declarations } = declareExports({ CFont: GuestFont, CGraphicsContext: Context });
export const utilsExports = declarations;

func('TextUtils::ClipToFit(TDes16&, CFont const&, int, TChar)', (buffer, { font }, width, code) => {
  const { text } = buffer;
  const end = String.fromCharCode(code);
  if (font.width(text) > width) buffer.setText(text.slice(0, font.fit(text, width - font.width(end))) + end);
});

func('TextUtils::TruncateToNumChars(TDes16&, int)', (buffer, length) => {
  if (buffer.length > length) buffer.setText(buffer.text.slice(0, length - 1) + ELLIPSIS);
});

func('TextUtils::ColumnText(TPtrC16&, int, TDesC16 const*, TChar)', (result, column, source, separator) => {
  const columns = source?.text.split(String.fromCharCode(separator)) ?? [];
  // Nothing after the last separator is no column.
  if (columns.at(-1) === '') columns.pop();
  if (!source || columns[column] === undefined) {
    result.pointAt(0, 0);
    return KErrNotFound;
  }
  const start = columns.slice(0, column).reduce((sum, text) => sum + text.length + 1, 0);
  result.pointAt(source.pointer + start * source.unitSize, columns[column].length);
  return KErrNone;
});

function fillBetween(gc: Context, outer: Rect, inner: Rect): void {
  gc.draw((painter) => rectWithout(outer, inner).forEach((band) => painter.brushRect(band)));
}

func('DrawUtils::DrawBetweenRects(CGraphicsContext&, TRect const&, TRect const&)', fillBetween);
func('DrawUtils::ClearBetweenRects(CGraphicsContext&, TRect const&, TRect const&)', (gc, outer, inner) => {
  gc.settings.brush.style = 'solid';
  fillBetween(gc, outer, inner);
});

/** From -100, which gives black, to 100, which gives white. */
function adjusted(color: Color, percent: number): Color {
  const amount = Math.max(-100, Math.min(100, percent));
  const channel = (value: number): number => value + Math.trunc(((amount < 0 ? value : 0xff - value) * amount) / 100);
  return rgb(channel(redOf(color)), channel(greenOf(color)), channel(blueOf(color)));
}

func('ColorUtils::ColorAdjust(TRgb, int) -> TRgb', adjusted);
