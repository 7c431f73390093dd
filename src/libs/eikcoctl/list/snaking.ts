// CEikSnakingListBox: a list that runs down one column and on at the top of the next.
import { declareExports, int32, type Task } from '../../../abi/index.js';
import { heightOf, type Rect, widthOf } from '../../../graphics/geometry.js';
import { withPlainOverrides } from '../../avkon/plain-overrides.js';
import { Control } from '../../cone/control.js';
import { reservedSlots } from '../../cone/defaults.js';
import { ListData } from './data.js';
import { TextDrawer } from './drawer.js';
import { linedViewExports, moveTowardsL } from './lined-views.js';
import { constructL } from './list-box-exports.js';
import { arrangers, ListBox, ListBoxView } from './list-box.js';
import { TextModel } from './model.js';
import { moveCursorL, scrollTo } from './view-exports.js';

const Movement = { NextColumn: 2, PreviousColumn: 3 } as const;
const NO_GAP = { width: 0, height: 0 };

class SnakingView extends ListBoxView.extend('CSnakingListBoxView', { columnWidth: ['iColumnWidth', int32] }) {
  construct(): this {
    arrangers.set(this, () => this.arrange());
    return this;
  }

  /** Until it is given a column width it has one column. */
  layoutIn(rect: Rect): { lanes: number; lines: number; cell: { width: number; height: number } } {
    const cell = { width: this.columnWidth || Math.max(1, widthOf(rect)), height: this.owner.list.listRowHeight };
    const fitting = (room: number, each: number): number => Math.max(1, Math.floor(room / each));
    return { cell, lanes: fitting(heightOf(rect), cell.height), lines: fitting(widthOf(rect), cell.width) };
  }

  *setColumnWidth(width: number): Task {
    this.columnWidth = Math.max(0, width);
    yield* this.owner.itemsChanged();
  }

  private arrange(): void {
    const { list } = this.owner;
    list.grid = { ...this.layoutIn(list.contentRect), gap: NO_GAP, byColumns: true };
    Object.assign(list.edges, { primary: 'followsItemsAndStops', secondary: 'stops' });
  }
}

class SnakingList extends ListBox.extend('CEikSnakingListBox') {
  get snakingView(): SnakingView {
    return this.view.as(SnakingView);
  }
}

const { method, declarations } = declareExports({
  CCoeControl: Control,
  CEikSnakingListBox: SnakingList,
  CEikSnakingTextListBox: SnakingList,
  CSnakingListBoxView: SnakingView,
});

method('CSnakingListBoxView::CSnakingListBoxView()', (view) => view.construct());
method('CSnakingListBoxView::SetColumnWidth(int)', (view, width) => view.setColumnWidth(width));
method(
  'CSnakingListBoxView::NumberOfItemsPerColumn() const',
  (view) => view.layoutIn(view.owner.list.contentRect).lanes,
);
method('CSnakingListBoxView::NumberOfItemsThatFitInRect(TRect const&) const', (view, rect) => {
  const { lanes, lines } = view.layoutIn(rect);
  return lanes * lines;
});
method('CSnakingListBoxView::HScroll(int)', (view, columns) =>
  scrollTo(view, Math.max(0, view.top + columns * view.owner.list.scroller.columns)),
);

method('CEikSnakingListBox::CEikSnakingListBox()', (listBox) => listBox.construct());
method('CEikSnakingListBox::MakeViewClassInstanceL()', (_listBox, guest) => guest.createL(SnakingView).construct());
method('CEikSnakingListBox::SetColumnWidth(int)', ({ snakingView }, width) => snakingView.setColumnWidth(width));
method('CEikSnakingListBox::ColumnWidth() const', ({ snakingView }) => snakingView.columnWidth);
method('CEikSnakingListBox::HorizScrollGranularityInPixels() const', ({ snakingView }) => snakingView.columnWidth);
method('CEikSnakingListBox::HorizontalNudgeValue() const', () => 1);
method('CEikSnakingListBox::MoveToNextOrPreviousItemL(TPoint)', moveTowardsL);

for (const [key, column, movement] of [
  ['Left', 'Previous', Movement.PreviousColumn],
  ['Right', 'Next', Movement.NextColumn],
] as const) {
  method(`CSnakingListBoxView::MoveTo${column}ColumnL(CListBoxView::TSelectionMode)`, (view, mode) =>
    moveCursorL(view, movement, mode),
  );
  method(`CEikSnakingListBox::Handle${key}ArrowKeyL(CListBoxView::TSelectionMode)`, ({ view }, mode) =>
    view.callVirtual('MoveCursorL', movement, mode),
  );
}

method('CEikSnakingTextListBox::CEikSnakingTextListBox()', (listBox) => listBox.construct());
method('CEikSnakingTextListBox::Model() const', ({ model }) => model?.textModel);
method('CEikSnakingTextListBox::ConstructL(CCoeControl const*, int)', function* (listBox, parent, flags, guest) {
  const model = (listBox.model = guest.createL(TextModel).listModel);
  yield* model.textModel.constructL();
  listBox.drawer = TextDrawer.createL(guest, TextDrawer, model, ListData);
  yield* constructL(listBox, parent, flags);
});

export const snakingExports = withPlainOverrides(
  [...declarations, ...linedViewExports('CSnakingListBoxView'), ...reservedSlots('CEikSnakingListBox::Reserved_', 1)],
  'CSnakingListBoxView',
  'CEikSnakingListBox',
  'CEikSnakingTextListBox',
);
