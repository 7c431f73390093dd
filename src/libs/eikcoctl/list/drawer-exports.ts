// The functions of CListItemDrawer and CTextListItemDrawer.
import { declareExports, inherited, type Task } from '../../../abi/index.js';
import { EMPTY_RECT, type Rect, rectAt, rectOf, shrunk, type Size } from '../../../graphics/geometry.js';
import { doNothing } from '../../cone/defaults.js';
import { currentLook } from '../../cone/widget-control.js';
import { ALIGNMENTS } from '../../gdi/context-text.js';
import { designAscent, GuestFont } from '../../gdi/font.js';
import { WindowGc } from '../../ws32/window-gc.js';
import { setUpGc, skinContextOf } from './data-exports.js';
import { ItemFlag, ListData, PLAIN_ITEM } from './data.js';
import { DrawerFlag, ItemDrawer, TextDrawer } from './drawer.js';
import { ListModel } from './model.js';

const Attribute = { Current: 0x1, Selected: 0x4 } as const;

function resetGc({ gc, backColor }: ItemDrawer): void {
  if (!gc) return;
  gc.settings.pen.style = 'solid';
  Object.assign(gc.settings.brush, { style: 'none', color: backColor });
}

/** Around the current item in the colour of text, and around a marked one in that of marks. */
function drawFrame(drawer: ItemDrawer, gc: WindowGc, rect: Rect, attributes: number): void {
  if (!(attributes & (Attribute.Current | Attribute.Selected))) return;
  const color = attributes & Attribute.Current ? drawer.textColor : drawer.markColor;
  const { left, top, right, bottom } = shrunk(rect, 1);
  const edges = [{ right: left }, { bottom: top }, { left: right }, { top: bottom }];
  gc.draw((painter) => edges.forEach((edge) => painter.fillRect({ ...rect, ...edge }, color)));
}

const { method, inert, declarations } = declareExports({
  CFont: GuestFont,
  CListBoxData: ListData,
  CListItemDrawer: ItemDrawer,
  CTextListItemDrawer: TextDrawer,
  CWindowGc: WindowGc,
  MTextListBoxModel: ListModel,
});

method('TListItemProperties::TListItemProperties()', (properties) => void (properties.value = PLAIN_ITEM));

method('CListItemDrawer::CListItemDrawer()', (drawer) => drawer.constructDrawer());
method('CListItemDrawer::~CListItemDrawer()', (drawer, guest) => guest.delete(drawer.listData));
method('CListItemDrawer::SetData(CListBoxData*)', function* (drawer, data, guest) {
  yield* guest.delete(drawer.listData);
  drawer.listData = data;
});
method('CListItemDrawer::SetGc(CWindowGc*)', (drawer, gc) => void (drawer.gc = gc));
method('CListItemDrawer::Gc() const', (drawer) => drawer.gc);
method('CListItemDrawer::SetItemCellSize(TSize const&)', (drawer, size) => void (drawer.cellSize = size));
method('CListItemDrawer::ItemCellSize() const -> TSize', (drawer) => drawer.cellSize);
method('CListItemDrawer::SetViewRect(TRect const&)', (drawer, rect) => void (drawer.viewRect = rect));
method('CListItemDrawer::SetMarkGutter(int)', (drawer, width) => void (drawer.markGutter = width));
method('CListItemDrawer::MarkGutter() const', (drawer) => drawer.markGutter);
method('CListItemDrawer::SetMarkColumnWidth(int)', (drawer, width) => void (drawer.markColumnWidth = width));
method('CListItemDrawer::MarkColumn() const', (drawer) => drawer.markColumnWidth);
method('CListItemDrawer::SetDrawMark(int)', (drawer, draws) => void (drawer.drawsMarks = draws !== 0));
method('CListItemDrawer::SetSymbolFont(CFont const*)', (drawer, font) => void (drawer.symbolFont = font));
method('CListItemDrawer::SetFlags(int)', (drawer, flags) => void (drawer.drawerFlags |= flags));
method('CListItemDrawer::ClearFlags(int)', (drawer, flags) => void (drawer.drawerFlags &= ~flags));
method('CListItemDrawer::MinimumCellSize() const -> TSize', (drawer) => drawer.cellSize);
method('CListItemDrawer::ItemWidthInPixels(int) const', (drawer) => drawer.cellSize.width);
method('CListItemDrawer::SetVerticalInterItemGap(int)', (drawer, gap) => void (drawer.itemGap = gap));
method('CListItemDrawer::VerticalInterItemGap() const', (drawer) => drawer.itemGap);
method('CListItemDrawer::Properties(int) const -> TListItemProperties', ({ textColor }) => ({
  ...PLAIN_ITEM,
  color: textColor,
}));
method('CListItemDrawer::Font(int) const', (drawer, index) => drawer.dataFont(index));
method('CListItemDrawer::MatcherCursorRect(TDesC16 const&, int, int, int) const -> TRect', () => EMPTY_RECT);
method('CListItemDrawer::MatcherCursorAscent(int) const', () => 0);

method('CListItemDrawer::SetSkinEnabledL(int)', ({ listData }, isOn) => {
  if (listData) listData.data.isSkinned = isOn !== 0;
});
method('CListItemDrawer::SkinBackgroundControlContext() const', ({ listData }) => skinContextOf(listData));

