// Avkon's ready-made grids: the pinboard's, the speed dials', a calendar's month, and the one for choosing a picture.
import { bool32, declareExports, HostState, type Task } from '../../../abi/index.js';
import { heightOf, type Size, sizeOf } from '../../../graphics/geometry.js';
import { GRID_STYLES, type GridDesign, layOutDesign } from '../../../ui/lists/grid-styles.js';
import type { Look } from '../../../ui/look.js';
import { popupMargin, popupRect, popupRoom } from '../../../ui/popups/frame.js';
import { Control } from '../../cone/control.js';
import { currentLook } from '../../cone/widget-control.js';
import { mainPaneOf } from '../../eikcoctl/client-rect.js';
import { arrangers, ListBox, ListFlag } from '../../eikcoctl/list/list-box.js';
import { withPlainOverrides } from '../plain-overrides.js';
import { GridView } from './grid-view.js';
import { constructGrid, Grid } from './grid.js';
import { PopupLayout } from './popup-layouts.js';
import { PopupList } from './popup-list.js';

const Scrolling = { FollowsItemsAndStops: 0, FollowsItemsAndLoops: 1, IncrementLineAndLoops: 5 } as const;
const MARKABLE = ListFlag.ScrollBarSizeExcluded | ListFlag.MultipleSelection | ListFlag.ShiftEnterMarks;
/** A row of pictures in a pop-up is this many rows of text high. */
const POPUP_ROW_HEIGHT = 2;
const MOST_POPUP_ROWS = 3;

const pictureRowHeight = (look: Look): number => Math.min(POPUP_ROW_HEIGHT * look.popupRowHeight, popupRoom(look) >> 2);

/** Its cells share out the grid's area. */
function* applyDesign(grid: Grid, design: GridDesign, scrolling: readonly number[]): Task {
  const { textDrawer: drawer, guest } = grid;
  if (!drawer || !grid.viewOrNull) return;
  const { layout, settings } = layOutDesign(currentLook(guest), design, grid.size);
  settings.forEach((each, index) => drawer.dataL.changeCell(index, each));
  if (design.markColumn !== undefined) drawer.markWithFirstIcon(design.markColumn);
  yield* grid.setGridStyle({ layout, scrolling });
}

const ruledViews = new HostState<true>('CAknGMSStyleGridView');

class PictureView extends GridView.extend('CAknGMSStyleGridView') {
  override construct(): this {
    const arrange = arrangers.of(super.construct());
    arrangers.set(this, () => {
      arrange();
      const { list } = this.owner;
      list.grid &&= { ...list.grid, isRuled: ruledViews.find(this) };
    });
    return this;
  }
}

export class PictureGrid extends Grid.extend('CAknGMSStyleGrid', { isPopup: ['iIsPopup', bool32] }) {
  *constructL(parent: Control | null, lines = GRID_STYLES.pictures.lines, lanes = GRID_STYLES.pictures.lanes): Task {
    yield* constructGrid.withParent(this, parent, MARKABLE);
    yield* this.gridView.changeLayout({ lanes, lines });
    yield* this.layOut();
    yield* this.activateL();
  }

  /** A pop-up takes its height from the rows, so there it is their number that follows from the size. */
  *layOut(): Task {
    if (!this.viewOrNull) return;
    const { lanes, lines } = this.gridView.layout;
    const rowHeight = pictureRowHeight(currentLook(this.guest));
    const design = { ...GRID_STYLES.pictures, lanes, lines };
    const fitted = { ...design, rowHeight, lines: Math.max(1, Math.floor(this.size.height / rowHeight)) };
    if (this.isPopup) this.list.maxPopupRows = MOST_POPUP_ROWS;
    yield* applyDesign(this, this.isPopup ? fitted : design, [
      Scrolling.FollowsItemsAndLoops,
      Scrolling.IncrementLineAndLoops,
    ]);
  }
}

class PicturePopup extends PopupList.extend('CAknGMSPopupGrid') {}

function* mainPaneSize(grid: Grid): Task<Size> {
  return sizeOf(yield* mainPaneOf(grid));
}

const { method, func, declarations } = declareExports({
  CAknCaleMonthStyleGrid: Grid,
  CAknGMSPopupGrid: PicturePopup,
  CAknGMSStyleGrid: PictureGrid,
  CAknGMSStyleGridView: PictureView,
  CAknPinbStyleGrid: Grid,
  CAknQdialStyleGrid: Grid,
  CCoeControl: Control,
  CEikListBox: ListBox,
  TAknPopupWindowLayoutDef: PopupLayout,
});

