// CListBoxView. Each function works on the list box that the view belongs to.
import { declareExports, Des16, int32, newHeapDescriptorL, type Task } from '../../../abi/index.js';
import { encloses, heightOf, intersects, sizeOf, topLeftOf, widthOf } from '../../../graphics/geometry.js';
import { Key } from '../../../ui/keys.js';
import type { ListView } from '../../../ui/lists/list-view.js';
import { required } from '../../cone/panics.js';
import { createFlatArrayL, FixedArray } from '../../euser/collections/array-views.js';
import { Device } from '../../gdi/device.js';
import { createWindowGcL } from '../../ws32/window-gc.js';
import { WsWindow } from '../../ws32/window.js';
import { redraw } from '../shown-widget.js';
import { DrawerFlag, ItemDrawer } from './drawer.js';
import { ListBox, ListBoxView, ListFlag, owners, ViewFlag } from './list-box.js';
import { drawEmptyText, drawItem, drawList, whenDrawing } from './list-drawing.js';
import { ListModel } from './model.js';
import { markRange, moveToItem, updateSelection } from './selection.js';

/** The first values of `TCursorMovement` move as these keys do. */
const ARROWS = [Key.Down, Key.Up, Key.Right, Key.Left];
/** The rest move by so many screens. */
const SCREENS = [-1, 1, -Infinity, Infinity, 1, -1];

export function setEmptyTextL(view: ListBoxView, text: string): void {
  const buffer = newHeapDescriptorL(view.guest, Des16, text);
  view.guest.heap.free(view.emptyText?.address ?? 0);
  view.emptyText = buffer;
  view.owner.list.emptyText = text;
  redraw(view.owner);
}

/** The highlight is always in view, so it comes along if it must. */
export function* scrollTo(view: ListBoxView, top: number): Task {
  const { rows, columns } = (yield* view.owner.sync()).scroller;
  Object.assign(view, { top, current: Math.max(top, Math.min(view.current, top + rows * columns - 1)) });
  yield* view.owner.itemsChanged();
}

export function topToShow({ top, owner }: ListBoxView, index: number): number {
  const { rows, columns } = owner.list.scroller;
  const line = Math.floor(index / columns);
  return Math.max(0, Math.min(line, Math.max(Math.floor(top / columns), line - rows + 1))) * columns;
}

/** Where a `TCursorMovement` leads. Only a grid's highlight goes round at the ends. */
function targetOf(list: ListView, movement: number): number {
  const { scroller, grid } = list;
  const { current, count, rows, columns, first } = scroller;
  if (movement >= ARROWS.length) {
    const distance = (SCREENS[movement - ARROWS.length] ?? 0) * rows * columns;
    return Math.max(first, Math.min(current + distance, count - 1));
  }
  if (!grid) return current + ([1, -1][movement] ?? 0);
  list.handleKey(ARROWS[movement]);
  return scroller.current;
}

export function* moveCursorL({ owner }: ListBoxView, movement: number, mode: number): Task {
  yield* moveToItem(owner, targetOf(yield* owner.sync(), movement), mode);
}

/** Columns that are wider than the view scroll sideways. */
function dataWidth({ owner, drawer }: ListBoxView): number {
  return Math.max(owner.list.itemSize.width, drawer?.listData?.ownWidth ?? 0);
}

function setSidewaysOffset(view: ListBoxView, offset: number): void {
  const { list } = view.owner;
  view.sidewaysOffset = offset;
  list.shift = { ...list.shift, x: -offset };
  redraw(view.owner);
}

export function* copyIndexesL(indexes: readonly number[], result: FixedArray): Task {
  result.reset();
  for (const index of indexes) yield* result.insertWordL(result.count, index);
}

const { method, inert, declarations } = declareExports({
  'CArrayFix<int>': FixedArray,
  CListBoxView: ListBoxView,
  CListItemDrawer: ItemDrawer,
  CWsScreenDevice: Device,
  MListBoxModel: ListModel,
  RWindow: WsWindow,
});
export const viewExports = declarations;

