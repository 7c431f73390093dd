import { expect, it } from 'vitest';
import { int32, TPoint, TSize } from '../../../abi/index.js';
import { rectAt } from '../../../graphics/geometry.js';
import { runInApp } from '../../../phone/app.test-support.js';
import { LIST_RECT, pixelsOf, showList } from '../../../phone/lists.test-support.js';
import { softkeysResource } from '../../cone/system-resources/softkeys.js';
import { TextListBox } from '../../eikcoctl/list/list-box-exports.js';
import { setTextsL } from './popup-list.js';

const LAYOUT = 'CAknGrid::SetLayoutL(int, int, int, int, int, TSize, int, int)';
const LETTERS = [...'ABCDEFGHIJKL'];
const gridOf = (phone) => phone.widgets.find(({ kind }) => kind === 'grid');
const square = (color) => (painter, rect) => painter.fillRect(rect, color);

it('leaves the cells before its start position empty', async () => {
  const { phone, result } = await showList(
    'CAknGrid',
    { texts: LETTERS.slice(0, 5) },
    function* ({ call, callFor, listBox }) {
      yield* call(LAYOUT, listBox, 0, 1, 1, 3, 3, [70, 60], 0, 0);
      yield* call('CAknGrid::SetStartPositionL(TPoint)', listBox, { x: 2, y: 0 });
      return [
        yield* call('CAknGrid::CurrentDataIndex() const', listBox),
        yield* call('CAknGrid::IndexOfPosition(TPoint) const', listBox, { x: 1, y: 1 }),
        yield* callFor(TPoint, 'CAknGrid::PositionAtIndex(int) const', listBox, 4),
        yield* callFor(TPoint, 'CAknGrid::PositionAtIndex(int) const', listBox, 5),
        yield* callFor(TSize, 'CAknGridView::GridCellDimensions() const', listBox.view),
      ];
    },
  );
  expect(result).toEqual([0, 2, { x: 0, y: 2 }, { x: -1, y: -1 }, { width: 3, height: 3 }]);
  await phone.press('Left');
  const { items, selected } = gridOf(phone);
  expect([items[selected].text, items[2]]).toMatchObject([
    'E',
    { text: 'A', rect: rectAt(140, LIST_RECT.top, 70, 60) },
  ]);
});

it.each([
  [1, 1, 1],
  [0, 0, 1],
  [1, 0, 0],
])('is steered to any item when it is vertical: %i, from the left: %i, from the top: %i', async (...directions) => {
  const { phone } = await showList('CAknGrid', { texts: LETTERS }, ({ call, listBox }) =>
    call(LAYOUT, listBox, ...directions, 3, 2, [70, 60], 0, 0),
  );
  for (const letter of 'KCG') {
    await phone.highlight(letter);
    expect(gridOf(phone).selected).toBe(LETTERS.indexOf(letter));
  }
});

it('converts between positions and indexes in a grid that is filled from the right', async () => {
  const { result } = await showList('CAknGrid', { texts: LETTERS.slice(0, 7) }, function* ({ call, listBox, guest }) {
    yield* call(LAYOUT, listBox, 0, 0, 1, 3, 2, [70, 60], 0, 0);
    const [index, row, column] = [0, 0, 0].map((value) => guest.temporary(int32, value));
    yield* call('CAknGridView::DataIndexFromLogicalPos(int&, int, int) const', listBox.view, index, 1, 0);
    yield* call('CAknGridView::LogicalPosFromDataIndex(int, int&, int&) const', listBox.view, 6, row, column);
    const found = yield* call('CAknGridView::FindNextItem(int, int, int, int, int)', listBox.view, 3, 1, 1, 1, 0);
    return [index.value, row.value, column.value, found];
  });
  expect(result).toEqual([5, 2, 2, 6]);
});

it('has one rule for the end of a row and another for the end of a column', async () => {
  const { phone } = await showList('CAknGrid', { texts: LETTERS.slice(0, 6) }, function* ({ call, listBox }) {
    yield* call(LAYOUT, listBox, 0, 1, 1, 3, 2, [70, 60], 0, 0);
    yield* call('CAknGrid::SetPrimaryScrollingType(CAknGridView::TScrollingType)', listBox, 2);
    yield* call('CAknGrid::SetSecondaryScrollingType(CAknGridView::TScrollingType)', listBox, 3);
  });
  await phone.press('Left');
  await phone.press('Up');
  expect(gridOf(phone).selected).toBe(2);
});

it('places its cells and their pictures by layout lines', async () => {
  const { phone } = await showList('CAknGrid', { texts: ['0', '0'] }, function* ({ call, listBox }) {
    listBox.drawer.listData.data.skinIcons = [square(0xffff0000)];
    yield* call(LAYOUT, listBox, 0, 1, 1, 2, 2, [10, 10], 0, 0);
    yield* call(
      'AknListBoxLayouts::SetupGridPos(CAknGrid&, int, int, int, int, int, int)',
      listBox,
      8,
      4,
      0,
      0,
      100,
      80,
    );
    yield* call(
      'AknListBoxLayouts::SetupFormGfxCell(CEikListBox&, CFormattedCellListBoxItemDrawer*, int, int, int, int, int, int, int, TPoint, TPoint)',
      listBox,
      listBox.drawer,
      0,
      10,
      20,
      0,
      0,
      30,
      40,
      [0, 0],
      [100, 80],
    );
  });
  expect([pixelsOf(phone, '#ff0000', rectAt(118, LIST_RECT.top + 24, 30, 40)), pixelsOf(phone, '#ff0000')]).toEqual([
    1200, 2400,
  ]);
});

it.each([
  ['CAknPinbStyleGrid', '0', 5],
  ['CAknQdialStyleGrid', 'Ada\t0', 3],
  ['CAknCaleMonthStyleGrid', '\t0\t31', 7],
])('lays out a %s and draws its icons', async (className, text, lanes) => {
  const { phone } = await showList(className, { texts: LETTERS.map(() => text) }, function* ({ listBox }) {
    listBox.drawer.listData.data.skinIcons = [square(0xffff0000)];
  });
  const { columns, items } = gridOf(phone);
  expect(columns).toBe(lanes);
  expect(items.slice(0, 9).filter(({ rect }) => pixelsOf(phone, '#ff0000', rect) === 0)).toEqual([]);
});

it('offers pictures in a pop-up grid', async () => {
  const app = await runInApp(function* (guest, call) {
    const grid = new TextListBox(guest, yield* call('CAknGMSStyleGrid::NewL(CCoeControl const*, int)', null, 1));
    const NEW = 'CAknGMSPopupGrid::NewL(CEikListBox*, int, AknPopupLayouts::TAknPopupLayouts)';
    const popup = new TextListBox(guest, yield* call(NEW, grid, softkeysResource('OK_CANCEL'), 0));
    grid.closeWindow();
    yield* grid.callVirtual('SetContainerWindowL', popup);
    grid.drawer.listData.data.skinIcons = [square(0xffff0000), square(0xff00ff00)];
    yield* setTextsL(grid, ['0', '0', '0', '1']);
    yield* call('CAknPopupList::ExecuteLD()', popup);
    return grid.view.current;
  });
  expect(pixelsOf(app.phone, '#ff0000', rectAt(0, 0, 240, 320))).toBe(
    3 * pixelsOf(app.phone, '#00ff00', rectAt(0, 0, 240, 320)),
  );
  for (const key of ['Down', 'Right', 'Select']) await app.phone.press(key);
  expect(app.result).toBe(3);
});