method('CListItemDrawer::ClearRect(TRect const&) const', ({ gc, backColor }, rect) =>
  gc?.draw((painter) => painter.fillRect(rect, backColor)),
);
method('CListItemDrawer::ResetGc() const', resetGc);
method('CListItemDrawer::SetupGc(int) const', function* (drawer, index) {
  if (drawer.listData) yield* setUpGc(drawer.listData, yield* drawer.propertiesOf(index), drawer.activeGc);
});
method('CListItemDrawer::DrawFrame(CWindowGc&, TRect const&, int) const', drawFrame);
method(
  'CListItemDrawer::DrawItem(int, TPoint, int, int, int, int) const',
  (drawer, index, at, isMarked, isCurrent, isEmphasised, isDimmed) => {
    const rect = rectOf(drawer.cellSize, at);
    return drawer.callVirtual('DrawActualItem', index, rect, isCurrent, isEmphasised, isDimmed, isMarked);
  },
);
inert('CListItemDrawer::Reserved_1()');

method('CTextListItemDrawer::CTextListItemDrawer()', (drawer) => drawer.constructText(null));
method('CTextListItemDrawer::CTextListItemDrawer(MTextListBoxModel*, CFont const*)', (drawer, model, font) =>
  drawer.constructText(model, font),
);
method('CTextListItemDrawer::~CTextListItemDrawer()', () => {});
method('CTextListItemDrawer::ConstructL(CFont const*)', (drawer, font) => {
  Object.assign(drawer, { font, listData: drawer.dataL });
});
method('CTextListItemDrawer::SetFont(CFont const*)', (drawer, font) => void (drawer.font = font));
method('CTextListItemDrawer::Font(int) const', (drawer, index) => drawer.fontOf(index));
method('CTextListItemDrawer::SetCellWidthInChars(int)', (drawer, count) => void (drawer.cellCharacters = count));
method('CTextListItemDrawer::MinimumCellSize() const -> TSize', (drawer, guest): Size => {
  const { cellCharacters, font, cellSize, itemGap } = drawer;
  const width = cellCharacters * (font?.font.width('M') ?? 0) || cellSize.width;
  return { width, height: currentLook(guest).rowHeight + itemGap };
});
method('CTextListItemDrawer::SetSearchStringL(TDesC16 const*)', ({ dataL }, text) => {
  dataL.data.search = text?.text ?? '';
});
method('CTextListItemDrawer::ResetGc() const', (drawer) => {
  resetGc(drawer);
  if (drawer.gc) drawer.gc.settings.pen.color = drawer.textColor;
});

method(
  'CTextListItemDrawer::MatcherCursorRect(TDesC16 const&, int, int, int) const -> TRect',
  function* (drawer, { text }, position, itemTop, index) {
    const { font } = yield* drawer.fontOf(index);
    const left = drawer.dataL.cell(0).rect.left + font.width(text.slice(0, position));
    return rectAt(left, itemTop + designAscent(font), font.width(text[position] ?? 'M'), font.spec.size);
  },
);
method('CTextListItemDrawer::MatcherCursorAscent(int) const', function* (drawer, index) {
  return designAscent((yield* drawer.fontOf(index)).font) - (drawer.itemGap >> 1);
});

method(
  'CTextListItemDrawer::DrawActualItem(int, TRect const&, int, int, int, int) const',
  function* (drawer, index, rect, isCurrent, isEmphasised, _isDimmed, isMarked): Task {
    const showsMark = isMarked && !((yield* drawer.propertiesOf(index)).flags & ItemFlag.SelectionHidden);
    const isHighlighted = isCurrent && !(drawer.drawerFlags & DrawerFlag.DisableHighlight);
    yield* drawer.callVirtual('DrawItemText', index, rect, isHighlighted, isEmphasised, showsMark);
  },
);
method(
  'CTextListItemDrawer::DrawItemText(int, TRect const&, int, int, int) const',
  (drawer, index, rect, isCurrent, isEmphasised, isMarked) =>
    drawer.drawMarked(index, isMarked !== 0, function* (text) {
      // A derived class's `DoDrawItemText` expects to find the font in use.
      yield* drawer.activeGc.callVirtual('UseFont', yield* drawer.fontOf(index));
      yield* drawer.callVirtual('DoDrawItemText', text, rect, isCurrent, isEmphasised, isMarked, index);
    }),
);
method(
  'CTextListItemDrawer::DoDrawItemText(TDesC16 const&, TRect const&, int, int, int, int) const',
  function* (drawer, { text }, rect, isCurrent, _isEmphasised, isMarked, index) {
    const { dataL: data, activeGc: gc, colors } = drawer;
    const paintsMarks = (drawer.drawerFlags & DrawerFlag.PaintedSelection) !== 0;
    yield* data.paintItem(gc, text, rect, {
      properties: yield* drawer.propertiesOf(index),
      colors,
      isCurrent: (paintsMarks ? isMarked : isCurrent) !== 0,
      first: data.data.style
        ? undefined
        : { font: (yield* drawer.fontOf(index)).font, align: ALIGNMENTS[data.alignment] },
    });
    if (paintsMarks && isCurrent) drawFrame(drawer, gc, rect, Attribute.Current);
  },
);

export const drawerExports = [
  declarations,
  doNothing('CListItemDrawer', 'DrawItemMark(int, int, TPoint const&) const'),
  inherited('CTextListItemDrawer', 'SetGc(CWindowGc*)', 'ItemWidthInPixels(int) const', 'Reserved_1()'),
].flat();
