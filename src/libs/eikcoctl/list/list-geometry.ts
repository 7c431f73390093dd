// The functions of CEikListBox for its sizes and margins, and for scrolling.
import { declareExports, type Task } from '../../../abi/index.js';
import { moved, ORIGIN, type Point, type Size, widthOf } from '../../../graphics/geometry.js';
import { TMargins8 } from '../label.js';
import { ScrollBar, ScrollBarFrame, TEikScrollBarFrameLayout } from '../scroll-bar-frame.js';
import { DrawerFlag } from './drawer.js';
import { ListBox, ListFlag, listPanic } from './list-box.js';

const NUDGES_IN_A_VIEW = 20;
const INTER_ITEM_GAP = 2;
const TilingMode = { ClientRectConstant: 0, InclusiveRectConstant: 1 } as const;
const NO_MARGINS = { left: 0, right: 0, top: 0, bottom: 0 };

function sizeFor({ list, size }: ListBox, rows: number): Size {
  return { width: size.width || list.look.screen.width, height: rows * list.rowHeight };
}

function marginsOf({ list }: ListBox): Point {
  return list.margins ?? ORIGIN;
}

export function setMargins(listBox: ListBox, changes: Partial<Point>): Task {
  listBox.list.margins = { ...marginsOf(listBox), ...changes };
  return listBox.refresh();
}

/** Of a list whose items have so much room for their text. */
function widthFor(listBox: ListBox, textWidth: number): number {
  const { drawer, list } = listBox;
  const marks = drawer && drawer.drawerFlags & DrawerFlag.DrawsMarks ? drawer.markColumnWidth + drawer.markGutter : 0;
  const { gap } = list.look;
  // The skin's margins around the item, and around its text.
  return textWidth + marks + (list.margins?.x ?? gap) + 3 * gap;
}

const { method, inert, declarations } = declareExports({
  CEikListBox: ListBox,
  CEikScrollBar: ScrollBar,
  CEikScrollBarFrame: ScrollBarFrame,
  TEikScrollBarFrameLayout,
  TMargins8,
});
export const listGeometryExports = declarations;

method('CEikListBox::HighlightRect() const -> TRect', ({ list, view, window: { screenRect } }) =>
  moved(list.itemRect(view.current), screenRect.left, screenRect.top),
);
method('CEikListBox::ItemHeight() const', ({ list }) => list.rowHeight);
method('CEikListBox::SetItemHeightL(int)', (listBox, height) => {
  if (height <= 0) throw listPanic('badHeight', `an item height of ${height}`);
  listBox.list.fixedRowHeight = height;
  return listBox.refresh();
});
method('CEikListBox::MinimumSize() -> TSize', (listBox) =>
  sizeFor(listBox, listBox.requiredRows || listBox.listState.count),
);
method('CEikListBox::CalcSizeInPixels(int, int) const -> TSize', (listBox, _characters, rows) =>
  sizeFor(listBox, rows),
);
method('CEikListBox::CalcHeightBasedOnNumOfItems(int) const', (listBox, rows) => sizeFor(listBox, rows).height);
method('CEikListBox::CalcWidthBasedOnRequiredItemWidth(int) const', widthFor);
method('CEikListBox::CalcWidthBasedOnNumOfChars(int) const', (listBox, count) =>
  widthFor(listBox, count * listBox.list.look.font('primary').width('M')),
);
method('CEikListBox::AdjustRectHeightToWholeNumberOfItems(TRect&) const', ({ list }, rect) => {
  const spare = (rect.value.bottom - rect.value.top) % list.rowHeight;
  rect.value = { ...rect.value, bottom: rect.value.bottom - spare };
  return spare;
});
// The target item goes at the given height, as far as the screen allows.
method('CEikListBox::CalculatePopoutRect(int, int, TRect&, int)', function* (listBox, target, y, rect, fewestRows) {
  const { rowHeight, look, items } = yield* listBox.sync();
  const rows = Math.min(Math.max(items.count, fewestRows), Math.floor(look.screen.height / rowHeight));
  const top = Math.max(0, Math.min(y - target * rowHeight, look.screen.height - rows * rowHeight));
  rect.value = { ...rect.value, top, bottom: top + rows * rowHeight };
});

