import { describe, expect, it } from 'vitest';
import { int32, TSize } from '../../abi/index.js';
import { WHITE } from '../../graphics/color.js';
import { DisplayMode } from '../../graphics/display-mode.js';
import { FbsBitmap } from '../fbscli/bitmap.js';
import { ON_EKA1, runGuest } from '../test-guest.js';

const NEW_VIEW =
  'CTextView::NewL(CTextLayout*, TRect const&, CBitmapDevice*, MGraphicsDeviceMap*, RWindow*, RWindowGroup*, RWsSession*)';
const NEW_TEXT =
  'CRichText::NewL(CParaFormatLayer const*, CCharFormatLayer const*, CEditableText::TDocumentStorage, int, CRichText::TParaType)';
const SCROLL = 'CTextView::ScrollDisplayL(TCursorPosition::TMovementType, CTextLayout::TAllowDisallow)';
const [LINE_UP, LINE_DOWN] = [3, 4];
const RECT = { left: 0, top: 0, right: 100, bottom: 60 };

describe.each([
  ['Symbian 9', {}],
  ['Symbian 7.0s', ON_EKA1],
])('a text view of its own on %s', (_name, options) => {
  const withView = (body) =>
    runGuest(function* (guest, call) {
      const text = yield* call(NEW_TEXT, 0, 0, 0, 256, 0);
      yield* call('CRichText::InsertL(int, TDesC16 const&)', text, 0, 'a b c d e f g h'.replaceAll(' ', '\u2029'));
      const bitmap = guest.createL(FbsBitmap);
      yield* call('CFbsBitmap::CFbsBitmap()', bitmap);
      const size = guest.temporary(TSize, { width: 100, height: 60 });
      yield* call('CFbsBitmap::Create(TSize const&, TDisplayMode)', bitmap, size, DisplayMode.Color64K);
      const device = yield* call('CFbsBitmapDevice::NewL(CFbsBitmap*)', bitmap);
      const document = text + guest.layouts.baseOffset('CGlobalText', 'MLayDoc');
      const layout = yield* call('CTextLayout::NewL(MLayDoc*, int)', document, 100);
      const view = yield* call(NEW_VIEW, layout, RECT, device, 0, 0, 0, 0);
      yield* call('CTextView::FormatTextL()', view);
      const ink = () =>
        Array.from({ length: 6000 }, (_, at) => bitmap.bitmap.colorAt(at % 100, Math.floor(at / 100))).filter(
          (color) => color !== WHITE,
        ).length;
      yield* body({ guest, call, layout, view, ink });
    }, options);

  it('draws only when it is told to', () =>
    withView(function* ({ call, layout, view, ink }) {
      expect(ink()).toBe(0);
      yield* call('CTextView::DrawL(TRect)', view, RECT);
      expect(ink()).toBeGreaterThan(20);
      expect(yield* call('CTextLayout::NumFormattedLines() const', layout)).toBe(8);
      expect(yield* call('CTextLayout::BandHeight() const', layout)).toBe(60);
    }));

  it('scrolls by lines as far as the text goes, and stays there when drawn', () =>
    withView(function* ({ guest, call, layout, view }) {
      const line = (yield* call('CTextLayout::FormattedHeightInPixels() const', layout)) / 8;
      expect(yield* call(SCROLL, view, LINE_UP, 0)).toBe(0);
      expect(yield* call(SCROLL, view, LINE_DOWN, 0)).toBe(-line);
      yield* call('CTextView::DrawL(TRect)', view, RECT);
      expect(yield* call('CTextLayout::PixelsAboveBand() const', layout)).toBe(line);
      const lines = guest.temporary(int32, -100);
      yield* call('CTextView::ScrollDisplayLinesL(int&, CTextLayout::TAllowDisallow)', view, lines, 0);
      expect(lines.value).toBe(1 + Math.floor(60 / line) - 8);
    }));

  it('follows the cursor', () =>
    withView(function* ({ guest, call, layout, view }) {
      yield* call('CTextView::SetDocPosL(int, int)', guest.stackAlloc(8), view, 14, 0);
      expect(yield* call('CTextLayout::PixelsAboveBand() const', layout)).toBeGreaterThan(0);
    }));
});
