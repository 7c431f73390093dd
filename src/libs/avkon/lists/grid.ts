// CAknGrid: a list box whose items run in rows or columns. An index is always that of the data, as in any list.
import { declareExports, type Task } from '../../../abi/index.js';
import type { ResourceReader } from '../../../formats/rsc/resource-reader.js';
import type { Point, Size } from '../../../graphics/geometry.js';
import type { GridLayout } from '../../../ui/lists/grid-layout.js';
import { GuestResourceReader } from '../../bafl/resource-reader.js';
import { Control } from '../../cone/control.js';
import { ListData } from '../../eikcoctl/list/data.js';
import { TextDrawer } from '../../eikcoctl/list/drawer.js';
import { TextListBox, textListConstructors } from '../../eikcoctl/list/list-box-exports.js';
import { ListBoxView } from '../../eikcoctl/list/list-box.js';
import { TextModel } from '../../eikcoctl/list/model.js';
import { redraw } from '../../eikcoctl/shown-widget.js';
import { ALIGNMENTS } from '../../gdi/context-text.js';
import { GuestFont } from '../../gdi/font.js';
import { withPlainOverrides } from '../plain-overrides.js';
import { avkonColor } from '../utilities/palette.js';

const StyleFlag = { Vertical: 0x2, RightToLeft: 0x4, BottomToTop: 0x10 } as const;
/** The `TScrollingType`s, and the values of a GRID_STYLE, that stop at the ends. */
const STOPPING = { types: [0, 3, 4], resourceValues: [0x0, 0x4, 0x8] };
const NO_GAP: Size = { width: 0, height: 0 };

class GridModel extends TextModel.extend('CAknGridM') {}
class GridView extends ListBoxView.extend('CAknGridView') {}
class GridDrawer extends TextDrawer.extend('CFormattedCellListBoxItemDrawer') {}
class GridData extends ListData.extend('CFormattedCellListBoxData') {}

class Grid extends TextListBox.extend('CAknGrid') {
  /** Until the application lays it out, it is a plain list. */
  *changeLayout(changes: Partial<GridLayout>): Task {
    const { list } = this;
    const plain = { lanes: 1, lines: list.scroller.rows, cell: list.itemSize, gap: NO_GAP };
    list.grid = { ...plain, ...list.grid, ...changes };
    if (this.viewOrNull) yield* this.sync();
    redraw(this);
  }
}

/** A GRID_STYLE. */
function readStyle(reader: ResourceReader): GridLayout {
  const [flags, scrolling, , lanes, lines, height, width, gapWidth, gapHeight] = reader.repeat(9, () => reader.i16());
  return {
    lanes,
    lines,
    cell: { width, height },
    gap: { width: gapWidth, height: gapHeight },
    byColumns: (flags & StyleFlag.Vertical) !== 0,
    fromRight: (flags & StyleFlag.RightToLeft) !== 0,
    fromBottom: (flags & StyleFlag.BottomToTop) !== 0,
    stops: STOPPING.resourceValues.includes(scrolling),
  };
}

const { method, func, inert, declarations } = declareExports({
  CAknGrid: Grid,
  CAknGridM: GridModel,
  CAknGridView: GridView,
  CCoeControl: Control,
  CFont: GuestFont,
  CFormattedCellListBoxItemDrawer: TextDrawer,
  TResourceReader: GuestResourceReader,
});

const construct = textListConstructors((grid) => void (grid.model ??= grid.guest.createL(GridModel).listModel));

method('CAknGrid::CAknGrid()', (grid) => grid.construct());
method('CAknGrid::SetModel(CAknGridM*)', (grid, model) => void (grid.model = model?.listModel ?? null));
method('CAknGrid::Model() const', ({ model }) => model?.textModel);
method('CAknGrid::ItemDrawer() const', (grid) => grid.drawer);
method('CAknGrid::ConstructL(CCoeControl const*, int)', construct.withParent);
method('CAknGrid::MakeViewClassInstanceL()', (_grid, guest) => guest.createL(GridView));
method(
  'CAknGrid::CreateItemDrawerL()',
  (grid, guest) => void (grid.drawer = TextDrawer.createL(guest, GridDrawer, grid.model, GridData)),
);
method('CAknGrid::SetLayoutFromResourceL(TResourceReader&)', (grid, source) =>
  grid.changeLayout(source.read(readStyle)),
);
method('CAknGrid::ConstructFromResourceL(TResourceReader&)', function* (grid, source) {
  yield* construct.fromResource(grid, source);
  const [emptyText, styleId] = source.read((reader) => [reader.ltext(), reader.i32()] as const);
  grid.list.emptyText = emptyText || grid.list.emptyText;
  if (styleId !== 0) yield* grid.changeLayout(grid.coeEnv.resources.parse(styleId, readStyle));
});

