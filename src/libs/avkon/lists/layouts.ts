// AknListBoxLayouts: places the rows of an application's own list or grid, and the cells within them.
import { declareExports, type Task } from '../../../abi/index.js';
import { heightOf, isEmpty, type Point, type Rect, rectOf, sizeOf, topLeftOf } from '../../../graphics/geometry.js';
import type { CellColors } from '../../../ui/lists/cells.js';
import { required } from '../../cone/panics.js';
import { TextDrawer } from '../../eikcoctl/list/drawer.js';
import { ListBox } from '../../eikcoctl/list/list-box.js';
import { setMargins } from '../../eikcoctl/list/list-geometry.js';
import { ALIGNMENTS } from '../../gdi/context-text.js';
import { GuestFont } from '../../gdi/font.js';
import { type Coordinates, placeOnAxis, rectFromCoordinates } from '../utilities/coordinates.js';
import { lineOf, TAknWindowLineLayout } from '../utilities/layout.js';
import { avkonColor } from '../utilities/palette.js';
import { Grid } from './grid.js';

/** Text of this colour, black, follows the drawer's colours. */
const USUAL_COLOR = 215;
const COORDINATES = ['left', 'top', 'right', 'bottom', 'width', 'height'] as const;

const coordinatesOf = (values: readonly unknown[]): Coordinates =>
  lineOf(COORDINATES, (index) => values[index] as number);
const present = (drawer: TextDrawer | null): TextDrawer => required(drawer, 'there is no item drawer to set up');

function placeIn({ list }: ListBox, line: Coordinates): Rect {
  return rectFromCoordinates(rectOf(list.itemSize), line);
}

/** The line says where the picture is. Applications that give it no size go by the cell's corners. */
function setUpGraphic(
  list: ListBox,
  drawer: TextDrawer | null,
  index: number,
  line: Coordinates,
  corners: Point[],
): void {
  const [from, to] = corners;
  const hasSize = line.width !== 0 && line.height !== 0 && !isEmpty(placeIn(list, line));
  const place = hasSize ? placeIn(list, line) : { left: from.x, top: from.y, right: to.x, bottom: to.y };
  present(drawer).dataL.changeCell(index, { isGraphic: true, place });
}

/** An icon that ends before it starts is at the end of the row, and takes room only when it is there. */
function setUpColumnGraphic(
  list: ListBox,
  drawer: TextDrawer | null,
  index: number,
  line: Coordinates,
  ends: number[],
): void {
  present(drawer).dataL.changeCell(index, {
    isGraphic: true,
    place: placeIn(list, line),
    isOptional: ends[1] < ends[0],
  });
}

function setUpText(
  { list }: ListBox,
  drawerOrNull: TextDrawer | null,
  index: number,
  font: GuestFont | null,
  ...[color, left, right, baseline, width, align]: [number, number, number, number, number, number, ...unknown[]]
): void {
  const drawer = present(drawerOrNull);
  const [x, across] = placeOnAxis(list.itemSize.width, left, right, Math.max(width, 0));
  const colors: CellColors = { ...drawer.colors, text: avkonColor(color) };
  drawer.dataL.changeCell(index, {
    isGraphic: false,
    place: { left: x, right: x + across },
    baseline,
    font: font?.font,
    guestFont: font ?? undefined,
    align: ALIGNMENTS[align],
    ...(color === USUAL_COLOR ? { usualColor: colors.text } : { colors, isTransparent: true }),
  });
}

/** `line` is the place of the first row. */
function setUpRows(listBox: ListBox, line: Coordinates): Task {
  const row = rectFromCoordinates(rectOf(listBox.size), line);
  listBox.list.fixedRowHeight = Math.max(1, heightOf(row));
  return setMargins(listBox, topLeftOf(row));
}

const { func, inert, declarations } = declareExports({
  CAknGrid: Grid,
  CColumnListBoxItemDrawer: TextDrawer,
  CEikListBox: ListBox,
  CFont: GuestFont,
  CFormattedCellListBoxItemDrawer: TextDrawer,
  TAknWindowLineLayout,
});
export const listLayoutExports = declarations;

const SIX = 'int, int, int, int, int, int';
const LINE = 'TAknWindowLineLayout const&';
const CELL = 'CFormattedCellListBoxItemDrawer*, int';
const COLUMN = 'CEikListBox&, CColumnListBoxItemDrawer*, int';
const TEXT = 'CFont const*, int, int, int, int, int, CGraphicsContext::TTextAlign';

func(`AknListBoxLayouts::SetupListboxPos(CEikListBox&, ${LINE})`, setUpRows);
func(`AknListBoxLayouts::SetupListboxPos(CEikListBox&, ${SIX})`, (listBox, ...values) =>
  setUpRows(listBox, coordinatesOf(values)),
);
func(`AknListBoxLayouts::SetupGridPos(CAknGrid&, ${SIX})`, function* (grid, ...values) {
  const cell = rectFromCoordinates(rectOf(grid.size), coordinatesOf(values));
  if (!isEmpty(cell)) yield* grid.gridView.resizeCells(sizeOf(cell));
  yield* setMargins(grid, topLeftOf(cell));
});

for (const start of ['FormGfxCell(CEikListBox&', 'GridFormGfxCell(CAknGrid&'] as const) {
  func(
    `AknListBoxLayouts::Setup${start}, ${CELL}, ${SIX}, TPoint, TPoint)`,
    (list: ListBox, drawer: TextDrawer | null, index: number, ...rest: unknown[]) =>
      setUpGraphic(list, drawer, index, coordinatesOf(rest), rest.slice(COORDINATES.length) as Point[]),
  );
}
func(
  `AknListBoxLayouts::SetupFormGfxCell(CEikListBox&, ${CELL}, ${LINE}, TPoint const&, TPoint const&)`,
  (list, drawer, index, line, from, to) => setUpGraphic(list, drawer, index, line, [from, to]),
);
func(
  `AknListBoxLayouts::SetupGridFormGfxCell(CAknGrid&, ${CELL}, ${LINE}, TPoint&, TPoint&)`,
  (grid, drawer, index, line, from, to) => setUpGraphic(grid, drawer, index, line, [from.value, to.value]),
);
func(`AknListBoxLayouts::SetupColumnGfxCell(${COLUMN}, ${SIX}, int, int)`, (list, drawer, index, ...rest) =>
  setUpColumnGraphic(list, drawer, index, coordinatesOf(rest), rest.slice(COORDINATES.length) as number[]),
);
func(`AknListBoxLayouts::SetupColumnGfxCell(${COLUMN}, ${LINE}, int, int)`, (list, drawer, index, line, start, end) =>
  setUpColumnGraphic(list, drawer, index, line, [start, end]),
);

func(`AknListBoxLayouts::SetupFormTextCell(CEikListBox&, ${CELL}, ${TEXT}, TPoint, TPoint)`, setUpText);
func(`AknListBoxLayouts::SetupFormAntiFlickerTextCell(CEikListBox&, ${CELL}, ${TEXT}, TPoint, TPoint)`, setUpText);
func(`AknListBoxLayouts::SetupColumnTextCell(${COLUMN}, ${TEXT}, int, int)`, setUpText);

// They choose the borders and colours that the skin has anyway.
for (const member of [
  'Grid(CAknGrid&)',
  'ListBox(CEikListBox&)',
  'FormListbox(CFormattedCellListBoxItemDrawer*)',
  'ColumnListbox(CColumnListBoxItemDrawer*)',
]) {
  inert(`AknListBoxLayouts::SetupStandard${member}`);
}
