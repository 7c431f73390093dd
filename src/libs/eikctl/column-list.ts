// CEikColumnListBox: a list whose columns stand side by side, each with its own width.
import { declareExports, inherited } from '../../abi/index.js';
import { widthOf } from '../../graphics/geometry.js';
import { GuestResourceReader } from '../bafl/resource-reader.js';
import { Control } from '../cone/control.js';
import { currentLook } from '../cone/widget-control.js';
import { celledListExports, TColors } from '../eikcoctl/list/celled-lists.js';
import { ListData } from '../eikcoctl/list/data.js';
import { TListItemProperties } from '../eikcoctl/list/drawer.js';
import { creatingModel, TextListBox, textListConstructors } from '../eikcoctl/list/list-box-exports.js';
import { TextModel } from '../eikcoctl/list/model.js';
import { ALIGNMENTS } from '../gdi/context-text.js';
import { GuestFont } from '../gdi/font.js';
import { WindowGc } from '../ws32/window-gc.js';

export class ColumnListBox extends TextListBox.extend('CEikColumnListBox') {}

/** The columns after it move along. */
function setWidth(data: ListData, column: number, width: number): void {
  const widths = Array.from({ length: Math.max(column + 1, data.data.cells.length) }, (_, index) =>
    index === column ? width : widthOf(data.cell(index).rect),
  );
  let right = 0;
  widths.forEach((each, index) =>
    data.changeCell(index, {
      rect: { left: right, top: 0, right: (right += each), bottom: currentLook(data.guest).rowHeight },
    }),
  );
}

const { method, inert, declarations } = declareExports({
  CCoeControl: Control,
  CColumnListBoxData: ListData,
  'CColumnListBoxData::TColors': TColors,
  CEikColumnListBox: ColumnListBox,
  CFont: GuestFont,
  CWindowGc: WindowGc,
  TListItemProperties,
  TResourceReader: GuestResourceReader,
});

const construct = textListConstructors((listBox) => listBox.as(ColumnListBox).callVirtual('CreateModelL'));

method('CEikColumnListBox::ConstructL(CCoeControl const*, int)', construct.withParent);
method('CEikColumnListBox::ConstructFromResourceL(TResourceReader&)', construct.fromResource);
method('CEikColumnListBox::CreateModelL()', (listBox) => void creatingModel(TextModel)(listBox));

method('CColumnListBoxData::SetColumnWidthPixelL(int, int)', setWidth);
method('CColumnListBoxData::ColumnWidthPixel(int) const', (data, column) => widthOf(data.cell(column).rect));
method('CColumnListBoxData::LastColumn() const', ({ data }) => data.cells.length - 1);
method('CColumnListBoxData::SetGraphicsColumnL(int, int)', (data, column, is) =>
  data.changeCell(column, { isGraphic: is !== 0 }),
);
method('CColumnListBoxData::ColumnIsGraphics(int) const', (data, column) => data.cell(column).isGraphic);
method('CColumnListBoxData::SetColumnFontL(int, CFont const*)', (data, column, font) =>
  data.changeCell(column, { font: font?.font }),
);
method('CColumnListBoxData::SetColumnBaselinePosL(int, int)', (data, column, baseline) =>
  data.changeCell(column, { baseline }),
);
method('CColumnListBoxData::SetColumnAlignmentL(int, CGraphicsContext::TTextAlign)', (data, column, align) =>
  data.changeCell(column, { align: ALIGNMENTS[align] }),
);
method(
  'CColumnListBoxData::Draw(TListItemProperties const&, CWindowGc&, TDesC16 const*, TRect const&, int, CColumnListBoxData::TColors const&) const',
  (data, _properties, gc, text, rect, isCurrent, colors) => data.paintWithColors(gc, text, rect, isCurrent, colors),
);

// Columns have no margins, gaps or rules of their own.
for (const member of [
  'SetColumnMarginsL(int, TMargins)',
  'SetColumnHorizontalGapL(int, int)',
  'SetColumnTextClipGapL(int, int)',
  'SetColumnSeparatorStyleL(int, CGraphicsContext::TPenStyle)',
  'SetOptionalColumnL(int, int)',
  'SetNumberColumnL(int, int)',
  'SetMarqueeParams(int, int, int)',
]) {
  inert(`CColumnListBoxData::${member}`);
}
inert('CColumnListBoxView::Reserved_1()');

export const columnListExports = [
  declarations,
  celledListExports('Column'),
  inherited('CColumnListBoxItemDrawer', 'Reserved_1()'),
].flat();
