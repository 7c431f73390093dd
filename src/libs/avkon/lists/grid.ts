// CAknGrid: a list box whose items run in rows or columns. Its own indexes leave out any empty cells at the start.
import { declareExports, type Task } from '../../../abi/index.js';
import type { ResourceReader } from '../../../formats/rsc/resource-reader.js';
import type { GridLayout } from '../../../ui/lists/grid-layout.js';
import { GuestResourceReader } from '../../bafl/resource-reader.js';
import { Control } from '../../cone/control.js';
import { ListData } from '../../eikcoctl/list/data.js';
import { TextDrawer } from '../../eikcoctl/list/drawer.js';
import { moveTowardsL } from '../../eikcoctl/list/lined-views.js';
import { itemsRemoved, reportItemsChanged, TextListBox } from '../../eikcoctl/list/list-box-exports.js';
import { textListConstructors } from '../../eikcoctl/list/list-box-exports.js';
import { moveToItem } from '../../eikcoctl/list/selection.js';
import { setEmptyTextL } from '../../eikcoctl/list/view-exports.js';
import { withPlainOverrides } from '../plain-overrides.js';
import { GridModel, GridView } from './grid-view.js';

const StyleFlag = { Vertical: 0x2, RightToLeft: 0x4, LeftToRight: 0x8, BottomToTop: 0x10 } as const;
/** A GRID_STYLE's value for each `TScrollingType`. */
const SCROLLING_VALUES = [0x0, 0x1, 0x2, 0x4, 0x8, 0x10];
const EScrollFollowsItemsAndLoops = 1;
const NONE = -1;

export interface GridStyle {
  readonly layout: Partial<GridLayout>;
  /** The primary and the secondary `TScrollingType`. */
  readonly scrolling: readonly number[];
}

/** Of a GRID that names none. */
const DEFAULT_STYLE: GridStyle = {
  layout: { lanes: 1, lines: 1, cell: { width: 50, height: 50 }, byColumns: true },
  scrolling: [EScrollFollowsItemsAndLoops, EScrollFollowsItemsAndLoops],
};

class GridDrawer extends TextDrawer.extend('CFormattedCellListBoxItemDrawer') {}
class GridData extends ListData.extend('CFormattedCellGridData') {}

export class Grid extends TextListBox.extend('CAknGrid') {
  get gridView(): GridView {
    return this.view.as(GridView);
  }

  /** How many cells at the start are empty. */
  get blanks(): number {
    return this.gridView.gridModel.blanks;
  }

  setGridStyle({ layout, scrolling: [primary, secondary] }: GridStyle): Task {
    const { gridView } = this;
    gridView.setScrolling('primary', primary);
    gridView.setScrolling('secondary', secondary);
    return gridView.changeLayout(layout);
  }
}

/** A GRID_STYLE. */
function readStyle(reader: ResourceReader): GridStyle {
  const [flags, primary, secondary, lanes, lines, height, width, ...gap] = reader.repeat(9, () => reader.i16());
  const layout = {
    lanes,
    lines,
    cell: { width, height },
    gap: { width: gap[0], height: gap[1] },
    byColumns: (flags & StyleFlag.Vertical) !== 0,
    fromRight: (flags & (StyleFlag.RightToLeft | StyleFlag.LeftToRight)) === StyleFlag.RightToLeft,
    fromBottom: (flags & StyleFlag.BottomToTop) !== 0,
  };
  const typeOf = (value: number): number =>
    SCROLLING_VALUES.includes(value) ? SCROLLING_VALUES.indexOf(value) : EScrollFollowsItemsAndLoops;
  return { layout, scrolling: [typeOf(primary), typeOf(secondary)] };
}

const { method, declarations } = declareExports({
  CAknGrid: Grid,
  CAknGridM: GridModel,
  CCoeControl: Control,
  TResourceReader: GuestResourceReader,
});

export const constructGrid = textListConstructors(
  (grid) => void (grid.model ??= grid.guest.createL(GridModel).listModel),
);