method('CEikListBox::SetHorizontalMargin(int)', (listBox, x) => setMargins(listBox, { x }));
method('CEikListBox::SetVerticalMargin(int)', (listBox, y) => setMargins(listBox, { y }));
method('CEikListBox::HorizontalMargin() const', (listBox) => marginsOf(listBox).x);
method('CEikListBox::VerticalMargin() const', (listBox) => marginsOf(listBox).y);
// Its bytes are the left, right, top and bottom margins.
method('CEikListBox::ListBoxMargins() const -> TMargins8', (listBox) => {
  const { x, y } = marginsOf(listBox);
  return { left: x, right: 0, top: y, bottom: 0 };
});
method('CEikListBox::ClearMargins() const', (listBox) => listBox.refresh());
method('CEikListBox::InterItemGap()', () => INTER_ITEM_GAP);
method('CEikListBox::VerticalInterItemGap() const', ({ drawer }) => drawer?.itemGap);

method('CEikListBox::SetViewRectFromClientRect(TRect const&)', (listBox, rect) => {
  const { x, y } = marginsOf(listBox);
  return listBox.setArea({ ...rect, left: rect.left + x, top: rect.top + y });
});
method('CEikListBox::RestoreClientRectFromViewRect(TRect&) const', (listBox, rect) => {
  const [area, { x, y }] = [listBox.list.contentRect, marginsOf(listBox)];
  rect.value = { ...area, left: area.left - x, top: area.top - y, bottom: area.bottom + listBox.listState.spareHeight };
});
method(
  'CEikListBox::SetViewRectHeightAdjustment(int)',
  ({ listState }, height) => void (listState.spareHeight = height),
);
method('CEikListBox::ViewRectHeightAdjustment() const', ({ listState }) => listState.spareHeight);

for (const options of ['int', 'int, int', 'int, int, int'] as const) {
  method(
    `CEikListBox::CreateScrollBarFrameL(${options})`,
    (listBox: ListBox) => (listBox.scrollBarFrame ??= ScrollBarFrame.createL(listBox)),
  );
}
method('CEikListBox::ScrollBarFrame()', (listBox) => (listBox.scrollBarFrame ??= ScrollBarFrame.createL(listBox)));
method(
  'CEikListBox::SetScrollBarFrame(CEikScrollBarFrame*, CEikListBox::TScrollBarOwnerShip)',
  function* (listBox, frame, isKept, guest) {
    if (!listBox.keepsScrollBarFrame) yield* guest.delete(listBox.scrollBarFrame);
    Object.assign(listBox, { scrollBarFrame: frame, keepsScrollBarFrame: isKept });
  },
);
method('CEikListBox::CreateScrollBarFrameLayout(TEikScrollBarFrameLayout&) const', function* (listBox, layout) {
  const { x: left, y: top } = marginsOf(listBox);
  const excludesBars = listBox.listFlags & ListFlag.ScrollBarSizeExcluded;
  layout.value = {
    inclusiveMargin: NO_MARGINS,
    clientMargin: { ...NO_MARGINS, left, top },
    width: yield* listBox.callVirtual('HorizScrollGranularityInPixels'),
    height: listBox.list.rowHeight,
    mode: excludesBars ? TilingMode.ClientRectConstant : TilingMode.InclusiveRectConstant,
  };
});

method('CEikListBox::HorizScrollGranularityInPixels() const', () => 1);
method('CEikListBox::HorizontalNudgeValue() const', ({ list }) =>
  Math.floor(widthOf(list.viewRect) / NUDGES_IN_A_VIEW),
);
for (const [key, direction] of [
  ['Left', -1],
  ['Right', 1],
] as const) {
  method(`CEikListBox::Handle${key}ArrowKeyL(CListBoxView::TSelectionMode)`, function* (listBox) {
    yield* listBox.view.callVirtual('HScroll', direction * (yield* listBox.callVirtual('HorizontalNudgeValue')));
  });
}
// The list follows the bar's thumb. The events of a horizontal bar have odd numbers.
method('CEikListBox::HandleScrollEventL(CEikScrollBar*, TEikScrollEvent)', ({ view, list }, bar, event) => {
  const thumb = bar?.model.first ?? 0;
  return event % 2 === 1
    ? view.callVirtual('HScroll', thumb - view.sidewaysOffset)
    : view.callVirtual('VScrollTo(int)', thumb * list.scroller.columns);
});

// Lists never glide after a flick.
method('CEikListBox::ScrollingDisabled()', () => true);
for (const member of ['DisableScrolling(int)', 'HandlePhysicsScrollEventL(int)', 'SuspendEffects(int)'])
  inert(`CEikListBox::${member}`);
