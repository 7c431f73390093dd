// CAknGridM and CAknGridView. A list box index is always that of the data here, whichever way the grid is filled.
import { declareExports, int32, type Ref, type Task, TSize, type ValueOf, valueStruct } from '../../../abi/index.js';
import type { Point, Size } from '../../../graphics/geometry.js';
import { Panic } from '../../../kernel/failures.js';
import { dimensionsOf, type GridLayout, indexOf, positionOf } from '../../../ui/lists/grid-layout.js';
import { EDGE_RULES } from '../../../ui/lists/grid-moves.js';
import { linedViewExports } from '../../eikcoctl/list/lined-views.js';
import { arrangers, ListBoxView } from '../../eikcoctl/list/list-box.js';
import { drawEmptyText } from '../../eikcoctl/list/list-drawing.js';
import { TextModel } from '../../eikcoctl/list/model.js';
import { moveToItem } from '../../eikcoctl/list/selection.js';
import { moveCursorL } from '../../eikcoctl/list/view-exports.js';
import { withPlainOverrides } from '../plain-overrides.js';

const GridFlag = { PrimaryIsVertical: 0x1, TopToBottom: 0x2, LeftToRight: 0x4 } as const;
const PANICS = { row: 1, column: 2, width: 7 } as const;
const NONE = -1;
/** By `TCursorMovement`. */
const DIRECTIONS: readonly Point[] = [
  { x: 0, y: 1 },
  { x: 0, y: -1 },
  { x: 1, y: 0 },
  { x: -1, y: 0 },
];

const SGrid = valueStruct({
  dimensions: TSize,
  flags: int32,
  pageSize: int32,
  columnsInView: int32,
  rowsInView: int32,
  gap: TSize,
  cell: TSize,
});
type Details = ValueOf<typeof SGrid>;

export class GridModel extends TextModel.extend('CAknGridM', { blanks: ['iEmptyCellsAtStart', int32] }) {
  dataCount(): Task<number> {
    return this.as(GridModel).callVirtual('NumberOfData');
  }

  *hasData(index: number): Task<boolean> {
    return (yield* this.as(GridModel).callVirtual('IndexContainsData', index)) !== 0;
  }
}

function layoutOf({ flags, columnsInView, rowsInView, cell, gap }: Details): GridLayout {
  const byColumns = (flags & GridFlag.PrimaryIsVertical) !== 0;
  const [lanes, lines] = (byColumns ? [rowsInView, columnsInView] : [columnsInView, rowsInView]).map((count) =>
    Math.max(1, count),
  );
  const [fromRight, fromBottom] = [!(flags & GridFlag.LeftToRight), !(flags & GridFlag.TopToBottom)];
  return { lanes, lines, cell, gap, byColumns, fromRight, fromBottom };
}

const atLeastNothing = ({ width, height }: Size): Size => ({ width: Math.max(0, width), height: Math.max(0, height) });

export class GridView extends ListBoxView.extend('CAknGridView', { details: ['iGridDetails', SGrid] }) {
  construct(): this {
    this.details = { ...this.details, dimensions: { width: 1, height: 1 } };
    arrangers.set(this, () => this.arrange());
    return this;
  }

  get gridModel(): GridModel {
    return this.model!.textModel.as(GridModel);
  }

  /** Until the application lays it out, it is a plain list. */
  get layout(): GridLayout {
    if (this.isLaidOut) return layoutOf(this.details);
    const { scroller, itemSize } = this.owner.list;
    return { lanes: 1, lines: scroller.rows, cell: itemSize, gap: this.details.gap };
  }

