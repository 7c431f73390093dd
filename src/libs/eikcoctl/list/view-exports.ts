// CListBoxView. Each function works on the list box that the view belongs to.
import { declareExports, Des16, newHeapDescriptorL, type Task } from '../../../abi/index.js';
import { heightOf, topLeftOf } from '../../../graphics/geometry.js';
import type { ListView } from '../../../ui/lists/list-view.js';
import { doNothing } from '../../cone/defaults.js';
import { paintControl } from '../../cone/widget-control.js';
import { FixedArray } from '../../euser/collections/array-views.js';
import { redraw } from '../shown-widget.js';
import { ListBoxView } from './list-box.js';

const EDisableRedraw = 0x10;
const EDisjointSelection = 3;

/** By `TCursorMovement`: how far each moves. Only a grid has columns. */
const MOVEMENTS: readonly ((scroller: ListView['scroller']) => number)[] = [
  ({ columns }) => columns,
  ({ columns }) => -columns,
  ({ columns }) => Number(columns > 1),
  ({ columns }) => -Number(columns > 1),
  ({ rows, columns }) => -rows * columns,
  ({ rows, columns }) => rows * columns,
  ({ count }) => -count,
  ({ count }) => count,
  ({ rows, columns }) => rows * columns,
  ({ rows, columns }) => -rows * columns,
];

export function setEmptyTextL(view: ListBoxView, text: string): void {
  const buffer = newHeapDescriptorL(view.guest, Des16, text);
  view.guest.heap.free(view.emptyText?.address ?? 0);
  view.emptyText = buffer;
  view.owner.list.emptyText = text;
  redraw(view.owner);
}

/** The highlight is always in view, so it comes along if it must. */
function* scrollTo(view: ListBoxView, top: number): Task {
  const { rows, columns } = (yield* view.owner.sync()).scroller;
  Object.assign(view, { top, current: Math.max(top, Math.min(view.current, top + rows * columns - 1)) });
  yield* view.owner.itemsChanged();
}

function topToShow({ top, bottom }: ListBoxView, index: number): number {
  return index < top ? index : top + Math.max(0, index - bottom);
}

function* markRange({ owner }: ListBoxView, from: number, to: number, isMarked: boolean): Task {
  for (let index = Math.min(from, to); index <= Math.max(from, to); index++) yield* owner.mark(index, isMarked);
}

const { method, inert, declarations } = declareExports({ 'CArrayFix<int>': FixedArray, CListBoxView: ListBoxView });

method('CListBoxView::CListBoxView()', () => {});
method('CListBoxView::~CListBoxView()', (view, guest) => {
  guest.heap.free(view.emptyText?.address ?? 0);
  return guest.delete(view.marks);
});

method('CListBoxView::Draw(TRect const*) const', ({ owner }) =>
  owner.systemGc.window === owner.window ? owner.drawItems() : redraw(owner),
);
method('CListBoxView::DrawItem(int) const', ({ owner }) => redraw(owner));
method('CListBoxView::DrawEmptyList(TRect const&) const', ({ owner }) =>
  owner.systemGc.window ? paintControl(owner, (canvas) => owner.list.paintEmptyText(canvas)) : redraw(owner),
);
method('CListBoxView::SetListEmptyTextL(TDesC16 const&)', (view, text) => setEmptyTextL(view, text.text));
method('CListBoxView::IsVisible() const', ({ owner }) => owner.isReadyToDraw);
method('CListBoxView::RedrawDisabled() const', (view) => (view.viewFlags & EDisableRedraw) !== 0);
method('CListBoxView::SetDisableRedraw(int)', (view, isOff) => {
  view.viewFlags = (view.viewFlags & ~EDisableRedraw) | (isOff ? EDisableRedraw : 0);
});

method('CListBoxView::CurrentItemIndex() const', ({ owner }) => owner.currentIndex());
method('CListBoxView::SetCurrentItemIndex(int)', ({ owner }, index) => owner.setCurrentIndex(index));
method('CListBoxView::VerticalMoveToItemL(int, CListBoxView::TSelectionMode)', ({ owner }, index) =>
  owner.setCurrentIndex(index),
);
method(
  'CListBoxView::MoveCursorL(CListBoxView::TCursorMovement, CListBoxView::TSelectionMode)',
  function* ({ owner }, movement) {
    const { scroller } = yield* owner.sync();
    scroller.step(MOVEMENTS[movement]?.(scroller) ?? 0, false);
    yield* owner.setCurrentIndex(scroller.current);
  },
);