for (const [name, design] of [
  ['CAknPinbStyleGrid', GRID_STYLES.pinboard],
  ['CAknQdialStyleGrid', GRID_STYLES.speedDials],
  ['CAknCaleMonthStyleGrid', GRID_STYLES.month],
] as const) {
  method(`${name}::MinimumSize() -> TSize`, mainPaneSize);
  method(`${name}::SizeChanged()`, (grid: Grid) =>
    applyDesign(grid, design, [Scrolling.FollowsItemsAndStops, Scrolling.FollowsItemsAndLoops]),
  );
}

method('CAknGMSStyleGridView::CAknGMSStyleGridView()', (view) => view.construct());
// The lines follow the cells, so the rectangle is not needed.
method('CAknGMSStyleGridView::SetupLayout(TRect const&, int, int)', (view) => void ruledViews.set(view, true));

func('CAknGMSStyleGrid::NewL(CCoeControl const*, int)', function* (parent, isPopup, guest) {
  const grid = guest.cleanup.push(Object.assign(guest.createL(PictureGrid).construct(), { isPopup: isPopup !== 0 }));
  yield* grid.constructL(parent);
  return guest.cleanup.popped(grid);
});
method('CAknGMSStyleGrid::CAknGMSStyleGrid()', (grid) => grid.construct());
method('CAknGMSStyleGrid::CAknGMSStyleGrid(int)', (grid, isPopup) => void (grid.construct().isPopup = isPopup !== 0));
method('CAknGMSStyleGrid::ConstructL(CCoeControl const*, int, int)', (grid, parent, rows, columns) =>
  grid.constructL(parent, rows, columns),
);
method('CAknGMSStyleGrid::MakeViewClassInstanceL()', (_grid, guest) => guest.createL(PictureView).construct());
method('CAknGMSStyleGrid::SizeChanged()', (grid) => grid.layOut());
method('CAknGMSStyleGrid::SetupLayout()', (grid) => {
  ruledViews.set(grid.view, true);
  return grid.refresh();
});
method('CAknGMSStyleGrid::MinimumSize() -> TSize', (grid, guest) => {
  const look = currentLook(guest);
  const width = look.popupWidth - 2 * popupMargin(look);
  return grid.isPopup ? { width, height: grid.list.heightFor(width, popupRoom(look)) } : mainPaneSize(grid);
});

func(
  'CAknGMSPopupGrid::NewL(CEikListBox*, int, AknPopupLayouts::TAknPopupLayouts)',
  function* (grid, softkeys, _layout, guest) {
    const popup = guest.cleanup.push(guest.createL(PicturePopup).construct());
    yield* popup.constructL(grid, softkeys);
    if (grid?.viewOrNull) ruledViews.set(grid.view, true);
    return guest.cleanup.popped(popup);
  },
);
func(
  'CAknGMSPopupGrid::CalcPopupGridLargeGraphicWindow(TAknPopupWindowLayoutDef&, TRect, int)',
  (layout, _area, rows, guest) => {
    const look = currentLook(guest);
    layout.window = popupRect(look, layout.headingHeight + rows * pictureRowHeight(look));
  },
);
func('CAknGMSPopupGrid::PopupGridLargeGraphicGraphics(TAknPopupWindowLayoutDef&)', (layout) => layout.placeFrame());
func(
  'CAknGMSPopupGrid::SetupPopupGridLargeGraphicWindow(TAknPopupWindowLayoutDef&, int, int)',
  (layout, rows, _hasHeading, guest) => {
    layout.placeFrame();
    const { inside } = layout;
    const top = inside.bottom - Math.min(rows * pictureRowHeight(currentLook(guest)), heightOf(inside));
    Object.assign(layout, { heading: { ...inside, bottom: top }, list: { ...inside, top } });
  },
);

export const gridStyleExports = withPlainOverrides(
  declarations,
  'CAknPinbStyleGrid',
  'CAknQdialStyleGrid',
  'CAknCaleMonthStyleGrid',
  'CAknGMSStyleGridView',
  'CAknGMSStyleGrid',
  'CAknGMSPopupGrid',
);
