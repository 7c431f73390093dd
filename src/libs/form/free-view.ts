// Making, placing and drawing a CTextLayout and a CTextView that belong to no editor.
import { declareExports, type Guest, type GuestObject } from '../../abi/index.js';
import type { Rect } from '../../graphics/geometry.js';
import { Unimplemented } from '../../kernel/failures.js';
import { required } from '../cone/panics.js';
import { currentLook } from '../cone/widget-control.js';
import { isFormatted } from '../etext/formatted-text.js';
import { PlainText } from '../etext/plain-text.js';
import { Context } from '../gdi/context.js';
import { Device } from '../gdi/device.js';
import { WsWindow } from '../ws32/window.js';
import { FreeText } from './shown-text.js';
import { shownTexts, TextLayout, TextView } from './views.js';

function textOf(document: GuestObject | null, guest: Guest): PlainText {
  const { address } = required(document, 'a text layout needs a document');
  const text = new PlainText(guest, address - guest.layouts.baseOffset('CGlobalText', 'MLayDoc')!);
  if (!isFormatted(text)) throw new Unimplemented('laying out an MLayDoc that is not a CGlobalText or a CRichText');
  return text;
}

function place(view: TextView, rect: Rect): void {
  view.free.setRect(rect);
  view.viewRect = rect;
}

function aim({ free }: TextView, device: Device | null, window: WsWindow | null): void {
  free.target = () => window?.window ?? required(device, 'a text view needs a window or a device').surface;
}

const { method, func, inert, declarations } = declareExports({
  CTextLayout: TextLayout,
  CTextView: TextView,
  CBitmapDevice: Device,
  CBitmapContext: Context,
  RWindow: WsWindow,
});
export const freeViewExports = declarations;

func('CTextLayout::NewL(MLayDoc*, int)', (document, wrapWidth, guest) => {
  const text = new FreeText(currentLook(guest), textOf(document, guest), wrapWidth);
  const layout = guest.createL(TextLayout);
  shownTexts.set(layout, text);
  return layout;
});
method('CTextLayout::SetLayDoc(MLayDoc*)', ({ free }, document, guest) => {
  free.plainText = textOf(document, guest);
  free.editor.buffer.select(0);
});
method('CTextLayout::SetWrapWidth(int)', ({ free }, width) => void (free.wrapWidth = width));
method('CTextLayout::SetBandHeight(int)', ({ free }, height) => void (free.bandHeight = height));
method('CTextLayout::ForceNoWrapping(int)', ({ free }, isForced) => void (free.editor.wraps = isForced === 0));
// Every device has the screen's pixels.
inert('CTextLayout::SetImageDeviceMap(MGraphicsDeviceMap*)');

func(
  'CTextView::NewL(CTextLayout*, TRect const&, CBitmapDevice*, MGraphicsDeviceMap*, RWindow*, RWindowGroup*, RWsSession*)',
  (layout, rect, device, _deviceMap, window, _group, _session, guest) => {
    const { free } = required(layout, 'a text view needs a layout');
    const view = Object.assign(guest.createL(TextView), { textLayout: layout });
    shownTexts.set(view, free);
    place(view, rect);
    aim(view, device, window);
    return view;
  },
);
method('CTextView::SetViewRect(TRect const&)', place);
method('CTextView::SetDisplayContextL(CBitmapDevice*, RWindow*, RWindowGroup*, RWsSession*)', (view, device, window) =>
  aim(view, device, window),
);
method('CTextView::SetBackgroundColor(TRgb)', ({ free }, color) => void (free.background = color));
method('CTextView::SetMarginWidths(int, int)', ({ free }, labels, lineCursor) => {
  free.margins = { labels, lineCursor };
});
method('CTextView::MarginWidths(int&, int&) const', ({ shown }, labels, lineCursor) => {
  labels.value = shown instanceof FreeText ? shown.margins.labels : 0;
  lineCursor.value = shown instanceof FreeText ? shown.margins.lineCursor : 0;
});
method('CTextView::SetCursorVisibilityL(unsigned int, unsigned int)', ({ free }, _lineCursor, textCursor) => {
  free.showsCursor = textCursor !== 0;
});
method('CTextView::SetSelectionVisibilityL(int)', ({ free }, shows) => void (free.showsSelection = shows !== 0));
method('CTextView::SelectionVisible() const', ({ free }) => free.showsSelection);
// The cursor never flashes, and a view never scrolls sideways.
inert('CTextView::SetCursorFlash(int)');
inert('CTextView::SetHorizontalScrollJump(int)');

method('CTextView::DrawL(TRect)', ({ free }, area) => free.draw(area));
method('CTextView::DrawL(TRect, CBitmapContext&)', ({ free }, area, gc) => free.draw(area, gc));