  *changeLayout(changes: Partial<GridLayout>): Task {
    const layout = { ...this.layout, ...changes };
    const { lanes, lines, cell, gap, byColumns, fromRight, fromBottom } = layout;
    const { width: columnsInView, height: rowsInView } = dimensionsOf(
      { ...layout, lanes: Math.max(1, lanes) },
      Math.max(1, lines),
    );
    const flags =
      (byColumns ? GridFlag.PrimaryIsVertical : 0) |
      (fromBottom ? 0 : GridFlag.TopToBottom) |
      (fromRight ? 0 : GridFlag.LeftToRight);
    const pageSize = lanes * lines;
    this.details = { ...this.details, flags, pageSize, columnsInView, rowsInView, cell, gap: atLeastNothing(gap) };
    yield* this.calculateDimensions();
  }

  /** As many lines as the items need. */
  *calculateDimensions(): Task {
    yield* this.owner.itemsChanged();
    const lines = Math.max(1, this.owner.list.scroller.rowCount);
    this.details = { ...this.details, dimensions: dimensionsOf(this.layout, lines) };
  }

  resizeCells(changes: Partial<Size>): Task {
    return this.changeLayout({ cell: { ...this.layout.cell, ...changes } });
  }

  setScrolling(which: 'primary' | 'secondary', type: number): void {
    this.owner.list.edges[which] = EDGE_RULES[type] ?? 'stops';
  }

  /** From the top left of the whole grid. */
  positionOf(index: number): Point {
    const { x, y } = positionOf(this.layout, this.details.dimensions, Math.max(0, index));
    return { x: Math.max(0, x), y: Math.max(0, y) };
  }

  indexAt(position: Point): number {
    if (position.y < 0) throw new Panic('AknGridView', PANICS.row, `row ${position.y} of a grid`);
    if (position.x < 0) throw new Panic('AknGridView', PANICS.column, `column ${position.x} of a grid`);
    return indexOf(this.layout, this.details.dimensions, position);
  }

  contains({ x, y }: Point): boolean {
    const { width, height } = this.details.dimensions;
    return x >= 0 && y >= 0 && x < width && y < height;
  }

  /** The first item with data that is met on the way from `start`, or -1. */
  *search(start: Point, next: (position: Point) => Point): Task<number> {
    for (let position = start; this.contains(position); position = next(position))
      if (yield* this.gridModel.hasData(this.indexAt(position))) return this.indexAt(position);
    return NONE;
  }

  private get isLaidOut(): boolean {
    return this.details.columnsInView > 0;
  }

  private arrange(): void {
    const { list } = this.owner;
    if (this.isLaidOut) list.grid = { ...list.grid, ...this.layout };
    list.scroller.first = Math.max(0, this.model ? this.gridModel.blanks : 0);
  }
}

const { method, declarations } = declareExports({
  CAknGridM: GridModel,
  CAknGridView: GridView,
  'CAknGridView::SGrid': SGrid,
});

method('CAknGridM::CAknGridM()', () => {});
method('CAknGridM::SetStartCells(int)', (model, count) => void (model.blanks = count));
method('CAknGridM::NumberOfData() const', ({ array }) => array?.count() ?? 0);
method('CAknGridM::NumberOfItems() const', function* (model) {
  return model.blanks + (yield* model.dataCount());
});
method('CAknGridM::ItemText(int) const -> TPtrC16', ({ source, blanks }, index) => source.span(index - blanks));
method('CAknGridM::IndexContainsData(int) const', function* (model, index) {
  return index >= model.blanks && index < model.blanks + (yield* model.dataCount());
});
method('CAknGridM::IndexOfFirstDataItem() const', function* (model) {
  return (yield* model.dataCount()) > 0 ? model.blanks : NONE;
});
method('CAknGridM::IndexOfLastDataItem() const', function* (model) {
  const count = yield* model.dataCount();
  return count > 0 ? model.blanks + count - 1 : NONE;
});