method('CAknGrid::CAknGrid()', (grid) => grid.construct());
method('CAknGrid::SetModel(CAknGridM*)', (grid, model) => void (grid.model = model?.listModel ?? null));
method('CAknGrid::Model() const', ({ model }) => model?.textModel);
method('CAknGrid::ItemDrawer() const', (grid) => grid.drawer);
method('CAknGrid::ConstructL(CCoeControl const*, int)', constructGrid.withParent);
method('CAknGrid::MakeViewClassInstanceL()', (_grid, guest) => guest.createL(GridView).construct());
method(
  'CAknGrid::CreateItemDrawerL()',
  (grid, guest) => void (grid.drawer = TextDrawer.createL(guest, GridDrawer, grid.model, GridData)),
);
method('CAknGrid::SetLayoutFromResourceL(TResourceReader&)', (grid, source) =>
  grid.setGridStyle(source.read(readStyle)),
);
method('CAknGrid::ConstructFromResourceL(TResourceReader&)', function* (grid, source) {
  yield* constructGrid.fromResource(grid, source);
  const [emptyText, styleId] = source.read((reader) => [reader.ltext(), reader.i32()] as const);
  if (emptyText) setEmptyTextL(grid.view, emptyText);
  yield* grid.setGridStyle(styleId === 0 ? DEFAULT_STYLE : grid.coeEnv.resources.parse(styleId, readStyle));
});

method(
  'CAknGrid::SetLayoutL(int, int, int, int, int, TSize, int, int)',
  ({ gridView }, vertical, fromLeft, fromTop, lanes, lines, cell, width, height) =>
    gridView.changeLayout({
      byColumns: vertical !== 0,
      fromRight: !fromLeft,
      fromBottom: !fromTop,
      lanes,
      lines,
      cell,
      gap: { width, height },
    }),
);
method('CAknGrid::SetPrimaryScrollingType(CAknGridView::TScrollingType)', ({ gridView }, type) =>
  gridView.setScrolling('primary', type),
);
method('CAknGrid::SetSecondaryScrollingType(CAknGridView::TScrollingType)', ({ gridView }, type) =>
  gridView.setScrolling('secondary', type),
);
method('CAknGrid::SetItemHeightL(int)', (grid, height) =>
  height > 0 ? grid.gridView.resizeCells({ height }) : undefined,
);
method('CAknGrid::SetColumnWidth(int)', (grid, width) =>
  width > 0 ? grid.gridView.resizeCells({ width }) : undefined,
);
method('CAknGrid::ColumnWidth() const', ({ list }) => list.itemSize.width);
method('CAknGrid::HorizScrollGranularityInPixels() const', ({ list }) => list.itemSize.width);
method('CAknGrid::HorizontalNudgeValue() const', () => 1);
method('CAknGrid::SetEmptyGridTextL(TDesC16 const&)', ({ view }, { text }) => setEmptyTextL(view, text));
method('CAknGrid::SetRect(TRect const&)', (grid, rect) => grid.setRect(rect));

method('CAknGrid::CalcGridSizeL()', ({ gridView }) => gridView.calculateDimensions());
method('CAknGrid::HandleItemAdditionL()', function* (grid) {
  yield* grid.callVirtual('CalcGridSizeL');
  yield* reportItemsChanged(grid);
});
method('CAknGrid::HandleItemRemovalL()', function* (grid) {
  yield* grid.callVirtual('CalcGridSizeL');
  yield* itemsRemoved(grid, grid.marks);
});

method('CAknGrid::CurrentDataIndex() const', function* (grid) {
  const { count, current, first } = (yield* grid.sync()).scroller;
  return count === 0 ? NONE : current - first;
});
method('CAknGrid::SetCurrentDataIndex(int)', (grid, index) => moveToItem(grid, index + grid.blanks));
method('CAknGrid::MoveToNextOrPreviousItemL(TPoint)', moveTowardsL);
method('CAknGrid::SetStartPositionL(TPoint)', function* (grid, position) {
  const { gridView } = grid;
  gridView.gridModel.blanks = Math.max(0, gridView.indexAt(position));
  gridView.current = grid.blanks;
  yield* grid.callVirtual('CalcGridSizeL');
});
method('CAknGrid::IndexOfPosition(TPoint) const', ({ gridView, blanks }, position) =>
  gridView.contains(position) ? gridView.indexAt(position) - blanks : NONE,
);
method('CAknGrid::PositionAtIndex(int) const -> TPoint', function* ({ gridView, blanks }, index) {
  return (yield* gridView.gridModel.hasData(index + blanks))
    ? gridView.positionOf(index + blanks)
    : { x: NONE, y: NONE };
});
// It checks nothing in a release build.
method('CAknGrid::__DbgTestInvariant() const', () => {});

export const gridExports = withPlainOverrides(declarations, 'CAknGrid');
