// CEikFormattedCellListBox, whose cells may be anywhere in an item, and the lists that Avkon's styles derive from.
import { declareExports, GuestObject, inherited, Ref } from '../../../abi/index.js';
import { moved, type Point, rectOf, sizeOf, topLeftOf } from '../../../graphics/geometry.js';
import { withoutSecondLine } from '../../../ui/lists/list-styles.js';
import { GuestResourceReader } from '../../bafl/resource-reader.js';
import { Control } from '../../cone/control.js';
import { celledListExports, keptBy, TFormattedColors } from '../../eikcoctl/list/celled-lists.js';
import { ListData, paintWith, USUAL_COLORS } from '../../eikcoctl/list/data.js';
import { TextDrawer } from '../../eikcoctl/list/drawer.js';
import { creatingModel, LIST_OVERRIDES, TextListBox } from '../../eikcoctl/list/list-box-exports.js';
import { textListConstructors } from '../../eikcoctl/list/list-box-exports.js';
import { ListModel } from '../../eikcoctl/list/model.js';
import { FixedArray } from '../../euser/collections/array-views.js';
import { GuestFont } from '../../gdi/font.js';
import { withPlainOverrides } from '../plain-overrides.js';
import { FilteredModel } from './filter.js';

class FormattedData extends ListData.extend('CFormattedCellListBoxData', {
  usualColors: ['defaultcolors', GuestObject],
}) {}
class SettingsData extends ListData.extend('CSettingsListBoxData') {}
class SettingsDrawer extends TextDrawer.extend('CSettingsListBoxItemDrawer') {}

const { method, func, inert, declarations } = declareExports({
  'AknListBoxLinesTemplate<CAknColumnListBox>': TextListBox,
  'AknListBoxLinesTemplate<CEikFormattedCellListBox>': TextListBox,
  'AknListBoxLinesTemplate<CEikSettingsListBox>': TextListBox,
  'CArrayPtr<CGulIcon>': FixedArray,
  CAknColumnListBox: TextListBox,
  CCoeControl: Control,
  CEikFormattedCellListBox: TextListBox,
  CEikSettingsListBox: TextListBox,
  CFont: GuestFont,
  CFormattedCellListBoxData: FormattedData,
  'CFormattedCellListBoxData::TColors': TFormattedColors,
  CFormattedCellListBoxItemDrawer: TextDrawer,
  CSettingsListBoxData: ListData,
  CSettingsListBoxItemDrawer: TextDrawer,
  MTextListBoxModel: ListModel,
  TResourceReader: GuestResourceReader,
});

const createFilteredModel = creatingModel(FilteredModel);
const construct = textListConstructors(createFilteredModel);

method('CEikFormattedCellListBox::ConstructL(CCoeControl const*, int)', construct.withParent);
method('CEikFormattedCellListBox::ConstructFromResourceL(TResourceReader&)', construct.fromResource);
method('CEikFormattedCellListBox::HideSecondRow(int)', (listBox, hides) => {
  listBox.listState.restyle = hides ? withoutSecondLine : undefined;
  return listBox.refresh();
});
method('CAknColumnListBox::CreateModelL()', (listBox) => void createFilteredModel(listBox));

method('CEikSettingsListBox::CEikSettingsListBox()', (listBox) => listBox.construct());
method('CEikSettingsListBox::ItemDrawer() const', (listBox) => listBox.drawer);
method('CEikSettingsListBox::CreateItemDrawerL()', (listBox, guest) => {
  listBox.drawer = TextDrawer.createL(guest, SettingsDrawer, listBox.model, SettingsData);
});
method(
  'CSettingsListBoxItemDrawer::CSettingsListBoxItemDrawer(MTextListBoxModel*, CFont const*, CSettingsListBoxData*)',
  (drawer, model, font, data) => drawer.constructText(model, font, data),
);
method('CSettingsListBoxItemDrawer::SettingsData() const', (drawer) => drawer.listData);
inert('CSettingsListBoxItemDrawer::CFormattedCellListBoxItemDrawer_Reserved()');

const LINED = ['CAknColumnListBox', 'CEikFormattedCellListBox', 'CEikSettingsListBox'] as const;
for (const base of LINED) {
  const owner = `AknListBoxLinesTemplate<${base}>` as const;
  method(`${owner}::AknListBoxLinesTemplate(int)`, (listBox: TextListBox) => listBox.construct());
  method(`${owner}::SizeChanged()`, (listBox: TextListBox) => listBox.refresh());
}

method('CFormattedCellListBoxItemDrawer::FormattedCellData() const', (drawer) => drawer.listData);
method('CFormattedCellListBoxItemDrawer::DrawEmptyItem(int, TPoint, int) const', (drawer, _index, at) => {
  const rect = rectOf(drawer.cellSize, at);
  paintWith(drawer.activeGc, (canvas) =>
    drawer.dataL.data.isSkinned ? canvas.wallpaper(rect) : canvas.fill(rect, drawer.backColor),
  );
});