method('CListBoxView::TopItemIndex() const', (view) => view.top);
method('CListBoxView::BottomItemIndex() const', (view) => view.bottom);
method('CListBoxView::SetTopItemIndex(int)', (view, index) => void (view.top = Math.max(0, index)));
method('CListBoxView::CalcBottomItemIndex()', ({ owner }) => owner.itemsChanged());
method('CListBoxView::VScrollTo(int)', scrollTo);
method('CListBoxView::VScrollTo(int, TRect&)', scrollTo);
method('CListBoxView::CalcNewTopItemIndexSoItemIsVisible(int) const', topToShow);
method('CListBoxView::ItemIsVisible(int) const', ({ top, bottom }, index) => index >= top && index <= bottom);
method('CListBoxView::ScrollToMakeItemVisible(int)', function* (view, index) {
  const { top } = (yield* view.owner.sync()).scroller;
  yield* scrollTo(view, topToShow(view, index));
  return view.top !== top;
});

method('CListBoxView::ViewRect() const -> TRect', ({ owner }) => owner.list.viewRect);
method('CListBoxView::ItemPos(int) const -> TPoint', ({ owner }, index) => topLeftOf(owner.list.itemRect(index)));
method('CListBoxView::ItemSize(int) const -> TSize', ({ owner }) => owner.list.itemSize);
method('CListBoxView::DataWidth() const', ({ owner }) => owner.list.itemSize.width);
method('CListBoxView::VisibleWidth(TRect const&) const', (_view, rect) => rect.right - rect.left);
method(
  'CListBoxView::SetItemHeight(int)',
  ({ owner }, height) => void (owner.list.fixedRowHeight = Math.max(1, height)),
);
method('CListBoxView::NumberOfItemsThatFitInRect(TRect const&) const', ({ owner }, rect) =>
  Math.floor(heightOf(rect) / owner.list.rowHeight),
);
method('CListBoxView::XYPosToItemIndex(TPoint, int&) const', ({ owner }, point, result) => {
  const index = owner.list.indexAt(point);
  if (index !== undefined) result.value = index;
  return index !== undefined;
});

method('CListBoxView::SelectionIndexes() const', (view) => view.marks);
method('CListBoxView::ItemIsSelected(int) const', ({ owner }, index) => owner.marks.includes(index));
method('CListBoxView::SetSelectionIndexesL(CArrayFix<int> const*)', ({ owner }, indexes) =>
  owner.setMarks(indexes?.words ?? []),
);
method('CListBoxView::ClearSelection()', ({ owner }) => owner.setMarks([]));
method('CListBoxView::SelectItemL(int)', ({ owner }, index) => owner.mark(index, true));
method('CListBoxView::DeselectItem(int)', ({ owner }, index) => owner.mark(index, false));
method('CListBoxView::ToggleItemL(int)', ({ owner }, index) => owner.mark(index));
method('CListBoxView::SelectRangeL(int, int)', (view, from, to) => markRange(view, from, to, true));
method('CListBoxView::DeselectRangeL(int, int)', (view, from, to) => markRange(view, from, to, false));
method('CListBoxView::UpdateSelectionL(CListBoxView::TSelectionMode)', ({ owner, current }, mode) =>
  mode === 0 ? undefined : owner.mark(current, mode === EDisjointSelection ? undefined : true),
);
method('CListBoxView::GetSelectionIndexesL(CArrayFix<int>*) const', ({ owner }, result) =>
  result ? copyIndexesL(owner.marks, result) : undefined,
);

export function* copyIndexesL(indexes: readonly number[], result: FixedArray): Task {
  result.reset();
  for (const index of indexes) yield* result.insertWordL(result.count, index);
}

method('CListBoxView::SetTextColor(TRgb)', ({ drawer }, color) => void (drawer && (drawer.textColor = color)));

// The skin sets the background and the area; there is no sideways scrolling, matching cursor or anchored selection.
for (const member of [
  'SetBackColor(TRgb)',
  'SetEmphasized(int)',
  'SetDimmed(int)',
  'SetViewRect(TRect const&)',
  'SetHScrollOffset(int)',
  'SetMatcherCursor(int)',
  'DrawMatcherCursor()',
  'HideMatcherCursor()',
  'SetAnchor(int)',
  'ClearSelectionAnchorAndActiveIndex()',
]) {
  inert(`CListBoxView::${member}`);
}

export const viewExports = [declarations, doNothing('CListBoxView', 'CalcDataWidth()')].flat();