method('CListBoxView::CListBoxView()', () => {});
method(
  'CListBoxView::ConstructL(MListBoxModel*, CListItemDrawer*, CWsScreenDevice*, RWindowGroup*, RWindow*, TRect const&, int)',
  function* (view, model, drawer, screen, _group, win, area, itemHeight, guest) {
    Object.assign(view, { model, drawer, win });
    const isAlone = !owners.find(view);
    if (isAlone) {
      // A view that the application uses by itself gets a list box that nothing else knows of.
      const owner = owners.set(view, guest.createL(ListBox).construct());
      Object.assign(owner, { model, drawer, win, position: topLeftOf(area), size: sizeOf(area), viewOrNull: view });
      Object.assign(owner, { listFlags: ListFlag.KeepModel }).setFlag('isActivated', true);
      owner.listState.isForViewAlone = true;
      Object.assign(owner.list, { area, fixedRowHeight: Math.max(1, itemHeight) });
    }
    view.marks = createFlatArrayL(guest, int32.size);
    view.gc = createWindowGcL(required(screen, 'a list box view needs the screen'));
    view.gc.state.target = win?.window;
    view.viewFlags |= ViewFlag.Emphasised;
    setEmptyTextL(view, view.owner.list.emptyText);
    if (drawer) yield* drawer.callVirtual('SetGc', view.gc);
    if (isAlone) yield* view.owner.sync();
  },
);
method('CListBoxView::~CListBoxView()', function* (view, guest) {
  for (const owned of [view.drawer, view.marks, view.gc]) yield* guest.delete(owned);
  guest.heap.free(view.emptyText?.address ?? 0);
  const owner = owners.find(view);
  if (owner?.listState.isForViewAlone) yield* guest.delete(Object.assign(owner, { viewOrNull: null, drawer: null }));
});

method('CListBoxView::Draw(TRect const*) const', (view) => whenDrawing(view, (gc) => drawList(view, gc)));
method('CListBoxView::DrawItem(int) const', (view, index) => whenDrawing(view, (gc) => drawItem(view, gc, index)));
method('CListBoxView::DrawEmptyList(TRect const&) const', drawEmptyText);
method('CListBoxView::SetListEmptyTextL(TDesC16 const&)', (view, text) => setEmptyTextL(view, text.text));
method('CListBoxView::IsVisible() const', ({ owner }) => owner.isReadyToDraw);
method('CListBoxView::RedrawDisabled() const', (view) => (view.viewFlags & ViewFlag.DisableRedraw) !== 0);

for (const [member, flag] of [
  ['SetDisableRedraw', ViewFlag.DisableRedraw],
  ['SetEmphasized', ViewFlag.Emphasised],
  ['SetDimmed', ViewFlag.Dimmed],
  ['SetMatcherCursor', ViewFlag.HasMatcherCursor],
] as const) {
  method(`CListBoxView::${member}(int)`, (view, isOn) => view.setViewFlag(flag, isOn));
}
method('CListBoxView::SetPaintedSelection(int)', (view, isOn) => {
  const { drawer } = view;
  view.setViewFlag(ViewFlag.PaintedSelection, isOn);
  if (drawer)
    drawer.drawerFlags = (drawer.drawerFlags & ~DrawerFlag.PaintedSelection) | (isOn ? DrawerFlag.PaintedSelection : 0);
});

for (const [name, field] of [
  ['Text', 'textColor'],
  ['Back', 'backColor'],
] as const) {
  method(`CListBoxView::Set${name}Color(TRgb)`, ({ drawer }, color) => void (drawer && (drawer[field] = color)));
  method(`CListBoxView::${name}Color() const -> TRgb`, ({ drawer }) => drawer?.[field] ?? 0);
}

method('CListBoxView::CurrentItemIndex() const', ({ owner }) => owner.currentIndex());
method('CListBoxView::SetCurrentItemIndex(int)', ({ owner }, index) => owner.setCurrentIndex(index));
method('CListBoxView::VerticalMoveToItemL(int, CListBoxView::TSelectionMode)', ({ owner }, index, mode) =>
  moveToItem(owner, index, mode),
);
method('CListBoxView::MoveCursorL(CListBoxView::TCursorMovement, CListBoxView::TSelectionMode)', moveCursorL);

