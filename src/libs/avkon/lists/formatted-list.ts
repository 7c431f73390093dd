// CEikFormattedCellListBox, whose cells may be anywhere in an item, and the lists that Avkon's styles derive from.
import { declareExports, inherited } from '../../../abi/index.js';
import { moved, type Point, rectOf, sizeOf, topLeftOf } from '../../../graphics/geometry.js';
import { GuestResourceReader } from '../../bafl/resource-reader.js';
import { Control } from '../../cone/control.js';
import { celledListExports, TColors } from '../../eikcoctl/list/celled-lists.js';
import { ListData } from '../../eikcoctl/list/data.js';
import { TextDrawer, TListItemProperties } from '../../eikcoctl/list/drawer.js';
import {
  creatingModel,
  LIST_OVERRIDES,
  TextListBox,
  textListConstructors,
} from '../../eikcoctl/list/list-box-exports.js';
import { FixedArray } from '../../euser/collections/array-views.js';
import { ALIGNMENTS } from '../../gdi/context-text.js';
import { GuestFont } from '../../gdi/font.js';
import { WindowGc } from '../../ws32/window-gc.js';
import { FilteredModel } from './filter.js';

const { method, inert, declarations } = declareExports({
  'CArrayPtr<CGulIcon>': FixedArray,
  CAknColumnListBox: TextListBox,
  CCoeControl: Control,
  CEikFormattedCellListBox: TextListBox,
  CEikSettingsListBox: TextListBox,
  CFont: GuestFont,
  CFormattedCellListBoxData: ListData,
  'CFormattedCellListBoxData::TColors': TColors,
  CFormattedCellListBoxItemDrawer: TextDrawer,
  CWindowGc: WindowGc,
  TListItemProperties,
  TResourceReader: GuestResourceReader,
});

const createFilteredModel = creatingModel(FilteredModel);
const construct = textListConstructors(createFilteredModel);

method('CEikFormattedCellListBox::ConstructL(CCoeControl const*, int)', construct.withParent);
method('CEikFormattedCellListBox::ConstructFromResourceL(TResourceReader&)', construct.fromResource);
method('CAknColumnListBox::CreateModelL()', (listBox) => void createFilteredModel(listBox));
method('CEikSettingsListBox::CEikSettingsListBox()', (listBox) => listBox.construct());
method('CEikSettingsListBox::ItemDrawer() const', (listBox) => listBox.drawer);
method('CFormattedCellListBoxItemDrawer::FormattedCellData() const', (drawer) => drawer.listData);

function moveCell(data: ListData, cell: number, { x, y }: Point): void {
  const { rect } = data.cell(cell);
  data.changeCell(cell, { rect: moved(rect, x - rect.left, y - rect.top) });
}

method(
  'CFormattedCellListBoxData::SetIconArrayL(CArrayPtr<CGulIcon>*)',
  ({ data }, icons) => void (data.icons = icons),
);
method('CFormattedCellListBoxData::SetSubCellPositionL(int, TPoint)', moveCell);
method('CFormattedCellListBoxData::SubCellPosition(int) const -> TPoint', (data, cell) =>
  topLeftOf(data.cell(cell).rect),
);
method('CFormattedCellListBoxData::SetSubCellSizeL(int, TSize)', (data, cell, size) =>
  data.changeCell(cell, { rect: rectOf(size, topLeftOf(data.cell(cell).rect)) }),
);
method('CFormattedCellListBoxData::SubCellSize(int) const -> TSize', (data, cell) => sizeOf(data.cell(cell).rect));
method('CFormattedCellListBoxData::SetGraphicsSubCellL(int, int)', (data, cell, is) =>
  data.changeCell(cell, { isGraphic: is !== 0 }),
);
method('CFormattedCellListBoxData::SubCellIsGraphics(int) const', (data, cell) => data.cell(cell).isGraphic);
method('CFormattedCellListBoxData::SetSubCellFontL(int, CFont const*)', (data, cell, font) =>
  data.changeCell(cell, { font: font?.font }),
);
method('CFormattedCellListBoxData::SetSubCellBaselinePosL(int, int)', (data, cell, baseline) =>
  data.changeCell(cell, { baseline }),
);
method('CFormattedCellListBoxData::SetSubCellAlignmentL(int, CGraphicsContext::TTextAlign)', (data, cell, align) =>
  data.changeCell(cell, { align: ALIGNMENTS[align] }),
);
method(
  'CFormattedCellListBoxData::SetSubCellColorsL(int, CFormattedCellListBoxData::TColors const&)',
  (data, cell, { text }) => data.changeCell(cell, { color: text }),
);

for (const member of ['Draw', 'DrawFormatted'] as const) {
  method(
    `CFormattedCellListBoxData::${member}(TListItemProperties, CWindowGc&, TDesC16 const*, TRect const&, int, CFormattedCellListBoxData::TColors const&) const`,
    (data, _properties, gc, text, rect, isCurrent, colors) => data.paintWithColors(gc, text, rect, isCurrent, colors),
  );
}

// Cells have no margins, backgrounds or rules of their own, and text always runs from left to right.
for (const member of [
  'SetSubCellMarginsL(int, TMargins)',
  'SetSubCellTextClipGapL(int, int)',
  'SetSubCellRightSeparatorStyleL(int, CGraphicsContext::TPenStyle)',
  'SetTransparentSubCellL(int, int)',
  'SetNotAlwaysDrawnSubCellL(int, int)',
  'SetNumberCellL(int, int)',
  'SetDrawBackground(int)',
  'SetRespectFocus(int)',
  'SetBackgroundSkinStyle(TAknsItemID const*, TRect const&)',
  'SetSkinPopupFrame(TAknsItemID const*, TAknsItemID const*)',
  'SetSkinPopupFramePosition(TRect const&, TRect const&)',
  'SetSkinParentPos(TPoint const&)',
  'UseLogicalToVisualConversion(int)',
]) {
  inert(`CFormattedCellListBoxData::${member}`);
}
inert('CEikFormattedCellListBox::UseLogicalToVisualConversion(int)');
inert('CFormattedCellListBoxItemDrawer::SetTopItemIndex(int)');
inert('CFormattedCellListBoxView::Reserved_1()');
inert('CAknColumnListBoxView::EnableFindEmptyList()');
inert('CAknColumnListBoxView::SetFindEmptyListState(int)');

const WHOLE_ITEMS = 'AdjustRectHeightToWholeNumberOfItems(TRect&) const';
const DRAW = 'Draw(TRect const&) const';

export const formattedListExports = [
  declarations,
  celledListExports('FormattedCell'),
  inherited('CEikFormattedCellListBox', WHOLE_ITEMS),
  inherited('CFormattedCellListBoxView', 'DrawEmptyList(TRect const&) const'),
  inherited('CAknColumnListBox', ...LIST_OVERRIDES, WHOLE_ITEMS, 'MakeViewClassInstanceL()'),
  inherited('CAknColumnListBoxView', 'CalcBottomItemIndex()', 'DrawEmptyList(TRect const&) const', 'Reserved_1()'),
  inherited('CEikSettingsListBox', ...LIST_OVERRIDES, 'CreateItemDrawerL()', 'MakeViewClassInstanceL()'),
  inherited('AknPopupListEmpty<CEikFormattedCellListBox>', DRAW),
  ...['CAknColumnListBox', 'CEikFormattedCellListBox', 'CEikSettingsListBox'].map((base) =>
    inherited(
      `AknListBoxLinesTemplate<${base}>`,
      DRAW,
      'CountComponentControls() const',
      'ComponentControl(int) const',
    ),
  ),
].flat();
