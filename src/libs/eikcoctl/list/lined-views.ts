// What grids and snaking lists have in common: their items fill one line after another, and they scroll by lines.
import { type Declaration, declareExports, type Task } from '../../../abi/index.js';
import { moved, type Point, widthOf } from '../../../graphics/geometry.js';
import { implementedBy } from '../../gdi/shared-exports.js';
import { paintWith } from './data.js';
import { type ListBox, ListBoxView } from './list-box.js';
import { whenDrawing } from './list-drawing.js';
import { moveToItem } from './selection.js';
import { topToShow } from './view-exports.js';

const byColumns = ({ owner }: ListBoxView): boolean => owner.list.grid?.byColumns ?? false;
const lanesOf = ({ owner }: ListBoxView): number => owner.list.scroller.columns;
const lineOf = (view: ListBoxView, index: number): number => Math.floor(index / lanesOf(view));

function drawRange(view: ListBoxView, from: number, to: number): Task {
  const { shown } = view.owner.list;
  return whenDrawing(view, function* () {
    for (const index of shown) if (index >= from && index <= to) yield* view.callVirtual('DrawItem', index);
  });
}

/** One item up or down towards the stylus, without leaving the column. */
export function* moveTowardsL(listBox: ListBox, { y }: Point): Task {
  const list = yield* listBox.sync();
  const { cell, gap } = list.grid ?? { cell: list.itemSize, gap: { height: 0 } };
  const rect = list.itemRect(list.scroller.current);
  const direction = Number(y >= rect.bottom) - Number(y < rect.top);
  const { left, top } = moved(rect, 0, direction * (cell.height + gap.height));
  yield* moveToItem(listBox, list.indexAt({ x: left, y: top }) ?? list.scroller.current);
}

const { method, declarations } = declareExports({ CListBoxView: ListBoxView });

method('CListBoxView::CalcRowAndColIndexesFromItemIndex(int, int&, int&) const', (view, index, row, column) => {
  const offset = index - view.top;
  const [line, lane] = [Math.trunc(offset / lanesOf(view)), offset % lanesOf(view)];
  [row.value, column.value] = byColumns(view) ? [lane, line] : [line, lane];
});
method('CListBoxView::CalcItemIndexFromRowAndColIndexes(int&, int, int) const', (view, index, row, column) => {
  const [line, lane] = byColumns(view) ? [column, row] : [row, column];
  index.value = view.top + line * lanesOf(view) + lane;
});

// Here widths and sideways offsets are counted in columns.
method('CListBoxView::VisibleWidth(TRect const&) const', ({ owner }, rect) =>
  Math.floor(widthOf(rect) / Math.max(1, owner.list.itemSize.width)),
);
method('CListBoxView::CalcDataWidth()', (view) => {
  view.dataWidth = byColumns(view) ? view.owner.list.scroller.rowCount : lanesOf(view);
});
method(
  'CListBoxView::CalculateHScrollOffsetSoItemIsVisible(int)',
  (view, index) => lineOf(view, topToShow(view, index)) - lineOf(view, view.top),
);
method('CListBoxView::UpdateHScrollOffsetBasedOnTopItemIndex()', (view) => {
  view.sidewaysOffset = lineOf(view, view.top);
});

method('CListBoxView::DrawItemRange(int, int) const', drawRange);
method('CListBoxView::DrawColumnRange(int, int) const', (view, from, to) =>
  drawRange(view, from * lanesOf(view), (to + 1) * lanesOf(view) - 1),
);
method('CListBoxView::ClearUnusedItemSpace(int, int) const', (view, from, to) => {
  const { list } = view.owner;
  const { top, rows, columns } = list.scroller;
  return whenDrawing(view, (gc) =>
    paintWith(gc, (canvas) => {
      for (let index = Math.max(from, top); index <= Math.min(to, top + rows * columns - 1); index++)
        list.paintBackground(canvas, list.itemRect(index));
    }),
  );
});

export function linedViewExports(className: string): readonly Declaration[] {
  return implementedBy(className, declarations);
}