method('CListBoxView::TopItemIndex() const', (view) => view.top);
method('CListBoxView::BottomItemIndex() const', (view) => view.bottom);
method('CListBoxView::SetTopItemIndex(int)', (view, index) => void (view.top = Math.max(0, index)));
method('CListBoxView::CalcBottomItemIndex()', ({ owner }) => owner.itemsChanged());
method('CListBoxView::VScrollTo(int)', scrollTo);
method('CListBoxView::VScrollTo(int, TRect&)', scrollTo);
method('CListBoxView::CalcNewTopItemIndexSoItemIsVisible(int) const', topToShow);
method('CListBoxView::ItemIsVisible(int) const', ({ top, bottom }, index) => index >= top && index <= bottom);
method('CListBoxView::ItemIsPartiallyVisible(int) const', ({ owner: { list } }, index) => {
  const { top, bottom } = list.itemRect(index);
  const row = { ...list.viewRect, top, bottom };
  return list.scroller.shows(index) && intersects(list.viewRect, row) && !encloses(list.viewRect, row);
});
method('CListBoxView::ScrollToMakeItemVisible(int)', function* (view, index) {
  const { top } = (yield* view.owner.sync()).scroller;
  yield* scrollTo(view, topToShow(view, index));
  return view.top !== top;
});
method('CListBoxView::ItemOffsetInPixels() const', ({ owner }) => owner.list.shift.y);
method('CListBoxView::SetItemOffsetInPixels(int)', ({ owner }, y) => {
  owner.list.shift = { ...owner.list.shift, y };
  redraw(owner);
});

method('CListBoxView::DataWidth() const', dataWidth);
method('CListBoxView::CalcDataWidth()', (view) => void (view.dataWidth = dataWidth(view)));
method('CListBoxView::HScrollOffset() const', (view) => view.sidewaysOffset);
method('CListBoxView::SetHScrollOffset(int)', setSidewaysOffset);
method('CListBoxView::HScroll(int)', (view, distance) => {
  const furthest = dataWidth(view) - view.owner.list.itemSize.width;
  setSidewaysOffset(view, Math.max(0, Math.min(view.sidewaysOffset + distance, furthest)));
});

method('CListBoxView::ViewRect() const -> TRect', ({ owner }) => owner.list.viewRect);
method('CListBoxView::SetViewRect(TRect const&)', ({ owner }, rect) => owner.setArea(rect));
method('CListBoxView::ItemPos(int) const -> TPoint', ({ owner }, index) => topLeftOf(owner.list.itemRect(index)));
method('CListBoxView::ItemSize(int) const -> TSize', ({ owner }) => owner.list.itemSize);
method('CListBoxView::VisibleWidth(TRect const&) const', (_view, rect) => widthOf(rect));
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
method('CListBoxView::GetSelectionIndexesL(CArrayFix<int>*) const', ({ owner }, result) =>
  result ? copyIndexesL(owner.marks, result) : undefined,
);
method('CListBoxView::ClearSelection()', ({ owner }) => owner.setMarks([]));
method('CListBoxView::SelectItemL(int)', ({ owner }, index) => owner.mark(index, true));
method('CListBoxView::DeselectItem(int)', ({ owner }, index) => owner.mark(index, false));
method('CListBoxView::ToggleItemL(int)', ({ owner }, index) => owner.mark(index));
method('CListBoxView::SelectRangeL(int, int)', ({ owner }, from, to) => markRange(owner, from, to, true));
method('CListBoxView::DeselectRangeL(int, int)', ({ owner }, from, to) => markRange(owner, from, to, false));
method('CListBoxView::UpdateSelectionL(CListBoxView::TSelectionMode)', ({ owner }, mode) =>
  updateSelection(owner, mode),
);
method('CListBoxView::SetAnchor(int)', ({ owner }, anchor) => void (owner.listState.run = { anchor, end: anchor }));
method('CListBoxView::ClearSelectionAnchorAndActiveIndex()', ({ owner }) => void (owner.listState.run = undefined));

method('CListBoxView::SetMatcherCursorPos(int)', ({ owner }, at) => void (owner.listState.matcherPosition = at));
method('CListBoxView::MatcherCursorPos() const', ({ owner }) => owner.listState.matcherPosition);
// No cursor is shown for incremental matching.
for (const member of ['SetMatcherCursorColor(TRgb)', 'DrawMatcherCursor()', 'HideMatcherCursor()'])
  inert(`CListBoxView::${member}`);