method('CAknGridView::CAknGridView()', (view) => view.construct());
method('CAknGridView::SetGridDetails(CAknGridView::SGrid)', (view, details) => {
  view.details = { ...details, gap: atLeastNothing(details.gap) };
  return view.owner.refresh();
});
method('CAknGridView::SetGridCellDimensions(TSize)', (view, dimensions) => {
  view.details = { ...view.details, dimensions };
});
method('CAknGridView::GridCellDimensions() const -> TSize', ({ details }) => details.dimensions);
method('CAknGridView::SetSpacesBetweenItems(TSize)', (view, gap) => view.changeLayout({ gap }));
method('CAknGridView::SetItemHeight(int)', (view, height) => view.resizeCells({ height: Math.max(1, height) }));
method('CAknGridView::SetColumnWidth(int)', (view, width) => {
  if (width <= 0) throw new Panic('AknGridView', PANICS.width, `a column width of ${width}`);
  return view.resizeCells({ width });
});
method('CAknGridView::IsPrimaryVertical() const', ({ layout }) => layout.byColumns);
method('CAknGridView::NumberOfColsInView() const', ({ layout }) => dimensionsOf(layout, layout.lines).width);
method('CAknGridView::NumberOfRowsInView() const', ({ layout }) => dimensionsOf(layout, layout.lines).height);
method('CAknGridView::SetPrimaryScrollingType(CAknGridView::TScrollingType)', (view, type) =>
  view.setScrolling('primary', type),
);
method('CAknGridView::SetSecondaryScrollingType(CAknGridView::TScrollingType)', (view, type) =>
  view.setScrolling('secondary', type),
);
method('CAknGridView::DrawEmptyList() const', drawEmptyText);

method('CAknGridView::ActualDataIndex(int) const', (_view, index) => index);
method('CAknGridView::ListBoxIndex(int) const', (_view, index) => index);
for (const kind of ['Data', 'ListBox'] as const) {
  method(`CAknGridView::${kind}IndexFromLogicalPos(int&, int, int) const`, (view, index, y, x) => {
    index.value = view.indexAt({ x, y });
  });
  method(
    `CAknGridView::LogicalPosFrom${kind}Index(int, int&, int&) const`,
    (view: GridView, index: number, row: Ref<number>, column: Ref<number>) => {
      ({ x: column.value, y: row.value } = view.positionOf(index));
    },
  );
}
method('CAknGridView::ItemExists(int) const', ({ details: { dimensions } }, index) => {
  return index >= 0 && index < dimensions.width * dimensions.height;
});

method('CAknGridView::CurrentDataIndex() const', (view) => view.current);
method('CAknGridView::SetCurrentDataIndex(int)', ({ owner }, index) => moveToItem(owner, index));
method('CAknGridView::MoveToItemIndexL(int, CListBoxView::TSelectionMode)', ({ owner }, index, mode) =>
  moveToItem(owner, index, mode),
);
method('CAknGridView::DoMoveL(CListBoxView::TCursorMovement, CListBoxView::TSelectionMode)', moveCursorL);

method(
  'CAknGridView::SearchByLines(int, int, CListBoxView::TCursorMovement, int)',
  (view, x, y, movement, startsThere) => {
    const direction = DIRECTIONS[movement];
    const next = (from: Point): Point => ({ x: from.x + direction.x, y: from.y + direction.y });
    return direction ? view.search(startsThere ? { x, y } : next({ x, y }), next) : NONE;
  },
);
method(
  'CAknGridView::FindNextItem(int, int, int, int, int)',
  (view, index, looksDown, looksRight, byRows, startsThere) => {
    const { width, height } = view.details.dimensions;
    const [across, down] = [looksRight ? 1 : -1, looksDown ? 1 : -1];
    const next = ({ x, y }: Point): Point => {
      const onward = byRows ? { x: x + across, y } : { x, y: y + down };
      if (view.contains(onward)) return onward;
      return byRows ? { x: looksRight ? 0 : width - 1, y: y + down } : { x: x + across, y: looksDown ? 0 : height - 1 };
    };
    const start = view.positionOf(index);
    return view.search(startsThere ? start : next(start), next);
  },
);

export const gridViewExports = withPlainOverrides(
  [...declarations, ...linedViewExports('CAknGridView')],
  'CAknGridM',
  'CAknGridView',
);