/** These differ only in how a phone draws their highlight. */
const DATA_CLASSES = ['CFormGraphicListBoxData', 'CPopupFormattedListBoxData', 'CFormattedCellGridData'] as const;
for (const name of [...DATA_CLASSES, 'CSettingsListBoxData'] as const) {
  const view = ListData.extend(name);
  func(`${name}::NewL()`, (guest) => guest.createL(view));
}

function moveCell(data: ListData, cell: number, { x, y }: Point): void {
  const { rect } = data.cell(cell);
  data.changeCell(cell, { place: moved(rect, x - rect.left, y - rect.top) });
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
  data.changeCell(cell, { place: rectOf(size, topLeftOf(data.cell(cell).rect)) }),
);
method('CFormattedCellListBoxData::SubCellSize(int) const -> TSize', (data, cell) => sizeOf(data.cell(cell).rect));

method(
  'CFormattedCellListBoxData::SetSubCellColorsL(int, CFormattedCellListBoxData::TColors const&)',
  (data, cell, colors, guest) => {
    const colorsAddress = data.settingsOf(cell).colorsAddress ?? guest.allocL(TFormattedColors.size);
    new Ref(guest, colorsAddress, TFormattedColors).value = colors;
    data.changeCell(cell, { colors, colorsAddress });
  },
);
method('CFormattedCellListBoxData::SubCellColors(int) const', (data, cell, guest) => {
  new Ref(guest, data.usualColors.address, TFormattedColors).value = USUAL_COLORS;
  return data.settingsOf(cell).colorsAddress ?? data.usualColors;
});
method('CFormattedCellListBoxData::UseSubCellColors(int) const', (data, cell) => !!data.settingsOf(cell).colors);

for (const name of ['Transparent', 'NotAlwaysDrawn'] as const) {
  method(`CFormattedCellListBoxData::Set${name}SubCellL(int, int)`, (data, cell, is) =>
    data.changeCell(cell, { [`is${name}`]: is !== 0 }),
  );
  method(`CFormattedCellListBoxData::SubCellIs${name}(int) const`, (data, cell) => data.settingsOf(cell)[`is${name}`]);
}
method('CFormattedCellListBoxData::SetRespectFocus(int)', ({ data }, does) => void (data.respectsFocus = does !== 0));
method('CFormattedCellListBoxData::RespectFocus() const', ({ data }) => data.respectsFocus);
method(
  'CFormattedCellListBoxData::SetDrawBackground(int)',
  ({ data }, does) => void (data.drawsBackground = does !== 0),
);
method('CFormattedCellListBoxData::SkinEnabled() const', ({ data }) => data.isSkinned);
method('CFormattedCellListBoxData::IsMarqueeOn()', (data) => keptBy(data).hasMarquee);

// The skin has one background, which is fixed to the screen, and text always runs from left to right.
for (const member of [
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
// The text of an empty list is in the same place with a find pane and without.
inert('CAknColumnListBoxView::EnableFindEmptyList()');
inert('CAknColumnListBoxView::SetFindEmptyListState(int)');

const WHOLE_ITEMS = 'AdjustRectHeightToWholeNumberOfItems(TRect&) const';
const DRAW = 'Draw(TRect const&) const';

const celled = celledListExports('FormattedCell');
const drawItem = celled.find(({ signature }) => signature.startsWith('CFormattedCellListBoxData::Draw('))!;

export const formattedListExports = withPlainOverrides(
  [
    declarations,
    celled,
    { ...drawItem, signature: drawItem.signature.replace('::Draw(', '::DrawFormatted(') },
    {
      ...drawItem,
      signature: drawItem.signature.replace(/^.*?,/, 'CSettingsListBoxData::Draw(TListItemProperties const&,'),
      types: { ...drawItem.types, CSettingsListBoxData: ListData },
    },
    inherited('CEikFormattedCellListBox', WHOLE_ITEMS),
    inherited('CFormattedCellListBoxView', 'DrawEmptyList(TRect const&) const'),
    inherited('CAknColumnListBox', ...LIST_OVERRIDES, WHOLE_ITEMS, 'MakeViewClassInstanceL()'),
    inherited('CAknColumnListBoxView', 'CalcBottomItemIndex()', 'DrawEmptyList(TRect const&) const', 'Reserved_1()'),
    inherited('CEikSettingsListBox', ...LIST_OVERRIDES, 'MakeViewClassInstanceL()'),
    inherited('AknPopupListEmpty<CEikFormattedCellListBox>', DRAW),
    ...LINED.map((base) =>
      inherited(
        `AknListBoxLinesTemplate<${base}>`,
        DRAW,
        'CountComponentControls() const',
        'ComponentControl(int) const',
      ),
    ),
  ].flat(),
  ...DATA_CLASSES,
  'CSettingsListBoxItemDrawer',
  'CSettingsListBoxView',
  'CAknSetStyleListBoxView',
  'CSingleHeadingStyleView',
);