method(
  'CAknGrid::SetLayoutL(int, int, int, int, int, TSize, int, int)',
  (grid, vertical, fromLeft, fromTop, lanes, lines, cell, width, height) =>
    grid.changeLayout({
      byColumns: vertical !== 0,
      fromRight: !fromLeft,
      fromBottom: !fromTop,
      lanes,
      lines,
      cell,
      gap: { width, height },
    }),
);
method('CAknGrid::SetPrimaryScrollingType(CAknGridView::TScrollingType)', (grid, type) =>
  grid.changeLayout({ stops: STOPPING.types.includes(type) }),
);
// The primary type says what happens at every edge.
inert('CAknGrid::SetSecondaryScrollingType(CAknGridView::TScrollingType)');
method('CAknGrid::SetItemHeightL(int)', (grid, height) =>
  grid.changeLayout({ cell: { ...grid.list.itemSize, height } }),
);
method('CAknGrid::SetColumnWidth(int)', (grid, width) => grid.changeLayout({ cell: { ...grid.list.itemSize, width } }));
method('CAknGrid::ColumnWidth() const', ({ list }) => list.itemSize.width);
method('CAknGrid::SetEmptyGridTextL(TDesC16 const&)', ({ list }, { text }) => void (list.emptyText = text));
method('CAknGrid::CurrentDataIndex() const', (grid) => grid.currentIndex());
method('CAknGrid::SetCurrentDataIndex(int)', (grid, index) => grid.setCurrentIndex(index));
method('CAknGrid::SetRect(TRect const&)', (grid, rect) => grid.setRect(rect));
for (const member of ['HandleItemAdditionL()', 'HandleItemRemovalL()', 'CalcGridSizeL()'] as const) {
  method(`CAknGrid::${member}`, (grid: Grid) => grid.itemsChanged());
}

method('CAknGridM::CAknGridM()', () => {});
method('CAknGridM::NumberOfData() const', ({ array }) => array?.count() ?? 0);
method('CAknGridM::IndexOfFirstDataItem() const', () => 0);
method('CAknGridM::IndexOfLastDataItem() const', function* ({ listModel }) {
  return (yield* listModel.count()) - 1;
});

method('CAknGridView::CAknGridView()', () => {});
method('CAknGridView::CurrentDataIndex() const', (view) => view.current);
method('CAknGridView::SetCurrentDataIndex(int)', ({ owner }, index) => owner.setCurrentIndex(index));
method('CAknGridView::ActualDataIndex(int) const', (_view, index) => index);
method('CAknGridView::ListBoxIndex(int) const', (_view, index) => index);
method('CAknGridView::IsPrimaryVertical() const', ({ owner }) => owner.list.grid?.byColumns ?? false);
method(
  'CAknGridView::NumberOfColsInView() const',
  ({ owner: { list } }) => list.scroller[list.grid?.byColumns ? 'rows' : 'columns'],
);
method(
  'CAknGridView::NumberOfRowsInView() const',
  ({ owner: { list } }) => list.scroller[list.grid?.byColumns ? 'columns' : 'rows'],
);

method('CAknGridView::SetSpacesBetweenItems(TSize)', ({ owner }, gap) => owner.as(Grid).changeLayout({ gap }));
method('CAknGridView::SetPrimaryScrollingType(CAknGridView::TScrollingType)', ({ owner }, type) =>
  owner.as(Grid).changeLayout({ stops: STOPPING.types.includes(type) }),
);
method('CAknGridView::ItemExists(int) const', ({ owner }, index) => index >= 0 && index < owner.listState.count);
method('CAknGridView::MoveToItemIndexL(int, CListBoxView::TSelectionMode)', ({ owner }, index) =>
  owner.setCurrentIndex(index),
);

/** The last two arguments are the cell's corners. */
function setUpGraphic(_list: unknown, drawer: TextDrawer | null, index: number, ...rest: unknown[]): void {
  const [from, to] = rest.slice(6) as Point[];
  drawer?.dataL.changeCell(index, { isGraphic: true, rect: { left: from.x, top: from.y, right: to.x, bottom: to.y } });
}

const DRAWER = 'CFormattedCellListBoxItemDrawer*';
const TEXT_CELL = 'CFont const*, int, int, int, int, int, CGraphicsContext::TTextAlign, TPoint, TPoint';

func(
  `AknListBoxLayouts::SetupFormGfxCell(CEikListBox&, ${DRAWER}, int, int, int, int, int, int, int, TPoint, TPoint)`,
  setUpGraphic,
);
func(
  `AknListBoxLayouts::SetupGridFormGfxCell(CAknGrid&, ${DRAWER}, int, int, int, int, int, int, int, TPoint, TPoint)`,
  setUpGraphic,
);
for (const name of ['SetupFormTextCell', 'SetupFormAntiFlickerTextCell'] as const) {
  func(
    `AknListBoxLayouts::${name}(CEikListBox&, ${DRAWER}, int, ${TEXT_CELL})`,
    (_list, drawer, index, font, color, left, _right, baseline, width, align, from, to) => {
      const rect = { left, top: from.y, right: width > 0 ? left + width : to.x, bottom: to.y };
      drawer?.dataL.changeCell(index, {
        isGraphic: false,
        rect,
        baseline,
        font: font?.font,
        color: avkonColor(color),
        align: ALIGNMENTS[align],
      });
    },
  );
}
// They choose the margins and colours that the skin has anyway.
for (const member of [
  'Grid(CAknGrid&)',
  'ListBox(CEikListBox&)',
  `FormListbox(${DRAWER})`,
  'ColumnListbox(CColumnListBoxItemDrawer*)',
]) {
  inert(`AknListBoxLayouts::SetupStandard${member}`);
}

export const gridExports = withPlainOverrides(declarations, 'CAknGrid', 'CAknGridM', 'CAknGridView');
